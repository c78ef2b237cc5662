// SPDX-License-Identifier: GPL-2.0
/* Where the text of several files goes. */

#include <kunit/test.h>

#include "../../rig/sim.h"

static const struct story stories[] = {
	{ "a file that has moved keeps its cursor", 3,
	  { "A:" ESC "[3;1H", "B:" ESC "[1;1Hclock\n", "A:temp\n", "=clock||temp" } },
	{ "write after write", 3,
	  { "A:" LCD "y2;a", "B:" ESC "[Hb", "A:c", "B:d", "c:e", "A:\b" ESC "[C!", "=ed||a !" } },
	{ "two logs interleave", 3, { "a:1\n", "b:2\n", "a:3\n", "=1|2|3" } },
	{ "beside a file with its own cursor", 3,
	  { "a:1\n", "C:" ESC "[3;6Hx", "b:2", "C:y", "a:3", "=1|23|     xy" } },
	{ "and beside one that has closed", 3,
	  { "a:1\n", ">" ESC "[3;6Hx", "a:2", "=1|2|     x" } },
	{ "with no log open, a script goes on where it was", 3,
	  { "a:1\n", "A.", ">" ESC "[3;6Hx", "b:y", "=1||     xy" } },
	{ "which is after what its close finished", 3, { ">" ESC "[2;1Ha\342", "b:x", "=|aâx" } },
	{ "a file stops sharing when it moves", 3,
	  { "a:1", "a:" ESC "[2;1H2", ">" ESC "[3;1H3", "b:4", "=1|2|34" } },
	{ "a first move begins at the shared cursor", 3,
	  { "a:abc", "B:" ESC "[2;1Hx", "C:" ESC "[Dy", "a:d", "=abyd|x" } },
	{ "a new page leaves such a cursor alone", 3,
	  { "A:" ESC "[2;3Ha", ">new", "A:b", "=new|   b", "message x", "A:c", "=x|    c" } },
	{ "but takes the shared cursor home", 3,
	  { "b:1\n2", "A:" ESC "[3;1H\f", "b:3", "+50", "=3" } },
	{ "such a cursor outlasts a cover", 3,
	  { "A:" ESC "[2;3H" COVER ESC "[Hx", "B:" ESC "[3;1Hb", "A:" UNCOVER "a", "=|  a|b" } },
	{ "a move in a cover gives none", 3,
	  { "a:" COVER ESC "[2;1H" UNCOVER, "b:1", "a:2", "=12" } },
	{ "an erase is at the file's own cursor", 3,
	  { ">abc\ndef", "A:" ESC "[1;2H", "B:" ESC "[2;3H", "A:" ESC "[K", "B:" LCD "k",
	    "=a|de" } },

	{ "a lone move hands its cursor on", 3,
	  { ">Temp\n", ">" LCD "x0y1;", ">Hum", "=Temp|Hum" } },
	{ "once", 3, { ">Temp\n", ">" LCD "x0y1;", ">Hum", ">new", "=new" } },
	{ "to a file that was open before", 3,
	  { "A:Temp", ">" LCD "x1y2;", "A:Hum", "=Temp|| Hum", ">new", "=new" } },
	{ "past commands, notices and files with places", 3,
	  { ">Temp\n", ">" LCD "x0y1;", ">" LCD "+\n", ">" COVER "1", "A:" ESC "[3;1Hx", ">Hum",
	    "=Temp|Hum|x" } },
	{ "not with an erase", 3, { ">Temp\nold", ">" LCD "x0y1;" LCD "k", ">H", "=H" } },
	{ "not past a new page", 3,
	  { ">Temp\n", ">" LCD "x0y1;", "message abcdef", ">Hum", "=Hum" } },
	{ "whoever starts it", 3,
	  { ">" LCD "x0y1;", "A:" ESC "[H\fabcdef", ">Hum", "=Hum" } },
	{ "nor after text", 3, { ">Temp" LCD "x0y1;", ">Hum", "=Hum" } },
	{ "on one row", 1, { ">12:34\n", ">" ESC "[4G", ">56", "=12:56" } },

	{ "a full row after a move replaces all of it", 3,
	  { ">Starting services\n", ">" LCD "x0y0;0123456789", "?0123456789", "idle" } },
	{ "one cell less does not", 3,
	  { ">Starting services\n", ">" ESC "[H012345678", "?012345678services" } },
	{ "nor does text from another column", 3,
	  { ">Starting services\n", ">" ESC "[1;2H0123456789", "?S0123456789rvices" } },
	{ "nor text in two pieces with a move between", 3,
	  { ">Starting services\n", ">" ESC "[H01234" ESC "[1;6H56789", "?0123456789ervices" } },
	{ "nor text with a backspace", 3,
	  { ">Starting services\n", ">" ESC "[H012345678\b8", "?012345678services" } },
	{ "nor the row after it", 3,
	  { ">a\nStarting services", ">" ESC "[H\n0123456789", "?|0123456789ervices" } },
	{ "a longer text replaces it too", 3,
	  { ">Starting services\n", ">" ESC "[H0123456789AB", "?0123456789AB" } },
	{ "without flicker, and the same text moves on", 1,
	  { ">Starting services\n", "+1000", "A:" ESC "[HStarting serv", "=arting ser", "A:ices",
	    "+500", "@3" } },
	{ "marks fill no cell", 1,
	  { ">1.2.3.4.5.6\n", ">" ESC "[H7.8.9.", "?7.8.9.4.5.6", ">" ESC "[H7.8.9.0.",
	    "?7.8.9.0." },
	  "...." },
	{ "unless they take one", 1, { ">123456\n", ">" ESC "[H7.89", "?7.89" }, "8888" },

	{ "each write at 0 is a new page", 3,
	  { "A:21", "A<22", "A<23", "=23", "A<100\nx\ny", "A<9", "=9", "A:1", "=91" } },
	{ "on which a long line moves on", 1,
	  { "A:CPU LOAD IS 9", "+1000", "A<CPU LOAD IS 12", "+500", "@3" } },
	{ "as through a new file, a move or a command keeps the page", 3,
	  { "A:a\nb", "A<" LCD "+\n", "A<" ESC "[3;1Hc", "=a|b|c", "A<d", "=d" } },
	{ "whatever cursor another file has handed on", 3,
	  { "A:" ESC "[2;1Hx", ">" ESC "[3;1H", "A<21", "A<22", "=22" } },
	{ "and whatever was left unfinished", 1,
	  { "A:x" ESC "[", "A<21", "=21", "A:\342", "A<22", "=22" } },
	{ "in a cover it is the cover's page", 1,
	  { ">own", "A:" COVER BLINK "21", "A<2", "=2", "+500", "=", "A.", "=own" } },
};

KUNIT_ARRAY_PARAM_DESC(story, stories, desc);

static struct kunit_case place_tests[] = {
	KUNIT_CASE_PARAM(story_play, story_gen_params),
	{ }
};

static struct kunit_suite place_suite = {
	.name = "linedisp-text-place",
	.test_cases = place_tests,
};

kunit_test_suite(place_suite);
