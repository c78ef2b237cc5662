// SPDX-License-Identifier: GPL-2.0
/* The files of Documentation/ABI/testing/sysfs-class-linedisp. */

#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/limits.h>
#include <linux/mutex.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "core.h"

#define PULSE_WIDTH_UNIT	"/16"
#define DUTY_NUMERATOR		"1/"

static int parse_number(const char *buf, unsigned int most, unsigned int *value)
{
	return kstrtouint(buf, 10, value) || *value > most ? -EINVAL : 0;
}

static ssize_t emit_number(struct linedisp *ld, char *buf, const unsigned int *value)
{
	guard(mutex)(&ld->lock);

	return sysfs_emit(buf, "%u\n", *value);
}

static ssize_t sync_and_count(struct linedisp *ld, size_t count)
{
	return linedisp_sync(ld) ?: (ssize_t)count;
}

static ssize_t message_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct linedisp *ld = to_linedisp(dev);

	guard(mutex)(&ld->lock);

	return linedisp_page_text(&ld->page, buf, PAGE_SIZE - 1);
}

static ssize_t message_store(struct device *dev, struct device_attribute *attr,
			     const char *buf, size_t count)
{
	struct linedisp *ld = to_linedisp(dev);

	guard(mutex)(&ld->lock);

	return linedisp_write_page(ld, buf, count) ?: (ssize_t)count;
}
static DEVICE_ATTR_RW(message);

static ssize_t num_chars_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_linedisp(dev)->layout.num_cells);
}
static DEVICE_ATTR_RO(num_chars);

static ssize_t num_rows_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct linedisp *ld = to_linedisp(dev);

	return emit_number(ld, buf, &ld->page.num_rows);
}
static DEVICE_ATTR_RO(num_rows);

static ssize_t label_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", to_linedisp(dev)->label);
}
static DEVICE_ATTR_RO(label);

/* Stores a setting, restarts the timer that it governs, if any, and shows the result. */
static ssize_t store_number(struct linedisp *ld, const char *buf, size_t count, unsigned int most,
			    unsigned int *setting, void (*restart)(struct linedisp *ld))
{
	unsigned int value;

	if (parse_number(buf, most, &value))
		return -EINVAL;

	guard(mutex)(&ld->lock);

	*setting = value;
	if (restart)
		restart(ld);

	return sync_and_count(ld, count);
}

static ssize_t scroll_step_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct linedisp *ld = to_linedisp(dev);

	return emit_number(ld, buf, &ld->scroll_step_ms);
}

static ssize_t scroll_step_ms_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t count)
{
	struct linedisp *ld = to_linedisp(dev);

	return store_number(ld, buf, count, UINT_MAX, &ld->scroll_step_ms, linedisp_restart_scroll);
}
static DEVICE_ATTR_RW(scroll_step_ms);

static ssize_t refresh_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct linedisp *ld = to_linedisp(dev);

	return emit_number(ld, buf, &ld->refresh_ms);
}

static ssize_t refresh_ms_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t count)
{
	struct linedisp *ld = to_linedisp(dev);

	return store_number(ld, buf, count, UINT_MAX, &ld->refresh_ms, linedisp_restart_refresh);
}
static DEVICE_ATTR_RW(refresh_ms);

static ssize_t scroll_gap_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct linedisp *ld = to_linedisp(dev);

	return emit_number(ld, buf, &ld->layout.gap);
}

static ssize_t scroll_gap_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t count)
{
	struct linedisp *ld = to_linedisp(dev);

	return store_number(ld, buf, count, LINEDISP_ROW_MAX_CHARS, &ld->layout.gap, NULL);
}
static DEVICE_ATTR_RW(scroll_gap);

static ssize_t shift_digits_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct linedisp *ld = to_linedisp(dev);

	return emit_number(ld, buf, &ld->layout.shift_digits);
}

static ssize_t shift_digits_store(struct device *dev, struct device_attribute *attr,
				  const char *buf, size_t count)
{
	struct linedisp *ld = to_linedisp(dev);

	return store_number(ld, buf, count, ld->layout.num_cells, &ld->layout.shift_digits, NULL);
}
static DEVICE_ATTR_RW(shift_digits);

static ssize_t shift_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct linedisp *ld = to_linedisp(dev);

	return emit_number(ld, buf, &ld->page.rows[0].shift);
}

