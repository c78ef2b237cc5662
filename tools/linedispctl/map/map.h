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

/**
 * struct line - what one line to the glass lights: parts of a digit, an icon, or nothing
 * @is_known: the user's answers have settled it
 * @digit: the digit, counted from 1 at the left, or 0 if the line is in none
 * @parts: the parts of that digit, with one bit for each
 * @icon: the name of the icon, disc or bar, or empty
 * @step: the line's number in that disc or bar, from 1, or 0 for a single icon
 */
struct line {
	bool is_known;
	int digit;
	uint32_t parts;
	char icon[MAX_NAME];
	int step;
};

/* @count digits, from the one with the index @first. */
struct field {
	char label[MAX_NAME];
	int first;
	int count;
};

/**
 * struct groups - how the digits are grouped
 * @text_width: how many digits show the display's own text, or 0 if all do
 * @fields: the other groups, from the left
 * @count: how many @fields there are
 */
struct groups {
	int text_width;
	struct field fields[MAX_FIELDS];
	int count;
};

/**
 * struct wiring - all that the answers say about a panel
 * @duty: how many grids the chip must scan
 * @grids: how many grids light anything
 * @segments: how many segment outputs the chip has at that duty
 * @lines: what each output lights on each grid
 * @key_columns: how many scan codes the chip has for each KS pin
 * @keys: the key code for each scan code, or 0
 * @groups: how the digits are grouped
 */
struct wiring {
	int duty;
	int grids;
	int segments;
	struct line lines[MAX_GRIDS][MAX_SEGMENTS];
	int key_columns;
	unsigned int keys[MAX_KEYS];
	struct groups groups;
};

/* A line's index is its grid times MAX_SEGMENTS, plus its segment. */
#define MAX_LINES	(MAX_GRIDS * MAX_SEGMENTS)

static inline const struct line *nth_line(const struct wiring *wiring, int n)
{
	return &wiring->lines[n / MAX_SEGMENTS][n % MAX_SEGMENTS];
}

/**
 * struct led - one LED node of the new overlay
 * @function: its name
 * @number: its function-enumerator, or 0 for none
 * @is_bar: it is a bar or a disc, and not a single icon
 * @lines: the indexes of its lines, in the order in which they light
 * @num_lines: how many @lines there are
 */
struct led {
	const char *function;
	int number;
	bool is_bar;
	int lines[MAX_STEPS];
	int num_lines;
};

struct leds {
	struct led all[MAX_LINES];
	int count;
};

/**
 * struct question - one thing to ask the user
 * @text: the question
 * @duty: the duty at which to show @pictures
 * @pictures: the lines to light on each grid. They are shown in a loop until the answer comes
 * @num_pictures: how many @pictures there are
 * @hint: printed after an answer that @take refused
 * @take: acts on an answer, or returns false and changes nothing
 * @context: passed to @take
 * @keypad: if positive, a press on this input device is the answer "key <scan code>"
 * @is_optional: the end of the input is an empty answer, for scripts older than the question
 */
struct question {
	char text[1024];
	int duty;
	uint32_t pictures[MAX_SEGMENTS + 1][MAX_GRIDS];
	int num_pictures;
	const char *hint;
	bool (*take)(char *answer, void *context);
	void *context;
	int keypad;
	bool is_optional;
};

/* ask.c. After "undo", ask() returns UNDONE, and the questions must start again from the first. */
MUST_CHECK int ask_begin(const struct display *display, const char *journal, int delay_ms);
MUST_CHECK int ask(struct question *question);
void ask_end(void);
void say_how_to_go_on(void);

/* icons.c */
bool take_icon(const struct wiring *wiring, struct line *line, char *answer);
MUST_CHECK int learn_next_steps(struct wiring *wiring, int grid, int segment);

/* glass.c */
MUST_CHECK int learn_glass(const struct display *display, struct wiring *wiring);

/* keys.c */
MUST_CHECK int grab_keypad(const struct display *display, int *keypad);
MUST_CHECK int learn_keys(const struct display *display, int keypad, struct wiring *wiring);

/* fields.c */
MUST_CHECK int learn_groups(struct wiring *wiring);

/* leds.c */
void find_leds(const struct wiring *wiring, struct leds *leds);

/* properties.c */
bool has_users_pins(const char *node);
MUST_CHECK int copy_properties(FILE *out, int depth, const char *node);

/* name.c */
MUST_CHECK int name_overlay(const char *path, char *name);

/* overlay.c */
MUST_CHECK int write_overlay(const struct display *display, const struct wiring *wiring,
			     const char *path, const char *name);

#endif /* MAP_H */
