// SPDX-License-Identifier: GPL-2.0
/* NJU6427 character LCD controller. */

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

#define NJU6427_MIN_ROWS	2
#define NJU6427_NO_ADDRESS	0
#define NJU6427_MARKERS		(NJU6427_CONTROL_CURSOR | NJU6427_CONTROL_BLINK)

struct nju6427 {
	struct nju6427_bus bus;
	struct gpio_desc *backlight;
	u32 rows;
	u32 cols;

	struct nju6427_image shadow;
	u8 user_slots;
	u8 control;
	u8 address;	/* the command that would set the address counter as it is */
	bool backlight_on;
};

static const u8 nju6427_row_starts[NJU6427_MAX_ROWS] = { 0x00, 0x0c, 0x40 };

/* The grids are the rows, and the segments are each row's icons. */
static const struct linedisp_duty nju6427_duties[] = { { 16, 2, 8 }, { 32, 3, 8 } };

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
	int err = nju6427_set(lcd, &lcd->address, address) ?: nju6427_bus_data(&lcd->bus, data);

	/* The end of CG RAM does not lead to the start of display RAM. */
	lcd->address = address + 1 == NJU6427_DD_ADDRESS ? NJU6427_NO_ADDRESS : address + 1;

	return err;
}

static int nju6427_write_cells(struct nju6427 *lcd, const struct nju6427_image *image, bool all)
{
	for (unsigned int row = 0; row < lcd->rows; row++) {
		for (unsigned int col = 0; col < NJU6427_ROW_CELLS; col++) {
			u8 code = image->codes[row][col];
			int err;

			if (!all && code == lcd->shadow.codes[row][col])
				continue;
			err = nju6427_write(lcd, nju6427_cell_address(row, col), code);
			if (err)
				return err;
			lcd->shadow.codes[row][col] = code;
		}
	}

	return 0;
}

/* Takes out of view the slots that are about to become another character. */
static int nju6427_vacate_slots(struct nju6427 *lcd, const struct nju6427_image *image)
{
	struct nju6427_image interim = lcd->shadow;
	u8 redrawn = 0;

	for (unsigned int slot = 0; slot < NJU6427_SLOTS; slot++)
		if (image->glyphs[slot] != lcd->shadow.glyphs[slot] ||
		    (image->slots & ~lcd->shadow.slots & BIT(slot)))
			redrawn |= BIT(slot);

	for (unsigned int row = 0; row < lcd->rows; row++) {
		for (unsigned int col = 0; col < lcd->cols; col++) {
			u8 *code = &interim.codes[row][col];
			u8 next = image->codes[row][col];

			/* The user who redefines a glyph wants to see it change. */
			if (nju6427_slot_bit(*code) & redrawn & ~lcd->user_slots)
				*code = nju6427_slot_bit(next) & redrawn ? ' ' : next;
		}
	}

	return nju6427_write_cells(lcd, &interim, false);
}

static int nju6427_write_glyph(struct nju6427 *lcd, unsigned int slot, u64 glyph, u64 changed)
{
	int err = 0;

	for (unsigned int row = 0; row < LINEDISP_GLYPH_HEIGHT && !err; row++) {
		if (!(u8)(changed >> (row * BITS_PER_BYTE)))
			continue;

		/* The cursor follows the address counter, into CG RAM too. */
		err = nju6427_set(lcd, &lcd->control, lcd->control & ~NJU6427_MARKERS) ?:
		      nju6427_write(lcd, NJU6427_CG_ADDRESS | (slot * LINEDISP_GLYPH_HEIGHT + row),
				    glyph >> (row * BITS_PER_BYTE));
	}

	return err;
}

static int nju6427_write_glyphs(struct nju6427 *lcd, const struct nju6427_image *image, bool all)
{
	for (unsigned int slot = 0; slot < NJU6427_SLOTS; slot++) {
		u64 changed = image->glyphs[slot] ^ lcd->shadow.glyphs[slot];
		int err;

		if (!(image->slots & BIT(slot)))
			continue;
		if (all || !(lcd->shadow.slots & BIT(slot)))
			changed = U64_MAX;

		err = nju6427_write_glyph(lcd, slot, image->glyphs[slot], changed);
		if (err)
			return err;
		lcd->shadow.glyphs[slot] = image->glyphs[slot];
		lcd->shadow.slots |= BIT(slot);
	}

	return 0;
}

