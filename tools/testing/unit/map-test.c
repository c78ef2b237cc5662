// SPDX-License-Identifier: GPL-2.0
/* Whole runs of linedispctl map, from typed answers to the overlay that it writes. */
/* wraps: display_open cover_open cover_show grab_keypad ioctl fsync read */

#include <linux/input.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "unit.h"

#include "panel-files.h"

/* The chip has eleven grids, and map first asks which is the last that lights anything. */
#define THREE_GRIDS	"n\nn\nn\nn\nn\nn\nn\nn\ny\n"
#define TWO_GRIDS	"n\n" THREE_GRIDS
#define ONE_GRID	"n\n" TWO_GRIDS

/* After two dark lines, map asks whether any other line of the grid is lit. */
#define NO_MORE_LINES	"\n\nn\n"
#define ONE_SEGMENT	ONE_GRID "1 a\n" NO_MORE_LINES
#define THREE_DIGITS	ONE_GRID "1 a\n2 a\n3 a\n" NO_MORE_LINES
#define A_TO_G(digit)	digit " a\nb\nc\nd\ne\nf\ng\n"

#define KEYS_OF_CHIP	24
#define SYSFS_PAGE	4096

static struct display panel;
static int keypad_pipe[2];
static bool prints_pictures;

/* The overlay that map wrote, with each run of white space as one blank. */
static char overlay[1 << 17];

int __wrap_display_open(struct display *display, const char *name)
{
	*display = panel;

	return 0;
}

int __wrap_cover_open(const struct display *display)
{
	return 0;
}

int __wrap_cover_show(const uint32_t *words, int grids, const char *text)
{
	if (prints_pictures)
		printf("<%x at duty %d>", words[0], grids);

	return 0;
}

int __wrap_grab_keypad(const struct display *display, int *keypad)
{
	*keypad = keypad_pipe[0];

	return 0;
}

int __wrap_ioctl(int fd, unsigned long request, int *entry)
{
	return request == EVIOCGKEYCODE && *entry < KEYS_OF_CHIP ? 0 : -1;
}

int __wrap_fsync(int fd)
{
	return 0;
}

ssize_t __real_read(int fd, void *buf, size_t size);

ssize_t __wrap_read(int fd, void *buf, size_t size)
{
	return __real_read(fd, buf, size < SYSFS_PAGE ? size : SYSFS_PAGE);
}

static int begin(void **state)
{
	panel_begin(&panel);
	keypad_pipe[0] = -1;

	return 0;
}

static int begin_with_keys(void **state)
{
	panel_begin(&panel);
	panel_string(PANEL_SYSFS "/device/input/input0/key_columns", "4\n");
	panel_cells(PANEL_NODE "/linux,keymap", KEY_F1);

	return pipe(keypad_pipe);
}

static int map_to(const char *path, const char *answers)
{
	struct options options = { .output = path, .delay_ms = -1 };
	int status = panel_run(&map_command, &options, answers);
	char *end = overlay;

	read_file(overlay, sizeof(overlay), "%s", path);
	for (const char *ch = overlay; *ch; ch++)
		if (!strchr(" \t\n", *ch))
			*end++ = *ch;
		else if (end > overlay && end[-1] != ' ')
			*end++ = ' ';
	*end = '\0';

	return status;
}

static void map(const char *answers)
{
	unlink("my-panel.dts");
	if (map_to("my-panel.dts", answers))
		fail_msg("it failed:\n%s", panel_output);
}

static void assert_has(const char *text, const char *part)
{
	if (!strstr(text, part))
		fail_msg("\"%s\" is not in:\n%s", part, text);
}

static void assert_refused(const char *path, const char *answers, const char *reason)
{
	assert_int_equal(map_to(path, answers), EXIT_FAILURE);
	assert_has(panel_output, reason);
}

