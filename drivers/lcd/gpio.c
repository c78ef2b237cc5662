// SPDX-License-Identifier: GPL-2.0
/*
 * A character display's parallel bus on GPIOs, four or eight bits wide. The module and its
 * driver are named after the NJU6427, but take every controller of the family.
 *
 * Copyright (C) 2026 The linedisp authors
 */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/iopoll.h>
#include <linux/kernel.h>
#include <linux/ktime.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/string.h>

#include "gpio.h"

#define STATUS_BUSY		BIT(7)
#define BUSY_POLL_US		12
#define BUSY_TIMEOUT_US		20000

static struct lcd_gpio *to_lcd_gpio(struct lcd *lcd)
{
	return container_of(lcd, struct lcd_gpio, lcd);
}

/* RS and R/W must be steady for a time before E rises. */
static int lcd_gpio_set_control(struct lcd_gpio *bus, struct gpio_desc *line, int level)
{
	int ret = bus->ops->set_line(bus, line, level);

	ndelay(bus->lcd.type->timing->setup_ns);

	return ret;
}

static int lcd_gpio_select(struct lcd_gpio *bus, bool rs)
{
	int ret;

	if (bus->rs_level == rs)
		return 0;

	ret = lcd_gpio_set_control(bus, bus->rs, rs);
	bus->rs_level = ret ? -1 : rs;

	return ret;
}

/* The data lines are inputs whenever R/W is high, so that the two sides never fight. */
static int lcd_gpio_turn_to_read(struct lcd_gpio *bus)
{
	bus->is_reading = true;
	for (unsigned int i = 0; i < bus->lcd.width; i++) {
		int ret = gpiod_direction_input(bus->lines[i]);

		if (ret)
			return ret;
	}

	return lcd_gpio_set_control(bus, bus->rw, 1);
}

static int lcd_gpio_turn_to_write(struct lcd_gpio *bus)
{
	int ret;

	if (!bus->is_reading)
		return 0;

	ret = lcd_gpio_set_control(bus, bus->rw, 0);
	if (ret)
		return ret;

	for (unsigned int i = 0; i < bus->lcd.width; i++) {
		ret = gpiod_direction_output(bus->lines[i], 0);
		if (ret)
			return ret;
	}
	bus->is_reading = false;

	return 0;
}

static int lcd_gpio_write(struct lcd *lcd, bool rs, u8 byte)
{
	struct lcd_gpio *bus = to_lcd_gpio(lcd);
	int ret;

	ret = lcd_gpio_select(bus, rs);
	if (ret)
		return ret;

	bus->is_in_cycle = true;
	ret = bus->ops->begin_write(bus, byte);
	if (ret)
		return ret;

	ret = lcd_gpio_set_enable(bus, 0);
	bus->is_in_cycle = ret;

	return ret;
}

static int lcd_gpio_pause(struct lcd *lcd, u32 ns)
{
	to_lcd_gpio(lcd)->ready_at = ktime_add_ns(ktime_get(), ns);

	return 0;
}

/* Returns the levels of the data lines, or an error. */
static int lcd_gpio_read_cycle(struct lcd_gpio *bus)
{
	unsigned long levels = 0;
	int ret, read_ret;

	ret = lcd_gpio_set_enable(bus, 1);
	if (ret)
		return ret;

	read_ret = gpiod_get_array_value_cansleep(bus->lcd.width, bus->lines, NULL, &levels);
	ret = lcd_gpio_set_enable(bus, 0);
	if (ret)
		return ret;

	return read_ret ? read_ret : (int)levels;
}

/* Returns the busy flag and the address counter, or an error. */
static int lcd_gpio_read_status(struct lcd_gpio *bus)
{
	int high, low;

	high = lcd_gpio_read_cycle(bus);
	if (high < 0 || bus->lcd.width == BITS_PER_BYTE)
		return high;
	low = lcd_gpio_read_cycle(bus);

	return low < 0 ? low : high << 4 | low;
}

static int lcd_gpio_read_address(struct lcd *lcd)
{
	struct lcd_gpio *bus = to_lcd_gpio(lcd);
	int ret, status;

	bus->is_in_cycle = true;
	ret = lcd_gpio_select(bus, false);
	if (ret)
		return ret;

	ret = lcd_gpio_turn_to_read(bus);
	if (ret)
		return ret;
	lcd_gpio_wait(bus);

	if (read_poll_timeout(lcd_gpio_read_status, status, status < 0 || !(status & STATUS_BUSY),
			      BUSY_POLL_US, BUSY_TIMEOUT_US, false, bus))
		status = -ETIMEDOUT;

	ret = lcd_gpio_turn_to_write(bus);
	if (ret)
		return ret;
	bus->is_in_cycle = status < 0;

	return status;
}

static int lcd_gpio_check_power(struct lcd *lcd)
{
	struct lcd_gpio *bus = to_lcd_gpio(lcd);

	return bus->ops->check_power ? bus->ops->check_power(bus) : 0;
}

static int lcd_gpio_make_idle(struct lcd *lcd)
{
	struct lcd_gpio *bus = to_lcd_gpio(lcd);
	int ret;

	ret = bus->ops->abort_cycle(bus);
	if (ret)
		return ret;

	ret = lcd_gpio_turn_to_write(bus);

	return ret ? ret : bus->is_in_cycle;
}

