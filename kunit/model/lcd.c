// SPDX-License-Identifier: GPL-2.0
/* Models of the NJU6427, the HD44780 and the PT6314: their instructions and their glass. */

#include <linux/bitops.h>
#include <linux/export.h>
#include <linux/math64.h>
#include <linux/string.h>

#include "lcd.h"

static const struct model_lcd_facts nju6427 = {
	.limits = {
		.cycle = 500, .pulse = 220, .address_setup = 40, .address_hold = 10,
		.data_setup = 60, .data_hold = 10, .data_delay = 120,
	},
	.power_up_ns = 10000000, .nominal_hz = 290000,
	.usual_us = 35, .clear_us = 1420, .home_us = 35, .shift_us = 52,
};

/* At 3 V, the slower of its two ranges. */
static const struct model_lcd_facts hd44780 = {
	.limits = {
		.cycle = 1000, .pulse = 450, .address_setup = 60, .address_hold = 20,
		.data_setup = 195, .data_hold = 10, .data_delay = 360,
	},
	.power_up_ns = 40000000, .nominal_hz = 270000,
	.usual_us = 37, .clear_us = 1520, .home_us = 1520, .shift_us = 37,
};

/* Its datasheet has no time for an instruction or for power-up, and its busy flag is always 0. */
static const struct model_lcd_facts pt6314 = {
	.limits = {
		.cycle = 500, .pulse = 230, .pause = 230, .address_setup = 20, .address_hold = 10,
		.data_setup = 80, .data_hold = 10, .data_delay = 160,
	},
	.is_vfd = true,
};

static const struct model_lcd_facts *facts_of(const struct model_chip *chip)
{
	return chip->type->data;
}

static void return_home(struct model_lcd *lcd)
{
	lcd->address = 0;
	lcd->in_cg_ram = false;
	lcd->shift = 0;
}

static void clear_display(struct model_lcd *lcd)
{
	memset(lcd->dd_ram, 0x20, sizeof(lcd->dd_ram));
	return_home(lcd);
	lcd->increments = true;
}

static void power_up(struct model_chip *chip, u64 now)
{
	struct model_lcd *lcd = &chip->lcd;

	clear_display(lcd);
	prandom_bytes_state(&chip->junk, lcd->cg_ram, sizeof(lcd->cg_ram));
	lcd->on = false;
	lcd->cursor = false;
	lcd->blink = false;
	lcd->entry_shifts = false;
	lcd->more_lines = facts_of(chip)->is_vfd;
	lcd->tall_font = false;
	lcd->dimming = 0;
	lcd->eight_bits = true;
	lcd->takes_function_set = true;
	lcd->mid_byte = false;
	lcd->instructions = 0;
	lcd->busy_until = now + facts_of(chip)->power_up_ns;
	if (chip->panel.misses_reset)
		prandom_bytes_state(&chip->junk, lcd->dd_ram, sizeof(lcd->dd_ram));
}

static bool is_on_a_line(const struct model_chip *chip, u8 address)
{
	if (facts_of(chip) == &nju6427)
		return address <= 0x17 || (address >= 0x40 && address <= 0x4b);

	return chip->lcd.more_lines ? (address & 0x3f) <= 0x27 : address <= 0x4f;
}

/* On all but the NJU6427, the counter skips the addresses that are on no line. */
static void step_address(struct model_chip *chip, bool up)
{
	struct model_lcd *lcd = &chip->lcd;

	do
		lcd->address = (lcd->address + (up ? 1 : -1)) & (lcd->in_cg_ram ? 0x3f : 0x7f);
	while (!lcd->in_cg_ram && facts_of(chip) != &nju6427 && !is_on_a_line(chip, lcd->address));
}

static void shift_display(struct model_chip *chip, bool left)
{
	if (facts_of(chip) != &nju6427)
		chip->lcd.shift = (chip->lcd.shift + (left ? 1 : 79)) % 80;
}

static unsigned int rows_in_view(const struct model_chip *chip)
{
	if (!chip->lcd.on)
		return 0;

	return facts_of(chip) == &nju6427 ? 2 + chip->lcd.more_lines : chip->panel.rows;
}

