// SPDX-License-Identifier: GPL-2.0
/* The name of the new overlay. */

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "facts.inc"
#include "map.h"

static const char *const shipped_overlays[] = { SHIPPED_OVERLAYS NULL };

/* The firmware's folder is on FAT, where capitals and small letters name the same file. */
static bool is_shipped(const char *name)
{
	const char *const *shipped = shipped_overlays;

	while (*shipped && strcasecmp(*shipped, name))
		shipped++;

	return *shipped;
}

/* The Pi lists its own overlays in a README beside them. */
static bool comes_with_the_pi(const char *name)
{
	char line[MAX_SETTING], listed[MAX_SETTING], path[PATH_MAX];
	struct firmware firmware;
	bool is_listed = false;
	FILE *readme;

	find_firmware(&firmware);
	snprintf(path, sizeof(path), "%s/README", firmware.overlays);
	readme = fopen(path, "re");
	if (!readme)
		return false;
	while (!is_listed && fgets(line, sizeof(line), readme))
		is_listed = sscanf(line, "Name: %s", listed) == 1 && !strcasecmp(listed, name);
	fclose(readme);

	return is_listed;
}

/* A hyphen at the start would make the name an option of the commands that map prints. */
static bool is_valid_name(const char *name, size_t len)
{
	for (size_t i = 0; i < len; i++)
		if (!isalnum((unsigned char)name[i]) && !strchr("-_", name[i]))
			return false;

	return len && len < MAX_NAME && *name != '-';
}

/* Stores the file's name, without its folder and its ending, in MAX_NAME bytes. */
int name_overlay(const char *path, char *name)
{
	const char *file = basename(path), *suffix = strstr(file, "-overlay.");
	size_t len = suffix ? (size_t)(suffix - file) : strcspn(file, ".");

	if (!is_valid_name(file, len))
		return fail("the overlay is called after its file, such as my-panel.dts.\n"
			    "That name must have 1 to %d letters, digits, hyphens or underscores,\n"
			    "and must not begin with a hyphen.", MAX_NAME - 1);
	snprintf(name, MAX_NAME, "%.*s", (int)len, file);

	if (is_shipped(name) || comes_with_the_pi(name))
		return fail("an overlay called %s comes with %s.\n"
			    "The next upgrade would put it back over yours. Give the file another name,\n"
			    "such as my-%s.dts.%s", name,
			    is_shipped(name) ? "linedisp" : "the Raspberry Pi", name,
			    file_exists("%s.answers", path) ?
			    " To keep your answers, rename their file in the same way." : "");

	return 0;
}
