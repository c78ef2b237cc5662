// SPDX-License-Identifier: GPL-2.0
/* The NJU6427 driver. */

#include <kunit/test.h>
#include <linux/delay.h>
#include <linux/nls.h>

#include "../rig/rig.h"

#define LCD		(&model_nju6427)
#define BUSY_FLAG	PROPERTY_ENTRY_BOOL("njr,read-busy-flag")
#define KITCHEN		"Küche\n21.5°C\nok\n"

static struct rig *new_lcd(struct kunit *test)
{
	return rig_new(test, &(struct rig_spec){ .type = LCD });
}

/* Rows are parted by '|', and a cell from CG RAM is a '@'. */
static void expect_rows(struct rig *rig, const char *expected)
{
	const struct model_picture *picture = rig_look(rig);
	char rows[3 * 11 + 1] = "", *end = rows;

	for (unsigned int row = 0; row < picture->rows; row++) {
		for (unsigned int col = 0; col < 10; col++)
			*end++ = picture->codes[row][col] ?: '@';
		while (end > rows && end[-1] == ' ')
			end--;
		*end++ = '|';
		*end = '\0';
	}
	KUNIT_EXPECT_STREQ(rig->test, rows, expected);
}

static u64 dots_at(struct rig *rig, unsigned int row, unsigned int col)
{
	const u8 *rows = rig_look(rig)->dots[row][col];
	u64 dots = 0;

	for (unsigned int y = 0; y < 8; y++)
		dots = dots << 8 | rows[y];

	return dots;
}

static const struct rig_spec buses[] = {
	{ "4 bits", LCD },
	{ "4 bits, the rest pulled up", LCD, .panel.db_unwired_level = 0x0f, .rw = true },
	{ "8 bits", LCD, .eight_bits = true },
	{ "4 bits on an expander", LCD, .gpios_sleep = true },
	{ "4 bits and the busy flag", LCD, .properties = { BUSY_FLAG }, .rw = true },
	{ "8 bits and the busy flag", LCD, .properties = { BUSY_FLAG }, .rw = true,
	  .eight_bits = true },
	{ "a slow part", LCD, .panel.oscillator_hz = 100000,
	  .properties = { PROPERTY_ENTRY_U32("clock-frequency", 100000) } },
	{ "the fastest oscillator", LCD, .panel.oscillator_hz = 350000,
	  .properties = { PROPERTY_ENTRY_U32("clock-frequency", 350000) } },
};

KUNIT_ARRAY_PARAM_DESC(bus, buses, desc);

static void shows_three_rows(struct kunit *test)
{
	struct rig *rig = rig_new(test, test->param_value);
	bool reads = device_property_present(rig->dev, "njr,read-busy-flag");

	rig_echo(rig, KITCHEN);
	expect_rows(rig, "K@che|21.5@C|ok|");
	KUNIT_EXPECT_EQ(test, dots_at(rig, 0, 1), 0x0a00111111130d00);
	KUNIT_EXPECT_EQ(test, dots_at(rig, 1, 4), 0x0c12120c00000000);
	KUNIT_EXPECT_STREQ(test, rig_cat(rig), KITCHEN);
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "duty"), "32");

	KUNIT_EXPECT_EQ(test, rig->chip->lcd.clears, 1);
	KUNIT_EXPECT_EQ(test, rig->board->ever_released != 0, reads);
	KUNIT_EXPECT_EQ(test, test_bit(RIG_RW, &rig->board->ever_high), reads);
}

static void starts_and_recovers_from_any_state(struct kunit *test)
{
	struct rig *rig = rig_new(test, test->param_value);
	struct model_picture wanted;

	rig_echo(rig, KITCHEN);
	wanted = *rig_look(rig);

	for (unsigned int state = 0; state < RIG_WRONG_LCD_STATES; state++) {
		rig_derange_lcd(rig, state);
		rig_refresh_once(rig);
		KUNIT_EXPECT_MEMEQ_MSG(test, rig_look(rig), &wanted, sizeof(wanted), "%u", state);

		rig_unbind(rig);
		rig_derange_lcd(rig, state);
		KUNIT_ASSERT_EQ(test, rig_bind(rig), 0);
		rig_echo(rig, KITCHEN);
		KUNIT_EXPECT_MEMEQ_MSG(test, rig_look(rig), &wanted, sizeof(wanted), "%u", state);
	}
}

