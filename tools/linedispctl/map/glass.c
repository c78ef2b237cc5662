// SPDX-License-Identifier: GPL-2.0
/* Learns what each line lights, in as few questions as it can. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "display/parts.h"
#include "map.h"

#define BIT(n)			(1U << (n))

/* A digit serves as a pattern for others once this many of its lines are known. */
#define MIN_PATTERN_LINES	7

/* Fewer unknown lines than this are asked about one by one, and not all at once. */
#define MIN_LINES_ASKED_TOGETHER	3

/* The driver takes no more segments in one digit. */
#define MAX_DIGIT_PARTS		32

/* A guess at a digit: the parts that each segment output would light on the current grid. */
struct pattern {
	uint32_t parts[MAX_SEGMENTS];
};

/**
 * struct survey - how far the questions have come
 * @wiring: what is known so far
 * @grid: the grid that is being asked about
 * @segment: the segment output that is being asked about
 * @last_digit: the digit of the latest answer that named one
 * @digit_before: the digit that was named before that one
 * @refused: the guesses that the user has refused on this grid
 * @num_refused: how many those are
 * @guessed_digit: the digit that the current guess is for, or 0 once the user has refused it
 * @guessed_parts: how many parts the guess would add to that digit
 * @digit_is_given: an earlier answer has fixed that digit, so the user cannot name another
 */
struct survey {
	struct wiring *wiring;
	int grid;
	int segment;
	int last_digit;
	int digit_before;
	struct pattern refused[2 * MAX_DIGITS];
	unsigned int num_refused;
	int guessed_digit;
	int guessed_parts;
	bool digit_is_given;
};

/* Returns 1 for yes and 0 for no. */
static MUST_CHECK int ask_if_lit(int duty, int grid, uint32_t lines)
{
	bool yes;
	struct question question = {
		.text = "Is anything lit? [y/n]", .duty = duty, .num_pictures = 1,
		.hint = "Look at the whole glass. Type y if any part of it glows, and n if not.",
		.take = take_yes_or_no, .context = &yes,
	};
	int ret;

	question.pictures[0][grid] = lines;
	ret = ask(&question);

	return ret ? ret : yes;
}

/*
 * Finds the last grid that lights anything, and the least duty that scans it. @duties are those
 * that the chip offers. If they go up in steps of one, each grid has the same pin at every duty.
 * Otherwise, as on an NJU3427, a change of duty moves the pins, so the display keeps @first_duty.
 */
static int count_grids(const char *duties, int first_duty, struct wiring *wiring)
{
	char *others;
	int least = strtol(duties, &others, 10);
	bool is_fixed = atoi(others) != least + 1;

	wiring->grids = is_fixed ? first_duty : atoi(strrchr(duties, ' '));
	if (is_fixed)
		least = first_duty;
	for (; wiring->grids; wiring->grids--) {
		int lit;

		wiring->duty = wiring->grids < least ? least : wiring->grids;
		lit = ask_if_lit(wiring->duty, wiring->grids - 1, UINT32_MAX);
		if (lit)
			return lit < 0 ? lit : 0;
	}

	ask_end();

	return fail("nothing ever lit, so " CHECK_THE_POWER);
}

/* Returns the number in @counts that has the same position as @duty has in @duties. */
static int count_segments(char *duties, char *counts, int duty)
{
	int segments = strtol(counts, &counts, 10);

	while (*duties && strtol(duties, &duties, 10) != duty)
		segments = strtol(counts, &counts, 10);

	return segments;
}

static bool is_stroke_of(const struct line *line, int digit)
{
	return line->digit == digit && (line->parts & ~PARTS_MARKS);
}

static int count_strokes(const struct wiring *wiring, int digit)
{
	int count = 0;

	for (int i = 0; i < MAX_LINES; i++)
		count += is_stroke_of(nth_line(wiring, i), digit);

	return count;
}

