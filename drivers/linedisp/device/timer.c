// SPDX-License-Identifier: GPL-2.0
/* When a display's one work item runs next. */

#include <linux/bitops.h>
#include <linux/jiffies.h>
#include <linux/ktime.h>
#include <linux/minmax.h>
#include <linux/workqueue.h>

#include "core.h"

#define THROTTLE_FACTOR	32
#define THROTTLE_LIMIT_US	(64 * USEC_PER_MSEC)

struct workqueue_struct *linedisp_wq;

/* A timer may fire an eighth late, so the refresh is planned that much early. */
s64 linedisp_next_refresh(const struct linedisp_device *ld)
{
	if (!ld->refresh_ms)
		return LINEDISP_NEVER;

	return max(ld->refreshed_at + ld->refresh_ms - ld->refresh_ms / 8, ld->throttled_until);
}

/*
 * Delays the next timed work in proportion to how long the last was @busy. However short the
 * periods that a user asks for, it then takes under 5% of a CPU and under half of the bus's time.
 * Short work may be all CPU time, so its delay is many times its length. Long work is mostly sleep
 * on a slow bus, so its delay is only a little more than its length.
 */
void linedisp_throttle(struct linedisp_device *ld, ktime_t busy)
{
	u32 busy_us = min_t(s64, ktime_to_us(busy), 10 * USEC_PER_SEC);
	u32 for_cpu_us = min_t(u32, THROTTLE_FACTOR * busy_us, THROTTLE_LIMIT_US);
	u32 delay_us = max(for_cpu_us, busy_us + busy_us / 4);

	ld->throttled_until = linedisp_now() + DIV_ROUND_UP(delay_us, USEC_PER_MSEC);
}

/* Plans the next work. Dark text needs none, unless a program may be waiting in poll(). */
void linedisp_set_timer(struct linedisp_device *ld)
{
	const struct linedisp_scene *scene = &ld->scene;
	s64 deadline = ld->is_dark ? scene->view.shown_at : scene->view.changes_at;
	s64 now = linedisp_now();

	deadline = min(deadline, linedisp_next_refresh(ld));
	if (linedisp_is_flashing(scene))
		deadline = min(deadline, scene->controls.flash_ends);
	if (ld->chip->watch_ms)
		deadline = min(deadline, now + ld->chip->watch_ms);
	deadline = max(deadline, ld->throttled_until);
	if (ld->retry_ms)
		deadline = min(deadline, ld->retry_at);

	if (deadline == LINEDISP_NEVER)
		cancel_delayed_work(&ld->work);
	else
		mod_delayed_work(linedisp_wq, &ld->work,
				 msecs_to_jiffies(clamp_t(s64, deadline - now, 0, INT_MAX)));

	/* Pairs with linedisp_sync_soon(), whose work the call above may have delayed. */
	smp_mb();
	if (test_bit(LINEDISP_SYNC_REQUESTED, &ld->requests))
		mod_delayed_work(linedisp_wq, &ld->work, 1);
}

/* Does not sleep. The delay of one tick lets icons that are set one by one go out together. */
void linedisp_sync_soon(struct linedisp_device *ld)
{
	if (!test_and_set_bit(LINEDISP_SYNC_REQUESTED, &ld->requests))
		mod_delayed_work(linedisp_wq, &ld->work, 1);
}

/**
 * linedisp_request_refresh() - have the whole state sent again soon
 * @ld: the display
 *
 * For a driver that finds, outside its update operation, that the chip may have
 * lost its state. Does not sleep.
 */
void linedisp_request_refresh(struct linedisp_device *ld)
{
	set_bit(LINEDISP_REFRESH_REQUESTED, &ld->requests);
	linedisp_sync_soon(ld);
}
EXPORT_SYMBOL_NS_GPL(linedisp_request_refresh, LINEDISP_NS);
