// SPDX-License-Identifier: GPL-2.0
/* linedispctl test: lights each part of the glass in turn, and says which. */

#include <glob.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "commands.h"
#include "display/parts.h"
#include "machine/machine.h"

#define DEFAULT_DELAY_MS	700
#define FULL_BLOCK		"█"
#define EVERY			(-1)

/* A script that runs the test must not hang on its question. */
#define QUESTION_DELAYS		20

static struct display display;
static int delay_ms, grids;

static MUST_CHECK PRINTF(3, 4)
int show(const uint32_t *words, const char *text, const char *fmt, ...)
{
	va_list args;

	if (cover_show(words, grids, text))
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

/* The children of one of the display's nodes, if that is enabled. */
static glob_t find_nodes(const char *group)
{
	char pattern[PATH_MAX + 16];
	glob_t nodes = { };

	snprintf(pattern, sizeof(pattern), "%s/%s", display.tree_node, group);
	if (node_is_enabled(pattern))
		glob(strcat(pattern, "/*/"), 0, NULL, &nodes);

	return nodes;
}

/* Adds the line at @index of a list of <grid segment>; false if the list is shorter. */
static bool add_line(uint32_t *words, const char *node, const char *property, int index)
{
	long grid = read_cell(node, property, 2 * index);
	long segment = read_cell(node, property, 2 * index + 1);

	if (grid < 0 || grid >= MAX_GRIDS || segment < 0 || segment >= MAX_SEGMENTS)
		return false;
	words[grid] |= 1U << segment;

	return true;
}

/* Stores the part that each of a digit's lines lights. Returns true for a 14-segment digit. */
static bool read_parts(const char *node, int *parts)
{
	char names[MAX_CELLS * 8], *name = names;
	long len = read_file(names, sizeof(names), "%s/segment-names", node);
	bool has_seven = read_cell(node, "segments", 2 * SEG7_STROKES) < 0, is_seg14 = false;

	for (int i = 0; i < MAX_CELLS / 2; i++) {
		if (len < 0)
			parts[i] = has_seven && i >= SEG7_STROKES - 1 ? PART_G : i;
		else
			parts[i] = name < names + len ? find_part(name) : PART_G;
		name += name < names + len ? strlen(name) + 1 : 0;
		is_seg14 |= parts[i] >= SEG7_STROKES - 1 && parts[i] < SEG14_STROKES;
	}

	return is_seg14;
}

/* The lines of each stroke, in the digits of each kind. */
struct strokes {
	uint32_t seg7[SEG7_STROKES][MAX_GRIDS];
	uint32_t seg14[SEG14_STROKES][MAX_GRIDS];
	bool has_seg7;
	bool has_seg14;
};

static int test_digit(const char *node, int digit, struct strokes *strokes)
{
	uint32_t whole[MAX_GRIDS] = { };
	int parts[MAX_CELLS / 2];
	bool is_seg14 = read_parts(node, parts);

	strokes->has_seg14 |= is_seg14;
	strokes->has_seg7 |= !is_seg14;
	for (int i = 0; i < MAX_CELLS / 2; i++) {
		int stroke = parts[i] == PART_G ? SEG7_STROKES - 1 : parts[i];

		if (stroke < 0 || stroke > PART_CENTER || !add_line(whole, node, "segments", i))
			continue;
		if (stroke < SEG14_STROKES)
			add_line(is_seg14 ? strokes->seg14[stroke] : strokes->seg7[stroke], node,
				 "segments", i);
	}

	return show(whole, "", "Digit %d from the left: all of its segments.", digit + 1);
}

static int test_strokes(const struct strokes *strokes)
{
	int ret = 0;

	if (display.cols)
		fputs(digit_drawing, stdout);
	for (int i = 0; strokes->has_seg14 && i < SEG14_STROKES && !ret; i++)
		ret = show(strokes->seg14[i], "", "Segment %s of each 14-segment digit.",
			   part_names[i]);
	for (int i = 0; strokes->has_seg7 && i < SEG7_STROKES && !ret; i++)
		ret = show(strokes->seg7[i], "", "Segment %c of each 7-segment digit.", 'a' + i);

	return ret;
}

static int test_digits(const uint32_t *everything)
{
	int ret = show(everything, "", "Everything: every segment, mark and icon.");
	glob_t nodes = find_nodes("digits");
	struct strokes strokes = { };

	for (int digit = 0; digit < (int)nodes.gl_pathc; digit++)
		for (size_t i = 0; i < nodes.gl_pathc && !ret; i++)
			if (read_cell(nodes.gl_pathv[i], "reg", 0) == digit &&
			    node_is_enabled(nodes.gl_pathv[i]))
				ret = test_digit(nodes.gl_pathv[i], digit, &strokes);
	globfree(&nodes);

	return ret ? ret : test_strokes(&strokes);
}

/* A page with a block in one cell, counted through all rows, or in EVERY cell. */
static const char *blocks(int only)
{
	static char text[1024];
	size_t len = 0;

	for (int cell = 0; cell < display.rows * display.cols && len < sizeof(text) - 8; cell++)
		len += sprintf(text + len, "%s%s", only == EVERY || cell == only ? FULL_BLOCK : " ",
			       (cell + 1) % display.cols ? "" : "\n");

	return text;
}

static int test_cells(const uint32_t *everything)
{
	int ret = show(everything, blocks(EVERY), "Everything: every dot and icon.");
	uint32_t nothing[MAX_GRIDS] = { };

	for (int cell = 0; cell < display.rows * display.cols && !ret; cell++)
		ret = show(nothing, blocks(cell), "Row %d, cell %d: all of its dots.",
			   cell / display.cols + 1, cell % display.cols + 1);

	return ret;
}

static int test_icon(const char *node)
{
	long number = read_cell(node, "function-enumerator", 0);
	uint32_t words[MAX_GRIDS] = { };
	char name[64], suffix[24] = "";
	const char *text = display.has_segments ? "" : blocks(display.rows * display.cols);

	for (int i = 0; add_line(words, node, "reg", i);)
		i++;
	if (number >= 0)
		sprintf(suffix, "-%ld", number);

	if (read_file(name, sizeof(name), "%s/label", node) > 0)
		return show(words, text, "Icon %s.", name);
	if (read_file(name, sizeof(name), "%s/function", node) > 0)
		return show(words, text, "Icon %s::%s%s.", strrchr(display.dir, '/') + 1, name,
			    suffix);

	return show(words, text, "Icon <%ld %ld>.", read_cell(node, "reg", 0),
		    read_cell(node, "reg", 1));
}

static int test_icons(void)
{
	glob_t nodes = find_nodes("leds");
	int ret = 0;

	for (size_t i = 0; i < nodes.gl_pathc && !ret; i++)
		if (node_is_enabled(nodes.gl_pathv[i]))
			ret = test_icon(nodes.gl_pathv[i]);
	globfree(&nodes);

	return ret;
}

static int run_test(const struct options *options)
{
	uint32_t everything[MAX_GRIDS];
	int ret;

	delay_ms = options->delay_ms < 0 ? DEFAULT_DELAY_MS : options->delay_ms;
	if (display_open(&display, options->display))
		return FAILED;
	grids = display_grids(&display);
	exit_on_signals("\n");
	if (cover_open(&display) ||
	    check_bit_order(&display, delay_ms / 3 + 1, QUESTION_DELAYS * delay_ms))
		return FAILED;

	memset(everything, 0xff, sizeof(everything));
	ret = display.has_segments ? test_digits(everything) : test_cells(everything);

	return ret ? ret : test_icons();
}

const struct command test_command = {
	.name = "test",
	.summary = "light each part of a display in turn, to check its wiring",
	.takes = TAKES_DISPLAY | TAKES_DELAY,
	.delay_help = "show each step for this many milliseconds (700 by default)",
	.run = run_test,
};
