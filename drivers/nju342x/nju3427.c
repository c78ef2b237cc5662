// SPDX-License-Identifier: GPL-2.0
/*
 * NJU3427 VFD controller.
 *
 * Datasheet: NJU3427, "36 Outputs VFD Controller/Driver".
 *
 * Copyright (C) 2026 The linedisp authors
 */

#include <linux/bitfield.h>
#include <linux/bits.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/math.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/spi/spi.h>
#include <linux/string.h>

#include "../linedisp.h"
#include "../vfd.h"
#include "nju342x.h"

#define NJU3427_MODE			0x80
#define   NJU3427_MODE_DUTY		GENMASK(5, 4)
#define     NJU3427_DUTY(grids)		((16 - (grids)) / 4)
#define   NJU3427_MODE_PATTERN		GENMASK(1, 0)
#define NJU3427_CONTROL			0x40
#define   NJU3427_CONTROL_WIDTH		GENMASK(4, 2)
#define   NJU3427_CONTROL_ON		BIT(1)

#define NJU3427_PATTERNS		4
#define NJU3427_MAX_HZ			2000000

struct nju3427 {
	struct nju342x_link *link;
	u32 pattern;
	u8 mode;
	u8 control;
	u8 ram[NJU342X_MAX_RAM_BYTES];
};

static const struct linedisp_duty nju3427_duties[] = {
	{ .denominator = 4, .grids = 4, .segments = 28, .own_pins = true },
	{ .denominator = 8, .grids = 8, .segments = 28 },
	{ .denominator = 12, .grids = 12, .segments = 24 },
	{ .denominator = 16, .grids = 16, .segments = 20 },
};

static int nju3427_set_control(struct nju3427 *chip, u8 control)
{
	chip->control = control;

	return nju342x_command(chip->link, control);
}

static int nju3427_write_ram(struct nju3427 *chip, const struct linedisp_segments_state *state,
			     bool all)
{
	unsigned int width = DIV_ROUND_UP(state->duty->segments, BITS_PER_BYTE);
	unsigned int size = state->duty->grids * width;
	u8 ram[NJU342X_MAX_RAM_BYTES];
	u64 bytes;

	vfd_pack(ram, state->frame, state->duty->grids, width);
	bytes = vfd_bytes_to_send(chip->ram, ram, size, all);
	memcpy(chip->ram, ram, size);

	return nju342x_write_ram(chip->link, ram, bytes, size);
}

static int nju3427_send(struct nju3427 *chip, const struct linedisp_state *state, bool all)
{
	unsigned int grids = state->segments.duty->grids;
	u8 mode = NJU3427_MODE | FIELD_PREP(NJU3427_MODE_DUTY, NJU3427_DUTY(grids)) |
		  FIELD_PREP(NJU3427_MODE_PATTERN, chip->pattern - 1);
	bool lit = linedisp_is_lit(state);
	bool new_mode = mode != chip->mode;
	u8 control;
	int ret;

	/* Another duty reads RAM in another layout, so the glass is dark meanwhile. */
	if (new_mode || (!lit && (all || chip->control != NJU3427_CONTROL))) {
		ret = nju3427_set_control(chip, NJU3427_CONTROL);
		if (ret)
			return ret;
	}

	if (new_mode || all) {
		ret = nju342x_command(chip->link, mode);
		if (ret)
			return ret;
	}

	ret = nju3427_write_ram(chip, &state->segments, new_mode || all);
	if (ret)
		return ret;
	chip->mode = mode;

	if (!lit)
		return 0;
	control = NJU3427_CONTROL | NJU3427_CONTROL_ON |
		  FIELD_PREP(NJU3427_CONTROL_WIDTH, state->brightness - 1);

	return all || control != chip->control ? nju3427_set_control(chip, control) : 0;
}

static int nju3427_update(void *priv, const struct linedisp_state *state, enum linedisp_sync sync)
{
	struct nju3427 *chip = priv;
	int ret;

	if (sync == LINEDISP_RESET) {
		/* The chip's mode is undefined at power-up, and 0 differs from every mode. */
		chip->mode = 0;
		ret = nju342x_reset(chip->link);
		if (ret)
			return ret;
	}

	ret = nju3427_send(chip, state, sync != LINEDISP_CHANGES);
	if (ret)
		return ret;

	if (state->sleeping)
		nju342x_hold_in_reset(chip->link);

	return 0;
}

static const struct linedisp_chip nju3427_chip_info = {
	.kind = LINEDISP_SEGMENTS,
	.segments.duties = nju3427_duties,
	.segments.num_duties = ARRAY_SIZE(nju3427_duties),
	.segments.pulse_widths = nju342x_pulse_widths,
	.anode_supply = "vfdp",
	.power_up_us = NJU342X_POWER_UP_US,
	.refresh_ms = 5000,
	.update = nju3427_update,
};

static int nju3427_probe(struct spi_device *spi)
{
	const struct linedisp_chip *info = vfd_match_data(spi);
	struct device *dev = &spi->dev;
	struct linedisp_device *ld;
	struct nju3427 *chip;
	int ret;

	if (!info)
		return -ENODEV;

	/* The duty decides which pins are grids, so no default is safe. */
	if (!device_property_present(dev, "num-grids"))
		return dev_err_probe(dev, -EINVAL, "%pfw: num-grids is missing\n", dev_fwnode(dev));

	chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);
	if (!chip)
		return -ENOMEM;

	chip->pattern = 1;
	ret = linedisp_read_optional_u32(dev, "njr,pin-pattern", 1, NJU3427_PATTERNS,
					 &chip->pattern);
	if (ret)
		return ret;

	chip->link = devm_nju342x_link(spi, NJU3427_MAX_HZ);
	if (IS_ERR(chip->link))
		return PTR_ERR(chip->link);

	ld = devm_linedisp_add(dev, "nju3427", info, chip);
	if (IS_ERR(ld))
		return PTR_ERR(ld);

	if (!device_property_present(dev, "reset-gpios"))
		dev_notice(dev, "no reset-gpios: the board must reset the chip after power-on\n");

	return 0;
}

static const struct of_device_id nju3427_of_match[] = {
	{ .compatible = "njr,nju3427", .data = &nju3427_chip_info },
	{ }
};
MODULE_DEVICE_TABLE(of, nju3427_of_match);

static const struct spi_device_id nju3427_spi_ids[] = {
	{ .name = "nju3427", .driver_data = (kernel_ulong_t)&nju3427_chip_info },
	{ }
};
MODULE_DEVICE_TABLE(spi, nju3427_spi_ids);

static struct spi_driver nju3427_driver = {
	.driver = {
		.name = "nju3427",
		.dev_groups = nju342x_groups,
		.of_match_table = nju3427_of_match,
	},
	.id_table = nju3427_spi_ids,
	.probe = nju3427_probe,
};
module_spi_driver(nju3427_driver);

MODULE_DESCRIPTION("NJU3427 VFD controller");
MODULE_IMPORT_NS(LINEDISP_NS);
MODULE_LICENSE("GPL");
