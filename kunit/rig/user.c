// SPDX-License-Identifier: GPL-2.0
/* The node, the sysfs files and the LEDs of a rig. KUnit has no file system to reach them by. */

#include <kunit/test.h>
#include <linux/fs.h>
#include <linux/leds.h>
#include <linux/map_to_7segment.h>
#include <linux/pm.h>
#include <linux/uio.h>

#include "../../drivers/linedisp/device/core.h"
#include "rig.h"

struct open_file {
	struct file file;
	struct inode inode;
};

static void release_file(void *data)
{
	struct open_file *open = data;

	open->file.f_op->release(&open->inode, &open->file);
	kfree(open);
}

static struct file *open_node(struct rig *rig, struct cdev *cdev, unsigned int index,
			      unsigned int flags)
{
	struct open_file *open = kzalloc(sizeof(*open), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(rig->test, open);
	open->inode.i_cdev = cdev;
	open->inode.i_rdev = cdev->dev + index;
	open->file.f_op = cdev->ops;
	open->file.f_flags = flags;
	KUNIT_ASSERT_EQ(rig->test, open->file.f_op->open(&open->inode, &open->file), 0);
	KUNIT_ASSERT_EQ(rig->test, kunit_add_action_or_reset(rig->test, release_file, open), 0);

	return &open->file;
}

struct file *rig_open(struct rig *rig, unsigned int flags)
{
	return open_node(rig, &rig->ld->cdev, 0, flags);
}

struct file *rig_open_field(struct rig *rig, unsigned int index)
{
	return open_node(rig, &rig->ld->field_cdev, index, 0);
}

void rig_close(struct rig *rig, struct file *file)
{
	kunit_release_action(rig->test, release_file, container_of(file, struct open_file, file));
}

static ssize_t transfer(struct file *file, unsigned int direction, void *bytes, size_t count)
{
	struct kiocb iocb = { .ki_filp = file, .ki_pos = file->f_pos };
	struct kvec vec = { .iov_base = bytes, .iov_len = count };
	struct iov_iter iter;
	ssize_t ret;

	iov_iter_kvec(&iter, direction, &vec, 1, count);
	if (direction == ITER_SOURCE)
		ret = file->f_op->write_iter(&iocb, &iter);
	else
		ret = file->f_op->read_iter(&iocb, &iter);
	/* As the kernel does. */
	if (ret > 0)
		file->f_pos = iocb.ki_pos;

	return ret;
}

ssize_t rig_write_bytes(struct file *file, const void *bytes, size_t count)
{
	return transfer(file, ITER_SOURCE, (void *)bytes, count);
}

ssize_t rig_read_bytes(struct file *file, void *bytes, size_t count)
{
	return transfer(file, ITER_DEST, bytes, count);
}

void rig_write(struct rig *rig, struct file *file, const char *text)
{
	KUNIT_ASSERT_EQ(rig->test, rig_write_bytes(file, text, strlen(text)), strlen(text));
}

/* Opens, writes and closes. It adds no newline. */
void rig_echo(struct rig *rig, const char *text)
{
	struct file *file = rig_open(rig, 0);

	rig_write(rig, file, text);
	rig_close(rig, file);
}

static char *new_page(struct rig *rig)
{
	char *page = kunit_kzalloc(rig->test, PAGE_SIZE, GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(rig->test, page);

	return page;
}

const char *rig_cat(struct rig *rig)
{
	struct file *file = rig_open(rig, 0);
	char *text = new_page(rig);

	KUNIT_ASSERT_GT(rig->test, rig_read_bytes(file, text, PAGE_SIZE - 1), 0);
	rig_close(rig, file);

	return text;
}

static struct attribute *find_in_group(struct rig *rig, const struct attribute_group *group,
				       const char *name)
{
	for (struct attribute *const *attr = group->attrs; *attr; attr++)
		if (!strcmp((*attr)->name, name) &&
		    (!group->is_visible || group->is_visible(&rig->ld->dev.kobj, *attr, 0)))
			return *attr;

	return NULL;
}

static struct device_attribute *find_attribute(struct rig *rig, const char *name)
{
	for (unsigned int i = 0; rig->ld->dev.groups[i]; i++) {
		struct attribute *attr = find_in_group(rig, rig->ld->dev.groups[i], name);

		if (attr)
			return container_of(attr, struct device_attribute, attr);
	}

	return NULL;
}

/* It is the only binary file. */
static linedisp_bin_attribute *find_frame(struct rig *rig)
{
	for (unsigned int i = 0; rig->ld->dev.groups[i]; i++)
		if (rig->ld->dev.groups[i]->bin_attrs)
			return rig->ld->dev.groups[i]->bin_attrs[0];

	return NULL;
}

ssize_t rig_store_bytes(struct rig *rig, const char *name, const void *bytes, size_t count)
{
	linedisp_bin_attribute *frame = strcmp(name, "frame") ? NULL : find_frame(rig);
	struct device_attribute *attr = find_attribute(rig, name);

	if (frame)
		return frame->write(NULL, &rig->ld->dev.kobj, frame, (char *)bytes, 0, count);

	return attr ? attr->store(&rig->ld->dev, attr, bytes, count) : -ENOENT;
}

ssize_t rig_show_bytes(struct rig *rig, const char *name, char *page)
{
	linedisp_bin_attribute *frame = strcmp(name, "frame") ? NULL : find_frame(rig);
	struct device_attribute *attr = find_attribute(rig, name);

	if (frame)
		return frame->read(NULL, &rig->ld->dev.kobj, frame, page, 0, PAGE_SIZE);

	return attr ? attr->show(&rig->ld->dev, attr, page) : -ENOENT;
}

void rig_set(struct rig *rig, const char *name, const char *fmt, ...)
{
	char value[64];
	va_list args;
	int len;

	va_start(args, fmt);
	len = vsnprintf(value, sizeof(value), fmt, args);
	va_end(args);

	KUNIT_ASSERT_EQ_MSG(rig->test, rig_store_bytes(rig, name, value, len), len,
			    "%s = %s", name, value);
}

/* The file's text without its newline; empty if there is no such file. */
const char *rig_get(struct rig *rig, const char *name)
{
	char *page = new_page(rig);
	ssize_t len = rig_show_bytes(rig, name, page);

	if (len > 0) {
		KUNIT_EXPECT_EQ(rig->test, page[len - 1], '\n');
		page[len - 1] = '\0';
	}

	return page;
}

void rig_set_frame(struct rig *rig, const u32 *words, unsigned int count)
{
	__le32 frame[16];

	for (unsigned int i = 0; i < count; i++)
		frame[i] = cpu_to_le32(words[i]);
	KUNIT_ASSERT_EQ(rig->test, rig_store_bytes(rig, "frame", frame, 4 * count), 4 * count);
}

/* For tests whose expected strokes come from the kernel's header. */
void rig_store_kernel_font(struct rig *rig)
{
	static SEG7_DEFAULT_MAP(font);
	ssize_t ret = rig_store_bytes(rig, "map_seg7", &font, sizeof(font));

	KUNIT_ASSERT_TRUE(rig->test, ret == sizeof(font) || ret == -ENOENT);
}

/* From atomic context, as a trigger does it. */
void rig_set_led(struct rig *rig, const char *function, unsigned int brightness)
{
	struct device *dev;
	char name[32];

	snprintf(name, sizeof(name), "%s::%s", dev_name(&rig->ld->dev), function);
	dev = device_find_child_by_name(rig->dev, name);
	KUNIT_ASSERT_NOT_NULL_MSG(rig->test, dev, "%s", name);

	local_bh_disable();
	led_set_brightness(dev_get_drvdata(dev), brightness);
	local_bh_enable();
	put_device(dev);
}

/* Work that is running already may have drawn too early, and sets the timer when it ends. */
void rig_wait_for_work(struct rig *rig)
{
	flush_work(&rig->ld->work.work);
	if (test_bit(LINEDISP_SYNC_REQUESTED, &rig->ld->requests))
		flush_delayed_work(&rig->ld->work);
	flush_work(&rig->ld->work.work);
}

int rig_suspend(struct rig *rig)
{
	return rig->ld->dev.class->pm->suspend(&rig->ld->dev);
}

int rig_resume(struct rig *rig)
{
	return rig->ld->dev.class->pm->resume(&rig->ld->dev);
}

void rig_shut_down(struct rig *rig)
{
	rig->ld->dev.class->shutdown_pre(&rig->ld->dev);
}
