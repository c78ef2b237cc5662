/* SPDX-License-Identifier: GPL-2.0 */
/* What the parallel bus in gpio.c shares with the two kinds of GPIO that it can be on. */
#ifndef _LINEDISP_LCD_GPIO_H
#define _LINEDISP_LCD_GPIO_H

#include <linux/bits.h>
#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/hrtimer.h>
#include <linux/ktime.h>
#include <linux/sched.h>
#include <linux/types.h>

#include "lcd.h"

struct lcd_gpio;

/**
 * struct lcd_gpio_ops - the steps that differ between a processor's GPIOs and an expander's
 * @init: sets the display's periods of refresh and of watching
 * @set_line: returns when a line has the level
 * @begin_write: sets the data lines and raises E, once the chip is ready
 * @abort_cycle: lowers E, whatever a failure or a loss of power has left
 * @check_power: as in &struct lcd_bus_ops; NULL if the GPIOs cannot tell
 */
struct lcd_gpio_ops {
	void (*init)(struct lcd_gpio *bus);
	int (*set_line)(struct lcd_gpio *bus, struct gpio_desc *line, int level);
	int (*begin_write)(struct lcd_gpio *bus, u8 byte);
	int (*abort_cycle)(struct lcd_gpio *bus);
	int (*check_power)(struct lcd_gpio *bus);
};

/**
 * struct lcd_gpio - a parallel bus on GPIOs
 * @lcd: the controller on it
 * @ops: those of its kind of GPIO
 * @lines: the data lines, and then E
 * @enable: E
 * @rs: RS
 * @rw: R/W, or NULL if that is tied to ground
 * @backlight: switches the backlight, or NULL
 * @is_reading: the data lines are inputs, or R/W may be high
 * @is_in_cycle: a cycle has failed, and may have left E high or the chip busy
 * @rs_level: the level of RS; negative if it is unknown
 * @ready_at: when the chip will have finished its last instruction
 */
struct lcd_gpio {
	struct lcd lcd;
	const struct lcd_gpio_ops *ops;
	struct gpio_desc *lines[BITS_PER_BYTE + 1];
	struct gpio_desc *enable;
	struct gpio_desc *rs;
	struct gpio_desc *rw;
	struct gpio_desc *backlight;
	bool is_reading;
	bool is_in_cycle;
	int rs_level;
	ktime_t ready_at;
};

/* Sleeps to a deadline with no slack, since a page of text waits here for each character. */
static inline void lcd_gpio_wait(struct lcd_gpio *bus)
{
	while (ktime_before(ktime_get(), bus->ready_at)) {
		set_current_state(TASK_UNINTERRUPTIBLE);
		schedule_hrtimeout(&bus->ready_at, HRTIMER_MODE_ABS);
	}
}

static inline int lcd_gpio_set_enable(struct lcd_gpio *bus, int level)
{
	const struct lcd_timing *timing = bus->lcd.type->timing;
	int ret = bus->ops->set_line(bus, bus->enable, level);

	ndelay(level ? timing->enable_high_ns : timing->enable_low_ns);

	return ret;
}

static inline int lcd_gpio_lower_enable(struct lcd_gpio *bus)
{
	return lcd_gpio_set_enable(bus, 0);
}

/* A 4-bit bus carries the high nibble of @byte. */
static inline int lcd_gpio_set_data(struct lcd_gpio *bus, u8 byte, bool raises_enable)
{
	unsigned long levels = (BIT(BITS_PER_BYTE) | byte) >> (BITS_PER_BYTE - bus->lcd.width);
	unsigned int count = bus->lcd.width + raises_enable;

	return gpiod_set_array_value_cansleep(count, bus->lines, NULL, &levels);
}

/* gpio-direct.c */
extern const struct lcd_gpio_ops lcd_gpio_direct_ops;

/* gpio-expander.c */
const struct lcd_gpio_ops *lcd_gpio_expander_ops(struct gpio_desc *enable);

#endif /* _LINEDISP_LCD_GPIO_H */
