// SPDX-License-Identifier: GPL-2.0
/* A row's characters to the cells in view: marks, alignment and scrolling. */

#include <linux/minmax.h>
#include <linux/types.h>

#include "charset.h"
#include "text.h"
#include "window.h"

/* A cell holds a character and one mark of each kind. */
#define CELL_MAX_CHARS	(1 + LINEDISP_MARK_KINDS)

#define GREEK_SMALL_FIRST	0x03ac
#define GREEK_SMALL_MU		0x03bc
#define GREEK_SMALL_LAST	0x03ce

/* Goes through a row's characters, from @pos to before @end. */
struct linedisp_reader {
	const struct linedisp_text *text;
	unsigned int pos;
	unsigned int end;
	bool squeezes;
	unsigned int colons_hit;
	unsigned int colons_in_cells;
};

static u8 linedisp_mark_kind(const struct linedisp_text *text, unsigned int pos)
{
	u32 ch = text->chars[pos] & (LINEDISP_CODE_POINT | LINEDISP_LOOSE_ACCENT);

	if (ch == '.' || ch == ',')
		return LINEDISP_MARK_POINT;
	if (ch == ':' ||
	    ((text->chars[pos] & LINEDISP_UNLIT_COLON) && text->len == text->colon_len))
		return LINEDISP_MARK_COLON;

	return 0;
}

static bool linedisp_is_small_greek(const struct linedisp_text *text, unsigned int pos)
{
	u32 ch = pos < text->len ? text->chars[pos] & LINEDISP_CODE_POINT : 0;

	return ch >= GREEK_SMALL_FIRST && ch <= GREEK_SMALL_LAST;
}

/* Takes the next character, and the marks after it that are of these @kinds. */
static struct linedisp_cell linedisp_next_cell(struct linedisp_reader *rd, u8 kinds)
{
	const struct linedisp_text *text = rd->text;
	struct linedisp_cell cell = { .ch = text->chars[rd->pos] };
	u8 kind = linedisp_mark_kind(text, rd->pos);
	unsigned int count = 0;

	/* As a Latin m, the mu of a unit would be wrong by a factor of a thousand. */
	if ((cell.ch & LINEDISP_CODE_POINT) == GREEK_SMALL_MU &&
	    !linedisp_is_small_greek(text, rd->pos - 1) &&
	    !linedisp_is_small_greek(text, rd->pos + 1))
		cell.ch |= LINEDISP_MICRO;

	/* A point in a cell of its own takes that digit's point. */
	kinds &= ~(kind & LINEDISP_MARK_POINT);
	rd->colons_in_cells += kind == LINEDISP_MARK_COLON;

