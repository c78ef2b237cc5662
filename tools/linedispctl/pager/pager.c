// SPDX-License-Identifier: GPL-2.0
/* Puts pages on a display, times them, and carries on when the display fails. */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <time.h>
#include <unistd.h>

#include "display/wiring.h"
#include "pager.h"

#define MIN_READING_MS		2000
#define CHARS_PER_SECOND	15
/* A scrolling page stays this long after its last character has come into view. */
#define AFTER_SCROLL_MS		1000
/* The driver's steps may come this much late on a busy machine. */
#define SCROLL_MARGIN_MS	200
/* The driver does not announce that scrolling was stopped, so the pager asks this often. */
#define RECHECK_MS		500

long long now_us(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);

	return now.tv_sec * 1000000LL + now.tv_nsec / 1000;
}

long long now_ms(void)
{
	return now_us() / 1000;
}

static void read_glass(const struct display *display, struct glass *glass)
{
	*glass = (struct glass){
		.cols = MIN(display->cols, MAX_COLS), .rows = display->rows,
		.has_segments = display->has_segments,
	};
	read_marks(display, glass);
}

/* Sysfs announces the changes that come after the latest read of the file. */
static void await_next_size(struct pager *pager)
{
	char value[MAX_NAME];

	if (pread(pager->size_fd, value, sizeof(value), 0) >= 0)
		return;
	close(pager->size_fd);
	pager->size_fd = -1;
}

/* Returns false, and keeps the old size, if the display cannot be read or has no digits. */
static bool read_size(struct pager *pager)
{
	struct display *display = &pager->display;
	int cols = display->is_field ? display->cols : display_number(display, "num_chars", 0);

	pager->size_has_changed = false;
	if (cols <= 0)
		return false;
	display->cols = cols;
	display->duty = display_number(display, "duty", display->duty);
	read_glass(display, &pager->glass);

	return true;
}

static int attach(struct pager *pager)
{
	char path[PATH_MAX];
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
	snprintf(path, sizeof(path), "%s/num_chars", display.dir);
	pager->size_fd = open(path, O_RDONLY);
	await_next_size(pager);
	read_glass(&display, &pager->glass);
	/* The size is read again, since it may have changed before it was being watched. */
	read_size(pager);

	return 0;
}

/* Opens the display or the field that is called @name. */
int pager_open(struct pager *pager, const char *name, int page_ms)
{
	*pager = (struct pager){ .name = name, .page_ms = page_ms, .fd = -1, .size_fd = -1 };

	return attach(pager);
}

/*
 * If @named is a field, opens @whole anew as the display that has it. It prints nothing, and after
 * a failure that display counts as gone.
 */
void pager_open_whole(struct pager *whole, const struct pager *named)
{
	if (!named->display.is_field)
		return;

	pager_close(whole);
	*whole = (struct pager){
		.name = strrchr(named->display.dir, '/') + 1, .page_ms = named->page_ms,
		.fd = -1, .size_fd = -1,
	};
	pager_refresh(whole);
}

/*
 * Looks for a display that has gone, and follows a change of its duty. Call it after each wait.
 * Returns true if the display is back or its size has changed. The caller must then lay its text
 * out for the new @pager->glass, and write it again.
 */
bool pager_refresh(struct pager *pager)
{
	bool is_back;

	if (!pager_is_gone(pager))
		return pager->size_has_changed && read_size(pager);

	mute_failures(true);
	is_back = !attach(pager);
	mute_failures(false);

	return is_back;
}

void pager_close(struct pager *pager)
{
	if (pager_is_gone(pager))
		return;
	close(pager->fd);
	if (pager->size_fd >= 0)
		close(pager->size_fd);
	pager->fd = -1;
	pager->size_fd = -1;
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
	page->scroll_steps = layout->scroll_steps;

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

/* Makes the page's time end at @ends_at, whether or not the page has been seen by then. */
void pager_set_page_end(struct pager *pager, long long ends_at)
{
	pager->end_was_seen = true;
	pager->page_ends_at = ends_at;
}

/* Returns how long a scrolling page takes if nothing hides it, or 0 if it does not scroll. */
long long pager_scroll_ms(const struct pager *pager, const struct page *page)
{
	long long step_ms;

	step_ms = page->scroll_steps ? display_number(&pager->display, "scroll_step_ms", 0) : 0;
	if (!step_ms)
		return 0;

	return display_number(&pager->display, "scroll_pause_ms", 0) +
	       page->scroll_steps * step_ms + AFTER_SCROLL_MS + SCROLL_MARGIN_MS;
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
 * Sleeps until the time @until, until one of the @count @files is ready, or until the display
 * goes or changes its size. It sets the files' revents as poll() does. With @for_page it also
 * wakes whenever the answer of pager_page_is_done() may have changed.
 */
void pager_poll(struct pager *pager, long long until, struct pollfd *files, unsigned int count,
		bool for_page)
{
	enum { NODE, SIZE, FIRST_OF_CALLER };
	struct pollfd all[FIRST_OF_CALLER + count];
	long long now = now_ms();

	all[NODE] = (struct pollfd){ pager->fd, for_page && !pager->end_was_seen ? POLLPRI : 0 };
	all[SIZE] = (struct pollfd){ pager_is_gone(pager) ? -1 : pager->size_fd, POLLPRI };
	for (unsigned int i = 0; i < count; i++)
		all[FIRST_OF_CALLER + i] = (struct pollfd){ files[i].fd, files[i].events };

	if (pager_is_gone(pager))
		until = MIN(until, now + RETRY_MS);
	else if (for_page)
		until = MIN(until, pager->end_was_seen ? pager->page_ends_at : now + RECHECK_MS);

	poll(all, ARRAY_SIZE(all), until == NEVER ? -1 : MIN(MAX(until - now, 0), INT_MAX));
	if (all[SIZE].revents) {
		pager->size_has_changed = true;
		await_next_size(pager);
	}
	if (all[NODE].revents & POLLHUP)
		check_node(pager, 0);
	for (unsigned int i = 0; i < count; i++)
		files[i].revents = all[FIRST_OF_CALLER + i].revents;
}

/* Like pager_poll(). With @for_input it waits for the standard input, and says if that is ready. */
bool pager_wait(struct pager *pager, long long until, bool for_input, bool for_page)
{
	struct pollfd input = { .fd = STDIN_FILENO, .events = POLLIN };

	pager_poll(pager, until, &input, for_input, for_page);

	return input.revents;
}
