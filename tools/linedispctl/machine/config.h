/* SPDX-License-Identifier: GPL-2.0 */
/* config.txt and the files that it includes, as the firmware reads them. */
#ifndef CONFIG_H
#define CONFIG_H

#include "common/common.h"

/**
 * struct config_file - config.txt, or a file that it includes
 * @path: its path, with any symbolic link resolved
 * @text: its bytes and a NUL; empty if it cannot be read
 * @len: the number of those bytes
 * @mode: its permissions
 * @error: the errno of a failure to read it, or 0
 * @is_protected: a comment in it asks that it is not edited
 */
struct config_file {
	char path[PATH_MAX];
	char *text;
	size_t len;
	mode_t mode;
	int error;
	bool is_protected;
};

/**
 * struct config_line - one line of such a file
 * @file: the index of its file
 * @bytes: where it starts in that file's text
 * @len: its length there, with its line ending
 * @text: a copy without the blanks around it and without its line ending
 * @is_for_all: no section such as [pi4] hides it from other Pis
 */
struct config_line {
	int file;
	const char *bytes;
	size_t len;
	char *text;
	bool is_for_all;
};

/**
 * struct config - all that the firmware reads
 * @files: config.txt, and then each included file once
 * @num_files: how many
 * @lines: the lines of all files. Those of an included file follow its include line
 * @num_lines: how many
 * @users_file: the index of the file that the user's own lines belong in
 */
struct config {
	struct config_file *files;
	int num_files;
	struct config_line *lines;
	int num_lines;
	int users_file;
};

MUST_CHECK int config_read(struct config *config);
void config_free(struct config *config);
size_t byte_order_mark_len(const char *text);
const char *config_overlay(const char *line);
const char *config_parameters(const char *line);
const char *config_include(const char *line);
bool config_loads(const char *line, const char *overlay);
void find_config_to_edit(char *path);

#endif /* CONFIG_H */
