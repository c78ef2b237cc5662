// SPDX-License-Identifier: GPL-2.0
/* Finds the strokes of a character on a segment digit, and other ways to draw it. */

#include <linux/types.h>

#include "../text/charset.h"
#include "shapes.h"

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
		font->seg7.table[i] = linedisp_default_entry(false, i) & ~G2;
		font->seg14.table[i] = cpu_to_be16(linedisp_default_entry(true, i));
	}
}

/*
 * Stores the ways to draw @ch in @designs, best first, and returns how many there are. A digit that
 * can light none of them exactly gets @entry, which is the font's. A character that the user has
 * changed in the font has no designs, so that it is always drawn as the user gave it.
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
