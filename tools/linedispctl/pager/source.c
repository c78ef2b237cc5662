// SPDX-License-Identifier: GPL-2.0
/* The texts of show and say, from the command line or from the standard input. */

#include <err.h>
#include <errno.h>
#include <string.h>
#include <unistd.h>

#include "source.h"

int source_open(struct source *source, char **words)
{
	source->words = words;
	source->parser = parser_new();

	return source->parser ? 0 : fail_with_errno("cannot take the text");
}

/* Call this when source_scan() has returned NEEDS_INPUT and the standard input is readable. */
int source_read(struct source *source)
{
	ssize_t len = read(STDIN_FILENO, source->bytes, sizeof(source->bytes));

	if (len < 0)
		return errno == EAGAIN ? 0 : fail_with_errno("cannot read the standard input");

	source->next = source->bytes;
	source->end = source->bytes + len;
	source->has_ended = !len;

	return 0;
}

/* Returns -1 if no byte is available now. It puts a blank between two arguments. */
static int next_byte(struct source *source)
{
	bool is_first = !source->next;

	if (source->next != source->end)
		return (unsigned char)*source->next++;
	if (!source->words)
		return -1;

	source->has_ended = !*source->words;
	if (source->has_ended)
		return -1;
	source->next = *source->words++;
	source->end = strchr(source->next, '\0');

	return is_first ? next_byte(source) : ' ';
}

/* Returns the last character, or 0. It drops the newline that echo puts after a form feed. */
static uint32_t add_chars(struct source *source, const uint32_t *chars, int count)
{
	uint32_t ch = 0;

	for (int i = 0; i < count; i++) {
		bool is_text = chars[i] != '\n' || !source->drops_newline;

		ch = is_text ? chars[i] : 0;
		if (ch != '\r')
			source->drops_newline = ch == '\f';
		if (is_text && !text_add(&source->text, ch)) {
			warnx("a line of more than %d characters is left out", MAX_LINE);
			source->has_skipped = true;
		}
	}

	return ch;
}

/* Adds to the text as far as the next boundary. At TEXT_FULL the text must be cleared. */
enum boundary source_scan(struct source *source)
{
	uint32_t chars[MAX_PARSED];

	for (int byte; (byte = next_byte(source)) >= 0;) {
		uint32_t last = add_chars(source, chars, parse_byte(source->parser, byte, chars));

		if (last == '\f')
			return PAGE_END;
		if (last == '\n')
			return text_is_full(&source->text) ? TEXT_FULL : LINE_END;
	}
	if (!source->has_ended)
		return NEEDS_INPUT;
	add_chars(source, chars, parse_end(source->parser, chars));

	return SOURCE_END;
}

/* Begins the next text. If the last line was unfinished, its late newline is not a blank text. */
void source_clear(struct source *source)
{
	if (source->text.len > source->text.line_start)
		source->drops_newline = true;
	text_clear(&source->text);
	parser_stop_blinking(source->parser);
}

/* A line that was not shown is a failure only if it was given as an argument. */
int source_result(const struct source *source, bool was_refused)
{
	return source->words && (source->has_skipped || was_refused) ? FAILED : 0;
}
