/* SPDX-License-Identifier: GPL-2.0 */
/* Turns the events of one input device into presses. It uses no device and no clock. */
#ifndef KEY_DECODER_H
#define KEY_DECODER_H

#include <linux/input.h>

#include "common/common.h"
#include "pager/pager.h"

#define LONG_PRESS_MS	1000
#define MAX_HELD_KEYS	8
/* One event of a knob counts for at most this many steps. */
#define MAX_KNOB_STEPS	8

/* A press is followed by either ACTION_SHORT or ACTION_LONG, unless its release is never seen. */
enum key_action {
	ACTION_PRESS,	/* the key has gone down */
	ACTION_REPEAT,	/* the device repeats it */
	ACTION_SHORT,	/* it has been released within LONG_PRESS_MS */
	ACTION_LONG,	/* it has been down for that long */
};

/**
 * struct key_event - something that a key has done
 * @action: what it has done
 * @name: the kernel's name for the key, or else its scan code, such as "0x17"
 * @has_name: @name is the kernel's
 */
struct key_event {
	enum key_action action;
	char name[MAX_NAME];
	bool has_name;
};

/**
 * struct held_key - a key that is down
 * @code: the kernel's code for it, or 0 if the device's keymap has none
 * @scan_code: the device's own code for it, or -1 if the device gives none
 * @pressed_at: when it went down
 * @is_long: ACTION_LONG has been reported
 */
struct held_key {
	unsigned int code;
	long long scan_code;
	long long pressed_at;
	bool is_long;
};

/**
 * struct key_decoder - the state of one input device
 * @scans_releases: a key with no code sends its scan code once when pressed and once when
 *	released, as a panel's keys do; a remote control sends it again and again instead
 * @knob: the range and position of the device's only absolute axis; the range is empty if none
 * @is_dropping: the kernel has lost events, and the rest of this report is incomplete
 * @scan_code: a scan code that no key event has claimed yet, or -1
 * @tapped_scan_code: the latest scan code that a remote control has sent with no key
 * @tapped_at: when it last sent that
 * @held: the keys that are down, oldest first
 * @num_held: the number of those
 * @events: what decoder_next() has yet to return
 * @num_events: the number of those
 */
struct key_decoder {
	bool scans_releases;
	struct input_absinfo knob;
	bool is_dropping;
	long long scan_code;
	long long tapped_scan_code;
	long long tapped_at;
	struct held_key held[MAX_HELD_KEYS];
	int num_held;
	struct key_event events[2 * MAX_KNOB_STEPS];
	int num_events;
};

/* After decoder_feed() or decoder_advance(), call decoder_next() until it returns false. */
void decoder_reset(struct key_decoder *decoder);
void decoder_feed(struct key_decoder *decoder, const struct input_event *event, long long time);
void decoder_advance(struct key_decoder *decoder, long long now, const uint8_t *codes_down);
bool decoder_next(struct key_decoder *decoder, struct key_event *event);
long long decoder_deadline(const struct key_decoder *decoder);

#endif /* KEY_DECODER_H */
