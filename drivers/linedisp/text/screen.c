// SPDX-License-Identifier: GPL-2.0
/*
 * A screen in time: when its rows settle, step and blink.
 *
 * The end of a write() settles nothing. Only bytes, time and the closing of a file
 * do that, and so it makes no difference how the bytes are cut into calls.
 */

#include <linux/minmax.h>
#include <linux/overflow.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "screen.h"

/* So long without a write, and a program has finished its text. */
#define QUIET_MS		50
/* An erased row has no old text to drop, and its line may be slow to come. */
#define ERASED_MS		250
/* The limit for old text and for a row that is left alone, however fast the writes come. */
#define LONGEST_MS		500
/* Blinking keeps its rhythm through a gap this long. */
#define RHYTHM_MS		1000

struct linedisp_screen *linedisp_screen_new(const struct linedisp_layout *layout, s64 now)
{
	struct linedisp_screen *screen;

	screen = kzalloc(struct_size(screen, storage, layout->num_rows), GFP_KERNEL_ACCOUNT);
	if (!screen)
		return NULL;

	screen->layout = layout;
	screen->now = now;
	for (unsigned int i = 0; i < layout->num_rows; i++) {
		screen->rows[i] = &screen->storage[i];
		screen->rows[i]->change.first_at = LINEDISP_NEVER;
	}

	return screen;
}

void linedisp_screen_free(struct linedisp_screen *screen)
{
	for (unsigned int i = 0; screen && i < screen->layout->num_rows; i++)
		kfree(screen->rows[i]->text.chars);
	kfree(screen);
}

struct linedisp_screen *linedisp_screen_copy(const struct linedisp_screen *screen)
{
	unsigned int num_rows = screen->layout->num_rows;
	struct linedisp_screen *copy;
	bool failed = false;

	copy = kmemdup(screen, struct_size(screen, storage, num_rows), GFP_KERNEL_ACCOUNT);
	for (unsigned int i = 0; copy && i < num_rows; i++) {
		copy->rows[i] = copy->storage + (screen->rows[i] - screen->storage);
		failed |= linedisp_text_unshare(&copy->rows[i]->text);
	}
	if (!failed)
		return copy;
	linedisp_screen_free(copy);

	return NULL;
}

/* Drops the old text, and takes the new as finished. */
static void linedisp_settle(struct linedisp_screen *screen, struct linedisp_row *row, s64 now)
{
	if (row->text.blinks)
		screen->rhythm_ends = max(screen->rhythm_ends, now + RHYTHM_MS);
	linedisp_text_finish(&row->text);
	if (linedisp_scroll_settle(&row->scroll, &row->text, screen->layout))
		row->scroll.stepped_at = min(row->change.first_at, now);
	linedisp_scroll_retime(&row->scroll, screen->layout, now);
	row->change.first_at = LINEDISP_NEVER;
}

static void linedisp_touch(struct linedisp_change *change, s64 now)
{
	change->first_at = min(change->first_at, now);
	change->last_at = now;
	change->pause_from = now;
}

/* Returns the text of a row, for the caller to change from @col on. */
struct linedisp_text *linedisp_screen_change(struct linedisp_screen *screen, unsigned int index,
					     unsigned int col)
{
	struct linedisp_row *row = screen->rows[index];

	/* A program that never rests has finished one text when it goes back for the next. */
	if (col < row->change.col && row->change.first_at <= screen->now - QUIET_MS)
		linedisp_settle(screen, row, screen->now);

	linedisp_touch(&row->change, screen->now);
	row->change.col = col;
	if (row->change.writer != screen->writer || col < row->change.first_col)
		row->change.first_col = col;
	row->change.writer = screen->writer;
	screen->is_changed = true;

	return &row->text;
}

/* Blinking text has come to a row. It begins lit, unless there is a rhythm to keep. */
void linedisp_screen_blink(struct linedisp_screen *screen, unsigned int index)
{
	bool has_rhythm = screen->now < screen->rhythm_ends;

	for (unsigned int i = 0; i < screen->layout->num_rows; i++)
		has_rhythm |= screen->rows[i]->text.blinks;
	if (!has_rhythm)
		screen->blink_since = screen->now;
	screen->rows[index]->text.blinks = true;
}

/* Moves every row's text @steps cells to the left. */
void linedisp_screen_shift(struct linedisp_screen *screen, int steps)
{
	for (unsigned int i = 0; i < screen->layout->num_rows; i++) {
		linedisp_touch(&screen->rows[i]->change, screen->now);
		linedisp_scroll_by(&screen->rows[i]->scroll, &screen->rows[i]->text, steps);
	}
}

/* The file is still at work, so the rows that it has begun wait for more. */
void linedisp_screen_end_write(struct linedisp_screen *screen)
{
	for (unsigned int i = 0; i < screen->layout->num_rows; i++)
		if (screen->rows[i]->change.writer == screen->writer)
			screen->rows[i]->change.pause_from = screen->now;

	if (!screen->cursor)
		return;

	/* After a trailing newline, the cursor is seen behind the text. */
	screen->seen_row = min(linedisp_cursor_row(screen), screen->layout->num_rows - 1);
	screen->seen_col = linedisp_cursor_col(screen);
	if (screen->cursor->newlines && !screen->seen_col) {
		screen->seen_row = screen->cursor->row;
		screen->seen_col = screen->rows[screen->seen_row]->text.new_len;
	}
	screen->cursor = NULL;
}

