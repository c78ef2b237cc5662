// SPDX-License-Identifier: GPL-2.0
/* Brings the chip's RAMs and registers to a display's state. */

#include <linux/bits.h>
#include <linux/gpio/consumer.h>
#include <linux/ktime.h>
#include <linux/string.h>

#include "nju6427.h"

#define NJU6427_BOUNCE_MS	500
#define NJU6427_NO_ADDRESS	0
#define NJU6427_ICON_DOT	BIT(LINEDISP_GLYPH_WIDTH - 1)
#define NJU6427_MARKERS		(NJU6427_CONTROL_CURSOR | NJU6427_CONTROL_BLINK)

static const struct linedisp_matrix nju6427_matrix = {
	.rom_lacks = "\\~",
	.height = 8,
	.slot_codes = 16,
};

static u8 nju6427_cell_address(const struct nju6427_size *size, unsigned int row, unsigned int col)
{
	if (size->split_col && col >= size->split_col) {
		row++;
		col -= size->split_col;
	}

	return NJU6427_DD_ADDRESS | (size->starts[row] + col);
}

static int nju6427_set(struct nju6427 *lcd, u8 *shadow, u8 command)
{
	if (*shadow == command)
		return 0;
	*shadow = command;

	return nju6427_bus_command(&lcd->bus, command);
}

static int nju6427_write(struct nju6427 *lcd, u8 address, u8 data)
{
	int ret;

	ret = nju6427_set(lcd, &lcd->address, address);
	if (ret)
		return ret;

	/* The end of CG RAM does not lead to the start of display RAM. */
	lcd->address = address + 1 == NJU6427_DD_ADDRESS ? NJU6427_NO_ADDRESS : address + 1;

	return nju6427_bus_data(&lcd->bus, data);
}

/* The leftmost dots of a hidden cell drive a row's icons. Any cells on the way to it are blank. */
static int nju6427_write_cells(struct nju6427 *lcd, const u8 *codes, const u8 *icon_codes, bool all)
{
	const struct nju6427_size *size = lcd->size;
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
			ret = nju6427_write(lcd, nju6427_cell_address(size, row, col), code);
			if (ret)
				return ret;
			*shadow = code;
		}
	}

	return 0;
}

static int nju6427_write_glyph(struct nju6427 *lcd, unsigned int slot, u64 glyph, u64 changed)
{
	u8 address = NJU6427_CG_ADDRESS | (slot * LINEDISP_GLYPH_HEIGHT);
	int ret;

	for (unsigned int row = 0; row < LINEDISP_GLYPH_HEIGHT; row++) {
		if (!(u8)(changed >> (row * BITS_PER_BYTE)))
			continue;

		/* The cursor is hidden, since it follows the address counter into CG RAM. */
		ret = nju6427_set(lcd, &lcd->control, lcd->control & ~NJU6427_MARKERS);
		if (ret)
			return ret;

		ret = nju6427_write(lcd, address + row, glyph >> (row * BITS_PER_BYTE));
		if (ret)
			return ret;
	}

	return 0;
}

static int nju6427_write_glyphs(struct nju6427 *lcd, const struct linedisp_dots *dots, bool all)
{
	for (unsigned int slot = 0; slot < NJU6427_SLOTS; slot++) {
		u64 changed = dots->glyphs[slot] ^ lcd->shadow.glyphs[slot];
		int ret;

		if (!(dots->slots & BIT(slot)))
			continue;
		if (all || !(lcd->shadow.slots & BIT(slot)))
			changed = U64_MAX;

		ret = nju6427_write_glyph(lcd, slot, dots->glyphs[slot], changed);
		if (ret)
			return ret;
		lcd->shadow.glyphs[slot] = dots->glyphs[slot];
		lcd->shadow.slots |= BIT(slot);
	}

	return 0;
}

/* Each row with icons takes a slot, from the last down, and shows it in its hidden cell. */
static void nju6427_add_icons(const struct linedisp_state *state, struct linedisp_glyphs *glyphs,
			      u8 *icon_codes)
{
	unsigned int slot = NJU6427_SLOTS;

	for (unsigned int row = 0; row < state->duty->grids; row++) {
		icon_codes[row] = ' ';
		if (!state->icon_lines[row])
			continue;

		icon_codes[row] = --slot;
		glyphs->defined |= BIT(slot);
		for (unsigned int y = 0; y < LINEDISP_GLYPH_HEIGHT; y++)
			glyphs->dots[slot][y] = state->frame[row] & BIT(y) ? NJU6427_ICON_DOT : 0;
	}
}

static int nju6427_write_rams(struct nju6427 *lcd, const struct linedisp_state *state, bool all)
{
	u8 interim[LINEDISP_MAX_CELLS], icon_codes[NJU6427_MAX_ROWS];
	struct linedisp_glyphs glyphs = *state->glyphs;
	struct linedisp_dots dots;
	int ret;

	nju6427_add_icons(state, &glyphs, icon_codes);
	linedisp_dots_plan(&nju6427_matrix, state, &glyphs, &lcd->shadow, &dots);
	linedisp_dots_vacate(&nju6427_matrix, &lcd->shadow, &dots, interim);

	ret = nju6427_write_cells(lcd, interim, lcd->icon_codes, false);
	if (ret)
		return ret;

	ret = nju6427_write_glyphs(lcd, &dots, all);
	if (ret)
		return ret;

	ret = nju6427_write_cells(lcd, dots.codes, icon_codes, all);
	if (ret)
		return ret;
	lcd->shadow = dots;

	return 0;
}

