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

/* Finds the position of the text as it is now. Returns true if it starts again. */
static bool linedisp_locate(const struct linedisp_scroll *scroll, const struct linedisp_text *text,
			    const struct linedisp_layout *layout, struct linedisp_window *window,
			    struct linedisp_outline *outline)
{
	bool restarts;
	s32 rest;

	linedisp_align(window, layout, text);
	linedisp_window_measure(window, layout, text);
	linedisp_outline(outline, text, window->scrolls);
	restarts = linedisp_is_other_text(outline, &scroll->outline);

	div_s64_rem(text->len == scroll->steps_len ? scroll->steps : 0, window->ring_len, &rest);
	rest += window->ring_len;
	window->shift = ((restarts ? 0 : scroll->shift) + rest) % window->ring_len;

	return restarts;
}

void linedisp_scroll_show(const struct linedisp_scroll *scroll, const struct linedisp_text *text,
			  const struct linedisp_layout *layout, struct linedisp_window *window)
{
	struct linedisp_outline outline;

	linedisp_locate(scroll, text, layout, window, &outline);
	linedisp_window_turn(window, layout, text);
}
EXPORT_SYMBOL_FOR_TESTS(linedisp_scroll_show);

s64 linedisp_next_step(const struct linedisp_scroll *scroll, const struct linedisp_layout *layout)
{
	if (!scroll->outline.scrolls || !layout->step_ms || !layout->shift_digits)
		return LINEDISP_NEVER;

	return scroll->stepped_at + layout->step_ms + (scroll->shift ? 0 : layout->pause_ms);
}

/* A row does not make up for time that passed before it settled, or at another speed. */
void linedisp_scroll_retime(struct linedisp_scroll *scroll, const struct linedisp_layout *layout,
			    s64 now)
{
	s64 due = linedisp_next_step(scroll, layout);

	if (due < now)
		scroll->stepped_at += now - due;
}

/* The steps until the row has come to its start, and from there to its last character. */
static unsigned int linedisp_steps_through(const struct linedisp_scroll *scroll)
{
	unsigned int to_start = (scroll->ring_len - scroll->shift) % max(scroll->ring_len, 1U);

	return scroll->last_shift ? to_start + scroll->last_shift : 0;
}

/* A text that has changed at all must be read from its start. One that has only moved need not. */
static void linedisp_count_reading(struct linedisp_scroll *scroll,
				   const struct linedisp_layout *layout,
				   const struct linedisp_window *window, bool is_new)
{
	bool has_moved = scroll->shift != window->shift || scroll->ring_len != window->ring_len;

	scroll->ring_len = window->ring_len;
	scroll->shift = window->shift;
	scroll->last_shift = 0;
	if (window->scrolls && layout->shift_digits && window->ring_ink > layout->shift_digits)
		scroll->last_shift = window->ring_ink - layout->shift_digits;

	if (is_new)
		scroll->is_read = false;
	if (is_new || (has_moved && scroll->shift >= scroll->last_shift + layout->shift_digits))
		scroll->steps_to_read = linedisp_steps_through(scroll);
	else if (has_moved)
		scroll->steps_to_read = scroll->last_shift - min(scroll->shift, scroll->last_shift);
}

/* Takes @text as finished. Returns true if it starts again. */
bool linedisp_scroll_settle(struct linedisp_scroll *scroll, const struct linedisp_text *text,
			    const struct linedisp_layout *layout)
{
	struct linedisp_window window = { };
	struct linedisp_outline outline;
	bool restarts = linedisp_locate(scroll, text, layout, &window, &outline);

	linedisp_count_reading(scroll, layout, &window, outline.hash != scroll->outline.hash);
	scroll->outline = outline;
	scroll->steps = 0;

	return restarts;
}

/* The steps are only counted here, so that a flood of commands cannot cost a row each. */
void linedisp_scroll_by(struct linedisp_scroll *scroll, struct linedisp_text *text, s64 steps)
{
	text->len = text->new_len;
	scroll->steps = steps + (text->len == scroll->steps_len ? scroll->steps : 0);
	scroll->steps_len = text->len;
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

/* It makes no difference how often this is called. */
void linedisp_scroll_advance(struct linedisp_scroll *scroll, const struct linedisp_layout *layout,
			     s64 now, bool in_view)
{
	u64 steps = linedisp_take_steps(scroll, layout, now);

	/* A text that has moved unseen must be read from its start. */
	if (in_view)
		scroll->steps_to_read -= min_t(u64, steps, scroll->steps_to_read);
	else if (steps)
		scroll->steps_to_read = linedisp_steps_through(scroll);

	if (in_view && !scroll->steps_to_read)
		scroll->is_read = true;
}

/* Whether the new text has been in view to its last character. It need not have settled. */
bool linedisp_scroll_is_read(const struct linedisp_scroll *scroll, struct linedisp_text text,
			     const struct linedisp_layout *layout, bool in_view)
{
	struct linedisp_window window = { };
	struct linedisp_outline outline;

	text.len = text.new_len;
	linedisp_locate(scroll, &text, layout, &window, &outline);
	if (outline.hash != scroll->outline.hash)
		return in_view && !window.scrolls;

	return scroll->is_read || (in_view && !scroll->steps_to_read);
}
