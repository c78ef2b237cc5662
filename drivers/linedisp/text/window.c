// SPDX-License-Identifier: GPL-2.0
/* A row's characters to the cells in view: marks, alignment and scrolling. */

#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/types.h>

#include "charset.h"
#include "page.h"
#include "window.h"

/* A cell holds a character and one mark of each kind. */
#define CELL_MAX_CHARS	(1 + LINEDISP_MARK_KINDS)

static u8 linedisp_mark_kind(u32 ch)
{
	if (ch == '.' || ch == ',')
		return LINEDISP_MARK_POINT;

	return ch == ':' ? LINEDISP_MARK_COLON : 0;
}

/* Takes the character at *@pos, and the marks after it that are of these @kinds. */
static struct linedisp_cell linedisp_next_cell(const u32 *chars, unsigned int len,
					       unsigned int *pos, u8 kinds)
{
	struct linedisp_cell cell = { .ch = chars[(*pos)++] };

	for (unsigned int i = 0; *pos < len && (kinds & linedisp_mark_kind(chars[*pos])); i++) {
		kinds &= ~linedisp_mark_kind(chars[*pos]);
		cell.marks[i] = chars[(*pos)++];
	}

	return cell;
}

static void linedisp_blank_cells(struct linedisp_cell *cells, unsigned int first, unsigned int end)
{
	while (first < end)
		cells[first++] = (struct linedisp_cell){ .ch = ' ' };
}

/*
 * Fills the cells from @first to before @end with the row's characters from
 * @pos on. Returns the position of the first character that found no room.
 */
static unsigned int linedisp_place_cells(struct linedisp_cell *cells,
					 const struct linedisp_layout *layout,
					 const struct linedisp_row *row, unsigned int pos,
					 unsigned int first, unsigned int end)
{
	for (; first < end && pos < row->len; first++)
		cells[first] = linedisp_next_cell(row->chars, row->len, &pos, layout->marks[first]);
	linedisp_blank_cells(cells, first, end);

	return pos;
}

static bool linedisp_fits_at(struct linedisp_window *window, const struct linedisp_layout *layout,
			     const struct linedisp_row *row, unsigned int indent)
{
	window->indent = indent;
	linedisp_blank_cells(window->cells, 0, indent);

	return linedisp_place_cells(window->cells, layout, row, 0, indent, layout->num_cells) ==
	       row->len;
}

static bool linedisp_colon_missed(const struct linedisp_window *window,
				  const struct linedisp_layout *layout)
{
	for (unsigned int i = 0; i < layout->num_cells; i++)
		if (window->cells[i].ch == ':')
			return true;

	return false;
}

static bool linedisp_has_colon(const struct linedisp_row *row)
{
	for (unsigned int i = 0; i < row->len; i++)
		if (row->chars[i] == ':')
			return true;

	return false;
}

/* Lays the row out at rest. Returns false if it fits nowhere. */
static bool linedisp_align_row(struct linedisp_window *window, const struct linedisp_layout *layout,
			       const struct linedisp_row *row)
{
	if (linedisp_fits_at(window, layout, row, 0) && !linedisp_colon_missed(window, layout))
		return true;

	if (row->len <= CELL_MAX_CHARS * layout->num_cells && linedisp_has_colon(row))
		for (unsigned int indent = layout->num_cells - 1; indent; indent--)
			if (linedisp_fits_at(window, layout, row, indent) &&
			    !linedisp_colon_missed(window, layout))
				return true;

	return linedisp_fits_at(window, layout, row, 0);
}

/* Gives the fixed cells the longest end of the row that they hold; returns its start. */
static unsigned int linedisp_place_end(struct linedisp_window *window,
				       const struct linedisp_layout *layout,
				       const struct linedisp_row *row)
{
	unsigned int fixed = layout->num_cells - layout->shift_digits;
	unsigned int start = row->len - min(row->len, CELL_MAX_CHARS * fixed);

	while (linedisp_place_cells(window->cells, layout, row, start, layout->shift_digits,
				    layout->num_cells) < row->len)
		start++;

	return start;
}

