// SPDX-License-Identifier: GPL-2.0
/* The items that status can show, and their names on the command line. */

#include <string.h>

#include "items.h"
#include "machine/readings.h"
#include "network.h"
#include "watch.h"

#define DISK_PREFIX	"disk="

_Static_assert(MAX_WATCHED >= MAX_ITEMS, "every item may be a file");

static const struct reading {
	const char *name;
	bool (*read)(char *value);
	const char *label;
	bool needs_label;
} readings[] = {
	{ "host", read_host_name, "" },
	{ "time", read_time, "" },
	{ "date", read_date, "" },
	{ "uptime", read_uptime, "Up", true },
	{ "address", read_address, "IP" },
	{ "temperature", read_temperature, "CPU" },
	{ "load", read_load, "Load", true },
	{ "memory", read_memory, "RAM", true },
	{ "disk", read_disk, "Disk", true },
};

static char *default_words[] = {
	"host", "time", "address", "temperature", "load", "memory", "disk", NULL
};

static int choose_reading(struct item *item, const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(readings); i++) {
		if (strcmp(name, readings[i].name))
			continue;
		item->kind = readings[i].read == read_address ? ITEM_ADDRESS : ITEM_READING;
		item->read = readings[i].read;
		item->needs_label = readings[i].needs_label;
		strcpy(item->label, readings[i].label);
		return 0;
	}

	return misuse("there is no item \"%s\". The items are host, time, date, uptime, address,\n"
		      "temperature, load, memory, disk, disk=PATH, LABEL=FILE and -", name);
}

/* A disk's label is the last part of its path. */
static void label_disk(struct item *item, const char *path)
{
	size_t end = strlen(path), start;

	while (end && path[end - 1] == '/')
		end--;
	for (start = end; start && path[start - 1] != '/';)
		start--;
	copy_first_line(item->label, sizeof(item->label), path + start, end - start);
	if (!*item->label)
		strcpy(item->label, "Disk");
}

static int choose_file(struct item *item, const char *word)
{
	bool is_disk = !strncmp(word, DISK_PREFIX, strlen(DISK_PREFIX));
	const char *path = strchr(word, '=') + 1;

	if (!*path)
		return misuse("the item \"%s\" needs a path after the =", word);

	item->kind = ITEM_FILE;
	item->file = watch_add(path, is_disk);
	if (is_disk)
		label_disk(item, path);
	else
		copy_first_line(item->label, sizeof(item->label), word, path - 1 - word);

	return 0;
}

static int choose_item(struct item_list *list, const char *word)
{
	struct item *item = &list->items[list->count];

	if (list->count == MAX_ITEMS)
		return misuse("status takes at most %d items", MAX_ITEMS);
	if (strcmp(word, "-"))
		return strchr(word, '=') ? choose_file(item, word) : choose_reading(item, word);
	if (status_items_find(list, ITEM_INPUT))
		return misuse("status takes the item - only once");
	item->kind = ITEM_INPUT;

	return 0;
}

/* Fills an empty @list from @words, or with the default items if that is NULL. */
int status_items_choose(struct item_list *list, char **words)
{
	for (words = words ?: default_words; *words; words++, list->count++)
		if (choose_item(list, *words))
			return MISUSED;

	return 0;
}

/* Returns the first item of that kind, or NULL. */
const struct item *status_items_find(const struct item_list *list, enum item_kind kind)
{
	for (int i = 0; i < list->count; i++)
		if (list->items[i].kind == kind)
			return &list->items[i];

	return NULL;
}

/*
 * Takes each reading anew, and each file's value from the latest watch_read_all().
 * Returns whether any value has changed.
 */
bool status_items_read(struct item_list *list)
{
	bool reads_address = status_items_find(list, ITEM_ADDRESS) && network_may_have_changed();
	bool has_changed = false;

	for (struct item *item = list->items; item < list->items + list->count; item++) {
		char old[VALUE_SIZE];

		if (item->kind == ITEM_ADDRESS && !reads_address)
			continue;
		strcpy(old, item->value);
		if (item->kind == ITEM_FILE)
			watch_get(item->file, item->value);
		else if (item->read && !item->read(item->value))
			*item->value = '\0';
		has_changed |= strcmp(old, item->value) != 0;
	}

	return has_changed;
}
