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
	u8 missed;	/* the kinds of mark that should have hit, and took a cell */
};

static u8 linedisp_mark_kind(const struct linedisp_text *text, unsigned int pos)
{
	if ((text->chars[pos] & LINEDISP_UNLIT_COLON) && text->len == text->colon_len)
		return LINEDISP_MARK_COLON;

	return linedisp_mark_kind_of(text->chars[pos]);
}

static bool linedisp_is_in_number(const struct linedisp_text *text, unsigned int pos)
{
	return linedisp_digit_at(text, pos - 1) && linedisp_digit_at(text, pos + 1);
}

/* The kind of a mark that text is moved for: any colon, and the point of a number. */
static u8 linedisp_aimed_kind(const struct linedisp_text *text, unsigned int pos)
{
	u8 kind = linedisp_mark_kind(text, pos);

	return kind == LINEDISP_MARK_POINT && !linedisp_is_in_number(text, pos) ? 0 : kind;
}

static bool linedisp_is_small_greek(const struct linedisp_text *text, unsigned int pos)
{
	u32 ch = linedisp_code_at(text, pos);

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
	if (kind)
		rd->missed |= linedisp_aimed_kind(text, rd->pos);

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

/* Most of a long row is out of view, and is gone through each time that it is drawn. */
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

/* Returns whether the text fits at @indent. Its trailing blanks need not. */
static bool linedisp_try_place(struct linedisp_window *window, const struct linedisp_layout *layout,
			       struct linedisp_reader *rd, unsigned int indent)
{
	window->indent = indent;
	*rd = linedisp_place_at_rest(window, layout, rd->text, layout->num_cells);

	return rd->pos >= window->ink_chars;
}

/* The kinds of mark that each of the first @count cells has. */
static u8 linedisp_common_marks(const struct linedisp_layout *layout, unsigned int count)
{
	u8 kinds = layout->marks ? LINEDISP_MARK_POINT | LINEDISP_MARK_COLON : 0;

	for (unsigned int i = 0; i < count && kinds; i++)
		kinds &= layout->marks[i];

	return kinds;
}

/*
 * Moves the text to the rightmost place where its marks of these @kinds all hit, as far as its
 * trailing blanks let it. Unless it @goes_right, it stays at the left if they hit there.
 */
static bool linedisp_aim(struct linedisp_window *window, const struct linedisp_layout *layout,
			 struct linedisp_reader *rd, u8 kinds, bool goes_right)
{
	int best = -1;

	for (unsigned int indent = 0; indent < layout->num_cells; indent++) {
		if (!linedisp_try_place(window, layout, rd, indent) || (rd->missed & kinds))
			continue;
		if (best < 0 || rd->pos == rd->end)
			best = indent;
		if (!indent && !goes_right)
			return true;
	}

	return best >= 0 && linedisp_try_place(window, layout, rd, best);
}

/* Lets colons give way, and takes the place where most of them still hit. */
static bool linedisp_squeeze(struct linedisp_window *window, const struct linedisp_layout *layout,
			     struct linedisp_reader *rd)
{
	unsigned int best = 0, most_hits = 0;

	window->squeezed = true;
	for (unsigned int indent = layout->num_cells; indent--;) {
		if (linedisp_try_place(window, layout, rd, indent) && rd->colons_hit >= most_hits) {
			most_hits = rd->colons_hit;
			best = indent;
		}
	}

	return linedisp_try_place(window, layout, rd, best);
}

/* Lays the row out at rest. Returns false if it fits nowhere. */
static bool linedisp_align_row(struct linedisp_window *window, const struct linedisp_layout *layout,
			       const struct linedisp_text *text)
{
	u8 everywhere = linedisp_common_marks(layout, max(layout->num_cells, 1U) - 1);
	struct linedisp_reader rd = { .text = text };
	u8 aimed = 0, in_numbers = 0;

	window->squeezed = false;
	if (window->ink_chars > CELL_MAX_CHARS * layout->num_cells)
		return false;

	/* The first of the trailing blanks may be a colon that is unlit. */
	for (unsigned int pos = 0; layout->marks && pos < min(window->ink_chars + 1, text->len);
	     pos++) {
		u8 kind = linedisp_aimed_kind(text, pos);

		aimed |= kind;
		if (kind && linedisp_is_in_number(text, pos))
			in_numbers |= kind;
	}

	/* Both kinds if that can be, or else the colons, or else the points. */
	for (u8 kinds = aimed; kinds; kinds = (kinds - 1) & aimed)
		if (linedisp_aim(window, layout, &rd, kinds, in_numbers & kinds & ~everywhere))
			return true;

	return linedisp_try_place(window, layout, &rd, 0) ||
	       ((aimed & LINEDISP_MARK_COLON) && linedisp_squeeze(window, layout, &rd));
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

/* Lays out all that does not depend on the shift, and measures the ring. */
void linedisp_window_measure(struct linedisp_window *window, const struct linedisp_layout *layout,
			     const struct linedisp_text *text)
{
	struct linedisp_reader rd = { .text = text };
	u8 kinds = linedisp_common_marks(layout, layout->shift_digits);
	unsigned int count = 0;

	window->ink_chars = text->len;
	while (linedisp_code_at(text, window->ink_chars - 1) == ' ')
		window->ink_chars--;

	window->scrolls = !linedisp_align_row(window, layout, text);
	if (window->scrolls)
		rd.end = linedisp_place_end(window, layout, text);
	else
		rd.end = linedisp_place_at_rest(window, layout, text, layout->shift_digits).pos;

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
