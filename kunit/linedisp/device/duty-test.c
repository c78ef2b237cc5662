// SPDX-License-Identifier: GPL-2.0
/* Digits that follow the duty, as those of the plain wirings do. */

#include <kunit/test.h>
#include <linux/fs.h>

#include "../../rig/rig.h"

#define NUM_GRIDS(count)	.properties = { PROPERTY_ENTRY_U32("num-grids", count) }

static void eleven_digits(struct rig_glass *glass)
{
	rig_add_plain_digits(glass, 11, 8);
	glass->follows_duty = true;
}

static void twelve_digits(struct rig_glass *glass)
{
	rig_add_plain_digits(glass, 12, 7);
	glass->follows_duty = true;
}

static void sixteen_digits(struct rig_glass *glass)
{
	rig_add_plain_digits(glass, 16, 7);
	glass->follows_duty = true;
}

static void with_an_icon_on_grid_six(struct rig_glass *glass)
{
	eleven_digits(glass);
	rig_add_icon(glass, 6, 9);
}

static struct rig *new_upd16312(struct kunit *test)
{
	return rig_new(test, &(struct rig_spec){ "", &model_upd16312, eleven_digits });
}

static void expect_refusal(struct rig *rig, const char *duty)
{
	KUNIT_EXPECT_EQ_MSG(rig->test, rig_store_bytes(rig, "duty", duty, strlen(duty)), -EINVAL,
			    "duty %s", duty);
}

/* The duties are those of each datasheet. */
static const struct chip_case {
	const char *desc;
	struct rig_spec spec;
	const char *duties;
	unsigned int most;
} chips[] = {
	{ "uPD16312", { "", &model_upd16312, eleven_digits }, "4 5 6 7 8 9 10 11", 11 },
	{ "PT6311", { "", &model_pt6311, sixteen_digits }, "8 9 10 11 12 13 14 15 16", 16 },
	{ "PT6315", { "", &model_pt6315, twelve_digits }, "4 5 6 7 8 9 10 11 12", 12 },
	{ "NJU3427", { "", &model_nju3427, sixteen_digits, NUM_GRIDS(16) }, "8 12 16", 16 },
};

KUNIT_ARRAY_PARAM_DESC(chip, chips, desc);

static void digits_drop_out_and_come_back(struct kunit *test)
{
	const struct chip_case *c = test->param_value;
	struct rig *rig = rig_new(test, &c->spec);
	char most[4];

	snprintf(most, sizeof(most), "%u", c->most);
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "duty_available"), c->duties);
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "duty"), most);
	rig_echo(rig, "0123456789");

	rig_set(rig, "duty", "1/8");
	KUNIT_EXPECT_EQ(test, rig->chip->vfd.grids, 8);
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "num_chars"), "8");
	KUNIT_EXPECT_STREQ(test, rig_cat(rig), "01234567\n");
	rig_set(rig, "shift", "2");
	RIG_EXPECT_LIT(rig, 0x5b, 0x4f, 0x66, 0x6d, 0x7d, 0x07, 0x7f, 0x6f);

	rig_set(rig, "duty", most);
	KUNIT_EXPECT_EQ(test, rig->chip->vfd.grids, c->most);
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "num_chars"), most);
	RIG_EXPECT_LIT(rig, 0x3f, 0x06, 0x5b, 0x4f, 0x66, 0x6d, 0x7d, 0x07, 0x7f, 0x6f);
}

static void a_low_duty_at_probe_can_be_raised(struct kunit *test)
{
	struct rig_spec spec = { "", &model_upd16312, eleven_digits, NUM_GRIDS(4) };
	struct rig *rig = rig_new(test, &spec);
	struct file *reader = rig_open(rig, 0);
	char text[64] = "";

	KUNIT_EXPECT_STREQ(test, rig_get(rig, "num_chars"), "4");
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "marks"), ". . . .");
	rig_set(rig, "duty", "11");
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "marks"), ". . . . . . . . . . .");

	/* This is more than four cells can hold, through a file that was opened for four. */
	rig_echo(rig, "漢.漢.漢.漢.漢.漢.漢.漢.漢.漢.漢.");
	KUNIT_EXPECT_EQ(test, rig_read_bytes(reader, text, sizeof(text)), 45);
}

