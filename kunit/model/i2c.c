// SPDX-License-Identifier: GPL-2.0
/* The board's I2C bus, which takes real time for each bit. It leads to the LCD's backpack. */

#include <linux/device.h>
#include <linux/hrtimer.h>
#include <linux/i2c.h>
#include <linux/ktime.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/sched.h>
#include <linux/string.h>

#include "board.h"

/* Counted from the start of the transfer, so that a late wake-up cannot hide a short time. */
static void clock_bits(const struct model_board *board, ktime_t *now, unsigned int bits)
{
	*now += bits * (NSEC_PER_SEC / board->config.i2c.hz);
	while (ktime_before(ktime_get(), *now)) {
		set_current_state(TASK_UNINTERRUPTIBLE);
		schedule_hrtimeout(now, HRTIMER_MODE_ABS);
	}
}

static bool answers(const struct model_socket *socket, const struct i2c_msg *msg)
{
	return msg->addr == socket->backpack.address && socket->chip.powered;
}

/* A relay board has a backpack's chip, and its lines are high while its relays rest. */
static bool is_for_relays(struct model_backpack *backpack, struct i2c_msg *msg)
{
	if (!backpack->relay_address || msg->addr != backpack->relay_address)
		return false;

	if (msg->flags & I2C_M_RD)
		memset(msg->buf, 0xff, msg->len);
	else
		backpack->relay_writes++;

	return true;
}

/* A start, then nine clocks for the address and for each byte, and a stop. */
static int transfer(struct model_board *board, struct i2c_msg *msg, ktime_t *now)
{
	struct model_socket *socket = &board->sockets[MODEL_LCD];
	unsigned int len = msg->len;
	bool acknowledged, fails;

	clock_bits(board, now, 1 + 9);
	if (is_for_relays(&socket->backpack, msg))
		return 0;

	spin_lock(&socket->chip.lock);
	acknowledged = answers(socket, msg);
	fails = acknowledged && model_transfer_fails(socket);
	if (fails)
		len = min(len, socket->backpack.bytes_before_failure);
	spin_unlock(&socket->chip.lock);

	for (unsigned int i = 0; i < len && acknowledged; i++) {
		clock_bits(board, now, 9);
		spin_lock(&socket->chip.lock);
		acknowledged = answers(socket, msg);
		if (acknowledged && (msg->flags & I2C_M_RD))
			msg->buf[i] = model_backpack_read(socket, *now);
		else if (acknowledged)
			model_backpack_write(socket, *now, i, msg->buf[i]);
		spin_unlock(&socket->chip.lock);
	}
	clock_bits(board, now, 1);

	return acknowledged && !fails ? 0 : -EREMOTEIO;
}

static int model_i2c_transfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	struct model_board *board = i2c_get_adapdata(adapter);
	struct model_socket *socket = &board->sockets[MODEL_LCD];
	ktime_t start = ktime_get(), now = start;
	int ret = 0;

	for (int i = 0; i < count && !ret; i++)
		ret = transfer(board, &msgs[i], &now);

	spin_lock(&socket->chip.lock);
	socket->backpack.longest_ns = max_t(u64, socket->backpack.longest_ns, now - start);
	spin_unlock(&socket->chip.lock);

	return ret ?: count;
}

static u32 model_i2c_functionality(struct i2c_adapter *adapter)
{
	const struct model_board *board = i2c_get_adapdata(adapter);

	return board->config.i2c.smbus_funcs ?: I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
}

static int model_smbus_transfer(struct i2c_adapter *adapter, u16 address, unsigned short flags,
				char read_write, u8 command, int size, union i2c_smbus_data *data)
{
	u8 bytes[1 + I2C_SMBUS_BLOCK_MAX] = { command };
	struct i2c_msg msgs[] = {
		{ .addr = address, .len = 1, .buf = bytes },
		{ .addr = address, .flags = I2C_M_RD, .len = 1, .buf = (u8 *)data },
	};
	bool reads = read_write == I2C_SMBUS_READ;
	u32 funcs = model_i2c_functionality(adapter);
	int ret;

	if (size == I2C_SMBUS_BYTE && (funcs & I2C_FUNC_SMBUS_BYTE)) {
		ret = model_i2c_transfer(adapter, &msgs[reads], 1);
	} else if (size == I2C_SMBUS_BYTE_DATA && (funcs & I2C_FUNC_SMBUS_BYTE_DATA)) {
		if (!reads)
			bytes[msgs->len++] = data->byte;
		ret = model_i2c_transfer(adapter, msgs, 1 + reads);
	} else if (size == I2C_SMBUS_I2C_BLOCK_DATA && !reads &&
		   (funcs & I2C_FUNC_SMBUS_WRITE_I2C_BLOCK)) {
		memcpy(bytes + 1, data->block + 1, data->block[0]);
		msgs->len += data->block[0];
		ret = model_i2c_transfer(adapter, msgs, 1);
	} else {
		ret = -EOPNOTSUPP;
	}

	return min(ret, 0);
}

static const struct i2c_algorithm model_i2c_algorithm = {
	.master_xfer = model_i2c_transfer,
	.functionality = model_i2c_functionality,
};

static const struct i2c_algorithm model_smbus_algorithm = {
	.smbus_xfer = model_smbus_transfer,
	.functionality = model_i2c_functionality,
};

static void remove_node(void *node)
{
	fwnode_remove_software_node(node);
}

/* As on a Pi, it is bus 1, and is disabled until an overlay enables it. */
static int describe_from_tree(struct model_board *board)
{
	struct fwnode_handle *node = device_get_named_child_node(board->dev, "i2c");

	if (!node)
		return 0;

	/* The tree is never taken from under the board, so the node needs no reference. */
	device_set_node(&board->i2c.dev, node);
	fwnode_handle_put(node);
	board->i2c.nr = 1;

	return fwnode_property_read_u32(node, "clock-frequency", &board->config.i2c.hz);
}

static int describe_from_config(struct model_board *board)
{
	const struct property_entry properties[] = {
		PROPERTY_ENTRY_U32("clock-frequency", board->config.i2c.hz),
		{ }
	};
	struct fwnode_handle *node;

	board->i2c.nr = -1;
	if (board->config.i2c.hides_clock)
		return 0;

	node = fwnode_create_software_node(properties, NULL);
	if (IS_ERR(node))
		return PTR_ERR(node);
	device_set_node(&board->i2c.dev, node);

	return devm_add_action_or_reset(board->dev, remove_node, node);
}

static void delete_adapter(void *adapter)
{
	i2c_del_adapter(adapter);
}

int model_add_i2c(struct model_board *board)
{
	const struct model_i2c_config *config = &board->config.i2c;
	struct i2c_adapter *adapter = &board->i2c;
	int ret;

	ret = config->hz ? describe_from_config(board) : describe_from_tree(board);
	if (ret || !config->hz)
		return ret;

	strscpy(adapter->name, MODEL_BOARD_NAME, sizeof(adapter->name));
	adapter->owner = THIS_MODULE;
	adapter->algo = config->smbus_funcs ? &model_smbus_algorithm : &model_i2c_algorithm;
	adapter->quirks = &config->quirks;
	adapter->dev.parent = board->dev;
	i2c_set_adapdata(adapter, board);

	ret = i2c_add_numbered_adapter(adapter);
	if (ret)
		return ret;

	return devm_add_action_or_reset(board->dev, delete_adapter, adapter);
}
