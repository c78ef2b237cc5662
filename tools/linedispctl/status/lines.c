// SPDX-License-Identifier: GPL-2.0
/* Turns the bytes of a file or a pipe into lines of plain text. */

#include <stdlib.h>
#include <string.h>

#include "lines.h"

#define BYTE_ORDER_MARK	0xfeff

/* Returns false if there is no memory. */
bool line_reader_open(struct line_reader *reader)
{
	reader->parser = parser_new();
	reader->len = 0;

	return reader->parser;
}

void line_reader_close(struct line_reader *reader)
{
	free(reader->parser);
	reader->parser = NULL;
}

static bool is_plain(uint32_t ch)
{
	return ch == '\t' || (ch >= ' ' && (ch < 0x7f || ch >= 0xa0) && ch != BYTE_ORDER_MARK);
}

static void finish_line(struct line_reader *reader)
{
	reader->line[reader->len] = '\0';
	reader->len = 0;
}

static bool add_chars(struct line_reader *reader, const uint32_t *chars, int count)
{
	for (int i = 0; i < count; i++) {
		uint32_t ch = chars[i] & ~BLINKS;

		if (ch == '\n' || ch == '\r') {
			finish_line(reader);
			return true;
		}
		if (is_plain(ch))
			reader->len += encode_char(ch, reader->line + reader->len,
						   sizeof(reader->line) - 1 - reader->len);
	}

	return false;
}

/* Returns true if @byte has ended a line, which is then in @reader->line until the next call. */
bool line_reader_add(struct line_reader *reader, unsigned char byte)
{
	uint32_t chars[MAX_PARSED];

	return add_chars(reader, chars, parse_byte(reader->parser, byte, chars));
}

/* Like line_reader_add(), for the end of the input. It ends a last line that has no newline. */
bool line_reader_end(struct line_reader *reader)
{
	uint32_t chars[MAX_PARSED];

	add_chars(reader, chars, parse_end(reader->parser, chars));
	if (!reader->len)
		return false;
	finish_line(reader);

	return true;
}

/*
 * Copies @len bytes without the blanks at their ends, and turns tabs into spaces. Returns false if
 * the text had to be cut, which it does between two characters.
 */
bool copy_trimmed(char *to, size_t size, const char *from, size_t len)
{
	bool fits;

	for (; len && strchr(" \t", *from); len--)
		from++;
	while (len && strchr(" \t", from[len - 1]))
		len--;

	fits = len < size;
	if (!fits)
		for (len = size - 1; (from[len] & 0xc0) == 0x80;)
			len--;
	for (size_t i = 0; i < len; i++)
		to[i] = from[i] == '\t' ? ' ' : from[i];
	to[len] = '\0';

	return fits;
}

/* Stores the first line of @bytes as plain text. */
void copy_first_line(char *to, size_t size, const char *bytes, size_t len)
{
	struct line_reader reader;
	bool has_line = false;

	*to = '\0';
	if (!line_reader_open(&reader))
		return;
	for (size_t i = 0; i < len && !has_line; i++)
		has_line = line_reader_add(&reader, bytes[i]);
	if (has_line || line_reader_end(&reader))
		copy_trimmed(to, size, reader.line, strlen(reader.line));
	line_reader_close(&reader);
}
