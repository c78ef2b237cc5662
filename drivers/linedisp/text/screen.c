// SPDX-License-Identifier: GPL-2.0
/*
 * A screen in time: when its rows settle, step and blink.
 *
 * The end of a write() settles nothing. Only bytes, time and the closing of a file
 * do that, and so it makes no difference how the bytes are cut into calls.
 */

#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/overflow.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "charset.h"
#include "screen.h"

/* So long without a write, and a program has finished its text. */
#define QUIET_MS		50
/* An erased row has no old text to drop, and its line may be slow to come. */
#define ERASED_MS		250
/* The limit for old text and for a row that is left alone, however fast the writes come. */
#define LONGEST_MS		500
#define BLINK_HALF_MS		500

struct linedisp_screen *linedisp_screen_new(const struct linedisp_layout *layout, s64 now)
{
	struct linedisp_screen *screen;

	screen = kzalloc(struct_size(screen, storage, layout->num_rows), GFP_KERNEL);
	if (!screen)
		return NULL;

	screen->layout = layout;
	screen->now = now;
	for (unsigned int i = 0; i < layout->num_rows; i++) {
		screen->rows[i] = &screen->storage[i];
		screen->rows[i]->changed_at = LINEDISP_NEVER;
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

	copy = kmemdup(screen, struct_size(screen, storage, num_rows), GFP_KERNEL);
	for (unsigned int i = 0; copy && i < num_rows; i++) {
		copy->rows[i] = copy->storage + (screen->rows[i] - screen->storage);
		failed |= linedisp_text_unshare(&copy->rows[i]->text);
	}
	if (!failed)
		return copy;
	linedisp_screen_free(copy);

	return NULL;
}

/* Returns the text of a row, for the caller to change from @col on. */
struct linedisp_text *linedisp_screen_change(struct linedisp_screen *screen, unsigned int index,
					     unsigned int col)
{
	struct linedisp_row *row = screen->rows[index];

	/* A program that never rests has finished one text when it goes back for the next. */
	if (col < row->changed_col && row->changed_at <= screen->now - QUIET_MS)
		linedisp_row_settle(row, screen->layout, screen->now);

	linedisp_screen_touch(screen, row);
	row->changed_col = col;
	row->writer = screen->writer;
	screen->is_changed = true;

	return &row->text;
}

/* Blinking text has come to a row. It begins lit, unless there is a rhythm to keep. */
void linedisp_screen_blink(struct linedisp_screen *screen, unsigned int index)
{
	s64 rhythm_ends = 0;

	for (unsigned int i = 0; i < screen->layout->num_rows; i++)
		rhythm_ends = max(rhythm_ends, screen->rows[i]->rhythm_ends);
	if (rhythm_ends <= screen->now)
		screen->blink_since = screen->now;
	screen->rows[index]->rhythm_ends = LINEDISP_NEVER;
}

/* The file is still at work, so the rows that it has begun wait for more. */
void linedisp_screen_end_write(struct linedisp_screen *screen, const void *writer, s64 now)
{
	for (unsigned int i = 0; i < screen->layout->num_rows; i++)
		if (screen->rows[i]->writer == writer)
			screen->rows[i]->written_at = now;
}

void linedisp_screen_drop_old_text(struct linedisp_screen *screen)
{
	for (unsigned int i = 0; i < screen->layout->num_rows; i++)
		screen->rows[i]->text.len = screen->rows[i]->text.new_len;
}

/* A file has been closed. A row that it left blank has no text to compare the next with. */
void linedisp_screen_end_writer(struct linedisp_screen *screen, const void *writer)
{
	for (unsigned int i = 0; i < screen->layout->num_rows; i++) {
		struct linedisp_row *row = screen->rows[i];

		if (row->writer != writer)
			continue;
		linedisp_row_settle(row, screen->layout, screen->now);
		row->writer = NULL;
		if (!row->text.len)
			row->text.prev_len = 0;
	}
}

void linedisp_screen_set_shift(struct linedisp_screen *screen, s64 shift)
{
	for (unsigned int i = 0; i < screen->layout->num_rows; i++) {
		struct linedisp_row *row = screen->rows[i];

		row->shift = 0;
		row->steps = 0;
		row->steps_to_read = row->last_shift;
		linedisp_row_add_steps(row, shift);
		linedisp_row_settle(row, screen->layout, screen->now);
		row->stepped_at = screen->now;
	}
}
EXPORT_SYMBOL_FOR_TESTS(linedisp_screen_set_shift);

void linedisp_screen_relayout(struct linedisp_screen *screen)
{
	for (unsigned int i = 0; i < screen->layout->num_rows; i++) {
		if (screen->rows[i]->changed_at == LINEDISP_NEVER)
			linedisp_row_settle(screen->rows[i], screen->layout, screen->now);
		linedisp_row_retime(screen->rows[i], screen->layout, screen->now);
	}
}

/* The last picture must be readable: whole, from its start, and with nothing blinking. */
void linedisp_screen_freeze(struct linedisp_screen *screen)
{
	for (unsigned int i = 0; i < screen->layout->num_rows; i++) {
		linedisp_row_settle(screen->rows[i], screen->layout, screen->now);
		if (screen->rows[i]->outline.scrolls)
			screen->rows[i]->shift = 0;
	}
	screen->blink_since = screen->now;
	screen->cursor_blinks = false;
}

static s64 linedisp_old_text_ends(const struct linedisp_row *row)
{
	if (row->text.len == row->text.new_len)
		return LINEDISP_NEVER;

	return max(row->changed_at + LONGEST_MS, row->touched_at);
}

static s64 linedisp_settles_at(const struct linedisp_row *row)
{
	if (row->changed_at == LINEDISP_NEVER)
		return LINEDISP_NEVER;
	if (!row->text.len)
		return row->touched_at + ERASED_MS;

	return min(row->touched_at + LONGEST_MS, row->written_at + QUIET_MS);
}

/* All happens at the time when it was due, however late this is called. */
void linedisp_screen_advance(struct linedisp_screen *screen, s64 now, bool in_view)
{
	for (unsigned int i = 0; i < screen->layout->num_rows; i++) {
		struct linedisp_row *row = screen->rows[i];
		s64 due = linedisp_settles_at(row);

		if (due <= now) {
			linedisp_row_scroll(row, screen->layout, due, in_view);
			linedisp_row_settle(row, screen->layout, due);
		}
		if (linedisp_old_text_ends(row) <= now)
			row->text.len = row->text.new_len;
		linedisp_row_scroll(row, screen->layout, now, in_view);
	}
	screen->now = now;
}

/* Whether a row that this file changed last has yet to be seen to its end. */
bool linedisp_screen_is_unread(const struct linedisp_screen *screen, const void *writer,
			       bool in_view)
{
	for (unsigned int i = 0; i < screen->layout->num_rows; i++) {
		const struct linedisp_row *row = screen->rows[i];

		if (row->writer == writer && !linedisp_row_is_read(row, screen->layout, in_view))
			return true;
	}

	return false;
}

static s64 linedisp_blink_halves(const struct linedisp_screen *screen)
{
	return div_u64(screen->now - screen->blink_since, BLINK_HALF_MS);
}

/* When the screen may next look different. */
s64 linedisp_screen_deadline(const struct linedisp_screen *screen)
{
	s64 edge = screen->blink_since + (linedisp_blink_halves(screen) + 1) * BLINK_HALF_MS;
	s64 deadline = LINEDISP_NEVER;

	for (unsigned int i = 0; i < screen->layout->num_rows; i++) {
		const struct linedisp_row *row = screen->rows[i];

		deadline = min3(deadline, linedisp_settles_at(row), linedisp_old_text_ends(row));
		if (screen->shows_frame)
			continue;
		deadline = min(deadline, linedisp_row_next_step(row, screen->layout));
		if (row->rhythm_ends == LINEDISP_NEVER)
			deadline = min(deadline, edge);
	}

	return deadline;
}

/* Whether text that blinks is in its dark half. */
bool linedisp_screen_is_dark(const struct linedisp_screen *screen)
{
	return linedisp_blink_halves(screen) & 1;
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

		for (unsigned int col = 0; col < text->len && !full; col++) {
			char utf8[LINEDISP_UTF8_MAX];
			unsigned int bytes = linedisp_to_utf8(text->chars[col], utf8);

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
