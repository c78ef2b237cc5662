// SPDX-License-Identifier: GPL-2.0
/* linedispctl icon: lists the display's icons, or sets one. */

#include "commands.h"
#include "icons/icons.h"

static int run_icon(const struct options *options)
{
	char **words = options->words;
	struct display display;

	if (words && words[1] && words[2])
		return misuse("give one name and one state, as in 'linedispctl icon play on'");
	if (display_open(&display, options->display))
		return FAILED;

	if (!words)
		return print_icons(stdout, &display);
	if (!words[1])
		return print_icon_state(stdout, &display, words[0]);

	return set_icon(&display, words[0], words[1]);
}

const struct command icon_command = {
	.name = "icon",
	.summary = "list the icons, or switch one on or off, or make it blink or spin",
	.words = "[NAME [on|off|blink|spin|NUMBER]]",
	.takes = TAKES_DISPLAY,
	.run = run_icon,
};
