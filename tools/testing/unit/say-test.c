// SPDX-License-Identifier: GPL-2.0
/* linedispctl say, when no other notice is about. queue-test.c has those that meet. */
/* wraps: clock_gettime poll write close fsync display_open_field display_open_node */
/* wraps: keypad_open keypad_read */

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "fake-display.h"
#include "keys/keypad.h"
#include "notices/queue.h"
#include "pager/pager.h"
#include "unit.h"

#define FOR_EVER	60000
#define FLASH		"\033[L*"

/* Each byte in this pipe is a key event: p for a press, and l for a press that lasts. */
static int key_pipe[2];
static bool keys_are_forbidden;
static int other_cover;

int __wrap_keypad_open(struct keypad *keypad, const char *display, const char *const *paths)
{
	if (keys_are_forbidden || pipe2(key_pipe, O_NONBLOCK))
		return FAILED;
	keypad->fd = key_pipe[0];

	return 0;
}

bool __wrap_keypad_read(struct keypad *keypad, struct key_event *event)
{
	char byte;

	if (read(keypad->fd, &byte, 1) != 1)
		return false;
	event->action = byte == 'p' ? ACTION_PRESS : ACTION_LONG;

	return true;
}

static void press(void)
{
	dprintf(key_pipe[1], "p");
}

static void keep_pressed(void)
{
	dprintf(key_pipe[1], "l");
}

static void cover(void)
{
	other_cover = fake_cover("MENU");
}

static void uncover(void)
{
	close(other_cover);
}

static void a_notice_stays_until_it_has_been_read(void **state)
{
	fake_reset(7, 1, true);
	assert_string_equal(play("say VOL 20", NO_EVENTS, FOR_EVER),
			    "0:VOL 20 / 2030: / 2030:exit 0");
	/* Seventeen characters on seven digits take ten steps. */
	assert_string_equal(play("say ABCDEFGHIJKLMNOPQ", NO_EVENTS, FOR_EVER),
			    "0:ABCDEFGHIJKLMNOPQ / 6030: / 6030:exit 0");
	assert_string_equal(play("say A\nB", NO_EVENTS, FOR_EVER),
			    "0:A / 2000:B / 4030: / 4030:exit 0");
	assert_string_equal(play("say --bar=100", NO_EVENTS, 0), "0:███████");
}

static void stop_scrolling(void)
{
	fake_set("scroll_step_ms", 0);
}

static void it_notices_when_scrolling_is_stopped(void **state)
{
	fake_reset(7, 1, true);
	assert_string_equal(play("say ABCDEFGHIJKLMNOPQ",
				 EVENTS({ 2250, .action = stop_scrolling }), FOR_EVER),
			    "0:ABCDEFGHIJKLMNOPQ / 3330: / 3330:exit 0");
}

static void a_hidden_notice_waits_to_be_seen(void **state)
{
	fake_reset(7, 1, true);
	assert_string_equal(play("say ABCDEFGHI", EVENTS({ 200, .action = cover },
							 { 9000, .action = uncover }), FOR_EVER),
			    "0:ABCDEFGHI / 200:MENU / 9000:ABCDEFGHI / 11030: / 11030:exit 0");
}

static void the_time_goes_up_to_a_day(void **state)
{
	fake_reset(7, 1, true);
	assert_string_equal(play("say -t 500 ABCDEFGHIJKLMNOPQ", NO_EVENTS, FOR_EVER),
			    "0:ABCDEFGHIJKLMNOPQ / 530: / 530:exit 0");
	assert_string_equal(play("say -t 86400000 A", NO_EVENTS, 2 * FOR_EVER), "0:A");
	assert_string_equal(play("say -t 86400001 A", NO_EVENTS, 0), "0:exit 2");
	assert_string_equal(play("say -t 0 A", NO_EVENTS, 0), "0:exit 2");
}

static void its_text_may_look_like_options(void **state)
{
	fake_reset(7, 1, true);
	assert_string_equal(play("say -5 -d", NO_EVENTS, 0), "0:-5 -d");
	assert_string_equal(play("say -- -h", NO_EVENTS, 0), "0:-h");
	assert_string_equal(play("say --x", NO_EVENTS, 0), "0:--x");
	assert_string_equal(play("say A --big", NO_EVENTS, 0), "0:A --big");
	assert_string_equal(play("say --align=right HI", NO_EVENTS, 0), "0:     HI");
}

