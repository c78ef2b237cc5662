// SPDX-License-Identifier: GPL-2.0
/* linedispctl show: lays text out, and leaves it on the display. */

#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "commands.h"
#include "pager/pager.h"
#include "pager/source.h"

/* Longer than the gaps between a script's commands, and shorter than "sleep 0.1". */
#define PAUSE_MS	80
/* Input that goes on for this long with no pause is a log, and its last lines count. */
#define LOG_MS		1000

/* A text that has ended. */
struct slot {
	bool is_taken;
	bool must_be_read;	/* even if it has only one page */
	struct text text;
};

static struct source source;
static struct pager pager;
static struct layout layout;
/* A text of several pages is shown to its end. Meanwhile only the newest of the next is kept. */
static struct slot current, waiting;
/* When the first and the last bytes of the unfinished text came, or NEVER. */
static long long began_at = NEVER, grew_at = NEVER;

static int show_next_page(void)
{
	struct page page;

	if (page_render(&page, &layout, "\f"))
		return FAILED;
	current.must_be_read |= !layout.has_ended;
	pager_show_page(&pager, &page);
	free(page.bytes);

	return 0;
}

static int show_from_start(void)
{
	layout = (struct layout){ &pager.glass, layout.style, &current.text };

	return show_next_page();
}

/* Brings the display up to date, as far as the time of its page allows. */
static int advance(void)
{
	if (pager_refresh(&pager)) {
		current.must_be_read = false;
		if (current.is_taken && !waiting.is_taken)
			return show_from_start();
	}
	if (pager_is_gone(&pager))
		return 0;

	if (current.must_be_read) {
		if (!pager_page_is_done(&pager))
			return 0;
		if (!layout.has_ended)
			return show_next_page();
		current.must_be_read = false;
	}
	if (!waiting.is_taken)
		return 0;

	text_copy(&current.text, &waiting.text);
	current.is_taken = true;
	current.must_be_read = waiting.must_be_read;
	waiting.is_taken = false;
	waiting.must_be_read = false;

	return show_from_start();
}

static bool is_log(void)
{
	return began_at != NEVER && grew_at - began_at > LOG_MS;
}

static int hand_over(bool must_be_read)
{
	if (is_log())
		text_keep_last_lines(&source.text, pager.glass.rows);
	text_copy(&waiting.text, &source.text);
	waiting.is_taken = true;
	waiting.must_be_read = must_be_read;

	return advance();
}

/* An empty page, as before a first form feed, would make the display flicker. */
static int end_text(bool must_be_read)
{
	int ret = source.text.len ? hand_over(must_be_read) : 0;

	source_clear(&source);
	began_at = NEVER;

	return ret;
}

/* Words and files are shown whole. So much from a pipe is a log, which must not be held up. */
static int make_room(void)
{
	struct stat input;

	if (source.words || (!fstat(STDIN_FILENO, &input) && S_ISREG(input.st_mode)))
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

	while (!ret && !waiting.must_be_read) {
		enum boundary boundary = source_scan(&source);

		if (began_at == NEVER && source.text.len) {
			began_at = now_ms();
			grew_at = began_at;
		}

		switch (boundary) {
		case NEEDS_INPUT:
			return is_log() ? hand_over(false) : 0;
		case LINE_END:
			break;
		case PAGE_END:
			ret = end_text(source.words);
			break;
		case TEXT_FULL:
			ret = make_room();
			break;
		case SOURCE_END:
			/* An empty word blanks the display, and a bar needs no text. */
			if (source.words && !source.has_skipped && !current.is_taken &&
			    !waiting.is_taken)
				return hand_over(false) ? FAILED : 1;
			return end_text(false) ? FAILED : 1;
		}
	}

	return ret;
}

/* Sleeps until there is input, a pause in it, or something for advance() to do. */
static int wait_for_news(bool wants_input)
{
	long long pause_at = wants_input && began_at != NEVER ? grew_at + PAUSE_MS : NEVER;

	if (!pager_wait(&pager, pause_at, wants_input, current.must_be_read))
		return now_ms() >= pause_at ? end_text(false) : 0;
	grew_at = now_ms();

	return source_read(&source);
}

static int run_show(const struct options *options)
{
	int has_ended = 0;

	layout.style = &options->style;
	if (pager_open(&pager, options->display, options->delay_ms) ||
	    source_open(&source, options->words))
		return FAILED;

	while (!advance()) {
		if (!has_ended)
			has_ended = scan();
		/* With nothing more to come, a display that has gone is not worth a wait. */
		if (has_ended < 0 || (pager_is_gone(&pager) && (has_ended || source.words)))
			break;
		if (has_ended && !current.must_be_read && !waiting.is_taken)
			return source_result(&source, pager.was_refused);
		if (wait_for_news(!has_ended && !waiting.must_be_read))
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
