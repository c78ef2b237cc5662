// SPDX-License-Identifier: GPL-2.0
/* When a file is told that its text has been read. */

#include <kunit/test.h>

#include "../../rig/desk.h"

/* Its end is in view after two steps, of the 14 in a round. */
#define LONG	"0123456789AB"

static const struct desk_story stories[] = {
	{ "not before it has written text", 1, { "A unread", "A:" LCD "+" COVER, "A unread" } },
	{ "a short text at once", 1, { ">" LONG, "A:HI", "A read", "+50", "A read" } },
	{ "a long one at its last character", 1,
	  { "A:" LONG "\n", "A unread", "+999", "A unread", "+1", "=23456789AB", "A read", "+6000",
	    "A read", "A:" LCD "+\n", "A read" } },
	{ "not at its trailing blanks", 1, { "A:" LONG "      ", "+1000", "A read" } },
	{ "marks take no step", 1, { "A:1.2.3.4.5.", "+499", "A unread", "+1", "A read" }, "...." },
	{ "fixed cells hold the end", 1,
	  { "digits 4", "A:" LONG, "+999", "A unread", "+1", "A read" } },
	{ "or all that is ever seen", 1, { "digits 0", "A:" LONG, "+50", "A read" } },
	{ "the pause counts", 1, { "pause 300", "A:" LONG, "+1299", "A unread", "+1", "A read" } },
	{ "never while it is stopped", 1,
	  { "step 0", "A:" LONG, "+9000", "A unread", "shift 2", "A read" } },
	{ "each text anew", 1,
	  { "A:HI\n", "+50", "A read", "A:" LONG "\n", "+999", "A unread", "+1", "A read" } },
	{ "the same text again has been read", 1,
	  { "A:" LONG "\n", "+6000", "A:" LONG "\n", "A read", "+50", "A read" } },
	{ "or is as far as it was", 1,
	  { "A:" LONG "\n", "+980", "A:" LONG "\n", "+19", "A unread", "+1", "A read" } },
	{ "one whose number has changed is read from its start", 1,
	  { "A:" LONG "\n", "+1000", "A:9123456789AB\n", "A unread", "+6999", "A unread", "+1",
	    "A read" } },
	{ "a shift past the end skips it", 1,
	  { "A:" LONG, "+50", "shift 12", "+1999", "A unread", "+1", "A read" } },
	{ "a shift back has it all to come again", 1,
	  { "A:" LONG, "+500", "shift 0", "+999", "A unread", "+1", "A read" } },
	{ "every row that it wrote", 2,
	  { "A:" LONG "CD\n" LONG, "+1999", "A unread", "+1", "A read" } },
	{ "but no other file's", 2, { "B:" LONG "\n", "a:HI", "A read", "B unread" } },
	{ "a shift command takes no row over", 1, { "A:" LONG, ">" LCD "L", "+100", "A unread" } },
	{ "in a cover", 1, { "A:" COVER LONG, "+999", "A unread", "+1", "A read" } },
	{ "each of several notices through one file", 1,
	  { "A:" COVER LONG "\n", "+1000", "A read", "A:" UNCOVER COVER LONG "\n", "+999",
	    "A unread", "+1", "A read" } },
	{ "a page that is written at 0 again and again", 1,
	  { "A:" LONG, "+400", "A<" LONG, "+400", "A<" LONG, "+199", "A unread", "+1", "A read" } },
	{ "not under a cover", 1,
	  { "B:" COVER, "A:HI", "+1000", "A unread", "B.", "A read", "B:" COVER, "A read" } },
	{ "a text that moved unseen is read from its start", 1,
	  { "A:" LONG, "B:" COVER, "+1500", "B.", "+6499", "A unread", "+1", "A read" } },
	{ "nor is that of a closed file", 2, { "A:" LONG "\n", "A.", "a:HI", "A read" } },
	{ "a text that is gone is not waited for", 1, { "A:" LONG, ">other", "A read" } },
};

KUNIT_ARRAY_PARAM_DESC(story, stories, desc);

static void a_late_timer_loses_no_step(struct kunit *test)
{
	struct desk *desk = desk_new(test, 1, NULL);

	desk_do(desk, "A:" LONG);
	desk_wait(desk, 100);
	linedisp_scene_advance(&desk->scene, desk->now + 7000);
	desk_do(desk, "@0");
	desk_do(desk, "A read");
}

static void a_writer_that_never_rests_is_told(struct kunit *test)
{
	struct desk *desk = desk_new(test, 1, NULL);

	for (unsigned int ms = 0; ms < 1200; ms += 20) {
		desk_do(desk, "A:\r" LONG);
		desk_do(desk, ms < 1000 ? "A unread" : "A read");
		desk_wait(desk, 20);
	}
}

static void text_under_a_frame_is_not_read(struct kunit *test)
{
	struct desk *desk = desk_new(test, 1, NULL);

	desk_do(desk, "A:HI");
	desk_top(desk)->shows_frame = true;
	linedisp_view_update(&desk->scene, true);
	desk_wait(desk, 100);
	desk_do(desk, "A unread");
}

static struct kunit_case read_tests[] = {
	KUNIT_CASE_PARAM(desk_play_story, story_gen_params),
	KUNIT_CASE(a_late_timer_loses_no_step),
	KUNIT_CASE(a_writer_that_never_rests_is_told),
	KUNIT_CASE(text_under_a_frame_is_not_read),
	{ }
};

static struct kunit_suite read_suite = {
	.name = "linedisp-text-read",
	.test_cases = read_tests,
};

kunit_test_suite(read_suite);
