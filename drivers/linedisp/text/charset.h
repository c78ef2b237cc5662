/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LINEDISP_CHARSET_H
#define _LINEDISP_CHARSET_H

#include <linux/nls.h>
#include <linux/types.h>

#include "../../linedisp.h"

/**
 * struct linedisp_char - one character of a text
 * @code: its code point
 * @accent: a combining accent that has no composed form with it, from 1 for U+0300; or 0
 * @blinks: it was written while the pen blinked
 * @is_unlit_colon: it is a blank that was written over a colon
 * @part: which of its cells this is, if the character is spelled with several
 *
 * It is kept to one word, since each write copies the rows.
 */
struct linedisp_char {
	u32 code : 21;
	u32 accent : 7;
	u32 blinks : 1;
	u32 is_unlit_colon : 1;
	u32 part : 2;
};

#define LINEDISP_BLANK		((struct linedisp_char){ .code = ' ' })
#define LINEDISP_DEGREE		0x00b0

/* True if the low byte of @ch selects a font entry or a ROM code. */
static inline bool linedisp_is_direct(u32 ch)
{
	return ch >= 0xf000 && ch <= 0xf0ff;
}

/* The most bytes that one character takes in UTF-8: four, and two for its accent. */
#define LINEDISP_UTF8_MAX	6

static inline bool linedisp_is_accent(u32 ch)
{
	return ch >= 0x0300 && ch <= 0x036f;
}

/* Whether @ch is the next cell of the spelled character that @before belongs to. */
static inline bool linedisp_is_next_part(const struct linedisp_char *before,
					 const struct linedisp_char *ch)
{
	return ch->code == before->code && ch->part == before->part + 1;
}

/* The array length for a wide string of so many characters. sparse counts bytes of UTF-8. */
#ifdef __CHECKER__
#define LINEDISP_WSTRING_LEN(chars)	(4 * (chars))
#else
#define LINEDISP_WSTRING_LEN(chars)	((chars) + 1)
#endif

/* The entry that begins with @ch in a sorted @table, or NULL. */
#define linedisp_find(ch, table) linedisp_search(ch, table, sizeof(table), sizeof((table)[0]))

const void *linedisp_search(u32 ch, const void *table, size_t size, size_t entry_size);
bool linedisp_is_letter(u32 ch);
bool linedisp_is_invisible(u32 ch);
void linedisp_compose(struct linedisp_char *ch, u32 accent);
const wchar_t *linedisp_spelling(u32 ch, enum linedisp_kind kind);
u32 linedisp_lookalike(u32 ch);
unsigned int linedisp_to_utf8(const struct linedisp_char *ch, size_t step, unsigned int *count,
			      enum linedisp_kind kind, char *buf);

#endif /* _LINEDISP_CHARSET_H */
