// SPDX-License-Identifier: GPL-2.0
/* Learns icons, and the discs and bars that several lines make up. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "map.h"

struct run {
	struct line *last;
	int direction;
	int room;
};

static bool take_name(struct line *line, const char *name, size_t len)
{
	if (!len || len >= sizeof(line->icon) - 8 ||
	    strspn(name, "abcdefghijklmnopqrstuvwxyz0123456789-_ ") < len)
		return false;

	for (size_t i = 0; i < len; i++)
		line->icon[i] = name[i] == ' ' ? '-' : name[i];
	line->icon[len] = '\0';

	return true;
}

static bool step_is_free(const struct wiring *wiring, const char *name, long step)
{
	for (int i = 0; i < MAX_LINES; i++)
		if (nth_line(wiring, i)->step == step && !strcmp(nth_line(wiring, i)->icon, name))
			return false;

	return step >= 1 && step <= MAX_STEPS;
}

/* Takes "icon NAME", or "disc" or "bar" with a number, and with or without a name between. */
bool take_icon(const struct wiring *wiring, struct line *line, char *answer)
{
	const char *first = strchr(answer, ' '), *last = strrchr(answer, ' ');
	const char *name = first == last ? answer : first + 1;
	char *end;
	long step;

	if (!strncmp(answer, "icon ", strlen("icon ")))
		return take_name(line, first + 1, strlen(first + 1));
	if (strncmp(answer, "disc ", strlen("disc ")) && strncmp(answer, "bar ", strlen("bar ")))
		return false;

	step = strtol(last, &end, 10);
	line->step = step;

	return !*end && take_name(line, name, last - name) &&
	       step_is_free(wiring, line->icon, step);
}

static bool take_end_of_run(char *answer, void *context)
{
	const struct run *run = context;
	char *end;
	long last_step = strtol(answer, &end, 10), count;
	bool yes;

	if (take_yes_or_no(answer, &yes))
		return !yes;
	if (*end || last_step < 1 || last_step > MAX_STEPS)
		return false;
	count = (last_step - run->last->step) * run->direction;
	if (count < 0 || count > run->room)
		return false;

	for (int i = 1; i <= count; i++) {
		run->last[i] = *run->last;
		run->last[i].step += i * run->direction;
	}

	return true;
}

/* Two steps in a row on neighbouring lines suggest that the next lines go on so. */
int learn_run(struct wiring *wiring, int grid, int segment)
{
	struct run run = { .last = &wiring->lines[grid][segment] };
	struct question question = {
		.duty = wiring->duty, .take = take_end_of_run, .context = &run,
		.hint = "If its next steps light one after another, type the number of the last\n"
			"step that does. If something else lights first, type n.",
	};
	uint32_t lit = 0;

	if (!segment || !run.last->step || !run.last[-1].step ||
	    strcmp(run.last->icon, run.last[-1].icon))
		return 0;
	run.direction = run.last->step - run.last[-1].step;
	if (abs(run.direction) != 1)
		return 0;

	/* One line more with each step, and then a dark step. */
	while (segment + run.room + 1 < wiring->segments && !run.last[run.room + 1].is_known &&
	       step_is_free(wiring, run.last->icon,
			    run.last->step + (run.room + 1) * run.direction)) {
		lit |= 1U << (segment + ++run.room);
		question.frames[question.num_frames++][grid] = lit;
	}
	if (run.room < 2)
		return 0;
	question.num_frames++;

	snprintf(question.text, sizeof(question.text),
		 "More parts now light one after another. Are they the next steps of the %s,\n"
		 "starting with step %d? Up to which? [the number of the last step / n]",
		 run.last->icon, run.last->step + run.direction);

	return ask(&question);
}
