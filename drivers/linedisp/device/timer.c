// SPDX-License-Identifier: GPL-2.0
/* When a display's one work item runs next. */

#include <linux/bitops.h>
#include <linux/jiffies.h>
#include <linux/ktime.h>
#include <linux/minmax.h>
#include <linux/workqueue.h>

#include "core.h"

#define REST_FACTOR	32
#define REST_LIMIT_US	(64 * USEC_PER_MSEC)

struct workqueue_struct *linedisp_wq;

/* A timer may be an eighth late, and healing is promised within the period. */
s64 linedisp_next_refresh(const struct linedisp *ld)
{
	if (!ld->refresh_ms)
		return LINEDISP_NEVER;

	return max(ld->refreshed_at + ld->refresh_ms - ld->refresh_ms / 8, ld->rests_until);
}

/*
 * However short the periods that a user asks for, timed work keeps under 5% of a CPU and half of
 * the bus. Short work may be all CPU time. Long work is mostly sleep, while a slow bus is busy.
 */
void linedisp_rest(struct linedisp *ld, ktime_t busy)
{
	u32 busy_us = min_t(s64, ktime_to_us(busy), 10 * USEC_PER_SEC);
	u32 rest_us = max(min_t(u32, REST_FACTOR * busy_us, REST_LIMIT_US), busy_us + busy_us / 4);

	ld->rests_until = linedisp_now() + DIV_ROUND_UP(rest_us, USEC_PER_MSEC);
}

/* Dark text needs no timer, unless a program may be waiting for it to be read. */
void linedisp_set_timer(struct linedisp *ld)
{
	const struct linedisp_scene *scene = &ld->scene;
	s64 deadline = ld->is_dark ? scene->view.shown_at : scene->view.changes_at;
	s64 now = linedisp_now();

	deadline = min(deadline, linedisp_next_refresh(ld));
	if (linedisp_is_flashing(scene))
		deadline = min(deadline, scene->controls.flash_ends);
	if (ld->chip->watch_ms)
		deadline = min(deadline, now + ld->chip->watch_ms);
	deadline = max(deadline, ld->rests_until);
	if (ld->retry_ms)
		deadline = min(deadline, ld->retry_at);

	if (deadline == LINEDISP_NEVER)
		cancel_delayed_work(&ld->work);
	else
		mod_delayed_work(linedisp_wq, &ld->work,
				 msecs_to_jiffies(clamp_t(s64, deadline - now, 0, INT_MAX)));

	/* Pairs with linedisp_sync_soon(), whose request the lines above may have put off. */
	smp_mb();
	if (test_bit(LINEDISP_WORK_IS_NEAR, &ld->events))
		mod_delayed_work(linedisp_wq, &ld->work, 1);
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
