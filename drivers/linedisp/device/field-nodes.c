// SPDX-License-Identifier: GPL-2.0
/*
 * The devices of a display's fields. They have a class of their own, since programs take each
 * entry of the class linedisp for a display.
 */

#include <linux/cdev.h>
#include <linux/device.h>
#include <linux/pm.h>
#include <linux/slab.h>
#include <linux/sysfs.h>

#include "core.h"

static ssize_t label_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct linedisp_pane *field = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%s\n", field->label);
}
static DEVICE_ATTR_RO(label);

static ssize_t start_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct linedisp_pane *field = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", field->first_cell);
}
static DEVICE_ATTR_RO(start);

static ssize_t num_chars_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct linedisp_pane *field = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", field->layout.num_cells);
}
static DEVICE_ATTR_RO(num_chars);

static struct attribute *linedisp_field_attrs[] = {
	&dev_attr_label.attr,
	&dev_attr_start.attr,
	&dev_attr_num_chars.attr,
	NULL
};
ATTRIBUTE_GROUPS(linedisp_field);

static void linedisp_free_field(struct device *dev)
{
	kfree(dev);
}

struct class linedisp_field_class = {
	.name = "linedisp-field",
	.dev_groups = linedisp_field_groups,
	.dev_release = linedisp_free_field,
};

static void linedisp_remove_field(void *dev)
{
	device_unregister(dev);
}

static int linedisp_add_field_device(struct linedisp_device *ld, unsigned int index)
{
	struct linedisp_pane *field = &ld->scene.fields[index];
	struct device *dev;
	int ret;

	dev = kzalloc(sizeof(*dev), GFP_KERNEL);
	if (!dev)
		return -ENOMEM;

	device_initialize(dev);
	device_set_pm_not_required(dev);
	dev_set_drvdata(dev, field);
	dev->class = &linedisp_field_class;
	dev->parent = &ld->dev;
	dev->devt = ld->field_cdev.dev + index;
	ret = dev_set_name(dev, "%s-%s", dev_name(&ld->dev), field->label);
	if (!ret)
		ret = device_add(dev);
	if (ret) {
		put_device(dev);
		return ret;
	}

	return devm_add_action_or_reset(ld->dev.parent, linedisp_remove_field, dev);
}

static void linedisp_remove_cdev(void *cdev)
{
	cdev_del(cdev);
}

/* Their minor numbers follow those of the displays. An open file holds the display's memory. */
int linedisp_add_field_nodes(struct linedisp_device *ld)
{
	unsigned int minor = LINEDISP_MAX_DEVICES + ld->dev.id * LINEDISP_MAX_FIELDS;
	int ret;

	if (!ld->scene.num_fields)
		return 0;

	cdev_init(&ld->field_cdev, ld->cdev.ops);
	ld->field_cdev.owner = THIS_MODULE;
	cdev_set_parent(&ld->field_cdev, &ld->dev.kobj);
	ret = cdev_add(&ld->field_cdev, MKDEV(MAJOR(ld->dev.devt), minor), ld->scene.num_fields);
	if (!ret)
		ret = devm_add_action_or_reset(ld->dev.parent, linedisp_remove_cdev,
					       &ld->field_cdev);

	for (unsigned int i = 0; i < ld->scene.num_fields && !ret; i++)
		ret = linedisp_add_field_device(ld, i);

	return ret;
}
