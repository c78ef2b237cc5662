/* SPDX-License-Identifier: GPL-2.0 */
/* The kinds of question that setup asks. */
#ifndef QUESTIONS_H
#define QUESTIONS_H

#include "common/prompt.h"

void stop_on_signals(void);
int stopping_signal(void);
bool is_typed_within(int timeout_ms);

/* Each returns UNDONE if the user goes back, and FAILED if the user stops. */
MUST_CHECK int ask_user(struct prompt prompt, char *answer);
MUST_CHECK int ask_letter(const char *letters, const char *help);
MUST_CHECK int ask_number(int last, const char *help);
MUST_CHECK int wait_for_enter(const char *help);

#endif /* QUESTIONS_H */
