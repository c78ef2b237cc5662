// SPDX-License-Identifier: GPL-2.0
/* linedispctl status: keeps showing the machine's health and the user's values, page by page. */

#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <unistd.h>

#include "commands.h"
#include "notices/queue.h"
#include "pager/pager.h"
#include "status/summary.h"
#include "status/watch.h"

/* The items are read, and the pages may turn, this often. */
#define TICK_MS			1000
/* However fast values come on the standard input, the page is drawn at most this often. */
#define REDRAW_MS		100
#define MAX_EXPIRY_SECONDS	(7 * 24 * 60 * 60)

static struct style style;
static int expiry_seconds;
static struct item_list items;
static struct value_table values;
/* Its parser is NULL if the standard input is not read, or has ended. */
static struct line_reader input;
static struct pager pager;
static struct summary summary = { .glass = &pager.glass };

/* The page on the display: its bytes, its number in the batch, and when it came up. */
static struct page shown;
static int page_number = -1;
static long long shown_at;
static char shown_address[VALUE_SIZE];

/* Where the layout stands after that page. */
static struct layout layout;

static long long next_tick_at, drawn_at;
static bool has_new_input;

/* Renders page @page_number, or else goes on to the next batch. */
static int render_page(struct page *page)
{
	layout = (struct layout){ &pager.glass, &style, &summary.text };
	for (int i = 0; !layout.has_ended; i++) {
		if (page_render(page, &layout, "\f"))
			return FAILED;
		if (i == page_number)
			return 0;
		free(page->bytes);
	}
	page_number = 0;
	summary_compose(&summary, &items, &values, summary.batch + 1);

	return render_page(page);
}

static int render_address_page(struct page *page)
{
	layout = (struct layout){ &pager.glass, &style, &summary.text };
	summary_compose(&summary, &items, &values, summary.address_batch);
	for (page_number = 0;; page_number++) {
		if (page_render(page, &layout, "\f"))
			return FAILED;
		if (layout.pos >= summary.address_end || layout.has_ended)
			return 0;
		free(page->bytes);
	}
}

static bool address_has_changed(void)
{
	const struct item *address = status_items_find(&items, ITEM_ADDRESS);

	if (!address || !strcmp(address->value, shown_address))
		return false;
	strcpy(shown_address, address->value);

	return true;
}

/* Call this once a tick. A tick that finds the page under a notice does not count for its time. */
static bool is_time_to_turn(void)
{
	long long scroll_ms;

	if (page_number < 0)
		return true;
	if (queue_is_covering(pager.fd, now_ms())) {
		pager.page_ends_at += TICK_MS;
		shown_at += TICK_MS;
		return false;
	}
	if (pager_page_is_done(&pager))
		return true;

	/*
	 * A scrolling page that notices keep interrupting, or whose value keeps changing, is never
	 * seen from its start to its end. So it gets no more time than it would need undisturbed.
	 */
	scroll_ms = pager.end_was_seen ? 0 : pager_scroll_ms(&pager, &shown);

	return scroll_ms && now_ms() >= MAX(shown_at + scroll_ms, pager.page_ends_at);
}

/*
 * Draws the latest values. It turns at once to an address that has changed. The layout costs more
 * than the readings, so it starts again from the first page only if the text @has_changed.
 */
static int draw(bool turns, bool has_changed)
{
	bool shows_address = address_has_changed();
	struct page page;
	int ret;

	if (!turns && !has_changed)
		return 0;
	if (has_changed)
		summary_compose(&summary, &items, &values, summary.batch);

	page_number += turns;
	if (shows_address)
		ret = render_address_page(&page);
	else if (has_changed || layout.has_ended)
		ret = render_page(&page);
	else
		ret = page_render(&page, &layout, "\f");
	if (ret)
		return FAILED;

	if (turns || shows_address) {
		pager_show_page(&pager, &page);
		shown_at = now_ms();
	} else if (strcmp(page.bytes, shown.bytes)) {
		pager_write(&pager, page.bytes, page.len);
	}
	free(shown.bytes);
	shown = page;

	return 0;
}

/* The values stay when the input ends. */
static int read_input(void)
{
	char bytes[4096];
	ssize_t len = read(STDIN_FILENO, bytes, sizeof(bytes));

	if (len < 0)
		return errno == EAGAIN ? 0 : fail_with_errno("cannot read the standard input");

	for (ssize_t i = 0; i < len; i++)
		if (line_reader_add(&input, bytes[i]))
			values_add_line(&values, input.line, now_ms());
	if (!len) {
		if (line_reader_end(&input))
			values_add_line(&values, input.line, now_ms());
		line_reader_close(&input);
	}
	has_new_input = true;

	return 0;
}

/* Does what is due now. */
static int update(void)
{
	bool is_tick, has_changed = page_number < 0 || has_new_input || expiry_seconds;

	/* The old page is lost, or was laid out for another size, so the pages start again. */
	if (pager_refresh(&pager)) {
		page_number = -1;
		next_tick_at = 0;
		has_changed = true;
	}

	is_tick = now_ms() >= next_tick_at;
	if (!is_tick && !(has_new_input && now_ms() >= drawn_at + REDRAW_MS))
		return 0;

	if (is_tick && !watch_read_all())
		return FAILED;
	if (is_tick)
		has_changed |= status_items_read(&items);
	if (expiry_seconds)
		values_drop_older(&values, now_ms() - expiry_seconds * 1000LL);
	if (!pager_is_gone(&pager) && draw(is_tick && is_time_to_turn(), has_changed))
		return FAILED;

	has_new_input = false;
	drawn_at = now_ms();
	if (is_tick)
		next_tick_at = drawn_at + TICK_MS;

	return 0;
}

/* Returns only if it fails, or if another thread has taken it over. */
static int keep_updating(void)
{
	while (!update()) {
		long long redraw_at = has_new_input ? drawn_at + REDRAW_MS : NEVER;

		if (pager_wait(&pager, MIN(next_tick_at, redraw_at), input.parser, false) &&
		    read_input())
			break;
	}

	return FAILED;
}

static int run_status(const struct options *options)
{
	bool reads_input;

	if (status_items_choose(&items, options->words))
		return MISUSED;
	reads_input = status_items_find(&items, ITEM_INPUT);
	if (expiry_seconds && !reads_input)
		warnx("--expire has no effect without the item -");

	/* A value from a file or a pipe must not push the other items off their rows. */
	style = options->style;
	style.never_wraps = reads_input || status_items_find(&items, ITEM_FILE);

	if (pager_open(&pager, options->display, options->delay_ms))
		return FAILED;
	if (reads_input && !line_reader_open(&input))
		return fail_with_errno("cannot read the standard input");

	return watch_run(keep_updating);
}

static int take_expiry(const char *value)
{
	if (!parse_number(value, 1, MAX_EXPIRY_SECONDS, &expiry_seconds))
		return misuse("--expire takes from 1 to %d seconds, not \"%s\"", MAX_EXPIRY_SECONDS,
			      value);

	return 0;
}

static const struct command_option status_options[] = {
	{ "expire", "drop a value from the input that has not come again for this long",
	  .value_name = "SECONDS", .take = take_expiry },
	{ }
};

const struct command status_command = {
	.name = "status",
	.summary = "keep showing the machine's health, or values of your own",
	.words = "[ITEM|LABEL=FILE|-]...",
	.takes = TAKES_DISPLAY | TAKES_DELAY | TAKES_ALIGN | TAKES_BIG,
	.own_options = status_options,
	.run = run_status,
};
