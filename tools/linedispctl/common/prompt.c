// SPDX-License-Identifier: GPL-2.0
/* Asks a question until it has an answer, and handles the words that work at every question. */

#include <string.h>

#include "prompt.h"

static bool is_either(const char *answer, const char *word, const char *abbreviation)
{
	return !strcmp(answer, word) || !strcmp(answer, abbreviation);
}

static bool means_quit(const char *answer)
{
	return is_either(answer, "quit", "q");
}

static bool means_back(const char *answer)
{
	return is_either(answer, "undo", "u") || !strcmp(answer, "back");
}

static bool means_help(const char *answer)
{
	return is_either(answer, "help", "?");
}

/* A question that takes any word uses this to leave these words their usual meaning. */
bool is_prompt_command(const char *answer)
{
	return means_quit(answer) || means_back(answer) || means_help(answer);
}

static bool offer_answer(const struct prompt *prompt, const char *answer)
{
	char copy[MAX_ANSWER];

	snprintf(copy, sizeof(copy), "%s", answer);

	return prompt->take(copy, prompt->context);
}

/* Returns an enum answer_source, or FAILED. */
static int get_answer(const struct prompt *prompt, char *answer)
{
	int source;

	if (flush_output())
		return FAILED;
	source = prompt->wait ? prompt->wait(answer, prompt->context) : ANSWER_IS_TYPED;
	if (source == ANSWER_IS_TYPED && !read_answer(answer) && !prompt->is_optional)
		return fail("the input ended before all questions were answered");

	return source;
}

static void print_cursor(const struct prompt *prompt)
{
	if (prompt->choices)
		printf("[%s] ", prompt->choices);
	fputs("> ", stdout);
}

static void print_help(const struct prompt *prompt)
{
	puts(prompt->help ? prompt->help : prompt->hint);
	puts("Type \"back\" to return to the question before this one, or \"quit\" to stop.");
	if (prompt->text)
		printf("\n%s\n", prompt->text);
}

/*
 * Returns 0 once the question has taken an answer, which is then in @answer, in MAX_ANSWER bytes.
 * Returns UNDONE after "back" or "undo", and FAILED after "quit" or at the end of the input.
 *
 * The question never sees "undo" or "quit". It may take the other words as answers of its own,
 * because "back" and "help" are also names of keys.
 */
int prompt_user(const struct prompt *prompt, char *answer)
{
	if (prompt->text)
		puts(prompt->text);
	print_cursor(prompt);

	for (;;) {
		int source = get_answer(prompt, answer);

		if (source < 0)
			return source;
		if (!is_either(answer, "undo", "quit") && offer_answer(prompt, answer))
			return 0;
		if (means_quit(answer))
			return FAILED;
		if (means_back(answer))
			return UNDONE;
		if (source == ANSWER_IS_STORED)
			continue;

		if (means_help(answer))
			print_help(prompt);
		else
			puts(prompt->hint);
		print_cursor(prompt);
	}
}

/* A take function whose context is a bool. */
bool take_yes_or_no(char *answer, void *yes)
{
	if (!is_either(answer, "yes", "y") && !is_either(answer, "no", "n"))
		return false;
	*(bool *)yes = *answer == 'y';

	return true;
}
