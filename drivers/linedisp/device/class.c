// SPDX-License-Identifier: GPL-2.0
/*
 * The linedisp class, and the life of each display in it.
 *
 * Copyright (C) 2026 The linedisp authors
 */

#include <linux/device.h>
#include <linux/devm-helpers.h>
#include <linux/err.h>
#include <linux/fs.h>
#include <linux/idr.h>
#include <linux/kdev_t.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/pm.h>
#include <linux/slab.h>
#include <linux/workqueue.h>

#include "core.h"

#define LINEDISP_MINORS	(LINEDISP_MAX_DEVICES * (1 + LINEDISP_MAX_FIELDS))

static DEFINE_IDA(linedisp_ida);
static dev_t linedisp_first_devt;

static void linedisp_free(struct device *dev)
{
	struct linedisp_device *ld = to_linedisp(dev);

	linedisp_scene_free(&ld->scene);
	mutex_destroy(&ld->lock);
	mutex_destroy(&ld->queue_lock);
	kfree(ld);
}

/* A display sleeps before its chip's bus does, so the chip drivers need no hooks. */
static struct class linedisp_class = {
	.name = "linedisp",
	.dev_release = linedisp_free,
	.shutdown_pre = linedisp_shutdown,
	.pm = pm_sleep_ptr(&linedisp_pm_ops),
};

/* The display's number can be used again at once, though open files may keep its memory. */
static void linedisp_put(void *data)
{
	struct device *dev = data;

	if (dev->devt)
		ida_free(&linedisp_ida, dev->id);
	put_device(dev);
}

static int linedisp_alloc_id(struct linedisp_device *ld)
{
	int id = ida_alloc_max(&linedisp_ida, LINEDISP_MAX_DEVICES - 1, GFP_KERNEL);

	if (id < 0)
		return id;
	ld->dev.id = id;
	ld->dev.devt = linedisp_first_devt + id;

	return dev_set_name(&ld->dev, "linedisp%d", id);
}

static void linedisp_stop(void *dev)
{
	linedisp_suspend(dev);
}

static bool linedisp_segments_are_valid(const struct linedisp_segments_chip *chip)
{
	if (!chip->pulse_widths || !chip->num_duties || chip->num_duties > BITS_PER_TYPE(u32))
		return false;

	for (unsigned int i = 0; i < chip->num_duties; i++)
		if (!chip->duties[i].grids || chip->duties[i].grids > LINEDISP_MAX_GRIDS ||
		    chip->duties[i].segments >= BITS_PER_TYPE(u32))
			return false;

	return true;
}

static bool linedisp_dots_are_valid(const struct linedisp_dots_chip *chip)
{
	return chip->matrix && chip->rows && chip->rows <= LINEDISP_MAX_ROWS && chip->cols &&
	       chip->cols <= LINEDISP_MAX_CELLS / chip->rows &&
	       chip->icons_per_row <= LINEDISP_GLYPH_HEIGHT;
}

/* The core's arrays and masks rely on these limits. */
static bool linedisp_chip_is_valid(const struct linedisp_chip *chip)
{
	if (!chip->update)
		return false;
	if (chip->kind == LINEDISP_SEGMENTS)
		return linedisp_segments_are_valid(&chip->segments);

	return chip->kind == LINEDISP_DOTS && linedisp_dots_are_valid(&chip->dots);
}

/* Checks all that the firmware can get wrong, before the chip is touched. */
static int linedisp_describe(struct linedisp_device *ld)
{
	int ret = linedisp_read_settings(ld);

	if (!ret)
		ret = linedisp_get_supplies(ld);
	if (!ret)
		ret = linedisp_alloc_id(ld);
	if (!ret)
		ret = linedisp_read_wiring(ld);

	return ret ? ret : linedisp_lay_out(ld);
}

static int linedisp_start(struct linedisp_device *ld)
{
	struct device *parent = ld->dev.parent;
	int ret;

	/* Undone in reverse: the glass goes dark, the LEDs go, and their last work is cancelled. */
	ret = devm_delayed_work_autocancel(parent, &ld->work, linedisp_work);
	if (!ret)
		ret = linedisp_add_leds(ld);
	if (!ret)
		ret = devm_add_action_or_reset(parent, linedisp_stop, &ld->dev);
	if (ret)
		return ret;

	ret = linedisp_wake(ld);
	if (ret && !ld->chip->may_be_absent)
		return dev_err_probe(parent, ret, "cannot start the display\n");
	if (ret)
		dev_warn(parent, "the display does not answer, retrying: %pe\n", ERR_PTR(ret));

	return linedisp_add_nodes(ld);
}

/**
 * devm_linedisp_add() - light a display and give it its nodes
 * @parent: the chip's device, whose firmware node describes the glass
 * @name: the label of the display, unless the firmware gives one
 * @chip: the chip's limits and operation
 * @priv: passed to the chip's update operation, first before this returns
 *
 * The display goes dark and is removed when @parent is unbound.
 *
 * Return: the display, or an error pointer.
 */
struct linedisp_device *devm_linedisp_add(struct device *parent, const char *name,
					  const struct linedisp_chip *chip, void *priv)
{
	struct linedisp_device *ld;
	int ret;

	if (!linedisp_chip_is_valid(chip)) {
		dev_err(parent, "the driver's description of the chip is incomplete or too large\n");
		return ERR_PTR(-EINVAL);
	}

	ld = kzalloc(sizeof(*ld), GFP_KERNEL);
	if (!ld)
		return ERR_PTR(-ENOMEM);

	mutex_init(&ld->queue_lock);
	mutex_init(&ld->lock);
	init_waitqueue_head(&ld->pollers);
	ld->chip = chip;
	ld->priv = priv;
	ld->label = name;
	ld->refresh_ms = chip->refresh_ms;
	device_initialize(&ld->dev);
	ld->dev.class = &linedisp_class;
	ld->dev.groups = linedisp_groups(chip->kind);
	ld->dev.parent = parent;
	ret = devm_add_action_or_reset(parent, linedisp_put, &ld->dev);
	if (!ret)
		ret = linedisp_describe(ld);
	if (!ret)
		ret = linedisp_start(ld);

	return ret ? ERR_PTR(ret) : ld;
}
EXPORT_SYMBOL_NS_GPL(devm_linedisp_add, LINEDISP_NS);

static int __init linedisp_init(void)
{
	int ret;

	/* A queue of our own, so that unloading can wait for the work of closed files. */
	linedisp_wq = alloc_workqueue("linedisp", WQ_UNBOUND, 0);
	if (!linedisp_wq)
		return -ENOMEM;

	ret = alloc_chrdev_region(&linedisp_first_devt, 0, LINEDISP_MINORS, "linedisp");
	if (ret)
		goto destroy_queue;

	ret = class_register(&linedisp_class);
	if (ret)
		goto unregister_region;

	ret = class_register(&linedisp_field_class);
	if (ret)
		goto unregister_class;

	return 0;

unregister_class:
	class_unregister(&linedisp_class);
unregister_region:
	unregister_chrdev_region(linedisp_first_devt, LINEDISP_MINORS);
destroy_queue:
	destroy_workqueue(linedisp_wq);

	return ret;
}
subsys_initcall(linedisp_init);

static void __exit linedisp_exit(void)
{
	destroy_workqueue(linedisp_wq);
	class_unregister(&linedisp_field_class);
	class_unregister(&linedisp_class);
	unregister_chrdev_region(linedisp_first_devt, LINEDISP_MINORS);
}
module_exit(linedisp_exit);

MODULE_DESCRIPTION("Class for segment and character line displays");
MODULE_LICENSE("GPL");
