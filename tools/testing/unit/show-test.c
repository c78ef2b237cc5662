// SPDX-License-Identifier: GPL-2.0
/* linedispctl show: which page is on the display at which time. */
/* wraps: clock_gettime poll write close fsync display_open_field display_open_node */

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "fake-display.h"
#include "unit.h"

#define FOR_EVER	60000
#define NINETEEN	"1234567890123456789"

/* Returns what seq prints. */
static char *numbers(int last)
{
	char *text = malloc(8 * last), *end = text;

	for (int i = 1; i <= last; i++)
		end += sprintf(end, "%d\n", i);

	return text;
}

static char *too_long_line(const char *ending)
{
	char *text = malloc(5010);

	sprintf(text, "%05000d%s", 0, ending);

	return text;
}

static void make_input_file(const char *text)
{
	FILE *out = fopen("input", "w");

	fputs(text, out);
	fclose(out);
}

static void one_page_is_left_at_once(void **state)
{
	fake_reset(8, 2, false);
	assert_string_equal(play("show one two three", NO_EVENTS, FOR_EVER),
			    "0:one two|three / 0:exit 0");
	assert_string_equal(play("show -5 --align=right", NO_EVENTS, FOR_EVER),
			    "0:      -5 / 0:exit 0");
	assert_string_equal(play("show ", NO_EVENTS, FOR_EVER), "0:exit 0");
	assert_string_equal(story_bytes(), "\f\x20\n\x20\n");
	assert_string_equal(play("show --bar=50", EVENTS({ 0, "unread\n" }), FOR_EVER),
			    "0:████ / 0:exit 0");
}

/* The first page has 57 characters, which take 3.8 s at 15 a second. */
static void a_page_stays_for_its_reading_time(void **state)
{
	fake_reset(20, 4, false);
	assert_string_equal(play("show " NINETEEN "\n" NINETEEN "\n" NINETEEN "\n\nend", NO_EVENTS,
				 FOR_EVER),
			    "0:" NINETEEN "|" NINETEEN "|" NINETEEN " / 3800:end / 5800:exit 0");
}

static void a_scrolling_page_stays_a_second_after_its_end(void **state)
{
	fake_reset(4, 1, false);
	assert_string_equal(play("show ABCDEFGHIJ\nK", NO_EVENTS, FOR_EVER),
			    "0:ABCDEFGHIJ / 4000:K / 6000:exit 0");
	assert_string_equal(play("show -t 500 ABCDEFGHIJ\nB\fC", NO_EVENTS, FOR_EVER),
			    "0:ABCDEFGHIJ / 500:B / 1000:C / 1000:exit 0");
	fake_set("scroll_step_ms", 0);
	assert_string_equal(play("show ABCDEFGHIJ\nK", NO_EVENTS, FOR_EVER),
			    "0:ABCDEFGHIJ / 2000:K / 4000:exit 0");
}

static void a_pause_or_a_form_feed_ends_a_text(void **state)
{
	fake_reset(8, 2, false);
	assert_string_equal(play("show", EVENTS({ 0, "\fa\n" }, { 50, "b\n" }, { 1000, "one\ftwo" },
						{ 2000 }), FOR_EVER),
			    "130:a|b / 1000:one / 1080:two / 2000:exit 0");
}

static void a_late_newline_keeps_the_text(void **state)
{
	fake_reset(8, 2, false);
	assert_string_equal(play("show", EVENTS({ 0, "100%" }, { 1000, "\n" }, { 1000 }), FOR_EVER),
			    "80:100% / 1000:exit 0");
	assert_string_equal(play("show", EVENTS({ 0, "5%\r" }, { 500, "\r" }, { 1000, "\nok\n" },
						{ 2000, "\n" }), FOR_EVER),
			    "80:5% / 1080:ok / 2080:");
}

static void newer_input_waits_for_one_page_at_most(void **state)
{
	fake_reset(8, 2, false);
	assert_string_equal(play("show", EVENTS({ 0, numbers(2000) }, { 500, "old\n" },
						{ 1000, "NEWS\n" }, { 1000 }), FOR_EVER),
			    "80:1|2 / 2080:NEWS / 2080:exit 0");
	assert_string_equal(play("show", EVENTS({ 0, "a\nb\nc\n" }, { 500, "d\ne\nf\n" }, { 500 }),
				 FOR_EVER),
			    "80:a|b / 2080:d|e / 4080:f / 6080:exit 0");
	assert_string_equal(play("show", EVENTS({ 0, numbers(9) }, { 500, "7\n" }), FOR_EVER),
			    "80:1|2 / 2080:7");
	assert_string_equal(play("show", EVENTS({ 0, "11111 22222 33333" }, { 500, "7 8" }), 9000),
			    "80:11111|22222 / 2080:7 8");
}

static void a_repeated_report_shows_all_its_pages(void **state)
{
	fake_reset(8, 1, false);
	assert_string_equal(play("show", EVENTS({ 0, "In 9\nOut 1\n" },
						{ 1500, "In 10\nOut -0.5\n" },
						{ 3000, "In 11\nOut 3\n" },
						{ 4500, "In 12\nOut 4\n" }), FOR_EVER),
			    "80:In 9 / 2080:Out -0.5 / 4080:In 11 / 6080:Out 4 / 8080:In 12 / 10080:Out 4");
}

