// SPDX-License-Identifier: GPL-2.0
/*
 * How a row scrolls.
 *
 * The position belongs to the text as it last settled. What is written after that is
 * only compared with it, so a text that is half written changes nothing for good.
 */

#include <linux/kernel.h>
#include <linux/math64.h>
#include <linux/minmax.h>

#include "charset.h"
#include "row.h"

#define OTHER_TEXT_LETTERS	3

/* Blinking keeps its rhythm through a gap this long. */
#define RHYTHM_MS		1000

/* The length of an address such as 192.168.1.27 that begins at @start, or 0. */
static unsigned int linedisp_address_len(const struct linedisp_text *text, unsigned int start)
{
	unsigned int pos = start;

	for (unsigned int part = 0; part < 4; part++) {
		unsigned int value = 0;

		if (part && linedisp_code_at(text, pos++) != '.')
			return 0;
		if (!linedisp_digit_at(text, pos))
			return 0;
		while (linedisp_digit_at(text, pos) && value <= U8_MAX)
			value = 10 * value + linedisp_code_at(text, pos++) - '0';
		if (value > U8_MAX)
			return 0;
	}

	return pos - start;
}

/* An address is a name, and so counts as letters. */
static void linedisp_outline(struct linedisp_outline *outline, const struct linedisp_text *text,
			     bool scrolls)
{
	unsigned int address_end = 0;

	*outline = (struct linedisp_outline){ .len = text->len, .scrolls = scrolls };
	for (unsigned int col = 0; col < text->len; col++) {
		u16 *sum = &outline->letters[outline->num_letters % ARRAY_SIZE(outline->letters)];
		u32 ch = text->chars[col];

		outline->blinks |= ch & LINEDISP_BLINKS;
		if (col >= address_end && linedisp_digit_at(text, col) &&
		    !linedisp_digit_at(text, col - 1))
			address_end = col + linedisp_address_len(text, col);

		if (col < address_end || linedisp_is_letter(ch)) {
			*sum = *sum * 31 + ch;
			outline->num_letters++;
		}
	}
}

/* Only letters make a moving text another. One that was shifted by hand goes by its length too. */
static bool linedisp_is_other_text(const struct linedisp_outline *a,
				   const struct linedisp_outline *b)
{
	unsigned int changed = 0;

	if (a->scrolls != b->scrolls || (!a->scrolls && a->len != b->len))
		return true;

	for (unsigned int i = 0; i < ARRAY_SIZE(a->letters); i++)
		changed += a->letters[i] != b->letters[i];

	return a->num_letters != b->num_letters || changed >= OTHER_TEXT_LETTERS;
}

/* Finds the position of the text as it is now. Returns true if it starts again. */
static bool linedisp_row_place(const struct linedisp_row *row, const struct linedisp_layout *layout,
			       struct linedisp_window *window, struct linedisp_outline *outline)
{
	s64 steps = row->text.len == row->steps_len ? row->steps : 0;
	bool restarts;
	s32 rest;

	linedisp_window_measure(window, layout, &row->text);
	linedisp_outline(outline, &row->text, window->scrolls);
	restarts = linedisp_is_other_text(outline, &row->outline);

	div_s64_rem(steps, window->ring_len, &rest);
	window->shift = ((restarts ? 0 : row->shift) + window->ring_len + rest) % window->ring_len;

	return restarts;
}

void linedisp_row_show(const struct linedisp_row *row, const struct linedisp_layout *layout,
		       struct linedisp_window *window)
{
	struct linedisp_outline outline;

	linedisp_row_place(row, layout, window, &outline);
	linedisp_window_turn(window, layout, &row->text);
}
EXPORT_SYMBOL_FOR_TESTS(linedisp_row_show);

s64 linedisp_row_next_step(const struct linedisp_row *row, const struct linedisp_layout *layout)
{
	if (!row->outline.scrolls || !layout->step_ms || !layout->shift_digits)
		return LINEDISP_NEVER;

	return row->stepped_at + layout->step_ms + (row->shift ? 0 : layout->pause_ms);
}

/* A row does not make up for time that passed before it settled, or at another speed. */
void linedisp_row_retime(struct linedisp_row *row, const struct linedisp_layout *layout, s64 now)
{
	s64 due = linedisp_row_next_step(row, layout);

	if (due < now)
		row->stepped_at += now - due;
}

/* Drops the old text, and takes the new as finished. */
void linedisp_row_settle(struct linedisp_row *row, const struct linedisp_layout *layout, s64 now)
{
	struct linedisp_window window = { };
	struct linedisp_outline outline;

	row->text.len = row->text.new_len;
	if (linedisp_row_place(row, layout, &window, &outline))
		row->stepped_at = min(row->changed_at, now);

	row->outline = outline;
	row->ring_len = window.ring_len;
	row->shift = window.shift;
	row->steps = 0;
	row->changed_at = LINEDISP_NEVER;
	linedisp_row_retime(row, layout, now);
	if (!outline.blinks && row->rhythm_ends == LINEDISP_NEVER)
		row->rhythm_ends = now + RHYTHM_MS;
}

/* Only counted here, since four bytes of input must not cost the measuring of a whole row. */
void linedisp_row_add_steps(struct linedisp_row *row, s64 steps)
{
	row->text.len = row->text.new_len;
	row->steps = steps + (row->text.len == row->steps_len ? row->steps : 0);
	row->steps_len = row->text.len;
}

/* The time from the start of a round until the row comes to @shift. */
static u64 linedisp_time_to(const struct linedisp_layout *layout, unsigned int shift)
{
	return shift ? layout->pause_ms + (u64)shift * layout->step_ms : 0;
}

/* Takes every step that is due, so it makes no difference how often this is called. */
void linedisp_row_scroll(struct linedisp_row *row, const struct linedisp_layout *layout, s64 now)
{
	s64 due = linedisp_row_next_step(row, layout);
	u64 phase;

	if (due == LINEDISP_NEVER)
		row->stepped_at = now;
	if (now < due)
		return;

	div64_u64_rem(linedisp_time_to(layout, row->shift) + now - row->stepped_at,
		      linedisp_time_to(layout, row->ring_len), &phase);
	row->shift = div_u64(phase - min_t(u64, phase, layout->pause_ms), layout->step_ms);
	row->stepped_at = now - phase + linedisp_time_to(layout, row->shift);
}
