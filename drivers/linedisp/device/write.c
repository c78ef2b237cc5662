// SPDX-License-Identifier: GPL-2.0
/* Writes to a display's page, each of them whole or not at all. */

#include <linux/device.h>
#include <linux/errno.h>
#include <linux/jiffies.h>
#include <linux/minmax.h>
#include <linux/mutex.h>
#include <linux/sched/signal.h>
#include <linux/uio.h>
#include <linux/utsname.h>
#include <linux/workqueue.h>

#include "../text/stream.h"
#include "core.h"

#define SETTLE_MS		50
#define FLASH_MS		4000
#define CHUNK_BYTES		256
#define DEFAULT_SCROLL_STEP_MS	500
#define DEFAULT_SCROLL_GAP	2

static void settle_work(struct work_struct *work)
{
	struct linedisp *ld = container_of(work, struct linedisp, settle_work.work);

	guard(mutex)(&ld->lock);

	/* A write got the lock first, and has queued this work again. */
	if (time_is_after_jiffies(ld->settle_at))
		return;

	linedisp_page_settle(&ld->page);
	linedisp_sync(ld);
}

static void flash_work(struct work_struct *work)
{
	struct linedisp *ld = container_of(work, struct linedisp, flash_work.work);

	guard(mutex)(&ld->lock);

	ld->flashing = false;
	linedisp_sync(ld);
}

static void grant_wants(struct linedisp *ld)
{
	unsigned int wants = ld->page.wants;

	ld->page.wants = 0;
	if (wants & LINEDISP_WANTS_TEXT)
		ld->shows_raw_frame = false;
	if (wants & LINEDISP_WANTS_RESET)
		ld->next_sync = LINEDISP_RESET;
	if (wants & LINEDISP_WANTS_LIGHT_ON)
		linedisp_set_brightness(ld, READ_ONCE(ld->last_lit_brightness));
	if (wants & LINEDISP_WANTS_LIGHT_OFF)
		linedisp_set_brightness(ld, 0);
	if (wants & LINEDISP_WANTS_FLASH) {
		ld->flashing = true;
		mod_delayed_work(linedisp_wq, &ld->flash_work, msecs_to_jiffies(FLASH_MS));
	}
}

static int show_page(struct linedisp *ld)
{
	int err;

	grant_wants(ld);
	err = linedisp_sync(ld);

	if (linedisp_page_is_settled(&ld->page)) {
		cancel_delayed_work(&ld->settle_work);
	} else {
		ld->settle_at = jiffies + msecs_to_jiffies(SETTLE_MS);
		mod_delayed_work(linedisp_wq, &ld->settle_work, msecs_to_jiffies(SETTLE_MS));
	}

	return err;
}

/* Makes @draft the page, unless writing to it failed with @err. */
static int commit(struct linedisp *ld, struct linedisp_page *draft, int err)
{
	if (!err)
		swap(ld->page, *draft);
	linedisp_page_free(draft);

	return err ?: show_page(ld);
}

static int feed(struct linedisp *ld, struct linedisp_stream *stream, struct linedisp_page *page,
		struct iov_iter *from)
{
	u8 chunk[CHUNK_BYTES];

	for (;;) {
		size_t count = min(iov_iter_count(from), sizeof(chunk));
		int err;

		if (!copy_from_iter_full(chunk, count, from))
			return -EFAULT;
		err = linedisp_stream_write(stream, page, chunk, count);
		if (err || !iov_iter_count(from))
			return err;

		if (fatal_signal_pending(current))
			return -EINTR;
		if (READ_ONCE(ld->gone))
			return -ENODEV;
		cond_resched();
	}
}

/* The text is kept after an error of the bus, and after no other. */
int linedisp_write(struct linedisp *ld, struct linedisp_stream *stream, struct iov_iter *from)
{
	struct linedisp_stream before = *stream;
	struct linedisp_page draft;
	int err;

	err = linedisp_page_copy(&draft, &ld->page);
	if (err)
		return err;

	err = feed(ld, stream, &draft, from);
	if (err)
		*stream = before;

	return commit(ld, &draft, err);
}

static int fill_page(struct linedisp_page *page, const char *text, size_t len)
{
	struct linedisp_stream stream = { .keeps_page = true };

	linedisp_page_start(page);

	return linedisp_stream_write(&stream, page, text, len) ?:
	       linedisp_stream_end(&stream, page);
}

int linedisp_write_page(struct linedisp *ld, const char *text, size_t len)
{
	struct linedisp_page draft;
	int err;

	err = linedisp_page_copy(&draft, &ld->page);
	if (err)
		return err;

	return commit(ld, &draft, fill_page(&draft, text, len));
}

/* Nobody is left to hear of an error, and the bus's is retried. */
void linedisp_end_stream(struct linedisp *ld, struct linedisp_stream *stream)
{
	linedisp_stream_end(stream, &ld->page);
	show_page(ld);
}

static int write_banner(struct linedisp_page *page)
{
	char text[sizeof("Linux ") + __NEW_UTS_LEN];
	int len = scnprintf(text, sizeof(text), "Linux %s", init_utsname()->release);
	int err = fill_page(page, text, len);

	linedisp_page_move_to_col(page, 0);
	page->wants = 0;
	page->is_banner = true;

	return err;
}

/* Sizes the page and its windows from the chip and the glass. */
int linedisp_text_init(struct linedisp *ld)
{
	unsigned int cols = ld->chip.num_cols ?: ld->glass.num_digits;
	unsigned int rows = ld->chip.num_cols ? ld->duty->grids : 1;
	struct linedisp_cell *cells;
	u8 *marks;

	cells = devm_kcalloc(ld->dev.parent, rows * cols, sizeof(*cells), GFP_KERNEL);
	if (!cells)
		return -ENOMEM;
	marks = devm_kcalloc(ld->dev.parent, cols, sizeof(*marks), GFP_KERNEL);
	if (!marks)
		return -ENOMEM;

	for (unsigned int i = 0; i < ld->glass.num_digits; i++)
		marks[i] = linedisp_digit_marks(&ld->glass.digits[i]);
	ld->layout.num_cells = cols;
	ld->layout.marks = marks;
	ld->layout.shift_digits = cols;
	ld->layout.gap = DEFAULT_SCROLL_GAP;
	ld->scroll_step_ms = DEFAULT_SCROLL_STEP_MS;

	ld->page.num_rows = rows;
	ld->page.num_cols = cols;
	ld->page.num_glyphs = ld->chip.num_glyphs;
	for (unsigned int i = 0; i < rows; i++) {
		ld->windows[i].cells = cells + i * cols;
		if (ld->page.num_glyphs && ld->glass.icon_lines[i])
			ld->page.num_glyphs--;
	}

	linedisp_font_init(&ld->font);
	INIT_DELAYED_WORK(&ld->settle_work, settle_work);
	INIT_DELAYED_WORK(&ld->flash_work, flash_work);

	return write_banner(&ld->page);
}

void linedisp_text_cancel(struct linedisp *ld)
{
	cancel_delayed_work_sync(&ld->settle_work);
	cancel_delayed_work_sync(&ld->flash_work);
}
