// SPDX-License-Identifier: GPL-2.0
/* Learns icons, and the discs and bars that several lines make up. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "map.h"

/**
 * struct sequence - steps of a disc or a bar that may lie on neighbouring lines
 * @last: the last line that is known to be such a step
 * @direction: 1 if the steps count up along the lines, or -1
 * @num_candidates: how many lines after @last could be further steps
 */
struct sequence {
	struct line *last;
	int direction;
	int num_candidates;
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

/* Takes answers such as "icon play", "disc 3" and "bar volume 2". */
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

static bool take_last_step(char *answer, void *context)
{
	const struct sequence *steps = context;
	char *end;
	long last_step = strtol(answer, &end, 10), count;
	bool yes;

	if (take_yes_or_no(answer, &yes))
		return !yes;
	if (*end || last_step < 1 || last_step > MAX_STEPS)
		return false;
	count = (last_step - steps->last->step) * steps->direction;
	if (count < 0 || count > steps->num_candidates)
		return false;

	for (int i = 1; i <= count; i++) {
		steps->last[i] = *steps->last;
		steps->last[i].step += i * steps->direction;
	}

	return true;
}

/* After two successive steps on neighbouring lines, asks whether the next lines continue them. */
int learn_next_steps(struct wiring *wiring, int grid, int segment)
{
	struct sequence steps = { .last = &wiring->lines[grid][segment] };
	struct question question = {
		.duty = wiring->duty, .take = take_last_step, .context = &steps,
		.hint = "If its next steps light one after another, type the number of the last\n"
			"step that does. If something else lights first, type n.",
	};
	uint32_t lit = 0;

	if (!segment || !steps.last->step || !steps.last[-1].step ||
	    strcmp(steps.last->icon, steps.last[-1].icon))
		return 0;
	steps.direction = steps.last->step - steps.last[-1].step;
	if (abs(steps.direction) != 1)
		return 0;

	/* Each picture lights one more line, and the last picture is dark. */
	for (int i = 1; segment + i < wiring->segments && !steps.last[i].is_known; i++) {
		if (!step_is_free(wiring, steps.last->icon, steps.last->step + i * steps.direction))
			break;
		steps.num_candidates++;
		lit |= 1U << (segment + i);
		question.pictures[question.num_pictures++][grid] = lit;
	}
	if (steps.num_candidates < 2)
		return 0;
	question.num_pictures++;

	snprintf(question.text, sizeof(question.text),
		 "More parts now light one after another. Are they the next steps of the %s,\n"
		 "starting with step %d? Up to which? [the number of the last step / n]",
		 steps.last->icon, steps.last->step + steps.direction);

	return ask(&question);
}
