// SPDX-License-Identifier: GPL-2.0
/* The parallel bus of the character displays, at its pins. */

#include <linux/errno.h>
#include <linux/export.h>

#include "lcd.h"

static const struct model_lcd_limits *limits_of(const struct model_chip *chip)
{
	const struct model_lcd_facts *facts = chip->type->data;

	return &facts->limits;
}

static void end_write_cycle(struct model_chip *chip, u64 now)
{
	const struct model_panel *panel = &chip->panel;
	struct model_lcd *lcd = &chip->lcd;
	u8 db = (lcd->pins.db & panel->db_wired) | (panel->db_unwired_level & ~panel->db_wired);

	model_needs_time(chip, "data set-up", lcd->data_at, now, limits_of(chip)->data_setup);
	if (panel->db_wired & ~lcd->pins.db_driven & ~lcd->pins.db_pulled_up)
		model_breach(chip, "write with a data line floating");

	if (lcd->rose_at < lcd->busy_until) {
		if (!chip->upset)
			model_breach(chip, "write while busy, %llu ns early",
				     lcd->busy_until - lcd->rose_at);
	} else if (lcd->eight_bits) {
		model_lcd_execute(chip, now, lcd->pins.rs, db);
	} else if (lcd->mid_byte) {
		lcd->mid_byte = false;
		model_lcd_execute(chip, now, lcd->pins.rs, lcd->high_nibble | db >> 4);
	} else {
		lcd->mid_byte = true;
		lcd->high_nibble = db & 0xf0;
	}
}

static void check_hold_times(struct model_chip *chip, u64 now, const struct model_lcd_pins *pins)
{
	const struct model_lcd_limits *least = limits_of(chip);
	struct model_lcd *lcd = &chip->lcd;

	if (pins->rs != lcd->pins.rs || pins->rw != lcd->pins.rw) {
		if (lcd->pins.e)
			model_breach(chip, "RS or R/W changed while E is high");
		else
			model_needs_time(chip, "address hold", lcd->fell_at, now,
					 least->address_hold);
		lcd->selected_at = now;
	}

	if (pins->db != lcd->pins.db || pins->db_driven != lcd->pins.db_driven) {
		if (!lcd->pins.rw)
			model_needs_time(chip, "data hold", lcd->fell_at, now, least->data_hold);
		lcd->data_at = now;
	}
}

/* The host has set the pins so. */
void model_lcd_drive(struct model_chip *chip, u64 now, const struct model_lcd_pins *pins)
{
	const struct model_lcd_limits *least = limits_of(chip);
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
		model_needs_time(chip, "address set-up", lcd->selected_at, now,
				 least->address_setup);
		model_needs_time(chip, "enable pause", lcd->fell_at, now, least->pause);
		model_needs_time(chip, "enable cycle", lcd->rose_at, now, least->cycle);
		lcd->rose_at = now;
		if (pins->rw && pins->rs)
			model_breach(chip, "data read, which is not modelled");
	} else if (falls) {
		model_needs_time(chip, "enable pulse", lcd->rose_at, now, least->pulse);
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
	const struct model_lcd_facts *facts = chip->type->data;
	const struct model_lcd *lcd = &chip->lcd;
	u8 status = (now < lcd->busy_until && !facts->is_vfd) << 7 | lcd->address;

	if (!chip->powered || !lcd->pins.e || !lcd->pins.rw)
		return -ENODATA;
	model_needs_time(chip, "data delay", lcd->rose_at, now, limits_of(chip)->data_delay);

	return lcd->mid_byte ? (u8)(status << 4) : status;
}
EXPORT_SYMBOL_GPL(model_lcd_sense);
