// SPDX-License-Identifier: GPL-2.0
/* The options that several commands share. */

#include <stdlib.h>
#include <string.h>

#include "command-line.h"

static int take_display(struct command_line *line, const char *value)
{
	line->options.display = value;

	return 0;
}

static int take_output(struct command_line *line, const char *value)
{
	line->options.output = value;

	return 0;
}

static int take_delay(struct command_line *line, const char *value)
{
	const struct command *command = line->command;
	int max = command && command->max_delay_ms ? command->max_delay_ms : MINUTE_MS;

	if (!parse_number(value, 1, max, &line->options.delay_ms))
		return misuse("the delay must be from 1 to %d ms, not %s", max, value);

	return 0;
}

static int take_align(struct command_line *line, const char *value)
{
	enum align *align = &line->options.style.align;

	if (!strcmp(value, "left"))
		*align = ALIGN_LEFT;
	else if (!strcmp(value, "center") || !strcmp(value, "centre"))
		*align = ALIGN_CENTER;
	else if (!strcmp(value, "right"))
		*align = ALIGN_RIGHT;
	else
		return misuse("--align takes left, center or right, not \"%s\"", value);

	return 0;
}

/* A percent sign may follow the number, as df prints it. */
static int take_bar(struct command_line *line, const char *value)
{
	char *end;
	double percent = strtod(value, &end);

	if (end == value || end[*end == '%'] || !(percent >= 0 && percent <= 100))
		return misuse("--bar takes a number from 0 to 100, not \"%s\"", value);
	line->options.style.bar = percent;

	return 0;
}

static int take_big(struct command_line *line, const char *value)
{
	line->options.style.is_big = true;

	return 0;
}

const struct shared_option shared_options[] = {
	{ "display", 'd', TAKES_DISPLAY, "NAME",
	  "use the display with this number, label or file in /dev (0 by default)", take_display },
	{ "output", 'o', TAKES_OUTPUT, "FILE",
	  "write a mapped panel's overlay to this file (my-panel.dts by default)", take_output },
	{ "delay", 't', TAKES_DELAY, "MS",
	  "show each page for this many milliseconds (by default, long enough to read it)",
	  take_delay },
	{ "align", 0, TAKES_ALIGN, "WHERE", "align each row: left, center or right", take_align },
	{ "bar", 0, TAKES_BAR, "PERCENT", "draw a bar after the text", take_bar },
	{ "big", 0, TAKES_BIG, NULL, "draw digits over two or four rows, where they fit",
	  take_big },
	{ "help", 'h', 0, NULL, "show this help" },
	{ "version", 'V', 0, NULL, "show the version" },
	{ }
};
