/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LINEDISP_CHARSET_H
#define _LINEDISP_CHARSET_H

#include <linux/types.h>

#include "../../linedisp.h"

/* A character of a text. It is kept to one word, since each write copies the rows. */
struct linedisp_char {
	u32 code : 21;
	u32 accent : 7;		/* one that has no composed form, from 1 for U+0300; or 0 */
	u32 blinks : 1;
	u32 is_unlit_colon : 1;	/* a space that was written over a colon */
};

#define LINEDISP_BLANK		((struct linedisp_char){ .code = ' ' })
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

bool linedisp_is_letter(u32 ch);
bool linedisp_is_invisible(u32 ch);
void linedisp_compose(struct linedisp_char *ch, u32 accent);
u32 linedisp_decompose(u32 ch, u32 *accent);
u32 linedisp_lookalike(u32 ch);
unsigned int linedisp_to_utf8(struct linedisp_char ch, char *buf);

#endif /* _LINEDISP_CHARSET_H */
