// SPDX-License-Identifier: GPL-2.0
/* Moving a cursor, and writing and erasing there. */

#include <linux/minmax.h>

#include "edit.h"

/* A spelled character takes several cells, and this keeps its repeats as cheap as any other's. */
#define MAX_SPELLED_REPEATS	16U

/* Returns the text of a row, for the caller to change from @col on, and notes that change. */
struct linedisp_text *linedisp_change_row(struct linedisp_edit *edit, unsigned int row,
					  unsigned int col)
{
	linedisp_screen_note_change(edit->screen, edit->writer, row, col);
	edit->has_changed = true;

	return &edit->screen->rows[row]->text;
}

/* Ends a write. If it has used a cursor, the visible cursor goes there. */
void linedisp_end_edit(struct linedisp_edit *edit)
{
	struct linedisp_visible_cursor *visible = &edit->screen->visible_cursor;
	const struct linedisp_cursor *cursor = edit->cursor;
	struct linedisp_screen *screen = edit->screen;

	linedisp_screen_note_write(screen, edit->writer);
	if (!cursor)
		return;

	visible->row = min(linedisp_cursor_row(cursor), screen->layout->num_rows - 1);
	visible->col = linedisp_cursor_col(cursor);

	/* After a trailing newline, the cursor is shown at the end of the text. */
	if (cursor->newlines && !visible->col) {
		visible->row = cursor->row;
		visible->col = screen->rows[cursor->row]->text.new_len;
	}
}

/* On a screen of one row, a move after a newline stays in the text that is still shown. */
static void linedisp_begin_move(struct linedisp_edit *edit)
{
	struct linedisp_cursor *cursor = edit->cursor;

	if (edit->screen->layout->num_rows == 1)
		cursor->newlines = 0;
	cursor->col = linedisp_cursor_col(cursor);
	cursor->returned = false;
}

/* Moves to @col, or to @last_col if that comes first. A terminal has its own limit. */
static void linedisp_end_move(struct linedisp_edit *edit, unsigned int col, unsigned int last_col)
{
	struct linedisp_cursor *cursor = edit->cursor;
	bool is_terminal = cursor->terminal.height;

	cursor->col = min(col, is_terminal ? LINEDISP_TERMINAL_COLS - 1 : last_col);
	cursor->cells_to_fill = cursor->col || is_terminal ? 0 : edit->screen->layout->num_cells;
}

/*
 * Moves to @col, or to the last cell or the text's last character if @col is beyond both. It cannot
 * get behind the end of a long text, so a relative move must use linedisp_move_right().
 */
void linedisp_move_to_col(struct linedisp_edit *edit, unsigned int col)
{
	unsigned int width;

	linedisp_begin_move(edit);
	width = max3(edit->screen->layout->num_cells, linedisp_cursor_row_len(edit), 1U);
	linedisp_end_move(edit, col, width - 1);
}

/* Stays in the same column. Newlines that were waiting are dropped. */
void linedisp_move_to_row(struct linedisp_edit *edit, unsigned int row)
{
	struct linedisp_cursor *cursor = edit->cursor;
	unsigned int height = max(edit->screen->layout->num_rows, cursor->terminal.height);

	cursor->row = min(row, height - 1);
	cursor->newlines = 0;
	linedisp_move_to_col(edit, linedisp_cursor_col(cursor));
}

/* Moves up if @rows is negative. */
void linedisp_move_down(struct linedisp_edit *edit, int rows)
{
	linedisp_move_to_row(edit, max_t(int, linedisp_cursor_row(edit->cursor) + rows, 0));
}

/* Moves left if @cols is negative. A move to the right ends at the last cell or after the text. */
void linedisp_move_right(struct linedisp_edit *edit, int cols)
{
	unsigned int last_cell = max(edit->screen->layout->num_cells, 1U) - 1;

	linedisp_begin_move(edit);
	linedisp_end_move(edit, max((int)edit->cursor->col + cols, 0),
			  max3(last_cell, linedisp_cursor_row_len(edit), edit->cursor->col));
}

static void linedisp_erase_from(struct linedisp_edit *edit, unsigned int row, unsigned int col)
{
	linedisp_text_truncate(linedisp_change_row(edit, row, col), col);
	if (!col)
		edit->screen->rows[row]->scroll.pending_steps = 0;
}

static void linedisp_drop_banner(struct linedisp_edit *edit)
{
	struct linedisp_screen *screen = edit->screen;

	for (unsigned int i = 0; screen->is_banner && i < screen->layout->num_rows; i++)
		linedisp_erase_from(edit, i, 0);
	screen->is_banner = false;
}

static void linedisp_drop_frame(struct linedisp_screen *screen)
{
	screen->frame.replaces_text = false;
	screen->frame.exact_grids = 0;
}

