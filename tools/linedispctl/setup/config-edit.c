// SPDX-License-Identifier: GPL-2.0
/*
 * Changes setup's entries in config.txt and in the files that it includes. The next boot depends
 * on these files, so every other byte stays as it is.
 */

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "config-edit.h"
#include "entries.h"

#define COPY_ENDING	".before-linedisp"
/* The firmware ignores what goes beyond this in a line. */
#define MAX_LINE	98

/**
 * struct line_edit - what happens to one line
 * @is_removed: it goes
 * @has_added_before: the new entry goes before it
 * @old_overlay: if not NULL, this dtparam line loses its parameters for that overlay, which goes
 * @new_label: if not NULL, a line that sets this label goes after it
 */
struct line_edit {
	bool is_removed;
	bool has_added_before;
	const char *old_overlay;
	const char *new_label;
};

/**
 * struct edit - a change to all of the files
 * @config: the files as they are
 * @added: the new entry, or NULL
 * @lines: one for each line of @config
 * @added_file: the index of the file that gets the new entry
 * @is_appended: the new entry goes at the end of that file
 * @replaces_one: an active entry goes
 * @ends_parameters: an empty dtoverlay line follows the new entry, so that the firmware does not
 *		     give it the Pi's own settings on the next dtparam lines
 */
struct edit {
	struct config config;
	const struct choice *added;
	struct line_edit *lines;
	int added_file;
	bool is_appended;
	bool replaces_one;
	bool ends_parameters;
};

/* Parameters that do not fit on the dtoverlay line go on dtparam lines. */
void print_choice_lines(FILE *out, const struct choice *choice, const char *indent,
			const char *newline)
{
	size_t len = strlen("dtoverlay=") + strlen(choice->overlay);

	fprintf(out, "%sdtoverlay=%s", indent, choice->overlay);
	for (int i = 0; i < choice->count; i++) {
		const char *parameter = choice->parameters[i].text;

		len += 1 + strlen(parameter);
		if (len <= MAX_LINE) {
			fprintf(out, ",%s", parameter);
		} else {
			fprintf(out, "%s%sdtparam=%s", newline, indent, parameter);
			len = strlen("dtparam=") + strlen(parameter);
		}
	}
	fputs(newline, out);
}

/* An entry that is not active has an empty value, and always goes. */
bool is_replaced(const struct config_plan *plan, const char *entry_value)
{
	return !plan->keeps_others || !*entry_value ||
	       (plan->replaced && !strcmp(plan->replaced, entry_value));
}

/* The new entry takes an old one's position if every Pi reads it there, and it can last there. */
static bool can_take_position(const struct config *config, const struct entry *entry)
{
	const struct config_line *mark = &config->lines[entry->mark];

	if (!mark->is_for_all || (config->users_file && mark->file != config->users_file &&
				  config->files[mark->file].is_protected))
		return false;

	/* After an entry that is not active, a dtparam line belongs to the overlay before it. */
	for (int i = entry->mark; i < config->num_lines && !entry->is_active; i++) {
		if (config_overlay(config->lines[i].text))
			break;
		if (config_parameters(config->lines[i].text))
			return false;
	}

	return true;
}

/* Tells whether @overlay has a parameter with the name of a setting that @entry leaves behind. */
static bool would_take_a_setting(const struct config *config, const struct entry *entry,
				 const char *overlay)
{
	for (int i = entry->mark; i < entry->end; i++)
		for (const char *list = config_parameters(config->lines[i].text); list;
		     list = next_parameter(list))
			if (takes_parameter(overlay, list) && !takes_parameter(entry->value, list))
				return true;

	return false;
}

static void plan_removal(struct edit *edit, const struct entry *entry)
{
	const struct config_line *lines = edit->config.lines;

	edit->lines[entry->mark].is_removed = true;
	if (entry->line >= 0)
		edit->lines[entry->line].is_removed = true;
	for (int i = entry->mark; i < entry->end && entry->is_active; i++)
		if (config_parameters(lines[i].text))
			edit->lines[i].old_overlay = config_overlay(lines[entry->line].text);
	edit->replaces_one |= entry->is_active;

	if (edit->is_appended && can_take_position(&edit->config, entry)) {
		edit->lines[entry->mark].has_added_before = true;
		edit->added_file = lines[entry->mark].file;
		edit->is_appended = false;
		edit->ends_parameters = would_take_a_setting(&edit->config, entry,
							     edit->added->overlay);
	}
}

static void plan_lines(struct edit *edit, const struct config_plan *plan)
{
	char added[MAX_CHOICE_TEXT] = "";

	if (edit->added)
		choice_join(edit->added, added);
	edit->added_file = edit->config.users_file;
	edit->is_appended = edit->added;

	for (struct entry entry = { }; next_entry(&edit->config, &entry);) {
		if (is_replaced(plan, entry.value) || !strcmp(entry.value, added)) {
			plan_removal(edit, &entry);
			continue;
		}
		for (int i = 0; i < plan->num_labels; i++)
			if (*plan->labels[i].label && !strcmp(plan->labels[i].entry, entry.value))
				edit->lines[entry.line].new_label = plan->labels[i].label;
	}
}

static void put_added(FILE *out, const struct edit *edit, const char *newline)
{
	fprintf(out, MARK "%s%s", edit->added->overlay, newline);
	print_choice_lines(out, edit->added, "", newline);
	if (edit->ends_parameters)
		fprintf(out, "dtoverlay=%s", newline);
}

