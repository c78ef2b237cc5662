/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A display and a clock for the tests of show, say and status. The display's nodes and sysfs files
 * are plain files in the current folder, so locks on them are real. A test that uses it must wrap
 * clock_gettime, poll, write, close, fsync, display_open_field and display_open_node.
 */
#ifndef FAKE_DISPLAY_H
#define FAKE_DISPLAY_H

#include <stdbool.h>

/* The display is called "0", and has these fields. */
enum fake_node { WHOLE, ROW1, ROW2, NUM_FAKE_NODES };

/* On glass of one row, a long text moves one cell in this time. */
#define FAKE_STEP_MS	500

void fake_reset(int cols, int rows, bool has_segments);
void fake_set(const char *file, int value);
long long fake_now(void);
void fake_pass_time(long long ms);
const char *fake_shows(enum fake_node node);
int fake_cover(const char *text);

/* Things that can happen to the display. */
void fake_resize(int cols);
void fake_remove(void);
void fake_bring_back(void);
void fake_fail_writes(int error);

/* At the time @at, a story sends @input, or calls @action, or with neither ends the input. */
struct event {
	int at;
	const char *input;
	void (*action)(void);
};

#define EVENTS(...)	((const struct event[]){ __VA_ARGS__, { -1 } })
#define NO_EVENTS	((const struct event[]){ { -1 } })

const char *play(const char *arguments, const struct event *events, int until);
const char *story_errors(void);
const char *story_bytes(void);
int story_wakeups(void);
int count_in(const char *text, const char *part);

#endif /* FAKE_DISPLAY_H */