/* Returns false, and prints why, if the digit cannot take @more parts. */
static bool has_room(const struct wiring *wiring, int digit, int more)
{
	for (int i = 0; i < MAX_LINES; i++)
		if (nth_line(wiring, i)->digit == digit)
			more += __builtin_popcount(nth_line(wiring, i)->parts);
	if (more > MAX_DIGIT_PARTS)
		printf("That would give digit %d more than %d segments. Is it another digit?\n",
		       digit, MAX_DIGIT_PARTS);

	return more <= MAX_DIGIT_PARTS;
}

static void note_digit(struct survey *survey, int digit)
{
	if (digit != survey->last_digit)
		survey->digit_before = survey->last_digit;
	survey->last_digit = digit;
}

static bool take_parts(struct survey *survey, struct line *line, char *answer)
{
	char *names, *name;
	long digit = strtol(answer, &names, 10);

	if (names == answer)
		digit = survey->last_digit;
	while ((name = strsep(&names, " +"))) {
		if (*name && find_part(name) < 0)
			return false;
		if (*name)
			line->parts |= BIT(find_part(name));
	}
	if (digit < 1 || digit > MAX_DIGITS || !line->parts ||
	    !has_room(survey->wiring, digit, __builtin_popcount(line->parts)))
		return false;

	line->digit = digit;
	note_digit(survey, digit);

	return true;
}

static bool take_line(char *answer, void *context)
{
	struct survey *survey = context;
	struct line line = { .is_known = true };

	if (*answer && strcmp(answer, "n") && strcmp(answer, "nothing") &&
	    !take_icon(survey->wiring, &line, answer) && !take_parts(survey, &line, answer))
		return false;
	survey->wiring->lines[survey->grid][survey->segment] = line;

	return true;
}

static int ask_about_line(struct survey *survey)
{
	struct question question = {
		.duty = survey->wiring->duty, .num_pictures = 1,
		.take = take_line, .context = survey,
		.hint = "Type one of these, with the names of the segments from the drawing:\n"
			"  3 a           segment a of the third digit from the left\n"
			"  3 i l         two of its segments at once\n"
			"  2 colon       the colon after the second digit (dp is its decimal point)\n"
			"  icon play     a symbol or a word, which you want to call play\n"
			"  disc 3        the third slice of a disc; each number may come once\n"
			"  bar volume 2  the second step of a bar, which you want to call volume\n"
			"If nothing is lit, just press Enter.",
	};

	snprintf(question.text, sizeof(question.text),
		 "%sGrid %d, line %d. What is lit?\n"
		 "[3 a / 3 i l / 2 colon / icon NAME / disc 3 / bar NAME 2 / nothing / help]",
		 digit_drawing, survey->grid + 1, survey->segment + 1);
	question.pictures[0][survey->grid] = BIT(survey->segment);

	return ask(&question);
}

/*
 * Makes a pattern of the strokes of @digit, with @offset added to each segment output. Returns
 * false if that contradicts an answer. @for_digit is the digit that it must be for, or 0 for any.
 */
static bool find_pattern(const struct survey *survey, int digit, int offset, int for_digit,
			 struct pattern *pattern)
{
	const struct wiring *wiring = survey->wiring;
	int count = 0;

	memset(pattern, 0, sizeof(*pattern));
	for (int i = 0; i < MAX_LINES; i++) {
		const struct line *from = nth_line(wiring, i), *to;
		int segment = i % MAX_SEGMENTS + offset;

		if (!is_stroke_of(from, digit))
			continue;
		if (segment < 0 || segment >= wiring->segments || pattern->parts[segment])
			return false;

		to = &wiring->lines[survey->grid][segment];
		if (to->is_known && (to->digit != for_digit || to->parts != from->parts))
			return false;
		pattern->parts[segment] = from->parts;
		count++;
	}

	for (unsigned int i = 0; i < survey->num_refused; i++)
		if (!memcmp(pattern, &survey->refused[i], sizeof(*pattern)))
			return false;

