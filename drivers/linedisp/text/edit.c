// SPDX-License-Identifier: GPL-2.0
/* Moving a screen's cursor, and writing and erasing there. */

#include <linux/minmax.h>

#include "charset.h"
#include "screen.h"

/* On one row a move is in the text in view, even after its newline. */
static void linedisp_begin_move(struct linedisp_screen *screen)
{
	if (screen->layout->num_rows == 1)
		screen->cursor.newlines = 0;
	screen->cursor.col = linedisp_cursor_col(screen);
	screen->cursor.returned = false;
}

static void linedisp_end_move(struct linedisp_screen *screen, unsigned int col, unsigned int last)
{
	struct linedisp_cursor *cursor = &screen->cursor;

	cursor->col = min(col, cursor->terminal.lines ? LINEDISP_TERMINAL_COLS - 1 : last);
	cursor->room = cursor->col || cursor->terminal.lines ? 0 : screen->layout->num_cells;
}

/* A row is as wide as the display, or as its text if that is longer. */
void linedisp_move_to_col(struct linedisp_screen *screen, unsigned int col)
{
	linedisp_begin_move(screen);
	linedisp_end_move(screen, col,
			  max3(screen->layout->num_cells, linedisp_cursor_len(screen), 1U) - 1);
}

void linedisp_move_to_row(struct linedisp_screen *screen, unsigned int row)
{
	unsigned int lines = max(screen->layout->num_rows, screen->cursor.terminal.lines);

	screen->cursor.row = min(row, lines - 1);
	screen->cursor.newlines = 0;
	linedisp_move_to_col(screen, linedisp_cursor_col(screen));
}

void linedisp_move_down(struct linedisp_screen *screen, int rows)
{
	linedisp_move_to_row(screen, max_t(int, linedisp_cursor_row(screen) + rows, 0));
}

/* A move to the right ends at the last cell, or just after the text. */
void linedisp_move_right(struct linedisp_screen *screen, int cols)
{
	unsigned int last = max(screen->layout->num_cells, 1U) - 1;

	linedisp_begin_move(screen);
	linedisp_end_move(screen, max((int)screen->cursor.col + cols, 0),
			  max3(last, linedisp_cursor_len(screen), screen->cursor.col));
}

/* Where the cursor is seen: a trailing newline leaves it behind the text. */
struct linedisp_cursor linedisp_seen_cursor(const struct linedisp_screen *screen)
{
	struct linedisp_cursor seen = {
		.row = min(linedisp_cursor_row(screen), screen->layout->num_rows - 1),
		.col = linedisp_cursor_col(screen),
	};

	if (screen->cursor.newlines && !seen.col) {
		seen.row = screen->cursor.row;
		seen.col = screen->rows[seen.row]->text.new_len;
	}

	return seen;
}

static void linedisp_erase_from(struct linedisp_screen *screen, unsigned int row, unsigned int col)
{
	linedisp_text_truncate(linedisp_screen_change(screen, row, col), col);
	if (!col)
		screen->rows[row]->steps = 0;
}

static void linedisp_drop_banner(struct linedisp_screen *screen)
{
	for (unsigned int i = 0; screen->is_banner && i < screen->layout->num_rows; i++)
		linedisp_erase_from(screen, i, 0);
	screen->is_banner = false;
}

/* All text becomes old, and the cursor goes home. */
void linedisp_new_page(struct linedisp_screen *screen)
{
	linedisp_drop_banner(screen);
	screen->shows_frame = false;
	screen->exact_grids = 0;
	for (unsigned int i = 0; i < screen->layout->num_rows; i++) {
		/* This is going back, even in a row that the last page did not reach. */
		screen->rows[i]->changed_col = 1;
		linedisp_text_age(linedisp_screen_change(screen, i, 0), 0);
	}
	screen->cursor = (struct linedisp_cursor){ .terminal = screen->cursor.terminal };
	screen->shared = (struct linedisp_cursor){ };
	screen->holds_place = false;
}

/* Erases a row and puts it elsewhere. Those between close up, and keep their positions. */
void linedisp_recycle_row(struct linedisp_screen *screen, unsigned int from, unsigned int to)
{
	int step = from < to ? 1 : -1;

	linedisp_erase_from(screen, from, 0);
	for (; from != to; from += step)
		swap(screen->rows[from], screen->rows[from + step]);
}

static void linedisp_apply_newlines(struct linedisp_screen *screen)
{
	struct linedisp_cursor *cursor = &screen->cursor;

	/* On a single row the new line overwrites the last one in place. */
	while (cursor->newlines) {
		if (cursor->row + 1 < screen->layout->num_rows)
			cursor->row++;
		else if (cursor->row)
			linedisp_recycle_row(screen, 0, cursor->row);
		else
			linedisp_text_age(linedisp_screen_change(screen, 0, 0), 0);

		if (--cursor->newlines)
			linedisp_erase_from(screen, cursor->row, 0);
	}
}

