// SPDX-License-Identifier: GPL-2.0
/* linedispctl say: shows notices on a cover, in turn, each until it has been read. */

#include <err.h>
#include <string.h>

#include "commands.h"
#include "keys/keypad.h"
#include "notices/notice.h"
#include "pager/source.h"

static struct notice_options notice_options;
static struct notice notice;
static struct source source;
static struct keypad keypad = { .fd = -1 };
/* The driver refused a notice, or an urgent one never reached the glass. */
static bool was_refused, has_missed_urgent;
/* The last notice stays for a moment, in case another line or another command follows it. */
static long long uncover_at;

/* Reads all key events. A key counts only while the notice has its turn. */
static bool is_dismissed(void)
{
	bool was_pressed = false;
	struct key_event event;

	while (keypad_read(&keypad, &event))
		was_pressed |= event.action == ACTION_PRESS;

	return was_pressed && notice.is_showing;
}

/* Returns as notice_step() does, but never NOTICE_GOES_ON. */
static int run_notice(void)
{
	int ret;

	/* Keys that were pressed before the notice came must not end it. */
	if (keypad.fd >= 0)
		is_dismissed();

	notice_begin(&notice, &source.text);
	while ((ret = notice_step(&notice)) == NOTICE_GOES_ON) {
		struct pollfd keys = { .fd = keypad.fd, .events = POLLIN };

		was_refused |= notice.pager->was_refused;
		notice_wait(&notice, &keys, 1);
		if (keys.revents && is_dismissed()) {
			ret = NOTICE_DONE;
			break;
		}
	}
	notice_end(&notice);
	uncover_at = now_ms() + HANDOVER_MS;

	return ret;
}

/* A notice from the input waits for a display that has gone, and then begins again. */
static int say(void)
{
	int ret;

	do {
		while (!pager_refresh(&notice.named) && pager_is_gone(&notice.named)) {
			notice_uncover(&notice);
			pager_wait(&notice.named, NEVER, false, false);
		}
		ret = run_notice();
	} while (ret == NOTICE_LOST_DISPLAY && !source.words);
	if (ret != NOTICE_DONE)
		return FAILED;

	if (notice_options.is_urgent && !notice.was_lit) {
		warnx("the urgent notice could not be shown");
		has_missed_urgent = true;
	}

	return 0;
}

static int read_input(void)
{
	do {
		if (now_ms() >= uncover_at)
			notice_uncover(&notice);
	} while (!pager_wait(&notice.named, notice.covered ? uncover_at : NEVER, true, false));

	return source_read(&source);
}

static bool is_blank_text(const struct text *text)
{
	for (size_t i = 0; i < text->len; i++)
		if (text->chars[i] != ' ' && text->chars[i] != '\t' && text->chars[i] != '\n')
			return false;

	return true;
}

static int say_all(bool is_bare_bar)
{
	enum boundary boundary;

	do {
		boundary = source_scan(&source);
		if (boundary == NEEDS_INPUT && read_input())
			return FAILED;
		if (boundary == NEEDS_INPUT || (boundary == LINE_END && source.words))
			continue;

		if ((is_bare_bar || !is_blank_text(&source.text)) && say())
			return FAILED;
		source_clear(&source);
	} while (boundary != SOURCE_END);

	return has_missed_urgent ? FAILED : source_result(&source, was_refused);
}

/* A held notice must show even if the user has no right to the display's keys. */
static void open_keys(const char *display)
{
	if (*input_paths && !notice_options.is_held)
		warnx("--input has no effect without --hold");
	if (!notice_options.is_held || !keypad_open(&keypad, display, input_paths))
		return;

	keypad.fd = -1;
	warnx("no key will end this notice");
}

static int run_say(const struct options *options)
{
	int ret;

	notice_options.style = options->style;
	notice_options.page_ms = options->delay_ms;
	if (notice_open(&notice, options->display, &notice_options) ||
	    source_open(&source, options->words))
		return FAILED;
	open_keys(strrchr(notice.named.display.dir, '/') + 1);

	ret = say_all(options->words && !*options->words);
	if (notice.covered)
		pager_wait(notice.covered, now_ms() + HANDOVER_MS, false, false);
	notice_uncover(&notice);

	return ret;
}

static const struct command_option say_options[] = {
	{ "wake", "light a dark display for the notice", .flag = &notice_options.wakes },
	{ "urgent", "show it at once, over all other notices, at full brightness",
	  .flag = &notice_options.is_urgent },
	{ "hold", "keep it until a key is pressed, or the command is killed",
	  .flag = &notice_options.is_held },
	INPUT_OPTION,
	{ }
};

const struct command say_command = {
	.name = "say",
	.summary = "show a notice for a moment; with no text, each line of the input",
	.words = "[TEXT...]",
	.options_come_first = true,
	.takes = TAKES_DISPLAY | TAKES_DELAY | TAKES_ALIGN | TAKES_BAR | TAKES_BIG,
	.max_delay_ms = DAY_MS,
	.own_options = say_options,
	.run = run_say,
};
