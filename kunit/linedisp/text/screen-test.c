// SPDX-License-Identifier: GPL-2.0
/* When old text goes, and what blinks. */

#include <kunit/test.h>

#include "../../rig/sim.h"

static const struct story stories[] = {
	{ "old text goes after 50 ms without a write", 1,
	  { ">ABCDEF", "A:12", "+30", "=12CDEF", "A:3", "+49", "=123DEF", "+1", "=123", "idle" } },
	{ "or at its newline, or at close", 3,
	  { ">abcd\nefgh", "A:XY", "=XYcd|efgh", "A:\n", "=XY|efgh", "A.", "=XY" } },
	{ "or when the row is begun yet again", 1,
	  { "A:100%\r9%", "=9%0%", "A:\r8%", "=8%", "A:\flonger\fAB\f\fC", "=CB" } },
	{ "or 50 ms after its own file's last write", 2,
	  { ">abcdef\nold", "A:1", "+40", "B:" LCD "+", "+10", "=1" } },
	{ "a command is such a write", 1,
	  { ">abcdef", "A:1", "+40", "A:" LCD "+", "+49", "=1bcdef", "+1", "=1" } },
	{ "also in a cover", 1,
	  { "A:" COVER "abcdef\r1", "+40", "A:" LCD "+", "+49", "=1bcdef", "+1", "=1" } },
	{ "but not when another file closes", 1, { ">ABCDEF", "A:12", ">" LCD "+", "=12CDEF" } },
	{ "or backs up", 1, { ">ABCDEF", "A:12" ESC "[D3", "=13CDEF" } },
	{ "a last colon that is unlit still aligns", 1, { ">12:", ">12 ", "=   12" },
	  "88:8:88" },

	{ "blinking begins lit", 1,
	  { "+250", ">1" BLINK "23" STEADY "4", "+499", "=1234", "+1", "=1  4", "+499", "=1  4",
	    "+1", "=1234" } },
	{ "rewriting keeps the rhythm", 1,
	  { "A:" BLINK "12", "+700", "A:\r" ESC "[K13", "=", "+300", "=13", "+400", ">" BLINK "14",
	    "+100", "=" } },
	{ "so does a gap of under a second", 1,
	  { ">" BLINK "1", "+600", ">2", "+999", ">" BLINK "3", "=" } },
	{ "but no longer one", 1, { ">" BLINK "1", "+600", ">2", "+1000", ">" BLINK "3", "=3" } },
	{ "the rows share a rhythm", 2,
	  { ">" BLINK "1", "+2700", "a:\n" BLINK "2", "=", "+300", "=1|2" } },
	{ "steady text needs no timer", 1, { ">" BLINK "1", "+600", ">1", "=1", "idle" } },
	{ "it is the file's attribute", 1, { "A:" BLINK "1", "b:2", "A:3", "+500", "= 2" } },
	{ "an accent keeps it", 1, { ">" BLINK "e\314\201" STEADY "x", "=éx", "+500", "= x" } },
};

KUNIT_ARRAY_PARAM_DESC(story, stories, desc);

/* A byte every 20 ms. */
static void old_text_goes_after_half_a_second_of_writes(struct kunit *test)
{
	struct sim *sim = sim_new(test, 2, NULL);

	sim_step(sim, ">abcdefghijklmnopqrstuvwxyzabcdefgh\nold");
	for (unsigned int i = 0; i < 25; i++) {
		sim_step(sim, "A:1");
		sim_wait(sim, 19);
		KUNIT_ASSERT_NOT_NULL(test, strstr(sim_message(sim), "gh\nold"));
		sim_wait(sim, 1);
	}
	sim_step(sim, "?1111111111111111111111111");
}

static void one_character_written_fast_does_not_flicker(struct kunit *test)
{
	struct sim *sim = sim_new(test, 1, NULL);

	sim_step(sim, ">7");
	for (unsigned int i = 0; i < 100; i++) {
		sim_step(sim, i % 2 ? "A:7" : "A:\f");
		sim_wait(sim, 20 + i % 3);
		sim_step(sim, "=7");
	}
}

