// SPDX-License-Identifier: GPL-2.0
/* Wraps lines into rows, and rows into pages. */

#include <stdlib.h>
#include <sys/param.h>

#include "row.h"

/* Returns the text without the blank lines at its end. */
static struct span trimmed_text(const struct layout *layout)
{
	struct span all = { layout->text->chars, layout->text->len };
	size_t visible = without_trailing_blanks(all).len;

	return part_of(all, 0, visible ? visible + line_at(all, visible).len : 0);
}

static bool fits(const struct glass *glass, struct span span)
{
	size_t skipped = span.len && span.chars[0] == '\t';

	return count_cells(glass, part_of(span, skipped, span.len)).fits;
}

/* Returns how many characters fit in a row. One that takes no cell stays with the one before. */
static size_t count_fitting_chars(const struct glass *glass, struct span line)
{
	size_t low = 1, high = line.len;

	while (low < high) {
		size_t middle = (low + high + 1) / 2;

		if (fits(glass, part_of(line, 0, middle)))
			low = middle;
		else
			high = middle - 1;
	}

	return low;
}

static bool is_digit_or_blank(uint32_t ch)
{
	return is_blank(ch) || (ch & ~BLINKS) - '0' < 10;
}

/* A row may end before a blank, or after a hyphen that is in no number or date. */
static bool is_break(struct span line, size_t pos)
{
	if (is_blank(line.chars[pos - 1]))
		return false;

	return is_blank(line.chars[pos]) ||
	       (pos > 1 && line.chars[pos - 1] == '-' && !is_digit_or_blank(line.chars[pos - 2]) &&
		!is_digit_or_blank(line.chars[pos]));
}

/* Returns the start of @line that goes in one row. Only a word longer than a row is cut. */
static struct span wrap(const struct layout *layout, struct span line)
{
	const struct glass *glass = layout->glass;
	size_t most;

	if (glass->rows == 1 || line.len < 2 || fits(glass, line))
		return line;

	if (layout->style->never_wraps) {
		for (size_t end = 1; end < line.len; end++)
			if (line.chars[end] == '\t')
				return part_of(line, 0, end);
		return line;
	}

	most = count_fitting_chars(glass, line);
	for (size_t end = most; end; end--)
		if (is_break(line, end))
			return part_of(line, 0, end);

	return part_of(line, 0, most);
}

/* Takes the next row's text. Spaces at a break are dropped, but a tab stays to align its value. */
static struct span take_row(struct layout *layout, struct span text)
{
	struct span line, span;

	if (layout->pos >= text.len)
		return part_of(text, 0, 0);

	line = line_at(text, layout->pos);
	span = wrap(layout, line);
	layout->pos += span.len;
	for (size_t i = span.len; i < line.len && line.chars[i] == ' '; i++)
		layout->pos++;
	layout->pos += !line_at(text, layout->pos).len;

	return span;
}

/* Returns whether the next line has a label and a value, and fits a page but not @rows_left. */
static bool needs_new_page(const struct layout *layout, struct span text, int rows_left)
{
	struct layout ahead = *layout;
	struct span line;
	int rows = 0;

	if (layout->pos >= text.len || (layout->pos && text.chars[layout->pos - 1] != '\n'))
		return false;
	line = line_at(text, layout->pos);
	if (!has_tab(line))
		return false;

	for (; ahead.pos < layout->pos + line.len && rows <= layout->glass->rows; rows++)
		take_row(&ahead, text);

	return rows > rows_left && rows <= layout->glass->rows;
}

/* Takes the text for row @y of a page. The row stays empty if the next line needs a new page. */
static struct span take_row_of_page(struct layout *layout, struct span text, int y)
{
	if (y && needs_new_page(layout, text, layout->glass->rows - y))
		return part_of(text, 0, 0);

	return take_row(layout, text);
}

/* Fills @row with row @y of the page, and returns how many characters there are to read in it. */
static int lay_out_row(struct layout *layout, struct span text, int y, struct row *row)
{
	struct span span = take_row_of_page(layout, text, y);
	int len = without_trailing_blanks(span).len;

	if (layout->pos >= text.len && layout->style->bar != NO_BAR && !layout->has_drawn_bar) {
		layout->has_drawn_bar = row_with_bar(row, layout->glass, span, layout->style->bar);
		if (layout->has_drawn_bar)
			return len + 1;
	}
	row_align(row, layout->glass, span, layout->style->align);

	return len < layout->glass->cols ? len : layout->glass->cols;
}

/*
 * Writes all rows of the next page, and returns how many characters there are to read on it.
 * Blank pages are left out, except that a blank text has one.
 */
int lay_out_page(struct layout *layout, FILE *out)
{
	struct span text = trimmed_text(layout);
	const struct glass *glass = layout->glass;
	struct row row;
	int count = 0;

	layout->scroll_steps = 0;
	if (layout->style->is_big && !layout->pos &&
	    write_big_page(out, glass, layout->style, text)) {
		layout->has_ended = true;
		return text.len;
	}

	for (struct layout ahead = *layout; !count && ahead.pos < text.len;) {
		*layout = ahead;
		for (int i = 0; i < glass->rows; i++)
			count += without_trailing_blanks(take_row_of_page(&ahead, text, i)).len;
	}

	count = 0;
	for (int i = 0; i < glass->rows; i++) {
		count += lay_out_row(layout, text, i, &row);
		layout->scroll_steps = MAX(layout->scroll_steps,
					   count_scroll_steps(glass, span_of(&row)));
		write_row(out, &row);
	}
	layout->has_ended = layout->pos >= text.len &&
			    (layout->has_drawn_bar || layout->style->bar == NO_BAR);

	return count;
}

/* Returns whether a line can be seen whole, with no scrolling or wrapping. */
bool fits_in_row(const struct glass *glass, const char *utf8)
{
	struct parser *parser = parser_new();
	uint32_t chars[MAX_PARSED];
	struct row row;

	row.len = 0;
	for (; parser && *utf8; utf8++)
		row_add(&row, (struct span){ chars, parse_byte(parser, *utf8, chars) });
	free(parser);

	return fits(glass, span_of(&row));
}
