// SPDX-License-Identifier: GPL-2.0
/*
 * NJU6427 character LCD controller.
 *
 * Datasheet: NJU6427, "10-Character 3-Line Dot Matrix LCD Controller Driver"
 * (preliminary).
 *
 * Copyright (C) 2026 The linedisp authors
 */

#include <linux/bits.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/string.h>

#include "../linedisp.h"
#include "nju6427.h"

#define NJU6427_NO_ADDRESS	0
#define NJU6427_ICON_DOT	BIT(LINEDISP_GLYPH_WIDTH - 1)
#define NJU6427_MARKERS		(NJU6427_CONTROL_CURSOR | NJU6427_CONTROL_BLINK)

struct nju6427 {
	struct nju6427_bus bus;
	struct gpio_desc *backlight;
	unsigned int rows;
	unsigned int cols;

	struct linedisp_dots shadow;
	u8 icon_codes[NJU6427_MAX_ROWS];
	u8 control;
	u8 address;	/* the address counter, as a Set Address command */
	bool backlight_on;
};

static const u8 nju6427_row_starts[NJU6427_MAX_ROWS] = { 0x00, 0x0c, 0x40 };

/* The grids are the rows, and the segments are each row's icons. */
static const struct linedisp_duty nju6427_duties[] = {
	{ .denominator = 16, .grids = 2, .segments = 8 },
	{ .denominator = 32, .grids = 3, .segments = 8 },
};

static const struct linedisp_matrix nju6427_matrix = {
	.rom_lacks = "\\~",
	.height = 8,
	.slot_codes = 16,
};

static u8 nju6427_cell_address(unsigned int row, unsigned int col)
{
	return NJU6427_DD_ADDRESS | (nju6427_row_starts[row] + col);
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

/* The cells between the glass's last and the icons' are blank. */
static int nju6427_write_cells(struct nju6427 *lcd, const u8 *codes, const u8 *icon_codes, bool all)
{
	for (unsigned int row = 0; row < lcd->rows; row++) {
		for (unsigned int col = 0; col < NJU6427_ROW_CELLS; col++) {
			u8 code = ' ', blank = ' ', *shadow = &blank;
			int ret;

			if (col < lcd->cols) {
				code = codes[row * lcd->cols + col];
				shadow = &lcd->shadow.codes[row * lcd->cols + col];
			} else if (col == NJU6427_ICON_COL) {
				code = icon_codes[row];
				shadow = &lcd->icon_codes[row];
			}

			if (!all && code == *shadow)
				continue;
			ret = nju6427_write(lcd, nju6427_cell_address(row, col), code);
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

/* Without @reset the display stays on or off as it was, so that a refresh is not seen. */
static int nju6427_start(struct nju6427 *lcd, bool reset)
{
	struct nju6427_bus *bus = &lcd->bus;
	int ret;

	lcd->address = NJU6427_NO_ADDRESS;
	lcd->control = reset ? NJU6427_CONTROL : lcd->control & ~NJU6427_MARKERS;

	ret = nju6427_bus_synchronise(bus, lcd->rows, reset);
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
		if (ret)
			return ret;
	}

	return nju6427_bus_command(bus, NJU6427_ENTRY_MODE | NJU6427_ENTRY_INCREMENT);
}

static int nju6427_set_control(struct nju6427 *lcd, const struct linedisp_state *state)
{
	u8 control = NJU6427_CONTROL;
	int ret;

	if (lcd->backlight ? state->enabled : linedisp_is_lit(state))
		control |= NJU6427_CONTROL_ON;
	if (state->cursor)
		control |= NJU6427_CONTROL_CURSOR;
	if (state->blink)
		control |= NJU6427_CONTROL_BLINK;

	if (control & NJU6427_MARKERS) {
		ret = nju6427_set(lcd, &lcd->address,
				  nju6427_cell_address(state->cursor_row, state->cursor_col));
		if (ret)
			return ret;
	}

	return nju6427_set(lcd, &lcd->control, control);
}

static int nju6427_update(void *priv, const struct linedisp_state *state, enum linedisp_sync sync)
{
	struct nju6427 *lcd = priv;
	int ret;

	lcd->rows = state->duty->grids;
	lcd->cols = state->cols;
	lcd->bus.may_lose_power |= state->sleeping;
	if (sync != LINEDISP_CHANGES || lcd->backlight_on != !!state->brightness) {
		lcd->backlight_on = state->brightness;
		gpiod_set_value_cansleep(lcd->backlight, lcd->backlight_on);
	}

	if (sync != LINEDISP_CHANGES) {
		ret = nju6427_start(lcd, sync == LINEDISP_RESET);
		if (ret)
			return ret;
	}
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

static const struct linedisp_chip nju6427_chip_info = {
	.duties = nju6427_duties,
	.num_duties = ARRAY_SIZE(nju6427_duties),
	.max_cols = NJU6427_MAX_COLS,
	.num_glyphs = NJU6427_SLOTS,
	.refresh_ms = 60000,
	.update = nju6427_update,
};

static int nju6427_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct nju6427 *lcd;
	int ret;

	lcd = devm_kzalloc(dev, sizeof(*lcd), GFP_KERNEL);
	if (!lcd)
		return -ENOMEM;

	ret = nju6427_bus_get(&lcd->bus, dev);
	if (ret)
		return ret;

	lcd->backlight = devm_gpiod_get_optional(dev, "backlight", GPIOD_OUT_LOW);
	if (IS_ERR(lcd->backlight))
		return dev_err_probe(dev, PTR_ERR(lcd->backlight), "cannot get backlight-gpios\n");

	return PTR_ERR_OR_ZERO(devm_linedisp_add(dev, "nju6427", &nju6427_chip_info, lcd));
}

static const struct of_device_id nju6427_of_match[] = {
	{ .compatible = "njr,nju6427" },
	{ }
};
MODULE_DEVICE_TABLE(of, nju6427_of_match);

static struct platform_driver nju6427_driver = {
	.driver = {
		.name = "nju6427",
		.of_match_table = nju6427_of_match,
	},
	.probe = nju6427_probe,
};
module_platform_driver(nju6427_driver);

MODULE_DESCRIPTION("NJU6427 character LCD controller");
MODULE_IMPORT_NS(LINEDISP_NS);
MODULE_LICENSE("GPL");
