// SPDX-License-Identifier: GPL-2.0
/* Writes to a display's page, each of them whole or not at all. */

#include <linux/device.h>
#include <linux/errno.h>
#include <linux/jiffies.h>
#include <linux/minmax.h>
#include <linux/mutex.h>
#include <linux/utsname.h>
#include <linux/workqueue.h>

#include "../text/stream.h"
#include "core.h"

#define SETTLE_MS		50
#define FLASH_MS		4000
#define DEFAULT_SCROLL_STEP_MS	500
#define DEFAULT_SCROLL_GAP	2

static void linedisp_settle_work(struct work_struct *work)
{
	struct linedisp *ld = container_of(work, struct linedisp, settle_work.work);

	guard(mutex)(&ld->lock);

	/* A write got the lock first, and has queued this work again. */
	if (delayed_work_pending(&ld->settle_work))
		return;

	linedisp_page_settle(&ld->page);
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
	if (requests & LINEDISP_REQ_TEXT)
		ld->shows_raw_frame = false;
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

/* Shows what was written, and sets the time for old text to go. */
int linedisp_show_page(struct linedisp *ld)
{
	int ret;

	linedisp_apply_requests(ld);
	ret = linedisp_sync(ld);

	if (linedisp_page_is_settled(&ld->page))
		cancel_delayed_work(&ld->settle_work);
	else
		mod_delayed_work(linedisp_wq, &ld->settle_work, msecs_to_jiffies(SETTLE_MS));

	return ret;
}

/* Changes neither the page nor @stream if it fails. */
int linedisp_write(struct linedisp *ld, struct linedisp_stream *stream, const u8 *bytes,
		   size_t count)
{
	struct linedisp_stream next = *stream;
	struct linedisp_page draft;
	int ret;

	ret = linedisp_page_copy(&draft, &ld->page);
	if (ret)
		return ret;

	ret = linedisp_stream_write(&next, &draft, bytes, count);
	if (!ret) {
		swap(ld->page, draft);
		*stream = next;
	}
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
void linedisp_end_stream(struct linedisp *ld, struct linedisp_stream *stream)
{
	linedisp_stream_end(stream, &ld->page);
	linedisp_show_page(ld);
}

static int linedisp_write_banner(struct linedisp_page *page)
{
	char text[sizeof("Linux ") + __NEW_UTS_LEN];
	int len = scnprintf(text, sizeof(text), "Linux %s", init_utsname()->release);
	int ret = linedisp_fill_page(page, text, len);

	linedisp_page_move_to_col(page, 0);
	page->requests = 0;
	page->is_banner = true;

	return ret;
}

/* Sizes the page and its windows from the chip and the glass. */
int linedisp_write_init(struct linedisp *ld)
{
	unsigned int cols = ld->chip->max_cols ? ld->layout.num_cells : ld->glass.num_digits;
	unsigned int rows = ld->chip->max_cols ? ld->duty->grids : 1;
	struct linedisp_cell *cells;
	u8 *marks;

	cells = devm_kcalloc(ld->dev.parent, rows * cols, sizeof(*cells), GFP_KERNEL);
	marks = devm_kcalloc(ld->dev.parent, cols, sizeof(*marks), GFP_KERNEL);
	ld->chars = devm_kcalloc(ld->dev.parent, rows * cols, sizeof(*ld->chars), GFP_KERNEL);
	if (!cells || !marks || !ld->chars)
		return -ENOMEM;

	for (unsigned int i = 0; i < ld->glass.num_digits; i++)
		marks[i] = linedisp_digit_marks(&ld->glass.digits[i]);
	ld->layout.num_cells = cols;
	ld->layout.marks = ld->chip->max_cols ? NULL : marks;
	ld->layout.shift_digits = cols;
	ld->layout.gap = DEFAULT_SCROLL_GAP;
	ld->scroll_step_ms = DEFAULT_SCROLL_STEP_MS;

	ld->page.num_rows = rows;
	ld->page.num_cols = cols;
	ld->page.num_glyphs = ld->chip->num_glyphs;
	for (unsigned int i = 0; i < rows; i++) {
		ld->windows[i].cells = cells + i * cols;
		if (ld->page.num_glyphs && ld->glass.icon_lines[i])
			ld->page.num_glyphs--;
	}

	linedisp_font_init(&ld->font);
	INIT_DELAYED_WORK(&ld->settle_work, linedisp_settle_work);
	INIT_DELAYED_WORK(&ld->flash_work, linedisp_flash_work);

	return linedisp_write_banner(&ld->page);
}

void linedisp_write_cancel(struct linedisp *ld)
{
	cancel_delayed_work_sync(&ld->settle_work);
	cancel_delayed_work_sync(&ld->flash_work);
}