	return count >= MIN_PATTERN_LINES && (!for_digit || pattern->parts[survey->segment]);
}

/* Returns the next digit with no strokes, in the direction that the answers have been going. */
static int guess_next_digit(const struct survey *survey)
{
	int step = survey->digit_before < survey->last_digit ? 1 : -1;
	int digit = survey->last_digit;

	if (!survey->digit_before && digit > 1)
		step = -1;
	while (digit > 0 && count_strokes(survey->wiring, digit))
		digit += step;
	if (digit > MAX_DIGITS)
		digit = 0;
	while (digit < 1 || count_strokes(survey->wiring, digit))
		digit++;

	return digit;
}

static bool take_guess(char *answer, void *context)
{
	struct survey *survey = context;
	char *end;
	long digit = strtol(answer, &end, 10);
	bool yes;

	if (take_yes_or_no(answer, &yes))
		digit = yes ? survey->guessed_digit : 0;
	else if (*end || digit < 1 || survey->digit_is_given)
		return false;
	if (digit > MAX_DIGITS ||
	    (digit && !has_room(survey->wiring, digit, survey->guessed_parts)))
		return false;
	survey->guessed_digit = digit;

	return true;
}

/* The lines light one by one, in the order of their names, so that one answer confirms each. */
static int prepare_guess(const struct survey *survey, const struct pattern *pattern,
			 struct question *question)
{
	FILE *text = fmemopen(question->text, sizeof(question->text), "w");

	if (!text)
		return fail_with_errno("cannot ask");
	fprintf(text, "%sDoes digit %d light in this order:", digit_drawing, survey->guessed_digit);
	for (int part = 0; part < NUM_PARTS; part++) {
		for (int segment = 0; segment < MAX_SEGMENTS; segment++) {
			if (__builtin_ffs(pattern->parts[segment]) != part + 1)
				continue;
			fputc(' ', text);
			print_parts(text, pattern->parts[segment]);
			question->pictures[question->num_pictures++][survey->grid] = BIT(segment);
		}
	}
	fprintf(text, "? [y/n%s]",
		survey->digit_is_given ? "" : ", or the number of another digit");
	fclose(text);

	/* A dark picture marks the end of each round. */
	question->num_pictures++;

	return 0;
}

/* Returns 1 if the guess was right, and 0 if not. */
static MUST_CHECK int confirm(struct survey *survey, const struct pattern *pattern, int for_digit)
{
	struct question question = {
		.duty = survey->wiring->duty, .take = take_guess, .context = survey,
		.hint = for_digit ? "Type y or n." :
			"Type y or n. If another digit lights in that order, type its number,\n"
			"counting from 1 at the left.",
	};
	int ret;

	survey->digit_is_given = for_digit;
	survey->guessed_digit = for_digit ? for_digit : guess_next_digit(survey);
	survey->guessed_parts = 0;
	for (int segment = 0; segment < MAX_SEGMENTS; segment++)
		if (!survey->wiring->lines[survey->grid][segment].is_known)
			survey->guessed_parts += __builtin_popcount(pattern->parts[segment]);
	if (prepare_guess(survey, pattern, &question))
		return FAILED;
	ret = ask(&question);
	if (ret)
		return ret;

	if (!survey->guessed_digit) {
		if (survey->num_refused < ARRAY_SIZE(survey->refused))
			survey->refused[survey->num_refused++] = *pattern;
		return 0;
	}

	for (int segment = 0; segment < MAX_SEGMENTS; segment++)
		if (pattern->parts[segment])
			survey->wiring->lines[survey->grid][segment] = (struct line){
				.is_known = true,
				.digit = survey->guessed_digit,
				.parts = pattern->parts[segment],
			};
	note_digit(survey, survey->guessed_digit);

	return 1;
}

