// SPDX-License-Identifier: GPL-2.0
/* Collects characters in lines, in a fixed amount of memory. */

#include <string.h>

#include "text.h"

#define BYTE_ORDER_MARK	0xfeff

/* The controls below the backspace are the user's glyphs. */
static bool is_kept(uint32_t ch)
{
	return ch == '\t' || ch < '\b' || (ch >= ' ' && ch != BYTE_ORDER_MARK);
}

static void end_line(struct text *text)
{
	if (!text->skips_line)
		text->chars[text->len++] = '\n';
	text->line_start = text->len;
	text->has_returned = false;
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
		text->has_returned = true;
	else if (ch == '\b' && text->len > text->line_start)
		text->len--;
	if (!is_kept(ch) || text->skips_line)
		return true;

	text->skips_line = !text->has_returned && text->len - text->line_start == MAX_LINE;
	if (text->has_returned || text->skips_line)
		text->len = text->line_start;
	text->has_returned = false;
	if (!text->skips_line)
		text->chars[text->len++] = ch;

	return !text->skips_line;
}

/* Another line might not fit, so the text must be cleared before any more is added. */
bool text_is_full(const struct text *text)
{
	return text->line_start + MAX_LINE >= MAX_TEXT;
}

/* A line that is being left out stays so. */
void text_clear(struct text *text)
{
	text->len = 0;
	text->line_start = 0;
}

/* Touches no more memory than the text takes. */
void text_copy(struct text *to, const struct text *from)
{
	memcpy(to, from, offsetof(struct text, chars) + from->len * sizeof(*from->chars));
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
