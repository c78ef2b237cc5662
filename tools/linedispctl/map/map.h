/* SPDX-License-Identifier: GPL-2.0 */
/* What the files of the map subcommand share. */
#ifndef MAP_H
#define MAP_H

#include <stdio.h>

#include "commands/commands.h"
#include "machine/machine.h"

#define MAX_DIGITS	99
#define MAX_STEPS	32
#define MAX_FIELDS	32
#define TABS		"\t\t\t\t\t\t\t\t"

/* A line is part of a digit, or an icon, or lights nothing. */
struct line {
	bool is_known;
	int digit;		/* from 1; 0 for none */
	uint32_t parts;
	char icon[MAX_NAME];
	int step;		/* from 1, in a disc or a bar of that name; else 0 */
};

struct field {
	char label[MAX_NAME];
	int first;
	int count;
};

struct groups {
	int width;		/* of the display's own text; 0 for all the digits */
	struct field fields[MAX_FIELDS];
	int count;
};

struct wiring {
	int duty;
	int grids;
	int segments;
	struct line lines[MAX_GRIDS][MAX_SEGMENTS];
	int key_columns;
	unsigned int keys[MAX_KEYS];	/* a key code for each scan code, or 0 */
	struct groups groups;
};

/* Lines are also numbered through, grid after grid. */
#define MAX_LINES	(MAX_GRIDS * MAX_SEGMENTS)

static inline const struct line *nth_line(const struct wiring *wiring, int n)
{
	return &wiring->lines[n / MAX_SEGMENTS][n % MAX_SEGMENTS];
}

struct led {
	const char *function;
	int number;		/* its function-enumerator, or 0 */
	bool is_bar;		/* or a disc */
	int lines[MAX_STEPS];	/* numbered through, in the order in which they light */
	int num_lines;
};

struct leds {
	struct led all[MAX_LINES];
	int count;
};

/**
 * struct question - one thing to ask the user
 * @text: the question
 * @duty: the duty at which to show @frames
 * @frames: shown in turn, round and round, while the user thinks
 * @num_frames: how many
 * @hint: printed after an answer that @take refused
 * @take: acts on an answer, or returns false and changes nothing
 * @context: for @take
 * @keypad: if positive, a press on this input device is the answer "key <scan code>"
 * @is_optional: the end of the input is an empty answer, since older scripts end before it
 */
struct question {
	char text[1024];
	int duty;
	uint32_t frames[MAX_SEGMENTS + 1][MAX_GRIDS];
	int num_frames;
	const char *hint;
	bool (*take)(char *answer, void *context);
	void *context;
	int keypad;
	bool is_optional;
};

/* ask.c. After "undo", ask() returns UNDONE, and the questions must start again from the first. */
MUST_CHECK int ask_begin(const struct display *display, const char *journal, int delay_ms);
MUST_CHECK int ask(const struct question *question);
void ask_end(void);
void say_how_to_go_on(void);

/* icons.c */
bool take_icon(const struct wiring *wiring, struct line *line, char *answer);
MUST_CHECK int learn_run(struct wiring *wiring, int grid, int segment);

/* glass.c */
MUST_CHECK int learn_glass(const struct display *display, struct wiring *wiring);

/* keys.c */
MUST_CHECK int open_keypad(const struct display *display, int *keypad);
MUST_CHECK int learn_keys(const struct display *display, int keypad, struct wiring *wiring);
const char *key_name(unsigned int code);

/* fields.c */
MUST_CHECK int learn_groups(struct wiring *wiring);

/* leds.c */
void find_leds(const struct wiring *wiring, struct leds *leds);

/* carry.c: the properties of the running node that the answers do not replace */
bool has_users_pins(const char *node);
MUST_CHECK int carry_properties(FILE *out, int depth, const char *node);

/* overlay.c */
MUST_CHECK int write_overlay(const struct display *display, const struct wiring *wiring,
			     const char *path, const char *name);

#endif /* MAP_H */
