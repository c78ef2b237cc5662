// SPDX-License-Identifier: GPL-2.0
/*
 * How a row scrolls.
 *
 * The position belongs to the text as it last settled. What is written after that is
 * only compared with it, so a text that is half written changes nothing for good.
 */

#include <linux/math64.h>
#include <linux/minmax.h>

#include "scroll.h"

/*
 * Works out the window and the shift for the text as it is now, which may not have settled.
 * Returns true if it is another text than the settled one, and so starts again from shift 0.
 */
static bool linedisp_locate(const struct linedisp_scroll *scroll, const struct linedisp_text *text,
			    const struct linedisp_layout *layout, struct linedisp_window *window,
			    struct linedisp_fingerprint *fingerprint)
{
	s64 pending = text->len == scroll->pending_len ? scroll->pending_steps : 0;
	bool restarts;
	s32 steps;

	linedisp_align(window, layout, text);
	linedisp_window_measure(window, layout, text);
	linedisp_take_fingerprint(fingerprint, text, window->scrolls);
	restarts = linedisp_is_other_text(fingerprint, &scroll->fingerprint);

	/* The remainder is negative for steps to the right, so a whole round is added. */
	div_s64_rem(pending, window->ring_len, &steps);
	steps += window->ring_len;
	window->shift = ((restarts ? 0 : scroll->shift) + steps) % window->ring_len;

	return restarts;
}

/* Fills a new @window with what the row shows now. */
void linedisp_scroll_window(const struct linedisp_scroll *scroll, const struct linedisp_text *text,
			    const struct linedisp_layout *layout, struct linedisp_window *window)
{
	struct linedisp_fingerprint fingerprint;

	linedisp_locate(scroll, text, layout, window, &fingerprint);
	linedisp_window_rotate(window, layout, text);
}
EXPORT_SYMBOL_FOR_TESTS(linedisp_scroll_window);

/* When the row takes its next step by itself. */
s64 linedisp_next_step(const struct linedisp_scroll *scroll, const struct linedisp_layout *layout)
{
	if (!scroll->fingerprint.scrolls || !layout->step_ms || !layout->shift_digits)
		return LINEDISP_NEVER;

	return scroll->stepped_at + layout->step_ms + (scroll->shift ? 0 : layout->pause_ms);
}

/* After a change of text or speed, a step that is overdue is due now. Earlier ones are dropped. */
void linedisp_scroll_skip_overdue(struct linedisp_scroll *scroll,
				  const struct linedisp_layout *layout, s64 now)
{
	s64 due = linedisp_next_step(scroll, layout);

	if (due < now)
		scroll->stepped_at += now - due;
}

/* The steps until the row has come to its start, and from there to its last character. */
static unsigned int linedisp_steps_through(const struct linedisp_scroll *scroll)
{
	unsigned int to_start = (scroll->ring_len - scroll->shift) % max(scroll->ring_len, 1U);

	return scroll->end_shift ? to_start + scroll->end_shift : 0;
}

/*
 * Takes the position from @window, and counts the steps until all of the text has been shown. A
 * text that @is_new must be shown from its start. One that has only moved goes on from there.
 */
static void linedisp_take_position(struct linedisp_scroll *scroll,
				   const struct linedisp_layout *layout,
				   const struct linedisp_window *window, bool is_new)
{
	unsigned int end_shift = 0;
	bool has_moved;

	if (window->scrolls && layout->shift_digits &&
	    window->ring_trimmed_len > layout->shift_digits)
		end_shift = window->ring_trimmed_len - layout->shift_digits;

	has_moved = scroll->shift != window->shift || scroll->ring_len != window->ring_len ||
		    scroll->end_shift != end_shift;
	scroll->ring_len = window->ring_len;
	scroll->shift = window->shift;
	scroll->end_shift = end_shift;

	if (is_new)
		scroll->was_shown = false;
	if (is_new || (has_moved && scroll->shift >= scroll->end_shift + layout->shift_digits))
		scroll->steps_until_shown = linedisp_steps_through(scroll);
	else if (has_moved)
		scroll->steps_until_shown = max(scroll->end_shift, scroll->shift) - scroll->shift;
}

/* Takes @text as complete. Returns true if its scroll starts again. */
bool linedisp_scroll_settle(struct linedisp_scroll *scroll, const struct linedisp_text *text,
			    const struct linedisp_layout *layout)
{
	struct linedisp_window window = { };
	struct linedisp_fingerprint fingerprint;
	bool restarts = linedisp_locate(scroll, text, layout, &window, &fingerprint);

	linedisp_take_position(scroll, layout, &window,
			       fingerprint.hash != scroll->fingerprint.hash);
	scroll->fingerprint = fingerprint;
	scroll->pending_steps = 0;

	return restarts;
}

/*
 * Adds to the pending steps, and drops the old text so that only the new one moves. The row is not
 * laid out here, since many commands in one write would then cost a row each.
 */
void linedisp_scroll_by(struct linedisp_scroll *scroll, struct linedisp_text *text, s64 steps)
{
	text->len = text->new_len;
	if (text->len != scroll->pending_len)
		scroll->pending_steps = 0;
	scroll->pending_steps += steps;
	scroll->pending_len = text->len;
	scroll->letters_changed = 0;
}

/* The time from the start of a round until the row comes to @shift. */
static u64 linedisp_time_to(const struct linedisp_layout *layout, unsigned int shift)
{
	return shift ? layout->pause_ms + (u64)shift * layout->step_ms : 0;
}

/* Takes every step that is due, and returns how many. */
static u64 linedisp_take_steps(struct linedisp_scroll *scroll,
			       const struct linedisp_layout *layout, s64 now)
{
	s64 due = linedisp_next_step(scroll, layout);
	unsigned int from = scroll->shift;
	u64 rounds, phase;

	if (due == LINEDISP_NEVER)
		scroll->stepped_at = now;
	if (now < due)
		return 0;

	rounds = div64_u64_rem(linedisp_time_to(layout, from) + now - scroll->stepped_at,
			       linedisp_time_to(layout, scroll->ring_len), &phase);
	scroll->shift = div_u64(phase - min_t(u64, phase, layout->pause_ms), layout->step_ms);
	scroll->stepped_at = now - phase + linedisp_time_to(layout, scroll->shift);

	return rounds * scroll->ring_len + scroll->shift - from;
}

/* Moves the scroll on to @now. The result is the same however often this is called. */
void linedisp_scroll_advance(struct linedisp_scroll *scroll, const struct linedisp_layout *layout,
			     s64 now, bool in_view)
{
	u64 steps = linedisp_take_steps(scroll, layout, now);

	/* A text that has scrolled while it was hidden must be shown again from its start. */
	if (in_view)
		scroll->steps_until_shown -= min_t(u64, steps, scroll->steps_until_shown);
	else if (steps)
		scroll->steps_until_shown = linedisp_steps_through(scroll);

	if (in_view && !scroll->steps_until_shown)
		scroll->was_shown = true;
}

/* Whether the new text has been in view to its last character. It need not have settled. */
bool linedisp_scroll_was_shown(const struct linedisp_scroll *scroll, struct linedisp_text text,
			       const struct linedisp_layout *layout, bool in_view)
{
	struct linedisp_window window = { };
	struct linedisp_fingerprint fingerprint;

	text.len = text.new_len;
	linedisp_locate(scroll, &text, layout, &window, &fingerprint);
	if (fingerprint.hash != scroll->fingerprint.hash)
		return in_view && !window.scrolls;

	return scroll->was_shown || (in_view && !scroll->steps_until_shown);
}
