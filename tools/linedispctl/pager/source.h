/* SPDX-License-Identifier: GPL-2.0 */
/* The texts of show and say, from the command line or from the standard input. */
#ifndef SOURCE_H
#define SOURCE_H

#include "common/common.h"
#include "layout/text.h"

/* Why source_scan() has stopped. */
enum boundary { NEEDS_INPUT, LINE_END, PAGE_END, TEXT_FULL, SOURCE_END };

struct source {
	char **words;		/* those that are still to come, or NULL for the standard input */
	struct parser *parser;
	const char *next;
	const char *end;
	bool has_ended;
	bool follows_form_feed;
	bool has_skipped;	/* a line was too long */
	char bytes[4096];
	struct text text;
};

MUST_CHECK int source_open(struct source *source, char **words);
MUST_CHECK int source_read(struct source *source);
enum boundary source_scan(struct source *source);
void source_clear(struct source *source);
int source_result(const struct source *source, bool was_refused);

#endif /* SOURCE_H */
