// SPDX-License-Identifier: GPL-2.0
/* The edits that full-screen programs make: characters and rows that give way to others. */

#include <linux/math.h>
#include <linux/minmax.h>

#include "screen.h"

/* Makes the file a full-screen program's, with these rows to scroll. Both count from 1. */
void linedisp_set_region(struct linedisp_screen *screen, unsigned int first, unsigned int last)
{
	struct linedisp_terminal *terminal = &screen->cursor->terminal;

	terminal->top = first - 1;
	terminal->end = last;
	terminal->lines = max3(terminal->lines, last, screen->layout->num_rows);
	linedisp_move_to_row(screen, 0);
	linedisp_move_to_col(screen, 0);
}

void linedisp_end_terminal(struct linedisp_screen *screen)
{
	screen->cursor->terminal = (struct linedisp_terminal){ };
	screen->cursor->row = min(screen->cursor->row, screen->layout->num_rows - 1);
}

static unsigned int linedisp_region_end(const struct linedisp_screen *screen)
{
	return screen->cursor->terminal.lines ? screen->cursor->terminal.end :
					       screen->layout->num_rows;
}

/* Moves the region's rows from @first on up by @count, or down if that is negative. */
void linedisp_scroll_region(struct linedisp_screen *screen, unsigned int first, int count)
{
	unsigned int end = min(linedisp_region_end(screen), screen->layout->num_rows);

	if (first < screen->cursor->terminal.top || first >= end)
		return;

	for (unsigned int i = min_t(unsigned int, abs(count), end - first); i; i--)
		linedisp_recycle_row(screen, count > 0 ? first : end - 1,
				     count > 0 ? end - 1 : first);
}

/* One row down or up, for a @direction of 1 or -1. At the edge of the region, that scrolls. */
void linedisp_index(struct linedisp_screen *screen, int direction)
{
	unsigned int top = screen->cursor->terminal.top;

	linedisp_move_down(screen, 0);
	if (screen->cursor->row == (direction > 0 ? linedisp_region_end(screen) - 1 : top))
		linedisp_scroll_region(screen, top, direction);
	else
		linedisp_move_down(screen, direction);
}

/* Blanks @count characters from the cursor on. */
void linedisp_erase_chars(struct linedisp_screen *screen, unsigned int count)
{
	unsigned int row = linedisp_cursor_row(screen), col = linedisp_cursor_col(screen);

	if (col + count >= linedisp_cursor_len(screen))
		linedisp_erase_in_row(screen, LINEDISP_ERASE_TO_END);
	else
		linedisp_text_blank(linedisp_screen_change(screen, row, col), col, col + count);
}

/* Inserts @count blanks at the cursor, or deletes characters there if that is negative. */
int linedisp_insert_chars(struct linedisp_screen *screen, int count)
{
	unsigned int col = linedisp_cursor_col(screen), len = linedisp_cursor_len(screen);
	unsigned int from = col + max(-count, 0), to = col + max(count, 0);
	struct linedisp_text *text;
	int ret;

	if (from >= len) {
		linedisp_erase_in_row(screen, LINEDISP_ERASE_TO_END);
		return 0;
	}

	/* In a longer row, a flood of these would hold the display up. */
	if (len > LINEDISP_TERMINAL_COLS)
		return 0;

	text = linedisp_screen_change(screen, linedisp_cursor_row(screen), col);
	ret = linedisp_text_move_end(text, from, to);
	if (!ret)
		linedisp_text_blank(text, col, to);

	return ret;
}
