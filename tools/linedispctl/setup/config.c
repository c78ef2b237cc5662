// SPDX-License-Identifier: GPL-2.0
/* Puts setup's line in config.txt, on which the next boot depends. */

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "machine/config.h"
#include "setup.h"

#define MARK		"# linedispctl setup wrote the next line, and may replace it: "
#define KEY		"dtoverlay="
#define BYTE_ORDER_MARK	"\xef\xbb\xbf"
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

/* Some editors on Windows put these bytes before the first line. */
static const char *first_line(const char *text)
{
	return begins(text, BYTE_ORDER_MARK) ? text + strlen(BYTE_ORDER_MARK) : text;
}

static const char *skip_blanks(const char *line)
{
	return line + strspn(line, " \t");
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

/* The first dtoverlay line from @line on that setup wrote, or NULL. */
static const char *find_own_line(const char *line)
{
	for (; *line; line = next_line(line))
		if (begins(skip_blanks(line), MARK) &&
		    skip_own_lines(skip_blanks(line)) != next_line(line))
			return skip_blanks(next_line(line));

	return NULL;
}

static void quote(const char *remark, const char *line)
{
	printf("%s\n\n  %.*s\n\n", remark, (int)strcspn(line, "\r\n"), line);
}

/* Quotes the lines that load the overlay @name, apart from setup's own. */
static void quote_loaders(const char *text, const char *name, const char *remark)
{
	for (const char *line = first_line(text); *line;) {
		line = skip_blanks(line);
		if (loads(line, name, strlen(name)))
			quote(remark, line);
		line = begins(line, MARK) ? skip_own_lines(line) : next_line(line);
	}
}

/* Quotes setup's own lines, unless they have the value @wanted. */
static void quote_own_lines(const char *text, const char *wanted, const char *remark)
{
	for (const char *line = first_line(text); (line = find_own_line(line));)
		if (!wanted || !begins(line, KEY) || !begins(line + strlen(KEY), wanted) ||
		    !strchr("\r\n", line[strlen(KEY) + strlen(wanted)]))
			quote(remark, line);
}

/* This is only for advice, so a file that cannot be read counts as empty. */
static const char *peek(void)
{
	static char text[1 << 16];
	char path[PATH_MAX];

	find_config_to_edit(path);

	return read_file(text, sizeof(text), "%s", path) < 0 ? "" : text;
}

void warn_of_kernel_overlays(void)
{
	static const char *const names[] = { "hd44780-lcd", "hd44780-i2c-lcd" };

	for (size_t i = 0; i < ARRAY_SIZE(names); i++)
		quote_loaders(peek(), names[i],
			      "WARNING: config.txt loads the kernel's own LCD driver, and two drivers cannot\n"
			      "share a display or its pins. Unless this line is for another display, put a #\n"
			      "before it, and reboot:");
}

/* Says what write_config() would take away, and what it would leave in the way. */
void review_config(const struct choice *choice)
{
	char value[MAX_CHOICE_TEXT];

	choice_join(choice, value);
	warn_of_kernel_overlays();
	quote_loaders(peek(), choice->words[0],
		      "Another line there loads this overlay. Remove it, unless it is for another Pi:");
	quote_own_lines(peek(), value, "It would replace this line, which setup added earlier:");
}

void advise_removing_own_line(void)
{
	quote_own_lines(peek(), NULL,
			"\nThen remove this line from config.txt. Setup added it earlier, and two\n"
			"overlays cannot share their pins:");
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

	fwrite(old, 1, first_line(old) - old, out);
	for (const char *line = first_line(old); *line; line = next) {
		const char *text = skip_blanks(line);

		if (begins(text, MARK)) {
			next = skip_own_lines(text);
			if (is_for_all && !is_placed)
				put_own_lines(out, name, value, newline);
			is_placed |= is_for_all;
			continue;
		}

		if (*text == '[' || begins(text, "include"))
			is_for_all = begins(text, "[all]");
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
	if ((!file_exists("%s", copy) && write_whole(copy, old, strlen(old), mode)) ||
	    write_whole(path, new, strlen(new), mode))
		return FAILED;
	printf("%s. The file from before setup's first change is\n%s.\n",
	       find_own_line(first_line(old)) ? "Replaced the earlier line" : "Added it", copy);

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