/* Writes a dtparam line without the parameters that go. Returns false if none is left. */
static bool put_remaining_parameters(FILE *out, const struct edit *edit, int index)
{
	const struct config_line *line = &edit->config.lines[index];
	const char *list = config_parameters(line->text), *separator = NULL;
	size_t indent = strspn(line->bytes, " \t"), head_len = indent + (list - line->text);
	size_t tail = indent + strlen(line->text), len;

	do {
		len = strcspn(list, ",");
		if (takes_parameter(edit->lines[index].old_overlay, list))
			continue;
		if (separator)
			fputs(separator, out);
		else
			fwrite(line->bytes, 1, head_len, out);
		fwrite(list, 1, len, out);
		separator = ",";
	} while (list += len, *list++);

	if (separator)
		fwrite(line->bytes + tail, 1, line->len - tail, out);

	return separator;
}

/* Returns false if nothing of the line is left. */
static bool put_line(FILE *out, const struct edit *edit, int index)
{
	const struct config_line *line = &edit->config.lines[index];

	if (edit->lines[index].is_removed)
		return false;
	if (edit->lines[index].old_overlay)
		return put_remaining_parameters(out, edit, index);
	fwrite(line->bytes, 1, line->len, out);

	return true;
}

/* A section such as [pi4] hides its lines from other Pis, and an included file may begin one. */
static void put_file(FILE *out, const struct edit *edit, int file)
{
	const char *old = edit->config.files[file].text;
	const char *newline = strstr(old, "\r\n") ? "\r\n" : "\n";
	bool is_for_all = true, has_line_ending = true;

	fwrite(old, 1, byte_order_mark_len(old), out);
	for (int i = 0; i < edit->config.num_lines; i++) {
		const struct config_line *line = &edit->config.lines[i];

		if (line->file != file)
			continue;
		if (edit->lines[i].has_added_before)
			put_added(out, edit, newline);
		if (put_line(out, edit, i))
			has_line_ending = line->bytes[line->len - 1] == '\n';
		if (edit->lines[i].new_label) {
			fprintf(out, "%sdtparam=label=%s%s", has_line_ending ? "" : newline,
				edit->lines[i].new_label, newline);
			has_line_ending = true;
		}
		if (*line->text == '[' || config_include(line->text))
			is_for_all = *line->text == '[' && line->is_for_all;
	}
	if (!edit->is_appended || file != edit->added_file)
		return;

	if (!has_line_ending)
		fputs(newline, out);
	if (!is_for_all)
		fprintf(out, "[all]%s", newline);
	put_added(out, edit, newline);
}

static int replace_file(const struct config_file *file, const char *new)
{
	char copy[PATH_MAX + sizeof(COPY_ENDING)];

	snprintf(copy, sizeof(copy), "%s" COPY_ENDING, file->path);
	if ((!file_exists("%s", copy) && write_whole(copy, file->text, file->len, file->mode)) ||
	    write_whole(file->path, new, strlen(new), file->mode))
		return FAILED;
	printf("Wrote %s. The file from before setup's first change is\n%s.\n", file->path, copy);

	return 0;
}

/* Returns 1 if the file has changed, 0 if it has not, or FAILED. */
static int edit_file(const struct edit *edit, int index)
{
	const struct config_file *file = &edit->config.files[index];
	char *new = NULL;
	size_t len;
	FILE *out = open_memstream(&new, &len);
	int ret;

	if (!out)
		return fail_with_errno("cannot edit %s", file->path);

	put_file(out, edit, index);
	if (ferror(out) | fclose(out))
		ret = fail_with_errno("cannot edit %s", file->path);
	else if (len == file->len && !memcmp(new, file->text, len))
		ret = 0;
	else if (strlen(file->text) != file->len)
		ret = fail("%s is not plain text, so change it yourself", file->path);
	else
		ret = replace_file(file, new) ?: 1;
	free(new);

	return ret;
}

/* Only an included file may be missing. One that cannot be read may hold an entry. */
static int check_is_readable(const struct config *config)
{
	for (int i = 0; i < config->num_files; i++) {
		errno = config->files[i].error;
		if (errno && (errno != ENOENT || i == 0))
			return fail_with_errno("cannot read %s", config->files[i].path);
	}

	return 0;
}

/* The new entry is written first, so that a failure cannot leave the Pi with neither. */
static int edit_files(const struct edit *edit)
{
	int changed = edit_file(edit, edit->added_file), ret = changed;

	for (int i = 0; i < edit->config.num_files && ret >= 0; i++) {
		ret = i == edit->added_file ? 0 : edit_file(edit, i);
		changed |= ret;
	}
	if (ret < 0)
		return ret;

	if (!changed && edit->added)
		printf("%s has that line already.\n", edit->config.files[edit->added_file].path);
	else if (edit->added)
		puts(edit->replaces_one ? "Replaced the earlier line." : "Added it.");

	return 0;
}

/* Carries the plan out, and adds an entry for @added unless that is NULL. */
int edit_config(const struct config_plan *plan, const struct choice *added)
{
	struct edit edit = { .added = added };
	int ret;

	if (config_read(&edit.config))
		return FAILED;

	edit.lines = calloc(edit.config.num_lines + 1, sizeof(*edit.lines));
	ret = edit.lines ? check_is_readable(&edit.config) :
			   fail_with_errno("cannot edit config.txt");
	if (!ret) {
		plan_lines(&edit, plan);
		ret = edit_files(&edit);
	}
	free(edit.lines);
	config_free(&edit.config);

	return ret;
}
