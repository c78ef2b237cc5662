// SPDX-License-Identifier: GPL-2.0
/*
 * A page of rows, and the cursor.
 *
 * Old text stays behind the new until the page settles, so that rewriting a
 * page does not flicker. Settling only takes it out of view, so its moment never
 * changes the outcome.
 */

#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "charset.h"
#include "page.h"

int linedisp_page_copy(struct linedisp_page *copy, const struct linedisp_page *page)
{
	*copy = *page;
	for (copy->num_rows = 0; copy->num_rows < page->num_rows; copy->num_rows++) {
		struct linedisp_row *row = &copy->rows[copy->num_rows];
		unsigned int len = max(row->len, row->prev_len);

		row->chars = NULL;
		row->capacity = 0;
		if (linedisp_row_reserve(row, len)) {
			linedisp_page_free(copy);
			return -ENOMEM;
		}
		if (len)
			memcpy(row->chars, page->rows[copy->num_rows].chars, len * sizeof(u32));
	}

	return 0;
}

void linedisp_page_free(struct linedisp_page *page)
{
	for (unsigned int i = 0; i < page->num_rows; i++)
		kfree(page->rows[i].chars);
}
EXPORT_SYMBOL_FOR_TESTS(linedisp_page_free);

static void linedisp_page_drop_banner(struct linedisp_page *page)
{
	if (!page->is_banner)
		return;

	for (unsigned int i = 0; i < page->num_rows; i++)
		linedisp_row_truncate(&page->rows[i], 0);
	page->is_banner = false;
}

/* Starts a new page: all text becomes old, and the cursor goes home. */
void linedisp_page_start(struct linedisp_page *page)
{
	linedisp_page_drop_banner(page);
	for (unsigned int i = 0; i < page->num_rows; i++)
		linedisp_row_age(&page->rows[i]);
	linedisp_page_move_to_row(page, 0);
	linedisp_page_move_to_col(page, 0);
	page->shows_frame = false;
}

/* Erases what is left of the old text. */
void linedisp_page_settle(struct linedisp_page *page)
{
	for (unsigned int i = 0; i < page->num_rows; i++)
		linedisp_row_set_len(&page->rows[i], page->rows[i].new_len);
}
EXPORT_SYMBOL_FOR_TESTS(linedisp_page_settle);

/* A file has ended. A row that it left blank has no text to compare the next with. */
void linedisp_page_end(struct linedisp_page *page)
{
	linedisp_page_settle(page);
	for (unsigned int i = 0; i < page->num_rows; i++)
		if (!page->rows[i].len)
			page->rows[i].prev_len = 0;
}

bool linedisp_page_is_settled(const struct linedisp_page *page)
{
	for (unsigned int i = 0; i < page->num_rows; i++)
		if (page->rows[i].len != page->rows[i].new_len)
			return false;

	return true;
}

static unsigned int linedisp_cursor_col(const struct linedisp_page *page)
{
	return page->returned ? 0 : page->col;
}

/* The row that the next text goes to, or NULL if that row does not exist yet. */
static struct linedisp_row *linedisp_cursor_row(struct linedisp_page *page)
{
	unsigned int row = page->row + page->newlines;

	return row < page->num_rows ? &page->rows[row] : NULL;
}

static void linedisp_page_move_rows_up(struct linedisp_page *page)
{
	struct linedisp_row top = page->rows[0];
	unsigned int last = page->num_rows - 1;

	/* On a single row the new line overwrites the last one in place. */
	if (!last) {
		linedisp_row_age(&page->rows[0]);
		return;
	}

	linedisp_row_truncate(&top, 0);
	memmove(&page->rows[0], &page->rows[1], last * sizeof(top));
	page->rows[last] = top;
}

static void linedisp_page_apply_newlines(struct linedisp_page *page)
{
	while (page->newlines) {
		if (page->row + 1 < page->num_rows)
			page->row++;
		else
			linedisp_page_move_rows_up(page);

		if (--page->newlines)
			linedisp_row_truncate(&page->rows[page->row], 0);
	}
}

int linedisp_page_put(struct linedisp_page *page, u32 ch)
{
	struct linedisp_row *row;
	int ret;

	linedisp_page_drop_banner(page);
	linedisp_page_apply_newlines(page);
	row = &page->rows[page->row];
	if (page->returned) {
		page->returned = false;
		page->col = 0;
		linedisp_row_age(row);
	}

	ret = linedisp_row_reserve(row, page->col + 1);
	if (ret)
		return ret;

	linedisp_row_blank(row, row->new_len, page->col);
	linedisp_row_replace(row, page->col++, ch);
	row->new_len = max(row->new_len, page->col);
	linedisp_row_set_len(row, max(row->len, page->col));
	page->shows_frame = false;

	return 0;
}

/* Joins a combining accent to the character before the cursor, if there is one. */
void linedisp_page_accent(struct linedisp_page *page, u32 accent)
{
	struct linedisp_row *row = linedisp_cursor_row(page);
	unsigned int col = linedisp_cursor_col(page);

	if (row && col && col <= row->new_len)
		linedisp_row_set(row, col - 1, linedisp_compose(row->chars[col - 1], accent));
}

