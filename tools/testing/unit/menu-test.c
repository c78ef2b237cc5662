// SPDX-License-Identifier: GPL-2.0
/* A menu's items, keys and picture. */

#include <stdlib.h>
#include <string.h>

#include "keys/names.h"
#include "menu/menu.h"
#include "unit.h"

static struct items items;
static struct menu menu;

static int read_items(const char *bytes, size_t len)
{
	FILE *in = fmemopen((void *)bytes, len, "r");
	int ret;

	items.count = 0;
	items.len = 0;
	ret = items_read(&items, in);
	fclose(in);

	return ret;
}

static void open_menu(const char *lines, int index)
{
	assert_int_equal(read_items(lines, strlen(lines)), 0);
	menu = (struct menu){ .items = &items, .timeout_ms = -1 };
	menu_start(&menu, index, 0);
}

static bool send_key(const char *name, enum key_action action, long long now)
{
	struct key_event event = { .action = action, .has_name = strncmp(name, "0x", 2) };

	strcpy(event.name, name);

	return menu_take_key(&menu, &event, now);
}

static void tap(const char *name)
{
	send_key(name, ACTION_PRESS, 0);
	send_key(name, ACTION_SHORT, 0);
}

/* The rows, with a '|' after each. */
static const char *picture(int cols, int rows, enum align align)
{
	static char text[2 * MAX_LINE];
	FILE *out = fmemopen(text, sizeof(text), "w");

	menu_draw(&menu, &(struct glass){ cols, rows }, &(struct style){ align, .bar = NO_BAR },
		  out);
	fclose(out);
	for (char *newline = text; (newline = strchr(newline, '\n'));)
		*newline = '|';

	return text;
}

static void each_line_is_an_item(void **state)
{
	open_menu("a\n\n b\nlast", 0);
	assert_int_equal(items.count, 4);
	assert_string_equal(item_at(&items, 1), "");
	assert_string_equal(item_at(&items, 2), " b");
	assert_string_equal(item_at(&items, 3), "last");
	assert_int_equal(read_items("a\0b\n", 4), MISUSED);
}

static void there_can_be_ten_thousand_items(void **state)
{
	static char bytes[60000];
	size_t len = 0;

	for (int i = 1; i <= 10000; i++)
		len += sprintf(bytes + len, "%d\n", i);
	open_menu(bytes, 0);
	tap("up");
	assert_string_equal(item_at(&items, menu.current), "10000");
	bytes[len++] = 'x';
	assert_int_equal(read_items(bytes, len), MISUSED);

	memset(bytes, 'x', 5000);
	assert_int_equal(read_items(bytes, 4001), MISUSED);
	assert_int_equal(read_items(bytes, 5000), MISUSED);
	bytes[4000] = '\0';
	open_menu(bytes, 0);
	assert_int_equal(strlen(picture(16, 2, ALIGN_DEFAULT)), strlen(">| |") + 4000);
}

/* What one tap of a key does, as the first letter of its meaning. */
static char effect_of(const char *name)
{
	menu_start(&menu, 1, 0);
	tap(name);
	if (menu.state != MENU_OPEN)
		return menu.state == MENU_CHOSEN ? 'c' : 'x';

	return "p-n"[menu.current];
}

static void expect_effects(const char *names, const char *expected)
{
	char copy[256], effects[32] = "";
	int count = 0;

	strcpy(copy, names);
	for (char *name = strtok(copy, " "); name; name = strtok(NULL, " "))
		effects[count++] = effect_of(name);
	assert_string_equal(effects, expected);
}

static void keys_work_by_their_meaning(void **state)
{
	open_menu("a\nb\nc", 0);
	expect_effects("previoussong nextsong playcd stopcd power pausecd", "pncxx-");
	expect_effects("ejectclosecd playpause stopcd", "ncx");
	expect_effects("f1 f2 f3 f4 f5", "pncx-");
	expect_effects("up down left right enter esc ok exit", "pnpncxcx");
}

static void every_shipped_keymap_can_move_choose_and_cancel(void **state)
{
	static char source[1 << 15];
	char pattern[PATH_MAX];
	int num_keymaps = 0;
	glob_t files;

	open_menu("a\nb\nc", 0);
	snprintf(pattern, sizeof(pattern), "%s/dts/*.dts*", getenv("TOP"));
	assert_int_equal(glob(pattern, 0, NULL, &files), 0);
	for (size_t i = 0; i < files.gl_pathc; i++) {
		char effects[1024] = "", name[MAX_NAME];
		int count = 0;

		read_file(source, sizeof(source), "%s", files.gl_pathv[i]);
		for (const char *key = source; (key = strstr(key, ", KEY_")); key++)
			if (sscanf(key, ", %31[A-Z0-9_]", name) == 1 && kernel_key_code(name) > 0)
				effects[count++] = effect_of(name);
		if (count && strspn("ncx", effects) != 3)
			fail_msg("the keys of %s do only \"%s\"", files.gl_pathv[i], effects);
		num_keymaps += count > 0;
	}
	assert_in_range(num_keymaps, 8, 99);
}

static void an_option_replaces_the_keys_of_its_meaning(void **state)
{
	open_menu("a\nb\nc", 0);
	assert_int_equal(key_list_add(&menu.keys[MEANS_NEXT], "stopcd,0x03"), 0);
	expect_effects("stopcd 0x03 nextsong 0x04 power playcd", "nn--xc");
}

