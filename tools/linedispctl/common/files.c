// SPDX-License-Identifier: GPL-2.0
/* Small files in sysfs, each read in one call. */

#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <unistd.h>

#include "common.h"

static int open_formatted(int flags, const char *fmt, va_list args)
{
	char path[PATH_MAX];

	vsnprintf(path, sizeof(path), fmt, args);

	return open(path, flags);
}

static void close_keeping_errno(int fd)
{
	int error = errno;

	if (fd >= 0)
		close(fd);
	errno = error;
}

/* Returns the length, or -1 with errno set. A NUL follows the bytes either way. */
long read_file(void *buf, size_t size, const char *fmt, ...)
{
	va_list args;
	long len;
	int fd;

	va_start(args, fmt);
	fd = open_formatted(O_RDONLY, fmt, args);
	va_end(args);

	len = fd < 0 ? -1 : read(fd, buf, size - 1);
	((char *)buf)[len < 0 ? 0 : len] = '\0';
	close_keeping_errno(fd);

	return len;
}

bool file_exists(const char *fmt, ...)
{
	va_list args;
	int fd;

	va_start(args, fmt);
	fd = open_formatted(O_PATH, fmt, args);
	va_end(args);
	close_keeping_errno(fd);

	return fd >= 0;
}
