// SPDX-License-Identifier: GPL-2.0
/* One display, through its files in sysfs. */

#include <err.h>
#include <errno.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "linedispctl.h"

/* The file's first line, until the next call. */
const char *display_get(const struct display *display, const char *file)
{
	static char value[256];

	if (read_file(value, sizeof(value), "%s/%s", display->dir, file) < 0)
		err(EXIT_FAILURE, "cannot read %s/%s", display->dir, file);
	value[strcspn(value, "\n")] = '\0';

	return value;
}

int display_get_number(const struct display *display, const char *file)
{
	return atoi(display_get(display, file));
}

static bool is_called(const struct display *display, const char *name)
{
	const char *own = strrchr(display->dir, '/') + 1;
	char path[PATH_MAX];

	if (strchr(name, '/') && realpath(name, path))
		name = strrchr(path, '/') + 1;
	if (!strcmp(name, "linedisp"))
		name = "linedisp0";

	return !strcmp(name, own) || !strcmp(name, own + strlen("linedisp")) ||
	       !strcmp(name, display_get(display, "label"));
}

static void describe(struct display *display)
{
	char compatible[MAX_NAME * 2], link[PATH_MAX];
	const char *comma;

	snprintf(display->node, sizeof(display->node), "/dev%s", strrchr(display->dir, '/'));
	display->cols = display_get_number(display, "num_chars");
	display->rows = display_get_number(display, "num_rows");
	display->has_frame = file_exists("%s/frame", display->dir);

	snprintf(link, sizeof(link), "%s/device/of_node", display->dir);
	if (!realpath(link, display->tree_node))
		*display->tree_node = '\0';
	read_file(compatible, sizeof(compatible), "%s/compatible", link);
	comma = strchr(compatible, ',');
	snprintf(display->chip, sizeof(display->chip), "%s", comma ? comma + 1 : "unknown");
}

/* @name is a number, a label, or the path of a node or of a folder in sysfs. */
void display_open(struct display *display, const char *name)
{
	glob_t found = { };

	glob(CLASS_DIR "/linedisp*", 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		snprintf(display->dir, sizeof(display->dir), "%s", found.gl_pathv[i]);
		if (is_called(display, name)) {
			describe(display);
			globfree(&found);
			return;
		}
	}

	errx(EXIT_FAILURE, "there is no display \"%s\"; see 'linedispctl list'", name);
}