/* Returns how many lines the overlay gives the digit with this index. */
static int lines_of_digit(int index)
{
	char start[32];
	const char *list;

	sprintf(start, "reg = <%d>; segments =", index);
	assert_has(overlay, start);
	list = strstr(overlay, start) + strlen(start);

	return occurrences(strndupa(list, strcspn(list, ";")), "<");
}

static void writes_digits_icons_and_bars(void **state)
{
	map(ONE_GRID "1 b\n1 a+f\n1 :\nicon Fast Play\ndisc 2\nbar volume 1\ndisc 1\n"
	    NO_MORE_LINES);
	assert_has(overlay, "target = <&spidev0>; __overlay__ { status = \"disabled\";");
	assert_has(overlay, "target = <&spi0>;");
	assert_has(overlay, "label = \"my-panel\"; num-grids = <4>;");
	assert_has(overlay, "segments = <0 1>, <0 0>, <0 1>, <0 2>; segment-names = \"a\", \"b\",");
	assert_has(overlay, "led@0,2 { reg = <0 2>; function = \"colon\"; };");
	assert_has(overlay, "led@0,3 { reg = <0 3>; function = \"fast-play\"; };");
	assert_has(overlay, "bar@0,6 { reg = <0 6>, <0 4>; function = \"disc\"; };");
	assert_has(overlay, "bar@0,5 { reg = <0 5>; function = \"volume\"; };");
	assert_false(file_exists("my-panel.dts.answers"));
}

static void lights_a_line_before_it_asks_about_it(void **state)
{
	prints_pictures = true;
	map(ONE_SEGMENT);
	prints_pictures = false;
	assert_has(panel_output, "<0 at duty 11>\nIs anything lit?");
	assert_has(panel_output, "<fff8 at duty 4>\nIs anything lit?");
}

static void frees_the_displays_own_chip_select(void **state)
{
	panel_cells(PANEL_NODE "/reg", 1);
	map(ONE_SEGMENT);
	assert_has(overlay, "target = <&spidev1>;");
	assert_has(overlay, "display@1 {");

	/* Another bus has no such label. */
	panel_string("." TREE_DIR "/__symbols__/spi0", "/other");
	map(ONE_SEGMENT);
	assert_has(overlay, "target-path = \"/spi\";");
	assert_null(strstr(overlay, "spidev"));
}

static void refuses_answers_that_make_no_sense(void **state)
{
	map(ONE_GRID "a\n0 a\n100 a\n1\n1 z\nicon a/b\ndisc 0\ndisc 33\ndisc 1\ndisc 1\n1 a\n"
	    NO_MORE_LINES);
	assert_int_equal(occurrences(panel_output, "Type one of these"), 9);
	assert_int_equal(lines_of_digit(0), 1);
}

static void a_digit_takes_32_segments_and_no_more(void **state)
{
	map(ONE_GRID "1 a b c d e f g dp\n1 a b c d e f g dp\n1 a b c d e f g dp\n"
	    "1 a b c d e f g\n1 dp colon\n1 dp\n" NO_MORE_LINES);
	assert_int_equal(occurrences(panel_output, "more than 32 segments"), 1);
	assert_int_equal(lines_of_digit(0), 32);
}

/* The second grid is wired like the first digit, but digit 2 has no room for seven more. */
static void a_guess_adds_no_33rd_segment(void **state)
{
	map(TWO_GRIDS A_TO_G("1") "2 a b c d e f g h i j k l m\n2 a b c d e f g h i j k l m\n"
	    NO_MORE_LINES "2\n3\nn\n");
	assert_int_equal(occurrences(panel_output, "more than 32 segments"), 1);
	assert_int_equal(lines_of_digit(1), 26);
	assert_int_equal(lines_of_digit(2), 7);
}

static void no_guess_goes_beyond_digit_99(void **state)
{
	map(THREE_GRIDS A_TO_G("98") NO_MORE_LINES "99\nn\ny\nn\n");
	assert_has(panel_output, "Does digit 1 light");
	assert_has(panel_output, "skip a digit before digit 98, so that becomes digit 2");
	assert_int_equal(lines_of_digit(2), 7);
}

