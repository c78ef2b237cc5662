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
unsigned int linedisp_to_utf8(u32 ch, char *buf);

#endif /* _LINEDISP_CHARSET_H */
