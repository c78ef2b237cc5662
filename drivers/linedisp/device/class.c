// SPDX-License-Identifier: GPL-2.0
/* The linedisp class, and the life of each display in it. */

#include <linux/cdev.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/fs.h>
#include <linux/idr.h>
#include <linux/kdev_t.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/pm.h>
#include <linux/property.h>
#include <linux/slab.h>

#include "core.h"

static DEFINE_IDA(linedisp_ida);
static dev_t linedisp_first_devt;

static void linedisp_free(struct device *dev)
{
	struct linedisp *ld = to_linedisp(dev);

	linedisp_page_free(&ld->page);
	mutex_destroy(&ld->lock);
	kfree(ld);
}

/* A display sleeps before its chip's bus does, so the chip drivers need no hooks. */
static struct class linedisp_class = {
	.name = "linedisp",
	.dev_release = linedisp_free,
	.shutdown_pre = linedisp_sleep,
	.pm = pm_sleep_ptr(&linedisp_pm_ops),
};

static void put_display(void *data)
{
	struct linedisp *ld = data;

	put_device(&ld->dev);
}

static struct linedisp *alloc_display(struct device *parent)
{
	struct linedisp *ld = kzalloc(sizeof(*ld), GFP_KERNEL);

	if (!ld)
		return NULL;

	mutex_init(&ld->lock);
	ld->asleep = true;
	device_initialize(&ld->dev);
	ld->dev.class = &linedisp_class;
	ld->dev.parent = parent;

	return devm_add_action_or_reset(parent, put_display, ld) ? NULL : ld;
}

static void free_number(void *data)
{
	struct linedisp *ld = data;

	ida_free(&linedisp_ida, ld->dev.id);
}

static int take_number(struct linedisp *ld)
{
	int id = ida_alloc_max(&linedisp_ida, LINEDISP_MAX_DEVICES - 1, GFP_KERNEL);

	if (id < 0)
		return id;
	ld->dev.id = id;
	ld->dev.devt = linedisp_first_devt + id;

	return devm_add_action_or_reset(ld->dev.parent, free_number, ld) ?:
	       dev_set_name(&ld->dev, "linedisp%d", id);
}

/**
 * linedisp_read_optional_u32() - read a number from the firmware, if it is there
 * @dev: the device being probed
 * @name: the property
 * @least: the least value allowed
 * @most: the greatest
 * @value: receives the value, and is left alone if there is no such property
 *
 * Return: 0, or -EINVAL after a message that names the property.
 */
int linedisp_read_optional_u32(struct device *dev, const char *name, u32 least, u32 most,
			       u32 *value)
{
	if (!device_property_present(dev, name))
		return 0;

	if (device_property_count_u32(dev, name) != 1 ||
	    device_property_read_u32(dev, name, value) || *value < least || *value > most)
		return dev_err_probe(dev, -EINVAL, "%pfw: %s must be one number from %u to %u\n",
				     dev_fwnode(dev), name, least, most);

	return 0;
}
EXPORT_SYMBOL_NS_GPL(linedisp_read_optional_u32, LINEDISP_NS);

static int read_settings(struct linedisp *ld)
{
	struct device *parent = ld->dev.parent;
	u32 brightness = linedisp_max_brightness(ld);
	int err;

	ld->label = ld->chip.name;
	if (device_property_present(parent, "label") &&
	    device_property_read_string(parent, "label", &ld->label))
		return dev_err_probe(parent, -EINVAL, "%pfw: label must be a string\n",
				     dev_fwnode(parent));

	ld->last_lit_brightness = brightness;
	err = linedisp_read_optional_u32(parent, "default-brightness", 0, brightness, &brightness);
	if (err)
		return err;
	linedisp_set_brightness(ld, brightness);
	ld->refresh_ms = ld->chip.refresh_ms;

	return 0;
}

static void cancel_work_of_display(void *data)
{
	struct linedisp *ld = data;

	linedisp_text_cancel(ld);
	linedisp_sync_cancel(ld);
}

