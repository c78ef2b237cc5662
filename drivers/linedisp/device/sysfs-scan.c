// SPDX-License-Identifier: GPL-2.0
/* The sysfs files for how a segment chip scans its glass: the duty and the pulse width. */

#include <linux/bitops.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "attribute.h"

#define PULSE_WIDTH_UNIT	"/16"

/* Enough for a number of two digits and a blank, for each duty or pulse width. */
#define LIST_SIZE		(1 + 3 * BITS_PER_TYPE(u32))

/* Appends @number to the string @list, which has %LIST_SIZE bytes. */
static void linedisp_add_to_list(char *list, unsigned int number)
{
	size_t len = strlen(list);

	scnprintf(list + len, LIST_SIZE - len, "%s%u", len ? " " : "", number);
}

static unsigned int linedisp_pulse_width(const struct linedisp_device *ld, unsigned int brightness)
{
	return brightness ? ld->chip->segments.pulse_widths[brightness - 1] : 0;
}

static void linedisp_list_pulse_widths(const struct linedisp_device *ld, char *list)
{
	for (unsigned int i = 0; i < LINEDISP_PULSE_WIDTHS; i++)
		linedisp_add_to_list(list, ld->chip->segments.pulse_widths[i]);
}

/* A pulse width of ten sixteenths is written as 10 or as 10/16. */
static int linedisp_parse_pulse_width(const char *buf, unsigned int *width)
{
	size_t digits = strcspn(buf, "/");
	char number[12];

	if (digits >= sizeof(number))
		return -EINVAL;
	if (buf[digits] && !sysfs_streq(buf + digits, PULSE_WIDTH_UNIT))
		return -EINVAL;
	strscpy(number, buf, digits + 1);

	return linedisp_parse_uint(number, UINT_MAX, width);
}

static ssize_t dimming_show(struct linedisp_device *ld, char *buf)
{
	return sysfs_emit(buf, "%u\n",
			  linedisp_pulse_width(ld, READ_ONCE(ld->backlight.brightness)));
}

static int dimming_store(struct linedisp_device *ld, const char *buf, size_t count)
{
	char list[LIST_SIZE] = "";
	unsigned int width;

	if (!linedisp_parse_pulse_width(buf, &width)) {
		for (unsigned int step = 0; step <= LINEDISP_PULSE_WIDTHS; step++) {
			if (linedisp_pulse_width(ld, step) == width) {
				linedisp_store_brightness(ld, step);
				return 0;
			}
		}
	}

	linedisp_list_pulse_widths(ld, list);

	return linedisp_refuse(ld,
			       "dimming must be 0 or one of %s: the chip has only these pulse widths, in sixteenths",
			       list);
}
static LINEDISP_ATTR_RW(dimming);

static ssize_t dimming_available_show(struct linedisp_device *ld, char *buf)
{
	char list[LIST_SIZE] = "";

	linedisp_list_pulse_widths(ld, list);

	return sysfs_emit(buf, "%s\n", list);
}
static LINEDISP_ATTR_RO(dimming_available);

static void linedisp_list_duties(const struct linedisp_device *ld, char *list)
{
	const struct linedisp_segments_chip *chip = &ld->chip->segments;
	unsigned int i;

	for_each_set_bit(i, &ld->usable_duties, chip->num_duties)
		linedisp_add_to_list(list, chip->duties[i].denominator);
}

/* Returns the chip's duty that @buf names, whether the glass allows it or not; or NULL. */
static const struct linedisp_duty *linedisp_find_duty(const struct linedisp_segments_chip *chip,
						      const char *buf)
{
	unsigned int denominator;

	if (linedisp_parse_duty(buf, &denominator))
		return NULL;

	for (unsigned int i = 0; i < chip->num_duties; i++)
		if (chip->duties[i].denominator == denominator)
			return &chip->duties[i];

	return NULL;
}

/* The NJU3426's datasheet calls the pulse width a duty, so this one also points to dimming. */
static const char no_such_duty[] =
	"it counts the grids that are scanned. For a pulse width such as 6/16, write to dimming";
static const char other_pins[] =
	"the duty that was written has its grids on other pins";
static const char glass_does_not_fit[] =
	"the described glass needs more grids or segments than the duty that was written has";

static const char *linedisp_why_not(const struct linedisp_device *ld,
				    const struct linedisp_duty *duty)
{
	if (!duty)
		return no_such_duty;

	return duty->own_pins || ld->duty->own_pins ? other_pins : glass_does_not_fit;
}

static ssize_t duty_show(struct linedisp_device *ld, char *buf)
{
	return sysfs_emit(buf, "%u\n", ld->duty->denominator);
}

static int duty_store(struct linedisp_device *ld, const char *buf, size_t count)
{
	const struct linedisp_duty *duty = linedisp_find_duty(&ld->chip->segments, buf);
	unsigned int cells_before = ld->scene.display.layout.num_cells;

	if (!duty || !test_bit(duty - ld->chip->segments.duties, &ld->usable_duties)) {
		char list[LIST_SIZE] = "";

		linedisp_list_duties(ld, list);
		return linedisp_refuse(ld, "duty must be %s%s: %s",
				       hweight_long(ld->usable_duties) > 1 ? "one of " : "", list,
				       linedisp_why_not(ld, duty));
	}

	ld->duty = duty;
	linedisp_resize(ld);
	if (ld->scene.display.layout.num_cells != cells_before)
		sysfs_notify(&ld->dev.kobj, NULL, "num_chars");

	return 0;
}
static LINEDISP_ATTR_RW(duty);

static ssize_t duty_available_show(struct linedisp_device *ld, char *buf)
{
	char list[LIST_SIZE] = "";

	linedisp_list_duties(ld, list);

	return sysfs_emit(buf, "%s\n", list);
}
static LINEDISP_ATTR_RO(duty_available);

static ssize_t duty_segments_show(struct linedisp_device *ld, char *buf)
{
	const struct linedisp_segments_chip *chip = &ld->chip->segments;
	char list[LIST_SIZE] = "";
	unsigned int i;

	for_each_set_bit(i, &ld->usable_duties, chip->num_duties)
		linedisp_add_to_list(list, chip->duties[i].segments);

	return sysfs_emit(buf, "%s\n", list);
}
static LINEDISP_ATTR_RO(duty_segments);

static struct attribute *linedisp_scan_attrs[] = {
	&linedisp_attr_dimming.dev_attr.attr,
	&linedisp_attr_dimming_available.dev_attr.attr,
	&linedisp_attr_duty.dev_attr.attr,
	&linedisp_attr_duty_available.dev_attr.attr,
	&linedisp_attr_duty_segments.dev_attr.attr,
	NULL
};

const struct attribute_group linedisp_scan_group = {
	.attrs = linedisp_scan_attrs,
};
