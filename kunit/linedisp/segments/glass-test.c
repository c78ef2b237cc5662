// SPDX-License-Identifier: GPL-2.0
/* Fonts, marks, icons and raw frames on segment glass. */

#include <kunit/test.h>
#include <linux/delay.h>

#include "../../rig/rig.h"

/* The DVP630's lines. */
enum {
	A = 0x0001, B = 0x0010, C = 0x0100, D = 0x1000, E = 0x0200, F = 0x0020, G1 = 0x0080,
	G2 = 0x0040, H = 0x0004, IL = 0x0002, J = 0x0008, K = 0x0400, M = 0x0800,
	CENTER = 0x4000, COLON = 0x2000, G = G1 | G2 | CENTER,
};

static struct rig *new_panel(struct kunit *test, void (*glass)(struct rig_glass *glass))
{
	return rig_new(test, &(struct rig_spec){ .type = &model_upd16312, .glass = glass });
}

static const struct glyph_case {
	const char *desc;
	const char *text;
	u32 lines;
} dvp630_cases[] = {
	{ "6, as on the real panel", "6", 0x53e1 },
	{ "8, as on the real panel", "8", 0x53f1 },
	{ "9, as on the real panel", "9", 0x51f1 },
	{ "A, as on the real panel", "A", 0x43f1 },
	{ "H, as on the real panel", "H", 0x43f0 },
	{ "T has both bars", "T", A | IL | CENTER },
	{ "X crosses the centre", "X", H | J | K | M | CENTER },
	{ "F ends at the centre", "F", A | E | F | G1 },
	{ "7 does without a bar", "7", A | B | C },
	{ "Y does without a bar", "Y", B | C | D | F | G },
	{ "degree", "°", A | B | F | G },
	{ "an accent", "É", A | D | E | F | G1 },
	{ "a dash", "–", G },
	{ "a quote", "“", B | F },
	{ "wide ASCII", "Ｈ", 0x43f0 },
	{ "no look-alike", "漢", A | B | E | G },
	{ "a font entry as it is", "\357\200\267", A | J | IL | CENTER },
};

KUNIT_ARRAY_PARAM_DESC(dvp630, dvp630_cases, desc);

static void dvp630_glyph(struct kunit *test)
{
	const struct glyph_case *c = test->param_value;
	struct rig *rig = new_panel(test, rig_dvp630);

	rig_echo(rig, c->text);
	RIG_EXPECT_LIT(rig, [6] = c->lines);
}

static void a_changed_glyph_is_drawn_as_given(struct kunit *test)
{
	struct rig *rig = new_panel(test, rig_dvp630);
	char *map = kunit_kzalloc(test, PAGE_SIZE, GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, map);
	KUNIT_EXPECT_EQ(test, rig_show_bytes(rig, "map_seg7", map), -ENOENT);
	KUNIT_ASSERT_EQ(test, rig_show_bytes(rig, "map_seg14", map), 256);
	rig_echo(rig, "7Y");

	/* Big-endian: the upper centre bar and a. */
	map[2 * '7'] = 0x02;
	map[2 * '7' + 1] = 0x01;
	KUNIT_EXPECT_EQ(test, rig_store_bytes(rig, "map_seg14", map, 255), -EINVAL);
	KUNIT_EXPECT_EQ(test, rig_store_bytes(rig, "map_seg14", map, 256), 256);
	RIG_EXPECT_LIT(rig, [6] = A | IL | CENTER, [5] = B | C | D | F | G);
}

static void the_seven_segment_font_can_be_replaced(struct kunit *test)
{
	struct rig *rig = new_panel(test, rig_nine_digits);
	char *map = kunit_kzalloc(test, PAGE_SIZE, GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, map);
	KUNIT_ASSERT_EQ(test, rig_show_bytes(rig, "map_seg7", map), 128);
	map['7'] = 0x27;
	KUNIT_EXPECT_EQ(test, rig_store_bytes(rig, "map_seg7", map, 128), 128);
	rig_echo(rig, "7.1,°");
	RIG_EXPECT_LIT(rig, 0xa7, 0x86, 0x63);
}

static void odd_digits(struct rig_glass *glass)
{
	static const char *const no_top[] = { "b", "c", "d", "e", "f", "g" };
	static const char *const two_tops[] = { "a", "a", "b", "c", "dp", "comma" };
	static const u8 segments[] = { 1, 2, 3, 4, 5, 6 };

	rig_add_digit(glass, 1, segments, 6, no_top);
	rig_add_digit(glass, 2, segments, 6, two_tops);
	rig_add_digit(glass, 3, segments, 6, two_tops);
}

