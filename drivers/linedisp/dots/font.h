/* SPDX-License-Identifier: GPL-2.0 */
/* The drawings of characters that a dot-matrix chip's ROM lacks. */
#ifndef _LINEDISP_DOTS_FONT_H
#define _LINEDISP_DOTS_FONT_H

#include <linux/types.h>

#include "../text/charset.h"

/**
 * enum linedisp_need - what is lost if a drawing gets no slot, from the least to the most
 * @LINEDISP_NEED_ACCENT: only its accent
 * @LINEDISP_NEED_LIKE: its exact shape, though a look-alike reads well
 * @LINEDISP_NEED_OWN: its meaning
 * @LINEDISP_NEED_BAR: the length of a bar, or the degree sign of a reading
 */
enum linedisp_need {
	LINEDISP_NEED_ACCENT,
	LINEDISP_NEED_LIKE,
	LINEDISP_NEED_OWN,
	LINEDISP_NEED_BAR,
};

/**
 * struct linedisp_drawing - the dots of one character
 * @chars: the character, and then those that stand in for it, best first. The last is ASCII.
 * @need: an &enum linedisp_need
 * @dots: one byte for each dot row, from the top; bit 4 is the leftmost dot
 */
struct linedisp_drawing {
	wchar_t chars[LINEDISP_WSTRING_LEN(4)];
	u8 need;
	u8 dots[LINEDISP_GLYPH_HEIGHT];
};

const struct linedisp_drawing *linedisp_font_find(const struct linedisp_matrix *matrix, u32 ch,
						  u8 *code);
u64 linedisp_font_glyph(const struct linedisp_matrix *matrix,
			const struct linedisp_drawing *drawing);

#endif /* _LINEDISP_DOTS_FONT_H */
