// SPDX-License-Identifier: GPL-2.0
/*
 * NJU3426 VFD controller.
 *
 * Datasheet: NJU3426, "16-Segment x 14-Digit VFD Controller / Driver".
 *
 * Its first N grids show a ring of N + 1 RAM cells, from any cell on. One cell
 * is always hidden, so a scroll step can fill that and then turn the ring.
 *
 * Copyright (C) 2026 The linedisp authors
 */

#include <linux/bitfield.h>
#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/minmax.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>
#include <linux/spi/spi.h>
#include <linux/string.h>

#include "../linedisp.h"
#include "../vfd.h"
#include "nju342x.h"

#define NJU3426_CONTROL			0x80
#define   NJU3426_CONTROL_WIDTH		GENMASK(6, 4)
#define   NJU3426_CONTROL_ON		BIT(3)
#define   NJU3426_CONTROL_DIGITS	GENMASK(2, 0)
#define NJU3426_FIRST_CELL		0x40

#define NJU3426_GRIDS			14U
#define NJU3426_MIN_SHIFT_DIGITS	7U
#define NJU3426_CELL_BYTES		2
#define NJU3426_RAM_BYTES		30
#define NJU3426_ADDRESS_WRAP		32

#define NJU3426_MAX_HZ_5V		1500000
#define NJU3426_MAX_HZ_3V3		800000
#define NJU3426_MIN_5V_UV		4500000

/* What the chip holds, or would hold under a plan. */
struct nju3426_image {
	u8 ram[NJU3426_RAM_BYTES];
	unsigned int digits;
	unsigned int first_cell;
};

struct nju3426 {
	struct nju342x_link *link;
	struct nju3426_image shadow;
	u8 control;
};

static const struct linedisp_duty nju3426_duty = {
	.denominator = NJU3426_GRIDS,
	.grids = NJU3426_GRIDS,
	.segments = 16,
};

/*
 * A plan tears if the glass changes more than once on the way. That takes three
 * bytes or more and a clean scroll step at most four, so this makes the clean one win.
 */
#define NJU3426_TEARING_COST		2

static unsigned int nju3426_cost(const struct nju3426_image *from, const struct nju3426_image *to)
{
	u64 bytes = vfd_bytes_to_send(from->ram, to->ram, NJU3426_RAM_BYTES, false);
	unsigned int hidden = (from->first_cell + from->digits) % (from->digits + 1);
	unsigned int turns = from->first_cell != to->first_cell;
	unsigned int runs = hweight64(bytes & ~(bytes << 1));
	unsigned int visible = turns;

	for (unsigned int i = 0; i < NJU3426_RAM_BYTES; i++)
		visible += from->ram[i] != to->ram[i] && i / NJU3426_CELL_BYTES != hidden;

	return hweight64(bytes) + runs + turns + (visible > 1 ? NJU3426_TEARING_COST : 0);
}

static void nju3426_lay_out(struct nju3426_image *image, const u32 *frame)
{
	for (unsigned int grid = 0; grid < NJU3426_GRIDS; grid++) {
		unsigned int cell = grid + 1;

		if (grid < image->digits)
			cell = (image->first_cell + grid) % (image->digits + 1);
		vfd_pack(&image->ram[cell * NJU3426_CELL_BYTES], &frame[grid], 1,
			 NJU3426_CELL_BYTES);
	}
}

/*
 * Picks the turn of the ring that shows the frame for the fewest bytes. The
 * ring's size follows shift_digits, so that it is right before the first step.
 */
static void nju3426_plan(const struct nju3426_image *shadow,
			 const struct linedisp_segments_state *state, struct nju3426_image *best)
{
	unsigned int digits = clamp(state->shift_digits, NJU3426_MIN_SHIFT_DIGITS, NJU3426_GRIDS);
	unsigned int min_cost = UINT_MAX;

	/* While the size changes, the first cell must lie in a ring of either size. */
	unsigned int last = digits == shadow->digits ? digits : NJU3426_MIN_SHIFT_DIGITS;

	for (unsigned int first = 0; first <= last; first++) {
		struct nju3426_image image = *shadow;
		unsigned int cost;

		image.digits = digits;
		image.first_cell = first;
		nju3426_lay_out(&image, state->frame);

		cost = nju3426_cost(shadow, &image);
		if (cost < min_cost) {
			min_cost = cost;
			*best = image;
		}
	}
}

/* The order of the two writes keeps the first cell inside the ring, even after a brown-out. */
static int nju3426_write_registers(struct nju3426 *chip, const struct nju3426_image *image,
				   u8 control, bool all)
{
	bool turn = all || image->first_cell != chip->shadow.first_cell;
	u8 first_cell = NJU3426_FIRST_CELL | image->first_cell;
	bool resized = image->digits != chip->shadow.digits;
	int ret;

	if (turn && resized) {
		ret = nju342x_command(chip->link, first_cell);
		if (ret)
			return ret;
	}

	if (all || control != chip->control) {
		ret = nju342x_command(chip->link, control);
		if (ret)
			return ret;
	}

	return turn && !resized ? nju342x_command(chip->link, first_cell) : 0;
}

