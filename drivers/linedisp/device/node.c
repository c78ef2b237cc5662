// SPDX-License-Identifier: GPL-2.0
/* The device nodes. An open file may outlive its display. */

#include <linux/cdev.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/fs.h>
#include <linux/miscdevice.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/overflow.h>
#include <linux/poll.h>
#include <linux/sched/signal.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/uio.h>
#include <linux/workqueue.h>

#include "core.h"

/* A longer write is cut into pieces of this size, and others get a turn between them. */
#define ATOMIC_WRITE_BYTES	SZ_64K

/*
 * A write at position 0 replaces the page, so it must be told from one that only happens to be
 * there. The kernel does not order calls that share a character device's position, and discards
 * the new position after an error. So the stored position is never 0: it is START_POS after open()
 * or a seek to 0, and WRITTEN_POS after a write. Only pread() and pwrite() come with 0. A read at
 * either of the two begins at the start of the text.
 */
#define START_POS		SZ_2M
#define WRITTEN_POS		SZ_1M

/**
 * struct linedisp_file - one open file
 * @ld: its display, of which it holds a reference
 * @stream: the text layer's state for it
 * @has_written: write() has been called, so closing it has work to do
 * @wants_rewind: a seek to 0 has come since the last write
 * @close_work: closes it if its task cannot wait for the lock
 * @snapshot_len: the bytes in @snapshot
 * @snapshot: the rows as they were at the first read, so that short reads add up to one picture
 *
 * The display's lock covers all but @wants_rewind.
 */
struct linedisp_file {
	struct linedisp_device *ld;
	struct linedisp_stream stream;
	bool has_written;
	bool wants_rewind;
	struct work_struct close_work;
	size_t snapshot_len;
	char snapshot[];
};

/* Finds the display and the pane of a node. The misc core gives its device in the private data. */
static struct linedisp_device *linedisp_find_node(struct inode *inode, struct file *file,
						  struct linedisp_pane **pane)
{
	struct linedisp_device *ld;

	if (!file->private_data && iminor(inode) >= LINEDISP_MAX_DEVICES) {
		ld = container_of(inode->i_cdev, struct linedisp_device, field_cdev);
		*pane = &ld->scene.fields[inode->i_rdev - ld->field_cdev.dev];
		return ld;
	}

	if (file->private_data)
		ld = container_of(file->private_data, struct linedisp_device, first_node);
	else
		ld = container_of(inode->i_cdev, struct linedisp_device, cdev);
	*pane = &ld->scene.display;

	return ld;
}

static int linedisp_open(struct inode *inode, struct file *file)
{
	struct linedisp_pane *pane;
	struct linedisp_device *ld = linedisp_find_node(inode, file, &pane);
	/* This is for all of the glass, since a change of duty can give a pane more cells. */
	size_t size = pane->layout.num_rows * (ld->scene.num_cols * LINEDISP_CELL_UTF8_MAX + 1);
	struct linedisp_file *lf;

	if (READ_ONCE(ld->gone))
		return -ENODEV;

	lf = kzalloc(struct_size(lf, snapshot, size), GFP_KERNEL_ACCOUNT);
	if (!lf)
		return -ENOMEM;

	lf->ld = to_linedisp(get_device(&ld->dev));
	lf->stream.pane = pane;
	lf->stream.pen.keeps_page = file->f_flags & O_APPEND;
	file->private_data = lf;
	file->f_pos = START_POS;

	return 0;
}

static void linedisp_free_file(struct linedisp_file *lf)
{
	put_device(&lf->ld->dev);
	kfree(lf);
}

/* Is called with the lock, and releases it. Errors are dropped, as close() cannot report them. */
static void linedisp_end_file(struct linedisp_file *lf)
{
	struct linedisp_device *ld = lf->ld;

	/* The scene of a display that is gone stays as it is, and any cover is freed with it. */
	if (!READ_ONCE(ld->gone)) {
		linedisp_advance_time(ld);
		linedisp_scene_close(&ld->scene, &lf->stream);
		linedisp_sync(ld);
	}
	mutex_unlock(&ld->lock);
	linedisp_free_file(lf);
}