/* Step 6 is taken, so the guess stops at step 5. */
static void offers_the_next_steps_of_a_disc(void **state)
{
	map(ONE_GRID "disc 6\n\ndisc 1\ndisc 2\ny\n1\n6\n4 x\n4\n" NO_MORE_LINES);
	assert_int_equal(occurrences(panel_output, "type the number of the last"), 4);
	assert_has(overlay, "reg = <0 2>, <0 3>, <0 4>, <0 5>, <0 0>; function = \"disc\";");

	map(ONE_GRID "disc 1\ndisc 3\ndisc 4\nn\n" NO_MORE_LINES);
	assert_int_equal(occurrences(panel_output, "Up to which?"), 1);
	assert_has(overlay, "reg = <0 0>, <0 1>, <0 2>; function = \"disc\";");
}

/* The user has just named the digit, so the guess cannot be about another. */
static void a_guess_from_one_stroke_takes_no_other_digit(void **state)
{
	map(ONE_GRID A_TO_G("1") "2 a\n3\ny\n\n\n");
	assert_int_equal(occurrences(panel_output, "Type y or n."), 1);
	assert_has(overlay, "reg = <1>; segments = <0 7>, <0 8>,");
	assert_int_equal(lines_of_digit(1), 7);
}

static void groups_become_fields(void **state)
{
	map(THREE_DIGITS "A 1, b-2 2\n");
	assert_has(overlay, "field@0 { reg = <0 1>; label = \"a\"; };");
	assert_has(overlay, "field@1 { reg = <1 2>; label = \"b-2\"; };");
	assert_null(strstr(overlay, "display-width-chars"));

	map(THREE_DIGITS "text 2 time 1\n");
	assert_has(overlay, "display-width-chars = <2>;");
	assert_has(overlay, "field@2 { reg = <2 1>; label = \"time\"; };");
	assert_int_equal(occurrences(overlay, "field@"), 1);
}

static void refuses_wrong_groups(void **state)
{
	map(THREE_DIGITS "a 1 b 1\na 2 b 2\na 1 a 2\na 1 text 2\na/b 3\na 3 b\na 3 b 0\nn\n");
	assert_int_equal(occurrences(panel_output, "must add up"), 7);
	assert_null(strstr(overlay, "field"));

	/* Scripts that are older than the question end before it. */
	map(THREE_DIGITS);
	assert_null(strstr(overlay, "field"));
}

static void gives_each_led_a_name_of_its_own(void **state)
{
	map(ONE_GRID "1 colon\nbar colon 1\nicon play\nicon play\nicon backlight\nicon play-1\n"
	    NO_MORE_LINES);
	assert_has(overlay, "<0 0>; function = \"colon\"; };");
	assert_has(overlay, "<0 1>; function = \"colon\"; function-enumerator = <1>;");
	assert_has(overlay, "<0 2>; function = \"play\"; function-enumerator = <1>;");
	assert_has(overlay, "<0 3>; function = \"play\"; function-enumerator = <2>;");
	assert_has(overlay, "<0 4>; function = \"backlight\"; function-enumerator = <1>;");
	assert_has(overlay, "<0 5>; function = \"play-1\"; function-enumerator = <1>;");
	assert_has(panel_output, "the icon at grid 1, line 5 becomes backlight-1");

	map(ONE_GRID "2 colon\n1 colon\n" NO_MORE_LINES);
	assert_has(overlay, "<0 0>; function = \"colon\"; function-enumerator = <2>;");
}

