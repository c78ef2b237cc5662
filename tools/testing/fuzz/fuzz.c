// SPDX-License-Identifier: GPL-2.0
/*
 * The first bytes of an input shape a display, and the rest is a stream. It goes
 * to one page whole, and to another in pieces, each of which is also drawn.
 */

#include <assert.h>

#include "segments/font.h"
#include "segments/glass.h"
#include "text/page.h"
#include "text/stream.h"
#include "text/window.h"

#define SHAPE_BYTES	4
#define MAX_CELLS	8
#define PARTS		18
#define TEXT_BYTES	8192

struct display {
	struct linedisp_page page;
	struct linedisp_layout layout;
	struct linedisp_glass glass;
	struct linedisp_font font;
	struct linedisp_digit digits[MAX_CELLS];
	struct linedisp_line lines[MAX_CELLS][PARTS];
	u8 marks[MAX_CELLS];
	u32 dice;
};

static u32 roll(struct display *d, u32 sides)
{
	d->dice = d->dice * 1664525 + 1013904223;

	return (d->dice >> 16) % sides;
}

/* One digit a grid, with some parts missing and some on a shared line. */
static void shape(struct display *d, const u8 *bytes)
{
	unsigned int cells = bytes[0] % (MAX_CELLS + 1);

	d->dice = bytes[3];
	for (unsigned int i = 0; i < cells; i++) {
		struct linedisp_digit *digit = &d->digits[i];

		*digit = (struct linedisp_digit){ d->lines[i], PARTS, roll(d, 2) };
		for (unsigned int part = 0; part < PARTS; part++) {
			d->lines[i][part].grid = i;
			d->lines[i][part].segment = part;
			if (roll(d, part < 15 ? 12 : 2))
				d->lines[i][roll(d, 12) ? part : roll(d, PARTS)].parts |= BIT(part);
		}
		d->marks[i] = linedisp_digit_marks(digit);
	}

	d->glass = (struct linedisp_glass){ .digits = d->digits, .num_digits = cells };
	d->layout = (struct linedisp_layout){
		cells, bytes[0] & 0x80 ? NULL : d->marks, bytes[1] % (cells + 1), bytes[2] % 4,
	};
	d->page.num_rows = 1 + bytes[2] / 4 % 3;
	d->page.num_cols = cells;
	d->page.num_glyphs = bytes[2] / 16 % 9;
	linedisp_font_init(&d->font);
}

/* The buffers are exactly as big as the device's, so that the sanitizer sees an overrun. */
static void draw(struct display *d, struct linedisp_row *row)
{
	unsigned int cells = d->layout.num_cells, cursor_row, cursor_col;
	struct linedisp_window window = { .cells = malloc(cells * sizeof(*window.cells)) };
	char *text = malloc(cells * LINEDISP_CELL_UTF8_MAX + 1);
	u32 *frame = calloc(cells, sizeof(*frame));

	linedisp_window_fill(&window, &d->layout, row);
	assert(row->shift < window.ring_len);
	assert(text[linedisp_window_text(&window, &d->layout, text) - 1] == '\n');

	linedisp_page_cursor(&d->page, &cursor_row, &cursor_col);
	assert(cursor_row < d->page.num_rows);
	assert(linedisp_window_find(&window, &d->layout, row, cursor_col) < (int)cells);

	linedisp_window_blink(&window, &d->layout, roll(d, 2));
	linedisp_glass_draw(&d->glass, &d->font, window.cells, frame);
	for (unsigned int i = 0; i < cells; i++)
		assert(linedisp_drawn_as(window.cells[i].ch) != ' ' || window.cells[i].marks[0] ||
		       !frame[i]);

	free(window.cells);
	free(text);
	free(frame);
}

static void write_in_pieces(struct display *d, const u8 *bytes, size_t count)
{
	struct linedisp_stream stream = { .may_cover = true };

	while (count) {
		size_t piece = min(count, 1 + roll(d, 24));
		struct linedisp_page copy, *view;
		struct linedisp_stream next;

		assert(!linedisp_page_copy(&copy, &d->page));
		assert(!linedisp_stream_copy(&next, &stream));
		assert(!linedisp_stream_write(&next, &copy, bytes, piece));
		linedisp_page_free(&d->page);
		linedisp_stream_uncover(&stream);
		d->page = copy;
		stream = next;

		view = stream.cover ? stream.cover : &d->page;
		if (roll(d, 2))
			linedisp_page_settle(view);
		draw(d, &view->rows[roll(d, view->num_rows)]);
		bytes += piece;
		count -= piece;
	}
	assert(!linedisp_stream_end(&stream, &d->page));
}

/* Whatever came before, a newline and a line of text give a row of exactly that text. */
static void recover(const struct linedisp_page *before, const struct linedisp_stream *sent,
		    const u8 *start, size_t count)
{
	static const char line[] = "\nHELLO\n";
	bool little = count > 1 && start[0] == 0xff && start[1] == 0xfe;
	bool big = count > 1 && start[0] == 0xfe && start[1] == 0xff;
	const struct linedisp_row *row;
	struct linedisp_page page, *view;
	struct linedisp_stream stream;

	assert(!linedisp_stream_copy(&stream, sent));
	assert(!linedisp_page_copy(&page, before));
	for (const char *ch = line; *ch; ch++) {
		u8 bytes[] = { 0, *ch, 0 };

		assert(!linedisp_stream_write(&stream, &page, bytes + !big, 1 + (big || little)));
	}

	view = stream.cover ? stream.cover : &page;
	row = &view->rows[view->row];
	assert(row->len == 5);
	for (unsigned int i = 0; i < row->len; i++)
		assert((row->chars[i] & LINEDISP_CODE_POINT) == (u32)line[1 + i]);
	linedisp_stream_uncover(&stream);
	linedisp_page_free(&page);
}

int LLVMFuzzerTestOneInput(const u8 *bytes, size_t count)
{
	static char whole_text[TEXT_BYTES], cut_text[TEXT_BYTES];
	struct linedisp_stream stream = { .may_cover = true };
	struct linedisp_page whole;
	struct display d = { };
	size_t len;

	if (count < SHAPE_BYTES)
		return 0;
	shape(&d, bytes);
	whole = d.page;

	assert(!linedisp_stream_write(&stream, &whole, bytes + SHAPE_BYTES, count - SHAPE_BYTES));
	recover(&whole, &stream, bytes + SHAPE_BYTES, count - SHAPE_BYTES);
	assert(!linedisp_stream_end(&stream, &whole));
	write_in_pieces(&d, bytes + SHAPE_BYTES, count - SHAPE_BYTES);

	len = linedisp_page_text(&whole, whole_text, TEXT_BYTES);
	assert(linedisp_page_text(&d.page, cut_text, TEXT_BYTES) == len);
	assert(!memcmp(whole_text, cut_text, len));
	for (unsigned int i = 0; i < whole.num_rows; i++)
		for (unsigned int col = 0; col < whole.rows[i].len; col++)
			assert(whole.rows[i].chars[col] == d.page.rows[i].chars[col]);
	assert(!memcmp(&whole.glyphs, &d.page.glyphs, sizeof(whole.glyphs)));

	linedisp_page_free(&whole);
	linedisp_page_free(&d.page);

	return 0;
}
