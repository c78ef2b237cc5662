// SPDX-License-Identifier: GPL-2.0
/* Points out the lines of config.txt that a new display replaces, or that are in its way. */

#include <string.h>

#include "config-advice.h"
#include "machine/machine.h"

#define OTHER_LINE	"Another line loads a display. Remove it, unless it is for a second\n" \
			"display or another Pi."

/* Prints the file's path, and the line below it. */
void quote_config_line(const struct config *config, int index)
{
	const struct config_line *line = &config->lines[index];

	printf("\nIn %s:\n  %s\n", config->files[line->file].path, line->text);
}

static bool has_parameter_of(const char *overlay, const char *list)
{
	while (list && !takes_parameter(overlay, list))
		list = next_parameter(list);

	return list;
}

/* Prints the dtoverlay line of an active entry, and each dtparam line that belongs to it. */
void quote_entry(const struct config *config, const struct entry *entry)
{
	quote_config_line(config, entry->line);
	for (int i = entry->line; i < entry->end; i++)
		if (has_parameter_of(entry->value, config_parameters(config->lines[i].text)))
			printf("  %s\n", config->lines[i].text);
	putchar('\n');
}

static bool loads_a_display(const char *line)
{
	const char *value = config_overlay(line);
	const struct blob *blob = value ? read_installed_overlay(value) : NULL;

	for (const struct chip *chip = chips; blob && chip->compatible; chip++)
		if (blob_find_node(blob, chip->compatible))
			return true;

	return false;
}

/* Quotes the lines that load @overlay, or any display if that is NULL, apart from setup's own. */
static void quote_users_lines(const struct config *config, const char *overlay, const char *remark)
{
	struct entry entry = { };
	bool has_entry = next_entry(config, &entry);

	for (int i = 0; i < config->num_lines; i++) {
		const char *line = config->lines[i].text;

		if (has_entry && i == entry.end)
			has_entry = next_entry(config, &entry);
		if (!(overlay ? config_loads(line, overlay) : loads_a_display(line)) ||
		    (has_entry && i == entry.line))
			continue;
		puts(remark);
		quote_config_line(config, i);
		putchar('\n');
	}
}

/* Quotes the entries that the plan replaces, unless they have the value @unchanged. */
static void quote_replaced(const struct config *config, const struct config_plan *plan,
			   const char *unchanged, const char *remark)
{
	for (struct entry entry = { }; next_entry(config, &entry);) {
		if (entry.is_active && is_replaced(plan, entry.value) &&
		    strcmp(entry.value, unchanged)) {
			puts(remark);
			quote_entry(config, &entry);
		}
	}
}

void warn_of_kernel_overlays(void)
{
	static const char *const overlays[] = { "hd44780-lcd", "hd44780-i2c-lcd" };
	struct config config;

	if (config_read(&config))
		return;
	for (size_t i = 0; i < ARRAY_SIZE(overlays); i++)
		quote_users_lines(&config, overlays[i],
				  "WARNING: config.txt loads the kernel's own LCD driver, and two drivers cannot\n"
				  "share a display or its pins. Unless this line is for another display, put a #\n"
				  "before it, and reboot.");
	config_free(&config);
}

/* Says what edit_config() would take away, and what it would leave in the way. */
void review_config(const struct config_plan *plan, const struct choice *choice)
{
	char value[MAX_CHOICE_TEXT];
	struct config config;

	warn_of_kernel_overlays();
	if (config_read(&config))
		return;

	if (config.files[config.users_file].is_protected)
		puts("WARNING: that file says that it must not be edited, and includes none\n"
		     "that is meant for you. An update of the system may lose the line.\n");
	/* The displays that stay have their lines for a good reason. */
	quote_users_lines(&config, plan->keeps_others ? choice->overlay : NULL, OTHER_LINE);
	choice_join(choice, value);
	quote_replaced(&config, plan, value, "It would replace what setup added earlier.");
	config_free(&config);
}

/* After map, the user adds the new line, and so must remove the old one too. */
void advise_removing_entries(const struct config_plan *plan)
{
	struct config config;

	if (config_read(&config))
		return;
	quote_replaced(&config, plan, "",
		       "\nThen remove what setup added earlier, since it uses the same pins.");
	if (!plan->keeps_others)
		quote_users_lines(&config, NULL, "\n" OTHER_LINE);
	config_free(&config);
}
