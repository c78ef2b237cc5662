// SPDX-License-Identifier: GPL-2.0
/* Small files, each read or written in one go. */

#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <sys/stat.h>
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

bool is_plain_file(const char *path)
{
	struct stat file;

	return !stat(path, &file) && S_ISREG(file.st_mode);
}

/* The file changes only when all of the new one is on the disk. */
int write_whole(const char *path, const void *bytes, size_t len, mode_t mode)
{
	char part[PATH_MAX + MAX_NAME];
	FILE *out = NULL;
	int fd, ret = 0;

	snprintf(part, sizeof(part), "%s.linedisp-part", path);
	fd = open(part, O_WRONLY | O_CREAT | O_TRUNC | O_NOFOLLOW, mode);
	if (fd >= 0)
		out = fdopen(fd, "w");
	/* The second sync is for the new name, since a Pi's plug is often pulled next. */
	if (!out || fwrite(bytes, 1, len, out) != len || fflush(out) || fsync(fd) ||
	    rename(part, path)) {
		ret = fail_with_errno("cannot write %s", path);
		unlink(part);
	} else {
		syncfs(fd);
	}
	if (out)
		fclose(out);

	return ret;
}
