/* SPDX-License-Identifier: GPL-2.0 */
/* One line of the file dts/boards, whose first lines explain each verb. */
#ifndef STEP_H
#define STEP_H

#include <stdbool.h>

#define MAX_WORDS	16

/* The answers of "on" that the user does not type as they stand. */
#define ON_HELP		"help"
#define ON_FAILED	"failed"
#define ON_OWN_OVERLAY	"*"
#define ON_DIGITS	"{digits}"

enum verb {
	LABEL, PRINT, README, POWER_OFF, WAIT, ON, GO, OVERLAY, FIND, TRY, SHOW, KEEP, MAP, GIVE_UP
};

/**
 * struct step - one line of that file
 * @verb: its first word
 * @text: all that follows the verb
 * @words: the same as words, up to a NULL
 * @target: the label that "on" or "go" leads to
 */
struct step {
	enum verb verb;
	char *text;
	char *words[MAX_WORDS];
	const struct step *target;
};

#endif /* STEP_H */
