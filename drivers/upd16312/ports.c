// SPDX-License-Identifier: GPL-2.0
/* The LED outputs and any switch inputs, as one GPIO chip. */

#include <linux/bits.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/gpio/driver.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

#include "upd16312.h"

#define SWITCH_PINS	GENMASK(3, 0)

static bool upd16312_is_output(struct gpio_chip *gc, unsigned int offset)
{
	const struct upd16312 *chip = gpiochip_get_data(gc);

	return offset < chip->variant->num_leds;
}

static int upd16312_get_direction(struct gpio_chip *gc, unsigned int offset)
{
	return upd16312_is_output(gc, offset) ? GPIO_LINE_DIRECTION_OUT : GPIO_LINE_DIRECTION_IN;
}

static int upd16312_direction_input(struct gpio_chip *gc, unsigned int offset)
{
	return upd16312_is_output(gc, offset) ? -EINVAL : 0;
}

static int upd16312_get(struct gpio_chip *gc, unsigned int offset)
{
	struct upd16312 *chip = gpiochip_get_data(gc);
	u64 levels;
	int ret;

	guard(mutex)(&chip->lock);

	if (upd16312_is_output(gc, offset))
		return !!(chip->led_levels & BIT(offset));
	if (!chip->awake)
		return -EBUSY;

	ret = upd16312_read(chip, UPD16312_READ_SWITCHES, 1, &levels);
	if (ret)
		return ret;

	/* The other bits are zero, unless the chip is absent or unpowered. */
	if (levels & ~SWITCH_PINS)
		return -EIO;

	return !!(levels & BIT(offset - chip->variant->num_leds));
}

static int upd16312_set_level(struct gpio_chip *gc, unsigned int offset, int value)
{
	struct upd16312 *chip = gpiochip_get_data(gc);
	int ret;

	if (!upd16312_is_output(gc, offset))
		return -EINVAL;

	guard(mutex)(&chip->lock);

	if (!!(chip->led_levels & BIT(offset)) == !!value)
		return 0;
	chip->led_levels ^= BIT(offset);
	if (!chip->awake)
		return 0;

	upd16312_queue(chip, UPD16312_WRITE_LEDS, &chip->led_levels, 1);
	ret = upd16312_send(chip);
	if (ret)
		linedisp_request_refresh(chip->ld);

	return ret;
}

DEFINE_GPIO_SETTER(upd16312_set, upd16312_set_level)

int upd16312_add_ports(struct upd16312 *chip)
{
	struct device *dev = &chip->spi->dev;
	struct gpio_chip *gc;

	if (!chip->variant->num_lines || !device_property_present(dev, "gpio-controller"))
		return 0;

	gc = devm_kzalloc(dev, sizeof(*gc), GFP_KERNEL);
	if (!gc)
		return -ENOMEM;

	gc->label = dev_name(dev);
	gc->parent = dev;
	gc->owner = THIS_MODULE;
	gc->base = -1;
	gc->ngpio = chip->variant->num_lines;
	gc->can_sleep = true;
	gc->get_direction = upd16312_get_direction;
	gc->direction_input = upd16312_direction_input;
	gc->direction_output = upd16312_set_level;
	gc->get = upd16312_get;
	gc->set = upd16312_set;
	if (!device_property_present(dev, "gpio-line-names"))
		gc->names = chip->variant->line_names;

	return devm_gpiochip_add_data(dev, gc, chip);
}
