// SPDX-License-Identifier: GPL-2.0
/* Going back, asking for help, and each way in which setup can stop. */
/* wraps: run_uninterrupted run_interactively is_installed find_self display_open */
/* wraps: display_open_node ioctl wait_for read_answer print_log geteuid usleep fsync */

#include <stdlib.h>
#include <string.h>

#include "pi-system.h"

#define USUAL_1602	"1||y|1|1|y|"
#define WALKS		12
#define WALK_LENGTH	60

static const char *after_last(const char *text, const char *part)
{
	for (const char *found; (found = strstr(text, part));)
		text = found + strlen(part);

	return text;
}

static void assert_is_as_before(const char *said)
{
	assert_has(said, "Setup has stopped, and ");
	assert_int_equal(pi.status, FAILED);
	assert_int_equal(pi_count_loaded(), 0);
	assert_false(file_exists("%s", pi_path("sys/bus/i2c/devices/i2c-1")));
	assert_string_equal(pi_read(CONFIG), "");
}

static void stopping_at_any_question_undoes_everything(void **state)
{
	char answers[MAX_SETTING];

	for (const char *end = USUAL_1602; *end; end = strchr(end, '|') + 1) {
		int len = strlen(USUAL_1602) - strlen(end);

		sprintf(answers, "%.*s", len, USUAL_1602);
		assert_is_as_before(run_setup_with(answers));
		assert_is_as_before(run_setup_with(strcat(answers, "quit|")));
	}
}

/* Each question is answered, taken back from the next one, and answered again. */
static void back_and_help_work_at_every_question(void **state)
{
	static const char *const answers[] = { "1", "", "y", "1", "2", "y" };
	char all[MAX_SETTING] = "back|help|";

	for (size_t i = 0; i < ARRAY_SIZE(answers); i++)
		sprintf(strchr(all, '\0'), "%s|help|back|%s|", answers[i], answers[i]);
	run_setup_with(strcat(all, "back|back|1|y|y|"));
	assert_has(pi_read(CONFIG), "dtoverlay=linedisp-i2c-lcd,addr=0x27,rom=a00\n");
}

static void help_explains_the_question(void **state)
{
	const char *said = run_setup_with("6|5|1|help|");

	assert_has(after_last(said, "> help\n"), "If you cannot see the meshes");
	assert_has(after_last(said, "> help\n"), "Type \"back\"");
	assert_lacks(said, "Please type");
}

static void back_restores_the_picture(void **state)
{
	const char *said = after_last(run_setup_with("2||2|2|back|"), "> back\n");

	assert_has(said, "$ dtoverlay linedisp-lcd display_width=40\n\033[?1049h...4...8");
	assert_has(said, "Which size is it");

	said = after_last(run_setup_with("3||back|"), "> back\n");
	assert_has(said, "$ dtoverlay -r tm1637\nWARNING");
}

static void back_forgets_the_pins_of_another_board(void **state)
{
	pi_add_sound_card();
	assert_has(run_setup_with("2|back|3||6|y|y|n|"), "  dtoverlay=tm1637,digits=6\n");
}

static void a_no_is_not_enter(void **state)
{
	assert_lacks(run_setup_with("1|no|n|quit|"), "answers");
}

static void a_no_to_keeping_leaves_the_display_running(void **state)
{
	assert_has(run_setup_with(USUAL_1602 "x|no|"), "Until the next reboot");
	assert_int_equal(pi.status, 0);
	assert_int_equal(pi_count_loaded(), 1);
	assert_string_equal(pi_read(CONFIG), "");
}

static void the_status_screen_is_enabled_only_with_the_line(void **state)
{
	pi_write_bytes(CONFIG, "a\0b\n", 4);
	assert_has(run_setup_with(USUAL_1602 "s|"), "is not plain text");
	assert_false(pi.has_status_unit);

	pi_write(CONFIG, "");
	run_setup_with(USUAL_1602 "s|");
	assert_true(pi.has_status_unit);
	assert_has(pi_read(CONFIG), "dtoverlay=linedisp-i2c-lcd");
}

static void an_old_dtoverlay_is_blamed_when_no_pin_is(void **state)
{
	const char *said;

	pi.failing_command = "dtoverlay linedisp";
	said = run_setup_with("1||y|");
	assert_has(said, "apt full-upgrade");
	assert_is_as_before(said);

	pi.ignores_blank = true;
	assert_has(run_setup_with("6|1||1|"), "the parameter blank had no effect");
	pi.fails_probe = true;
	said = run_setup_with("3||");
	assert_has(said, "gave no display.\nThe Pi's dtoverlay may be too old");
	assert_is_as_before(said);
}

static void what_cannot_be_undone_is_admitted(void **state)
{
	pi.failing_command = "dtoverlay -r";
	assert_has(run_setup_with("3||"), "A reboot will undo what it could not");

	pi_switch_on(NULL);
	pi.leaves_refused_node = true;
	assert_has(run_setup_with("5|1||"), "refused the overlay futaba8 but left it\napplied");
	assert_has(run_setup_with("2|"), "config.txt has no line for that display");
}

static void a_replaced_display_that_cannot_go_or_return_is_reported(void **state)
{
	run_setup_with("5|1||y|n|");
	pi.failing_command = "dtoverlay -r";
	assert_has(run_setup_with("2|"), "cannot remove the overlay futaba8");
	pi.failing_command = "dtoverlay /tmp/";
	assert_has(run_setup_with("2|"),
		   "cannot load the overlay futaba8 again\nSetup has stopped. A");
}