static int nju3426_send(struct nju3426 *chip, const struct nju3426_image *image, u8 control,
			bool all)
{
	u64 bytes = vfd_bytes_to_send(chip->shadow.ram, image->ram, NJU3426_RAM_BYTES, all);
	bool lit = control & NJU3426_CONTROL_ON;
	int ret;

	/* The glass goes dark before its RAM is written, and lights after. */
	if (!lit) {
		ret = nju3426_write_registers(chip, image, control, all);
		if (ret)
			return ret;
	}

	ret = nju342x_write_ram(chip->link, image->ram, bytes, NJU3426_ADDRESS_WRAP);
	if (ret)
		return ret;

	return lit ? nju3426_write_registers(chip, image, control, all) : 0;
}

static int nju3426_update(void *priv, const struct linedisp_state *state, enum linedisp_sync sync)
{
	struct nju3426 *chip = priv;
	struct nju3426_image image;
	u8 control;
	int ret;

	if (sync == LINEDISP_RESET) {
		/* The size of the chip's ring is unknown, and 0 differs from every size. */
		chip->shadow.digits = 0;
		ret = nju342x_reset(chip->link);
		if (ret)
			return ret;
	}

	nju3426_plan(&chip->shadow, &state->segments, &image);
	control = NJU3426_CONTROL |
		  FIELD_PREP(NJU3426_CONTROL_DIGITS, image.digits - NJU3426_MIN_SHIFT_DIGITS);
	if (linedisp_is_lit(state))
		control |= NJU3426_CONTROL_ON |
			   FIELD_PREP(NJU3426_CONTROL_WIDTH, state->brightness - 1);

	ret = nju3426_send(chip, &image, control, sync != LINEDISP_CHANGES);
	if (ret)
		return ret;

	chip->shadow = image;
	chip->control = control;
	if (state->sleeping)
		nju342x_hold_in_reset(chip->link);

	return 0;
}

static const struct linedisp_chip nju3426_chip_info = {
	.kind = LINEDISP_SEGMENTS,
	.segments.duties = &nju3426_duty,
	.segments.num_duties = 1,
	.segments.pulse_widths = nju342x_pulse_widths,
	.anode_supply = "vfdp",
	.power_up_us = NJU342X_POWER_UP_US,
	.refresh_ms = 5000,
	.update = nju3426_update,
};

/* Returns the clock limit for the supply's voltage, or an error. */
static int nju3426_max_hz(struct device *dev)
{
	struct regulator *vdd = devm_regulator_get_optional(dev, "vdd");
	int uv = 0;

	if (!IS_ERR(vdd))
		uv = regulator_get_voltage(vdd);
	else if (PTR_ERR(vdd) != -ENODEV)
		return dev_err_probe(dev, PTR_ERR(vdd), "cannot get the vdd supply\n");

	if (uv > 0)
		return uv < NJU3426_MIN_5V_UV ? NJU3426_MAX_HZ_3V3 : NJU3426_MAX_HZ_5V;

	/* With no voltage to go by, a speed in the firmware is trusted up to the 5 V limit. */
	return device_property_present(dev, "spi-max-frequency") ? NJU3426_MAX_HZ_5V :
								   NJU3426_MAX_HZ_3V3;
}

static int nju3426_probe(struct spi_device *spi)
{
	const struct linedisp_chip *info = vfd_match_data(spi);
	struct nju3426 *chip;
	int max_hz;

	if (!info)
		return -ENODEV;

	max_hz = nju3426_max_hz(&spi->dev);
	if (max_hz < 0)
		return max_hz;

	chip = devm_kzalloc(&spi->dev, sizeof(*chip), GFP_KERNEL);
	if (!chip)
		return -ENOMEM;

	chip->link = devm_nju342x_link(spi, max_hz);
	if (IS_ERR(chip->link))
		return PTR_ERR(chip->link);

	return PTR_ERR_OR_ZERO(devm_linedisp_add(&spi->dev, "nju3426", info, chip));
}

static const struct of_device_id nju3426_of_match[] = {
	{ .compatible = "njr,nju3426", .data = &nju3426_chip_info },
	{ }
};
MODULE_DEVICE_TABLE(of, nju3426_of_match);

static const struct spi_device_id nju3426_spi_ids[] = {
	{ .name = "nju3426", .driver_data = (kernel_ulong_t)&nju3426_chip_info },
	{ }
};
MODULE_DEVICE_TABLE(spi, nju3426_spi_ids);

static struct spi_driver nju3426_driver = {
	.driver = {
		.name = "nju3426",
		.dev_groups = nju342x_groups,
		.of_match_table = nju3426_of_match,
	},
	.id_table = nju3426_spi_ids,
	.probe = nju3426_probe,
};
module_spi_driver(nju3426_driver);

MODULE_DESCRIPTION("NJU3426 VFD controller");
MODULE_IMPORT_NS(LINEDISP_NS);
MODULE_LICENSE("GPL");
