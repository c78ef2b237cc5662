// SPDX-License-Identifier: GPL-2.0
/*
 * Questions and answers. Each answer goes into a journal, and the questions
 * depend on nothing but earlier answers. So to go on with an interrupted run is
 * to replay the journal, and to undo is to replay it without its last line.
 */

#include <linux/input.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "map.h"

#define MAX_ANSWERS	2048

enum { TYPED, PRESSED };

static char *how_to_go_on;
static const char *journal;
static char heading[MAX_ANSWER];
static char answers[MAX_ANSWERS][MAX_ANSWER];
static unsigned int num_answers, replayed;
static int step_ms;

static int save_journal(void)
{
	static char text[(MAX_ANSWERS + 1) * MAX_ANSWER + 1];
	size_t len = sprintf(text, "%s\n", heading);

	for (unsigned int i = 0; i < num_answers; i++)
		len += sprintf(text + len, "%s\n", answers[i]);
	if (write_whole(journal, text, len, 0666))
		return FAILED;

	/* One with no answers would only be in the way of another display's. */
	if (!num_answers)
		unlink(journal);
	exit_on_signals(num_answers ? how_to_go_on : "\n");

	return 0;
}

static bool read_journal_line(FILE *file, char *line)
{
	if (!fgets(line, MAX_ANSWER, file))
		return false;
	line[strcspn(line, "\r\n")] = '\0';

	return true;
}

static int load_journal(void)
{
	FILE *file = fopen(journal, "r");
	char line[MAX_ANSWER];
	bool is_ours;

	if (!file)
		return 0;
	is_ours = read_journal_line(file, line) && !strcmp(line, heading);
	while (is_ours && num_answers < MAX_ANSWERS &&
	       read_journal_line(file, answers[num_answers]))
		num_answers++;
	fclose(file);
	if (!is_ours)
		return fail("%s holds the answers for another display. Remove it to start afresh",
			    journal);

	printf("Going on after the %u answers in %s.\n", num_answers, journal);

	return flush_output();
}

int ask_begin(const struct display *display, const char *path, int delay_ms)
{
	journal = path;
	step_ms = delay_ms;
	snprintf(heading, sizeof(heading), "linedispctl map 1: %s, duty %d", display->chip,
		 display->duty);
	if (asprintf(&how_to_go_on, "\nYour answers are in %s.\n"
		     "The same command goes on from where you stopped.\n", path) < 0)
		return fail_with_errno("cannot begin");

	return load_journal() ? FAILED : save_journal();
}

void say_how_to_go_on(void)
{
	if (journal && num_answers)
		fputs(how_to_go_on + 1, stderr);
}

/* Forgets the answers. */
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

/* Shows the question's frames until an answer comes. Returns TYPED or PRESSED. */
static int get_answer(const struct question *question, char *answer)
{
	int fds[] = { STDIN_FILENO, question->keypad };

	for (int step = 0;; step++) {
		struct input_event event;
		int ready;

		if (cover_show(question->frames[step % question->num_frames], question->duty, "") ||
		    flush_output())
			return FAILED;

		ready = wait_for(fds, question->keypad > 0 ? 2 : 1,
				 question->num_frames > 1 ? step_ms : -1);
		if (ready == WAIT_TIMED_OUT)
			continue;
		if (ready == 0 && !read_answer(answer) && (*answer || !question->is_optional))
			return fail("the input ended before all questions were answered");
		if (ready == 0)
			return TYPED;

		if (read(question->keypad, &event, sizeof(event)) != sizeof(event))
			return fail_with_errno("cannot read the keys");
		if (event.type == EV_MSC && event.code == MSC_SCAN) {
			snprintf(answer, MAX_ANSWER, "key %d", event.value);
			return PRESSED;
		}
	}
}

static bool offer(const struct question *question, const char *answer)
{
	char copy[MAX_ANSWER];

	snprintf(copy, sizeof(copy), "%.*s", MAX_ANSWER - 1, answer);

	return question->take(copy, question->context);
}

static int replay(const struct question *question)
{
	const char *answer = answers[replayed++];

	if (!offer(question, answer))
		return fail("%s, line %u: \"%s\" does not answer its question.\n"
			    "Delete that line and those after it, and you will be asked again.",
			    journal, replayed + 1, answer);

	return 0;
}

static int undo(void)
{
	if (num_answers)
		printf("Taking back \"%s\".\n", answers[--num_answers]);
	replayed = 0;

	return save_journal() ? FAILED : UNDONE;
}

/* Returns 0 once the question has taken an answer. */
int ask(const struct question *question)
{
	char *answer = answers[num_answers];

	if (!is_live())
		return replay(question);
	if (num_answers == MAX_ANSWERS)
		return fail("there are too many answers; the limit is %d", MAX_ANSWERS);

	printf("\n%s\n> ", question->text);
	for (;;) {
		int how = get_answer(question, answer);

		if (how < 0)
			return how;
		if (!strcmp(answer, "undo") || !strcmp(answer, "u"))
			return undo();
		if (!strcmp(answer, "quit") || !strcmp(answer, "q"))
			return FAILED;
		if (offer(question, answer))
			break;
		if (how == TYPED)
			printf("%s\n> ", question->hint);
	}

	replayed = ++num_answers;

	return save_journal();
}
