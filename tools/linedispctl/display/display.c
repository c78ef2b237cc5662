// SPDX-License-Identifier: GPL-2.0
/* One display, through its files in sysfs. */

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "display.h"

#define MAX_FIELD_NAME	48

static bool read_setting(const struct display *display, const char *file, char *value)
{
	long len = read_file(value, MAX_SETTING, "%s/%s", display->dir, file);

	value[strcspn(value, "\n")] = '\0';

	return len >= 0;
}

/* Stores the first line of the sysfs file in @value, which has room for MAX_SETTING bytes. */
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

/* Returns @otherwise if the file is missing, as with an older driver or a display that has gone. */
int display_number(const struct display *display, const char *file, int otherwise)
{
	char value[MAX_SETTING];

	return read_setting(display, file, value) ? atoi(value) : otherwise;
}

/* Returns how many words the command ESC[LW must have, so that it does not change the duty. */
int display_grids(const struct display *display)
{
	return display->has_segments ? display->duty : display->rows;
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
	char compatible[MAX_NAME * 2], link[PATH_MAX], kind[MAX_SETTING];
	const char *comma;

	snprintf(display->node, sizeof(display->node), "/dev%s", strrchr(display->dir, '/'));
	if (display_get(display, "label", display->label) ||
	    display_get_number(display, "num_chars", &display->cols) ||
	    display_get_number(display, "num_rows", &display->rows) ||
	    display_get_number(display, "duty", &display->duty))
		return FAILED;
	display->first_cell = 0;
	display->is_field = false;
	/* An older driver does not say its kind. */
	display->has_segments = read_setting(display, "kind", kind) ?
				!strcmp(kind, "segments") : file_exists("%s/frame", display->dir);

	snprintf(link, sizeof(link), "%s/device/of_node", display->dir);
	if (!realpath(link, display->tree_node))
		*display->tree_node = '\0';
	read_file(compatible, sizeof(compatible), "%s/compatible", link);
	comma = strchr(compatible, ',');
	snprintf(display->chip, sizeof(display->chip), "%s", comma ? comma + 1 : "unknown");

	return 0;
}

static bool find_display(struct display *display, const char *name)
{
	glob_t all = { };
	bool found = false;

	glob(CLASS_DIR "/linedisp*", 0, NULL, &all);
	for (size_t i = 0; i < all.gl_pathc && !found; i++) {
		snprintf(display->dir, sizeof(display->dir), "%s", all.gl_pathv[i]);
		found = is_called(display, name);
	}
	globfree(&all);

	return found;
}

/* A field's names are its label, the path of its node, and DISPLAY-LABEL. */
static bool is_field_called(const struct display *display, const char *field, const char *name)
{
	const char *label = strchr(field, '-') + 1;
	char path[PATH_MAX];
	size_t len;

	if (strchr(name, '/'))
		return realpath(name, path) && !strcmp(strrchr(path, '/') + 1, field);
	if (strlen(name) <= strlen(label))
		return !strcmp(name, label);

	len = strlen(name) - strlen(label) - 1;
	snprintf(path, sizeof(path), "%.*s", (int)len, name);

	return name[len] == '-' && !strcmp(name + len + 1, label) && is_called(display, path);
}

/* Stores the folder of the field's display, and the field's own name in @size bytes. */
static bool find_field(struct display *display, const char *name, char *field, size_t size)
{
	glob_t all = { };
	bool found = false;

	glob(FIELD_DIR "/linedisp*-*", 0, NULL, &all);
	for (size_t i = 0; i < all.gl_pathc && !found; i++) {
		snprintf(field, size, "%s", strrchr(all.gl_pathv[i], '/') + 1);
		snprintf(display->dir, sizeof(display->dir), CLASS_DIR "/%.*s",
			 (int)strcspn(field, "-"), field);
		found = is_field_called(display, field, name);
	}
	globfree(&all);

	return found;
}

/* @name is a number, a label, or the path of a node or of a folder in sysfs. */
int display_open(struct display *display, const char *name)
{
	char field[MAX_FIELD_NAME];

	if (find_display(display, name))
		return describe(display);
	if (find_field(display, name, field, sizeof(field)))
		return fail("\"%s\" is a field, a part of a display, and only show, say,\n"
			    "status and menu take one", name);

	return fail("there is no display \"%s\". 'linedispctl list' shows those there are", name);
}

/* Like display_open(), but @name may be a field's. @display then has the field's node and size. */
int display_open_field(struct display *display, const char *name)
{
	char field[MAX_FIELD_NAME], file[MAX_FIELD_NAME + sizeof("/num_chars")];

	if (find_display(display, name) || !find_field(display, name, field, sizeof(field)))
		return display_open(display, name);
	if (describe(display))
		return FAILED;

	snprintf(display->node, sizeof(display->node), "/dev/%s", field);
	display->rows = 1;
	display->is_field = true;
	snprintf(file, sizeof(file), "%s/start", field);
	if (display_get_number(display, file, &display->first_cell))
		return FAILED;
	snprintf(file, sizeof(file), "%s/num_chars", field);

	return display_get_number(display, file, &display->cols);
}

/* Opens the node for writing. It never creates a file, and refuses a plain file in its place. */
int display_open_node(const struct display *display)
{
	const char *node = display->node;
	int fd;

	if (!file_exists("%s/enabled", display->dir))
		return fail(OLD_MODULES);
	if (is_plain_file(node))
		return fail("%s is a plain file, and not the display's node.\n"
			    "'linedispctl list' gives the cure", node);

	fd = open(node, O_WRONLY);
	if (fd < 0 && errno == EACCES)
		return fail("%s: %m.\n"
			    "Only root and the group video may use it. Run the command with sudo, or join\n"
			    "the group with 'sudo adduser $USER video' and log in again.", node);

	return fd < 0 ? fail_with_errno("cannot open %s", node) : fd;
}
