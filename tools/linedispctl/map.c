// SPDX-License-Identifier: GPL-2.0
/* linedispctl map: from unknown glass to an overlay. */

#include <ctype.h>
#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "map.h"

#define DEFAULT_DELAY_MS	350

static const char introduction[] =
	"Parts of the glass will light. Say what you see; digits count from 1 at the left.\n"
	"At any question, \"undo\" takes the last answer back, and \"quit\" stops until later.\n";

/* The overlay's name: the file's, without its folder and its ending. */
static void name_overlay(const char *path, char *name)
{
	const char *file = strrchr(path, '/') ? strrchr(path, '/') + 1 : path;
	size_t len = strcspn(file, ".");
	const char *suffix = strstr(file, "-overlay.");

	if (suffix)
		len = suffix - file;
	for (size_t i = 0; i < len; i++)
		if (!isalnum((unsigned char)file[i]) && !strchr("-_", file[i]))
			len = 0;
	if (!len || len >= MAX_NAME)
		errx(EXIT_FAILURE, "name the output with 1 to %d letters, digits and hyphens",
		     MAX_NAME - 1);

	snprintf(name, MAX_NAME, "%.*s", (int)len, file);
}

static void say_how_to_install(const char *path, const char *name)
{
	bool is_old = file_exists("/boot/overlays") && !file_exists("/boot/firmware/overlays");
	const char *boot = is_old ? "/boot" : "/boot/firmware";

	printf("\nWrote %s. To install it:\n\n", path);
	printf("  dtc -@ -I dts -O dtb -o %s.dtbo %s\n", name, path);
	printf("  sudo cp %s.dtbo %s/overlays/\n\n", name, boot);
	printf("Then replace this display's line in %s/config.txt with\n\n", boot);
	printf("  dtoverlay=%s\n\nand reboot. 'linedispctl test' checks the result.\n", name);
}

int run_map(const struct options *options)
{
	/* Static, since undo jumps back into this function. */
	static char name[MAX_NAME], journal[PATH_MAX];
	static struct display display;
	static struct wiring wiring;
	static int first_duty, keypad, delay_ms;

	name_overlay(options->output, name);
	display_open(&display, options->display);
	if (!display.has_frame)
		errx(EXIT_FAILURE, "%s shows characters, and has no segments to map", display.node);
	if (display.cols)
		errx(EXIT_FAILURE, "%s has digits. Add \",blank\" to its dtoverlay line and reboot",
		     display.node);
	if (!*display.tree_node)
		errx(EXIT_FAILURE, "%s has no device-tree node", display.node);
	if (file_exists("%s", options->output))
		errx(EXIT_FAILURE, "%s exists; name another file with -o", options->output);

	keypad = open_keypad(&display);
	first_duty = display_get_number(&display, "duty");
	snprintf(journal, sizeof(journal), "%s.answers", options->output);
	delay_ms = options->delay_ms < 0 ? DEFAULT_DELAY_MS : options->delay_ms;
	exit_on_signals("\n");
	cover_open(&display);
	check_bit_order(&display, delay_ms / 2 + 1, -1);
	fputs(introduction, stdout);
	ask_begin(&display, journal, delay_ms);

	setjmp(start_of_questions);
	memset(&wiring, 0, sizeof(wiring));
	learn_glass(&display, first_duty, &wiring);
	if (keypad >= 0)
		learn_keys(&display, keypad, &wiring);

	write_overlay(&display, &wiring, options->output, name);
	ask_end();
	say_how_to_install(options->output, name);

	return EXIT_SUCCESS;
}
