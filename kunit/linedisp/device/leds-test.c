// SPDX-License-Identifier: GPL-2.0
/* The brightness, by each of the ways to set it. */

#include <kunit/test.h>
#include <linux/delay.h>
#include <linux/leds.h>

#include "../../../drivers/linedisp/device/core.h"
#include "../../rig/rig.h"

static void brightness_is_one_state(struct kunit *test)
{
	struct rig *rig = rig_new_plain(test);

	rig_echo(rig, "AB");
	rig_set_led(rig, "backlight", 0);
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "brightness"), "0");
	rig_wait_for_work(rig);
	KUNIT_EXPECT_TRUE(test, rig_is_dark(rig));
	KUNIT_EXPECT_MEMEQ(test, rig_cat(rig), "AB\n", 3);

	rig_set(rig, "brightness", "1");
	rig_expect_row(rig, "AB");
	rig_echo(rig, "\033[L-");
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "brightness"), "0");
	rig_echo(rig, "\033[L+");
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "brightness"), "1");

	rig_echo(rig, "\033[Ld");
	KUNIT_EXPECT_TRUE(test, rig_is_dark(rig));
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "brightness"), "1");
	rig_echo(rig, "\033[LD");
	rig_expect_row(rig, "AB");
}

static struct rig *new_vfd(struct kunit *test)
{
	struct rig *rig = rig_new(test, &(struct rig_spec){ "", &model_upd16312, rig_plain_7x7 });

	rig_echo(rig, "1");

	return rig;
}

static void a_flash_lights_a_dark_display_for_four_seconds(struct kunit *test)
{
	struct rig *rig = new_vfd(test);

	rig_set(rig, "brightness", "3");
	rig_echo(rig, "\033[L*\033[L-");
	KUNIT_EXPECT_EQ(test, rig_look(rig)->pulse_width, 4);
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "brightness"), "0");
	if (!rig_clock_is_counted())
		return;

	for (unsigned int i = 0; i < 39; i++) {
		usleep_range(100000, 100001);
		rig_echo(rig, "1");
		KUNIT_ASSERT_FALSE(test, rig_is_dark(rig));
	}
	msleep(150);
	KUNIT_EXPECT_TRUE(test, rig_is_dark(rig));
}

static void the_default_is_the_first_lit_brightness(struct kunit *test)
{
	struct rig *rig = rig_new(test, &(struct rig_spec){
		.type = &model_upd16312,
		.properties = { PROPERTY_ENTRY_U32("default-brightness", 3) },
	});

	rig_echo(rig, "\033[L-");
	rig_echo(rig, "\033[L+");
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "brightness"), "3");
}

static void each_file_ends_a_flash(struct kunit *test)
{
	struct rig *rig = new_vfd(test);

	for (unsigned int file = 0; file < 3; file++) {
		rig_echo(rig, "\033[L-\033[L*");
		KUNIT_EXPECT_FALSE(test, rig_is_dark(rig));
		if (file)
			rig_set(rig, file == 1 ? "brightness" : "dimming", "0");
		else
			rig_set_led(rig, "backlight", 0);
		rig_wait_for_work(rig);
		KUNIT_EXPECT_TRUE_MSG(test, rig_is_dark(rig), "file %u", file);
	}

	/* One that was set before the flash does not. */
	rig_set_led(rig, "backlight", 0);
	rig_echo(rig, "\033[L*");
	rig_wait_for_work(rig);
	KUNIT_EXPECT_FALSE(test, rig_is_dark(rig));
}

/* One bit for each pulse width that is seen in half a second. */
static u32 widths_seen(struct rig *rig)
{
	u32 widths = 0;

	for (unsigned int i = 0; i < 25; i++) {
		msleep(20);
		widths |= BIT(rig_look(rig)->pulse_width);
	}

	return widths;
}

static void a_trigger_blinks_at_the_set_brightness(struct kunit *test)
{
	unsigned long on_ms = 100, off_ms = 100;
	struct rig *rig = new_vfd(test);

	if (!rig_clock_is_counted())
		kunit_skip(test, "it looks at given times");

	rig_set(rig, "brightness", "1");
	led_blink_set(&rig->ld->backlight, &on_ms, &off_ms);
	KUNIT_EXPECT_EQ(test, widths_seen(rig), BIT(0) | BIT(1));

	rig_set(rig, "dimming", "4");
	KUNIT_EXPECT_EQ(test, rig_look(rig)->pulse_width, 4);
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "brightness"), "3");
	rig_echo(rig, "\033[L-\033[L+");
	KUNIT_EXPECT_EQ(test, widths_seen(rig), BIT(0) | BIT(4));

	rig_echo(rig, "\033[L*");
	KUNIT_EXPECT_EQ(test, widths_seen(rig), BIT(4));
}

static void a_flash_ends_though_a_write_holds_the_lock(struct kunit *test)
{
	struct rig *rig = new_vfd(test);

	rig_echo(rig, "\033[L-\033[L*");
	mutex_lock(&rig->ld->lock);
	rig_set_led(rig, "backlight", 0);
	linedisp_sync(rig->ld);
	mutex_unlock(&rig->ld->lock);
	KUNIT_EXPECT_TRUE(test, rig_is_dark(rig));
}

static void an_icon_that_never_rests_is_still_shown(struct kunit *test)
{
	struct rig *rig = rig_new(test, &(struct rig_spec){ "", &model_upd16312, rig_dv500 });

	if (!rig_clock_is_counted())
		kunit_skip(test, "it has an upper limit on time");

	rig_echo(rig, "\n");
	rig_set(rig, "refresh_ms", "60000");
	for (unsigned int i = 0; i < jiffies_to_msecs(3) + 3; i++) {
		rig_set_led(rig, "icon0", 1);
		usleep_range(1000, 1001);
	}
	RIG_EXPECT_LIT(rig, 0x4000);
}

static struct kunit_case leds_tests[] = {
	RIG_SLOW_CASE_PARAM(brightness_is_one_state, rig_each_chip),
	KUNIT_CASE_SLOW(a_flash_lights_a_dark_display_for_four_seconds),
	KUNIT_CASE(the_default_is_the_first_lit_brightness),
	KUNIT_CASE(each_file_ends_a_flash),
	KUNIT_CASE_SLOW(a_trigger_blinks_at_the_set_brightness),
	KUNIT_CASE(a_flash_ends_though_a_write_holds_the_lock),
	KUNIT_CASE(an_icon_that_never_rests_is_still_shown),
	{ }
};

static struct kunit_suite leds_suite = {
	.name = "linedisp-device-leds",
	.test_cases = leds_tests,
};

kunit_test_suite(leds_suite);
