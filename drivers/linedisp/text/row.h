/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LINEDISP_ROW_H
#define _LINEDISP_ROW_H

#include <linux/limits.h>
#include <linux/types.h>

#include "text.h"
#include "window.h"

/* All times are in milliseconds, on a clock that the caller passes in. */
#define LINEDISP_NEVER		S64_MAX

/* Enough of a text to tell it from another. Letters that are 32 apart share a sum. */
struct linedisp_outline {
	unsigned int len;
	u32 sum;	/* of all its characters */
	bool scrolls;
	bool blinks;
	unsigned int num_letters;
	u16 letters[32];
};

struct linedisp_row {
	struct linedisp_text text;
	s64 rhythm_ends;		/* LINEDISP_NEVER while the text blinks */

	/* The text as it last settled, and its position. */
	struct linedisp_outline outline;
	unsigned int ring_len;
	unsigned int shift;
	s64 stepped_at;
	unsigned int last_shift;	/* the first at which its last character is in view */
	unsigned int steps_to_read;	/* in view, until it has been seen to its end */
	bool is_read;

	/* What has happened since. */
	s64 changed_at;			/* the first change, or LINEDISP_NEVER */
	s64 touched_at;			/* the latest change */
	unsigned int changed_col;	/* where that was */
	const void *writer;		/* tells which file made it */
	s64 written_at;			/* when that file's last write ended */
	s64 steps;			/* that were asked for */
	unsigned int steps_len;		/* the length of the text that they were meant for */
	unsigned int letters_replaced;	/* in that text */
};

void linedisp_row_show(const struct linedisp_row *row, const struct linedisp_layout *layout,
		       struct linedisp_window *window);
s64 linedisp_row_next_step(const struct linedisp_row *row, const struct linedisp_layout *layout);
void linedisp_row_retime(struct linedisp_row *row, const struct linedisp_layout *layout, s64 now);
void linedisp_row_settle(struct linedisp_row *row, const struct linedisp_layout *layout, s64 now);
int linedisp_row_put(struct linedisp_row *row, unsigned int col, u32 ch, unsigned int count);
void linedisp_row_add_steps(struct linedisp_row *row, s64 steps);
void linedisp_row_scroll(struct linedisp_row *row, const struct linedisp_layout *layout, s64 now,
			 bool in_view);
bool linedisp_row_is_read(const struct linedisp_row *row, const struct linedisp_layout *layout,
			  bool in_view);

#endif /* _LINEDISP_ROW_H */
