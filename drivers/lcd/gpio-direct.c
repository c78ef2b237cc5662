// SPDX-License-Identifier: GPL-2.0
/* The parallel bus on a processor's own GPIOs, where setting a line takes almost no time. */

#include <linux/gpio/consumer.h>

#include "gpio.h"

static void lcd_direct_init(struct lcd_gpio *bus)
{
	bus->lcd.chip.refresh_ms = LCD_REFRESH_MS;
}

static int lcd_direct_set_line(struct lcd_gpio *bus, struct gpio_desc *line, int level)
{
	int ret = linedisp_set_gpio(line, level);

	/* Posted writes, as on a Raspberry Pi 5, have arrived once a read returns. */
	gpiod_get_value(bus->enable);

	return ret;
}

/* The data lines are set while the last instruction still runs. */
static int lcd_direct_begin_write(struct lcd_gpio *bus, u8 byte)
{
	int ret;

	ret = lcd_gpio_set_data(bus, byte, false);
	if (ret)
		return ret;
	lcd_gpio_wait(bus);

	return lcd_gpio_set_enable(bus, 1);
}

const struct lcd_gpio_ops lcd_gpio_direct_ops = {
	.init = lcd_direct_init,
	.set_line = lcd_direct_set_line,
	.begin_write = lcd_direct_begin_write,
	.abort_cycle = lcd_gpio_lower_enable,
};
