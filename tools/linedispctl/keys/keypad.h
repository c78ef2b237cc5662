/* SPDX-License-Identifier: GPL-2.0 */
/* Reads a display's own keys, or other input devices, and finds them again if they go away. */
#ifndef KEYPAD_H
#define KEYPAD_H

#include "decoder.h"

#define MAX_INPUTS	8

/**
 * struct input_device - one source of keys
 * @path: its file, or NULL for the display's own keys, whose file may change
 * @fd: the open file, or negative while the device is away
 * @is_grabbed: no other program gets its events
 * @decoder: the state of its keys
 */
struct input_device {
	const char *path;
	int fd;
	bool is_grabbed;
	struct key_decoder decoder;
};

/**
 * struct keypad - all the keys that a command listens to
 * @fd: a file that poll() finds readable when keypad_read() should be called
 * @timer_fd: expires when a press becomes long, or a device should be tried again
 * @display_name: the display whose own keys are read
 * @wants_grab: each device is grabbed as soon as that is possible
 * @retry_at: when to try again to open or to grab a device, or NEVER
 * @devices: the devices
 * @num_devices: the number of those; 0 if the display has no keys
 */
struct keypad {
	int fd;
	int timer_fd;
	const char *display_name;
	bool wants_grab;
	long long retry_at;
	struct input_device devices[MAX_INPUTS];
	int num_devices;
};

/* keypad.c */
MUST_CHECK int keypad_open(struct keypad *keypad, const char *display_name,
			   const char *const *paths);
void keypad_close(struct keypad *keypad);
bool keypad_read(struct keypad *keypad, struct key_event *event);
bool keypad_grab(struct keypad *keypad);
void keypad_ungrab(struct keypad *keypad);
bool keypad_has_key_down(const struct keypad *keypad);

/* options.c */
#define INPUT_OPTION { \
	"input", "read this input device in place of the display's own keys; may be repeated", \
	.value_name = "DEVICE", .take = take_input_option }
#define NO_KEYS									\
	"display \"%s\" has no keys.\n"						\
	"If its chip reads keys, give its overlay the parameter \"keys\".\n"	\
	"Otherwise name an input device with --input=/dev/input/..."

#define MAX_LISTED_KEYS	16

/* The keys that an option has named, as a struct key_event names them. */
struct key_list {
	char names[MAX_LISTED_KEYS][MAX_NAME];
	int count;
};

/* The values of --input, up to a NULL. */
extern const char *input_paths[MAX_INPUTS + 1];

int take_input_option(const char *path);
MUST_CHECK int key_list_add(struct key_list *list, const char *names);
bool key_list_has(const struct key_list *list, const char *name);

#endif /* KEYPAD_H */
