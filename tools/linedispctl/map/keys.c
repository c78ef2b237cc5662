// SPDX-License-Identifier: GPL-2.0
/* Learns the panel's keys from their scan codes. */

#include <fcntl.h>
#include <glob.h>
#include <linux/input.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "map.h"

static const struct {
	const char *name;
	unsigned int code;
} key_names[] = {
	{ "play", KEY_PLAYCD }, { "pause", KEY_PAUSECD }, { "playpause", KEY_PLAYPAUSE },
	{ "stop", KEY_STOPCD }, { "eject", KEY_EJECTCD }, { "openclose", KEY_EJECTCLOSECD },
	{ "next", KEY_NEXTSONG }, { "previous", KEY_PREVIOUSSONG }, { "rewind", KEY_REWIND },
	{ "forward", KEY_FASTFORWARD }, { "record", KEY_RECORD }, { "power", KEY_POWER },
	{ "mute", KEY_MUTE }, { "volumeup", KEY_VOLUMEUP }, { "volumedown", KEY_VOLUMEDOWN },
	{ "menu", KEY_MENU }, { "enter", KEY_ENTER }, { "escape", KEY_ESC }, { "up", KEY_UP },
	{ "down", KEY_DOWN }, { "left", KEY_LEFT }, { "right", KEY_RIGHT },
};

struct pressing {
	struct wiring *wiring;
	int keypad;
	int scan_code;		/* negative when the user has finished */
};

const char *key_name(unsigned int code)
{
	for (size_t i = 0; i < ARRAY_SIZE(key_names); i++)
		if (key_names[i].code == code)
			return key_names[i].name;

	return NULL;
}

/* Stores the display's input device, or -1 if it has none. */
int open_keypad(const struct display *display, int *keypad)
{
	char path[PATH_MAX];
	glob_t events;

	*keypad = -1;
	snprintf(path, sizeof(path), "%s/device/input/input*/event*", display->dir);
	if (glob(path, 0, NULL, &events))
		return 0;
	snprintf(path, sizeof(path), "/dev/input%s", strrchr(events.gl_pathv[0], '/'));
	globfree(&events);

	/* The grab keeps a key that is mapped to "power" from shutting the system down. */
	*keypad = open(path, O_RDONLY);
	if (*keypad < 0 || ioctl(*keypad, EVIOCGRAB, 1))
		return fail("cannot take over the panel's keys, %s: %m.\n"
			    "That needs sudo or the group input, and no other program may hold them.",
			    path);

	return 0;
}

/* A scan code that was typed, or read from a journal, may be beyond the chip's keys. */
static bool chip_has_key(int keypad, int scan_code)
{
	int entry[2] = { scan_code };

	return scan_code >= 0 && scan_code < MAX_KEYS && !ioctl(keypad, EVIOCGKEYCODE, entry);
}

/* A known key is refused, which also passes over its release. */
static bool take_press(char *answer, void *context)
{
	struct pressing *pressing = context;

	pressing->scan_code = -1;
	if (!*answer || !strcmp(answer, "done"))
		return true;

	return sscanf(answer, "key %d", &pressing->scan_code) == 1 &&
	       chip_has_key(pressing->keypad, pressing->scan_code) &&
	       !pressing->wiring->keys[pressing->scan_code];
}

static bool take_name(char *answer, void *context)
{
	const struct pressing *pressing = context;
	char *end;
	long code = strtol(answer, &end, 10);

	if (*end)
		code = 0;
	for (size_t i = 0; i < ARRAY_SIZE(key_names); i++)
		if (!strcmp(answer, key_names[i].name))
			code = key_names[i].code;
	if (code < 1 || code > KEY_MAX)
		return false;
	pressing->wiring->keys[pressing->scan_code] = code;

	return true;
}

static int ask_for_name(struct pressing *pressing)
{
	struct question question = {
		.duty = pressing->wiring->duty, .num_frames = 1,
		.take = take_name, .context = pressing,
		.hint = "Type one of those names. For any other key, type its number from\n"
			"/usr/include/linux/input-event-codes.h, such as 207 for KEY_PLAY.",
	};
	int columns = pressing->wiring->key_columns;
	char *text = question.text;

	text += sprintf(text, "That key joins the chip's pins KS%d and KEY%d. What is it called?\n"
			"[a key's number in Linux, or one of",
			pressing->scan_code / columns + 1, pressing->scan_code % columns + 1);
	for (size_t i = 0; i < ARRAY_SIZE(key_names); i++)
		text += sprintf(text, "%s%s", i % 8 ? " " : "\n  ", key_names[i].name);
	sprintf(text, "]");

	return ask(&question);
}

static int count_key_columns(const struct display *display)
{
	char path[PATH_MAX], count[8] = "";
	glob_t files = { };

	snprintf(path, sizeof(path), "%s/device/input/input*/key_columns", display->dir);
	if (!glob(path, 0, NULL, &files))
		read_file(count, sizeof(count), "%s", files.gl_pathv[0]);
	globfree(&files);
	if (atoi(count) < 1)
		return fail("cannot read %s. If you have just upgraded, reboot", path);

	return atoi(count);
}

int learn_keys(const struct display *display, int keypad, struct wiring *wiring)
{
	struct pressing pressing = { .wiring = wiring, .keypad = keypad };
	struct question question = {
		.text = "Press a key on the panel, or press Enter if no key is left.",
		.duty = wiring->duty, .num_frames = 1, .keypad = keypad,
		.hint = "Press a key of the panel that has no name yet, or Enter on your keyboard.",
		.take = take_press, .context = &pressing,
	};
	struct input_event stale;

	wiring->key_columns = count_key_columns(display);
	if (wiring->key_columns < 0)
		return FAILED;

	/* Whatever was touched while the glass was mapped is not an answer. */
	while (wait_for(&keypad, 1, 0) == 0 && read(keypad, &stale, sizeof(stale)) > 0)
		;

	for (;;) {
		int ret = ask(&question);

		if (ret || pressing.scan_code < 0)
			return ret;
		ret = ask_for_name(&pressing);
		if (ret)
			return ret;
	}
}
