/* SPDX-License-Identifier: GPL-2.0 */
/* What the files of the layout share. */
#ifndef ROW_H
#define ROW_H

#include "layout.h"

struct span {
	const uint32_t *chars;
	size_t len;
};

/* Room for a line, and for the blanks or the bar that go with it. */
struct row {
	size_t len;
	uint32_t chars[MAX_LINE + 4 * MAX_COLS];
};

/* Where a row's text is on the glass. */
struct extent {
	bool fits;	/* else it scrolls, and the rest means nothing */
	int start;	/* the first cell that is lit */
	int end;	/* the one after the last */
	int lit;	/* how many cells are */
	int marks;	/* how many points and colons between the cells are */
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
bool has_tab(struct span span);
bool is_intact(struct extent padded, struct extent plain);

/* bar.c */
bool row_with_bar(struct row *row, const struct glass *glass, struct span span, double percent);

/* big.c */
bool write_big_page(FILE *out, const struct glass *glass, const struct style *style,
		    struct span text);

#endif /* ROW_H */
