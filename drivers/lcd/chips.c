// SPDX-License-Identifier: GPL-2.0
/*
 * The controllers of character displays, and the sizes of their glass.
 *
 * Datasheets: NJU6427, "10-Character 3-Line Dot Matrix LCD Controller Driver"
 * (preliminary); Hitachi's HD44780U, which the ST7066U copies; Princeton's
 * PT6314, V1.5.
 *
 * Copyright (C) 2026 The linedisp authors
 */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/export.h>
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/string.h>

#include "lcd.h"
#include "roms.h"

#define SLOWEST_HZ		190000
#define SLOWEST_ALLOWED_HZ	100000	/* the datasheets' least holds only at 25 C */
#define MORE_LINES		LCD_FUNCTION_LINES

/* The datasheet's text gives no wait after power-up. This is the HD44780's at 5 V. */
static const struct lcd_timing nju6427_timing = {
	.setup_ns = 40, .enable_high_ns = 220, .enable_low_ns = 280, .nominal_hz = 290000,
	.execute_us = 35, .clear_us = 1420, .longest_us = 52, .power_up_us = 15000,
};

/* The times at 3 V. They cover the PT6314's, which has none for its instructions. */
static const struct lcd_timing hd44780_timing = {
	.setup_ns = 60, .enable_high_ns = 450, .enable_low_ns = 550, .nominal_hz = 270000,
	.execute_us = 37, .clear_us = 1520, .longest_us = 1520, .power_up_us = 40000,
};

/* Each size begins with its rows, its fewest and most cells in a row, and its duty. */
static const struct lcd_size nju6427_sizes[] = {
	{ 2, 1, 10, 16, 0, .icons_per_row = 8, .starts = { 0x00, 0x0c } },
	{ 3, 1, 10, 32, MORE_LINES, .icons_per_row = 8, .starts = { 0x00, 0x0c, 0x40 } },
};

static const struct lcd_size hd44780_sizes[] = {
	{ 1, 16, 16, 16, MORE_LINES, .split_col = 8, .starts = { 0x00, 0x40 } },
	{ 1, 8, 40, 8, 0, .starts = { 0x00 } },
	{ 2, 8, 40, 16, MORE_LINES, .starts = { 0x00, 0x40 } },
	{ 4, 16, 16, 16, MORE_LINES, .starts = { 0x00, 0x40, 0x10, 0x50 } },
	{ 4, 20, 20, 16, MORE_LINES, .starts = { 0x00, 0x40, 0x14, 0x54 } },
};

/* Pins of the chip choose its duty, which is that of the narrowest scan that fits. */
static const struct lcd_size pt6314_sizes[] = {
	{ 1, 8, 16, 16, 0, .starts = { 0x00 } },
	{ 1, 17, 20, 20, 0, .starts = { 0x00 } },
	{ 1, 21, 24, 24, 0, .starts = { 0x00 } },
	{ 1, 25, 40, 40, 0, .starts = { 0x00 } },
	{ 2, 8, 16, 16, MORE_LINES, .starts = { 0x00, 0x40 } },
	{ 2, 17, 20, 20, MORE_LINES, .starts = { 0x00, 0x40 } },
	{ 2, 21, 24, 24, MORE_LINES, .starts = { 0x00, 0x40 } },
	{ 2, 25, 40, 40, MORE_LINES, .starts = { 0x00, 0x40 } },
	{ 4, 16, 16, 40, MORE_LINES, .starts = { 0x00, 0x40, 0x10, 0x50 } },
	{ 4, 20, 20, 40, MORE_LINES, .starts = { 0x00, 0x40, 0x14, 0x54 } },
};

const struct lcd_type linedisp_lcd_nju6427 = {
	.name = "nju6427",
	.timing = &nju6427_timing,
	.sizes = nju6427_sizes,
	.num_sizes = ARRAY_SIZE(nju6427_sizes),
	.default_rows = 3,
	.default_cols = 10,
	.expander_refresh_ms = LCD_REFRESH_MS,
};
EXPORT_SYMBOL_NS_GPL(linedisp_lcd_nju6427, LINEDISP_NS);

const struct lcd_type linedisp_lcd_st7066u = {
	.name = "st7066u",
	.timing = &hd44780_timing,
	.sizes = hd44780_sizes,
	.num_sizes = ARRAY_SIZE(hd44780_sizes),
	.default_rows = 2,
	.default_cols = 16,
	.shifts = true,
};
EXPORT_SYMBOL_NS_GPL(linedisp_lcd_st7066u, LINEDISP_NS);

