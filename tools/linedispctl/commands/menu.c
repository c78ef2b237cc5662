// SPDX-License-Identifier: GPL-2.0
/* linedispctl menu: lets the user choose an item with the keys, and prints it. */

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "commands.h"
#include "light/keep.h"
#include "menu/menu.h"
#include "menu/notices.h"
#include "notices/notice.h"

/* The menu before this one in a script, or light, may take a moment to let go of the keys. */
#define GRAB_PATIENCE_MS	2000
#define GRAB_RETRY_MS		10
/* The key that ends the menu is hidden from others until it is released, or for this long. */
#define RELEASE_PATIENCE_MS	3000

static struct items items;
static struct menu menu = { .items = &items };
static struct keypad keypad;
static struct pager pager;
static struct notice_watch notices;
static int keep_fd = -1;
static bool cover_lights_display;
static bool prints_index;
static int start_number = 1;

static bool cover_must_light(const struct display *display)
{
	return !display->is_field && is_dark(display);
}

/* With no light running to ask, the cover itself lights the display. */
static void light_cover_if_dark(FILE *out, const struct display *display)
{
	char command[MAX_WAKE_COMMAND];

	cover_lights_display = cover_must_light(display);
	if (!cover_lights_display)
		return;

	wake_full_command(command, display);
	fputs(command, out);
}

static int show_menu(const struct style *style)
{
	bool is_taken;
	char *bytes;
	size_t len;
	FILE *out;

	if (pager_is_gone(&pager))
		return 0;
	out = open_memstream(&bytes, &len);
	if (!out)
		return fail_with_errno("cannot draw");
	fputs(NEW_COVER, out);
	light_cover_if_dark(out, &pager.display);
	menu_draw(&menu, &pager.glass, style, out);
	if (fclose(out))
		return fail_with_errno("cannot draw");

	notices.has_news = false;
	is_taken = pager_write(&pager, bytes, len);
	free(bytes);

	/* Nobody should choose from a menu that the driver has refused to show. */
	return is_taken || pager_is_gone(&pager) ? 0 : FAILED;
}

/* Asks light to keep the display lit, and watches the notices. */
static void attach(void)
{
	int old_fd = keep_fd;

	keep_fd = keep_lit(&pager.display, KEEP_FOR_USE);
	if (old_fd >= 0)
		close(old_fd);
	notice_watch_attach(&notices);
}

static int grab_keys(void)
{
	long long give_up_at = now_ms() + GRAB_PATIENCE_MS;

	while (!keypad_grab(&keypad)) {
		if (now_ms() >= give_up_at)
			return fail("another program, such as another menu, has taken the keys");
		usleep(GRAB_RETRY_MS * 1000);
	}

	return 0;
}

/* Returns whether the display has changed, so that the menu must be drawn again. */
static bool sleep_until(long long until)
{
	struct pollfd files[] = { { keypad.fd, POLLIN }, { notices.fd, POLLIN } };
	bool has_news;

	pager_poll(&pager, until, files, ARRAY_SIZE(files), false);
	has_news = notice_watch_read(&notices);
	if (pager_refresh(&pager)) {
		attach();
		return true;
	}

	return has_news && cover_must_light(&pager.display) != cover_lights_display;
}

static void ignore_keys_until(long long until)
{
	struct key_event event;

	sleep_until(until);
	while (keypad_read(&keypad, &event))
		;
}

static void wait_for_release(void)
{
	long long give_up_at = now_ms() + RELEASE_PATIENCE_MS;

	while (keypad_has_key_down(&keypad) && now_ms() < give_up_at)
		ignore_keys_until(give_up_at);
}

/* An alarm must be seen, and a key must be able to end it. */
static void give_way_to_urgent_notices(void)
{
	keypad_ungrab(&keypad);
	if (!pager_is_gone(&pager))
		pager_write(&pager, UNCOVER, strlen(UNCOVER));
	while (notice_is_urgent(&notices))
		ignore_keys_until(now_ms() + QUEUE_CHECK_MS);
	wait_for_release();

	keypad_grab(&keypad);
	menu_start(&menu, menu.current, now_ms());
}

