// SPDX-License-Identifier: GPL-2.0
/* linedispctl setup: follows the steps in dts/boards, from the box to text on the glass. */

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "commands/commands.h"
#include "setup.h"

enum { FINISHED = 1 };

struct setup {
	const struct options *options;
	const struct step *next;
	struct choice choice;
	char *const *trying;	/* parameters for the next picture only, or NULL */
};

static int change(struct choice *choice, char *const *changes, const char *answer)
{
	for (; changes && *changes; changes++)
		if (choice_change(choice, *changes, answer))
			return FAILED;

	return 0;
}

static bool matches(const char *expected, const char *answer)
{
	long first, last, number;
	char *end;

	if (!parse_range(expected, &first, &last))
		return !strcmp(expected, answer);
	number = strtol(answer, &end, 10);

	/* An overlay would take a leading zero for octal. */
	return *answer >= '1' && *answer <= '9' && !*end && number >= first && number <= last;
}

/* An answer that a later range includes needs no mention. */
static bool is_in_later_range(const struct step *step)
{
	for (const struct step *later = step + 1; later->verb == ON; later++)
		if (matches(later->words[0], step->words[0]))
			return true;

	return false;
}

static int take_answer(struct setup *setup, const struct step *first)
{
	char choices[MAX_SETTING] = "", answer[MAX_ANSWER];
	const struct step *step;

	for (step = first; step->verb == ON; step++) {
		size_t len = strlen(choices);

		if (!is_in_later_range(step))
			snprintf(choices + len, sizeof(choices) - len, "%s%s", len ? ", " : "",
				 step->words[0]);
	}

	while (!ask_word(choices, answer)) {
		for (step = first; step->verb == ON; step++) {
			if (matches(step->words[0], answer)) {
				setup->next = step->target;
				return change(&setup->choice, step->words + 2, answer);
			}
		}
		puts(NOT_AN_ANSWER);
	}

	return FAILED;
}

static int find(struct setup *setup, const struct step *step)
{
	int address = find_address(atoi(step->words[0]), step->words + 1);
	char value[MAX_NAME];

	if (address < 0)
		return FAILED;
	snprintf(value, sizeof(value), "0x%02x", address);

	return choice_change(&setup->choice, "addr=", value);
}

static int start_display(struct setup *setup, struct display *display)
{
	struct choice choice = setup->choice;

	if (!choice.count)
		return fail("the list of boards names no overlay for this one");
	if (!can_load_overlays())
		return advise_rebooting(&choice);
	if (change(&choice, setup->trying, ""))
		return FAILED;
	setup->trying = NULL;

	return try_overlay(&choice, display);
}

static int show(struct setup *setup, const struct step *step)
{
	struct display display;
	char text[MAX_SETTING];

	snprintf(text, sizeof(text), "%s", step->text);
	for (char *bar = text; (bar = strchr(bar, '|'));)
		*bar = '\n';

	return start_display(setup, &display) ? FAILED : try_text(&display, text);
}

/* If the size is wrong, a star is off the glass, or short of its corner. */
static void draw_corners(const struct display *display, char *text, size_t size)
{
	size_t len = 0;

	for (int row = 0; row < display->rows && len < size; row++) {
		char edge = row == 0 || row == display->rows - 1 ? '*' : ' ';

		len += snprintf(text + len, size - len, "%s%c%-*s%c", row ? "\n" : "", edge,
				display->cols - 2, row ? "" : " HELLO", edge);
	}
}

static int keep(struct setup *setup, const struct step *step)
{
	char text[MAX_SETTING] = "HELLO", check[MAX_SETTING] = "";
	struct display display;

	if (start_display(setup, &display))
		return FAILED;
	if (step->words[0]) {
		draw_corners(&display, text, sizeof(text));
		snprintf(check, sizeof(check),
			 "Look at the display. It should have a * %s.\n"
			 "If not, its size is not %dx%d, so answer n and run setup again.\n\n",
			 display.rows > 1 ? "in each of its four corners" : "at each end",
			 display.cols, display.rows);
	}

	return try_text(&display, text) || offer_to_keep(&setup->choice, check) ? FAILED : FINISHED;
}

/* It is a process of its own, because it leaves at once on a signal. */
static int map(struct setup *setup)
{
	char program[PATH_MAX], delay[MAX_NAME];
	const char *const words[] = {
		program, "map", "-o", setup->options->output,
		setup->options->delay_ms < 0 ? NULL : delay, NULL
	};
	struct display display;

	if (find_self(program))
		return FAILED;
	snprintf(delay, sizeof(delay), "--delay=%d", setup->options->delay_ms);

	if (setenv(UNDER_SETUP, "1", 1))
		return fail_with_errno("cannot set " UNDER_SETUP);
	if (start_display(setup, &display) || !run_with_user(words))
		return FAILED;
	advise_removing_own_line();

	return FINISHED;
}

static int take_step(struct setup *setup)
{
	const struct step *step = setup->next++;

	switch (step->verb) {
	case LABEL:
		return 0;
	case PRINT:
		puts(step->text);
		return 0;
	case README:
		printf("  %s\n", find_readme());
		return 0;
	case POWER_OFF:
		puts("Wire it only with the Pi switched off. If it is not wired yet, note\n"
		     "this down, type \"quit\", shut the Pi down, unplug its power, wire it,\n"
		     "and run setup again.");
		return 0;
	case WAIT:
		return wait_for_enter();
	case ON:
		return take_answer(setup, step);
	case GO:
		setup->next = step->target;
		return change(&setup->choice, step->words + 1, "");
	case OVERLAY:
		setup->choice.count = 0;
		return change(&setup->choice, step->words, "");
	case FIND:
		return find(setup, step);
	case TRY:
		setup->trying = step->words;
		return 0;
	case SHOW:
		return show(setup, step);
	case KEEP:
		return keep(setup, step);
	case MAP:
		return map(setup);
	default:
		return FAILED;
	}
}

static int run_setup(const struct options *options)
{
	struct setup setup = { .options = options };
	int ret;

	if (geteuid())
		return fail("only root may load an overlay. Run: sudo linedispctl setup");
	setup.next = read_guide();
	if (!setup.next)
		return FAILED;

	/* Failures go to the standard error, and must not overtake what led to them. */
	setvbuf(stdout, NULL, _IOLBF, BUFSIZ);
	stop_on_signals();
	warn_of_kernel_overlays();
	ret = make_room();
	while (!ret)
		ret = stopping_signal() ? FAILED : take_step(&setup);

	end_trial(ret == FINISHED);
	if (ret != FINISHED && stopping_signal())
		_exit(128 + stopping_signal());

	return ret == FINISHED ? 0 : FAILED;
}

const struct command setup_command = {
	.name = "setup",
	.summary = "ask what display you have, try it, and add it to config.txt",
	.takes = TAKES_OUTPUT | TAKES_DELAY,
	.delay_help = "when mapping a panel, show each step for this many milliseconds",
	.run = run_setup,
};
