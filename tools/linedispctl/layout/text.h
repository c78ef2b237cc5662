/* SPDX-License-Identifier: GPL-2.0 */
/* Turns bytes into a text, which is lines of input as characters, with no escapes among them. */
#ifndef TEXT_H
#define TEXT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* A character is a Unicode code point. This bit is set in it if it blinks. */
#define BLINKS		(1U << 31)

/* The driver takes at most this many characters in a row. */
#define MAX_LINE	4096
#define MAX_TEXT	(4 * MAX_LINE)

/* parse.c */
#define MAX_PARSED	4

struct parser;

struct parser *parser_new(void);
int parse_byte(struct parser *parser, unsigned char byte, uint32_t *chars);
int parse_end(struct parser *parser, uint32_t *chars);
void parser_stop_blinking(struct parser *parser);
int encode_char(uint32_t ch, char *utf8, size_t room);

/* text.c */

/**
 * struct text - lines of input, each of which but the last ends with a newline
 * @len: the number of characters
 * @line_start: the index at which the unfinished last line begins
 * @after_return: a carriage return has come, so the next character replaces that line
 * @skips_line: that line was too long, and is being left out
 * @chars: the characters
 */
struct text {
	size_t len;
	size_t line_start;
	bool after_return;
	bool skips_line;
	uint32_t chars[MAX_TEXT];
};

bool text_add(struct text *text, uint32_t ch);
void text_add_string(struct text *text, const char *utf8);
bool text_is_full(const struct text *text);
void text_clear(struct text *text);
void text_copy(struct text *to, const struct text *from);
bool text_differs_only_in_numbers(const struct text *a, const struct text *b);
void text_keep_last_lines(struct text *text, int count);

#endif /* TEXT_H */
