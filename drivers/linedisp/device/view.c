// SPDX-License-Identifier: GPL-2.0
/* What is in view at this moment: scrolling, blinking, and a page drawn as a chip's state. */

#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/jiffies.h>
#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "core.h"

#define DEFAULT_SCROLL_STEP_MS	500
#define DEFAULT_SCROLL_GAP	2
#define BLINK_JIFFIES		(HZ / 2)

/* Sizes the page and its windows from the chip and the glass. */
int linedisp_view_init(struct linedisp *ld)
{
	unsigned int cols = ld->chip->max_cols ? ld->layout.num_cells : ld->glass.num_digits;
	unsigned int rows = ld->chip->max_cols ? ld->duty->grids : 1;
	struct linedisp_cell *cells;
	u8 *marks;

	cells = devm_kcalloc(ld->dev.parent, rows * cols, sizeof(*cells), GFP_KERNEL);
	marks = devm_kcalloc(ld->dev.parent, cols, sizeof(*marks), GFP_KERNEL);
	ld->chars = devm_kcalloc(ld->dev.parent, rows * cols, sizeof(*ld->chars), GFP_KERNEL);
	if (!cells || !marks || !ld->chars)
		return -ENOMEM;

	for (unsigned int i = 0; i < ld->glass.num_digits; i++)
		marks[i] = linedisp_digit_marks(&ld->glass.digits[i]);
	ld->layout.num_cells = cols;
	ld->layout.marks = ld->chip->max_cols ? NULL : marks;
	ld->layout.shift_digits = cols;
	ld->layout.gap = DEFAULT_SCROLL_GAP;
	ld->scroll_step_ms = DEFAULT_SCROLL_STEP_MS;

	ld->page.num_rows = rows;
	ld->page.num_cols = cols;
	ld->page.num_glyphs = ld->chip->num_glyphs;
	for (unsigned int i = 0; i < rows; i++) {
		ld->windows[i].cells = cells + i * cols;
		if (ld->page.num_glyphs && ld->glass.icon_lines[i])
			ld->page.num_glyphs--;
	}

	linedisp_font_init(&ld->font);

	return 0;
}

/* Returns the time to the next edge. The rhythm goes on through a gap of under a second. */
static long linedisp_keep_rhythm(struct linedisp *ld, unsigned long now)
{
	if (now - ld->blink_since >= 3 * BLINK_JIFFIES) {
		ld->blink_since = now;
		ld->blink_is_dark = false;
	}
	for (; now - ld->blink_since >= BLINK_JIFFIES; ld->blink_since += BLINK_JIFFIES)
		ld->blink_is_dark = !ld->blink_is_dark;

	return ld->blink_since + BLINK_JIFFIES - now;
}

/*
 * Brings the rows' positions and the blinking up to date. Returns the jiffies until
 * either changes again, or LONG_MAX if all is still.
 */
long linedisp_animate(struct linedisp *ld)
{
	struct linedisp_page *page = linedisp_page_in_view(ld);
	bool moves = !page->shows_frame && !ld->asleep;
	bool may_scroll = moves && ld->scroll_step_ms && ld->layout.shift_digits;
	unsigned long now = jiffies;
	long delay = LONG_MAX;

	for (unsigned int i = 0; i < page->num_rows; i++) {
		struct linedisp_window *window = &ld->windows[i];
		struct linedisp_row *row = &page->rows[i];

		if (page != &ld->page)
			linedisp_window_fill(window, &ld->layout, &ld->page.rows[i]);

		/* A row that is already scrolling keeps its time, or writes would stall it. */
		if (!linedisp_window_fill(window, &ld->layout, row) || !may_scroll)
			__clear_bit(i, &ld->timed_rows);
		if (moves && linedisp_window_blink(window, &ld->layout, false))
			delay = min(delay, linedisp_keep_rhythm(ld, now));
		if (!row->scrolls || !may_scroll)
			continue;

		if (!__test_and_set_bit(i, &ld->timed_rows))
			ld->step_at[i] = now + msecs_to_jiffies(ld->scroll_step_ms) +
					 (row->shift ? 0 : msecs_to_jiffies(ld->scroll_pause_ms));
		delay = clamp_t(long, ld->step_at[i] - now, 0, delay);
	}

	return delay;
}

