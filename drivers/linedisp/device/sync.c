// SPDX-License-Identifier: GPL-2.0
/* The one path from a display's state to its chip, and the work that takes it. */

#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/jiffies.h>
#include <linux/lockdep.h>
#include <linux/minmax.h>
#include <linux/mutex.h>
#include <linux/poll.h>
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

static void linedisp_check_flash(struct linedisp *ld)
{
	if (test_and_clear_bit(LINEDISP_ENDS_FLASH, &ld->events))
		ld->scene.switches.flash_ends = 0;
}

/* Moves time on. Whoever does so, and then changes something, calls linedisp_sync(). */
void linedisp_catch_up(struct linedisp *ld)
{
	linedisp_scene_advance(&ld->scene, linedisp_now());
	linedisp_check_flash(ld);
}

int linedisp_update_chip(struct linedisp *ld)
{
	struct linedisp_state state;
	int ret;

	linedisp_draw_view(ld, &state);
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
	if (!ret)
		ret = linedisp_update_chip(ld);

	return ret ? ret : linedisp_anode_on(ld);
}

/* A timer may be an eighth late, and healing is promised within the period. */
static s64 linedisp_next_refresh(const struct linedisp *ld)
{
	return ld->refreshed_at + ld->refresh_ms - ld->refresh_ms / 8;
}

static void linedisp_take_requests(struct linedisp *ld, s64 now)
{
	struct linedisp_switches *switches = &ld->scene.switches;

	if (switches->light != LINEDISP_SAME_LIGHT)
		linedisp_set_brightness(ld, switches->light == LINEDISP_LIGHT_ON ?
					    linedisp_lit_brightness(ld) : 0);
	if (switches->wants_reset)
		ld->next_sync = LINEDISP_RESET;
	switches->light = LINEDISP_SAME_LIGHT;
	switches->wants_reset = false;

	if (ld->refresh_ms && linedisp_next_refresh(ld) <= now)
		set_bit(LINEDISP_WANTS_REFRESH, &ld->events);
	if (linedisp_next_refresh(ld) <= now)
		ld->refreshed_at = now;
}

static void linedisp_set_timer(struct linedisp *ld, s64 deadline, s64 now)
{
	deadline = min(deadline, linedisp_scene_deadline(&ld->scene));
	if (ld->refresh_ms)
		deadline = min(deadline, linedisp_next_refresh(ld));
	if (ld->chip->watch_ms)
		deadline = min(deadline, now + ld->chip->watch_ms);

	if (deadline == LINEDISP_NEVER)
		cancel_delayed_work(&ld->work);
	else
		mod_delayed_work(linedisp_wq, &ld->work,
				 msecs_to_jiffies(clamp_t(s64, deadline - now, 0, INT_MAX)));
}

/* Returns when the glass is right. After an error it tries again by itself. */
int linedisp_sync(struct linedisp *ld)
{
	s64 now = linedisp_now();
	int ret;

	lockdep_assert_held(&ld->lock);

	linedisp_take_requests(ld, now);
	if (ld->power != LINEDISP_AWAKE)
		return 0;

	/* This may put off the work that an LED has asked for, so it comes before the drawing. */
	linedisp_set_timer(ld, LINEDISP_NEVER, now);
	test_and_clear_bit(LINEDISP_WORK_IS_NEAR, &ld->events);	/* a full barrier */
	linedisp_check_flash(ld);
	if (test_and_clear_bit(LINEDISP_WANTS_REFRESH, &ld->events) &&
	    ld->next_sync == LINEDISP_CHANGES)
		ld->next_sync = LINEDISP_REFRESH;

	ret = linedisp_power_and_update(ld);
	if (!ret) {
		ld->retry_ms = 0;
		wake_up_interruptible_poll(&ld->pollers, EPOLLPRI);
		return 0;
	}

	/* Only the first failure in a row is logged. A failed probe logs its own. */
	if (!ld->retry_ms && device_is_registered(&ld->dev))
		dev_err_ratelimited(&ld->dev, "update failed, retrying: %pe\n", ERR_PTR(ret));
	now = linedisp_now();
	if (!ld->retry_ms || ld->retry_at <= now) {
		ld->retry_ms = clamp(2 * ld->retry_ms, RETRY_MIN_MS, RETRY_MAX_MS);
		ld->retry_at = now + ld->retry_ms;
	}
	linedisp_set_timer(ld, ld->retry_at, now);

	return ret;
}
EXPORT_SYMBOL_FOR_TESTS(linedisp_sync);

void linedisp_work(struct work_struct *work)
{
	struct linedisp *ld = container_of(work, struct linedisp, work.work);

	guard(mutex)(&ld->lock);
	linedisp_catch_up(ld);
	linedisp_sync(ld);
}

/* For atomic context. The tick of delay lets icons that are set in turn go out together. */
void linedisp_sync_soon(struct linedisp *ld)
{
	if (!test_and_set_bit(LINEDISP_WORK_IS_NEAR, &ld->events))
		mod_delayed_work(linedisp_wq, &ld->work, 1);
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
	set_bit(LINEDISP_WANTS_REFRESH, &ld->events);
	linedisp_sync_soon(ld);
}
EXPORT_SYMBOL_NS_GPL(linedisp_request_refresh, LINEDISP_NS);
