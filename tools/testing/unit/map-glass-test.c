// SPDX-License-Identifier: GPL-2.0
/* A simulated user looks at known glass, and map must learn its wiring from the answers. */
/* wraps: ask */

#include <stdlib.h>
#include <string.h>

#include "unit.h"

#include "display/parts.h"
#include "map/map.h"
#include "panel-files.h"

static struct display display;
static struct wiring glass;
static int num_answers, lowest_duty, highest_duty;

static bool lights_anything(const struct line *line)
{
	return line->digit || *line->icon;
}

/* Returns the last line of a picture that lights anything, or NULL. */
static const struct line *look(const struct question *question, int picture)
{
	const struct line *lit = NULL;

	for (int grid = 0; grid < question->duty; grid++)
		for (int segment = 0; segment < MAX_SEGMENTS; segment++)
			if (question->pictures[picture][grid] >> segment & 1 &&
			    lights_anything(&glass.lines[grid][segment]))
				lit = &glass.lines[grid][segment];

	return lit;
}

static void describe_line(FILE *out, const struct line *line)
{
	if (!line)
		return;

	if (line->digit) {
		fprintf(out, "%d ", line->digit);
		print_parts(out, line->parts);
	} else if (line->step) {
		fprintf(out, "bar %s %d", line->icon, line->step);
	} else {
		fprintf(out, "icon %s", line->icon);
	}
}

/* Compares what lights with the order that the question names. */
static void judge_guess(FILE *out, const struct question *question)
{
	const char *asked = strstr(question->text, "Does digit ");
	const struct line *first = look(question, 0);
	char order[256] = "";
	FILE *seen = fmemopen(order, sizeof(order), "w");

	fputs("order:", seen);
	for (int i = 0; i < question->num_pictures - 1; i++) {
		const struct line *line = look(question, i);

		fputc(' ', seen);
		if (line && first && line->digit == first->digit)
			print_parts(seen, line->parts);
	}
	fputc('?', seen);
	fclose(seen);

	if (!strstr(asked, order))
		fputs("n", out);
	else if (atoi(asked + strlen("Does digit ")) == first->digit)
		fputs("y", out);
	else if (strstr(asked, "another digit"))
		fprintf(out, "%d", first->digit);
	else
		fputs("n", out);
}

static void judge_steps(FILE *out, const struct question *question)
{
	const struct line *last = NULL;

	for (int i = 0; i < question->num_pictures - 1; i++) {
		const struct line *line = look(question, i);

		if (!line || !line->step || line == last)
			break;
		last = line;
	}
	fprintf(out, last ? "%d" : "n", last ? last->step : 0);
}

int __wrap_ask(struct question *question)
{
	char answer[MAX_ANSWER] = "";
	FILE *out = fmemopen(answer, sizeof(answer), "w");

	if (strstr(question->text, "Is anything lit?"))
		fputs(look(question, 0) ? "y" : "n", out);
	else if (strstr(question->text, "What is lit?"))
		describe_line(out, look(question, 0));
	else if (strstr(question->text, "Does digit"))
		judge_guess(out, question);
	else
		judge_steps(out, question);
	fclose(out);

	num_answers++;
	lowest_duty = question->duty < lowest_duty ? question->duty : lowest_duty;
	highest_duty = question->duty > highest_duty ? question->duty : highest_duty;
	if (!question->take(answer, question->context))
		fail_msg("\"%s\" was refused at: %s", answer, question->text);

	return 0;
}

static int begin(void **state)
{
	panel_begin(&display);
	memset(&glass, 0, sizeof(glass));

	return 0;
}

/* Maps the glass, checks every line, and returns the duty that map chose. */
static int map_glass(void)
{
	static struct wiring learnt;

	num_answers = 0;
	lowest_duty = MAX_GRIDS;
	highest_duty = 0;
	memset(&learnt, 0, sizeof(learnt));
	assert_int_equal(learn_glass(&display, &learnt), 0);

	for (int i = 0; i < MAX_LINES; i++) {
		const struct line *is = nth_line(&learnt, i), *should_be = nth_line(&glass, i);

		if (is->digit != should_be->digit || is->parts != should_be->parts ||
		    is->step != should_be->step || strcmp(is->icon, should_be->icon))
			fail_msg("<%d %d> is wrong", i / MAX_SEGMENTS, i % MAX_SEGMENTS);
	}

	return learnt.duty;
}

