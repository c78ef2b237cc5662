// SPDX-License-Identifier: GPL-2.0
/* Covers, several files, and what commands change of the display. */

#include <kunit/test.h>

#include "../../rig/sim.h"

#define LONG	"0123456789AB"

static const struct story stories[] = {
	{ "a cover hides what others write", 3,
	  { "A:1234\n", "B:" COVER, "=", "B:\n20\n", "A:\f135", "=20", "+50", "?135",
	    "B:" UNCOVER "\n", "=135" } },
	{ "it ends with its file", 1, { ">1", "A:" COVER "2\342", "A.", "=1", "idle" } },
	{ "message is underneath, and cannot cover", 1,
	  { "A:" COVER "21", "message " COVER "136", "=21", "A.", "=136" } },
	{ "covers end in any order", 1,
	  { ">0", "A:" COVER "1", "B:" COVER "2", "C:" COVER "3", "A:1", "=3", "B.", "=3",
	    "C:" UNCOVER, "=11", "C:" COVER "33", "A:" COVER "4\n", "=4", "A.", "=33",
	    "C:" UNCOVER "5\n", "=5" } },
	{ "ending and beginning in one call raises it", 1,
	  { "A:" COVER "1", "B:" COVER "2", "A:" UNCOVER COVER "3", "=3", "A.", "=2" } },
	{ "it may be one of several modes", 1,
	  { ">1", "A:" ESC "[?25;1049;7h", "=", "A:" ESC "[?25l" ESC "[?1049s" ESC "[1049l", "=",
	    "A:" ESC "[?1;1049l", "=1" } },
	{ "it has its own cursor", 3,
	  { "A:ab\nc", "A:" COVER "x\n\ny" UNCOVER, "A:d", "=ab|cd" } },
	{ "it scrolls and settles by itself", 1,
	  { "A:" COVER LONG, "+500", "=123456789A", "A:\r7", "B:1", "+30", "B:2", "+20", "=7" } },
	{ "whatever is stored in shift", 1,
	  { ">" LONG, "A:" COVER LONG, "+300", "shift 7", "+300", "shift 7", "+300", "shift 7",
	    "+300", "=23456789AB", "@7" } },
	{ "at the speed that is stored", 1,
	  { "step 60000", "A:" COVER LONG, "+5000", "step 100", "+100", "=23456789AB" } },
	{ "the text underneath goes on", 1,
	  { ">" LONG, "A:" COVER, "+1700", "@3", "A.", "=3456789AB", "+300", "=456789AB" } },
	{ "and so does a lower cover, round after round", 1,
	  { "pause 1000", "A:" COVER LONG, "B:" COVER, "+250", "idle", "+82450", "B.",
	    "=3456789AB", "+299", "=3456789AB", "+1", "=456789AB" } },
	{ "shift commands are the cover's", 1, { ">abc", "A:" COVER "xyz" LCD "L", "=yz", "@0" } },
	{ "blinking in a cover begins lit", 1,
	  { ">" BLINK "1", "+700", "A:" COVER BLINK "2", "=2", "+100", "A.", "=", "+200", "=1" } },
	{ "and ends with it", 1, { "A:" COVER BLINK "1" UNCOVER "2", "+500", "=2" } },
	{ "however often it is begun", 1,
	  { "A:" COVER BLINK COVER "1" UNCOVER "2", "+500", "=2" } },
	{ "as does its end", 1, { "A:" BLINK COVER STEADY "1" UNCOVER "2", "=2", "+500", "=" } },
	{ "a cover leaves the file's first page to come", 1,
	  { ">old", "A:" COVER LCD "+x" UNCOVER "1", "+50", "=1" } },

	{ "notices again and again", 1,
	  { ">12:34\n", "A:" COVER "77\n", "A:" UNCOVER "\n", "A:" COVER "77\n", "=77",
	    "A:" UNCOVER "\n", "+300", "=12:34" } },
	{ "notices on one line", 3,
	  { ">a\nb", "A:" COVER "77" UNCOVER "\n" COVER "77" UNCOVER "\n", "b:c", "=a|bc" } },
	{ "a notice in the middle of a line", 3, { "A:a" COVER "77" UNCOVER "\nb", "=a|b" } },
	{ "but not one that had lines of its own", 3,
	  { "A:a" COVER "77\n" UNCOVER "\nb", "=ab" } },
	{ "a command after a line of text", 3, { "A:a\n" LCD "+\n" LCD "+\nb\n", "=a|b" } },
	{ "a blank line after a command", 3, { "A:a\n" LCD "+\n\nb\n", "=a||b" } },
	{ "a command after text in a line", 3, { "A:a" LCD "+\nb", "=a|b" } },
	{ "an erase is no mere command", 3, { "A:a\n" LCD "k\nb", "=a||b" } },
	{ "nor is a move", 3, { ">a\nb\nc", ">" LCD "x0y1;\n", "=a||c" } },
	{ "a return after a command counts if text follows", 1,
	  { "A:abc", "B:" LCD "+\rx", "+50", "=x" } },
	{ "or if nothing does", 1, { "A:abc", ">" LCD "+\r", "A:x", "+50", "=x" } },
	{ "unfinished escapes belong to their files", 1,
	  { "A:" ESC "]0;never ends", "b:" ESC "[", ">AB", "b:31mC", "=ABC" } },
	{ "message is a whole page", 3,
	  { ">a\nb\nc", "message " LCD "+d\342", "=dâ", "message \f", "=", "idle" } },
};

