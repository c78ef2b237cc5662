// SPDX-License-Identifier: GPL-2.0
/* Finds the displays that the machine has already, and asks whether the new one replaces one. */

#include <string.h>

#include "config-advice.h"
#include "existing.h"
#include "questions.h"

/* Returns the display's node in the overlay that a dtoverlay line's @value names, or NULL. */
static const char *find_in_overlay(const struct existing_display *display, const char *value,
				   const struct blob **blob)
{
	char compatible[MAX_SETTING];

	read_file(compatible, sizeof(compatible), "%s/compatible", display->node);
	*blob = read_installed_overlay(value);

	return blob_find_node(*blob, compatible);
}

static bool is_for_chip(const struct existing_display *display, const char *value)
{
	const struct blob *blob;

	return find_in_overlay(display, value, &blob);
}

/* Several displays may have one overlay, so the label tells whose entry this is. */
static bool is_for_chip_and_label(const struct existing_display *display, const char *value)
{
	char label[MAX_SETTING], given[MAX_SETTING];
	const struct blob *blob;
	const char *node = find_in_overlay(display, value, &blob);

	if (!node)
		return false;
	read_file(label, sizeof(label), "%s/label", display->node);

	return !strcmp(label, find_label_parameter(value, given) ? given :
			      blob_string(blob, node, "label") ?: "");
}

static bool is_assigned(const struct existing *existing, const char *value)
{
	for (int i = 0; i < existing->count; i++)
		if (!strcmp(existing->displays[i].entry, value))
			return true;

	return false;
}

static void assign_entries(struct existing *existing, const struct config *config,
			   bool (*is_for)(const struct existing_display *, const char *))
{
	for (struct entry entry = { }; next_entry(config, &entry);) {
		for (int i = 0; i < existing->count; i++) {
			struct existing_display *display = &existing->displays[i];

			if (entry.is_active && !*display->entry &&
			    !is_assigned(existing, entry.value) && is_for(display, entry.value))
				strcpy(display->entry, entry.value);
		}
	}
}

static void add_display(const char *node, void *context)
{
	struct existing *existing = context;
	struct existing_display *display = &existing->displays[existing->count];

	if (existing->count == MAX_EXISTING)
		return;
	snprintf(display->node, sizeof(display->node), "%s", node);
	name_display(node, display->name, sizeof(display->name));
	existing->labels[existing->count++].entry = display->entry;
}

/* @existing must be zeroed. */
int find_existing(struct existing *existing)
{
	struct config config;

	if (visit_chips(add_display, existing) > MAX_EXISTING)
		return fail("this machine has more than %d displays", MAX_EXISTING);
	if (config_read(&config))
		return FAILED;

	assign_entries(existing, &config, is_for_chip_and_label);
	/* A label that setup has written since the last boot is not in the running tree yet. */
	assign_entries(existing, &config, is_for_chip);
	config_free(&config);

	return 0;
}

static int offer_to_remove_entry(const struct config *config, const char *value)
{
	const struct config_plan plan = { .keeps_others = true, .replaced = value };
	int answer;

	puts("That display was loaded at boot, and cannot be swapped while the Pi runs.");
	for (struct entry entry = { }; next_entry(config, &entry);)
		if (!strcmp(entry.value, value))
			quote_entry(config, &entry);
	puts("Shall I remove that, so that the display is gone after a reboot?");
	answer = ask_letter("y, n",
			    "After the reboot its pins are free, and setup can try the new one.");
	if (answer != 'y')
		return answer == 'n' ? UNDONE : answer;
	if (edit_config(&plan, NULL))
		return FAILED;
	puts("Now reboot, and run setup again. To change any wires, shut down instead.");

	return NEEDS_REBOOT;
}

static int explain_why_it_stays(const struct config *config, const struct existing_display *display)
{
	bool is_in_config = false;

	for (int i = 0; i < config->num_lines; i++) {
		const char *value = config_overlay(config->lines[i].text);

		if (value && is_for_chip(display, value)) {
			quote_config_line(config, i);
			is_in_config = true;
		}
	}
	if (flush_output())
		return FAILED;

	if (is_in_config)
		return fail("that display was loaded at boot, and cannot be swapped while the\n"
			    "Pi runs. Put a # before its line, and before any dtparam lines that belong to\n"
			    "it. Then reboot, and run this again.");

	return fail("config.txt has no line for that display, and I cannot unload it.\n"
		    "It may be left from an overlay that the kernel refused, which only a reboot\n"
		    "removes. Reboot, and run this again.");
}

static int take_away(const struct existing_display *display, struct trial *trial)
{
	static struct loaded loaded;
	struct config config;
	int ret;

	if (can_load_overlays() && find_loaded(display->node, &loaded))
		return trial_remove_replaced(trial, &loaded);

	if (config_read(&config))
		return FAILED;
	ret = *display->entry ? offer_to_remove_entry(&config, display->entry) :
				explain_why_it_stays(&config, display);
	config_free(&config);

	return ret;
}

static int ask_which(const struct existing *existing)
{
	printf("This Pi has %s already. What shall I do?\n  1  Add another display\n",
	       existing->count > 1 ? "displays" : "a display");
	for (int i = 0; i < existing->count; i++) {
		const struct existing_display *display = &existing->displays[i];
		char folder[PATH_MAX];

		printf("  %d  Replace \"%s\", ", i + 2, display->name);
		if (find_display_folder(display->node, folder))
			printf("which is /dev/%s\n", basename(folder));
		else
			puts("which has not started");
	}

	return ask_number(existing->count + 1,
			  "An added display gets pins of its own. To change the settings of a\n"
			  "display, replace it. If you quit, it comes back as it was.");
}

/* Returns 0, NEEDS_REBOOT, or a negative result. */
int ask_add_or_replace(struct existing *existing, struct trial *trial)
{
	int answer = ask_which(existing);

	if (answer < 0)
		return answer;

	existing->replaced = answer > 1 ? &existing->displays[answer - 2] : NULL;
	existing->plan = (struct config_plan){
		.keeps_others = existing->count > 1 || !existing->replaced,
		.replaced = existing->replaced ? existing->replaced->entry : NULL,
		.labels = existing->labels, .num_labels = existing->count,
	};
	for (int i = 0; i < existing->count; i++)
		*existing->labels[i].label = '\0';

	return existing->replaced ? take_away(existing->replaced, trial) : 0;
}
