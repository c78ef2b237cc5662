// SPDX-License-Identifier: GPL-2.0
/* Moving a screen's cursor, and writing and erasing there. */

#include <linux/minmax.h>

#include "screen.h"

/* So that a flood of repeats costs no more than one of a plain character. */
#define MAX_SPELLED_REPEATS	16U

/* On one row a move is in the text in view, even after its newline. */
static void linedisp_begin_move(struct linedisp_screen *screen)
{
	if (screen->layout->num_rows == 1)
		screen->cursor->newlines = 0;
	screen->cursor->col = linedisp_cursor_col(screen);
	screen->cursor->returned = false;
}

static void linedisp_end_move(struct linedisp_screen *screen, unsigned int col, unsigned int last)
{
	struct linedisp_cursor *cursor = screen->cursor;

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
	unsigned int lines = max(screen->layout->num_rows, screen->cursor->terminal.lines);

	screen->cursor->row = min(row, lines - 1);
	screen->cursor->newlines = 0;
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
	linedisp_end_move(screen, max((int)screen->cursor->col + cols, 0),
			  max3(last, linedisp_cursor_len(screen), screen->cursor->col));
}

static void linedisp_erase_from(struct linedisp_screen *screen, unsigned int row, unsigned int col)
{
	linedisp_text_truncate(linedisp_screen_change(screen, row, col), col);
	if (!col)
		screen->rows[row]->scroll.steps = 0;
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
		/* Every row counts as begun again, even one that the last page left empty. */
		screen->rows[i]->change.col = 1;
		linedisp_text_age(linedisp_screen_change(screen, i, 0), 0);
	}
	*screen->cursor = (struct linedisp_cursor){ .terminal = screen->cursor->terminal };
	if (screen->cursor != &screen->shared)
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
	struct linedisp_cursor *cursor = screen->cursor;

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
static void linedisp_use_room(struct linedisp_screen *screen, u8 mark_kind, unsigned int count)
{
	const struct linedisp_layout *layout = screen->layout;
	struct linedisp_cursor *cursor = screen->cursor;
	unsigned int filled = layout->num_cells - cursor->room;

	if (filled && layout->marks && (layout->marks[filled - 1] & mark_kind))
		return;

	cursor->room -= min(count, cursor->room);
	if (!cursor->room)
		linedisp_text_age(&screen->rows[cursor->row]->text, cursor->col);
}

/* Puts @count of @ch at the cursor, and moves that on. */
static int linedisp_put_in_row(struct linedisp_row *row, struct linedisp_cursor *cursor,
			       struct linedisp_char ch, unsigned int count)
{
	struct linedisp_text *text = &row->text;
	bool hides_colon;
	int ret;

	/* In a full row, what other files wrote before this one gives way. */
	if (cursor->col + count > LINEDISP_ROW_MAX_CHARS && row->change.first_col) {
		linedisp_text_move_end(text, min(row->change.first_col, text->new_len), 0);
		cursor->col -= row->change.first_col;
		row->change.first_col = 0;
	}

	/* Steps that wait for the row to settle are not meant for another text. */
	if (row->scroll.steps && linedisp_changes_letter(text, cursor->col, ch.code) &&
	    ++row->scroll.letters_changed >= LINEDISP_OTHER_TEXT_LETTERS)
		row->scroll.steps = 0;

	hides_colon = ch.code == ' ' && linedisp_hides_colon(text, cursor->col);
	ret = linedisp_text_put(text, cursor->col, ch, count);
	if (ret)
		return ret;

	text->chars[cursor->col].is_unlit_colon = hides_colon;
	cursor->col += count;
	row->change.col = cursor->col;

	return 0;
}

int linedisp_put_char(struct linedisp_screen *screen, struct linedisp_char ch, unsigned int count)
{
	struct linedisp_cursor *cursor = screen->cursor;
	struct linedisp_text *text;
	const wchar_t *spelling = NULL;
	unsigned int parts = 1;
	int ret;

	if (ch.code > '~')
		spelling = linedisp_spelling(ch.code, screen->layout->kind);
	if (spelling) {
		while (spelling[parts])
			parts++;
		count = min(count, MAX_SPELLED_REPEATS) * parts;
	}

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
	if (ch.blinks)
		linedisp_screen_blink(screen, cursor->row);

	/* A fraction begins with a blank only to part it from a whole number. */
	if (spelling && *spelling == ' ' && !linedisp_digit_at(text, cursor->col - 1))
		count--;

	ret = linedisp_put_in_row(screen->rows[cursor->row], cursor, ch, count);
	if (ret)
		return ret;

	for (unsigned int i = 1, part = parts - 1; spelling && i <= count; i++) {
		text->chars[cursor->col - i].part = part;
		part = (part ?: parts) - 1;
	}
	if (cursor->room)
		linedisp_use_room(screen, linedisp_mark_kind_of(ch), count);

	return 0;
}

/* Joins a combining accent to the character before the cursor, if there is one. */
int linedisp_put_accent(struct linedisp_screen *screen, u32 accent)
{
	unsigned int col = linedisp_cursor_col(screen);
	struct linedisp_text *text;
	struct linedisp_char ch;

	if (!col || col > linedisp_cursor_len(screen))
		return 0;

	text = linedisp_screen_change(screen, linedisp_cursor_row(screen), col - 1);
	ch = text->chars[col - 1];
	linedisp_compose(&ch, accent);
	linedisp_text_fill(text, col - 1, ch, 1);
	if (ch.accent || !linedisp_spelling(ch.code, screen->layout->kind))
		return 0;

	/* With its accent, the letter takes more cells. */
	screen->cursor->col--;

	return linedisp_put_char(screen, ch, 1);
}

void linedisp_newline(struct linedisp_screen *screen)
{
	struct linedisp_cursor *cursor = screen->cursor;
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
	unsigned int len = linedisp_cursor_len(screen), start = max(col, 1U) - 1;

	while (start && start < len && linedisp_continues(&screen->rows[row]->text.chars[start - 1],
							  &screen->rows[row]->text.chars[start]))
		start--;

	screen->cursor->col = start;
	screen->cursor->returned = false;
	screen->cursor->room = 0;
	if (col && col == len)
		linedisp_erase_from(screen, row, start);
	else if (col && col < len)
		linedisp_text_blank(linedisp_screen_change(screen, row, start), start, col);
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