static void missing_and_doubled_segments(struct kunit *test)
{
	struct rig *rig = new_panel(test, odd_digits);

	rig_echo(rig, "67.7,");
	RIG_EXPECT_LIT(rig, 0x3e, 0x1f, 0x2f);
}

static void a_timer_keeps_its_point(struct kunit *test)
{
	struct rig *rig = new_panel(test, rig_nine_digits);

	rig_echo(rig, "10:00");
	RIG_EXPECT_LIT(rig, 0x06, 0xbf, 0x3f, 0x3f);
	rig_echo(rig, "9:59");
	RIG_EXPECT_LIT(rig, 0xef, 0x6d, 0x6f);
	rig_echo(rig, "9 59");
	RIG_EXPECT_LIT(rig, 0x6f, 0x6d, 0x6f);
}

/* The Futaba 7BT317NK. The last eight pairs are its four corner dots. */
static void add_7bt317nk_digits(struct rig_glass *glass, unsigned int count)
{
	static const char *const names[] = {
		"a", "b", "c", "d", "d", "e", "f", "g1", "g2", "h", "i", "j", "k", "l", "m",
		"center", "a", "f", "a", "b", "d", "e", "c", "d",
	};
	static const u8 segments[] = {
		2, 8, 16, 18, 19, 12, 4, 9, 11, 5, 6, 7, 13, 14, 15, 10, 1, 1, 3, 3, 17, 17, 20, 20,
	};

	for (unsigned int grid = 1; grid <= 7; grid++)
		rig_add_digit(glass, grid, segments, count, names);
}

static void without_corners(struct rig_glass *glass)
{
	add_7bt317nk_digits(glass, 16);
}

static void with_corners(struct rig_glass *glass)
{
	add_7bt317nk_digits(glass, 24);
}

static u32 add_corners(u32 strokes)
{
	bool a = strokes & BIT(1), b = strokes & BIT(7), c = strokes & BIT(15);
	bool d = strokes & BIT(17), e = strokes & BIT(11), f = strokes & BIT(3);

	return strokes | (a || f) << 0 | (a || b) << 2 | (d || e) << 16 | (c || d) << 19;
}

static void corner_dots_change_no_letter(struct kunit *test)
{
	static const char *const words[] = { "WIFI 24", "FUNK 17", "MXYZQRT" };
	u32 strokes[ARRAY_SIZE(words)][7];
	struct rig *rig;

	/* As the tube's own font has it, the F of a, e, f, g1, g2 and the centre. */
	KUNIT_ASSERT_EQ(test, add_corners(0x00f0a), 0x10f0f);

	rig = rig_new(test, &(struct rig_spec){ "", &model_pt6315, without_corners });
	for (unsigned int i = 0; i < ARRAY_SIZE(words); i++) {
		rig_echo(rig, words[i]);
		memcpy(strokes[i], rig_look(rig)->lit, sizeof(strokes[i]));
	}
	rig_remove(rig);

	rig = rig_new(test, &(struct rig_spec){ "", &model_pt6315, with_corners });
	for (unsigned int i = 0; i < ARRAY_SIZE(words); i++) {
		rig_echo(rig, words[i]);
		for (unsigned int grid = 0; grid < 7; grid++)
			KUNIT_EXPECT_EQ_MSG(test, rig_look(rig)->lit[grid],
					    add_corners(strokes[i][grid]), "%c", words[i][grid]);
	}
}

static void a_joint_beside_the_middle_bar(struct rig_glass *glass)
{
	static const char *const names[] = { "a", "b", "c", "d", "e", "f", "g", "f", "g" };
	static const u8 segments[] = { 1, 2, 3, 4, 5, 6, 7, 8, 8 };

	for (unsigned int grid = 1; grid <= 4; grid++)
		rig_add_digit(glass, grid, segments, ARRAY_SIZE(segments), names);
}

static void the_one_line_of_g_is_its_own(struct kunit *test)
{
	struct rig *rig = new_panel(test, a_joint_beside_the_middle_bar);

	rig_echo(rig, "CU-1");
	RIG_EXPECT_LIT(rig, 0xb9, 0xbe, 0xc0, 0x06);
}

