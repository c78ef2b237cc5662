// SPDX-License-Identifier: GPL-2.0
/* The strokes of each character on segment digits, and other ways to draw it. */

#include <linux/kernel.h>
#include <linux/types.h>

#include "../text/charset.h"
#include "font.h"

static const struct linedisp_font default_font = {
	.seg7.table = { MAP_ASCII7SEG_ALPHANUM },
	.seg14.table = { MAP_ASCII14SEG_ALPHANUM },
};

/*
 * For digits that cannot light i or l alone, where the seven-segment design
 * would be mistaken for another character; and for those without a or d.
 */
static const u16 alternatives[ARRAY_SIZE(default_font.seg7.table)] = {
	['\''] = PART_J,
	['6'] = PART_C | PART_D | PART_E | PART_F | PART_G,
	['9'] = PART_A | PART_B | PART_C | PART_F | PART_G,
	[';'] = PART_A | PART_K,
	['?'] = PART_A | PART_B | PART_E | PART_G,
	['@'] = PART_A | PART_B | PART_D | PART_E | PART_F | PART_G2 | PART_J,
	['Y'] = PART_B | PART_C | PART_D | PART_F | PART_G,
	['a'] = PART_A | PART_B | PART_C | PART_D | PART_E | PART_G,
	['m'] = PART_B | PART_C | PART_E | PART_F | PART_H | PART_J,
	['y'] = PART_B | PART_C | PART_D | PART_G2 | PART_H,
};

void linedisp_font_init(struct linedisp_font *font)
{
	*font = default_font;
}
EXPORT_SYMBOL_FOR_TESTS(linedisp_font_init);

static u32 linedisp_font_entry(const struct linedisp_font *font, bool seg14, u8 index)
{
	u8 seg7;

	if (seg14)
		return be16_to_cpu(font->seg14.table[index]) & PARTS_STROKES;

	seg7 = font->seg7.table[index];

	return (seg7 & GENMASK(BIT_SEG7_F, BIT_SEG7_A)) | (seg7 & BIT(BIT_SEG7_G) ? PART_G : 0);
}

/* Stores the ways to draw @ch, best first, and returns how many there are. */
unsigned int linedisp_font_designs(const struct linedisp_font *font, bool seg14, u32 ch,
				   u32 designs[LINEDISP_MAX_DESIGNS])
{
	unsigned int count = 1;

	if (linedisp_is_direct(ch) && (u8)ch < ARRAY_SIZE(font->seg7.table)) {
		designs[0] = linedisp_font_entry(font, seg14, ch);
		return count;
	}

	ch = linedisp_lookalike(ch);
	if (ch == LINEDISP_DEGREE) {
		designs[0] = PART_A | PART_B | PART_F | PART_G;
		return count;
	}

	designs[0] = linedisp_font_entry(font, seg14, ch);
	if (designs[0] != linedisp_font_entry(&default_font, seg14, ch))
		return count;

	if (alternatives[ch])
		designs[count++] = alternatives[ch];
	if (seg14)
		designs[count++] = linedisp_font_entry(&default_font, false, ch);
	if ((ch >= 'a' && ch <= 'z') || (ch >= 'A' && ch <= 'Z'))
		designs[count++] = linedisp_font_entry(&default_font, seg14, ch ^ ('a' - 'A'));

	return count;
}
