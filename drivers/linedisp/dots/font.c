// SPDX-License-Identifier: GPL-2.0
/* The characters that a chip's ROM cannot be trusted to have, five dots wide. */

#include <linux/bits.h>
#include <linux/kernel.h>
#include <linux/nls.h>
#include <linux/string.h>
#include <linux/types.h>

#include "font.h"

#define ACCENT_ROWS		2

#define UPPER_HALF		0x2580
#define LOWER_ONE_EIGHTH	0x2581
#define FULL_BLOCK		0x2588
#define LEFT_ONE_EIGHTH		0x258f

/* Dot rows from the top, with a blank between them. Cells of seven rows lose the eighth. */
struct drawing {
	wchar_t ch;
	const char *dots;
};

static const struct drawing characters[] = {
	{ '\\',   "..... #.... .#... ..#.. ...#. ....# ....." },
	{ '~',    "..... ..... .#... #.#.# ...#. ..... ....." },
	{ 0x00b0, ".##.. #..#. #..#. .##.. ..... ..... ....." },	/* ° */
	{ 0x00b5, "..... #..#. #..#. #..#. ###.# #.... #...." },	/* µ */
	{ 0x03bc, "..... #..#. #..#. #..#. ###.# #.... #...." },	/* μ */
	{ 0x03a9, ".###. #...# #...# #...# .#.#. .#.#. ##.##" },	/* Ω */
	{ 0x2126, ".###. #...# #...# #...# .#.#. .#.#. ##.##" },	/* Ω */
	{ 0x00b1, "..#.. ..#.. ##### ..#.. ..#.. ..... #####" },	/* ± */
	{ 0x00d7, "..... ..... .#.#. ..#.. .#.#. ..... ....." },	/* × */
	{ 0x00f7, "..... ..#.. ..... ##### ..... ..#.. ....." },	/* ÷ */
	{ 0x00b7, "..... ..... ..... ..#.. ..... ..... ....." },	/* · */
	{ 0x2026, "..... ..... ..... ..... ..... ..... #.#.#" },	/* … */
	{ 0x00b2, ".##.. ...#. ..#.. .###. ..... ..... ....." },	/* ² */
	{ 0x00b3, ".###. ..##. ...#. .##.. ..... ..... ....." },	/* ³ */
	{ 0x20ac, "..### .#... ####. .#... ####. .#... ..###" },	/* € */
	{ 0x00a3, "..##. .#..# .#... ###.. .#... .#... #####" },	/* £ */
	{ 0x00a5, "#...# .#.#. ..#.. ##### ..#.. ##### ..#.." },	/* ¥ */
	{ 0x00a1, "..#.. ..... ..#.. ..#.. ..#.. ..#.. ..#.." },	/* ¡ */
	{ 0x00bf, "..#.. ..... ..#.. .#... #.... #...# .###." },	/* ¿ */
	{ 0x2190, "..... ..#.. .#... ##### .#... ..#.. ....." },	/* ← */
	{ 0x2191, "..#.. .###. #.#.# ..#.. ..#.. ..#.. ..#.." },	/* ↑ */
	{ 0x2192, "..... ..#.. ...#. ##### ...#. ..#.. ....." },	/* → */
	{ 0x2193, "..#.. ..#.. ..#.. ..#.. #.#.# .###. ..#.." },	/* ↓ */
	{ 0x25b6, ".#... .##.. .###. .#### .###. .##.. .#..." },	/* ▶ */
	{ 0x25c0, "...#. ..##. .###. ####. .###. ..##. ...#." },	/* ◀ */
	{ 0x2590, "...## ...## ...## ...## ...## ...## ...## ...##" },	/* ▐ */
	{ 0x2591, "#...# ..#.. #...# ..#.. #...# ..#.. #...# ..#.." },	/* ░ */
	{ 0x2592, "#.#.# .#.#. #.#.# .#.#. #.#.# .#.#. #.#.# .#.#." },	/* ▒ */
	{ 0x2593, ".###. ##.## .###. ##.## .###. ##.## .###. ##.##" },	/* ▓ */
	{ 0x00c6, ".#### #.#.. #.#.. ##### #.#.. #.#.. #.###" },	/* Æ */
	{ 0x00e6, "..... ..... ##.#. ..#.# .#### #.#.. .#.##" },	/* æ */
	{ 0x0152, ".#### #.#.. #.#.. #.### #.#.. #.#.. .####" },	/* Œ */
	{ 0x0153, "..... ..... .#.#. #.#.# #.### #.#.. .#.##" },	/* œ */
	{ 0x00d8, "....# .###. #..## #.#.# ##..# .###. #...." },	/* Ø */
	{ 0x00f8, "..... ..... .#### #..## #.#.# ##..# ####." },	/* ø */
	{ 0x00c7, ".###. #...# #.... #...# .###. ..#.. .##.." },	/* Ç */
	{ 0x00e7, "..... .###. #.... #.... .###. ..#.. .##.." },	/* ç */
	{ 0x00d0, "###.. .#.#. .#..# ###.# .#..# .#.#. ###.." },	/* Ð */
	{ 0x00f0, ".#.#. ..#.. .#.#. ....# .#### #...# .###." },	/* ð */
	{ 0x00de, "#.... ####. #...# #...# #...# ####. #...." },	/* Þ */
	{ 0x00fe, ".#... .#... .###. .#..# .###. .#... .#..." },	/* þ */
	{ 0x00df, ".##.. #..#. #..#. #.#.. #..#. #...# #.##." },	/* ß */
};

