// SPDX-License-Identifier: GPL-2.0
/* What differs from the NJU6427 on HD44780-compatible modules and the PT6314. */

#include <kunit/test.h>
#include <linux/delay.h>

#include "pages.h"

#define LCD		(&model_st7066u)
#define VFD		(&model_pt6314)
#define BUSY_FLAG	PROPERTY_ENTRY_BOOL("njr,read-busy-flag")

static const struct rig_spec buses[] = {
	{ "4 bits", MODULE_OF(LCD, 16, 2), .panel.db_unwired_level = 0xff },
	{ "4 bits, the rest grounded", MODULE_OF(LCD, 20, 4) },
	{ "one line", MODULE_OF(LCD, 8, 1), .panel.db_unwired_level = 0xff },
	{ "8 bits", MODULE_OF(LCD, 16, 2), .eight_bits = true },
	{ "the busy flag", MODULE_OF(LCD, 16, 2), .properties[2] = BUSY_FLAG, .rw = true },
	{ "a VFD", MODULE_OF(VFD, 20, 2), .panel.db_unwired_level = 0xff },
	{ "a VFD on 8 bits", MODULE_OF(VFD, 20, 2), .eight_bits = true },
};

KUNIT_ARRAY_PARAM_DESC(bus, buses, desc);

/* Half a byte of 0 is the worst: the next half makes it Return Home, which takes 1.52 ms. */
static void starts_and_recovers_from_any_state(struct kunit *test)
{
	struct rig *rig = rig_new(test, test->param_value);
	struct model_picture wanted;

	rig_echo(rig, "21.5°C");
	wanted = *rig_look(rig);

	for (unsigned int state = 0; state < RIG_WRONG_LCD_STATES; state++) {
		rig_derange_lcd(rig, state);
		rig_refresh_once(rig);
		KUNIT_EXPECT_MEMEQ_MSG(test, rig_look(rig), &wanted, sizeof(wanted), "%u", state);
		KUNIT_EXPECT_FALSE(test, rig->chip->lcd.tall_font);
	}

	rig_unbind(rig);
	rig_derange_lcd(rig, 2);
	KUNIT_ASSERT_EQ(test, rig_bind(rig), 0);
	rig_echo(rig, "21.5°C");
	KUNIT_EXPECT_MEMEQ(test, rig_look(rig), &wanted, sizeof(wanted));
}

static void a_refresh_scans_wrongly_for_under_1_ms(struct kunit *test)
{
	struct rig *rig = rig_new(test, test->param_value);
	struct model_lcd *lcd = &rig->chip->lcd;

	if (!rig_clock_is_counted())
		kunit_skip(test, "it has an upper limit on time");

	rig_echo(rig, lcd_page(rig, 0));
	rig_watch(rig);
	rig_refresh_once(rig);
	KUNIT_EXPECT_LT(test, lcd->scan_last_changed_at - lcd->scan_first_changed_at, 1000000);
	KUNIT_EXPECT_EQ(test, lcd->clears, 1);
	KUNIT_EXPECT_EQ(test, lcd->blankings, 0);
}

static void starts_a_chip_that_did_not_reset_itself(struct kunit *test)
{
	struct rig *rig = rig_new(test, &(struct rig_spec){
		MODULE_OF(LCD, 16, 2), .panel.misses_reset = true, .supplies = true,
	});

	rig_echo(rig, "Hi");
	KUNIT_EXPECT_MEMEQ(test, rig_look(rig)->codes[0], "Hi              ", 16);
	KUNIT_EXPECT_MEMEQ(test, rig_look(rig)->codes[1], "                ", 16);
}

static void a_vfd_has_four_steps(struct kunit *test)
{
	static const u8 percent[] = { 0, 25, 50, 75, 100 };
	struct rig *rig = rig_new(test, &(struct rig_spec){
		MODULE_OF(VFD, 20, 2), .backlight = true,
	});

	rig_echo(rig, "Hi");
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "max_brightness"), "4");
	KUNIT_EXPECT_EQ(test, rig_look(rig)->percent, 100);
	for (unsigned int step = 0; step < ARRAY_SIZE(percent); step++) {
		rig_watch(rig);
		rig_set(rig, "brightness", "%u", step);
		KUNIT_EXPECT_EQ(test, rig_look(rig)->percent, percent[step]);
		KUNIT_EXPECT_EQ_MSG(test, rig->chip->changes, 1, "on the way to step %u", step);
		rig_refresh_once(rig);
		KUNIT_EXPECT_EQ(test, rig_look(rig)->percent, percent[step]);
	}
	KUNIT_EXPECT_MEMEQ(test, rig_look(rig)->codes[0], "Hi ", 3);
	KUNIT_EXPECT_EQ(test, rig_store_bytes(rig, "brightness", "5", 1), -EINVAL);
}

static void only_fast_buses_are_refreshed_by_default(struct kunit *test)
{
	for (unsigned int is_slow = 0; is_slow < 2; is_slow++) {
		struct rig *rig = rig_wire(test, &(struct rig_spec){
			MODULE_OF(LCD, 16, 2), .gpios_sleep = is_slow,
		});

		KUNIT_ASSERT_TRUE(test, rig_add_device(rig));
		KUNIT_EXPECT_STREQ(test, rig_get(rig, "refresh_ms"), is_slow ? "0" : "60000");
		rig_remove(rig);
	}
}

static struct kunit_case hd44780_tests[] = {
	KUNIT_CASE_PARAM_ATTR(starts_and_recovers_from_any_state, bus_gen_params,
			      { .speed = KUNIT_SPEED_SLOW }),
	RIG_SLOW_CASE_PARAM(a_refresh_scans_wrongly_for_under_1_ms, bus_gen_params),
	KUNIT_CASE(starts_a_chip_that_did_not_reset_itself),
	KUNIT_CASE(a_vfd_has_four_steps),
	KUNIT_CASE(only_fast_buses_are_refreshed_by_default),
	{ }
};

static struct kunit_suite hd44780_suite = {
	.name = "linedisp-hd44780",
	.test_cases = hd44780_tests,
};

kunit_test_suite(hd44780_suite);
