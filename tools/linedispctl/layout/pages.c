// SPDX-License-Identifier: GPL-2.0
/* Wraps lines into rows, and rows into pages. */

#include <stdlib.h>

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
static struct span wrap(const struct glass *glass, struct span line)
{
	size_t most;

	if (glass->rows == 1 || line.len < 2 || fits(glass, line))
		return line;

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
	span = wrap(layout->glass, line);
	layout->pos += span.len;
	for (size_t i = span.len; i < line.len && line.chars[i] == ' '; i++)
		layout->pos++;
	layout->pos += !line_at(text, layout->pos).len;

	return span;
}

/* Fills @row with the next row, and returns how many characters there are to read in it. */
static int lay_out_row(struct layout *layout, struct span text, struct row *row)
{
	struct span span = take_row(layout, text);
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

	if (layout->style->is_big && !layout->pos &&
	    write_big_page(out, glass, layout->style, text)) {
		layout->has_ended = true;
		return text.len;
	}

	for (struct layout ahead = *layout; !count && ahead.pos < text.len;) {
		*layout = ahead;
		for (int i = 0; i < glass->rows; i++)
			count += without_trailing_blanks(take_row(&ahead, text)).len;
	}

	count = 0;
	for (int i = 0; i < glass->rows; i++) {
		count += lay_out_row(layout, text, &row);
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