/*
 * The address that a cell of the glass shows, or -1 if it is not scanned. The third and fourth
 * rows are the ends of the two lines, and a split row is both lines side by side.
 */
static int address_at(const struct model_chip *chip, unsigned int row, unsigned int col)
{
	static const u8 nju6427_lines[] = { 0x00, 0x0c, 0x40 };
	const struct model_panel *panel = &chip->panel;
	unsigned int line = row % 2, place = row / 2 * panel->cols + col;

	if (facts_of(chip) == &nju6427)
		return nju6427_lines[row] + col;

	if (panel->is_split) {
		line = col / 8;
		place = col % 8;
	}
	place += chip->lcd.shift;
	if (!chip->lcd.more_lines)
		return line ? -1 : place % 80;

	return 0x40 * line + place % 40;
}

static bool is_in_view(const struct model_chip *chip, unsigned int pattern)
{
	for (unsigned int row = 0; row < rows_in_view(chip); row++) {
		for (unsigned int col = 0; col < model_cols(chip); col++) {
			int address = address_at(chip, row, col);

			if (address >= 0 && (chip->lcd.dd_ram[address] & ~0x08) == pattern)
				return true;
		}
	}

	return false;
}

static void write_data(struct model_chip *chip, u8 byte)
{
	struct model_lcd *lcd = &chip->lcd;
	u8 address = lcd->address;

	if (lcd->in_cg_ram) {
		if (lcd->on && (lcd->cursor || lcd->blink) && !chip->upset)
			model_breach(chip, "cursor shown while CG RAM is written");
		if (((lcd->cg_ram[address] ^ byte) & 0x1f) && is_in_view(chip, address / 8))
			lcd->redraws_in_view++;
		lcd->cg_ram[address] = byte;
	} else if (is_on_a_line(chip, address)) {
		lcd->dd_ram[address] = byte;
		if (lcd->entry_shifts)
			shift_display(chip, lcd->increments);
	} else if (!chip->upset) {
		model_breach(chip, "data for an address on no line");
	}
	step_address(chip, lcd->increments);
}

/*
 * An LCD takes it before any other instruction, or with a new data length, which starts that
 * anew. The PT6314's datasheet has no such rule, and has its brightness here.
 */
static void function_set(struct model_chip *chip, u64 now, u8 byte)
{
	const struct model_lcd_facts *facts = facts_of(chip);
	struct model_lcd *lcd = &chip->lcd;
	bool eight_bits = byte & 0x10, more_lines = byte & 0x08;
	bool tall_font = facts == &hd44780 && !more_lines && (byte & 0x04);
	u8 dimming = facts->is_vfd ? byte & 0x03 : 0;

	if (!facts->is_vfd && !lcd->takes_function_set && eight_bits == lcd->eight_bits)
		return;

	if (more_lines != lcd->more_lines || tall_font != lcd->tall_font ||
	    dimming != lcd->dimming) {
		lcd->scan_first_changed_at = lcd->scan_first_changed_at ?: now;
		lcd->scan_last_changed_at = now;
	}
	lcd->takes_function_set = true;
	lcd->eight_bits = eight_bits;
	lcd->more_lines = more_lines;
	lcd->tall_font = tall_font;
	lcd->dimming = dimming;
}

