// SPDX-License-Identifier: GPL-2.0
/* The files of Documentation/ABI/testing/sysfs-class-linedisp. */

#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/leds.h>
#include <linux/limits.h>
#include <linux/mutex.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "core.h"

#define PULSE_WIDTH_UNIT	"/16"
#define DUTY_NUMERATOR		"1/"

/* Both operations run under the display's lock, and a sync follows each good store. */
struct linedisp_attribute {
	struct device_attribute dev_attr;
	ssize_t (*show)(struct linedisp_device *ld, char *buf);
	int (*store)(struct linedisp_device *ld, const char *buf, size_t count);

	/* In place of either, the file is a member of the display. */
	size_t offset;
	size_t size;		/* of one that is raw bytes; 0 for an unsigned int */
	unsigned int max;	/* the most that this may become */
};

static ssize_t linedisp_attr_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct linedisp_attribute *own = container_of(attr, struct linedisp_attribute, dev_attr);
	struct linedisp_device *ld = to_linedisp(dev);
	void *member = (void *)ld + own->offset;
	ssize_t ret;

	ret = linedisp_lock(ld);
	if (ret)
		return ret;

	/* Text that is out of view moves on with no timer. */
	linedisp_advance_time(ld);
	if (own->show)
		ret = own->show(ld, buf);
	else if (own->size)
		ret = memory_read_from_buffer(buf, PAGE_SIZE, &(loff_t){ 0 }, member, own->size);
	else
		ret = sysfs_emit(buf, "%u\n", *(unsigned int *)member);
	mutex_unlock(&ld->lock);

	return ret;
}

/* Leaves @value alone unless @buf is a number from 0 to @max. */
static int linedisp_parse_uint(const char *buf, unsigned int max, unsigned int *value)
{
	unsigned int number;

	if (kstrtouint(buf, 10, &number) || number > max)
		return -EINVAL;
	*value = number;

	return 0;
}

static ssize_t linedisp_attr_store(struct device *dev, struct device_attribute *attr,
				   const char *buf, size_t count)
{
	struct linedisp_attribute *own = container_of(attr, struct linedisp_attribute, dev_attr);
	struct linedisp_device *ld = to_linedisp(dev);
	void *member = (void *)ld + own->offset;
	int ret;

	ret = linedisp_lock(ld);
	if (ret)
		return ret;

	linedisp_advance_time(ld);
	if (own->store)
		ret = own->store(ld, buf, count);
	else if (!own->size)
		ret = linedisp_parse_uint(buf, own->max, member);
	else if (count == own->size)
		memcpy(member, buf, count);
	else
		ret = -EINVAL;
	if (!ret) {
		linedisp_scene_relayout(&ld->scene);
		ret = linedisp_sync(ld);
	}
	mutex_unlock(&ld->lock);

	/* Without the lock, since this waits for an RCU grace period. */
	if (test_and_clear_bit(LINEDISP_END_TRIGGER_REQUESTED, &ld->requests))
		led_trigger_remove(&ld->backlight);

	return ret ? ret : (ssize_t)count;
}

#define LINEDISP_ATTR(_name, _mode, _store, ...)					\
	struct linedisp_attribute linedisp_attr_##_name = {				\
		.dev_attr = __ATTR(_name, _mode, linedisp_attr_show, _store), __VA_ARGS__ \
	}

