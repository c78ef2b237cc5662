// SPDX-License-Identifier: GPL-2.0
/* The dark state of suspend, shutdown and unbind, and the way out of it. */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/mutex.h>
#include <linux/pm.h>

#include "core.h"

int linedisp_resume(struct device *dev)
{
	struct linedisp *ld = to_linedisp(dev);

	guard(mutex)(&ld->lock);

	ld->asleep = false;
	ld->next_sync = LINEDISP_RESET;
	linedisp_restart_refresh(ld);

	return linedisp_sync(ld);
}

/* Never fails: a display is no reason to keep the system awake. */
int linedisp_suspend(struct device *dev)
{
	struct linedisp *ld = to_linedisp(dev);
	int ret;

	guard(mutex)(&ld->lock);

	if (ld->asleep)
		return 0;
	ld->asleep = true;
	ld->timed_rows = 0;
	cancel_delayed_work(&ld->scroll_work);
	linedisp_restart_refresh(ld);

	/* A failed update is tried once more here, since no retry work runs from now on. */
	if (ld->logic.on && linedisp_update_chip(ld)) {
		ret = linedisp_update_chip(ld);
		if (ret && !ld->retry_ms)
			dev_err(dev, "cannot darken the glass: %pe\n", ERR_PTR(ret));
	}

	ret = linedisp_supplies_off(ld);
	if (ret)
		dev_err(dev, "cannot switch a supply off: %pe\n", ERR_PTR(ret));

	return 0;
}

const struct dev_pm_ops linedisp_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(linedisp_suspend, linedisp_resume)
};
