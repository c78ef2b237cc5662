// SPDX-License-Identifier: GPL-2.0
/* What comes from the user: answers and signals. */

#include <ctype.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

#include "common.h"

#define MAX_FDS	2

static const char *volatile farewell;

/* Nothing needs undoing, so the program can end wherever it is. */
static void leave(int signal)
{
	if (write(STDERR_FILENO, farewell, strlen(farewell)) < 0)
		farewell = "";
	_exit(128 + signal);
}

static const int signals[] = { SIGHUP, SIGINT, SIGQUIT, SIGPIPE, SIGTERM };

/* Those that catch_signals() is for. */
void get_stopping_signals(sigset_t *set)
{
	sigemptyset(set);
	for (size_t i = 0; i < ARRAY_SIZE(signals); i++)
		sigaddset(set, signals[i]);
}

/* A signal that is ignored, as under nohup, stays so. The others interrupt a read. */
void catch_signals(void (*handler)(int signal))
{
	for (size_t i = 0; i < ARRAY_SIZE(signals); i++) {
		struct sigaction action;

		if (!sigaction(signals[i], NULL, &action) && action.sa_handler != SIG_IGN)
			sigaction(signals[i], &(struct sigaction){ .sa_handler = handler }, NULL);
	}
}

void exit_on_signals(const char *last_words)
{
	farewell = last_words;
	catch_signals(leave);
}

/* Returns the index of a file that can be read, or WAIT_TIMED_OUT. A negative time is for ever. */
int wait_for(const int *fds, unsigned int count, int timeout_ms)
{
	struct pollfd polled[MAX_FDS] = { };

	for (unsigned int i = 0; i < count; i++)
		polled[i] = (struct pollfd){ .fd = fds[i], .events = POLLIN };
	poll(polled, count, timeout_ms);

	for (unsigned int i = 0; i < count; i++)
		if (polled[i].revents)
			return i;

	return WAIT_TIMED_OUT;
}

/*
 * Stores a line in small letters, in MAX_ANSWER bytes; false at the end of the input. It
 * reads one byte at a time, since a buffer would hide the next answer from poll().
 */
bool read_answer(char *answer)
{
	unsigned char byte = 0;
	size_t len = 0;

	while (read(STDIN_FILENO, &byte, 1) == 1 && byte != '\n')
		if (len < MAX_ANSWER - 2 && (len || !isspace(byte)))
			answer[len++] = isspace(byte) ? ' ' : tolower(byte);

	while (len && answer[len - 1] == ' ')
		len--;
	answer[len] = '\0';

	return byte == '\n';
}

bool take_yes_or_no(char *answer, void *context)
{
	bool yes = !strcmp(answer, "y") || !strcmp(answer, "yes");

	*(bool *)context = yes;

	return yes || !strcmp(answer, "n") || !strcmp(answer, "no");
}
