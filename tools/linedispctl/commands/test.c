// SPDX-License-Identifier: GPL-2.0
/* linedispctl test: lights each part of the glass in turn, and says which. */

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "commands.h"
#include "display/wiring.h"

#define DEFAULT_DELAY_MS	700
#define FULL_BLOCK		"█"

/* A script that runs the test must not hang, so the question waits only for this many steps. */
#define QUESTION_STEPS		20

/* These stand for the number of a cell. */
enum { EVERY_CELL = -1, NO_CELL = -2 };

/* All the digits of one kind together. */
struct digit_kind {
	struct line_set strokes[NUM_PARTS];
	bool is_present;
};

static struct display display;
static int delay_ms;

/* Shows @lines and @text for one step, and prints what should be lit. */
static MUST_CHECK PRINTF(3, 4)
int show_step(const struct line_set *lines, const char *text, const char *fmt, ...)
{
	va_list args;

	if (cover_show(lines->grids, display_grids(&display), text))
		return FAILED;
	va_start(args, fmt);
	vprintf(fmt, args);
	va_end(args);
	putchar('\n');
	if (flush_output())
		return FAILED;
	wait_for(NULL, 0, delay_ms);

	return 0;
}

/* Lights the digit without its marks, and adds its strokes to those of its kind. */
static int test_digit(const struct digit_wiring *digit, int index, struct digit_kind *kind)
{
	struct line_set whole = { };

	kind->is_present = true;
	for (int part = 0; part <= PART_CENTER; part++) {
		add_lines(&whole, &digit->parts[part]);
		add_lines(&kind->strokes[part], &digit->parts[part]);
	}

	return show_step(&whole, "", "Digit %d from the left: all of its segments.", index + 1);
}

static int test_strokes(struct digit_kind *seg7, struct digit_kind *seg14)
{
	int ret = 0;

	/* A middle bar that is not divided counts as g1, which is the seventh stroke. */
	add_lines(&seg7->strokes[PART_G1], &seg7->strokes[PART_G]);
	add_lines(&seg14->strokes[PART_G1], &seg14->strokes[PART_G]);

	if (display.cols)
		fputs(digit_drawing, stdout);
	for (int i = 0; seg14->is_present && i < SEG14_STROKES && !ret; i++)
		ret = show_step(&seg14->strokes[i], "", "Segment %s of each 14-segment digit.",
				part_names[i]);
	for (int i = 0; seg7->is_present && i < SEG7_STROKES && !ret; i++)
		ret = show_step(&seg7->strokes[i], "", "Segment %c of each 7-segment digit.",
				'a' + i);

	return ret;
}

static int test_digits(const struct line_set *everything)
{
	int ret = show_step(everything, "", "Everything: every segment, mark and icon.");
	struct digit_kind seg7 = { }, seg14 = { };
	struct digit_wiring digit;

	for (int i = 0; !ret && read_digit_wiring(&display, i, &digit); i++)
		ret = test_digit(&digit, i, digit.is_seg14 ? &seg14 : &seg7);

	return ret ? ret : test_strokes(&seg7, &seg14);
}

/* Returns a page with a full block in @lit_cell. The cells are counted through all rows. */
static const char *page_with_block(int lit_cell)
{
	static char text[1024];
	size_t len = 0;

	for (int cell = 0; cell < display.rows * display.cols && len < sizeof(text) - 8; cell++)
		len += sprintf(text + len, "%s%s",
			       lit_cell == EVERY_CELL || cell == lit_cell ? FULL_BLOCK : " ",
			       (cell + 1) % display.cols ? "" : "\n");

	return text;
}

static int test_cells(const struct line_set *everything)
{
	int ret = show_step(everything, page_with_block(EVERY_CELL),
			    "Everything: every dot and icon.");
	struct line_set nothing = { };

	for (int cell = 0; cell < display.rows * display.cols && !ret; cell++)
		ret = show_step(&nothing, page_with_block(cell),
				"Row %d, cell %d: all of its dots.", cell / display.cols + 1,
				cell % display.cols + 1);

	return ret;
}

static int test_icons(void)
{
	const char *text = display.has_segments ? "" : page_with_block(NO_CELL);
	glob_t nodes = find_icon_nodes(&display);
	struct icon_wiring icon;
	int ret = 0;

	for (size_t i = 0; i < nodes.gl_pathc && !ret; i++)
		if (read_icon_wiring(&display, nodes.gl_pathv[i], &icon))
			ret = show_step(&icon.lines, text, "Icon %s.", icon.name);
	globfree(&nodes);

	return ret;
}

static int run_test(const struct options *options)
{
	struct line_set everything;
	int ret;

	delay_ms = options->delay_ms < 0 ? DEFAULT_DELAY_MS : options->delay_ms;
	if (display_open(&display, options->display))
		return FAILED;
	exit_on_signals("\n");
	if (cover_open(&display) ||
	    check_bit_order(&display, delay_ms / 3 + 1, QUESTION_STEPS * delay_ms))
		return FAILED;

	memset(&everything, 0xff, sizeof(everything));
	ret = display.has_segments ? test_digits(&everything) : test_cells(&everything);

	return ret ? ret : test_icons();
}

const struct command test_command = {
	.name = "test",
	.summary = "light each part of a display in turn, to check its wiring",
	.takes = TAKES_DISPLAY | TAKES_DELAY,
	.delay_help = "show each step for this many milliseconds (700 by default)",
	.run = run_test,
};
