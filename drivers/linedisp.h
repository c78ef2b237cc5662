/* SPDX-License-Identifier: GPL-2.0 */
/* All that a chip driver sees of the linedisp class. */
#ifndef _LINEDISP_CLASS_H
#define _LINEDISP_CLASS_H

#include <linux/bits.h>
#include <linux/types.h>

#include "compat.h"

struct device;
struct linedisp_device;
struct linedisp_cell;
struct platform_device;
struct platform_device_id;

#define LINEDISP_MAX_GRIDS	16
#define LINEDISP_PULSE_WIDTHS	8
#define LINEDISP_MAX_GLYPHS	8
#define LINEDISP_GLYPH_WIDTH	5
#define LINEDISP_GLYPH_HEIGHT	8
#define LINEDISP_MAX_CELLS	80
#define LINEDISP_MAX_ROWS	4

/**
 * enum linedisp_kind - what a chip lights
 * @LINEDISP_SEGMENTS: lines of glass, which the firmware groups into digits and icons
 * @LINEDISP_DOTS: rows of dot-matrix characters
 */
enum linedisp_kind {
	LINEDISP_SEGMENTS = 1,
	LINEDISP_DOTS,
};

/**
 * enum linedisp_sync - how far a driver may trust its shadow, which is its copy of the chip's state
 * @LINEDISP_CHANGES: fully; send only what differs
 * @LINEDISP_REFRESH: not at all; send everything, with no visible flicker
 * @LINEDISP_RESET: not at all; initialise the chip as after power-up
 */
enum linedisp_sync {
	LINEDISP_CHANGES,
	LINEDISP_REFRESH,
	LINEDISP_RESET,
};

/**
 * struct linedisp_duty - one way in which a segment chip can scan its glass
 * @denominator: the duty is 1 / @denominator
 * @grids: grids that it drives
 * @segments: segment outputs that it drives
 * @own_pins: its grids are on other pins than those of the other duties
 */
struct linedisp_duty {
	u8 denominator;
	u8 grids;
	u8 segments;
	bool own_pins;
};

/**
 * struct linedisp_segments_chip - what a segment chip can do
 * @duties: from the fewest grids to the most
 * @num_duties: how many. The property num-grids picks the one to start with.
 * @pulse_widths: the %LINEDISP_PULSE_WIDTHS steps of brightness, in sixteenths
 */
struct linedisp_segments_chip {
	const struct linedisp_duty *duties;
	unsigned int num_duties;
	const u8 *pulse_widths;
};

/**
 * struct linedisp_segments_state - what a segment chip should be showing
 * @frame: one word for each grid, with one bit for each segment output
 * @duty: one of the chip's duties
 * @shift_digits: how many digits move when the text scrolls, for a chip that can shift them itself
 */
struct linedisp_segments_state {
	u32 frame[LINEDISP_MAX_GRIDS];
	const struct linedisp_duty *duty;
	unsigned int shift_digits;
};

/**
 * struct linedisp_rom_run - characters of a ROM beyond ASCII
 * @first: the code of the first of them
 * @chars: what each code from there on shows, or a blank; NULL ends a list of runs
 */
struct linedisp_rom_run {
	u8 first;
	const u16 *chars;
};

/**
 * struct linedisp_matrix - the cells and the ROM of a dot-matrix chip
 * @rom_lacks: the printable ASCII that its ROM cannot be trusted for
 * @rom: what else it is known to have, or NULL. All other characters are drawn.
 * @raises_small_letters: the ROM's small letters stand on the sixth dot row, not on the seventh
 * @lowers_all: all its characters stand on the eighth dot row
 * @height: dot rows in a cell, 7 or 8
 * @slot_codes: the codes below this show the %LINEDISP_MAX_GLYPHS slots, over and over
 */
struct linedisp_matrix {
	const char *rom_lacks;
	const struct linedisp_rom_run *rom;
	bool raises_small_letters;
	bool lowers_all;
	u8 height;
	u8 slot_codes;
};

/**
 * struct linedisp_dots_chip - what a dot-matrix chip can do
 * @rows: rows of characters
 * @cols: the most cells in a row. The property display-width-chars may ask for fewer.
 * @icons_per_row: 0, or how many icons a row can have. They are the leftmost dots of one hidden
 *	cell, so each row that has any takes one of the %LINEDISP_MAX_GLYPHS slots.
 * @matrix: its cells and its ROM
 * @max_brightness: its steps of brightness; 0 if it is only lit or dark
 * @is_backlit: brightness only switches a backlight, so the text can be read at 0
 * @duty: the chip scans its glass at 1 / @duty. This is only for users to read in sysfs.
 */
struct linedisp_dots_chip {
	unsigned int rows;
	unsigned int cols;
	unsigned int icons_per_row;
	const struct linedisp_matrix *matrix;
	unsigned int max_brightness;
	bool is_backlit;
	unsigned int duty;
};

/**
 * struct linedisp_glyphs - the user's own dot-matrix glyphs
 * @dots: one byte a dot row, from the top; bit 4 is the leftmost dot
 * @defined: one bit for each glyph that was defined
 */
struct linedisp_glyphs {
	u8 dots[LINEDISP_MAX_GLYPHS][LINEDISP_GLYPH_HEIGHT];
	u8 defined;
};

/**
 * struct linedisp_visible_cursor - the cursor as a dot-matrix display shows it
 * @row: its row
 * @col: its column
 * @is_underlined: it is shown as an underline
 * @blinks: it is shown as a blinking block
 */