/* Text that follows a move to the start of a row, and fills it, replaces all of it. */
static void linedisp_use_room(struct linedisp_screen *screen, u32 ch, unsigned int count)
{
	const struct linedisp_layout *layout = screen->layout;
	struct linedisp_cursor *cursor = &screen->cursor;
	unsigned int filled = layout->num_cells - cursor->room;

	if (filled && layout->marks && (layout->marks[filled - 1] & linedisp_mark_kind_of(ch)))
		return;

	cursor->room -= min(count, cursor->room);
	if (!cursor->room)
		linedisp_text_age(&screen->rows[cursor->row]->text, cursor->col);
}

int linedisp_put_char(struct linedisp_screen *screen, u32 ch, unsigned int count)
{
	struct linedisp_cursor *cursor = &screen->cursor;
	struct linedisp_text *text;
	int ret;

	linedisp_drop_banner(screen);
	linedisp_apply_newlines(screen);
	if (cursor->row >= screen->layout->num_rows) {
		linedisp_move_right(screen, count);
		return 0;
	}

	cursor->col = linedisp_cursor_col(screen);
	text = linedisp_screen_change(screen, cursor->row, cursor->col);
	if (cursor->returned)
		linedisp_text_age(text, 0);
	cursor->returned = false;

	screen->shows_frame = false;
	if (ch & LINEDISP_BLINKS)
		linedisp_screen_blink(screen, cursor->row);

	ret = linedisp_row_put(screen->rows[cursor->row], cursor->col, ch, count);
	cursor->col += count;
	if (!ret && cursor->room)
		linedisp_use_room(screen, ch, count);

	return ret;
}

/* Joins a combining accent to the character before the cursor, if there is one. */
void linedisp_put_accent(struct linedisp_screen *screen, u32 accent)
{
	unsigned int col = linedisp_cursor_col(screen);
	struct linedisp_text *text;

	if (!col || col > linedisp_cursor_len(screen))
		return;

	text = linedisp_screen_change(screen, linedisp_cursor_row(screen), col - 1);
	linedisp_text_set(text, col - 1, linedisp_compose(text->chars[col - 1], accent));
}

void linedisp_newline(struct linedisp_screen *screen)
{
	struct linedisp_cursor *cursor = &screen->cursor;
	struct linedisp_text *text = &screen->rows[cursor->row]->text;

	if (!cursor->newlines) {
		linedisp_erase_from(screen, cursor->row, cursor->col);
		text->prev_len = text->new_len;
	}

	/* A page of pending newlines already clears every row. */
	cursor->newlines = min(cursor->newlines + 1, screen->layout->num_rows);
	cursor->col = 0;
	cursor->returned = false;
	cursor->room = 0;
}

void linedisp_backspace(struct linedisp_screen *screen)
{
	unsigned int row = linedisp_cursor_row(screen), col = linedisp_cursor_col(screen);
	unsigned int len = linedisp_cursor_len(screen);

	screen->cursor.col = max(col, 1U) - 1;
	screen->cursor.returned = false;
	screen->cursor.room = 0;
	if (col && col == len)
		linedisp_erase_from(screen, row, col - 1);
	else if (col && col < len)
		linedisp_text_blank(linedisp_screen_change(screen, row, col - 1), col - 1, col);
}

void linedisp_erase_in_row(struct linedisp_screen *screen, enum linedisp_erase how)
{
	unsigned int row = linedisp_cursor_row(screen), col = linedisp_cursor_col(screen);

	if (row >= screen->layout->num_rows)
		return;

	if (how == LINEDISP_ERASE_TO_CURSOR && col + 1 < linedisp_cursor_len(screen))
		linedisp_text_blank(linedisp_screen_change(screen, row, 0), 0, col + 1);
	else
		linedisp_erase_from(screen, row, how == LINEDISP_ERASE_TO_END ? col : 0);
}

void linedisp_erase_in_page(struct linedisp_screen *screen, enum linedisp_erase how)
{
	unsigned int row = linedisp_cursor_row(screen);

	linedisp_erase_in_row(screen, how);
	for (unsigned int i = 0; i < screen->layout->num_rows; i++)
		if (how == LINEDISP_ERASE_TO_END ? i > row : i < row)
			linedisp_erase_from(screen, i, 0);
	screen->shows_frame = false;
	screen->exact_grids = 0;
}

/* Moves every row's text @steps cells to the left. */
void linedisp_shift_rows(struct linedisp_screen *screen, int steps)
{
	for (unsigned int i = 0; i < screen->layout->num_rows; i++) {
		linedisp_screen_touch(screen, screen->rows[i]);
		linedisp_row_add_steps(screen->rows[i], steps);
	}
}
