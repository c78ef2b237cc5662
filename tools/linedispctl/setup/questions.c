// SPDX-License-Identifier: GPL-2.0
/* The kinds of question that setup asks, and how a signal ends them. */

#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "questions.h"

static volatile sig_atomic_t caught;

/* There is much to undo, so a signal only ends the input, and the next question fails. */
static void end_input(int signal)
{
	caught = signal;
	dup2(open("/dev/null", O_RDONLY), STDIN_FILENO);
}

void stop_on_signals(void)
{
	catch_signals(end_input);
}

/* Returns the signal that has been caught, or 0. */
int stopping_signal(void)
{
	return caught;
}

/* Also returns true after a signal, since that ends the input. A negative time is for ever. */
bool is_typed_within(int timeout_ms)
{
	int input = STDIN_FILENO;

	return wait_for(&input, 1, timeout_ms) == 0;
}

static int wait_for_typing(char *answer, void *context)
{
	while (!is_typed_within(-1))
		;

	return caught ? FAILED : ANSWER_IS_TYPED;
}

/* This is prompt_user(), with setup's usual hint and its way of waiting. */
int ask_user(struct prompt prompt, char *answer)
{
	int ret;

	prompt.hint = prompt.hint ?: "Please type one of these, or \"back\", \"help\" or \"quit\".";
	prompt.wait = prompt.wait ?: wait_for_typing;
	ret = prompt_user(&prompt, answer);
	putchar('\n');

	return ret;
}

static bool take_letter(char *answer, void *letters)
{
	bool yes;

	return take_yes_or_no(answer, &yes) ||
	       (strlen(answer) == 1 && *answer != ',' && strchr(letters, *answer));
}

/* Returns one of @letters, which are given as in "y, s, n", and include y and n. */
int ask_letter(const char *letters, const char *help)
{
	char answer[MAX_ANSWER];

	return ask_user((struct prompt){
		.choices = letters, .help = help, .take = take_letter, .context = (void *)letters,
	}, answer) ?: *answer;
}

static bool take_number(char *answer, void *last)
{
	char *end;
	long number = strtol(answer, &end, 10);

	return !*end && number >= 1 && number <= *(int *)last;
}

/* Returns a number from 1 to @last. */
int ask_number(int last, const char *help)
{
	char choices[MAX_NAME], answer[MAX_ANSWER];

	snprintf(choices, sizeof(choices), "1-%d", last);

	return ask_user((struct prompt){
		.choices = choices, .help = help, .take = take_number, .context = &last,
	}, answer) ?: atoi(answer);
}

static bool take_enter(char *answer, void *context)
{
	bool yes;

	return !*answer || (take_yes_or_no(answer, &yes) && yes);
}

int wait_for_enter(const char *help)
{
	char answer[MAX_ANSWER];

	return ask_user((struct prompt){
		.choices = "Enter", .help = help, .take = take_enter,
		.hint = "Press only Enter once that is done, or type \"quit\" to stop here.",
	}, answer);
}
