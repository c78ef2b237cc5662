/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LINEDISP_ROW_H
#define _LINEDISP_ROW_H

#include <linux/types.h>

#define LINEDISP_ROW_MAX_CHARS	4096

/**
 * struct linedisp_row - one row of text, and how far it has scrolled
 * @chars: the new text, then what is left of the old
 * @capacity: room in @chars
 * @inked: one bit for each 64th of the longest row; clear if that part of @chars is blank
 * @new_len: length of the new text
 * @len: length of both together, which is what the display shows
 * @prev_len: length of the text before the new one, whose end is still in @chars
 * @colon_len: the length at which a %LINEDISP_UNLIT_COLON counts as a colon
 * @letters_changed: letters that have changed in this pass from left to right
 * @pass_col: the column that this pass has reached
 * @is_other_text: enough of them have changed to start scrolling again
 * @shift: position in the ring that a moving text and its gap form
 * @pending_steps: steps still to be added to @shift, once the ring is measured
 * @measured_len: @len when the ring was last measured
 * @scrolls: the text did not fit when the ring was last measured
 */
struct linedisp_row {
	u32 *chars;
	unsigned int capacity;
	u64 inked;
	unsigned int new_len;
	unsigned int len;
	unsigned int prev_len;
	unsigned int colon_len;
	unsigned int letters_changed;
	unsigned int pass_col;
	bool is_other_text;
	unsigned int shift;
	s64 pending_steps;
	unsigned int measured_len;
	bool scrolls;
};

int linedisp_row_reserve(struct linedisp_row *row, unsigned int len);
void linedisp_row_set_len(struct linedisp_row *row, unsigned int len);
void linedisp_row_truncate(struct linedisp_row *row, unsigned int len);
void linedisp_row_age(struct linedisp_row *row);
void linedisp_row_set(struct linedisp_row *row, unsigned int col, u32 ch);
void linedisp_row_replace(struct linedisp_row *row, unsigned int col, u32 ch);
void linedisp_row_blank(struct linedisp_row *row, unsigned int from, unsigned int to);

#endif /* _LINEDISP_ROW_H */