static ssize_t shift_store(struct device *dev, struct device_attribute *attr,
			   const char *buf, size_t count)
{
	struct linedisp *ld = to_linedisp(dev);
	s64 shift;

	if (kstrtos64(buf, 10, &shift))
		return -EINVAL;

	guard(mutex)(&ld->lock);

	/* Settling later would change the rows' lengths, and so undo the shift. */
	linedisp_page_settle(&ld->page);
	for (unsigned int i = 0; i < ld->page.num_rows; i++) {
		ld->page.rows[i].shift = 0;
		ld->page.rows[i].nudge = shift;
	}
	linedisp_restart_scroll(ld);

	return sync_and_count(ld, count);
}
static DEVICE_ATTR_RW(shift);

static ssize_t store_brightness(struct linedisp *ld, unsigned int brightness, size_t count)
{
	guard(mutex)(&ld->lock);

	linedisp_set_brightness(ld, brightness);
	ld->flashing = false;

	return sync_and_count(ld, count);
}

static ssize_t brightness_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_linedisp(dev)->brightness));
}

static ssize_t brightness_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t count)
{
	struct linedisp *ld = to_linedisp(dev);
	unsigned int brightness;

	if (parse_number(buf, linedisp_max_brightness(ld), &brightness))
		return -EINVAL;

	return store_brightness(ld, brightness, count);
}
static DEVICE_ATTR_RW(brightness);

static ssize_t max_brightness_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", linedisp_max_brightness(to_linedisp(dev)));
}
static DEVICE_ATTR_RO(max_brightness);

static unsigned int pulse_width(const struct linedisp *ld, unsigned int brightness)
{
	return brightness ? ld->chip.pulse_widths[brightness - 1] : 0;
}

static ssize_t dimming_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct linedisp *ld = to_linedisp(dev);

	return sysfs_emit(buf, "%u\n", pulse_width(ld, READ_ONCE(ld->brightness)));
}

static ssize_t dimming_store(struct device *dev, struct device_attribute *attr,
			     const char *buf, size_t count)
{
	size_t digits = strcspn(buf, "/");
	struct linedisp *ld = to_linedisp(dev);
	unsigned int width;
	char number[12];

	if (digits >= sizeof(number))
		return -EINVAL;
	if (buf[digits] && !sysfs_streq(buf + digits, PULSE_WIDTH_UNIT))
		return -EINVAL;
	strscpy(number, buf, digits + 1);
	if (parse_number(number, U8_MAX, &width))
		return -EINVAL;

	for (unsigned int brightness = 0; brightness <= LINEDISP_PULSE_WIDTHS; brightness++)
		if (pulse_width(ld, brightness) == width)
			return store_brightness(ld, brightness, count);

	return -EINVAL;
}
static DEVICE_ATTR_RW(dimming);

static ssize_t dimming_available_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	int len = 0;

	for (unsigned int i = 1; i <= LINEDISP_PULSE_WIDTHS; i++)
		len += sysfs_emit_at(buf, len, "%u ", pulse_width(to_linedisp(dev), i));
	buf[len - 1] = '\n';

	return len;
}
static DEVICE_ATTR_RO(dimming_available);

static ssize_t duty_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct linedisp *ld = to_linedisp(dev);

	guard(mutex)(&ld->lock);

	return sysfs_emit(buf, "%u\n", ld->duty->denominator);
}

static ssize_t duty_store(struct device *dev, struct device_attribute *attr,
			  const char *buf, size_t count)
{
	struct linedisp *ld = to_linedisp(dev);
	unsigned int denominator, i;

	if (parse_number(buf + str_has_prefix(buf, DUTY_NUMERATOR), U8_MAX, &denominator))
		return -EINVAL;

	guard(mutex)(&ld->lock);

	for_each_set_bit(i, &ld->usable_duties, ld->chip.num_duties) {
		if (ld->chip.duties[i].denominator == denominator) {
			ld->duty = &ld->chip.duties[i];
			return sync_and_count(ld, count);
		}
	}

	return -EINVAL;
}
static DEVICE_ATTR_RW(duty);

static ssize_t duty_available_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct linedisp *ld = to_linedisp(dev);
	unsigned int i;
	int len = 0;

	for_each_set_bit(i, &ld->usable_duties, ld->chip.num_duties)
		len += sysfs_emit_at(buf, len, "%u ", ld->chip.duties[i].denominator);
	buf[len - 1] = '\n';

	return len;
}
static DEVICE_ATTR_RO(duty_available);

static ssize_t show_map(struct linedisp *ld, char *buf, const void *map, size_t size)
{
	guard(mutex)(&ld->lock);

	memcpy(buf, map, size);

	return size;
}

