// SPDX-License-Identifier: GPL-2.0
/* The logic and anode supplies. The anode must never be on without the logic. */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/minmax.h>
#include <linux/regulator/consumer.h>

#include "core.h"

/*
 * A Raspberry Pi's SPI controller unbinds its devices at shutdown. A supply that is
 * to stay on then keeps its reference, since the regulator core takes no enabled one back.
 */
static void linedisp_put_supply(void *data)
{
	struct linedisp_supply *supply = data;

	if (!supply->on)
		regulator_put(supply->regulator);
}

/* Optional, since most panels have fixed supplies and a dummy regulator logs a warning. */
static int linedisp_get_supply(struct device *dev, const char *name, struct linedisp_supply *supply)
{
	struct regulator *regulator = regulator_get_optional(dev, name);

	if (PTR_ERR_OR_ZERO(regulator) == -ENODEV)
		return 0;
	if (IS_ERR(regulator))
		return dev_err_probe(dev, PTR_ERR(regulator), "cannot get the %s supply\n", name);
	supply->regulator = regulator;

	return devm_add_action_or_reset(dev, linedisp_put_supply, supply);
}

int linedisp_get_supplies(struct linedisp_device *ld)
{
	int ret;

	ret = linedisp_get_supply(ld->dev.parent, "vdd", &ld->logic);
	if (ret || !ld->chip->anode_supply)
		return ret;

	return linedisp_get_supply(ld->dev.parent, ld->chip->anode_supply, &ld->anode);
}

static int linedisp_switch_supply(struct linedisp_supply *supply, bool on)
{
	if (supply->regulator && supply->on != on) {
		int ret = on ? regulator_enable(supply->regulator) :
			       regulator_disable(supply->regulator);

		if (ret)
			return ret;
	}
	supply->on = on;

	return 0;
}

int linedisp_logic_on(struct linedisp_device *ld)
{
	unsigned int wait_us = ld->chip->power_up_us;
	int ret;

	if (ld->logic.on)
		return 0;

	if (ld->logic.regulator && regulator_is_enabled(ld->logic.regulator) <= 0)
		wait_us = max(wait_us, ld->chip->switch_on_us);

	ret = linedisp_switch_supply(&ld->logic, true);
	if (ret)
		return ret;

	/* A sleep by jiffies ends early if the tick was late when it began. */
	usleep_range(wait_us, wait_us + wait_us / 8);

	return 0;
}

int linedisp_anode_on(struct linedisp_device *ld)
{
	return linedisp_switch_supply(&ld->anode, true);
}

int linedisp_supplies_off(struct linedisp_device *ld)
{
	int ret = linedisp_switch_supply(&ld->anode, false);

	return ret ? ret : linedisp_switch_supply(&ld->logic, false);
}
