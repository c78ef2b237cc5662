// SPDX-License-Identifier: GPL-2.0
/* The alphabets of Europe on dot-matrix glass: from the ROM, from a slot, or as a stand-in. */

#include <kunit/test.h>
#include <linux/nls.h>

#include "../../../drivers/linedisp/dots/drawings.h"
#include "../../../drivers/linedisp/text/letters.h"
#include "../../rig/rig.h"

#define WIDTH		PROPERTY_ENTRY_U32("display-width-chars", 20)
#define HEIGHT		PROPERTY_ENTRY_U32("display-height-chars", 4)
#define ROM(name)	{ WIDTH, HEIGHT, PROPERTY_ENTRY_STRING("character-rom", name) }
#define RUSSIAN_TWINS	L"АAВBЕEКKМMНHОOРPСCТTХXаaеeоoрpсcуyхxЁËёë"
#define FRENCH		"Où déjeuner à Noël\nmaïs, crème brûlée\nça gâte l'île, hôtel\n"

enum { PLAIN, A00, A02, CYRILLIC, TUBE8, TUBE16 };

static const struct rig_spec glasses[] = {
	{ "an unknown ROM", &model_st7066u, .properties = { WIDTH, HEIGHT } },
	{ "a00", &model_st7066u, .properties = ROM("a00"), .panel.rom = MODEL_ROM_A00 },
	{ "a02", &model_st7066u, .properties = ROM("a02"), .panel.rom = MODEL_ROM_A02 },
	{ "cyrillic", &model_st7066u, .properties = ROM("cyrillic"),
	  .panel.rom = MODEL_ROM_CYRILLIC },
	{ "the 8-cell tube", &model_futaba8 },
	{ "the 16-cell tube", &model_futaba16 },
};

KUNIT_ARRAY_PARAM_DESC(glass, glasses, desc);

/* @row is the last that the text has, as the model reads it. A cell from a slot is a '@'. */
static const struct sentence {
	const char *desc;
	unsigned int glass;
	const char *text;
	const char *row;
} sentences[] = {
	{ "Polish", PLAIN, "Zażółć gęślą jaź", "Za@@@@ g@@l@ ja@" },
	{ "Turkish and Czech", PLAIN, "Barış Manço Příliš", "Bar@@ Man@o P@@li@" },
	{ "twins need no slot", PLAIN, "Щука Юля", "@y@a @@@" },
	{ "Greek", PLAIN, "Καλημέρα", "K@@@@@@@" },
	{ "signs", PLAIN, "↘ ♪ ♥ ⏸ ✓ ⚠ ½ ℃", "@ @ @ @ @ @ @ @C" },
	{ "kana with no ROM for it", PLAIN, "ｵﾝ パ", "?? ??" },
	{ "an emoji", PLAIN, "👨\342\200\215👩\342\200\215👧", "?" },
	{ "a bar goes before accents", PLAIN, FRENCH "Vol ██████▌ 21°",
	  "Vol @@@@@@@ 21@" },
	{ "so does a letter", PLAIN, FRENCH "Жди меня", "@@@ @e@@" },
	{ "with no slot, a shape and never a sound", PLAIN, "ДЖИЛФЦШЯ вне тьмы",
	  "@@@@@@@@ BHe TbMb" },
	{ "an accent is lost before its letter", PLAIN, "ДЖИЛФЦШ ααά", "@@@@@@@ @@@" },
	{ "the commonest goes first", PLAIN, "àáâãäåèé ëë", "@@@@@@@e @@" },
	{ "kana of both widths", A00, "ｵﾝﾄﾞ オンド パン",
	  "ｵﾝﾄﾞ ｵﾝﾄﾞ ﾊ°ﾝ" },
	{ "what else a00 has", A00, "21℃ Küche 5µΩ ¥→\\~", "21°C Küche 5μΩ ¥→@@" },
	{ "a02", A02, "Après ½ ЩУКА \\~ Øø", "Après ½ ЩУKA \\~ @@" },
	{ "a capital stands in for its small letter", A02, "▏▍▌▊▁▂▃▄ жди",
	  "@@@@@@@@ ЖДИ" },
	{ "Russian from the ROM", CYRILLIC, "Щука Юля Чайковский",
	  "Щyкa Юля Чaйкoвcкий" },
	{ "which lacks some ASCII", CYRILLIC, "{|}~ Ёё", "@@@@ Ёё" },
	{ "the 8-cell tube", TUBE8, "Ж°ü→▌ś", "Ж°ü→▌@" },
	{ "the 16-cell tube", TUBE16, "Чайковский 21℃", "Чaйкoвcкий 21°C" },
};

KUNIT_ARRAY_PARAM_DESC(sentence, sentences, desc);

