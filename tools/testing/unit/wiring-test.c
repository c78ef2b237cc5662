// SPDX-License-Identifier: GPL-2.0
/* linedispctl test lights the lines that the device tree gives each digit, stroke and icon. */
/* wraps: display_open cover_open cover_show */

#include <string.h>

#include "unit.h"

#include "display/wiring.h"
#include "panel-files.h"

#define DIGITS		PANEL_NODE "/digits/"
#define LEDS		PANEL_NODE "/leds/"

static struct display panel;

int __wrap_display_open(struct display *display, const char *name)
{
	*display = panel;

	return 0;
}

int __wrap_cover_open(const struct display *display)
{
	return 0;
}

/* Each picture is printed in front of the sentence that describes it. A bar ends a row. */
int __wrap_cover_show(const uint32_t *words, int grids, const char *text)
{
	for (int grid = 0; grid < grids; grid++)
		printf("%x ", words[grid]);
	putchar('[');
	for (; *text; text++)
		putchar(*text == '\n' ? '|' : *text);
	fputs("] ", stdout);

	return 0;
}

static int begin(void **state)
{
	panel_begin(&panel);
	panel.duty = 2;

	return 0;
}

/* Wires a digit to the first @count segment outputs of a grid. */
static void wire_in_order(const char *path, uint32_t grid, size_t count)
{
	uint32_t pairs[2 * count];

	for (size_t i = 0; i < count; i++) {
		pairs[2 * i] = grid;
		pairs[2 * i + 1] = i;
	}
	panel_cell_array(path, pairs, 2 * count);
}

static void test_panel(void)
{
	assert_int_equal(panel_run(&test_command, &(struct options){ .delay_ms = 0 }, ""), 0);
}

static void assert_step(const char *step)
{
	if (!strstr(panel_output, step))
		fail_msg("\"%s\" is not in:\n%s", step, panel_output);
}

static void digits_with_no_names_have_7_or_14_segments(void **state)
{
	panel_cells(DIGITS "digit@0/reg", 1);
	wire_in_order(DIGITS "digit@0/segments", 0, 7);
	panel_cells(DIGITS "digit@1/reg", 0);
	wire_in_order(DIGITS "digit@1/segments", 1, 14);
	test_panel();

	assert_step("ffffffff ffffffff [] Everything");
	assert_step("\n0 3fff [] Digit 1 from the left");
	assert_step("\n7f 0 [] Digit 2 from the left");
	assert_step("\n0 40 [] Segment g1 of each 14-segment digit");
	assert_step("\n0 2000 [] Segment m of each 14-segment digit");
	assert_step("\n1 0 [] Segment a of each 7-segment digit");
	assert_step("\n40 0 [] Segment g of each 7-segment digit");
}

static void named_lines_may_be_shared_and_marks_stay_dark(void **state)
{
	panel_cells(DIGITS "digit@0/reg", 0);
	panel_cells(DIGITS "digit@0/segments", 0, 0, 0, 1, 0, 1, 1, 2, 0, 3, 0, 4, 0, 5);
	panel_string(DIGITS "digit@0/segment-names", "a\0a\0f\0g\0colon\0center\0m");
	test_panel();

	assert_step("\n33 4 [] Digit 1");
	assert_step("\n3 0 [] Segment a of each 14");
	assert_step("\n2 0 [] Segment f of each 14");
	assert_step("\n0 4 [] Segment g1 of each 14");
	assert_null(strstr(panel_output, "7-segment"));
}

static void leaves_out_what_is_disabled_or_beyond_the_duty(void **state)
{
	panel_cells(DIGITS "digit@0/reg", 0);
	wire_in_order(DIGITS "digit@0/segments", 1, 7);
	panel_cells(DIGITS "digit@1/reg", 1);
	wire_in_order(DIGITS "digit@1/segments", 2, 7);
	test_panel();
	assert_int_equal(occurrences(panel_output, "Digit"), 1);
	assert_null(strstr(panel_output, "14-segment"));

	panel.duty = 3;
	panel_string(DIGITS "digit@1/status", "disabled");
	test_panel();
	assert_int_equal(occurrences(panel_output, "Digit"), 1);

	panel_string(DIGITS "status", "disabled");
	test_panel();
	assert_int_equal(occurrences(panel_output, "\n"), 1);
}

static void icons_have_the_names_of_their_leds(void **state)
{
	panel_cells(LEDS "led@0,1/reg", 0, 1);
	panel_string(LEDS "led@0,1/function", "play");
	panel_cells(LEDS "led@0,2/reg", 0, 2);
	panel_string(LEDS "led@0,2/label", "front:red:alarm");
	panel_cells(LEDS "led@0,3/reg", 0, 3);
	panel_cells(LEDS "bar@1,0/reg", 1, 0, 1, 1, 0, 4);
	panel_cells(LEDS "led@1,5/reg", 1, 5);
	panel_string(LEDS "led@1,5/status", "disabled");
	test_panel();

	assert_step("\n2 0 [] Icon linedisp0::play.\n");
	assert_step("\n4 0 [] Icon front:red:alarm.\n");
	assert_step("\n8 0 [] Icon linedisp0::icon-0-3.\n");
	assert_step("\n10 3 [] Icon linedisp0::bar-1-0.\n");
	assert_int_equal(occurrences(panel_output, "Icon"), 4);
}

static void dots_light_cell_by_cell_and_then_their_icons(void **state)
{
	panel.has_segments = false;
	panel.rows = 2;
	panel.cols = 2;
	panel.duty = 16;
	panel_cells(LEDS "led@1,7/reg", 1, 7);
	panel_string(LEDS "led@1,7/function", "row2");
	panel_cells(LEDS "led@1,7/function-enumerator", 8);
	test_panel();

	assert_step("ffffffff ffffffff [██|██|] Everything");
	assert_step("\n0 0 [  |█ |] Row 2, cell 1:");
	assert_step("\n0 80 [  |  |] Icon linedisp0::row2-8.\n");
}

static void a_field_has_the_marks_of_its_own_digits(void **state)
{
	static const uint8_t expected[] = { MARK_POINT | MARK_COLON, 0, MARK_COLON, 0 };
	struct glass glass = { .cols = 3 };

	panel_string(PANEL_SYSFS "/marks", ". .: - : .\n");
	panel.first_cell = 1;
	read_marks(&panel, &glass);
	assert_memory_equal(glass.marks, expected, sizeof(expected));
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test_setup(digits_with_no_names_have_7_or_14_segments, begin),
		cmocka_unit_test_setup(named_lines_may_be_shared_and_marks_stay_dark, begin),
		cmocka_unit_test_setup(leaves_out_what_is_disabled_or_beyond_the_duty, begin),
		cmocka_unit_test_setup(icons_have_the_names_of_their_leds, begin),
		cmocka_unit_test_setup(dots_light_cell_by_cell_and_then_their_icons, begin),
		cmocka_unit_test_setup(a_field_has_the_marks_of_its_own_digits, begin),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
