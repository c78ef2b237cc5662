// SPDX-License-Identifier: GPL-2.0
/*
 * process-cost SECONDS PID...: watches those processes for so long. It prints their CPU time in
 * microseconds and their wake-ups in that time, and then their own memory in KiB, each as a sum.
 */

#include <err.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "guest.h"

struct cost {
	long long cpu_us;
	long long wake_ups;
	long long own_kib;
};

static long long status_number(const char *path, const char *label)
{
	char status[4096], *line;

	read_file(path, status, sizeof(status));
	line = strstr(status, label);
	if (!line)
		errx(1, "%s has no %s", path, label);

	return atoll(line + strlen(label));
}

static void add_process(struct cost *cost, int pid)
{
	struct timespec cpu;
	char pattern[64];
	clockid_t clock;
	glob_t threads;

	snprintf(pattern, sizeof(pattern), "/proc/%d/task/*/status", pid);
	if (clock_getcpuclockid(pid, &clock) || clock_gettime(clock, &cpu) ||
	    glob(pattern, 0, NULL, &threads))
		errx(1, "process %d has ended", pid);

	cost->cpu_us += cpu.tv_sec * 1000000LL + cpu.tv_nsec / 1000;
	/* A thread that has gone to sleep once more has woken once more. */
	for (size_t i = 0; i < threads.gl_pathc; i++)
		cost->wake_ups += status_number(threads.gl_pathv[i], "\nvoluntary_ctxt_switches:");
	cost->own_kib += status_number(threads.gl_pathv[0], "\nRssAnon:");
	globfree(&threads);
}

static struct cost total(char **pids)
{
	struct cost cost = { };

	for (; *pids; pids++)
		add_process(&cost, atoi(*pids));

	return cost;
}

int main(int argc, char **argv)
{
	struct cost before, after;

	if (argc < 3)
		errx(2, "usage: process-cost SECONDS PID...");
	before = total(argv + 2);
	sleep(atoi(argv[1]));
	after = total(argv + 2);
	printf("%lld %lld %lld\n", after.cpu_us - before.cpu_us, after.wake_ups - before.wake_ups,
	       after.own_kib);

	return 0;
}
