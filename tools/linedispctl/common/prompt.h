/* SPDX-License-Identifier: GPL-2.0 */
/* The one way in which the tool asks its user a question. */
#ifndef PROMPT_H
#define PROMPT_H

#include "common.h"

enum answer_source { ANSWER_IS_TYPED, ANSWER_IS_STORED };

/**
 * struct prompt - a question, and what to do with its answer
 * @text: the question, with no newline at its end; NULL if the caller has printed it
 * @choices: stands in brackets before the cursor, as in "y, n"; may be NULL
 * @hint: printed after a typed answer that @take refuses
 * @help: printed after the answer "help"; if it is NULL, @hint is printed
 * @take: acts on an answer, or returns false and changes nothing. It gets a copy
 * @wait: if not NULL, it runs while the user thinks, for example to animate the display. It
 *	  returns ANSWER_IS_TYPED once the standard input can be read, ANSWER_IS_STORED if it has
 *	  put an answer from elsewhere in @answer, or FAILED
 * @context: passed to @take and @wait
 * @is_optional: the end of the input ends the answer, which may be empty, and is no failure
 */
struct prompt {
	const char *text;
	const char *choices;
	const char *hint;
	const char *help;
	bool (*take)(char *answer, void *context);
	int (*wait)(char *answer, void *context);
	void *context;
	bool is_optional;
};

MUST_CHECK int prompt_user(const struct prompt *prompt, char *answer);
bool is_prompt_command(const char *answer);

#endif /* PROMPT_H */