struct linedisp_visible_cursor {
	unsigned int row;
	unsigned int col;
	bool is_underlined;
	bool blinks;
};

static inline bool linedisp_cursor_is_on(const struct linedisp_visible_cursor *cursor)
{
	return cursor->is_underlined || cursor->blinks;
}

/**
 * struct linedisp_dots_state - what a dot-matrix chip should be showing
 * @cells: the characters, row after row. Only linedisp_dots_update() reads them.
 * @cols: how many of @cells make a row
 * @glyphs: the user's glyphs, which the characters 0 to 7 stand for
 * @icon_rows: one bit for each row that has icons, lit or not
 * @icons: for each row, one bit for each icon that is lit
 * @cursor: where the cursor is, and how it is shown
 */
struct linedisp_dots_state {
	const struct linedisp_cell *cells;
	unsigned int cols;
	const struct linedisp_glyphs *glyphs;
	u8 icon_rows;
	u8 icons[LINEDISP_MAX_ROWS];
	struct linedisp_visible_cursor cursor;
};

/**
 * struct linedisp_state - what a chip should be showing
 * @brightness: 0 for dark, else from 1 to the chip's brightest
 * @enabled: false if the display is switched off, whatever its brightness
 * @sleeping: the supplies are about to go off
 * @is_final_update: after this update the bus must not be used until the next %LINEDISP_RESET
 * @segments: the picture, on a segment chip
 * @dots: the picture, on a dot-matrix chip
 */
struct linedisp_state {
	unsigned int brightness;
	bool enabled;
	bool sleeping;
	bool is_final_update;
	union {
		struct linedisp_segments_state segments;
		struct linedisp_dots_state dots;
	};
};

/**
 * struct linedisp_chip - a controller's limits and its one operation
 * @kind: says which of @segments and @dots is filled in
 * @segments: the limits of a segment chip
 * @dots: the limits of a dot-matrix chip
 * @may_be_absent: the display is added even if the first @update fails, and is tried again
 * @anode_supply: name of the high-voltage supply, if there is one
 * @power_up_us: time from the logic supply coming on to the first command
 * @switch_on_us: the least such time, if it was the core that switched the supply on
 * @refresh_ms: the default refresh period
 * @watch_ms: if not 0, @update is called at least this often, for a driver that
 *	can find out cheaply whether its chip has lost its state
 * @update: brings the chip to the state. May sleep; calls never overlap. After
 *	an error the next call is at least a %LINEDISP_REFRESH.
 */
struct linedisp_chip {
	enum linedisp_kind kind;
	union {
		struct linedisp_segments_chip segments;
		struct linedisp_dots_chip dots;
	};
	bool may_be_absent;
	const char *anode_supply;
	unsigned int power_up_us;
	unsigned int switch_on_us;
	unsigned int refresh_ms;
	unsigned int watch_ms;
	int (*update)(void *priv, const struct linedisp_state *state, enum linedisp_sync sync);
};

static inline bool linedisp_is_lit(const struct linedisp_state *state)
{
	return state->enabled && state->brightness;
}

struct linedisp_device *devm_linedisp_add(struct device *parent, const char *name,
					  const struct linedisp_chip *chip, void *priv);
void linedisp_request_refresh(struct linedisp_device *ld);
int linedisp_read_optional_u32(struct device *dev, const char *name, u32 min, u32 max, u32 *value);
const void *linedisp_platform_match_data(struct platform_device *pdev,
					 const struct platform_device_id *ids);

/**
 * struct linedisp_codes - the display RAM of a dot-matrix chip
 * @cells: each cell's code, row after row
 * @icons: for each row, the code of the hidden cell that drives its icons
 */
struct linedisp_codes {
	u8 cells[LINEDISP_MAX_CELLS];
	u8 icons[LINEDISP_MAX_ROWS];
};

/**
 * struct linedisp_dots_ram - the two RAMs of a dot-matrix chip
 * @codes: what each cell shows, which is a character of the ROM or a slot
 * @glyphs: each slot's dots: one byte a dot row, the top row lowest; bit 4 is the leftmost dot
 * @slots: one bit for each of @glyphs that holds something
 * @pinned: those of @slots that hold icons, or that a cell names by their number. Their dots may
 *	change while they are in view.
 */
struct linedisp_dots_ram {
	struct linedisp_codes codes;
	u64 glyphs[LINEDISP_MAX_GLYPHS];
	u8 slots;
	u8 pinned;
};

/**
 * struct linedisp_dots_ops - how linedisp_dots_update() writes to a chip
 * @write_codes: sends each of the codes that differs from the shadow's, or all of them. It stores
 *	each in the shadow once it has been sent.
 * @write_glyph: sends a slot's dots. Those dot rows of which no bit has changed may be left out.
 */
struct linedisp_dots_ops {
	int (*write_codes)(void *priv, const struct linedisp_codes *codes, bool all);
	int (*write_glyph)(void *priv, unsigned int slot, u64 glyph, u64 changed);
};

void linedisp_dots_clear(struct linedisp_dots_ram *shadow);
int linedisp_dots_update(const struct linedisp_dots_chip *chip,
			 const struct linedisp_dots_state *state, struct linedisp_dots_ram *shadow,
			 bool all, const struct linedisp_dots_ops *ops, void *priv);

#endif /* _LINEDISP_CLASS_H */