/* The text of every row becomes old text, and the cursor goes to the top left. */
void linedisp_new_page(struct linedisp_edit *edit)
{
	struct linedisp_screen *screen = edit->screen;

	linedisp_drop_banner(edit);
	linedisp_drop_frame(screen);
	linedisp_screen_note_new_page(screen, edit->writer);
	for (unsigned int i = 0; i < screen->layout->num_rows; i++)
		linedisp_text_mark_old(&screen->rows[i]->text, 0);
	edit->has_changed = true;

	*edit->cursor = (struct linedisp_cursor){ .terminal = edit->cursor->terminal };
	if (edit->cursor != &screen->shared_cursor)
		screen->shared_cursor = (struct linedisp_cursor){ };
	screen->continues_page = false;
}

/* The rows between the two move up or down by one, and each keeps its scroll position. */
void linedisp_erase_and_move_row(struct linedisp_edit *edit, unsigned int from, unsigned int to)
{
	struct linedisp_row **rows = edit->screen->rows;
	int step = from < to ? 1 : -1;

	linedisp_erase_from(edit, from, 0);
	for (; from != to; from += step)
		swap(rows[from], rows[from + step]);
}

/* On the last row a newline scrolls the rows up. On the only row it makes the text old. */
static void linedisp_apply_newlines(struct linedisp_edit *edit)
{
	struct linedisp_cursor *cursor = edit->cursor;

	while (cursor->newlines) {
		if (cursor->row + 1 < edit->screen->layout->num_rows)
			cursor->row++;
		else if (cursor->row)
			linedisp_erase_and_move_row(edit, 0, cursor->row);
		else
			linedisp_text_mark_old(linedisp_change_row(edit, 0, 0), 0);

		/* The row between two newlines is an empty one. */
		if (--cursor->newlines)
			linedisp_erase_from(edit, cursor->row, 0);
	}
}

/* Counts &linedisp_cursor.cells_to_fill down. At 0, all that follows in the row becomes old. */
static void linedisp_count_filled_cells(struct linedisp_edit *edit, u8 mark_kind,
					unsigned int count)
{
	const struct linedisp_layout *layout = edit->screen->layout;
	struct linedisp_cursor *cursor = edit->cursor;
	unsigned int filled;

	/* The row may have lost cells since the move, to a lower duty. */
	cursor->cells_to_fill = min(cursor->cells_to_fill, layout->num_cells);
	filled = layout->num_cells - cursor->cells_to_fill;

	/* A mark that folds into the last cell fills none. */
	if (filled && layout->marks && (layout->marks[filled - 1] & mark_kind))
		return;

	cursor->cells_to_fill -= min(count, cursor->cells_to_fill);
	if (!cursor->cells_to_fill)
		linedisp_text_mark_old(&edit->screen->rows[cursor->row]->text, cursor->col);
}

/* Puts @count of @ch at the cursor, and moves the cursor past them. */
static int linedisp_put_in_row(struct linedisp_row *row, struct linedisp_cursor *cursor,
			       struct linedisp_char ch, unsigned int count)
{
	struct linedisp_text *text = &row->text;
	bool hides_colon;
	int ret;

	/* A full row drops what other files wrote before this one, so that they cannot block it. */
	if (cursor->col + count > LINEDISP_ROW_MAX_CHARS && row->change.first_col) {
		linedisp_text_move_end(text, min(row->change.first_col, text->new_len), 0);
		cursor->col -= row->change.first_col;
		row->change.first_col = 0;
	}

	/* Pending steps are dropped once the text has become another. */
	if (row->scroll.pending_steps && linedisp_changes_letter(text, cursor->col, ch.code) &&
	    ++row->scroll.letters_changed >= LINEDISP_OTHER_TEXT_LETTERS)
		row->scroll.pending_steps = 0;

	hides_colon = ch.code == ' ' && linedisp_note_blank_over_colon(text, cursor->col);
	ret = linedisp_text_put(text, cursor->col, ch, count);
	if (ret)
		return ret;

	text->chars[cursor->col].is_unlit_colon = hides_colon;
	cursor->col += count;
	row->change.col = cursor->col;

	return 0;
}

/* Numbers the @count characters before @end, so that the last is the last of @parts. */
static void linedisp_number_parts(struct linedisp_char *end, unsigned int count, unsigned int parts)
{
	unsigned int part = parts;

	while (count--) {
		part = (part ?: parts) - 1;
		(--end)->part = part;
	}
}

/*
 * Writes @ch so many times. A character that the glass can only spell, as it does a fraction, is
 * stored once for each cell of its spelling.
 */