/* The codes are from the kernel's input-event-codes.h. */
static void takes_the_kernels_key_names(void **state)
{
	map(ONE_SEGMENT "key 0\nF1\nkey 1\nplaycd\nkey 2\nback\nkey 3\nbtn_0\nkey 4\nkey_1\n"
	    "key 5\nkey_play\nkey 6\nkey_undo\nkey 7\nhelp\nnonsense\n0\n768\n767\n\n");
	assert_has(overlay, "0x0000003b /* KS1 KEY1: f1 */ 0x000100c8 /* KS1 KEY2: playcd */");
	assert_has(overlay, "0x0002009e /* KS1 KEY3: back */ 0x00030100 /* KS1 KEY4: btn_0 */");
	assert_has(overlay, "0x01000002 /* KS2 KEY1: 1 */ 0x010100cf /* KS2 KEY2: play */");
	assert_has(overlay, "0x01020083 /* KS2 KEY3: undo */ 0x010302ff /* KS2 KEY4: no name */");
	assert_int_equal(occurrences(panel_output, "Type a name or a number"), 4);
	assert_has(overlay, "pinctrl-0 = <&miso>;");
}

static void released_key_answers_keep_their_codes(void **state)
{
	map(ONE_SEGMENT "key 0\nplay\nkey 1\nstop\nkey 2\nnext\nkey 3\nforward\nkey 4\n1\n"
	    "key 5\nu\nkey 6\nopenclose\n\n");
	assert_has(overlay, "0x000000c8 /* KS1 KEY1: playcd */ 0x000100a6 /* KS1 KEY2: stopcd */");
	assert_has(overlay, "0x000200a3 /* KS1 KEY3: nextsong */ 0x000300d0");
	assert_has(overlay, "0x01000001 /* KS2 KEY1: esc */ 0x010200a2");
}

static void takes_each_key_of_the_chip_once(void **state)
{
	map(ONE_SEGMENT "key 24\nkey -1\nkey 23\nplay\nkey 23\n\n");
	assert_int_equal(occurrences(panel_output, "that has no name yet"), 3);
	assert_has(overlay, "linux,keymap = < 0x050300c8 /* KS6 KEY4: playcd */ >;");

	/* A PT6315 has two keys on each KS pin. */
	panel_string(PANEL_SYSFS "/device/input/input0/key_columns", "2\n");
	map(ONE_SEGMENT "key 7\nplay\n\n");
	assert_has(panel_output, "pins KS4 and KEY2.");
	assert_has(overlay, "0x030100c8 /* KS4 KEY2: playcd */");

	map(ONE_SEGMENT "\n");
	assert_has(panel_output, "you named no key");
	assert_null(strstr(overlay, "linux,keymap"));
}

static void goes_on_where_it_stopped(void **state)
{
	assert_refused("my-panel.dts", ONE_GRID "1 a\n1 c\nback\nquit\n", "same command goes on");
	assert_has(panel_output, "Taking back \"1 c\"");
	assert_refused("my-panel.dts", "1 b\n", "the input ended");
	map(NO_MORE_LINES);
	assert_has(panel_output, "Going on after the 13 answers");
	assert_has(overlay, "segment-names = \"a\", \"b\";");
}

static void refuses_a_journal_that_does_not_fit(void **state)
{
	panel_string("a.dts.answers", "linedispctl map 1: upd16312, duty 8\nn\n");
	assert_refused("a.dts", "", "answers for another display");
	panel_string("a.dts.answers", "linedispctl map 1: upd16312, duty 11\r\nn\r\nmaybe\n");
	assert_refused("a.dts", "", "line 3: \"maybe\" does not answer");
}

static void leaves_no_journal_if_nothing_ever_lit(void **state)
{
	assert_refused("a.dts", "n\nn\nn\nn\nn\nn\nn\nn\nn\nn\nn\n", "nothing ever lit");
	assert_false(file_exists("a.dts.answers"));
	assert_refused("a.dts", "n\nundo\n", "the input ended");
	assert_false(file_exists("a.dts.answers"));
}

static void writes_through_no_link(void **state)
{
	panel_string("victim", "safe");
	assert_int_equal(symlink("victim", "my-panel.dts.answers.new"), 0);
	assert_int_equal(symlink("nowhere", "my-panel.dts.answers"), 0);
	map(ONE_SEGMENT);
	read_file(overlay, sizeof(overlay), "victim");
	assert_string_equal(overlay, "safe");

	assert_int_equal(symlink("nowhere", "a.dts"), 0);
	assert_refused("a.dts", ONE_SEGMENT, "a.dts exists already");
	assert_false(file_exists("nowhere"));
}

