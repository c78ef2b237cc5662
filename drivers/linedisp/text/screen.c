// SPDX-License-Identifier: GPL-2.0
/*
 * A screen's life, and when its rows settle, scroll and blink.
 *
 * The end of a write() settles nothing. Only bytes, time and the closing of a file
 * do that, and so it makes no difference how the bytes are cut into calls.
 */

#include <linux/minmax.h>
#include <linux/overflow.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "screen.h"

/* A row settles when its writer has been idle for this long. */
#define IDLE_MS			50
/* An erased row waits longer, since a program often erases first and is slow with the text. */
#define ERASED_MS		250
/* However fast the writes come, old text goes after this long, and an unchanged row settles. */
#define LONGEST_MS		500
/* Blinking text keeps the phase of any that ended no longer ago than this. */
#define BLINK_PHASE_MS		1000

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

/* Drops the old text, and takes the new text as complete. */
static void linedisp_settle(struct linedisp_screen *screen, struct linedisp_row *row, s64 now)
{
	if (row->text.blinks)
		screen->blink_phase_ends = max(screen->blink_phase_ends, now + BLINK_PHASE_MS);
	linedisp_text_drop_old(&row->text);
	if (linedisp_scroll_settle(&row->scroll, &row->text, screen->layout))
		row->scroll.stepped_at = min(row->change.first_at, now);
	linedisp_scroll_skip_overdue(&row->scroll, screen->layout, now);
	row->change.first_at = LINEDISP_NEVER;
}

static void linedisp_mark_changed(struct linedisp_change *change, s64 now)
{
	change->first_at = min(change->first_at, now);
	change->last_at = now;
	change->idle_since = now;
}

/*
 * A writer is starting the row again. One that never pauses would never let the row settle, so
 * its last text is taken as complete now, if it was begun long enough ago.
 */
static void linedisp_restart_row(struct linedisp_screen *screen, struct linedisp_row *row)
{
	if (row->change.first_at <= screen->now - IDLE_MS)
		linedisp_settle(screen, row, screen->now);
}

/* @writer is about to change a row from @col on. */
void linedisp_screen_note_change(struct linedisp_screen *screen, const void *writer,
				 unsigned int index, unsigned int col)
{
	struct linedisp_change *change = &screen->rows[index]->change;

	if (col < change->col)
		linedisp_restart_row(screen, screen->rows[index]);

	linedisp_mark_changed(change, screen->now);
	change->col = col;
	if (change->writer != writer || col < change->first_col)
		change->first_col = col;
	change->writer = writer;
}

/* @writer is starting every row again, even one that the last page left empty. */
void linedisp_screen_note_new_page(struct linedisp_screen *screen, const void *writer)
{
	for (unsigned int i = 0; i < screen->layout->num_rows; i++) {
		struct linedisp_row *row = screen->rows[i];

		linedisp_restart_row(screen, row);
		linedisp_mark_changed(&row->change, screen->now);
		row->change.col = 0;
		row->change.first_col = 0;
		row->change.writer = writer;
	}
}

/* Blinking text has come to a row. It begins lit, unless it keeps the phase of earlier text. */
void linedisp_screen_note_blinking(struct linedisp_screen *screen, unsigned int index)
{
	bool keeps_phase = screen->now < screen->blink_phase_ends;

	for (unsigned int i = 0; i < screen->layout->num_rows; i++)
		keeps_phase |= screen->rows[i]->text.blinks;
	if (!keeps_phase)
		screen->blink_since = screen->now;
	screen->rows[index]->text.blinks = true;
}

/* Moves every row's text @steps cells to the left. */
void linedisp_screen_shift(struct linedisp_screen *screen, int steps)
{
	for (unsigned int i = 0; i < screen->layout->num_rows; i++) {
		linedisp_mark_changed(&screen->rows[i]->change, screen->now);
		linedisp_scroll_by(&screen->rows[i]->scroll, &screen->rows[i]->text, steps);
	}
}

/* A write has ended. Its writer is not idle, so none of the rows that it has changed settles. */
void linedisp_screen_note_write(struct linedisp_screen *screen, const void *writer)
{
	for (unsigned int i = 0; i < screen->layout->num_rows; i++)
		if (screen->rows[i]->change.writer == writer)
			screen->rows[i]->change.idle_since = screen->now;
}

/* The file of @writer has been closed, so the rows that it changed last settle. */
void linedisp_screen_note_close(struct linedisp_screen *screen, const void *writer)
{
	for (unsigned int i = 0; i < screen->layout->num_rows; i++) {
		struct linedisp_row *row = screen->rows[i];

		if (row->change.writer != writer)
			continue;
		linedisp_settle(screen, row, screen->now);
		row->change.writer = NULL;

		/* If it left the row blank, the next text is not compared with the one before. */
		if (!row->text.len)
			row->text.prev_len = 0;
	}
}

/* Scrolls every row to @shift, as the sysfs file does. */
void linedisp_screen_set_shift(struct linedisp_screen *screen, s64 shift)
{
	for (unsigned int i = 0; i < screen->layout->num_rows; i++) {
		struct linedisp_scroll *scroll = &screen->rows[i]->scroll;

		scroll->shift = 0;
		scroll->pending_steps = 0;
		scroll->steps_until_shown = scroll->end_shift;
		linedisp_scroll_by(scroll, &screen->rows[i]->text, shift);
		linedisp_settle(screen, screen->rows[i], screen->now);
		scroll->stepped_at = screen->now;
	}
}
EXPORT_SYMBOL_FOR_TESTS(linedisp_screen_set_shift);

/* Measures the settled rows again, after the layout has changed. */
void linedisp_screen_relayout(struct linedisp_screen *screen)
{
	for (unsigned int i = 0; i < screen->layout->num_rows; i++) {
		if (linedisp_is_settled(screen->rows[i]))
			linedisp_settle(screen, screen->rows[i], screen->now);
		linedisp_scroll_skip_overdue(&screen->rows[i]->scroll, screen->layout, screen->now);
	}
}

/* For the picture that stays after a halt: each text from its start, and all of it lit. */
void linedisp_screen_freeze(struct linedisp_screen *screen)
{
	for (unsigned int i = 0; i < screen->layout->num_rows; i++) {
		linedisp_settle(screen, screen->rows[i], screen->now);
		if (screen->rows[i]->scroll.fingerprint.scrolls)
			screen->rows[i]->scroll.shift = 0;
	}
	screen->blink_since = screen->now;
	screen->visible_cursor.blinks = false;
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

	return min(row->change.last_at + LONGEST_MS, row->change.idle_since + IDLE_MS);
}

/* Moves the screen on to @now. Each event happens as of its due time, however late this is. */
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

/* From the screen's time until @now, writers waited for the bus. That is not being idle. */
void linedisp_screen_ignore_busy_time(struct linedisp_screen *screen, s64 now)
{
	for (unsigned int i = 0; i < screen->layout->num_rows; i++)
		screen->rows[i]->change.idle_since += now - screen->now;
}

/* When the row next settles, loses its old text or takes a step. */
s64 linedisp_row_deadline(const struct linedisp_row *row, const struct linedisp_layout *layout)
{
	return min3(linedisp_settles_at(row), linedisp_old_text_ends(row),
		    linedisp_next_step(&row->scroll, layout));
}

/* Stores each row's whole text and a newline. If @size is too small, it ends at a character. */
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
