// SPDX-License-Identifier: GPL-2.0
/* Setup's questions, and the user's ways to leave them. */

#include <fcntl.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

#include "setup.h"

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

int stopping_signal(void)
{
	return caught;
}

/* Stores the answer in MAX_ANSWER bytes, with yes and no as y and n. */
int ask_word(const char *choices, char *answer)
{
	bool yes;

	printf("[%s] > ", choices);
	if (flush_output())
		return FAILED;
	if (!read_answer(answer) || caught || !strcmp(answer, "quit")) {
		fputc('\n', stderr);
		return FAILED;
	}

	putchar('\n');
	if (take_yes_or_no(answer, &yes))
		answer[1] = '\0';

	return 0;
}

/* Returns one of @letters, which are given as in "y, n". */
int ask_letter(const char *letters)
{
	char answer[MAX_ANSWER];

	while (!ask_word(letters, answer)) {
		if (strlen(answer) == 1 && *answer != ',' && strchr(letters, *answer))
			return *answer;
		puts(NOT_AN_ANSWER);
	}

	return FAILED;
}

int wait_for_enter(void)
{
	char answer[MAX_ANSWER];

	while (!ask_word("Enter", answer)) {
		if (!*answer || !strcmp(answer, "y"))
			return 0;
		puts("Press only Enter once that is done, or type \"quit\" to stop here.");
	}

	return FAILED;
}