static void a_system_that_cannot_try_gets_the_line(void **state)
{
	const char *said;

	pi_remove(LOADED);
	said = run_setup_with("6|1||1|");
	assert_has(said, "  dtoverlay=upd16312,blank\n");
	assert_has(said, "cannot load an overlay while it runs");
	assert_has(run_setup_with("1||"), "dtparam=i2c_arm=on to config.txt");
	pi_add_i2c_bus(1, "/soc/i2c@7e804000", true);
	assert_has(run_setup_with("1||y|"), "  dtoverlay=linedisp-i2c-lcd,addr=0x27\n");
}

static void missing_files_are_named(void **state)
{
	pi_remove(BOOT "overlays/futaba8.dtbo");
	assert_has(run_setup_with("5|1||"), "lacks futaba8.dtbo");
	pi_remove(CONFIG);
	assert_has(run_setup_with("5|2||y|"), "There is no such file here");
}

static void only_a_confirmed_address_is_used(void **state)
{
	const char *said;

	pi.i2c[1][0x20] = CHIP_HAS_DRIVER;
	pi.i2c[1][0x3f] = CHIP_ANSWERS;
	pi.i2c[1][0x50] = CHIP_ANSWERS;
	said = run_setup_with("1||y|0x26|20|n|");
	assert_has(said, "A driver owns 0x20");
	assert_has(said, "something answers at 0x27, 0x3f.\n");
	assert_lacks(said, "$ dtoverlay linedisp");

	assert_has(run_setup_with("1||3f|"), "addr=0x3f");
	assert_has(run_setup_with("1||u|back|u||back|u|<unplug>|<plug>|"), "addr=0x27");
	said = run_setup_with("1||u|||u|<unplug>||n|<plug>|");
	assert_has(said, "That did not tell, since no board");
	assert_lacks(said, "The display is at");
	assert_int_equal(pi.i2c_writes, 0);
}

static void other_buses_are_read_only_on_request(void **state)
{
	const char *said;

	pi.i2c[1][0x27] = NO_CHIP;
	assert_lacks(run_setup_with("1||o|"), "other I2C buses");

	pi_add_i2c_bus(6, "/soc/i2c@7e205c00", true);
	pi_add_i2c_bus(10, "/soc/i2c0mux/i2c@1", true);
	pi_add_i2c_bus(15, "/i2c@f", false);
	pi_add_i2c_bus(20, "/soc/i2c@7ef04500", true);
	PI_CELLS(TREE "soc/i2c@7ef04500/phandle", 40);
	PI_CELLS(TREE "soc/hdmi@7ef00700/ddc", 40);
	pi.i2c[20][0x3a] = CHIP_ANSWERS;
	pi.i2c[15][0x3f] = CHIP_ANSWERS;
	said = run_setup_with("1|||");
	assert_has(said, "other I2C buses: 10, 15, 6.");
	assert_lacks(said, "something answers");
	assert_has(run_setup_with("1||o|back|o|y|"), "lcd i2c-path=/i2c@f addr=0x3f");

	pi.i2c[6][0x27] = CHIP_ANSWERS;
	assert_has(run_setup_with("1||o|n|y|"), "lcd i2c6 addr=0x27");
	pi.i2c[10][0x27] = CHIP_ANSWERS;
	assert_has(run_setup_with("1||o|y|"), "lcd i2c-path=i2c10 addr=0x27");
	assert_int_equal(pi.i2c_writes, 0);
}

static int answers_left;

static const char *random_answer(void)
{
	static const char *const answers[] = {
		"", "1", "2", "3", "4", "5", "6", "7", "9", "y", "n", "n", "back", "help",
	};

	return answers_left-- ? answers[rand() % ARRAY_SIZE(answers)] : NULL;
}

static void any_answers_end_in_a_display_or_in_none(void **state)
{
	for (int seed = 0; seed < WALKS; seed++) {
		const char *said;

		pi_switch_on(NULL);
		srand(seed);
		answers_left = WALK_LENGTH;
		pi.next_answer = random_answer;
		said = run_setup_with("");
		if (pi.status)
			assert_is_as_before(said);
		else
			assert_int_equal(pi_count_loaded(), 1);
	}
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		PI_TEST(stopping_at_any_question_undoes_everything),
		PI_TEST(back_and_help_work_at_every_question),
		PI_TEST(help_explains_the_question),
		PI_TEST(back_restores_the_picture),
		PI_TEST(back_forgets_the_pins_of_another_board),
		PI_TEST(a_no_is_not_enter),
		PI_TEST(a_no_to_keeping_leaves_the_display_running),
		PI_TEST(the_status_screen_is_enabled_only_with_the_line),
		PI_TEST(an_old_dtoverlay_is_blamed_when_no_pin_is),
		PI_TEST(what_cannot_be_undone_is_admitted),
		PI_TEST(a_replaced_display_that_cannot_go_or_return_is_reported),
		PI_TEST(a_system_that_cannot_try_gets_the_line),
		PI_TEST(missing_files_are_named),
		PI_TEST(only_a_confirmed_address_is_used),
		PI_TEST(other_buses_are_read_only_on_request),
		PI_TEST(any_answers_end_in_a_display_or_in_none),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
