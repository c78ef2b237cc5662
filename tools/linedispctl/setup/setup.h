/* SPDX-License-Identifier: GPL-2.0 */
/* The parts of linedispctl setup. */
#ifndef SETUP_H
#define SETUP_H

#include "machine/machine.h"

#define MAX_WORDS	16
#define MAX_WORD	64
#define ANY_DISPLAY	"/dev/linedisp"

/* choice.c: an overlay's name, and then its parameters. */
struct choice {
	char words[MAX_WORDS][MAX_WORD];
	int count;
};

#define MAX_CHOICE_TEXT	(MAX_WORDS * MAX_WORD)

MUST_CHECK int choice_change(struct choice *choice, const char *change, const char *answer);
void choice_join(const struct choice *choice, char *text);

/* guide.c: the file dts/boards, whose head explains these. */
enum verb {
	LABEL, PRINT, README, POWER_OFF, WAIT, ON, GO, OVERLAY, FIND, TRY, SHOW, KEEP, MAP, GIVE_UP
};

struct step {
	enum verb verb;
	char *text;			/* all that follows the verb */
	char *words[MAX_WORDS];		/* the same, up to a NULL */
	const struct step *target;
};

/* The last step never leads to the one after it. NULL on failure. */
const struct step *read_guide(void);
const char *find_readme(void);
bool parse_range(const char *word, long *first, long *last);

/* talk.c */
#define NOT_AN_ANSWER	"Please type one of these, or \"quit\"."

void stop_on_signals(void);
int stopping_signal(void);
MUST_CHECK int ask_word(const char *choices, char *answer);
MUST_CHECK int ask_letter(const char *letters);
MUST_CHECK int wait_for_enter(void);

/* programs.c. The words are a program and its arguments, up to a NULL. */
MUST_CHECK int find_self(char *path);
bool is_installed(const char *program);
bool run_to_its_end(const char *const *words);
bool run_with_user(const char *const *words);

#define RUN(...)	run_to_its_end((const char *const[]){ __VA_ARGS__, NULL })

/* trial.c: all that changes the running system, and its undoing. */
bool can_load_overlays(void);
MUST_CHECK int make_room(void);
MUST_CHECK int start_i2c(int bus);
MUST_CHECK int try_overlay(const struct choice *choice, struct display *display);
MUST_CHECK int try_text(const struct display *display, const char *text);
void end_trial(bool keeps);

/* address.c. Returns the address that the user has confirmed. */
MUST_CHECK int find_address(int bus, char *const *ranges);

/* config.c */
void warn_of_kernel_overlays(void);
void review_config(const struct choice *choice);
void advise_removing_own_line(void);
MUST_CHECK int write_config(const char *path, const struct choice *choice);

/* keep.c */
MUST_CHECK int offer_to_keep(const struct choice *choice, const char *check);
MUST_CHECK int advise_rebooting(const struct choice *choice);

#endif /* SETUP_H */
