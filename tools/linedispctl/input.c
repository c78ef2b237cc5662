// SPDX-License-Identifier: GPL-2.0
/* The one place where the program waits, and so the one place where a signal ends it. */

#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>

#include "linedispctl.h"

#define MAX_FDS	2

static volatile sig_atomic_t caught;
static sigset_t mask_while_waiting;

static void note_signal(int signal)
{
	caught = signal;
}

/* From here on these signals end the program through exit(), which restores the display. */
void catch_signals(void)
{
	static const int signals[] = { SIGHUP, SIGINT, SIGQUIT, SIGPIPE, SIGTERM };
	struct sigaction action = { .sa_handler = note_signal };
	sigset_t blocked;

	sigemptyset(&blocked);
	for (size_t i = 0; i < ARRAY_SIZE(signals); i++) {
		sigaddset(&blocked, signals[i]);
		sigaction(signals[i], &action, NULL);
	}
	sigprocmask(SIG_BLOCK, &blocked, &mask_while_waiting);
}

/* Returns the index of a file that can be read, or WAIT_TIMED_OUT. A negative time is for ever. */
int wait_for(const int *fds, unsigned int count, int timeout_ms)
{
	struct timespec timeout = { timeout_ms / 1000, timeout_ms % 1000 * 1000000L };
	struct pollfd polled[MAX_FDS] = { };

	for (unsigned int i = 0; i < count; i++)
		polled[i] = (struct pollfd){ .fd = fds[i], .events = POLLIN };

	ppoll(polled, count, timeout_ms < 0 ? NULL : &timeout, &mask_while_waiting);
	if (caught) {
		putchar('\n');
		exit(128 + caught);
	}

	for (unsigned int i = 0; i < count; i++)
		if (polled[i].revents)
			return i;

	return WAIT_TIMED_OUT;
}