static void refuses_a_name_that_an_upgrade_would_take(void **state)
{
	glob_t sources;

	assert_int_equal(glob(strcat(strcpy(overlay, getenv("TOP")), "/dts/*-overlay.dts"), 0, NULL,
			      &sources), 0);
	for (size_t i = 0; i < sources.gl_pathc; i++)
		assert_refused(basename(sources.gl_pathv[i]), "", "comes with linedisp");
	panel_string("DV500.dts.answers", "");
	assert_refused("DV500.dts", "", "rename their file");

	panel_string("boot/firmware/overlays/README", "Name:   anyspi\nName:   hd44780-lcd\n");
	assert_refused("hd44780-lcd.dts", "", "comes with the Raspberry Pi");
	assert_int_equal(map_to("hd44780.dts", ONE_SEGMENT), 0);
	assert_int_equal(map_to("dv500b-overlay.dts", ONE_SEGMENT), 0);
	assert_has(overlay, "label = \"dv500b\";");
}

static void refuses_a_name_that_no_overlay_can_have(void **state)
{
	assert_refused("my panel.dts", "", "That name must have");
	assert_refused("folder/.dts", "", "That name must have");
	assert_refused("-a.dts", "", "That name must have");
	assert_refused("a2345678901234567890123456789012.dts", "", "That name must have");
}

static void refuses_glass_that_it_cannot_map(void **state)
{
	*panel.tree_node = '\0';
	assert_refused("a.dts", "", "did not come from a device tree");
	panel.cols = 4;
	assert_refused("a.dts", "", "must be blank");
	panel.has_segments = false;
	assert_refused("a.dts", "", "has no segments to map");
}

static void prints_paths_that_a_shell_takes(void **state)
{
	panel_string("Bob's panels/x", "");
	assert_int_equal(map_to("Bob's panels/a.dts", ONE_SEGMENT), 0);
	assert_has(panel_output, " -o a.dtbo 'Bob'\\''s panels/a.dts'\n");
	panel_string("-old/x", "");
	assert_int_equal(map_to("-old/a.dts", ONE_SEGMENT), 0);
	assert_has(panel_output, " -o a.dtbo ./-old/a.dts\n");
}

static void copies_long_properties_whole(void **state)
{
	static char text[40000];

	memset(text, 'x', 3 * SYSFS_PAGE);
	panel_file(PANEL_NODE "/default-message", text, 3 * SYSFS_PAGE + 1);
	panel_file(PANEL_NODE "/vendor,table", text, sizeof(text));
	map(ONE_SEGMENT);
	assert_int_equal(strspn(strstr(overlay, "\"xxx") + 1, "x"), 3 * SYSFS_PAGE);
	assert_has(panel_output, "add vendor,table to the overlay by hand: it is too long");
}

static void copies_references_by_their_labels(void **state)
{
	panel_string("." TREE_DIR "/__symbols__/a_gpio", "/gpio");
	panel_string("." TREE_DIR "/__symbols__/gpio", "/gpio");
	panel_string("." TREE_DIR "/__symbols__/rp1_gpio", "/gpio");
	panel_cells("." TREE_DIR "/gpio/phandle", 7);
	panel_cells("." TREE_DIR "/gpio/#gpio-cells", 2);
	panel_string("." TREE_DIR "/__symbols__/my_pins", "/gpio/mine");
	panel_cells("." TREE_DIR "/gpio/mine/phandle", 8);
	panel_cells(PANEL_NODE "/pinctrl-0", 8);
	panel_cells(PANEL_NODE "/reset-gpios", 7, 4, 1, 7, 5, 0);
	panel_cells(PANEL_NODE "/cut-gpios", 7, 4);
	panel_cells(PANEL_NODE "/vdd-supply", 9);
	panel_cells(PANEL_NODE "/clocks", 7);
	panel_file(PANEL_NODE "/gpio-controller", "", 0);

	map(ONE_SEGMENT "key 0\nf1\n\n");
	assert_has(overlay, "pinctrl-0 = <&my_pins>;");
	assert_has(overlay, "reset-gpios = <&gpio 4 1>, <&gpio 5 0>;");
	assert_int_equal(occurrences(panel_output, "whose label is not known"), 3);
	assert_has(panel_output, "add &miso to the line pinctrl-0");
	assert_has(panel_output, "such as those of port_leds");
}

