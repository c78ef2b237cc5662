// SPDX-License-Identifier: GPL-2.0
/* Big digits. Lines with no digit, and characters that the font lacks, keep their usual size. */

#include <string.h>

#include "big-font.h"
#include "row.h"

#define LOW_ROWS	2
#define TALL_ROWS	4

struct big_page {
	const struct glass *glass;
	const struct style *style;
	int height;		/* the number of rows that a line with digits takes */
	unsigned int cells_used;	/* a bit for each entry of big_cells that is drawn */
};

static const struct big_char *find_big(uint32_t ch)
{
	for (size_t i = 0; i < sizeof(big_font) / sizeof(*big_font); i++)
		if (big_font[i].ch == (ch & ~BLINKS))
			return &big_font[i];

	return NULL;
}

static bool has_digit(struct span line)
{
	for (size_t i = 0; i < line.len; i++)
		if ((line.chars[i] & ~BLINKS) - '0' < 10)
			return true;

	return false;
}

static void add_cells(struct big_page *page, struct row *row, const char *letters, uint32_t blinks)
{
	for (; *letters; letters++) {
		unsigned int i = 0;

		while (big_cells[i].letter != *letters)
			i++;
		page->cells_used |= 1U << i;
		row_repeat(row, big_cells[i].ch | blinks, 1);
	}
}

/* Returns the characters from @pos up to the next blank or big character. */
static struct span small_word_at(struct span line, size_t pos)
{
	size_t end = pos;

	while (end < line.len && !is_blank(line.chars[end]) && !find_big(line.chars[end]))
		end++;

	return part_of(line, pos, end);
}

/*
 * Draws row @y of a line of input, and returns its width. Wide characters have a gap between
 * them. A blank is as wide as a colon, so that a clock can blink with it.
 */
static int draw_slice(struct big_page *page, struct row *row, struct span line, int y)
{
	bool is_tall = page->height == TALL_ROWS, follows_wide = false;
	int width = 0;

	row->len = 0;
	for (size_t i = 0; i < line.len && width <= page->glass->cols;) {
		const struct big_char *big = find_big(line.chars[i]);
		const char *cells = !big ? "" : is_tall ? big->tall[y] : big->low[y];
		struct span word = small_word_at(line, i);
		bool is_wide = strlen(cells) > 1;

		if (big) {
			row_repeat(row, ' ', follows_wide && is_wide);
			add_cells(page, row, cells, line.chars[i++] & BLINKS);
			width += (follows_wide && is_wide) + strlen(cells);
		} else if (word.len) {
			struct extent extent = count_cells(page->glass, word);

			if (y == page->height - 1)
				row_add(row, word);
			else
				row_repeat(row, ' ', extent.end);
			width += extent.fits ? extent.end : page->glass->cols + 1;
			i += word.len;
		} else {
			row_repeat(row, line.chars[i++], 1);
			width++;
		}
		follows_wide = is_wide;
	}

	return width;
}

/* Writes the rows of one line of input, and returns whether it fits. @out may be NULL. */
static bool write_line(FILE *out, struct big_page *page, struct span line)
{
	enum align align = page->style->align == ALIGN_DEFAULT ? ALIGN_CENTER : page->style->align;
	struct row slice, row;

	if (!has_digit(line)) {
		row_align(&row, page->glass, line, align);
		if (out)
			write_row(out, &row);
		return count_cells(page->glass, span_of(&row)).fits;
	}

	if (has_tab(line))
		align = ALIGN_RIGHT;
	for (int y = 0; y < page->height; y++) {
		int spare = page->glass->cols - draw_slice(page, &slice, line, y);

		if (spare < 0)
			return false;
		/* A tab at the start takes no cell of its own. */
		spare += line.chars[0] == '\t';
		row_spread(&row, span_of(&slice),
			   align == ALIGN_LEFT ? 0 : align == ALIGN_CENTER ? spare / 2 : spare);
		if (out)
			write_row(out, &row);
	}

	return true;
}

/* Returns the number of rows, or 0 if the text does not fit. A bar has a row of its own. */
static int try_height(struct big_page *page, struct span text, int height)
{
	int rows = page->style->bar != NO_BAR;

	page->height = height;
	page->cells_used = 0;
	for (size_t pos = 0; pos < text.len; pos += line_at(text, pos).len + 1) {
		rows += has_digit(line_at(text, pos)) ? height : 1;
		if (rows > page->glass->rows || !write_line(NULL, page, line_at(text, pos)))
			return 0;
	}

	return rows;
}

/* Writes nothing, and returns false, unless all of the text fits on one page. */
bool write_big_page(FILE *out, const struct glass *glass, const struct style *style,
		    struct span text)
{
	struct big_page page = { .glass = glass, .style = style };
	struct row row = { };
	int rows = 0;

	if (has_digit(text))
		rows = try_height(&page, text, TALL_ROWS) ?: try_height(&page, text, LOW_ROWS);
	if (!rows)
		return false;

	for (unsigned int i = 0; big_cells[i].dots; i++)
		if (page.cells_used & 1U << i)
			fprintf(out, "\033[LG%u%s;", big_cells[i].ch, big_cells[i].dots);
	for (size_t pos = 0; pos < text.len; pos += line_at(text, pos).len + 1)
		write_line(out, &page, line_at(text, pos));
	for (; rows < glass->rows; rows++)
		write_row(out, &row);
	if (style->bar != NO_BAR) {
		row_with_bar(&row, glass, part_of(text, 0, 0), style->bar);
		write_row(out, &row);
	}

	return true;
}
