/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LINEDISP_CHARSET_H
#define _LINEDISP_CHARSET_H

#include <linux/bits.h>
#include <linux/types.h>

#include "../../linedisp.h"

/* A character is a code point, with these above it. */
#define LINEDISP_CODE_POINT	GENMASK(20, 0)
/* An accent that Unicode has no composed form for, kept so that it can be read back. */
#define LINEDISP_LOOSE_ACCENT	GENMASK(27, 21)
/* A space that was written over a colon. */
#define LINEDISP_UNLIT_COLON	BIT(28)
/* A Greek mu outside a Greek word, and so the micro sign. */
#define LINEDISP_MICRO		BIT(29)
#define LINEDISP_BLINKS		BIT(30)
/* A blank cell that is no part of a text, such as one that alignment put before it. */
#define LINEDISP_PADDING	BIT(31)
/* One that no screen has painted, so that a raw frame shows there. */
#define LINEDISP_UNPAINTED	(' ' | LINEDISP_PADDING | LINEDISP_BLINKS)

#define LINEDISP_DEGREE		0x00b0

enum linedisp_accent {
	LINEDISP_GRAVE = 0x0300,
	LINEDISP_ACUTE = 0x0301,
	LINEDISP_CIRCUMFLEX = 0x0302,
	LINEDISP_TILDE = 0x0303,
	LINEDISP_DIAERESIS = 0x0308,
	LINEDISP_RING = 0x030a,
	LINEDISP_CARON = 0x030c,
	LINEDISP_CEDILLA = 0x0327,
};

/* True if the low byte of @ch selects a font entry or a ROM code. */
static inline bool linedisp_is_direct(u32 ch)
{
	return ch >= 0xf000 && ch <= 0xf0ff;
}

/* The most bytes that one character takes in UTF-8. */
#define LINEDISP_UTF8_MAX	6

static inline bool linedisp_is_accent(u32 ch)
{
	return ch >= 0x0300 && ch <= 0x036f;
}

/* The code point to draw for a character. */
static inline u32 linedisp_drawn_as(u32 ch)
{
	return ch & LINEDISP_MICRO ? 0x00b5 : ch & LINEDISP_CODE_POINT;
}

bool linedisp_is_letter(u32 ch);
bool linedisp_is_invisible(u32 ch);
u32 linedisp_compose(u32 ch, u32 accent);
u32 linedisp_decompose(u32 ch, u32 *accent);
u32 linedisp_lookalike(u32 ch);
unsigned int linedisp_to_utf8(u32 ch, char *buf);

#endif /* _LINEDISP_CHARSET_H */
