// SPDX-License-Identifier: GPL-2.0
/* Fields as they reach a chip. */

#include <kunit/test.h>
#include <linux/delay.h>

#include "../../rig/rig.h"

/* On plain digits the segments a to g are bits 0 to 6. */
enum { N1 = 0x06, N2 = 0x5b, N3 = 0x4f, N7 = 0x07 };

/* Four digits for the display's own text, of which two are a field, and three more beyond. */
static const struct rig_spec divided = {
	.type = &model_upd16312, .glass = rig_plain_7x7, .fields = { { 2, 2 }, { 4, 3 } },
	.properties = {
		PROPERTY_ENTRY_U32("display-width-chars", 4),
		PROPERTY_ENTRY_BOOL("retain-state-shutdown"),
	},
};

static void the_width_limits_the_displays_own_text(struct kunit *test)
{
	struct rig *rig = rig_new(test, &divided);

	rig_echo(rig, "1231231");
	RIG_EXPECT_LIT(rig, N1, N2, N3, N1);
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "num_chars"), "4");
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "shift_digits"), "4");

	rig_write(rig, rig_open_field(rig, 1), "777\n");
	RIG_EXPECT_LIT(rig, N1, N2, N3, N1, N7, N7, N7);
	KUNIT_EXPECT_STREQ(test, rig_cat(rig), "1231\n");
}

static void a_width_beyond_the_digits_limits_nothing(struct kunit *test)
{
	struct rig *rig = rig_new(test, &(struct rig_spec){
		.type = &model_upd16312, .glass = rig_plain_7x7,
		.properties = { PROPERTY_ENTRY_U32("display-width-chars", 8) },
	});

	KUNIT_EXPECT_STREQ(test, rig_get(rig, "num_chars"), "7");
}

static void a_tick_costs_what_it_does_on_the_display(struct kunit *test)
{
	struct rig *rig = rig_new(test, &divided);
	struct file *field = rig_open_field(rig, 1);

	rig_write(rig, field, "123\n");
	rig_watch(rig);
	rig_write(rig, field, "123\n");
	KUNIT_EXPECT_EQ(test, rig->chip->bytes, 0);
	rig_write(rig, field, "127\n");
	KUNIT_EXPECT_EQ(test, rig->chip->bytes, 4);
}

static void a_frame_is_written_as_the_displays_text_is(struct kunit *test)
{
	static const u32 words[7] = { 0x7f, 0x7f, 0x7f, 0x7f, 0x7f, 0x7f, 0x17f };
	struct rig *rig = rig_new(test, &divided);
	struct file *shared = rig_open_field(rig, 0);

	rig_write(rig, shared, "12\n");
	rig_set_frame(rig, words, 7);
	RIG_EXPECT_LIT(rig, 0x7f, 0x7f, 0x7f, 0x7f, 0x7f, 0x7f, 0x17f);
	rig_write(rig, rig_open_field(rig, 1), "77\n");
	RIG_EXPECT_LIT(rig, 0x7f, 0x7f, 0x7f, 0x7f, N7, N7, 0x100);
	rig_write(rig, shared, "13\n");
	RIG_EXPECT_LIT(rig, 0, 0, N1, N3, N7, N7);
}

static void a_cover_or_a_command_leaves_a_field_to_the_frame(struct kunit *test)
{
	static const u32 words[7] = { 1, 1, 1, 1, 1, 1, 1 };
	struct rig *rig = rig_new(test, &divided);
	struct file *beyond = rig_open_field(rig, 1);

	rig_set_frame(rig, words, 7);
	rig_write(rig, beyond, "\033[L+\n");
	RIG_EXPECT_LIT(rig, 1, 1, 1, 1, 1, 1, 1);
	rig_write(rig, beyond, COVER "7\n");
	RIG_EXPECT_LIT(rig, 1, 1, 1, 1, N7);
	rig_write(rig, beyond, "\033[?1049l");
	RIG_EXPECT_LIT(rig, 1, 1, 1, 1, 1, 1, 1);
	rig_write(rig, rig_open_field(rig, 1), "\n");
	RIG_EXPECT_LIT(rig, 1, 1, 1, 1);
}

static void a_halt_shows_the_fields_steady_and_uncovered(struct kunit *test)
{
	struct rig *rig = rig_new(test, &divided);

	rig_write(rig, rig_open_field(rig, 0), "12\n");
	rig_write(rig, rig_open_field(rig, 0), COVER "77");
	rig_write(rig, rig_open_field(rig, 1), "1237\033[LL");
	rig_shut_down(rig);
	RIG_EXPECT_LIT(rig, 0, 0, N1, N2, N1, N2, N3);
}

static void the_light_is_the_displays(struct kunit *test)
{
	struct rig *rig = rig_new(test, &divided);
	struct file *field = rig_open_field(rig, 1);

	rig_echo(rig, "1");
	rig_write(rig, field, "7\033[L-");
	KUNIT_EXPECT_TRUE(test, rig_is_dark(rig));
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "brightness"), "0");
	rig_set(rig, "brightness", "1");
	RIG_EXPECT_LIT(rig, N1, 0, 0, 0, N7);
}

