// SPDX-License-Identifier: GPL-2.0
/* What all the models have: supplies, counters, a picture and a record of breaches. */

#include <linux/export.h>
#include <linux/kernel.h>
#include <linux/printk.h>
#include <linux/stdarg.h>
#include <linux/string.h>

#include "model.h"

void model_breach(struct model_chip *chip, const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	vsnprintf(chip->last_breach, sizeof(chip->last_breach), fmt, args);
	va_end(args);

	chip->breaches++;
	if (!chip->expects_breaches)
		pr_err_ratelimited("model breach: %s: %s\n", chip->type->name, chip->last_breach);
}

/* A @since of 0 means never. */
void model_needs_time(struct model_chip *chip, const char *what, u64 since, u64 now, u32 least)
{
	if (since && now < since + least && !chip->panel.has_unfit_clock)
		model_breach(chip, "%s of %lld ns, under %u", what, now - since, least);
}

/* The glass is being lit from these bytes of RAM. */
void model_needs_written(struct model_chip *chip, u64 bytes)
{
	if ((bytes & ~chip->vfd.written) && !chip->upset)
		model_breach(chip, "lit from RAM that was never written");
}

/* The chip starts unpowered. Its lock is left alone. */
void model_init(struct model_chip *chip, const struct model_type *type,
		const struct model_panel *panel)
{
	memset_after(chip, 0, lock);
	chip->type = type;
	chip->panel = *panel;
	prandom_seed_state(&chip->junk, 16312);
}
EXPORT_SYMBOL_GPL(model_init);

void model_look(const struct model_chip *chip, struct model_picture *picture)
{
	memset(picture, 0, sizeof(*picture));
	if (chip->powered)
		chip->type->look(chip, picture);

	if ((!chip->anode_on && !chip->type->lights_leds) ||
	    !memchr_inv(picture->lit, 0, sizeof(picture->lit))) {
		memset(picture->lit, 0, sizeof(picture->lit));
		picture->pulse_width = 0;
	}
}
EXPORT_SYMBOL_GPL(model_look);

static void notice_change(struct model_chip *chip)
{
	struct model_picture picture;

	if (!chip->watched)
		return;

	model_look(chip, &picture);
	if (memcmp(&picture, &chip->seen, sizeof(picture)))
		chip->changes++;
	chip->seen = picture;
}

/* Zeroes the counters, and counts changes of the picture from here on. */
void model_watch(struct model_chip *chip)
{
	chip->bytes = 0;
	chip->frames = 0;
	chip->bus_ns = 0;
	chip->changes = 0;
	chip->lcd.scan_first_changed_at = 0;
	chip->lcd.scan_last_changed_at = 0;
	chip->watched = true;
	model_look(chip, &chip->seen);
}
EXPORT_SYMBOL_GPL(model_watch);

void model_took_byte(struct model_chip *chip, u8 byte)
{
	if (chip->bytes < sizeof(chip->log))
		chip->log[chip->bytes] = byte;
	chip->bytes++;
	notice_change(chip);
}

static void power_up(struct model_chip *chip, u64 now)
{
	chip->serial.deaf = true;
	chip->vfd = (struct model_vfd){ };
	prandom_bytes_state(&chip->junk, chip->vfd.ram, sizeof(chip->vfd.ram));
	chip->type->power_up(chip, now);
}

void model_power_logic(struct model_chip *chip, u64 now, bool on)
{
	if (!on && chip->anode_on && !chip->upset)
		model_breach(chip, "logic supply off under the anode supply");

	if (on && !chip->powered)
		power_up(chip, now);
	chip->powered = on;
	notice_change(chip);
}
EXPORT_SYMBOL_GPL(model_power_logic);

void model_power_anode(struct model_chip *chip, bool on)
{
	if (on && !chip->powered && !chip->upset)
		model_breach(chip, "anode supply on without the logic supply");

	chip->anode_on = on;
	notice_change(chip);
}
EXPORT_SYMBOL_GPL(model_power_anode);

void model_brown_out(struct model_chip *chip, u64 now)
{
	chip->upset = true;
	if (chip->powered)
		power_up(chip, now);
	notice_change(chip);
}
EXPORT_SYMBOL_GPL(model_brown_out);
