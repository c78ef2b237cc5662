// SPDX-License-Identifier: GPL-2.0
/* What the sysfs files do. */

#include <kunit/test.h>
#include <linux/delay.h>

#include "../../rig/rig.h"

#define TEN_DIGITS	"0123456789"

static void message_is_a_whole_page(struct kunit *test)
{
	struct rig *rig = rig_new_plain(test);

	rig_set(rig, "message", TEN_DIGITS "AB\n");
	rig_expect_row(rig, TEN_DIGITS);
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "message"), TEN_DIGITS "AB");

	rig_set(rig, "message", "\033[L+C");
	rig_expect_row(rig, "C");
	rig_set(rig, "message", "\n");
	rig_expect_row(rig, "");
}

static void shift_is_the_same_on_every_chip(struct kunit *test)
{
	struct rig *rig = rig_new_plain(test);

	if (rig_num_cells(rig) < 10)
		kunit_skip(test, "it needs ten cells");

	rig_echo(rig, TEN_DIGITS "AB");
	rig_set(rig, "shift", "5");
	rig_expect_row(rig, "56789AB  0");
	rig_set(rig, "shift_digits", "7");
	rig_expect_row(rig, "5678  09AB");
	rig_set(rig, "scroll_gap", "0");
	rig_expect_row(rig, "56780129AB");
	rig_set(rig, "shift", "-1");
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "shift"), "8");
	rig_echo(rig, "\033[LL\033[LL\033[LL\033[LR");
	rig_expect_row(rig, "12345679AB");

	rig_echo(rig, TEN_DIGITS "AC");
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "shift"), "1");
	rig_echo(rig, TEN_DIGITS "ABC");
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "shift"), "0");
}

static void the_speed_and_the_pause_are_obeyed(struct kunit *test)
{
	struct rig *rig = rig_new_plain(test);

	if (!rig_clock_is_counted())
		kunit_skip(test, "it counts steps in a given time");

	rig_set(rig, "scroll_step_ms", "60000");
	rig_echo(rig, TEN_DIGITS "A");
	msleep(1000);
	rig_set(rig, "scroll_pause_ms", "150");
	rig_set(rig, "scroll_step_ms", "100");
	msleep(30);
	rig_expect_row(rig, "123456789A");

	rig_set(rig, "shift", "0");
	msleep(220);
	rig_expect_row(rig, TEN_DIGITS);
	msleep(160);
	rig_expect_row(rig, "23456789A");
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "scroll_step_ms"), "100");
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "scroll_pause_ms"), "150");
}

static void storing_the_refresh_period_does_not_put_it_off(struct kunit *test)
{
	struct rig *rig = rig_new_plain(test);

	if (!rig_clock_is_counted())
		kunit_skip(test, "it looks at given times");

	msleep(1000);
	rig_watch(rig);
	for (unsigned int i = 0; i < 4; i++) {
		rig_set(rig, "refresh_ms", "400");
		KUNIT_EXPECT_EQ(test, rig->chip->bytes, 0);
		msleep(100);
	}
	KUNIT_EXPECT_GT(test, rig->chip->bytes, 0);

	rig_watch(rig);
	msleep(200);
	KUNIT_EXPECT_EQ(test, rig->chip->bytes, 0);
}

static void expect_refusal(struct rig *rig, const char *file, const char *value, int err)
{
	KUNIT_EXPECT_EQ_MSG(rig->test, rig_store_bytes(rig, file, value, strlen(value)), err,
			    "%s = %s", file, value);
}

static void junk_in_sysfs_changes_nothing(struct kunit *test)
{
	static const char *const files[] = {
		"scroll_step_ms", "scroll_gap", "shift", "shift_digits", "refresh_ms", "brightness",
		"scroll_pause_ms", "dimming", "duty", "map_seg7", "frame",
	};
	static const char *const junk[] = {
		"\n", "x", "1x", "1.5", "1 2", "0x1", "1/", "/16", "2/8", "1/16/16", "--1",
		"99999999999999999999",
	};
	static const char *const out_of_range[][2] = {
		{ "scroll_step_ms", "-1" }, { "scroll_step_ms", "4294967296" },
		{ "refresh_ms", "-1" }, { "scroll_gap", "4097" }, { "shift_digits", "11" },
		{ "brightness", "9" }, { "brightness", "-1" }, { "duty", "4" }, { "duty", "1/0" },
	};
	struct rig *rig = rig_new_plain(test);

	rig_echo(rig, "AB");
	rig_watch(rig);
	for (unsigned int f = 0; f < ARRAY_SIZE(files); f++) {
		bool absent = rig_is_lcd(rig) && f >= 7 && strcmp(files[f], "duty");

		for (unsigned int j = 0; j < ARRAY_SIZE(junk); j++)
			expect_refusal(rig, files[f], junk[j], absent ? -ENOENT : -EINVAL);
	}
	for (unsigned int i = 0; i < ARRAY_SIZE(out_of_range); i++)
		expect_refusal(rig, out_of_range[i][0], out_of_range[i][1], -EINVAL);

	rig_echo(rig, "AB");
	KUNIT_EXPECT_EQ(test, rig->chip->bytes, 0);
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "scroll_gap"), "2");
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "shift_digits"), "10");
}

static struct kunit_case sysfs_tests[] = {
	KUNIT_CASE_PARAM(message_is_a_whole_page, rig_each_kind),
	RIG_SLOW_CASE_PARAM(shift_is_the_same_on_every_chip, rig_each_chip),
	RIG_SLOW_CASE_PARAM(the_speed_and_the_pause_are_obeyed, rig_each_kind),
	RIG_SLOW_CASE_PARAM(storing_the_refresh_period_does_not_put_it_off, rig_each_kind),
	KUNIT_CASE_PARAM(junk_in_sysfs_changes_nothing, rig_each_kind),
	{ }
};

static struct kunit_suite sysfs_suite = {
	.name = "linedisp-device-sysfs",
	.test_cases = sysfs_tests,
};

kunit_test_suite(sysfs_suite);
