// SPDX-License-Identifier: GPL-2.0
/* Setup takes each kind of board from its first question to a line in config.txt. */
/* wraps: run_uninterrupted run_interactively is_installed find_self display_open */
/* wraps: display_open_node ioctl wait_for read_answer print_log geteuid usleep fsync */

#include <stdlib.h>
#include <string.h>

#include "pi-system.h"

#define BLANK_ROW	"          "
#define BACKPACK	"1||y|"
#define I2C_LCD		"linedisp-i2c-lcd,addr=0x27"

/* Runs setup on a Pi with no display, answers yes to keeping it, and checks the line. */
static const char *expect_line(const char *answers, const char *line)
{
	char all[MAX_SETTING], expected[MAX_SETTING];
	const char *said;

	snprintf(all, sizeof(all), "%sy|", answers);
	said = run_setup_with(all);
	snprintf(expected, sizeof(expected), "\ndtoverlay=%s\n", line);
	assert_has(said, "The display is ready");
	assert_has(pi_read(CONFIG), expected);
	assert_int_equal(pi.status, 0);
	assert_int_equal(pi_count_loaded(), 1);
	assert_int_equal(pi.i2c_writes, 0);
	pi_switch_on(NULL);

	return said;
}

static void known_panels_are_confirmed_by_a_picture(void **state)
{
	assert_has(expect_line("6|1||3|y|", "dv500"), "$ dtoverlay dv500\n\033[?1049h1234567\n");
	expect_line("6|1||4|y|", "dvp630");
	expect_line("6|1||3|n|5|n|6|y|", "pt6312-9digit");
	expect_line("6|2||3|n|4|y|", "hl101");
	expect_line("6|3||4|n|3|y|", "dvr220");
	expect_line("6|1||2|12|6|y|", "upd16312,digits=6");
}

static void an_unknown_panel_goes_on_to_map(void **state)
{
	assert_has(run_setup_with("6|2||1|"),
		   "$ dtoverlay pt6311 blank\n$ linedispctl map -d /dev/linedisp0 -o my-panel.dts\n");
	assert_int_equal(pi.status, 0);
	assert_int_equal(pi_count_loaded(), 1);
}

static void the_users_overlays_are_offered_for_their_chip(void **state)
{
	const char *said;

	pi_compile_overlay("mine", "display@0 { reg = <0>; "
			   "compatible = \"princeton,pt6312\", \"nec,upd16312\"; };");
	pi_compile_overlay("other", "display@0 { reg = <0>; compatible = \"njr,nju3427\"; };");
	said = run_setup_with("6|5|3|y|quit|");
	assert_has(said, "  3  The panel of your own overlay other\n[1, 2, 3] >");
	assert_has(said, "  dtoverlay=other\n");

	said = expect_line("6|1||8|7|y|", "mine");
	assert_has(said, "  7  The panel of your own overlay mine\n[1, 2, 3, 4, 5, 6, 7] >");
}

static void nju3426_tries_the_other_bit_order(void **state)
{
	const char *said = expect_line("6|4|1|n|y|y|8|", "nju3426,lsb_first,digits=8");

	assert_has(said, "\033[LWffffffff,ffffffff,0,0,0,0;");
	expect_line("6|4|1|y|y|14|", "nju3426,digits=14");
	assert_has(run_setup_with("6|4|1|n|n|"), "the filament");
	assert_int_equal(pi.status, FAILED);
	assert_has(run_setup_with("6|4|1|n|y|n|"), "nju3426 lsb_first blank\n$ linedispctl map");
}

static void nju3427_gets_its_reset_duty_and_pattern(void **state)
{
	assert_has(expect_line("6|5|1|7|n|y|y|7|",
			       "nju3427,reset_pin=25,duty=8,pin_pattern=2,digits=7"),
		   "GPIO25, pin 22  --[ 74AHCT125 on 5 V ]-  RSTb\n");
	expect_line("6|5|2|13|y|y|13|", "nju3427,digits=13");
	expect_line("6|5|2|4|n|n|n|n|n|n|n|n|y|12|n|n|y|y|4|",
		    "nju3427,duty=12,pin_pattern=3,digits=4");
}

