// SPDX-License-Identifier: GPL-2.0
/* Model of the NJU6427, at its pins. */

#include <linux/bitops.h>
#include <linux/errno.h>
#include <linux/export.h>
#include <linux/math64.h>
#include <linux/string.h>

#include "model.h"

static const u8 line_addresses[] = { 0x00, 0x0c, 0x40 };

static void clear_display(struct model_lcd *lcd)
{
	memset(lcd->dd_ram, 0x20, sizeof(lcd->dd_ram));
	lcd->address = 0;
	lcd->in_cg_ram = false;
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
	lcd->three_rows = false;
	lcd->eight_bits = true;
	lcd->takes_function_set = true;
	lcd->mid_byte = false;
	lcd->busy_until = now + 10000000;
}

static void step_address(struct model_lcd *lcd, bool up)
{
	lcd->address = (lcd->address + (up ? 1 : -1)) & (lcd->in_cg_ram ? 0x3f : 0x7f);
}

static bool is_in_view(const struct model_lcd *lcd, unsigned int pattern)
{
	for (unsigned int row = 0; row < 2 + lcd->three_rows && lcd->on; row++)
		for (unsigned int col = 0; col < 10; col++)
			if ((lcd->dd_ram[line_addresses[row] + col] & ~0x08) == pattern)
				return true;

	return false;
}

static void write_data(struct model_chip *chip, u8 byte)
{
	struct model_lcd *lcd = &chip->lcd;
	u8 address = lcd->address;

	if (lcd->in_cg_ram) {
		if (lcd->on && (lcd->cursor || lcd->blink) && !chip->upset)
			model_breach(chip, "cursor shown while CG RAM is written");
		if (((lcd->cg_ram[address] ^ byte) & 0x1f) && is_in_view(lcd, address / 8))
			lcd->redraws_in_view++;
		lcd->cg_ram[address] = byte;
	} else if (address <= 0x17 || (address >= 0x40 && address <= 0x4b)) {
		lcd->dd_ram[address] = byte;
	} else if (!chip->upset) {
		model_breach(chip, "data for an address on no line");
	}
	step_address(lcd, lcd->increments);
}

/* Taken before any other instruction, or with a new data length, which starts that anew. */
static void function_set(struct model_lcd *lcd, u64 now, u8 byte)
{
	bool eight_bits = byte & 0x10, three_rows = byte & 0x08;

	if (!lcd->takes_function_set && eight_bits == lcd->eight_bits)
		return;

	if (three_rows != lcd->three_rows) {
		lcd->last_row_spell = now - lcd->rows_changed_at;
		lcd->rows_changed_at = now;
	}
	lcd->takes_function_set = true;
	lcd->eight_bits = eight_bits;
	lcd->three_rows = three_rows;
}

/* Returns the execution time at 290 kHz, in microseconds. */
static unsigned int instruct(struct model_lcd *lcd, u64 now, u8 byte)
{
	unsigned int instruction = fls(byte);

	if (instruction != 6)
		lcd->takes_function_set = false;

	switch (instruction) {
	case 1:
		clear_display(lcd);
		lcd->clears++;
		return 1420;
	case 2:
		lcd->address = 0;
		lcd->in_cg_ram = false;
		break;
	case 3:
		lcd->increments = byte & 0x02;
		break;
	case 4:
		lcd->blankings += lcd->on && !(byte & 0x04);
		lcd->on = byte & 0x04;
		lcd->cursor = byte & 0x02;
		lcd->blink = byte & 0x01;
		break;
	case 5:
		step_address(lcd, byte & 0x04);
		return 52;
	case 6:
		function_set(lcd, now, byte);
		break;
	case 7:
	case 8:
		lcd->in_cg_ram = instruction == 7;
		lcd->address = byte & (lcd->in_cg_ram ? 0x3f : 0x7f);
		break;
	}

	return 35;
}

static void execute(struct model_chip *chip, u64 now, bool rs, u8 byte)
{
	struct model_lcd *lcd = &chip->lcd;
	u64 us = 35;

	if (rs) {
		lcd->takes_function_set = false;
		write_data(chip, byte);
	} else {
		us = instruct(lcd, now, byte);
	}

	lcd->busy_until = now + div_u64(us * 1000 * 290000, chip->panel.oscillator_hz);
	model_took_byte(chip, byte);
}

