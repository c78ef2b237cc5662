// SPDX-License-Identifier: GPL-2.0
/* What the command icon reads and writes, on plain files that stand for sysfs. */

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "icons/icons.h"
#include "unit.h"

#define LEDS	"./linedisp0/device/leds/"

static const struct display display = { .dir = "./linedisp0", .node = "/dev/linedisp0" };

static void make_led(const char *name, int level, int max, const char *triggers)
{
	char command[512];

	sprintf(command, "d=" LEDS "%s; mkdir -p $d; cd $d; echo %d >brightness; "
		"echo %d >max_brightness; echo '%s' >trigger; : >pattern", name, level, max,
		triggers);
	assert_int_equal(system(command), 0);
}

static const char *file_of_disc(const char *file)
{
	static char text[256];

	read_file(text, sizeof(text), LEDS "linedisp0::disc/%s", file);

	return text;
}

static void the_list_has_each_icons_state(void **state)
{
	char text[512];
	FILE *out = fmemopen(text, sizeof(text), "w");

	make_led("linedisp0::backlight", 8, 8, "[none] timer");
	make_led("linedisp0::bar", 2, 5, "[none] timer");
	make_led("linedisp0::disc", 1, 3, "none [pattern]");
	make_led("linedisp0::led-10", 0, 1, "none [timer]");
	make_led("linedisp0::led-2", 1, 1, "[none] timer");
	make_led("linedisp0:red:power", 0, 1, "[none] timer");
	make_led("my-icon", 1, 1, "none [heartbeat]");

	assert_int_equal(print_icons(out, &display), 0);
	assert_int_equal(print_icon_state(out, &display, "bar"), 0);
	assert_int_equal(print_icon_state(out, &display, "backlight"), FAILED);
	fclose(out);
	assert_string_equal(text, "bar\t2\t5\ndisc\tspin\t3\nled-2\ton\t1\nled-10\tblink\t1\n"
			    "red:power\toff\t1\nmy-icon\theartbeat\t1\n2\n");
}

static void a_level_ends_the_trigger(void **state)
{
	make_led("linedisp0::disc", 1, 3, "none [timer]");
	assert_int_equal(set_icon(&display, "disc", "on"), 0);
	assert_string_equal(file_of_disc("trigger"), "none");
	assert_string_equal(file_of_disc("brightness"), "3");
	assert_int_equal(set_icon(&display, "disc", "2"), 0);
	assert_string_equal(file_of_disc("brightness"), "2");
}

static void triggers_blink_and_spin_the_whole_disc(void **state)
{
	struct stat pattern;

	make_led("linedisp0::disc", 1, 3, "[none] timer pattern");
	assert_int_equal(set_icon(&display, "disc", "blink"), 0);
	assert_string_equal(file_of_disc("trigger"), "timer");
	assert_string_equal(file_of_disc("brightness"), "3");
	assert_int_equal(set_icon(&display, "disc", "spin"), 0);
	assert_string_equal(file_of_disc("trigger"), "pattern");
	assert_string_equal(file_of_disc("pattern"), "1 100 1 0 2 100 2 0 3 100 3 0\n");

	/* Writing the pattern again would make the disc jump back to its start. */
	assert_int_equal(system("echo [pattern] >" LEDS "linedisp0::disc/trigger"), 0);
	assert_int_equal(system("touch -d @0 " LEDS "linedisp0::disc/pattern"), 0);
	assert_int_equal(set_icon(&display, "disc", "spin"), 0);
	assert_int_equal(stat(LEDS "linedisp0::disc/pattern", &pattern), 0);
	assert_int_equal(pattern.st_mtime, 0);
}

static void a_wrong_state_changes_nothing(void **state)
{
	make_led("linedisp0::disc", 1, 3, "none [timer]");
	make_led("linedisp0::play", 0, 1, "[none]");
	assert_int_equal(set_icon(&display, "disc", "4"), MISUSED);
	assert_int_equal(set_icon(&display, "disc", "-1"), MISUSED);
	assert_int_equal(set_icon(&display, "disc", "fast"), MISUSED);
	assert_int_equal(set_icon(&display, "play", "spin"), MISUSED);
	assert_int_equal(set_icon(&display, "../linedisp0::disc", "on"), FAILED);
	assert_string_equal(file_of_disc("trigger"), "none [timer]\n");
	assert_string_equal(file_of_disc("brightness"), "1\n");
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(the_list_has_each_icons_state),
		cmocka_unit_test(a_level_ends_the_trigger),
		cmocka_unit_test(triggers_blink_and_spin_the_whole_disc),
		cmocka_unit_test(a_wrong_state_changes_nothing),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