/* A refresh leaves the display as lit as it was, so that nobody sees it. */
static int nju6427_start(struct nju6427 *lcd, bool reset)
{
	struct nju6427_bus *bus = &lcd->bus;
	int err;

	lcd->address = NJU6427_NO_ADDRESS;
	lcd->control = reset ? NJU6427_CONTROL : lcd->control & ~NJU6427_MARKERS;

	err = nju6427_bus_synchronise(bus, lcd->rows, reset) ?:
	      nju6427_bus_command(bus, lcd->control);
	if (!err && reset) {
		memset(lcd->shadow.codes, ' ', sizeof(lcd->shadow.codes));
		lcd->shadow.slots = 0;
		err = nju6427_bus_command(bus, NJU6427_CLEAR);
	}

	return err ?: nju6427_bus_command(bus, NJU6427_ENTRY_MODE | NJU6427_ENTRY_INCREMENT);
}

static int nju6427_set_control(struct nju6427 *lcd, const struct linedisp_state *state)
{
	u8 control = NJU6427_CONTROL;
	int err;

	if (lcd->backlight ? state->enabled : linedisp_is_lit(state))
		control |= NJU6427_CONTROL_ON;
	if (state->cursor)
		control |= NJU6427_CONTROL_CURSOR;
	if (state->blink)
		control |= NJU6427_CONTROL_BLINK;

	if (control & NJU6427_MARKERS) {
		err = nju6427_set(lcd, &lcd->address,
				  nju6427_cell_address(state->cursor_row, state->cursor_col));
		if (err)
			return err;
	}

	return nju6427_set(lcd, &lcd->control, control);
}

static int nju6427_update(void *priv, const struct linedisp_state *state, enum linedisp_sync sync)
{
	bool all = sync == LINEDISP_REFRESH;
	struct nju6427_image image;
	struct nju6427 *lcd = priv;
	int err;

	if (sync != LINEDISP_CHANGES || lcd->backlight_on != !!state->brightness) {
		lcd->backlight_on = state->brightness;
		gpiod_set_value_cansleep(lcd->backlight, lcd->backlight_on);
	}

	if (sync != LINEDISP_CHANGES) {
		err = nju6427_start(lcd, sync == LINEDISP_RESET);
		if (err)
			return err;
	}

	nju6427_plan(&lcd->shadow, state, lcd->cols, &image);
	err = nju6427_vacate_slots(lcd, &image) ?: nju6427_write_glyphs(lcd, &image, all) ?:
	      nju6427_write_cells(lcd, &image, all) ?: nju6427_set_control(lcd, state);
	if (err)
		return err;
	lcd->user_slots = state->glyphs->defined;
	nju6427_bus_wait(&lcd->bus);

	return state->sleeping ? nju6427_bus_park(&lcd->bus) : 0;
}

static int nju6427_probe(struct platform_device *pdev)
{
	struct linedisp_chip limits = {
		.name = "nju6427",
		.num_duties = 1,
		.num_glyphs = NJU6427_SLOTS,
		.refresh_ms = 60000,
		.update = nju6427_update,
	};
	struct device *dev = &pdev->dev;
	struct nju6427 *lcd;
	int err;

	lcd = devm_kzalloc(dev, sizeof(*lcd), GFP_KERNEL);
	if (!lcd)
		return -ENOMEM;

	lcd->rows = NJU6427_MAX_ROWS;
	lcd->cols = NJU6427_MAX_COLS;
	err = linedisp_read_optional_u32(dev, "display-height-chars", NJU6427_MIN_ROWS,
					 NJU6427_MAX_ROWS, &lcd->rows) ?:
	      linedisp_read_optional_u32(dev, "display-width-chars", 1, NJU6427_MAX_COLS,
					 &lcd->cols) ?:
	      nju6427_bus_get(&lcd->bus, dev);
	if (err)
		return err;

	lcd->backlight = devm_gpiod_get_optional(dev, "backlight", GPIOD_OUT_LOW);
	if (IS_ERR(lcd->backlight))
		return dev_err_probe(dev, PTR_ERR(lcd->backlight), "cannot get backlight-gpios\n");

	limits.duties = &nju6427_duties[lcd->rows - NJU6427_MIN_ROWS];
	limits.num_cols = lcd->cols;

	return PTR_ERR_OR_ZERO(devm_linedisp_add(dev, &limits, lcd));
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
