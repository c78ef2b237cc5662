/* SPDX-License-Identifier: GPL-2.0 */
/* An overlay and its parameters, as the answers so far have settled them. */
#ifndef CHOICE_H
#define CHOICE_H

#include "common/common.h"

#define MAX_PARAMETERS	20
/* Any one parameter then fits on a dtparam line of config.txt. */
#define MAX_WORD	90
#define MAX_CHOICE_TEXT	((1 + MAX_PARAMETERS) * MAX_WORD)

/**
 * struct parameter - one parameter of an overlay
 * @text: NAME or NAME=VALUE
 * @is_lasting: it says where the display is wired or what it is called, and so it stays when
 *		another overlay is chosen
 */
struct parameter {
	char text[MAX_WORD];
	bool is_lasting;
};

struct choice {
	char overlay[MAX_WORD];
	struct parameter parameters[MAX_PARAMETERS];
	int count;
};

void choice_set_overlay(struct choice *choice, const char *overlay);
MUST_CHECK int choice_change(struct choice *choice, const char *change, const char *answer);
MUST_CHECK PRINTF(2, 3) int choice_set_lasting(struct choice *choice, const char *fmt, ...);
const char *choice_value(const struct choice *choice, const char *name);
void choice_drop_unsupported(struct choice *choice);
void choice_join(const struct choice *choice, char *text);

#endif /* CHOICE_H */
