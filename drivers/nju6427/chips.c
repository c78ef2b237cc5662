// SPDX-License-Identifier: GPL-2.0
/*
 * The NJU6427 character LCD controller, and its relatives.
 *
 * Datasheets: NJU6427, "10-Character 3-Line Dot Matrix LCD Controller Driver"
 * (preliminary); Hitachi's HD44780U, which the ST7066U copies; Princeton's
 * PT6314, V1.5.
 *
 * Copyright (C) 2026 The linedisp authors
 */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "nju6427.h"

#define REFRESH_MS		60000
#define WATCH_MS		1000
#define MORE_LINES		NJU6427_FUNCTION_MORE_LINES

/* The datasheet's text gives no wait after power-up. This is the HD44780's at 5 V. */
static const struct nju6427_timing nju6427_timing = {
	.setup_ns = 40, .enable_high_ns = 220, .enable_low_ns = 280, .nominal_hz = 290000,
	.execute_us = 35, .clear_us = 1420, .longest_us = 52, .power_up_us = 15000,
};

/* The times at 3 V. They cover the PT6314's, which has none for its instructions. */
static const struct nju6427_timing nju6427_hd44780_timing = {
	.setup_ns = 60, .enable_high_ns = 450, .enable_low_ns = 550, .nominal_hz = 270000,
	.execute_us = 37, .clear_us = 1520, .longest_us = 1520, .power_up_us = 40000,
};

static const struct nju6427_size nju6427_sizes[] = {
	{ { 16, 2, 8 }, 1, 10, 0, .starts = { 0x00, 0x0c } },
	{ { 32, 3, 8 }, 1, 10, MORE_LINES, .starts = { 0x00, 0x0c, 0x40 } },
};

static const struct nju6427_size nju6427_hd44780_sizes[] = {
	{ { 16, 1 }, 16, 16, MORE_LINES, .split_col = 8, .starts = { 0x00, 0x40 } },
	{ { 8, 1 }, 8, 40, 0, .starts = { 0x00 } },
	{ { 16, 2 }, 8, 40, MORE_LINES, .starts = { 0x00, 0x40 } },
	{ { 16, 4 }, 16, 16, MORE_LINES, .starts = { 0x00, 0x40, 0x10, 0x50 } },
	{ { 16, 4 }, 20, 20, MORE_LINES, .starts = { 0x00, 0x40, 0x14, 0x54 } },
};

/* Pins of the chip choose its duty, which is that of the narrowest scan that fits. */
static const struct nju6427_size nju6427_pt6314_sizes[] = {
	{ { 16, 1 }, 8, 16, 0, .starts = { 0x00 } },
	{ { 20, 1 }, 17, 20, 0, .starts = { 0x00 } },
	{ { 24, 1 }, 21, 24, 0, .starts = { 0x00 } },
	{ { 40, 1 }, 25, 40, 0, .starts = { 0x00 } },
	{ { 16, 2 }, 8, 16, MORE_LINES, .starts = { 0x00, 0x40 } },
	{ { 20, 2 }, 17, 20, MORE_LINES, .starts = { 0x00, 0x40 } },
	{ { 24, 2 }, 21, 24, MORE_LINES, .starts = { 0x00, 0x40 } },
	{ { 40, 2 }, 25, 40, MORE_LINES, .starts = { 0x00, 0x40 } },
	{ { 40, 4 }, 16, 16, MORE_LINES, .starts = { 0x00, 0x40, 0x10, 0x50 } },
	{ { 40, 4 }, 20, 20, MORE_LINES, .starts = { 0x00, 0x40, 0x14, 0x54 } },
};

static const struct nju6427_type nju6427_nju6427 = {
	.name = "nju6427",
	.timing = &nju6427_timing,
	.sizes = nju6427_sizes,
	.num_sizes = ARRAY_SIZE(nju6427_sizes),
	.default_rows = 3,
	.default_cols = 10,
	.expander_refresh_ms = REFRESH_MS,
};

static const struct nju6427_type nju6427_st7066u = {
	.name = "st7066u",
	.timing = &nju6427_hd44780_timing,
	.sizes = nju6427_hd44780_sizes,
	.num_sizes = ARRAY_SIZE(nju6427_hd44780_sizes),
	.default_rows = 2,
	.default_cols = 16,
	.shifts = true,
};

