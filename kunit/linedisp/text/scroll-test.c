// SPDX-License-Identifier: GPL-2.0
/* When a row steps, and when it starts again. */

#include <kunit/test.h>

#include "../../rig/sim.h"

/* Its ring is 14 cells long. */
#define LONG	"0123456789AB"
#define TITLE	"FIRST SONG NAME 1"

static const struct story stories[] = {
	{ "a step every half second", 1,
	  { ">" LONG, "+499", "=0123456789", "+1", "=123456789A", "+1999", "@4", "+1", "@5",
	    "=56789AB  0", "+4500", "@0" } },
	{ "counted from the write, though the file stays open", 1,
	  { "A:" LONG, "+499", "@0", "+1", "@1" } },
	{ "a text that fits needs no timer", 1, { "A:0123456789", "+50", "idle" } },
	{ "nor does one that is stopped", 1,
	  { ">" LONG, "+1200", "step 0", "idle", "+5000", "@2", "step 100", "+99", "@2", "+1",
	    "@3" } },
	{ "nor one with no cell to move", 1, { "digits 0", ">" LONG, "idle", "=23456789AB" } },
	{ "each round begins with the pause", 1,
	  { "step 100", "pause 150", ">" LONG, "+249", "@0", "+1", "@1", "+100", "@2", "+1199",
	    "@13", "+1", "@0", "+249", "@0", "+1", "@1" } },
	{ "a quick step waits for the text to be finished", 1,
	  { "step 10", "A:" LONG, "+49", "@0", "+1", "@1", "+10", "@2" } },
	{ "a faster speed does not jump", 1,
	  { "step 60000", ">" LONG, "+5050", "step 100", "+0", "@1", "+100", "@2" } },
	{ "a slower speed holds at once", 1, { ">" LONG, "+400", "step 60000", "+5000", "@0" } },
	{ "storing the speed again does not stall", 1,
	  { ">" LONG, "+300", "step 500", "+300", "pause 0", "+300", "gap 2", "+300", "@2" } },
	{ "the largest times", 1,
	  { "step 4294967295", "pause 4294967295", ">" LONG, "+8589934589", "@0", "+1", "@1" } },
	{ "a new gap is a new ring", 1, { ">" LONG, "gap 0", "+6000", "@0", "+500", "@1" } },
	{ "a shift has its whole step", 1,
	  { ">" LONG, "+400", "shift 5", "+499", "@5", "+1", "@6" } },
	{ "a shift is taken round the ring", 1,
	  { ">" LONG, "shift -1", "@13", "shift 9223372036854775807", "@7",
	    "shift -9223372036854775808", "@6" } },
	{ "a shift settles old text", 1,
	  { ">" LONG, "A:ab", "shift 1", "=b", "+100", "=b", "idle" } },
	{ "fixed cells", 1,
	  { ">" LONG, "shift 5", "digits 7", "=5678  09AB", "gap 0", "=56780129AB" } },
	{ "shift commands", 3,
	  { ">" LONG "\nab", ">" LCD "L" LCD "L" LCD "L" LCD "R", "=23456789AB" } },
	{ "a shift command in the same write", 1,
	  { "A:abc" LCD "L", "=bc", "+100", "=bc", "A:" LCD "R" LCD "R", "= abc" } },
	{ "is not meant for the next text", 1,
	  { "A:abc" LCD "L\fdefg", "=defg", "+100", "=defg" } },
	{ "even one of the same length", 1,
	  { "A:HELLO\n", "+100", "A:" LCD "LWORLD\n", "=WORLD", "+100", "=WORLD" } },
	{ "but it is for the same text again", 1,
	  { "A:HELLO 1\n" LCD "LHELLO 2\nHALLI 3\n", "=ALLI 3" } },
	{ "unless that was erased", 1, { ">HELLO", ">" LCD "L" LCD "IHELLO", "=HELLO" } },
	{ "and drops old text", 1, { ">abcdef", "A:XY" LCD "R", "= XY", "+100", "= XY" } },
	{ "a shifted short text starts again with its length", 1,
	  { ">1234", "shift 1", ">1235", "=235", ">12356", "=12356" } },
	{ "rows scroll on their own", 3,
	  { ">" LONG "\nstill\nabcdefghijklm", "+1200", "=23456789AB|still|cdefghijkl",
	    ">" ESC "[3;1Hnopqrstuvwxyz", "+300", "=3456789AB|still|nopqrstuvw", "+200",
	    "=3456789AB|still|opqrstuvwx" } },
	{ "and take their position up with them", 2,
	  { "A:a\n" LONG "\n", "+1000", "A:b\n", "=23456789AB|b" } },

	{ "another title starts again", 1,
	  { ">" TITLE, "+2200", ">OTHER SONG NAME 1", "@0", "+499", "@0", "+1", "@1" } },
	{ "at once, in a file that stays open", 1,
	  { "A:" TITLE "\n", "+2200", "A:OTHER SONG NAME 1\n", "@0", "+499", "@0", "+1", "@1" } },
	{ "three letters are another title", 1,
	  { ">" TITLE, "shift 4", ">FIRST SONG NOTS 1", "@0" } },
	{ "two are not", 1, { ">" TITLE, "shift 4", ">FIRST SONG NOTE 1", "@4" } },
	{ "nor are signs and digits", 1, { ">" TITLE, "shift 4", ">FIRST-SONG-NAME-2", "@4" } },
	{ "nor is blinking", 1, { ">" TITLE, "shift 4", ">" BLINK TITLE, "@4" } },
	{ "one more letter is", 1, { ">" TITLE, "shift 4", ">" TITLE "S", "@0" } },
	{ "numbers of any width keep moving", 1,
	  { "A:CPU LOAD 9\n", "+1000", "A:CPU LOAD 12\n", "=U LOAD", "+1000", "A:CPU LOAD 8\n",
	    "=LOAD 8", "+999", "A:CPU LOAD 15\n", "=OAD 15" }, "88:8:88" },
	{ "however many there are", 1,
	  { ">a 9.5 b -3 c 59:59 d", "shift 4", ">a 10.25 b 112 c 1:00:00 d", "@4" } },
	{ "a date and a time with no letters", 1,
	  { ">2026-12-31 23:59:59", "shift 4", ">2027-01-01 00:00:00", "@4",
	    ">1.1.2027 0.00.01", "@4", ">1.234.567.890", "@4", ">0.52 0.58 10.59", "@4" } },
	{ "another address starts again", 1,
	  { ">192.168.1.27", "shift 4", ">172.16.10.99", "@0" } },
	{ "also among words", 1,
	  { ">IP 255.0.10.27 up 9", "shift 4", ">IP 255.0.10.27 up 10", "@4",
	    ">IP 255.0.13.98 up 10", "@0" } },
	{ "a padded line stands still", 1, { ">HI              ", "idle", "=HI" } },
	{ "even where the last had a colon", 1,
	  { ">TEMPERATURE NOW:\n", ">HI              ", "idle", "=HI" }, "88:8:88" },
	{ "three letters by moves", 1,
	  { ">" TITLE, "shift 4", ">" ESC "[HAB" ESC "[5GC", "@0" } },
	{ "one letter three times", 1,
	  { ">" TITLE, "shift 4", ">" ESC "[HA" ESC "[HB" ESC "[HC\bD\bE", "@4" } },
	{ "the end of a very long title counts", 1,
	  { ">" TITLE TITLE TITLE "abc", "shift 4", ">" TITLE TITLE TITLE "xyz", "@0" } },
	{ "so does its start", 1,
	  { ">abc" TITLE TITLE TITLE, "shift 4", ">xyz" TITLE TITLE TITLE, "@0" } },
	{ "a text that comes to fit", 1, { ">12.34.5", "shift 2", ">12.3.4.", "@0" }, "...." },
	{ "after a blank from another file", 1, { ">" TITLE, "+1000", ">\n", ">" TITLE, "@0" } },
	{ "after a blank that lasted", 1,
	  { "A:" TITLE, "+1000", "A:\r" ESC "[K", "+250", "A:" TITLE, "@0" } },
	{ "but not after a line that was slow to come", 1,
	  { "A:" TITLE, "+1000", "A:\r" ESC "[K", "+249", "A:" TITLE, "@2", "+251", "@3" } },
	{ "nor because another file closes meanwhile", 2,
	  { "A:" TITLE, "+1000", "A:\r" ESC "[K", ">" LCD "+\n", "A:" TITLE, "@2" } },
};