KUNIT_ARRAY_PARAM_DESC(story, stories, desc);

static void a_line_of_commands_touches_nothing(struct kunit *test)
{
	static const char *const lines[] = {
		LCD "+", LCD "-", LCD "*", LCD "d" LCD "D", LCD "C", LCD "b", LCD "L" LCD "R",
		LCD "G01f;", LCD "W1;", LCD "N", LCD "xz;", UNCOVER, COVER UNCOVER,
		ESC "[1m" LCD "+" STEADY, LCD "+\r", LCD "+\r\r", COVER "\n" UNCOVER "\r",
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(lines); i++) {
		struct sim *sim = sim_new(test, 3, NULL);
		char step[32];

		snprintf(step, sizeof(step), "B:%s\n", lines[i]);
		sim_step(sim, "A:one\ntwo" ESC "[D");
		sim_step(sim, step);
		sim_step(sim, step);
		sim_step(sim, "B.");
		sim_step(sim, "A:0");
		sim_wait(sim, 300);
		KUNIT_EXPECT_STREQ_MSG(test, sim_glass(sim), "one|tw0", "line %u", i);
	}
}

static void the_banner_stays_until_the_first_text(struct kunit *test)
{
	struct sim *sim = sim_new(test, 2, NULL);

	linedisp_scene_free(&sim->scene);
	KUNIT_ASSERT_EQ(test, linedisp_scene_init(&sim->scene, LCD "-" LCD "*HELLO\nYOU", 0), 0);
	KUNIT_EXPECT_EQ(test, sim->scene.controls.light, LINEDISP_SAME_LIGHT);
	sim_step(sim, "idle");
	sim_step(sim, ">" LCD "+\n" COVER "1");
	sim_step(sim, "=HELLO|YOU");
	sim_step(sim, "a:A");
	sim_step(sim, "=A");
}

static void controls_belong_to_the_display(struct kunit *test)
{
	struct sim *sim = sim_new(test, 1, NULL);
	struct linedisp_controls *controls = &sim->scene.controls;

	sim_step(sim, "A:" COVER LCD "d" LCD "G3ff00 0a-150;" LCD "+" LCD "-" LCD "C" LCD "B");
	KUNIT_EXPECT_TRUE(test, sim_top(sim)->visible_cursor.is_underlined);
	KUNIT_EXPECT_TRUE(test, sim_top(sim)->visible_cursor.blinks);
	sim_step(sim, "A.");
	KUNIT_EXPECT_FALSE(test, sim_top(sim)->visible_cursor.is_underlined);
	KUNIT_EXPECT_TRUE(test, controls->off);
	KUNIT_EXPECT_EQ(test, controls->light, LINEDISP_LIGHT_OFF);
	KUNIT_EXPECT_EQ(test, controls->glyphs.defined, 0x08);
	KUNIT_EXPECT_MEMEQ(test, controls->glyphs.dots[3], "\x1f\0\x0a\x15\0\0\0\0", 8);

	sim_step(sim, ">" LCD "G30102030405060708090a;" LCD "Gx01;" LCD "G;");
	KUNIT_EXPECT_EQ(test, controls->glyphs.defined, 0x08);
	KUNIT_EXPECT_MEMEQ(test, controls->glyphs.dots[3], "\1\2\3\4\5\6\7\10", 8);

	sim_step(sim, ">ab");
	sim_step(sim, "A:" COVER "x" LCD "C" LCD "B" LCD "I");
	KUNIT_EXPECT_TRUE(test, controls->wants_reset && !controls->off);
	KUNIT_EXPECT_FALSE(test, sim_top(sim)->visible_cursor.is_underlined);
	KUNIT_EXPECT_FALSE(test, sim_top(sim)->visible_cursor.blinks);
	sim_step(sim, "=");
	sim_step(sim, "?ab");
}

