// SPDX-License-Identifier: GPL-2.0
/* Puts setup's line in config.txt, on which the next boot depends. */

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "setup.h"

#define MARK		"# linedispctl setup wrote the next line, and may replace it: "
#define KEY		"dtoverlay="
#define COPY_ENDING	".before-linedisp"
/* The firmware ignores the rest of a line. */
#define MAX_LINE	98

static bool begins(const char *text, const char *start)
{
	return !strncmp(text, start, strlen(start));
}

static const char *next_line(const char *line)
{
	line = strchrnul(line, '\n');

	return line + !!*line;
}

static bool loads(const char *line, const char *name, size_t len)
{
	return begins(line, KEY) && !strncmp(line + strlen(KEY), name, len) &&
	       strchr(",: \t\r\n", line[strlen(KEY) + len]);
}

/* The mark names its overlay, so that it claims no other line once its own has been deleted. */
static const char *skip_own_lines(const char *mark)
{
	const char *name = mark + strlen(MARK), *line = next_line(mark);

	return loads(line + strspn(line, "# \t"), name, strcspn(name, " \t\r\n")) ?
	       next_line(line) : line;
}

static void put_own_lines(FILE *out, const char *name, const char *value, const char *newline)
{
	fprintf(out, MARK "%s%s" KEY "%s%s", name, newline, value, newline);
}

/* A section such as [pi4] hides its lines from other Pis, and an included file may begin one. */
static void edit(FILE *out, const char *old, const char *name, const char *value)
{
	const char *newline = strstr(old, "\r\n") ? "\r\n" : "\n", *next;
	bool is_for_all = true, is_placed = false, ends_line = true;

	for (const char *line = old; *line; line = next) {
		const char *text = line + strspn(line, " \t");

		if (begins(text, MARK)) {
			next = skip_own_lines(text);
			if (is_for_all && !is_placed)
				put_own_lines(out, name, value, newline);
			is_placed |= is_for_all;
			continue;
		}

		if (*text == '[' || begins(text, "include"))
			is_for_all = begins(text, "[all]");
		if (loads(text, name, strlen(name)))
			printf("Another line there loads this overlay. Remove it,\n"
			       "unless it is for another Pi:\n\n  %.*s\n\n",
			       (int)strcspn(text, "\r\n"), text);
		next = next_line(line);
		fwrite(line, 1, next - line, out);
		ends_line = next[-1] == '\n';
	}
	if (is_placed)
		return;

	if (!ends_line)
		fputs(newline, out);
	if (!is_for_all)
		fprintf(out, "[all]%s", newline);
	put_own_lines(out, name, value, newline);
}

static int replace(const char *path, const char *old, const char *new, mode_t mode)
{
	char copy[PATH_MAX + sizeof(COPY_ENDING)];

	if (!strcmp(old, new)) {
		printf("%s has that line already.\n", path);
		return 0;
	}

	snprintf(copy, sizeof(copy), "%s" COPY_ENDING, path);
	if (write_whole(copy, old, strlen(old), mode) || write_whole(path, new, strlen(new), mode))
		return FAILED;
	printf("Added it. The file as it was is now %s.\n", copy);

	return 0;
}

int write_config(const char *link, const struct choice *choice)
{
	char path[PATH_MAX], value[MAX_CHOICE_TEXT], *old, *new = NULL;
	struct stat file;
	size_t len;
	FILE *out;
	int ret;

	choice_join(choice, value);
	if (strlen(KEY) + strlen(value) > MAX_LINE)
		return fail("that line is too long for config.txt");
	if (!realpath(link, path) || stat(path, &file))
		return fail_with_errno("cannot read %s", link);

	/* Asking for a byte more shows a file that has grown meanwhile. */
	old = malloc(file.st_size + 2);
	out = open_memstream(&new, &len);
	if (!old || !out || read_file(old, file.st_size + 2, "%s", path) < 0) {
		ret = fail_with_errno("cannot read %s", path);
	} else if (strlen(old) != (size_t)file.st_size) {
		ret = fail("%s is not plain text, so add the line yourself", path);
	} else {
		edit(out, old, choice->words[0], value);
		ret = fflush(out) || ferror(out) ? fail_with_errno("cannot edit %s", path) :
						   replace(path, old, new, file.st_mode);
	}
	if (out)
		fclose(out);
	free(new);
	free(old);

	return ret;
}
