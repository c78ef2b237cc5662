// SPDX-License-Identifier: GPL-2.0
/* The sysfs files that every display has. Documentation/ABI/testing describes them. */

#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/limits.h>
#include <linux/sysfs.h>

#include "attribute.h"

static ssize_t message_show(struct linedisp_device *ld, char *buf)
{
	return linedisp_screen_text(linedisp_base_screen(&ld->scene.display), buf, PAGE_SIZE - 1);
}

static int message_store(struct linedisp_device *ld, const char *buf, size_t count)
{
	return linedisp_scene_set_message(&ld->scene, buf, count);
}
static LINEDISP_ATTR_RW(message);

static ssize_t num_chars_show(struct linedisp_device *ld, char *buf)
{
	return sysfs_emit(buf, "%u\n", ld->scene.display.layout.num_cells);
}
static LINEDISP_ATTR_RO(num_chars);

static ssize_t num_rows_show(struct linedisp_device *ld, char *buf)
{
	return sysfs_emit(buf, "%u\n", ld->scene.display.layout.num_rows);
}
static LINEDISP_ATTR_RO(num_rows);

static ssize_t label_show(struct linedisp_device *ld, char *buf)
{
	return sysfs_emit(buf, "%s\n", ld->label);
}
static LINEDISP_ATTR_RO(label);

static ssize_t kind_show(struct linedisp_device *ld, char *buf)
{
	return sysfs_emit(buf, "%s\n", linedisp_has_dots(ld) ? "dots" : "segments");
}
static LINEDISP_ATTR_RO(kind);

static ssize_t responding_show(struct linedisp_device *ld, char *buf)
{
	return sysfs_emit(buf, "%d\n", !ld->retry_ms);
}
static LINEDISP_ATTR_RO(responding);

static ssize_t scroll_step_ms_show(struct linedisp_device *ld, char *buf)
{
	return sysfs_emit(buf, "%u\n", ld->scene.display.layout.step_ms);
}

static int scroll_step_ms_store(struct linedisp_device *ld, const char *buf, size_t count)
{
	return linedisp_parse_uint(buf, UINT_MAX, &ld->scene.display.layout.step_ms);
}
static LINEDISP_ATTR_RW(scroll_step_ms);

static ssize_t scroll_pause_ms_show(struct linedisp_device *ld, char *buf)
{
	return sysfs_emit(buf, "%u\n", ld->scene.display.layout.pause_ms);
}

static int scroll_pause_ms_store(struct linedisp_device *ld, const char *buf, size_t count)
{
	return linedisp_parse_uint(buf, UINT_MAX, &ld->scene.display.layout.pause_ms);
}
static LINEDISP_ATTR_RW(scroll_pause_ms);

static ssize_t scroll_gap_show(struct linedisp_device *ld, char *buf)
{
	return sysfs_emit(buf, "%u\n", ld->scene.display.layout.gap);
}

static int scroll_gap_store(struct linedisp_device *ld, const char *buf, size_t count)
{
	return linedisp_parse_uint(buf, LINEDISP_ROW_MAX_CHARS, &ld->scene.display.layout.gap);
}
static LINEDISP_ATTR_RW(scroll_gap);

static ssize_t shift_show(struct linedisp_device *ld, char *buf)
{
	const struct linedisp_screen *base = linedisp_base_screen(&ld->scene.display);
	const struct linedisp_row *row = base->rows[0];
	struct linedisp_window window = { };

	linedisp_scroll_window(&row->scroll, &row->text, base->layout, &window);

	return sysfs_emit(buf, "%u\n", window.shift);
}

static int shift_store(struct linedisp_device *ld, const char *buf, size_t count)
{
	s64 shift;

	if (kstrtos64(buf, 10, &shift))
		return -EINVAL;
	linedisp_screen_set_shift(linedisp_base_screen(&ld->scene.display), shift);

	return 0;
}
static LINEDISP_ATTR_RW(shift);

static ssize_t shift_digits_show(struct linedisp_device *ld, char *buf)
{
	return sysfs_emit(buf, "%u\n", ld->scene.display.layout.shift_digits);
}

static int shift_digits_store(struct linedisp_device *ld, const char *buf, size_t count)
{
	unsigned int cells = ld->scene.display.layout.num_cells, digits;

	if (linedisp_parse_uint(buf, cells, &digits))
		return -EINVAL;

	/* If all cells scroll, so do those that a higher duty brings. */
	ld->max_shift_digits = digits < cells ? digits : UINT_MAX;
	linedisp_resize(ld);

	return 0;
}
static LINEDISP_ATTR_RW(shift_digits);

static ssize_t refresh_ms_show(struct linedisp_device *ld, char *buf)
{
	return sysfs_emit(buf, "%u\n", ld->refresh_ms);
}

static int refresh_ms_store(struct linedisp_device *ld, const char *buf, size_t count)
{
	/* If the refresh was off, its first period begins now. */
	if (!ld->refresh_ms)
		ld->refreshed_at = linedisp_now();

	return linedisp_parse_uint(buf, UINT_MAX, &ld->refresh_ms);
}
static LINEDISP_ATTR_RW(refresh_ms);

static ssize_t brightness_show(struct linedisp_device *ld, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(ld->backlight.brightness));
}

static int brightness_store(struct linedisp_device *ld, const char *buf, size_t count)
{
	unsigned int brightness;

	if (linedisp_parse_uint(buf, ld->backlight.max_brightness, &brightness))
		return -EINVAL;
	linedisp_store_brightness(ld, brightness);

	return 0;
}
static LINEDISP_ATTR_RW(brightness);

static ssize_t max_brightness_show(struct linedisp_device *ld, char *buf)
{
	return sysfs_emit(buf, "%u\n", ld->backlight.max_brightness);
}
static LINEDISP_ATTR_RO(max_brightness);

static ssize_t enabled_show(struct linedisp_device *ld, char *buf)
{
	return sysfs_emit(buf, "%d\n", !ld->scene.controls.off);
}
static LINEDISP_ATTR_RO(enabled);

static struct attribute *linedisp_attrs[] = {
	&linedisp_attr_message.dev_attr.attr,
	&linedisp_attr_num_chars.dev_attr.attr,
	&linedisp_attr_num_rows.dev_attr.attr,
	&linedisp_attr_label.dev_attr.attr,
	&linedisp_attr_kind.dev_attr.attr,
	&linedisp_attr_responding.dev_attr.attr,
	&linedisp_attr_scroll_step_ms.dev_attr.attr,
	&linedisp_attr_scroll_pause_ms.dev_attr.attr,
	&linedisp_attr_scroll_gap.dev_attr.attr,
	&linedisp_attr_shift.dev_attr.attr,
	&linedisp_attr_shift_digits.dev_attr.attr,
	&linedisp_attr_refresh_ms.dev_attr.attr,
	&linedisp_attr_brightness.dev_attr.attr,
	&linedisp_attr_max_brightness.dev_attr.attr,
	&linedisp_attr_enabled.dev_attr.attr,
	NULL
};

static const struct attribute_group linedisp_group = {
	.attrs = linedisp_attrs,
};

/* The files of a display of this @kind. */
const struct attribute_group **linedisp_groups(enum linedisp_kind kind)
{
	static const struct attribute_group *for_segments[] = {
		&linedisp_group, &linedisp_segments_group, &linedisp_scan_group, NULL
	};
	static const struct attribute_group *for_dots[] = {
		&linedisp_group, &linedisp_dots_group, NULL
	};

	return kind == LINEDISP_DOTS ? for_dots : for_segments;
}
