// SPDX-License-Identifier: GPL-2.0
/* The pages that the layout makes of a text, with no display. */

#include <stdlib.h>
#include <string.h>

#include "layout/layout.h"
#include "pager/source.h"
#include "unit.h"

static struct glass glass;
static struct style style;
static struct source source;
static int scroll_steps;

/* Chooses the glass and the plain style. @marks has - . or : for each digit; NULL is dots. */
static void on(int cols, int rows, const char *marks)
{
	glass = (struct glass){ cols, rows, marks };
	style = (struct style){ .bar = NO_BAR };
	for (int i = 0; marks && i < cols; i++)
		glass.marks[i] = marks[i] == '.' ? MARK_POINT : marks[i] == ':' ? MARK_COLON : 0;
}

/* Returns the bytes of all pages, with a form feed before each. */
static char *lay_out(const char *input, size_t len, size_t *out_len)
{
	enum boundary boundary;
	char *bytes;
	FILE *out = open_memstream(&bytes, out_len);

	memset(&source, 0, sizeof(source));
	assert_int_equal(source_open(&source, NULL), 0);
	source.next = input;
	source.end = input + len;
	source.has_ended = true;

	do {
		struct layout layout = { &glass, &style, &source.text };

		boundary = source_scan(&source);
		if (boundary == LINE_END)
			continue;
		while (!layout.has_ended) {
			fputc('\f', out);
			lay_out_page(&layout, out);
		}
		scroll_steps = layout.scroll_steps;
		source_clear(&source);
	} while (boundary != SOURCE_END);
	fclose(out);

	return bytes;
}

/*
 * Makes pages readable. Each begins with /, each row ends with |, and blinking text is between
 * < and >. Big digits get the letters of their font.
 */
static char *pages(const char *input, size_t len)
{
	static const char *const names[][2] = {
		{ "\f", "/" }, { "\n", "|" }, { "\033[5m", "<" }, { "\033[m", ">" }, { "\1", "T" },
		{ "\2", "B" }, { "\3", "=" }, { "\4", "o" }, { "▀", "^" }, { "▄", "_" },
		{ "█", "#" },
	};
	char *bytes = lay_out(input, len, &len), *end = bytes;

	for (const char *next = bytes; *next;) {
		size_t i = 0;

		if (!strncmp(next, "\033[LG", 4)) {
			next = strchr(next, ';') + 1;
			continue;
		}
		while (*next == '\n' && end > bytes && end[-1] == ' ')
			end--;
		while (i < ARRAY_SIZE(names) && strncmp(next, names[i][0], strlen(names[i][0])))
			i++;
		*end++ = i < ARRAY_SIZE(names) ? *names[i][1] : *next;
		next += i < ARRAY_SIZE(names) ? strlen(names[i][0]) : 1;
	}
	*end = '\0';

	return bytes;
}

/* @input is a string literal, which may hold a NUL. */
#define gives(input, expected)	assert_string_equal(pages(input, sizeof(input "") - 1), expected)

static int count_char(const char *text, char ch)
{
	int count = 0;

	for (; *text; text++)
		count += *text == ch;

	return count;
}

static void lines_wrap_at_words(void **state)
{
	on(20, 4, NULL);
	gives("The washing machine has finished, and the door is unlocked.",
	      "/The washing machine|has finished, and|the door is|unlocked.|");
	on(8, 2, NULL);
	gives("12345678\nab", "/12345678|ab|");
	gives("12345678  ab", "/12345678|ab|");
	gives("one two three four five six", "/one two|three|/four|five six|");
	gives("a Donaudampfschiff", "/a|Donaudam|/pfschiff||");
	gives("a well-known", "/a well-|known|");
	gives("on 12-24-26", "/on|12-24-26|");
	gives("is 21\u00a0deg", "/is|21\u00a0deg|");
}

static void blank_rows_stay_and_blank_pages_go(void **state)
{
	on(8, 2, NULL);
	gives("\n  b", "/|  b|");
	gives("a\n\n\n\nb\n\n\n\n", "/a||/b||");
	gives("\n\x20\n\n\n", "/||");
	gives("ab           \x20\ncd", "/ab|cd|");
}

static void only_some_controls_have_an_effect(void **state)
{
	on(8, 2, NULL);
	gives("a\f\nb\033[H\033[2Jc", "/a||/b||/c||");
	gives("a\r\n5%\r50x\b%\r\n", "/a|50%|");
	gives("\033[31m1234\033]0;title\a\033[Ld\033[?1049l5678", "/12345678||");
	gives("A\033[Lx0y0;B\033(BC\033[", "/ABC||");
	gives("abc \033[5mdef ghi\033[m j", "/abc <def>|<ghi> j|");
	gives("\033[38;5;5ma\033[1;5mb\033[25mc", "/a<b>c||");
}

