// SPDX-License-Identifier: GPL-2.0
/*
 * A character display behind a backpack: a PCF8574 or an MCP23008 on I2C, whose eight lines
 * carry a 4-bit bus. Each byte of a write sets all the lines, so the cycles are queued as a run
 * of levels, and the I2C clock itself keeps the chip's times.
 *
 * Copyright (C) 2026 The linedisp authors
 */

#include <linux/bits.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/i2c.h>
#include <linux/kernel.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>

#include "lcd.h"

#define MCP23008_IODIR		0x00
#define MCP23008_IOCON		0x05
#define   MCP23008_IOCON_SEQOP	BIT(5)	/* the register address stays put */
#define MCP23008_OLAT		0x0a

#define DATA_LINES		4
#define CLOCKS_PER_BYTE		9

/* 8.8 ms at 100 kHz, after which the others on the bus get their turn. */
#define MAX_MESSAGE		96
/* A longer pause is slept through, with the bus free. */
#define MAX_PADDED_NS		(500 * NSEC_PER_USEC)

struct lcd_i2c;

/**
 * struct lcd_expander - the chip of a backpack
 * @smbus_funcs: what it needs of an adapter that has only SMBus
 * @header_len: 1 if a write of levels begins with @header, else 0
 * @header: the register that takes the levels
 * @check_power: as in &struct lcd_bus_ops
 * @prepare: makes it ready for a run of levels, and returns those that its lines have
 */
struct lcd_expander {
	u32 smbus_funcs;
	u8 header_len;
	u8 header;
	int (*check_power)(struct lcd_i2c *bus);
	int (*prepare)(struct lcd_i2c *bus);
};

/* Each line is a mask, which is 0 if the line is not wired. */
struct lcd_wiring {
	u8 data[DATA_LINES];
	u8 all_data;
	u8 rs;
	u8 rw;
	u8 enable;
	u8 backlight;
	u8 used;
	bool backlight_is_low;
};

struct lcd_i2c {
	struct lcd lcd;
	struct i2c_client *client;
	const struct lcd_expander *expander;
	struct lcd_wiring wiring;
	unsigned int byte_ns;	/* the least time that a byte takes on the bus */
	unsigned int max_len;

	u8 message[MAX_MESSAGE];
	unsigned int len;
	u8 levels;		/* once the queue has been sent */
	unsigned int padding;	/* bytes that must pass before E rises again */
	bool has_failed;
};

static struct lcd_i2c *to_lcd_i2c(struct lcd *lcd)
{
	return container_of(lcd, struct lcd_i2c, lcd);
}

static int pcf8574_read(struct lcd_i2c *bus)
{
	return i2c_smbus_read_byte(bus->client);
}

/* Its lines are high after power-up, and an update leaves E low. */
static int pcf8574_check_power(struct lcd_i2c *bus)
{
	int levels = pcf8574_read(bus);

	return levels < 0 ? levels : !!(levels & bus->wiring.enable);
}

static const struct lcd_expander pcf8574 = {
	.smbus_funcs = I2C_FUNC_SMBUS_BYTE,
	.check_power = pcf8574_check_power,
	.prepare = pcf8574_read,
};

/* Its lines are inputs after power-up. */
static int mcp23008_check_power(struct lcd_i2c *bus)
{
	int inputs = i2c_smbus_read_byte_data(bus->client, MCP23008_IODIR);

	return inputs < 0 ? inputs : inputs != (u8)~bus->wiring.used;
}

/* The directions come last, so that the check above finds a job that was left half done. */
static int mcp23008_prepare(struct lcd_i2c *bus)
{
	int ret;

	ret = i2c_smbus_write_byte_data(bus->client, MCP23008_IOCON, MCP23008_IOCON_SEQOP);
	if (ret)
		return ret;

	ret = i2c_smbus_write_byte_data(bus->client, MCP23008_IODIR, ~bus->wiring.used);
	if (ret)
		return ret;

	return i2c_smbus_read_byte_data(bus->client, MCP23008_OLAT);
}

static const struct lcd_expander mcp23008 = {
	.smbus_funcs = I2C_FUNC_SMBUS_BYTE_DATA,
	.header_len = 1,
	.header = MCP23008_OLAT,
	.check_power = mcp23008_check_power,
	.prepare = mcp23008_prepare,
};