KUNIT_ARRAY_PARAM_DESC(story, stories, desc);

/* The ways in which programs redraw a line: what comes before it, and after. */
static const struct redraw {
	const char *desc;
	const char *before;
	const char *after;
} redraws[] = {
	{ "lines", "", "\n" },
	{ "a return", "\r", "" },
	{ "a return and an erase", "\r" ESC "[K", "" },
	{ "an erase and a return", ESC "[2K\r", "" },
	{ "blanks between returns", "\r                    \r", "" },
	{ "a form feed", "\f", "\n" },
	{ "clear", ESC "[H" ESC "[J", "" },
	{ "home, and an erase after it", ESC "[H", ESC "[K" },
};

KUNIT_ARRAY_PARAM_DESC(redraw, redraws, desc);

/* At each speed, in one call and in two with time between them. */
static void a_redrawn_line_keeps_moving(struct kunit *test)
{
	static const unsigned int periods[] = { 10, 30, 50, 250, 1000 };
	const struct redraw *redraw = test->param_value;

	for (unsigned int i = 0; i < 2 * ARRAY_SIZE(periods); i++) {
		struct sim *sim = sim_new(test, 1, NULL);
		unsigned int period = periods[i / 2], gap = i % 2 * 3;
		char line[64];

		for (unsigned int ms = 0; ms < 3000; ms += period) {
			snprintf(line, sizeof(line), "A:%s", redraw->before);
			sim_step(sim, line);
			sim_wait(sim, gap);
			snprintf(line, sizeof(line), "A:TIME IS 12:%02u.%u%s", ms / 1000,
				 ms / 100 % 10, redraw->after);
			sim_step(sim, line);
			sim_wait(sim, period - gap);
		}
		sim_wait(sim, 100);
		KUNIT_EXPECT_EQ_MSG(test, sim_shift(sim), 6, "every %u ms, with a gap of %u",
				    period, gap);
	}
}

