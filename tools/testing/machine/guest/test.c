// SPDX-License-Identifier: GPL-2.0
/* For the programs that report test cases. */

#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <time.h>

#include "guest.h"

void report(bool ok, const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	printf("%sok ", ok ? "" : "not ");
	vprintf(fmt, args);
	putchar('\n');
	fflush(stdout);
	va_end(args);
}

int put(const char *path, const char *text)
{
	return write_file(path, text, strlen(text));
}

double seconds(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);

	return now.tv_sec + now.tv_nsec / 1e9;
}
