// SPDX-License-Identifier: GPL-2.0
/* Brings the chip's RAMs and registers to a display's state. */

#include <linux/bits.h>
#include <linux/ktime.h>
#include <linux/string.h>

#include "lcd.h"

#define LCD_BOUNCE_MS		500
#define LCD_NO_ADDRESS		0
#define LCD_ICON_DOT	BIT(LINEDISP_GLYPH_WIDTH - 1)
#define LCD_MARKERS		(LCD_CONTROL_CURSOR | LCD_CONTROL_BLINK)

static u8 lcd_cell_address(const struct lcd_size *size, unsigned int row, unsigned int col)
{
	if (size->split_col && col >= size->split_col) {
		row++;
		col -= size->split_col;
	}

	return LCD_DD_ADDRESS | (size->starts[row] + col);
}

static int lcd_set(struct lcd *lcd, u8 *shadow, u8 command)
{
	if (*shadow == command)
		return 0;
	*shadow = command;

	return linedisp_lcd_command(lcd, command);
}

static int lcd_write(struct lcd *lcd, u8 address, u8 data)
{
	int ret;

	ret = lcd_set(lcd, &lcd->address, address);
	if (ret)
		return ret;

	/* The end of CG RAM does not lead to the start of display RAM. */
	lcd->address = address + 1 == LCD_DD_ADDRESS ? LCD_NO_ADDRESS : address + 1;

	return linedisp_lcd_data(lcd, data);
}

/* The leftmost dots of a hidden cell drive a row's icons. Any cells on the way to it are blank. */
static int lcd_write_cells(struct lcd *lcd, const u8 *codes, const u8 *icon_codes, bool all)
{
	const struct lcd_size *size = lcd->size;
	unsigned int cols = lcd->chip.max_cols;
	unsigned int end = size->duty.segments ? size->max_cols + 1 : cols;

	for (unsigned int row = 0; row < size->duty.grids; row++) {
		for (unsigned int col = 0; col < end; col++) {
			u8 code = ' ', blank = ' ', *shadow = &blank;
			int ret;

			if (col < cols) {
				code = codes[row * cols + col];
				shadow = &lcd->shadow.codes[row * cols + col];
			} else if (col == size->max_cols) {
				code = icon_codes[row];
				shadow = &lcd->icon_codes[row];
			}

			if (!all && code == *shadow)
				continue;
			ret = lcd_write(lcd, lcd_cell_address(size, row, col), code);
			if (ret)
				return ret;
			*shadow = code;
		}
	}

	return 0;
}

static int lcd_write_glyph(struct lcd *lcd, unsigned int slot, u64 glyph, u64 changed)
{
	u8 address = LCD_CG_ADDRESS | (slot * LINEDISP_GLYPH_HEIGHT);
	int ret;

	for (unsigned int row = 0; row < LINEDISP_GLYPH_HEIGHT; row++) {
		if (!(u8)(changed >> (row * BITS_PER_BYTE)))
			continue;

		/* The cursor is hidden, since it follows the address counter into CG RAM. */
		ret = lcd_set(lcd, &lcd->control, lcd->control & ~LCD_MARKERS);
		if (ret)
			return ret;

		ret = lcd_write(lcd, address + row, glyph >> (row * BITS_PER_BYTE));
		if (ret)
			return ret;
	}

	return 0;
}

static int lcd_write_glyphs(struct lcd *lcd, const struct linedisp_dots *dots, bool all)
{
	for (unsigned int slot = 0; slot < LCD_SLOTS; slot++) {
		u64 changed = dots->glyphs[slot] ^ lcd->shadow.glyphs[slot];
		int ret;

		if (!(dots->slots & BIT(slot)))
			continue;
		if (all || !(lcd->shadow.slots & BIT(slot)))
			changed = U64_MAX;

		ret = lcd_write_glyph(lcd, slot, dots->glyphs[slot], changed);
		if (ret)
			return ret;
		lcd->shadow.glyphs[slot] = dots->glyphs[slot];
		lcd->shadow.slots |= BIT(slot);
	}

	return 0;
}

/* Each row with icons takes a slot, from the last down, and shows it in its hidden cell. */
static void lcd_add_icons(const struct linedisp_state *state, struct linedisp_glyphs *glyphs,
			  u8 *icon_codes)
{
	unsigned int slot = LCD_SLOTS;

	for (unsigned int row = 0; row < state->duty->grids; row++) {
		icon_codes[row] = ' ';
		if (!state->icon_lines[row])
			continue;

		icon_codes[row] = --slot;
		glyphs->defined |= BIT(slot);
		for (unsigned int y = 0; y < LINEDISP_GLYPH_HEIGHT; y++)
			glyphs->dots[slot][y] = state->frame[row] & BIT(y) ? LCD_ICON_DOT : 0;
	}
}

