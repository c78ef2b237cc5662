// SPDX-License-Identifier: GPL-2.0
/* Fields, and how they share the glass with the display's own text. */

#include <kunit/test.h>

#include "../../rig/sim.h"

/* A track and a time; eight characters and a clock apart from them; and three rows. */
#define DV500	.glass = "88:8:88", .fields = { { 0, 2 }, { 2, 5 } }
#define HL101	.glass = "888888888:88", .width = 8, .fields = { { 8, 4 } }
#define ROWS	.fields = { { 0, 10 }, { 10, 10 }, { 20, 10 } }

static const struct story stories[] = {
	{ "each field has its own cells", 1,
	  { "A=1", "B=2", "A:07\n", "B:3:45\n", "=07  3:45", "B:1:23:45\n", "A:8\n", "=8 1:23:45",
	    "A?8", "B?1:23:45", "C?8 1:23:45" }, DV500 },
	{ "a blank field is read as one never written", 1,
	  { "A=1", "B=2", "B:12:34", "C?12:34", "A:\n", "C?12:34" }, DV500 },
	{ "the last one written is shown, and the other is kept", 1,
	  { "A=1", "B=2", ">HELLO", "A:07\n", "=07", "B:3:45\n", ">WORLD", "=WORLD", "A?WO",
	    "A:08\n", "=08  3:45", "?WORLD", "message HI", "=HI" }, DV500 },
	{ "commands and covers are no writing", 1,
	  { "A=1", ">HELLO", "A:" LCD "+\n" COVER "1" UNCOVER "\n", "=HELLO", "A:07",
	    ">" LCD "+\n" COVER "1", "shift 1", "=07" }, DV500 },
	{ "a blank line is", 1,
	  { "A=1", "A:07", ">\n", "=", ">HELLO", "A:\f", "+50", "=" }, DV500 },
	{ "and so is what a close finishes", 1,
	  { "A=1", "A:\342", ">HELLO", "A.", "=â" }, DV500 },
	{ "a cover on a field hides only the field", 1,
	  { "A=1", "B=1", "C=2", ">HELLO", "A:" COVER "1", "=1 LLO", "B:07", "C:12:34",
	    "=1  12:34", "A.", "=07 12:34" }, DV500 },
	{ "one on the display hides them all", 1,
	  { "A=1", "B=2", "A:07", "C:" COVER "V", "B:" COVER "12345", "=V", "C.",
	    "=0712345" }, DV500 },
	{ "a field takes no exact lines", 1,
	  { "A=1", "B=2", "B:12345", "A:" COVER LCD "W1;7", "=7 12345" }, DV500 },
	{ "a field scrolls by itself, at the display's speed", 1,
	  { "A=1", "B=2", "step 100", "gap 1", "pause 50", "digits 0", "A:abc\n", "B:12:34\n",
	    "+149", "=ab 12:34", "+1", "=bc 12:34", "+200", "= a 12:34", "step 0", "idle" },
	  DV500 },
	{ "and goes on while it is hidden, with no timer", 1,
	  { "A=1", "B=2", "A:abcd\n", "+50", ">HI", "idle", "+1000", "B:1", "=cd1" }, DV500 },
	{ "so does the display's own text", 1,
	  { "A=1", ">" BLINK "Linux 6.12", "A:07\n", "+50", "idle", "+950", "@2" }, DV500 },
	{ "and a row under a cover", 3,
	  { "A=2", ">a\n0123456789AB\n" BLINK " ", "A:" COVER "1", "+50", "idle", "+450", "A.",
	    "=a|123456789A" }, ROWS },
	{ "it blinks", 1,
	  { "A=1", "B=2", "A:" BLINK "07", "B:12345", "+500", "=  12345", "A?07" }, DV500 },
	{ "its text is read only in view", 1,
	  { "A=1", "A:abc", "B:HELLO", "+2000", "A unshown", "B shown", "C=2", "C:1", "B:!",
	    "B shown", "C:" COVER, "B:?", "B unshown", "C.", "B shown" }, DV500 },
	{ "which it is when the fields come back", 1,
	  { "A=1", "B=2", "A:abc", "+499", "A unshown", "C:" COVER, "B:1", "B unshown", "C.", "+1",
	    "A shown", "B shown" }, DV500 },

	{ "a clock does not move when its colon is unlit", 1,
	  { "B=2", "B:12:34\n", ">HELLO", "B:12 35\n", "=   1235" }, DV500 },
	{ "a write at 0 is the field's new page, also under a cover", 1,
	  { "A=1", "B=2", "A:07", "B:12:34", "B<1:23", "=07  1:23", "C:" COVER "V", "B<4:56", "=V",
	    "C.", "=07  4:56" }, DV500 },
	{ "notices again and again through one file", 1,
	  { "A=1", "B=1", "B:07\n", "A:" COVER "1\n", "A:" UNCOVER "\n", "A:" COVER "2\n", "=2",
	    "A:" UNCOVER "\n", "+300", "=07" }, DV500 },
	{ "a live line moves and blinks on under a notice", 1,
	  { "A=2", "B=2", "A:" BLINK "CPU" STEADY " LOAD 9\n", "B:" COVER "1", "+700",
	    "A:" BLINK "CPU" STEADY " LOAD 12\n", "=  1", "B.", "=     LO", "+300", "=  U LOA" },
	  DV500 },
	{ "a shift or a reset through it is for its own text", 1,
	  { "A=1", "B=2", "A:07", "B:12345", "B:" LCD "L", "=072345", "A:" LCD "I", "=  2345" },
	  DV500 },

	{ "a field beyond the width always shows", 1,
	  { "A=1", "A:12:34\n", ">So What - Miles", "=So What 12:34", "+500", "A:12:35\n",
	    "=o What -12:35", "B?o What -", "A?12:35", "A shown" }, HL101 },
	{ "and moves beside a text that stands", 1,
	  { "A=1", ">HI", "A:abcde\n", "+500", "=HI      bcde" }, HL101 },
	{ "even beside a cover", 1,
	  { "A=1", "B:" COVER "VOL 20", "A:12:34", "=VOL 20  12:34", "A shown" }, HL101 },
	{ "but not beside exact lines", 1,
	  { "A=1", "B:" COVER LCD "W1;", "A:12:34", "=", "A unshown" }, HL101 },
	{ "a field across the edge", 1,
	  { "A=1", "A:abcd", "=  abcd", ">1234", "=1234cd" }, "888888", 4, { { 2, 4 } } },

	{ "rows", 3,
	  { "A=1", "B=3", "A:one\ntwo\n", "B:0123456789AB\n", "+500", "=two||123456789A",
	    "C?two||123456789A", "B?123456789A", ">x\ny\n", "=x|y", "A?x" }, ROWS },
	{ "a notice in one row", 3,
	  { "A=2", ">a\nb\nc", "A:" COVER "VOL", "=a|VOL|c", "A.", "=a|b|c" }, ROWS },
	{ "the files of a field share its cursor", 3,
	  { "A=2", "B=2", "a:1", "b:2", "A:" ESC "[3;5H5", "=|12  5" }, ROWS },
	{ "a lone move is handed on within its field", 3,
	  { ">a\nb", "A=2", "A:" ESC "[4G", "A.", "=a|b", ">x", "=x", "B=2", "B:y", "=|   y" },
	  ROWS },
	{ "a full-screen program stays in its field", 3,
	  { "A=2", "B=3", "B:c", "A:" ESC "[1;24r" ESC "[H" ESC "[2Jaa\r\nbb" ESC "[J", "=|aa|c" },
	  ROWS },
};

