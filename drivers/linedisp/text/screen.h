/* SPDX-License-Identifier: GPL-2.0 */
/* A screen and its rows. Documentation/design.rst shows how they fit in. */
#ifndef _LINEDISP_SCREEN_H
#define _LINEDISP_SCREEN_H

#include <linux/list.h>
#include <linux/types.h>

#include "../../linedisp.h"
#include "scroll.h"

/**
 * struct linedisp_change - when and by whom a row was changed
 * @first_at: the time of the first change since the row last settled, or %LINEDISP_NEVER if
 *	it is settled
 * @last_at: the time of the last change
 * @idle_since: when @writer last wrote to the screen, in any row
 * @writer: the stream that made the last change, or NULL if that has been closed. It is only
 *	ever compared.
 * @first_col: the leftmost column that @writer has changed
 * @col: the column at which the last change ended
 */
struct linedisp_change {
	s64 first_at;
	s64 last_at;
	s64 idle_since;
	const void *writer;
	unsigned int first_col;
	unsigned int col;
};

/**
 * struct linedisp_row - one row of a screen
 * @text: its characters
 * @scroll: how far they have scrolled
 * @change: when they were written, which decides when the row settles
 *
 * A row settles when its writer closes the file or pauses. Its new text then counts as
 * complete: the old text is dropped, and the scroll starts again if the text is another.
 */
struct linedisp_row {
	struct linedisp_text text;
	struct linedisp_scroll scroll;
	struct linedisp_change change;
};

/**
 * struct linedisp_terminal - the terminal that a full-screen program assumes
 * @height: its rows, of which the display shows the top ones. It is 0 until the file sets a
 *	scrolling region, which is how such a program is recognised.
 * @region_top: the first row of the scrolling region
 * @region_end: the row after its last
 */
struct linedisp_terminal {
	unsigned int height;
	unsigned int region_top;
	unsigned int region_end;
};

/**
 * struct linedisp_cursor - where the next character goes
 * @row: its row, before @newlines is applied
 * @col: its column in the row's text, unless @returned is set
 * @newlines: newlines that take effect only when more text comes, so that the one which ends
 *	the last row does not scroll the first away
 * @returned: a carriage return has come. If text follows, that replaces the row. If a newline
 *	follows, the return has no effect.
 * @cells_to_fill: after a move to the start of a row, the cells that text has yet to fill. Text
 *	that fills them all replaces the whole row. At other times it is 0.
 * @terminal: the state of a full-screen program
 */
struct linedisp_cursor {
	unsigned int row;
	unsigned int col;
	unsigned int newlines;
	bool returned;
	unsigned int cells_to_fill;
	struct linedisp_terminal terminal;
};

/**
 * struct linedisp_raw_frame - a frame that a user has given bit by bit
 * @words: one word for each grid, with one bit for each segment line
 * @replaces_text: @words came from the sysfs file "frame", and show in place of the text
 *	until more text comes
 * @exact_grids: if not 0, so many of @words came from the escape for exact lines. They
 *	replace the icons and hide every other screen, but this screen's text is still drawn.
 */
struct linedisp_raw_frame {
	u32 words[LINEDISP_MAX_GRIDS];
	bool replaces_text;
	unsigned int exact_grids;
};

/**
 * struct linedisp_screen - rows of text that fill a pane
 * @node: links it into &linedisp_pane.screens
 * @layout: that of its pane
 * @now: the time that linedisp_screen_advance() last gave it
 * @blink_since: when its text began to blink, with the lit half
 * @blink_phase_ends: until this time, new blinking text keeps the phase of @blink_since
 * @shared_cursor: the cursor of the files that have never moved theirs; on a cover, the only one
 * @num_sharers: how many open files use @shared_cursor
 * @continues_page: the next text at @shared_cursor starts no new page, because a file that did
 *	nothing else has moved the cursor there
 * @visible_cursor: the row and the column of the text at which the last write left its cursor,
 *	and how that is drawn
 * @is_banner: it holds the text from boot, which the first write removes
 * @frame: lines that are shown in place of its text or of the icons
 * @rows: pointers into @storage, from the top, so that scrolling up only swaps pointers
 * @storage: the rows, in no order
 */
struct linedisp_screen {
	struct list_head node;
	const struct linedisp_layout *layout;
	s64 now;
	s64 blink_since;
	s64 blink_phase_ends;
	struct linedisp_cursor shared_cursor;
	unsigned int num_sharers;
	bool continues_page;
	struct linedisp_visible_cursor visible_cursor;
	bool is_banner;
	struct linedisp_raw_frame frame;
	struct linedisp_row *rows[LINEDISP_MAX_ROWS];
	struct linedisp_row storage[];
};

static inline bool linedisp_is_settled(const struct linedisp_row *row)
{
	return row->change.first_at == LINEDISP_NEVER;
}

struct linedisp_screen *linedisp_screen_new(const struct linedisp_layout *layout, s64 now);
struct linedisp_screen *linedisp_screen_copy(const struct linedisp_screen *screen);
void linedisp_screen_free(struct linedisp_screen *screen);

void linedisp_screen_note_new_page(struct linedisp_screen *screen, const void *writer);
void linedisp_screen_note_change(struct linedisp_screen *screen, const void *writer,
				 unsigned int index, unsigned int col);
void linedisp_screen_note_blinking(struct linedisp_screen *screen, unsigned int index);
void linedisp_screen_note_write(struct linedisp_screen *screen, const void *writer);
void linedisp_screen_note_close(struct linedisp_screen *screen, const void *writer);
void linedisp_screen_shift(struct linedisp_screen *screen, int steps);
void linedisp_screen_set_shift(struct linedisp_screen *screen, s64 shift);
void linedisp_screen_relayout(struct linedisp_screen *screen);
void linedisp_screen_freeze(struct linedisp_screen *screen);

void linedisp_screen_advance(struct linedisp_screen *screen, s64 now, bool in_view);
void linedisp_screen_ignore_busy_time(struct linedisp_screen *screen, s64 now);
s64 linedisp_row_deadline(const struct linedisp_row *row, const struct linedisp_layout *layout);
size_t linedisp_screen_text(const struct linedisp_screen *screen, char *buf, size_t size);

#endif /* _LINEDISP_SCREEN_H */
