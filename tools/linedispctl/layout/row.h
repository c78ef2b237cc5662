/* SPDX-License-Identifier: GPL-2.0 */
/* Pieces of text and rows of the glass, as the files of the layout pass them to each other. */
#ifndef ROW_H
#define ROW_H

#include "layout.h"

/* Some consecutive characters of a text or of a row. */
struct span {
	const uint32_t *chars;
	size_t len;
};

/* What is written to one row. It has room for a line of input, with padding or a bar. */
struct row {
	size_t len;
	uint32_t chars[MAX_LINE + 4 * MAX_COLS];
};

/**
 * struct extent - where a row's text is on the glass
 * @fits: the text does not scroll; if it does, the other members are 0
 * @start: the first cell that is lit
 * @end: the cell after the last one that is lit
 * @lit: the number of cells that are lit
 * @marks: the number of points and colons that are lit between the cells
 */
struct extent {
	bool fits;
	int start;
	int end;
	int lit;
	int marks;
};

static inline struct span span_of(const struct row *row)
{
	return (struct span){ row->chars, row->len };
}

static inline struct span part_of(struct span span, size_t from, size_t to)
{
	return (struct span){ span.chars + from, to - from };
}

static inline bool is_blank(uint32_t ch)
{
	return ch == ' ' || ch == '\t' || ch == '\n';
}

/* cells.c */
void write_chars(FILE *out, struct span span);
struct extent count_cells(const struct glass *glass, struct span span);

/* row.c */
struct span line_at(struct span span, size_t pos);
struct span without_trailing_blanks(struct span span);
void row_add(struct row *row, struct span span);
void row_repeat(struct row *row, uint32_t ch, int count);
void row_spread(struct row *row, struct span span, int blanks);
void row_align(struct row *row, const struct glass *glass, struct span span, enum align align);
void write_row(FILE *out, const struct row *row);
int count_scroll_steps(const struct glass *glass, struct span span);
bool has_tab(struct span span);
bool is_intact(struct extent padded, struct extent plain);

/* bar.c */
bool row_with_bar(struct row *row, const struct glass *glass, struct span span, double percent);

/* big.c */
bool write_big_page(FILE *out, const struct glass *glass, const struct style *style,
		    struct span text);

#endif /* ROW_H */