const struct lcd_type linedisp_lcd_pt6314 = {
	.name = "pt6314",
	.timing = &hd44780_timing,
	.sizes = pt6314_sizes,
	.num_sizes = ARRAY_SIZE(pt6314_sizes),
	.default_rows = 2,
	.default_cols = 16,
	.dimming_steps = 4,
	.shifts = true,
};
EXPORT_SYMBOL_NS_GPL(linedisp_lcd_pt6314, LINEDISP_NS);

static int lcd_read_size(struct lcd *lcd, struct device *dev)
{
	bool may_split = !device_property_read_bool(dev, "sitronix,single-line");
	const struct lcd_type *type = lcd->type;
	u32 rows = type->default_rows, cols = type->default_cols;
	u32 min_cols = U32_MAX, max_cols = 0;
	int ret;

	ret = linedisp_read_optional_u32(dev, "display-height-chars", type->sizes->rows,
					 type->sizes[type->num_sizes - 1].rows, &rows);
	if (ret)
		return ret;

	for (unsigned int i = 0; i < type->num_sizes; i++) {
		min_cols = min_t(u32, min_cols, type->sizes[i].min_cols);
		max_cols = max_t(u32, max_cols, type->sizes[i].max_cols);
	}
	ret = linedisp_read_optional_u32(dev, "display-width-chars", min_cols, max_cols, &cols);
	if (ret)
		return ret;

	for (unsigned int i = 0; i < type->num_sizes; i++) {
		const struct lcd_size *size = &type->sizes[i];

		if (size->rows == rows && size->min_cols <= cols && cols <= size->max_cols &&
		    (may_split || !size->split_col)) {
			lcd->size = size;
			lcd->chip.dots.rows = rows;
			lcd->chip.dots.cols = cols;
			lcd->chip.dots.icons_per_row = size->icons_per_row;
			lcd->chip.dots.duty = size->duty;
			return 0;
		}
	}

	return dev_err_probe(dev, -EINVAL,
			     "%pfw: cannot drive %ux%u: a module has one row, two, or four of 16 or 20\n",
			     dev_fwnode(dev), cols, rows);
}

static int lcd_read_rom(struct lcd *lcd, struct device *dev)
{
	const char *name = "";
	int index;

	lcd->chip.dots.matrix = &lcd_unknown_rom;
	if (!device_property_present(dev, "character-rom"))
		return 0;

	device_property_read_string(dev, "character-rom", &name);
	index = match_string(lcd_rom_names, ARRAY_SIZE(lcd_rom_names), name);
	if (index < 0)
		return dev_err_probe(dev, -EINVAL,
				     "%pfw: character-rom must be a00, a02 or cyrillic\n",
				     dev_fwnode(dev));
	lcd->chip.dots.matrix = &lcd_roms[index];

	return 0;
}

/**
 * devm_linedisp_lcd_add() - make a display of a controller on a bus
 * @dev: the bus's device, whose firmware node gives the size of the glass
 * @lcd: with what the bus must fill in
 *
 * Return: 0, or an error.
 */
int devm_linedisp_lcd_add(struct device *dev, struct lcd *lcd)
{
	int ret;

	ret = lcd_read_size(lcd, dev);
	if (!ret)
		ret = lcd_read_rom(lcd, dev);
	if (ret)
		return ret;

	lcd->clock_hz = SLOWEST_HZ;
	ret = linedisp_read_optional_u32(dev, "clock-frequency", SLOWEST_ALLOWED_HZ, LCD_FASTEST_HZ,
					 &lcd->clock_hz);
	if (ret)
		return ret;

	lcd->needs_power_up = true;
	lcd->chip.kind = LINEDISP_DOTS;
	lcd->chip.dots.is_backlit = lcd->has_backlight && !lcd->type->dimming_steps;
	lcd->chip.dots.max_brightness = lcd->type->dimming_steps;
	lcd->chip.update = linedisp_lcd_update;

	return PTR_ERR_OR_ZERO(devm_linedisp_add(dev, lcd->type->name, &lcd->chip, lcd));
}
EXPORT_SYMBOL_NS_GPL(devm_linedisp_lcd_add, LINEDISP_NS);

MODULE_DESCRIPTION("Commands of the NJU6427, HD44780-compatible and PT6314 character displays");
MODULE_IMPORT_NS(LINEDISP_NS);
MODULE_LICENSE("GPL");
