// SPDX-License-Identifier: GPL-2.0
/* What full-screen programs send. The pictures are those of a terminal. */

#include <kunit/test.h>

#include "../../rig/sim.h"

/* How ncurses begins on a terminal of 24 lines. */
#define CURSES	ESC "[1;24r" STEADY ESC "[4l" ESC "[?7h" ESC "[H" ESC "[2J"
#define THREE	">a\nb\nc"

static const struct story stories[] = {
	{ "the smallest page of watch", 3, { ">aa\r" ESC "[2dbb\n", "=aa|bb" } },
	{ "a row keeps the column", 3, { ">aa" ESC "[3db" ESC "[dc", "=aa c||  b" } },
	{ "other ways to move", 3,
	  { ">" ESC "[2;3fa" ESC "[Eb" ESC "[2Fc" ESC "[5`d", "=c   d|  a|b" } },
	{ "saving the cursor", 3, { ">a\nbc" ESC "7" ESC "[Hx" ESC "8d", "=x|bcd" } },
	{ "after a long text", 1,
	  { ">0123456789AB" ESC "7" ESC "[Hx" ESC "8C", "?x123456789ABC" } },
	{ "erasing characters", 1,
	  { ">abcdef" ESC "[2G" ESC "[2Xx", "?ax def", ">" ESC "[5G" ESC "[2X", "?ax d" } },
	{ "deleting them", 1,
	  { ">abcdef" ESC "[2G" ESC "[2P", "?adef", ">" ESC "[P", "?aef", ">" ESC "[9P", "?a" } },
	{ "inserting them", 1,
	  { ">abcd" ESC "[2G" ESC "[2@x", "?ax bcd", ">" ESC "[9G" ESC "[@", "?ax bcd" } },
	{ "repeating one", 1,
	  { ">" ESC "[3b-" ESC "[3b" BLINK "é" ESC "[b" STEADY "x", "=----ééx", "+500",
	    "=----  x" } },
	{ "which can fill a row", 1,
	  { ">Starting services", ">" ESC "[H-" ESC "[9b", "?----------" } },
	{ "deleting rows", 3, { THREE ESC "[2;1H" ESC "[M", "=a|c", ">" ESC "[H" ESC "[9M", "=" } },
	{ "inserting them, with a count", 3, { THREE ESC "[2;1H" ESC "[1Lx", "=a|x|b" } },
	{ "scrolling up and down", 3, { THREE ESC "[2S", "=c", ">" ESC "[T", "=|c" } },
	{ "up from the top row", 3, { THREE ESC "[2;1H" ESC "M" ESC "Mx", "=x|a|b" } },
	{ "down from the last", 3, { THREE ESC "[2;2H" ESC "D" ESC "Dx", "=b|c| x" } },

	{ "a full-screen program's backspace only moves", 3,
	  { "A:" CURSES "12:34\b\b\b\b3", "=13:34" } },
	{ "so do its return and its newline", 3,
	  { "A:" CURSES "abc\ndef" ESC "[Hx\ny\rz", "+300", "=xbc|zef" } },
	{ "it keeps the end of a long row", 1,
	  { "A:" CURSES "0123456789AB" ESC "[Habcdefghijk", "+300", "?abcdefghijkB" } },
	{ "and may go past the display's edge", 1, { "A:" CURSES ESC "[13Gx", "?            x" } },
	{ "what it puts below the display is not seen", 3,
	  { "A:" CURSES "a\nb\nc\nd" ESC "[K" ESC "[P" ESC "[M" ESC "[24;1He" ESC "[22Af",
	    "=a|bf|c" } },
	{ "its last line scrolls all", 3, { "A:" CURSES "a\nb\nc" ESC "[99;1H\n", "=b|c" } },
	{ "or its region", 3,
	  { THREE, "A:" ESC "[1;2r" ESC "[2;1H\nx", "=b|x|c", "A:" ESC "[2;3r" ESC "[T", "=b||x",
	    "A:" ESC "[M", "=b||x", "A:" ESC "[2;1H" ESC "My", "=b|y" } },
	{ "its ESC[L inserts a row", 3, { "A:" CURSES "a\nb" ESC "[H" ESC "[Ld", "=d|a|b" } },
	{ "a region that is none is dropped", 3, { "A:ab" ESC "[3;2r\b", "=a" } },
	{ "other files are not affected", 3,
	  { "A:" CURSES "a" ESC "[9;1H", "b:xy\b" LCD "+z", "=xz", "A:" ESC "[1;3H\b\b", "=xz" } },
	{ "nor is the next", 3, { ">" CURSES "a" ESC "[9;1H", "b:xy\b", "=a||x" } },
	{ "it ends with ESC[r", 3, { "A:" CURSES "ab" ESC "[r\b", "=a" } },
	{ "or ESC[0;0r", 3, { "A:" CURSES "ab" ESC "[0;0r\b", "=a" } },
	{ "and with its cover", 3, { "A:" COVER CURSES "xy\b", "=xy", "A:" UNCOVER "ab\b", "=a" } },
};

KUNIT_ARRAY_PARAM_DESC(story, stories, desc);

static struct kunit_case terminal_tests[] = {
	KUNIT_CASE_PARAM(story_play, story_gen_params),
	{ }
};

static struct kunit_suite terminal_suite = {
	.name = "linedisp-text-terminal",
	.test_cases = terminal_tests,
};

kunit_test_suite(terminal_suite);
