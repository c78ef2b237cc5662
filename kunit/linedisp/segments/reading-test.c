// SPDX-License-Identifier: GPL-2.0
/* What a person reads on segment glass. */

#include <kunit/test.h>
#include <linux/ctype.h>

#include "../../rig/rig.h"

/* Plain digits have the segments a to g on bits 0 to 6, and their mark on bit 7. */
enum { N1 = 0x06, N2 = 0x5b, N3 = 0x4f, N4 = 0x66, N5 = 0x6d, N6 = 0x7d, MARK = 0x80 };

static void four_digits(struct rig_glass *glass)
{
	rig_add_plain_digits(glass, 4, 7);
}

static void four_with_points(struct rig_glass *glass)
{
	rig_add_plain_digits(glass, 4, 8);
}

/* 88:88 */
static void clock_glass(struct rig_glass *glass)
{
	static const char *const names[] = { "a", "b", "c", "d", "e", "f", "g", "colon" };

	rig_add_plain_digits(glass, 4, 8);
	for (unsigned int i = 0; i < 4; i++) {
		glass->digits[i].names = names;
		glass->digits[i].count = i == 1 ? 8 : 7;
	}
}

/* Each of @files is opened, written and closed in turn. */
static const struct reading_case {
	const char *desc;
	void (*glass)(struct rig_glass *glass);
	const char *files[3];
	u32 lit[16];
} reading_cases[] = {
	{ "DVD", rig_plain_7x7, { "DVD" }, { 0x5e, 0x62, 0x5e } },
	{ "BOOT", rig_plain_7x7, { "BOOT" }, { 0x7c, 0x3f, 0x3f, 0x78 } },
	{ "ERROR", rig_plain_7x7, { "ERROR" }, { 0x79, 0x50, 0x50, 0x3f, 0x50 } },
	{ "kept shapes", rig_plain_7x7, { "-ACEH" }, { 0x40, 0x77, 0x39, 0x79, 0x76 } },
	{ "a point with no mark", rig_plain_7x7, { "1.6,5" }, { N1, 0x08, N6, 0x08, N5 } },
	{ "the same on 14 segments", rig_dvp630, { ".," }, { [5] = 0x1000, [6] = 0x1000 } },
	{ "p, j and s on 14 segments", rig_dvp630, { "pjs" },
	  { [4] = 0x51e1, [5] = 0x1100, [6] = 0x42f1 } },
	{ "a leading point", four_with_points, { ".5" }, { MARK, N5 } },
	{ "a leading point on commas", rig_nine_digits, { ".5" }, { MARK, N5 } },
	{ "three points", four_with_points, { "0...9" }, { 0x3f | MARK, MARK, MARK, 0x6f } },
	{ "a colon as a point", four_with_points, { "12:34" }, { N1, N2 | MARK, N3, N4 } },
	{ "a colon left out", four_digits, { "12:34" }, { N1, N2, N3, N4 } },
	{ "a colon with room", rig_plain_7x7, { "12:34" }, { N1, N2, 0x48, N3, N4 } },
	{ "the colon goes dark", clock_glass, { "12:34\n", "12 35\n" }, { N1, N2, N3, N5 } },
	{ "and stays so", clock_glass, { "12:34\n12 35\n12 36\n" }, { N1, N2, N3, N6 } },
	{ "and comes back", clock_glass, { "12:34\n", "12 35\n", "12:36\n" },
	  { N1, N2 | MARK, N3, N6 } },
	{ "after an erase", clock_glass, { "12:34\r\033[K12 35" }, { N1, N2, N3, N5 } },
	{ "by a move", clock_glass, { "12:34\n", "\033[3G " }, { N1, N2, N3, N4 } },
	{ "a point goes dark", four_with_points, { "12:34", "12 35" }, { N1, N2, N3, N5 } },
	{ "a colon that was left out", four_digits, { "12:34", "12 35" }, { N1, N2, N3, N5 } },
	{ "aligned digits stay", rig_dv500, { "11:11", "11 11" }, { 0x1224, 0x2424 } },
	{ "a colon in a cell", rig_plain_7x7, { "12:34", "12 35" }, { N1, N2, 0, N3, N5 } },
	{ "no history", clock_glass, { "12 34" }, { N1, N2, 0, N3 } },
	{ "another length", clock_glass, { "12:34", "12 3" }, { N1, N2, 0, N3 } },
	{ "two other lengths", clock_glass, { "12:34", "12 345", "12 34" }, { N1, N2, 0, N3 } },
	{ "a blank between", clock_glass, { "12:34", "\f", "12 34" }, { N1, N2, 0, N3 } },
	{ "a blank line between", clock_glass, { "12:34\r\033[K\n12 34" }, { N1, N2, 0, N3 } },
};

KUNIT_ARRAY_PARAM_DESC(reading, reading_cases, desc);

