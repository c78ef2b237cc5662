// SPDX-License-Identifier: GPL-2.0
/* A row's characters to the cells in view: marks, alignment and scrolling. */

#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/types.h>

#include "../../compat.h"
#include "charset.h"
#include "page.h"
#include "window.h"

/* A cell holds a character and one mark of each kind. */
#define CELL_MAX_CHARS	(1 + LINEDISP_MARK_KINDS)

static u8 mark_kind(u32 ch)
{
	if (ch == '.' || ch == ',')
		return LINEDISP_MARK_POINT;

	return ch == ':' ? LINEDISP_MARK_COLON : 0;
}

/* Takes the character at *@pos, and the marks after it that are of these @kinds. */
static struct linedisp_cell take_cell(const u32 *chars, unsigned int len, unsigned int *pos,
				      u8 kinds)
{
	struct linedisp_cell cell = { .ch = chars[(*pos)++] };

	for (unsigned int i = 0; *pos < len && (kinds & mark_kind(chars[*pos])); i++) {
		kinds &= ~mark_kind(chars[*pos]);
		cell.marks[i] = chars[(*pos)++];
	}

	return cell;
}

static void blank(struct linedisp_cell *cells, unsigned int first, unsigned int end)
{
	while (first < end)
		cells[first++] = (struct linedisp_cell){ .ch = ' ' };
}

/*
 * Fills the cells from @first to before @end with the row's characters from
 * @pos on. Returns the position of the first character that found no room.
 */
static unsigned int place(struct linedisp_cell *cells, const struct linedisp_layout *layout,
			  const struct linedisp_row *row, unsigned int pos,
			  unsigned int first, unsigned int end)
{
	for (; first < end && pos < row->len; first++)
		cells[first] = take_cell(row->chars, row->len, &pos, layout->marks[first]);
	blank(cells, first, end);

	return pos;
}

static bool fits_at(struct linedisp_window *window, const struct linedisp_layout *layout,
		    const struct linedisp_row *row, unsigned int indent)
{
	window->indent = indent;
	blank(window->cells, 0, indent);

	return place(window->cells, layout, row, 0, indent, layout->num_cells) == row->len;
}

static bool a_colon_missed(const struct linedisp_window *window,
			   const struct linedisp_layout *layout)
{
	for (unsigned int i = 0; i < layout->num_cells; i++)
		if (window->cells[i].ch == ':')
			return true;

	return false;
}

static bool has_colon(const struct linedisp_row *row)
{
	for (unsigned int i = 0; i < row->len; i++)
		if (row->chars[i] == ':')
			return true;

	return false;
}

/* Lays the row out at rest. Returns false if it fits nowhere. */
static bool align(struct linedisp_window *window, const struct linedisp_layout *layout,
		  const struct linedisp_row *row)
{
	if (fits_at(window, layout, row, 0) && !a_colon_missed(window, layout))
		return true;

	if (row->len <= CELL_MAX_CHARS * layout->num_cells && has_colon(row))
		for (unsigned int indent = layout->num_cells - 1; indent; indent--)
			if (fits_at(window, layout, row, indent) && !a_colon_missed(window, layout))
				return true;

	return fits_at(window, layout, row, 0);
}

/* Gives the fixed cells the longest end of the row that they hold; returns its start. */
static unsigned int place_end(struct linedisp_window *window, const struct linedisp_layout *layout,
			      const struct linedisp_row *row)
{
	unsigned int fixed = layout->num_cells - layout->shift_digits;
	unsigned int start = row->len - min(row->len, CELL_MAX_CHARS * fixed);

	while (place(window->cells, layout, row, start, layout->shift_digits,
		     layout->num_cells) < row->len)
		start++;

	return start;
}

static u8 ring_mark_kinds(const struct linedisp_layout *layout)
{
	u8 kinds = LINEDISP_MARK_POINT | LINEDISP_MARK_COLON;

	for (unsigned int i = 0; i < layout->shift_digits; i++)
		kinds &= layout->marks[i];

	return kinds;
}

static void measure_ring(struct linedisp_window *window, const struct linedisp_layout *layout,
			 const struct linedisp_row *row)
{
	u8 kinds = ring_mark_kinds(layout);
	unsigned int count = 0;

	for (unsigned int pos = 0; pos < window->ring_chars; count++)
		take_cell(row->chars, window->ring_chars, &pos, kinds);

	window->ring_len = max(max(count, layout->shift_digits) + layout->gap, 1U);
}

static unsigned int ring_to_cell(const struct linedisp_window *window,
				 const struct linedisp_row *row, unsigned int index)
{
	return index >= row->shift ? index - row->shift : index + window->ring_len - row->shift;
}

static void place_ring(struct linedisp_window *window, const struct linedisp_layout *layout,
		       const struct linedisp_row *row)
{
	u8 kinds = ring_mark_kinds(layout);

	window->indent = 0;
	blank(window->cells, 0, layout->shift_digits);
	for (unsigned int index = 0, pos = 0; pos < window->ring_chars; index++) {
		struct linedisp_cell cell = take_cell(row->chars, window->ring_chars, &pos, kinds);
		unsigned int i = ring_to_cell(window, row, index);

		if (i < layout->shift_digits)
			window->cells[i] = cell;
	}
}

static void apply_nudge(struct linedisp_row *row, unsigned int ring_len)
{
	s32 steps;

	div_s64_rem(row->nudge, ring_len, &steps);
	row->shift = (row->shift + ring_len + steps) % ring_len;
	row->nudge = 0;
}

/*
 * Fills @window from @row, and brings the row's position up to date. Returns
 * true if the row scrolls and has kept its position.
 */
bool linedisp_window_fill(struct linedisp_window *window, const struct linedisp_layout *layout,
			  struct linedisp_row *row)
{
	bool scrolls = !align(window, layout, row);
	bool restarts = row->len != row->measured_len || scrolls != row->scrolls;

	if (scrolls)
		window->ring_chars = place_end(window, layout, row);
	else
		window->ring_chars = place(window->cells, layout, row, 0, window->indent,
					   layout->shift_digits);
	measure_ring(window, layout, row);

	if (restarts)
		row->shift = 0;
	row->measured_len = row->len;
	row->scrolls = scrolls;
	apply_nudge(row, window->ring_len);

	if (scrolls || row->shift)
		place_ring(window, layout, row);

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
	cell = ring_to_cell(window, row, col);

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
