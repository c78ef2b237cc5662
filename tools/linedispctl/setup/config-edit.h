/* SPDX-License-Identifier: GPL-2.0 */
/* Changes to config.txt. */
#ifndef CONFIG_EDIT_H
#define CONFIG_EDIT_H

#include "choice.h"

/**
 * struct new_label - a label for a display that setup has added earlier
 * @entry: the value of its struct entry
 * @label: the label, or empty to leave the entry alone
 */
struct new_label {
	const char *entry;
	char label[MAX_NAME];
};

/**
 * struct config_plan - what happens to the entries that setup has written earlier
 * @keeps_others: other displays stay, and so do their entries. If not, every entry is replaced
 * @replaced: the value of the entry that goes even so, or NULL
 * @labels: labels for the entries that stay
 * @num_labels: how many
 */
struct config_plan {
	bool keeps_others;
	const char *replaced;
	const struct new_label *labels;
	int num_labels;
};

void print_choice_lines(FILE *out, const struct choice *choice, const char *indent,
			const char *newline);
bool is_replaced(const struct config_plan *plan, const char *entry_value);
MUST_CHECK int edit_config(const struct config_plan *plan, const struct choice *added);

#endif /* CONFIG_EDIT_H */
