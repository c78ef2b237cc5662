// SPDX-License-Identifier: GPL-2.0
/* Takes the steps of dts/boards. */

#include <stdlib.h>

#include "address.h"
#include "boards.h"
#include "config-advice.h"
#include "keep.h"
#include "programs.h"
#include "questions.h"
#include "setup.h"
#include "wiring.h"

#define WIRING_HELP	"\"GPIO10, pin 19\" is the 19th pin of the Pi's header, whose signal is\n" \
			"called GPIO10. The command pinout draws the header."

/* The pins of a whole drawing are chosen before its first line is printed. */
static int print_text(struct setup *setup, const struct step *step)
{
	if ((step == setup->first || step[-1].verb != PRINT) &&
	    choose_pins(step, &setup->pins, &setup->now.choice))
		return FAILED;
	print_wiring(step->text, &setup->pins, &setup->now.choice);

	return STEP_TAKEN;
}

static int load_overlay(struct setup *setup)
{
	struct progress *now = &setup->now;

	if (!*now->choice.overlay)
		return fail("the list of boards names no overlay for this one");
	now->shown = now->choice;
	choice_drop_unsupported(&now->shown);
	if (!can_load_overlays())
		return advise_rebooting(&now->shown);

	if (apply_changes(&now->shown, now->trying, ""))
		return FAILED;
	now->trying = NULL;

	return trial_load(&setup->trial, &now->shown);
}

/* Returns 0, FAILED or WRITE_FAILED. */
static int load_and_show(struct setup *setup, const char *picture)
{
	setup->now.picture = picture;

	return load_overlay(setup) ?: trial_show(&setup->trial, picture, 0);
}

static int show(struct setup *setup, const struct step *step)
{
	const struct step *fallback = is_on(step + 1, ON_FAILED) ? setup->now.next++ : NULL;
	int ret = load_and_show(setup, step->text);

	if (ret != WRITE_FAILED)
		return ret;
	if (!fallback)
		return trial_explain_failed_write(&setup->trial);

	puts("The display refuses what I send, so I try another way.");
	setup->now.next = fallback->target;

	return apply_changes(&setup->now.choice, fallback->words + 2, "");
}

static int keep(struct setup *setup)
{
	int ret = load_and_show(setup, "HELLO");

	if (ret == WRITE_FAILED)
		return trial_explain_failed_write(&setup->trial);

	return ret ?: offer_to_keep(&setup->existing.plan, &setup->now.shown,
				    &setup->trial.display) ?: SETUP_FINISHED;
}

/* map is a process of its own, because it ends at once on a signal. */
static int map(struct setup *setup)
{
	char program[PATH_MAX], delay[MAX_NAME];
	const char *const words[] = {
		program, "map", "-d", setup->trial.display.node, "-o", setup->options->output,
		setup->options->delay_ms < 0 ? NULL : delay, NULL
	};

	if (find_self(program))
		return FAILED;
	snprintf(delay, sizeof(delay), "--delay=%d", setup->options->delay_ms);

	if (setenv(UNDER_SETUP, "1", 1))
		return fail_with_errno("cannot set " UNDER_SETUP);
	if (load_overlay(setup) || !run_interactively(words))
		return FAILED;
	advise_removing_entries(&setup->existing.plan);

	return SETUP_FINISHED;
}

int take_boards_step(struct setup *setup)
{
	struct progress *now = &setup->now;
	const struct step *step = now->next++;

	switch (step->verb) {
	case LABEL:
		return STEP_TAKEN;
	case PRINT:
		return print_text(setup, step);
	case README:
		printf("  %s\n", find_readme());
		return STEP_TAKEN;
	case POWER_OFF:
		puts("Wire it only with the Pi switched off. If it is not wired yet, note\n"
		     "this down, type \"quit\", shut the Pi down, unplug its power, wire it,\n"
		     "and run setup again.");
		return STEP_TAKEN;
	case WAIT:
		return wait_for_enter(WIRING_HELP) ?: STEP_ANSWERED;
	case ON:
		return ask_boards_question(setup, step);
	case GO:
		now->next = step->target;
		return apply_changes(&now->choice, step->words + 1, "");
	case OVERLAY:
		choice_set_overlay(&now->choice, step->words[0]);
		return apply_changes(&now->choice, step->words + 1, "");
	case FIND:
		return find_backpack(step, &setup->trial, &setup->pins, &now->choice) ?:
		       STEP_ANSWERED;
	case TRY:
		now->trying = step->words;
		return STEP_TAKEN;
	case SHOW:
		return show(setup, step);
	case KEEP:
		return keep(setup);
	case MAP:
		return map(setup);
	default:
		return FAILED;
	}
}
