// SPDX-License-Identifier: GPL-2.0
/*
 * NEC uPD16312 VFD controller, its clones, and its relatives PT6311, PT6315 and TM1638.
 *
 * Datasheets: NEC uPD16312, "1/4- to 1/11-Duty FIP (VFD) Controller/Driver", with
 * the command bits from Holtek's HT16512; Princeton PT6311 V3.4 and PT6315 v2.0,
 * both "VFD Driver/Controller IC"; Titan Micro Electronics TM1638 V2.2.
 *
 * Copyright (C) 2026 The linedisp authors
 */

#include <linux/bits.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/input.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/property.h>
#include <linux/spi/spi.h>
#include <linux/string.h>

#include "../vfd.h"
#include "upd16312.h"

#define UPD16312_MAX_HZ		1000000

/* From the PT6311's flowchart. */
#define UPD16312_SWITCH_ON_US	200000

static const struct linedisp_duty upd16312_duties[] = {
	{ .denominator = 4, .grids = 4, .segments = 16 },
	{ .denominator = 5, .grids = 5, .segments = 16 },
	{ .denominator = 6, .grids = 6, .segments = 16 },
	{ .denominator = 7, .grids = 7, .segments = 15 },
	{ .denominator = 8, .grids = 8, .segments = 14 },
	{ .denominator = 9, .grids = 9, .segments = 13 },
	{ .denominator = 10, .grids = 10, .segments = 12 },
	{ .denominator = 11, .grids = 11, .segments = 11 },
};

/* The PT6315 has the first nine of these, and the PT6311 the last nine. */
static const struct linedisp_duty pt631x_duties[] = {
	{ .denominator = 4, .grids = 4, .segments = 24 },
	{ .denominator = 5, .grids = 5, .segments = 23 },
	{ .denominator = 6, .grids = 6, .segments = 22 },
	{ .denominator = 7, .grids = 7, .segments = 21 },
	{ .denominator = 8, .grids = 8, .segments = 20 },
	{ .denominator = 9, .grids = 9, .segments = 19 },
	{ .denominator = 10, .grids = 10, .segments = 18 },
	{ .denominator = 11, .grids = 11, .segments = 17 },
	{ .denominator = 12, .grids = 12, .segments = 16 },
	{ .denominator = 13, .grids = 13, .segments = 15 },
	{ .denominator = 14, .grids = 14, .segments = 14 },
	{ .denominator = 15, .grids = 15, .segments = 13 },
	{ .denominator = 16, .grids = 16, .segments = 12 },
};

static const struct linedisp_duty tm1638_duty = { .denominator = 8, .grids = 8, .segments = 10 };

static void upd16312_queue_command(struct upd16312 *chip, u8 command)
{
	upd16312_queue(chip, command, NULL, 0);
}

static void upd16312_queue_ram(struct upd16312 *chip, const u8 *ram, bool all)
{
	unsigned int size = chip->variant->ram_bytes;
	u64 bytes = vfd_bytes_to_send(chip->ram, ram, size, all);

	if (!bytes)
		return;
	memcpy(chip->ram, ram, size);

	/* A key read or a port write may have changed the data mode. */
	upd16312_queue_command(chip, UPD16312_WRITE_RAM);
	while (bytes) {
		unsigned int start, len = vfd_take_run(&bytes, &start);

		upd16312_queue(chip, UPD16312_ADDRESS | start, ram + start, len);
	}
}

static void upd16312_queue_changes(struct upd16312 *chip, u8 mode, const u8 *ram, u8 control,
				   bool all)
{
	static const u8 blank[UPD16312_MAX_RAM_BYTES];
	bool lit = control & UPD16312_CONTROL_ON;
	bool sends_mode = all || mode != chip->mode;

	if (!lit && (all || control != chip->control))
		upd16312_queue_command(chip, control);

	/* Another mode switches the display off and stops the key scan. The same does not. */
	if (sends_mode && chip->variant->mode_offset)
		upd16312_queue_command(chip, mode);

	/* Only "display on" starts the scan. Over blank RAM it lights nothing. */
	if (sends_mode && !lit && chip->has_keys) {
		upd16312_queue_ram(chip, blank, true);
		upd16312_queue_command(chip, UPD16312_CONTROL | UPD16312_CONTROL_ON);
		upd16312_queue_command(chip, control);
		all = false;
	}

	upd16312_queue_ram(chip, ram, all);
	if (lit && (sends_mode || control != chip->control))
		upd16312_queue_command(chip, control);

	chip->mode = mode;
	chip->control = control;
}

static int upd16312_update(void *priv, const struct linedisp_state *state, enum linedisp_sync sync)
{
	struct upd16312 *chip = priv;
	unsigned int grids = state->segments.duty->grids;
	u8 mode = UPD16312_MODE | (grids - chip->variant->mode_offset);
	u8 ram[UPD16312_MAX_RAM_BYTES] = { };
	u8 control = upd16312_control(state);

	vfd_pack(ram, state->segments.frame, grids, chip->variant->grid_bytes);

	guard(mutex)(&chip->lock);

	chip->awake = !state->is_final_update;
	upd16312_queue_changes(chip, mode, ram, control, sync != LINEDISP_CHANGES);
	if (sync != LINEDISP_CHANGES && chip->variant->num_leds)
		upd16312_queue(chip, UPD16312_WRITE_LEDS, &chip->led_levels, 1);

	return upd16312_send(chip);
}

#define UPD16312_CHIP(_duties, _num_duties) {		\
	UPD16312_FAMILY,				\
	.segments.duties = (_duties),			\
	.segments.num_duties = (_num_duties),		\
	.anode_supply = "vee",				\
	.switch_on_us = UPD16312_SWITCH_ON_US,		\
	.update = upd16312_update,			\
}

