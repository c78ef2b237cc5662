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
 * struct linedisp_duty - one way in which a chip can scan its glass
 * @denominator: the duty is 1 / @denominator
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

static inline bool linedisp_cursor_is_shown(const struct linedisp_visible_cursor *cursor)
{
	return cursor->is_underlined || cursor->blinks;
}

/**
 * struct linedisp_state - what the chip should be showing
 * @frame: one word a grid; on a character display, the lit icons of each row
 * @icon_lines: the bits of @frame that are icons, lit or not
 * @duty: one of the chip's duties
 * @brightness: 0 for dark, else from 1 to the chip's brightest
 * @enabled: false if the display is switched off, whatever its brightness
 * @sleeping: the supplies are about to go off
 * @is_final_update: after this update the bus must not be used until the next %LINEDISP_RESET
 * @shift_digits: how many digits move when the text scrolls
 * @cells: what a character display shows, row after row, for linedisp_dots_plan()
 * @cols: how many of @cells make a row
 * @glyphs: the user's glyphs, which the characters 0 to 7 stand for
 * @cursor: the cursor is underlined
 * @blink: the cursor blinks
 * @cursor_row: the cursor's row, if @cursor or @blink is set
 * @cursor_col: its cell in that row
 */
struct linedisp_state {
	u32 frame[LINEDISP_MAX_GRIDS];
	const u32 *icon_lines;
	const struct linedisp_duty *duty;
	unsigned int brightness;
	bool enabled;
	bool sleeping;
	bool is_final_update;
	unsigned int shift_digits;
	const struct linedisp_cell *cells;
	unsigned int cols;
	const struct linedisp_glyphs *glyphs;
	bool cursor;
	bool blink;
	unsigned int cursor_row;
	unsigned int cursor_col;
};

/**
 * enum linedisp_sync - how far a driver may trust its shadow of the chip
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
 * struct linedisp_chip - a controller's limits and its one operation
 * @kind: segments or dots
 * @duties: from the fewest grids to the most
 * @num_duties: 1 for dots. If more, the property num-grids picks the duty to start with.
 * @pulse_widths: for segments, the %LINEDISP_PULSE_WIDTHS steps of brightness in sixteenths
 * @max_cols: for dots, the most cells in a row
 * @num_glyphs: for dots, the glyph slots. Each row with icons takes one, from the last down.
 * @max_brightness: for dots, the steps of brightness; 0 if it is only lit or dark
 * @is_backlit: brightness only switches a backlight, so the text can be read at 0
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
	const struct linedisp_duty *duties;
	unsigned int num_duties;
	const u8 *pulse_widths;
	unsigned int max_cols;
	unsigned int num_glyphs;
	unsigned int max_brightness;
	bool is_backlit;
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
 * @raises_small_letters: the ROM's stand on the sixth row, and not on the seventh
 * @lowers_all: all its characters stand on the eighth row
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
 * struct linedisp_dots - the two RAMs of a dot-matrix chip
 * @glyphs: each slot's dots: one byte a row, the top row lowest; bit 4 is the leftmost dot
 * @codes: each cell's code, row after row
 * @num_cells: how many of @codes were planned
 * @slots: one bit for each of @glyphs that holds something
 * @defined: those of @slots that are not the font's, and so may change in view
 */
struct linedisp_dots {
	u64 glyphs[LINEDISP_MAX_GLYPHS];
	u8 codes[LINEDISP_MAX_CELLS];
	u8 num_cells;
	u8 slots;
	u8 defined;
};

/* One bit for each slot that must be sent, to get from @shadow to @dots. */
static inline u8 linedisp_dots_redrawn(const struct linedisp_dots *shadow,
				       const struct linedisp_dots *dots)
{
	u8 redrawn = dots->slots & ~shadow->slots;

	for (unsigned int slot = 0; slot < LINEDISP_MAX_GLYPHS; slot++)
		if (dots->glyphs[slot] != shadow->glyphs[slot])
			redrawn |= BIT(slot);

	return redrawn;
}

void linedisp_dots_plan(const struct linedisp_matrix *matrix, const struct linedisp_state *state,
			const struct linedisp_glyphs *glyphs, const struct linedisp_dots *shadow,
			struct linedisp_dots *dots);
void linedisp_dots_vacate(const struct linedisp_matrix *matrix, const struct linedisp_dots *shadow,
			  const struct linedisp_dots *dots, u8 *codes);

#endif /* _LINEDISP_CLASS_H */
