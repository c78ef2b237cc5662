// SPDX-License-Identifier: GPL-2.0
/* When light makes the display dark or dim, and the locks by which others keep it lit. */

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "light/keep.h"
#include "light/schedule.h"
#include "unit.h"

static struct night night_of(const char *text)
{
	struct night night;

	assert_true(parse_night(text, &night));

	return night;
}

static void a_night_is_two_different_times(void **state)
{
	static const char *const wrong[] = {
		"", "22:00", "22:00-", "22-07", "22:00-07:00x", "22:00 07:00", "25:00-07:00",
		"24:01-07:00", "22:60-07:00", "22:0-07:00", "022:00-07:00", ":00-07:00",
		"-1:00-07:00", "07:00-07:00", "00:00-24:00",
	};
	struct night night = night_of("22:15-7:09");

	assert_int_equal(night.start, 22 * 60 + 15);
	assert_int_equal(night.end, 7 * 60 + 9);
	assert_int_equal(night_of("20:00-24:00").end, 0);
	for (size_t i = 0; i < ARRAY_SIZE(wrong); i++)
		if (parse_night(wrong[i], &night))
			fail_msg("\"%s\" is accepted", wrong[i]);
}

/* Sleeps as light does for a day from noon, and lists in UTC when the level changes. */
static const char *changes(const char *zone, const char *text, int month, int day)
{
	struct tm noon = {
		.tm_year = 2026 - 1900, .tm_mon = month - 1, .tm_mday = day, .tm_hour = 12,
	};
	struct night night = night_of(text);
	time_t time = timegm(&noon) + 17, end = time + 24 * 3600;
	static char list[256];
	size_t len = 0;

	setenv("TZ", zone, 1);
	tzset();
	*list = '\0';
	while (time < end) {
		time_t next = next_look_at_clock(&night, time);

		assert_in_range(next - time, 1, 15 * 60);
		if (is_night(&night, next) != is_night(&night, time))
			len += strftime(list + len, sizeof(list) - len,
					is_night(&night, next) ? "dim %T;" : "bright %T;",
					gmtime(&next));
		time = next;
	}

	return list;
}

static void the_night_may_span_midnight_or_not(void **state)
{
	assert_string_equal(changes("UTC", "22:00-07:00", 1, 5), "dim 22:00:00;bright 07:00:00;");
	assert_string_equal(changes("UTC", "01:07-01:08", 1, 5), "dim 01:07:00;bright 01:08:00;");
	assert_string_equal(changes("UTC", "23:00-24:00", 1, 5), "dim 23:00:00;bright 00:00:00;");
	assert_string_equal(changes("Asia/Kathmandu", "22:00-07:00", 1, 5),
			    "dim 16:15:00;bright 01:15:00;");
	assert_false(is_night(&(struct night){ }, 0));
}

/* In 2026, Berlin's clocks change at 01:00 UTC on 29 March and on 25 October. */
static void the_night_follows_summer_time(void **state)
{
	assert_string_equal(changes("Europe/Berlin", "22:00-07:00", 3, 28),
			    "dim 21:00:00;bright 05:00:00;");
	assert_string_equal(changes("Europe/Berlin", "22:00-07:00", 10, 24),
			    "dim 20:00:00;bright 06:00:00;");
	/* That spring night has no 02:30. */
	assert_string_equal(changes("Europe/Berlin", "02:30-07:00", 3, 28),
			    "dim 01:00:00;bright 05:00:00;");
}

static struct idle idle;

/* The letters say what goes on: a used Key, a key that is Down, Use, or a Notice. */
static const char *at(long long now, const char *letters)
{
	static char text[64];
	struct activity activity = {
		strchr(letters, 'K'), strchr(letters, 'D'), strchr(letters, 'U'),
		strchr(letters, 'N'),
	};

	idle_update(&idle, &activity, now);
	sprintf(text, "%s%s", idle.is_dark ? "dark" : "lit", idle.hides_keys ? " hidden" : "");
	if (idle.deadline != NEVER)
		sprintf(text + strlen(text), " until %lld", idle.deadline);

	return text;
}

static void the_waking_key_is_hidden_until_its_release(void **state)
{
	idle = (struct idle){ .timeout_ms = 1000 };
	assert_string_equal(at(500, "K"), "lit until 1500");
	assert_string_equal(at(1499, ""), "lit until 1500");
	assert_string_equal(at(1500, ""), "dark hidden");
	assert_string_equal(at(9000, "KD"), "lit hidden until 10000");
	assert_string_equal(at(9100, "K"), "lit until 10100");
}

/* The release of a key that was held for long is no event of its own. */
static void the_idle_time_begins_when_a_key_is_released(void **state)
{
	idle = (struct idle){ .timeout_ms = 2000 };
	assert_string_equal(at(1000, "KD"), "lit until 3000");
	assert_string_equal(at(2900, ""), "lit until 4900");
	assert_string_equal(at(3000, ""), "lit until 4900");
}

static void the_idle_time_begins_when_a_menu_ends(void **state)
{
	idle = (struct idle){ .timeout_ms = 1000 };
	assert_string_equal(at(2000, ""), "dark hidden");
	assert_string_equal(at(3000, "DU"), "lit");
	assert_string_equal(at(60000, "U"), "lit");
	assert_string_equal(at(90000, ""), "lit until 91000");
	assert_string_equal(at(91000, ""), "dark hidden");
}

static void a_notice_lights_the_display_only_while_it_shows(void **state)
{
	idle = (struct idle){ .timeout_ms = 1000 };
	assert_string_equal(at(2000, "N"), "lit");
	assert_string_equal(at(2500, ""), "dark hidden");
	assert_string_equal(at(3000, "NK"), "lit until 4000");
	assert_string_equal(at(3500, ""), "lit until 4000");
}

static void with_no_idle_time_it_is_never_dark(void **state)
{
	idle = (struct idle){ };
	assert_string_equal(at(1LL << 40, ""), "lit");
}

static void requests_end_with_their_files(void **state)
{
	struct display display = { .dir = "." };
	int owner, rival, menu, player;

	assert_int_equal(keep_lit(&display, KEEP_FOR_USE), -1);
	assert_int_equal(write_whole("brightness", "12\n", 3, 0644), 0);
	menu = keep_lit(&display, KEEP_FOR_USE);
	owner = open_brightness(&display);
	rival = open_brightness(&display);
	assert_true(take_light_lock(owner, LIGHT_OWNER));
	assert_false(take_light_lock(rival, LIGHT_OWNER));
	assert_int_equal(read_brightness(owner), 12);

	player = keep_lit(&display, KEEP_FOR_USE);
	assert_true(light_lock_is_held(owner, KEEP_FOR_USE));
	assert_false(light_lock_is_held(owner, KEEP_FOR_NOTICE));
	close(menu);
	assert_true(light_lock_is_held(owner, KEEP_FOR_USE));
	close(player);
	assert_false(light_lock_is_held(owner, KEEP_FOR_USE));
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(a_night_is_two_different_times),
		cmocka_unit_test(the_night_may_span_midnight_or_not),
		cmocka_unit_test(the_night_follows_summer_time),
		cmocka_unit_test(the_waking_key_is_hidden_until_its_release),
		cmocka_unit_test(the_idle_time_begins_when_a_key_is_released),
		cmocka_unit_test(the_idle_time_begins_when_a_menu_ends),
		cmocka_unit_test(a_notice_lights_the_display_only_while_it_shows),
		cmocka_unit_test(with_no_idle_time_it_is_never_dark),
		cmocka_unit_test(requests_end_with_their_files),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
