// SPDX-License-Identifier: GPL-2.0
/* Writes to a display's page and to its covers, each of them whole or not at all. */

#include <linux/device.h>
#include <linux/errno.h>
#include <linux/jiffies.h>
#include <linux/list.h>
#include <linux/minmax.h>
#include <linux/mutex.h>
#include <linux/property.h>
#include <linux/string.h>
#include <linux/utsname.h>
#include <linux/workqueue.h>

#include "core.h"

#define SETTLE_MS		50
#define FLASH_MS		4000
#define MAX_COVERS		32

static void linedisp_settle_work(struct work_struct *work)
{
	struct linedisp *ld = container_of(work, struct linedisp, settle_work.work);

	guard(mutex)(&ld->lock);

	/* A write got the lock first, and has queued this work again. */
	if (delayed_work_pending(&ld->settle_work))
		return;

	linedisp_page_settle(linedisp_page_in_view(ld));
	linedisp_sync(ld);
}

static void linedisp_flash_work(struct work_struct *work)
{
	struct linedisp *ld = container_of(work, struct linedisp, flash_work.work);

	guard(mutex)(&ld->lock);

	/* A write got the lock first, and has begun another flash. */
	if (delayed_work_pending(&ld->flash_work))
		return;

	ld->flashing = false;
	linedisp_sync(ld);
}

static void linedisp_apply_requests(struct linedisp *ld)
{
	unsigned int requests = ld->page.requests;

	ld->page.requests = 0;
	if (requests & LINEDISP_REQ_RESET)
		ld->next_sync = LINEDISP_RESET;
	if (requests & LINEDISP_REQ_LIGHT_ON)
		linedisp_set_brightness(ld, READ_ONCE(ld->last_lit_brightness));
	if (requests & LINEDISP_REQ_LIGHT_OFF)
		linedisp_set_brightness(ld, 0);
	if (requests & LINEDISP_REQ_FLASH) {
		ld->flashing = true;
		mod_delayed_work(linedisp_wq, &ld->flash_work, msecs_to_jiffies(FLASH_MS));
	}
}

/* Shows what @writer has written, and sets the time for old text to go. */
int linedisp_show_write(struct linedisp *ld, struct linedisp_writer *writer)
{
	struct linedisp_page *written = writer->stream.cover ? writer->stream.cover : &ld->page;
	struct linedisp_page *view = linedisp_page_in_view(ld);
	struct linedisp_writer *other;
	int ret;

	/* Out of view nothing can flicker, so old text goes at once. */
	if (view != &ld->page)
		linedisp_page_settle(&ld->page);
	list_for_each_entry(other, &ld->covers, node)
		if (view != other->stream.cover)
			linedisp_page_settle(other->stream.cover);

	linedisp_apply_requests(ld);
	ret = linedisp_sync(ld);

	if (linedisp_page_is_settled(view))
		cancel_delayed_work(&ld->settle_work);
	else if (written == view)
		mod_delayed_work(linedisp_wq, &ld->settle_work, msecs_to_jiffies(SETTLE_MS));

	return ret;
}

/* Puts a new cover on top, and takes one that has ended off the list. */
static void linedisp_restack(struct linedisp *ld, struct linedisp_writer *writer)
{
	struct list_head *top = ld->covers.next;

	if (!list_empty(&writer->node) && (!writer->stream.cover || writer->stream.cover_is_new)) {
		list_del_init(&writer->node);
		ld->num_covers--;
	}
	if (list_empty(&writer->node) && writer->stream.cover) {
		list_add(&writer->node, &ld->covers);
		ld->num_covers++;
	}
	writer->stream.cover_is_new = false;

	if (top != ld->covers.next)
		ld->timed_rows = 0;
}

/* Changes neither a page nor the stream if it fails. */
int linedisp_write(struct linedisp *ld, struct linedisp_writer *writer, const u8 *bytes,
		   size_t count)
{
	struct linedisp_stream stream;
	struct linedisp_page draft;
	int ret;

	ret = linedisp_page_copy(&draft, &ld->page);
	if (ret)
		return ret;

	ret = linedisp_stream_copy(&stream, &writer->stream);
	if (ret)
		goto free_draft;

	ret = linedisp_stream_write(&stream, &draft, bytes, count);
	if (!ret && stream.cover && !writer->stream.cover && ld->num_covers == MAX_COVERS)
		ret = -EBUSY;
	if (!ret) {
		swap(ld->page, draft);
		swap(writer->stream, stream);
		linedisp_restack(ld, writer);
	}

	linedisp_stream_uncover(&stream);
free_draft:
	linedisp_page_free(&draft);

	return ret;
}

static int linedisp_fill_page(struct linedisp_page *page, const char *text, size_t len)
{
	struct linedisp_stream stream = { .keeps_page = true };
	int ret;

	linedisp_page_start(page);
	ret = linedisp_stream_write(&stream, page, text, len);
	if (ret)
		return ret;

	return linedisp_stream_end(&stream, page);
}

/* Replaces the whole page, and leaves it to the caller to sync. */
int linedisp_write_page(struct linedisp *ld, const char *text, size_t len)
{
	struct linedisp_page draft;
	int ret;

	ret = linedisp_page_copy(&draft, &ld->page);
	if (ret)
		return ret;

	ret = linedisp_fill_page(&draft, text, len);
	if (!ret) {
		swap(ld->page, draft);
		linedisp_apply_requests(ld);
	}
	linedisp_page_free(&draft);

	return ret;
}

/* Errors are dropped, since close() cannot report them. A bus error is retried. */
void linedisp_end_writer(struct linedisp *ld, struct linedisp_writer *writer)
{
	linedisp_stream_end(&writer->stream, &ld->page);
	linedisp_restack(ld, writer);
	if (!READ_ONCE(ld->gone))
		linedisp_show_write(ld, writer);
}

/* Writes the banner, which stays until the first text. */
int linedisp_write_init(struct linedisp *ld)
{
	char release[sizeof("Linux ") + __NEW_UTS_LEN];
	const char *text = ld->banner ? ld->banner : release;
	int ret;

	INIT_DELAYED_WORK(&ld->settle_work, linedisp_settle_work);
	INIT_DELAYED_WORK(&ld->flash_work, linedisp_flash_work);

	scnprintf(release, sizeof(release), "Linux %s", init_utsname()->release);
	ret = linedisp_fill_page(&ld->page, text, strlen(text));
	if (ret == -EFBIG)
		return dev_err_probe(ld->dev.parent, ret, "%pfw: default-message is too long\n",
				     dev_fwnode(ld->dev.parent));
	if (ret)
		return ret;

	linedisp_page_move_to_row(&ld->page, 0);
	linedisp_page_move_to_col(&ld->page, 0);
	ld->page.requests = 0;
	ld->page.is_banner = true;

	return 0;
}

void linedisp_write_cancel(struct linedisp *ld)
{
	cancel_delayed_work_sync(&ld->settle_work);
	cancel_delayed_work_sync(&ld->flash_work);
}
