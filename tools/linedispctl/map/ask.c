// SPDX-License-Identifier: GPL-2.0
/*
 * Asks map's questions, and keeps the answers in a file, the journal. Each question depends only
 * on earlier answers. So an interrupted run goes on by replaying the journal, and "undo" replays
 * it without its last answer.
 */

#include <linux/input.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "common/prompt.h"
#include "map.h"

#define MAX_ANSWERS	2048

static char *how_to_go_on;
static const char *journal;
static char heading[MAX_ANSWER];
static char answers[MAX_ANSWERS][MAX_ANSWER];
static unsigned int num_answers, num_replayed;
static int step_ms;

static int save_journal(void)
{
	static char text[(MAX_ANSWERS + 1) * MAX_ANSWER + 1];
	size_t len = sprintf(text, "%s\n", heading);

	for (unsigned int i = 0; i < num_answers; i++)
		len += sprintf(text + len, "%s\n", answers[i]);
	if (write_whole(journal, text, len, 0666))
		return FAILED;

	/* An empty journal would only stop another display from being mapped to this file. */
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

/* Removes the journal. */
void ask_end(void)
{
	exit_on_signals("\n");
	unlink(journal);
	journal = NULL;
}

static int show_picture(const struct question *question, int step)
{
	return cover_show(question->pictures[step % question->num_pictures], question->duty, "");
}

/* Shows the question's further pictures until the user types, or presses a key on the panel. */
static int show_until_answered(char *answer, void *context)
{
	const struct question *question = context;
	int fds[] = { STDIN_FILENO, question->keypad };

	for (int step = 0;;) {
		int ready = wait_for(fds, question->keypad > 0 ? 2 : 1,
				     question->num_pictures > 1 ? step_ms : -1);
		struct input_event event;

		if (ready == WAIT_TIMED_OUT) {
			if (show_picture(question, ++step))
				return FAILED;
			continue;
		}
		if (ready == 0)
			return ANSWER_IS_TYPED;

		if (read(question->keypad, &event, sizeof(event)) != sizeof(event))
			return fail_with_errno("cannot read the keys");
		if (event.type == EV_MSC && event.code == MSC_SCAN) {
			snprintf(answer, MAX_ANSWER, "key %d", event.value);
			return ANSWER_IS_STORED;
		}
	}
}

static bool take_answer(char *answer, void *context)
{
	const struct question *question = context;

	return question->take(answer, question->context);
}

static int replay(const struct question *question)
{
	const char *answer = answers[num_replayed++];
	char copy[MAX_ANSWER];

	memcpy(copy, answer, sizeof(copy));
	if (!question->take(copy, question->context))
		return fail("%s, line %u: \"%s\" does not answer its question.\n"
			    "Delete that line and those after it, and you will be asked again.",
			    journal, num_replayed + 1, answer);

	return 0;
}

static int undo(void)
{
	if (num_answers)
		printf("Taking back \"%s\".\n", answers[--num_answers]);
	num_replayed = 0;

	return save_journal() ? FAILED : UNDONE;
}

/* Returns 0 once the question has taken an answer, from the journal or from the user. */
int ask(struct question *question)
{
	struct prompt prompt = {
		.text = question->text, .hint = question->hint,
		.take = take_answer, .wait = show_until_answered, .context = question,
		.is_optional = question->is_optional,
	};
	int ret;

	if (num_replayed < num_answers)
		return replay(question);
	if (num_answers == MAX_ANSWERS)
		return fail("there are too many answers; the limit is %d", MAX_ANSWERS);

	/* The glass must be lit by the time that the question can be read. */
	if (show_picture(question, 0))
		return FAILED;
	putchar('\n');
	ret = prompt_user(&prompt, answers[num_answers]);
	if (ret)
		return ret == UNDONE ? undo() : ret;
	num_replayed = ++num_answers;

	return save_journal();
}
