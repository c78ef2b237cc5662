// SPDX-License-Identifier: GPL-2.0
/* The sysfs files of a dot-matrix display. Its duty is fixed, so they only report that. */

#include <linux/errno.h>
#include <linux/sysfs.h>

#include "attribute.h"

static ssize_t duty_show(struct linedisp_device *ld, char *buf)
{
	return sysfs_emit(buf, "%u\n", ld->chip->dots.duty);
}

static int duty_store(struct linedisp_device *ld, const char *buf, size_t count)
{
	unsigned int denominator;

	if (linedisp_parse_duty(buf, &denominator) || denominator != ld->chip->dots.duty)
		return linedisp_refuse(ld,
				       "duty must be %u: it is fixed on a dot-matrix display. To dim the display, write to brightness",
				       ld->chip->dots.duty);

	return 0;
}
static LINEDISP_ATTR_RW(duty);

static ssize_t duty_available_show(struct linedisp_device *ld, char *buf)
{
	return duty_show(ld, buf);
}
static LINEDISP_ATTR_RO(duty_available);

static ssize_t duty_segments_show(struct linedisp_device *ld, char *buf)
{
	return sysfs_emit(buf, "%u\n", ld->chip->dots.icons_per_row);
}
static LINEDISP_ATTR_RO(duty_segments);

static struct attribute *linedisp_dots_attrs[] = {
	&linedisp_attr_duty.dev_attr.attr,
	&linedisp_attr_duty_available.dev_attr.attr,
	&linedisp_attr_duty_segments.dev_attr.attr,
	NULL
};

const struct attribute_group linedisp_dots_group = {
	.attrs = linedisp_dots_attrs,
};
