// SPDX-License-Identifier: GPL-2.0
/* Asks the question that a run of "on" steps in dts/boards stands for. */

#include <stdlib.h>
#include <string.h>

#include "boards.h"
#include "own-overlays.h"
#include "pictures.h"
#include "questions.h"
#include "setup.h"

#define PICTURE_STEP_MS	200
#define MAX_HELP	1024

/**
 * struct boards_question - a run of "on" steps
 * @setup: the run of setup
 * @first: the first of the steps
 * @own: the user's overlays, if a step offers them
 * @num_own: how many
 * @first_own_number: the answer that chooses the first of them
 * @taken: the step that the answer has matched
 */
struct boards_question {
	struct setup *setup;
	const struct step *first;
	struct own_overlay own[MAX_OWN_OVERLAYS];
	int num_own;
	int first_own_number;
	const struct step *taken;
};

/* @changes ends in a NULL, and may be NULL. */
int apply_changes(struct choice *choice, char *const *changes, const char *answer)
{
	for (; changes && *changes; changes++)
		if (choice_change(choice, *changes, answer))
			return FAILED;

	return 0;
}

/* An overlay would take a number with a leading zero for octal, so that is refused. */
static bool is_number_within(const char *answer, long first, long last)
{
	char *end;
	long number = strtol(answer, &end, 10);

	return *answer >= '1' && *answer <= '9' && !*end && number >= first && number <= last;
}

static bool is_typed_answer(const struct step *step)
{
	return !is_on(step, ON_HELP) && !is_on(step, ON_OWN_OVERLAY);
}

/* Returns false if the step's answer is no range of numbers. */
static bool get_range(const struct boards_question *question, const struct step *step, long *first,
		      long *last)
{
	if (!is_on(step, ON_DIGITS))
		return step->verb == ON && parse_range(step->words[0], first, last);

	*first = 1;
	*last = question->setup->trial.display.cols;

	return true;
}

static bool matches(const struct boards_question *question, const struct step *step,
		    const char *answer)
{
	long first, last;

	if (get_range(question, step, &first, &last))
		return is_number_within(answer, first, last);

	return is_typed_answer(step) && !strcmp(step->words[0], answer);
}

static const struct own_overlay *find_own(const struct boards_question *question,
					  const char *answer)
{
	int first = question->first_own_number;

	return is_number_within(answer, first, first + question->num_own - 1) ?
	       &question->own[atoi(answer) - first] : NULL;
}

static bool take_answer(char *answer, void *context)
{
	struct boards_question *question = context;
	const struct own_overlay *own = find_own(question, answer);
	struct setup *setup = question->setup;
	bool yes;

	if (take_yes_or_no(answer, &yes))
		answer[1] = '\0';
	if (own && !check_own_select(own, &setup->pins, &setup->now.choice))
		return false;

	for (const struct step *step = question->first; step->verb == ON; step++) {
		question->taken = step;
		if (own ? is_on(step, ON_OWN_OVERLAY) : matches(question, step, answer))
			return true;
	}

	return false;
}

static int animate_until_typed(char *answer, void *context)
{
	struct setup *setup = ((struct boards_question *)context)->setup;

	for (long step = 1; !is_typed_within(PICTURE_STEP_MS); step++)
		if (trial_show(&setup->trial, setup->now.picture, step))
			return trial_explain_failed_write(&setup->trial);

	return stopping_signal() ? FAILED : ANSWER_IS_TYPED;
}

/* They are numbered on from the answers of the steps before. */
static void list_own_overlays(struct boards_question *question)
{
	for (const struct step *step = question->first; step->verb == ON; step++) {
		if (!is_on(step, ON_OWN_OVERLAY))
			continue;
		question->first_own_number = step - question->first + 1;
		question->num_own = find_own_overlays(question->setup->now.choice.overlay,
						      question->own);
	}

	for (int i = 0; i < question->num_own; i++)
		printf("%3d  The panel of your own overlay %s\n", question->first_own_number + i,
		       question->own[i].name);
}

/* An answer that a later range includes needs no mention. */
static bool is_in_later_range(const struct boards_question *question, const struct step *step)
{
	for (const struct step *later = step + 1; later->verb == ON; later++)
		if (matches(question, later, step->words[0]))
			return true;

	return false;
}

static void append(char *text, size_t size, const char *separator, const char *item)
{
	size_t len = strlen(text);

	snprintf(text + len, size - len, "%s%s", len ? separator : "", item);
}

/* Ranges that follow on from this step's are listed as one with it. Returns the last step used. */
static const struct step *list_answer(const struct boards_question *question,
				      const struct step *step, char *choices)
{
	long first, last, next_first, next_last;
	char range[MAX_NAME];

	if (!get_range(question, step, &first, &last)) {
		append(choices, MAX_SETTING, ", ", step->words[0]);
		return step;
	}

	while (get_range(question, step + 1, &next_first, &next_last) && next_first == last + 1) {
		last = next_last;
		step++;
	}
	snprintf(range, sizeof(range), "%ld-%ld", first, last);
	append(choices, MAX_SETTING, ", ", range);

	return step;
}

/* Stores the list of answers in MAX_SETTING bytes, and the help in MAX_HELP bytes. */
static void describe(const struct boards_question *question, char *choices, char *help)
{
	char number[MAX_NAME];

	for (const struct step *step = question->first; step->verb == ON; step++) {
		if (is_on(step, ON_HELP))
			append(help, MAX_HELP, "\n", step->text);
		if (is_typed_answer(step) && !is_in_later_range(question, step))
			step = list_answer(question, step, choices);
	}
	for (int i = 0; i < question->num_own; i++) {
		sprintf(number, "%d", question->first_own_number + i);
		append(choices, MAX_SETTING, ", ", number);
	}
	append(help, MAX_HELP, "\n",
	       "Type one of the answers in the brackets. Nothing is saved before the end.");
}

int ask_boards_question(struct setup *setup, const struct step *first)
{
	struct boards_question question = { .setup = setup, .first = first };
	char choices[MAX_SETTING] = "", help[MAX_HELP] = "", answer[MAX_ANSWER];
	const char *picture = setup->now.picture;
	int ret;

	list_own_overlays(&question);
	describe(&question, choices, help);
	ret = ask_user((struct prompt){
		.choices = choices, .help = help, .take = take_answer, .context = &question,
		.wait = picture && is_moving_picture(picture) ? animate_until_typed : NULL,
	}, answer);
	if (ret)
		return ret;

	if (find_own(&question, answer))
		choice_set_overlay(&setup->now.choice, find_own(&question, answer)->name);
	setup->now.next = question.taken->target;

	return apply_changes(&setup->now.choice, question.taken->words + 2, answer) ?:
	       STEP_ANSWERED;
}
