// SPDX-License-Identifier: GPL-2.0
/* The one reader of config.txt. It follows include lines, and takes files of any size. */

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "config.h"
#include "machine.h"

#define BYTE_ORDER_MARK	"\xef\xbb\xbf"
#define BLANKS		" \t"
#define NEW_FILE_MODE	0644

struct reader {
	struct config *config;
	const char *folder;
	bool is_for_all;
	int max_lines;
};

/* Returns what follows @start in @text, or NULL if @text begins otherwise. */
static const char *after(const char *text, const char *start)
{
	return strncmp(text, start, strlen(start)) ? NULL : text + strlen(start);
}

/* Some editors on Windows put these bytes before the first line. */
size_t byte_order_mark_len(const char *text)
{
	return after(text, BYTE_ORDER_MARK) ? strlen(BYTE_ORDER_MARK) : 0;
}

/* Returns the overlay's name and parameters if this is a dtoverlay line, and otherwise NULL. */
const char *config_overlay(const char *line)
{
	return after(line, "dtoverlay=") ?: after(line, "device_tree_overlay=");
}

/* Returns the parameters if this is a dtparam line, and otherwise NULL. */
const char *config_parameters(const char *line)
{
	return after(line, "dtparam=") ?: after(line, "device_tree_param=");
}

/* Returns the file's name if this is an include line, and otherwise NULL. */
const char *config_include(const char *line)
{
	const char *name = after(line, "include");

	return name && strspn(name, BLANKS) ? name + strspn(name, BLANKS) : NULL;
}

bool config_loads(const char *line, const char *overlay)
{
	const char *value = config_overlay(line);
	const char *end = value ? after(value, overlay) : NULL;

	return end && strchr(",:" BLANKS, *end);
}

static bool forbids_editing(const char *line)
{
	return *line == '#' &&
	       (strcasestr(line, "do not edit") || strcasestr(line, "do not modify"));
}

/* A file that cannot be read is empty, as it is to the firmware. Fails only for lack of memory. */
static bool load_file(struct config_file *file)
{
	struct stat status = { .st_mode = NEW_FILE_MODE };
	long len;

	stat(file->path, &status);
	file->mode = status.st_mode & ACCESSPERMS;
	/* Asking for one byte more shows whether the file has grown meanwhile. */
	file->text = malloc(status.st_size + 2);
	if (!file->text)
		return false;

	len = read_file(file->text, status.st_size + 2, "%s", file->path);
	file->error = len < 0 ? errno : len == status.st_size ? 0 : EAGAIN;
	file->len = len < 0 ? 0 : len;

	return true;
}

/* Returns the new line's text, or NULL for lack of memory. */
static const char *add_line(struct reader *reader, int file, const char *bytes, size_t len)
{
	struct config *config = reader->config;
	size_t first = strspn(bytes, BLANKS), end = len;
	char *text;

	if (config->num_lines == reader->max_lines) {
		struct config_line *lines;

		reader->max_lines = 2 * reader->max_lines + 1;
		lines = reallocarray(config->lines, reader->max_lines, sizeof(*lines));
		if (!lines)
			return NULL;
		config->lines = lines;
	}

	while (end > first && strchr(BLANKS "\r\n", bytes[end - 1]))
		end--;
	text = strndup(bytes + first, end - first);
	if (!text)
		return NULL;

	if (*text == '[')
		reader->is_for_all = after(text, "[all]");
	config->files[file].is_protected |= forbids_editing(text);
	config->lines[config->num_lines++] = (struct config_line){
		.file = file, .bytes = bytes, .len = len, .text = text,
		.is_for_all = reader->is_for_all,
	};

	return text;
}

/* Returns false for lack of memory. */
static bool add_file(struct reader *reader, const char *name)
{
	struct config *config = reader->config;
	struct config_file file = { }, *files;
	int index = config->num_files;
	char path[PATH_MAX];

	snprintf(path, sizeof(path), "%s/%s", reader->folder, name);
	if (!realpath(path, file.path))
		strcpy(file.path, path);
	/* Reading each file once also ends a ring of includes. */
	for (int i = 0; i < index; i++)
		if (!strcmp(config->files[i].path, file.path))
			return true;

	files = reallocarray(config->files, index + 1, sizeof(*files));
	if (!files)
		return false;
	config->files = files;
	if (!load_file(&file))
		return false;
	files[config->num_files++] = file;

	/* Volumio includes userconfig.txt, OSMC config-user.txt, and older Ubuntus usercfg.txt. */
	if (files[0].is_protected && !config->users_file && strcasestr(name, "user"))
		config->users_file = index;

	for (size_t start = byte_order_mark_len(file.text), len; start < file.len; start += len) {
		const char *newline = memchr(file.text + start, '\n', file.len - start), *text;

		len = (newline ? (size_t)(newline + 1 - file.text) : file.len) - start;
		text = add_line(reader, index, file.text + start, len);
		if (!text || (config_include(text) && !add_file(reader, config_include(text))))
			return false;
	}

	return true;
}

/* A file that cannot be read is no failure. Its error is in its struct config_file. */
int config_read(struct config *config)
{
	struct reader reader = { .config = config, .is_for_all = true };
	struct firmware firmware;

	find_firmware(&firmware);
	reader.folder = firmware.boot;
	*config = (struct config){ };
	if (add_file(&reader, "config.txt"))
		return 0;

	config_free(config);

	return fail("there is not enough memory to read %s/config.txt", firmware.boot);
}

void config_free(struct config *config)
{
	for (int i = 0; i < config->num_lines; i++)
		free(config->lines[i].text);
	for (int i = 0; i < config->num_files; i++)
		free(config->files[i].text);
	free(config->lines);
	free(config->files);
	*config = (struct config){ };
}

/* Stores the path of the file that the user's own lines belong in, in PATH_MAX bytes. */
void find_config_to_edit(char *path)
{
	struct config config;

	strcpy(path, config_read(&config) ? "config.txt" : config.files[config.users_file].path);
	config_free(&config);
}
