// SPDX-License-Identifier: GPL-2.0
/* The device nodes. An open file may outlive its display. */

#include <linux/cdev.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/fs.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/overflow.h>
#include <linux/slab.h>
#include <linux/uio.h>

#include "../text/stream.h"
#include "core.h"

/* Covered by the display's lock. */
struct linedisp_file {
	struct linedisp *ld;
	struct linedisp_stream stream;
	bool has_written;
	/* The rows at the first read, so that short reads add up to one picture. */
	size_t snapshot_len;
	char snapshot[];
};

static int linedisp_open_file(struct linedisp *ld, struct file *file)
{
	size_t size = ld->page.num_rows * (ld->layout.num_cells * LINEDISP_CELL_UTF8_MAX + 1);
	struct linedisp_file *lf;

	if (READ_ONCE(ld->gone))
		return -ENODEV;

	lf = kzalloc(struct_size(lf, snapshot, size), GFP_KERNEL);
	if (!lf)
		return -ENOMEM;

	lf->ld = to_linedisp(get_device(&ld->dev));
	lf->stream.keeps_page = file->f_flags & O_APPEND;
	file->private_data = lf;

	return 0;
}

static int linedisp_open(struct inode *inode, struct file *file)
{
	return linedisp_open_file(container_of(inode->i_cdev, struct linedisp, cdev), file);
}

static int linedisp_open_first_node(struct inode *inode, struct file *file)
{
	return linedisp_open_file(container_of(file->private_data, struct linedisp, first_node),
				  file);
}

static int linedisp_lock_file(struct linedisp *ld)
{
	int ret = mutex_lock_killable(&ld->lock);

	if (ret)
		return ret;
	if (!READ_ONCE(ld->gone))
		return 0;
	mutex_unlock(&ld->lock);

	return -ENODEV;
}

static int linedisp_release(struct inode *inode, struct file *file)
{
	struct linedisp_file *lf = file->private_data;
	struct linedisp *ld = lf->ld;

	/* Not killable: a writer that was killed still has its page settled. */
	if (lf->has_written) {
		guard(mutex)(&ld->lock);

		if (!READ_ONCE(ld->gone))
			linedisp_end_stream(ld, &lf->stream);
	}

	put_device(&ld->dev);
	kfree(lf);

	return 0;
}

static ssize_t linedisp_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	struct linedisp_file *lf = iocb->ki_filp->private_data;
	size_t count = iov_iter_count(from);
	struct linedisp *ld = lf->ld;
	int ret;

	ret = linedisp_lock_file(ld);
	if (ret)
		return ret;

	if (count) {
		lf->has_written = true;
		ret = linedisp_write(ld, &lf->stream, from);
		/* A read that follows gives the new rows. */
		iocb->ki_pos = 0;
	}
	mutex_unlock(&ld->lock);
	if (ret)
		return ret;

	return count;
}

static void linedisp_take_snapshot(struct linedisp_file *lf)
{
	const struct linedisp *ld = lf->ld;
	char *end = lf->snapshot;

	for (unsigned int i = 0; i < ld->page.num_rows; i++) {
		if (ld->shows_raw_frame)
			*end++ = '\n';
		else
			end += linedisp_window_text(&ld->windows[i], &ld->layout, end);
	}
	lf->snapshot_len = end - lf->snapshot;
}

static ssize_t linedisp_read_iter(struct kiocb *iocb, struct iov_iter *to)
{
	struct linedisp_file *lf = iocb->ki_filp->private_data;
	ssize_t ret;

	ret = linedisp_lock_file(lf->ld);
	if (ret)
		return ret;

	if (!iocb->ki_pos || !lf->snapshot_len)
		linedisp_take_snapshot(lf);

	if (iocb->ki_pos < lf->snapshot_len && iov_iter_count(to)) {
		size_t left = lf->snapshot_len - iocb->ki_pos;

		ret = copy_to_iter(lf->snapshot + iocb->ki_pos, left, to);
		iocb->ki_pos += ret;
		if (!ret)
			ret = -EFAULT;
	}
	mutex_unlock(&lf->ld->lock);

	return ret;
}

static const struct file_operations linedisp_fops = {
	.owner = THIS_MODULE,
	.open = linedisp_open,
	.release = linedisp_release,
	.read_iter = linedisp_read_iter,
	.write_iter = linedisp_write_iter,
	.llseek = default_llseek,
};

static const struct file_operations linedisp_first_node_fops = {
	.owner = THIS_MODULE,
	.open = linedisp_open_first_node,
	.release = linedisp_release,
	.read_iter = linedisp_read_iter,
	.write_iter = linedisp_write_iter,
	.llseek = default_llseek,
};

static void linedisp_remove_node(void *data)
{
	struct linedisp *ld = data;

	/* The lock is not taken: a long write holds it until it sees this flag. */
	WRITE_ONCE(ld->gone, true);
	cdev_device_del(&ld->cdev, &ld->dev);
}

static void linedisp_remove_first_node(void *data)
{
	misc_deregister(data);
}

int linedisp_add_nodes(struct linedisp *ld)
{
	struct device *parent = ld->dev.parent;
	int ret;

	cdev_init(&ld->cdev, &linedisp_fops);
	ld->cdev.owner = THIS_MODULE;
	ret = cdev_device_add(&ld->cdev, &ld->dev);
	if (ret) {
		WRITE_ONCE(ld->gone, true);
		return ret;
	}

	ret = devm_add_action_or_reset(parent, linedisp_remove_node, ld);
	if (ret || ld->dev.id)
		return ret;

	ld->first_node.minor = MISC_DYNAMIC_MINOR;
	ld->first_node.name = "linedisp";
	ld->first_node.fops = &linedisp_first_node_fops;
	ld->first_node.parent = parent;
	ret = misc_register(&ld->first_node);
	if (ret)
		return ret;

	return devm_add_action_or_reset(parent, linedisp_remove_first_node, &ld->first_node);
}