static void any_encoding_is_counted_in_cells(void **state)
{
	on(8, 2, NULL);
	gives("Küchentü r", "/Küchentü|r|");
	gives("1234567e\u0301x", "/1234567e\u0301|x|");
	gives("K\374che 5\200", "/Küche 5€||");
	gives("\377\376a\0\r\0\n\0\374\0", "/a|ü|");
	gives("\357\273\277a", "/a||");
	gives("a\303", "/aÃ||");
}

static void a_tab_parts_a_label_from_a_value(void **state)
{
	on(8, 2, NULL);
	gives("CPU\t5%\n\t12345678", "/CPU   5%|12345678|");
	gives("a\tb\tc", "/a  b   c||");
	gives("Kitchen\t21°", "/Kitchen|     21°|");
}

static void a_label_and_its_value_are_on_one_page(void **state)
{
	on(16, 2, NULL);
	gives("Bad\t23°C\nWohnzimmer\t21,5°C\n",
	      "/Bad         23°C||/Wohnzimmer|          21,5°C|");
	gives("\nWohnzimmer\t21,5°C\n", "/Wohnzimmer|          21,5°C|");
	on(4, 3, NULL);
	gives("a\nbbb\t11\nc\t2", "/a|bbb|  11|/c  2|||");
	gives("a\nb\nccc\t11", "/a|b||/ccc|  11||");
	gives("a\nb\nccc 11", "/a|b|ccc|/11|||");
	gives("a\nbbb ccc ddd\t11", "/a|bbb|ccc|/ddd|  11||");
}

static void a_line_can_be_kept_from_wrapping(void **state)
{
	on(8, 2, NULL);
	style.never_wraps = true;
	gives("one two three\nx", "/one two three|x|");
	assert_int_equal(scroll_steps, 5);
	gives("x\nTitle\tone two three", "/x||/Title|one two three|");
}

static void long_input_loses_only_a_line_that_is_too_long(void **state)
{
	char *input = malloc(60000), *expected = malloc(60000), *in = input, *out = expected;
	char *got;

	on(8, 2, NULL);
	assert_string_equal(pages(input, sprintf(input, "a\n%04097d\nb", 0)), "/a|b|");
	assert_true(source.has_skipped);
	assert_string_equal(pages(input, sprintf(input, "%05000d\r5%%", 0)), "/5%||");
	on(8, 1, NULL);
	assert_int_equal(count_char(pages(input, sprintf(input, "%04096d", 0)), '0'), 4096);

	on(64, 4, NULL);
	for (int i = 0; i < 300; i++) {
		in += sprintf(in, "%060d\n", i);
		out += sprintf(out, "%060d", i);
	}
	got = pages(input, in - input);
	for (in = got, out = got; *in; in++)
		if (!strchr("/|", *in))
			*out++ = *in;
	*out = '\0';
	assert_string_equal(got, expected);
}

static void rows_are_aligned(void **state)
{
	on(8, 2, NULL);
	style.align = ALIGN_RIGHT;
	gives("ab\nü\u200b", "/      ab|       ü\u200b|");
	gives("abc def ghi", "/ abc def|     ghi|");
	style.align = ALIGN_CENTER;
	gives("ab\nabc", "/   ab|  abc|");
}

static void one_row_scrolls(void **state)
{
	on(8, 1, NULL);
	gives("a line that is long\n\nb", "/a line that is long|/b|");
	assert_int_equal(scroll_steps, 0);
	style.align = ALIGN_RIGHT;
	gives("a long label\tvalue", "/a long label value|");
	assert_int_equal(scroll_steps, 10);

	/* Segments spell this letter SHCH, and the accent takes no cell. */
	on(4, 1, "----");
	gives("ЩЩe\u0301", "/ЩЩe\u0301|");
	assert_int_equal(scroll_steps, 5);
}

static void alignment_keeps_points_and_colons(void **state)
{
	size_t len;

	on(4, 1, "....");
	style.align = ALIGN_RIGHT;
	gives("1.5", "/  1.5|");
	gives("12:34", "/12:34|");
	on(4, 1, "----");
	style.align = ALIGN_RIGHT;
	gives("1.5", "/ 1.5|");
	on(5, 1, "-----");
	style.align = ALIGN_RIGHT;
	gives("12:34", "/12:34|");
	on(6, 1, "-:----");
	style.align = ALIGN_RIGHT;
	gives("12:34", "/12:34|");

	on(7, 1, "--:-:--");
	gives("12:34", "/12:34|");
	gives("A\t12:34", "/A  12:34|");
	style.align = ALIGN_LEFT;
	assert_string_equal(lay_out("12:34", 5, &len), "\f12:34             \x20\n");
}

