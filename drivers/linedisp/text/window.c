// SPDX-License-Identifier: GPL-2.0
/* A row's characters to the cells in view: folding marks, and turning the ring of a scroll. */

#include <linux/minmax.h>
#include <linux/types.h>

#include "text.h"
#include "window.h"

/* Goes through a row's characters, from @pos to before @end. */
struct linedisp_reader {
	const struct linedisp_text *text;
	unsigned int pos;
	unsigned int end;
	bool squeezes;
	struct linedisp_fit fit;
};

u8 linedisp_mark_kind(const struct linedisp_text *text, unsigned int col)
{
	if (text->chars[col].is_unlit_colon && text->len == text->colon_len)
		return LINEDISP_MARK_COLON;

	return linedisp_mark_kind_of(text->chars[col]);
}

/* Takes the next character, and the marks after it that are of these @kinds. */
static struct linedisp_cell linedisp_next_cell(struct linedisp_reader *rd, u8 kinds)
{
	const struct linedisp_text *text = rd->text;
	struct linedisp_cell cell = { .ch = text->chars[rd->pos], .col = rd->pos };
	u8 kind = linedisp_mark_kind(text, rd->pos);
	unsigned int count = 0;

	/* A point in a cell of its own takes that digit's point. */
	kinds &= ~(kind & LINEDISP_MARK_POINT);
	rd->fit.missed |= kind;
	if (kind && linedisp_is_between_digits(text, rd->pos))
		rd->fit.missed_in_number |= kind;

	for (rd->pos++; rd->pos < rd->end; rd->pos++) {
		kind = linedisp_mark_kind(text, rd->pos);
		if (kind & kinds)
			rd->fit.colons_hit += kind == LINEDISP_MARK_COLON;
		else if (kind == LINEDISP_MARK_COLON && rd->squeezes)
			kind = LINEDISP_MARK_POINT;
		else
			break;

		if (kind & kinds)
			cell.marks[count++] = text->chars[rd->pos];
		kinds &= ~kind;
	}

	return cell;
}

/* The quick way past a cell, since most of a long row is out of view. */
static void linedisp_skip_cell(struct linedisp_reader *rd, u8 kinds)
{
	if (kinds)
		linedisp_next_cell(rd, kinds);
	else
		rd->pos++;
}

static void linedisp_blank_cells(struct linedisp_cell *cells, unsigned int first, unsigned int end)
{
	while (cells && first < end)
		cells[first++] = (struct linedisp_cell){ .ch = LINEDISP_BLANK };
}

/* Fills the cells from @first to before @end. Returns true if that took all the characters. */
static bool linedisp_place_cells(struct linedisp_window *window,
				 const struct linedisp_layout *layout, struct linedisp_reader *rd,
				 unsigned int first, unsigned int end)
{
	for (; first < end && rd->pos < rd->end; first++) {
		struct linedisp_cell cell =
			linedisp_next_cell(rd, layout->marks ? layout->marks[first] : 0);

		if (window->cells)
			window->cells[first] = cell;
	}
	linedisp_blank_cells(window->cells, first, end);

	return rd->pos == rd->end;
}

/* Lays the text out at rest in the first @num_cells, at the indent that @window has. */
struct linedisp_fit linedisp_window_place(struct linedisp_window *window,
					  const struct linedisp_layout *layout,
					  const struct linedisp_text *text, unsigned int num_cells)
{
	struct linedisp_reader rd = {
		.text = text, .end = text->len, .squeezes = window->squeezed,
	};

	while (rd.squeezes && rd.pos < rd.end &&
	       linedisp_mark_kind(text, rd.pos) == LINEDISP_MARK_COLON)
		rd.pos++;
	linedisp_blank_cells(window->cells, 0, window->indent);
	linedisp_place_cells(window, layout, &rd, window->indent, num_cells);
	rd.fit.end = rd.pos;

	return rd.fit;
}

/* The kinds of mark that each of the first @count cells has. */
u8 linedisp_common_marks(const struct linedisp_layout *layout, unsigned int count)
{
	u8 kinds = layout->marks ? LINEDISP_MARK_POINT | LINEDISP_MARK_COLON : 0;

	for (unsigned int i = 0; i < count && kinds; i++)
		kinds &= layout->marks[i];

	return kinds;
}

/* Gives the fixed cells the longest end of the row that they hold; returns its start. */
static unsigned int linedisp_place_end(struct linedisp_window *window,
				       const struct linedisp_layout *layout,
				       const struct linedisp_text *text)
{
	unsigned int fixed = layout->num_cells - layout->shift_digits;
	unsigned int most = min(text->len, LINEDISP_CELL_MAX_CHARS * fixed);

	for (unsigned int start = text->len - most;; start++) {
		struct linedisp_reader rd = { .text = text, .pos = start, .end = text->len };

		if (linedisp_place_cells(window, layout, &rd, layout->shift_digits,
					 layout->num_cells))
			return start;
	}
}

/* For a window that has been aligned: fills the fixed cells, and measures the ring. */
void linedisp_window_measure(struct linedisp_window *window, const struct linedisp_layout *layout,
			     const struct linedisp_text *text)
{
	struct linedisp_reader rd = { .text = text };
	u8 kinds = linedisp_common_marks(layout, layout->shift_digits);
	unsigned int count = 0;

	if (window->scrolls)
		rd.end = linedisp_place_end(window, layout, text);
	else
		rd.end = linedisp_window_place(window, layout, text, layout->shift_digits).end;

	/* A mark folds in the ring only if every moving digit has it. */
	window->ring_ink = 0;
	for (; rd.pos < rd.end; count++) {
		window->ring_ink += rd.pos < window->ink_chars;
		linedisp_skip_cell(&rd, kinds);
	}
	window->ring_chars = rd.end;
	window->ring_len = max(max(count, layout->shift_digits) + layout->gap, 1U);
}

static unsigned int linedisp_ring_to_cell(const struct linedisp_window *window, unsigned int index)
{
	return index + (index < window->shift ? window->ring_len : 0) - window->shift;
}

/* Fills the moving cells of a window that has been measured and given its shift. */
void linedisp_window_turn(struct linedisp_window *window, const struct linedisp_layout *layout,
			  const struct linedisp_text *text)
{
	struct linedisp_reader rd = { .text = text, .end = window->ring_chars };
	u8 kinds = linedisp_common_marks(layout, layout->shift_digits);

	if (!window->cells || (!window->scrolls && !window->shift))
		return;

	window->indent = 0;
	linedisp_blank_cells(window->cells, 0, layout->shift_digits);
	for (unsigned int index = 0; rd.pos < rd.end; index++) {
		unsigned int i = linedisp_ring_to_cell(window, index);

		if (i < layout->shift_digits)
			window->cells[i] = linedisp_next_cell(&rd, kinds);
		else
			linedisp_skip_cell(&rd, kinds);
	}
}

/* The cell that shows column @col, or -1. For displays without marks. */
int linedisp_window_find(const struct linedisp_window *window, const struct linedisp_layout *layout,
			 unsigned int col)
{
	unsigned int moving = max(window->ring_chars, layout->shift_digits);
	unsigned int cell;

	if (col >= moving && layout->shift_digits < layout->num_cells) {
		cell = layout->shift_digits + col - moving;
		return cell < layout->num_cells ? cell : -1;
	}

	if (col >= window->ring_len)
		return -1;
	cell = linedisp_ring_to_cell(window, col);

	return cell < layout->shift_digits ? cell : -1;
}
