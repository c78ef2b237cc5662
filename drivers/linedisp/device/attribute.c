// SPDX-License-Identifier: GPL-2.0
/* What the sysfs files share: the locking around them, and their kinds of value. */

#include <linux/bitops.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/leds.h>
#include <linux/mutex.h>
#include <linux/string.h>

#include "attribute.h"

static struct linedisp_attribute *to_linedisp_attr(struct device_attribute *attr)
{
	return container_of(attr, struct linedisp_attribute, dev_attr);
}

/* Takes the lock. No timer moves hidden text on, so this also brings the scene to the present. */
int linedisp_begin_access(struct linedisp_device *ld)
{
	int ret = linedisp_lock(ld);

	if (!ret)
		linedisp_advance_time(ld);

	return ret;
}

/* Updates the chip if the store's @result is 0, and releases the lock. Returns the first error. */
int linedisp_end_store(struct linedisp_device *ld, int result)
{
	if (!result) {
		linedisp_scene_relayout(&ld->scene);
		result = linedisp_sync(ld);
	}
	mutex_unlock(&ld->lock);

	/* This waits for an RCU grace period, which others should not have to wait for too. */
	if (test_and_clear_bit(LINEDISP_END_TRIGGER_REQUESTED, &ld->requests))
		led_trigger_remove(&ld->backlight);

	return result;
}

ssize_t linedisp_attr_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct linedisp_device *ld = to_linedisp(dev);
	ssize_t ret;

	ret = linedisp_begin_access(ld);
	if (ret)
		return ret;

	ret = to_linedisp_attr(attr)->show(ld, buf);
	mutex_unlock(&ld->lock);

	return ret;
}

ssize_t linedisp_attr_store(struct device *dev, struct device_attribute *attr, const char *buf,
			    size_t count)
{
	struct linedisp_device *ld = to_linedisp(dev);
	int ret;

	ret = linedisp_begin_access(ld);
	if (ret)
		return ret;

	ret = linedisp_end_store(ld, to_linedisp_attr(attr)->store(ld, buf, count));

	return ret ? ret : (ssize_t)count;
}

/* Leaves @value alone unless @buf is a number from 0 to @max. */
int linedisp_parse_uint(const char *buf, unsigned int max, unsigned int *value)
{
	unsigned int number;

	if (kstrtouint(buf, 10, &number) || number > max)
		return -EINVAL;
	*value = number;

	return 0;
}

/* A duty of an eighth is written as 8 or as 1/8. */
int linedisp_parse_duty(const char *buf, unsigned int *denominator)
{
	return linedisp_parse_uint(buf + str_has_prefix(buf, "1/"), UINT_MAX, denominator);
}

/* As a write to the LED's own file does, this ends a flash, and at 0 also a trigger. */
void linedisp_store_brightness(struct linedisp_device *ld, unsigned int brightness)
{
	linedisp_set_brightness(ld, brightness);
	ld->scene.controls.flash_ends = 0;
	if (!brightness)
		set_bit(LINEDISP_END_TRIGGER_REQUESTED, &ld->requests);
}
