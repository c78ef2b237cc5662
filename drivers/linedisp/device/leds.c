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

void linedisp_set_brightness(struct linedisp *ld, unsigned int brightness)
{
	if (brightness)
		WRITE_ONCE(ld->last_lit_brightness, brightness);
	WRITE_ONCE(ld->brightness, brightness);
}

static void backlight_set(struct led_classdev *led, enum led_brightness brightness)
{
	struct linedisp *ld = container_of(led, struct linedisp, backlight);

	linedisp_set_brightness(ld, min_t(unsigned int, brightness, led->max_brightness));
	mod_delayed_work(linedisp_wq, &ld->sync_work, 0);
}

static enum led_brightness backlight_get(struct led_classdev *led)
{
	struct linedisp *ld = container_of(led, struct linedisp, backlight);

	return READ_ONCE(ld->brightness);
}

static int add_backlight(struct linedisp *ld)
{
	struct led_init_data init = {
		.devicename = dev_name(&ld->dev),
		.default_label = ":" LED_FUNCTION_BACKLIGHT,
	};

	ld->backlight.max_brightness = linedisp_max_brightness(ld);
	ld->backlight.brightness_set = backlight_set;
	ld->backlight.brightness_get = backlight_get;

	return devm_led_classdev_register_ext(ld->dev.parent, &ld->backlight, &init);
}

static void icon_set(struct led_classdev *led, enum led_brightness brightness)
{
	struct linedisp_icon *icon = container_of(led, struct linedisp_icon, led);
	struct linedisp *ld = icon->ld;

	assign_bit(icon->segment, &ld->lit_icons[icon->grid], brightness);
	queue_delayed_work(linedisp_wq, &ld->sync_work, ICON_DELAY_JIFFIES);
}

static int add_icon(void *context, struct fwnode_handle *node)
{
	char unnamed[sizeof(":icon-255-255")];
	struct led_init_data init = { .fwnode = node, .default_label = unnamed };
	struct linedisp *ld = context;
	struct linedisp_icon *icon;
	const char *state;
	u32 reg[2];
	int err;

	/* Its range was checked with the rest of the wiring. */
	err = fwnode_property_read_u32_array(node, "reg", reg, ARRAY_SIZE(reg));
	if (err)
		return err;

	icon = devm_kzalloc(ld->dev.parent, sizeof(*icon), GFP_KERNEL);
	if (!icon)
		return -ENOMEM;

	icon->ld = ld;
	icon->grid = reg[0];
	icon->segment = reg[1];
	icon->led.max_brightness = 1;
	icon->led.brightness_set = icon_set;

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

	err = devm_led_classdev_register_ext(ld->dev.parent, &icon->led, &init);
	if (err)
		return dev_err_probe(ld->dev.parent, err, "%pfw: cannot add the LED\n", node);

	return 0;
}

int linedisp_add_leds(struct linedisp *ld)
{
	return add_backlight(ld) ?: linedisp_visit_nodes(ld, "leds", add_icon, ld);
}
