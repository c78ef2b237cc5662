// SPDX-License-Identifier: GPL-2.0
/* Finds a character in a chip's ROM or in the font, and fits a drawing to the chip's cells. */

#include <linux/bits.h>
#include <linux/kernel.h>
#include <linux/string.h>
#include <linux/types.h>

#include "drawings.h"

#define UPPER_HALF		0x2580
#define LOWER_ONE_EIGHTH	0x2581
#define FULL_BLOCK		0x2588
#define LEFT_ONE_EIGHTH		0x258f

static bool linedisp_is_in_rom(const struct linedisp_matrix *matrix, u32 ch, u8 *code)
{
	*code = ch;
	if (ch <= '~')
		return !strchr(matrix->rom_lacks, ch);

	for (const struct linedisp_rom_run *run = matrix->rom; run && run->chars; run++) {
		for (unsigned int i = 0; run->chars[i]; i++) {
			if (run->chars[i] == ch) {
				*code = run->first + i;
				return true;
			}
		}
	}

	return false;
}

/* Returns the drawing that @ch needs, or else NULL and the ROM's @code for it. */
const struct linedisp_drawing *linedisp_font_find(const struct linedisp_matrix *matrix, u32 ch,
						  u8 *code)
{
	const struct linedisp_drawing *drawing;
	const wchar_t *twin;

	/* A look-alike is ASCII or the degree sign, and the font has those that a ROM can lack. */
	while (!linedisp_is_in_rom(matrix, ch, code)) {
		drawing = linedisp_find(ch, small_letters) ?: linedisp_find(ch, capitals_and_signs);
		if (drawing)
			return drawing;
		twin = linedisp_find(ch, twins);
		ch = twin ? twin[1] : linedisp_lookalike(ch);
	}

	return NULL;
}

/* The steps of bar graphs, which grow from the bottom or from the left in eighths. */
static u64 linedisp_draw_block(u32 ch, unsigned int height)
{
	unsigned int rows = height, cols = LINEDISP_GLYPH_WIDTH;
	u64 glyph = 0, dot_row;

	if (ch < FULL_BLOCK)
		rows = DIV_ROUND_CLOSEST((ch - LOWER_ONE_EIGHTH + 1) * height, 8);
	else
		cols = DIV_ROUND_CLOSEST((LEFT_ONE_EIGHTH + 1 - ch) * LINEDISP_GLYPH_WIDTH, 8);

	dot_row = GENMASK_ULL(LINEDISP_GLYPH_WIDTH - 1, LINEDISP_GLYPH_WIDTH - cols);
	for (unsigned int row = height - rows; row < height; row++)
		glyph |= dot_row << (row * BITS_PER_BYTE);

	return glyph;
}

/* One byte a dot row, the top row lowest, at the height of the ROM's characters. */
u64 linedisp_font_glyph(const struct linedisp_matrix *matrix,
			const struct linedisp_drawing *drawing)
{
	const u8 *dots = drawing->dots;
	u8 top = dots[0] | dots[1];
	u32 ch = *drawing->chars;
	u64 glyph = 0;

	if (ch >= LOWER_ONE_EIGHTH && ch <= LEFT_ONE_EIGHTH)
		return linedisp_draw_block(ch, matrix->height);
	if (ch == UPPER_HALF)
		return linedisp_draw_block(FULL_BLOCK, matrix->height / 2);

	for (unsigned int row = LINEDISP_GLYPH_HEIGHT; row--;)
		glyph = glyph << BITS_PER_BYTE | dots[row];

	if (matrix->raises_small_letters && linedisp_find(ch, small_letters)) {
		for (unsigned int i = 0; i < ARRAY_SIZE(low_accents); i++)
			if (!memcmp(dots, low_accents[i], 2))
				top = low_accents[i][2];
		return glyph >> 2 * BITS_PER_BYTE << BITS_PER_BYTE | top;
	}

	/* In seven rows, a letter with a descender moves up if it can. */
	if (matrix->height < LINEDISP_GLYPH_HEIGHT && dots[matrix->height] && !dots[0])
		glyph >>= BITS_PER_BYTE;
	if (matrix->lowers_all && !dots[LINEDISP_GLYPH_HEIGHT - 1])
		glyph <<= BITS_PER_BYTE;

	return glyph & GENMASK_ULL(matrix->height * BITS_PER_BYTE - 1, 0);
}