	for (rd->pos++; rd->pos < rd->end; rd->pos++) {
		kind = linedisp_mark_kind(text, rd->pos);
		if (kind & kinds)
			rd->colons_hit += kind == LINEDISP_MARK_COLON;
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

static void linedisp_blank_cells(struct linedisp_cell *cells, unsigned int first, unsigned int end)
{
	while (cells && first < end)
		cells[first++] = (struct linedisp_cell){ .ch = ' ' };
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

/* Lays the row out at rest, as @window says, in the cells before @end. */
static struct linedisp_reader linedisp_place_at_rest(struct linedisp_window *window,
						     const struct linedisp_layout *layout,
						     const struct linedisp_text *text,
						     unsigned int end)
{
	struct linedisp_reader rd = {
		.text = text, .end = text->len, .squeezes = window->squeezed,
	};

	while (rd.squeezes && rd.pos < rd.end &&
	       linedisp_mark_kind(text, rd.pos) == LINEDISP_MARK_COLON)
		rd.pos++;
	linedisp_blank_cells(window->cells, 0, window->indent);
	linedisp_place_cells(window, layout, &rd, window->indent, end);

	return rd;
}

/* Returns how many colons hit those of the glass, or -1 if the row does not fit so. */
static int linedisp_try_place(struct linedisp_window *window, const struct linedisp_layout *layout,
			      const struct linedisp_text *text, unsigned int indent,
			      bool all_must_hit)
{
	struct linedisp_reader rd;

	window->indent = indent;
	rd = linedisp_place_at_rest(window, layout, text, layout->num_cells);

	return rd.pos < rd.end || (all_must_hit && rd.colons_in_cells) ? -1 : rd.colons_hit;
}

/* Lays the row out at rest. Returns false if it fits nowhere. */
static bool linedisp_align_row(struct linedisp_window *window, const struct linedisp_layout *layout,
			       const struct linedisp_text *text)
{
	unsigned int best = 0;
	int most_hits = -1;

	window->squeezed = false;
	if (text->len > CELL_MAX_CHARS * layout->num_cells)
		return false;
	if (linedisp_try_place(window, layout, text, 0, layout->marks) >= 0)
		return true;
	if (!layout->marks)
		return false;

	for (unsigned int indent = layout->num_cells - 1; indent; indent--)
		if (linedisp_try_place(window, layout, text, indent, true) > 0)
			return true;
	if (linedisp_try_place(window, layout, text, 0, false) >= 0)
		return true;

	window->squeezed = true;
	for (unsigned int indent = 0; indent < layout->num_cells; indent++) {
		int hits = linedisp_try_place(window, layout, text, indent, false);

		if (hits > most_hits) {
			most_hits = hits;
			best = indent;
		}
	}

	return linedisp_try_place(window, layout, text, best, false) >= 0;
}

/* Gives the fixed cells the longest end of the row that they hold; returns its start. */
static unsigned int linedisp_place_end(struct linedisp_window *window,
				       const struct linedisp_layout *layout,
				       const struct linedisp_text *text)
{
	unsigned int fixed = layout->num_cells - layout->shift_digits;

	for (unsigned int start = text->len - min(text->len, CELL_MAX_CHARS * fixed);; start++) {
		struct linedisp_reader rd = { .text = text, .pos = start, .end = text->len };

		if (linedisp_place_cells(window, layout, &rd, layout->shift_digits,
					 layout->num_cells))
			return start;
	}
}

/* A mark folds in the ring only if every moving digit has it. */
static u8 linedisp_ring_marks(const struct linedisp_layout *layout)
{
	u8 kinds = layout->marks ? LINEDISP_MARK_POINT | LINEDISP_MARK_COLON : 0;

	for (unsigned int i = 0; i < layout->shift_digits && kinds; i++)
		kinds &= layout->marks[i];

	return kinds;
}

/* Lays out all that does not depend on the shift, and measures the ring. */
void linedisp_window_measure(struct linedisp_window *window, const struct linedisp_layout *layout,
			     const struct linedisp_text *text)
{
	struct linedisp_reader rd = { .text = text };
	u8 kinds = linedisp_ring_marks(layout);
	unsigned int count = 0;

	window->scrolls = !linedisp_align_row(window, layout, text);
	if (window->scrolls)
		rd.end = linedisp_place_end(window, layout, text);
	else
		rd.end = linedisp_place_at_rest(window, layout, text, layout->shift_digits).pos;

	for (; rd.pos < rd.end; count++)
		linedisp_next_cell(&rd, kinds);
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
	u8 kinds = linedisp_ring_marks(layout);

	if (!window->cells || (!window->scrolls && !window->shift))
		return;

	window->indent = 0;
	linedisp_blank_cells(window->cells, 0, layout->shift_digits);
	for (unsigned int index = 0; rd.pos < rd.end; index++) {
		struct linedisp_cell cell = linedisp_next_cell(&rd, kinds);
		unsigned int i = linedisp_ring_to_cell(window, index);

		if (i < layout->shift_digits)
			window->cells[i] = cell;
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

/* Stores the window's text and a newline: LINEDISP_CELL_UTF8_MAX a cell, and one more. */
size_t linedisp_window_text(const struct linedisp_window *window,
			    const struct linedisp_layout *layout, char *buf)
{
	size_t len = 0;

	for (unsigned int i = window->indent; i < layout->num_cells; i++) {
		const struct linedisp_cell *cell = &window->cells[i];

		len += linedisp_to_utf8(cell->ch, buf + len);
		for (unsigned int mark = 0; mark < LINEDISP_MARK_KINDS && cell->marks[mark]; mark++)
			buf[len++] = cell->marks[mark] & LINEDISP_CODE_POINT;
	}

	while (len && buf[len - 1] == ' ')
		len--;
	buf[len++] = '\n';

	return len;
}
