/* SPDX-License-Identifier: GPL-2.0 */
/* From bytes to a text: characters in lines, with no escapes left among them. */
#ifndef TEXT_H
#define TEXT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* A character is a code point, perhaps with this above it. */
#define BLINKS		(1U << 31)

/* The driver takes no more in a row. */
#define MAX_LINE	4096
#define MAX_TEXT	(4 * MAX_LINE)

/* parse.c */
#define MAX_PARSED	4

struct parser;

struct parser *parser_new(void);
int parse_byte(struct parser *parser, unsigned char byte, uint32_t *chars);
int parse_end(struct parser *parser, uint32_t *chars);
void parser_stop_blinking(struct parser *parser);

/* text.c */
struct text {
	size_t len;
	size_t line_start;
	bool has_returned;	/* the next character replaces the line */
	bool skips_line;
	uint32_t chars[MAX_TEXT];
};

bool text_add(struct text *text, uint32_t ch);
bool text_is_full(const struct text *text);
void text_clear(struct text *text);
void text_copy(struct text *to, const struct text *from);
void text_keep_last_lines(struct text *text, int count);

#endif /* TEXT_H */
