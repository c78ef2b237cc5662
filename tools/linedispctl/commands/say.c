// SPDX-License-Identifier: GPL-2.0
/* linedispctl say: shows notices on a cover, in turn, each until it has been read. */

#include <stdlib.h>
#include <string.h>
#include <sys/file.h>

#include "commands.h"
#include "pager/pager.h"
#include "pager/source.h"

/* Time for the next program's notice to come up, so that nothing flashes between the two. */
#define HANDOVER_MS	30

#define UNCOVER		"\033[?1049l"
/*
 * A cover that is only begun again would keep the place of a scrolling text. The form feed
 * makes the newline count as text, so that even a notice of invisible characters gets read.
 */
#define NEW_COVER	UNCOVER "\033[?1049h\033[m\f"

static struct source source;
static struct pager own;
static bool is_covered;
static bool wants_wake;

static void uncover(void)
{
	if (is_covered && !pager_is_gone(&own))
		pager_write(&own, UNCOVER, strlen(UNCOVER));
	is_covered = false;
}

/* The lock is on the node itself, so it needs no file, and ends with its process. */
static void take_turn(const struct pager *pager, int kind)
{
	if (flock(pager->fd, kind | LOCK_NB)) {
		uncover();
		flock(pager->fd, kind);
	}
}

static bool is_dark(const struct display *display)
{
	return !display_number(display, "brightness", 1) || !display_number(display, "enabled", 1);
}

/* Exact lines light a display, and only for as long as their cover lasts. These are all off. */
static void begin_page(char *bytes, const struct display *display, bool wakes)
{
	bytes = stpcpy(bytes, NEW_COVER);
	if (!wakes || display->is_field || !is_dark(display))
		return;

	bytes = stpcpy(bytes, "\033[LW0");
	for (int grid = 1; grid < display_grids(display) && grid < MAX_GRIDS; grid++)
		bytes = stpcpy(bytes, ",0");
	strcpy(bytes, ";");
}

static int show_pages(struct pager *pager, const struct options *options)
{
	struct layout layout = { &pager->glass, &options->style, &source.text };

	while (!layout.has_ended && !pager_is_gone(pager)) {
		char start[sizeof(NEW_COVER) + 2 * MAX_GRIDS + 8];
		struct layout this_page = layout;
		struct page page;

		begin_page(start, &pager->display, wants_wake);
		if (page_render(&page, &layout, start))
			return FAILED;
		pager_show_page(pager, &page);
		free(page.bytes);

		while (!pager_page_is_done(pager) && !pager_is_gone(pager)) {
			pager_wait(pager, NEVER, false, true);
			if (!pager_is_gone(pager) && pager_refresh(pager)) {
				layout = this_page;
				break;
			}
		}
	}
	flock(pager->fd, LOCK_UN);

	return 0;
}

/*
 * Notices in different fields can show together, but not under one on the whole display. A field
 * cannot light a dark display, so then the notice takes all of it.
 */
static int say_in_field(const struct options *options)
{
	struct pager whole;
	/* A user may have the right to one field alone. */
	bool has_whole = pager_try_open(&whole, strrchr(own.display.dir, '/') + 1,
					options->delay_ms);
	int ret;

	if (has_whole && wants_wake && is_dark(&own.display)) {
		take_turn(&whole, LOCK_EX);
		ret = show_pages(&whole, options);
	} else {
		take_turn(&own, LOCK_EX);
		if (has_whole)
			take_turn(&whole, LOCK_SH);
		ret = show_pages(&own, options);
	}
	if (has_whole && pager_is_gone(&whole))
		pager_close(&own);
	pager_close(&whole);

	return ret;
}

static bool has_ink(const struct text *text)
{
	for (size_t i = 0; i < text->len; i++)
		if (text->chars[i] != ' ' && text->chars[i] != '\t' && text->chars[i] != '\n')
			return true;

	return false;
}

/* A notice from the input waits for a display that has gone, and then begins again. */
static int say(const struct options *options)
{
	do {
		while (!pager_refresh(&own) && pager_is_gone(&own))
			pager_wait(&own, NEVER, false, false);

		if (!own.display.is_field)
			take_turn(&own, LOCK_EX);
		if (own.display.is_field ? say_in_field(options) : show_pages(&own, options))
			return FAILED;
		is_covered = true;
	} while (pager_is_gone(&own) && !source.words);
	if (pager_is_gone(&own))
		return FAILED;
	pager_wait(&own, now_ms() + HANDOVER_MS, false, false);

	return 0;
}

/* The last notice stays only if the next is there already, so that nothing flashes between. */
static int read_input(void)
{
	while (!pager_wait(&own, is_covered ? 0 : NEVER, true, false))
		uncover();

	return source_read(&source);
}

static int run_say(const struct options *options)
{
	enum boundary boundary;

	if (pager_open(&own, options->display, options->delay_ms) ||
	    source_open(&source, options->words))
		return FAILED;

	do {
		bool is_bare_bar;

		boundary = source_scan(&source);
		if (boundary == NEEDS_INPUT && read_input())
			return FAILED;
		if (boundary == NEEDS_INPUT || (boundary == LINE_END && source.words))
			continue;

		is_bare_bar = options->words && !*options->words;
		if ((has_ink(&source.text) || is_bare_bar) && say(options))
			return FAILED;
		source_clear(&source);
	} while (boundary != SOURCE_END);

	return source_result(&source, own.was_refused);
}

static const struct command_option say_options[] = {
	{ "wake", "light a dark display for the notice", .flag = &wants_wake },
	{ }
};

const struct command say_command = {
	.name = "say",
	.summary = "show a notice for a moment; with no text, each line of the input",
	.words = "[TEXT...]",
	.options_come_first = true,
	.takes = TAKES_DISPLAY | TAKES_DELAY | TAKES_ALIGN | TAKES_BAR | TAKES_BIG,
	.own_options = say_options,
	.run = run_say,
};
