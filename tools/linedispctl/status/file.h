/* SPDX-License-Identifier: GPL-2.0 */
/* Reads the value of one file that the user has named. */
#ifndef STATUS_FILE_H
#define STATUS_FILE_H

#include "lines.h"

/**
 * struct value_file - a file that is read again and again
 * @path: its path
 * @is_disk: the value is how full its file system is, and not its first line
 * @was_empty: the latest read found nothing in it
 * @fifo_fd: a FIFO stays open, so that its writers are never cut off; otherwise negative
 * @fifo_lines: the unfinished line from that FIFO
 * @value: the latest value, or empty if there is none
 */
struct value_file {
	const char *path;
	bool is_disk;
	bool was_empty;
	int fifo_fd;
	struct line_reader fifo_lines;
	char value[VALUE_SIZE];
};

void value_file_init(struct value_file *file, const char *path, bool is_disk);
void value_file_read(struct value_file *file);

#endif /* STATUS_FILE_H */