/* On the wires, the command byte of SMBus is just the first byte of a write. */
static int lcd_i2c_send(struct i2c_client *client, const u8 *bytes, unsigned int len)
{
	int ret;

	if (i2c_check_functionality(client->adapter, I2C_FUNC_I2C)) {
		ret = i2c_master_send(client, bytes, len);
		if (ret < 0)
			return ret;

		return ret == len ? 0 : -EIO;
	}

	if (len == 1)
		return i2c_smbus_write_byte(client, bytes[0]);
	if (len == 2)
		return i2c_smbus_write_byte_data(client, bytes[0], bytes[1]);

	return i2c_smbus_write_i2c_block_data(client, bytes[0], len - 1, bytes + 1);
}

static int lcd_i2c_flush(struct lcd_i2c *bus)
{
	unsigned int len = bus->len;
	int ret;

	if (len == bus->expander->header_len)
		return 0;

	bus->len = bus->expander->header_len;
	ret = lcd_i2c_send(bus->client, bus->message, len);
	if (ret)
		bus->has_failed = true;

	return ret;
}

/* Queues a byte in which those of @lines that are in @high are high, and the others low. */
static int lcd_i2c_queue(struct lcd_i2c *bus, u8 lines, u8 high)
{
	if (bus->len == bus->max_len) {
		int ret = lcd_i2c_flush(bus);

		if (ret)
			return ret;
	}

	bus->levels = (bus->levels & ~lines) | (high & lines);
	bus->message[bus->len++] = bus->levels;
	if (bus->padding)
		bus->padding--;

	return 0;
}

static int lcd_i2c_check_power(struct lcd *lcd)
{
	struct lcd_i2c *bus = to_lcd_i2c(lcd);

	return bus->expander->check_power(bus);
}

/* E falls by itself, since RS, R/W and the data must hold until it has. */
static int lcd_i2c_make_idle(struct lcd *lcd)
{
	struct lcd_i2c *bus = to_lcd_i2c(lcd);
	const struct lcd_wiring *wiring = &bus->wiring;
	bool may_be_busy = bus->has_failed;
	int levels, ret;

	bus->len = bus->expander->header_len;
	levels = bus->expander->prepare(bus);
	if (levels < 0)
		return levels;

	/* While R/W is high, the data that were read are the LCD's. */
	if (levels & wiring->rw)
		levels |= wiring->all_data;

	ret = lcd_i2c_queue(bus, wiring->used & ~wiring->backlight, levels & ~wiring->enable);
	if (ret)
		return ret;

	ret = lcd_i2c_queue(bus, wiring->rs | wiring->rw, 0);
	if (ret)
		return ret;
	bus->has_failed = false;

	return may_be_busy || (levels & wiring->enable);
}

/* The chip takes the data as E falls, so they can change as it rises. RS must change sooner. */
static int lcd_i2c_write(struct lcd *lcd, bool rs, u8 byte)
{
	struct lcd_i2c *bus = to_lcd_i2c(lcd);
	const struct lcd_wiring *wiring = &bus->wiring;
	u8 select = rs ? wiring->rs : 0, data = 0;
	int ret;

	while (bus->padding || (bus->levels & wiring->rs) != select) {
		ret = lcd_i2c_queue(bus, wiring->rs, select);
		if (ret)
			return ret;
	}

	for (unsigned int i = 0; i < DATA_LINES; i++)
		if (byte & BIT(DATA_LINES + i))
			data |= wiring->data[i];

	ret = lcd_i2c_queue(bus, wiring->all_data | wiring->enable, data | wiring->enable);
	if (ret)
		return ret;

	return lcd_i2c_queue(bus, wiring->enable, 0);
}

/* The byte that raises E takes its time too. At 100 kHz that is enough for most instructions. */
static int lcd_i2c_pause(struct lcd *lcd, u32 ns)
{
	struct lcd_i2c *bus = to_lcd_i2c(lcd);
	unsigned int us = DIV_ROUND_UP(ns, NSEC_PER_USEC);
	int ret;

	if (ns <= MAX_PADDED_NS) {
		bus->padding = ns / bus->byte_ns;
		return 0;
	}

	ret = lcd_i2c_flush(bus);
	if (ret)
		return ret;
	usleep_range(us, us + us / 16);

	return 0;
}

static u8 lcd_i2c_backlight_level(const struct lcd_wiring *wiring, bool on)
{
	return on != wiring->backlight_is_low ? wiring->backlight : 0;
}

static int lcd_i2c_set_backlight(struct lcd *lcd, bool on)
{
	struct lcd_i2c *bus = to_lcd_i2c(lcd);

	return lcd_i2c_queue(bus, bus->wiring.backlight, lcd_i2c_backlight_level(&bus->wiring, on));
}

