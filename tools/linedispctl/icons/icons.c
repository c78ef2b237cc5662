// SPDX-License-Identifier: GPL-2.0
/* A display's icons, through their LEDs in sysfs. The kernel's triggers do all that moves. */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "commands/commands.h"
#include "icons.h"

#define SPIN_STEP_MS		100
/* A trigger makes its files for root, and udev then gives them to the group. */
#define UDEV_PATIENCE_MS	5000
#define UDEV_RETRY_MS		10
#define MAX_FILE		4096

/**
 * struct icon - one LED of the display
 * @dir: its folder in sysfs
 * @name: the LED's name, without the display's
 * @steps: its highest brightness, which is the number of parts in a disc or a bar
 * @trigger: the trigger that drives it, or "none"
 */
struct icon {
	char dir[PATH_MAX];
	char name[NAME_MAX + 1];
	int steps;
	char trigger[MAX_SETTING];
};

static int read_number(const struct icon *icon, const char *file)
{
	char value[MAX_NAME];

	read_file(value, sizeof(value), "%s/%s", icon->dir, file);

	return atoi(value);
}

/* The file lists all triggers, and has the active one in brackets. */
static void read_trigger(struct icon *icon)
{
	char all[MAX_FILE];
	const char *active;

	read_file(all, sizeof(all), "%s/trigger", icon->dir);
	active = strchr(all, '[');
	active = active ? active + 1 : "none";
	snprintf(icon->trigger, sizeof(icon->trigger), "%.*s", (int)strcspn(active, "]"), active);
}

/* Returns false for the backlight, which is an LED of the display but no icon. */
static bool describe(struct icon *icon, const struct display *display, const char *dir)
{
	const char *prefix = strrchr(display->dir, '/') + 1, *name = strrchr(dir, '/') + 1;
	size_t len = strlen(prefix);

	if (!strncmp(name, prefix, len) && name[len] == ':') {
		name += len + strspn(name + len, ":");
		if (!strcmp(name, "backlight"))
			return false;
	}
	snprintf(icon->dir, sizeof(icon->dir), "%s", dir);
	snprintf(icon->name, sizeof(icon->name), "%s", name);
	icon->steps = read_number(icon, "max_brightness");
	read_trigger(icon);

	return true;
}

static int compare_names(const void *a, const void *b)
{
	return strverscmp(*(char *const *)a, *(char *const *)b);
}

/* They are sorted so that led-2 comes before led-10. */
static glob_t find_leds(const struct display *display)
{
	char pattern[PATH_MAX];
	glob_t leds = { };

	snprintf(pattern, sizeof(pattern), "%s/device/leds/*", display->dir);
	if (!glob(pattern, GLOB_NOSORT, NULL, &leds))
		qsort(leds.gl_pathv, leds.gl_pathc, sizeof(*leds.gl_pathv), compare_names);

	return leds;
}

static int find_icon(struct icon *icon, const struct display *display, const char *name)
{
	glob_t leds = find_leds(display);
	bool found = false;

	for (size_t i = 0; i < leds.gl_pathc && !found; i++)
		found = describe(icon, display, leds.gl_pathv[i]) && !strcmp(icon->name, name);
	globfree(&leds);
	if (!found)
		return fail("%s has no icon \"%s\". 'linedispctl icon' lists those that it has",
			    display->node, name);

	return 0;
}

static bool has_trigger(const struct icon *icon, const char *trigger)
{
	return !strcmp(icon->trigger, trigger);
}

/* Prints the word that would set this state, or else the name of the trigger. */
static void print_state(FILE *out, const struct icon *icon)
{
	int level = read_number(icon, "brightness");

	if (has_trigger(icon, "timer"))
		fputs("blink", out);
	else if (has_trigger(icon, "pattern"))
		fputs("spin", out);
	else if (!has_trigger(icon, "none"))
		fputs(icon->trigger, out);
	else if (!level || level == icon->steps)
		fputs(level ? "on" : "off", out);
	else
		fprintf(out, "%d", level);
}

