// SPDX-License-Identifier: GPL-2.0
/* Learns the groups that the digits stand in, which become fields. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "map.h"

#define OWN_TEXT	"text"

struct grouping {
	struct wiring *wiring;
	int digits;
};

static bool is_new_name(const struct groups *groups, const char *name)
{
	for (int i = 0; i < groups->count; i++)
		if (!strcmp(groups->fields[i].label, name))
			return false;

	return strlen(name) < MAX_NAME &&
	       !name[strspn(name, "abcdefghijklmnopqrstuvwxyz0123456789-_")];
}

/* Takes pairs of a name and a number. Unless there are none, they must cover all the digits. */
static bool take_groups(char *answer, void *context)
{
	const struct grouping *grouping = context;
	struct groups groups = { };
	int first = 0;

	if (!strcmp(answer, "n") || !strcmp(answer, "no"))
		*answer = '\0';

	for (char *name = strtok(answer, " ,"); name; name = strtok(NULL, " ,")) {
		char *number = strtok(NULL, " ,");
		long count = number ? strtol(number, &number, 10) : 0;

		if (count < 1 || count > MAX_DIGITS || *number || !is_new_name(&groups, name) ||
		    groups.count == MAX_FIELDS || (first && !strcmp(name, OWN_TEXT)))
			return false;

		if (strcmp(name, OWN_TEXT)) {
			struct field *field = &groups.fields[groups.count++];

			*field = (struct field){ .first = first, .count = count };
			strcpy(field->label, name);
		} else {
			groups.text_width = count;
		}
		first += count;
	}
	if (first && first != grouping->digits)
		return false;
	grouping->wiring->groups = groups;

	return true;
}

int learn_groups(struct wiring *wiring)
{
	struct grouping grouping = { .wiring = wiring };
	struct question question = {
		.duty = wiring->duty, .num_pictures = 1, .is_optional = true,
		.take = take_groups, .context = &grouping,
		.hint = "Type a name and a number for each group from the left, or n for none.\n"
			"The numbers must add up to all the digits, and each name may come once.\n"
			"A name has letters, digits and hyphens. Only the first may be \"text\".",
	};
	bool exists[MAX_DIGITS + 1] = { };

	for (int i = 0; i < MAX_LINES; i++) {
		int digit = nth_line(wiring, i)->digit;

		if (!digit)
			continue;
		question.pictures[0][i / MAX_SEGMENTS] |= 1U << i % MAX_SEGMENTS;
		grouping.digits += !exists[digit];
		exists[digit] = true;
	}
	if (grouping.digits < 2)
		return 0;

	snprintf(question.text, sizeof(question.text),
		 "All %d digits are lit. Do they stand in groups?\n"
		 "A group gets a file of its own, so a program can write to it alone. Name each\n"
		 "group from the left, with its number of digits. If you call the first one\n"
		 "\"text\", then ordinary text stays in it. Type n if there are no groups.\n"
		 "[track 2 time 5 / text 8 time 4 / n]", grouping.digits);

	return ask(&question);
}
