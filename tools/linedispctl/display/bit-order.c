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

#include "bit-order.h"
#include "common/prompt.h"

#define STEPS_WHILE_FULL	3

struct order_check {
	int grids;
	int step_ms;
	int patience_ms;
	bool is_right;
};

/* Stores one step of a picture in which the grids light one after another, and then all go dark. */
void draw_filling(uint32_t *words, int grids, long step)
{
	for (int grid = 0; grid < grids; grid++)
		words[grid] = grid < step % (grids + STEPS_WHILE_FULL) ? UINT32_MAX : 0;
}

static int show_filling(int grids, long step)
{
	uint32_t words[MAX_GRIDS];

	draw_filling(words, grids, step);

	return cover_show(words, grids, "");
}

/* Once the patience is used up, the answer is empty. A negative patience never is. */
static int fill_until_input(char *answer, void *context)
{
	const struct order_check *check = context;
	int input = STDIN_FILENO;

	for (long step = 1; wait_for(&input, 1, check->step_ms) == WAIT_TIMED_OUT; step++) {
		if (check->patience_ms >= 0 && step * check->step_ms >= check->patience_ms) {
			*answer = '\0';
			return ANSWER_IS_STORED;
		}
		if (show_filling(check->grids, step))
			return FAILED;
	}

	return ANSWER_IS_TYPED;
}

/* With a limited patience a script may be running, and must lose at most one line of its input. */
static bool take_verdict(char *answer, void *context)
{
	struct order_check *check = context;

	if (!*answer)
		putchar('\n');

	return take_yes_or_no(answer, &check->is_right) || !*answer ||
	       (check->patience_ms >= 0 && !is_prompt_command(answer));
}

/* Fails with the cure if the order is wrong. With no answer it succeeds. */
int check_bit_order(const struct display *display, int step_ms, int patience_ms)
{
	struct order_check check = { display->duty, step_ms, patience_ms, .is_right = true };
	const struct prompt prompt = {
		.text = "The first question checks that the chip understands what is sent to it.\n"
			"Does the display fill up step by step until all is lit, and then go dark? [y/n]",
		.hint = "Type y or n.",
		.help = "If some parts never light, or the display never goes dark, type n.",
		.take = take_verdict, .wait = fill_until_input, .context = &check,
		.is_optional = true,
	};
	char lsb_first[4], answer[MAX_ANSWER];
	int ret;

	/* Setup has settled the order before it runs map. */
	if (getenv(UNDER_SETUP) ||
	    read_file(lsb_first, sizeof(lsb_first), "%s/device/lsb_first", display->dir) < 0)
		return 0;

	/* The old text must be gone by the time that the question can be read. */
	if (show_filling(check.grids, 0))
		return FAILED;
	do
		ret = prompt_user(&prompt, answer);
	while (ret == UNDONE);
	if (ret || check.is_right)
		return ret;

	return fail("the bit order is probably wrong.\n"
		    "The chip seems to expect the bits of each byte the other way round.\n"
		    "%s the overlay's parameters. Then load the overlay\n"
		    "again, or reboot if its line is in config.txt. In an overlay that you wrote\n"
		    "or mapped, the same setting is the property njr,lsb-first.\n"
		    "If nothing lights either way, " CHECK_THE_POWER,
		    atoi(lsb_first) ? "Remove \",lsb_first\" from" : "Add \",lsb_first\" to");
}