static const struct nju6427_type nju6427_pt6314 = {
	.name = "pt6314",
	.timing = &nju6427_hd44780_timing,
	.sizes = nju6427_pt6314_sizes,
	.num_sizes = ARRAY_SIZE(nju6427_pt6314_sizes),
	.default_rows = 2,
	.default_cols = 16,
	.dimming_steps = 4,
	.shifts = true,
};

static int nju6427_read_size(struct nju6427 *lcd, struct device *dev)
{
	bool may_split = !device_property_read_bool(dev, "sitronix,single-line");
	const struct nju6427_type *type = lcd->type;
	u32 rows = type->default_rows, cols = type->default_cols;
	u32 min_cols = U32_MAX, max_cols = 0;
	int ret;

	ret = linedisp_read_optional_u32(dev, "display-height-chars", type->sizes->duty.grids,
					 type->sizes[type->num_sizes - 1].duty.grids, &rows);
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
		const struct nju6427_size *size = &type->sizes[i];

		if (size->duty.grids == rows && size->min_cols <= cols && cols <= size->max_cols &&
		    (may_split || !size->split_col)) {
			lcd->size = size;
			lcd->chip.duties = &size->duty;
			lcd->chip.num_duties = 1;
			lcd->chip.max_cols = cols;
			return 0;
		}
	}

	return dev_err_probe(dev, -EINVAL,
			     "%pfw: cannot drive %ux%u: a module has one row, two, or four of 16 or 20\n",
			     dev_fwnode(dev), cols, rows);
}

static int nju6427_probe(struct platform_device *pdev)
{
	const struct platform_device_id *id = platform_get_device_id(pdev);
	struct device *dev = &pdev->dev;
	struct nju6427 *lcd;
	int ret;

	lcd = devm_kzalloc(dev, sizeof(*lcd), GFP_KERNEL);
	if (!lcd)
		return -ENOMEM;

	lcd->type = id ? (const void *)id->driver_data : device_get_match_data(dev);
	if (!lcd->type)
		return -ENODEV;

	ret = nju6427_read_size(lcd, dev);
	if (ret)
		return ret;

	lcd->bus.timing = lcd->type->timing;
	ret = nju6427_bus_get(&lcd->bus, dev);
	if (ret)
		return ret;

	lcd->backlight = devm_gpiod_get_optional(dev, "backlight", GPIOD_OUT_LOW);
	if (IS_ERR(lcd->backlight))
		return dev_err_probe(dev, PTR_ERR(lcd->backlight), "cannot get backlight-gpios\n");

	lcd->chip.kind = LINEDISP_DOTS;
	lcd->chip.is_backlit = lcd->backlight && !lcd->type->dimming_steps;
	lcd->chip.num_glyphs = NJU6427_SLOTS;
	lcd->chip.max_brightness = lcd->type->dimming_steps;
	lcd->chip.refresh_ms = REFRESH_MS;
	lcd->chip.update = nju6427_update;
	if (lcd->bus.is_on_expander)
		lcd->chip.refresh_ms = lcd->type->expander_refresh_ms;
	if (lcd->bus.senses_power)
		lcd->chip.watch_ms = WATCH_MS;

	return PTR_ERR_OR_ZERO(devm_linedisp_add(dev, lcd->type->name, &lcd->chip, lcd));
}

static const struct of_device_id nju6427_of_match[] = {
	{ .compatible = "njr,nju6427", .data = &nju6427_nju6427 },
	{ .compatible = "princeton,pt6314", .data = &nju6427_pt6314 },
	{ .compatible = "sitronix,st7066u", .data = &nju6427_st7066u },
	{ }
};
MODULE_DEVICE_TABLE(of, nju6427_of_match);

static const struct platform_device_id nju6427_ids[] = {
	{ .name = "nju6427", .driver_data = (kernel_ulong_t)&nju6427_nju6427 },
	{ .name = "pt6314", .driver_data = (kernel_ulong_t)&nju6427_pt6314 },
	{ .name = "st7066u", .driver_data = (kernel_ulong_t)&nju6427_st7066u },
	{ }
};
MODULE_DEVICE_TABLE(platform, nju6427_ids);

static struct platform_driver nju6427_driver = {
	.driver = {
		.name = "nju6427",
		.of_match_table = nju6427_of_match,
	},
	.id_table = nju6427_ids,
	.probe = nju6427_probe,
};
module_platform_driver(nju6427_driver);

MODULE_DESCRIPTION("NJU6427, HD44780-compatible and PT6314 character displays");
MODULE_IMPORT_NS(LINEDISP_NS);
MODULE_LICENSE("GPL");
