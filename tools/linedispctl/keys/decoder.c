// SPDX-License-Identifier: GPL-2.0
/* Turns the events of one input device into presses. */

#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "decoder.h"
#include "names.h"

#define NO_SCAN_CODE	(-1)
/* A remote control repeats a held key about every 110 ms. */
#define REMOTE_GAP_MS	250
/*
 * The press and the release of a key with no code look the same. If one was missed, the key
 * seems to be down while it is up. So it counts as released after this time.
 */
#define STUCK_MS	10000

enum { VALUE_RELEASE, VALUE_PRESS, VALUE_REPEAT };

/* Forgets which keys are down, so that their releases are ignored. */
void decoder_reset(struct key_decoder *decoder)
{
	decoder->scan_code = NO_SCAN_CODE;
	decoder->tapped_scan_code = NO_SCAN_CODE;
	decoder->num_held = 0;
	decoder->num_events = 0;
}

static void report(struct key_decoder *decoder, const struct held_key *key, enum key_action action)
{
	struct key_event *event = &decoder->events[decoder->num_events++];
	const char *name = kernel_key_name(key->code);

	if (key->code == KEY_UNKNOWN && key->scan_code != NO_SCAN_CODE)
		name = NULL;

	*event = (struct key_event){ .action = action, .has_name = name };
	if (name)
		snprintf(event->name, sizeof(event->name), "%s", name);
	else
		snprintf(event->name, sizeof(event->name), "0x%02llx",
			 key->scan_code == NO_SCAN_CODE ? key->code : key->scan_code);
}

static void report_tap(struct key_decoder *decoder, unsigned int code, long long scan_code)
{
	struct held_key key = { code, scan_code };

	report(decoder, &key, ACTION_PRESS);
	report(decoder, &key, ACTION_SHORT);
}

static void forget(struct key_decoder *decoder, struct held_key *key)
{
	decoder->num_held--;
	memmove(key, key + 1, (decoder->held + decoder->num_held - key) * sizeof(*key));
}

static void press(struct key_decoder *decoder, unsigned int code, long long scan_code,
		  long long time)
{
	struct held_key key = { code, scan_code, time };

	if (decoder->num_held == MAX_HELD_KEYS)
		forget(decoder, decoder->held);
	decoder->held[decoder->num_held++] = key;
	report(decoder, &key, ACTION_PRESS);
}

/* A reader that was held up learns only now that the press was long. */
static void release(struct key_decoder *decoder, struct held_key *key, long long time)
{
	if (!key->is_long)
		report(decoder, key,
		       time - key->pressed_at < LONG_PRESS_MS ? ACTION_SHORT : ACTION_LONG);
	forget(decoder, key);
}

static void take_key(struct key_decoder *decoder, const struct input_event *event, long long time)
{
	struct held_key *key = NULL;

	for (int i = 0; i < decoder->num_held; i++)
		if (decoder->held[i].code == event->code)
			key = &decoder->held[i];

	if (event->value == VALUE_PRESS) {
		/* The last release went to a program that had grabbed the device. */
		if (key)
			forget(decoder, key);
		press(decoder, event->code, decoder->scan_code, time);
	} else if (key && event->value == VALUE_REPEAT) {
		report(decoder, key, ACTION_REPEAT);
	} else if (key) {
		release(decoder, key, time);
	}
	decoder->scan_code = NO_SCAN_CODE;
}

/* A scan code that no key event has followed is from a key with no code, or is a repeat. */
static void take_lone_scan_code(struct key_decoder *decoder, long long time)
{
	long long scan_code = decoder->scan_code;

	if (scan_code == NO_SCAN_CODE)
		return;
	decoder->scan_code = NO_SCAN_CODE;

	for (struct held_key *key = decoder->held; key < decoder->held + decoder->num_held; key++) {
		if (key->scan_code != scan_code)
			continue;
		if (!key->code)
			release(decoder, key, time);
		return;
	}
	if (decoder->scans_releases) {
		press(decoder, 0, scan_code, time);
		return;
	}

	if (scan_code != decoder->tapped_scan_code || time - decoder->tapped_at > REMOTE_GAP_MS)
		report_tap(decoder, 0, scan_code);
	decoder->tapped_scan_code = scan_code;
	decoder->tapped_at = time;
}

static void turn_knob(struct key_decoder *decoder, long long steps)
{
	for (int i = 0; i < MIN(llabs(steps), MAX_KNOB_STEPS); i++)
		report_tap(decoder, steps > 0 ? KEY_RIGHT : KEY_LEFT, NO_SCAN_CODE);
}

/* A jump of more than half the range is a step past one end, which comes out at the other. */
static void move_knob_to(struct key_decoder *decoder, int position)
{
	struct input_absinfo *knob = &decoder->knob;
	long long range = (long long)knob->maximum - knob->minimum;
	long long steps = (long long)position - knob->value;

	knob->value = position;
	if (range <= 0)
		return;
	if (2 * llabs(steps) > range)
		steps = steps > 0 ? -1 : 1;
	turn_knob(decoder, steps);
}

/* A wheel reports each step a second time, on a finer scale. */
static bool is_fine_axis(unsigned int code)
{
	return code == REL_WHEEL_HI_RES || code == REL_HWHEEL_HI_RES;
}

/* @time is when the kernel made the event. */
void decoder_feed(struct key_decoder *decoder, const struct input_event *event, long long time)
{
	if (event->type == EV_SYN) {
		decoder->is_dropping = event->code == SYN_DROPPED;
		if (decoder->is_dropping)
			decoder_reset(decoder);
		take_lone_scan_code(decoder, time);
	} else if (decoder->is_dropping) {
		return;
	} else if (event->type == EV_MSC && event->code == MSC_SCAN) {
		take_lone_scan_code(decoder, time);
		decoder->scan_code = (uint32_t)event->value;
	} else if (event->type == EV_KEY) {
		take_key(decoder, event, time);
	} else if (event->type == EV_REL && !is_fine_axis(event->code)) {
		turn_knob(decoder, event->value);
	} else if (event->type == EV_ABS) {
		move_knob_to(decoder, event->value);
	}
}

static long long key_deadline(const struct held_key *key)
{
	if (!key->is_long)
		return key->pressed_at + LONG_PRESS_MS;

	return key->code ? NEVER : key->pressed_at + STUCK_MS;
}

/* Returns when decoder_advance() has something to do, or NEVER. */
long long decoder_deadline(const struct key_decoder *decoder)
{
	long long deadline = NEVER;

	for (int i = 0; i < decoder->num_held; i++)
		deadline = MIN(deadline, key_deadline(&decoder->held[i]));

	return deadline;
}

/*
 * Reports the keys that have become long. @codes_down has a bit for each key that the kernel
 * knows to be down. A key whose release went to another program must not count as long.
 */
void decoder_advance(struct key_decoder *decoder, long long now, const uint8_t *codes_down)
{
	for (int i = decoder->num_held - 1; i >= 0; i--) {
		struct held_key *key = &decoder->held[i];

		if (now < key_deadline(key))
			continue;
		if (key->is_long || (key->code && isclr(codes_down, key->code))) {
			forget(decoder, key);
		} else {
			key->is_long = true;
			report(decoder, key, ACTION_LONG);
		}
	}
}

bool decoder_next(struct key_decoder *decoder, struct key_event *event)
{
	if (!decoder->num_events)
		return false;

	*event = decoder->events[0];
	decoder->num_events--;
	memmove(decoder->events, decoder->events + 1, decoder->num_events * sizeof(*event));

	return true;
}