/* The file has been closed. A row that it left blank has no text to compare the next with. */
void linedisp_screen_end_writer(struct linedisp_screen *screen)
{
	for (unsigned int i = 0; i < screen->layout->num_rows; i++) {
		struct linedisp_row *row = screen->rows[i];

		if (row->change.writer != screen->writer)
			continue;
		linedisp_settle(screen, row, screen->now);
		row->change.writer = NULL;
		if (!row->text.len)
			row->text.prev_len = 0;
	}
}

void linedisp_screen_set_shift(struct linedisp_screen *screen, s64 shift)
{
	for (unsigned int i = 0; i < screen->layout->num_rows; i++) {
		struct linedisp_scroll *scroll = &screen->rows[i]->scroll;

		scroll->shift = 0;
		scroll->steps = 0;
		scroll->steps_to_read = scroll->last_shift;
		linedisp_scroll_by(scroll, &screen->rows[i]->text, shift);
		linedisp_settle(screen, screen->rows[i], screen->now);
		scroll->stepped_at = screen->now;
	}
}
EXPORT_SYMBOL_FOR_TESTS(linedisp_screen_set_shift);

void linedisp_screen_relayout(struct linedisp_screen *screen)
{
	for (unsigned int i = 0; i < screen->layout->num_rows; i++) {
		if (linedisp_is_settled(screen->rows[i]))
			linedisp_settle(screen, screen->rows[i], screen->now);
		linedisp_scroll_retime(&screen->rows[i]->scroll, screen->layout, screen->now);
	}
}

/* The last picture must be readable: whole, from its start, and with nothing blinking. */
void linedisp_screen_freeze(struct linedisp_screen *screen)
{
	for (unsigned int i = 0; i < screen->layout->num_rows; i++) {
		linedisp_settle(screen, screen->rows[i], screen->now);
		if (screen->rows[i]->scroll.outline.scrolls)
			screen->rows[i]->scroll.shift = 0;
	}
	screen->blink_since = screen->now;
	screen->cursor_blinks = false;
}

static s64 linedisp_old_text_ends(const struct linedisp_row *row)
{
	if (row->text.len == row->text.new_len)
		return LINEDISP_NEVER;

	return max(row->change.first_at + LONGEST_MS, row->change.last_at);
}

static s64 linedisp_settles_at(const struct linedisp_row *row)
{
	if (linedisp_is_settled(row))
		return LINEDISP_NEVER;
	if (!row->text.len)
		return row->change.last_at + ERASED_MS;

	return min(row->change.last_at + LONGEST_MS, row->change.pause_from + QUIET_MS);
}

/* All happens at the time when it was due, however late this is called. */
void linedisp_screen_advance(struct linedisp_screen *screen, s64 now, bool in_view)
{
	for (unsigned int i = 0; i < screen->layout->num_rows; i++) {
		struct linedisp_row *row = screen->rows[i];
		s64 due = linedisp_settles_at(row);

		if (due <= now) {
			linedisp_scroll_advance(&row->scroll, screen->layout, due, in_view);
			linedisp_settle(screen, row, due);
		}
		if (linedisp_old_text_ends(row) <= now)
			row->text.len = row->text.new_len;
		linedisp_scroll_advance(&row->scroll, screen->layout, now, in_view);
	}
	screen->now = now;
}

/* Nobody could write between the screen's time and @now, so that was nobody's pause. */
void linedisp_screen_excuse(struct linedisp_screen *screen, s64 now)
{
	for (unsigned int i = 0; i < screen->layout->num_rows; i++)
		screen->rows[i]->change.pause_from += now - screen->now;
}

/* When the row next settles, loses its old text or takes a step. */
s64 linedisp_row_deadline(const struct linedisp_row *row, const struct linedisp_layout *layout)
{
	return min3(linedisp_settles_at(row), linedisp_old_text_ends(row),
		    linedisp_next_step(&row->scroll, layout));
}

/* The whole text and a newline, cut at a character to fit in @size. */
size_t linedisp_screen_text(const struct linedisp_screen *screen, char *buf, size_t size)
{
	unsigned int num_rows = screen->layout->num_rows;
	bool full = false;
	size_t len = 0;

	while (num_rows > 1 && !screen->rows[num_rows - 1]->text.len)
		num_rows--;

	for (unsigned int i = 0; i < num_rows && !full && len < size; i++) {
		const struct linedisp_text *text = &screen->rows[i]->text;

		for (unsigned int col = 0, taken; col < text->len && !full; col += taken) {
			char utf8[LINEDISP_UTF8_MAX];
			unsigned int bytes;

			taken = text->len - col;
			bytes = linedisp_to_utf8(&text->chars[col], sizeof(*text->chars), &taken,
						 screen->layout->kind, utf8);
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
EXPORT_SYMBOL_FOR_TESTS(linedisp_screen_text);