int linedisp_put_char(struct linedisp_edit *edit, struct linedisp_char ch, unsigned int count)
{
	struct linedisp_screen *screen = edit->screen;
	struct linedisp_cursor *cursor = edit->cursor;
	const wchar_t *spelling = NULL;
	struct linedisp_text *text;
	unsigned int parts = 1;
	int ret;

	if (ch.code > '~')
		spelling = linedisp_spelling(ch.code, screen->layout->kind);
	if (spelling) {
		while (spelling[parts])
			parts++;
		count = min(count, MAX_SPELLED_REPEATS) * parts;
	}

	linedisp_drop_banner(edit);
	linedisp_apply_newlines(edit);

	/* A terminal may have more rows than the screen, and their text is not kept. */
	if (cursor->row >= screen->layout->num_rows) {
		linedisp_move_right(edit, count);
		return 0;
	}

	cursor->col = linedisp_cursor_col(cursor);
	text = linedisp_change_row(edit, cursor->row, cursor->col);
	if (cursor->returned)
		linedisp_text_mark_old(text, 0);
	cursor->returned = false;

	screen->frame.replaces_text = false;
	if (ch.blinks)
		linedisp_screen_note_blinking(screen, cursor->row);

	/* The spelling of a fraction begins with a blank, which is only needed after a digit. */
	if (spelling && *spelling == ' ' && !linedisp_digit_at(text, cursor->col - 1))
		count--;

	ret = linedisp_put_in_row(screen->rows[cursor->row], cursor, ch, count);
	if (ret)
		return ret;

	if (spelling)
		linedisp_number_parts(text->chars + cursor->col, count, parts);
	if (cursor->cells_to_fill)
		linedisp_count_filled_cells(edit, linedisp_mark_kind_of(ch), count);

	return 0;
}

/* Joins a combining accent to the character before the cursor, if there is one. */
int linedisp_put_accent(struct linedisp_edit *edit, u32 accent)
{
	unsigned int col = linedisp_cursor_col(edit->cursor);
	struct linedisp_text *text;
	struct linedisp_char ch;

	if (!col || col > linedisp_cursor_row_len(edit))
		return 0;

	text = linedisp_change_row(edit, linedisp_cursor_row(edit->cursor), col - 1);
	ch = text->chars[col - 1];
	linedisp_compose(&ch, accent);
	linedisp_text_fill(text, col - 1, ch, 1);
	if (ch.accent || !linedisp_spelling(ch.code, edit->screen->layout->kind))
		return 0;

	/* With its accent the letter is spelled with several cells, so it is written again. */
	edit->cursor->col--;

	return linedisp_put_char(edit, ch, 1);
}

/* Ends the row at the cursor. The cursor moves down only when more text comes. */
void linedisp_newline(struct linedisp_edit *edit)
{
	struct linedisp_cursor *cursor = edit->cursor;
	struct linedisp_text *text = &edit->screen->rows[cursor->row]->text;

	if (!cursor->newlines) {
		linedisp_erase_from(edit, cursor->row, cursor->col);
		text->prev_len = text->new_len;
	}

	/* As many newlines as there are rows clear them all, so more need not be counted. */
	cursor->newlines = min(cursor->newlines + 1, edit->screen->layout->num_rows);
	cursor->col = 0;
	cursor->returned = false;
	cursor->cells_to_fill = 0;
}

/* Moves back over one character, with all the cells of its spelling, and erases it. */
void linedisp_backspace(struct linedisp_edit *edit)
{
	struct linedisp_cursor *cursor = edit->cursor;
	unsigned int row = linedisp_cursor_row(cursor), col = linedisp_cursor_col(cursor);
	unsigned int len = linedisp_cursor_row_len(edit), start = max(col, 1U) - 1;

	for (; start && start < len; start--) {
		const struct linedisp_char *ch = &edit->screen->rows[row]->text.chars[start];

		if (!linedisp_is_next_part(ch - 1, ch))
			break;
	}

	cursor->col = start;
	cursor->returned = false;
	cursor->cells_to_fill = 0;
	if (col && col == len)
		linedisp_erase_from(edit, row, start);
	else if (col && col < len)
		linedisp_text_blank(linedisp_change_row(edit, row, start), start, col);
}

void linedisp_erase_in_row(struct linedisp_edit *edit, enum linedisp_erase how)
{
	unsigned int row = linedisp_cursor_row(edit->cursor);
	unsigned int col = linedisp_cursor_col(edit->cursor);

	if (row >= edit->screen->layout->num_rows)
		return;

	if (how == LINEDISP_ERASE_TO_CURSOR && col + 1 < linedisp_cursor_row_len(edit))
		linedisp_text_blank(linedisp_change_row(edit, row, 0), 0, col + 1);
	else
		linedisp_erase_from(edit, row, how == LINEDISP_ERASE_TO_END ? col : 0);
}

/* Erases from the cursor to the end or to the start. To erase all is to start a new page. */
void linedisp_erase_in_page(struct linedisp_edit *edit, enum linedisp_erase how)
{
	unsigned int row = linedisp_cursor_row(edit->cursor);

	linedisp_erase_in_row(edit, how);
	for (unsigned int i = 0; i < edit->screen->layout->num_rows; i++)
		if (how == LINEDISP_ERASE_TO_END ? i > row : i < row)
			linedisp_erase_from(edit, i, 0);
	linedisp_drop_frame(edit->screen);
}
