/* SPDX-License-Identifier: GPL-2.0 */
/* Turns a text into the bytes of its pages. These functions use no device and no clock. */
#ifndef LAYOUT_H
#define LAYOUT_H

#include <stdio.h>

#include "text.h"

#define MAX_COLS	128
#define NO_BAR		(-1)

enum { MARK_POINT = 1, MARK_COLON = 2 };

/**
 * struct glass - the cells of a display or of a field
 * @cols: the number of cells in a row
 * @rows: the number of rows
 * @has_segments: the cells are digits of segments, and not blocks of dots
 * @marks: for each digit, MARK_POINT and MARK_COLON if the glass has those after it
 */
struct glass {
	int cols;
	int rows;
	bool has_segments;
	uint8_t marks[MAX_COLS];
};

enum align {
	ALIGN_DEFAULT,	/* text is where the driver puts it, and big digits are in the middle */
	ALIGN_LEFT,
	ALIGN_CENTER,
	ALIGN_RIGHT,
};

/**
 * struct style - the options that change a layout
 * @align: where a row's text goes if it is shorter than the row
 * @is_big: digits are drawn over several rows where they fit
 * @bar: how full the bar is, in percent, or NO_BAR
 * @never_wraps: a line that is too long scrolls in its row; it is broken only at its first tab
 */
struct style {
	enum align align;
	bool is_big;
	double bar;
	bool never_wraps;
};

/**
 * struct layout - a text that is being cut into pages
 * @glass: the cells to fill
 * @style: the options
 * @text: the text
 * @pos: the index of the first character that has been on no page
 * @scroll_steps: at most this many steps bring the end of each row of the latest page into view
 * @has_drawn_bar: the bar has been on a page
 * @has_ended: the last page has been laid out
 *
 * The caller sets the first three members, and leaves the others 0.
 */
struct layout {
	const struct glass *glass;
	const struct style *style;
	const struct text *text;
	size_t pos;
	int scroll_steps;
	bool has_drawn_bar;
	bool has_ended;
};

int lay_out_page(struct layout *layout, FILE *out);
bool fits_in_row(const struct glass *glass, const char *utf8);

#endif /* LAYOUT_H */
