// SPDX-License-Identifier: GPL-2.0
/* Brightness and icons as LED class devices, which triggers set from atomic context. */

#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/kernel.h>
#include <linux/leds.h>
#include <linux/overflow.h>
#include <linux/preempt.h>
#include <linux/property.h>
#include <linux/string.h>

#include "core.h"

/**
 * struct linedisp_icon - an icon, or a bar or disc of several lines
 * @led: its LED, whose brightness is how many of the lines are lit
 * @ld: its display
 * @num_lines: how many lines it has
 * @lines: in the order in which they light
 */
struct linedisp_icon {
	struct led_classdev led;
	struct linedisp_device *ld;
	unsigned int num_lines;
	struct linedisp_line lines[];
};

static void linedisp_backlight_set(struct led_classdev *led, enum led_brightness brightness)
{
	struct linedisp_device *ld = container_of(led, struct linedisp_device, backlight);

	linedisp_set_brightness(ld, brightness);
	/* A user's write ends a flash. A trigger, which runs from a timer, does not. */
	if (in_task())
		set_bit(LINEDISP_END_FLASH_REQUESTED, &ld->requests);
	linedisp_sync_soon(ld);
}

/* Lights the first @level lines. A line may be in an icon of its own and in a bar too. */
static void linedisp_icon_light(struct linedisp_icon *icon, unsigned int level)
{
	unsigned long *lit = icon->num_lines > 1 ? icon->ld->lit_bars : icon->ld->lit_icons;

	for (unsigned int i = 0; i < icon->num_lines; i++)
		assign_bit(icon->lines[i].segment, &lit[icon->lines[i].grid], i < level);
}

static void linedisp_icon_set(struct led_classdev *led, enum led_brightness brightness)
{
	struct linedisp_icon *icon = container_of(led, struct linedisp_icon, led);

	linedisp_icon_light(icon, brightness);
	linedisp_sync_soon(icon->ld);
}

static int linedisp_add_icon(void *context, struct fwnode_handle *node)
{
	char unnamed[sizeof(":icon-255-255")];
	struct led_init_data init = { .fwnode = node, .default_label = unnamed };
	u32 pairs[2 * LINEDISP_MAX_PAIRS];
	struct linedisp_device *ld = context;
	struct linedisp_icon *icon;
	const char *state;
	int count, ret;

	/* linedisp_read_wiring() has checked the ranges. */
	count = linedisp_read_pairs(ld, node, "reg", pairs);
	if (count < 0)
		return count;

	icon = devm_kzalloc(ld->dev.parent, struct_size(icon, lines, count), GFP_KERNEL);
	if (!icon)
		return -ENOMEM;

	icon->ld = ld;
	icon->num_lines = count;
	for (int i = 0; i < count; i++) {
		icon->lines[i].grid = pairs[2 * i];
		icon->lines[i].segment = pairs[2 * i + 1];
	}
	icon->led.max_brightness = count;
	icon->led.brightness_set = linedisp_icon_set;

	/* The chips cannot be read, so "keep" is "off". */
	if (!fwnode_property_read_string(node, "default-state", &state) && !strcmp(state, "on")) {
		icon->led.brightness = count;
		linedisp_icon_light(icon, count);
	}

	snprintf(unnamed, sizeof(unnamed), ":%s-%u-%u", count > 1 ? "bar" : "icon",
		 icon->lines[0].grid, icon->lines[0].segment);
	if (!fwnode_property_present(node, "label")) {
		init.devicename = dev_name(&ld->dev);
		init.devname_mandatory = true;
	}

	ret = devm_led_classdev_register_ext(ld->dev.parent, &icon->led, &init);
	if (ret)
		return dev_err_probe(ld->dev.parent, ret, "%pfw: cannot add the LED\n", node);

	return 0;
}

int linedisp_add_leds(struct linedisp_device *ld)
{
	struct led_init_data init = {
		.devicename = dev_name(&ld->dev),
		.default_label = ":" LED_FUNCTION_BACKLIGHT,
	};
	int ret;

	ld->backlight.brightness_set = linedisp_backlight_set;
	ret = devm_led_classdev_register_ext(ld->dev.parent, &ld->backlight, &init);
	if (ret)
		return ret;

	return linedisp_visit_nodes(ld, "leds", linedisp_add_icon, ld);
}
