// SPDX-License-Identifier: GPL-2.0
/* linedispctl list: a table of the displays, why any is missing, and the facts for a report. */

#include <glob.h>
#include <stdio.h>
#include <string.h>

#include "commands.h"
#include "machine/machine.h"

#define COLUMNS	"%-16s %-*s %-5s %-14s "

/* The column is as wide as the longest name that is in it. */
static int chip_width(const glob_t *displays)
{
	size_t width = strlen("upd16312 ");
	struct display display;

	mute_failures(true);
	for (size_t i = 0; i < displays->gl_pathc; i++)
		if (!display_open(&display, strrchr(displays->gl_pathv[i], '/') + 1) &&
		    strlen(display.chip) > width)
			width = strlen(display.chip);
	mute_failures(false);

	return width;
}

static void print_fields(const struct display *display)
{
	char pattern[sizeof(display->dir) + 16];
	glob_t fields = { };

	snprintf(pattern, sizeof(pattern), "%s/linedisp*-*", display->dir);
	glob(pattern, 0, NULL, &fields);
	for (size_t i = 0; i < fields.gl_pathc; i++)
		printf("%s /dev%s", i ? "" : ", fields", strrchr(fields.gl_pathv[i], '/'));
	globfree(&fields);
}

/* Returns 1 if the chip answers as far as its driver can tell, 0 if it does not, or FAILED. */
static int print_display(const char *dir, int width)
{
	struct display display;
	char size[24], rows[1024];
	int brightness, max_brightness, enabled, answers;
	long len;

	if (display_open(&display, strrchr(dir, '/') + 1) ||
	    display_get_number(&display, "brightness", &brightness) ||
	    display_get_number(&display, "max_brightness", &max_brightness) ||
	    display_get_number(&display, "enabled", &enabled))
		return FAILED;

	snprintf(size, sizeof(size), "%dx%d", display.cols, display.rows);
	printf(COLUMNS, display.node, width, display.chip, size, display.label);
	answers = display_number(&display, "responding", 1);
	if (!answers)
		printf("not answering, ");
	if (!enabled)
		printf("switched off by ESC[Ld, ");
	if (brightness)
		printf("brightness %d/%d", brightness, max_brightness);
	else
		printf("dark");
	printf(", duty 1/%d", display.duty);
	print_fields(&display);

	len = is_plain_file(display.node) ? 0 :
	      read_file(rows, sizeof(rows), "%s", display.node);
	for (long i = 0; i < len; i++)
		if ((unsigned char)rows[i] < ' ')
			rows[i] = rows[i] == '\n' ? '|' : '?';
	if (!display.cols)
		printf(", no digits: run 'linedispctl map'");
	else if (len > 0)
		printf(", text \"%.*s\"", (int)len - 1, rows);
	putchar('\n');

	return flush_output() ? FAILED : answers;
}

static void explain_node(const char *node, void *unused)
{
	explain_if_missing(node);
}

/* Programs read the table, so the standard output has nothing else. */
static int run_list(const struct options *options)
{
	glob_t displays = { };
	bool has_display = !glob(CLASS_DIR "/linedisp*", 0, NULL, &displays);
	bool one_answers = false, has_plain_file;
	int width = chip_width(&displays), ret = 0;

	if (has_display)
		printf(COLUMNS "STATE\n", "NODE", width, "CHIP", "SIZE", "LABEL");
	else
		fputs("There is no display.\n", stderr);
	for (size_t i = 0; i < displays.gl_pathc && ret >= 0; i++) {
		ret = print_display(displays.gl_pathv[i], width);
		one_answers |= ret > 0;
	}
	for (size_t i = 0; i < displays.gl_pathc && ret >= 0; i++) {
		struct display display;

		ret = display_open(&display, strrchr(displays.gl_pathv[i], '/') + 1);
		if (ret)
			break;
		explain_if_silent(&display);
		explain_shared_pins(&display);
	}
	globfree(&displays);
	if (ret < 0)
		return ret;

	has_plain_file = explain_plain_files();
	if (!visit_chips(explain_node, NULL) && !has_display) {
		fputs("No overlay is loaded, so Linux does not know that a display is connected.\n",
		      stderr);
		advise_loading();
	}
	print_report();

	return one_answers && !has_plain_file ? 0 : FAILED;
}

const struct command list_command = {
	.name = "list",
	.summary = "show the displays, why any is missing, and the facts for a report",
	.run = run_list,
};
