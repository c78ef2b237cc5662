// SPDX-License-Identifier: GPL-2.0
/* linedispctl say: shows notices on a cover, each until it has been read. */

#include <ctype.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "commands.h"
#include "display/display.h"

#define SHORTEST_MS	2000
#define REST_MS		1000
/* Nothing tells that scrolling has been stopped, so that is looked up this often. */
#define RECHECK_MS	500

#define ESC		0x1b
#define UNCOVER		"\033[?1049l"
/*
 * A cover that is only begun again would keep the place of a scrolling text. The form feed
 * makes the newline count as text, so that even a notice of invisible characters gets read.
 */
#define NEW_COVER	UNCOVER "\033[?1049h\033[m\f"

static struct display display;
static bool is_covered;

static long long now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);

	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

static const char *skip_range(const char *text, char first, char last)
{
	while (*text >= first && *text <= last)
		text++;

	return text;
}

/* Returns the end of the escape sequence at @text. None outlasts its line. */
static const char *skip_escape(const char *text)
{
	const char *end;

	if (strspn(text + 1, "]PX^_"))
		return text + 1 + strcspn(text + 1, "\a\n\033");

	if (!strncmp(text, "\033[L", 3))
		end = text + 3 + (strspn(text + 3, "xyGW") ? strcspn(text + 3, ";\n") : 0);
	else if (text[1] == '[')
		end = skip_range(text + 2, ' ', '?');
	else
		end = skip_range(text + 1, ' ', '/');

	return end + !!isprint((unsigned char)*end);
}

/*
 * Copies as many lines as the display has rows, and returns what is left. Of the escapes only
 * blinking and colours pass, since others could end the cover or outlast it.
 */
static const char *copy_page(FILE *out, const char *text, bool *has_ink)
{
	int row = 0;

	while (*text && row < display.rows) {
		const char *end = *text == ESC ? skip_escape(text) : text + 1;
		unsigned char byte = *text;

		if (byte != ESC || (text[1] == '[' && *skip_range(text + 2, '0', ';') == 'm'))
			fwrite(text, end - text, 1, out);
		text = end;

		*has_ink |= byte > ' ';
		row += byte == '\n';
	}
	if (row < display.rows)
		fputc('\n', out);

	return text;
}

static int check_display(const struct pollfd *node)
{
	if (node->revents & POLLHUP)
		return fail("%s is gone; perhaps its overlay was removed", display.node);

	return 0;
}

/* Returns 1 at one of these @events, or 0 at the time @until. */
static int wait_until(long long until, short events)
{
	for (long long left; (left = until - now_ms()) > 0;) {
		struct pollfd node = { .fd = cover_file(), .events = events };

		if (poll(&node, 1, left) > 0)
			return check_display(&node) ? FAILED : 1;
	}

	return 0;
}

/* Returns once the last character has come into view, or never will. */
static int wait_for_end(void)
{
	for (;;) {
		int step_ms, ret = wait_until(now_ms() + RECHECK_MS, POLLPRI);

		if (ret)
			return ret < 0 ? ret : 0;
		if (display_get_number(&display, "scroll_step_ms", &step_ms))
			return FAILED;
		if (!step_ms)
			return 0;
	}
}

static int show_page(const char *bytes, size_t len)
{
	long long start, end;

	if (cover_write(bytes, len))
		return FAILED;
	is_covered = true;
	start = now_ms();
	if (wait_for_end())
		return FAILED;
	end = now_ms() + REST_MS;

	return wait_until(end > start + SHORTEST_MS ? end : start + SHORTEST_MS, 0);
}

static int say(const char *text)
{
	int ret = 0;

	while (*text && !ret) {
		bool has_ink = false;
		char *bytes;
		size_t len;
		FILE *out = open_memstream(&bytes, &len);

		if (!out)
			return fail_with_errno("cannot draw");
		fputs(NEW_COVER, out);
		text = copy_page(out, text, &has_ink);
		if (fclose(out))
			return fail_with_errno("cannot draw");
		if (has_ink)
			ret = show_page(bytes, len);
		free(bytes);
	}

	return ret;
}

/* The last notice stays only if the next is there already, so that nothing flashes between. */
static int wait_for_input(void)
{
	struct pollfd files[] = {
		{ .fd = cover_file() }, { .fd = STDIN_FILENO, .events = POLLIN },
	};

	while (poll(files, ARRAY_SIZE(files), is_covered ? 0 : -1) <= 0) {
		if (cover_write(UNCOVER, strlen(UNCOVER)))
			return FAILED;
		is_covered = false;
	}

	return check_display(&files[0]);
}

/* Returns 1 if more may follow. A buffer would hide the next line from poll(). */
static int copy_line(FILE *out)
{
	for (char byte = 0; byte != '\n';) {
		ssize_t count;

		if (wait_for_input())
			return FAILED;
		count = read(STDIN_FILENO, &byte, 1);
		if (count <= 0)
			return count ? fail_with_errno("cannot read the standard input") : 0;
		if (byte)
			fputc(byte, out);
	}

	return 1;
}

int run_say(const struct options *options)
{
	int more = 0;

	if (display_open_field(&display, options->display) || cover_open(&display))
		return FAILED;
	/* Modules that have no POLLPRI or POLLHUP have no fsync() either. */
	if (fsync(cover_file()))
		return fail(OLD_MODULES);

	do {
		char *text;
		size_t len;
		FILE *out = open_memstream(&text, &len);

		if (!out)
			return fail_with_errno("cannot take the text");
		for (char **word = options->words; *word; word++)
			fprintf(out, "%s%s", *word, word[1] ? " " : "");
		if (!*options->words)
			more = copy_line(out);
		if (fclose(out))
			return fail_with_errno("cannot take the text");
		if (more >= 0 && say(text))
			more = FAILED;
		free(text);
	} while (more > 0);

	return more;
}
