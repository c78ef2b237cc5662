// SPDX-License-Identifier: GPL-2.0
/* Puts one row together, and pads it with blanks to align its text. */

#include <stdlib.h>

#include "row.h"

/* Returns the characters from @pos up to the next newline, without that newline. */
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

/* Sets @row to @span plus @blanks blanks. They are shared among its tabs, or else go first. */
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

/* Returns whether a padded text still fits, and still lights the same points and colons. */
bool is_intact(struct extent padded, struct extent plain)
{
	return padded.fits && padded.marks >= plain.marks &&
	       padded.lit + padded.marks >= plain.lit + plain.marks;
}

/*
 * Pads @span with @blanks blanks, and measures it. On segments, trailing blanks stop the driver
 * from moving a time to the right. The total number of blanks is always the same. Otherwise a new
 * text could be as long as the old one, and the driver would take a blank for an unlit colon.
 */
static struct extent pad_and_measure(struct row *row, const struct glass *glass, struct span span,
				     int blanks)
{
	row_spread(row, span, blanks);
	row_repeat(row, ' ', glass->has_segments ? 2 * glass->cols - blanks : 0);

	return count_cells(glass, span_of(row));
}

/* Sets @row to @span, aligned. A text that scrolls is not padded. */
void row_align(struct row *row, const struct glass *glass, struct span span, enum align align)
{
	int best = 0, least_miss = glass->cols, target;
	struct extent plain = { };

	if (has_tab(span))
		align = ALIGN_RIGHT;
	if (align != ALIGN_DEFAULT)
		plain = pad_and_measure(row, glass, span, 0);
	if (!plain.fits) {
		row_spread(row, span, 0);
		return;
	}

	target = align == ALIGN_CENTER ? (glass->cols + plain.end - plain.start) / 2 : glass->cols;
	for (int blanks = 0; align != ALIGN_LEFT && blanks < glass->cols; blanks++) {
		struct extent padded = pad_and_measure(row, glass, span, blanks);

		if (is_intact(padded, plain) && abs(padded.end - target) <= least_miss) {
			least_miss = abs(padded.end - target);
			best = blanks;
		}
	}
	pad_and_measure(row, glass, span, best);
}

/* An empty row gets one blank, or the driver would keep the row's old text for a moment. */
void write_row(FILE *out, const struct row *row)
{
	write_chars(out, span_of(row));
	if (!row->len)
		fputc(' ', out);
	fputc('\n', out);
}

/* Returns an upper limit, since it counts a cell for each point and colon of a scrolling text. */
int count_scroll_steps(const struct glass *glass, struct span span)
{
	const struct glass wide = { .cols = 16, .rows = 1, .has_segments = glass->has_segments };
	int cells = 0;

	if (count_cells(glass, span).fits)
		return 0;

	span = without_trailing_blanks(span);
	for (size_t i = 0; i < span.len; i++) {
		/* The bracket marks the end of a character that is blank or takes no cell. */
		uint32_t pair[] = { span.chars[i] & ~BLINKS, ']' };

		cells += pair[0] < 0x80 ? 1 : count_cells(&wide, (struct span){ pair, 2 }).end - 1;
	}

	return cells > glass->cols ? cells - glass->cols : 1;
}
