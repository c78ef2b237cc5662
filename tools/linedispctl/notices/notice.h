/* SPDX-License-Identifier: GPL-2.0 */
/* Shows one notice after another, each on a cover and when the queue gives it its turn. */
#ifndef NOTICE_H
#define NOTICE_H

#include "pager/pager.h"
#include "queue.h"
#include "wake.h"

/* A notice looks at the queue this often. */
#define QUEUE_CHECK_MS	100
/*
 * Its entry expires after the time of a page, within these limits, so a stopped process loses its
 * turn by then. With less than the minimum, a busy machine would change the order of the notices.
 */
#define MIN_LEASE_MS	300
#define LEASE_MS	1000
/* A cover stays this long after its turn, so that nothing flashes before the next one is up. */
#define HANDOVER_MS	30

/**
 * struct notice_options - how the notices of one command behave
 * @style: their layout
 * @page_ms: how long each page stays, or negative for as long as it takes to read
 * @wakes: they light a dark display
 * @is_urgent: they interrupt all others, and show at full brightness
 * @is_held: they go on showing after their own time, whenever no other notice needs the display
 */
struct notice_options {
	struct style style;
	int page_ms;
	bool wakes;
	bool is_urgent;
	bool is_held;
};

/**
 * struct notice - a command's hold on a display, and the notice that it is showing
 * @options: how it behaves
 * @named: the display or the field that the user named
 * @whole: the display of that field; it counts as gone if there is no field, or no right to it
 * @pager: the one of those two on which the notice shows
 * @covered: the one that has a cover from this command, or NULL
 * @uncover_at: when that cover is to be ended, or NEVER
 * @wake: what has been done to light the display
 * @entry: the notice's entry in the queues
 * @named_slot: its slot in the queue of @named
 * @whole_slot: its slot in the queue of @whole
 * @layout: the text, at the start of the current page
 * @after_page: the text, at the end of that page
 * @is_showing: the notice has its turn, and the current page has been written
 * @is_overtime: its own time is over
 * @stays: it is held, and its only page has been read
 * @was_lit: at some time it was showing on a display that answered
 * @turn_ends_at: when the current page's own time is over, even if it has been hidden
 * @checked_at: when notice_step() last found that it had its turn
 * @time_left_ms: the time that an interrupted page has left, or negative if it starts again
 * @next_step_at: when notice_step() must be called again
 */
struct notice {
	struct notice_options options;
	struct pager named;
	struct pager whole;
	struct pager *pager;
	struct pager *covered;
	long long uncover_at;
	struct wake wake;
	struct queue_entry entry;
	int named_slot;
	int whole_slot;
	struct layout layout;
	struct layout after_page;
	bool is_showing;
	bool is_overtime;
	bool stays;
	bool was_lit;
	long long turn_ends_at;
	long long checked_at;
	long long time_left_ms;
	long long next_step_at;
};

/* What notice_step() returns, apart from FAILED. */
enum { NOTICE_GOES_ON, NOTICE_DONE, NOTICE_LOST_DISPLAY };

MUST_CHECK int notice_open(struct notice *notice, const char *name,
			   const struct notice_options *options);
void notice_begin(struct notice *notice, const struct text *text);
MUST_CHECK int notice_step(struct notice *notice);
void notice_wait(struct notice *notice, struct pollfd *files, unsigned int count);
void notice_end(struct notice *notice);
void notice_uncover(struct notice *notice);

#endif /* NOTICE_H */