static const struct {
	int percent;
	const char *pages;
} bar_cases[] = {
	{ 0, "/|" }, { 2, "/▏|" }, { 4, "/▍|" }, { 6, "/▋|" }, { 8, "/▊|" },
	{ 10, "/#|" }, { 54, "/#####▍|" }, { 99, "/##########|" },
	{ 100, "/##########|" },
};

static void a_bar_has_five_steps_a_cell(void **state)
{
	on(10, 1, NULL);
	for (size_t i = 0; i < ARRAY_SIZE(bar_cases); i++) {
		style.bar = bar_cases[i].percent;
		gives("", bar_cases[i].pages);
	}
	on(4, 1, "....");
	style.bar = 38;
	gives("", "/#▏|");
}

static void a_bar_takes_the_room_that_is_left(void **state)
{
	on(10, 1, NULL);
	style.bar = 50;
	gives("Vol", "/Vol ###|");
	gives("V\t50%", "/V ##   50%|");
	gives("Long labels", "/Long labels|/#####|");
	glass.rows = 2;
	gives("Download", "/Download|#####|");
	gives("Song\n1:0", "/Song|1:0 ###|");
	on(4, 1, "....");
	style.bar = 100;
	gives("V", "/V###|");
}

static void digits_are_big_where_they_fit(void **state)
{
	on(16, 2, NULL);
	style.is_big = true;
	gives("12:34", "/T#  ==#oT=# #B#|B#B #BBoBB#   #|");
	gives("12 34", "/T#  ==# T=# #B#|B#B #BB BB#   #|");
	gives("-5.0°C", "/  BB #== #T#°|     BB#.#B# C|");
	gives("1\033[5m:\033[m7", "/    T# <o>TT#|    B#B<o>  #|");
	gives("12:34:56", "/12:34:56||");
	gives("Tea\n3", "/Tea|3|");

	on(20, 4, NULL);
	style = (struct style){ ALIGN_LEFT, true, NO_BAR };
	gives("6:98", "/#^^ #^# #^#|#__o#_# #_#|# #o  # # #|#_# __# #_#|");
	style.bar = 50;
	gives("Tea\n3", "/Tea|T=#|BB#|##########|");

	on(7, 1, "--:-:--");
	style.is_big = true;
	gives("12:34", "/12:34|");
}

static void big_digits_can_end_in_the_last_cell(void **state)
{
	on(8, 2, NULL);
	style = (struct style){ ALIGN_RIGHT, true, NO_BAR };
	gives("0", "/     #T#|     #B#|");
	style.align = ALIGN_DEFAULT;
	gives("\t0", "/     #T#|     #B#|");
	gives("T\t0", "/     #T#|T    #B#|");
}

static void check_noise(void)
{
	unsigned int dice = 1;
	char noise[1000];
	size_t len;
	char *bytes;
	int rows = glass.rows;

	for (size_t i = 0; i < sizeof(noise); i++)
		noise[i] = rand_r(&dice) % 10 < 3 ? rand_r(&dice) :
						    "12:. \t\n\f-a"[rand_r(&dice) % 10];
	bytes = lay_out(noise, sizeof(noise), &len);
	for (size_t i = 0; i < len; i++) {
		if (bytes[i] == '\f')
			assert_int_equal(rows, glass.rows);
		rows = bytes[i] == '\f' ? 0 : rows + (bytes[i] == '\n');
	}
}

static void every_page_of_noise_has_all_its_rows(void **state)
{
	on(20, 4, NULL);
	style = (struct style){ ALIGN_CENTER, true, 33 };
	check_noise();
	on(1, 2, NULL);
	style = (struct style){ ALIGN_RIGHT, true, 100 };
	check_noise();
	on(4, 1, ".:.-");
	style = (struct style){ ALIGN_CENTER, false, 50 };
	check_noise();
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(lines_wrap_at_words),
		cmocka_unit_test(blank_rows_stay_and_blank_pages_go),
		cmocka_unit_test(only_some_controls_have_an_effect),
		cmocka_unit_test(any_encoding_is_counted_in_cells),
		cmocka_unit_test(a_tab_parts_a_label_from_a_value),
		cmocka_unit_test(a_label_and_its_value_are_on_one_page),
		cmocka_unit_test(a_line_can_be_kept_from_wrapping),
		cmocka_unit_test(long_input_loses_only_a_line_that_is_too_long),
		cmocka_unit_test(rows_are_aligned),
		cmocka_unit_test(one_row_scrolls),
		cmocka_unit_test(alignment_keeps_points_and_colons),
		cmocka_unit_test(a_bar_has_five_steps_a_cell),
		cmocka_unit_test(a_bar_takes_the_room_that_is_left),
		cmocka_unit_test(digits_are_big_where_they_fit),
		cmocka_unit_test(big_digits_can_end_in_the_last_cell),
		cmocka_unit_test(every_page_of_noise_has_all_its_rows),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
