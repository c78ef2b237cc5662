/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _UPD16312_H
#define _UPD16312_H

#include <linux/bits.h>
#include <linux/cache.h>
#include <linux/mutex.h>
#include <linux/slab.h>
#include <linux/spi/spi.h>
#include <linux/types.h>

#include "commands.h"

struct input_dev;

#define UPD16312_MAX_RAM_BYTES		48
#define UPD16312_MAX_KEYS		48

/* Runs of RAM are at least three bytes apart, and a message has up to nine other commands. */
#define UPD16312_MAX_COMMANDS		(UPD16312_MAX_RAM_BYTES / 3 + 10)
#define UPD16312_MAX_BYTES		(UPD16312_MAX_COMMANDS + 2 * UPD16312_MAX_RAM_BYTES)
#define UPD16312_WAIT_US		1

/**
 * struct upd16312_variant - one chip of the family
 * @chip: its duties, and what all of them share
 * @spi_mode: 3, or 0 for a chip that cannot be sent the lead command which mode 3 needs
 * @max_read_hz: if set, the fastest clock for a read command and its answer
 * @mode_offset: a mode command is the number of grids less this; 0 if there is none
 * @grid_bytes: bytes of RAM for each grid
 * @ram_bytes: bytes of RAM in all
 * @key_rows: KS pins
 * @key_cols: bits of the key data for each
 * @key_inputs: how many of those are keys
 * @sort_keys: if set, puts the key data in the order of the pins
 * @num_leds: LED outputs
 * @num_lines: LED outputs and switch inputs
 * @line_names: the pins of those, outputs first
 */
struct upd16312_variant {
	struct linedisp_chip chip;
	u8 spi_mode;
	u32 max_read_hz;
	u8 mode_offset;
	u8 grid_bytes;
	u8 ram_bytes;
	u8 key_rows;
	u8 key_cols;
	u8 key_inputs;
	u64 (*sort_keys)(u64 bits);
	u8 num_leds;
	u8 num_lines;
	const char *const *line_names;
};

struct upd16312 {
	const struct upd16312_variant *variant;
	struct spi_device *spi;
	struct linedisp_device *ld;
	bool has_keys;

	struct mutex lock;	/* covers the bus and all that follows */
	bool awake;
	u8 mode;
	u8 control;
	u8 ram[UPD16312_MAX_RAM_BYTES];	/* with the two above, the shadow */
	u8 led_levels;

	/* The message being put together. */
	struct spi_transfer xfers[UPD16312_MAX_COMMANDS];
	unsigned int num_xfers;
	unsigned int tx_len;
	u8 tx[UPD16312_MAX_BYTES] __aligned(ARCH_DMA_MINALIGN);
	u8 rx[UPD16312_MAX_BYTES] __aligned(ARCH_DMA_MINALIGN);
};

void upd16312_queue(struct upd16312 *chip, u8 command, const u8 *data, unsigned int len);
int upd16312_send(struct upd16312 *chip);
int upd16312_read(struct upd16312 *chip, u8 command, unsigned int len, u64 *value);

struct input_dev *upd16312_prepare_keys(struct upd16312 *chip);
int upd16312_add_ports(struct upd16312 *chip);

#endif /* _UPD16312_H */
