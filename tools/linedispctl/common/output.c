// SPDX-License-Identifier: GPL-2.0
/* What goes to the user: the standard output, and the causes of failures. */

#include <err.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <unistd.h>

#include "common.h"

static bool is_muted;

/* For attempts that are expected to fail, again and again. */
void mute_failures(bool muted)
{
	is_muted = muted;
}

int misuse(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	vwarnx(fmt, args);
	va_end(args);

	return MISUSED;
}

int fail(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	if (!is_muted)
		vwarnx(fmt, args);
	va_end(args);

	return FAILED;
}

int fail_with_errno(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	if (!is_muted)
		vwarn(fmt, args);
	va_end(args);

	return FAILED;
}

/*
 * The display would get the number of a closed standard file, and show what is printed.
 * Each stand-in is opened the wrong way round, so that using it still fails.
 */
int prepare_standard_files(void)
{
	for (int fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
		if (fcntl(fd, F_GETFD) < 0 &&
		    open("/dev/null", fd == STDIN_FILENO ? O_WRONLY : O_RDONLY) < 0)
			return fail_with_errno("cannot open /dev/null");

	/* Then it is flush_output() that writes, and it sees why a write fails. */
	setvbuf(stdout, NULL, _IOFBF, BUFSIZ);

	return 0;
}

int flush_output(void)
{
	if (!fflush(stdout) && !ferror(stdout))
		return 0;

	/* Once is enough to say it. */
	clearerr(stdout);

	return fail_with_errno("cannot write the standard output");
}