KUNIT_ARRAY_PARAM_DESC(story, stories, desc);

static void a_field_costs_nothing_until_it_is_written(struct kunit *test)
{
	static const u8 fields[3][2] = { { 0, 2 } };
	struct sim *sim = sim_new(test, 1, NULL);

	sim_divide(sim, 0, fields);
	sim_step(sim, "A=1");
	sim_step(sim, "A?");
	sim_step(sim, "A unshown");
	sim_step(sim, "A.");
	sim_step(sim, "step 100");
	sim_step(sim, "idle");
	KUNIT_EXPECT_NULL(test, linedisp_base_screen(&sim->scene.fields[0]));
}

/* Fifty times a second, as a player's elapsed time might come. */
static void a_title_is_read_beside_a_field_that_never_rests(struct kunit *test)
{
	static const u8 fields[3][2] = { { 8, 4 } };
	struct sim *sim = sim_new(test, 1, "888888888:88");

	sim_divide(sim, 8, fields);
	sim_step(sim, "B=1");
	sim_step(sim, "A:So What - M");
	for (unsigned int ms = 0; ms < 1500; ms += 20) {
		sim_step(sim, "A unshown");
		sim_step(sim, ms < 700 ? "B:\r10:00" : "B:\r9:59");
		sim_wait(sim, 20);
	}
	sim_step(sim, "=What - M 9:59");
	sim_step(sim, "A shown");
}

static struct kunit_case field_tests[] = {
	KUNIT_CASE_PARAM(story_play, story_gen_params),
	KUNIT_CASE(a_field_costs_nothing_until_it_is_written),
	KUNIT_CASE(a_title_is_read_beside_a_field_that_never_rests),
	{ }
};

static struct kunit_suite field_suite = {
	.name = "linedisp-text-field",
	.test_cases = field_tests,
};

kunit_test_suite(field_suite);
