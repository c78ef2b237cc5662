/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LINEDISP_ESCAPE_H
#define _LINEDISP_ESCAPE_H

#include <linux/types.h>

#include "page.h"

enum linedisp_escape_state {
	LINEDISP_IN_TEXT,
	LINEDISP_AFTER_ESC,
	LINEDISP_IN_SHORT_SEQUENCE,
	LINEDISP_IN_STRING,
	LINEDISP_IN_CSI,
	LINEDISP_IN_LCD_COMMAND,
	LINEDISP_IN_LCD_MOVE,
	LINEDISP_IN_LCD_GLYPH,
};

/**
 * struct linedisp_escape - a sequence so far, in fixed room however long it gets
 * @state: which kind of sequence this is
 * @params: its numbers
 * @given: one bit for each of @params that has a digit
 * @index: the one of @params being read, or the digits of a glyph so far
 * @ignored: it is malformed or not ours, and is only read to its end
 * @dots: the glyph being defined
 */
struct linedisp_escape {
	enum linedisp_escape_state state;
	u16 params[2];
	u8 given;
	u8 index;
	bool ignored;
	u8 dots[LINEDISP_GLYPH_HEIGHT];
};

enum linedisp_esc_result {
	LINEDISP_ESCAPE_NONE,		/* the character is no part of a sequence */
	LINEDISP_ESCAPE_TAKEN,
	LINEDISP_ESCAPE_MOVED,		/* it ended a sequence that placed the cursor */
	LINEDISP_ESCAPE_COMMANDED,	/* it ended any other ESC[L command */
};

enum linedisp_esc_result linedisp_escape_parse(struct linedisp_escape *esc,
					       struct linedisp_page *page, u32 ch);

#endif /* _LINEDISP_ESCAPE_H */