static void stop_display(void *data)
{
	struct linedisp *ld = data;

	linedisp_sleep(&ld->dev);
}

static void remove_node(void *data)
{
	struct linedisp *ld = data;

	/* Without the lock: this is what makes a very long write give it up. */
	WRITE_ONCE(ld->gone, true);
	cdev_device_del(&ld->cdev, &ld->dev);
}

static void remove_first_node(void *data)
{
	misc_deregister(data);
}

static int add_nodes(struct linedisp *ld)
{
	struct device *parent = ld->dev.parent;
	int err;

	linedisp_pick_groups(ld);
	cdev_init(&ld->cdev, &linedisp_fops);
	ld->cdev.owner = THIS_MODULE;
	err = cdev_device_add(&ld->cdev, &ld->dev);
	if (err) {
		WRITE_ONCE(ld->gone, true);
		return err;
	}

	err = devm_add_action_or_reset(parent, remove_node, ld);
	if (err || ld->dev.id)
		return err;

	ld->first_node.minor = MISC_DYNAMIC_MINOR;
	ld->first_node.name = "linedisp";
	ld->first_node.fops = &linedisp_first_node_fops;
	ld->first_node.parent = parent;

	return misc_register(&ld->first_node) ?:
	       devm_add_action_or_reset(parent, remove_first_node, &ld->first_node);
}

/* Everything that the firmware can get wrong, before the chip is touched. */
static int describe_display(struct linedisp *ld)
{
	int err;

	err = read_settings(ld);
	if (err)
		return err;

	err = linedisp_get_supplies(ld);
	if (err)
		return err;

	err = take_number(ld);
	if (err)
		return err;

	err = linedisp_read_wiring(ld);
	if (err)
		return err;

	return linedisp_text_init(ld);
}

static int start_display(struct linedisp *ld)
{
	struct device *parent = ld->dev.parent;
	int err;

	/* The LEDs queue work until they are removed, and none may light the glass then. */
	linedisp_sync_init(ld);
	err = devm_add_action_or_reset(parent, cancel_work_of_display, ld);
	if (err)
		return err;

	err = linedisp_add_leds(ld);
	if (err)
		return err;

	err = devm_add_action_or_reset(parent, stop_display, ld);
	if (err)
		return err;

	err = linedisp_wake(ld);
	if (err)
		return dev_err_probe(parent, err, "cannot start the display\n");

	return add_nodes(ld);
}

/**
 * devm_linedisp_add() - light a display and give it its nodes
 * @parent: the chip's device, whose firmware node describes the glass
 * @chip: the chip's limits, which are copied
 * @priv: passed to the chip's update operation, first before this returns
 *
 * The display goes dark and is removed when @parent is unbound.
 *
 * Return: the display, or an error pointer.
 */
struct linedisp *devm_linedisp_add(struct device *parent, const struct linedisp_chip *chip,
				   void *priv)
{
	struct linedisp *ld = alloc_display(parent);
	int err;

	if (!ld)
		return ERR_PTR(-ENOMEM);
	ld->chip = *chip;
	ld->priv = priv;

	err = describe_display(ld) ?: start_display(ld);

	return err ? ERR_PTR(err) : ld;
}
EXPORT_SYMBOL_NS_GPL(devm_linedisp_add, LINEDISP_NS);

static int __init linedisp_init(void)
{
	int err;

	err = alloc_chrdev_region(&linedisp_first_devt, 0, LINEDISP_MAX_DEVICES, "linedisp");
	if (err)
		return err;

	err = class_register(&linedisp_class);
	if (err)
		unregister_chrdev_region(linedisp_first_devt, LINEDISP_MAX_DEVICES);

	return err;
}
subsys_initcall(linedisp_init);

static void __exit linedisp_exit(void)
{
	class_unregister(&linedisp_class);
	unregister_chrdev_region(linedisp_first_devt, LINEDISP_MAX_DEVICES);
}
module_exit(linedisp_exit);

MODULE_DESCRIPTION("Class for segment and character line displays");
MODULE_LICENSE("GPL");
