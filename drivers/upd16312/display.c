// SPDX-License-Identifier: GPL-2.0
/* NEC uPD16312 VFD controller and its clones. */

#include <linux/bitfield.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/input.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/spi/spi.h>
#include <linux/string.h>

#include "../linedisp.h"
#include "../vfd.h"
#include "upd16312.h"

#define UPD16312_MAX_HZ		1000000
#define UPD16312_GRID_BYTES	2
#define UPD16312_ALL_RAM	GENMASK_ULL(UPD16312_RAM_BYTES - 1, 0)

/* The datasheets give no figure; this lets a supply finish rising. */
#define UPD16312_POWER_UP_US	10000

static const struct linedisp_duty upd16312_duties[] = {
	{ 4, 4, 16 }, { 5, 5, 16 }, { 6, 6, 16 }, { 7, 7, 15 },
	{ 8, 8, 14 }, { 9, 9, 13 }, { 10, 10, 12 }, { 11, 11, 11 },
};

static const u8 upd16312_pulse_widths[LINEDISP_PULSE_WIDTHS] = { 1, 2, 4, 10, 11, 12, 13, 14 };

static int upd16312_command(struct upd16312 *chip, u8 command)
{
	return upd16312_write(chip, command, NULL, 0);
}

static int upd16312_set(struct upd16312 *chip, u8 *shadow, u8 command)
{
	*shadow = command;

	return upd16312_command(chip, command);
}

static int upd16312_write_ram(struct upd16312 *chip, const u8 *ram, bool all)
{
	u64 bytes = all ? UPD16312_ALL_RAM : vfd_bytes_to_send(chip->ram, ram, sizeof(chip->ram));
	int err;

	if (!bytes)
		return 0;
	memcpy(chip->ram, ram, sizeof(chip->ram));

	/* Reading keys or writing the port has left another data mode. */
	err = upd16312_command(chip, UPD16312_WRITE_RAM);
	while (bytes && !err) {
		unsigned int start, len = vfd_take_run(&bytes, &start);

		err = upd16312_write(chip, UPD16312_ADDRESS | start, ram + start, len);
	}

	return err;
}

/* Only "on" starts the key scan, and only blank RAM keeps that from being seen. */
static int upd16312_start_scan_in_the_dark(struct upd16312 *chip, bool all)
{
	static const u8 blank[UPD16312_RAM_BYTES];

	return upd16312_write_ram(chip, blank, all) ?:
	       upd16312_command(chip, UPD16312_CONTROL | UPD16312_CONTROL_ON) ?:
	       upd16312_command(chip, UPD16312_CONTROL);
}

static int upd16312_send(struct upd16312 *chip, u8 mode, const u8 *ram, u8 control, bool all)
{
	bool lit = control & UPD16312_CONTROL_ON;
	bool new_mode = all || mode != chip->mode;
	int err;

	if (!lit && (all || control != chip->control)) {
		err = upd16312_set(chip, &chip->control, control);
		if (err)
			return err;
	}

	/* A change of mode switches the display off and stops the key scan. */
	if (new_mode) {
		err = upd16312_set(chip, &chip->mode, mode);
		if (err)
			return err;
	}

	if (new_mode && !lit && chip->has_keys) {
		err = upd16312_start_scan_in_the_dark(chip, all);
		if (err)
			return err;
		all = false;
	}

	err = upd16312_write_ram(chip, ram, all);
	if (err)
		return err;

	if (lit && (new_mode || control != chip->control))
		return upd16312_set(chip, &chip->control, control);

	return 0;
}

static int upd16312_update(void *priv, const struct linedisp_state *state, enum linedisp_sync sync)
{
	u8 mode = UPD16312_MODE | UPD16312_MODE_GRIDS(state->duty->grids);
	u8 ram[UPD16312_RAM_BYTES] = { };
	u8 control = UPD16312_CONTROL;
	struct upd16312 *chip = priv;
	int err;

	vfd_pack(ram, state->frame, state->duty->grids, UPD16312_GRID_BYTES);
	if (linedisp_is_lit(state))
		control |= UPD16312_CONTROL_ON |
			   FIELD_PREP(UPD16312_CONTROL_WIDTH, state->brightness - 1);

	guard(mutex)(&chip->lock);

	chip->awake = !state->sleeping;

	/* The first frame can gain a clock edge, which makes this one "display off". */
	if (sync == LINEDISP_RESET) {
		err = upd16312_command(chip, UPD16312_WRITE_RAM);
		if (err)
			return err;
	}

	err = upd16312_send(chip, mode, ram, control, sync != LINEDISP_CHANGES);
	if (err || sync == LINEDISP_CHANGES)
		return err;

	return upd16312_write(chip, UPD16312_WRITE_LEDS, &chip->led_levels, 1);
}

static const struct linedisp_chip upd16312_limits = {
	.duties = upd16312_duties,
	.num_duties = ARRAY_SIZE(upd16312_duties),
	.pulse_widths = upd16312_pulse_widths,
	.anode_supply = "vee",
	.power_up_us = UPD16312_POWER_UP_US,
	.refresh_ms = 5000,
	.update = upd16312_update,
};

static int upd16312_probe(struct spi_device *spi)
{
	struct linedisp_chip limits = upd16312_limits;
	struct device *dev = &spi->dev;
	struct upd16312 *chip;
	struct input_dev *keys;
	int err;

	chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);
	if (!chip)
		return -ENOMEM;
	chip->spi = spi;
	chip->led_levels = UPD16312_LED_PINS;
	mutex_init(&chip->lock);

	err = vfd_setup_spi(spi, UPD16312_MAX_HZ);
	if (err)
		return err;

	keys = upd16312_prepare_keys(chip);
	if (IS_ERR(keys))
		return PTR_ERR(keys);
	chip->has_keys = keys;

	limits.name = spi->modalias;
	chip->ld = devm_linedisp_add(dev, &limits, chip);
	if (IS_ERR(chip->ld))
		return PTR_ERR(chip->ld);

	if (keys) {
		err = input_register_device(keys);
		if (err)
			return err;
	}

	return upd16312_add_ports(chip);
}

static const struct of_device_id upd16312_of_match[] = {
	{ .compatible = "anachip,ad16312" },
	{ .compatible = "holtek,ht16512" },
	{ .compatible = "nec,upd16312" },
	{ .compatible = "princeton,pt6312" },
	{ }
};
MODULE_DEVICE_TABLE(of, upd16312_of_match);

static const struct spi_device_id upd16312_spi_ids[] = {
	{ .name = "ad16312" },
	{ .name = "ht16512" },
	{ .name = "pt6312" },
	{ .name = "upd16312" },
	{ }
};
MODULE_DEVICE_TABLE(spi, upd16312_spi_ids);

static struct spi_driver upd16312_driver = {
	.driver = {
		.name = "upd16312",
		.of_match_table = upd16312_of_match,
	},
	.id_table = upd16312_spi_ids,
	.probe = upd16312_probe,
};
module_spi_driver(upd16312_driver);

MODULE_DESCRIPTION("NEC uPD16312 VFD controller and its clones");
MODULE_IMPORT_NS(LINEDISP_NS);
MODULE_LICENSE("GPL");
