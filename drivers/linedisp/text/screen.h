/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LINEDISP_SCREEN_H
#define _LINEDISP_SCREEN_H

#include <linux/list.h>
#include <linux/minmax.h>
#include <linux/types.h>

#include "../../linedisp.h"
#include "scroll.h"

/* Numbered as the parameter of a terminal's ESC[K and ESC[J. */
enum linedisp_erase {
	LINEDISP_ERASE_TO_END,
	LINEDISP_ERASE_TO_CURSOR,
	LINEDISP_ERASE_ALL,
};

/* The most that a full-screen program may address, repeat or move in a row. */
#define LINEDISP_TERMINAL_COLS	256U

/* The last writing in a row. */
struct linedisp_change {
	s64 first_at;		/* LINEDISP_NEVER once the row has settled */
	s64 last_at;
	s64 pause_from;		/* when its writer last wrote anything */
	const void *writer;	/* its file while that is open, or NULL */
	unsigned int first_col;	/* where that file's text begins */
	unsigned int col;	/* where it last stopped */
};

/* A text in time. */
struct linedisp_row {
	struct linedisp_text text;
	struct linedisp_scroll scroll;
	struct linedisp_change change;
};

/* The terminal that a full-screen program believes in. The display is its top rows. */
struct linedisp_terminal {
	unsigned int lines;	/* 0 for any other program */
	unsigned int top;	/* the rows that scroll are from here to before the end */
	unsigned int end;
};

/* Where the next text goes. */
struct linedisp_cursor {
	unsigned int row;
	unsigned int col;
	unsigned int newlines;	/* rows to move down when more text comes */
	bool returned;		/* a carriage return waits to see whether a newline follows */
	unsigned int room;	/* cells until text that began with a move fills its row, or 0 */
	struct linedisp_terminal terminal;
};

/* A display's own text, a field's, or a cover. */
struct linedisp_screen {
	struct list_head node;
	const struct linedisp_layout *layout;
	s64 now;
	s64 blink_since;		/* when its blinking began, in the lit half */
	s64 rhythm_ends;		/* when that is forgotten, if no row blinks */
	const void *writer;		/* during a write, its file */
	struct linedisp_cursor *cursor;	/* and the cursor that it has taken, or NULL */
	struct linedisp_cursor shared;	/* that of the files which have never moved */
	unsigned int num_sharers;	/* how many of those are open */
	unsigned int seen_row;		/* where the last write left its cursor */
	unsigned int seen_col;
	bool holds_place;		/* the next text there starts no new page */
	bool underlines;		/* the cursor */
	bool cursor_blinks;
	bool is_changed;		/* by the write in hand */
	bool is_banner;			/* the first text is to remove what it holds */
	bool shows_frame;		/* in place of the text, until more text comes */
	unsigned int exact_grids;	/* so many words of the frame show in place of the icons */
	u32 frame[LINEDISP_MAX_GRIDS];
	struct linedisp_row *rows[LINEDISP_MAX_ROWS];	/* pointers, so that scrolling is cheap */
	struct linedisp_row storage[];
};

static inline bool linedisp_is_settled(const struct linedisp_row *row)
{
	return row->change.first_at == LINEDISP_NEVER;
}

static inline unsigned int linedisp_cursor_col(const struct linedisp_screen *screen)
{
	return screen->cursor->returned ? 0 : screen->cursor->col;
}

/* This may be below the display, as after a newline on its last row. */
static inline unsigned int linedisp_cursor_row(const struct linedisp_screen *screen)
{
	return screen->cursor->row + screen->cursor->newlines;
}

/* The length of the new text in that row. */
static inline unsigned int linedisp_cursor_len(const struct linedisp_screen *screen)
{
	unsigned int row = linedisp_cursor_row(screen);

	return row < screen->layout->num_rows ? screen->rows[row]->text.new_len : 0;
}

/* screen.c */
struct linedisp_screen *linedisp_screen_new(const struct linedisp_layout *layout, s64 now);
struct linedisp_screen *linedisp_screen_copy(const struct linedisp_screen *screen);
void linedisp_screen_free(struct linedisp_screen *screen);

struct linedisp_text *linedisp_screen_change(struct linedisp_screen *screen, unsigned int index,
					     unsigned int col);
void linedisp_screen_blink(struct linedisp_screen *screen, unsigned int index);
void linedisp_screen_shift(struct linedisp_screen *screen, int steps);
void linedisp_screen_end_write(struct linedisp_screen *screen);
void linedisp_screen_end_writer(struct linedisp_screen *screen);
void linedisp_screen_set_shift(struct linedisp_screen *screen, s64 shift);
void linedisp_screen_relayout(struct linedisp_screen *screen);
void linedisp_screen_freeze(struct linedisp_screen *screen);

void linedisp_screen_advance(struct linedisp_screen *screen, s64 now, bool in_view);
void linedisp_screen_excuse(struct linedisp_screen *screen, s64 now);
s64 linedisp_row_deadline(const struct linedisp_row *row, const struct linedisp_layout *layout);
size_t linedisp_screen_text(const struct linedisp_screen *screen, char *buf, size_t size);

/* edit.c */
void linedisp_move_to_col(struct linedisp_screen *screen, unsigned int col);
void linedisp_move_to_row(struct linedisp_screen *screen, unsigned int row);
void linedisp_move_down(struct linedisp_screen *screen, int rows);
void linedisp_move_right(struct linedisp_screen *screen, int cols);

void linedisp_new_page(struct linedisp_screen *screen);
void linedisp_recycle_row(struct linedisp_screen *screen, unsigned int from, unsigned int to);
int linedisp_put_char(struct linedisp_screen *screen, struct linedisp_char ch, unsigned int count);
int linedisp_put_accent(struct linedisp_screen *screen, u32 accent);
void linedisp_newline(struct linedisp_screen *screen);
void linedisp_backspace(struct linedisp_screen *screen);
void linedisp_erase_in_row(struct linedisp_screen *screen, enum linedisp_erase how);
void linedisp_erase_in_page(struct linedisp_screen *screen, enum linedisp_erase how);

/* terminal.c */
void linedisp_set_region(struct linedisp_screen *screen, unsigned int first, unsigned int last);
void linedisp_end_terminal(struct linedisp_screen *screen);
void linedisp_scroll_region(struct linedisp_screen *screen, unsigned int first, int count);
void linedisp_index(struct linedisp_screen *screen, int direction);
void linedisp_erase_chars(struct linedisp_screen *screen, unsigned int count);
int linedisp_insert_chars(struct linedisp_screen *screen, int count);

#endif /* _LINEDISP_SCREEN_H */
