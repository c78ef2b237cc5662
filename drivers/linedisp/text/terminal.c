// SPDX-License-Identifier: GPL-2.0
/* What full-screen programs need: a scrolling region, and inserting and deleting. */

#include <linux/math.h>
#include <linux/minmax.h>

#include "edit.h"

/* Sets the rows that scroll, counted from 1. From now on the file counts as a terminal's. */
void linedisp_set_region(struct linedisp_edit *edit, unsigned int first, unsigned int last)
{
	struct linedisp_terminal *terminal = &edit->cursor->terminal;

	terminal->region_top = first - 1;
	terminal->region_end = last;
	terminal->height = max3(terminal->height, last, edit->screen->layout->num_rows);
	linedisp_move_to_row(edit, 0);
	linedisp_move_to_col(edit, 0);
}

void linedisp_end_terminal(struct linedisp_edit *edit)
{
	edit->cursor->terminal = (struct linedisp_terminal){ };
	edit->cursor->row = min(edit->cursor->row, edit->screen->layout->num_rows - 1);
}

static unsigned int linedisp_region_end(const struct linedisp_edit *edit)
{
	const struct linedisp_terminal *terminal = &edit->cursor->terminal;

	return terminal->height ? terminal->region_end : edit->screen->layout->num_rows;
}

/* Moves the region's rows from @first on up by @count, or down if that is negative. */
void linedisp_scroll_region(struct linedisp_edit *edit, unsigned int first, int count)
{
	unsigned int end = min(linedisp_region_end(edit), edit->screen->layout->num_rows);

	if (first < edit->cursor->terminal.region_top || first >= end)
		return;

	for (unsigned int i = min_t(unsigned int, abs(count), end - first); i; i--) {
		if (count > 0)
			linedisp_erase_and_move_row(edit, first, end - 1);
		else
			linedisp_erase_and_move_row(edit, end - 1, first);
	}
}

/* Moves one row down or up, for a @direction of 1 or -1. At its edge the region scrolls instead. */
void linedisp_move_or_scroll(struct linedisp_edit *edit, int direction)
{
	unsigned int top = edit->cursor->terminal.region_top;

	/* Waiting newlines move the cursor down now, as far as the last row, without scrolling. */
	linedisp_move_to_row(edit, linedisp_cursor_row(edit->cursor));
	if (edit->cursor->row == (direction > 0 ? linedisp_region_end(edit) - 1 : top))
		linedisp_scroll_region(edit, top, direction);
	else
		linedisp_move_down(edit, direction);
}

/* Blanks @count characters from the cursor on. */
void linedisp_erase_chars(struct linedisp_edit *edit, unsigned int count)
{
	unsigned int row = linedisp_cursor_row(edit->cursor);
	unsigned int col = linedisp_cursor_col(edit->cursor);

	if (col + count >= linedisp_cursor_row_len(edit))
		linedisp_erase_in_row(edit, LINEDISP_ERASE_TO_END);
	else
		linedisp_text_blank(linedisp_change_row(edit, row, col), col, col + count);
}

/* Inserts @count blanks at the cursor, or deletes characters there if that is negative. */
int linedisp_insert_chars(struct linedisp_edit *edit, int count)
{
	unsigned int col = linedisp_cursor_col(edit->cursor), len = linedisp_cursor_row_len(edit);
	unsigned int from = col + max(-count, 0), to = col + max(count, 0);
	struct linedisp_text *text;
	int ret;

	if (from >= len) {
		linedisp_erase_in_row(edit, LINEDISP_ERASE_TO_END);
		return 0;
	}

	/* Each of these moves the end of the row, so in a longer one many would take too long. */
	if (len > LINEDISP_TERMINAL_COLS)
		return 0;

	text = linedisp_change_row(edit, linedisp_cursor_row(edit->cursor), col);
	ret = linedisp_text_move_end(text, from, to);
	if (!ret)
		linedisp_text_blank(text, col, to);

	return ret;
}