static void a_refresh_is_out_of_two_rows_within_1_ms(struct kunit *test)
{
	struct rig *rig = new_lcd(test);
	struct model_lcd *lcd = &rig->chip->lcd;

	if (!rig_clock_is_counted())
		kunit_skip(test, "it has an upper limit on time");

	rig_echo(rig, "é\033[LC");
	rig_watch(rig);
	rig_refresh_once(rig);
	KUNIT_EXPECT_LT(test, lcd->scan_last_changed_at - lcd->scan_first_changed_at, 1000000);
	KUNIT_EXPECT_TRUE(test, lcd->more_lines && lcd->cursor);
}

static void two_narrow_rows(struct kunit *test)
{
	struct rig *rig = rig_new(test, &(struct rig_spec){ .type = LCD, .properties = {
		PROPERTY_ENTRY_U32("display-height-chars", 2),
		PROPERTY_ENTRY_U32("display-width-chars", 8),
	} });

	rig_echo(rig, "one\ntwo\n0123456789");
	expect_rows(rig, "two|01234567|");
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "duty_available"), "16");
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "num_rows"), "2");
}

static void a_dead_chip_is_an_error(struct kunit *test)
{
	struct rig *rig = rig_wire(test, &buses[4]);

	rig->chip->upset = true;
	model_power_logic(rig->chip, 0, false);
	rig->socket->db_floats_high = true;
	KUNIT_ASSERT_FALSE(test, rig_add_device(rig));
	KUNIT_EXPECT_EQ(test, rig_bind(rig), -ETIMEDOUT);
	rig->socket->db_floats_high = false;
	KUNIT_EXPECT_EQ(test, rig_bind(rig), -ENXIO);
}

static void a_dead_chip_leaves_the_backlight_off(struct kunit *test)
{
	struct rig *rig = rig_new(test, &(struct rig_spec){
		.type = LCD, .properties = { BUSY_FLAG }, .rw = true, .backlight = true,
	});

	rig->chip->upset = true;
	model_power_logic(rig->chip, 0, false);
	KUNIT_ASSERT_EQ(test, rig_write_bytes(rig_open(rig, 0), "\033[LI", 4), -ENXIO);
	rig_unbind(rig);
	KUNIT_EXPECT_FALSE(test, test_bit(RIG_BACKLIGHT, &rig->board->levels));
}

static void the_backlight_is_the_brightness(struct kunit *test)
{
	struct rig *rig = rig_new(test, &(struct rig_spec){ .type = LCD, .backlight = true });

	rig_echo(rig, "A");
	KUNIT_EXPECT_TRUE(test, test_bit(RIG_BACKLIGHT, &rig->board->levels));
	rig_set(rig, "brightness", "0");
	KUNIT_EXPECT_FALSE(test, test_bit(RIG_BACKLIGHT, &rig->board->levels));
	expect_rows(rig, "A|||");

	rig_echo(rig, "\033[L+\033[Ld");
	KUNIT_EXPECT_TRUE(test, test_bit(RIG_BACKLIGHT, &rig->board->levels));
	expect_rows(rig, "");
	rig_unbind(rig);
	KUNIT_EXPECT_FALSE(test, test_bit(RIG_BACKLIGHT, &rig->board->levels));
}

