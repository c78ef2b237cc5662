/* SPDX-License-Identifier: GPL-2.0 */
/* The displays that the machine has before setup starts. */
#ifndef EXISTING_H
#define EXISTING_H

#include "config-edit.h"
#include "trial.h"

#define MAX_EXISTING	64

/* The user must reboot before setup can go on. */
enum { NEEDS_REBOOT = 1 };

/**
 * struct existing_display - a node for one of our drivers, which may have failed to start
 * @node: its folder in the device tree
 * @name: its label, or else its chip
 * @entry: the value of the entry that setup has written for it, or empty
 */
struct existing_display {
	char node[PATH_MAX];
	char name[MAX_SETTING];
	char entry[MAX_CHOICE_TEXT];
};

/**
 * struct existing - those displays, and what the user wants done with them
 * @displays: each of them
 * @labels: the label that each is to get
 * @count: how many
 * @replaced: the one that the new display replaces, or NULL
 * @plan: the same decisions, for config.txt
 */
struct existing {
	struct existing_display displays[MAX_EXISTING];
	struct new_label labels[MAX_EXISTING];
	int count;
	const struct existing_display *replaced;
	struct config_plan plan;
};

MUST_CHECK int find_existing(struct existing *existing);
MUST_CHECK int ask_add_or_replace(struct existing *existing, struct trial *trial);

#endif /* EXISTING_H */