static void icons_and_text_leave_each_other_alone(struct kunit *test)
{
	struct rig *rig = new_panel(test, rig_dv500);

	rig_echo(rig, "\n");
	rig_watch(rig);
	rig_set_led(rig, "icon0", 1);
	rig_set_led(rig, "icon1", 1);
	rig_set_led(rig, "icon2", 1);
	msleep(rig_clock_is_counted() ? jiffies_to_msecs(3) : 200);
	RIG_EXPECT_LIT(rig, 0x4000, 0, 0, 0x0800, 0x8000);
	/* The leading frame, a data command, then addresses 1 and 7 to 9. */
	if (rig_clock_is_counted())
		KUNIT_EXPECT_EQ(test, rig->chip->frames, 4);

	rig_echo(rig, "0123456");
	rig_set_led(rig, "icon2", 0);
	rig_wait_for_work(rig);
	RIG_EXPECT_LIT(rig, 0x6edf, 0x6d3c, 0x246b, 0x0877);
}

static void an_icon_inverts_its_mark(struct kunit *test)
{
	struct rig *rig = new_panel(test, rig_dvp630);

	rig_echo(rig, "88:88");
	RIG_EXPECT_LIT(rig, 0x53f1, 0x53f1, 0x53f1 | COLON, 0x53f1);
	rig_set_led(rig, "icon0", 1);
	rig_wait_for_work(rig);
	RIG_EXPECT_LIT(rig, 0x53f1, 0x53f1, 0x53f1, 0x53f1);
	rig_echo(rig, "\n");
	RIG_EXPECT_LIT(rig, [2] = COLON);
}

static void a_frame_replaces_the_text_until_more_comes(struct kunit *test)
{
	static const u32 words[6] = { 0x00ff, 0xffff0000, 0, 0x0800 };
	struct rig *rig = new_panel(test, rig_dv500);
	char *page = kunit_kzalloc(test, PAGE_SIZE, GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, page);
	rig_echo(rig, "0123456");
	rig_set_led(rig, "icon1", 1);
	rig_set_led(rig, "icon2", 1);
	KUNIT_EXPECT_EQ(test, rig_store_bytes(rig, "frame", words, 16), -EINVAL);
	KUNIT_EXPECT_EQ(test, rig_store_bytes(rig, "frame", words, 24), -EINVAL);

	rig_set_frame(rig, words, 5);
	rig_echo(rig, "\033[L+\n");
	RIG_EXPECT_LIT(rig, 0x00ff, 0, 0, 0x0800, 0x8000);
	KUNIT_EXPECT_STREQ(test, rig_cat(rig), "\n");
	KUNIT_EXPECT_EQ(test, rig_show_bytes(rig, "frame", page), 20);
	KUNIT_EXPECT_MEMEQ(test, page, "\xff\0\0\0\0\0\0\0\0\0\0\0\0\x08\0\0\0\x80\0\0", 20);

	rig_echo(rig, "0");
	RIG_EXPECT_LIT(rig, 0, 0, 0, 0x0877, 0x8000);
}

static void glass_without_digits_probes(struct kunit *test)
{
	static const u32 words[] = { 1, 2, 4, 0x8000 };
	struct rig *rig = new_panel(test, NULL);

	KUNIT_EXPECT_STREQ(test, rig_get(rig, "num_chars"), "0");
	rig_echo(rig, "12:34\033[5;5H\033[Lr");
	KUNIT_EXPECT_STREQ(test, rig_cat(rig), "\n");
	rig_set_frame(rig, words, 4);
	RIG_EXPECT_LIT(rig, 1, 2, 4, 0x8000);
}

static struct kunit_case glass_tests[] = {
	RIG_SLOW_CASE_PARAM(dvp630_glyph, dvp630_gen_params),
	KUNIT_CASE(a_changed_glyph_is_drawn_as_given),
	KUNIT_CASE(the_seven_segment_font_can_be_replaced),
	KUNIT_CASE(missing_and_doubled_segments),
	KUNIT_CASE(a_timer_keeps_its_point),
	KUNIT_CASE(corner_dots_change_no_letter),
	KUNIT_CASE(the_one_line_of_g_is_its_own),
	KUNIT_CASE(icons_and_text_leave_each_other_alone),
	KUNIT_CASE(an_icon_inverts_its_mark),
	KUNIT_CASE(a_frame_replaces_the_text_until_more_comes),
	KUNIT_CASE(glass_without_digits_probes),
	{ }
};

static struct kunit_suite glass_suite = {
	.name = "linedisp-segments-glass",
	.test_cases = glass_tests,
};

kunit_test_suite(glass_suite);
