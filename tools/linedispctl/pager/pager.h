/* SPDX-License-Identifier: GPL-2.0 */
/* Puts pages on a display, times them, and carries on when the display fails. */
#ifndef PAGER_H
#define PAGER_H

#include "display/display.h"
#include "layout/layout.h"

#define NEVER	LLONG_MAX
/* How often a display that has gone is looked for. */
#define RETRY_MS	1000

struct page {
	char *bytes;	/* for free() */
	size_t len;
	int chars;	/* how many there are to read */
};

struct pager {
	const char *name;
	int page_ms;		/* negative for as long as each page takes to read */
	struct display display;
	struct glass glass;
	int fd;			/* negative while the display is gone */
	bool bus_fails;
	bool was_refused;	/* some page has not been shown */
	bool is_seen;		/* all of the page has been in view */
	long long read_at;	/* when it will have been read, if so */
};

long long now_ms(void);

MUST_CHECK int pager_open(struct pager *pager, const char *name, int page_ms);
bool pager_reopen(struct pager *pager);
void pager_close(struct pager *pager);
bool pager_is_gone(const struct pager *pager);

MUST_CHECK int page_draw(struct page *page, struct layout *layout, const char *start);
bool pager_write(struct pager *pager, const char *bytes, size_t len);
void pager_turn_to(struct pager *pager, const struct page *page);
bool pager_is_read(struct pager *pager);
bool pager_wait(struct pager *pager, long long until, bool for_input, bool for_page);

#endif /* PAGER_H */