static void a_flash_lasts_four_seconds(struct kunit *test)
{
	struct sim *sim = sim_new(test, 1, NULL);

	sim_step(sim, ">" LCD "*");
	sim_wait(sim, 3000);
	sim_step(sim, ">" COVER LCD "*");
	sim_wait(sim, 3999);
	sim_step(sim, ">1");
	KUNIT_EXPECT_TRUE(test, linedisp_is_flashing(&sim->scene));
	sim_wait(sim, 1);
	KUNIT_EXPECT_FALSE(test, linedisp_is_flashing(&sim->scene));
	sim_step(sim, "idle");
}

static void exact_lines_end_with_their_page(struct kunit *test)
{
	static const char *const ends[] = {
		"A:\f", "A:" LCD "I", "A:" ESC "[2J", "A:" ESC "[H" ESC "[J", "A:" COVER,
	};
	struct sim *sim = sim_new(test, 1, NULL);

	sim_step(sim, "A:" COVER LCD "W,,,,,,,,,,,,,,,f0;");
	KUNIT_EXPECT_EQ(test, sim_top(sim)->frame.words[15], 0xf0);
	sim_step(sim, "A:" UNCOVER LCD "W1;");
	KUNIT_EXPECT_EQ(test, sim_top(sim)->frame.exact_grids, 0);
	for (unsigned int i = 0; i < ARRAY_SIZE(ends); i++) {
		sim_step(sim, "A:" COVER LCD "W1,2;text\n");
		KUNIT_EXPECT_EQ(test, sim_top(sim)->frame.exact_grids, 2);
		sim_step(sim, ends[i]);
		KUNIT_EXPECT_EQ_MSG(test, sim_top(sim)->frame.exact_grids, 0, "%u", i);
	}
}

static void a_refused_write_changes_nothing(struct kunit *test)
{
	struct linedisp_stream *others = kunit_kcalloc(test, 31, sizeof(*others), GFP_KERNEL);
	char *flood = kunit_kzalloc(test, 5000, GFP_KERNEL);
	struct sim *sim = sim_new(test, 1, NULL);

	KUNIT_ASSERT_TRUE(test, flood && others);
	sim_step(sim, ">0");
	for (unsigned int i = 0; i < 31; i++) {
		others[i].pane = &sim->scene.display;
		KUNIT_ASSERT_EQ(test, linedisp_scene_write(&sim->scene, &others[i], COVER, 8), 0);
	}
	sim_step(sim, "A:" COVER "1");
	KUNIT_EXPECT_EQ(test, sim_write(sim, 1, "7" LCD "d" COVER "2", 14), -EBUSY);

	memset(flood + strscpy(flood, "2" LCD "d" UNCOVER BLINK, 5000), '8', 4097);
	KUNIT_EXPECT_EQ(test, sim_write(sim, 0, flood, strlen(flood)), -EFBIG);
	KUNIT_EXPECT_EQ(test, linedisp_scene_set_message(&sim->scene, flood, 4500), -EFBIG);
	KUNIT_EXPECT_FALSE(test, sim->scene.controls.off);
	sim_step(sim, "A:3");
	sim_wait(sim, 500);
	sim_step(sim, "=13");
	sim_step(sim, "?0");

	sim_step(sim, "A:" COVER);
	sim_step(sim, "A.");
	sim_step(sim, "B:" COVER "2");
	sim_step(sim, "=2");
}

static struct kunit_case scene_tests[] = {
	KUNIT_CASE_PARAM(story_play, story_gen_params),
	KUNIT_CASE(a_line_of_commands_touches_nothing),
	KUNIT_CASE(the_banner_stays_until_the_first_text),
	KUNIT_CASE(controls_belong_to_the_display),
	KUNIT_CASE(a_flash_lasts_four_seconds),
	KUNIT_CASE(exact_lines_end_with_their_page),
	KUNIT_CASE(a_refused_write_changes_nothing),
	{ }
};

static struct kunit_suite scene_suite = {
	.name = "linedisp-text-scene",
	.test_cases = scene_tests,
};

kunit_test_suite(scene_suite);
