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
	LINEDISP_IN_LCD_WORDS,
};

enum linedisp_esc_result {
	LINEDISP_ESCAPE_NONE,		/* the character is no part of a sequence */
	LINEDISP_ESCAPE_TAKEN,
	LINEDISP_ESCAPE_MOVED,		/* it ended a sequence that placed the cursor */
	LINEDISP_ESCAPE_COMMANDED,	/* it ended any other ESC[L command */
	LINEDISP_ESCAPE_BLINK,
	LINEDISP_ESCAPE_STEADY,
	LINEDISP_ESCAPE_COVER,
	LINEDISP_ESCAPE_UNCOVER,
};

/**
 * struct linedisp_escape - a sequence so far, in fixed room however long it gets
 * @state: which kind of sequence this is
 * @params: its numbers
 * @given: one bit for each of @params that has a digit
 * @index: the one of @params or @words being read, or the digits of a glyph so far
 * @ignored: it is malformed or not ours, and is only read to its end
 * @is_private: its parameters began with a question mark
 * @value: the parameter being read, however many came before
 * @has_subparams: @value has parts, with colons between them
 * @colour_params: how many more parameters belong to a colour
 * @effect: what the parameters so far ask for, if the sequence turns out to be of that kind
 * @dots: the glyph being defined
 * @words: the exact lines being given
 */
struct linedisp_escape {
	enum linedisp_escape_state state;
	u16 params[2];
	u8 given;
	u8 index;
	bool ignored;
	bool is_private;
	u16 value;
	bool has_subparams;
	u8 colour_params;
	enum linedisp_esc_result effect;
	u8 dots[LINEDISP_GLYPH_HEIGHT];
	u32 words[LINEDISP_MAX_GRIDS];
};

enum linedisp_esc_result linedisp_escape_parse(struct linedisp_escape *esc,
					       struct linedisp_page *page,
					       struct linedisp_page *base, u32 ch);

#endif /* _LINEDISP_ESCAPE_H */
