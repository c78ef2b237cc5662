// SPDX-License-Identifier: GPL-2.0
/* The one path from a display's state to its chip. The lock is held throughout. */

#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/lockdep.h>
#include <linux/minmax.h>
#include <linux/mutex.h>
#include <linux/poll.h>
#include <linux/workqueue.h>

#include "core.h"

#define RETRY_MIN_MS	10U
#define RETRY_MAX_MS	1000U

static void linedisp_check_flash(struct linedisp *ld)
{
	if (test_and_clear_bit(LINEDISP_ENDS_FLASH, &ld->events))
		ld->scene.controls.flash_ends = 0;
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

	linedisp_draw(ld, &state);
	ld->is_dark = !state.enabled || (!state.brightness && !ld->chip->is_backlit);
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

static void linedisp_take_requests(struct linedisp *ld)
{
	struct linedisp_controls *controls = &ld->scene.controls;

	if (controls->light != LINEDISP_SAME_LIGHT)
		linedisp_set_brightness(ld, controls->light == LINEDISP_LIGHT_ON ?
					    linedisp_lit_brightness(ld) : 0);
	if (controls->wants_reset)
		ld->next_sync = LINEDISP_RESET;
	controls->light = LINEDISP_SAME_LIGHT;
	controls->wants_reset = false;
}

static void linedisp_plan_retry(struct linedisp *ld, int error)
{
	s64 now = linedisp_now();

	/* Only the first failure in a row is logged. A failed probe logs its own. */
	if (!ld->retry_ms && device_is_registered(&ld->dev))
		dev_err_ratelimited(&ld->dev, "update failed, retrying: %pe\n", ERR_PTR(error));
	if (!ld->retry_ms || ld->retry_at <= now) {
		ld->retry_ms = clamp(2 * ld->retry_ms, RETRY_MIN_MS, RETRY_MAX_MS);
		ld->retry_at = now + ld->retry_ms;
	}
}

/* Returns when the glass is right. After an error it tries again by itself. */
int linedisp_sync(struct linedisp *ld)
{
	int ret;

	lockdep_assert_held(&ld->lock);

	linedisp_take_requests(ld);
	if (ld->power != LINEDISP_AWAKE)
		return 0;

	/* A full barrier: an LED that changes too late to be drawn asks for work again. */
	test_and_clear_bit(LINEDISP_WORK_IS_NEAR, &ld->events);
	linedisp_check_flash(ld);
	if (test_and_clear_bit(LINEDISP_WANTS_REFRESH, &ld->events) &&
	    ld->next_sync == LINEDISP_CHANGES)
		ld->next_sync = LINEDISP_REFRESH;

	ret = linedisp_power_and_update(ld);
	if (ret)
		linedisp_plan_retry(ld, ret);
	else
		ld->retry_ms = 0;

	linedisp_scene_ignore_busy_time(&ld->scene, linedisp_now());
	linedisp_set_timer(ld);
	wake_up_interruptible_poll(&ld->pollers, EPOLLPRI);

	return ret;
}
EXPORT_SYMBOL_FOR_TESTS(linedisp_sync);

void linedisp_work(struct work_struct *work)
{
	struct linedisp *ld = container_of(work, struct linedisp, work.work);
	ktime_t start;

	guard(mutex)(&ld->lock);
	if (ld->power != LINEDISP_AWAKE)
		return;

	start = ktime_get();
	linedisp_catch_up(ld);
	if (linedisp_next_refresh(ld) <= ld->scene.now) {
		set_bit(LINEDISP_WANTS_REFRESH, &ld->events);
		ld->refreshed_at = ld->scene.now;
	}
	linedisp_sync(ld);

	/* Work that an LED has asked for during a rest must not put the timed work off. */
	if (ld->rests_until <= ld->scene.now) {
		linedisp_rest(ld, ktime_sub(ktime_get(), start));
		linedisp_set_timer(ld);
	}
}