static void text_gives_picture(struct kunit *test)
{
	const struct reading_case *c = test->param_value;
	struct rig *rig = rig_new(test, &(struct rig_spec){ "", &model_upd16312, c->glass });

	for (unsigned int bytewise = 0; bytewise < 2; bytewise++) {
		rig_echo(rig, "\n");
		for (unsigned int i = 0; i < ARRAY_SIZE(c->files) && c->files[i]; i++) {
			size_t piece = bytewise ? 1 : strlen(c->files[i]);
			struct file *file = rig_open(rig, 0);

			for (const char *text = c->files[i]; *text; text += piece)
				KUNIT_ASSERT_EQ(test, rig_write_bytes(file, text, piece), piece);
			rig_close(rig, file);
		}
		KUNIT_EXPECT_MEMEQ(test, rig_look(rig)->lit, c->lit, sizeof(c->lit));
	}
}

static const struct rig_spec font_glass[] = {
	{ "7 segments", &model_upd16312, rig_plain_7x7 },
	{ "14 segments", &model_nju3426, rig_plain_14x14 },
	{ "the DVP630", &model_upd16312, rig_dvp630 },
};

KUNIT_ARRAY_PARAM_DESC(font, font_glass, desc);

static bool may_be_twins(bool seg7, char a, char b)
{
	static const char *const families[] = { ".,_", "([{", ")]}", "Oo0", "Ii1", "Zz2", "Ss5" };

	for (unsigned int i = 0; i < (seg7 ? ARRAY_SIZE(families) : 3); i++)
		if (strchr(families[i], a) && strchr(families[i], b))
			return true;

	return tolower(a) == tolower(b);
}

static void no_character_looks_like_another(struct kunit *test)
{
	struct rig *rig = rig_new(test, test->param_value);
	u32 glyphs[128];

	for (char text[2] = "!"; text[0] <= '~'; text[0]++) {
		u8 ch = text[0];

		rig_echo(rig, text);
		glyphs[ch] = rig_look(rig)->lit[0] | rig_look(rig)->lit[6];
		KUNIT_EXPECT_NE_MSG(test, glyphs[ch], 0, "%c", ch);
		for (u8 other = '!'; other < ch; other++)
			if (!may_be_twins(rig->glass.digits[0].count == 7, ch, other))
				KUNIT_EXPECT_NE_MSG(test, glyphs[ch], glyphs[other], "%c %c",
						    ch, other);
	}
}

static void other_alphabets_are_spelt_by_sound(struct kunit *test)
{
	static const char *const texts[][2] = {
		{ "Группа крови", "Gruppa krovi" },
		{ "Αθήνα", "Athina" },
		{ "ЖЁЛТЫЙ ЩИТ", "ZHELTYJ SHCHIT" },
		{ "съешь чаю", "s\"esh' chayu" },
		{ "Ґрунт їхній", "Grunt yikhnij" },
		{ "ΚΑΛΗΜΕΡΑ ψυχή", "KALIMERA psyhi" },
		{ "μουσική 5 μA", "moysiki 5 uA" },
	};
	struct rig *rig = rig_new(test, &font_glass[1]);

	for (unsigned int i = 0; i < ARRAY_SIZE(texts); i++) {
		struct model_picture latin;

		rig_echo(rig, texts[i][1]);
		latin = *rig_look(rig);
		rig_echo(rig, texts[i][0]);
		KUNIT_EXPECT_MEMEQ_MSG(test, rig_look(rig), &latin, sizeof(latin), "%u", i);
	}
}

static void bars_and_pause_are_uprights(struct kunit *test)
{
	for (unsigned int i = 0; i < 2; i++) {
		struct rig *rig = rig_new(test, &font_glass[i]);

		rig_echo(rig, "█▏⏸");
		RIG_EXPECT_LIT(rig, 0x36, 0x30, 0x36);
		rig_remove(rig);
	}
}

static void the_map_is_the_font(struct kunit *test)
{
	struct rig *rig = rig_new(test, &font_glass[0]);
	char *map = kunit_kzalloc(test, PAGE_SIZE, GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, map);
	KUNIT_ASSERT_EQ(test, rig_show_bytes(rig, "map_seg7", map), 128);
	KUNIT_EXPECT_MEMEQ(test, map + 'A', "\x77\x7c\x39\x5e\x79", 5);

	rig_store_kernel_font(rig);
	rig_echo(rig, "BDR.");
	RIG_EXPECT_LIT(rig, 0x7f, 0x3f, 0x77, 0x10);
}

static struct kunit_case reading_tests[] = {
	RIG_SLOW_CASE_PARAM(text_gives_picture, reading_gen_params),
	KUNIT_CASE_PARAM(no_character_looks_like_another, font_gen_params),
	KUNIT_CASE(other_alphabets_are_spelt_by_sound),
	KUNIT_CASE(bars_and_pause_are_uprights),
	KUNIT_CASE(the_map_is_the_font),
	{ }
};

static struct kunit_suite reading_suite = {
	.name = "linedisp-segments-reading",
	.test_cases = reading_tests,
};

kunit_test_suite(reading_suite);
