// SPDX-License-Identifier: GPL-2.0
/* An overlay and its parameters, as the answers so far have settled them. */

#include <stdarg.h>
#include <string.h>

#include "choice.h"
#include "machine/machine.h"

/* Returns the index of the parameter that has the same name as @parameter, or -1. */
static int find_parameter(const struct choice *choice, const char *parameter)
{
	size_t len = strcspn(parameter, "=");

	for (int i = 0; i < choice->count; i++)
		if (strcspn(choice->parameters[i].text, "=") == len &&
		    !strncmp(choice->parameters[i].text, parameter, len))
			return i;

	return -1;
}

static void remove_parameter(struct choice *choice, int index)
{
	struct parameter *parameter = &choice->parameters[index];

	choice->count--;
	memmove(parameter, parameter + 1, (choice->count - index) * sizeof(*parameter));
}

/* Forgets the parameters of the overlay before, apart from the lasting ones. */
void choice_set_overlay(struct choice *choice, const char *overlay)
{
	snprintf(choice->overlay, sizeof(choice->overlay), "%s", overlay);
	for (int i = choice->count - 1; i >= 0; i--)
		if (!choice->parameters[i].is_lasting)
			remove_parameter(choice, i);
}

/* NAME or NAME=VALUE sets a parameter, NAME= gives it @answer, and -NAME takes it away. */
int choice_change(struct choice *choice, const char *change, const char *answer)
{
	int index = find_parameter(choice, change + (*change == '-'));
	struct parameter added = { };

	if (index >= 0)
		remove_parameter(choice, index);
	if (*change == '-')
		return 0;

	if (choice->count == MAX_PARAMETERS ||
	    snprintf(added.text, MAX_WORD, "%s%s", change,
		     change[strlen(change) - 1] == '=' ? answer : "") >= MAX_WORD)
		return fail("there is no room for the parameter %s", change);
	choice->parameters[choice->count++] = added;

	return 0;
}

int choice_set_lasting(struct choice *choice, const char *fmt, ...)
{
	char text[MAX_WORD + 1];
	va_list args;

	va_start(args, fmt);
	vsnprintf(text, sizeof(text), fmt, args);
	va_end(args);

	if (choice_change(choice, text, ""))
		return FAILED;
	choice->parameters[choice->count - 1].is_lasting = true;

	return 0;
}

/* Returns the parameter's value, which is empty for a switch, or NULL if it is not set. */
const char *choice_value(const struct choice *choice, const char *name)
{
	int index = find_parameter(choice, name);
	const char *value;

	if (index < 0)
		return NULL;
	value = strchrnul(choice->parameters[index].text, '=');

	return *value ? value + 1 : value;
}

/* An overlay from map has its pins and its label built in, and takes no parameter for them. */
void choice_drop_unsupported(struct choice *choice)
{
	const struct blob *blob = read_installed_overlay(choice->overlay);

	for (int i = choice->count - 1; i >= 0 && blob->len > 0; i--)
		if (choice->parameters[i].is_lasting &&
		    !blob_has_parameter(blob, choice->parameters[i].text))
			remove_parameter(choice, i);
}

/* Stores the overlay and its parameters with commas between them, in MAX_CHOICE_TEXT bytes. */
void choice_join(const struct choice *choice, char *text)
{
	text = stpcpy(text, choice->overlay);
	for (int i = 0; i < choice->count; i++)
		text += sprintf(text, ",%s", choice->parameters[i].text);
}
