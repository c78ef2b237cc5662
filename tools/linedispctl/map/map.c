// SPDX-License-Identifier: GPL-2.0
/* linedispctl map: from unknown glass to an overlay. */

#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

#include "map.h"

#define DEFAULT_DELAY_MS	350

static const char introduction[] =
	"This finds out how your panel is wired. Parts of it will light, and you type\n"
	"what you see. A digit is made of bars, called segments, and digits count from 1\n"
	"at the left. So \"3 a\" says that the top bar of the third digit is lit.\n"
	"\n"
	"The chip lights one section of the panel at a time, called a grid, and has a\n"
	"line to each segment in it. Their numbers only show how far you have come.\n"
	"The first questions find the last grid, so several may light nothing.\n"
	"\n"
	"Type \"undo\" to take the last answer back, or \"quit\" to go on another time.\n";

static int check_can_map(const struct display *display, const char *output)
{
	struct stat status;

	if (!display->has_segments)
		return fail("%s shows characters, and has no segments to map.\n"
			    "It is ready as it is. Try: echo Hello > %s",
			    display->node, display->node);
	if (display->cols) {
		int ret = fail("%s has digits, and must be blank to be mapped.\n"
			       "The parameter \"blank\" makes an overlay leave its own digits out.",
			       display->node);

		advise_blanking(display);
		return ret;
	}
	if (!*display->tree_node)
		return fail("%s did not come from a device tree, so no overlay can describe it",
			    display->node);
	if (!lstat(output, &status))
		return fail("%s exists already. Remove it, or name another file with -o", output);

	return 0;
}

/* A journal holds its answers in this order, so a new kind of question belongs at the end. */
static int learn_wiring(const struct display *display, int keypad, struct wiring *wiring)
{
	int ret;

	memset(wiring, 0, sizeof(*wiring));
	ret = learn_glass(display, wiring);
	if (!ret && keypad >= 0)
		ret = learn_keys(display, keypad, wiring);

	return ret ? ret : learn_groups(wiring);
}

static int run_map(const struct options *options)
{
	int delay_ms = options->delay_ms < 0 ? DEFAULT_DELAY_MS : options->delay_ms;
	char name[MAX_NAME], journal[PATH_MAX];
	struct display display;
	struct wiring wiring;
	int keypad, ret;

	if (name_overlay(options->output, name) || display_open(&display, options->display) ||
	    check_can_map(&display, options->output) || grab_keypad(&display, &keypad))
		return FAILED;

	exit_on_signals("\n");
	if (cover_open(&display) || check_bit_order(&display, delay_ms / 2 + 1, -1))
		return FAILED;

	fputs(introduction, stdout);
	snprintf(journal, sizeof(journal), "%s.answers", options->output);
	if (flush_output() || ask_begin(&display, journal, delay_ms))
		return FAILED;

	do
		ret = learn_wiring(&display, keypad, &wiring);
	while (ret == UNDONE);

	if (ret || write_overlay(&display, &wiring, options->output, name)) {
		say_how_to_go_on();
		return FAILED;
	}
	ask_end();
	advise_installing(&display, options->output, name);

	return 0;
}

const struct command map_command = {
	.name = "map",
	.summary = "find out how an unknown panel is wired, and write an overlay for it",
	.takes = TAKES_DISPLAY | TAKES_OUTPUT | TAKES_DELAY,
	.delay_help = "show each step for this many milliseconds (350 by default)",
	.run = run_map,
};