static void shift_digits_keeps_what_was_asked_for(struct kunit *test)
{
	struct rig *rig = new_upd16312(test);

	rig_set(rig, "duty", "6");
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "shift_digits"), "6");
	rig_set(rig, "shift_digits", "6");
	rig_set(rig, "duty", "11");
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "shift_digits"), "11");

	rig_set(rig, "shift_digits", "7");
	rig_set(rig, "duty", "5");
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "shift_digits"), "5");
	rig_set(rig, "duty", "9");
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "shift_digits"), "7");
}

static void a_cover_and_a_cursor_follow(struct kunit *test)
{
	struct rig *rig = new_upd16312(test);
	struct file *file = rig_open(rig, 0);

	rig_write(rig, file, COVER "\033[H1");
	rig_set(rig, "duty", "4");
	rig_write(rig, file, ".234567");
	RIG_EXPECT_LIT(rig, 0x86, 0x5b, 0x4f, 0x66);
	rig_set(rig, "duty", "7");
	KUNIT_EXPECT_STREQ(test, rig_cat(rig), "1.234567\n");
}

static void the_width_in_the_firmware_stays_a_limit(struct kunit *test)
{
	struct rig *rig = rig_new(test, &(struct rig_spec){
		"", &model_upd16312, eleven_digits,
		.properties = { PROPERTY_ENTRY_U32("display-width-chars", 6) },
	});

	rig_set(rig, "duty", "4");
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "num_chars"), "4");
	rig_set(rig, "duty", "11");
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "num_chars"), "6");
}

static void icons_and_fields_must_still_fit(struct kunit *test)
{
	struct rig_spec spec = { "", &model_upd16312, with_an_icon_on_grid_six };
	struct rig *rig = rig_new(test, &spec);

	KUNIT_EXPECT_STREQ(test, rig_get(rig, "duty_available"), "6 7 8 9 10 11");
	expect_refusal(rig, "5");
	rig_remove(rig);

	spec.glass = eleven_digits;
	spec.fields[0][0] = 5;
	spec.fields[0][1] = 4;
	rig = rig_new(test, &spec);
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "duty_available"), "9 10 11");
	rig_remove(rig);

	spec.properties[0] = PROPERTY_ENTRY_U32("num-grids", 8);
	KUNIT_EXPECT_FALSE(test, rig_add_device(rig_wire(test, &spec)));
}

static void a_digit_that_no_duty_drives_is_refused(struct kunit *test)
{
	struct rig_spec spec = { "", &model_upd16312, twelve_digits, NUM_GRIDS(8) };

	KUNIT_EXPECT_FALSE(test, rig_add_device(rig_wire(test, &spec)));
}

static void the_nju3427_keeps_its_pins(struct kunit *test)
{
	struct rig_spec spec = { "", &model_nju3427, sixteen_digits, NUM_GRIDS(8) };
	struct rig *rig = rig_new(test, &spec);

	expect_refusal(rig, "4");
	rig_remove(rig);

	spec.properties[0] = PROPERTY_ENTRY_U32("num-grids", 4);
	rig = rig_new(test, &spec);
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "num_chars"), "4");
	expect_refusal(rig, "8");
}

static struct kunit_case duty_tests[] = {
	KUNIT_CASE_PARAM(digits_drop_out_and_come_back, chip_gen_params),
	KUNIT_CASE(a_low_duty_at_probe_can_be_raised),
	KUNIT_CASE(shift_digits_keeps_what_was_asked_for),
	KUNIT_CASE(a_cover_and_a_cursor_follow),
	KUNIT_CASE(the_width_in_the_firmware_stays_a_limit),
	KUNIT_CASE(icons_and_fields_must_still_fit),
	KUNIT_CASE(a_digit_that_no_duty_drives_is_refused),
	KUNIT_CASE(the_nju3427_keeps_its_pins),
	{ }
};

static struct kunit_suite duty_suite = {
	.name = "linedisp-device-duty",
	.test_cases = duty_tests,
};

kunit_test_suite(duty_suite);
