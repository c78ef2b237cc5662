/* SPDX-License-Identifier: GPL-2.0 */
/* The characters of one row. */
#ifndef _LINEDISP_TEXT_H
#define _LINEDISP_TEXT_H

#include <linux/types.h>

#include "charset.h"

#define LINEDISP_ROW_MAX_CHARS	4096

/**
 * struct linedisp_text - the characters of one row
 * @chars: the new text, followed by the part of the old text that it has not overwritten
 * @capacity: how many of @chars are allocated
 * @used_blocks: one bit for each 64 characters. If it is clear, they are all blank.
 * @new_len: the length of the new text
 * @len: the length of the new and the old text together, which is what the display shows
 * @prev_len: the length of the text before the new one. Its end is still in @chars, even
 *	after @len has dropped it, so that a blank can be seen to replace a colon.
 * @colon_len: the length of the text in which a blank was last written over a colon. Such a
 *	blank counts as an unlit colon only while the text has this length.
 * @blinks: a character blinks, or has done so since the old text was last dropped
 *
 * When a program begins to rewrite a row, what the row held becomes its old text. That stays
 * on the display behind the new text until the row settles, so the row does not flicker.
 */
struct linedisp_text {
	struct linedisp_char *chars;
	unsigned int capacity;
	u64 used_blocks;
	unsigned int new_len;
	unsigned int len;
	unsigned int prev_len;
	unsigned int colon_len;
	bool blinks;
};

/* Returns 0 for a column outside the text, which includes the column before the first. */
static inline u32 linedisp_code_at(const struct linedisp_text *text, unsigned int col)
{
	return col < text->len ? text->chars[col].code : 0;
}

static inline bool linedisp_digit_at(const struct linedisp_text *text, unsigned int col)
{
	return linedisp_code_at(text, col) >= '0' && linedisp_code_at(text, col) <= '9';
}

static inline bool linedisp_is_between_digits(const struct linedisp_text *text, unsigned int col)
{
	return linedisp_digit_at(text, col - 1) && linedisp_digit_at(text, col + 1);
}

int linedisp_text_unshare(struct linedisp_text *text);
void linedisp_text_truncate(struct linedisp_text *text, unsigned int len);
void linedisp_text_drop_old(struct linedisp_text *text);
void linedisp_text_mark_old(struct linedisp_text *text, unsigned int from);
void linedisp_text_fill(struct linedisp_text *text, unsigned int col, struct linedisp_char ch,
			unsigned int count);
void linedisp_text_blank(struct linedisp_text *text, unsigned int from, unsigned int to);
int linedisp_text_put(struct linedisp_text *text, unsigned int col, struct linedisp_char ch,
		      unsigned int count);
int linedisp_text_move_end(struct linedisp_text *text, unsigned int from, unsigned int to);

#endif /* _LINEDISP_TEXT_H */
