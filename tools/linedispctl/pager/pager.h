/* SPDX-License-Identifier: GPL-2.0 */
/* Puts pages on a display, times them, and carries on when the display fails. */
#ifndef PAGER_H
#define PAGER_H

#include <poll.h>

#include "display/display.h"
#include "layout/layout.h"

/* Times are in milliseconds, on the clock of now_ms(). This one is later than any other. */
#define NEVER	LLONG_MAX
/* A display that has gone is looked for this often. */
#define RETRY_MS	1000

/**
 * struct page - as much text as the display shows at one time
 * @bytes: what to write to the node; the caller frees it
 * @len: the number of bytes
 * @chars: the number of characters that a person has to read
 * @scroll_steps: at most this many steps bring its last character into view; 0 if it fits
 */
struct page {
	char *bytes;
	size_t len;
	int chars;
	int scroll_steps;
};

#define UNCOVER		"\033[?1049l"
/*
 * The old cover is ended first, or a new scrolling text would not start at its beginning. The form
 * feed makes the newline count as text, so that even invisible characters are reported as read.
 */
#define NEW_COVER	UNCOVER "\033[?1049h\033[m\f"

/**
 * struct pager - an open display or field, and the timing of the page that is on it
 * @name: the name that the user gave, by which the display is found again
 * @page_ms: how long each page stays, or negative for as long as it takes to read
 * @display: what sysfs says of the display
 * @glass: its size and marks, for the layout
 * @fd: the node, or negative while the display is gone
 * @size_fd: the sysfs file num_chars, which announces a change of size, or negative
 * @size_has_changed: such a change was announced, and pager_refresh() has yet to follow it
 * @bus_fails: the last write met an error of the bus, which has been reported
 * @was_refused: the driver has refused at least one write
 * @end_was_seen: the page's last character has been in view, or that does not matter
 * @page_ends_at: when the page's time is over, provided that @end_was_seen
 */
struct pager {
	const char *name;
	int page_ms;
	struct display display;
	struct glass glass;
	int fd;
	int size_fd;
	bool size_has_changed;
	bool bus_fails;
	bool was_refused;
	bool end_was_seen;
	long long page_ends_at;
};

long long now_us(void);
long long now_ms(void);

MUST_CHECK int pager_open(struct pager *pager, const char *name, int page_ms);
void pager_open_whole(struct pager *whole, const struct pager *named);
bool pager_refresh(struct pager *pager);
void pager_close(struct pager *pager);
bool pager_is_gone(const struct pager *pager);

MUST_CHECK int page_render(struct page *page, struct layout *layout, const char *start);
bool pager_write(struct pager *pager, const char *bytes, size_t len);
void pager_show_page(struct pager *pager, const struct page *page);
void pager_set_page_end(struct pager *pager, long long ends_at);
long long pager_scroll_ms(const struct pager *pager, const struct page *page);
bool pager_page_is_done(struct pager *pager);
void pager_poll(struct pager *pager, long long until, struct pollfd *files, unsigned int count,
		bool for_page);
bool pager_wait(struct pager *pager, long long until, bool for_input, bool for_page);

#endif /* PAGER_H */
