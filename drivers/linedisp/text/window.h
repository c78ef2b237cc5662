/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LINEDISP_WINDOW_H
#define _LINEDISP_WINDOW_H

#include <linux/bits.h>
#include <linux/types.h>

#include "charset.h"

struct linedisp_screen;
struct linedisp_text;

/* The kinds of mark that can follow a digit. A point is a dot or a comma. */
#define LINEDISP_MARK_POINT	BIT(0)
#define LINEDISP_MARK_COLON	BIT(1)
#define LINEDISP_MARK_KINDS	2

/* A cell holds a character and one mark of each kind. */
#define LINEDISP_CELL_MAX_CHARS	(1 + LINEDISP_MARK_KINDS)
#define LINEDISP_CELL_UTF8_MAX	(LINEDISP_UTF8_MAX + LINEDISP_MARK_KINDS)

static inline u8 linedisp_mark_kind_of(struct linedisp_char ch)
{
	if (ch.accent)
		return 0;
	if (ch.code == ':')
		return LINEDISP_MARK_COLON;

	return ch.code == '.' || ch.code == ',' ? LINEDISP_MARK_POINT : 0;
}

/* What one digit or character position shows. */
struct linedisp_cell {
	const struct linedisp_screen *screen;	/* whose cell it is, or NULL */
	struct linedisp_char ch;
	struct linedisp_char marks[LINEDISP_MARK_KINDS];	/* as written; then code 0 */
	u32 shape;		/* the code point to draw for @ch */
	u16 col;		/* of @ch in its text */
	bool is_text;		/* and not a blank that aligns it, or is in an empty row */
	bool is_dark;		/* whatever blinks here is off at this moment */
};

/* How text is laid out on a display, and how it moves. */
struct linedisp_layout {
	enum linedisp_kind kind;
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

/* How a text came out at one place in a row. */
struct linedisp_fit {
	unsigned int end;	/* of the characters that found a cell */
	unsigned int colons_hit;
	u8 missed;		/* the kinds of mark that took a cell of their own */
	u8 missed_in_number;	/* the same, of those between two digits */
};

u8 linedisp_mark_kind(const struct linedisp_text *text, unsigned int col);
u8 linedisp_common_marks(const struct linedisp_layout *layout, unsigned int count);
struct linedisp_fit linedisp_window_place(struct linedisp_window *window,
					  const struct linedisp_layout *layout,
					  const struct linedisp_text *text, unsigned int num_cells);
void linedisp_window_measure(struct linedisp_window *window, const struct linedisp_layout *layout,
			     const struct linedisp_text *text);
void linedisp_window_turn(struct linedisp_window *window, const struct linedisp_layout *layout,
			  const struct linedisp_text *text);
int linedisp_window_find(const struct linedisp_window *window, const struct linedisp_layout *layout,
			 unsigned int col);

#endif /* _LINEDISP_WINDOW_H */
