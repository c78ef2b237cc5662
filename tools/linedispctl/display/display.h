/* SPDX-License-Identifier: GPL-2.0 */
/* A running display: what sysfs says of it, and drawing on it. */
#ifndef DISPLAY_H
#define DISPLAY_H

#include "common/common.h"

/**
 * struct display - what sysfs said of a display, or of a field, when it was looked up
 * @dir: the display's folder in sysfs; for a field too, this is its display's
 * @node: the file in /dev that takes the text
 * @chip: the first compatible string, without its vendor
 * @label: the display's label
 * @tree_node: the chip's folder in the device tree, or empty if it has none
 * @cols: the number of cells in a row
 * @rows: the number of rows
 * @duty: the number of grids that the chip scans
 * @first_cell: where a field starts among the display's cells, or 0 for a display
 * @is_field: @node, @cols and @rows are those of a field
 * @has_segments: the glass is made of segments, and not of dots
 */
struct display {
	char dir[64];
	char node[64];
	char chip[MAX_NAME];
	char label[MAX_SETTING];
	char tree_node[PATH_MAX];
	int cols;
	int rows;
	int duty;
	int first_cell;
	bool is_field;
	bool has_segments;
};

/* display.c */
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

/* Setup sets this variable for map, whose advice must then name setup and not a parameter. */
#define UNDER_SETUP	"LINEDISPCTL_UNDER_SETUP"

#define CHECK_THE_POWER	"check the wires and the panel's power.\n" \
	"Besides the chip's own supply, it needs a few volts for its heating wires (the\n" \
	"filament) and about 30 V to light its segments (the anode supply)."

/* bit-order.c */
MUST_CHECK int check_bit_order(const struct display *display, int step_ms, int patience_ms);

#endif /* DISPLAY_H */