static int lcd_i2c_finish(struct lcd *lcd, bool park)
{
	struct lcd_i2c *bus = to_lcd_i2c(lcd);

	if (park) {
		int ret = lcd_i2c_queue(bus, bus->wiring.rs | bus->wiring.all_data, 0);

		if (ret)
			return ret;
	}

	return lcd_i2c_flush(bus);
}

static const struct lcd_bus_ops lcd_i2c_ops = {
	.check_power = lcd_i2c_check_power,
	.make_idle = lcd_i2c_make_idle,
	.write = lcd_i2c_write,
	.pause = lcd_i2c_pause,
	.set_backlight = lcd_i2c_set_backlight,
	.finish = lcd_i2c_finish,
};

static int lcd_i2c_read_lines(struct lcd_i2c *bus, const char *name, u8 *masks, unsigned int count)
{
	struct device *dev = &bus->client->dev;
	u32 lines[DATA_LINES];

	if (device_property_count_u32(dev, name) != count ||
	    device_property_read_u32_array(dev, name, lines, count))
		return dev_err_probe(dev, -EINVAL, "%pfw: %s must be %s\n", dev_fwnode(dev), name,
				     count == 1 ? "one number" : "four numbers");

	for (unsigned int i = 0; i < count; i++) {
		if (lines[i] >= BITS_PER_BYTE)
			return dev_err_probe(dev, -EINVAL, "%pfw: %s must be 0 to 7, not %u\n",
					     dev_fwnode(dev), name, lines[i]);
		if (bus->wiring.used & BIT(lines[i]))
			return dev_err_probe(dev, -EINVAL, "%pfw: %s: line %u is used twice\n",
					     dev_fwnode(dev), name, lines[i]);
		masks[i] = BIT(lines[i]);
		bus->wiring.used |= masks[i];
	}

	return 0;
}

static int lcd_i2c_read_wiring(struct lcd_i2c *bus)
{
	struct device *dev = &bus->client->dev;
	struct lcd_wiring *wiring = &bus->wiring;
	const struct {
		const char *name;
		u8 *mask;
		bool is_optional;
	} controls[] = {
		{ "linedisp,enable-line", &wiring->enable },
		{ "linedisp,rs-line", &wiring->rs },
		{ "linedisp,rw-line", &wiring->rw, true },
		{ "linedisp,backlight-line", &wiring->backlight, true },
	};
	int ret;

	ret = lcd_i2c_read_lines(bus, "linedisp,data-lines", wiring->data, DATA_LINES);
	if (ret)
		return ret;
	wiring->all_data = wiring->used;

	for (unsigned int i = 0; i < ARRAY_SIZE(controls); i++) {
		if (controls[i].is_optional && !device_property_present(dev, controls[i].name))
			continue;

		ret = lcd_i2c_read_lines(bus, controls[i].name, controls[i].mask, 1);
		if (ret)
			return ret;
	}
	wiring->backlight_is_low = device_property_read_bool(dev, "linedisp,backlight-active-low");

	return 0;
}

static int lcd_i2c_read_controller(struct lcd *lcd, struct device *dev)
{
	static const struct lcd_type *const types[] = {
		&linedisp_lcd_st7066u, &linedisp_lcd_pt6314,
	};
	static const char property[] = "linedisp,controller";

	lcd->type = types[0];
	if (!device_property_present(dev, property))
		return 0;

	for (unsigned int i = 0; i < ARRAY_SIZE(types); i++) {
		lcd->type = types[i];
		if (!device_property_match_string(dev, property, lcd->type->name))
			return 0;
	}

	return dev_err_probe(dev, -EINVAL, "%pfw: %s must be st7066u or pt6314\n", dev_fwnode(dev),
			     property);
}

/* A bus behind a multiplexer has its parent's clock. One that names none is taken to be fast. */
static u32 lcd_i2c_bus_hz(struct i2c_adapter *adapter)
{
	u32 hz = 0;

	while (i2c_parent_is_i2c_adapter(adapter))
		adapter = i2c_parent_is_i2c_adapter(adapter);
	device_property_read_u32(&adapter->dev, "clock-frequency", &hz);

	return hz ? clamp_t(u32, hz, 1000, I2C_MAX_ULTRA_FAST_MODE_FREQ) : I2C_MAX_FAST_MODE_FREQ;
}

