/* SPDX-License-Identifier: GPL-2.0 */
/* The operations with which one write changes a screen. */
#ifndef _LINEDISP_EDIT_H
#define _LINEDISP_EDIT_H

#include <linux/types.h>

#include "screen.h"

/* Numbered as the parameter of a terminal's ESC[K and ESC[J. */
enum linedisp_erase {
	LINEDISP_ERASE_TO_END,
	LINEDISP_ERASE_TO_CURSOR,
	LINEDISP_ERASE_ALL,
};

/* A full-screen program may address, repeat or move at most so many columns of one row. */
#define LINEDISP_TERMINAL_COLS	256U

/**
 * struct linedisp_edit - one write's work on one screen
 * @screen: the screen that is changed
 * @writer: the stream that writes
 * @cursor: the cursor that it uses. This is NULL until a function in cursor.c has chosen one,
 *	and all the operations in this header but linedisp_end_edit() need it.
 * @has_changed: it has written or erased text
 *
 * An edit lasts for one call, as a part of the draft.
 */
struct linedisp_edit {
	struct linedisp_screen *screen;
	const void *writer;
	struct linedisp_cursor *cursor;
	bool has_changed;
};

/* The column at which the next character would go. */
static inline unsigned int linedisp_cursor_col(const struct linedisp_cursor *cursor)
{
	return cursor->returned ? 0 : cursor->col;
}

/* The row of the next character. It is below the screen after a newline on the last row. */
static inline unsigned int linedisp_cursor_row(const struct linedisp_cursor *cursor)
{
	return cursor->row + cursor->newlines;
}

/* The length of the new text in the cursor's row. */
static inline unsigned int linedisp_cursor_row_len(const struct linedisp_edit *edit)
{
	unsigned int row = linedisp_cursor_row(edit->cursor);

	return row < edit->screen->layout->num_rows ? edit->screen->rows[row]->text.new_len : 0;
}

/* edit.c */
struct linedisp_text *linedisp_change_row(struct linedisp_edit *edit, unsigned int row,
					  unsigned int col);
void linedisp_end_edit(struct linedisp_edit *edit);

void linedisp_move_to_col(struct linedisp_edit *edit, unsigned int col);
void linedisp_move_to_row(struct linedisp_edit *edit, unsigned int row);
void linedisp_move_down(struct linedisp_edit *edit, int rows);
void linedisp_move_right(struct linedisp_edit *edit, int cols);

void linedisp_new_page(struct linedisp_edit *edit);
void linedisp_erase_and_move_row(struct linedisp_edit *edit, unsigned int from, unsigned int to);
int linedisp_put_char(struct linedisp_edit *edit, struct linedisp_char ch, unsigned int count);
int linedisp_put_accent(struct linedisp_edit *edit, u32 accent);
void linedisp_newline(struct linedisp_edit *edit);
void linedisp_backspace(struct linedisp_edit *edit);
void linedisp_erase_in_row(struct linedisp_edit *edit, enum linedisp_erase how);
void linedisp_erase_in_page(struct linedisp_edit *edit, enum linedisp_erase how);

/* terminal.c */
void linedisp_set_region(struct linedisp_edit *edit, unsigned int first, unsigned int last);
void linedisp_end_terminal(struct linedisp_edit *edit);
void linedisp_scroll_region(struct linedisp_edit *edit, unsigned int first, int count);
void linedisp_move_or_scroll(struct linedisp_edit *edit, int direction);
void linedisp_erase_chars(struct linedisp_edit *edit, unsigned int count);
int linedisp_insert_chars(struct linedisp_edit *edit, int count);

#endif /* _LINEDISP_EDIT_H */
