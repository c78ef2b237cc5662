// SPDX-License-Identifier: GPL-2.0
/* One row: putting it together, and filling it with blanks to align its text. */

#include <stdlib.h>

#include "row.h"

/* From @pos to before the next newline. */
struct span line_at(struct span span, size_t pos)
{
	size_t end = pos;

	while (end < span.len && span.chars[end] != '\n')
		end++;

	return part_of(span, pos, end);
}

struct span without_trailing_blanks(struct span span)
{
	while (span.len && is_blank(span.chars[span.len - 1]))
		span.len--;

	return span;
}

void row_repeat(struct row *row, uint32_t ch, int count)
{
	while (count-- > 0 && row->len < sizeof(row->chars) / sizeof(*row->chars))
		row->chars[row->len++] = ch;
}

void row_add(struct row *row, struct span span)
{
	for (size_t i = 0; i < span.len; i++)
		row_repeat(row, span.chars[i], 1);
}

static int count_tabs(struct span span)
{
	int tabs = 0;

	for (size_t i = 0; i < span.len; i++)
		tabs += span.chars[i] == '\t';

	return tabs;
}

bool has_tab(struct span span)
{
	return count_tabs(span);
}

/* Makes the row @span with so many more @blanks: shared among its tabs, or else before it. */
void row_spread(struct row *row, struct span span, int blanks)
{
	int tabs = count_tabs(span);

	row->len = 0;
	row_repeat(row, ' ', tabs ? 0 : blanks);
	for (size_t i = 0; i < span.len; i++) {
		int share;

		if (span.chars[i] != '\t') {
			row_repeat(row, span.chars[i], 1);
			continue;
		}
		/* A value with no label before it may fill the row. */
		share = blanks / tabs--;
		row_repeat(row, ' ', share + !!i);
		blanks -= share;
	}
}

/* Moving a text on segment glass must not take it away from its colons and points. */
bool is_intact(struct extent padded, struct extent plain)
{
	return padded.fits && padded.marks >= plain.marks &&
	       padded.lit + padded.marks >= plain.lit + plain.marks;
}

/*
 * Trailing blanks keep the driver from moving a time to the right. They make up for the others,
 * since in a text of the last one's length the driver takes a blank for an unlit colon.
 */
static struct extent try_blanks(struct row *row, const struct glass *glass, struct span span,
				int blanks)
{
	row_spread(row, span, blanks);
	row_repeat(row, ' ', glass->has_segments ? 2 * glass->cols - blanks : 0);

	return count_cells(glass, span_of(row));
}

/* A text that scrolls is left as it is. */
void row_align(struct row *row, const struct glass *glass, struct span span, enum align align)
{
	int best = 0, least_miss = glass->cols, target;
	struct extent plain = { };

	if (has_tab(span))
		align = ALIGN_RIGHT;
	if (align != ALIGN_DEFAULT)
		plain = try_blanks(row, glass, span, 0);
	if (!plain.fits) {
		row_spread(row, span, 0);
		return;
	}

	target = align == ALIGN_CENTER ? (glass->cols + plain.end - plain.start) / 2 : glass->cols;
	for (int blanks = 0; align != ALIGN_LEFT && blanks < glass->cols; blanks++) {
		struct extent padded = try_blanks(row, glass, span, blanks);

		if (is_intact(padded, plain) && abs(padded.end - target) <= least_miss) {
			least_miss = abs(padded.end - target);
			best = blanks;
		}
	}
	try_blanks(row, glass, span, best);
}

/* Without a character in it, the driver would keep the row's old text for a moment. */
void write_row(FILE *out, const struct row *row)
{
	write_chars(out, span_of(row));
	if (!row->len)
		fputc(' ', out);
	fputc('\n', out);
}