/* The longest write that the adapter can make, or 0 if it cannot work the expander. */
static unsigned int lcd_i2c_max_len(struct i2c_adapter *adapter, u32 smbus_funcs)
{
	unsigned int len;

	if (i2c_check_functionality(adapter, I2C_FUNC_I2C))
		len = MAX_MESSAGE;
	else if (!i2c_check_functionality(adapter, smbus_funcs))
		len = 0;
	else if (!i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_BYTE_DATA))
		len = 1;
	else if (!i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
		len = 2;
	else
		len = 1 + I2C_SMBUS_BLOCK_MAX;

	if (adapter->quirks && adapter->quirks->max_write_len)
		len = min_t(unsigned int, len, adapter->quirks->max_write_len);

	return len;
}

static int lcd_i2c_fit_to_adapter(struct lcd_i2c *bus)
{
	struct i2c_adapter *adapter = bus->client->adapter;
	u32 hz = lcd_i2c_bus_hz(adapter);

	bus->max_len = lcd_i2c_max_len(adapter, bus->expander->smbus_funcs);
	if (bus->max_len <= bus->expander->header_len)
		return dev_err_probe(&bus->client->dev, -EOPNOTSUPP,
				     "the I2C adapter lacks the transfers that the backpack needs\n");

	/* A divider may give a faster clock than was asked for, so this allows a quarter more. */
	bus->byte_ns = NSEC_PER_SEC / (hz + hz / 4) * CLOCKS_PER_BYTE;

	/*
	 * A refresh takes the chip through a wrong number of lines. That is over in under a
	 * millisecond, and so unseen, only if those cycles go out in one quick transfer.
	 */
	if (hz >= I2C_MAX_STANDARD_MODE_FREQ && bus->max_len >= I2C_SMBUS_BLOCK_MAX)
		bus->lcd.chip.refresh_ms = LCD_REFRESH_MS;

	return 0;
}

static const struct i2c_device_id lcd_i2c_ids[] = {
	{ .name = "mcp23008-lcd", .driver_data = (kernel_ulong_t)&mcp23008 },
	{ .name = "pcf8574-lcd", .driver_data = (kernel_ulong_t)&pcf8574 },
	{ }
};
MODULE_DEVICE_TABLE(i2c, lcd_i2c_ids);

static int lcd_i2c_probe(struct i2c_client *client)
{
	struct device *dev = &client->dev;
	struct lcd_i2c *bus;
	int ret;

	bus = devm_kzalloc(dev, sizeof(*bus), GFP_KERNEL);
	if (!bus)
		return -ENOMEM;

	bus->client = client;
	bus->expander = linedisp_i2c_match_data(client);
	if (!bus->expander)
		return -ENODEV;

	ret = lcd_i2c_read_controller(&bus->lcd, dev);
	if (ret)
		return ret;

	ret = lcd_i2c_read_wiring(bus);
	if (ret)
		return ret;

	ret = lcd_i2c_fit_to_adapter(bus);
	if (ret)
		return ret;

	/* A PCF8574's line is an input while it is high, which is how spare ones are left. */
	bus->levels = ~bus->wiring.used | lcd_i2c_backlight_level(&bus->wiring, false);
	bus->message[0] = bus->expander->header;
	bus->len = bus->expander->header_len;

	bus->lcd.ops = &lcd_i2c_ops;
	bus->lcd.width = DATA_LINES;
	bus->lcd.has_backlight = bus->wiring.backlight;
	bus->lcd.chip.watch_ms = LCD_WATCH_MS;
	bus->lcd.chip.may_be_absent = true;

	return devm_linedisp_lcd_add(dev, &bus->lcd);
}

static const struct of_device_id lcd_i2c_of_match[] = {
	{ .compatible = "linedisp,mcp23008-lcd", .data = &mcp23008 },
	{ .compatible = "linedisp,pcf8574-lcd", .data = &pcf8574 },
	{ }
};
MODULE_DEVICE_TABLE(of, lcd_i2c_of_match);

static struct i2c_driver lcd_i2c_driver = {
	.driver = {
		.name = "linedisp-i2c-lcd",
		.of_match_table = lcd_i2c_of_match,
	},
	.id_table = lcd_i2c_ids,
	.linedisp_i2c_probe = lcd_i2c_probe,
};
module_i2c_driver(lcd_i2c_driver);

MODULE_DESCRIPTION("HD44780-compatible and PT6314 character displays on an I2C backpack");
MODULE_IMPORT_NS(LINEDISP_NS);
MODULE_LICENSE("GPL");
