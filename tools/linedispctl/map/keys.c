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

#include "keys/names.h"
#include "map.h"

/*
 * The keys that the question suggests. Stored answers use their short names, so those come before
 * the kernel's: "play" is KEY_PLAYCD, and KEY_PLAY must be typed as "key_play".
 */
static const struct {
	const char *short_name;
	unsigned int code;
} usual_keys[] = {
	{ "play", KEY_PLAYCD }, { "pause", KEY_PAUSECD }, { "playpause", KEY_PLAYPAUSE },
	{ "stop", KEY_STOPCD }, { "eject", KEY_EJECTCD }, { "openclose", KEY_EJECTCLOSECD },
	{ "next", KEY_NEXTSONG }, { "previous", KEY_PREVIOUSSONG }, { "rewind", KEY_REWIND },
	{ "forward", KEY_FASTFORWARD }, { "record", KEY_RECORD }, { "power", KEY_POWER },
	{ "mute", KEY_MUTE }, { "volumeup", KEY_VOLUMEUP }, { "volumedown", KEY_VOLUMEDOWN },
	{ "menu", KEY_MENU }, { "enter", KEY_ENTER }, { "escape", KEY_ESC }, { "up", KEY_UP },
	{ "down", KEY_DOWN }, { "left", KEY_LEFT }, { "right", KEY_RIGHT },
};

struct key_survey {
	struct wiring *wiring;
	int keypad;
	int scan_code;		/* negative when the user has finished */
};

/* Stores the display's input device, or -1 if it has none. */
int grab_keypad(const struct display *display, int *keypad)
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

/* A key that has a name is refused. So its release, which has the same scan code, is ignored. */
static bool take_press(char *answer, void *context)
{
	struct key_survey *survey = context;

	survey->scan_code = -1;
	if (!*answer || !strcmp(answer, "done"))
		return true;

	return sscanf(answer, "key %d", &survey->scan_code) == 1 &&
	       chip_has_key(survey->keypad, survey->scan_code) &&
	       !survey->wiring->keys[survey->scan_code];
}

/* Returns the code of the key that @answer names, or a number below 1. */
static long find_key_code(const char *answer)
{
	char *end;
	long number = strtol(answer, &end, 10);

	if (!*end)
		return number;

	/* These are names of keys too, but the user more likely means the commands. */
	if (!strcmp(answer, "u") || !strcmp(answer, "q") || !strcmp(answer, "help"))
		return -1;

	for (size_t i = 0; i < ARRAY_SIZE(usual_keys); i++)
		if (!strcmp(answer, usual_keys[i].short_name))
			return usual_keys[i].code;

	return kernel_key_code(answer);
}

static bool take_key_name(char *answer, void *context)
{
	const struct key_survey *survey = context;
	long code = find_key_code(answer);

	if (code < 1 || code > KEY_MAX)
		return false;
	survey->wiring->keys[survey->scan_code] = code;

	return true;
}

static int ask_for_name(struct key_survey *survey)
{
	struct question question = {
		.duty = survey->wiring->duty, .num_pictures = 1,
		.take = take_key_name, .context = survey,
		.hint = "Type a name or a number from /usr/include/linux/input-event-codes.h,\n"
			"such as f1 for KEY_F1. If the name is a number or a command, type all\n"
			"of it, as in key_1 or key_help. Here \"back\" is a key; \"undo\" goes back.",
	};
	int columns = survey->wiring->key_columns;
	char *text = question.text;

	text += sprintf(text, "That key joins the chip's pins KS%d and KEY%d. What is it called?\n"
			"[any key's name in Linux, such as f1 or one of",
			survey->scan_code / columns + 1, survey->scan_code % columns + 1);
	for (size_t i = 0; i < ARRAY_SIZE(usual_keys); i++)
		text += sprintf(text, "%s%s", i % 7 ? " " : "\n  ",
				kernel_key_name(usual_keys[i].code));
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
	struct key_survey survey = { .wiring = wiring, .keypad = keypad };
	struct question question = {
		.text = "Press a key on the panel, or press Enter if no key is left.",
		.duty = wiring->duty, .num_pictures = 1, .keypad = keypad,
		.hint = "Press a key of the panel that has no name yet, or Enter on your keyboard.",
		.take = take_press, .context = &survey,
	};
	struct input_event stale;

	wiring->key_columns = count_key_columns(display);
	if (wiring->key_columns < 0)
		return FAILED;

	/* Keys that were pressed during the earlier questions are not answers. */
	while (wait_for(&keypad, 1, 0) == 0 && read(keypad, &stale, sizeof(stale)) > 0)
		;

	for (;;) {
		int ret = ask(&question);

		if (ret || survey.scan_code < 0)
			return ret;
		ret = ask_for_name(&survey);
		if (ret)
			return ret;
	}
}
