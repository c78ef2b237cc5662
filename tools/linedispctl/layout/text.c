// SPDX-License-Identifier: GPL-2.0
/* Collects characters in lines, in a fixed amount of memory. */

#include <stdlib.h>
#include <string.h>

#include "text.h"

#define BYTE_ORDER_MARK	0xfeff

/* The control codes below the backspace are kept, because they show the user's glyphs. */
static bool is_kept(uint32_t ch)
{
	return ch == '\t' || ch < '\b' || (ch >= ' ' && ch != BYTE_ORDER_MARK);
}

static void end_line(struct text *text)
{
	if (!text->skips_line)
		text->chars[text->len++] = '\n';
	text->line_start = text->len;
	text->after_return = false;
	text->skips_line = false;
}

/* Returns false at the character that makes a line too long. All of that line is left out. */
bool text_add(struct text *text, uint32_t ch)
{
	if (ch == '\n')
		end_line(text);
	else if (ch == '\f')
		text->skips_line = false;
	else if (ch == '\r')
		text->after_return = true;
	else if (ch == '\b' && text->len > text->line_start)
		text->len--;
	if (!is_kept(ch))
		return true;

	if (text->after_return) {
		text->len = text->line_start;
		text->after_return = false;
		text->skips_line = false;
	}
	if (text->skips_line)
		return true;
	if (text->len - text->line_start == MAX_LINE) {
		text->len = text->line_start;
		text->skips_line = true;
		return false;
	}
	text->chars[text->len++] = ch;

	return true;
}

/* Adds a string. Its escapes are dropped, and no blinking or broken character outlasts it. */
void text_add_string(struct text *text, const char *utf8)
{
	struct parser *parser = parser_new();
	uint32_t chars[MAX_PARSED];

	for (bool has_ended = !parser; !has_ended; has_ended = !*utf8++) {
		int count = *utf8 ? parse_byte(parser, *utf8, chars) : parse_end(parser, chars);

		for (int i = 0; i < count && !text_is_full(text); i++)
			text_add(text, chars[i]);
	}
	free(parser);
}

/* Returns true if another line might not fit. Nothing may be added until room has been made. */
bool text_is_full(const struct text *text)
{
	return text->line_start + MAX_LINE >= MAX_TEXT;
}

/* If a line is being left out, its remaining characters are still left out afterwards. */
void text_clear(struct text *text)
{
	text->len = 0;
	text->line_start = 0;
}

/* Copies only the characters in use, so that the unused memory is never paged in. */
void text_copy(struct text *to, const struct text *from)
{
	memcpy(to, from, offsetof(struct text, chars) + from->len * sizeof(*from->chars));
}

static bool is_in_number(uint32_t ch)
{
	return (ch & ~BLINKS) - '0' < 10 || ch == '-' || ch == '.' || ch == ',' || ch == ' ';
}

/* Returns whether two texts are the same apart from their numbers and spaces. */
bool text_differs_only_in_numbers(const struct text *a, const struct text *b)
{
	for (size_t i = 0, j = 0;; i++, j++) {
		while (i < a->len && is_in_number(a->chars[i]))
			i++;
		while (j < b->len && is_in_number(b->chars[j]))
			j++;
		if (i == a->len || j == b->len)
			return i == a->len && j == b->len;
		if (a->chars[i] != b->chars[j])
			return false;
	}
}

void text_keep_last_lines(struct text *text, int count)
{
	size_t start = text->len ? text->len - 1 : 0;

	while (start && (text->chars[start - 1] != '\n' || --count))
		start--;

	text->len -= start;
	text->line_start -= start;
	memmove(text->chars, text->chars + start, text->len * sizeof(*text->chars));
}
