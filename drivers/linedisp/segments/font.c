// SPDX-License-Identifier: GPL-2.0
/* The strokes of each character on segment digits, and other ways to draw it. */

#include <linux/kernel.h>
#include <linux/types.h>

#include "../text/charset.h"
#include "glass.h"

enum {
	A = PART_A, B = PART_B, C = PART_C, D = PART_D, E = PART_E, F = PART_F, G = PART_G,
	G2 = PART_G2, H = PART_H, I = PART_I, J = PART_J, K = PART_K, M = PART_M,
};

#define FONT_SIZE	ARRAY_SIZE(kernel_font.seg7.table)

static const struct linedisp_font kernel_font = {
	.seg7.table = { MAP_ASCII7SEG_ALPHANUM },
	.seg14.table = { MAP_ASCII14SEG_ALPHANUM },
};

/* Our own shapes, where the kernel's would be read as another character, or not at all. */
static const u16 own_seg7[FONT_SIZE] = {
	['B'] = C | D | E | F | G,	['D'] = B | C | D | E | G,	['R'] = E | G,
	['G'] = A | C | D | E | F,	['g'] = A | C | D | E | F,
	['K'] = A | C | E | F | G,	['k'] = A | C | E | F | G,
	['M'] = A | C | E | G,		['m'] = A | C | E | G,
	['Q'] = A | B | D | F | G,	['Y'] = B | C | D | F | G,
	['V'] = B | F | G,		['v'] = B | F | G,
	['W'] = B | D | F | G,		['w'] = B | D | F | G,
	['X'] = A | D | G,		['x'] = A | D | G,
	['('] = A | D | E,		['['] = A | D | E,		['{'] = A | D | E,
	['.'] = D,			[','] = D,			[';'] = C | D | G,
	['!'] = B | D,			['?'] = A | B | E | G,		['='] = A | G,
	['$'] = A | C | D | F,		['&'] = A | B | C | D | E | G,	['*'] = A | B | F | G,
};

static const u16 own_seg14[FONT_SIZE] = {
	['.'] = D, [','] = D, ['!'] = D | I, ['|'] = B | C, ['['] = J | M, [']'] = H | K,
	['g'] = A | C | D | E | F | G2,	['j'] = C | D,			['p'] = A | B | E | F | G,
	['q'] = A | B | C | F | G,	['s'] = A | C | D | F | G,	['x'] = H | J | K | M,
	['z'] = A | D | J | K,
};

/*
 * For digits that cannot light i or l alone, where the seven-segment design
 * would be mistaken for another character; and for those without a or d.
 */
static const u16 alternatives[FONT_SIZE] = {
	['\''] = J,
	['6'] = C | D | E | F | G,
	['9'] = A | B | C | F | G,
	[';'] = A | K,
	['?'] = A | B | E | G,
	['@'] = A | B | D | E | F | G2 | J,
	['Y'] = B | C | D | F | G,
	['a'] = A | B | C | D | E | G,
	['m'] = B | C | E | F | H | J,
	['y'] = B | C | D | G2 | H,
};

/* Pause, and the two steps of a bar, in the order of Unicode. */
static const wchar_t signs[][2] = {
	{ 0x23f8, B | C | E | F }, { 0x2588, B | C | E | F }, { 0x258f, E | F },
};

static u32 linedisp_font_entry(const struct linedisp_font *font, bool seg14, u8 index)
{
	u8 seg7;

	if (seg14)
		return be16_to_cpu(font->seg14.table[index]) & PARTS_STROKES;

	seg7 = font->seg7.table[index];

	return (seg7 & GENMASK(BIT_SEG7_F, BIT_SEG7_A)) | (seg7 & BIT(BIT_SEG7_G) ? PART_G : 0);
}

static u32 linedisp_default_entry(bool seg14, u8 index)
{
	u32 own = seg14 ? own_seg14[index] : own_seg7[index];

	return own ? own : linedisp_font_entry(&kernel_font, seg14, index);
}

void linedisp_font_init(struct linedisp_font *font)
{
	for (unsigned int i = 0; i < FONT_SIZE; i++) {
		font->seg7.table[i] = linedisp_default_entry(false, i) & ~PART_G2;
		font->seg14.table[i] = cpu_to_be16(linedisp_default_entry(true, i));
	}
}

/*
 * Stores the ways to draw @ch, best first, and returns how many there are. If a
 * digit can show none of them exactly, it gets @entry. A changed glyph has only that.
 */
unsigned int linedisp_font_designs(const struct linedisp_font *font, bool seg14, u32 ch,
				   u32 designs[LINEDISP_MAX_DESIGNS], u32 *entry)
{
	unsigned int count = 0;
	const wchar_t *sign;

	if (linedisp_is_direct(ch) && (u8)ch < FONT_SIZE) {
		*entry = linedisp_font_entry(font, seg14, ch);
		return 0;
	}

	sign = linedisp_find(ch, signs);
	ch = linedisp_lookalike(ch);
	if (sign || ch == LINEDISP_DEGREE) {
		*entry = sign ? sign[1] : A | B | F | G;
		return 0;
	}

	/* A stored map may have been made from the kernel's font. */
	*entry = linedisp_font_entry(font, seg14, ch);
	if (*entry != linedisp_default_entry(seg14, ch) &&
	    *entry != linedisp_font_entry(&kernel_font, seg14, ch))
		return 0;

	if (ch == '.' || ch == ',') {
		designs[count++] = ch == '.' ? PART_DP : PART_COMMA;
		designs[count++] = ch == '.' ? PART_COMMA : PART_DP;
	}
	designs[count++] = *entry;
	if (alternatives[ch])
		designs[count++] = alternatives[ch];
	if (seg14)
		designs[count++] = linedisp_default_entry(false, ch);
	if (linedisp_is_letter(ch))
		designs[count++] = linedisp_default_entry(seg14, ch ^ ('a' - 'A'));

	return count;
}