/* Returns the execution time at the nominal clock, in microseconds. */
static unsigned int instruct(struct model_chip *chip, u64 now, u8 byte)
{
	const struct model_lcd_facts *facts = facts_of(chip);
	struct model_lcd *lcd = &chip->lcd;
	unsigned int instruction = fls(byte);

	if (instruction != 6)
		lcd->takes_function_set = false;

	switch (instruction) {
	case 1:
		clear_display(lcd);
		lcd->clears++;
		return facts->clear_us;
	case 2:
		return_home(lcd);
		return facts->home_us;
	case 3:
		lcd->increments = byte & 0x02;
		lcd->entry_shifts = byte & 0x01;
		break;
	case 4:
		lcd->blankings += lcd->on && !(byte & 0x04);
		lcd->on = byte & 0x04;
		lcd->cursor = byte & 0x02;
		lcd->blink = byte & 0x01;
		break;
	case 5:
		if ((byte & 0x08) && facts != &nju6427)
			shift_display(chip, !(byte & 0x04));
		else
			step_address(chip, byte & 0x04);
		return facts->shift_us;
	case 6:
		function_set(chip, now, byte);
		break;
	case 7:
	case 8:
		lcd->in_cg_ram = instruction == 7;
		lcd->address = byte & (lcd->in_cg_ram ? 0x3f : 0x7f);
		/* The datasheet forbids 0x28, but real modules take it for the second line. */
		if (facts == &hd44780 && !lcd->in_cg_ram && lcd->more_lines && lcd->address == 0x28)
			lcd->address = 0x40;
		break;
	}

	return facts->usual_us;
}

void model_lcd_execute(struct model_chip *chip, u64 now, bool rs, u8 byte)
{
	const struct model_lcd_facts *facts = facts_of(chip);
	struct model_lcd *lcd = &chip->lcd;
	u64 us = facts->usual_us;

	if (facts->is_vfd && !lcd->instructions && (rs || fls(byte) != 6) && !chip->upset)
		model_breach(chip, "the first instruction is not Function Set");

	if (rs) {
		lcd->takes_function_set = false;
		write_data(chip, byte);
	} else {
		us = instruct(chip, now, byte);
	}

	lcd->busy_until = now + div_u64(us * 1000 * facts->nominal_hz, chip->panel.oscillator_hz);
	if (chip->panel.misses_reset && lcd->instructions < 2)
		lcd->busy_until = now + (lcd->instructions ? 100000 : 4100000);
	lcd->instructions++;
	model_took_byte(chip, byte);
}

static void look_at_cell(const struct model_chip *chip, unsigned int row, unsigned int col,
			 u8 *code, u8 *dots)
{
	int address = address_at(chip, row, col);

	*code = address < 0 ? ' ' : chip->lcd.dd_ram[address];
	if (*code >= 0x10)
		return;

	for (unsigned int y = 0; y < 8; y++)
		dots[y] = chip->lcd.cg_ram[*code % 8 * 8 + y] & 0x1f;
	*code = 0;
}

static void look(const struct model_chip *chip, struct model_picture *picture)
{
	picture->rows = rows_in_view(chip);
	if (picture->rows && facts_of(chip)->is_vfd)
		picture->percent = 100 - 25 * chip->lcd.dimming;

	for (unsigned int row = 0; row < picture->rows; row++)
		for (unsigned int col = 0; col < model_cols(chip); col++)
			look_at_cell(chip, row, col, &picture->codes[row][col],
				     picture->dots[row][col]);
}

/* SEG51 as the leftmost dots of the eleventh cell is inferred, not documented. */
static void look_with_icons(const struct model_chip *chip, struct model_picture *picture)
{
	look(chip, picture);
	for (unsigned int row = 0; row < picture->rows; row++) {
		u8 code, dots[8] = { };

		look_at_cell(chip, row, 10, &code, dots);
		for (unsigned int y = 0; y < 8; y++)
			if (dots[y] & 0x10)
				picture->icons[row] |= BIT(y);
	}
}

const struct model_type model_nju6427 = {
	.name = "nju6427",
	.compatible = "njr,nju6427",
	.data = &nju6427,
	.cells = 10,
	.power_up = power_up,
	.look = look_with_icons,
};
EXPORT_SYMBOL_GPL(model_nju6427);

const struct model_type model_st7066u = {
	.name = "st7066u",
	.compatible = "sitronix,st7066u",
	.data = &hd44780,
	.power_up = power_up,
	.look = look,
};
EXPORT_SYMBOL_GPL(model_st7066u);

const struct model_type model_pt6314 = {
	.name = "pt6314",
	.compatible = "princeton,pt6314",
	.data = &pt6314,
	.is_clone = true,
	.power_up = power_up,
	.look = look,
};
EXPORT_SYMBOL_GPL(model_pt6314);
