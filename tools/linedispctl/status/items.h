/* SPDX-License-Identifier: GPL-2.0 */
/* The items that status can show, and their names on the command line. */
#ifndef STATUS_ITEMS_H
#define STATUS_ITEMS_H

#include "common/common.h"
#include "lines.h"

#define MAX_ITEMS	32

enum item_kind {
	ITEM_READING,	/* a reading of the machine */
	ITEM_ADDRESS,	/* the same, but a change or a lack of it is news */
	ITEM_FILE,	/* LABEL=FILE or disk=PATH */
	ITEM_INPUT,	/* all the values from the standard input */
};

/**
 * struct item - one word of the command line
 * @kind: what it shows
 * @read: for a reading, the function that takes it
 * @file: for a file, its number for watch_get()
 * @needs_label: the value makes no sense alone, so the label is shown even if it takes a page
 * @label: the label, which may be empty
 * @value: the latest value, or empty if there is none
 */
struct item {
	enum item_kind kind;
	bool (*read)(char *value);
	int file;
	bool needs_label;
	char label[LABEL_SIZE];
	char value[VALUE_SIZE];
};

struct item_list {
	int count;
	struct item items[MAX_ITEMS];
};

MUST_CHECK int status_items_choose(struct item_list *list, char **words);
const struct item *status_items_find(const struct item_list *list, enum item_kind kind);
bool status_items_read(struct item_list *list);

#endif /* STATUS_ITEMS_H */