static void end_write_cycle(struct model_chip *chip, u64 now)
{
	const struct model_panel *panel = &chip->panel;
	struct model_lcd *lcd = &chip->lcd;
	u8 db = (lcd->pins.db & panel->db_wired) | (panel->db_unwired_level & ~panel->db_wired);

	model_needs_time(chip, "data set-up", lcd->data_at, now, 60);
	if (panel->db_wired & ~lcd->pins.db_driven)
		model_breach(chip, "write with a data line floating");

	if (lcd->rose_at < lcd->busy_until) {
		if (!chip->upset)
			model_breach(chip, "write while busy, %llu ns early",
				     lcd->busy_until - lcd->rose_at);
	} else if (lcd->eight_bits) {
		execute(chip, now, lcd->pins.rs, db);
	} else if (lcd->mid_byte) {
		lcd->mid_byte = false;
		execute(chip, now, lcd->pins.rs, lcd->high_nibble | db >> 4);
	} else {
		lcd->mid_byte = true;
		lcd->high_nibble = db & 0xf0;
	}
}

static void check_hold_times(struct model_chip *chip, u64 now, const struct model_lcd_pins *pins)
{
	struct model_lcd *lcd = &chip->lcd;

	if (pins->rs != lcd->pins.rs || pins->rw != lcd->pins.rw) {
		if (lcd->pins.e)
			model_breach(chip, "RS or R/W changed while E is high");
		else
			model_needs_time(chip, "address hold", lcd->fell_at, now, 10);
		lcd->selected_at = now;
	}

	if (pins->db != lcd->pins.db || pins->db_driven != lcd->pins.db_driven) {
		model_needs_time(chip, "data hold", lcd->fell_at, now, 10);
		lcd->data_at = now;
	}
}

/* The host has set the pins so. */
void model_lcd_drive(struct model_chip *chip, u64 now, const struct model_lcd_pins *pins)
{
	struct model_lcd *lcd = &chip->lcd;
	bool rises = pins->e && !lcd->pins.e, falls = !pins->e && lcd->pins.e;

	if (!chip->powered) {
		if (rises && !chip->upset)
			model_breach(chip, "selected while unpowered");
		lcd->pins = *pins;
		return;
	}

	check_hold_times(chip, now, pins);
	lcd->pins = *pins;
	if (pins->e && pins->rw && pins->db_driven)
		model_breach(chip, "both sides drive the data lines");

	if (rises) {
		model_needs_time(chip, "address set-up", lcd->selected_at, now, 40);
		model_needs_time(chip, "enable cycle", lcd->rose_at, now, 500);
		lcd->rose_at = now;
		if (pins->rw && pins->rs)
			model_breach(chip, "data read, which is not modelled");
	} else if (falls) {
		model_needs_time(chip, "enable pulse", lcd->rose_at, now, 220);
		lcd->fell_at = now;
		if (!pins->rw) {
			end_write_cycle(chip, now);
		} else {
			lcd->reads++;
			lcd->mid_byte = !lcd->eight_bits && !lcd->mid_byte;
		}
	}
}
EXPORT_SYMBOL_GPL(model_lcd_drive);

/* What the chip puts on DB7 to DB0, or -ENODATA if it leaves them alone. */
int model_lcd_sense(struct model_chip *chip, u64 now)
{
	const struct model_lcd *lcd = &chip->lcd;
	u8 status = (now < lcd->busy_until) << 7 | lcd->address;

	if (!chip->powered || !lcd->pins.e || !lcd->pins.rw)
		return -ENODATA;
	model_needs_time(chip, "data delay", lcd->rose_at, now, 120);

	return lcd->mid_byte ? (u8)(status << 4) : status;
}
EXPORT_SYMBOL_GPL(model_lcd_sense);

/* SEG51 as the leftmost dots of the eleventh cell is inferred, not documented. */
static void look(const struct model_chip *chip, struct model_picture *picture)
{
	const struct model_lcd *lcd = &chip->lcd;

	picture->rows = lcd->on ? 2 + lcd->three_rows : 0;
	for (unsigned int row = 0; row < picture->rows; row++) {
		for (unsigned int col = 0; col <= 10; col++) {
			u8 code = lcd->dd_ram[line_addresses[row] + col];

			if (code >= 0x10 && col < 10)
				picture->codes[row][col] = code;

			for (unsigned int y = 0; y < 8 && code < 0x10; y++) {
				u8 dots = lcd->cg_ram[code % 8 * 8 + y] & 0x1f;

				if (col < 10)
					picture->dots[row][col][y] = dots;
				else if (dots & 0x10)
					picture->icons[row] |= BIT(y);
			}
		}
	}
}

const struct model_type model_nju6427 = {
	.name = "nju6427",
	.compatible = "njr,nju6427",
	.power_up = power_up,
	.look = look,
};
EXPORT_SYMBOL_GPL(model_nju6427);