/* Goes by each row's time, since a write may have restarted it after the timer ended. */
void linedisp_step_rows(struct linedisp *ld)
{
	unsigned int i;

	for_each_set_bit(i, &ld->timed_rows, LINEDISP_MAX_ROWS) {
		if (time_is_before_eq_jiffies(ld->step_at[i])) {
			linedisp_page_in_view(ld)->rows[i].pending_steps++;
			__clear_bit(i, &ld->timed_rows);
		}
	}
}

static void linedisp_draw_chars(struct linedisp *ld, const struct linedisp_page *page,
				struct linedisp_state *state)
{
	unsigned int row, col;
	int cell;

	for (unsigned int i = 0; i < page->num_rows * ld->layout.num_cells; i++)
		ld->chars[i] = linedisp_drawn_as(ld->windows[0].cells[i].ch);
	state->chars = ld->chars;
	state->cols = ld->layout.num_cells;
	state->glyphs = &ld->page.glyphs;

	linedisp_page_cursor(page, &row, &col);
	cell = linedisp_window_find(&ld->windows[row], &ld->layout, &page->rows[row], col);
	if (cell < 0)
		return;

	state->cursor = page->cursor;
	state->blink = page->blink;
	state->cursor_row = row;
	state->cursor_col = cell;
}

/* Exact lines bring a duty of their own, if the glass allows one with that many grids. */
static const struct linedisp_duty *linedisp_page_duty(const struct linedisp *ld,
						      const struct linedisp_page *page)
{
	unsigned int i;

	for_each_set_bit(i, &ld->usable_duties, ld->chip->num_duties)
		if (ld->chip->duties[i].grids == page->exact_grids)
			return &ld->chip->duties[i];

	return ld->duty;
}

/* Sets all of @state but for its brightness and power. */
void linedisp_draw(struct linedisp *ld, struct linedisp_page *page, struct linedisp_state *state)
{
	*state = (struct linedisp_state){
		.icon_lines = ld->glass.icon_lines,
		.duty = linedisp_page_duty(ld, page),
		.shift_digits = ld->layout.shift_digits,
	};

	for (unsigned int i = 0; i < page->num_rows; i++) {
		linedisp_window_fill(&ld->windows[i], &ld->layout, &page->rows[i]);
		linedisp_window_blink(&ld->windows[i], &ld->layout, ld->blink_is_dark);
	}

	if (ld->chip->max_cols)
		linedisp_draw_chars(ld, page, state);
	else if (page->shows_frame)
		memcpy(state->frame, page->frame, state->duty->grids * sizeof(u32));
	else
		linedisp_glass_draw(&ld->glass, &ld->font, ld->windows[0].cells, state->frame);

	for (unsigned int grid = 0; grid < state->duty->grids; grid++) {
		u32 icons = READ_ONCE(ld->lit_icons[grid]) | READ_ONCE(ld->lit_bars[grid]);

		if (page->exact_grids)
			icons = page->frame[grid];
		state->frame[grid] = linedisp_glass_add_icons(&ld->glass, grid, state->frame[grid],
							      icons);
		state->frame[grid] &= GENMASK(state->duty->segments - 1, 0);
	}
}

/* The rows in view, in either phase of blinking. Under a raw frame they are empty. */
size_t linedisp_view_text(struct linedisp *ld, char *buf)
{
	struct linedisp_page *page = linedisp_page_in_view(ld);
	size_t len = 0;

	for (unsigned int i = 0; i < page->num_rows; i++) {
		linedisp_window_fill(&ld->windows[i], &ld->layout, &page->rows[i]);
		if (page->shows_frame)
			buf[len++] = '\n';
		else
			len += linedisp_window_text(&ld->windows[i], &ld->layout, buf + len);
	}

	return len;
}
