// SPDX-License-Identifier: GPL-2.0
/* The one path from a display's state to its chip, and the work that takes it. */

#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/jiffies.h>
#include <linux/lockdep.h>
#include <linux/minmax.h>
#include <linux/mutex.h>
#include <linux/string.h>
#include <linux/workqueue.h>

#include "core.h"

#define RETRY_MIN_MS	10U
#define RETRY_MAX_MS	1000U

struct workqueue_struct *linedisp_wq;

/*
 * Takes the lock on behalf of a user, who can be killed meanwhile. A mutex lets
 * its last holder back in ahead of a waiter, so the waiter holds the turn.
 */
int linedisp_lock(struct linedisp *ld)
{
	int ret;

	ret = mutex_lock_killable(&ld->turn);
	if (ret)
		return ret;

	ret = mutex_lock_killable(&ld->lock);
	mutex_unlock(&ld->turn);
	if (ret)
		return ret;

	if (READ_ONCE(ld->gone)) {
		mutex_unlock(&ld->lock);
		return -ENODEV;
	}

	return 0;
}

void linedisp_restart_refresh(struct linedisp *ld)
{
	unsigned long period = msecs_to_jiffies(ld->refresh_ms);

	/* A timer may be an eighth late, and healing is promised within the period. */
	if (ld->refresh_ms && !ld->asleep)
		mod_delayed_work(linedisp_wq, &ld->refresh_work, period - period / 8);
	else
		cancel_delayed_work(&ld->refresh_work);
}

/* A row that is already scrolling keeps its time, or frequent writes would stall it. */
static void linedisp_fill_windows(struct linedisp *ld)
{
	bool may_scroll = ld->scroll_step_ms && ld->layout.shift_digits && !ld->shows_raw_frame &&
			  !ld->asleep;
	unsigned long now = jiffies;
	long delay = LONG_MAX;

	for (unsigned int i = 0; i < ld->page.num_rows; i++) {
		struct linedisp_row *row = &ld->page.rows[i];

		if (!linedisp_window_fill(&ld->windows[i], &ld->layout, row) || !may_scroll)
			__clear_bit(i, &ld->timed_rows);
		if (!row->scrolls || !may_scroll)
			continue;

		if (!__test_and_set_bit(i, &ld->timed_rows))
			ld->step_at[i] = now + msecs_to_jiffies(ld->scroll_step_ms) +
					 (row->shift ? 0 : msecs_to_jiffies(ld->scroll_pause_ms));
		delay = clamp_t(long, ld->step_at[i] - now, 0, delay);
	}

	if (ld->timed_rows)
		mod_delayed_work(linedisp_wq, &ld->scroll_work, delay);
	else
		cancel_delayed_work(&ld->scroll_work);
}

void linedisp_draw_frame(struct linedisp *ld, u32 *frame)
{
	u32 text[LINEDISP_MAX_GRIDS] = { };

	if (ld->shows_raw_frame)
		memcpy(text, ld->raw_frame, sizeof(text));
	else
		linedisp_glass_draw(&ld->glass, &ld->font, ld->windows[0].cells, text);

	for (unsigned int grid = 0; grid < ld->duty->grids; grid++)
		frame[grid] = linedisp_glass_add_icons(&ld->glass, grid, text[grid],
						       READ_ONCE(ld->lit_icons[grid])) &
			      GENMASK(ld->duty->segments - 1, 0);
}

static void linedisp_draw_chars(struct linedisp *ld, struct linedisp_state *state)
{
	unsigned int row, col;
	int cell;

	for (unsigned int i = 0; i < ld->page.num_rows * ld->layout.num_cells; i++)
		ld->chars[i] = linedisp_drawn_as(ld->windows[0].cells[i].ch);

	linedisp_page_cursor(&ld->page, &row, &col);
	cell = linedisp_window_find(&ld->windows[row], &ld->layout, &ld->page.rows[row], col);
	if (cell < 0)
		return;

	state->cursor = ld->page.cursor;
	state->blink = ld->page.blink;
	state->cursor_row = row;
	state->cursor_col = cell;
}

