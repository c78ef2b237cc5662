// SPDX-License-Identifier: GPL-2.0
/* A row to the cells in view, with no device. */

#include <kunit/test.h>

#include "../../rig/sim.h"

/* The points and colons of the Kenwood DVF-3060. */
#define DVF3060	"8.88.:8:88"

/* @glass is as for sim_new(). @cells has a '|' after each. @fixed digits do not move. */
static const struct window_case {
	const char *desc;
	const char *glass;
	const char *text;
	const char *cells;
	const char *read;
	bool scrolls;
	int shift;
	unsigned int fixed;
	unsigned int gap;
} window_cases[] = {
	{ "left-aligned", "8888", "AB", "A|B| | |", "AB" },
	{ "leading blanks are read", "8888", " A ", " |A| | |", " A" },
	{ "points fold", "....", "1.2,3", "1.|2,|3| |", "1.2,3" },
	{ "a point without a mark", "8888", "1.2", "1|.|2| |", "1.2" },
	{ "a leading point", "....", ".5", ".|5| | |", ".5" },
	{ "a second point", "....", "1..", "1.|.| | |", "1.." },
	{ "both marks", ";;", "1:.2", "1:.|2|", "1:.2" },
	{ "an IP address", ".........", "10.0.12.7", "1|0.|0.|1|2.|7| | | |", "10.0.12.7" },
	{ "the rightmost colon", "88:8:88", "12:34", " | | |1|2:|3|4|", "12:34" },
	{ "two colons", "88:8:88", "12:34:56", " |1|2:|3|4:|5|6|", "12:34:56" },
	{ "-9:59", "88:8:88", "-9:59", " | | |-|9:|5|9|", "-9:59" },
	{ "-10:00", "88:8:88", "-10:00", " | |-|1|0:|0|0|", "-10:00" },
	{ "99:59", "88:8:88", "99:59", " | | |9|9:|5|9|", "99:59" },
	{ "100:00", "88:8:88", "100:00", " | |1|0|0:|0|0|", "100:00" },
	{ "blanks hold a time to the left", "88:8:88", "100:00 ", "1|0|0:|0|0| | |", "100:00" },
	{ "as far as it hits", "88:8:88", "1:23            ", " | |1:|2|3| | |", "1:23" },
	{ "a word whose colon hits stays left", "88:8:88", "VOL:5", "V|O|L:|5| | | |", "VOL:5" },
	{ "one whose colon misses moves", "88:8:88", "CH:5", " | | |C|H:|5| |", "CH:5" },
	{ "colons everywhere", ":::::8", "1:23", "1:|2|3| | | |", "1:23" },
	{ "101.7", DVF3060, "101.7", " | |1|0|1.|7| | | | |", "101.7" },
	{ "87,5", DVF3060, "87,5", " | | |8|7,|5| | | | |", "87,5" },
	{ "blanks hold a number to the left", DVF3060, "87.5       ", "8|7.|5| | | | | | | |",
	  "87.5" },
	{ "a full stop moves nothing", DVF3060, "END. 1.", "E|N|D|.| |1|.| | | |", "END. 1." },
	{ "points that cannot all hit", DVF3060, "1.2.3", "1|.|2|.|3| | | | | |", "1.2.3" },
	{ "a point and a colon", "8:8:.:888", "1:2.5", " | | |1:|2.|5| | | |", "1:2.5" },
	{ "the colon before the point", "8.8:888", "1:2.5", " | | |1:|2|.|5|", "1:2.5" },
	{ "the point if the colon cannot", "8888.8", "T:1.5", " | |T|:|1.|5|", "T:1.5" },
	{ "trailing blanks do not scroll", "8888", "HI              ", "H|I| | |", "HI" },
	{ "nor after a full row", "8888", "12:34    ", "1|2|3|4|", "1234" },
	{ "nor alone", "8888", "                ", " | | | |", "" },
	{ "they stay in a text that moves", "8888", "ABCDE   ", "E| | | |", "E", true, 4 },
	{ "no offset hits", "88:8:88", "1:2:3", "1|:|2:|3| | | |", "1:2:3" },
	{ "no colon on the glass", "88888", "12:34", "1|2|:|3|4|", "12:34" },
	{ "three points", "....", "0...9", "0.|.|.|9|", "0...9" },
	{ "a colon takes the point", "....", "12:34", "1|2:|3|4|", "12:34" },
	{ "even where the text would fit", "....", "9:59", "9:|5|9| |", "9:59" },
	{ "in a stopwatch", "......", "9:59.99", "9:|5|9.|9|9| |", "9:59.99" },
	{ "in a text that scrolls", "....", "12:3456", "1|2:|3|4|", "12:34", true },
	{ "but a real colon comes first", "..:..", "9:59", " | |9:|5|9|", "9:59" },
	{ "nor does it move to a point", "8.888", "9:59", "9|:|5|9| |", "9:59" },
	{ "a colon after a letter takes a cell", "....", "T:21", "T|:|2|1|", "T:21" },
	{ "and one before a blank", "....", "1: 2", "1|:| |2|", "1: 2" },
	{ "a colon is left out", "8888", "12:34", "1|2|3|4|", "1234" },
	{ "a colon whose point is taken", "...", "1.:23", "1.|2|3|", "1.23" },
	{ "a leading colon is left out", "88", ":30", "3|0|", "30" },
	{ "one colon hits, one gives way", "888:88", "12:34:56", "1|2|3|4:|5|6|", "1234:56" },
	{ "and moves to hit", "888:88", "1:2:3:45", " |1|2|3:|4|5|", "123:45" },
	{ "the leftmost of equal places", "::88", "1:23::", "1:|2|3| |", "1:23" },
	{ "a point is never left out", "8888", "12.34", "1|2|.|3|", "12.3", true },
	{ "colons stay if that is no help", "8888", "12:345", "1|2|:|3|", "12:3", true },
	{ "too long scrolls", "8888", "ABCDE", "A|B|C|D|", "ABCD", true },
	{ "the gap", "8888", "ABCDE", "E| | |A|", "E  A", true, 4, .gap = 2 },
	{ "a negative shift", "8888", "ABCDE", "E|A|B|C|", "EABC", true, -1 },
	{ "a shift of many rings", "8888", "ABCDE", "C|D|E|A|", "CDEA", true, 5002 },
	{ "marks on every digit scroll", "....", "1.2.3.4.5", "2.|3.|4.|5|", "2.3.4.5", true, 1 },
	{ "marks on some do not", "8:88", "12:3456", "1|2|:|3|", "12:3", true },
	{ "a short text shifts", "8888", "AB", "B| | |A|", "B  A", false, 1 },
	{ "fixed cells take the end", "88888", "ABCDEFG", "B|C|D|F|G|", "BCDFG", true, 1, 2 },
	{ "or their own part", "88888", "ABCD", "B|C|A|D| |", "BCAD", false, 1, 2 },
	{ "a fixed clock", "88:8:88", "TITLE 12:34", "T|I|T|1|2:|3|4|", "TIT12:34", true, 0, 4 },
	{ "nothing moves", "888", "ABCDE", "C|D|E|", "CDE", true, 1, 3 },
	{ "no digits", "", "AB", "", "", true },
	{ "the NJU3426's example", "88888888888888", "0123456789ABCDE",
	  "2|3|4|5|6|7|8|9|A|B|C|0|D|E|", "23456789ABC0DE", true, 2, 2 },
};

