/* SPDX-License-Identifier: GPL-2.0 */
/* Sysfs attributes whose functions run under the display's lock. */
#ifndef _LINEDISP_ATTRIBUTE_H
#define _LINEDISP_ATTRIBUTE_H

#include <linux/device.h>
#include <linux/sysfs.h>

#include "core.h"

/**
 * struct linedisp_attribute - a file in a display's sysfs folder
 * @dev_attr: the attribute as sysfs knows it
 * @show: fills the page at @buf, and returns the length
 * @store: returns 0, after which the chip is updated; or an error, having changed nothing
 *
 * Both functions are called with the lock held, and with the scene brought to the present.
 */
struct linedisp_attribute {
	struct device_attribute dev_attr;
	ssize_t (*show)(struct linedisp_device *ld, char *buf);
	int (*store)(struct linedisp_device *ld, const char *buf, size_t count);
};

/* As DEVICE_ATTR_RO() and DEVICE_ATTR_RW(), these take NAME_show() and NAME_store(). */
#define LINEDISP_ATTR_RO(_name)								\
	struct linedisp_attribute linedisp_attr_##_name = {				\
		.dev_attr = __ATTR(_name, 0444, linedisp_attr_show, NULL),		\
		.show = _name##_show,							\
	}

#define LINEDISP_ATTR_RW(_name)								\
	struct linedisp_attribute linedisp_attr_##_name = {				\
		.dev_attr = __ATTR(_name, 0644, linedisp_attr_show, linedisp_attr_store), \
		.show = _name##_show,							\
		.store = _name##_store,							\
	}

/* Says in the log why a value is refused, since the writer only gets "Invalid argument". */
#define linedisp_refuse(ld, fmt, ...) ({						\
	dev_notice_ratelimited(&(ld)->dev, fmt "\n", ##__VA_ARGS__);			\
	-EINVAL;									\
})

/* attribute.c */
ssize_t linedisp_attr_show(struct device *dev, struct device_attribute *attr, char *buf);
ssize_t linedisp_attr_store(struct device *dev, struct device_attribute *attr, const char *buf,
			    size_t count);
int linedisp_begin_access(struct linedisp_device *ld);
int linedisp_end_store(struct linedisp_device *ld, int result);
int linedisp_parse_uint(const char *buf, unsigned int max, unsigned int *value);
int linedisp_parse_duty(const char *buf, unsigned int *denominator);
void linedisp_store_brightness(struct linedisp_device *ld, unsigned int brightness);

/* sysfs-segments.c */
extern const struct attribute_group linedisp_segments_group;

/* sysfs-scan.c */
extern const struct attribute_group linedisp_scan_group;

/* sysfs-dots.c */
extern const struct attribute_group linedisp_dots_group;

#endif /* _LINEDISP_ATTRIBUTE_H */
