/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LINEDISP_TEXT_H
#define _LINEDISP_TEXT_H

#include <linux/types.h>

#include "charset.h"

#define LINEDISP_ROW_MAX_CHARS	4096

struct linedisp_text {
	struct linedisp_char *chars;	/* the new text, then what is left of the old */
	unsigned int capacity;
	u64 inked;		/* one bit for each 64 characters; 0 if all are blank */
	unsigned int new_len;
	unsigned int len;	/* of new and old together, which is what the display shows */
	unsigned int prev_len;	/* of the text before the new one, whose end is still there */
	unsigned int colon_len;	/* the length at which an unlit colon counts as a colon */
	bool blinks;		/* some of it has, since it was last finished */
};

/* Outside the text, on either side, this is 0. */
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
void linedisp_text_finish(struct linedisp_text *text);
void linedisp_text_age(struct linedisp_text *text, unsigned int from);
void linedisp_text_fill(struct linedisp_text *text, unsigned int col, struct linedisp_char ch,
			unsigned int count);
void linedisp_text_blank(struct linedisp_text *text, unsigned int from, unsigned int to);
int linedisp_text_put(struct linedisp_text *text, unsigned int col, struct linedisp_char ch,
		      unsigned int count);
int linedisp_text_move_end(struct linedisp_text *text, unsigned int from, unsigned int to);

#endif /* _LINEDISP_TEXT_H */