/* A new grid is often wired like the one before. */
static int guess_from_last_grid(struct survey *survey)
{
	const struct line *previous = survey->wiring->lines[survey->grid - 1];
	struct pattern pattern;
	int ret = 0;

	for (int segment = 0; segment < survey->wiring->segments && ret >= 0; segment++)
		if (find_pattern(survey, previous[segment].digit, 0, 0, &pattern))
			ret = confirm(survey, &pattern, 0);

	return ret < 0 ? ret : 0;
}

/*
 * After the first stroke of a new digit, guesses that its other strokes lie around that one as
 * they do in a known digit. Returns 1 if the guess was right, and 0 if it was wrong or not made.
 */
static int guess_from_first_stroke(struct survey *survey)
{
	const struct wiring *wiring = survey->wiring;
	const struct line *line = &wiring->lines[survey->grid][survey->segment];
	struct pattern pattern;

	if (!line->digit || (line->parts & PARTS_MARKS) || count_strokes(wiring, line->digit) > 1)
		return 0;

	for (int i = survey->grid * MAX_SEGMENTS + survey->segment; i--;) {
		const struct line *same_stroke = nth_line(wiring, i);
		int offset = survey->segment - i % MAX_SEGMENTS;

		if (same_stroke->parts == line->parts &&
		    find_pattern(survey, same_stroke->digit, offset, line->digit, &pattern))
			return confirm(survey, &pattern, line->digit);
	}

	return 0;
}

static uint32_t unknown_lines(const struct survey *survey)
{
	uint32_t lines = 0;

	for (int segment = 0; segment < survey->wiring->segments; segment++)
		if (!survey->wiring->lines[survey->grid][segment].is_known)
			lines |= BIT(segment);

	return lines;
}

/* Asks about the current line, and then about any guess. Returns 1 if a digit is now complete. */
static int learn_line(struct survey *survey)
{
	const struct line *line = &survey->wiring->lines[survey->grid][survey->segment];
	int ret = ask_about_line(survey);

	if (!ret)
		ret = learn_next_steps(survey->wiring, survey->grid, survey->segment);
	if (!ret)
		ret = guess_from_first_stroke(survey);
	if (ret)
		return ret;

	return (line->parts & PARTS_MARKS) &&
	       count_strokes(survey->wiring, line->digit) >= MIN_PATTERN_LINES;
}

static int learn_grid(struct survey *survey)
{
	bool others_may_be_dark = survey->grid;
	unsigned int dark_lines = 0;
	uint32_t unknown;
	int ret;

	survey->num_refused = 0;
	ret = survey->grid ? guess_from_last_grid(survey) : 0;
	if (ret)
		return ret;

	while ((unknown = unknown_lines(survey))) {
		const struct line *line;
		int finished;

		if (others_may_be_dark && __builtin_popcount(unknown) >= MIN_LINES_ASKED_TOGETHER) {
			int lit = ask_if_lit(survey->wiring->duty, survey->grid, unknown);

			if (lit <= 0)
				return lit;
		}

		survey->segment = __builtin_ctz(unknown);
		finished = learn_line(survey);
		if (finished < 0)
			return finished;

		line = &survey->wiring->lines[survey->grid][survey->segment];
		dark_lines = line->digit || *line->icon ? 0 : dark_lines + 1;
		others_may_be_dark = finished || dark_lines == 2;
	}

	return 0;
}

int learn_glass(const struct display *display, struct wiring *wiring)
{
	char duties[MAX_SETTING], segment_counts[MAX_SETTING];
	struct survey survey = { .wiring = wiring };
	int ret;

	if (display_get(display, "duty_available", duties) ||
	    display_get(display, "duty_segments", segment_counts))
		return FAILED;

	ret = count_grids(duties, display->duty, wiring);
	if (ret)
		return ret;
	wiring->segments = count_segments(duties, segment_counts, wiring->duty);

	for (; survey.grid < wiring->grids && !ret; survey.grid++)
		ret = learn_grid(&survey);

	return ret;
}
