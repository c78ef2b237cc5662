// SPDX-License-Identifier: GPL-2.0
/* An overlay and its parameters, as the answers so far have settled them. */

#include <string.h>

#include "setup.h"

static void drop(struct choice *choice, const char *parameter)
{
	size_t len = strcspn(parameter, "=");

	for (int i = 1; i < choice->count; i++) {
		if (strcspn(choice->words[i], "=") != len ||
		    strncmp(choice->words[i], parameter, len))
			continue;
		choice->count--;
		memmove(choice->words + i, choice->words + i + 1, (choice->count - i) * MAX_WORD);
		return;
	}
}

/* NAME or NAME=VALUE sets a parameter, NAME= gives it @answer, and -NAME takes it away. */
int choice_change(struct choice *choice, const char *change, const char *answer)
{
	drop(choice, change + (*change == '-'));
	if (*change == '-')
		return 0;

	if (choice->count == MAX_WORDS ||
	    snprintf(choice->words[choice->count], MAX_WORD, "%s%s", change,
		     change[strlen(change) - 1] == '=' ? answer : "") >= MAX_WORD)
		return fail("there is no room for the parameter %s", change);
	choice->count++;

	return 0;
}

/* Stores it as config.txt has it, in MAX_CHOICE_TEXT bytes. */
void choice_join(const struct choice *choice, char *text)
{
	*text = '\0';
	for (int i = 0; i < choice->count; i++)
		text += sprintf(text, "%s%s", i ? "," : "", choice->words[i]);
}
