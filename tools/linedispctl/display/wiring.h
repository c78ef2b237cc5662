/* SPDX-License-Identifier: GPL-2.0 */
/* How the digits and the icons of a running display are wired. */
#ifndef WIRING_H
#define WIRING_H

#include "display.h"
#include "layout/layout.h"
#include "parts.h"

/* The driver takes no more lines in one digit or in one icon. */
#define MAX_LINES_IN_NODE	32

/* A set of lines to the glass: a word for each grid, with a bit for each segment output. */
struct line_set {
	uint32_t grids[MAX_GRIDS];
};

/**
 * struct digit_wiring - one digit
 * @parts: the lines that light each part. A line may light several parts
 * @is_seg14: the digit has one of the parts g1 to m
 */
struct digit_wiring {
	struct line_set parts[NUM_PARTS];
	bool is_seg14;
};

/**
 * struct icon_wiring - one icon, disc or bar
 * @name: the name of its LED, as in /sys/class/leds
 * @lines: all of its lines
 */
struct icon_wiring {
	char name[MAX_SETTING];
	struct line_set lines;
};

void add_lines(struct line_set *set, const struct line_set *more);
bool read_digit_wiring(const struct display *display, int index, struct digit_wiring *digit);
void read_marks(const struct display *display, struct glass *glass);
glob_t find_icon_nodes(const struct display *display);
bool read_icon_wiring(const struct display *display, const char *node, struct icon_wiring *icon);

#endif /* WIRING_H */
