// SPDX-License-Identifier: GPL-2.0
/* Small files, each read or written in one go. */

#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <sys/random.h>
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

/* One read() is not enough, because sysfs gives at most a page at a time. */
static long read_all(int fd, char *buf, size_t size)
{
	size_t len = 0;

	while (len < size) {
		ssize_t count = read(fd, buf + len, size - len);

		if (count < 0)
			return -1;
		if (!count)
			break;
		len += count;
	}

	return len;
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

	len = fd < 0 ? -1 : read_all(fd, buf, size - 1);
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

/* Stores the folder that @path is in, with a slash at its end, in PATH_MAX bytes. */
static void get_folder(const char *path, char *folder)
{
	const char *slash = strrchr(path, '/');

	snprintf(folder, PATH_MAX, "%.*s/", slash ? (int)(slash - path) : 1, slash ? path : ".");
}

/* O_EXCL refuses a file or a link that is already at the name, so the name need be no secret. */
static int create_temporary(int folder, char *name, size_t size, mode_t mode)
{
	unsigned long long suffix;

	if (getrandom(&suffix, sizeof(suffix), GRND_INSECURE) != sizeof(suffix))
		return -1;
	snprintf(name, size, ".linedisp-%016llx", suffix);

	return openat(folder, name, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);
}

static bool write_all(int fd, const char *bytes, size_t len)
{
	while (len) {
		ssize_t written = write(fd, bytes, len);

		if (written < 0)
			return false;
		bytes += written;
		len -= written;
	}

	return true;
}

static bool give_final_name(int folder, const char *temporary, const char *path, bool may_replace)
{
	if (may_replace)
		return !renameat(folder, temporary, AT_FDCWD, path);
	if (!renameat2(folder, temporary, AT_FDCWD, path, RENAME_NOREPLACE))
		return true;

	/* Network file systems lack that flag. A hard link never replaces a file either. */
	if (errno != EINVAL || linkat(folder, temporary, AT_FDCWD, path, 0))
		return false;
	unlinkat(folder, temporary, 0);

	return true;
}

static int write_in_folder(int folder, const char *path, const void *bytes, size_t len,
			   mode_t mode, bool may_replace)
{
	char temporary[MAX_NAME];
	int fd = create_temporary(folder, temporary, sizeof(temporary), mode);
	int ret = 0;

	if (fd < 0)
		return fail_with_errno("cannot write %s", path);

	if (write_all(fd, bytes, len) && !fsync(fd) &&
	    give_final_name(folder, temporary, path, may_replace)) {
		/*
		 * The user may switch the Pi off next, so the new name must reach the disk too.
		 * FAT keeps a file's size beside its name, so the file is synced again as well.
		 */
		fsync(fd);
		fsync(folder);
	} else {
		ret = fail_with_errno("cannot write %s", path);
		unlinkat(folder, temporary, 0);
	}
	close(fd);

	return ret;
}

/*
 * Every file that the tool writes is written here. The bytes go into a new temporary file, which
 * gets the name @path when all of them are on the disk. So a crash leaves the old file or the new
 * one, and nothing is ever written through a symbolic link at @path.
 */
static int write_atomically(const char *path, const void *bytes, size_t len, mode_t mode,
			    bool may_replace)
{
	char folder_path[PATH_MAX];
	sigset_t all, before;
	int folder, ret;

	get_folder(path, folder_path);
	folder = open(folder_path, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
	if (folder < 0)
		return fail_with_errno("cannot write %s", path);

	/* A signal that ended the tool now would leave the temporary file behind. */
	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, &before);
	ret = write_in_folder(folder, path, bytes, len, mode, may_replace);
	sigprocmask(SIG_SETMASK, &before, NULL);
	close(folder);

	return ret;
}

/* Replaces whatever is at @path. A symbolic link is itself replaced, and its target is not. */
int write_whole(const char *path, const void *bytes, size_t len, mode_t mode)
{
	return write_atomically(path, bytes, len, mode, true);
}

/* Fails if anything is at @path, even a symbolic link that leads nowhere. */
int create_whole(const char *path, const void *bytes, size_t len, mode_t mode)
{
	return write_atomically(path, bytes, len, mode, false);
}