static void each_line_of_the_input_is_a_notice(void **state)
{
	fake_reset(7, 1, true);
	assert_string_equal(play("say", EVENTS({ 0, "ONE\n \t\nTWO\nTH" }, { 6000, "REE" },
					       { 6000 }), FOR_EVER),
			    "0:ONE / 2000:TWO / 4030: / 6000:THREE / 8030: / 8030:exit 0");
	play("say", EVENTS({ 0, "\033[5m1\n2\n" }), FOR_EVER);
	assert_int_equal(count_in(story_bytes(), "\033[5m"), 1);
}

static void blank_lines_do_not_prolong_a_notice(void **state)
{
	fake_reset(7, 1, true);
	assert_string_equal(play("say -t 100", EVENTS({ 0, "A\n" }, { 120, "\n" }, { 140, "\n" },
						      { 160, "\n" }), FOR_EVER), "0:A / 130:");
}

static void only_input_outlasts_its_display(void **state)
{
	const struct event *events = EVENTS({ 0, "ONE\n" }, { 500, .action = fake_remove },
					    { 2000, .action = fake_bring_back });

	fake_reset(7, 1, true);
	assert_string_equal(play("say", events, FOR_EVER), "0:ONE / 500: / 2500:ONE / 4530:");
	assert_int_equal(count_in(story_errors(), "is gone"), 1);
	assert_string_equal(play("say HI", events, FOR_EVER), "0:HI / 500: / 500:exit 1");
	assert_string_equal(play("say --urgent -d row1", events, FOR_EVER),
			    "0:ONE / 500: / 2500:ONE / 4530:");
}

static void widen(void)
{
	fake_resize(6);
}

static void it_follows_a_change_of_size(void **state)
{
	fake_reset(4, 1, true);
	assert_string_equal(play("say --align=right A\nB", EVENTS({ 2500, .action = widen }),
				 FOR_EVER),
			    "0:   A / 2000:   B / 2500:     B / 4530: / 4530:exit 0");
}

static void a_held_notice_stays_until_a_key_is_pressed(void **state)
{
	fake_reset(7, 1, true);
	assert_string_equal(play("say --hold A", EVENTS({ 100, .action = keep_pressed },
							{ 30000, .action = press }), FOR_EVER),
			    "0:A / 30030: / 30030:exit 0");
	assert_int_equal(count_in(story_bytes(), "\f"), 1);
	assert_string_equal(play("say --hold A\nB", NO_EVENTS, 7000),
			    "0:A / 2000:B / 4000:A / 6000:B");
	assert_string_equal(play("say --hold", EVENTS({ 10, .action = press }, { 500, "A\nB\n" },
						      { 5000, .action = press }), FOR_EVER),
			    "500:A / 5000:B");
	assert_string_equal(play("say --input=/dev/null A", NO_EVENTS, 0), "0:A");
	assert_non_null(strstr(story_errors(), "no effect without --hold"));

	keys_are_forbidden = true;
	assert_string_equal(play("say --hold A", NO_EVENTS, FOR_EVER), "0:A");
	assert_non_null(strstr(story_errors(), "no key will end"));
	keys_are_forbidden = false;
}

static void begin_other_notice(void)
{
	struct queue_entry entry = { 1, now_ms() + 1000, RANK_SHOWING };
	int slot = 0;

	queue_publish(fake_cover("OTHER"), &slot, &entry);
}

static void a_key_ends_no_notice_that_is_still_waiting(void **state)
{
	fake_reset(7, 1, true);
	assert_string_equal(play("say --hold", EVENTS({ 0, .action = begin_other_notice },
						      { 10, "A\n" }, { 500, .action = press }),
				 9000),
			    "0:OTHER / 1000:A");
}

/* The command writes 0 over the minus sign, which shows that it has ended the driver's flash. */
static bool ends_flash(const char *arguments, const struct event *events, int until)
{
	FILE *out;
	char value[8];

	fake_reset(4, 1, true);
	out = fopen("linedisp0/brightness", "w");
	fputs("-0", out);
	fclose(out);
	play(arguments, events, until);
	read_file(value, sizeof(value), "linedisp0/brightness");

	return !strcmp(value, "00");
}

static void wake_ends_with_the_notice(void **state)
{
	assert_false(ends_flash("say --wake A", NO_EVENTS, 1000));
	assert_true(ends_flash("say --wake A", NO_EVENTS, FOR_EVER));
}

/* A story that dies of a signal counts as a crash, so this stands in for the default action. */
static void die(int signal)
{
	_exit(0);
}

