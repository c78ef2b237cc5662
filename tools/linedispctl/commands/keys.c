// SPDX-License-Identifier: GPL-2.0
/* linedispctl keys: prints a line for each press of a key. */

#include <poll.h>
#include <unistd.h>

#include "commands.h"
#include "keys/keypad.h"

static struct key_list repeating;

static int print_event(const struct key_event *event)
{
	if (key_list_has(&repeating, event->name)) {
		if (event->action == ACTION_PRESS || event->action == ACTION_REPEAT)
			puts(event->name);
	} else if (event->action == ACTION_SHORT) {
		puts(event->name);
	} else if (event->action == ACTION_LONG) {
		printf("%s long\n", event->name);
	}

	return flush_output();
}

/* Returns false if the reader of the pipe has ended, so that a script need not wait for a key. */
static bool wait_for_keys(const struct keypad *keypad)
{
	struct pollfd files[] = { { keypad->fd, POLLIN }, { STDOUT_FILENO } };

	poll(files, ARRAY_SIZE(files), -1);

	return !files[1].revents;
}

static int run_keys(const struct options *options)
{
	static struct keypad keypad;
	struct key_event event;

	if (keypad_open(&keypad, options->display, input_paths))
		return FAILED;
	if (!keypad.num_devices)
		return fail(NO_KEYS, options->display);

	do {
		while (keypad_read(&keypad, &event))
			if (print_event(&event))
				return FAILED;
	} while (wait_for_keys(&keypad));

	return 0;
}

static int take_repeat(const char *names)
{
	return key_list_add(&repeating, names);
}

static const struct command_option keys_options[] = {
	INPUT_OPTION,
	{ "repeat", "print these keys as they go down, and each time the device repeats them",
	  .value_name = "KEY,...", .take = take_repeat },
	{ }
};

const struct command keys_command = {
	.name = "keys",
	.summary = "print the name of each key that is pressed",
	.takes = TAKES_DISPLAY,
	.own_options = keys_options,
	.run = run_keys,
};
