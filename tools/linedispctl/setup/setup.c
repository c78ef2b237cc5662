// SPDX-License-Identifier: GPL-2.0
/* linedispctl setup: leads from a display in its box to text on the glass, with a way back. */

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "boards.h"
#include "config-advice.h"
#include "labels.h"
#include "questions.h"
#include "setup.h"

/* The progress at the start, and after each answer that has not been taken back. */
struct history {
	struct progress *saved;
	int count;
};

static int add_or_replace(struct setup *setup)
{
	int ret;

	setup->now.stage = STAGE_EXISTING_LABELS;
	if (!setup->existing.count)
		return STEP_TAKEN;

	/* The user may have come back to this question. */
	ret = trial_restore_replaced(&setup->trial) ?:
	      ask_add_or_replace(&setup->existing, &setup->trial);

	return ret == NEEDS_REBOOT ? SETUP_FINISHED : ret ?: STEP_ANSWERED;
}

static int label_next_existing(struct setup *setup)
{
	int index = setup->now.next_existing++;

	if (index == setup->existing.count) {
		setup->now.stage = STAGE_NEW_LABEL;
		return STEP_TAKEN;
	}
	if (!lacks_label(&setup->existing, index))
		return STEP_TAKEN;

	return ask_existing_label(&setup->existing, index) ?: STEP_ANSWERED;
}

static int label_new_display(struct setup *setup)
{
	setup->now.stage = STAGE_PINS;
	if (!setup->existing.plan.keeps_others)
		return inherit_label(&setup->existing, &setup->now.choice);

	return ask_new_label(&setup->existing, &setup->now.choice) ?: STEP_ANSWERED;
}

static int take_step(struct setup *setup)
{
	switch (setup->now.stage) {
	case STAGE_ADD_OR_REPLACE:
		return add_or_replace(setup);
	case STAGE_EXISTING_LABELS:
		return label_next_existing(setup);
	case STAGE_NEW_LABEL:
		return label_new_display(setup);
	case STAGE_PINS:
		find_pins_in_tree(&setup->pins, "");
		add_requested_pins(&setup->pins);
		setup->now.stage = STAGE_BOARDS;
		return STEP_TAKEN;
	default:
		return take_boards_step(setup);
	}
}

static int save_progress(const struct setup *setup, struct history *history)
{
	struct progress *saved = reallocarray(history->saved, history->count + 1, sizeof(*saved));

	if (!saved)
		return fail_with_errno("cannot remember the answer");
	saved[history->count++] = setup->now;
	history->saved = saved;

	return 0;
}

/* Returns to the steps before the last answer, with the picture that was on the glass then. */
static int go_back(struct setup *setup, struct history *history)
{
	struct progress *now = &setup->now;
	int ret;

	if (history->count > 1)
		history->count--;
	*now = history->saved[history->count - 1];
	if (!now->picture)
		return trial_unload(&setup->trial);

	ret = trial_load(&setup->trial, &now->shown) ?: trial_show(&setup->trial, now->picture, 0);

	return ret == WRITE_FAILED ? trial_explain_failed_write(&setup->trial) : ret;
}

/* Returns SETUP_FINISHED or FAILED. */
static int converse(struct setup *setup)
{
	struct history history = { };
	int ret = save_progress(setup, &history);

	while (ret == STEP_TAKEN) {
		ret = stopping_signal() ? FAILED : take_step(setup);
		if (ret == STEP_ANSWERED)
			ret = save_progress(setup, &history);
		else if (ret == UNDONE)
			ret = go_back(setup, &history);
	}
	free(history.saved);

	return ret;
}

static int run_setup(const struct options *options)
{
	/* It is too large for the stack. */
	static struct setup setup;
	bool is_finished;

	if (geteuid())
		return fail("only root may load an overlay. Run: sudo linedispctl setup");

	memset(&setup, 0, sizeof(setup));
	setup.options = options;
	setup.trial.cover = -1;
	setup.first = read_boards();
	setup.now.next = setup.first;
	if (!setup.first || find_existing(&setup.existing))
		return FAILED;

	/* Failures go to the standard error, and must not overtake what led to them. */
	setvbuf(stdout, NULL, _IOLBF, BUFSIZ);
	stop_on_signals();
	warn_of_kernel_overlays();
	puts("At any question, \"back\" returns to the one before, \"help\" explains it, and\n"
	     "\"quit\" leaves everything as it was.\n");
	is_finished = converse(&setup) == SETUP_FINISHED;

	trial_end(&setup.trial, is_finished);
	if (!is_finished && stopping_signal())
		_exit(128 + stopping_signal());

	return is_finished ? 0 : FAILED;
}

const struct command setup_command = {
	.name = "setup",
	.summary = "ask what display you have, try it, and add it to config.txt",
	.takes = TAKES_OUTPUT | TAKES_DELAY,
	.delay_help = "when mapping a panel, show each step for this many milliseconds",
	.run = run_setup,
};
