// SPDX-License-Identifier: GPL-2.0
/* What the keys of a menu do. */

#include <string.h>
#include <sys/param.h>

#include "keys/names.h"
#include "menu.h"

/* The menu repeats a held key by itself, since most panels do not. */
#define REPEAT_DELAY_MS		500
#define REPEAT_PERIOD_MS	150

/* A panel with few keys has no arrows, so its eject key moves on. F1 to F4 are for plain boards. */
static const unsigned short usual_keys[MEANS_NOTHING][MAX_LISTED_KEYS] = {
	[MEANS_NEXT] = { KEY_DOWN, KEY_RIGHT, KEY_NEXTSONG, KEY_NEXT, KEY_FASTFORWARD, KEY_FORWARD,
			 KEY_VOLUMEUP, KEY_CHANNELUP, KEY_EJECTCD, KEY_EJECTCLOSECD, KEY_F2 },
	[MEANS_PREVIOUS] = { KEY_UP, KEY_LEFT, KEY_PREVIOUSSONG, KEY_PREVIOUS, KEY_REWIND,
			     KEY_VOLUMEDOWN, KEY_CHANNELDOWN, KEY_F1 },
	[MEANS_CHOOSE] = { KEY_ENTER, KEY_KPENTER, KEY_OK, KEY_SELECT, KEY_PLAY, KEY_PLAYCD,
			   KEY_PLAYPAUSE, KEY_F3 },
	[MEANS_CANCEL] = { KEY_ESC, KEY_EXIT, KEY_BACK, KEY_CANCEL, KEY_MENU, KEY_STOP, KEY_STOPCD,
			   KEY_POWER, KEY_F4 },
};

static bool is_usual_key(enum meaning meaning, const char *name)
{
	int code = kernel_key_code(name);

	for (const unsigned short *usual = usual_keys[meaning]; *usual; usual++)
		if (*usual == code)
			return true;

	return false;
}

/* An option replaces the usual keys of its meaning, and takes its own from any other meaning. */
static enum meaning find_meaning(const struct menu *menu, const char *name)
{
	for (enum meaning meaning = 0; meaning < MEANS_NOTHING; meaning++)
		if (key_list_has(&menu->keys[meaning], name))
			return meaning;
	for (enum meaning meaning = 0; meaning < MEANS_NOTHING; meaning++)
		if (!menu->keys[meaning].count && is_usual_key(meaning, name))
			return meaning;

	return MEANS_NOTHING;
}

/* The keys of some panels have no names. Any one of those is enough to work a menu. */
static enum meaning meaning_of_nameless(const struct menu *menu, enum key_action action)
{
	enum meaning meaning = action == ACTION_SHORT ? MEANS_NEXT : MEANS_CHOOSE;

	if ((action != ACTION_SHORT && action != ACTION_LONG) || menu->keys[meaning].count)
		return MEANS_NOTHING;

	return meaning;
}

/* Returns whether the marker has moved. */
static bool obey(struct menu *menu, enum meaning meaning)
{
	int count = menu->items->count;

	if (meaning == MEANS_NEXT)
		menu->current = (menu->current + 1) % count;
	else if (meaning == MEANS_PREVIOUS)
		menu->current = (menu->current + count - 1) % count;
	else if (meaning == MEANS_CHOOSE)
		menu->state = MENU_CHOSEN;
	else if (meaning == MEANS_CANCEL)
		menu->state = MENU_CANCELLED;

	return meaning == MEANS_NEXT || meaning == MEANS_PREVIOUS;
}

void menu_start(struct menu *menu, int index, long long now)
{
	menu->state = MENU_OPEN;
	menu->current = index;
	menu->top = index;
	menu->last_key_at = now;
	menu->repeat_at = NEVER;
}

/* Returns whether the menu must be drawn again. */
bool menu_take_key(struct menu *menu, const struct key_event *event, long long now)
{
	enum meaning meaning = find_meaning(menu, event->name);

	if (menu->state != MENU_OPEN)
		return false;
	menu->last_key_at = now;

	/* Nobody should choose an item that cannot be seen, so such a key only redraws the menu. */
	if (event->action == ACTION_PRESS)
		menu->ignores_key = menu->is_hidden;
	if (menu->ignores_key) {
		menu->repeat_at = NEVER;
		return event->action == ACTION_PRESS;
	}

	if (meaning == MEANS_NOTHING && !event->has_name)
		return obey(menu, meaning_of_nameless(menu, event->action));
	if (event->action == ACTION_SHORT && !strcmp(event->name, menu->held.name))
		menu->repeat_at = NEVER;
	if (event->action != ACTION_PRESS)
		return false;

	menu->held = *event;
	menu->repeat_at = NEVER;
	if (!obey(menu, meaning))
		return false;
	menu->repeat_at = now + REPEAT_DELAY_MS;

	return true;
}

static long long timeout_at(const struct menu *menu)
{
	return menu->timeout_ms < 0 ? NEVER : menu->last_key_at + menu->timeout_ms;
}

/* Lets time pass. Returns whether the menu must be drawn again. */
bool menu_advance(struct menu *menu, long long now, bool a_key_is_down)
{
	if (menu->state != MENU_OPEN)
		return false;
	if (!a_key_is_down)
		menu->repeat_at = NEVER;

	if (now >= menu->repeat_at) {
		menu->repeat_at = now + REPEAT_PERIOD_MS;
		menu->last_key_at = now;
		return obey(menu, find_meaning(menu, menu->held.name));
	}
	if (now >= timeout_at(menu))
		menu->state = MENU_CANCELLED;

	return false;
}

/* Returns when menu_advance() has something to do, or NEVER. */
long long menu_deadline(const struct menu *menu)
{
	return MIN(menu->repeat_at, timeout_at(menu));
}
