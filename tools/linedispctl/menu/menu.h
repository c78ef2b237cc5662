/* SPDX-License-Identifier: GPL-2.0 */
/* A menu: its items, what its keys do, and its picture. None of this uses a device or a clock. */
#ifndef MENU_H
#define MENU_H

#include "keys/keypad.h"
#include "layout/layout.h"

#define MAX_MENU_ITEMS	10000

/**
 * struct items - what there is to choose from
 * @bytes: all the items, each with a NUL after it
 * @len: the number of bytes in use
 * @size: the number of bytes allocated
 * @starts: where each item begins in @bytes
 * @count: the number of items
 */
struct items {
	char *bytes;
	size_t len;
	size_t size;
	unsigned int starts[MAX_MENU_ITEMS];
	int count;
};

enum meaning { MEANS_NEXT, MEANS_PREVIOUS, MEANS_CHOOSE, MEANS_CANCEL, MEANS_NOTHING };

enum menu_state { MENU_OPEN, MENU_CHOSEN, MENU_CANCELLED };

/**
 * struct menu - the state of a menu
 * @items: the items
 * @keys: for each meaning, the keys that an option has named; none for the usual ones
 * @timeout_ms: the menu is cancelled after so long with no key; negative for never
 * @state: whether it has ended, and how
 * @current: the index of the item that has the marker
 * @top: the index of the item in the first row
 * @last_key_at: when a key last did anything, or the menu opened
 * @held: the key that is held down, and so keeps moving the marker
 * @repeat_at: when that key moves again, or NEVER
 * @is_hidden: a notice lies over the menu
 * @ignores_key: the latest key went down while the menu was hidden
 *
 * The caller sets the first three members, and then calls menu_start(). It sets @is_hidden before
 * it gives the menu a key.
 */
struct menu {
	const struct items *items;
	struct key_list keys[MEANS_NOTHING];
	int timeout_ms;
	enum menu_state state;
	int current;
	int top;
	long long last_key_at;
	struct key_event held;
	long long repeat_at;
	bool is_hidden;
	bool ignores_key;
};

/* items.c */
MUST_CHECK int items_add(struct items *items, const char *item);
MUST_CHECK int items_read(struct items *items, FILE *in);
const char *item_at(const struct items *items, int index);

/* choose.c */
void menu_start(struct menu *menu, int index, long long now);
bool menu_take_key(struct menu *menu, const struct key_event *event, long long now);
bool menu_advance(struct menu *menu, long long now, bool a_key_is_down);
long long menu_deadline(const struct menu *menu);

/* draw.c */
void menu_draw(struct menu *menu, const struct glass *glass, const struct style *style, FILE *out);

#endif /* MENU_H */