KUNIT_ARRAY_PARAM_DESC(window, window_cases, desc);

static void row_gives_window(struct kunit *test)
{
	const struct window_case *c = test->param_value;
	struct sim *sim = sim_new(test, 1, c->glass);
	struct linedisp_layout *layout = &sim->scene.display.layout;
	struct linedisp_cell cells[SIM_MAX_CELLS];
	struct linedisp_window window = { .cells = cells };
	char text[SIM_MAX_CELLS * LINEDISP_CELL_UTF8_MAX + 2] = "";
	const struct linedisp_row *row;
	int len = 0;

	layout->shift_digits -= c->fixed;
	layout->gap = c->gap;
	KUNIT_ASSERT_EQ(test, sim_write(sim, 0, c->text, strlen(c->text)), 0);
	linedisp_screen_set_shift(sim_top(sim), c->shift);
	linedisp_scene_relayout(&sim->scene);
	row = sim_top(sim)->rows[0];
	linedisp_scroll_window(&row->scroll, &row->text, layout, &window);

	for (unsigned int i = 0; i < layout->num_cells; i++) {
		text[len++] = cells[i].ch.code;
		for (unsigned int mark = 0; mark < LINEDISP_MARK_KINDS; mark++)
			if (cells[i].marks[mark].code)
				text[len++] = cells[i].marks[mark].code;
		text[len++] = '|';
	}
	KUNIT_EXPECT_STREQ(test, text, c->cells);
	KUNIT_EXPECT_EQ(test, window.scrolls, c->scrolls);

	snprintf(text, sizeof(text), "A?%s", c->read);
	sim_step(sim, text);
}

static struct kunit_case window_tests[] = {
	KUNIT_CASE_PARAM(row_gives_window, window_gen_params),
	{ }
};

static struct kunit_suite window_suite = {
	.name = "linedisp-text-window",
	.test_cases = window_tests,
};

kunit_test_suite(window_suite);