static void a_line_that_is_slow_to_send_keeps_moving(struct kunit *test)
{
	struct sim *sim = sim_new(test, 1, NULL);
	const char *line = "\r" TITLE TITLE;

	sim_step(sim, ">" TITLE TITLE);
	for (unsigned int i = 0; i < 3 * strlen(line); i++) {
		KUNIT_ASSERT_EQ(test, sim_write(sim, 0, line + i % strlen(line), 1), 0);
		sim_wait(sim, 20);
	}
	sim_step(sim, "@4");
}

static void a_title_scrolls_beside_a_writer_that_never_rests(struct kunit *test)
{
	struct sim *sim = sim_new(test, 2, NULL);

	sim_step(sim, "A:" TITLE);
	for (unsigned int ms = 0; ms < 1000; ms += 20) {
		sim_step(sim, "A:" ESC "[2;1H12:34");
		sim_wait(sim, 20);
	}
	sim_step(sim, "=RST SONG N|12:34");
}

static struct kunit_case scroll_tests[] = {
	KUNIT_CASE_PARAM(story_play, story_gen_params),
	KUNIT_CASE_PARAM(a_redrawn_line_keeps_moving, redraw_gen_params),
	KUNIT_CASE(a_line_that_is_slow_to_send_keeps_moving),
	KUNIT_CASE(a_title_scrolls_beside_a_writer_that_never_rests),
	{ }
};

static struct kunit_suite scroll_suite = {
	.name = "linedisp-text-scroll",
	.test_cases = scroll_tests,
};

kunit_test_suite(scroll_suite);
