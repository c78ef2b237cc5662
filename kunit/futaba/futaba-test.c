// SPDX-License-Identifier: GPL-2.0
/* The driver of Futaba's tubes. */

#include <kunit/test.h>
#include <linux/delay.h>
#include <linux/nls.h>
#include <linux/spi/spi.h>

#include "../../drivers/linedisp.h"
#include "../rig/rig.h"

#define EIGHT	(&model_futaba8)
#define SIXTEEN	(&model_futaba16)

/* A cell that shows a glyph is a '@'. */
static void expect_row(struct rig *rig, const char *expected)
{
	const struct model_picture *picture = rig_look(rig);
	char row[17] = "";

	for (unsigned int i = 0; i < picture->rows * rig->spec.type->cells; i++)
		row[i] = picture->codes[0][i] ?: '@';
	KUNIT_EXPECT_STREQ(rig->test, row, expected);
}

/* The top row highest. */
static u64 dots_at(struct rig *rig, unsigned int cell)
{
	u64 dots = 0;

	for (unsigned int y = 0; y < 7; y++)
		dots = dots << 8 | rig_look(rig)->dots[0][cell][y];

	return dots;
}

static void expect_sent(struct rig *rig, const char *bytes, size_t count)
{
	KUNIT_EXPECT_EQ(rig->test, rig->chip->bytes, count);
	KUNIT_EXPECT_MEMEQ(rig->test, rig->chip->log, bytes, count);
	rig_watch(rig);
}

#define EXPECT_SENT(rig, bytes)	expect_sent(rig, bytes, sizeof(bytes) - 1)

static void the_tree_cannot_spoil_the_bus(struct kunit *test)
{
	struct rig *rig = rig_new(test, &(struct rig_spec){
		.type = EIGHT, .spi_hz = 8000000, .spi_mode = SPI_MODE_3 | SPI_CS_HIGH,
		.stray_messages = MODEL_EVERY_MESSAGE, .stray_bits = MODEL_MIXED_BITS,
	});

	rig_echo(rig, "a\\b~c}12");
	expect_row(rig, "a\\b~c}12");
	KUNIT_EXPECT_EQ(test, to_spi_device(rig->dev)->mode, SPI_MODE_0 | SPI_CS_HIGH);
}

/* The model powers up in another state each time. The banner must be the only thing to light. */
static void starts_from_any_state(struct kunit *test)
{
	struct rig *rig = rig_new(test, &(struct rig_spec){
		.type = SIXTEEN, .properties = { PROPERTY_ENTRY_STRING("default-message", "Hi") },
	});

	for (unsigned int i = 0; i < 12; i++) {
		bool was_dark;

		rig_unbind(rig);
		rig_brown_out(rig);
		rig->chip->upset = false;
		was_dark = rig_is_dark(rig);
		rig_watch(rig);
		KUNIT_ASSERT_EQ(test, rig_bind(rig), 0);
		expect_row(rig, "Hi              ");
		KUNIT_EXPECT_EQ(test, rig_look(rig)->underlines, 0);
		KUNIT_EXPECT_EQ(test, rig->chip->changes, was_dark ? 1 : 2);
	}
}

static void only_changes_are_sent(struct kunit *test)
{
	struct rig *rig = rig_new(test, &(struct rig_spec){ .type = EIGHT });

	rig_echo(rig, "12:34:56");
	rig_watch(rig);
	rig_echo(rig, "12:34:56");
	KUNIT_EXPECT_EQ(test, rig->chip->bytes, 0);
	rig_echo(rig, "12:34:57");
	EXPECT_SENT(rig, "\x27\x37");
	rig_echo(rig, "GHIJKLMN");
	EXPECT_SENT(rig, "\x20GHIJKLMN");

	rig_echo(rig, "GHIJKLM▀");
	EXPECT_SENT(rig, "\x40\x07\x07\x07\x07\x07\x27\x00");
	rig_echo(rig, "GHIJKLMN");
	rig_echo(rig, "▀HIJKLMN");
	EXPECT_SENT(rig, "\x27N\x20\x00");
}

static void brightness_0_stands_the_tube_by(struct kunit *test)
{
	struct rig *rig = rig_new(test, &(struct rig_spec){ .type = EIGHT });

	KUNIT_EXPECT_STREQ(test, rig_get(rig, "max_brightness"), "240");
	KUNIT_EXPECT_EQ(test, rig_look(rig)->dimming, 240);
	KUNIT_EXPECT_EQ(test, rig_store_bytes(rig, "brightness", "241", 3), -EINVAL);
	rig_watch(rig);
	rig_set(rig, "brightness", "3");
	EXPECT_SENT(rig, "\xe4\x03");

	rig_set(rig, "brightness", "0");
	rig_echo(rig, "21°C");
	KUNIT_EXPECT_TRUE(test, rig->chip->tube.stands_by);
	EXPECT_SENT(rig, "\xea\xed");

	rig_set(rig, "brightness", "239");
	expect_row(rig, "21\357C    ");
	KUNIT_EXPECT_EQ(test, rig_look(rig)->dimming, 239);
	KUNIT_EXPECT_EQ(test, rig->chip->changes, 1);
}

