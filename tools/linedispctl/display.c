// SPDX-License-Identifier: GPL-2.0
/* One display, through its files in sysfs. */

#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "linedispctl.h"

static bool read_setting(const struct display *display, const char *file, char *value)
{
	long len = read_file(value, MAX_SETTING, "%s/%s", display->dir, file);

	value[strcspn(value, "\n")] = '\0';

	return len >= 0;
}

/* Stores the file's first line, in MAX_SETTING bytes. */
int display_get(const struct display *display, const char *file, char *value)
{
	if (!read_setting(display, file, value))
		return fail_with_errno("cannot read %s/%s", display->dir, file);

	return 0;
}

int display_get_number(const struct display *display, const char *file, int *number)
{
	char value[MAX_SETTING];

	if (display_get(display, file, value))
		return FAILED;
	*number = atoi(value);

	return 0;
}

static bool is_called(const struct display *display, const char *name)
{
	const char *own = strrchr(display->dir, '/') + 1;
	char path[PATH_MAX], label[MAX_SETTING];

	if (strchr(name, '/') && realpath(name, path))
		name = strrchr(path, '/') + 1;
	if (!strcmp(name, "linedisp"))
		name = "linedisp0";

	return !strcmp(name, own) || !strcmp(name, own + strlen("linedisp")) ||
	       (read_setting(display, "label", label) && !strcmp(name, label));
}

static int describe(struct display *display)
{
	char compatible[MAX_NAME * 2], link[PATH_MAX];
	const char *comma;

	snprintf(display->node, sizeof(display->node), "/dev%s", strrchr(display->dir, '/'));
	if (display_get(display, "label", display->label) ||
	    display_get_number(display, "num_chars", &display->cols) ||
	    display_get_number(display, "num_rows", &display->rows) ||
	    display_get_number(display, "duty", &display->duty))
		return FAILED;
	display->has_frame = file_exists("%s/frame", display->dir);

	snprintf(link, sizeof(link), "%s/device/of_node", display->dir);
	if (!realpath(link, display->tree_node))
		*display->tree_node = '\0';
	read_file(compatible, sizeof(compatible), "%s/compatible", link);
	comma = strchr(compatible, ',');
	snprintf(display->chip, sizeof(display->chip), "%s", comma ? comma + 1 : "unknown");

	return 0;
}

/* @name is a number, a label, or the path of a node or of a folder in sysfs. */
int display_open(struct display *display, const char *name)
{
	glob_t all = { };
	bool found = false;

	glob(CLASS_DIR "/linedisp*", 0, NULL, &all);
	for (size_t i = 0; i < all.gl_pathc && !found; i++) {
		snprintf(display->dir, sizeof(display->dir), "%s", all.gl_pathv[i]);
		found = is_called(display, name);
	}
	globfree(&all);
	if (!found)
		return fail("there is no display \"%s\"; see 'linedispctl list'", name);

	return describe(display);
}