/* Five rows high, to leave room for an accent. Square corners mark a capital. */
static const struct drawing short_letters[] = {
	{ 'A', ".###. #...# ##### #...# #...#" },
	{ 'C', "##### #.... #.... #.... #####" },
	{ 'E', "##### #.... ####. #.... #####" },
	{ 'I', "##### ..#.. ..#.. ..#.. #####" },
	{ 'N', "#...# ##..# #.#.# #..## #...#" },
	{ 'O', "##### #...# #...# #...# #####" },
	{ 'S', "##### #.... ##### ....# #####" },
	{ 'U', "#...# #...# #...# #...# #####" },
	{ 'Y', "#...# .#.#. ..#.. ..#.. ..#.." },
	{ 'Z', "##### ...## .###. ##... #####" },
	{ 'a', ".###. ....# .#### #...# .####" },
	{ 'c', ".###. #.... #.... #...# .###." },
	{ 'e', ".###. #...# ##### #.... .###." },
	{ 'i', ".##.. ..#.. ..#.. ..#.. .###." },
	{ 'n', "#.##. ##..# #...# #...# #...#" },
	{ 'o', ".###. #...# #...# #...# .###." },
	{ 's', ".#### #.... .###. ....# ####." },
	{ 'u', "#...# #...# #...# #..## .##.#" },
	{ 'y', "#...# #...# .#### ....# .###." },
	{ 'z', "##### ...#. ..#.. .#... #####" },
};

static const struct drawing accents[] = {
	{ LINEDISP_GRAVE,      ".#... ..#.." },
	{ LINEDISP_ACUTE,      "...#. ..#.." },
	{ LINEDISP_CIRCUMFLEX, "..#.. .#.#." },
	{ LINEDISP_TILDE,      ".##.# #..#." },
	{ LINEDISP_DIAERESIS,  ".#.#. ....." },
	{ LINEDISP_RING,       "..#.. ....." },
	{ LINEDISP_CARON,      ".#.#. ..#.." },
};

static u64 linedisp_find_drawing(const struct drawing *drawings, size_t count, u32 ch)
{
	u64 glyph = 0;

	while (count && drawings->ch != ch) {
		drawings++;
		count--;
	}

	for (unsigned int i = 0; count && drawings->dots[i]; i++) {
		unsigned int row = i / (LINEDISP_GLYPH_WIDTH + 1);
		unsigned int col = i % (LINEDISP_GLYPH_WIDTH + 1);

		if (drawings->dots[i] == '#')
			glyph |= BIT_ULL(row * BITS_PER_BYTE + LINEDISP_GLYPH_WIDTH - 1 - col);
	}

	return glyph;
}

/* The steps of bar graphs, which grow from the bottom or from the left in eighths. */
static u64 linedisp_draw_block(u32 ch, unsigned int height)
{
	unsigned int rows = height, cols = LINEDISP_GLYPH_WIDTH;
	u64 glyph = 0, line;

	if (ch < FULL_BLOCK)
		rows = DIV_ROUND_CLOSEST((ch - LOWER_ONE_EIGHTH + 1) * height, 8);
	else
		cols = DIV_ROUND_CLOSEST((LEFT_ONE_EIGHTH + 1 - ch) * LINEDISP_GLYPH_WIDTH, 8);

	line = GENMASK_ULL(LINEDISP_GLYPH_WIDTH - 1, LINEDISP_GLYPH_WIDTH - cols);
	for (unsigned int row = height - rows; row < height; row++)
		glyph |= line << (row * BITS_PER_BYTE);

	return glyph;
}

static bool linedisp_is_in_rom(const struct linedisp_matrix *matrix, u32 ch)
{
	return ch >= ' ' && ch <= '~' && !strchr(matrix->rom_lacks, ch);
}

/* One byte a dot row, the top row lowest; or 0 if @ch needs no glyph or has none. */
u64 linedisp_font_glyph(const struct linedisp_matrix *matrix, u32 ch)
{
	u64 glyph, letter;
	u32 accent;

	if (linedisp_is_in_rom(matrix, ch))
		return 0;
	if (ch >= LOWER_ONE_EIGHTH && ch <= LEFT_ONE_EIGHTH)
		return linedisp_draw_block(ch, matrix->height);
	if (ch == UPPER_HALF)
		return linedisp_draw_block(FULL_BLOCK, matrix->height / 2);

	glyph = linedisp_find_drawing(characters, ARRAY_SIZE(characters), ch);
	if (glyph)
		return glyph & GENMASK_ULL(matrix->height * BITS_PER_BYTE - 1, 0);

	letter = linedisp_find_drawing(short_letters, ARRAY_SIZE(short_letters),
				       linedisp_decompose(ch, &accent));
	glyph = linedisp_find_drawing(accents, ARRAY_SIZE(accents), accent);
	if (letter && glyph)
		return glyph | letter << (ACCENT_ROWS * BITS_PER_BYTE);

	ch = linedisp_lookalike(ch);
	if (linedisp_is_in_rom(matrix, ch))
		return 0;

	return linedisp_find_drawing(characters, ARRAY_SIZE(characters), ch);
}

/* The code of @ch, or of what looks most like it. */
u8 linedisp_rom_code(const struct linedisp_matrix *matrix, u32 ch)
{
	if (linedisp_is_direct(ch))
		return ch;

	ch = linedisp_lookalike(ch);
	if (linedisp_is_in_rom(matrix, ch))
		return ch;

	switch (ch) {
	case LINEDISP_DEGREE:
		return 'o';
	case '\\':
		return '|';
	case '~':
		return '-';
	default:
		return '?';
	}
}