static void the_underline_is_the_cursor(struct kunit *test)
{
	struct rig *rig = rig_new(test, &(struct rig_spec){ .type = SIXTEEN });

	rig_echo(rig, "\f\033[LCabc");
	KUNIT_EXPECT_EQ(test, rig_look(rig)->underlines, BIT(3));
	rig_echo(rig, "\f\033[Lc\033[LB0123456789abcde");
	KUNIT_EXPECT_EQ(test, rig_look(rig)->underlines, BIT(15));
	rig_echo(rig, "\033[Lb");
	KUNIT_EXPECT_EQ(test, rig_look(rig)->underlines, 0);
}

static void glyphs_fit_seven_rows(struct kunit *test)
{
	struct rig *rig = rig_new(test, &(struct rig_spec){ .type = SIXTEEN });

	/* An F, which shows any mirroring. Its eighth row has nowhere to go. */
	rig_echo(rig, "\033[LG11f10101e1010101f;\f\1▁▇▐▀▄▏");
	KUNIT_EXPECT_EQ(test, dots_at(rig, 0), 0x1f10101e101010);
	KUNIT_EXPECT_EQ(test, dots_at(rig, 1), 0x0000000000001f);
	KUNIT_EXPECT_EQ(test, dots_at(rig, 2), 0x001f1f1f1f1f1f);
	KUNIT_EXPECT_EQ(test, dots_at(rig, 3), 0x03030303030303);
	KUNIT_EXPECT_EQ(test, dots_at(rig, 4) ^ dots_at(rig, 5), 0x1f1f1f1f1f1f1f);
	KUNIT_EXPECT_EQ(test, dots_at(rig, 6), 0x10101010101010);
}

static void signs_differ_in_seven_rows(struct kunit *test)
{
	static const wchar_t chars[] =
		L"←↑→↓↖↗↘↙▶◀⏩⏪⏭⏮⏯⏸⏹⏺⏏♪♥✓⚠";
	struct rig *rig = rig_new(test, &(struct rig_spec){ .type = SIXTEEN });
	u64 dots[ARRAY_SIZE(chars)];

	for (unsigned int i = 0; chars[i]; i++) {
		char text[4] = "";

		utf32_to_utf8(chars[i], text, 3);
		rig_echo(rig, text);
		dots[i] = dots_at(rig, 0);
		KUNIT_EXPECT_NE_MSG(test, dots[i], 0, "%s", text);
		for (unsigned int j = 0; j < i; j++)
			KUNIT_EXPECT_NE_MSG(test, dots[i], dots[j], "%s", text);
	}
}

static void a_slot_leaves_view_before_it_is_redrawn(struct kunit *test)
{
	struct rig *rig = rig_new(test, &(struct rig_spec){ .type = SIXTEEN });

	rig_echo(rig, "āăąćčďēěę");
	expect_row(rig, "@@@@@@@@e       ");
	rig_watch(rig);
	rig_echo(rig, "▀ăąćčďēěę");
	EXPECT_SENT(rig, "\x20 \x40\x07\x07\x07\x07\x07\x20\x00");
}

static void a_refresh_that_fails_is_not_seen(struct kunit *test)
{
	struct rig *rig = rig_new(test, &(struct rig_spec){ .type = EIGHT });

	rig_echo(rig, "21ś ↘");
	/* Five bytes of settings, two glyphs, the row and the light. */
	for (unsigned int i = 0; i < 5 + 2 * 6 + 9 + 1; i++) {
		rig_watch(rig);
		rig_fail_transfers(rig, i, 1);
		linedisp_request_refresh(rig->ld);
		msleep(50);
		KUNIT_EXPECT_EQ_MSG(test, rig->chip->changes, 0, "transfer %u", i);
	}
	rig_fail_transfers(rig, 0, 0);
}

static void the_reset_line_darkens_a_tube_whose_bus_is_down(struct kunit *test)
{
	struct rig *rig = rig_new(test, &(struct rig_spec){ .type = EIGHT, .reset = true });

	KUNIT_EXPECT_FALSE(test, rig_is_dark(rig));
	rig_fail_transfers(rig, 0, UINT_MAX);
	rig_suspend(rig);
	KUNIT_EXPECT_TRUE(test, rig_is_dark(rig));

	rig_fail_transfers(rig, 0, 0);
	KUNIT_EXPECT_EQ(test, rig_resume(rig), 0);
	KUNIT_EXPECT_FALSE(test, rig_is_dark(rig));
}