static void nju3427_takes_no_more_digits_than_it_scans(void **state)
{
	assert_has(expect_line("6|5|2|4|y|y|5|4|", "nju3427,duty=4,digits=4"), "have?\n[1-4] >");
	expect_line("6|5|2|7|y|y|12|0|8|", "nju3427,duty=8,digits=8");
}

/* A list such as "1-4, 5-8" invites the answer "5-8". */
static void adjoining_ranges_are_offered_as_one(void **state)
{
	assert_has(run_setup_with("6|5|2|"), "grids are there?\n[1-16] >");
	assert_has(run_setup_with("7|1||3|"), "[1-10, 0] >");
}

static void a_panels_wiring_has_its_supplies(void **state)
{
	static const char *const ways[] = { "6|1|", "6|2|", "6|3|", "6|4|", "6|5|" };

	for (size_t i = 0; i < ARRAY_SIZE(ways); i++)
		assert_has(run_setup_with(ways[i]), "VCC to the chip's supply, VDD");
	assert_has(run_setup_with("6|1|"), "do not run on 3.3 V");
	assert_has(run_setup_with("6|4|help|"), "the 19th pin");
	assert_has(run_setup_with("6|5|help|"), "the 19th pin");
}

static void nju3427_tries_each_pattern_in_each_bit_order(void **state)
{
	const char *said = run_setup_with("6|5|2|3|n|n|n|n|n|n|n|n|n|");
	static const char *const tried[] = {
		"", " pin_pattern=2", " pin_pattern=3", " pin_pattern=4", " lsb_first",
		" lsb_first pin_pattern=2", " lsb_first pin_pattern=3", " lsb_first pin_pattern=4",
	};
	char command[MAX_SETTING];

	for (size_t i = 0; i < ARRAY_SIZE(tried); i++) {
		sprintf(command, "$ dtoverlay nju3427 blank duty=4%s\n", tried[i]);
		assert_has(said, command);
	}
	assert_int_equal(pi_count_loaded(), 0);
}

static void nju6427_gets_its_bus_rows_and_width(void **state)
{
	assert_has(expect_line("7|1||3|10|y|n|", "nju6427"),
		   "h* HELLO  *\n" BLANK_ROW "\n*        *\n");
	assert_has(expect_line("7|2||2|8|y|y|",
			       "nju6427,8bit,display_height=2,display_width=8,icons"),
		   "DB3      GPIO5,  pin 29      RS       GPIO20, pin 38\n");
	assert_has(expect_line("7|1||2|1|n|3|4|y|n|", "nju6427,display_width=4"), "h*\n*\n");
}

static void each_buffer_has_its_enable_pins_grounded(void **state)
{
	static const char *const ways[] = {
		"6|1|", "6|2|", "6|3|", "6|4|", "6|5|", "5|2|", "5|3|",
	};

	for (size_t i = 0; i < ARRAY_SIZE(ways); i++)
		assert_has(run_setup_with(ways[i]), "/OE to ground");
}

static void each_wiring_says_to_shut_down_first(void **state)
{
	static const char *const ways[] = {
		"1|", "2|", "3|", "4|", "5|1|", "5|2|", "5|3|", "6|1|", "6|4|", "6|5|",
		"7|1|", "7|2|",
	};

	for (size_t i = 0; i < ARRAY_SIZE(ways); i++)
		assert_has(run_setup_with(ways[i]), "\"quit\", shut the Pi down");
	assert_has(run_setup_with("5|1|"), "-  VCC, as its label");
	assert_has(run_setup_with("5|2|"), "-  VCC, as its label");
	assert_has(run_setup_with("5|2|"), "74AHCT125 on 5 V ]-  CLK or CP");
}

