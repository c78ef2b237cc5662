// SPDX-License-Identifier: GPL-2.0
/* linedispctl compile, with the real cpp and dtc and the include files in dts/. */

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "unit.h"

#include "panel-files.h"

static const char source[] = "/dts-v1/; /plugin/;\n#include \"upd16312.dtsi\"\n";

static int begin(void **state)
{
	struct display display;

	panel_begin(&display);

	return 0;
}

static int compile(char *first, char *second)
{
	char *words[3] = { first, second, NULL };

	return panel_run(&compile_command, &(struct options){ .words = first ? words : NULL }, "");
}

static void compiles_a_source_that_includes_shipped_files(void **state)
{
	static struct blob blob;

	panel_string("victim", "safe");
	assert_int_equal(symlink("victim", "mine.dtbo"), 0);
	panel_file("-my panels/mine-overlay.dts", source, strlen(source));
	assert_int_equal(compile("-my panels/mine-overlay.dts", NULL), 0);

	assert_non_null(strstr(panel_output, "sudo cp mine.dtbo ./boot/firmware/overlays/\n"));
	blob.len = read_file(blob.bytes, sizeof(blob.bytes), "mine.dtbo");
	assert_non_null(blob_find_node(&blob, "nec,upd16312"));
	assert_int_equal(read_file(blob.bytes, sizeof(blob.bytes), "victim"), sizeof("safe"));
}

static void a_mistake_is_located_and_leaves_the_old_overlay(void **state)
{
	char old[8];

	panel_string("mine.dtbo", "old");
	panel_file("mine.dts", "/dts-v1/;\n\nwrong\n", strlen("/dts-v1/;\n\nwrong\n"));
	assert_int_equal(compile("mine.dts", NULL), EXIT_FAILURE);
	assert_non_null(strstr(panel_output, "mine.dts:3"));
	assert_non_null(strstr(panel_output, "mine.dts was not compiled"));
	read_file(old, sizeof(old), "mine.dtbo");
	assert_string_equal(old, "old");
}

static void takes_one_source_with_a_name_of_its_own(void **state)
{
	panel_file("dv500-overlay.dts", source, strlen(source));
	assert_int_equal(compile("dv500-overlay.dts", NULL), EXIT_FAILURE);
	assert_non_null(strstr(panel_output, "comes with linedisp"));
	assert_int_equal(compile("missing.dts", NULL), EXIT_FAILURE);
	assert_non_null(strstr(panel_output, "cannot read missing.dts"));
	assert_int_equal(compile(NULL, NULL), EXIT_FAILURE);
	assert_non_null(strstr(panel_output, "give one source"));
	assert_int_equal(compile("a.dts", "b.dts"), EXIT_FAILURE);
	assert_non_null(strstr(panel_output, "give one source"));
}

static void a_compiled_overlay_is_refused_in_one_line(void **state)
{
	panel_file("mine.dts", source, strlen(source));
	assert_int_equal(compile("mine.dts", NULL), 0);
	assert_int_equal(compile("mine.dtbo", NULL), EXIT_FAILURE);
	assert_non_null(strstr(panel_output, "mine.dtbo is compiled already"));
	assert_null(strstr(panel_output, "warning"));
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test_setup(compiles_a_source_that_includes_shipped_files, begin),
		cmocka_unit_test_setup(a_mistake_is_located_and_leaves_the_old_overlay, begin),
		cmocka_unit_test_setup(takes_one_source_with_a_name_of_its_own, begin),
		cmocka_unit_test_setup(a_compiled_overlay_is_refused_in_one_line, begin),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