#define LINEDISP_ATTR_RO(_name)	LINEDISP_ATTR(_name, 0444, NULL, .show = _name##_show)
#define LINEDISP_ATTR_RW(_name)								\
	LINEDISP_ATTR(_name, 0644, linedisp_attr_store, .show = _name##_show,		\
		      .store = _name##_store)
#define LINEDISP_MEMBER_RO(_name, _member)						\
	LINEDISP_ATTR(_name, 0444, NULL, .offset = offsetof(struct linedisp_device, _member))
#define LINEDISP_MEMBER_RW(_name, _member, ...)						\
	LINEDISP_ATTR(_name, 0644, linedisp_attr_store,					\
		      .offset = offsetof(struct linedisp_device, _member), __VA_ARGS__)

static LINEDISP_MEMBER_RO(num_chars, scene.display.layout.num_cells);
static LINEDISP_MEMBER_RO(num_rows, scene.display.layout.num_rows);
static LINEDISP_MEMBER_RO(max_brightness, backlight.max_brightness);
static LINEDISP_MEMBER_RW(scroll_step_ms, scene.display.layout.step_ms, .max = UINT_MAX);
static LINEDISP_MEMBER_RW(scroll_pause_ms, scene.display.layout.pause_ms, .max = UINT_MAX);
static LINEDISP_MEMBER_RW(scroll_gap, scene.display.layout.gap, .max = LINEDISP_ROW_MAX_CHARS);
static LINEDISP_MEMBER_RW(map_seg7, font.seg7, .size = sizeof(struct seg7_conversion_map));
static LINEDISP_MEMBER_RW(map_seg14, font.seg14, .size = sizeof(struct seg14_conversion_map));

static ssize_t message_show(struct linedisp_device *ld, char *buf)
{
	return linedisp_screen_text(linedisp_base_screen(&ld->scene.display), buf, PAGE_SIZE - 1);
}

static int message_store(struct linedisp_device *ld, const char *buf, size_t count)
{
	return linedisp_scene_set_message(&ld->scene, buf, count);
}
static LINEDISP_ATTR_RW(message);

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

static ssize_t marks_show(struct linedisp_device *ld, char *buf)
{
	static const char *const words[] = { "-", ".", ":", ".:" };
	int len = 0;

	for (unsigned int i = 0; i < ld->scene.num_cols; i++)
		len += sysfs_emit_at(buf, len, "%s%s", i ? " " : "",
				     words[ld->scene.display.layout.marks[i]]);

	return len + sysfs_emit_at(buf, len, "\n");
}
static LINEDISP_ATTR_RO(marks);

static ssize_t responding_show(struct linedisp_device *ld, char *buf)
{
	return sysfs_emit(buf, "%d\n", !ld->retry_ms);
}
static LINEDISP_ATTR_RO(responding);

static int shift_digits_store(struct linedisp_device *ld, const char *buf, size_t count)
{
	struct linedisp_layout *layout = &ld->scene.display.layout;

	return linedisp_parse_uint(buf, layout->num_cells, &layout->shift_digits);
}

static LINEDISP_MEMBER_RW(shift_digits, scene.display.layout.shift_digits,
			  .store = shift_digits_store);

static int refresh_ms_store(struct linedisp_device *ld, const char *buf, size_t count)
{
	if (!ld->refresh_ms)
		ld->refreshed_at = linedisp_now();

	return linedisp_parse_uint(buf, UINT_MAX, &ld->refresh_ms);
}

static LINEDISP_MEMBER_RW(refresh_ms, refresh_ms, .store = refresh_ms_store);

static ssize_t shift_show(struct linedisp_device *ld, char *buf)
{
	const struct linedisp_screen *own = linedisp_base_screen(&ld->scene.display);
	struct linedisp_window window = { };

	linedisp_scroll_window(&own->rows[0]->scroll, &own->rows[0]->text, own->layout, &window);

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

/* As the LED's own file does it. */
static int linedisp_store_brightness(struct linedisp_device *ld, unsigned int brightness)
{
	linedisp_set_brightness(ld, brightness);
	ld->scene.controls.flash_ends = 0;
	if (!brightness)
		set_bit(LINEDISP_END_TRIGGER_REQUESTED, &ld->requests);

	return 0;
}

static int brightness_store(struct linedisp_device *ld, const char *buf, size_t count)
{
	unsigned int brightness;

	if (linedisp_parse_uint(buf, ld->backlight.max_brightness, &brightness))
		return -EINVAL;

	return linedisp_store_brightness(ld, brightness);
}

static LINEDISP_MEMBER_RW(brightness, backlight.brightness, .store = brightness_store);

static ssize_t enabled_show(struct linedisp_device *ld, char *buf)
{
	return sysfs_emit(buf, "%d\n", !ld->scene.controls.off);
}
static LINEDISP_ATTR_RO(enabled);

static unsigned int linedisp_pulse_width(const struct linedisp_device *ld, unsigned int brightness)
{
	return brightness ? ld->chip->pulse_widths[brightness - 1] : 0;
}

static ssize_t dimming_show(struct linedisp_device *ld, char *buf)
{
	return sysfs_emit(buf, "%u\n",
			  linedisp_pulse_width(ld, READ_ONCE(ld->backlight.brightness)));
}

static int dimming_store(struct linedisp_device *ld, const char *buf, size_t count)
{
	size_t digits = strcspn(buf, "/");
	unsigned int width;
	char number[12];

	if (digits >= sizeof(number))
		return -EINVAL;
	if (buf[digits] && !sysfs_streq(buf + digits, PULSE_WIDTH_UNIT))
		return -EINVAL;
	strscpy(number, buf, digits + 1);
	if (kstrtouint(number, 10, &width))
		return -EINVAL;

	for (unsigned int brightness = 0; brightness <= LINEDISP_PULSE_WIDTHS; brightness++)
		if (linedisp_pulse_width(ld, brightness) == width)
			return linedisp_store_brightness(ld, brightness);

	return -EINVAL;
}
static LINEDISP_ATTR_RW(dimming);

static ssize_t dimming_available_show(struct linedisp_device *ld, char *buf)
{
	int len = 0;

	for (unsigned int i = 0; i < LINEDISP_PULSE_WIDTHS; i++)
		len += sysfs_emit_at(buf, len, "%u ", ld->chip->pulse_widths[i]);
	buf[len - 1] = '\n';

	return len;
}
static LINEDISP_ATTR_RO(dimming_available);

static ssize_t duty_show(struct linedisp_device *ld, char *buf)
{
	return sysfs_emit(buf, "%u\n", ld->duty->denominator);
}

static int duty_store(struct linedisp_device *ld, const char *buf, size_t count)
{
	unsigned int denominator, i;

	if (kstrtouint(buf + str_has_prefix(buf, DUTY_NUMERATOR), 10, &denominator))
		return -EINVAL;

	for_each_set_bit(i, &ld->usable_duties, ld->chip->num_duties) {
		if (ld->chip->duties[i].denominator == denominator) {
			ld->duty = &ld->chip->duties[i];
			return 0;
		}
	}

	return -EINVAL;
}
static LINEDISP_ATTR_RW(duty);

static ssize_t linedisp_list_duties(struct linedisp_device *ld, char *buf, bool segments)
{
	unsigned int i;
	int len = 0;

	for_each_set_bit(i, &ld->usable_duties, ld->chip->num_duties) {
		const struct linedisp_duty *duty = &ld->chip->duties[i];

		len += sysfs_emit_at(buf, len, "%u ",
				     segments ? duty->segments : duty->denominator);
	}
	buf[len - 1] = '\n';

	return len;
}

static ssize_t duty_available_show(struct linedisp_device *ld, char *buf)
{
	return linedisp_list_duties(ld, buf, false);
}
static LINEDISP_ATTR_RO(duty_available);

static ssize_t duty_segments_show(struct linedisp_device *ld, char *buf)
{
	return linedisp_list_duties(ld, buf, true);
}
static LINEDISP_ATTR_RO(duty_segments);

static ssize_t frame_read(struct file *file, struct kobject *kobj, linedisp_bin_attribute *attr,
			  char *buf, loff_t offset, size_t count)
{
	struct linedisp_device *ld = to_linedisp(kobj_to_dev(kobj));
	struct linedisp_state state;
	int ret;

	ret = linedisp_lock(ld);
	if (ret)
		return ret;

	linedisp_advance_time(ld);
	linedisp_view_update(&ld->scene, false);
	linedisp_draw(ld, &state);
	linedisp_view_update(&ld->scene, true);
	mutex_unlock(&ld->lock);
	cpu_to_le32_array(state.frame, state.duty->grids);

	return memory_read_from_buffer(buf, count, &offset, state.frame,
				       state.duty->grids * sizeof(u32));
}

static int frame_store(struct linedisp_device *ld, const char *buf, size_t count)
{
	struct linedisp_screen *own = linedisp_base_screen(&ld->scene.display);

	if (count != ld->duty->grids * sizeof(u32))
		return -EINVAL;

	memcpy_and_pad(own->frame.words, sizeof(own->frame.words), buf, count, 0);
	le32_to_cpu_array(own->frame.words, ld->duty->grids);
	own->frame.replaces_text = true;
	ld->scene.shows_fields = false;

	return 0;
}

static ssize_t frame_write(struct file *file, struct kobject *kobj, linedisp_bin_attribute *attr,
			   char *buf, loff_t offset, size_t count)
{
	struct linedisp_attribute own = { .store = frame_store };

	return offset ? -EINVAL : linedisp_attr_store(kobj_to_dev(kobj), &own.dev_attr, buf, count);
}

/* The file has no fixed size, since the duty can change. */
static linedisp_bin_attribute bin_attr_frame = __BIN_ATTR_RW(frame, 0);

static struct attribute *linedisp_attrs[] = {
	&linedisp_attr_message.dev_attr.attr,
	&linedisp_attr_num_chars.dev_attr.attr,
	&linedisp_attr_num_rows.dev_attr.attr,
	&linedisp_attr_label.dev_attr.attr,
	&linedisp_attr_kind.dev_attr.attr,
	&linedisp_attr_marks.dev_attr.attr,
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
	&linedisp_attr_dimming.dev_attr.attr,
	&linedisp_attr_dimming_available.dev_attr.attr,
	&linedisp_attr_duty.dev_attr.attr,
	&linedisp_attr_duty_available.dev_attr.attr,
	&linedisp_attr_duty_segments.dev_attr.attr,
	&linedisp_attr_map_seg7.dev_attr.attr,
	&linedisp_attr_map_seg14.dev_attr.attr,
	NULL
};

static linedisp_bin_attribute *linedisp_bin_attrs[] = {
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

static umode_t linedisp_attr_is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	const struct linedisp_device *ld = to_linedisp(kobj_to_dev(kobj));

	if (attr == &linedisp_attr_marks.dev_attr.attr ||
	    attr == &linedisp_attr_dimming.dev_attr.attr ||
	    attr == &linedisp_attr_dimming_available.dev_attr.attr)
		return linedisp_has_dots(ld) ? 0 : attr->mode;
	if (attr == &linedisp_attr_map_seg7.dev_attr.attr)
		return linedisp_uses_font(ld, false) ? attr->mode : 0;
	if (attr == &linedisp_attr_map_seg14.dev_attr.attr)
		return linedisp_uses_font(ld, true) ? attr->mode : 0;

	return attr->mode;
}

static umode_t linedisp_frame_is_visible(struct kobject *kobj,
					 linedisp_visible_bin_attribute *attr, int index)
{
	return linedisp_has_dots(to_linedisp(kobj_to_dev(kobj))) ? 0 : attr->attr.mode;
}

static const struct attribute_group linedisp_group = {
	.attrs = linedisp_attrs,
	.bin_attrs = linedisp_bin_attrs,
	.is_visible = linedisp_attr_is_visible,
	.is_bin_visible = linedisp_frame_is_visible,
};

const struct attribute_group *linedisp_groups[] = {
	&linedisp_group,
	NULL
};
