// SPDX-License-Identifier: GPL-2.0
/* The question about the bit order that test and map begin with. */
/* wraps: cover_show */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "pi-files.h"

#include "display/bit-order.h"

#define FOR_EVER	(-1)

static int pictures;
static char unread[MAX_SETTING];
static const char *said;

int __wrap_cover_show(const uint32_t *words, int grids, const char *text)
{
	if (!pictures++)
		puts("(the first picture)");

	return 0;
}

/* With NULL for @typed, the input stays open and silent. */
static int check(const char *lsb_first, const char *typed, int patience_ms)
{
	struct display display = { .duty = 4 };
	int pipe_ends[2], ret;

	pi_remove("device/lsb_first");
	if (lsb_first)
		pi_write("device/lsb_first", lsb_first);
	assert_int_equal(chdir(pi_path(".")), 0);
	strcpy(display.dir, ".");

	assert_int_equal(pipe(pipe_ends), 0);
	dup2(pipe_ends[0], STDIN_FILENO);
	if (typed) {
		assert_int_equal(write(pipe_ends[1], typed, strlen(typed)), strlen(typed));
		close(pipe_ends[1]);
	}

	pictures = 0;
	start_capture();
	ret = check_bit_order(&display, 1, patience_ms);
	said = end_capture();
	memset(unread, 0, sizeof(unread));
	if (typed)
		assert_true(read(STDIN_FILENO, unread, sizeof(unread) - 1) >= 0);

	return ret;
}

static void a_no_gives_the_cure(void **state)
{
	assert_int_equal(check("0\n", "what\nback\nhelp\nNo\n", FOR_EVER), FAILED);
	assert_has(said, "Type y or n.");
	assert_has(said, "If some parts never light");
	assert_has(said, "Add \",lsb_first\"");
	assert_int_equal(check("1\n", "n\n", 10), FAILED);
	assert_has(said, "Remove \",lsb_first\"");
}

static void a_yes_or_no_answer_at_all_goes_on(void **state)
{
	assert_int_equal(check("0\n", "y\nnext\n", FOR_EVER), 0);
	assert_string_equal(unread, "next\n");
	assert_int_equal(check("0\n", "", FOR_EVER), 0);
	assert_int_equal(check("0\n", "y", FOR_EVER), 0);
	assert_int_equal(check("0\n", NULL, 5), 0);
	assert_int_equal(pictures, 5);
}

static void the_picture_comes_before_the_question(void **state)
{
	assert_int_equal(check("0\n", "y\n", FOR_EVER), 0);
	assert_has(said, "(the first picture)\nThe first question");
}

static void a_script_loses_one_line_at_most(void **state)
{
	assert_int_equal(check("0\n", "first\nsecond\n", 10), 0);
	assert_string_equal(unread, "second\n");
}

static void other_chips_and_setup_get_no_question(void **state)
{
	assert_int_equal(check(NULL, "n\n", FOR_EVER), 0);
	setenv(UNDER_SETUP, "1", 1);
	assert_int_equal(check("0\n", "n\n", FOR_EVER), 0);
	unsetenv(UNDER_SETUP);
	assert_string_equal(said, "");
}

static int create_pi(void **state)
{
	pi_create();

	return 0;
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(a_no_gives_the_cure),
		cmocka_unit_test(a_yes_or_no_answer_at_all_goes_on),
		cmocka_unit_test(the_picture_comes_before_the_question),
		cmocka_unit_test(a_script_loses_one_line_at_most),
		cmocka_unit_test(other_chips_and_setup_get_no_question),
	};

	return cmocka_run_group_tests(tests, create_pi, NULL);
}
