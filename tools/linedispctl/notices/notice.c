// SPDX-License-Identifier: GPL-2.0
/*
 * Shows one notice after another, each on a cover and when the queue gives it its turn.
 *
 * A notice for a field is in two queues: its field's, and its display's. In the display's it
 * waits only for the notices that take the whole display.
 */

#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "light/keep.h"
#include "notice.h"

/* An entry that expired this long ago is that of a stopped process, not of one that is ending. */
#define STOPPED_MS	300

/* The state of a search through one queue for an entry that goes first. */
struct search {
	const struct notice *notice;
	struct queue_entry own;
	long long now;
	long long blocked_until;
};

int notice_open(struct notice *notice, const char *name, const struct notice_options *options)
{
	*notice = (struct notice){ .options = *options, .whole.fd = -1, .uncover_at = NEVER };

	return pager_open(&notice->named, name, options->page_ms);
}

static bool has_whole(const struct notice *notice)
{
	return !pager_is_gone(&notice->whole);
}

static void start_on(struct notice *notice, struct pager *pager, const struct text *text)
{
	notice->pager = pager;
	notice->layout = (struct layout){ &pager->glass, &notice->options.style, text };
	notice->is_showing = false;
	notice->is_overtime = false;
	notice->stays = false;
	notice->time_left_ms = -1;
}

/* The display must be there. @text must stay as it is until notice_end(). */
void notice_begin(struct notice *notice, const struct text *text)
{
	/* The display may have been replaced. A user may have no right to it, only to the field. */
	if (notice->covered != &notice->whole)
		pager_open_whole(&notice->whole, &notice->named);

	notice->entry = (struct queue_entry){ .arrived_us = now_us() };
	notice->was_lit = false;
	/* Only a cover on the whole display lies over all others and can be at full brightness. */
	start_on(notice, notice->options.is_urgent && has_whole(notice) ? &notice->whole :
									  &notice->named, text);
}

static void end_cover(struct notice *notice)
{
	if (notice->covered && !pager_is_gone(notice->covered))
		pager_write(notice->covered, UNCOVER, strlen(UNCOVER));
	notice->covered = NULL;
	notice->uncover_at = NEVER;
}

/* Gives the display its own text and its darkness back. */
void notice_uncover(struct notice *notice)
{
	wake_end(&notice->wake, &notice->named.display);
	end_cover(notice);
}

static int lease_ms(const struct notice *notice)
{
	int page_ms = notice->options.page_ms;

	if (page_ms < 0 || notice->options.is_held)
		return LEASE_MS;

	return MIN(MAX(page_ms, MIN_LEASE_MS), LEASE_MS);
}

static enum rank choose_rank(const struct notice *notice)
{
	if (notice->is_overtime)
		return RANK_OVERTIME;
	if (notice->options.is_urgent)
		return RANK_URGENT;
	/* After a stop, another notice may have taken the turn. */
	if (notice->is_showing && notice->checked_at + lease_ms(notice) > now_ms())
		return RANK_SHOWING;

	return RANK_WAITING;
}

/* An urgent notice that is held keeps its rank for as long as it runs. */
static bool has_time_limit(const struct notice *notice)
{
	return !(notice->options.is_urgent && notice->options.is_held);
}

/* During the last page the entry expires with the turn, so the next notice wakes just in time. */
static long long choose_expiry(const struct notice *notice)
{
	const struct pager *pager = notice->pager;
	long long expiry = now_ms() + lease_ms(notice);

	if (!notice->is_showing || notice->is_overtime || !notice->after_page.has_ended ||
	    !has_time_limit(notice))
		return expiry;

	expiry = MIN(expiry, notice->turn_ends_at);

	return pager->end_was_seen ? MIN(expiry, pager->page_ends_at) : expiry;
}

static struct queue_entry entry_for_whole(const struct notice *notice)
{
	struct queue_entry entry = notice->entry;

	entry.is_for_field = notice->pager == &notice->named;

	return entry;
}

