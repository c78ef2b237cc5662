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
#include <linux/hrtimer.h>
#include <linux/iopoll.h>
#include <linux/kernel.h>
#include <linux/ktime.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/sched.h>
#include <linux/string.h>

#include "lcd.h"

#define STATUS_BUSY		BIT(7)
#define BUSY_POLL_US		12
#define BUSY_TIMEOUT_US		20000

struct lcd_gpio {
	struct lcd lcd;
	const struct lcd_timing *timing;
	struct gpio_desc *lines[BITS_PER_BYTE + 1];	/* the data lines, and then E */
	struct gpio_desc *enable;
	struct gpio_desc *rs;
	struct gpio_desc *rw;
	struct gpio_desc *backlight;
	bool is_on_expander;
	bool senses_power;
	bool is_reading;
	bool is_in_cycle;	/* a cycle failed, and may have left E high or the chip busy */
	int rs_level;		/* negative if unknown */
	ktime_t ready_at;
};

static struct lcd_gpio *to_lcd_gpio(struct lcd *lcd)
{
	return container_of(lcd, struct lcd_gpio, lcd);
}

/* Sleeps to a deadline with no slack, since a page of text waits here for each character. */
static void lcd_gpio_wait(struct lcd_gpio *bus)
{
	while (ktime_before(ktime_get(), bus->ready_at)) {
		set_current_state(TASK_UNINTERRUPTIBLE);
		schedule_hrtimeout(&bus->ready_at, HRTIMER_MODE_ABS);
	}
}

static int lcd_gpio_set_line(struct lcd_gpio *bus, struct gpio_desc *line, int level,
			     unsigned int hold_ns)
{
	int ret = linedisp_set_gpio(line, level);

	/* Posted writes, as on a Raspberry Pi 5, have arrived once a read returns. */
	if (!bus->is_on_expander)
		gpiod_get_value(bus->enable);
	ndelay(hold_ns);

	return ret;
}

static int lcd_gpio_set_enable(struct lcd_gpio *bus, int level)
{
	return lcd_gpio_set_line(bus, bus->enable, level,
				 level ? bus->timing->enable_high_ns : bus->timing->enable_low_ns);
}

static int lcd_gpio_select(struct lcd_gpio *bus, bool rs)
{
	int ret;

	if (bus->rs_level == rs)
		return 0;

	ret = lcd_gpio_set_line(bus, bus->rs, rs, bus->timing->setup_ns);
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

	return lcd_gpio_set_line(bus, bus->rw, 1, bus->timing->setup_ns);
}