/* With that property, a lower duty would drop digits of a real panel. */
static void leaves_the_plain_wirings_duty_rule_out(void **state)
{
	panel_file(PANEL_NODE "/digits/linedisp,follow-duty", "", 0);
	map(ONE_SEGMENT);
	assert_null(strstr(overlay, "follow-duty"));
	assert_null(strstr(panel_output, "by hand"));
}

static void keeps_the_node_name_of_a_display_on_gpios(void **state)
{
	strcpy(panel.tree_node, "." TREE_DIR "/linedisp-tm1637-27");
	panel_string("." TREE_DIR "/linedisp-tm1637-27/label", "clock");
	panel_string(PANEL_SYSFS "/duty_available", "6\n");
	panel_string(PANEL_SYSFS "/duty_segments", "8\n");
	panel.duty = 6;
	map("n\nn\nn\nn\nn\ny\n1 a\n" NO_MORE_LINES);
	assert_has(overlay, "\"/\"; __overlay__ { linedisp-tm1637-27 { label = \"clock\"; digits");
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test_setup(writes_digits_icons_and_bars, begin),
		cmocka_unit_test_setup(lights_a_line_before_it_asks_about_it, begin),
		cmocka_unit_test_setup(frees_the_displays_own_chip_select, begin),
		cmocka_unit_test_setup(refuses_answers_that_make_no_sense, begin),
		cmocka_unit_test_setup(a_digit_takes_32_segments_and_no_more, begin),
		cmocka_unit_test_setup(a_guess_adds_no_33rd_segment, begin),
		cmocka_unit_test_setup(no_guess_goes_beyond_digit_99, begin),
		cmocka_unit_test_setup(offers_the_next_steps_of_a_disc, begin),
		cmocka_unit_test_setup(a_guess_from_one_stroke_takes_no_other_digit, begin),
		cmocka_unit_test_setup(groups_become_fields, begin),
		cmocka_unit_test_setup(refuses_wrong_groups, begin),
		cmocka_unit_test_setup(gives_each_led_a_name_of_its_own, begin),
		cmocka_unit_test_setup(takes_the_kernels_key_names, begin_with_keys),
		cmocka_unit_test_setup(released_key_answers_keep_their_codes, begin_with_keys),
		cmocka_unit_test_setup(takes_each_key_of_the_chip_once, begin_with_keys),
		cmocka_unit_test_setup(goes_on_where_it_stopped, begin),
		cmocka_unit_test_setup(refuses_a_journal_that_does_not_fit, begin),
		cmocka_unit_test_setup(leaves_no_journal_if_nothing_ever_lit, begin),
		cmocka_unit_test_setup(writes_through_no_link, begin),
		cmocka_unit_test_setup(refuses_a_name_that_an_upgrade_would_take, begin),
		cmocka_unit_test_setup(refuses_a_name_that_no_overlay_can_have, begin),
		cmocka_unit_test_setup(refuses_glass_that_it_cannot_map, begin),
		cmocka_unit_test_setup(prints_paths_that_a_shell_takes, begin),
		cmocka_unit_test_setup(copies_long_properties_whole, begin),
		cmocka_unit_test_setup(copies_references_by_their_labels, begin_with_keys),
		cmocka_unit_test_setup(leaves_the_plain_wirings_duty_rule_out, begin),
		cmocka_unit_test_setup(keeps_the_node_name_of_a_display_on_gpios, begin),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
