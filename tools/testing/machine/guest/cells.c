// SPDX-License-Identifier: GPL-2.0
/*
 * The dots of a character display's cells, for pictures. The models know which character a ROM's
 * code is, but not its shape. A console font stands in for ASCII, and the driver's for the rest.
 */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "guest.h"

#define FULL_BLOCK	0x2588

static const unsigned char ascii_font[256 * 8] = {
#include "rom-font.inc"
};

static const struct {
	const wchar_t *chars;
	const char *dots;
} drawings[] = {
#include "drawings.inc"
};

/* Reads @count hexadecimal numbers from the model's line @name@row; zeroes if it has none. */
void model_row(const char *socket, const char *name, int row, unsigned long long *values, int count)
{
	char field[16], *end;
	const char *text;

	snprintf(field, sizeof(field), row < 0 ? "%s" : "%s%d", name, row);
	text = model_field(socket, field);
	if (!text)
		text = "";
	for (int i = 0; i < count; i++, text = end)
		values[i] = strtoull(text, &end, 16);
}

/* Blocks grow in eighths: from the bottom up to the full one, and after it from the left. */
static bool draw_block(struct cell *cell, int height)
{
	int eighths = 8 - abs((int)cell->ch - FULL_BLOCK);
	int rows = cell->ch < FULL_BLOCK ? (eighths * height + 4) / 8 : height;
	int cols = cell->ch > FULL_BLOCK ? (eighths * 5 + 4) / 8 : 5;

	for (int y = height - rows; eighths > 0 && y < height; y++)
		cell->dots[y] = 0x1f & ~(0x1f >> cols);

	return eighths > 0;
}

static bool draw_from_font(struct cell *cell)
{
	/* The font has these as their twins. */
	wchar_t ch = cell->ch == 0x401 ? 0xcb : cell->ch == 0x451 ? 0xeb : cell->ch;

	for (int y = 0; ch <= '~' && y < 8; y++)
		cell->dots[y] = ascii_font[ch * 8 + y] >> 3;

	for (size_t i = 0; ch > '~' && i < ARRAY_SIZE(drawings); i++) {
		if (drawings[i].chars[0] != ch)
			continue;
		for (int dot = 0; drawings[i].dots[dot]; dot++)
			cell->dots[dot / 5] |= (drawings[i].dots[dot] == 'X') << (4 - dot % 5);
		return true;
	}

	return ch <= '~';
}

static bool is_small_letter(unsigned int ch)
{
	return (ch >= 'a' && ch <= 'z') || (ch >= 0xdf && ch <= 0xff && ch != 0xf7) ||
	       (ch >= 0x3b1 && ch <= 0x3c9);
}

void model_cells(const char *socket, int row, int height, struct cell *cells)
{
	unsigned long long codes[MAX_COLS], dots[MAX_COLS], chars[MAX_COLS];
	bool raises_small = !strcmp(model_field(socket, "chip"), "8-md-06inkm");
	int cols = model_number(socket, "cols");

	model_row(socket, "row", row, codes, cols);
	model_row(socket, "dots", row, dots, cols);
	model_row(socket, "chars", row, chars, cols);
	for (struct cell *cell = cells; cell < cells + cols; cell++) {
		int col = cell - cells;
		bool moves_up;

		*cell = (struct cell){ .code = codes[col], .ch = chars[col] };
		for (int y = 0; y < 8; y++)
			cell->dots[y] = dots[col] >> 8 * (7 - y) & 0x1f;
		cell->has_dots = !cell->code || draw_block(cell, height) || draw_from_font(cell);

		/* In seven rows, what hangs below the line moves up if it can. */
		moves_up = cell->code && height < 8 && cell->dots[7] && !cell->dots[0];
		if (moves_up || (raises_small && is_small_letter(cell->ch))) {
			cell->dots[1] |= cell->dots[0];
			memmove(cell->dots, cell->dots + 1, 7);
			cell->dots[7] = 0;
		}
	}
}
