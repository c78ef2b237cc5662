// SPDX-License-Identifier: GPL-2.0
/* Keeps a menu's items, in one block of memory. */

#include <stdlib.h>
#include <string.h>

#include "menu.h"

/* This leaves room for the marker in a row of MAX_LINE characters. */
#define MAX_ITEM_BYTES	4000

/* Too much is a misuse, so that a script can tell it from a cancel by the status. */
int items_add(struct items *items, const char *item)
{
	size_t size = strlen(item) + 1;

	if (items->count == MAX_MENU_ITEMS)
		return misuse("a menu can have %d items at most", MAX_MENU_ITEMS);
	if (size - 1 > MAX_ITEM_BYTES)
		return misuse("item %d is longer than %d bytes", items->count + 1, MAX_ITEM_BYTES);

	if (items->len + size > items->size) {
		size_t new_size = 2 * (items->len + size);
		char *bytes = realloc(items->bytes, new_size);

		if (!bytes)
			return fail_with_errno("cannot keep the items");
		items->bytes = bytes;
		items->size = new_size;
	}
	items->starts[items->count++] = items->len;
	memcpy(items->bytes + items->len, item, size);
	items->len += size;

	return 0;
}

/* Each line is an item, even an empty one, so that an item's number is its line's number. */
int items_read(struct items *items, FILE *in)
{
	char line[MAX_ITEM_BYTES + 2];
	size_t len = 0;
	int ret = 0;

	while (!ret) {
		int byte = getc(in);

		if (byte == EOF && ferror(in))
			return fail_with_errno("cannot read the standard input");
		if (byte == EOF && !len)
			break;
		if (!byte)
			return misuse("item %d has a NUL byte in it", items->count + 1);

		if (byte != EOF && byte != '\n')
			line[len++] = byte;
		if (byte == EOF || byte == '\n' || len > MAX_ITEM_BYTES) {
			line[len] = '\0';
			len = 0;
			ret = items_add(items, line);
		}
	}

	return ret;
}

const char *item_at(const struct items *items, int index)
{
	return items->bytes + items->starts[index];
}
