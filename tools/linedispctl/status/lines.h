/* SPDX-License-Identifier: GPL-2.0 */
/* Turns the bytes of a file or a pipe into lines of plain text. */
#ifndef STATUS_LINES_H
#define STATUS_LINES_H

#include "layout/text.h"

/* The sizes of a label and of a value in bytes of UTF-8, with the final NUL. */
#define LABEL_SIZE	128
#define VALUE_SIZE	201

/**
 * struct line_reader - collects one line of input at a time
 * @parser: the state of an unfinished character or escape
 * @len: the number of bytes in the unfinished line
 * @line: the line in UTF-8, with no escapes and no control code but the tab; a long one is cut
 */
struct line_reader {
	struct parser *parser;
	size_t len;
	char line[2 * (LABEL_SIZE + VALUE_SIZE)];
};

bool line_reader_open(struct line_reader *reader);
void line_reader_close(struct line_reader *reader);
bool line_reader_add(struct line_reader *reader, unsigned char byte);
bool line_reader_end(struct line_reader *reader);
bool copy_trimmed(char *to, size_t size, const char *from, size_t len);
void copy_first_line(char *to, size_t size, const char *bytes, size_t len);

#endif /* STATUS_LINES_H */
