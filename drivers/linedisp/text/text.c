// SPDX-License-Identifier: GPL-2.0
/* The characters of one row, with its new text and its old. text.h explains the two. */

#include <linux/bitops.h>
#include <linux/errno.h>
#include <linux/limits.h>
#include <linux/log2.h>
#include <linux/minmax.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "text.h"

#define MIN_CAPACITY	32U
#define BLOCK_CHARS	(LINEDISP_ROW_MAX_CHARS / 64U)

static int linedisp_text_reserve(struct linedisp_text *text, unsigned int len)
{
	struct linedisp_char *chars;
	unsigned int capacity;

	if (len <= text->capacity)
		return 0;
	if (len > LINEDISP_ROW_MAX_CHARS)
		return -EFBIG;

	capacity = roundup_pow_of_two(max(len, MIN_CAPACITY));
	chars = krealloc_array(text->chars, capacity, sizeof(*chars), GFP_KERNEL_ACCOUNT);
	if (!chars)
		return -ENOMEM;
	text->chars = chars;
	text->capacity = capacity;
	text->used_blocks = U64_MAX;

	return 0;
}

/*
 * After the struct has been copied, this gives the copy an array of its own. If that fails, the
 * copy has none, so that freeing it leaves the original alone.
 */
int linedisp_text_unshare(struct linedisp_text *text)
{
	unsigned int len = max(text->len, text->prev_len);
	const struct linedisp_char *shared = text->chars;
	int ret;

	text->chars = NULL;
	text->capacity = 0;
	ret = linedisp_text_reserve(text, len);
	if (!ret && len)
		memcpy(text->chars, shared, len * sizeof(*shared));

	return ret;
}

/* Cuts the new text to @len, and drops the old text. */
void linedisp_text_truncate(struct linedisp_text *text, unsigned int len)
{
	if (text->new_len && !len)
		text->prev_len = text->new_len;
	text->new_len = min(text->new_len, len);
	text->len = text->new_len;
}

/* Leaves only the new text, and finds out whether any of that blinks. */
void linedisp_text_drop_old(struct linedisp_text *text)
{
	unsigned int col = 0;

	text->len = text->new_len;
	while (text->blinks && col < text->len && !text->chars[col].blinks)
		col++;
	text->blinks &= col < text->len;
}

/* The new text from column @from on becomes the old text, and replaces any that there was. */
void linedisp_text_mark_old(struct linedisp_text *text, unsigned int from)
{
	if (text->new_len <= from)
		return;

	text->len = text->new_len;
	text->prev_len = text->new_len;
	text->new_len = from;
}

/* Stores @count of @ch from @col on. They must be within the capacity. No length changes. */
void linedisp_text_fill(struct linedisp_text *text, unsigned int col, struct linedisp_char ch,
			unsigned int count)
{
	text->used_blocks |= GENMASK_ULL((col + count - 1) / BLOCK_CHARS, col / BLOCK_CHARS);
	for (struct linedisp_char *to = text->chars + col, *end = to + count; to < end; to++)
		*to = ch;
}

/* It skips blocks that are blank already, so that many short escapes cannot cost a row each. */
void linedisp_text_blank(struct linedisp_text *text, unsigned int from, unsigned int to)
{
	u64 blocks;

	if (from >= to)
		return;

	blocks = text->used_blocks & GENMASK_ULL((to - 1) / BLOCK_CHARS, from / BLOCK_CHARS);
	for (; blocks; blocks &= blocks - 1) {
		unsigned int start = __ffs64(blocks) * BLOCK_CHARS;
		unsigned int first = max(from, start), end = min(to, start + BLOCK_CHARS);

		linedisp_text_fill(text, first, LINEDISP_BLANK, end - first);
		if (end - first == BLOCK_CHARS)
			text->used_blocks &= ~BIT_ULL(start / BLOCK_CHARS);
	}
}

/* Writes @count of @ch into the new text at @col. Any gap before @col is filled with blanks. */
int linedisp_text_put(struct linedisp_text *text, unsigned int col, struct linedisp_char ch,
		      unsigned int count)
{
	int ret;

	ret = col + count > text->capacity ? linedisp_text_reserve(text, col + count) : 0;
	if (ret)
		return ret;

	if (col > text->new_len)
		linedisp_text_blank(text, text->new_len, col);
	linedisp_text_fill(text, col, ch, count);
	text->new_len = max(text->new_len, col + count);
	text->len = max(text->len, col + count);

	return 0;
}

/* Moves the end of the new text, which begins at @from, so that it begins at @to. */
int linedisp_text_move_end(struct linedisp_text *text, unsigned int from, unsigned int to)
{
	unsigned int count = text->new_len - from;
	int ret;

	ret = linedisp_text_reserve(text, to + count);
	if (ret)
		return ret;

	memmove(text->chars + to, text->chars + from, count * sizeof(*text->chars));
	text->used_blocks = U64_MAX;
	text->new_len = to + count;
	text->len = text->new_len;

	return 0;
}
