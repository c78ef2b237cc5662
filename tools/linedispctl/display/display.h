/* SPDX-License-Identifier: GPL-2.0 */
/* A running display: what sysfs says of it, and drawing on it. */
#ifndef DISPLAY_H
#define DISPLAY_H

#include "common/common.h"

/* display.c */
struct display {
	char dir[64];
	char node[64];
	char chip[MAX_NAME];
	char label[MAX_SETTING];
	char tree_node[PATH_MAX];
	int cols;
	int rows;
	int duty;
	int first_cell;		/* of a field; else 0 */
	bool is_field;
	bool has_segments;
};

MUST_CHECK int display_open(struct display *display, const char *name);
MUST_CHECK int display_open_field(struct display *display, const char *name);
MUST_CHECK int display_get(const struct display *display, const char *file, char *value);
MUST_CHECK int display_get_number(const struct display *display, const char *file, int *number);
int display_number(const struct display *display, const char *file, int otherwise);
int display_grids(const struct display *display);
MUST_CHECK int display_open_node(const struct display *display);

#define OLD_MODULES	"the loaded modules are older than this program. Reboot to load the new ones"

/* cover.c */
MUST_CHECK int cover_open(const struct display *display);
MUST_CHECK int cover_show(const uint32_t *words, int grids, const char *text);

/* Setup puts this in the environment of map, since its user does not choose parameters. */
#define UNDER_SETUP	"LINEDISPCTL_UNDER_SETUP"

#define CHECK_THE_POWER	"check the wires and the panel's power.\n" \
	"Besides the chip's own supply, it needs a few volts for its heating wires (the\n" \
	"filament) and about 30 V to light its segments (the anode supply)."

/* bit-order.c */
MUST_CHECK int check_bit_order(const struct display *display, int step_ms, int patience_ms);

#endif /* DISPLAY_H */