int print_icons(FILE *out, const struct display *display)
{
	glob_t leds = find_leds(display);
	bool has_icons = false;
	struct icon icon;

	for (size_t i = 0; i < leds.gl_pathc; i++) {
		if (!describe(&icon, display, leds.gl_pathv[i]))
			continue;
		has_icons = true;
		fprintf(out, "%s\t", icon.name);
		print_state(out, &icon);
		fprintf(out, "\t%d\n", icon.steps);
	}
	globfree(&leds);
	if (!has_icons)
		warnx("the overlay of %s describes no icon", display->node);

	return 0;
}

int print_icon_state(FILE *out, const struct display *display, const char *name)
{
	struct icon icon;

	if (find_icon(&icon, display, name))
		return FAILED;
	print_state(out, &icon);
	fputc('\n', out);

	return 0;
}

/* Returns 0 or the error's number. */
static int try_to_write(const struct icon *icon, const char *file, const char *value)
{
	char path[PATH_MAX + MAX_NAME];
	int fd, error;

	snprintf(path, sizeof(path), "%s/%s", icon->dir, file);
	fd = open(path, O_WRONLY | O_TRUNC);
	if (fd < 0)
		return errno;
	error = write(fd, value, strlen(value)) < 0 ? errno : 0;
	close(fd);

	return error;
}

static int explain(const struct icon *icon, const char *file, int error)
{
	if (!error)
		return 0;

	return fail("cannot write %s/%s: %s%s", icon->dir, file, strerror(error), error != EACCES ?
		    "" : ".\nOnly root and the group video may set an icon");
}

static int set_trigger(const struct icon *icon, const char *trigger)
{
	int error = has_trigger(icon, trigger) ? 0 : try_to_write(icon, "trigger", trigger);

	if (error == EINVAL)
		return fail("the trigger \"%s\" is not loaded. Run: sudo modprobe ledtrig-%s",
			    trigger, trigger);

	return explain(icon, "trigger", error);
}

static int write_level(const struct icon *icon, int level)
{
	char value[MAX_NAME];

	sprintf(value, "%d", level);

	return explain(icon, "brightness", try_to_write(icon, "brightness", value));
}

static int set_level(const struct icon *icon, int level)
{
	return set_trigger(icon, "none") ? FAILED : write_level(icon, level);
}

/* The trigger would blink a disc or a bar at the level at which it last blinked. */
static int start_blinking(const struct icon *icon)
{
	if (set_trigger(icon, "timer"))
		return FAILED;

	return icon->steps > 1 ? write_level(icon, icon->steps) : 0;
}

/* The disc fills one part at a time. Each level comes twice, or the trigger would fade it. */
static int start_spinning(const struct icon *icon)
{
	char pattern[MAX_FILE], old[MAX_FILE];
	size_t len = 0;
	int error;

	if (icon->steps < 2)
		return misuse("%s has only one part, so it can blink but not spin", icon->name);
	for (int level = 1; level <= icon->steps && len < sizeof(pattern) - MAX_NAME; level++)
		len += sprintf(pattern + len, "%d %d %d 0 ", level, SPIN_STEP_MS, level);
	pattern[len - 1] = '\n';

	/* A disc that is spinning already must not jump back to its start. */
	read_file(old, sizeof(old), "%s/pattern", icon->dir);
	if (has_trigger(icon, "pattern") && !strcmp(old, pattern))
		return 0;

	if (set_trigger(icon, "pattern"))
		return FAILED;
	error = try_to_write(icon, "pattern", pattern);
	for (int ms = 0; error == EACCES && ms < UDEV_PATIENCE_MS; ms += UDEV_RETRY_MS) {
		usleep(UDEV_RETRY_MS * 1000);
		error = try_to_write(icon, "pattern", pattern);
	}

	return explain(icon, "pattern", error);
}

int set_icon(const struct display *display, const char *name, const char *state)
{
	struct icon icon;
	int level;

	if (find_icon(&icon, display, name))
		return FAILED;

	if (!strcmp(state, "on"))
		return set_level(&icon, icon.steps);
	if (!strcmp(state, "off"))
		return set_level(&icon, 0);
	if (!strcmp(state, "blink"))
		return start_blinking(&icon);
	if (!strcmp(state, "spin"))
		return start_spinning(&icon);
	if (parse_number(state, 0, icon.steps, &level))
		return set_level(&icon, level);

	return misuse("%s takes on, off, blink%s or a number from 0 to %d, not \"%s\"", name,
		      icon.steps > 1 ? ", spin" : "", icon.steps, state);
}
