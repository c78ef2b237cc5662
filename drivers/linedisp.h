/* SPDX-License-Identifier: GPL-2.0 */
/* What a chip driver sees of the linedisp class. */
#ifndef _LINEDISP_H
#define _LINEDISP_H

#include <linux/types.h>

#include "compat.h"
#include "linedisp/segments/glass.h"
#include "linedisp/text/charset.h"
#include "linedisp/text/page.h"
#include "linedisp/text/window.h"

struct device;
struct linedisp;

#define LINEDISP_PULSE_WIDTHS	8

/**
 * struct linedisp_duty - one way in which a chip can scan its glass
 * @denominator: the duty is one in so many
 * @grids: grids that it drives, or rows of characters
 * @segments: segment lines that it drives, or icons in a row of characters
 * @own_pins: its grids are on other pins than those of the other duties
 */
struct linedisp_duty {
	u8 denominator;
	u8 grids;
	u8 segments;
	bool own_pins;
};

/**
 * struct linedisp_state - what the chip should be showing
 * @frame: one word a grid; on a character display, the lit icons of each row
 * @icon_lines: the bits of @frame that are icons, lit or not
 * @duty: one of the chip's duties
 * @brightness: 0 to the chip's @max_brightness
 * @enabled: false if the display is switched off, whatever its brightness
 * @sleeping: the supplies are about to go, until the next %LINEDISP_RESET
 * @shift_digits: how many digits move when the text scrolls
 * @cells: the characters in view, row after row
 * @glyphs: the user's glyphs, which the characters 0 to 7 stand for
 * @cursor: the cursor is underlined
 * @blink: the cursor blinks
 * @cursor_row: its row, if one of the two is set
 * @cursor_col: its cell in that row
 */
struct linedisp_state {
	u32 frame[LINEDISP_MAX_GRIDS];
	const u32 *icon_lines;
	const struct linedisp_duty *duty;
	unsigned int brightness;
	bool enabled;
	bool sleeping;
	unsigned int shift_digits;
	const struct linedisp_cell *cells;
	const struct linedisp_glyphs *glyphs;
	bool cursor;
	bool blink;
	unsigned int cursor_row;
	unsigned int cursor_col;
};

/**
 * enum linedisp_sync - how far a driver may trust its shadow of the chip
 * @LINEDISP_CHANGES: fully; send only what differs
 * @LINEDISP_REFRESH: not at all; send everything, unseen if the chip is healthy
 * @LINEDISP_RESET: not at all; initialise the chip as after power-up
 */
enum linedisp_sync {
	LINEDISP_CHANGES,
	LINEDISP_REFRESH,
	LINEDISP_RESET,
};

/**
 * struct linedisp_chip - a controller's limits and its one operation
 * @name: the label of a display that has none
 * @duties: from the fewest grids to the most
 * @num_duties: if more than one, the num-grids property picks the first
 * @num_cols: cells in a row of a character display; 0 for segment glass
 * @num_glyphs: glyph slots. Each row with icons takes one, from the last down.
 * @pulse_widths: a VFD's %LINEDISP_PULSE_WIDTHS steps in sixteenths; NULL if
 *	the display is only lit or dark
 * @anode_supply: name of the high-voltage supply, if there is one
 * @power_up_us: time from the logic supply coming on to the first command
 * @refresh_ms: the first refresh period
 * @update: brings the chip to the state. May sleep; calls never overlap. After
 *	an error the next call is at least a %LINEDISP_REFRESH.
 */
struct linedisp_chip {
	const char *name;
	const struct linedisp_duty *duties;
	unsigned int num_duties;
	unsigned int num_cols;
	unsigned int num_glyphs;
	const u8 *pulse_widths;
	const char *anode_supply;
	unsigned int power_up_us;
	unsigned int refresh_ms;
	int (*update)(void *priv, const struct linedisp_state *state, enum linedisp_sync sync);
};

static inline bool linedisp_is_lit(const struct linedisp_state *state)
{
	return state->enabled && state->brightness;
}

struct linedisp *devm_linedisp_add(struct device *parent, const struct linedisp_chip *chip,
				   void *priv);
void linedisp_request_refresh(struct linedisp *ld);
int linedisp_read_optional_u32(struct device *dev, const char *name, u32 least, u32 most,
			       u32 *value);

#endif /* _LINEDISP_H */