static const struct fast_case {
	const char *desc;
	const char *write;
	const char *glass;
} fast_cases[] = {
	{ "a shorter page", "A:\fnew\n", "=new" },
	{ "form feeds", "A:\f", "=" },
	{ "ESC[2J", "A:" ESC "[2J", "=" },
	{ "a page of nothing but a move", "A:\f" ESC "[2;1Hx", "=|x" },
};

KUNIT_ARRAY_PARAM_DESC(fast, fast_cases, desc);

static void old_text_goes_however_fast_the_writes_come(struct kunit *test)
{
	const struct fast_case *c = test->param_value;

	for (unsigned int period = 1; period < 50; period += 7) {
		struct sim *sim = sim_new(test, 3, NULL);

		sim_step(sim, ">one\ntwo\nthree\n");
		for (unsigned int ms = 0; ms < 150; ms += period) {
			sim_step(sim, c->write);
			sim_wait(sim, min(period, 150 - ms));
		}
		sim_step(sim, c->glass);
	}
}

#define EIGHT_COLOURS	"31;32;33;34;35;36;37;39;"

/* Each is "11:11" in the lit half. */
static const struct blink_case {
	const char *desc;
	const char *text;
	const char *dark;
} blink_cases[] = {
	{ "the hours", BLINK "11" ESC "[0m:11", "  :11" },
	{ "the colon", "11" BLINK ":" ESC "[25m11", "1111" },
	{ "to the end", "11:1" ESC "[1;4;31;5m1", "11:1" },
	{ "and off again", ESC "[5;0m11:11", "11:11" },
	{ "an empty parameter", BLINK ESC "[;1m11:11", "11:11" },
	{ "an indexed colour", ESC "[38;5;196m11" ESC "[48;5;5m:" ESC "[58;5;5m11", "11:11" },
	{ "a colour with colons", ESC "[38:5:5m11" ESC "[4:5m:" ESC "[:5m11", "11:11" },
	{ "beside a colour with colons", "11:" ESC "[38:5:1;5m11", "11:" },
	{ "a direct colour", ESC "[38;2;5;5;5m11:11", "11:11" },
	{ "a colour's 0", "11:" BLINK ESC "[38;2;0;25;0m11", "11:" },
	{ "after a colour", "11:" ESC "[38;5;0;5m11", "11:" },
	{ "after a direct colour", "11:" ESC "[38;2;0;0;0;5m11", "11:" },
	{ "a private mode", ESC "[?5m" ESC "[?5h" ESC "[>5m11:11", "11:11" },
	{ "the 32nd parameter", "11:" ESC "[" EIGHT_COLOURS EIGHT_COLOURS EIGHT_COLOURS
	  "1;1;1;1;1;1;1;5;0m11", "11:" },
};

KUNIT_ARRAY_PARAM_DESC(blink, blink_cases, desc);

static void what_blinks(struct kunit *test)
{
	const struct blink_case *c = test->param_value;
	struct sim *sim = sim_new(test, 1, "8:88");

	KUNIT_ASSERT_EQ(test, sim_write(sim, 0, c->text, strlen(c->text)), 0);
	sim_step(sim, "=11:11");
	sim_wait(sim, 700);
	KUNIT_EXPECT_STREQ(test, sim_glass(sim), c->dark);
	sim_step(sim, "A?11:11");
}

static struct kunit_case screen_tests[] = {
	KUNIT_CASE_PARAM(story_play, story_gen_params),
	KUNIT_CASE(old_text_goes_after_half_a_second_of_writes),
	KUNIT_CASE(one_character_written_fast_does_not_flicker),
	KUNIT_CASE_PARAM(old_text_goes_however_fast_the_writes_come, fast_gen_params),
	KUNIT_CASE_PARAM(what_blinks, blink_gen_params),
	{ }
};

static struct kunit_suite screen_suite = {
	.name = "linedisp-text-screen",
	.test_cases = screen_tests,
};

kunit_test_suite(screen_suite);
