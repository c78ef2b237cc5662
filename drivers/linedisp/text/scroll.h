/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LINEDISP_SCROLL_H
#define _LINEDISP_SCROLL_H

#include <linux/limits.h>
#include <linux/types.h>

#include "guess.h"

/* All times are in milliseconds, on a clock that the caller passes in. */
#define LINEDISP_NEVER		S64_MAX

/* How far a text has scrolled, and how much of it has been seen. */
struct linedisp_scroll {
	struct linedisp_outline outline;	/* of the text as it last settled */
	unsigned int ring_len;
	unsigned int shift;
	s64 stepped_at;
	unsigned int last_shift;	/* the first at which its last character is in view */
	unsigned int steps_to_read;	/* in view, until it has been seen to its end */
	bool is_read;

	/* Steps that a command has asked for, which wait for the text to settle. */
	s64 steps;
	unsigned int steps_len;		/* the length of the text that they were meant for */
	unsigned int letters_changed;	/* in that text since */
};

void linedisp_scroll_show(const struct linedisp_scroll *scroll, const struct linedisp_text *text,
			  const struct linedisp_layout *layout, struct linedisp_window *window);
s64 linedisp_next_step(const struct linedisp_scroll *scroll, const struct linedisp_layout *layout);
void linedisp_scroll_retime(struct linedisp_scroll *scroll, const struct linedisp_layout *layout,
			    s64 now);
bool linedisp_scroll_settle(struct linedisp_scroll *scroll, const struct linedisp_text *text,
			    const struct linedisp_layout *layout);
void linedisp_scroll_by(struct linedisp_scroll *scroll, struct linedisp_text *text, s64 steps);
void linedisp_scroll_advance(struct linedisp_scroll *scroll, const struct linedisp_layout *layout,
			     s64 now, bool in_view);
bool linedisp_scroll_is_read(const struct linedisp_scroll *scroll, struct linedisp_text text,
			     const struct linedisp_layout *layout, bool in_view);

#endif /* _LINEDISP_SCROLL_H */
