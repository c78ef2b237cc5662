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

		outline->sum = outline->sum * 31 + ch;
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

/* The steps until the row has come to its start, and from there to its last character. */
static unsigned int linedisp_steps_through(const struct linedisp_row *row)
{
	return row->last_shift ? (row->ring_len - row->shift) % row->ring_len + row->last_shift : 0;
}

/* A text that has changed at all must be read from its start. One that has only moved need not. */
static void linedisp_count_reading(struct linedisp_row *row, const struct linedisp_layout *layout,
				   const struct linedisp_window *window, bool is_new)
{
	bool has_moved = row->shift != window->shift || row->ring_len != window->ring_len;

	row->ring_len = window->ring_len;
	row->shift = window->shift;
	row->last_shift = 0;
	if (window->scrolls && layout->shift_digits && window->ring_ink > layout->shift_digits)
		row->last_shift = window->ring_ink - layout->shift_digits;

	if (is_new)
		row->is_read = false;
	if (is_new || (has_moved && row->shift >= row->last_shift + layout->shift_digits))
		row->steps_to_read = linedisp_steps_through(row);
	else if (has_moved)
		row->steps_to_read = row->last_shift - min(row->shift, row->last_shift);
}

/* Drops the old text, and takes the new as finished. */
void linedisp_row_settle(struct linedisp_row *row, const struct linedisp_layout *layout, s64 now)
{
	struct linedisp_window window = { };
	struct linedisp_outline outline;

	row->text.len = row->text.new_len;
	if (linedisp_row_place(row, layout, &window, &outline))
		row->stepped_at = min(row->changed_at, now);

	linedisp_count_reading(row, layout, &window, outline.sum != row->outline.sum);
	row->outline = outline;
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
	row->letters_replaced = 0;
}

/* Steps that wait for the row to settle are not meant for another text. */
int linedisp_row_put(struct linedisp_row *row, unsigned int col, u32 ch, unsigned int count)
{
	u32 old = linedisp_code_at(&row->text, col);

	if (row->steps && old != (ch & LINEDISP_CODE_POINT) &&
	    (linedisp_is_letter(old) || linedisp_is_letter(ch)) &&
	    ++row->letters_replaced >= OTHER_TEXT_LETTERS)
		row->steps = 0;
	row->changed_col = col + count;

	return linedisp_text_put(&row->text, col, ch, count);
}

/* The time from the start of a round until the row comes to @shift. */
static u64 linedisp_time_to(const struct linedisp_layout *layout, unsigned int shift)
{
	return shift ? layout->pause_ms + (u64)shift * layout->step_ms : 0;
}

/* Takes every step that is due, and returns how many. */
static u64 linedisp_take_steps(struct linedisp_row *row, const struct linedisp_layout *layout,
			       s64 now)
{
	s64 due = linedisp_row_next_step(row, layout);
	unsigned int from = row->shift;
	u64 rounds, phase;

	if (due == LINEDISP_NEVER)
		row->stepped_at = now;
	if (now < due)
		return 0;

	rounds = div64_u64_rem(linedisp_time_to(layout, from) + now - row->stepped_at,
			       linedisp_time_to(layout, row->ring_len), &phase);
	row->shift = div_u64(phase - min_t(u64, phase, layout->pause_ms), layout->step_ms);
	row->stepped_at = now - phase + linedisp_time_to(layout, row->shift);

	return rounds * row->ring_len + row->shift - from;
}

/* It makes no difference how often this is called. */
void linedisp_row_scroll(struct linedisp_row *row, const struct linedisp_layout *layout, s64 now,
			 bool in_view)
{
	u64 steps = linedisp_take_steps(row, layout, now);

	/* A text that has moved unseen must be read from its start. */
	if (in_view)
		row->steps_to_read -= min_t(u64, steps, row->steps_to_read);
	else if (steps)
		row->steps_to_read = linedisp_steps_through(row);

	if (in_view && !row->steps_to_read)
		row->is_read = true;
}

/* Whether the text has been in view to its last character. It need not have settled. */
bool linedisp_row_is_read(const struct linedisp_row *row, const struct linedisp_layout *layout,
			  bool in_view)
{
	struct linedisp_text text = row->text;
	struct linedisp_window window = { };
	struct linedisp_outline outline;

	text.len = text.new_len;
	linedisp_window_measure(&window, layout, &text);
	linedisp_outline(&outline, &text, window.scrolls);
	if (outline.sum != row->outline.sum)
		return in_view && !window.scrolls;

	return row->is_read || (in_view && !row->steps_to_read);
}
