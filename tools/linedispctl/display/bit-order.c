// SPDX-License-Identifier: GPL-2.0
/*
 * Asks whether a chip whose bit order is not known has the right one.
 *
 * Bytes that light all of a grid read the same in either order, but their addresses
 * do not. So in the wrong order most grids are never reached, whatever the wiring.
 */

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "display.h"

#define WRONG_ORDER	"the bit order is probably wrong.\n" \
			"The chip seems to expect the bits of each byte the other way round.\n"

/* Returns 1 at input, or 0 once @patience_ms has passed. A negative time is for ever. */
static int fill_until_input(int grids, int step_ms, int patience_ms)
{
	uint32_t words[MAX_GRIDS];
	int input = STDIN_FILENO;

	for (long step = 0; patience_ms < 0 || step * step_ms < patience_ms; step++) {
		/* The full picture stays for three steps. */
		for (int grid = 0; grid < grids; grid++)
			words[grid] = grid < step % (grids + 3) ? UINT32_MAX : 0;
		if (cover_show(words, grids, "") || flush_output())
			return FAILED;
		if (wait_for(&input, 1, step_ms) == 0)
			return 1;
	}

	return 0;
}

/* Fails with the cure if the order is wrong. With no answer it goes on. */
int check_bit_order(const struct display *display, int step_ms, int patience_ms)
{
	char lsb_first[4], answer[MAX_ANSWER];
	bool yes = true;

	if (read_file(lsb_first, sizeof(lsb_first), "%s/device/lsb_first", display->dir) < 0)
		return 0;

	puts("The first question checks that the chip understands what is sent to it.\n"
	     "Does the display fill up step by step until all is lit, and then go dark? [y/n]");
	do {
		int has_input;

		fputs("> ", stdout);
		has_input = fill_until_input(display->duty, step_ms, patience_ms);
		if (has_input < 0)
			return has_input;
		if (!has_input || !read_answer(answer)) {
			putchar('\n');
			return 0;
		}
	} while (!take_yes_or_no(answer, &yes) && patience_ms < 0);

	if (yes || !take_yes_or_no(answer, &yes))
		return 0;

	if (getenv(UNDER_SETUP))
		return fail(WRONG_ORDER
			    "Run setup again, and choose your chip %s \"the other bit order\".\n"
			    "If nothing lights either way, " CHECK_THE_POWER,
			    atoi(lsb_first) ? "without" : "with");

	return fail(WRONG_ORDER
		    "%s the overlay's parameters. Then load the overlay\n"
		    "again, or reboot if its line is in config.txt. In an overlay that you wrote\n"
		    "or mapped, the same setting is the property njr,lsb-first.\n"
		    "If nothing lights either way, " CHECK_THE_POWER,
		    atoi(lsb_first) ? "Remove \",lsb_first\" from" : "Add \",lsb_first\" to");
}
