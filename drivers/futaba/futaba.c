// SPDX-License-Identifier: GPL-2.0
/*
 * Futaba's dot-matrix tubes with the controller inside.
 *
 * Datasheets: "Vacuum Fluorescent Display Specification", types 8-MD-06INKM
 * and 16-SD-13GINK.
 *
 * Copyright (C) 2026 The linedisp authors
 */

#include <linux/bits.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/spi/spi.h>
#include <linux/string.h>

#include "../linedisp.h"
#include "../vfd.h"
#include "roms.h"

#define FUTABA_TEXT		0x20
#define FUTABA_GLYPH		0x40
#define FUTABA_UNDERLINES	0x60
#define FUTABA_TIMING		0xe0
#define FUTABA_DIMMING		0xe4
#define FUTABA_LIGHT_ON		0xe8
#define FUTABA_LIGHT_OFF	0xea
#define FUTABA_RUN		0xec
#define FUTABA_STAND_BY		0xed

#define FUTABA_DOT_ROWS		7
#define FUTABA_MAX_CELLS	16
#define FUTABA_MAX_COMMAND	(1 + FUTABA_MAX_CELLS)
#define FUTABA_MAX_HZ		500000U
#define FUTABA_BYTE_GAP_US	2
#define FUTABA_SELECT_US	1
#define FUTABA_RESET_US		15
#define FUTABA_READY_US		2000
/* A guess: without a reset line, the board's own capacitor sets this time. */
#define FUTABA_SWITCH_ON_US	50000

struct futaba_tube {
	const char *label;
	struct linedisp_chip chip;
	bool has_underlines;
};

struct futaba {
	const struct futaba_tube *tube;
	struct vfd_spaced_link link;
	struct gpio_desc *reset;

	struct linedisp_dots_ram shadow;
	u8 underlines[FUTABA_MAX_CELLS];
	u8 dimming;
	bool is_lit;
};

static int futaba_send(struct futaba *vfd, u8 command, const u8 *data, unsigned int count)
{
	vfd->link.tx[0] = command;
	for (unsigned int i = 0; i < count; i++)
		vfd->link.tx[1 + i] = data[i];

	return vfd_spaced_send(&vfd->link, 1 + count);
}

static int futaba_command(struct futaba *vfd, u8 command)
{
	return futaba_send(vfd, command, NULL, 0);
}

/* Writes a RAM that has one byte for each cell of the tube. */
static int futaba_write_row(struct futaba *vfd, u8 command, u8 *shadow, const u8 *row, bool all)
{
	u64 bytes = vfd_bytes_to_send(shadow, row, vfd->tube->chip.dots.cols, all);

	while (bytes) {
		unsigned int start, len = vfd_take_run(&bytes, &start);
		int ret = futaba_send(vfd, command | start, row + start, len);

		if (ret)
			return ret;
		memcpy(shadow + start, row + start, len);
	}

	return 0;
}

static int futaba_write_codes(void *priv, const struct linedisp_codes *codes, bool all)
{
	struct futaba *vfd = priv;

	return futaba_write_row(vfd, FUTABA_TEXT, vfd->shadow.codes.cells, codes->cells, all);
}

/* The chip takes a whole glyph at once, in columns from the left, with the top dot lowest. */
static int futaba_write_glyph(void *priv, unsigned int slot, u64 glyph, u64 changed)
{
	u8 columns[LINEDISP_GLYPH_WIDTH] = { };

	for (unsigned int y = 0; y < FUTABA_DOT_ROWS; y++, glyph >>= BITS_PER_BYTE)
		for (unsigned int x = 0; x < LINEDISP_GLYPH_WIDTH; x++)
			if (glyph & BIT(LINEDISP_GLYPH_WIDTH - 1 - x))
				columns[x] |= BIT(y);

	return futaba_send(priv, FUTABA_GLYPH | slot, columns, sizeof(columns));
}