/* Returns whether the menu must be drawn again. */
static bool wait_for_keys(void)
{
	bool has_changed = sleep_until(menu_deadline(&menu));
	struct key_event event;

	/* Keys count for nothing while the display is away. */
	menu.is_hidden = notice_hides_menu(&notices);
	while (keypad_read(&keypad, &event))
		if (!pager_is_gone(&pager))
			has_changed |= menu_take_key(&menu, &event, now_ms());

	return menu_advance(&menu, now_ms(), keypad_has_key_down(&keypad)) || has_changed;
}

static int let_user_choose(const struct options *options)
{
	bool must_draw = true;

	notice_watch_init(&notices, &pager);
	attach();
	if (grab_keys())
		return FAILED;

	menu.timeout_ms = options->delay_ms;
	menu_start(&menu, start_number - 1, now_ms());
	while (menu.state == MENU_OPEN) {
		while (notice_is_urgent(&notices)) {
			give_way_to_urgent_notices();
			must_draw = true;
		}
		if (must_draw && show_menu(&options->style))
			return FAILED;
		must_draw = wait_for_keys();
	}
	wait_for_release();

	return 0;
}

static int take_items(char **words)
{
	int ret = words ? 0 : items_read(&items, stdin);

	for (; words && *words && !ret; words++)
		ret = items_add(&items, *words);
	if (ret)
		return ret;
	if (!items.count)
		return fail("the menu has no items");
	if (start_number > items.count)
		return misuse("--start is %d, but the last item is number %d", start_number,
			      items.count);

	return 0;
}

static int run_menu(const struct options *options)
{
	int ret = take_items(options->words);

	if (ret)
		return ret;
	if (pager_open(&pager, options->display, -1) ||
	    keypad_open(&keypad, options->display, input_paths))
		return FAILED;
	ret = keypad.num_devices ? let_user_choose(options) : fail(NO_KEYS, options->display);

	/* Whoever reads the choice finds the display and the keys free. */
	pager_close(&pager);
	keypad_close(&keypad);
	if (ret)
		return ret;
	if (menu.state == MENU_CANCELLED)
		return QUIET_FAILURE;

	if (prints_index)
		printf("%d\n", menu.current + 1);
	else
		puts(item_at(&items, menu.current));

	return 0;
}

static int take_start(const char *value)
{
	if (!parse_number(value, 1, MAX_MENU_ITEMS, &start_number))
		return misuse("--start takes an item's number, counted from 1, not \"%s\"", value);

	return 0;
}

static int take_keys(enum meaning meaning, const char *names)
{
	struct key_list *list = &menu.keys[meaning];

	if (key_list_add(list, names))
		return MISUSED;
	for (enum meaning other = 0; other < MEANS_NOTHING; other++)
		for (int i = 0; other != meaning && i < list->count; i++)
			if (key_list_has(&menu.keys[other], list->names[i]))
				return misuse("%s cannot have two meanings", list->names[i]);

	return 0;
}

static int take_next(const char *names)
{
	return take_keys(MEANS_NEXT, names);
}

static int take_previous(const char *names)
{
	return take_keys(MEANS_PREVIOUS, names);
}

static int take_choose(const char *names)
{
	return take_keys(MEANS_CHOOSE, names);
}

static int take_cancel(const char *names)
{
	return take_keys(MEANS_CANCEL, names);
}

static const struct command_option menu_options[] = {
	{ "index", "print the item's number, counted from 1, in place of its text",
	  .flag = &prints_index },
	{ "start", "begin at the item with this number", .value_name = "NUMBER",
	  .take = take_start },
	INPUT_OPTION,
	{ "next", "move to the next item with these keys", .value_name = "KEY,...",
	  .take = take_next },
	{ "previous", "move to the previous item with these keys", .value_name = "KEY,...",
	  .take = take_previous },
	{ "choose", "choose the item with these keys", .value_name = "KEY,...",
	  .take = take_choose },
	{ "cancel", "cancel the menu with these keys", .value_name = "KEY,...",
	  .take = take_cancel },
	{ }
};

const struct command menu_command = {
	.name = "menu",
	.summary = "let the user choose an item, or a line of the input, and print it",
	.words = "[ITEM...]",
	.takes = TAKES_DISPLAY | TAKES_DELAY | TAKES_ALIGN,
	.delay_help = "cancel the menu after this many milliseconds with no key",
	.max_delay_ms = DAY_MS,
	.own_options = menu_options,
	.run = run_menu,
};
