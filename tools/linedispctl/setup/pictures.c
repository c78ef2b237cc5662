// SPDX-License-Identifier: GPL-2.0
/* Turns the text of a step "show" into the bytes for a display. dts/boards lists the pictures. */

#include <string.h>

#include "display/bit-order.h"
#include "machine/machine.h"
#include "pictures.h"

#define FILL		"{fill}"
#define CORNERS		"{corners}"
#define COUNT		"{count}"
#define ALL		"{all}"

#define MAX_TEXT	200

static bool has_corners(const char *picture)
{
	return !strncmp(picture, CORNERS, strlen(CORNERS));
}

bool is_valid_picture(const char *picture)
{
	return *picture && strlen(picture) <= MAX_TEXT &&
	       (*picture != '{' || has_corners(picture) || !strcmp(picture, FILL) ||
		!strcmp(picture, COUNT) || !strcmp(picture, ALL));
}

bool is_moving_picture(const char *picture)
{
	return !strcmp(picture, FILL);
}

/* @words has a bit for each segment line of each grid. */
static void put_lines(FILE *out, const uint32_t *words, int grids)
{
	fputs("\033[LW", out);
	for (int grid = 0; grid < grids; grid++)
		fprintf(out, "%x%c", words[grid], grid + 1 < grids ? ',' : ';');
}

/* A digit lists its lines in "segments", and an LED in "reg", as pairs of grid and segment. */
static bool add_described_lines(const char *node, void *words)
{
	const char *property = strstr(node, "/leds/") ? "reg" : "segments";
	long grid, segment;

	if (!node_is_enabled(node))
		return false;

	for (int i = 0; (segment = read_cell(node, property, i + 1)) >= 0; i += 2) {
		grid = read_cell(node, property, i);
		if (grid < MAX_GRIDS && segment < MAX_SEGMENTS)
			((uint32_t *)words)[grid] |= 1U << segment;
	}

	return true;
}

/* Prints the next character of UTF-8, or a blank if @text has ended, and returns what is left. */
static const char *put_character(FILE *out, const char *text)
{
	if (!*text) {
		fputc(' ', out);
		return text;
	}

	do
		fputc(*text++, out);
	while ((*text & 0xc0) == 0x80);

	return text;
}

/* If the size is wrong, a star is off the glass, or short of its corner. */
static void put_corners(FILE *out, const struct display *display, const char *text)
{
	for (int row = 0; row < display->rows; row++) {
		for (int col = 0; col < display->cols; col++) {
			if ((row == 0 || row == display->rows - 1) &&
			    (col == 0 || col == display->cols - 1))
				fputc('*', out);
			else if (row == 0 && col > 1)
				text = put_character(out, text);
			else
				fputc(' ', out);
		}
		fputc('\n', out);
	}
}

static void put_picture(FILE *out, const char *picture, const struct display *display, long step)
{
	int grids = display->duty < MAX_GRIDS ? display->duty : MAX_GRIDS;
	uint32_t words[MAX_GRIDS] = { };

	if (!strcmp(picture, FILL)) {
		draw_filling(words, grids, step);
		put_lines(out, words, grids);
	} else if (!strcmp(picture, ALL)) {
		walk_nodes(display->tree_node, add_described_lines, words);
		put_lines(out, words, grids);
	} else if (!strcmp(picture, COUNT)) {
		for (int col = 1; col <= display->cols; col++)
			fputc('0' + col % 10, out);
		fputc('\n', out);
	} else if (has_corners(picture)) {
		put_corners(out, display, picture + strlen(CORNERS));
	} else {
		for (; *picture; picture++)
			fputc(*picture == '|' ? '\n' : *picture, out);
		fputc('\n', out);
	}
}

/* Stores a string in MAX_PICTURE bytes. @step counts the steps of a moving picture. */
void draw_picture(const char *picture, const struct display *display, long step, char *bytes)
{
	FILE *out = fmemopen(memset(bytes, 0, MAX_PICTURE), MAX_PICTURE - 1, "w");

	if (!out)
		return;
	put_picture(out, picture, display, step);
	fclose(out);
}
