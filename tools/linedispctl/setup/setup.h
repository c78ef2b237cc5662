/* SPDX-License-Identifier: GPL-2.0 */
/* The state of a run of setup. */
#ifndef SETUP_H
#define SETUP_H

#include "commands/commands.h"
#include "existing.h"
#include "machine/pins.h"
#include "step.h"

/* What a step returns if it does not fail. */
enum { STEP_TAKEN, STEP_ANSWERED, SETUP_FINISHED };

enum stage {
	STAGE_ADD_OR_REPLACE, STAGE_EXISTING_LABELS, STAGE_NEW_LABEL, STAGE_PINS, STAGE_BOARDS
};

/**
 * struct progress - all that the answers so far have settled; "back" restores an earlier copy
 * @stage: which part of the conversation comes next
 * @next_existing: in STAGE_EXISTING_LABELS, the index of the next display to look at
 * @next: in STAGE_BOARDS, the next step
 * @choice: the overlay and its parameters
 * @trying: changes to those for the next picture only, or NULL
 * @picture: the text of the latest step "show", or NULL
 * @shown: the overlay and parameters with which that picture is shown
 */
struct progress {
	enum stage stage;
	int next_existing;
	const struct step *next;
	struct choice choice;
	char *const *trying;
	const char *picture;
	struct choice shown;
};

/**
 * struct setup - a run of setup
 * @options: the command line, for map
 * @first: the first step of dts/boards
 * @existing: the displays that were there before
 * @pins: the users of the pins, apart from the display that is replaced and the one that is tried
 * @trial: what has been changed in the running system
 * @now: the answers so far
 */
struct setup {
	const struct options *options;
	const struct step *first;
	struct existing existing;
	struct pins pins;
	struct trial trial;
	struct progress now;
};

/* answers.c */
MUST_CHECK int apply_changes(struct choice *choice, char *const *changes, const char *answer);
MUST_CHECK int ask_boards_question(struct setup *setup, const struct step *first);

/* steps.c */
MUST_CHECK int take_boards_step(struct setup *setup);

#endif /* SETUP_H */
