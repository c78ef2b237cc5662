// SPDX-License-Identifier: GPL-2.0
/* Suspend, shutdown and unbind, and the way back. */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/mutex.h>
#include <linux/pm.h>

#include "core.h"

/* Initialises the chip. If that fails, the display is awake all the same, and tries again. */
int linedisp_wake(struct linedisp_device *ld)
{
	guard(mutex)(&ld->lock);

	ld->power = LINEDISP_AWAKE;
	ld->next_sync = LINEDISP_RESET;
	linedisp_advance_time(ld);
	ld->refreshed_at = ld->scene.now;

	return linedisp_sync(ld);
}

/* A display that does not answer has been logged and will be retried, so the resume succeeds. */
static int linedisp_resume(struct device *dev)
{
	linedisp_wake(to_linedisp(dev));

	return 0;
}

/* Cannot fail: a display is no reason to keep the system running. */
static void linedisp_stop_display(struct linedisp_device *ld, bool stays_lit)
{
	int ret;

	guard(mutex)(&ld->lock);

	if (ld->power != LINEDISP_AWAKE)
		return;
	ld->power = stays_lit ? LINEDISP_HALTED : LINEDISP_ASLEEP;
	cancel_delayed_work(&ld->work);
	if (stays_lit)
		linedisp_scene_freeze(&ld->scene);

	/* A failed update is tried once more here, since no retry work runs from now on. */
	if (ld->logic.on && linedisp_update_chip(ld)) {
		ret = linedisp_update_chip(ld);
		if (ret && !ld->retry_ms)
			dev_err(&ld->dev, "the last update failed: %pe\n", ERR_PTR(ret));
	}

	ret = stays_lit ? 0 : linedisp_supplies_off(ld);
	if (ret)
		dev_err(&ld->dev, "cannot switch a supply off: %pe\n", ERR_PTR(ret));
}

int linedisp_suspend(struct device *dev)
{
	linedisp_stop_display(to_linedisp(dev), false);

	return 0;
}

int linedisp_shutdown(struct device *dev)
{
	linedisp_stop_display(to_linedisp(dev), to_linedisp(dev)->retains_state);

	return 0;
}

const struct dev_pm_ops linedisp_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(linedisp_suspend, linedisp_resume)
};
