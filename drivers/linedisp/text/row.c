// SPDX-License-Identifier: GPL-2.0
/* The characters of one row, and how its new text differs from the last. */

#include <linux/bitops.h>
#include <linux/errno.h>
#include <linux/limits.h>
#include <linux/log2.h>
#include <linux/minmax.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "charset.h"
#include "row.h"

#define ROW_MIN_CAPACITY	32U
#define OTHER_TEXT_LETTERS	3
#define BLOCK_CHARS		(LINEDISP_ROW_MAX_CHARS / 64U)

int linedisp_row_reserve(struct linedisp_row *row, unsigned int len)
{
	unsigned int capacity;
	u32 *chars;

	if (len <= row->capacity)
		return 0;
	if (len > LINEDISP_ROW_MAX_CHARS)
		return -EFBIG;

	capacity = roundup_pow_of_two(max(len, ROW_MIN_CAPACITY));
	chars = krealloc_array(row->chars, capacity, sizeof(*chars), GFP_KERNEL);
	if (!chars)
		return -ENOMEM;
	row->chars = chars;
	row->capacity = capacity;
	row->inked = U64_MAX;

	return 0;
}

void linedisp_row_set_len(struct linedisp_row *row, unsigned int len)
{
	if (row->len != len)
		row->pending_steps = 0;
	row->len = len;
}

void linedisp_row_truncate(struct linedisp_row *row, unsigned int len)
{
	if (row->new_len && !len)
		row->prev_len = row->new_len;
	row->new_len = min(row->new_len, len);
	linedisp_row_set_len(row, row->new_len);
}

/* Makes the new text old. Older text is dropped, or fast redrawing would never erase it. */
void linedisp_row_age(struct linedisp_row *row)
{
	if (!row->new_len)
		return;

	linedisp_row_set_len(row, row->new_len);
	row->prev_len = row->new_len;
	row->new_len = 0;
}

void linedisp_row_set(struct linedisp_row *row, unsigned int col, u32 ch)
{
	row->chars[col] = ch;
	row->inked |= BIT_ULL(col / BLOCK_CHARS);
}

/* Stores @ch, and notes how it differs from what the last text had in its place. */
void linedisp_row_replace(struct linedisp_row *row, unsigned int col, u32 ch)
{
	unsigned int old_len = col < row->new_len ? row->new_len : row->prev_len;
	u32 old = col < old_len ? row->chars[col] : ' ';
	u32 old_code = old & LINEDISP_CODE_POINT, code = ch & LINEDISP_CODE_POINT;

	if (code == ' ' &&
	    (old_code == ':' || ((old & LINEDISP_UNLIT_COLON) && old_len == row->colon_len))) {
		ch |= LINEDISP_UNLIT_COLON;
		row->colon_len = old_len;
	}
	linedisp_row_set(row, col, ch);

	if (col < row->pass_col)
		row->letters_changed = 0;
	row->pass_col = col + 1;
	if (code != old_code && (linedisp_is_letter(code) || linedisp_is_letter(old_code)) &&
	    ++row->letters_changed >= OTHER_TEXT_LETTERS) {
		row->is_other_text = true;
		row->pending_steps = 0;
	}
}

/* Skips blocks that are blank already, or four bytes of input could cost a whole row. */
void linedisp_row_blank(struct linedisp_row *row, unsigned int from, unsigned int to)
{
	u64 blocks;

	if (from >= to)
		return;

	blocks = row->inked & GENMASK_ULL((to - 1) / BLOCK_CHARS, from / BLOCK_CHARS);
	for (; blocks; blocks &= blocks - 1) {
		unsigned int start = __ffs64(blocks) * BLOCK_CHARS;
		unsigned int first = max(from, start), end = min(to, start + BLOCK_CHARS);

		memset32(row->chars + first, ' ', end - first);
		if (end - first == BLOCK_CHARS)
			row->inked &= ~BIT_ULL(start / BLOCK_CHARS);
	}
}
