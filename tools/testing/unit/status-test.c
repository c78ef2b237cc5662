// SPDX-License-Identifier: GPL-2.0
/* linedispctl status: its items, and which page is on the display at which time. */
/* wraps: clock_gettime poll write close fsync display_open_field display_open_node */
/* wraps: watch_run read_host_name read_time read_date read_uptime read_address */
/* wraps: read_temperature read_load read_memory read_disk read_disk_at */
/* wraps: network_may_have_changed */

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "fake-display.h"
#include "notices/queue.h"
#include "unit.h"

static const char *address, *temperature;
static int notice;

/* The fake clock cannot time a read, so no file counts as slow. watch-test.c has those that are. */
int __wrap_watch_run(int (*loop)(void))
{
	return loop();
}

bool __wrap_network_may_have_changed(void)
{
	return true;
}

#define READING(name, text)			\
	bool __wrap_##name(char *value)		\
	{					\
		return *strcpy(value, text);	\
	}

READING(read_host_name, "raspberrypi")
READING(read_time, "09:41")
READING(read_date, "2026-01-31")
READING(read_uptime, "3d 4h")
READING(read_address, address)
READING(read_temperature, temperature)
READING(read_load, "0.42")
READING(read_memory, "37%")
READING(read_disk, "61%")

bool __wrap_read_disk_at(char *value, const char *path)
{
	strcpy(value, "5%");

	return strcmp(path, "/missing");
}

static void on(int cols, int rows, bool has_segments)
{
	fake_reset(cols, rows, has_segments);
	address = "192.168.1.27";
	temperature = "48°C";
}

static void put(const char *path, const char *text)
{
	FILE *out = fopen(path, "w");

	fputs(text, out);
	fclose(out);
}

static void the_default_items_are_one_page_of_a_20x4(void **state)
{
	on(20, 4, false);
	assert_string_equal(play("status", NO_EVENTS, 20000),
			    "0:raspberrypi    09:41|IP 192.168.1.27|CPU 48°C   Load 0.42|RAM 37%     Disk 61%");
	assert_int_equal(story_wakeups(), 21);
}

static void four_digits_have_labels_where_they_are_needed(void **state)
{
	on(4, 1, true);
	assert_string_equal(play("status time temperature load", NO_EVENTS, 8000),
			    "0:09:41 / 2000:48°C / 4000:Load / 6000:0.42 / 8000:09:41");
	assert_string_equal(play("status -t 1500 time temperature", NO_EVENTS, 2000),
			    "0:09:41 / 2000:48°C");
}

static void what_is_missing_is_left_out(void **state)
{
	on(20, 4, false);
	address = "";
	temperature = "";
	assert_string_equal(play("status host address temperature load", NO_EVENTS, 0),
			    "0:raspberrypi|No network|Load 0.42");
	assert_string_equal(play("status temperature A=missing disk=/missing", NO_EVENTS, 0),
			    "0:No data");
}

static void there_are_date_uptime_and_other_disks(void **state)
{
	on(10, 4, false);
	assert_string_equal(play("status date uptime disk=/mnt/nas/ disk=/", NO_EVENTS, 0),
			    "0:2026-01-31|Up 3d 4h|nas 5%|Disk 5%");
}

static void lose_network(void)
{
	address = "";
}

static void find_network(void)
{
	address = "10.1.2.3";
}

static void a_change_of_address_shows_at_once(void **state)
{
	on(6, 1, false);
	assert_string_equal(play("status time address memory",
				 EVENTS({ 4500, .action = lose_network },
					{ 7500, .action = find_network }), 8000),
			    "0:192.168.1.27 / 4000:RAM / 5000:No net / 7000:RAM / 8000:10.1.2.3");
}

static void begin_notice(void)
{
	struct queue_entry entry = { 1, 1LL << 40, RANK_SHOWING };
	int slot = 0;

	notice = fake_cover("#");
	queue_publish(notice, &slot, &entry);
}

static void end_notice(void)
{
	close(notice);
}

