// SPDX-License-Identifier: GPL-2.0
/* A row's characters to the cells in view: folding marks, and rotating the ring of a scroll. */

#include <linux/minmax.h>
#include <linux/types.h>

#include "text.h"
#include "window.h"

/**
 * struct linedisp_reader - goes through a text one cell at a time
 * @text: the text
 * @pos: the column of the next character
 * @end: the column at which it stops
 * @squeezes: as &linedisp_window.is_squeezed
 * @fit: what has become of the marks so far
 */
struct linedisp_reader {
	const struct linedisp_text *text;
	unsigned int pos;
	unsigned int end;
	bool squeezes;
	struct linedisp_fit fit;
};

/* As linedisp_mark_kind_of(), but an unlit colon counts as a colon. */
u8 linedisp_mark_kind(const struct linedisp_text *text, unsigned int col)
{
	if (text->chars[col].is_unlit_colon && text->len == text->colon_len)
		return LINEDISP_MARK_COLON;

	return linedisp_mark_kind_of(text->chars[col]);
}

static void linedisp_note_missed(struct linedisp_reader *rd, u8 kind)
{
	rd->fit.missed |= kind;
	if (kind && linedisp_is_between_digits(rd->text, rd->pos))
		rd->fit.missed_in_number |= kind;
}

/*
 * A colon between two digits takes a point if there is no colon for it, since a time is still read
 * right with that. Any other colon would mislead as a point, and only squeezing makes it one.
 */
static bool linedisp_takes_point(const struct linedisp_reader *rd, u8 kinds)
{
	return rd->squeezes ||
	       ((kinds & LINEDISP_MARK_POINT) && linedisp_is_between_digits(rd->text, rd->pos));
}

/* Takes the next character, and folds in the marks after it that are of these @kinds. */
static struct linedisp_cell linedisp_next_cell(struct linedisp_reader *rd, u8 kinds)
{
	const struct linedisp_text *text = rd->text;
	struct linedisp_cell cell = { .ch = text->chars[rd->pos], .col = rd->pos };
	u8 kind = linedisp_mark_kind(text, rd->pos);
	unsigned int count = 0;

	/* A point in a cell of its own lights that digit's point, so no second one can fold. */
	kinds &= ~(kind & LINEDISP_MARK_POINT);
	linedisp_note_missed(rd, kind);

	for (rd->pos++; rd->pos < rd->end; rd->pos++) {
		kind = linedisp_mark_kind(text, rd->pos);
		if (kind & kinds) {
			rd->fit.colons_folded += kind == LINEDISP_MARK_COLON;
		} else if (kind == LINEDISP_MARK_COLON && linedisp_takes_point(rd, kinds)) {
			linedisp_note_missed(rd, kind);
			kind = LINEDISP_MARK_POINT;
		} else {
			break;
		}

		/* A squeezed colon that finds no point is left out. */
		if (kind & kinds)
			cell.marks[count++] = text->chars[rd->pos];
		kinds &= ~kind;
	}

	return cell;
}

/* Passes a cell without building it where it can, since most of a long row is out of view. */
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
static bool linedisp_fill_cells(struct linedisp_window *window,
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

/* Fills the first @num_cells with the text unscrolled, at the indent that @window has. */
struct linedisp_fit linedisp_window_fill(struct linedisp_window *window,
					 const struct linedisp_layout *layout,
					 const struct linedisp_text *text, unsigned int num_cells)
{
	struct linedisp_reader rd = {
		.text = text, .end = text->len, .squeezes = window->is_squeezed,
	};

	/* A squeezed text loses the colons at its start, which have no digit to fold into. */
	while (rd.squeezes && rd.pos < rd.end &&
	       linedisp_mark_kind(text, rd.pos) == LINEDISP_MARK_COLON)
		rd.pos++;
	linedisp_blank_cells(window->cells, 0, window->indent);
	linedisp_fill_cells(window, layout, &rd, window->indent, num_cells);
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

/* Fills the fixed cells with the longest end of the text that fits, and returns where it starts. */
static unsigned int linedisp_fill_fixed_cells(struct linedisp_window *window,
					      const struct linedisp_layout *layout,
					      const struct linedisp_text *text)
{
	unsigned int fixed = layout->num_cells - layout->shift_digits;
	unsigned int most = min(text->len, LINEDISP_CELL_MAX_CHARS * fixed);

	for (unsigned int start = text->len - most;; start++) {
		struct linedisp_reader rd = { .text = text, .pos = start, .end = text->len };

		if (linedisp_fill_cells(window, layout, &rd, layout->shift_digits,
					layout->num_cells))
			return start;
	}
}

/* Fills the fixed cells and measures the ring, after linedisp_align(). */
void linedisp_window_measure(struct linedisp_window *window, const struct linedisp_layout *layout,
			     const struct linedisp_text *text)
{
	struct linedisp_reader rd = { .text = text };
	u8 kinds = linedisp_common_marks(layout, layout->shift_digits);
	unsigned int count = 0;

	if (window->scrolls)
		rd.end = linedisp_fill_fixed_cells(window, layout, text);
	else
		rd.end = linedisp_window_fill(window, layout, text, layout->shift_digits).end;

	/* A mark folds in the ring only if every scrolling digit has it. */
	window->ring_trimmed_len = 0;
	for (; rd.pos < rd.end; count++) {
		window->ring_trimmed_len += rd.pos < window->trimmed_len;
		linedisp_skip_cell(&rd, kinds);
	}
	window->ring_chars = rd.end;
	window->ring_len = max(max(count, layout->shift_digits) + layout->gap, 1U);
}

/* The cell of the row to which the ring's cell @index has moved. It may be out of view. */
static unsigned int linedisp_ring_to_cell(const struct linedisp_window *window, unsigned int index)
{
	return index + (index < window->shift ? window->ring_len : 0) - window->shift;
}

/* Fills the scrolling cells from the ring, once the window has been measured and has its shift. */
void linedisp_window_rotate(struct linedisp_window *window, const struct linedisp_layout *layout,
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

/* Returns the cell that shows column @col, or -1. It is only right where no marks fold. */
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
