// SPDX-License-Identifier: GPL-2.0
/* The board's I2C bus at 100 kHz, and on it the PCF8574 of the usual LCD backpack. */

#include <linux/bits.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/i2c.h>
#include <linux/ktime.h>
#include <linux/module.h>
#include <linux/property.h>

#include "board.h"

#define CLOCK_US	10

enum { PORT_RS, PORT_RW, PORT_E, PORT_BACKLIGHT, PORT_DB4 };

/* A port drives low, but is only pulled high, so that the LCD can be read through it. */
static void set_port(struct model_socket *socket, u8 port)
{
	struct model_lcd_pins pins = {
		.rs = port & BIT(PORT_RS), .rw = port & BIT(PORT_RW), .e = port & BIT(PORT_E),
		.db = port & 0xf0, .db_pulled_up = port & 0xf0, .db_driven = ~port & 0xf0,
	};

	socket->backpack.port = port;
	model_lcd_drive(&socket->chip, ktime_get_ns(), &pins);
}

/* The backlight's transistor holds its line low. */
static u8 get_port(struct model_socket *socket)
{
	int db = model_lcd_sense(&socket->chip, ktime_get_ns());

	return socket->backpack.port & ~BIT(PORT_BACKLIGHT) & (db < 0 ? 0xff : db | 0x0f);
}

/* The backpack and the LCD share one plug. The chip's lock is held. */
void model_backpack_plug(struct model_socket *socket, bool in)
{
	struct model_chip *chip = &socket->chip;

	model_power_logic(chip, ktime_get_ns(), false);
	if (!in)
		return;

	socket->backpack.port = 0xff;
	chip->lcd.pins = (struct model_lcd_pins){
		.rs = true, .rw = true, .e = true, .db = 0xf0, .db_pulled_up = 0xf0,
	};
	model_power_logic(chip, ktime_get_ns(), true);
}

static void clock_bits(unsigned int bits)
{
	usleep_range(bits * CLOCK_US, bits * CLOCK_US);
}

static bool answers(struct model_socket *socket, const struct i2c_msg *msg)
{
	return msg->addr == socket->backpack.address && socket->chip.powered;
}

/* A start, then nine clocks for the address and for each byte, and a stop. */
static int transfer(struct model_socket *socket, struct i2c_msg *msg)
{
	bool acknowledged;

	clock_bits(1 + 9);
	spin_lock(&socket->chip.lock);
	acknowledged = answers(socket, msg) && !model_transfer_fails(socket);
	spin_unlock(&socket->chip.lock);

	for (unsigned int i = 0; i < msg->len && acknowledged; i++) {
		clock_bits(9);
		spin_lock(&socket->chip.lock);
		acknowledged = answers(socket, msg);
		if (acknowledged && (msg->flags & I2C_M_RD))
			msg->buf[i] = get_port(socket);
		else if (acknowledged)
			set_port(socket, msg->buf[i]);
		spin_unlock(&socket->chip.lock);
	}
	clock_bits(1);

	return acknowledged ? 0 : -EREMOTEIO;
}

static int model_i2c_transfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	for (int i = 0; i < count; i++) {
		int ret = transfer(i2c_get_adapdata(adapter), &msgs[i]);

		if (ret)
			return ret;
	}

	return count;
}

static u32 model_i2c_functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
}

static const struct i2c_algorithm model_i2c_algorithm = {
	.master_xfer = model_i2c_transfer,
	.functionality = model_i2c_functionality,
};

static void delete_adapter(void *adapter)
{
	i2c_del_adapter(adapter);
}

/* As on a Pi, it is bus 1, and is disabled until an overlay enables it. */
int model_add_i2c(struct model_board *board)
{
	struct fwnode_handle *node = device_get_named_child_node(board->dev, "i2c");
	struct i2c_adapter *adapter = &board->i2c;
	int ret;

	if (!node)
		return 0;

	/* The tree is never taken from under the board, so the node needs no reference. */
	device_set_node(&adapter->dev, node);
	fwnode_handle_put(node);
	strscpy(adapter->name, MODEL_BOARD_NAME, sizeof(adapter->name));
	adapter->owner = THIS_MODULE;
	adapter->algo = &model_i2c_algorithm;
	adapter->dev.parent = board->dev;
	adapter->nr = 1;
	i2c_set_adapdata(adapter, &board->sockets[MODEL_LCD]);

	ret = i2c_add_numbered_adapter(adapter);
	if (ret)
		return ret;

	return devm_add_action_or_reset(board->dev, delete_adapter, adapter);
}