static void the_pages_keep_turning_between_notices(void **state)
{
	struct event events[41] = { [40] = { -1 } };
	const char *story;

	for (int i = 0; i < 40; i++)
		events[i] = (struct event){
			500 + 2000 * i, .action = i % 2 ? end_notice : begin_notice
		};
	on(4, 1, true);
	story = play("status host time address temperature", events, 80000);

	/* A round takes 14 s with no notices. Here the display is free for half of the 80 s. */
	assert_true(count_in(story, "0:09:41") >= 2);
	assert_true(count_in(story, "0:48°C") >= 2);
}

static void time_under_a_notice_does_not_count(void **state)
{
	on(4, 1, true);
	assert_string_equal(play("status load", EVENTS({ 2100, .action = begin_notice },
						       { 4100, .action = end_notice }), 6000),
			    "0:Load / 2000:0.42 / 2100:# / 4100:0.42 / 6000:Load");
}

static void widen(void)
{
	fake_resize(9);
}

static void it_follows_the_display(void **state)
{
	on(4, 1, true);
	assert_string_equal(play("status time", EVENTS({ 500, .action = fake_remove },
						       { 2500, .action = fake_bring_back }), 9000),
			    "0:09:41 / 500: / 3000:09:41");
	assert_string_equal(play("status load", EVENTS({ 500, .action = widen }), 9000),
			    "0:Load / 500:Load 0.42");
}

static void rewrite_file(void)
{
	put("value", "22\n");
}

static void empty_file(void)
{
	put("value", "");
}

static void remove_file(void)
{
	unlink("value");
}

static void a_file_is_read_each_second(void **state)
{
	on(8, 2, false);
	put("value", " 21.5\t°C \r\nsecond line\n");
	assert_string_equal(play("status =value time",
				 EVENTS({ 500, .action = empty_file },
					{ 1500, .action = rewrite_file },
					{ 2500, .action = remove_file },
					{ 3500, .action = rewrite_file },
					{ 4500, .action = empty_file }), 9000),
			    "0:21.5 °C|09:41 / 2000:22|09:41 / 3000:09:41 / 4000:22|09:41 / 6000:09:41");
}

static void a_value_stays_text_in_its_own_row(void **state)
{
	on(8, 3, false);
	put("value", "\033[Ld\033[2J\033[3;1H\033[5ma\f\b\1b\302\233 and more\n");
	assert_string_equal(play("status A\033[Ld=value time", NO_EVENTS, 0),
			    "0:A|ab and more|09:41");
	assert_null(strchr(story_bytes(), '\033'));

	assert_string_equal(play("status -", EVENTS({ 0, "\033[LdB\f \033[\nC 1\033[5m2\n" }), 500),
			    "0:No data / 100:B   C 12");
	assert_null(strchr(story_bytes(), '\033'));
}

static void a_label_that_does_not_fit_comes_before_its_value(void **state)
{
	put("value", "21.5");
	on(4, 1, true);
	assert_string_equal(play("status Out=value", NO_EVENTS, 2000), "0:Out / 2000:21.5");
	on(8, 2, false);
	assert_string_equal(play("status time Garden=value", NO_EVENTS, 2000),
			    "0:09:41 / 2000:Garden|    21.5");
}

static void feed_fifo(void)
{
	int fd = open("fifo", O_WRONLY | O_NONBLOCK);

	dprintf(fd, "1\n2\r\n\n");
	close(fd);
}

static void feed_fifo_with_no_newline(void)
{
	int fd = open("fifo", O_WRONLY | O_NONBLOCK);

	dprintf(fd, "3");
	close(fd);
}

static void remove_fifo(void)
{
	unlink("fifo");
}

static void a_fifo_gives_its_latest_line(void **state)
{
	on(8, 2, false);
	assert_int_equal(mkfifo("fifo", 0600), 0);
	assert_string_equal(play("status time F=fifo",
				 EVENTS({ 1500, .action = feed_fifo },
					{ 4500, .action = feed_fifo_with_no_newline },
					{ 6500, .action = remove_fifo }), 9000),
			    "0:09:41 / 2000:09:41|F 2 / 5000:09:41|F 3 / 7000:09:41");
}