static void tubes_are_set_up(void **state)
{
	expect_line("5|1||y|", "futaba8");
	expect_line("5|2||y|", "futaba16");
	expect_line("5|3||y|", "linedisp-lcd,pt6314,display_width=20");
	expect_line("5|4||y|", "futaba8,display_width=6");
	assert_has(run_setup_with("5|1||n|"), "RST or EN is not held high");
	assert_int_equal(pi_count_loaded(), 0);
}

static void the_size_comes_from_a_list(void **state)
{
	static const char *const sizes[][2] = {
		{ "1", "" }, { "2", ",display_width=20,display_height=4" },
		{ "3|y", ",display_height=1" }, { "3|n", ",display_height=1,single_line" },
		{ "4", ",display_width=20" }, { "5", ",display_height=4" },
		{ "6", ",display_width=24" }, { "7", ",display_width=40" },
		{ "8", ",display_width=8" }, { "9|1|20", ",display_height=1,display_width=20" },
		{ "9|2|7|41|012|12", ",display_width=12" },
	};
	char answers[MAX_SETTING], line[MAX_SETTING];

	for (size_t i = 0; i < ARRAY_SIZE(sizes); i++) {
		sprintf(answers, "2||2|%s|4|y|", sizes[i][0]);
		sprintf(line, "linedisp-lcd%s", sizes[i][1]);
		expect_line(answers, line);
	}
}

static void a_wrong_size_or_rom_is_asked_again(void **state)
{
	const char *said = expect_line(BACKPACK "1|1|n|2|3|n|1|4|2|y|",
				       I2C_LCD ",display_width=20,rom=a02");

	assert_has(said, "rom=a00\n\033[?1049h* äöü          *\n*              *\n");
	assert_has(said, "rom=cyrillic\n\033[?1049h* Ждя          *\n");
	run_setup_with(BACKPACK "1|1|n|");
	assert_int_equal(pi.status, FAILED);
	assert_int_equal(pi_count_loaded(), 0);
}

static void each_backpack_wiring_is_tried(void **state)
{
	expect_line(BACKPACK "4|y|y|1|4|y|", I2C_LCD ",backlight_low");
	expect_line(BACKPACK "3|n|y|1|4|y|", I2C_LCD ",mjkdz");
	expect_line(BACKPACK "3|n|n|y|y|1|4|y|", I2C_LCD ",joy_it");
	expect_line(BACKPACK "3|n|n|y|n|y|1|4|y|", I2C_LCD ",joy_it,backlight_low");
	expect_line(BACKPACK "3|n|n|n|y|1|4|y|", I2C_LCD ",adafruit");
	assert_has(run_setup_with(BACKPACK "3|n|n|n|n|"), "/share/linedisp/overlays/README\n");
}

static void a_failed_write_leads_to_the_next_wiring_or_clock(void **state)
{
	pi.writes_need = "adafruit";
	assert_lacks(expect_line(BACKPACK "y|1|4|y|", I2C_LCD ",adafruit"), "cannot write");
	pi.writes_need = "speed=2000";
	expect_line("3||4|1|y|y|", "tm1637,speed=2000");
	pi.writes_need = "speed=1000";
	assert_has(run_setup_with("3||4|1|y|n|1|"), "tm1637 speed=1000 blank\n$ linedispctl map");

	pi_switch_on(NULL);
	pi.writes_need = "a wire";
	assert_has(run_setup_with("3||"), "cannot write /dev/linedisp0");
	assert_int_equal(pi_count_loaded(), 0);
}

static void led_boards_end_with_a_check_of_their_leds(void **state)
{
	static const char *const ways[] = { "3||4|1|y|", "3||6|n|y|", "4|1|1|", "4|2|1|" };
	char answers[MAX_SETTING];

	expect_line("3||4|2|n|y|y|", "tm1637,dp,upside_down");
	expect_line("3||6|y|y|", "tm1637,digits=6");
	expect_line("4|1|1|y|", "led-and-key");
	expect_line("4|2|1|y|", "qyf-tm1638");
	for (size_t i = 0; i < ARRAY_SIZE(ways); i++) {
		sprintf(answers, "%sn|1|", ways[i]);
		assert_has(run_setup_with(answers), " blank\n$ linedispctl map");
		pi_switch_on(NULL);
	}
}

