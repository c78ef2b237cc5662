/* SPDX-License-Identifier: GPL-2.0 */
/* The latest value of each label that has come on the standard input. */
#ifndef STATUS_VALUES_H
#define STATUS_VALUES_H

#include "lines.h"

#define MAX_LABELS	256

struct labelled_value {
	char label[LABEL_SIZE];
	char value[VALUE_SIZE];
	long long came_at;
};

/**
 * struct value_table - the labels, in the order in which they first came
 * @count: the number of labels
 * @has_reported_full: the user has been told that there are too many labels
 * @has_reported_long: the user has been told that a label was too long
 * @entries: the labels and their values
 */
struct value_table {
	int count;
	bool has_reported_full;
	bool has_reported_long;
	struct labelled_value entries[MAX_LABELS];
};

void values_add_line(struct value_table *table, const char *line, long long now);
void values_drop_older(struct value_table *table, long long oldest);

#endif /* STATUS_VALUES_H */
