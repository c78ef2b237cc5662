// SPDX-License-Identifier: GPL-2.0
/* The uPD16312 driver's display, on each chip of the family. */

#include <kunit/test.h>
#include <linux/spi/spi.h>

#include "../rig/rig.h"

/* The bytes are those of the panels' own published drivers. */
static const struct panel_case {
	const char *desc;
	void (*glass)(struct rig_glass *glass);
	const char *text;
	unsigned int grids;
	u8 ram[22];
} panel_cases[] = {
	{ "DVP630", rig_dvp630, "  689AH", 7,
	  { 0xf0, 0x43, 0xf1, 0x43, 0xf1, 0x51, 0xf1, 0x53, 0xe1, 0x53 } },
	{ "DV-500", rig_dv500, "0123456", 5, { 0xdf, 0x2e, 0x3c, 0x6d, 0x6b, 0x24, 0x77, 0x00 } },
	{ "six digits", rig_six_digits, "123456", 4,
	  { 0x48, 0x00, 0xd6, 0x00, 0x78, 0xda, 0xbe, 0xba } },
	{ "nine digits", rig_nine_digits, "012345678", 9,
	  { 0x3f, 0, 0x06, 0, 0x5b, 0, 0x4f, 0, 0x66, 0, 0x6d, 0, 0x7d, 0, 0x07, 0, 0x7f } },
	{ "nine digits' 9", rig_nine_digits, "9", 9, { 0x6f } },
};

KUNIT_ARRAY_PARAM_DESC(panel, panel_cases, desc);

static void real_panel_gets_its_bytes(struct kunit *test)
{
	const struct panel_case *c = test->param_value;
	struct rig *rig = rig_new(test, &(struct rig_spec){ "", &model_upd16312, c->glass });

	rig_echo(rig, c->text);
	KUNIT_EXPECT_MEMEQ(test, rig->chip->vfd.ram, c->ram, sizeof(c->ram));
	KUNIT_EXPECT_EQ(test, rig->chip->vfd.grids, c->grids);
	KUNIT_EXPECT_EQ(test, rig_look(rig)->pulse_width, 14);
}

/* The segment lines at each duty, from the fewest grids on, and the address of the last grid. */
static const struct member {
	const char *desc;
	const struct model_type *type;
	const char *duties;
	u8 first_duty;
	u8 segments[10];
	u8 last_grid_address;
} members[] = {
	{ "upd16312", &model_upd16312, "4 5 6 7 8 9 10 11", 4,
	  { 16, 16, 16, 15, 14, 13, 12, 11 }, 0x14 },
	{ "pt6311", &model_pt6311, "8 9 10 11 12 13 14 15 16", 8,
	  { 20, 19, 18, 17, 16, 15, 14, 13, 12 }, 0x2d },
	{ "pt6315", &model_pt6315, "4 5 6 7 8 9 10 11 12", 4,
	  { 24, 23, 22, 21, 20, 19, 18, 17, 16 }, 0x21 },
};

KUNIT_ARRAY_PARAM_DESC(member, members, desc);

static void every_duty(struct kunit *test)
{
	const struct member *m = test->param_value;
	struct rig *rig = rig_new(test, &(struct rig_spec){ .type = m->type });

	KUNIT_EXPECT_STREQ(test, rig_get(rig, "duty_available"), m->duties);
	for (unsigned int i = 0; m->segments[i]; i++) {
		unsigned int grids = m->first_duty + i;
		u32 frame[16] = { };

		frame[grids - 1] = ~0x02U;
		rig_set(rig, "duty", grids % 2 ? "%u" : "1/%u\n", grids);
		rig_set_frame(rig, frame, grids);
		KUNIT_EXPECT_EQ(test, rig->chip->vfd.grids, grids);
		KUNIT_EXPECT_EQ(test, rig_look(rig)->lit[grids - 1], BIT(m->segments[i]) - 3);
	}
	KUNIT_EXPECT_EQ(test, rig->chip->vfd.ram[m->last_grid_address], 0xfd);
}

static void only_duties_that_fit_the_glass(struct kunit *test)
{
	struct rig *rig = rig_new(test, &(struct rig_spec){ "", &model_upd16312, rig_dv500 });

	KUNIT_EXPECT_STREQ(test, rig_get(rig, "duty_available"), "5 6");
	KUNIT_EXPECT_EQ(test, rig_store_bytes(rig, "duty", "7", 1), -EINVAL);
	rig_echo(rig, "0123456");
	rig_set(rig, "duty", "6");
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "duty"), "6");
	RIG_EXPECT_LIT(rig, 0x2edf, 0x6d3c, 0x246b, 0x0077);
}

