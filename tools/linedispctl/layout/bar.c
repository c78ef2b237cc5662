// SPDX-License-Identifier: GPL-2.0
/* Bars, from Unicode's blocks, which the driver can draw on any glass. */

#include "row.h"

#define FULL_BLOCK	0x2588
/* A bar of fewer cells is hard to read, so the layout looks for more room. */
#define MIN_BAR_CELLS	3

/* The steps of a partly filled cell. Each adds a column of dots, or an upright of a digit. */
static const uint32_t dot_steps[] = { ' ', 0x258f, 0x258d, 0x258b, 0x258a };
static const uint32_t segment_steps[] = { ' ', 0x258f };

struct bar {
	const struct glass *glass;
	struct span label;
	struct span value;
	int gap;	/* the number of blanks between the bar and the label or the value */
};

static void draw(struct row *row, const struct bar *bar, int cells, double percent)
{
	const uint32_t *partial = bar->glass->has_segments ? segment_steps : dot_steps;
	int steps = (bar->glass->has_segments ? sizeof(segment_steps) : sizeof(dot_steps)) /
		    sizeof(*partial);
	int lit = percent * cells * steps / 100 + 0.5;

	row_spread(row, bar->label, 0);
	row_repeat(row, ' ', bar->label.len ? bar->gap : 0);
	for (int i = 0; i < cells; i++, lit -= steps)
		row_repeat(row, lit >= steps ? FULL_BLOCK : partial[lit > 0 ? lit : 0], 1);
	row_repeat(row, ' ', bar->value.len ? bar->gap : 0);
	row_add(row, bar->value);
}

/* Returns the most cells that the bar can have beside its text. It overwrites @row. */
static int find_room(struct row *row, const struct bar *bar)
{
	struct extent plain;
	int room = 0;

	draw(row, bar, 0, 100);
	plain = count_cells(bar->glass, span_of(row));
	for (int cells = 1; plain.fits && cells <= bar->glass->cols; cells++) {
		draw(row, bar, cells, 100);
		plain.lit++;
		if (is_intact(count_cells(bar->glass, span_of(row)), plain))
			room = cells;
	}

	return room;
}

/* Puts the bar at the last tab, or else after the text. Returns false if it has no room there. */
bool row_with_bar(struct row *row, const struct glass *glass, struct span span, double percent)
{
	struct bar bar = { .glass = glass, .label = span, .gap = 1 };
	int room;

	for (size_t i = 0; i < span.len; i++) {
		if (span.chars[i] == '\t') {
			bar.label = part_of(span, 0, i);
			bar.value = part_of(span, i + 1, span.len);
		}
	}

	room = find_room(row, &bar);
	if (room < MIN_BAR_CELLS && span.len) {
		/* The bar moves to the next row if there is one. Otherwise it loses its gaps. */
		bar.gap = 0;
		room = glass->rows > 1 ? 0 : find_room(row, &bar);
	}
	draw(row, &bar, room, percent);

	return room;
}
