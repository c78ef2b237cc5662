// SPDX-License-Identifier: GPL-2.0
/* Only this file reads how digits and icons are wired. The driver has checked the device tree. */

#include <string.h>

#include "machine/machine.h"
#include "wiring.h"

#define MAX_PART_NAME	sizeof("center")

void add_lines(struct line_set *set, const struct line_set *more)
{
	for (int grid = 0; grid < MAX_GRIDS; grid++)
		set->grids[grid] |= more->grids[grid];
}

/* Finds the children of the display's node @group. There are none if that node is disabled. */
static glob_t find_children(const struct display *display, const char *group)
{
	char pattern[PATH_MAX + MAX_NAME];
	glob_t nodes = { };

	snprintf(pattern, sizeof(pattern), "%s/%s", display->tree_node, group);
	if (*display->tree_node && node_is_enabled(pattern))
		glob(strcat(pattern, "/*/"), 0, NULL, &nodes);

	return nodes;
}

/*
 * Adds the line at @index of a list of <grid segment>. Returns its grid, or -1 if the list is
 * shorter.
 */
static int read_line(const char *node, const char *property, int index, struct line_set *set)
{
	long grid = read_cell(node, property, 2 * index);
	long segment = read_cell(node, property, 2 * index + 1);

	if (grid < 0 || grid >= MAX_GRIDS || segment < 0 || segment >= MAX_SEGMENTS)
		return -1;
	set->grids[grid] |= 1U << segment;

	return grid;
}

/* Stores the part that each of a digit's lines lights, and returns the number of lines. */
static int read_part_names(const char *node, int *parts)
{
	char names[MAX_LINES_IN_NODE * MAX_PART_NAME + 1];
	long len = read_file(names, sizeof(names), "%s/segment-names", node);
	int count = 0;

	for (long i = 0; i < len && count < MAX_LINES_IN_NODE; i += strlen(names + i) + 1)
		parts[count++] = find_part(names + i);
	if (len >= 0)
		return count;

	/* A digit with no names has 7 or 14 lines, in the order of the parts. */
	count = read_cell(node, "segments", 2 * SEG7_STROKES) < 0 ? SEG7_STROKES : SEG14_STROKES;
	for (int i = 0; i < count; i++)
		parts[i] = count == SEG7_STROKES && i == PART_G1 ? PART_G : i;

	return count;
}

static bool read_digit_node(const char *node, int num_grids, struct digit_wiring *digit)
{
	int parts[MAX_LINES_IN_NODE];
	int count = read_part_names(node, parts);

	memset(digit, 0, sizeof(*digit));
	for (int i = 0; i < count; i++) {
		if (parts[i] < 0)
			continue;
		if (read_line(node, "segments", i, &digit->parts[parts[i]]) >= num_grids)
			return false;
		digit->is_seg14 |= parts[i] >= PART_G1 && parts[i] < SEG14_STROKES;
	}

	return true;
}

/*
 * @index counts from 0 at the left. Returns false if there is no such digit, or if the duty has
 * been lowered so far that its grid is not scanned.
 */
bool read_digit_wiring(const struct display *display, int index, struct digit_wiring *digit)
{
	glob_t nodes = find_children(display, "digits");
	bool is_found = false;

	for (size_t i = 0; i < nodes.gl_pathc && !is_found; i++) {
		const char *node = nodes.gl_pathv[i];

		is_found = read_cell(node, "reg", 0) == index && node_is_enabled(node) &&
			   read_digit_node(node, display_grids(display), digit);
	}
	globfree(&nodes);

	return is_found;
}

/*
 * Sets the marks of each of the glass's columns. They come from the driver's summary of the wiring,
 * so that the layout also works with no device tree. An older driver has none, and so no marks.
 */
void read_marks(const struct display *display, struct glass *glass)
{
	char words[4 * MAX_COLS];
	int cell = -display->first_cell;

	read_file(words, sizeof(words), "%s/marks", display->dir);
	for (const char *ch = words; *ch && cell < glass->cols; ch++) {
		if (*ch == ' ')
			cell++;
		else if (cell >= 0 && *ch == '.')
			glass->marks[cell] |= MARK_POINT;
		else if (cell >= 0 && *ch == ':')
			glass->marks[cell] |= MARK_COLON;
	}
}

glob_t find_icon_nodes(const struct display *display)
{
	return find_children(display, "leds");
}

/* The names follow the rules of the kernel's LED class, and the driver's default. */
static void name_icon(const struct display *display, const char *node, int num_lines, char *name)
{
	long number = read_cell(node, "function-enumerator", 0);
	char function[2 * MAX_NAME];
	int len;

	if (read_file(name, MAX_SETTING, "%s/label", node) > 0)
		return;

	len = sprintf(name, "%s::", basename(display->dir));
	if (read_file(function, sizeof(function), "%s/function", node) <= 0)
		sprintf(name + len, "%s-%ld-%ld", num_lines > 1 ? "bar" : "icon",
			read_cell(node, "reg", 0), read_cell(node, "reg", 1));
	else if (number < 0)
		strcpy(name + len, function);
	else
		sprintf(name + len, "%s-%ld", function, number);
}

/* @node is one from find_icon_nodes(). Returns false if it is disabled. */
bool read_icon_wiring(const struct display *display, const char *node, struct icon_wiring *icon)
{
	int num_lines = 0;

	memset(icon, 0, sizeof(*icon));
	while (read_line(node, "reg", num_lines, &icon->lines) >= 0)
		num_lines++;
	name_icon(display, node, num_lines, icon->name);

	return node_is_enabled(node);
}
