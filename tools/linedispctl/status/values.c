// SPDX-License-Identifier: GPL-2.0
/* The latest value of each label that has come on the standard input. */

#include <err.h>
#include <string.h>

#include "values.h"

/* Adds the label if it is new. Returns NULL if there is no room for it. */
static struct labelled_value *find_label(struct value_table *table, const char *label)
{
	for (int i = 0; i < table->count; i++)
		if (!strcmp(table->entries[i].label, label))
			return &table->entries[i];

	if (table->count < MAX_LABELS) {
		strcpy(table->entries[table->count].label, label);
		return &table->entries[table->count++];
	}
	if (!table->has_reported_full)
		warnx("status keeps at most %d labels, so \"%s\" and later ones are left out",
		      MAX_LABELS, label);
	table->has_reported_full = true;

	return NULL;
}

/* The label ends at the first tab, or else at the first blank. A blank line is ignored. */
void values_add_line(struct value_table *table, const char *line, long long now)
{
	struct labelled_value *entry;
	char label[LABEL_SIZE];
	const char *value;

	line += strspn(line, " ");
	if (!line[strspn(line, " \t")])
		return;

	value = strchr(line, '\t') ?: strchrnul(line, ' ');
	if (!copy_trimmed(label, sizeof(label), line, value - line)) {
		if (!table->has_reported_long)
			warnx("labels of more than %d bytes are left out", LABEL_SIZE - 1);
		table->has_reported_long = true;
		return;
	}

	entry = find_label(table, label);
	if (!entry)
		return;
	copy_trimmed(entry->value, sizeof(entry->value), value, strlen(value));
	entry->came_at = now;
}

/* Forgets each label whose value came before the time @oldest. */
void values_drop_older(struct value_table *table, long long oldest)
{
	int kept = 0;

	for (int i = 0; i < table->count; i++)
		if (table->entries[i].came_at >= oldest)
			table->entries[kept++] = table->entries[i];
	table->count = kept;
}
