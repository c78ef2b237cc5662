/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LINEDISP_CHARSET_H
#define _LINEDISP_CHARSET_H

#include <linux/bits.h>
#include <linux/types.h>

/*
 * A character is a code point. The bits above it keep an accent that Unicode
 * has no composed form for, so that it can be read back.
 */
#define LINEDISP_CODE_POINT	GENMASK(20, 0)
#define LINEDISP_LOOSE_ACCENT	GENMASK(27, 21)

/* The most bytes that one character takes in UTF-8. */
#define LINEDISP_UTF8_MAX	6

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

static inline bool linedisp_is_accent(u32 ch)
{
	return ch >= 0x0300 && ch <= 0x036f;
}

bool linedisp_is_invisible(u32 ch);
u32 linedisp_compose(u32 ch, u32 accent);
u32 linedisp_decompose(u32 ch, u32 *accent);
u32 linedisp_lookalike(u32 ch);
unsigned int linedisp_to_utf8(u32 ch, char *buf);

#endif /* _LINEDISP_CHARSET_H */
