// SPDX-License-Identifier: GPL-2.0
/*
 * Questions and answers. Each answer goes into a journal, and the questions
 * depend on nothing but earlier answers. So to go on with an interrupted run is
 * to replay the journal, and to undo is to replay it without its last line.
 */

#include <err.h>
#include <linux/input.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "map.h"

#define MAX_ANSWERS	2048

jmp_buf start_of_questions;

static char *how_to_go_on;
static const char *journal;
static char heading[MAX_ANSWER];
static char answers[MAX_ANSWERS][MAX_ANSWER];
static unsigned int num_answers, replayed;
static int step_ms;

/* Through a new file, so that no crash can lose the old answers. */
static void save_journal(void)
{
	char draft[PATH_MAX];
	FILE *file;

	snprintf(draft, sizeof(draft), "%s.new", journal);
	file = fopen(draft, "w");
	if (!file)
		err(EXIT_FAILURE, "cannot write %s", draft);
	fprintf(file, "%s\n", heading);
	for (unsigned int i = 0; i < num_answers; i++)
		fprintf(file, "%s\n", answers[i]);
	if (fclose(file) || rename(draft, journal))
		err(EXIT_FAILURE, "cannot write %s", journal);
}

static bool read_journal_line(FILE *file, char *line)
{
	if (!fgets(line, MAX_ANSWER, file))
		return false;
	line[strcspn(line, "\r\n")] = '\0';

	return true;
}

static void say_how_to_go_on(void)
{
	if (journal && num_answers)
		fputs(how_to_go_on + 1, stderr);
}

void ask_begin(const struct display *display, const char *path, int delay_ms)
{
	FILE *file = fopen(path, "r");
	char line[MAX_ANSWER];

	journal = path;
	step_ms = delay_ms;
	snprintf(heading, sizeof(heading), "linedispctl map 1: %s, duty %s", display->chip,
		 display_get(display, "duty"));

	if (file) {
		if (!read_journal_line(file, line) || strcmp(line, heading))
			errx(EXIT_FAILURE, "%s is from another display; remove it", path);
		while (num_answers < MAX_ANSWERS && read_journal_line(file, answers[num_answers]))
			num_answers++;
		fclose(file);
		printf("Going on after the %u answers in %s.\n", num_answers, path);
	}

	save_journal();
	if (asprintf(&how_to_go_on, "\nYour answers are in %s. The same command goes on.\n",
		     path) < 0)
		err(EXIT_FAILURE, "cannot begin");
	atexit(say_how_to_go_on);
	exit_on_signals(how_to_go_on);
}

void ask_end(void)
{
	exit_on_signals("\n");
	unlink(journal);
	journal = NULL;
}

/* False while old answers are being replayed. */
static bool is_live(void)
{
	return replayed == num_answers;
}

static bool read_pressed(int keypad, char *answer)
{
	struct input_event event;

	if (read(keypad, &event, sizeof(event)) != sizeof(event))
		err(EXIT_FAILURE, "cannot read the keys");
	snprintf(answer, MAX_ANSWER, "key %d", event.value);

	return event.type == EV_MSC && event.code == MSC_SCAN;
}

/* Shows the question's frames until an answer comes. Returns false if it was a key's. */
static bool get_answer(const struct question *question, char *answer)
{
	int fds[] = { STDIN_FILENO, question->keypad };

	for (int step = 0;; step++) {
		int ready;

		cover_show(question->frames[step % question->num_frames], question->duty, "");
		if (!step)
			fflush(stdout);

		ready = wait_for(fds, question->keypad > 0 ? 2 : 1,
				 question->num_frames > 1 ? step_ms : -1);
		if (ready == 0) {
			if (!read_answer(answer))
				errx(EXIT_FAILURE, "the input ended before the questions");
			return true;
		}
		if (ready == 1 && read_pressed(question->keypad, answer))
			return false;
	}
}

static bool offer(const struct question *question, const char *answer)
{
	char copy[MAX_ANSWER];

	snprintf(copy, sizeof(copy), "%.*s", MAX_ANSWER - 1, answer);

	return question->take(copy, question->context);
}

static void undo(void)
{
	if (num_answers)
		printf("Taking back \"%s\".\n", answers[--num_answers]);
	save_journal();
	replayed = 0;
	longjmp(start_of_questions, 1);
}

/* Returns once the question has taken an answer. */
void ask(const struct question *question)
{
	char *answer = answers[num_answers];

	if (!is_live()) {
		if (!offer(question, answers[replayed++]))
			errx(EXIT_FAILURE, "%s, line %u: \"%s\" does not answer its question",
			     journal, replayed + 1, answers[replayed - 1]);
		return;
	}
	if (num_answers == MAX_ANSWERS)
		errx(EXIT_FAILURE, "too many answers");

	printf("\n%s\n", question->text);
	for (bool typed = true;;) {
		if (typed)
			fputs("> ", stdout);
		typed = get_answer(question, answer);
		if (!strcmp(answer, "undo") || !strcmp(answer, "u"))
			undo();
		if (!strcmp(answer, "quit") || !strcmp(answer, "q"))
			exit(EXIT_FAILURE);
		if (offer(question, answer))
			break;
		if (typed)
			puts(question->hint);
	}

	replayed = ++num_answers;
	save_journal();
}
