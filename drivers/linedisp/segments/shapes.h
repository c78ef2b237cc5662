/* SPDX-License-Identifier: GPL-2.0 */
/* The fonts of segment glass, as data for font.c. */
#ifndef _LINEDISP_SHAPES_H
#define _LINEDISP_SHAPES_H

#include <linux/kernel.h>
#include <linux/nls.h>
#include <linux/types.h>

#include "glass.h"

enum {
	A = BIT(BIT_SEG14_A), B = BIT(BIT_SEG14_B), C = BIT(BIT_SEG14_C), D = BIT(BIT_SEG14_D),
	E = BIT(BIT_SEG14_E), F = BIT(BIT_SEG14_F), G = PART_G, G2 = BIT(BIT_SEG14_G2),
	H = BIT(BIT_SEG14_H), I = BIT(BIT_SEG14_I), J = BIT(BIT_SEG14_J), K = BIT(BIT_SEG14_K),
	M = BIT(BIT_SEG14_M),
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

#endif /* _LINEDISP_SHAPES_H */
