/* SPDX-License-Identifier: GPL-2.0 */
/* Cells, and how the characters of a row come to be in them. */
#ifndef _LINEDISP_WINDOW_H
#define _LINEDISP_WINDOW_H

#include <linux/bits.h>
#include <linux/types.h>

#include "charset.h"

struct linedisp_text;

/*
 * The kinds of mark that can follow a digit. A point is a dot or a comma. A mark "folds" when it
 * joins the cell before it, and so takes no cell of its own.
 */
#define LINEDISP_MARK_POINT	BIT(0)
#define LINEDISP_MARK_COLON	BIT(1)
#define LINEDISP_MARK_KINDS	2

/* A cell holds a character and one mark of each kind. */
#define LINEDISP_CELL_MAX_CHARS	(1 + LINEDISP_MARK_KINDS)
#define LINEDISP_CELL_UTF8_MAX	(LINEDISP_UTF8_MAX + LINEDISP_MARK_KINDS)

/* Returns 0 for a character that is no mark. */
static inline u8 linedisp_mark_kind_of(struct linedisp_char ch)
{
	if (ch.accent)
		return 0;
	if (ch.code == ':')
		return LINEDISP_MARK_COLON;

	return ch.code == '.' || ch.code == ',' ? LINEDISP_MARK_POINT : 0;
}

/**
 * enum linedisp_source - what has taken a cell of the view
 * @LINEDISP_FROM_NOTHING: no screen, so the cell is blank
 * @LINEDISP_FROM_FRAME: a screen that shows a frame, so the cell's lines are the frame's
 * @LINEDISP_FROM_ROW: a row of a screen
 */
enum linedisp_source {
	LINEDISP_FROM_NOTHING,
	LINEDISP_FROM_FRAME,
	LINEDISP_FROM_ROW,
};

/**
 * struct linedisp_cell - what one digit or character position shows
 * @source: what has taken it
 * @ch: its character, as that was written
 * @marks: the marks that have folded into it, in the order of the text. The others have code 0.
 * @shape: the code point to draw for @ch
 * @col: the column of @ch in its text
 * @is_text: it is neither a blank that aligns the text, nor a part of an empty row
 * @is_blink_off: this is the dark half of a blink, for whichever of @ch and @marks blink
 */
struct linedisp_cell {
	enum linedisp_source source;
	struct linedisp_char ch;
	struct linedisp_char marks[LINEDISP_MARK_KINDS];
	u32 shape;
	u16 col;
	bool is_text;
	bool is_blink_off;
};

/**
 * struct linedisp_layout - the cells of a pane, and how text moves in them
 * @kind: segments or dots
 * @num_rows: its rows
 * @num_cells: the cells in each row
 * @marks: for each cell, the LINEDISP_MARK_* kinds that its digit has; NULL for dots
 * @shift_digits: how many cells scroll, from the left. The others are fixed, and keep the end
 *	of the text.
 * @gap: blanks between the end of a scrolling text and its start
 * @step_ms: the time between two steps of a scroll, or 0 if it takes none by itself
 * @pause_ms: more time before the first step of each round
 */
struct linedisp_layout {
	enum linedisp_kind kind;
	unsigned int num_rows;
	unsigned int num_cells;
	const u8 *marks;
	unsigned int shift_digits;
	unsigned int gap;
	unsigned int step_ms;
	unsigned int pause_ms;
};

/**
 * struct linedisp_window - the part of a row that is in view
 * @cells: receives the result; NULL if the text is only to be measured
 * @trimmed_len: the length of the text without its trailing blanks
 * @indent: blank cells that alignment has put before the text
 * @is_squeezed: the text fits only because each colon that cannot fold takes a point or is
 *	left out
 * @scrolls: the text does not fit even so
 * @ring_chars: how many characters are in the ring. Those after them are in the fixed cells.
 * @ring_len: the cells of the ring, with its gap
 * @ring_trimmed_len: how many of those lead up to the last character that is not blank
 * @shift: the cell of the ring that the first cell of the row shows
 *
 * The ring is the scrolling part of the text and the gap, joined end to start. A window is
 * worked out afresh whenever it is needed, and is never stored.
 */
struct linedisp_window {
	struct linedisp_cell *cells;
	unsigned int trimmed_len;
	unsigned int indent;
	bool is_squeezed;
	bool scrolls;
	unsigned int ring_chars;
	unsigned int ring_len;
	unsigned int ring_trimmed_len;
	unsigned int shift;
};

/**
 * struct linedisp_fit - how well a text fits at one indent
 * @end: how many characters found a cell
 * @colons_folded: how many colons folded into a digit that has a colon
 * @missed: the kinds of mark that failed to fold into a mark of their own kind, once or more
 * @missed_in_number: the same, counting only marks between two of the characters 0 to 9
 */
struct linedisp_fit {
	unsigned int end;
	unsigned int colons_folded;
	u8 missed;
	u8 missed_in_number;
};

u8 linedisp_mark_kind(const struct linedisp_text *text, unsigned int col);
u8 linedisp_common_marks(const struct linedisp_layout *layout, unsigned int count);
struct linedisp_fit linedisp_window_fill(struct linedisp_window *window,
					 const struct linedisp_layout *layout,
					 const struct linedisp_text *text, unsigned int num_cells);
void linedisp_window_measure(struct linedisp_window *window, const struct linedisp_layout *layout,
			     const struct linedisp_text *text);
void linedisp_window_rotate(struct linedisp_window *window, const struct linedisp_layout *layout,
			    const struct linedisp_text *text);
int linedisp_window_find(const struct linedisp_window *window, const struct linedisp_layout *layout,
			 unsigned int col);

#endif /* _LINEDISP_WINDOW_H */
