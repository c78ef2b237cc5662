// SPDX-License-Identifier: GPL-2.0
/* Reads the value of one file that the user has named. */

/* A 32-bit Pi needs this to open a large file, or one with a large inode number. */
#define _FILE_OFFSET_BITS 64

#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "file.h"
#include "machine/readings.h"

#define CHUNK_SIZE	4096
/* So many chunks empty a full pipe. A writer that never pauses gets no more at one time. */
#define MAX_CHUNKS	17

_Static_assert(VALUE_SIZE >= MAX_READING, "a disk's reading must fit in a value");

void value_file_init(struct value_file *file, const char *path, bool is_disk)
{
	*file = (struct value_file){ .path = path, .is_disk = is_disk, .fifo_fd = -1 };
}

static void take_fifo_line(struct value_file *file)
{
	const char *line = file->fifo_lines.line;

	if (*line)
		copy_trimmed(file->value, sizeof(file->value), line, strlen(line));
}

/* A FIFO's value is the latest line that has come through it. */
static void drain_fifo(struct value_file *file)
{
	char bytes[CHUNK_SIZE];
	ssize_t len = 1;

	for (int chunk = 0; chunk < MAX_CHUNKS && len > 0; chunk++) {
		len = read(file->fifo_fd, bytes, sizeof(bytes));
		for (ssize_t i = 0; i < len; i++)
			if (line_reader_add(&file->fifo_lines, bytes[i]))
				take_fifo_line(file);
	}
	if (!len && line_reader_end(&file->fifo_lines))
		take_fifo_line(file);
}

static void close_fifo_if_replaced(struct value_file *file)
{
	struct stat named, opened;

	if (!stat(file->path, &named) && !fstat(file->fifo_fd, &opened) &&
	    named.st_dev == opened.st_dev && named.st_ino == opened.st_ino)
		return;

	close(file->fifo_fd);
	file->fifo_fd = -1;
	line_reader_close(&file->fifo_lines);
	*file->value = '\0';
}

/* "echo 5 > FILE" empties the file for a moment, so the old value outlasts one empty read. */
static void read_first_line(struct value_file *file, int fd)
{
	char bytes[CHUNK_SIZE];
	ssize_t len = read(fd, bytes, sizeof(bytes));

	if (len || file->was_empty)
		copy_first_line(file->value, sizeof(file->value), bytes, len < 0 ? 0 : len);
	file->was_empty = !len;
}

static void open_and_read(struct value_file *file)
{
	int fd = open(file->path, O_RDONLY | O_NONBLOCK | O_NOCTTY);
	struct stat opened;

	if (fd < 0) {
		*file->value = '\0';
	} else if (!fstat(fd, &opened) && S_ISFIFO(opened.st_mode) &&
		   line_reader_open(&file->fifo_lines)) {
		file->fifo_fd = fd;
	} else {
		read_first_line(file, fd);
		close(fd);
	}
}

/* Brings @file->value up to date. It never waits for a FIFO, but another file may take any time. */
void value_file_read(struct value_file *file)
{
	if (file->is_disk) {
		if (!read_disk_at(file->value, file->path))
			*file->value = '\0';
		return;
	}

	if (file->fifo_fd >= 0)
		close_fifo_if_replaced(file);
	if (file->fifo_fd < 0)
		open_and_read(file);
	if (file->fifo_fd >= 0)
		drain_fifo(file);
}