static void an_open_field_outlives_its_display(struct kunit *test)
{
	struct rig *rig = rig_new(test, &divided);
	struct file *written = rig_open_field(rig, 0), *fresh = rig_open_field(rig, 1);
	char byte;

	rig_write(rig, written, "1" COVER "2\342");
	rig_unbind(rig);
	KUNIT_ASSERT_EQ(test, rig_bind(rig), 0);
	KUNIT_EXPECT_EQ(test, rig_write_bytes(written, "3", 1), -ENODEV);
	KUNIT_EXPECT_EQ(test, rig_write_bytes(fresh, "3", 1), -ENODEV);
	KUNIT_EXPECT_EQ(test, rig_read_bytes(fresh, &byte, 1), -ENODEV);
}

static void the_rows_of_an_lcd_share_its_glyphs_and_cursor(struct kunit *test)
{
	struct rig *rig = rig_new(test, &(struct rig_spec){ .type = &model_nju6427 });
	struct file *row2 = rig_open_field(rig, 1);

	rig_write(rig, rig_open_field(rig, 2), "\033[LG11f;c\n");
	rig_write(rig, row2, "b\001\033[LC");
	KUNIT_EXPECT_STREQ(test, rig_cat(rig), "\nb\001\nc\n");
	KUNIT_EXPECT_EQ(test, rig_look(rig)->dots[1][1][0], 0x1f);
	KUNIT_EXPECT_TRUE(test, rig->chip->lcd.cursor);
	KUNIT_EXPECT_EQ(test, rig->chip->lcd.address, 0x0e);

	rig_write(rig, rig_open_field(rig, 0), COVER);
	KUNIT_EXPECT_TRUE(test, rig->chip->lcd.cursor);
	rig_write(rig, rig_open_field(rig, 1), COVER);
	KUNIT_EXPECT_FALSE(test, rig->chip->lcd.cursor);
}

static void a_cover_hides_the_cursor_only_in_its_own_cells(struct kunit *test)
{
	struct rig *rig = rig_new(test, &(struct rig_spec){ .type = &model_nju6427 });
	struct file *text = rig_open(rig, 0);

	rig_write(rig, text, "\033[LC");
	for (unsigned int covered = 0; covered < 3; covered++) {
		struct file *notice = rig_open_field(rig, covered);

		rig_write(rig, notice, COVER);
		for (unsigned int cell = 0; cell < 30; cell++) {
			char move[16];

			snprintf(move, sizeof(move), "\033[%u;%uH", cell / 10 + 1, cell % 10 + 1);
			rig_write(rig, text, move);
			KUNIT_EXPECT_EQ_MSG(test, rig->chip->lcd.cursor, cell / 10 != covered,
					    "cell %u, with row %u covered", cell, covered);
		}
		rig_close(rig, notice);
	}
}

static void a_blinking_blank_covers_a_frame(struct kunit *test)
{
	static const u32 words[7] = { 1, 1, 1, 1, 1, 1, 1 };
	struct rig *rig = rig_new(test, &(struct rig_spec){
		"", &model_upd16312, rig_plain_7x7, .fields = { { 0, 2 } },
	});

	rig_set_frame(rig, words, 7);
	rig_write(rig, rig_open_field(rig, 0), COVER BLINK " ");
	RIG_EXPECT_LIT(rig, 0, 0, 1, 1, 1, 1, 1);
	msleep(600);
	RIG_EXPECT_LIT(rig, 0, 0, 1, 1, 1, 1, 1);
}

/* On the DV-500, "11:11" is 1224 24a4. */
static void a_field_has_the_marks_of_its_own_digits(struct kunit *test)
{
	static const u32 second_grid[5] = { 0, 0xffff };
	struct rig *rig = rig_new(test, &(struct rig_spec){
		.type = &model_upd16312, .glass = rig_dv500, .fields = { { 3, 4 } },
	});

	rig_write(rig, rig_open_field(rig, 0), "11:11\n");
	RIG_EXPECT_LIT(rig, 0x1224, 0x24a4);

	/* The blank before a shorter time hides a frame as its digits do. */
	rig_set_frame(rig, second_grid, 5);
	rig_write(rig, rig_open_field(rig, 0), COVER "1:11\n");
	RIG_EXPECT_LIT(rig, 0x1224, 0x80a4);
}

static struct kunit_case fields_tests[] = {
	KUNIT_CASE(the_width_limits_the_displays_own_text),
	KUNIT_CASE(a_width_beyond_the_digits_limits_nothing),
	KUNIT_CASE(a_tick_costs_what_it_does_on_the_display),
	KUNIT_CASE(a_frame_is_written_as_the_displays_text_is),
	KUNIT_CASE(a_cover_or_a_command_leaves_a_field_to_the_frame),
	KUNIT_CASE(a_halt_shows_the_fields_steady_and_uncovered),
	KUNIT_CASE(the_light_is_the_displays),
	KUNIT_CASE(an_open_field_outlives_its_display),
	KUNIT_CASE(the_rows_of_an_lcd_share_its_glyphs_and_cursor),
	KUNIT_CASE(a_cover_hides_the_cursor_only_in_its_own_cells),
	KUNIT_CASE_SLOW(a_blinking_blank_covers_a_frame),
	KUNIT_CASE(a_field_has_the_marks_of_its_own_digits),
	{ }
};

static struct kunit_suite fields_suite = {
	.name = "linedisp-device-fields",
	.test_cases = fields_tests,
};

kunit_test_suite(fields_suite);