static void linedisp_close_work(struct work_struct *work)
{
	struct linedisp_file *lf = container_of(work, struct linedisp_file, close_work);

	mutex_lock(&lf->ld->lock);
	linedisp_end_file(lf);
}

/* A task that has been killed must not wait for others, but finishes by itself if it can. */
static bool linedisp_lock_for_close(struct linedisp_device *ld)
{
	return current->flags & PF_SIGNALED ? linedisp_trylock(ld) : !linedisp_lock(ld);
}

static int linedisp_release(struct inode *inode, struct file *file)
{
	struct linedisp_file *lf = file->private_data;

	if (!lf->has_written) {
		linedisp_free_file(lf);
	} else if (linedisp_lock_for_close(lf->ld)) {
		linedisp_end_file(lf);
	} else {
		INIT_WORK(&lf->close_work, linedisp_close_work);
		queue_work(linedisp_wq, &lf->close_work);
	}

	return 0;
}

/* An error of the bus goes to @bus_error, since the text has been taken all the same. */
static int linedisp_write_piece(struct linedisp_file *lf, const u8 *bytes, size_t count,
				loff_t pos, int *bus_error)
{
	struct linedisp_device *ld = lf->ld;
	int ret;

	ret = linedisp_lock(ld);
	if (ret)
		return ret;

	lf->stream.is_rewound = lf->has_written &&
				(!pos || (pos == START_POS && READ_ONCE(lf->wants_rewind)));
	lf->has_written = true;
	linedisp_advance_time(ld);
	ret = linedisp_scene_write(&ld->scene, &lf->stream, bytes, count);
	if (!ret && pos == START_POS)
		WRITE_ONCE(lf->wants_rewind, false);
	if (!ret)
		*bus_error = linedisp_sync(ld);
	mutex_unlock(&ld->lock);

	return ret;
}

/* The user's memory is read without the lock, since a page fault can take any time. */
static ssize_t linedisp_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	struct linedisp_file *lf = iocb->ki_filp->private_data;
	size_t count = iov_iter_count(from), done = 0;
	loff_t pos = iocb->ki_filp->f_flags & O_APPEND ? WRITTEN_POS : iocb->ki_pos;
	int ret, bus_error = 0;
	u8 *bytes;

	if (!count)
		return READ_ONCE(lf->ld->gone) ? -ENODEV : 0;

	bytes = kvmalloc(min_t(size_t, count, ATOMIC_WRITE_BYTES), GFP_KERNEL_ACCOUNT);
	if (!bytes)
		return -ENOMEM;

	do {
		size_t piece = min_t(size_t, count - done, ATOMIC_WRITE_BYTES);

		if (copy_from_iter_full(bytes, piece, from))
			ret = linedisp_write_piece(lf, bytes, piece, pos, &bus_error);
		else
			ret = -EFAULT;
		if (ret)
			break;

		done += piece;
		pos = WRITTEN_POS;
		cond_resched();
	} while (done < count && !signal_pending(current));
	kvfree(bytes);

	iocb->ki_pos = WRITTEN_POS;
	if (!done)
		return ret;

	return done == count && bus_error ? bus_error : (ssize_t)done;
}

static ssize_t linedisp_read_iter(struct kiocb *iocb, struct iov_iter *to)
{
	struct linedisp_file *lf = iocb->ki_filp->private_data;
	loff_t pos = iocb->ki_pos == START_POS || iocb->ki_pos == WRITTEN_POS ? 0 : iocb->ki_pos;
	struct linedisp_device *ld = lf->ld;
	size_t left;
	ssize_t ret;
	char *copy;

	ret = linedisp_lock(ld);
	if (ret)
		return ret;

	/* No timer has moved the time on while the display was dark. */
	if (ld->is_dark)
		linedisp_advance_time(ld);
	if (!pos || !lf->snapshot_len)
		lf->snapshot_len = linedisp_read_pane(&ld->scene, lf->stream.pane, lf->snapshot);

	/* The user's memory is written without the lock, and so from a copy. */
	left = lf->snapshot_len - min_t(u64, pos, lf->snapshot_len);
	copy = kmemdup(lf->snapshot + lf->snapshot_len - left, left, GFP_KERNEL_ACCOUNT);
	mutex_unlock(&ld->lock);
	if (!copy)
		return -ENOMEM;

	ret = copy_to_iter(copy, left, to);
	kfree(copy);
	if (ret)
		iocb->ki_pos = pos + ret;

	return !ret && left && iov_iter_count(to) ? -EFAULT : ret;
}