static ssize_t store_map(struct linedisp *ld, const char *buf, size_t count, void *map, size_t size)
{
	if (count != size)
		return -EINVAL;

	guard(mutex)(&ld->lock);

	memcpy(map, buf, size);

	return sync_and_count(ld, count);
}

static ssize_t map_seg7_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct linedisp *ld = to_linedisp(dev);

	return show_map(ld, buf, &ld->font.seg7, sizeof(ld->font.seg7));
}

static ssize_t map_seg7_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	struct linedisp *ld = to_linedisp(dev);

	return store_map(ld, buf, count, &ld->font.seg7, sizeof(ld->font.seg7));
}
static DEVICE_ATTR_RW(map_seg7);

static ssize_t map_seg14_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct linedisp *ld = to_linedisp(dev);

	return show_map(ld, buf, &ld->font.seg14, sizeof(ld->font.seg14));
}

static ssize_t map_seg14_store(struct device *dev, struct device_attribute *attr,
			       const char *buf, size_t count)
{
	struct linedisp *ld = to_linedisp(dev);

	return store_map(ld, buf, count, &ld->font.seg14, sizeof(ld->font.seg14));
}
static DEVICE_ATTR_RW(map_seg14);

static ssize_t frame_read(struct file *file, struct kobject *kobj, linedisp_bin_attribute *attr,
			  char *buf, loff_t offset, size_t count)
{
	struct linedisp *ld = to_linedisp(kobj_to_dev(kobj));
	u32 frame[LINEDISP_MAX_GRIDS];

	guard(mutex)(&ld->lock);

	linedisp_draw_frame(ld, frame);
	cpu_to_le32_array(frame, ld->duty->grids);

	return memory_read_from_buffer(buf, count, &offset, frame, ld->duty->grids * sizeof(u32));
}

static ssize_t frame_write(struct file *file, struct kobject *kobj, linedisp_bin_attribute *attr,
			   char *buf, loff_t offset, size_t count)
{
	struct linedisp *ld = to_linedisp(kobj_to_dev(kobj));

	guard(mutex)(&ld->lock);

	if (offset || count != ld->duty->grids * sizeof(u32))
		return -EINVAL;

	memcpy_and_pad(ld->raw_frame, sizeof(ld->raw_frame), buf, count, 0);
	le32_to_cpu_array(ld->raw_frame, ld->duty->grids);
	ld->shows_raw_frame = true;

	return sync_and_count(ld, count);
}

/* It has no fixed size, since the duty can change. */
static linedisp_bin_attribute bin_attr_frame = __BIN_ATTR_RW(frame, 0);

static struct attribute *common_attrs[] = {
	&dev_attr_message.attr,
	&dev_attr_num_chars.attr,
	&dev_attr_num_rows.attr,
	&dev_attr_label.attr,
	&dev_attr_scroll_step_ms.attr,
	&dev_attr_scroll_gap.attr,
	&dev_attr_shift.attr,
	&dev_attr_shift_digits.attr,
	&dev_attr_refresh_ms.attr,
	&dev_attr_brightness.attr,
	&dev_attr_max_brightness.attr,
	&dev_attr_duty.attr,
	&dev_attr_duty_available.attr,
	NULL
};

static const struct attribute_group common_group = {
	.attrs = common_attrs,
};

static struct attribute *vfd_attrs[] = {
	&dev_attr_dimming.attr,
	&dev_attr_dimming_available.attr,
	&dev_attr_map_seg7.attr,
	&dev_attr_map_seg14.attr,
	NULL
};

static linedisp_bin_attribute *vfd_bin_attrs[] = {
	&bin_attr_frame,
	NULL
};

static umode_t vfd_attr_mode(struct kobject *kobj, struct attribute *attr, int index)
{
	const struct linedisp_glass *glass = &to_linedisp(kobj_to_dev(kobj))->glass;
	bool seg14 = attr == &dev_attr_map_seg14.attr;

	if (!seg14 && attr != &dev_attr_map_seg7.attr)
		return attr->mode;

	for (unsigned int i = 0; i < glass->num_digits; i++)
		if (glass->digits[i].is_seg14 == seg14)
			return attr->mode;

	return 0;
}

static const struct attribute_group vfd_group = {
	.attrs = vfd_attrs,
	.bin_attrs = vfd_bin_attrs,
	.is_visible = vfd_attr_mode,
};

static const struct attribute_group *character_groups[] = { &common_group, NULL };
static const struct attribute_group *vfd_groups[] = { &common_group, &vfd_group, NULL };

void linedisp_pick_groups(struct linedisp *ld)
{
	ld->dev.groups = ld->chip.pulse_widths ? vfd_groups : character_groups;
}