static int lcd_gpio_turn_to_write(struct lcd_gpio *bus)
{
	int ret;

	if (!bus->is_reading)
		return 0;

	ret = lcd_gpio_set_line(bus, bus->rw, 0, bus->timing->setup_ns);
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

/* A 4-bit bus carries the high nibble of @byte. */
static int lcd_gpio_set_data(struct lcd_gpio *bus, u8 byte, bool raises_enable)
{
	unsigned long levels = (BIT(BITS_PER_BYTE) | byte) >> (BITS_PER_BYTE - bus->lcd.width);
	unsigned int count = bus->lcd.width + raises_enable;

	return gpiod_set_array_value_cansleep(count, bus->lines, NULL, &levels);
}

/*
 * The chip takes the data as E falls. So on an expander they change as E rises, which saves a
 * transfer. Other lines are set while the last instruction still runs.
 */
static int lcd_gpio_begin_write(struct lcd_gpio *bus, u8 byte)
{
	int ret;

	if (bus->is_on_expander) {
		lcd_gpio_wait(bus);
		ret = lcd_gpio_set_data(bus, byte, true);
		ndelay(bus->timing->enable_high_ns);
		return ret;
	}

	ret = lcd_gpio_set_data(bus, byte, false);
	if (ret)
		return ret;
	lcd_gpio_wait(bus);

	return lcd_gpio_set_enable(bus, 1);
}

static int lcd_gpio_write(struct lcd *lcd, bool rs, u8 byte)
{
	struct lcd_gpio *bus = to_lcd_gpio(lcd);
	int ret;

	ret = lcd_gpio_select(bus, rs);
	if (ret)
		return ret;

	bus->is_in_cycle = true;
	ret = lcd_gpio_begin_write(bus, byte);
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

/*
 * An expander shares the module's plug, and its lines are high after power-up. So E tells
 * whether the power has been away, but only until the next write to any line.
 */
static int lcd_gpio_check_power(struct lcd *lcd)
{
	struct lcd_gpio *bus = to_lcd_gpio(lcd);

	return bus->senses_power ? gpiod_get_value_cansleep(bus->enable) : 0;
}

/*
 * An expander's driver writes all lines as it remembers them, which would move RS and R/W at
 * the moment that E falls. So they are first given the levels that they really have.
 */
static int lcd_gpio_end_cycle(struct lcd_gpio *bus)
{
	struct gpio_desc *lines[] = { bus->enable, bus->rs, bus->rw };
	unsigned int count = ARRAY_SIZE(lines) - !bus->rw;
	unsigned long levels = 0;
	int ret;

	if (!bus->senses_power)
		return lcd_gpio_set_enable(bus, 0);

	ret = gpiod_get_array_value_cansleep(count, lines, NULL, &levels);
	if (ret)
		return ret;
	bus->rs_level = -1;
	bus->is_reading |= !!(levels & BIT(2));
	levels &= ~BIT(0);

	return gpiod_set_array_value_cansleep(count, lines, NULL, &levels);
}

static int lcd_gpio_rest(struct lcd *lcd)
{
	struct lcd_gpio *bus = to_lcd_gpio(lcd);
	int ret;

	ret = lcd_gpio_end_cycle(bus);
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

static const struct lcd_bus_ops lcd_gpio_ops = {
	.check_power = lcd_gpio_check_power,
	.rest = lcd_gpio_rest,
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
	bus->is_on_expander = gpiod_cansleep(bus->enable);
	/* Not every expander can read its outputs. */
	bus->senses_power = bus->is_on_expander && !gpiod_get_value_cansleep(bus->enable);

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

static int nju6427_probe(struct platform_device *pdev)
{
	const struct platform_device_id *id = platform_get_device_id(pdev);
	struct device *dev = &pdev->dev;
	struct lcd_gpio *bus;
	struct lcd *lcd;
	int ret;

	bus = devm_kzalloc(dev, sizeof(*bus), GFP_KERNEL);
	if (!bus)
		return -ENOMEM;

	lcd = &bus->lcd;
	lcd->ops = &lcd_gpio_ops;
	lcd->type = id ? (const void *)id->driver_data : device_get_match_data(dev);
	if (!lcd->type)
		return -ENODEV;
	bus->timing = lcd->type->timing;

	ret = lcd_gpio_get_lines(bus, dev);
	if (ret)
		return ret;

	lcd->chip.refresh_ms = LCD_REFRESH_MS;
	if (bus->is_on_expander)
		lcd->chip.refresh_ms = lcd->type->expander_refresh_ms;
	if (bus->senses_power)
		lcd->chip.watch_ms = LCD_WATCH_MS;

	return devm_linedisp_lcd_add(dev, lcd);
}

static const struct of_device_id nju6427_of_match[] = {
	{ .compatible = "njr,nju6427", .data = &linedisp_lcd_nju6427 },
	{ .compatible = "princeton,pt6314", .data = &linedisp_lcd_pt6314 },
	{ .compatible = "sitronix,st7066u", .data = &linedisp_lcd_st7066u },
	{ }
};
MODULE_DEVICE_TABLE(of, nju6427_of_match);

static const struct platform_device_id nju6427_ids[] = {
	{ .name = "nju6427", .driver_data = (kernel_ulong_t)&linedisp_lcd_nju6427 },
	{ .name = "pt6314", .driver_data = (kernel_ulong_t)&linedisp_lcd_pt6314 },
	{ .name = "st7066u", .driver_data = (kernel_ulong_t)&linedisp_lcd_st7066u },
	{ }
};
MODULE_DEVICE_TABLE(platform, nju6427_ids);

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
