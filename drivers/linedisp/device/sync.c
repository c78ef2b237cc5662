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

static void linedisp_check_flash(struct linedisp_device *ld)
{
	if (test_and_clear_bit(LINEDISP_END_FLASH_REQUESTED, &ld->requests))
		ld->scene.controls.flash_ends = 0;
}

/* Brings the scene to the present. A write, a close and a store each begin with this. */
void linedisp_advance_time(struct linedisp_device *ld)
{
	linedisp_scene_advance(&ld->scene, linedisp_now());
	linedisp_check_flash(ld);
}

/* Draws the state, and hands it to the driver. */
int linedisp_update_chip(struct linedisp_device *ld)
{
	bool is_backlit = linedisp_has_dots(ld) && ld->chip->dots.is_backlit;
	struct linedisp_state state;
	int ret;

	linedisp_draw(ld, &state);
	ld->is_dark = !state.enabled || (!state.brightness && !is_backlit);
	ret = ld->chip->update(ld->priv, &state, ld->next_sync);
	if (!ret)
		ld->next_sync = LINEDISP_CHANGES;
	else if (ld->next_sync == LINEDISP_CHANGES)
		ld->next_sync = LINEDISP_REFRESH;

	return ret;
}

/* The anode comes on last, so that what RAM held at power-up is never seen. */
static int linedisp_power_and_update(struct linedisp_device *ld)
{
	int ret;

	ret = linedisp_logic_on(ld);
	if (!ret)
		ret = linedisp_update_chip(ld);

	return ret ? ret : linedisp_anode_on(ld);
}

/* Carries out what escapes have asked for, which the text layer cannot do by itself. */
static void linedisp_apply_controls(struct linedisp_device *ld)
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

static void linedisp_plan_retry(struct linedisp_device *ld, int error)
{
	s64 now = linedisp_now();

	/* Only the first of a series of failures is logged. A failed probe logs its own. */
	if (!ld->retry_ms && device_is_registered(&ld->dev))
		dev_err_ratelimited(&ld->dev, "update failed, retrying: %pe\n", ERR_PTR(error));
	if (!ld->retry_ms || ld->retry_at <= now) {
		ld->retry_ms = clamp(2 * ld->retry_ms, RETRY_MIN_MS, RETRY_MAX_MS);
		ld->retry_at = now + ld->retry_ms;
	}
}

/* Each change ends with this. It returns when the chip has been updated, or plans a retry. */
int linedisp_sync(struct linedisp_device *ld)
{
	int ret;

	lockdep_assert_held(&ld->lock);

	linedisp_apply_controls(ld);
	if (ld->power != LINEDISP_AWAKE)
		return 0;

	/* This is a full barrier, so an LED that changes too late to be drawn sets it again. */
	test_and_clear_bit(LINEDISP_SYNC_REQUESTED, &ld->requests);
	linedisp_check_flash(ld);
	if (test_and_clear_bit(LINEDISP_REFRESH_REQUESTED, &ld->requests) &&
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
	struct linedisp_device *ld = container_of(work, struct linedisp_device, work.work);
	ktime_t start;

	guard(mutex)(&ld->lock);
	if (ld->power != LINEDISP_AWAKE)
		return;

	start = ktime_get();
	linedisp_advance_time(ld);
	if (linedisp_next_refresh(ld) <= ld->scene.now) {
		set_bit(LINEDISP_REFRESH_REQUESTED, &ld->requests);
		ld->refreshed_at = ld->scene.now;
	}
	linedisp_sync(ld);

	/* Work for an LED also runs while throttled, and must not delay the timed work more. */
	if (ld->throttled_until <= ld->scene.now) {
		linedisp_throttle(ld, ktime_sub(ktime_get(), start));
		linedisp_set_timer(ld);
	}
}
