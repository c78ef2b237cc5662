/* SPDX-License-Identifier: GPL-2.0 */
/* The texts of show and say, from the command line or from the standard input. */
#ifndef SOURCE_H
#define SOURCE_H

#include "common/common.h"
#include "layout/text.h"

/* The reason why source_scan() has returned. */
enum boundary { NEEDS_INPUT, LINE_END, PAGE_END, TEXT_FULL, SOURCE_END };

/**
 * struct source - where a command's texts come from, and the text that is being collected
 * @words: the arguments that are still to come, or NULL for the standard input
 * @parser: the state of an unfinished character or escape
 * @next: the next byte to scan
 * @end: the end of the bytes that have been read, or of the current argument
 * @has_ended: no bytes will come after @end
 * @drops_newline: the last line has ended without its newline, so one that comes next is no text
 * @has_skipped: a line was too long, and has been left out
 * @bytes: the bytes that were last read from the standard input
 * @text: the text so far
 */
struct source {
	char **words;
	struct parser *parser;
	const char *next;
	const char *end;
	bool has_ended;
	bool drops_newline;
	bool has_skipped;
	char bytes[4096];
	struct text text;
};

MUST_CHECK int source_open(struct source *source, char **words);
MUST_CHECK int source_read(struct source *source);
enum boundary source_scan(struct source *source);
void source_clear(struct source *source);
int source_result(const struct source *source, bool was_refused);

#endif /* SOURCE_H */