static void a_log_shows_its_last_lines(void **state)
{
	struct event events[42] = { [41] = { -1 } };

	fake_reset(8, 2, false);
	assert_non_null(strstr(play("show", EVENTS({ 0, numbers(3000) }, { 500, "NEWS\n" }), 999),
			       "0:2999|3000 / 580:NEWS"));

	for (int i = 0; i <= 40; i++)
		events[i] = (struct event){ 26 * i, i < 39 ? "x\n" : i == 39 ? "y\n" : "z\n" };
	assert_string_equal(play("show", events, FOR_EVER), "1014:x|y / 1040:y|z");
}

static void a_file_is_shown_whole(void **state)
{
	const char *story;

	fake_reset(8, 2, false);
	make_input_file("a\nb\nc\fd\fe");
	assert_string_equal(play("show <input", NO_EVENTS, FOR_EVER),
			    "0:a|b / 2000:c / 4000:d / 6000:e / 6000:exit 0");

	fake_reset(8, 20, false);
	make_input_file(numbers(2800));
	story = play("show -t 1 <input", NO_EVENTS, FOR_EVER);
	assert_non_null(strstr(story, "0:1|2|3|"));
	assert_non_null(strstr(story, "2800 / "));
	/* Each number follows a bar or a colon, and so does the word "exit". */
	assert_int_equal(count_in(story, "|") + count_in(story, ":"), 2801);
}

static void a_line_that_is_too_long_is_left_out(void **state)
{
	fake_reset(8, 2, false);
	assert_string_equal(play("show", EVENTS({ 0, "a\n" }, { 500, too_long_line("\r\n") },
						{ 900 }), FOR_EVER),
			    "80:a / 900:exit 0");
	assert_int_equal(count_in(story_errors(), "more than 4096 characters"), 1);
	assert_string_equal(play("show", EVENTS({ 0, too_long_line("") }, { 500, "\r5%" },
						{ 1000, "\r9%" }), FOR_EVER),
			    "580:5% / 1080:9%");
}

static void the_text_is_drawn_again_when_the_display_is_back(void **state)
{
	fake_reset(8, 2, false);
	assert_string_equal(play("show", EVENTS({ 0, "a\n" }, { 500, .action = fake_remove },
						{ 2000, .action = fake_bring_back }), FOR_EVER),
			    "80:a / 500: / 2500:a");
	assert_int_equal(count_in(story_errors(), "is gone"), 1);
	assert_string_equal(play("show", EVENTS({ 0, "a\n" }, { 500, .action = fake_remove },
						{ 600, "b\n" }, { 700, "c\n" },
						{ 1000, .action = fake_bring_back }), FOR_EVER),
			    "80:a / 500: / 1780:c");
	assert_string_equal(play("show", EVENTS({ 500, .action = fake_remove }, { 600 }), FOR_EVER),
			    "600:exit 1");
}

static void widen(void)
{
	fake_resize(6);
}

static void it_follows_a_change_of_size(void **state)
{
	fake_reset(4, 1, true);
	assert_string_equal(play("show --align=right",
				 EVENTS({ 0, "A\n" }, { 500, .action = widen }), FOR_EVER),
			    "80:   A / 500:     A");
	assert_int_equal(story_wakeups(), 4);
}

static void a_bus_error_is_reported_once(void **state)
{
	fake_reset(8, 2, false);
	fake_fail_writes(EIO);
	assert_string_equal(play("show", EVENTS({ 0, "a\fb\f" }, { 1 }), FOR_EVER),
			    "0:a / 0:b / 1:exit 0");
	assert_int_equal(count_in(story_errors(), "does not answer"), 1);
	fake_fail_writes(ENOMEM);
	assert_string_equal(play("show a", NO_EVENTS, FOR_EVER), "0:exit 1");
}

static void bad_options_are_refused(void **state)
{
	static const char *const cases[][2] = {
		{ "show --align=middle x", "left, center or right" },
		{ "say --align= x", "left, center or right" },
		{ "show --bar=101", "from 0 to 100" },
		{ "show --bar=nan", "from 0 to 100" },
		{ "show --bar=5x", "from 0 to 100" },
		{ "show --bar", "--bar" },
		{ "show --bog", "--bog" },
		{ "show --wake x", "--wake" },
		{ "status --bar=5", "--bar" },
	};

	fake_reset(8, 2, false);
	for (size_t i = 0; i < sizeof(cases) / sizeof(*cases); i++) {
		assert_string_equal(play(cases[i][0], NO_EVENTS, 0), "0:exit 2");
		assert_non_null(strstr(story_errors(), cases[i][1]));
	}
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(one_page_is_left_at_once),
		cmocka_unit_test(a_page_stays_for_its_reading_time),
		cmocka_unit_test(a_scrolling_page_stays_a_second_after_its_end),
		cmocka_unit_test(a_pause_or_a_form_feed_ends_a_text),
		cmocka_unit_test(a_late_newline_keeps_the_text),
		cmocka_unit_test(newer_input_waits_for_one_page_at_most),
		cmocka_unit_test(a_repeated_report_shows_all_its_pages),
		cmocka_unit_test(a_log_shows_its_last_lines),
		cmocka_unit_test(a_file_is_shown_whole),
		cmocka_unit_test(a_line_that_is_too_long_is_left_out),
		cmocka_unit_test(the_text_is_drawn_again_when_the_display_is_back),
		cmocka_unit_test(it_follows_a_change_of_size),
		cmocka_unit_test(a_bus_error_is_reported_once),
		cmocka_unit_test(bad_options_are_refused),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
