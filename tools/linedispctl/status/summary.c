// SPDX-License-Identifier: GPL-2.0
/* Puts the labels and values of status into a text, with as many in a row as fit. */

#include <string.h>

#include "summary.h"

#define ITEM_GAP	"\t "

_Static_assert(BATCH_SIZE * (MAX_PHRASE + 2) < MAX_TEXT - MAX_LINE, "a batch must fit in a text");

/* Adds a line that no later phrase may join. */
static void add_line(struct summary *summary, const char *line)
{
	if (summary->text.len)
		text_add(&summary->text, '\n');
	text_add_string(&summary->text, line);
	*summary->last_row = '\0';
}

/* Phrases share a row if they fit. On segments they do not, since they would run together. */
static void add_phrase(struct summary *summary, const char *phrase)
{
	size_t len = strlen(summary->last_row), room = sizeof(summary->last_row) - len;

	if (len && !summary->glass->has_segments &&
	    (size_t)snprintf(summary->last_row + len, room, ITEM_GAP "%s", phrase) < room &&
	    fits_in_row(summary->glass, summary->last_row)) {
		text_add_string(&summary->text, summary->last_row + len);
		return;
	}

	add_line(summary, phrase);
	strcpy(summary->last_row, phrase);
}

/* Adds "LABEL VALUE" if there is a label, and that fits in a row. */
static bool add_side_by_side(struct summary *summary, const char *label, const char *value)
{
	char phrase[MAX_PHRASE];

	snprintf(phrase, sizeof(phrase), "%s %s", label, value);
	if (!*label || !fits_in_row(summary->glass, phrase))
		return false;
	add_phrase(summary, phrase);

	return true;
}

/* A label that does not fit beside its reading comes before it, or is left out. */
static void add_reading(struct summary *summary, const struct item *item)
{
	if (add_side_by_side(summary, item->label, item->value))
		return;
	if (item->needs_label)
		add_phrase(summary, item->label);
	add_phrase(summary, item->value);
}

/* A label that does not fit beside its value has the row above it, or else the page before it. */
static void add_users_value(struct summary *summary, const char *label, const char *value)
{
	char line[MAX_PHRASE];

	if (!*label || !*value) {
		add_phrase(summary, *label ? label : value);
	} else if (!add_side_by_side(summary, label, value)) {
		snprintf(line, sizeof(line), "%s%c%s", label,
			 summary->glass->rows > 1 ? '\t' : '\n', value);
		add_line(summary, line);
	}
}

/* Counts one more value, and returns whether it belongs to this batch. */
static bool count_value(struct summary *summary)
{
	return summary->num_values++ / BATCH_SIZE == summary->batch;
}

static void add_address(struct summary *summary, const struct item *item)
{
	summary->address_batch = summary->num_values / BATCH_SIZE;
	if (!count_value(summary))
		return;

	if (*item->value)
		add_reading(summary, item);
	else if (fits_in_row(summary->glass, "No network"))
		add_phrase(summary, "No network");
	else
		add_phrase(summary, "No net");
	summary->address_end = summary->text.len;
}

static void add_item(struct summary *summary, const struct item *item,
		     const struct value_table *table)
{
	switch (item->kind) {
	case ITEM_READING:
		if (*item->value && count_value(summary))
			add_reading(summary, item);
		break;
	case ITEM_ADDRESS:
		add_address(summary, item);
		break;
	case ITEM_FILE:
		if (*item->value && count_value(summary))
			add_users_value(summary, item->label, item->value);
		break;
	case ITEM_INPUT:
		for (int i = 0; i < table->count; i++)
			if (count_value(summary))
				add_users_value(summary, table->entries[i].label,
						table->entries[i].value);
		break;
	}
}

/* Composes that batch, or batch 0 if there are too few values. @summary->glass must be set. */
void summary_compose(struct summary *summary, const struct item_list *list,
		     const struct value_table *table, int batch)
{
	text_clear(&summary->text);
	*summary->last_row = '\0';
	summary->batch = batch;
	summary->num_values = 0;

	for (int i = 0; i < list->count; i++)
		add_item(summary, &list->items[i], table);

	if (batch && summary->num_values <= batch * BATCH_SIZE)
		summary_compose(summary, list, table, 0);
	else if (!summary->text.len)
		add_phrase(summary, "No data");
}