static void the_check_of_the_leds_lights_what_the_overlay_describes(void **state)
{
	PI_CELLS(TREE "soc/x/digits/digit@0/segments", 0, 0, 0, 6, 5, 1);
	PI_CELLS(TREE "soc/x/digits/digit@0/reg", 3, 3);
	PI_CELLS(TREE "soc/x/digits/digit@1/segments", 2, 0);
	pi_write_string(TREE "soc/x/digits/digit@1/status", "disabled");
	PI_CELLS(TREE "soc/x/leds/led@1,8/reg", 1, 8);
	assert_int_equal(rename(pi_path(TREE "soc/x"), pi_path(SPI_NODE "display@0")), 0);

	assert_has(run_setup_with("4|1|1|"), "\033[LW41,100,0,0,0,2;");
}

static void a_new_board_is_only_data(void **state)
{
	static const char boards[] = SHARED "boards";
	static const char *const faults[][2] = {
		{ "go nowhere\n", "lacks the label nowhere" }, { "keep\nsohw 1\n", "line 2 of" },
		{ "a:\na:\nkeep\n", "label a twice" }, { "| Hello\n", "needs another after it" },
		{ "| {pin=28}\nkeep\n", "line 1 of" }, { "| {select\nkeep\n", "line 1 of" },
		{ "show {nothing}\nkeep\n", "line 1 of" },
		{ "find 1 0x00-0x10\nkeep\n", "line 1 of" },
		{ "a:\non failed a\nkeep\n", "with no \"show\"" }, { "keep\n", "names no overlay" },
		{ "a:\nshow 1\non failed a\n", "needs another after it" },
	};

	pi_remove(boards);
	assert_has(run_setup_with(""), "cannot read the list of boards");
	for (size_t i = 0; i < ARRAY_SIZE(faults); i++) {
		pi_write(boards, faults[i][0]);
		assert_has(run_setup_with(""), faults[i][1]);
		assert_int_equal(pi.status, FAILED);
	}
	pi_write(boards, "| Mine?\non y mine\nmine:\noverlay tm1637 label=mine\nkeep\n");
	expect_line("what|yes|", "tm1637,label=mine");
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		PI_TEST(known_panels_are_confirmed_by_a_picture),
		PI_TEST(an_unknown_panel_goes_on_to_map),
		PI_TEST(the_users_overlays_are_offered_for_their_chip),
		PI_TEST(nju3426_tries_the_other_bit_order),
		PI_TEST(nju3427_gets_its_reset_duty_and_pattern),
		PI_TEST(nju3427_takes_no_more_digits_than_it_scans),
		PI_TEST(adjoining_ranges_are_offered_as_one),
		PI_TEST(a_panels_wiring_has_its_supplies),
		PI_TEST(nju3427_tries_each_pattern_in_each_bit_order),
		PI_TEST(nju6427_gets_its_bus_rows_and_width),
		PI_TEST(each_buffer_has_its_enable_pins_grounded),
		PI_TEST(each_wiring_says_to_shut_down_first),
		PI_TEST(tubes_are_set_up),
		PI_TEST(the_size_comes_from_a_list),
		PI_TEST(a_wrong_size_or_rom_is_asked_again),
		PI_TEST(each_backpack_wiring_is_tried),
		PI_TEST(a_failed_write_leads_to_the_next_wiring_or_clock),
		PI_TEST(led_boards_end_with_a_check_of_their_leds),
		PI_TEST(the_check_of_the_leds_lights_what_the_overlay_describes),
		PI_TEST(a_new_board_is_only_data),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
