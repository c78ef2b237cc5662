// SPDX-License-Identifier: GPL-2.0
/* Gives each of several displays a label, since their numbers can change from boot to boot. */

#include <ctype.h>
#include <string.h>

#include "entries.h"
#include "labels.h"
#include "questions.h"

#define MAX_LABEL	20

/**
 * struct label_question - what a label must differ from
 * @existing: the displays that have labels already
 * @asked: the index of the one that the question is about, or -1 for the new display
 */
struct label_question {
	const struct existing *existing;
	int asked;
};

static bool is_taken(const struct label_question *question, const char *label)
{
	const struct existing *existing = question->existing;

	for (int i = 0; i < existing->count; i++) {
		const struct existing_display *display = &existing->displays[i];
		char in_config[MAX_SETTING] = "";

		find_label_parameter(display->entry, in_config);
		if (i != question->asked && display != existing->replaced &&
		    (!strcmp(label, display->name) || !strcmp(label, existing->labels[i].label) ||
		     !strcmp(label, in_config)))
			return true;
	}

	return false;
}

/* "linedispctl -d" would take a label that begins with a digit for a display's number. */
static bool take_label(char *answer, void *question)
{
	return !*answer ||
	       (islower((unsigned char)*answer) && strlen(answer) <= MAX_LABEL &&
		!answer[strspn(answer, "abcdefghijklmnopqrstuvwxyz0123456789-_")] &&
		!is_prompt_command(answer) && !is_taken(question, answer));
}

/* Stores the answer in MAX_ANSWER bytes. It is empty if the user only presses Enter. */
static int ask_label(struct label_question *question, char *answer)
{
	return ask_user((struct prompt){
		.choices = "a word, Enter", .take = take_label, .context = question,
		.hint = "Type up to 20 letters, digits or hyphens, beginning with a letter.\n"
			"No other display may have that label.",
		.help = "A display with the label kitchen is /dev/linedisp-kitchen. That name\n"
			"stays the same, while the displays' numbers can change from boot to boot.",
	}, answer);
}

/* Setup can only label a display that stays, and whose entry in config.txt is its own. */
bool lacks_label(const struct existing *existing, int index)
{
	const struct existing_display *display = &existing->displays[index];
	char label[MAX_SETTING];

	return display != existing->replaced && *display->entry &&
	       !find_label_parameter(display->entry, label) &&
	       takes_parameter(display->entry, "label");
}

int ask_existing_label(struct existing *existing, int index)
{
	struct label_question question = { existing, index };
	char answer[MAX_ANSWER];
	int ret;

	printf("What shall the display that is there be called, from the next boot on?\n"
	       "Press Enter to leave it as \"%s\".\n", existing->displays[index].name);
	*existing->labels[index].label = '\0';
	ret = ask_label(&question, answer);
	if (!ret)
		sprintf(existing->labels[index].label, "%.*s", MAX_LABEL, answer);

	return ret;
}

/* Stores the label that the replaced display was given, in MAX_SETTING bytes. */
static bool find_inherited(const struct existing *existing, char *label)
{
	return existing->replaced && find_label_parameter(existing->replaced->entry, label);
}

int ask_new_label(const struct existing *existing, struct choice *choice)
{
	struct label_question question = { existing, -1 };
	char offered[MAX_SETTING], answer[MAX_ANSWER];
	int number = existing->count + !existing->replaced, ret;

	if (!find_inherited(existing, offered)) {
		do
			sprintf(offered, "display%d", number++);
		while (is_taken(&question, offered));
	}

	printf("What shall the new display be called? Press Enter for \"%s\".\n", offered);
	ret = ask_label(&question, answer);

	return ret ?: choice_set_lasting(choice, "label=%s", *answer ? answer : offered);
}

/* Programs may know the only display by its label, so its replacement keeps that. */
int inherit_label(const struct existing *existing, struct choice *choice)
{
	char label[MAX_SETTING];

	return find_inherited(existing, label) ? choice_set_lasting(choice, "label=%s", label) : 0;
}
