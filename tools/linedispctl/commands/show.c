// SPDX-License-Identifier: GPL-2.0
/* linedispctl show: lays text out, and leaves it on the display. */

#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "commands.h"
#include "pager/pager.h"
#include "pager/source.h"

/* A pause this long ends a text. A script's commands have shorter gaps; "sleep 0.1" is longer. */
#define PAUSE_MS	80
/* Input that goes on for this long with no pause is a log, of which the last lines are shown. */
#define LOG_MS		1000

/**
 * struct slot - room for one complete text
 * @is_used: it holds a text
 * @is_shown_whole: the text is followed by more of the same file or arguments, which must wait
 * @text: the text
 */
struct slot {
	bool is_used;
	bool is_shown_whole;
	struct text text;
};

static struct source source;
static struct pager pager;
/* The input is a pipe or a terminal, so a later text is newer and may replace an earlier one. */
static bool is_live;
/* The text on the display, and the newest of those that have come since. */
static struct slot current, waiting;
/* The pages of the current text, and how many of them have been laid out. */
static struct layout layout;
static int pages_done;
/* The current text began in its middle, so its first pages have yet to be shown. */
static bool has_skipped_pages;
/* The page on the display stays until it has been read. A text of one page does not. */
static bool page_is_timed;
/* When the first and the last bytes of the unfinished text came, or NEVER. */
static long long began_at = NEVER, grew_at = NEVER;

static int show_next_page(void)
{
	struct page page;

	if (page_render(&page, &layout, "\f"))
		return FAILED;
	pages_done++;
	page_is_timed = current.is_shown_whole || pages_done > 1 || !layout.has_ended;
	pager_show_page(&pager, &page);
	free(page.bytes);

	return 0;
}

/* Shows the current text from page @number on, or from page 0 if it has too few pages. */
static int show_from_page(int number)
{
	layout = (struct layout){ &pager.glass, layout.style, &current.text };
	has_skipped_pages = number;
	for (pages_done = 0; pages_done < number; pages_done++) {
		struct page page;

		if (page_render(&page, &layout, ""))
			return FAILED;
		free(page.bytes);
		if (layout.has_ended)
			return show_from_page(0);
	}

	return show_next_page();
}

/* A report that is sent repeatedly goes on with its next page, so that all its pages show. */
static int show_waiting_text(void)
{
	bool is_update = page_is_timed && !layout.has_ended &&
			 text_differs_only_in_numbers(&current.text, &waiting.text);

	text_copy(&current.text, &waiting.text);
	current.is_used = true;
	current.is_shown_whole = waiting.is_shown_whole;
	waiting.is_used = false;
	waiting.is_shown_whole = false;

	return show_from_page(is_update ? pages_done : 0);
}

/* Brings the display up to date, as far as the time of its page allows. */
static int advance(void)
{
	if (pager_refresh(&pager)) {
		page_is_timed = false;
		if (current.is_used && !(is_live && waiting.is_used))
			return show_from_page(0);
	}
	if (pager_is_gone(&pager) || (page_is_timed && !pager_page_is_done(&pager)))
		return 0;

	if (waiting.is_used && (is_live || !page_is_timed || layout.has_ended))
		return show_waiting_text();
	if (page_is_timed && !layout.has_ended)
		return show_next_page();
	if (has_skipped_pages)
		return show_from_page(0);
	page_is_timed = false;

	return 0;
}

static bool is_log(void)
{
	return is_live && began_at != NEVER && grew_at - began_at > LOG_MS;
}

/* Makes the text that has been collected so far the next one to be shown. */
static int submit_text(bool is_shown_whole)
{
	if (is_log())
		text_keep_last_lines(&source.text, pager.glass.rows);
	text_copy(&waiting.text, &source.text);
	waiting.is_used = true;
	waiting.is_shown_whole = is_shown_whole;

	return advance();
}

/* An empty text, as before a first form feed, is dropped. It would make the display flicker. */
static int end_text(bool is_shown_whole)
{
	int ret = source.text.len ? submit_text(is_shown_whole) : 0;

	source_clear(&source);
	began_at = NEVER;

	return ret;
}

/* Arguments and files are shown whole. A pipe that sends this much at once is treated as a log. */
static int make_room(void)
{
	if (!is_live)
		return end_text(true);

	for (int rows = pager.glass.rows; text_is_full(&source.text); rows--)
		text_keep_last_lines(&source.text, rows);
	began_at = grew_at - LOG_MS - 1;

	return 0;
}

/* Returns 1 once the source has ended. It stops early at a text that no other may replace. */
static int scan(void)
{
	int ret = 0;

	while (!ret && !waiting.is_shown_whole) {
		enum boundary boundary = source_scan(&source);

		if (began_at == NEVER && source.text.len) {
			began_at = now_ms();
			grew_at = began_at;
		}

		switch (boundary) {
		case NEEDS_INPUT:
			return is_log() ? submit_text(false) : 0;
		case LINE_END:
			break;
		case PAGE_END:
			ret = end_text(!is_live);
			break;
		case TEXT_FULL:
			ret = make_room();
			break;
		case SOURCE_END:
			/* An empty argument blanks the display, and a bar needs no text. */
			if (source.words && !source.has_skipped && !current.is_used &&
			    !waiting.is_used)
				return submit_text(false) ? FAILED : 1;
			return end_text(false) ? FAILED : 1;
		}
	}

	return ret;
}

/* Sleeps until there is input, a pause in it, or something for advance() to do. */
static int wait_for_event(bool wants_input)
{
	long long pause_at = wants_input && began_at != NEVER ? grew_at + PAUSE_MS : NEVER;

	if (!pager_wait(&pager, pause_at, wants_input, page_is_timed))
		return now_ms() >= pause_at ? end_text(false) : 0;
	grew_at = now_ms();

	return source_read(&source);
}

static int run_show(const struct options *options)
{
	struct stat input;
	int has_ended = 0;

	layout.style = &options->style;
	is_live = !options->words && (fstat(STDIN_FILENO, &input) || !S_ISREG(input.st_mode));
	if (pager_open(&pager, options->display, options->delay_ms) ||
	    source_open(&source, options->words))
		return FAILED;

	while (!advance()) {
		if (!has_ended)
			has_ended = scan();
		/* The command waits for a display that has gone only while more input may come. */
		if (has_ended < 0 || (pager_is_gone(&pager) && (has_ended || source.words)))
			break;
		if (has_ended && !page_is_timed && !waiting.is_used)
			return source_result(&source, pager.was_refused);
		if (wait_for_event(!has_ended && !waiting.is_shown_whole))
			break;
	}

	return FAILED;
}

const struct command show_command = {
	.name = "show",
	.summary = "lay a text out and leave it there; with no text, show the input",
	.words = "[TEXT...]",
	.takes = TAKES_DISPLAY | TAKES_DELAY | TAKES_ALIGN | TAKES_BAR | TAKES_BIG,
	.run = run_show,
};