static int lcd_gpio_set_backlight(struct lcd *lcd, bool on)
{
	return linedisp_set_gpio(to_lcd_gpio(lcd)->backlight, on);
}

static int lcd_gpio_finish(struct lcd *lcd, bool park)
{
	struct lcd_gpio *bus = to_lcd_gpio(lcd);
	int ret;

	lcd_gpio_wait(bus);
	if (!park)
		return 0;

	ret = lcd_gpio_select(bus, false);
	if (ret)
		return ret;

	return lcd_gpio_set_data(bus, 0, false);
}

static const struct lcd_bus_ops lcd_gpio_bus_ops = {
	.check_power = lcd_gpio_check_power,
	.make_idle = lcd_gpio_make_idle,
	.write = lcd_gpio_write,
	.pause = lcd_gpio_pause,
	.read_address = lcd_gpio_read_address,
	.set_backlight = lcd_gpio_set_backlight,
	.finish = lcd_gpio_finish,
};

static int lcd_gpio_get_lines(struct lcd_gpio *bus, struct device *dev)
{
	struct gpio_descs *data;

	/* E and R/W first: while they are low, the chip leaves the data lines alone. */
	bus->enable = devm_gpiod_get(dev, "enable", GPIOD_OUT_LOW);
	if (IS_ERR(bus->enable))
		return dev_err_probe(dev, PTR_ERR(bus->enable), "cannot get enable-gpios\n");

	bus->rw = devm_gpiod_get_optional(dev, "rw", GPIOD_OUT_LOW);
	if (IS_ERR(bus->rw))
		return dev_err_probe(dev, PTR_ERR(bus->rw), "cannot get rw-gpios\n");

	bus->rs = devm_gpiod_get(dev, "rs", GPIOD_OUT_LOW);
	if (IS_ERR(bus->rs))
		return dev_err_probe(dev, PTR_ERR(bus->rs), "cannot get rs-gpios\n");

	data = devm_gpiod_get_array(dev, "data", GPIOD_OUT_LOW);
	if (IS_ERR(data))
		return dev_err_probe(dev, PTR_ERR(data), "cannot get data-gpios\n");
	if (data->ndescs != 4 && data->ndescs != 8)
		return dev_err_probe(dev, -EINVAL, "%pfw: data-gpios must have 4 or 8 lines\n",
				     dev_fwnode(dev));

	bus->lcd.width = data->ndescs;
	memcpy(bus->lines, data->desc, bus->lcd.width * sizeof(*bus->lines));
	bus->lines[bus->lcd.width] = bus->enable;

	bus->lcd.reads_busy_flag = device_property_read_bool(dev, "njr,read-busy-flag");
	if (bus->lcd.reads_busy_flag && !bus->rw)
		return dev_err_probe(dev, -EINVAL, "%pfw: njr,read-busy-flag needs rw-gpios\n",
				     dev_fwnode(dev));

	bus->backlight = devm_gpiod_get_optional(dev, "backlight", GPIOD_OUT_LOW);
	if (IS_ERR(bus->backlight))
		return dev_err_probe(dev, PTR_ERR(bus->backlight), "cannot get backlight-gpios\n");
	bus->lcd.has_backlight = bus->backlight;

	return 0;
}

static const struct platform_device_id nju6427_ids[] = {
	{ .name = "nju6427", .driver_data = (kernel_ulong_t)&linedisp_lcd_nju6427 },
	{ .name = "pt6314", .driver_data = (kernel_ulong_t)&linedisp_lcd_pt6314 },
	{ .name = "st7066u", .driver_data = (kernel_ulong_t)&linedisp_lcd_st7066u },
	{ }
};
MODULE_DEVICE_TABLE(platform, nju6427_ids);

static int nju6427_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct lcd_gpio *bus;
	struct lcd *lcd;
	int ret;

	bus = devm_kzalloc(dev, sizeof(*bus), GFP_KERNEL);
	if (!bus)
		return -ENOMEM;

	lcd = &bus->lcd;
	lcd->ops = &lcd_gpio_bus_ops;
	lcd->type = linedisp_platform_match_data(pdev, nju6427_ids);
	if (!lcd->type)
		return -ENODEV;

	ret = lcd_gpio_get_lines(bus, dev);
	if (ret)
		return ret;

	if (gpiod_cansleep(bus->enable))
		bus->ops = lcd_gpio_expander_ops(bus->enable);
	else
		bus->ops = &lcd_gpio_direct_ops;
	bus->ops->init(bus);

	return devm_linedisp_lcd_add(dev, lcd);
}

static const struct of_device_id nju6427_of_match[] = {
	{ .compatible = "njr,nju6427", .data = &linedisp_lcd_nju6427 },
	{ .compatible = "princeton,pt6314", .data = &linedisp_lcd_pt6314 },
	{ .compatible = "sitronix,st7066u", .data = &linedisp_lcd_st7066u },
	{ }
};
MODULE_DEVICE_TABLE(of, nju6427_of_match);

static struct platform_driver nju6427_driver = {
	.driver = {
		.name = "nju6427",
		.of_match_table = nju6427_of_match,
	},
	.id_table = nju6427_ids,
	.probe = nju6427_probe,
};
module_platform_driver(nju6427_driver);

MODULE_DESCRIPTION("NJU6427, HD44780-compatible and PT6314 character displays on GPIOs");
MODULE_IMPORT_NS(LINEDISP_NS);
MODULE_LICENSE("GPL");