static const char *const upd16312_lines[] = {
	"LED1", "LED2", "LED3", "LED4", "SW1", "SW2", "SW3", "SW4",
};

static const char *const pt6311_lines[] = {
	"LED1", "LED2", "LED3", "LED4", "LED5", "SW1", "SW2", "SW3", "SW4",
};

static const struct upd16312_variant upd16312_variant = {
	.chip = UPD16312_CHIP(upd16312_duties, ARRAY_SIZE(upd16312_duties)),
	.spi_mode = SPI_MODE_3,
	.mode_offset = 4,
	.grid_bytes = 2,
	.ram_bytes = 22,
	.key_rows = 6,
	.key_cols = 4,
	.key_inputs = 4,
	.num_leds = 4,
	.num_lines = 8,
	.line_names = upd16312_lines,
};

static const struct upd16312_variant pt6311_variant = {
	.chip = UPD16312_CHIP(pt631x_duties + 4, 9),
	.spi_mode = SPI_MODE_3,
	.mode_offset = 1,
	.grid_bytes = 3,
	.ram_bytes = 48,
	.key_rows = 12,
	.key_cols = 4,
	.key_inputs = 4,
	.num_leds = 5,
	.num_lines = 9,
	.line_names = pt6311_lines,
};

static const struct upd16312_variant pt6315_variant = {
	.chip = UPD16312_CHIP(pt631x_duties, 9),
	.spi_mode = SPI_MODE_3,
	.mode_offset = 4,
	.grid_bytes = 3,
	.ram_bytes = 36,
	.key_rows = 16,
	.key_cols = 2,
	.key_inputs = 2,
	.num_leds = 4,
	.num_lines = 4,
	.line_names = upd16312_lines,
};

/* Each nibble has K3, K2 and K1, and then a bit with no meaning. */
static u64 tm1638_sort_keys(u64 bits)
{
	return (bits & 0x11111111) << 2 | (bits & 0x22222222) | (bits & 0x44444444) >> 2;
}

static const struct upd16312_variant tm1638_variant = {
	.chip = {
		UPD16312_FAMILY,
		.segments.duties = &tm1638_duty,
		.segments.num_duties = 1,
		.update = upd16312_update,
	},
	.spi_mode = SPI_MODE_0,
	/*
	 * Half a period must cover two waits. The chip needs 2 us from a read command's last bit
	 * to the clock's fall. DIO, with 10 kilohms and 100 pF on it, needs 1.4 us to rise.
	 */
	.max_read_hz = 200000,
	.grid_bytes = 2,
	.ram_bytes = 16,
	.key_rows = 8,
	.key_cols = 4,
	.key_inputs = 3,
	.sort_keys = tm1638_sort_keys,
};

static int upd16312_probe(struct spi_device *spi)
{
	struct device *dev = &spi->dev;
	struct upd16312 *chip;
	struct input_dev *keys;
	int ret;

	chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);
	if (!chip)
		return -ENOMEM;
	chip->spi = spi;
	chip->variant = vfd_match_data(spi);
	if (!chip->variant)
		return -ENODEV;
	chip->led_levels = BIT(chip->variant->num_leds) - 1;
	mutex_init(&chip->lock);

	ret = vfd_setup_spi(spi, chip->variant->spi_mode, UPD16312_MAX_HZ, UPD16312_WAIT_US);
	if (ret)
		return ret;

	keys = upd16312_prepare_keys(chip);
	if (IS_ERR(keys))
		return PTR_ERR(keys);
	chip->has_keys = keys;

	chip->ld = devm_linedisp_add(dev, spi->modalias, &chip->variant->chip, chip);
	if (IS_ERR(chip->ld))
		return PTR_ERR(chip->ld);

	if (keys) {
		ret = input_register_device(keys);
		if (ret)
			return ret;
	}

	return upd16312_add_ports(chip);
}

static const struct of_device_id upd16312_of_match[] = {
	{ .compatible = "anachip,ad16312", .data = &upd16312_variant },
	{ .compatible = "holtek,ht16512", .data = &upd16312_variant },
	{ .compatible = "nec,upd16311", .data = &pt6311_variant },
	{ .compatible = "nec,upd16312", .data = &upd16312_variant },
	{ .compatible = "princeton,pt6311", .data = &pt6311_variant },
	{ .compatible = "princeton,pt6312", .data = &upd16312_variant },
	{ .compatible = "princeton,pt6315", .data = &pt6315_variant },
	{ .compatible = "titanmec,tm1638", .data = &tm1638_variant },
	{ }
};
MODULE_DEVICE_TABLE(of, upd16312_of_match);

static const struct spi_device_id upd16312_spi_ids[] = {
	{ .name = "ad16312", .driver_data = (kernel_ulong_t)&upd16312_variant },
	{ .name = "ht16512", .driver_data = (kernel_ulong_t)&upd16312_variant },
	{ .name = "pt6311", .driver_data = (kernel_ulong_t)&pt6311_variant },
	{ .name = "pt6312", .driver_data = (kernel_ulong_t)&upd16312_variant },
	{ .name = "pt6315", .driver_data = (kernel_ulong_t)&pt6315_variant },
	{ .name = "tm1638", .driver_data = (kernel_ulong_t)&tm1638_variant },
	{ .name = "upd16311", .driver_data = (kernel_ulong_t)&pt6311_variant },
	{ .name = "upd16312", .driver_data = (kernel_ulong_t)&upd16312_variant },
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

MODULE_DESCRIPTION("NEC uPD16312 VFD controller and its relatives");
MODULE_IMPORT_NS(LINEDISP_NS);
MODULE_LICENSE("GPL");