static void terminate(void)
{
	signal(SIGTERM, die);
	raise(SIGTERM);
}

static void hang_up_under_nohup(void)
{
	signal(SIGHUP, SIG_IGN);
	raise(SIGHUP);
}

static void wake_ends_when_the_command_is_killed(void **state)
{
	assert_true(ends_flash("say --wake --hold A", EVENTS({ 550, .action = terminate }), 700));
	assert_string_equal(play("say --wake A", EVENTS({ 550, .action = terminate }), FOR_EVER),
			    "0:A");
	assert_string_equal(play("say --wake", EVENTS({ 0, "A\n" }, { 3000, .action = terminate },
						      { 4000 }), FOR_EVER), "0:A / 2030:");
	assert_string_equal(play("say --wake A", EVENTS({ 550, .action = hang_up_under_nohup }),
				 FOR_EVER), "0:A / 2030: / 2030:exit 0");
}

static void wake_uses_the_last_lit_level(void **state)
{
	fake_reset(4, 1, true);
	play("say --wake A", NO_EVENTS, FOR_EVER);
	assert_null(strstr(story_bytes(), "\033[L"));

	fake_set("brightness", 0);
	play("say A", NO_EVENTS, FOR_EVER);
	assert_null(strstr(story_bytes(), "\033[L"));
	/* The driver's flash lasts four seconds. */
	play("say --wake -t 9000 A", NO_EVENTS, FOR_EVER);
	assert_true(count_in(story_bytes(), FLASH) >= 3);
	assert_null(strstr(story_bytes(), "\033[LW"));
	assert_string_equal(play("say --wake -d row1 A", NO_EVENTS, 0), "0:A");

	fake_set("brightness", 1);
	fake_set("enabled", 0);
	play("say --wake A", NO_EVENTS, FOR_EVER);
	assert_non_null(strstr(story_bytes(), "\033[LW0,0,0,0;A"));
}

static void urgent_is_at_full_brightness(void **state)
{
	fake_reset(4, 1, true);
	assert_string_equal(play("say --urgent A", NO_EVENTS, FOR_EVER),
			    "0:A / 2030: / 2030:exit 0");
	assert_non_null(strstr(story_bytes(), "\033[LW0,0,0,0;A"));
}

static void plug_in(void)
{
	fake_fail_writes(0);
}

static void urgent_fails_if_it_was_never_lit(void **state)
{
	fake_reset(4, 1, true);
	fake_fail_writes(EIO);
	assert_non_null(strstr(play("say A", NO_EVENTS, FOR_EVER), "exit 0"));
	assert_non_null(strstr(play("say --urgent A", NO_EVENTS, FOR_EVER), "exit 1"));
	assert_non_null(strstr(story_errors(), "could not be shown"));
	assert_non_null(strstr(play("say --urgent", EVENTS({ 0, "A\n" }, { 1 }), FOR_EVER),
			       "exit 1"));
	assert_non_null(strstr(play("say --urgent A", EVENTS({ 500, .action = plug_in }), FOR_EVER),
			       "exit 0"));

	fake_fail_writes(EBUSY);
	assert_non_null(strstr(play("say A", NO_EVENTS, FOR_EVER), "exit 1"));
	assert_non_null(strstr(play("say --urgent", EVENTS({ 0, "A\n" }, { 1 }), FOR_EVER),
			       "exit 1"));
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(a_notice_stays_until_it_has_been_read),
		cmocka_unit_test(it_notices_when_scrolling_is_stopped),
		cmocka_unit_test(a_hidden_notice_waits_to_be_seen),
		cmocka_unit_test(the_time_goes_up_to_a_day),
		cmocka_unit_test(its_text_may_look_like_options),
		cmocka_unit_test(each_line_of_the_input_is_a_notice),
		cmocka_unit_test(blank_lines_do_not_prolong_a_notice),
		cmocka_unit_test(only_input_outlasts_its_display),
		cmocka_unit_test(it_follows_a_change_of_size),
		cmocka_unit_test(a_held_notice_stays_until_a_key_is_pressed),
		cmocka_unit_test(a_key_ends_no_notice_that_is_still_waiting),
		cmocka_unit_test(wake_ends_with_the_notice),
		cmocka_unit_test(wake_ends_when_the_command_is_killed),
		cmocka_unit_test(wake_uses_the_last_lit_level),
		cmocka_unit_test(urgent_is_at_full_brightness),
		cmocka_unit_test(urgent_fails_if_it_was_never_lit),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
