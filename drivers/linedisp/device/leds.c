// SPDX-License-Identifier: GPL-2.0
/* Brightness and icons as LED class devices, which triggers set from atomic context. */

#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/kernel.h>
#include <linux/leds.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/string.h>
#include <linux/workqueue.h>

#include "core.h"

/* Long enough for icons that are set one after another to go out together. */
#define ICON_DELAY_JIFFIES	1

struct linedisp_icon {
	struct led_classdev led;
	struct linedisp *ld;
	u8 grid;
	u8 segment;
};

static void linedisp_backlight_set(struct led_classdev *led, enum led_brightness brightness)
{
	struct linedisp *ld = container_of(led, struct linedisp, backlight);

	linedisp_set_brightness(ld, min_t(unsigned int, brightness, led->max_brightness));
	mod_delayed_work(linedisp_wq, &ld->sync_work, 0);
}

static enum led_brightness linedisp_backlight_get(struct led_classdev *led)
{
	struct linedisp *ld = container_of(led, struct linedisp, backlight);

	return READ_ONCE(ld->brightness);
}

static int linedisp_add_backlight(struct linedisp *ld)
{
	struct led_init_data init = {
		.devicename = dev_name(&ld->dev),
		.default_label = ":" LED_FUNCTION_BACKLIGHT,
	};

	ld->backlight.max_brightness = linedisp_max_brightness(ld);
	ld->backlight.brightness_set = linedisp_backlight_set;
	ld->backlight.brightness_get = linedisp_backlight_get;

	return devm_led_classdev_register_ext(ld->dev.parent, &ld->backlight, &init);
}

static void linedisp_icon_set(struct led_classdev *led, enum led_brightness brightness)
{
	struct linedisp_icon *icon = container_of(led, struct linedisp_icon, led);
	struct linedisp *ld = icon->ld;

	assign_bit(icon->segment, &ld->lit_icons[icon->grid], brightness);
	queue_delayed_work(linedisp_wq, &ld->sync_work, ICON_DELAY_JIFFIES);
}

static int linedisp_add_icon(void *context, struct fwnode_handle *node)
{
	char unnamed[sizeof(":icon-255-255")];
	struct led_init_data init = { .fwnode = node, .default_label = unnamed };
	struct linedisp *ld = context;
	struct linedisp_icon *icon;
	const char *state;
	u32 reg[2];
	int ret;

	/* linedisp_read_wiring() has checked the range. */
	ret = fwnode_property_read_u32_array(node, "reg", reg, ARRAY_SIZE(reg));
	if (ret)
		return ret;

	icon = devm_kzalloc(ld->dev.parent, sizeof(*icon), GFP_KERNEL);
	if (!icon)
		return -ENOMEM;

	icon->ld = ld;
	icon->grid = reg[0];
	icon->segment = reg[1];
	icon->led.max_brightness = 1;
	icon->led.brightness_set = linedisp_icon_set;

	/* The chips cannot be read, so "keep" is "off". */
	if (!fwnode_property_read_string(node, "default-state", &state) && !strcmp(state, "on")) {
		icon->led.brightness = 1;
		set_bit(icon->segment, &ld->lit_icons[icon->grid]);
	}

	snprintf(unnamed, sizeof(unnamed), ":icon-%u-%u", icon->grid, icon->segment);
	if (!fwnode_property_present(node, "label")) {
		init.devicename = dev_name(&ld->dev);
		init.devname_mandatory = true;
	}

	ret = devm_led_classdev_register_ext(ld->dev.parent, &icon->led, &init);
	if (ret)
		return dev_err_probe(ld->dev.parent, ret, "%pfw: cannot add the LED\n", node);

	return 0;
}

int linedisp_add_leds(struct linedisp *ld)
{
	int ret;

	ret = linedisp_add_backlight(ld);
	if (ret)
		return ret;

	return linedisp_visit_nodes(ld, "leds", linedisp_add_icon, ld);
}
