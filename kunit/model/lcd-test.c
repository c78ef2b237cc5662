// SPDX-License-Identifier: GPL-2.0
/* Each check of the character displays' models fires. */

#include <kunit/test.h>

#include "../rig/rig.h"

#define HD	(&model_st7066u)
#define PT	(&model_pt6314)

/*
 * @script is a list of words: "+n" waits n nanoseconds, "=xx" sets the data
 * lines and "z" lets them go, E, S and W raise E, RS and R/W and their small
 * letters lower them, "?" reads, "v" cuts the supply, and "!xx" is a whole
 * write cycle with ample times.
 */
static const struct lcd_case {
	const char *desc;
	const char *script;
	const char *breach;
	const struct model_type *type;	/* NULL for the NJU6427 */
} lcd_cases[] = {
	{ "at every limit", "S +40 E +160 =41 +60 e +10 =00 s +53411 E +220 e" },
	{ "a read at every limit", "z W +40 E +120 ? +100 e +280 E +220 e" },
	{ "address set-up", "=00 S +39 E", "address set-up" },
	{ "enable pulse", "=00 +100 E +219 e", "enable pulse" },
	{ "enable cycle", "z W +40 E +220 e +279 E", "enable cycle" },
	{ "data set-up", "=00 E +200 =01 +59 e", "data set-up" },
	{ "data hold", "=00 E +220 e +9 =01", "data hold" },
	{ "address hold", "=00 E +220 e +9 S", "address hold" },
	{ "address under E", "=00 E +100 S", "while E is high" },
	{ "data delay", "z W +40 E +119 ?", "data delay" },
	{ "35 us at 190 kHz", "=00 E +220 e +53420 E +220 e", "while busy" },
	{ "Clear Display at 190 kHz", "=01 E +220 e +2167000 E +220 e", "while busy" },
	{ "Cursor Shift at 190 kHz", "=14 E +220 e +79000 E +220 e", "while busy" },
	{ "power-on", "v V =00 +9999000 E +220 e", "while busy" },
	{ "floating data", "z +100 E +220 e", "floating" },
	{ "contention", "=00 W +40 E", "both sides" },
	{ "data read", "z S W +40 E", "not modelled" },
	{ "between the lines", "!98 S !41", "on no line" },
	{ "a wandering cursor", "!0e !40 S !1f", "cursor shown" },
	{ "unpowered", "v E", "while unpowered" },

	{ "HD44780 at every limit", "S +60 E +255 =41 +195 e +10 =00 +10 s +52559 E +450 e",
	  NULL, HD },
	{ "HD44780 read at every limit", "z W +60 E +360 ? +90 e +550 E +450 e", NULL, HD },
	{ "HD44780 address set-up", "=00 S +59 E", "address set-up", HD },
	{ "HD44780 enable pulse", "=00 +100 E +449 e", "enable pulse", HD },
	{ "HD44780 enable cycle", "z W +60 E +450 e +549 E", "enable cycle", HD },
	{ "HD44780 data set-up", "=00 E +300 =01 +194 e", "data set-up", HD },
	{ "HD44780 address hold", "=00 E +450 e +19 S", "address hold", HD },
	{ "HD44780 data delay", "z W +60 E +359 ?", "data delay", HD },
	{ "HD44780, 37 us at 190 kHz", "=00 E +450 e +52577 E +450 e", "while busy", HD },
	{ "HD44780 Return Home at 190 kHz", "=02 E +450 e +2159000 E +450 e", "while busy", HD },
	{ "HD44780 power-on", "v V =00 +39999000 E +450 e", "while busy", HD },
	{ "HD44780 between two lines", "!38 !a9 S !41", "on no line", HD },
	{ "HD44780 at 0x28, as real programs do", "!38 !a8 S !41", NULL, HD },
	{ "HD44780 after one line", "!30 !d0 S !41", "on no line", HD },

	{ "PT6314 at every limit", "=30 +20 E +270 e +230 E +150 =0c +80 e", NULL, PT },
	{ "PT6314 enable pulse", "=30 +100 E +229 e", "enable pulse", PT },
	{ "PT6314 enable pause", "=30 +100 E +400 e +229 E", "enable pause", PT },
	{ "PT6314 first instruction", "!0c", "not Function Set", PT },
};

KUNIT_ARRAY_PARAM_DESC(lcd, lcd_cases, desc);

