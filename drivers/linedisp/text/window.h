/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LINEDISP_WINDOW_H
#define _LINEDISP_WINDOW_H

#include <linux/bits.h>
#include <linux/types.h>

#include "charset.h"

struct linedisp_row;

/* The kinds of mark that can follow a digit. A point is a dot or a comma. */
#define LINEDISP_MARK_POINT	BIT(0)
#define LINEDISP_MARK_COLON	BIT(1)
#define LINEDISP_MARK_KINDS	2

/* The most bytes that one cell takes in UTF-8. */
#define LINEDISP_CELL_UTF8_MAX	(LINEDISP_UTF8_MAX + LINEDISP_MARK_KINDS)

/**
 * struct linedisp_cell - what one digit or character position shows
 * @ch: the character
 * @marks: the points and colons folded into it, as written; 0 where there is none
 */
struct linedisp_cell {
	u32 ch;
	u32 marks[LINEDISP_MARK_KINDS];
};

/**
 * struct linedisp_layout - how rows are laid out on a display
 * @num_cells: cells in a row
 * @marks: the LINEDISP_MARK_* kinds that each cell has; NULL on a character display
 * @shift_digits: how many cells move, from the left
 * @gap: blanks between the end of a moving text and its start
 */
struct linedisp_layout {
	unsigned int num_cells;
	const u8 *marks;
	unsigned int shift_digits;
	unsigned int gap;
};

/**
 * struct linedisp_window - the part of a row that is in view
 * @cells: one for each cell of the layout
 * @indent: blank cells that alignment put before the text
 * @squeezed: colons have given way, so that the text fits
 * @ring_chars: how many of the row's characters move; the rest are fixed
 * @ring_len: length of the ring in cells
 */
struct linedisp_window {
	struct linedisp_cell *cells;
	unsigned int indent;
	bool squeezed;
	unsigned int ring_chars;
	unsigned int ring_len;
};

bool linedisp_window_fill(struct linedisp_window *window, const struct linedisp_layout *layout,
			  struct linedisp_row *row);
int linedisp_window_find(const struct linedisp_window *window, const struct linedisp_layout *layout,
			 const struct linedisp_row *row, unsigned int col);
bool linedisp_window_blink(struct linedisp_window *window, const struct linedisp_layout *layout,
			   bool dark);
size_t linedisp_window_text(const struct linedisp_window *window,
			    const struct linedisp_layout *layout, char *buf);

#endif /* _LINEDISP_WINDOW_H */