static const char *read_row(struct rig *rig, unsigned int row)
{
	char *text = kunit_kzalloc(rig->test, 3 * 20 + 1, GFP_KERNEL), *end = text;
	const struct model_picture *picture = rig_look(rig);

	KUNIT_ASSERT_NOT_NULL(rig->test, text);
	for (unsigned int col = 0; col < (rig->spec.type->cells ?: 20); col++)
		end += utf32_to_utf8(model_character(rig->chip, picture->codes[row][col]), end, 3);

	return strim(text);
}

static void a_sentence_is_read(struct kunit *test)
{
	const struct sentence *c = test->param_value;
	struct rig *rig = rig_new(test, &glasses[c->glass]);

	rig_echo(rig, c->text);
	KUNIT_EXPECT_STREQ(test, read_row(rig, strchr(c->text, '\n') ? 3 : 0), c->row);
}

struct shape {
	u16 letter;
	u16 from_rom;
	u8 dots[8];
};

static struct shape shape_of(struct rig *rig, u16 letter)
{
	struct shape shape = { letter };
	char text[4] = "";

	utf32_to_utf8(letter, text, 3);
	rig_echo(rig, text);
	if (rig_look(rig)->codes[0][0])
		shape.from_rom = model_character(rig->chip, rig->picture.codes[0][0]);
	memcpy(shape.dots, rig->picture.dots[0][0], sizeof(shape.dots));

	return shape;
}

/* A letter comes from the ROM as itself or as its twin, or else is drawn like no other. */
static void check_alphabet(struct rig *rig, const u16 (*ranges)[2], const u16 *twin_pairs)
{
	struct shape *shapes = kunit_kcalloc(rig->test, 280, sizeof(*shapes), GFP_KERNEL);
	unsigned int count = 0;

	KUNIT_ASSERT_NOT_NULL(rig->test, shapes);
	for (; **ranges; ranges++) {
		for (u16 letter = (*ranges)[0]; letter <= (*ranges)[1]; letter++) {
			struct shape shape = shape_of(rig, letter);
			bool is_right = shape.from_rom ? shape.from_rom == letter :
							 !!memchr_inv(shape.dots, 0, 8);

			for (const u16 *pair = twin_pairs; *pair; pair += 2)
				is_right |= pair[0] == letter && pair[1] == shape.from_rom;
			KUNIT_EXPECT_TRUE_MSG(rig->test, is_right, "U+%04X is U+%04X", letter,
					      shape.from_rom);

			for (unsigned int i = 0; i < count; i++)
				if (shapes[i].from_rom == shape.from_rom &&
				    !memcmp(shapes[i].dots, shape.dots, 8))
					KUNIT_FAIL(rig->test, "U+%04X looks like U+%04X", letter,
						   shapes[i].letter);
			shapes[count++] = shape;
		}
	}
}

static void every_letter_has_a_shape_of_its_own(struct kunit *test)
{
	static const u16 latin[][2] = {
		{ 0xc0, 0xd6 }, { 0xd8, 0xf6 }, { 0xf8, 0x17f }, { 0x218, 0x21b }, { },
	};
	static const u16 greek[][2] = {
		{ 0x386, 0x386 }, { 0x388, 0x38a }, { 0x38c, 0x38c }, { 0x38e, 0x3a1 },
		{ 0x3a3, 0x3ce }, { },
	};
	static const u16 cyrillic[][2] = { { 0x400, 0x45f }, { 0x490, 0x491 }, { } };
	static const u16 greek_twins[] =
		L"ΑAΒBΕEΖZΗHΙIΚKΜMΝNΟOΡPΤTΥYΧXνvοoΓГΠПΦФκкόóΪÏ";
	static const u16 cyrillic_twins[] = RUSSIAN_TWINS L"ЅSѕsІIіiЈJјjЇÏїïЀÈѐè";
	struct rig *rig = rig_new(test, test->param_value);

	check_alphabet(rig, latin, L"");
	check_alphabet(rig, greek, greek_twins);
	check_alphabet(rig, cyrillic, cyrillic_twins);
}

/* Each character that the ROM has comes from there, or else is drawn. */
static void the_rom_is_used_for_what_it_has(struct kunit *test)
{
	struct rig *rig = rig_new(test, test->param_value);

	for (unsigned int code = 8; code <= U8_MAX; code++) {
		u16 ch = model_character(rig->chip, code), shown;

		if (ch == 0xfffd || ch <= ' ')
			continue;
		shown = shape_of(rig, ch).from_rom;
		/* The two alphabets have one phi. */
		if (shown && !(ch == 0x3a6 && shown == 0x424))
			KUNIT_EXPECT_EQ(test, shown, ch);
	}
}