/* A notice that finds a queue full still waits for the others, and tries again at its next step. */
static void publish(struct notice *notice)
{
	struct queue_entry for_whole;

	notice->entry.rank = choose_rank(notice);
	notice->entry.expires_at = choose_expiry(notice);
	queue_publish(notice->named.fd, &notice->named_slot, &notice->entry);
	for_whole = entry_for_whole(notice);
	if (has_whole(notice))
		queue_publish(notice->whole.fd, &notice->whole_slot, &for_whole);
}

static bool blocks(const struct queue_entry *other, void *context)
{
	struct search *search = context;
	long long until = other->expires_at;

	if (search->own.rank == RANK_OVERTIME) {
		/* It stays until the other really shows, since that may have long to wait. */
		if (search->notice->is_showing && other->rank == RANK_WAITING)
			return false;
		/* It must not flash up between two lines of one command. */
		until += HANDOVER_MS / 2;
	}
	/* A field's time must not run under a whole cover that is about to go, or was stopped. */
	if (search->own.is_for_field && other->rank != RANK_WAITING && until <= search->now)
		until = MIN(other->expires_at + STOPPED_MS, search->now + HANDOVER_MS / 3);
	if (until <= search->now || !queue_goes_first(other, &search->own))
		return false;
	search->blocked_until = until;

	return true;
}

/* Returns 0 if the notice has its turn, or else when the entry that it waits for expires. */
static long long find_blocker(const struct notice *notice)
{
	struct search search = { notice, notice->entry, now_ms() };

	if (!queue_find(notice->named.fd, blocks, &search) && has_whole(notice)) {
		search.own = entry_for_whole(notice);
		queue_find(notice->whole.fd, blocks, &search);
	}

	return search.blocked_until;
}

static bool is_stopped_on_whole(const struct queue_entry *other, void *context)
{
	return !other->is_for_field && other->rank != RANK_WAITING &&
	       other->expires_at + STOPPED_MS <= now_ms();
}

/* A notice in a field takes the whole display to wake it, or if a stopped notice covers that. */
static bool needs_whole(const struct notice *notice)
{
	if (notice->pager == &notice->whole || !has_whole(notice))
		return false;

	return (notice->options.wakes && !notice->is_showing && is_dark(&notice->named.display)) ||
	       queue_find(notice->whole.fd, is_stopped_on_whole, NULL);
}

static int write_page(struct notice *notice)
{
	const struct notice_options *options = &notice->options;
	char start[sizeof(NEW_COVER) + MAX_WAKE_COMMAND] = NEW_COVER;
	struct pager *pager = notice->pager;
	struct page page;

	if (!pager->display.is_field &&
	    (options->is_urgent || (options->wakes && is_switched_off(&pager->display))))
		wake_full_command(start + strlen(start), &pager->display);

	notice->after_page = notice->layout;
	if (page_render(&page, &notice->after_page, start))
		return FAILED;
	if (notice->covered != pager)
		end_cover(notice);
	pager->was_refused = false;
	pager_show_page(pager, &page);
	free(page.bytes);
	notify_watchers(&pager->display);
	if (notice->time_left_ms >= 0)
		pager_set_page_end(pager, now_ms() + notice->time_left_ms);

	notice->turn_ends_at = pager->page_ends_at;
	if (!pager->end_was_seen)
		notice->turn_ends_at = MAX(pager->page_ends_at,
					   now_ms() + pager_scroll_ms(pager, &page));
	notice->time_left_ms = -1;
	notice->covered = pager;
	notice->uncover_at = NEVER;
	notice->is_showing = true;

	return 0;
}

/* A page that has been seen to its end keeps the time that it has left. Any other starts again. */
static void give_way(struct notice *notice)
{
	if (notice->is_showing && notice->pager->end_was_seen)
		notice->time_left_ms = MAX(notice->pager->page_ends_at - notice->checked_at, 0);
	notice->is_showing = false;

	if (notice->covered && notice->uncover_at == NEVER)
		notice->uncover_at = now_ms() + HANDOVER_MS;
	if (notice->uncover_at <= now_ms())
		notice_uncover(notice);
}

