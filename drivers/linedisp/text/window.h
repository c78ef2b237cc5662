/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LINEDISP_WINDOW_H
#define _LINEDISP_WINDOW_H

#include <linux/bits.h>
#include <linux/types.h>

#include "charset.h"

struct linedisp_text;

/* The kinds of mark that can follow a digit. A point is a dot or a comma. */
#define LINEDISP_MARK_POINT	BIT(0)
#define LINEDISP_MARK_COLON	BIT(1)
#define LINEDISP_MARK_KINDS	2

/* The most bytes that one cell takes in UTF-8. */
#define LINEDISP_CELL_UTF8_MAX	(LINEDISP_UTF8_MAX + LINEDISP_MARK_KINDS)

static inline u8 linedisp_mark_kind_of(u32 ch)
{
	ch &= LINEDISP_CODE_POINT | LINEDISP_LOOSE_ACCENT;
	if (ch == ':')
		return LINEDISP_MARK_COLON;

	return ch == '.' || ch == ',' ? LINEDISP_MARK_POINT : 0;
}

/* What one digit or character position shows. */
struct linedisp_cell {
	u32 ch;
	u32 marks[LINEDISP_MARK_KINDS];	/* those folded into it, as written; then 0 */
};

/* How text is laid out on a display, and how it moves. */
struct linedisp_layout {
	unsigned int num_rows;
	unsigned int num_cells;		/* in a row */
	const u8 *marks;		/* the kinds that each has; NULL on a character display */
	unsigned int shift_digits;	/* how many cells move, from the left */
	unsigned int gap;		/* blanks between the end of a moving text and its start */
	unsigned int step_ms;		/* 0 for no steps */
	unsigned int pause_ms;		/* more time before the first step of each round */
};

/* The part of a row that is in view. */
struct linedisp_window {
	struct linedisp_cell *cells;	/* NULL if the text is only to be measured */
	unsigned int ink_chars;		/* the length of the text without its trailing blanks */
	unsigned int indent;		/* blank cells that alignment put before the text */
	bool squeezed;			/* colons have given way, so that the text fits */
	bool scrolls;			/* it does not fit even so */
	unsigned int ring_chars;	/* how many of the characters move; the rest are fixed */
	unsigned int ring_len;		/* in cells */
	unsigned int ring_ink;		/* of those, how many lead up to the last character */
	unsigned int shift;		/* the place in the ring that the first cell shows */
};

void linedisp_window_measure(struct linedisp_window *window, const struct linedisp_layout *layout,
			     const struct linedisp_text *text);
void linedisp_window_turn(struct linedisp_window *window, const struct linedisp_layout *layout,
			  const struct linedisp_text *text);
int linedisp_window_find(const struct linedisp_window *window, const struct linedisp_layout *layout,
			 unsigned int col);

#endif /* _LINEDISP_WINDOW_H */
