// SPDX-License-Identifier: GPL-2.0
/* Takes a display over, and puts everything back when the program ends. */

#include <err.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "linedispctl.h"

#define MAX_FILE_BYTES	65536

struct saved_file {
	struct saved_file *next;
	char *path;
	size_t len;
	char bytes[];
};

/* The last to be saved is the first to be restored. */
static struct saved_file *saved;

static void restore_all(void)
{
	for (; saved; saved = saved->next)
		if (!write_file(saved->bytes, saved->len, "%s", saved->path))
			warn("cannot restore %s", saved->path);
}

static void remember(const char *dir, const char *file, const char *bytes, size_t len)
{
	struct saved_file *entry = malloc(sizeof(*entry) + len);

	if (!entry || asprintf(&entry->path, "%s/%s", dir, file) < 0)
		err(EXIT_FAILURE, "cannot save %s", file);
	entry->len = len;
	memcpy(entry->bytes, bytes, len);
	entry->next = saved;
	saved = entry;
}

static void save(const char *dir, const char *file)
{
	static char bytes[MAX_FILE_BYTES];
	long len = read_file(bytes, sizeof(bytes), "%s/%s", dir, file);

	if (len > 0)
		remember(dir, file, bytes, len);
}

/* Stops an LED's trigger, if it has one. Returns whether it had. */
static bool borrow_trigger(const char *dir)
{
	static char triggers[MAX_FILE_BYTES];
	const char *active;

	read_file(triggers, sizeof(triggers), "%s/trigger", dir);
	active = strchr(triggers, '[');
	if (!active || !strncmp(active, "[none]", strlen("[none]")))
		return false;

	/* These exist only while their trigger is active, so they are restored after it. */
	save(dir, "delay_off");
	save(dir, "delay_on");
	remember(dir, "trigger", active + 1, strcspn(active + 1, "]"));
	write_file("none", strlen("none"), "%s/trigger", dir);

	return true;
}

static void borrow_icon(const char *dir)
{
	if (!borrow_trigger(dir))
		save(dir, "brightness");
	if (!write_file("0", 1, "%s/brightness", dir))
		err(EXIT_FAILURE, "cannot write %s/brightness", dir);
}

/* Under a raw frame the rows read as empty, and yet more than the icons may be lit. */
static bool shows_raw_frame(const struct display *display)
{
	char rows[4], frame[4 * MAX_GRIDS + 1];
	long len = read_file(frame, sizeof(frame), "%s/frame", display->dir);

	while (len > 0 && !frame[len - 1])
		len--;

	return len > 0 && read_file(rows, sizeof(rows), "%s", display->node) == 1;
}

/*
 * Leaves the display still, at full brightness and with its icons off. Returns
 * the icons' folders, with a NULL after the last.
 */
const char *const *borrow_display(const struct display *display)
{
	const char *dir = display->dir;
	char pattern[PATH_MAX];
	static glob_t leds;
	const char **icons;
	size_t count = 0;

	snprintf(pattern, sizeof(pattern), "%s/message", dir);
	if (access(pattern, W_OK))
		err(EXIT_FAILURE, "%s needs root, or the group video", display->node);

	catch_signals();
	atexit(restore_all);
	save(dir, "scroll_step_ms");

	snprintf(pattern, sizeof(pattern), "%s/device/leds/*", dir);
	glob(pattern, 0, NULL, &leds);
	icons = calloc(leds.gl_pathc + 1, sizeof(*icons));
	if (!icons)
		err(EXIT_FAILURE, "cannot list the icons");
	snprintf(pattern, sizeof(pattern), "%s::backlight", strrchr(dir, '/'));
	for (size_t i = 0; i < leds.gl_pathc; i++) {
		const char *led = leds.gl_pathv[i];

		if (strcmp(strrchr(led, '/'), pattern)) {
			borrow_icon(led);
			icons[count++] = led;
		} else if (!borrow_trigger(led)) {
			save(dir, "brightness");
		}
	}

	if (shows_raw_frame(display))
		save(dir, "frame");
	save(dir, "shift");
	save(dir, "message");
	save(dir, "map_seg7");
	save(dir, "map_seg14");
	save(dir, "duty");

	display_set_number(display, "scroll_step_ms", 0);
	display_set_number(display, "shift", 0);
	display_set_number(display, "brightness", display_get_number(display, "max_brightness"));

	return icons;
}
