// SPDX-License-Identifier: GPL-2.0
/* What goes to the user: the standard output, and the causes of failures. */

#include <ctype.h>
#include <err.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "common.h"

static bool is_muted;

/* While failures are muted they print nothing. This is for attempts that are often repeated. */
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
 * If a standard file is closed, the display's node would get its descriptor, and would show what
 * is printed. So /dev/null is opened there, in the wrong direction, so that using it still fails.
 */
int prepare_standard_files(void)
{
	for (int fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
		if (fcntl(fd, F_GETFD) < 0 &&
		    open("/dev/null", fd == STDIN_FILENO ? O_WRONLY : O_RDONLY) < 0)
			return fail_with_errno("cannot open /dev/null");

	/* With a full buffer it is flush_output() that writes, so it can report a failure. */
	setvbuf(stdout, NULL, _IOFBF, BUFSIZ);

	return 0;
}

int flush_output(void)
{
	if (!fflush(stdout) && !ferror(stdout))
		return 0;

	/* The next call must not report the same failure again. */
	clearerr(stdout);

	return fail_with_errno("cannot write the standard output");
}

/* Prints one word of a command that the user will paste, in quotes if a shell needs them. */
void print_shell_word(const char *word)
{
	const char *end = word;

	while (*end && (isalnum((unsigned char)*end) || strchr("+,-./:=@_", *end)))
		end++;
	if (*word && !*end) {
		fputs(word, stdout);
		return;
	}

	putchar('\'');
	for (; *word; word++)
		if (*word == '\'')
			fputs("'\\''", stdout);
		else
			putchar(*word);
	putchar('\'');
}