void linedisp_page_newline(struct linedisp_page *page)
{
	struct linedisp_row *row = &page->rows[page->row];

	if (!page->newlines) {
		linedisp_row_truncate(row, page->col);
		row->prev_len = row->new_len;
	}

	/* A page of pending newlines already clears every row. */
	page->newlines = min(page->newlines + 1, page->num_rows);
	page->col = 0;
	page->returned = false;
}

/* A newline that erases nothing and never leaves a blank row. */
void linedisp_page_leave_row(struct linedisp_page *page)
{
	if (page->col && !page->newlines)
		page->newlines = 1;
	page->col = 0;
	page->returned = false;
}

void linedisp_page_backspace(struct linedisp_page *page)
{
	struct linedisp_row *row = linedisp_cursor_row(page);
	unsigned int col = linedisp_cursor_col(page);

	page->col = max(col, 1U) - 1;
	page->returned = false;
	if (!row || !col || col > row->new_len)
		return;

	if (col == row->new_len)
		linedisp_row_truncate(row, col - 1);
	else
		row->chars[col - 1] = ' ';
}

void linedisp_page_erase_in_row(struct linedisp_page *page, enum linedisp_erase how)
{
	struct linedisp_row *row = linedisp_cursor_row(page);
	unsigned int col = linedisp_cursor_col(page);

	if (!row)
		return;

	if (how == LINEDISP_ERASE_TO_END)
		linedisp_row_truncate(row, col);
	else if (how == LINEDISP_ERASE_TO_CURSOR && col + 1 < row->new_len)
		linedisp_row_blank(row, 0, col + 1);
	else
		linedisp_row_truncate(row, 0);
}

void linedisp_page_erase_in_page(struct linedisp_page *page, enum linedisp_erase how)
{
	unsigned int row = page->row + page->newlines;

	if (how == LINEDISP_ERASE_ALL) {
		linedisp_page_start(page);
		return;
	}

	linedisp_page_erase_in_row(page, how);
	for (unsigned int i = 0; i < page->num_rows; i++)
		if (how == LINEDISP_ERASE_TO_END ? i > row : i < row)
			linedisp_row_truncate(&page->rows[i], 0);
	page->shows_frame = false;
}

void linedisp_page_move_to_row(struct linedisp_page *page, unsigned int row)
{
	page->row = min(row, page->num_rows - 1);
	page->newlines = 0;
	linedisp_page_move_to_col(page, linedisp_cursor_col(page));
}

void linedisp_page_move_down(struct linedisp_page *page, int rows)
{
	linedisp_page_move_to_row(page, max_t(int, page->row + page->newlines + rows, 0));
}

/* Returns the length of the row's text. On one row a move is in the text in view. */
static unsigned int linedisp_begin_move(struct linedisp_page *page)
{
	const struct linedisp_row *row;

	if (page->num_rows == 1)
		page->newlines = 0;
	page->col = linedisp_cursor_col(page);
	page->returned = false;
	row = linedisp_cursor_row(page);

	return row ? row->new_len : 0;
}

/* A row is as wide as the display, or as its text if that is longer. */
void linedisp_page_move_to_col(struct linedisp_page *page, unsigned int col)
{
	unsigned int len = linedisp_begin_move(page);

	page->col = min(col, max3(page->num_cols, len, 1U) - 1);
}

/* A move to the right ends at the last cell, or just after the text. */
void linedisp_page_move_right(struct linedisp_page *page, int cols)
{
	unsigned int len = linedisp_begin_move(page);
	int last = max3(max(page->num_cols, 1U) - 1, len, page->col);

	page->col = clamp((int)page->col + cols, 0, last);
}

/* Moves every row's text @steps cells to the left. */
void linedisp_page_shift(struct linedisp_page *page, int steps)
{
	/* Settling later would change the rows' lengths, and so undo the shift. */
	linedisp_page_settle(page);
	for (unsigned int i = 0; i < page->num_rows; i++)
		page->rows[i].pending_steps += steps;
}

/* Where the cursor is seen: a trailing newline leaves it behind the text. */
void linedisp_page_cursor(const struct linedisp_page *page, unsigned int *row, unsigned int *col)
{
	*row = min(page->row + page->newlines, page->num_rows - 1);
	*col = linedisp_cursor_col(page);
	if (page->newlines && !*col) {
		*row = page->row;
		*col = page->rows[page->row].new_len;
	}
}

/* The whole text and a newline, cut at a character to fit in @size. */
size_t linedisp_page_text(const struct linedisp_page *page, char *buf, size_t size)
{
	unsigned int num_rows = page->num_rows;
	bool full = false;
	size_t len = 0;

	while (num_rows > 1 && !page->rows[num_rows - 1].len)
		num_rows--;

	for (unsigned int i = 0; i < num_rows && !full && len < size; i++) {
		const struct linedisp_row *row = &page->rows[i];

		for (unsigned int col = 0; col < row->len && !full; col++) {
			char utf8[LINEDISP_UTF8_MAX];
			unsigned int bytes = linedisp_to_utf8(row->chars[col], utf8);

			full = len + bytes >= size;
			if (!full) {
				memcpy(buf + len, utf8, bytes);
				len += bytes;
			}
		}
		buf[len++] = '\n';
	}

	return len;
}
EXPORT_SYMBOL_FOR_TESTS(linedisp_page_text);