static u8 nju6427_function(const struct nju6427 *lcd, const struct linedisp_state *state)
{
	u8 function = NJU6427_FUNCTION | lcd->size->lines;

	if (lcd->bus.width == BITS_PER_BYTE)
		function |= NJU6427_FUNCTION_8BIT;
	/* A VFD goes dark straight from the step that it has. */
	if (!state->brightness)
		function |= lcd->function & NJU6427_FUNCTION_DIMMING;
	else if (lcd->type->dimming_steps)
		function |= lcd->type->dimming_steps - state->brightness;

	return function;
}

/* Without @reset the display stays on or off as it was, so that a refresh is not seen. */
static int nju6427_start(struct nju6427 *lcd, u8 function, bool reset)
{
	struct nju6427_bus *bus = &lcd->bus;
	int ret;

	lcd->address = NJU6427_NO_ADDRESS;
	lcd->function = function;
	lcd->control = reset ? NJU6427_CONTROL : lcd->control & ~NJU6427_MARKERS;

	ret = nju6427_bus_synchronise(bus, function, reset);
	if (ret)
		return ret;

	ret = nju6427_bus_command(bus, lcd->control);
	if (ret)
		return ret;

	if (reset) {
		memset(lcd->shadow.codes, ' ', sizeof(lcd->shadow.codes));
		memset(lcd->icon_codes, ' ', sizeof(lcd->icon_codes));
		lcd->shadow.slots = 0;
		ret = nju6427_bus_command(bus, NJU6427_CLEAR);
	} else if (lcd->type->shifts) {
		ret = nju6427_bus_command(bus, NJU6427_HOME);
	}
	if (ret)
		return ret;

	return nju6427_bus_command(bus, NJU6427_ENTRY_MODE | NJU6427_ENTRY_INCREMENT);
}

static int nju6427_set_control(struct nju6427 *lcd, const struct linedisp_state *state)
{
	bool stays_readable = lcd->chip.is_backlit;
	u8 control = NJU6427_CONTROL;
	int ret;

	if (stays_readable ? state->enabled : linedisp_is_lit(state))
		control |= NJU6427_CONTROL_ON;
	if (state->cursor)
		control |= NJU6427_CONTROL_CURSOR;
	if (state->blink)
		control |= NJU6427_CONTROL_BLINK;

	if (control & NJU6427_MARKERS) {
		u8 address = nju6427_cell_address(lcd->size, state->cursor_row, state->cursor_col);

		ret = nju6427_set(lcd, &lcd->address, address);
		if (ret)
			return ret;
	}

	return nju6427_set(lcd, &lcd->control, control);
}

static int nju6427_set_backlight(struct nju6427 *lcd, bool on, bool always)
{
	if (!always && lcd->backlight_on == on)
		return 0;
	lcd->backlight_on = on;

	return linedisp_set_gpio(lcd->backlight, on);
}

/*
 * Raises @sync if the module has been without power. A plug bounces as it goes in, and a break
 * between two transfers leaves no trace, so everything is sent once more when it has settled.
 */
static int nju6427_check_power(struct nju6427 *lcd, enum linedisp_sync *sync)
{
	int was_off = nju6427_bus_check_power(&lcd->bus);

	if (was_off < 0)
		return was_off;

	if (was_off) {
		lcd->bus.may_lose_power = true;
		lcd->settled_at = ktime_add_ms(ktime_get(), NJU6427_BOUNCE_MS);
	} else if (lcd->settled_at && ktime_after(ktime_get(), lcd->settled_at)) {
		lcd->settled_at = 0;
		if (*sync == LINEDISP_CHANGES)
			*sync = LINEDISP_REFRESH;
	}
	if (lcd->bus.may_lose_power)
		*sync = LINEDISP_RESET;

	return 0;
}

int nju6427_update(void *priv, const struct linedisp_state *state, enum linedisp_sync sync)
{
	struct nju6427 *lcd = priv;
	u8 function = nju6427_function(lcd, state);
	int ret, backlight_ret;

	ret = nju6427_check_power(lcd, &sync);
	lcd->bus.may_lose_power |= state->sleeping;
	if (ret)
		return ret;

	if (sync == LINEDISP_CHANGES)
		ret = nju6427_set(lcd, &lcd->function, function);
	else
		ret = nju6427_start(lcd, function, sync == LINEDISP_RESET);

	/* Even for a dead chip. But not sooner, since an expander writes all its lines at once. */
	backlight_ret = nju6427_set_backlight(lcd, state->brightness, sync != LINEDISP_CHANGES);
	if (ret || backlight_ret)
		return ret ? ret : backlight_ret;
	lcd->bus.may_lose_power = state->sleeping;

	ret = nju6427_write_rams(lcd, state, sync == LINEDISP_REFRESH);
	if (ret)
		return ret;

	ret = nju6427_set_control(lcd, state);
	if (ret)
		return ret;
	nju6427_bus_wait(&lcd->bus);

	return state->sleeping ? nju6427_bus_park(&lcd->bus) : 0;
}
