// SPDX-License-Identifier: GPL-2.0
/* The sysfs files of a segment display: its marks, fonts and frame. */

#include <linux/errno.h>
#include <linux/fs.h>
#include <linux/kernel.h>
#include <linux/mutex.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "attribute.h"

static ssize_t marks_show(struct linedisp_device *ld, char *buf)
{
	/* The index is a digit's LINEDISP_MARK_* bits. */
	static const char *const words[] = { "-", ".", ":", ".:" };
	unsigned int cols = linedisp_cols_in_use(ld);
	int len = 0;

	for (unsigned int i = 0; i < cols; i++)
		len += sysfs_emit_at(buf, len, "%s%s", i ? " " : "",
				     words[ld->scene.display.layout.marks[i]]);

	return len + sysfs_emit_at(buf, len, "\n");
}
static LINEDISP_ATTR_RO(marks);

static ssize_t map_seg7_show(struct linedisp_device *ld, char *buf)
{
	memcpy(buf, &ld->font.seg7, sizeof(ld->font.seg7));

	return sizeof(ld->font.seg7);
}

static int map_seg7_store(struct linedisp_device *ld, const char *buf, size_t count)
{
	if (count != sizeof(ld->font.seg7))
		return -EINVAL;
	memcpy(&ld->font.seg7, buf, count);

	return 0;
}
static LINEDISP_ATTR_RW(map_seg7);

static ssize_t map_seg14_show(struct linedisp_device *ld, char *buf)
{
	memcpy(buf, &ld->font.seg14, sizeof(ld->font.seg14));

	return sizeof(ld->font.seg14);
}

static int map_seg14_store(struct linedisp_device *ld, const char *buf, size_t count)
{
	if (count != sizeof(ld->font.seg14))
		return -EINVAL;
	memcpy(&ld->font.seg14, buf, count);

	return 0;
}
static LINEDISP_ATTR_RW(map_seg14);

/* Gives the frame as it would be with no covers, since that is the one which a write replaces. */
static ssize_t frame_read(struct file *file, struct kobject *kobj, linedisp_bin_attribute *attr,
			  char *buf, loff_t offset, size_t count)
{
	struct linedisp_device *ld = to_linedisp(kobj_to_dev(kobj));
	struct linedisp_state state;
	unsigned int grids;
	int ret;

	ret = linedisp_begin_access(ld);
	if (ret)
		return ret;

	linedisp_view_update(&ld->scene, false);
	linedisp_draw(ld, &state);
	linedisp_view_update(&ld->scene, true);
	mutex_unlock(&ld->lock);

	grids = state.segments.duty->grids;
	cpu_to_le32_array(state.segments.frame, grids);

	return memory_read_from_buffer(buf, count, &offset, state.segments.frame,
				       grids * sizeof(u32));
}

static int linedisp_store_frame(struct linedisp_device *ld, const char *buf, size_t count)
{
	struct linedisp_raw_frame *frame = &linedisp_base_screen(&ld->scene.display)->frame;

	if (count != ld->duty->grids * sizeof(u32))
		return -EINVAL;

	memcpy_and_pad(frame->words, sizeof(frame->words), buf, count, 0);
	le32_to_cpu_array(frame->words, ld->duty->grids);
	frame->replaces_text = true;
	ld->scene.shows_fields = false;

	return 0;
}

static ssize_t frame_write(struct file *file, struct kobject *kobj, linedisp_bin_attribute *attr,
			   char *buf, loff_t offset, size_t count)
{
	struct linedisp_device *ld = to_linedisp(kobj_to_dev(kobj));
	int ret;

	if (offset)
		return -EINVAL;

	ret = linedisp_begin_access(ld);
	if (ret)
		return ret;

	ret = linedisp_end_store(ld, linedisp_store_frame(ld, buf, count));

	return ret ? ret : (ssize_t)count;
}

/* The file has no fixed size, since the duty can change. */
static linedisp_bin_attribute bin_attr_frame = __BIN_ATTR_RW(frame, 0);

static struct attribute *linedisp_segments_attrs[] = {
	&linedisp_attr_marks.dev_attr.attr,
	&linedisp_attr_map_seg7.dev_attr.attr,
	&linedisp_attr_map_seg14.dev_attr.attr,
	NULL
};

static linedisp_bin_attribute *linedisp_segments_bin_attrs[] = {
	&bin_attr_frame,
	NULL
};

static bool linedisp_uses_font(const struct linedisp_device *ld, bool seg14)
{
	for (unsigned int i = 0; i < ld->glass.num_digits; i++)
		if (ld->glass.digits[i].is_seg14 == seg14)
			return true;

	return false;
}

/* A font has a file only if some digit uses it. */
static umode_t linedisp_segments_attr_is_visible(struct kobject *kobj, struct attribute *attr,
						 int index)
{
	const struct linedisp_device *ld = to_linedisp(kobj_to_dev(kobj));

	if (attr == &linedisp_attr_map_seg7.dev_attr.attr)
		return linedisp_uses_font(ld, false) ? attr->mode : 0;
	if (attr == &linedisp_attr_map_seg14.dev_attr.attr)
		return linedisp_uses_font(ld, true) ? attr->mode : 0;

	return attr->mode;
}

const struct attribute_group linedisp_segments_group = {
	.attrs = linedisp_segments_attrs,
	.bin_attrs = linedisp_segments_bin_attrs,
	.is_visible = linedisp_segments_attr_is_visible,
};