static int lcd_write_rams(struct lcd *lcd, const struct linedisp_state *state, bool all)
{
	u8 interim[LINEDISP_MAX_CELLS], icon_codes[LINEDISP_MAX_ROWS];
	struct linedisp_glyphs glyphs = *state->glyphs;
	struct linedisp_dots dots;
	int ret;

	lcd_add_icons(state, &glyphs, icon_codes);
	linedisp_dots_plan(lcd->matrix, state, &glyphs, &lcd->shadow, &dots);
	linedisp_dots_vacate(lcd->matrix, &lcd->shadow, &dots, interim);

	ret = lcd_write_cells(lcd, interim, lcd->icon_codes, false);
	if (ret)
		return ret;

	ret = lcd_write_glyphs(lcd, &dots, all);
	if (ret)
		return ret;

	ret = lcd_write_cells(lcd, dots.codes, icon_codes, all);
	if (ret)
		return ret;
	lcd->shadow = dots;

	return 0;
}

static u8 lcd_function(const struct lcd *lcd, const struct linedisp_state *state)
{
	u8 function = LCD_FUNCTION | lcd->size->lines;

	if (lcd->width == BITS_PER_BYTE)
		function |= LCD_FUNCTION_8BIT;
	/* A VFD goes dark straight from the step that it has. */
	if (!state->brightness)
		function |= lcd->function & LCD_FUNCTION_DIMMING;
	else if (lcd->type->dimming_steps)
		function |= lcd->type->dimming_steps - state->brightness;

	return function;
}

/* Without @reset the display stays on or off as it was, so that a refresh is not seen. */
static int lcd_start(struct lcd *lcd, u8 function, bool reset)
{
	int ret;

	lcd->address = LCD_NO_ADDRESS;
	lcd->function = function;
	lcd->control = reset ? LCD_CONTROL : lcd->control & ~LCD_MARKERS;

	ret = linedisp_lcd_synchronise(lcd, function, reset);
	if (ret)
		return ret;

	ret = linedisp_lcd_command(lcd, lcd->control);
	if (ret)
		return ret;

	if (reset) {
		memset(lcd->shadow.codes, ' ', sizeof(lcd->shadow.codes));
		memset(lcd->icon_codes, ' ', sizeof(lcd->icon_codes));
		lcd->shadow.slots = 0;
		ret = linedisp_lcd_command(lcd, LCD_CLEAR);
	} else if (lcd->type->shifts) {
		ret = linedisp_lcd_command(lcd, LCD_HOME);
	}
	if (ret)
		return ret;

	return linedisp_lcd_command(lcd, LCD_ENTRY_MODE | LCD_ENTRY_INCREMENT);
}

static int lcd_set_control(struct lcd *lcd, const struct linedisp_state *state)
{
	u8 control = LCD_CONTROL;
	int ret;

	if (lcd->chip.is_backlit ? state->enabled : linedisp_is_lit(state))
		control |= LCD_CONTROL_ON;
	if (state->cursor)
		control |= LCD_CONTROL_CURSOR;
	if (state->blink)
		control |= LCD_CONTROL_BLINK;

	if (control & LCD_MARKERS) {
		u8 address = lcd_cell_address(lcd->size, state->cursor_row, state->cursor_col);

		ret = lcd_set(lcd, &lcd->address, address);
		if (ret)
			return ret;
	}

	return lcd_set(lcd, &lcd->control, control);
}

static int lcd_set_backlight(struct lcd *lcd, bool on, bool always)
{
	if (!always && lcd->backlight_on == on)
		return 0;
	lcd->backlight_on = on;

	return lcd->ops->set_backlight(lcd, on);
}

/*
 * Raises @sync if the module has been without power. A plug bounces as it goes in, and a break
 * between two transfers leaves no trace, so everything is sent once more when it has settled.
 */
static int lcd_check_power(struct lcd *lcd, enum linedisp_sync *sync)
{
	int was_off = lcd->ops->check_power(lcd);

	if (was_off < 0)
		return was_off;

	if (was_off) {
		lcd->may_lose_power = true;
		lcd->settled_at = ktime_add_ms(ktime_get(), LCD_BOUNCE_MS);
	} else if (lcd->settled_at && ktime_after(ktime_get(), lcd->settled_at)) {
		lcd->settled_at = 0;
		if (*sync == LINEDISP_CHANGES)
			*sync = LINEDISP_REFRESH;
	}
	if (lcd->may_lose_power)
		*sync = LINEDISP_RESET;

	return 0;
}

int linedisp_lcd_update(void *priv, const struct linedisp_state *state, enum linedisp_sync sync)
{
	struct lcd *lcd = priv;
	u8 function = lcd_function(lcd, state);
	int ret, backlight_ret;

	ret = lcd_check_power(lcd, &sync);
	lcd->may_lose_power |= state->sleeping;
	if (ret)
		return ret;

	if (sync == LINEDISP_CHANGES)
		ret = lcd_set(lcd, &lcd->function, function);
	else
		ret = lcd_start(lcd, function, sync == LINEDISP_RESET);

	/* Even for a dead chip. But not sooner, since an expander writes all its lines at once. */
	backlight_ret = lcd_set_backlight(lcd, state->brightness, sync != LINEDISP_CHANGES);
	if (ret || backlight_ret)
		return ret ? ret : backlight_ret;
	lcd->may_lose_power = state->sleeping;

	ret = lcd_write_rams(lcd, state, sync == LINEDISP_REFRESH);
	if (ret)
		return ret;

	ret = lcd_set_control(lcd, state);
	if (ret)
		return ret;

	return lcd->ops->finish(lcd, state->sleeping);
}
