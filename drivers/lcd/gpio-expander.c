// SPDX-License-Identifier: GPL-2.0
/* The parallel bus on a GPIO expander, where each change of the lines is a transfer. */

#include <linux/bits.h>
#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/kernel.h>

#include "gpio.h"

static void lcd_expander_init(struct lcd_gpio *bus)
{
	bus->lcd.chip.refresh_ms = bus->lcd.type->expander_refresh_ms;
	if (bus->ops->check_power)
		bus->lcd.chip.watch_ms = LCD_WATCH_MS;
}

static int lcd_expander_set_line(struct lcd_gpio *bus, struct gpio_desc *line, int level)
{
	return linedisp_set_gpio(line, level);
}

/* The chip takes the data as E falls. So they can change as E rises, which saves a transfer. */
static int lcd_expander_begin_write(struct lcd_gpio *bus, u8 byte)
{
	int ret;

	lcd_gpio_wait(bus);
	ret = lcd_gpio_set_data(bus, byte, true);
	ndelay(bus->lcd.type->timing->enable_high_ns);

	return ret;
}

/*
 * An expander's driver writes all lines as it remembers them, which would move RS and R/W at
 * the moment that E falls. So they are first given the levels that they really have.
 */
static int lcd_expander_abort_cycle(struct lcd_gpio *bus)
{
	enum { ENABLE, RS, RW };
	struct gpio_desc *lines[] = { [ENABLE] = bus->enable, [RS] = bus->rs, [RW] = bus->rw };
	unsigned int count = ARRAY_SIZE(lines) - !bus->rw;
	unsigned long levels = 0;
	int ret;

	ret = gpiod_get_array_value_cansleep(count, lines, NULL, &levels);
	if (ret)
		return ret;
	bus->rs_level = -1;
	bus->is_reading |= !!(levels & BIT(RW));
	levels &= ~BIT(ENABLE);

	return gpiod_set_array_value_cansleep(count, lines, NULL, &levels);
}

/*
 * An expander shares the module's plug, and its lines are high after power-up. So E tells
 * whether the power has been away, but only until the next write to any line.
 */
static int lcd_expander_check_power(struct lcd_gpio *bus)
{
	return gpiod_get_value_cansleep(bus->enable);
}

static const struct lcd_gpio_ops lcd_readable_expander_ops = {
	.init = lcd_expander_init,
	.set_line = lcd_expander_set_line,
	.begin_write = lcd_expander_begin_write,
	.abort_cycle = lcd_expander_abort_cycle,
	.check_power = lcd_expander_check_power,
};

static const struct lcd_gpio_ops lcd_write_only_expander_ops = {
	.init = lcd_expander_init,
	.set_line = lcd_expander_set_line,
	.begin_write = lcd_expander_begin_write,
	.abort_cycle = lcd_gpio_lower_enable,
};

/* @enable has just been set low, so an expander that can read its outputs reads 0 there. */
const struct lcd_gpio_ops *lcd_gpio_expander_ops(struct gpio_desc *enable)
{
	return gpiod_get_value_cansleep(enable) ? &lcd_write_only_expander_ops :
						  &lcd_readable_expander_ops;
}