static void the_input_keeps_the_latest_value_of_each_label(void **state)
{
	on(12, 3, true);
	assert_string_equal(play("status -", EVENTS({ 200, "in 21\nfront door\topen\n\n" },
						    { 500, "  a/b  1 2\r\nin 22\n" },
						    { 550, "in 23\nfront door\tOK" }, { 550 }),
				 1500),
			    "0:No data / 200:in 21|front door|        open / 500:in 22|front door|        open / 600:in 23|front door|          OK");
	assert_string_equal(play("status -", EVENTS({ 200, "a/b  1 2\nalone\n" }), 500),
			    "0:No data / 200:a/b 1 2|alone");
}

static void an_old_value_can_be_dropped(void **state)
{
	on(4, 2, false);
	assert_string_equal(play("status --expire=3 -",
				 EVENTS({ 200, "a 1\nb 2\n" }, { 2500, "b 2\n" },
					{ 4500, "a 3\n" }), 9000),
			    "0:No data / 200:a 1|b 2 / 4000:b 2 / 4500:b 2|a 3 / 6000:a 3 / 8000:No data");
}

static void it_keeps_256_labels_and_shows_them_all(void **state)
{
	char *input = malloc(1 << 16), *end = input;
	const char *story;

	for (int i = 1; i <= 258; i++)
		end += sprintf(end, "L%d %09d\n", i, i);
	sprintf(end, "%0128d 1\nL1 new\n", 0);

	on(8, 64, true);
	story = play("status -t 1 -", EVENTS({ 0, input }), 8000);
	assert_non_null(strstr(story, ":L1 new|L2|"));
	for (int i = 2; i <= 258; i++) {
		char label[16];

		sprintf(label, "L%d|", i);
		assert_int_equal(count_in(story, label) > 0, i <= 256);
	}
	assert_int_equal(count_in(story_errors(), "at most 256 labels"), 1);
	assert_int_equal(count_in(story_errors(), "more than 127 bytes"), 1);
}

static void a_long_value_is_cut_between_characters(void **state)
{
	char line[2000] = "x";

	for (int i = 0; i < 900; i++)
		strcat(line, "ü");
	put("value", line);
	on(8, 1, false);
	line[199] = '\0';
	assert_string_equal(play("status =value", NO_EVENTS, 0) + strlen("0:"), line);
}

static void bad_items_are_refused(void **state)
{
	static const char *const cases[][2] = {
		{ "status tmp", "there is no item \"tmp\"" },
		{ "status A=", "needs a path" },
		{ "status - -", "only once" },
		{ "status --expire=0 -", "from 1 to" },
		{ "status --expire=5s -", "from 1 to" },
	};
	char many[256] = "status";

	on(8, 2, false);
	for (size_t i = 0; i < sizeof(cases) / sizeof(*cases); i++) {
		assert_string_equal(play(cases[i][0], NO_EVENTS, 0), "0:exit 2");
		assert_non_null(strstr(story_errors(), cases[i][1]));
	}
	for (int i = 0; i < 32; i++)
		strcat(many, " a=b");
	assert_string_equal(play(many, NO_EVENTS, 0), "0:No data");
	assert_string_equal(play(strcat(many, " a=b"), NO_EVENTS, 0), "0:exit 2");
	play("status --expire=5 time", NO_EVENTS, 0);
	assert_non_null(strstr(story_errors(), "no effect"));
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(the_default_items_are_one_page_of_a_20x4),
		cmocka_unit_test(four_digits_have_labels_where_they_are_needed),
		cmocka_unit_test(what_is_missing_is_left_out),
		cmocka_unit_test(there_are_date_uptime_and_other_disks),
		cmocka_unit_test(a_change_of_address_shows_at_once),
		cmocka_unit_test(the_pages_keep_turning_between_notices),
		cmocka_unit_test(time_under_a_notice_does_not_count),
		cmocka_unit_test(it_follows_the_display),
		cmocka_unit_test(a_file_is_read_each_second),
		cmocka_unit_test(a_value_stays_text_in_its_own_row),
		cmocka_unit_test(a_label_that_does_not_fit_comes_before_its_value),
		cmocka_unit_test(a_fifo_gives_its_latest_line),
		cmocka_unit_test(the_input_keeps_the_latest_value_of_each_label),
		cmocka_unit_test(an_old_value_can_be_dropped),
		cmocka_unit_test(it_keeps_256_labels_and_shows_them_all),
		cmocka_unit_test(a_long_value_is_cut_between_characters),
		cmocka_unit_test(bad_items_are_refused),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