static void all_eight_pulse_widths(struct kunit *test)
{
	static const u8 widths[] = { 0, 1, 2, 4, 10, 11, 12, 13, 14 };
	const struct member *m = test->param_value;
	struct rig *rig = rig_new(test, &(struct rig_spec){ "", m->type, rig_plain_7x7 });

	KUNIT_EXPECT_STREQ(test, rig_get(rig, "dimming_available"), "1 2 4 10 11 12 13 14");
	for (unsigned int step = 0; step <= 8; step++) {
		rig_watch(rig);
		rig_set(rig, "brightness", "%u", step);
		KUNIT_EXPECT_EQ(test, rig_look(rig)->pulse_width, widths[step]);
		KUNIT_EXPECT_EQ(test, rig->chip->bytes, 2);
	}

	rig_set(rig, "dimming", "10/16\n");
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "brightness"), "4");
	rig_set(rig, "dimming", "2");
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "dimming"), "2");
	KUNIT_EXPECT_EQ(test, rig_store_bytes(rig, "dimming", "3", 1), -EINVAL);
}

static void four_digits(struct rig_glass *glass)
{
	rig_add_plain_digits(glass, 4, 7);
}

static const struct led_chip {
	const char *desc;
	const struct model_type *type;
	const char *duty, *segments;
} led_chips[] = {
	{ "tm1638", &model_tm1638, "8", "10" },
	{ "tm1637", &model_tm1637, "6", "8" },
};

KUNIT_ARRAY_PARAM_DESC(led_chip, led_chips, desc);

static void an_led_chip_has_one_duty_and_eight_widths(struct kunit *test)
{
	static const u8 widths[] = { 0, 1, 2, 4, 10, 11, 12, 13, 14 };
	const struct led_chip *c = test->param_value;
	struct rig *rig = rig_new(test, &(struct rig_spec){ "", c->type, four_digits });

	KUNIT_EXPECT_STREQ(test, rig_get(rig, "duty"), c->duty);
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "duty_available"), c->duty);
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "duty_segments"), c->segments);
	KUNIT_EXPECT_EQ(test, rig_store_bytes(rig, "duty", "4", 1), -EINVAL);

	for (unsigned int step = 0; step <= 8; step++) {
		rig_watch(rig);
		rig_set(rig, "brightness", "%u", step);
		KUNIT_EXPECT_EQ(test, rig_look(rig)->pulse_width, widths[step]);
		KUNIT_EXPECT_EQ(test, rig->chip->bytes, 1);
	}
}

static const struct rig_spec bus_cases[] = {
	{ "AD16312, asked for 50 MHz", &model_ad16312, rig_plain_7x7, .spi_hz = 50000000 },
	{ "a slow clock", &model_upd16312, rig_plain_7x7, .spi_hz = 100000 },
	{ "an inverted select", &model_upd16312, rig_plain_7x7, .spi_mode = SPI_CS_HIGH },
	{ "a TM1638 on a Pi 5", &model_tm1638, rig_plain_7x7, .spi_mode = SPI_MODE_3,
	  .stray_messages = MODEL_EVERY_MESSAGE },
	{ "a stray 0 before each message", &model_upd16312, rig_plain_7x7,
	  .stray_messages = MODEL_EVERY_MESSAGE },
	{ "a stray 1 before each message", &model_upd16312, rig_plain_7x7,
	  .stray_messages = MODEL_EVERY_MESSAGE, .stray_bits = U32_MAX },
};

KUNIT_ARRAY_PARAM_DESC(bus, bus_cases, desc);

static void works_on_this_bus(struct kunit *test)
{
	const struct rig_spec *spec = test->param_value;
	struct rig *rig = rig_new(test, spec);

	rig_echo(rig, "12");
	RIG_EXPECT_LIT(rig, 0x06, 0x5b);
	KUNIT_EXPECT_EQ(test, to_spi_device(rig->dev)->max_speed_hz,
			spec->spi_hz == 100000 ? 100000 : 1000000);
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "label"), spec->type->name);
}

static struct kunit_case upd16312_tests[] = {
	KUNIT_CASE_PARAM(real_panel_gets_its_bytes, panel_gen_params),
	KUNIT_CASE_PARAM(every_duty, member_gen_params),
	KUNIT_CASE(only_duties_that_fit_the_glass),
	KUNIT_CASE_PARAM(all_eight_pulse_widths, member_gen_params),
	KUNIT_CASE_PARAM(an_led_chip_has_one_duty_and_eight_widths, led_chip_gen_params),
	KUNIT_CASE_PARAM(works_on_this_bus, bus_gen_params),
	{ }
};

static struct kunit_suite upd16312_suite = {
	.name = "linedisp-upd16312",
	.test_cases = upd16312_tests,
};

kunit_test_suite(upd16312_suite);