/* Twelve glyphs pass eight slots. Bars are used since their dots follow from their names. */
static void each_cell_is_right_while_glyphs_scroll_by(struct kunit *test)
{
	static const u64 bars[] = {
		0x0000000000001f, 0x00000000001f1f, 0x000000001f1f1f, 0x0000001f1f1f1f,
		0x00001f1f1f1f1f, 0x001f1f1f1f1f1f, 0x03030303030303, 0x1e1e1e1e1e1e1e,
		0x1c1c1c1c1c1c1c, 0x18181818181818, 0x10101010101010, 0x1f1f1f00000000,
	};
	struct rig *rig = rig_new(test, &(struct rig_spec){
		.type = SIXTEEN, .properties = { PROPERTY_ENTRY_U32("display-width-chars", 8) },
	});

	rig_set(rig, "scroll_step_ms", "0");
	rig_echo(rig, "▁▂▃▄▆▇▐▊▋▍▏▀");
	for (unsigned int step = 0; step < 10; step++) {
		unsigned int shift = step * 3 % 5;

		rig_set(rig, "shift", "%u", shift);
		for (unsigned int cell = 0; cell < 8; cell++)
			KUNIT_EXPECT_EQ(test, dots_at(rig, cell), bars[shift + cell]);
	}
}

static void cells_beyond_the_width_are_blank(struct kunit *test)
{
	struct rig *rig = rig_new(test, &(struct rig_spec){
		.type = SIXTEEN, .properties = { PROPERTY_ENTRY_U32("display-width-chars", 4) },
	});

	rig_set(rig, "scroll_step_ms", "0");
	rig_echo(rig, "21°C outside");
	expect_row(rig, "21\260C            ");
}

static void a_blink_does_not_hand_its_slots_to_others(struct kunit *test)
{
	struct rig *rig = rig_new(test, &(struct rig_spec){ .type = SIXTEEN });
	unsigned int dark = 0;

	rig_echo(rig, "\033[5māăąć\033[mčďēěęė");
	for (unsigned int i = 0; i < 12; i++) {
		bool is_dark = rig_look(rig)->codes[0][0] == ' ';

		dark += is_dark;
		KUNIT_EXPECT_MEMEQ(test, &rig_look(rig)->codes[0][4], "\0\0\0\0ee", 6);
		msleep(130);
	}
	KUNIT_EXPECT_TRUE(test, dark > 0 && dark < 12);
}

static void fields_and_covers_share_the_slots(struct kunit *test)
{
	struct rig *rig = rig_new(test, &(struct rig_spec){
		.type = SIXTEEN, .fields = { { 0, 8 }, { 10, 6 } },
	});
	struct file *cover = rig_open_field(rig, 0);

	rig_write(rig, rig_open_field(rig, 0), "▀ăąćčďēě\n");
	rig_write(rig, rig_open_field(rig, 1), "\033[LCęė");
	expect_row(rig, "@@@@@@@@  ee    ");
	KUNIT_EXPECT_EQ(test, rig_look(rig)->underlines, BIT(12));

	rig_write(rig, cover, COVER "▁");
	expect_row(rig, "@         @@    ");
	KUNIT_EXPECT_EQ(test, dots_at(rig, 0), 0x0000000000001f);

	rig_close(rig, cover);
	expect_row(rig, "@@@@@@@@  ee    ");
	KUNIT_EXPECT_EQ(test, dots_at(rig, 0), 0x1f1f1f00000000);
}

static struct kunit_case futaba_tests[] = {
	KUNIT_CASE(the_tree_cannot_spoil_the_bus),
	KUNIT_CASE(starts_from_any_state),
	KUNIT_CASE(only_changes_are_sent),
	KUNIT_CASE(brightness_0_stands_the_tube_by),
	KUNIT_CASE(the_underline_is_the_cursor),
	KUNIT_CASE(glyphs_fit_seven_rows),
	KUNIT_CASE(signs_differ_in_seven_rows),
	KUNIT_CASE(a_slot_leaves_view_before_it_is_redrawn),
	KUNIT_CASE_SLOW(a_refresh_that_fails_is_not_seen),
	KUNIT_CASE(the_reset_line_darkens_a_tube_whose_bus_is_down),
	KUNIT_CASE(each_cell_is_right_while_glyphs_scroll_by),
	KUNIT_CASE(cells_beyond_the_width_are_blank),
	KUNIT_CASE_SLOW(a_blink_does_not_hand_its_slots_to_others),
	KUNIT_CASE(fields_and_covers_share_the_slots),
	{ }
};

static struct kunit_suite futaba_suite = {
	.name = "linedisp-futaba",
	.test_cases = futaba_tests,
};

kunit_test_suite(futaba_suite);
