// SPDX-License-Identifier: GPL-2.0
/* The supplies, and the dark state of suspend, shutdown and unbind. */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/mutex.h>
#include <linux/pm.h>
#include <linux/regulator/consumer.h>

#include "core.h"

/* Most panels have fixed supplies, and a dummy regulator would be warned about. */
static int get_supply(struct device *dev, const char *name, struct linedisp_supply *supply)
{
	struct regulator *regulator = devm_regulator_get_optional(dev, name);

	if (PTR_ERR_OR_ZERO(regulator) == -ENODEV)
		return 0;
	if (IS_ERR(regulator))
		return dev_err_probe(dev, PTR_ERR(regulator), "cannot get the %s supply\n", name);
	supply->regulator = regulator;

	return 0;
}

int linedisp_get_supplies(struct linedisp *ld)
{
	int err = get_supply(ld->dev.parent, "vdd", &ld->logic);

	if (err || !ld->chip.anode_supply)
		return err;

	return get_supply(ld->dev.parent, ld->chip.anode_supply, &ld->anode);
}

static int switch_supply(struct linedisp_supply *supply, bool on)
{
	int err = 0;

	if (supply->regulator && supply->on != on)
		err = on ? regulator_enable(supply->regulator) :
			   regulator_disable(supply->regulator);
	if (!err)
		supply->on = on;

	return err;
}

int linedisp_power_logic(struct linedisp *ld)
{
	int err;

	if (ld->logic.on)
		return 0;

	err = switch_supply(&ld->logic, true);
	if (err)
		return err;
	fsleep(ld->chip.power_up_us);

	return 0;
}

int linedisp_power_anode(struct linedisp *ld)
{
	return switch_supply(&ld->anode, true);
}

int linedisp_wake(struct linedisp *ld)
{
	guard(mutex)(&ld->lock);

	ld->asleep = false;
	ld->next_sync = LINEDISP_RESET;
	linedisp_restart_refresh(ld);

	return linedisp_sync(ld);
}

/* Never fails: a display is no reason to keep the system awake. */
int linedisp_sleep(struct device *dev)
{
	struct linedisp *ld = to_linedisp(dev);
	int err;

	guard(mutex)(&ld->lock);

	if (ld->asleep)
		return 0;
	ld->asleep = true;
	linedisp_restart_scroll(ld);
	linedisp_restart_refresh(ld);

	/* One more try after a failure, since nothing will try later. */
	if (ld->logic.on && linedisp_update_chip(ld)) {
		err = linedisp_update_chip(ld);
		if (err && !ld->retry_ms)
			dev_err(dev, "cannot darken the glass: %pe\n", ERR_PTR(err));
	}

	/* The logic stays on if the anode does. */
	err = switch_supply(&ld->anode, false) ?: switch_supply(&ld->logic, false);
	if (err)
		dev_err(dev, "cannot switch a supply off: %pe\n", ERR_PTR(err));

	return 0;
}

static int linedisp_resume(struct device *dev)
{
	return linedisp_wake(to_linedisp(dev));
}

const struct dev_pm_ops linedisp_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(linedisp_sleep, linedisp_resume)
};
