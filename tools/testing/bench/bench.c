// SPDX-License-Identifier: GPL-2.0
/*
 * bench NODE TEXT...: writes the texts in turn, twenty times over, and prints
 * the means for one write: bytes on the bus, microseconds, CPU microseconds, and
 * transfers. Each write is timed alone, after a pause.
 */

#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "guest.h"

#define ROUNDS		20
#define PAUSE_US	7300

static double microseconds(clockid_t clock)
{
	struct timespec now;

	clock_gettime(clock, &now);

	return now.tv_sec * 1e6 + now.tv_nsec / 1e3;
}

int main(int argc, char **argv)
{
	const char *socket = model_first_socket();
	int fd = argc > 2 ? open(argv[1], O_WRONLY) : -1;
	int writes = ROUNDS * (argc - 2);
	double wall = 0, cpu = 0;
	unsigned long bytes, transfers;

	if (fd < 0 || write(fd, argv[argc - 1], strlen(argv[argc - 1])) < 0)
		err(1, "usage: bench NODE TEXT...");
	bytes = model_number(socket, "bytes");
	transfers = model_number(socket, "transfers");

	for (int i = 0; i < writes; i++) {
		const char *text = argv[2 + i % (argc - 2)];

		usleep(PAUSE_US);
		cpu -= microseconds(CLOCK_THREAD_CPUTIME_ID);
		wall -= microseconds(CLOCK_MONOTONIC);
		if (write(fd, text, strlen(text)) != (ssize_t)strlen(text))
			err(1, "write");
		wall += microseconds(CLOCK_MONOTONIC);
		cpu += microseconds(CLOCK_THREAD_CPUTIME_ID);
	}

	bytes = model_number(socket, "bytes") - bytes;
	transfers = model_number(socket, "transfers") - transfers;
	printf("%.3g %.0f %.0f %.4g\n", (double)bytes / writes, wall / writes, cpu / writes,
	       (double)transfers / writes);

	return 0;
}
