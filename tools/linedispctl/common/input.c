// SPDX-License-Identifier: GPL-2.0
/* What comes from the user: answers and signals. */

#include <ctype.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

#include "common.h"

static const char *volatile exit_message;

/* This is for commands that have nothing to undo, and so can end at any point. */
static void print_and_exit(int signal)
{
	if (write(STDERR_FILENO, exit_message, strlen(exit_message)) < 0)
		exit_message = "";
	_exit(128 + signal);
}

static const int signals[] = { SIGHUP, SIGINT, SIGQUIT, SIGPIPE, SIGTERM };

/* Stores the signals that catch_signals() catches. */
void get_stopping_signals(sigset_t *set)
{
	sigemptyset(set);
	for (size_t i = 0; i < ARRAY_SIZE(signals); i++)
		sigaddset(set, signals[i]);
}

/* A signal that is ignored, as under nohup, stays ignored. The others interrupt a read. */
void catch_signals(void (*handler)(int signal))
{
	for (size_t i = 0; i < ARRAY_SIZE(signals); i++) {
		struct sigaction action;

		if (!sigaction(signals[i], NULL, &action) && action.sa_handler != SIG_IGN)
			sigaction(signals[i], &(struct sigaction){ .sa_handler = handler }, NULL);
	}
}

void exit_on_signals(const char *message)
{
	exit_message = message;
	catch_signals(print_and_exit);
}

/* Returns the index of a file that can be read, or WAIT_TIMED_OUT. A negative time is for ever. */
int wait_for(const int *fds, unsigned int count, int timeout_ms)
{
	struct pollfd polled[count + 1];

	for (unsigned int i = 0; i < count; i++)
		polled[i] = (struct pollfd){ .fd = fds[i], .events = POLLIN };
	poll(polled, count, timeout_ms);

	for (unsigned int i = 0; i < count; i++)
		if (polled[i].revents)
			return i;

	return WAIT_TIMED_OUT;
}

/*
 * Stores a line of input in lower case, in MAX_ANSWER bytes. Returns false at the end of the input.
 * It reads one byte at a time, since a buffer would hide the next answer from poll().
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
