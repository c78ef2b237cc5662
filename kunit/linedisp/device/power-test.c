// SPDX-License-Identifier: GPL-2.0
/* The words at boot and at halt. */

#include <kunit/test.h>
#include <linux/delay.h>
#include <linux/fcntl.h>
#include <linux/leds.h>

#include "../../../drivers/linedisp/device/core.h"
#include "../../rig/rig.h"

static struct rig *new_with(struct kunit *test, struct property_entry property)
{
	struct rig_spec spec = *(const struct rig_spec *)test->param_value;

	spec.properties[!!spec.properties[0].name] = property;

	return rig_new(test, &spec);
}

static void the_default_message_is_the_banner(struct kunit *test)
{
	struct rig *rig = new_with(test, PROPERTY_ENTRY_STRING("default-message", "4711\n"));
	struct file *file;

	rig_expect_lit_row(rig, "4711");
	file = rig_open(rig, O_APPEND);
	rig_write(rig, file, "1");
	rig_expect_lit_row(rig, "1");
	rig_close(rig, file);
	rig_remove(rig);

	rig = new_with(test, PROPERTY_ENTRY_STRING("default-message", ""));
	rig_expect_lit_row(rig, "");
}

static void only_shutdown_retains_the_glass(struct kunit *test)
{
	struct rig *rig = new_with(test, PROPERTY_ENTRY_BOOL("retain-state-shutdown"));

	rig_echo(rig, BLINK "01234567890");
	rig_set(rig, "shift", "3");
	rig_suspend(rig);
	KUNIT_EXPECT_FALSE(test, rig->chip->powered);
	rig_resume(rig);
	rig_unbind(rig);
	KUNIT_EXPECT_FALSE(test, rig->chip->powered);

	KUNIT_ASSERT_EQ(test, rig_bind(rig), 0);
	rig_echo(rig, BLINK "01234567890");
	msleep(700);
	rig_shut_down(rig);
	rig_watch(rig);
	rig_set_led(rig, "backlight", 0);
	msleep(600);
	rig_expect_lit_row(rig, "0123456789");
	KUNIT_EXPECT_EQ(test, rig->chip->bytes, 0);

	/* No shutdown is ever undone, but the rig must give its supplies back. */
	rig_resume(rig);
}

static void a_halt_shows_the_own_text_lit_and_steady(struct kunit *test)
{
	struct rig *rig = new_with(test, PROPERTY_ENTRY_BOOL("retain-state-shutdown"));

	rig_set(rig, "brightness", "1");
	rig_echo(rig, "8888888");
	rig_write(rig, rig_open(rig, 0), COVER "77\033[LWff,ff;");
	rig_set_led(rig, "backlight", 0);
	rig_write(rig, rig_open(rig, 0), "\f12\033[Ld\033[LB");
	rig_shut_down(rig);

	rig_expect_lit_row(rig, "12");
	KUNIT_EXPECT_EQ(test, rig_look(rig)->pulse_width, !rig_is_lcd(rig));
	KUNIT_EXPECT_FALSE(test, rig->chip->lcd.blink);
	rig_resume(rig);
}

static void a_halt_in_the_dark_half_of_a_trigger_is_lit(struct kunit *test)
{
	struct rig *rig = new_with(test, PROPERTY_ENTRY_BOOL("retain-state-shutdown"));
	unsigned long on_ms = 10, off_ms = 1000;

	if (!rig_clock_is_counted())
		kunit_skip(test, "it looks at given times");

	rig_echo(rig, "12");
	led_blink_set(&rig->ld->backlight, &on_ms, &off_ms);
	msleep(100);
	KUNIT_EXPECT_TRUE(test, rig_is_dark(rig));
	rig_shut_down(rig);
	rig_expect_lit_row(rig, "12");

	rig_watch(rig);
	msleep(1100);
	KUNIT_EXPECT_EQ(test, rig->chip->bytes, 0);
	rig_resume(rig);
}

static void a_halt_takes_a_long_text_back_to_its_start(struct kunit *test)
{
	struct rig *rig = new_with(test, PROPERTY_ENTRY_BOOL("retain-state-shutdown"));

	rig_echo(rig, "01234567890");
	rig_set(rig, "shift", "3");
	rig_shut_down(rig);
	rig_expect_lit_row(rig, "0123456789");
	rig_resume(rig);
}

/* On the DVP630, "88:88" is 53f1 in each of four grids, and the colon is 2000 in the third. */
static void a_halt_leaves_a_blinking_colon_lit(struct kunit *test)
{
	struct rig *rig = rig_new(test, &(struct rig_spec){
		.type = &model_upd16312, .glass = rig_dvp630,
		.properties = { PROPERTY_ENTRY_BOOL("retain-state-shutdown") },
	});

	rig_echo(rig, "88:88");
	rig_set_led(rig, "icon0", 1);
	rig_shut_down(rig);
	RIG_EXPECT_LIT(rig, 0x53f1, 0x53f1, 0x73f1, 0x53f1);
}

static struct kunit_case power_tests[] = {
	RIG_SLOW_CASE_PARAM(the_default_message_is_the_banner, rig_each_kind),
	RIG_SLOW_CASE_PARAM(only_shutdown_retains_the_glass, rig_each_chip),
	KUNIT_CASE_PARAM(a_halt_shows_the_own_text_lit_and_steady, rig_each_kind),
	RIG_SLOW_CASE_PARAM(a_halt_in_the_dark_half_of_a_trigger_is_lit, rig_each_kind),
	KUNIT_CASE_PARAM(a_halt_takes_a_long_text_back_to_its_start, rig_each_kind),
	KUNIT_CASE(a_halt_leaves_a_blinking_colon_lit),
	{ }
};

static struct kunit_suite power_suite = {
	.name = "linedisp-device-power",
	.test_cases = power_tests,
};

kunit_test_suite(power_suite);
