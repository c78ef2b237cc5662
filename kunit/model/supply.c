// SPDX-License-Identifier: GPL-2.0
/* A logic supply and an anode supply for each socket, as regulators. */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/ktime.h>
#include <linux/module.h>
#include <linux/regulator/driver.h>
#include <linux/regulator/machine.h>

#include "board.h"

enum { LOGIC, ANODE, SUPPLIES };

/* The regulator core may keep pointers into all of this. */
struct model_supply {
	struct regulator_desc desc;
	struct regulator_init_data init;
	struct regulator_consumer_supply user;
	char name[16];
};

static int switch_supply(struct regulator_dev *rdev, bool on)
{
	struct model_socket *socket = rdev_get_drvdata(rdev);
	struct model_chip *chip = &socket->chip;

	if (on && socket->supplies_fail)
		return -EIO;

	spin_lock(&chip->lock);
	if (rdev_get_id(rdev) == ANODE) {
		socket->anode_enabled = on;
		model_power_anode(chip, on);
	} else {
		socket->logic_enabled = on;
		chip->serial.switched_on_at = ktime_get_ns();
		model_power_logic(chip, ktime_get_ns(), on);
	}
	spin_unlock(&chip->lock);

	return 0;
}

static int model_supply_enable(struct regulator_dev *rdev)
{
	return switch_supply(rdev, true);
}

static int model_supply_disable(struct regulator_dev *rdev)
{
	return switch_supply(rdev, false);
}

static int model_supply_is_enabled(struct regulator_dev *rdev)
{
	struct model_socket *socket = rdev_get_drvdata(rdev);

	return rdev_get_id(rdev) == ANODE ? socket->anode_enabled : socket->logic_enabled;
}

static int model_supply_get_voltage(struct regulator_dev *rdev)
{
	struct model_socket *socket = rdev_get_drvdata(rdev);

	if (rdev_get_id(rdev) == ANODE)
		return 30000000;

	return socket->chip.panel.is_3v3 ? 3300000 : 5000000;
}

static const struct regulator_ops model_supply_ops = {
	.enable = model_supply_enable,
	.disable = model_supply_disable,
	.is_enabled = model_supply_is_enabled,
	.get_voltage = model_supply_get_voltage,
};

static int add_supply(struct model_board *board, unsigned int socket, unsigned int id)
{
	struct regulator_config config = { .dev = board->dev };
	struct model_supply *supply;

	supply = devm_kzalloc(board->dev, sizeof(*supply), GFP_KERNEL);
	if (!supply)
		return -ENOMEM;

	snprintf(supply->name, sizeof(supply->name), id == ANODE ? "anode%u" : "logic%u", socket);
	supply->desc.name = supply->name;
	supply->desc.id = id;
	supply->desc.ops = &model_supply_ops;
	supply->desc.type = REGULATOR_VOLTAGE;
	supply->desc.owner = THIS_MODULE;
	config.driver_data = &board->sockets[socket];

	if (board->dev->of_node) {
		supply->desc.of_match = supply->name;
	} else {
		supply->user.dev_name = board->config.supply_users[socket];
		supply->user.supply = id == ANODE ? board->config.anode_name : "vdd";
		supply->init.constraints.valid_ops_mask = REGULATOR_CHANGE_STATUS;
		supply->init.consumer_supplies = &supply->user;
		supply->init.num_consumer_supplies = supply->user.dev_name && supply->user.supply;
		config.init_data = &supply->init;
	}

	return PTR_ERR_OR_ZERO(devm_regulator_register(board->dev, &supply->desc, &config));
}

int model_add_supplies(struct model_board *board)
{
	int err = 0;

	for (unsigned int i = 0; i < MODEL_SOCKETS * SUPPLIES && !err; i++)
		err = add_supply(board, i / SUPPLIES, i % SUPPLIES);

	return err;
}