int linedisp_update_chip(struct linedisp *ld)
{
	struct linedisp_state state = {
		.icon_lines = ld->glass.icon_lines,
		.duty = ld->duty,
		.enabled = !ld->page.off && !ld->asleep,
		.sleeping = ld->asleep,
		.shift_digits = ld->layout.shift_digits,
		.chars = ld->chars,
		.cols = ld->layout.num_cells,
		.glyphs = &ld->page.glyphs,
	};
	int ret;

	if (!ld->asleep)
		state.brightness = ld->flashing ? READ_ONCE(ld->last_lit_brightness) :
						  READ_ONCE(ld->brightness);
	linedisp_draw_frame(ld, state.frame);
	if (ld->chip->max_cols)
		linedisp_draw_chars(ld, &state);

	ret = ld->chip->update(ld->priv, &state, ld->next_sync);
	if (!ret)
		ld->next_sync = LINEDISP_CHANGES;
	else if (ld->next_sync == LINEDISP_CHANGES)
		ld->next_sync = LINEDISP_REFRESH;

	return ret;
}

/* The anode comes on last, so that what RAM held at power-up is never seen. */
static int linedisp_power_and_update(struct linedisp *ld)
{
	int ret;

	ret = linedisp_logic_on(ld);
	if (ret)
		return ret;

	ret = linedisp_update_chip(ld);
	if (ret)
		return ret;

	return linedisp_anode_on(ld);
}

/* Returns when the glass is right. After an error it tries again by itself. */
int linedisp_sync(struct linedisp *ld)
{
	int ret;

	lockdep_assert_held(&ld->lock);

	linedisp_fill_windows(ld);
	if (ld->asleep)
		return 0;

	ret = linedisp_power_and_update(ld);
	if (!ret) {
		ld->retry_ms = 0;
		return 0;
	}

	/* Only the first failure in a row is logged. A failed probe logs its own. */
	if (!ld->retry_ms && device_is_registered(&ld->dev))
		dev_err_ratelimited(&ld->dev, "update failed, retrying: %pe\n", ERR_PTR(ret));
	ld->retry_ms = clamp(2 * ld->retry_ms, RETRY_MIN_MS, RETRY_MAX_MS);
	queue_delayed_work(linedisp_wq, &ld->retry_work, msecs_to_jiffies(ld->retry_ms));

	return ret;
}

static void linedisp_sync_work(struct work_struct *work)
{
	struct linedisp *ld = container_of(work, struct linedisp, sync_work.work);

	guard(mutex)(&ld->lock);
	linedisp_sync(ld);
}

static void linedisp_retry_work(struct work_struct *work)
{
	struct linedisp *ld = container_of(work, struct linedisp, retry_work.work);

	guard(mutex)(&ld->lock);
	linedisp_sync(ld);
}

static void linedisp_scroll_work(struct work_struct *work)
{
	struct linedisp *ld = container_of(work, struct linedisp, scroll_work.work);
	unsigned int i;

	guard(mutex)(&ld->lock);

	/* A write may have restarted a row while this waited for the lock. */
	for_each_set_bit(i, &ld->timed_rows, LINEDISP_MAX_ROWS) {
		if (time_is_before_eq_jiffies(ld->step_at[i])) {
			ld->page.rows[i].pending_steps++;
			__clear_bit(i, &ld->timed_rows);
		}
	}
	linedisp_sync(ld);
}

static void linedisp_refresh_work(struct work_struct *work)
{
	struct linedisp *ld = container_of(work, struct linedisp, refresh_work.work);

	guard(mutex)(&ld->lock);

	if (ld->next_sync == LINEDISP_CHANGES)
		ld->next_sync = LINEDISP_REFRESH;
	linedisp_restart_refresh(ld);
	linedisp_sync(ld);
}

/**
 * linedisp_request_refresh() - have the whole state sent again soon
 * @ld: the display
 *
 * For a driver that finds, outside its update operation, that the chip may have
 * lost its state. Does not sleep.
 */
void linedisp_request_refresh(struct linedisp *ld)
{
	mod_delayed_work(linedisp_wq, &ld->refresh_work, 0);
}
EXPORT_SYMBOL_NS_GPL(linedisp_request_refresh, LINEDISP_NS);

void linedisp_sync_init(struct linedisp *ld)
{
	INIT_DELAYED_WORK(&ld->sync_work, linedisp_sync_work);
	INIT_DELAYED_WORK(&ld->retry_work, linedisp_retry_work);
	INIT_DELAYED_WORK(&ld->scroll_work, linedisp_scroll_work);
	INIT_DELAYED_WORK(&ld->refresh_work, linedisp_refresh_work);
}

/* The display must be asleep, so that no work queues another. */
void linedisp_sync_cancel(struct linedisp *ld)
{
	cancel_delayed_work_sync(&ld->sync_work);
	cancel_delayed_work_sync(&ld->retry_work);
	cancel_delayed_work_sync(&ld->scroll_work);
	cancel_delayed_work_sync(&ld->refresh_work);
}