static void drawn_letters_stand_in_line_with_the_roms(struct kunit *test)
{
	/* The row on which small letters stand, and that of capitals, from 0. */
	static const u8 lines[][2] = { { 6, 6 }, { 6, 6 }, { 7, 7 }, { 6, 6 }, { 5, 6 }, { 6, 6 } };
	static const u16 letters[] = L"śŚčČłŁєЄωΨ";
	const u8 *line = lines[(const struct rig_spec *)test->param_value - glasses];
	struct rig *rig = rig_new(test, test->param_value);

	for (unsigned int i = 0; letters[i]; i++) {
		struct shape shape = shape_of(rig, letters[i]);
		unsigned int row = 7;

		while (row && !shape.dots[row])
			row--;
		if (!shape.from_rom)
			KUNIT_EXPECT_EQ_MSG(test, row, line[i % 2], "U+%04X", letters[i]);
	}
}

static void a_users_glyph_takes_a_slot_only_in_view(struct kunit *test)
{
	struct rig *rig = rig_new(test, &glasses[PLAIN]);

	for (unsigned int glyph = 0; glyph < 8; glyph++) {
		char define[24];

		snprintf(define, sizeof(define), "\033[LG%u%02x;", glyph, 0x10 + glyph);
		rig_echo(rig, define);
	}
	rig_echo(rig, "\1\2\3\4\5\6\7\357\200\200 21°C Küche");
	KUNIT_EXPECT_STREQ(test, read_row(rig, 0), "@@@@@@@@ 21oC Kuche");
	rig_echo(rig, "21°C Küche àáâãäå");
	KUNIT_EXPECT_STREQ(test, read_row(rig, 0), "21@C K@che @@@@@@");
	rig_echo(rig, "\3°");
	KUNIT_EXPECT_EQ(test, rig_look(rig)->dots[0][0][0], 0x13);
	KUNIT_EXPECT_EQ(test, rig_look(rig)->dots[0][1][0], 0x0c);
}

static void a_rom_must_be_known(struct kunit *test)
{
	static const struct rig_spec spec = { "", &model_st7066u, .properties = ROM("a01") };

	KUNIT_EXPECT_FALSE(test, rig_add_device(rig_wire(test, &spec)));
}

static void check_order(struct kunit *test, const void *table, size_t size, size_t step)
{
	for (const void *entry = table + step; entry < table + size; entry += step)
		KUNIT_EXPECT_LT(test, *(const u16 *)(entry - step), *(const u16 *)entry);
}

#define CHECK_ORDER(test, table) check_order(test, table, sizeof(table), sizeof((table)[0]))

static void check_stand_ins(struct kunit *test, const struct linedisp_drawing *drawing, int count)
{
	for (; count--; drawing++) {
		const u16 *last = drawing->chars + 1;

		while (last < drawing->chars + ARRAY_SIZE(drawing->chars) - 1 && last[1])
			last++;
		KUNIT_EXPECT_TRUE_MSG(test, *last > ' ' && *last <= 'z' && *last != '\\', "U+%04X",
				      *drawing->chars);
	}
}

/* The tables are searched by halves, and each list of stand-ins must end in every ROM. */
static void the_tables_are_sound(struct kunit *test)
{
	CHECK_ORDER(test, small_letters);
	CHECK_ORDER(test, capitals_and_signs);
	CHECK_ORDER(test, twins);
	CHECK_ORDER(test, lookalikes);
	CHECK_ORDER(test, spellings);
	CHECK_ORDER(test, segment_spellings);
	CHECK_ORDER(test, alphabets);
	for (unsigned int i = 1; i < ARRAY_SIZE(invisibles); i++)
		KUNIT_EXPECT_LT(test, invisibles[i - 1].last, invisibles[i].first);
	for (unsigned int i = 1; i < ARRAY_SIZE(compositions); i++)
		KUNIT_EXPECT_LE(test, compositions[i - 1].accent, compositions[i].accent);
	for (unsigned int i = 1; i < ARRAY_SIZE(low_accents); i++)
		KUNIT_EXPECT_MEMNEQ(test, low_accents[i - 1], low_accents[i], 2);
	check_stand_ins(test, small_letters, ARRAY_SIZE(small_letters));
	check_stand_ins(test, capitals_and_signs, ARRAY_SIZE(capitals_and_signs));
}

static struct kunit_case alphabets_tests[] = {
	RIG_SLOW_CASE_PARAM(a_sentence_is_read, sentence_gen_params),
	RIG_SLOW_CASE_PARAM(every_letter_has_a_shape_of_its_own, glass_gen_params),
	RIG_SLOW_CASE_PARAM(the_rom_is_used_for_what_it_has, glass_gen_params),
	KUNIT_CASE_PARAM(drawn_letters_stand_in_line_with_the_roms, glass_gen_params),
	KUNIT_CASE(a_users_glyph_takes_a_slot_only_in_view),
	KUNIT_CASE(a_rom_must_be_known),
	KUNIT_CASE(the_tables_are_sound),
	{ }
};

static struct kunit_suite alphabets_suite = {
	.name = "linedisp-dots-alphabets",
	.test_cases = alphabets_tests,
};

kunit_test_suite(alphabets_suite);