static void one_nameless_key_is_enough(void **state)
{
	open_menu("a\nb\nc", 0);
	tap("0x17");
	assert_false(send_key("0x17", ACTION_PRESS, 0));
	send_key("0x17", ACTION_LONG, 1000);
	assert_int_equal(menu.state, MENU_CHOSEN);
	assert_int_equal(menu.current, 1);
}

static void a_key_only_brings_a_hidden_menu_back(void **state)
{
	open_menu("a\nb", 0);
	menu.is_hidden = true;
	assert_true(send_key("0x17", ACTION_PRESS, 0));
	menu.is_hidden = false;
	assert_false(send_key("0x17", ACTION_LONG, 1000));
	assert_int_equal(menu.state, MENU_OPEN);

	menu.is_hidden = true;
	assert_true(send_key("down", ACTION_PRESS, 2000));
	assert_false(menu_advance(&menu, 5000, true));
	assert_int_equal(menu.current, 0);

	menu.is_hidden = false;
	tap("enter");
	assert_int_equal(menu.state, MENU_CHOSEN);
}

static void a_choice_is_final(void **state)
{
	open_menu("a\nb\nc", 2);
	menu.timeout_ms = 10;
	tap("down");
	tap("enter");
	tap("down");
	tap("esc");
	menu_advance(&menu, 5000, true);
	assert_int_equal(menu.state, MENU_CHOSEN);
	assert_int_equal(menu.current, 0);
}

static void a_held_key_moves_on(void **state)
{
	open_menu("a\nb\nc\nd\ne", 0);
	assert_true(send_key("down", ACTION_PRESS, 1000));
	assert_false(send_key("down", ACTION_REPEAT, 1250));
	assert_int_equal(menu_deadline(&menu), 1500);
	assert_false(menu_advance(&menu, 1499, true));
	assert_true(menu_advance(&menu, 1500, true));
	assert_true(menu_advance(&menu, 1650, true));
	assert_false(menu_advance(&menu, 1800, false));
	assert_int_equal(menu.current, 3);
	assert_int_equal(menu_deadline(&menu), NEVER);

	/* Another key is still down when this one is released. */
	tap("up");
	assert_false(menu_advance(&menu, 9000, true));
}

static void any_key_restarts_the_timeout(void **state)
{
	open_menu("a", 0);
	menu.timeout_ms = 3000;
	send_key("pausecd", ACTION_PRESS, 2000);
	assert_int_equal(menu_deadline(&menu), 5000);
	menu_advance(&menu, 4999, false);
	assert_int_equal(menu.state, MENU_OPEN);
	menu_advance(&menu, 5000, false);
	assert_int_equal(menu.state, MENU_CANCELLED);
}

static void a_list_moves_only_when_it_must(void **state)
{
	static const char *const steps[][2] = {
		{ "f5", ">b| c| d|" }, { "down", " b|>c| d|" }, { "down", " b| c|>d|" },
		{ "down", " c| d|>e|" }, { "up", " c|>d| e|" }, { "down", " c| d|>e|" },
		{ "down", ">a| b| c|" }, { "up", " c| d|>e|" },
	};

	open_menu("a\nb\nc\nd\ne", 1);
	for (size_t i = 0; i < ARRAY_SIZE(steps); i++) {
		tap(steps[i][0]);
		assert_string_equal(picture(10, 3, ALIGN_DEFAULT), steps[i][1]);
	}

	open_menu("a\nb", 1);
	assert_string_equal(picture(10, 4, ALIGN_DEFAULT), " a|>b| | |");
}

static void only_the_marked_item_is_left_long(void **state)
{
	open_menu("Radio Paradise\nŚródmieście FM", 0);
	assert_string_equal(picture(8, 2, ALIGN_DEFAULT), ">Radio Paradise| Śródmie|");
	assert_string_equal(picture(8, 1, ALIGN_DEFAULT), "Radio Paradise|");
}

static void items_have_the_layout_of_show(void **state)
{
	open_menu("Bass\t+2\nab", 0);
	assert_string_equal(picture(10, 2, ALIGN_DEFAULT), ">Bass   +2| ab|");
	tap("down");
	assert_string_equal(picture(6, 1, ALIGN_RIGHT), "    ab|");
}

static void an_item_stays_in_its_row(void **state)
{
	open_menu("x\033[?1049l\033[Ld\fy\nnext", 0);
	assert_int_equal(items_add(&items, "two\nlines"), 0);
	assert_int_equal(items_add(&items, "50%\r60%"), 0);
	assert_string_equal(picture(12, 4, ALIGN_DEFAULT), ">xy| next| two lines| 50% 60%|");
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(each_line_is_an_item),
		cmocka_unit_test(there_can_be_ten_thousand_items),
		cmocka_unit_test(keys_work_by_their_meaning),
		cmocka_unit_test(every_shipped_keymap_can_move_choose_and_cancel),
		cmocka_unit_test(an_option_replaces_the_keys_of_its_meaning),
		cmocka_unit_test(one_nameless_key_is_enough),
		cmocka_unit_test(a_key_only_brings_a_hidden_menu_back),
		cmocka_unit_test(a_choice_is_final),
		cmocka_unit_test(a_held_key_moves_on),
		cmocka_unit_test(any_key_restarts_the_timeout),
		cmocka_unit_test(a_list_moves_only_when_it_must),
		cmocka_unit_test(only_the_marked_item_is_left_long),
		cmocka_unit_test(items_have_the_layout_of_show),
		cmocka_unit_test(an_item_stays_in_its_row),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
