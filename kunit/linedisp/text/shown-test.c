// SPDX-License-Identifier: GPL-2.0
/* When a file is told that its text has been shown to its end. */

#include <kunit/test.h>

#include "../../rig/sim.h"

/* Its end is in view after two steps, of the 14 in a round. */
#define LONG	"0123456789AB"

static const struct story stories[] = {
	{ "not before it has written text", 1, { "A unshown", "A:" LCD "+" COVER, "A unshown" } },
	{ "a short text at once", 1, { ">" LONG, "A:HI", "A shown", "+50", "A shown" } },
	{ "a long one at its last character", 1,
	  { "A:" LONG "\n", "A unshown", "+999", "A unshown", "+1", "=23456789AB", "A shown",
	    "+6000", "A shown", "A:" LCD "+\n", "A shown" } },
	{ "not at its trailing blanks", 1, { "A:" LONG "      ", "+1000", "A shown" } },
	{ "marks take no step", 1,
	  { "A:1.2.3.4.5.", "+499", "A unshown", "+1", "A shown" }, "...." },
	{ "fixed cells hold the end", 1,
	  { "digits 4", "A:" LONG, "+999", "A unshown", "+1", "A shown" } },
	{ "fewer cells take more steps", 1,
	  { "A:" LONG, "+50", "cells 8", "+1949", "A unshown", "+1", "A shown" } },
	{ "or all that is ever seen", 1, { "digits 0", "A:" LONG, "+50", "A shown" } },
	{ "the pause counts", 1,
	  { "pause 300", "A:" LONG, "+1299", "A unshown", "+1", "A shown" } },
	{ "never while it is stopped", 1,
	  { "step 0", "A:" LONG, "+9000", "A unshown", "shift 2", "A shown" } },
	{ "each text anew", 1,
	  { "A:HI\n", "+50", "A shown", "A:" LONG "\n", "+999", "A unshown", "+1", "A shown" } },
	{ "the same text again has been read", 1,
	  { "A:" LONG "\n", "+6000", "A:" LONG "\n", "A shown", "+50", "A shown" } },
	{ "or is as far as it was", 1,
	  { "A:" LONG "\n", "+980", "A:" LONG "\n", "+19", "A unshown", "+1", "A shown" } },
	{ "one whose number has changed is read from its start", 1,
	  { "A:" LONG "\n", "+1000", "A:9123456789AB\n", "A unshown", "+6999", "A unshown", "+1",
	    "A shown" } },
	{ "a shift past the end skips it", 1,
	  { "A:" LONG, "+50", "shift 12", "+1999", "A unshown", "+1", "A shown" } },
	{ "a shift back has it all to come again", 1,
	  { "A:" LONG, "+500", "shift 0", "+999", "A unshown", "+1", "A shown" } },
	{ "every row that it wrote", 2,
	  { "A:" LONG "CD\n" LONG, "+1999", "A unshown", "+1", "A shown" } },
	{ "but no other file's", 2, { "B:" LONG "\n", "a:HI", "A shown", "B unshown" } },
	{ "a shift command takes no row over", 1, { "A:" LONG, ">" LCD "L", "+100", "A unshown" } },
	{ "in a cover", 1, { "A:" COVER LONG, "+999", "A unshown", "+1", "A shown" } },
	{ "each of several notices through one file", 1,
	  { "A:" COVER LONG "\n", "+1000", "A shown", "A:" UNCOVER COVER LONG "\n", "+999",
	    "A unshown", "+1", "A shown" } },
	{ "a page that is written at 0 again and again", 1,
	  { "A:" LONG, "+400", "A<" LONG, "+400", "A<" LONG, "+199", "A unshown", "+1",
	    "A shown" } },
	{ "not under a cover", 1,
	  { "B:" COVER, "A:HI", "+1000", "A unshown", "B.", "A shown", "B:" COVER, "A shown" } },
	{ "a text that moved unseen is read from its start", 1,
	  { "A:" LONG, "B:" COVER, "+1500", "B.", "+6499", "A unshown", "+1", "A shown" } },
	{ "nor is that of a closed file", 2, { "A:" LONG "\n", "A.", "a:HI", "A shown" } },
	{ "a text that is gone is not waited for", 1, { "A:" LONG, ">other", "A shown" } },
};

KUNIT_ARRAY_PARAM_DESC(story, stories, desc);

static void a_late_timer_loses_no_step(struct kunit *test)
{
	struct sim *sim = sim_new(test, 1, NULL);

	sim_step(sim, "A:" LONG);
	sim_wait(sim, 100);
	linedisp_scene_advance(&sim->scene, sim->now + 7000);
	sim_step(sim, "@0");
	sim_step(sim, "A shown");
}

static void a_writer_that_never_rests_is_told(struct kunit *test)
{
	struct sim *sim = sim_new(test, 1, NULL);

	for (unsigned int ms = 0; ms < 1200; ms += 20) {
		sim_step(sim, "A:\r" LONG);
		sim_step(sim, ms < 1000 ? "A unshown" : "A shown");
		sim_wait(sim, 20);
	}
}

static void text_under_a_frame_is_not_read(struct kunit *test)
{
	struct sim *sim = sim_new(test, 1, NULL);

	sim_step(sim, "A:HI");
	sim_top(sim)->frame.replaces_text = true;
	linedisp_view_update(&sim->scene, true);
	sim_wait(sim, 100);
	sim_step(sim, "A unshown");
}

static struct kunit_case read_tests[] = {
	KUNIT_CASE_PARAM(story_play, story_gen_params),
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
