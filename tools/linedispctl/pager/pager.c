// SPDX-License-Identifier: GPL-2.0
/* Puts pages on a display, times them, and carries on when the display fails. */

#include <err.h>
#include <errno.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <time.h>
#include <unistd.h>

#include "pager.h"

#define MIN_READING_MS		2000
#define CHARS_PER_SECOND	15
/* A scrolling page stays this long after its last character has come into view. */
#define AFTER_SCROLL_MS			1000
/* The driver does not announce that scrolling was stopped, so the pager asks this often. */
#define RECHECK_MS		500

long long now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);

	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

/* An older driver has no file "marks". Its glass is treated as having none. */
static void read_glass(const struct display *display, struct glass *glass)
{
	char words[4 * MAX_COLS];
	int cell = -display->first_cell;

	*glass = (struct glass){
		.cols = MIN(display->cols, MAX_COLS), .rows = display->rows,
		.has_segments = display->has_segments,
	};
	read_file(words, sizeof(words), "%s/marks", display->dir);
	for (const char *ch = words; *ch && cell < glass->cols; cell += *ch++ == ' ')
		if (cell >= 0)
			glass->marks[cell] |= *ch == '.' ? MARK_POINT : *ch == ':' ? MARK_COLON : 0;
}

static int attach(struct pager *pager)
{
	struct display display;
	int fd;

	if (display_open_field(&display, pager->name))
		return FAILED;
	if (!display.cols)
		return fail("%s has no digits yet. Run 'linedispctl map'", display.node);
	fd = display_open_node(&display);
	if (fd < 0)
		return FAILED;
	/* The pager needs POLLPRI and POLLHUP. Those came in the same release as fsync(). */
	if (fsync(fd)) {
		close(fd);
		return fail(OLD_MODULES);
	}

	pager->display = display;
	pager->fd = fd;
	read_glass(&display, &pager->glass);

	return 0;
}

/* Opens the display or the field that is called @name. */
int pager_open(struct pager *pager, const char *name, int page_ms)
{
	*pager = (struct pager){ .name = name, .page_ms = page_ms, .fd = -1 };

	return attach(pager);
}

/* Looks for a display that has gone. It may come back with another size. */
bool pager_reopen(struct pager *pager)
{
	bool is_back;

	mute_failures(true);
	is_back = !attach(pager);
	mute_failures(false);

	return is_back;
}

void pager_close(struct pager *pager)
{
	if (pager->fd >= 0)
		close(pager->fd);
	pager->fd = -1;
}

bool pager_is_gone(const struct pager *pager)
{
	return pager->fd < 0;
}

/* Returns whether the node has one of these @events now, and notices if it has gone. */
static bool check_node(struct pager *pager, short events)
{
	struct pollfd node = { .fd = pager->fd, .events = events };

	if (poll(&node, 1, 0) > 0 && (node.revents & POLLHUP)) {
		warnx("%s is gone; perhaps its overlay was removed", pager->display.node);
		pager_close(pager);
	}

	return node.revents & events;
}

/* Fills @page with the string @start, followed by the next page of @layout. */
int page_render(struct page *page, struct layout *layout, const char *start)
{
	FILE *out = open_memstream(&page->bytes, &page->len);

	if (!out)
		return fail_with_errno("cannot draw");
	fputs(start, out);
	page->chars = lay_out_page(layout, out);

	return fclose(out) ? fail_with_errno("cannot draw") : 0;
}

/*
 * Returns whether the driver took the bytes. It takes them even if the bus fails, and keeps trying
 * to show them. Of several bus errors in a row, only the first is reported.
 */
bool pager_write(struct pager *pager, const char *bytes, size_t len)
{
	int error = write(pager->fd, bytes, len) < 0 ? errno : 0;
	bool is_refused = error == EFBIG || error == EBUSY || error == ENOMEM;

	if (error)
		check_node(pager, 0);
	if (pager_is_gone(pager))
		return false;

	if (is_refused)
		warnx("cannot write %s: %s", pager->display.node, strerror(error));
	else if (error && !pager->bus_fails)
		warnx("%s does not answer (%s), but the driver keeps trying", pager->display.node,
		      strerror(error));
	pager->bus_fails = error && !is_refused;
	pager->was_refused |= is_refused;

	return !is_refused;
}

/* Shows a page, and starts its time. */
void pager_show_page(struct pager *pager, const struct page *page)
{
	bool is_taken = pager_write(pager, page->bytes, page->len);
	int reading_ms = MAX(MIN_READING_MS, page->chars * 1000 / CHARS_PER_SECOND);

	pager->end_was_seen = !is_taken || pager->page_ms >= 0;
	pager->page_ends_at = now_ms();
	if (is_taken)
		pager->page_ends_at += pager->page_ms >= 0 ? pager->page_ms : reading_ms;
}

/* Returns whether the page's time is over. A scrolling page must first have been seen whole. */
bool pager_page_is_done(struct pager *pager)
{
	if (!pager->end_was_seen &&
	    (check_node(pager, POLLPRI) || !display_number(&pager->display, "scroll_step_ms", 1))) {
		pager->end_was_seen = true;
		pager->page_ends_at = MAX(pager->page_ends_at, now_ms() + AFTER_SCROLL_MS);
	}

	return pager->end_was_seen && now_ms() >= pager->page_ends_at;
}

/*
 * Sleeps until the time @until, or until the display goes. With @for_input it also wakes when the
 * standard input is readable, and then returns true. With @for_page it also wakes whenever the
 * answer of pager_page_is_done() may have changed.
 */
bool pager_wait(struct pager *pager, long long until, bool for_input, bool for_page)
{
	struct pollfd files[] = {
		{ .fd = pager->fd, .events = for_page && !pager->end_was_seen ? POLLPRI : 0 },
		{ .fd = for_input ? STDIN_FILENO : -1, .events = POLLIN },
	};
	long long now = now_ms();

	if (pager_is_gone(pager))
		until = MIN(until, now + RETRY_MS);
	else if (for_page)
		until = MIN(until, pager->end_was_seen ? pager->page_ends_at : now + RECHECK_MS);

	poll(files, ARRAY_SIZE(files), until == NEVER ? -1 : MAX(until - now, 0));
	if (files[0].revents & POLLHUP)
		check_node(pager, 0);

	return files[1].revents;
}
