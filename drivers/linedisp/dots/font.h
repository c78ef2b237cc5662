/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LINEDISP_DOTS_FONT_H
#define _LINEDISP_DOTS_FONT_H

#include <linux/types.h>

#include "../text/charset.h"

/* What is lost if a drawing gets no slot, from the least to the most. */
enum linedisp_need {
	LINEDISP_NEED_ACCENT,
	LINEDISP_NEED_LIKE,	/* its exact shape, though a stand-in reads well */
	LINEDISP_NEED_OWN,	/* its meaning */
	LINEDISP_NEED_BAR,	/* the length of a bar, or the degree of a reading */
};

struct linedisp_drawing {
	wchar_t chars[LINEDISP_WSTRING_LEN(4)];	/* its own, then ever less alike, to ASCII */
	u8 need;
	u8 dots[LINEDISP_GLYPH_HEIGHT];
};

const struct linedisp_drawing *linedisp_font_find(const struct linedisp_matrix *matrix, u32 ch,
						  u8 *code);
u64 linedisp_font_glyph(const struct linedisp_matrix *matrix,
			const struct linedisp_drawing *drawing);

#endif /* _LINEDISP_DOTS_FONT_H */