static void cursor_and_blink(struct kunit *test)
{
	struct rig *rig = new_lcd(test);
	struct model_lcd *lcd = &rig->chip->lcd;

	rig_echo(rig, "A\nBC\033[LC\n");
	KUNIT_EXPECT_TRUE(test, lcd->cursor && !lcd->blink);
	KUNIT_EXPECT_EQ(test, lcd->address, 0x0e);

	rig_echo(rig, "\033[Lc\033[LB\033[Lx3y2;é\033[Lx0y0;");
	KUNIT_EXPECT_TRUE(test, !lcd->cursor && lcd->blink && !lcd->in_cg_ram);
	KUNIT_EXPECT_EQ(test, lcd->address, 0x00);

	rig_echo(rig, "0123456789AB");
	KUNIT_EXPECT_FALSE(test, lcd->blink);
	rig_set(rig, "shift", "5");
	KUNIT_EXPECT_TRUE(test, lcd->blink);
	KUNIT_EXPECT_EQ(test, lcd->address, 0x07);

	rig_set(rig, "shift_digits", "8");
	rig_echo(rig, "\033[Ll");
	KUNIT_EXPECT_EQ(test, lcd->address, 0x09);
}

#define SYMBOLS		L"°µΩ±€£\\~←↑→↓▁▂▃▄▅▆▇█▏▍▋▊"
#define CAPITALS	L"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖØÙÚÛÜÝÞŒŸ"
#define SMALL_LETTERS	L"ßàáâãäåæçèéêëìíîïðñòóôõöøùúûüýþÿœ"

static void the_font_has_what_the_rom_lacks(struct kunit *test)
{
	static const wchar_t needed[] = SYMBOLS CAPITALS SMALL_LETTERS;
	u64 *glyphs = kunit_kcalloc(test, ARRAY_SIZE(needed), sizeof(*glyphs), GFP_KERNEL);
	struct rig *rig = new_lcd(test);

	KUNIT_ASSERT_NOT_NULL(test, glyphs);
	for (unsigned int i = 0; needed[i]; i++) {
		char text[5] = "";

		utf32_to_utf8(needed[i], text, 4);
		rig_echo(rig, text);
		glyphs[i] = dots_at(rig, 0, 0);
		KUNIT_EXPECT_NE_MSG(test, glyphs[i], 0, "%s", text);
		for (unsigned int other = 0; other < i; other++)
			KUNIT_EXPECT_NE_MSG(test, glyphs[i], glyphs[other], "%s", text);
	}

	rig_echo(rig, "▂▍");
	KUNIT_EXPECT_EQ(test, dots_at(rig, 0, 0), 0x0000000000001f1f);
	KUNIT_EXPECT_EQ(test, dots_at(rig, 0, 1), 0x1818181818181818);
	KUNIT_EXPECT_EQ(test, rig->chip->lcd.redraws_in_view, 0);
}

static void slots_run_out_into_lookalikes(struct kunit *test)
{
	struct rig *rig = new_lcd(test);

	rig_echo(rig, "àáâäèéêëìà\n\\~“漢\357\203\237");
	expect_rows(rig, "@@@@@@eei@|@@\"?\337||");
	rig_echo(rig, "òóôöùúûüÿ\n°");
	expect_rows(rig, "@@@@@@@uy|@||");
	KUNIT_EXPECT_EQ(test, rig->chip->lcd.redraws_in_view, 0);
}

static void a_blinking_letter_keeps_its_slot(struct kunit *test)
{
	struct rig *rig = new_lcd(test);

	if (!rig_clock_is_counted())
		kunit_skip(test, "it looks at given times");

	rig_echo(rig, BLINK "à" STEADY "áâäèéêëü");
	expect_rows(rig, "@@@@@@@@u|||");
	rig_watch(rig);
	msleep(700);
	expect_rows(rig, " @@@@@@@u|||");
	KUNIT_EXPECT_EQ(test, rig->chip->bytes, 2);
}

static void other_alphabets_and_colons_stay_legible(struct kunit *test)
{
	struct rig *rig = new_lcd(test);

	rig_echo(rig, "Группа\nΑθήνα\n5 μΩ μου");
	expect_rows(rig, "@py@@a|A@@v@|5 @@ @o@|");
	rig_echo(rig, "12:34:56 PM");
	expect_rows(rig, "12:34:56 P|||");
}