/* @list is like "a=1 b=5". Grids and segments count from 1 here, as on the chip. */
static void wire_digit(int digit, int grid, int offset, const char *list)
{
	char name[8];
	int segment, len;

	for (; sscanf(list, " %7[^=]=%d%n", name, &segment, &len) == 2; list += len) {
		struct line *line = &glass.lines[grid - 1][segment + offset - 1];

		line->digit = digit;
		line->parts |= 1U << find_part(name);
	}
}

/* The manual gives 40 answers for this panel. Eight of them are for its keys and groups. */
static void maps_a_dvp630_with_32_answers(void **state)
{
	static const char strokes[] =
		"a=1 b=5 c=9 d=13 e=10 f=6 g1=8 g2=7 h=3 j=4 k=11 m=12 i=2 l=2 center=15";

	for (int digit = 1; digit <= 7; digit++)
		wire_digit(digit, 8 - digit, 0, strokes);
	wire_digit(3, 5, 0, "colon=14");
	wire_digit(5, 3, 0, "colon=14");

	assert_int_equal(map_glass(), 7);
	assert_in_range(num_answers, 1, 32);
}

/* The six-digit DVD front has two digits on a grid, and a disc. It has 49 lines. */
static void guesses_a_digit_on_other_lines_and_a_discs_steps(void **state)
{
	static const int grids[] = { 1, 2, 3, 3, 4, 4 }, offsets[] = { 0, 0, 8, 0, 8, 0 };

	for (int i = 0; i < 6; i++)
		wire_digit(i + 1, grids[i], offsets[i], "a=8 b=7 c=4 d=2 e=3 f=6 g=5");
	wire_digit(4, 4, 0, "colon=1");
	for (int step = 1; step <= 6; step++)
		glass.lines[0][9 + step] = (struct line){ .icon = "disc", .step = step };

	assert_int_equal(map_glass(), 4);
	assert_in_range(num_answers, 1, 38);

	for (int step = 1; step <= 6; step++)
		glass.lines[0][9 + step].step = 7 - step;
	map_glass();
	assert_in_range(num_answers, 1, 38);
}

/* The Futaba 7BT317NK, on a PT6315. It has 120 lines, and each corner dot is in two strokes. */
static void maps_glass_with_corner_dots(void **state)
{
	panel_string(PANEL_SYSFS "/duty_available", "4 5 6 7 8 9 10 11 12\n");
	panel_string(PANEL_SYSFS "/duty_segments", "24 23 22 21 20 19 18 17 16\n");
	for (int digit = 1; digit <= 6; digit++) {
		wire_digit(digit, digit, 1, "a=0 f=0 a=2 b=2 d=16 e=16 c=19 d=19");
		wire_digit(digit, digit, 1, "a=1 b=7 c=15 d=17 d=18 e=11 f=3 g1=8 g2=10");
		wire_digit(digit, digit, 1, "h=4 i=5 j=6 k=12 l=13 m=14 center=9");
	}

	assert_int_equal(map_glass(), 6);
	assert_in_range(num_answers, 1, 48);
}

static void keeps_the_duty_of_an_nju3427(void **state)
{
	panel_string(PANEL_SYSFS "/duty_available", "8 12 16\n");
	panel_string(PANEL_SYSFS "/duty_segments", "28 24 20\n");
	display.duty = 12;
	wire_digit(1, 2, 0, "a=1 b=24");

	assert_int_equal(map_glass(), 12);
	assert_int_equal(lowest_duty, 12);
	assert_int_equal(highest_duty, 12);
}

static struct line *draw_free_line(void)
{
	struct line *line;

	do
		line = &glass.lines[random() % 6][random() % 16];
	while (lights_anything(line));

	return line;
}

static void maps_glass_that_is_wired_at_random(void **state)
{
	for (int seed = 1; seed <= 40; seed++) {
		srandom(seed);
		memset(&glass, 0, sizeof(glass));
		for (int i = 0; i < 6 * SEG7_STROKES; i++)
			*draw_free_line() = (struct line){
				.digit = 1 + i / SEG7_STROKES,
				.parts = 1U << find_part((char[]){ 'a' + i % SEG7_STROKES, '\0' }),
			};
		*draw_free_line() = (struct line){ .digit = 2, .parts = 1U << PART_COLON };
		*draw_free_line() = (struct line){ .icon = "play" };
		map_glass();
	}
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test_setup(maps_a_dvp630_with_32_answers, begin),
		cmocka_unit_test_setup(guesses_a_digit_on_other_lines_and_a_discs_steps, begin),
		cmocka_unit_test_setup(maps_glass_with_corner_dots, begin),
		cmocka_unit_test_setup(keeps_the_duty_of_an_nju3427, begin),
		cmocka_unit_test_setup(maps_glass_that_is_wired_at_random, begin),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