static const struct linedisp_dots_ops futaba_dots_ops = {
	.write_codes = futaba_write_codes,
	.write_glyph = futaba_write_glyph,
};

/* The chip cannot blink, so either kind of cursor is a steady underline. */
static int futaba_write_cursor(struct futaba *vfd, const struct linedisp_visible_cursor *cursor,
			       bool all)
{
	u8 underlines[FUTABA_MAX_CELLS] = { };

	if (!vfd->tube->has_underlines)
		return 0;
	if (linedisp_cursor_is_on(cursor))
		underlines[cursor->col] = 1;

	return futaba_write_row(vfd, FUTABA_UNDERLINES, vfd->underlines, underlines, all);
}

static int futaba_start_scan(struct futaba *vfd)
{
	u8 last_cell = vfd->tube->chip.dots.cols - 1;
	int ret = futaba_command(vfd, FUTABA_RUN);

	return ret ? ret : futaba_send(vfd, FUTABA_TIMING, &last_cell, 1);
}

/* With @all, this is the datasheets' flowchart. It causes no flicker if the tube is right. */
static int futaba_show(struct futaba *vfd, const struct linedisp_state *state, bool all)
{
	int ret = all ? futaba_start_scan(vfd) : 0;

	if (!ret && (all || vfd->dimming != state->brightness)) {
		vfd->dimming = state->brightness;
		ret = futaba_send(vfd, FUTABA_DIMMING, &vfd->dimming, 1);
	}
	if (!ret)
		ret = linedisp_dots_update(&vfd->tube->chip.dots, &state->dots, &vfd->shadow, all,
					   &futaba_dots_ops, vfd);
	if (!ret)
		ret = futaba_write_cursor(vfd, &state->dots.cursor, all);
	if (!ret && all)
		ret = futaba_command(vfd, FUTABA_LIGHT_ON);

	return ret;
}

/* The light goes off as well, so that waking does not show the old text. */
static int futaba_stand_by(struct futaba *vfd)
{
	int ret = futaba_command(vfd, FUTABA_LIGHT_OFF);

	return ret ? ret : futaba_command(vfd, FUTABA_STAND_BY);
}

/* Without a reset line the chip may be in any state, so it is darkened before all else. */
static int futaba_reset(struct futaba *vfd)
{
	linedisp_dots_clear(&vfd->shadow);
	if (!vfd->reset)
		return futaba_command(vfd, FUTABA_LIGHT_OFF);

	gpiod_set_value_cansleep(vfd->reset, 1);
	fsleep(FUTABA_RESET_US);
	gpiod_set_value_cansleep(vfd->reset, 0);
	fsleep(FUTABA_READY_US);

	return 0;
}

static int futaba_update(void *priv, const struct linedisp_state *state, enum linedisp_sync sync)
{
	struct futaba *vfd = priv;
	/* The datasheets do not say that RAM is kept in stand-by, or can be written then. */
	bool all = sync != LINEDISP_CHANGES || vfd->is_lit != linedisp_is_lit(state);
	int ret;

	/*
	 * A reset darkens the tube even if the bus is down, and would undo a stand-by. The
	 * line is active low, so holding it also keeps it from feeding an unpowered chip.
	 */
	if (state->sleeping && vfd->reset) {
		gpiod_set_value_cansleep(vfd->reset, 1);
		return 0;
	}

	ret = sync == LINEDISP_RESET ? futaba_reset(vfd) : 0;
	if (ret)
		return ret;

	vfd->is_lit = linedisp_is_lit(state);
	if (vfd->is_lit)
		return futaba_show(vfd, state, all);

	return all ? futaba_stand_by(vfd) : 0;
}

#define FUTABA_CHIP_COMMON				\
	.kind = LINEDISP_DOTS,				\
	.dots.rows = 1,					\
	.dots.max_brightness = 240,			\
	.anode_supply = "vh",				\
	.power_up_us = FUTABA_READY_US,			\
	.switch_on_us = FUTABA_SWITCH_ON_US,		\
	.refresh_ms = 5000,				\
	.update = futaba_update