/* The file has no size, but a seek to its end must not be taken for one to its start. */
static loff_t linedisp_llseek(struct file *file, loff_t offset, int whence)
{
	struct linedisp_file *lf = file->private_data;
	loff_t pos;

	if (whence == SEEK_CUR && file->f_pos == START_POS) {
		if (!offset)
			return 0;
		whence = SEEK_SET;
	}

	pos = default_llseek(file, offset, whence);
	if (!pos) {
		WRITE_ONCE(lf->wants_rewind, true);
		default_llseek(file, whence == SEEK_END ? WRITTEN_POS : START_POS, SEEK_SET);
	}

	return pos;
}

static __poll_t linedisp_poll(struct file *file, poll_table *wait)
{
	__poll_t events = EPOLLIN | EPOLLRDNORM | EPOLLOUT | EPOLLWRNORM;
	struct linedisp_file *lf = file->private_data;
	struct linedisp_device *ld = lf->ld;

	poll_wait(file, &ld->pollers, wait);
	if ((poll_requested_events(wait) & EPOLLPRI) && !linedisp_lock(ld)) {
		if (linedisp_stream_was_shown(&lf->stream))
			events |= EPOLLPRI;
		mutex_unlock(&ld->lock);
	}

	return READ_ONCE(ld->gone) ? events | EPOLLERR | EPOLLHUP : events;
}

static const struct file_operations linedisp_fops = {
	.owner = THIS_MODULE,
	.open = linedisp_open,
	.release = linedisp_release,
	.read_iter = linedisp_read_iter,
	.write_iter = linedisp_write_iter,
	.llseek = linedisp_llseek,
	.poll = linedisp_poll,
	.fsync = noop_fsync,
};

static void linedisp_remove_nodes(void *data)
{
	struct linedisp_device *ld = data;

	if (!IS_ERR_OR_NULL(ld->first_node.this_device))
		misc_deregister(&ld->first_node);

	/* Whoever takes the lock from now on sees this. The last holder is waited for later. */
	WRITE_ONCE(ld->gone, true);
	wake_up_all(&ld->pollers);
	cdev_device_del(&ld->cdev, &ld->dev);
}

int linedisp_add_nodes(struct linedisp_device *ld)
{
	int ret;

	/* A service that the uevent starts must find all the nodes. */
	dev_set_uevent_suppress(&ld->dev, true);
	cdev_init(&ld->cdev, &linedisp_fops);
	ld->cdev.owner = THIS_MODULE;
	ret = cdev_device_add(&ld->cdev, &ld->dev);
	if (ret) {
		WRITE_ONCE(ld->gone, true);
		return ret;
	}

	ret = devm_add_action_or_reset(ld->dev.parent, linedisp_remove_nodes, ld);
	if (ret)
		return ret;

	/* /dev/linedisp is a second node for display 0, which needs no udev. */
	ld->first_node = (struct miscdevice){
		.minor = MISC_DYNAMIC_MINOR, .name = "linedisp", .fops = &linedisp_fops,
		.parent = ld->dev.parent,
	};
	ret = ld->dev.id ? 0 : misc_register(&ld->first_node);
	if (!ret)
		ret = linedisp_add_field_nodes(ld);
	if (ret)
		return ret;

	dev_set_uevent_suppress(&ld->dev, false);
	kobject_uevent(&ld->dev.kobj, KOBJ_ADD);

	return 0;
}