static u8 linedisp_ring_marks(const struct linedisp_layout *layout)
{
	u8 kinds = LINEDISP_MARK_POINT | LINEDISP_MARK_COLON;

	for (unsigned int i = 0; i < layout->shift_digits; i++)
		kinds &= layout->marks[i];

	return kinds;
}

static void linedisp_ring_measure(struct linedisp_window *window,
				  const struct linedisp_layout *layout,
				  const struct linedisp_row *row)
{
	u8 kinds = linedisp_ring_marks(layout);
	unsigned int count = 0;

	for (unsigned int pos = 0; pos < window->ring_chars; count++)
		linedisp_next_cell(row->chars, window->ring_chars, &pos, kinds);

	window->ring_len = max(max(count, layout->shift_digits) + layout->gap, 1U);
}

static unsigned int linedisp_ring_to_cell(const struct linedisp_window *window,
					  const struct linedisp_row *row, unsigned int index)
{
	return index >= row->shift ? index - row->shift : index + window->ring_len - row->shift;
}

static void linedisp_ring_place(struct linedisp_window *window,
				const struct linedisp_layout *layout,
				const struct linedisp_row *row)
{
	u8 kinds = linedisp_ring_marks(layout);

	window->indent = 0;
	linedisp_blank_cells(window->cells, 0, layout->shift_digits);
	for (unsigned int index = 0, pos = 0; pos < window->ring_chars; index++) {
		struct linedisp_cell cell =
			linedisp_next_cell(row->chars, window->ring_chars, &pos, kinds);
		unsigned int i = linedisp_ring_to_cell(window, row, index);

		if (i < layout->shift_digits)
			window->cells[i] = cell;
	}
}

static void linedisp_ring_turn(struct linedisp_row *row, unsigned int ring_len)
{
	s32 steps;

	div_s64_rem(row->pending_steps, ring_len, &steps);
	row->shift = (row->shift + ring_len + steps) % ring_len;
	row->pending_steps = 0;
}

/*
 * Fills @window from @row, and brings the row's position up to date. Returns
 * true if the row scrolls and has kept its position.
 */
bool linedisp_window_fill(struct linedisp_window *window, const struct linedisp_layout *layout,
			  struct linedisp_row *row)
{
	bool scrolls = !linedisp_align_row(window, layout, row);
	bool restarts = row->len != row->measured_len || scrolls != row->scrolls;

	if (scrolls)
		window->ring_chars = linedisp_place_end(window, layout, row);
	else
		window->ring_chars = linedisp_place_cells(window->cells, layout, row, 0,
							  window->indent, layout->shift_digits);
	linedisp_ring_measure(window, layout, row);

	if (restarts)
		row->shift = 0;
	row->measured_len = row->len;
	row->scrolls = scrolls;
	linedisp_ring_turn(row, window->ring_len);

	if (scrolls || row->shift)
		linedisp_ring_place(window, layout, row);

	return scrolls && !restarts;
}
EXPORT_SYMBOL_FOR_TESTS(linedisp_window_fill);

/* The cell that shows column @col, or -1. For displays without marks. */
int linedisp_window_find(const struct linedisp_window *window, const struct linedisp_layout *layout,
			 const struct linedisp_row *row, unsigned int col)
{
	unsigned int moving = max(window->ring_chars, layout->shift_digits);
	unsigned int cell;

	if (col >= moving && layout->shift_digits < layout->num_cells) {
		cell = layout->shift_digits + col - moving;
		return cell < layout->num_cells ? cell : -1;
	}

	if (col >= window->ring_len)
		return -1;
	cell = linedisp_ring_to_cell(window, row, col);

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
			buf[len++] = cell->marks[mark];
	}

	while (len && buf[len - 1] == ' ')
		len--;
	buf[len++] = '\n';

	return len;
}
EXPORT_SYMBOL_FOR_TESTS(linedisp_window_text);