static void write_cycle(struct model_chip *chip, struct model_lcd_pins *pins, u64 *now)
{
	for (unsigned int step = 0; step < 3; step++) {
		pins->e = step == 1;
		model_lcd_drive(chip, *now, pins);
		*now += step == 2 ? 3000000 : 1000;
	}
}

static struct model_chip *play_on(struct kunit *test, const struct model_type *type,
				  const char *script)
{
	struct model_chip *chip = kunit_kzalloc(test, sizeof(*chip), GFP_KERNEL);
	struct model_panel panel = { .oscillator_hz = 190000, .db_wired = 0xff,
				     .rows = 2, .cols = 16 };
	struct model_lcd_pins pins = { };
	u64 now = 50000000;

	KUNIT_ASSERT_NOT_NULL(test, chip);
	model_init(chip, type, &panel);
	chip->expects_breaches = true;
	model_power_logic(chip, 1, true);

	for (const char *word = script; *word; word = skip_spaces(strchrnul(word, ' '))) {
		const char *format = *word == '+' ? "%u" : "%x";
		unsigned int number = 0;
		char verb = *word;

		if (strchr("+=!", verb))
			KUNIT_ASSERT_TRUE(test, sscanf(word + 1, format, &number));

		if (verb == '+')
			now += number;
		if (strchr("=!z", verb)) {
			pins.db = number;
			pins.db_driven = verb == 'z' ? 0 : 0xff;
		}
		if (strchr("Ee", verb))
			pins.e = verb == 'E';
		if (strchr("Ss", verb))
			pins.rs = verb == 'S';
		if (strchr("Ww", verb))
			pins.rw = verb == 'W';
		if (strchr("Vv", verb))
			model_power_logic(chip, now, verb == 'V');
		if (verb == '?')
			model_lcd_sense(chip, now);
		if (verb == '!')
			write_cycle(chip, &pins, &now);
		model_lcd_drive(chip, now, &pins);
	}

	return chip;
}

static struct model_chip *play(struct kunit *test, const char *script)
{
	return play_on(test, &model_nju6427, script);
}

static void check_fires(struct kunit *test)
{
	const struct lcd_case *c = test->param_value;
	struct model_chip *chip = play_on(test, c->type ?: &model_nju6427, c->script);

	if (c->breach)
		KUNIT_EXPECT_NOT_NULL_MSG(test, strstr(chip->last_breach, c->breach),
					  "the last breach was \"%s\"", chip->last_breach);
	else
		KUNIT_EXPECT_STREQ(test, chip->last_breach, "");
}

static void function_set_comes_first_or_with_a_new_length(struct kunit *test)
{
	KUNIT_EXPECT_TRUE(test, play(test, "!38")->lcd.more_lines);
	KUNIT_EXPECT_FALSE(test, play(test, "!0c !38")->lcd.more_lines);
	KUNIT_EXPECT_TRUE(test, play(test, "!0c !20 !30 !80")->lcd.more_lines);
}

static void redrawing_a_glyph_in_view_is_counted(struct kunit *test)
{
	const char *script = "!0c !48 S !00 s !80 S !09 s !48 S !1f";

	KUNIT_EXPECT_EQ(test, play(test, script)->lcd.redraws_in_view, 1);
	KUNIT_EXPECT_EQ(test, play(test, "!0c !08 !08")->lcd.blankings, 1);
}

static void an_hd44780_wraps_and_shifts(struct kunit *test)
{
	struct model_picture picture;

	model_look(play_on(test, HD, "!38 !0c !a7 S !41 !42 s !1c"), &picture);
	KUNIT_EXPECT_MEMEQ(test, picture.codes[0], "A  ", 3);
	KUNIT_EXPECT_MEMEQ(test, picture.codes[1], " B ", 3);
}

static struct kunit_case model_lcd_tests[] = {
	KUNIT_CASE_PARAM(check_fires, lcd_gen_params),
	KUNIT_CASE(function_set_comes_first_or_with_a_new_length),
	KUNIT_CASE(redrawing_a_glyph_in_view_is_counted),
	KUNIT_CASE(an_hd44780_wraps_and_shifts),
	{ }
};

static struct kunit_suite model_lcd_suite = {
	.name = "linedisp-model-lcd",
	.test_cases = model_lcd_tests,
};

kunit_test_suite(model_lcd_suite);
