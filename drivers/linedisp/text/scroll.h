/* SPDX-License-Identifier: GPL-2.0 */
/* The sideways scroll of a row that is too long for its cells. */
#ifndef _LINEDISP_SCROLL_H
#define _LINEDISP_SCROLL_H

#include <linux/limits.h>
#include <linux/types.h>

#include "guess.h"

/* All times are in milliseconds, on a clock that the caller passes in. */
#define LINEDISP_NEVER		S64_MAX

/**
 * struct linedisp_scroll - how far a row has scrolled, and how much of it has been shown
 * @fingerprint: of the text as it last settled, to which the next six members belong
 * @ring_len: as in &struct linedisp_window
 * @shift: likewise
 * @stepped_at: the time of the last step
 * @end_shift: the first shift at which the last character is in view
 * @steps_until_shown: the steps that it must still take in view, to have shown all of its text
 * @was_shown: all of its text has been in view
 * @pending_steps: steps that a command has asked for. They are drawn at once, and are added to
 *	@shift when the row settles.
 * @pending_len: the length of the text that they were meant for
 * @letters_changed: how many letters of that text have been changed since
 */
struct linedisp_scroll {
	struct linedisp_fingerprint fingerprint;
	unsigned int ring_len;
	unsigned int shift;
	s64 stepped_at;
	unsigned int end_shift;
	unsigned int steps_until_shown;
	bool was_shown;
	s64 pending_steps;
	unsigned int pending_len;
	unsigned int letters_changed;
};

void linedisp_scroll_window(const struct linedisp_scroll *scroll, const struct linedisp_text *text,
			    const struct linedisp_layout *layout, struct linedisp_window *window);
s64 linedisp_next_step(const struct linedisp_scroll *scroll, const struct linedisp_layout *layout);
void linedisp_scroll_skip_overdue(struct linedisp_scroll *scroll,
				  const struct linedisp_layout *layout, s64 now);
bool linedisp_scroll_settle(struct linedisp_scroll *scroll, const struct linedisp_text *text,
			    const struct linedisp_layout *layout);
void linedisp_scroll_by(struct linedisp_scroll *scroll, struct linedisp_text *text, s64 steps);
void linedisp_scroll_advance(struct linedisp_scroll *scroll, const struct linedisp_layout *layout,
			     s64 now, bool in_view);
bool linedisp_scroll_was_shown(const struct linedisp_scroll *scroll, struct linedisp_text text,
			       const struct linedisp_layout *layout, bool in_view);

#endif /* _LINEDISP_SCROLL_H */
