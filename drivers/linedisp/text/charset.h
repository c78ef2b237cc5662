/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LINEDISP_CHARSET_H
#define _LINEDISP_CHARSET_H

#include <linux/bits.h>
#include <linux/types.h>

#include "../../linedisp.h"

/*
 * A character is a code point. The bits above it keep an accent that Unicode
 * has no composed form for, so that it can be read back.
 */
#define LINEDISP_CODE_POINT	GENMASK(20, 0)
#define LINEDISP_LOOSE_ACCENT	GENMASK(27, 21)

/* The most bytes that one character takes in UTF-8. */
#define LINEDISP_UTF8_MAX	6

static inline bool linedisp_is_accent(u32 ch)
{
	return ch >= 0x0300 && ch <= 0x036f;
}

bool linedisp_is_invisible(u32 ch);
u32 linedisp_compose(u32 ch, u32 accent);
unsigned int linedisp_to_utf8(u32 ch, char *buf);

#endif /* _LINEDISP_CHARSET_H */