/* Moves on from a page that has been read. Returns whether there is a page to write. */
static bool turn_page(struct notice *notice)
{
	bool is_only_page = !notice->layout.pos && notice->after_page.has_ended;

	if (!notice->after_page.has_ended) {
		notice->layout = notice->after_page;
		notice->is_overtime &= notice->options.is_held;
		return true;
	}

	notice->layout = (struct layout){
		notice->layout.glass, notice->layout.style, notice->layout.text,
	};
	notice->is_overtime = has_time_limit(notice);
	notice->stays = is_only_page;

	return !is_only_page;
}

static bool is_timed(const struct notice *notice)
{
	return notice->is_showing && !notice->stays;
}

static bool has_lost_display(const struct notice *notice)
{
	return pager_is_gone(&notice->named) || pager_is_gone(notice->pager);
}

static void keep_showing(struct notice *notice)
{
	const struct notice_options *options = &notice->options;
	struct pager *pager = notice->pager;

	if (options->wakes || options->is_urgent)
		wake_begin(&notice->wake, &pager->display);
	if (options->is_urgent ? pager->display.is_field : options->wakes)
		wake_renew(&notice->wake, pager);
	if (!notice->was_lit && !pager->was_refused)
		notice->was_lit = !pager->bus_fails ||
				  display_number(&pager->display, "responding", 0);
	notice->checked_at = now_ms();
	publish(notice);
}

/* Does all that is due now, and never sleeps. Call notice_wait() between two steps. */
int notice_step(struct notice *notice)
{
	long long blocked_until;
	bool has_new_page;

	if (has_lost_display(notice))
		return NOTICE_LOST_DISPLAY;

	has_new_page = pager_refresh(notice->pager);
	if (has_new_page) {
		notice->stays = false;
	} else if (is_timed(notice) && pager_page_is_done(notice->pager)) {
		if (notice->after_page.has_ended && !notice->options.is_held)
			return NOTICE_DONE;
		has_new_page = turn_page(notice);
	} else if (notice->is_showing && now_ms() >= notice->turn_ends_at) {
		notice->is_overtime |= has_time_limit(notice);
	}

	publish(notice);
	blocked_until = find_blocker(notice);
	if (!blocked_until && needs_whole(notice)) {
		start_on(notice, &notice->whole, notice->layout.text);
		return notice_step(notice);
	}

	notice->next_step_at = now_ms() + QUEUE_CHECK_MS;
	if (blocked_until) {
		/* A page that has not been written yet has all of its time left. */
		notice->is_showing &= !has_new_page;
		give_way(notice);
		notice->next_step_at = MIN(notice->next_step_at,
					   MIN(blocked_until, notice->uncover_at));
		return NOTICE_GOES_ON;
	}

	if ((has_new_page || !notice->is_showing) && write_page(notice))
		return FAILED;
	keep_showing(notice);
	if (notice->turn_ends_at > now_ms())
		notice->next_step_at = MIN(notice->next_step_at, notice->turn_ends_at);

	return NOTICE_GOES_ON;
}

/* Sleeps until the next step is due, or until one of the @count @files is ready. */
void notice_wait(struct notice *notice, struct pollfd *files, unsigned int count)
{
	if (!has_lost_display(notice))
		pager_poll(notice->pager, notice->next_step_at, files, count, is_timed(notice));
}

/* Leaves the queues. The cover stays for the next notice, or until notice_uncover(). */
void notice_end(struct notice *notice)
{
	bool is_lost = has_lost_display(notice);

	queue_leave(notice->named.fd, &notice->named_slot);
	queue_leave(notice->whole.fd, &notice->whole_slot);
	notice->is_showing = false;
	notice->uncover_at = NEVER;
	if (!is_lost)
		return;

	pager_close(&notice->named);
	pager_close(&notice->whole);
	notice_uncover(notice);
}
