// SPDX-License-Identifier: GPL-2.0
/* Brings the chip's RAMs and registers to a display's state. */

#include <linux/bits.h>
#include <linux/ktime.h>

#include "lcd.h"

#define LCD_BOUNCE_MS		500
#define LCD_NO_ADDRESS		0
#define LCD_CURSOR_BITS		(LCD_CONTROL_CURSOR | LCD_CONTROL_BLINK)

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
static int lcd_write_codes(void *priv, const struct linedisp_codes *codes, bool all)
{
	struct lcd *lcd = priv;
	const struct lcd_size *size = lcd->size;
	unsigned int cols = lcd->chip.dots.cols;
	unsigned int end = size->icons_per_row ? size->max_cols + 1 : cols;

	for (unsigned int row = 0; row < size->rows; row++) {
		for (unsigned int col = 0; col < end; col++) {
			u8 code = ' ', blank = ' ', *shadow = &blank;
			int ret;

			if (col < cols) {
				code = codes->cells[row * cols + col];
				shadow = &lcd->shadow.codes.cells[row * cols + col];
			} else if (col == size->max_cols) {
				code = codes->icons[row];
				shadow = &lcd->shadow.codes.icons[row];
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

static int lcd_write_glyph(void *priv, unsigned int slot, u64 glyph, u64 changed)
{
	u8 address = LCD_CG_ADDRESS | (slot * LINEDISP_GLYPH_HEIGHT);
	struct lcd *lcd = priv;
	int ret;

	for (unsigned int row = 0; row < LINEDISP_GLYPH_HEIGHT; row++) {
		if (!(u8)(changed >> (row * BITS_PER_BYTE)))
			continue;

		/* The cursor is hidden, since it follows the address counter into CG RAM. */
		ret = lcd_set(lcd, &lcd->control, lcd->control & ~LCD_CURSOR_BITS);
		if (ret)
			return ret;

		ret = lcd_write(lcd, address + row, glyph >> (row * BITS_PER_BYTE));
		if (ret)
			return ret;
	}

	return 0;
}

static const struct linedisp_dots_ops lcd_dots_ops = {
	.write_codes = lcd_write_codes,
	.write_glyph = lcd_write_glyph,
};

static u8 lcd_function(const struct lcd *lcd, const struct linedisp_state *state)
{
	u8 function = LCD_FUNCTION | lcd->size->function;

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
	lcd->control = reset ? LCD_CONTROL : lcd->control & ~LCD_CURSOR_BITS;

	ret = linedisp_lcd_synchronise(lcd, function, reset);
	if (ret)
		return ret;

	ret = linedisp_lcd_command(lcd, lcd->control);
	if (ret)
		return ret;

	if (reset) {
		linedisp_dots_clear(&lcd->shadow);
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
	const struct linedisp_visible_cursor *cursor = &state->dots.cursor;
	u8 control = LCD_CONTROL;
	int ret;

	if (lcd->chip.dots.is_backlit ? state->enabled : linedisp_is_lit(state))
		control |= LCD_CONTROL_ON;
	if (cursor->is_underlined)
		control |= LCD_CONTROL_CURSOR;
	if (cursor->blinks)
		control |= LCD_CONTROL_BLINK;

	if (control & LCD_CURSOR_BITS) {
		u8 address = lcd_cell_address(lcd->size, cursor->row, cursor->col);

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
 * between two transfers leaves no trace, so everything is sent once more when that is over.
 */
static int lcd_check_power(struct lcd *lcd, enum linedisp_sync *sync)
{
	int was_off = lcd->ops->check_power(lcd);

	if (was_off < 0)
		return was_off;

	if (was_off) {
		lcd->needs_power_up = true;
		lcd->bounce_ends = ktime_add_ms(ktime_get(), LCD_BOUNCE_MS);
	} else if (lcd->bounce_ends && ktime_after(ktime_get(), lcd->bounce_ends)) {
		lcd->bounce_ends = 0;
		if (*sync == LINEDISP_CHANGES)
			*sync = LINEDISP_REFRESH;
	}
	if (lcd->needs_power_up)
		*sync = LINEDISP_RESET;

	return 0;
}

int linedisp_lcd_update(void *priv, const struct linedisp_state *state, enum linedisp_sync sync)
{
	struct lcd *lcd = priv;
	u8 function = lcd_function(lcd, state);
	int ret, backlight_ret;

	ret = lcd_check_power(lcd, &sync);
	lcd->needs_power_up |= state->sleeping;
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
	lcd->needs_power_up = state->sleeping;

	ret = linedisp_dots_update(&lcd->chip.dots, &state->dots, &lcd->shadow,
				   sync == LINEDISP_REFRESH, &lcd_dots_ops, lcd);
	if (ret)
		return ret;

	ret = lcd_set_control(lcd, state);
	if (ret)
		return ret;

	return lcd->ops->finish(lcd, state->sleeping);
}
