// SPDX-License-Identifier: GPL-2.0
/* Finds the lines that setup has written in config.txt, in this release or an earlier one. */

#include <string.h>

#include "entries.h"
#include "machine/machine.h"

/* Returns the name of the overlay in a mark, or NULL if the line is no mark. */
static const char *marked_overlay(const char *line)
{
	return strncmp(line, MARK, strlen(MARK)) ? NULL : line + strlen(MARK);
}

/* Returns what follows the first parameter in a list with commas, or NULL. */
const char *next_parameter(const char *list)
{
	const char *comma = strchr(list, ',');

	return comma ? comma + 1 : NULL;
}

/*
 * On a dtparam line, a parameter that the overlay before it lacks goes to the Pi's own tree, as
 * audio=on does. Such a one is the user's or the system's, wherever it stands.
 */
bool takes_parameter(const char *overlay, const char *parameter)
{
	char name[MAX_WORD];

	snprintf(name, sizeof(name), "%.*s", (int)strcspn(parameter, ",="), parameter);

	return blob_has_parameter(read_installed_overlay(overlay), name);
}

static void add_parameters(struct entry *entry, const char *list)
{
	for (size_t len; *list; list += len + (list[len] == ',')) {
		size_t used = strlen(entry->value);

		len = strcspn(list, ",");
		if (takes_parameter(entry->value, list))
			snprintf(entry->value + used, sizeof(entry->value) - used, ",%.*s",
				 (int)len, list);
	}
}

/* The mark names its overlay, so that it claims no other line once its own has been deleted. */
static void find_overlay_line(const struct config *config, struct entry *entry)
{
	const struct config_line *mark = &config->lines[entry->mark], *next = mark + 1;

	if (entry->mark + 1 == config->num_lines || next->file != mark->file ||
	    !config_loads(next->text + strspn(next->text, "# \t"), marked_overlay(mark->text)))
		return;

	entry->line = entry->mark + 1;
	entry->is_active = config_overlay(next->text);
	if (entry->is_active)
		snprintf(entry->value, sizeof(entry->value), "%s", config_overlay(next->text));
}

/* Moves @entry on to the next one, or to the first if it is zeroed. Returns false at the end. */
bool next_entry(const struct config *config, struct entry *entry)
{
	int i = entry->end;

	while (i < config->num_lines && !marked_overlay(config->lines[i].text))
		i++;
	if (i == config->num_lines)
		return false;

	*entry = (struct entry){ .mark = i, .line = -1 };
	find_overlay_line(config, entry);
	for (i += entry->line < 0 ? 1 : 2; i < config->num_lines; i++) {
		const char *text = config->lines[i].text;

		if (config_overlay(text) || marked_overlay(text))
			break;
		if (entry->is_active && config_parameters(text))
			add_parameters(entry, config_parameters(text));
	}
	entry->end = i;

	return true;
}

/* Stores the last label among the parameters in @value, in MAX_SETTING bytes. */
bool find_label_parameter(const char *value, char *label)
{
	bool is_found = false;

	for (; (value = strpbrk(value, ",:")); value++)
		is_found |= sscanf(value + 1, "label=%255[^,]", label) == 1;

	return is_found;
}
