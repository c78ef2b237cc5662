// SPDX-License-Identifier: GPL-2.0
/* The one path from a display's state to its chip, and the work that takes it. */

#include <linux/device.h>
#include <linux/jiffies.h>
#include <linux/limits.h>
#include <linux/lockdep.h>
#include <linux/minmax.h>
#include <linux/mutex.h>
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

int linedisp_update_chip(struct linedisp *ld)
{
	struct linedisp_page *page = linedisp_page_in_view(ld);
	struct linedisp_state state;
	int ret;

	linedisp_draw(ld, page, &state);
	state.is_last = ld->asleep;
	state.sleeping = ld->asleep && !ld->halted;
	if (!state.sleeping && page->exact_grids) {
		state.enabled = true;
		state.brightness = linedisp_max_brightness(ld);
	} else if (!state.sleeping) {
		state.enabled = !ld->page.off;
		state.brightness = ld->flashing ? READ_ONCE(ld->last_lit_brightness) :
						  READ_ONCE(ld->brightness);
	}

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
	long delay;
	int ret;

	lockdep_assert_held(&ld->lock);

	delay = linedisp_animate(ld);
	if (delay == LONG_MAX)
		cancel_delayed_work(&ld->animate_work);
	else
		mod_delayed_work(linedisp_wq, &ld->animate_work, delay);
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

static void linedisp_animate_work(struct work_struct *work)
{
	struct linedisp *ld = container_of(work, struct linedisp, animate_work.work);

	guard(mutex)(&ld->lock);
	linedisp_step_rows(ld);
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
	INIT_DELAYED_WORK(&ld->animate_work, linedisp_animate_work);
	INIT_DELAYED_WORK(&ld->refresh_work, linedisp_refresh_work);
}

/* The display must be asleep, so that no work queues another. */
void linedisp_sync_cancel(struct linedisp *ld)
{
	cancel_delayed_work_sync(&ld->sync_work);
	cancel_delayed_work_sync(&ld->retry_work);
	cancel_delayed_work_sync(&ld->animate_work);
	cancel_delayed_work_sync(&ld->refresh_work);
}