static void the_users_glyphs_come_back(struct kunit *test)
{
	struct rig *rig = new_lcd(test);
	u64 e_acute;

	rig_echo(rig, "é");
	e_acute = dots_at(rig, 0, 0);
	rig_echo(rig, "\033[LG00102030405060708;\033[LG71f;");
	KUNIT_EXPECT_EQ(test, dots_at(rig, 0, 0), e_acute);

	rig_echo(rig, "àáâäèéêë");
	expect_rows(rig, "@@@@@@@@|||");
	KUNIT_EXPECT_EQ(test, rig_write_bytes(rig_open(rig, 0), "\0\7\357\200\202é\n", 8), 8);
	KUNIT_EXPECT_EQ(test, dots_at(rig, 0, 0), 0x0102030405060708);
	KUNIT_EXPECT_EQ(test, dots_at(rig, 0, 1), 0x1f00000000000000);
	KUNIT_EXPECT_EQ(test, dots_at(rig, 0, 2), 0);
	KUNIT_EXPECT_EQ(test, dots_at(rig, 0, 3), e_acute);
	KUNIT_EXPECT_EQ(test, rig->chip->lcd.redraws_in_view, 0);

	rig_watch(rig);
	rig_echo(rig, "\033[LG70e;");
	KUNIT_EXPECT_EQ(test, dots_at(rig, 0, 1), 0x0e00000000000000);
	KUNIT_EXPECT_EQ(test, rig->chip->bytes, 2);
}

static void icons_in_two_rows(struct rig_glass *glass)
{
	rig_add_icon(glass, 1, 1);
	rig_add_icon(glass, 3, 8);
}

static void icons_take_slots_from_7_down(struct kunit *test)
{
	struct rig *rig = rig_new(test, &(struct rig_spec){ "", LCD, icons_in_two_rows });

	rig_set_led(rig, "icon0", 1);
	rig_set_led(rig, "icon1", 1);
	rig_echo(rig, "\033[LG7ffff;\f\7àáâäèéêë");
	expect_rows(rig, "@@@@@@ee|||");
	KUNIT_EXPECT_MEMEQ(test, rig_look(rig)->icons, "\x01\x00\x80", 3);
	KUNIT_EXPECT_EQ(test, rig->chip->lcd.dd_ram[0x0a], 7);
	KUNIT_EXPECT_EQ(test, rig->chip->lcd.dd_ram[0x4a], 6);

	rig_set_led(rig, "icon1", 0);
	rig_wait_for_work(rig);
	KUNIT_EXPECT_MEMEQ(test, rig_look(rig)->icons, "\x01\x00\x00", 3);
}

static struct kunit_case nju6427_tests[] = {
	RIG_SLOW_CASE_PARAM(shows_three_rows, bus_gen_params),
	KUNIT_CASE_PARAM_ATTR(starts_and_recovers_from_any_state, bus_gen_params,
			      { .speed = KUNIT_SPEED_SLOW }),
	KUNIT_CASE(a_refresh_is_out_of_two_rows_within_1_ms),
	KUNIT_CASE(two_narrow_rows),
	KUNIT_CASE(a_dead_chip_is_an_error),
	KUNIT_CASE(a_dead_chip_leaves_the_backlight_off),
	KUNIT_CASE(the_backlight_is_the_brightness),
	KUNIT_CASE(cursor_and_blink),
	KUNIT_CASE(the_font_has_what_the_rom_lacks),
	KUNIT_CASE(slots_run_out_into_lookalikes),
	KUNIT_CASE_SLOW(a_blinking_letter_keeps_its_slot),
	KUNIT_CASE(other_alphabets_and_colons_stay_legible),
	KUNIT_CASE(the_users_glyphs_come_back),
	KUNIT_CASE(icons_take_slots_from_7_down),
	{ }
};

static struct kunit_suite nju6427_suite = {
	.name = "linedisp-nju6427",
	.test_cases = nju6427_tests,
};

kunit_test_suite(nju6427_suite);