#define FUTABA_CELLS	.rom_lacks = "", .height = FUTABA_DOT_ROWS, .slot_codes = 8

static const struct linedisp_matrix futaba_8_matrix = {
	FUTABA_CELLS,
	.rom = futaba_8_rom,
	.raises_small_letters = true,
};

static const struct linedisp_matrix futaba_16_matrix = {
	FUTABA_CELLS,
	.rom = futaba_16_rom,
};

static const struct futaba_tube futaba_8 = {
	.label = "futaba8",
	.chip = {
		FUTABA_CHIP_COMMON,
		.dots.cols = 8,
		.dots.duty = 8,
		.dots.matrix = &futaba_8_matrix,
	},
};

static const struct futaba_tube futaba_16 = {
	.label = "futaba16",
	.chip = {
		FUTABA_CHIP_COMMON,
		.dots.cols = 16,
		.dots.duty = 16,
		.dots.matrix = &futaba_16_matrix,
	},
	.has_underlines = true,
};

/*
 * The datasheets draw mode 3, but only the rising edge counts. A Pi 5 sets the
 * clock's polarity after the select, which in mode 0 can add no such edge.
 */
static int futaba_setup_spi(struct spi_device *spi)
{
	spi->mode &= ~SPI_3WIRE;
	vfd_lengthen(&spi->cs_setup, FUTABA_SELECT_US);

	return vfd_setup_spi(spi, SPI_MODE_0, FUTABA_MAX_HZ, FUTABA_SELECT_US);
}

static int futaba_probe(struct spi_device *spi)
{
	struct device *dev = &spi->dev;
	struct futaba *vfd;
	int ret;

	vfd = devm_kzalloc(dev, sizeof(*vfd), GFP_KERNEL);
	if (!vfd)
		return -ENOMEM;

	vfd->link.spi = spi;
	vfd->link.gap_us = FUTABA_BYTE_GAP_US;
	vfd->link.lsb_first = true;
	ret = devm_vfd_spaced_alloc(&vfd->link, FUTABA_MAX_COMMAND);
	if (ret)
		return ret;

	vfd->tube = vfd_match_data(spi);
	if (!vfd->tube)
		return -ENODEV;

	vfd->reset = devm_gpiod_get_optional(dev, "reset", GPIOD_OUT_HIGH);
	if (IS_ERR(vfd->reset))
		return dev_err_probe(dev, PTR_ERR(vfd->reset), "cannot get reset-gpios\n");

	ret = futaba_setup_spi(spi);
	if (ret)
		return ret;

	return PTR_ERR_OR_ZERO(devm_linedisp_add(dev, vfd->tube->label, &vfd->tube->chip, vfd));
}

static const struct of_device_id futaba_of_match[] = {
	{ .compatible = "futaba,8-md-06inkm", .data = &futaba_8 },
	{ .compatible = "futaba,16-sd-13gink", .data = &futaba_16 },
	{ }
};
MODULE_DEVICE_TABLE(of, futaba_of_match);

static const struct spi_device_id futaba_ids[] = {
	{ "8-md-06inkm", (kernel_ulong_t)&futaba_8 },
	{ "16-sd-13gink", (kernel_ulong_t)&futaba_16 },
	{ }
};
MODULE_DEVICE_TABLE(spi, futaba_ids);

static struct spi_driver futaba_driver = {
	.driver = {
		.name = "futaba",
		.of_match_table = futaba_of_match,
	},
	.id_table = futaba_ids,
	.probe = futaba_probe,
};
module_spi_driver(futaba_driver);

MODULE_DESCRIPTION("Futaba 8-MD-06INKM and 16-SD-13GINK dot-matrix VFDs");
MODULE_IMPORT_NS(LINEDISP_NS);
MODULE_LICENSE("GPL");
