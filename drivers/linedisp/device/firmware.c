// SPDX-License-Identifier: GPL-2.0
/* The firmware properties of a display, apart from the wiring of its glass. */

#include <linux/device.h>
#include <linux/errno.h>
#include <linux/export.h>
#include <linux/mod_devicetable.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/string.h>

#include "core.h"

/**
 * linedisp_read_optional_u32() - read a number from the firmware, if it is there
 * @dev: the device being probed
 * @name: the property
 * @min: the smallest value allowed
 * @max: the largest
 * @value: receives the value, and is left alone if there is no such property
 *
 * Return: 0, or -EINVAL after a message that names the property.
 */
int linedisp_read_optional_u32(struct device *dev, const char *name, u32 min, u32 max, u32 *value)
{
	if (!device_property_present(dev, name))
		return 0;

	if (device_property_count_u32(dev, name) != 1 ||
	    device_property_read_u32(dev, name, value) || *value < min || *value > max)
		return dev_err_probe(dev, -EINVAL, "%pfw: %s must be one number from %u to %u\n",
				     dev_fwnode(dev), name, min, max);

	return 0;
}
EXPORT_SYMBOL_NS_GPL(linedisp_read_optional_u32, LINEDISP_NS);

/**
 * linedisp_platform_match_data() - find a platform driver's data for a device
 * @pdev: the device being probed
 * @ids: the driver's table of names
 *
 * platform_get_device_id() is no use after driver_override, since it then gives the entry of
 * whichever driver matched before.
 *
 * Return: the data for the device's firmware node or name, or NULL if it is not the driver's.
 */
const void *linedisp_platform_match_data(struct platform_device *pdev,
					 const struct platform_device_id *ids)
{
	const void *data = device_get_match_data(&pdev->dev);

	for (; !data && ids->name[0]; ids++)
		if (!strcmp(pdev->name, ids->name))
			data = (const void *)ids->driver_data;

	return data;
}
EXPORT_SYMBOL_NS_GPL(linedisp_platform_match_data, LINEDISP_NS);

/* Calls @visit for each enabled child of the node @group, until one fails; or only counts them. */
int linedisp_visit_nodes(struct linedisp_device *ld, const char *group, linedisp_visit_t visit,
			 void *context)
{
	struct fwnode_handle *parent = device_get_named_child_node(ld->dev.parent, group);
	struct fwnode_handle *node;
	int ret = 0, count = 0;

	if (!parent)
		return 0;

	fwnode_for_each_available_child_node(parent, node) {
		ret = visit ? visit(context, node) : 0;
		if (ret) {
			fwnode_handle_put(node);
			break;
		}
		count++;
	}
	fwnode_handle_put(parent);

	return ret || visit ? ret : count;
}

/* Returns how many pairs of <grid segment> the property has, or an error. */
int linedisp_read_pairs(struct linedisp_device *ld, struct fwnode_handle *node, const char *name,
			u32 pairs[2 * LINEDISP_MAX_PAIRS])
{
	int count = fwnode_property_count_u32(node, name);

	if (count < 2 || count > 2 * LINEDISP_MAX_PAIRS || count % 2 ||
	    fwnode_property_read_u32_array(node, name, pairs, count))
		return linedisp_reject(ld, node, "%s must be 1 to %u pairs of <grid segment>", name,
				       LINEDISP_MAX_PAIRS);

	return count / 2;
}

/* Picks the duty to start with, or leaves that to the wiring if the firmware names none. */
static int linedisp_read_duty(struct linedisp_device *ld)
{
	const struct linedisp_duty *first = ld->chip->segments.duties;
	const struct linedisp_duty *last = first + ld->chip->segments.num_duties - 1;
	u32 grids = first == last ? last->grids : 0;
	struct device *parent = ld->dev.parent;
	int ret;

	ret = linedisp_read_optional_u32(parent, "num-grids", first->grids, last->grids, &grids);
	if (ret || !grids)
		return ret;

	for (ld->duty = first; ld->duty <= last; ld->duty++)
		if (ld->duty->grids == grids)
			return 0;

	return dev_err_probe(parent, -EINVAL, "%pfw: no duty has num-grids %u\n",
			     dev_fwnode(parent), grids);
}

/* The driver knows the rows of a dot-matrix chip, so the firmware can only agree with it. */
static int linedisp_check_rows(struct linedisp_device *ld)
{
	u32 rows = ld->chip->dots.rows;

	return linedisp_read_optional_u32(ld->dev.parent, "display-height-chars", rows, rows,
					  &rows);
}

static int linedisp_read_optional_string(struct device *dev, const char *name, const char **value)
{
	if (device_property_present(dev, name) && device_property_read_string(dev, name, value))
		return dev_err_probe(dev, -EINVAL, "%pfw: %s must be a string\n", dev_fwnode(dev),
				     name);

	return 0;
}

int linedisp_read_settings(struct linedisp_device *ld)
{
	struct device *parent = ld->dev.parent;
	struct led_classdev *led = &ld->backlight;
	int ret;

	ret = linedisp_read_optional_string(parent, "label", &ld->label);
	if (!ret)
		ret = linedisp_read_optional_string(parent, "default-message", &ld->banner);
	if (ret)
		return ret;

	ld->retains_state = device_property_read_bool(parent, "retain-state-shutdown");
	led->max_brightness = linedisp_has_dots(ld) ? max(ld->chip->dots.max_brightness, 1U) :
						      LINEDISP_PULSE_WIDTHS;
	led->brightness = led->max_brightness;
	ret = linedisp_read_optional_u32(parent, "default-brightness", 0, led->max_brightness,
					 &led->brightness);
	if (ret)
		return ret;
	led->blink_brightness = led->brightness ? led->brightness : led->max_brightness;

	/* On segment glass this is only a limit, since an overlay may switch digits off. */
	ld->max_cells = linedisp_has_dots(ld) ? ld->chip->dots.cols : LINEDISP_ROW_MAX_CHARS;
	ret = linedisp_read_optional_u32(parent, "display-width-chars", 1, ld->max_cells,
					 &ld->max_cells);
	if (ret)
		return ret;

	return linedisp_has_dots(ld) ? linedisp_check_rows(ld) : linedisp_read_duty(ld);
}
