/* SPDX-License-Identifier: GPL-2.0 */
/* From a text to the bytes of its pages. These functions know nothing of files or of time. */
#ifndef LAYOUT_H
#define LAYOUT_H

#include <stdio.h>

#include "text.h"

#define MAX_COLS	128
#define NO_BAR		(-1)

enum { MARK_POINT = 1, MARK_COLON = 2 };

/* The cells of a display or of a field. */
struct glass {
	int cols;
	int rows;
	bool has_segments;
	uint8_t marks[MAX_COLS];	/* which marks follow each digit */
};

enum align {
	ALIGN_DEFAULT,	/* text is where the driver puts it, and big digits are in the middle */
	ALIGN_LEFT,
	ALIGN_CENTER,
	ALIGN_RIGHT,
};

struct style {
	enum align align;
	bool is_big;
	double bar;	/* in percent, or NO_BAR */
};

/* The first three are given, and the rest is 0 before the first page. */
struct layout {
	const struct glass *glass;
	const struct style *style;
	const struct text *text;
	size_t pos;	/* of the first character that has been on no page */
	bool has_drawn_bar;
	bool has_ended;
};

int lay_out_page(struct layout *layout, FILE *out);
bool fits_in_row(const struct glass *glass, const char *utf8);

#endif /* LAYOUT_H */
