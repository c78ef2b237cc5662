// SPDX-License-Identifier: GPL-2.0
/*
 * The TM1637's two wires. A line that is let go is still low until its pull-up has charged the
 * module's capacitor, so each event begins with the rises that have ended since the last one.
 */

#include <linux/export.h>

#include "model.h"

#define SETUP_NS	100
#define HOLD_NS		100
/* A GPIO of 200 ohms against a pull-up of 10 kilohms. */
#define FALL_RATIO	50

static bool listens(const struct model_chip *chip)
{
	return chip->powered && chip->serial.selected && !chip->serial.deaf;
}

static void start_or_stop(struct model_chip *chip, bool is_start)
{
	struct model_serial *serial = &chip->serial;

	/* The clock pulse before a stop is taken as one bit. */
	if (listens(chip) && is_start)
		model_breach(chip, "start inside a frame");
	else if (listens(chip) && serial->bits % 9 > 1)
		model_breach(chip, "frame ends inside a word");
	if (is_start && !chip->powered && !chip->upset && !chip->two_wire.is_unplugged)
		model_breach(chip, "selected while unpowered");

	serial->selected = is_start;
	serial->deaf = !chip->powered;
	serial->bits = 0;
	chip->frames += is_start;
}

static void dio_changes(struct model_chip *chip, u64 now, bool level)
{
	struct model_line *dio = &chip->two_wire.dio, *clk = &chip->two_wire.clk;

	dio->is_low = !level;
	dio->changed_at = now;
	if (clk->is_low)
		return;

	model_needs_time(chip, "clock to start or stop", clk->changed_at, now, SETUP_NS);
	start_or_stop(chip, !level);
}

static void clock_rises(struct model_chip *chip, u64 now)
{
	const struct model_serial_limits *limits = &chip->type->limits;
	struct model_line *dio = &chip->two_wire.dio, *clk = &chip->two_wire.clk;
	struct model_serial *serial = &chip->serial;

	model_needs_time(chip, "clock low", clk->changed_at, now, limits->phase);
	model_needs_time(chip, "clock period", serial->rose_at, now, limits->period);
	clk->is_low = false;
	clk->changed_at = now;
	serial->rose_at = now;
	if (!listens(chip))
		return;

	model_needs_time(chip, "data set-up", dio->changed_at, now, SETUP_NS);
	if (dio->rises_at)
		model_breach(chip, "DIO is still rising at the clock's edge");
	if (serial->bits++ % 9 < 8)
		serial->word = serial->word >> 1 | !dio->is_low << 7;
}

/* Returns whether the chip acknowledges, which it does from the eighth fall to the ninth. */
static bool take_word(struct model_chip *chip)
{
	struct model_two_wire *wires = &chip->two_wire;
	struct model_serial *serial = &chip->serial;

	if (!listens(chip) || serial->bits % 9 != 8)
		return false;
	if (wires->misses_word && wires->misses_word(chip)) {
		serial->deaf = true;
		return false;
	}

	if (serial->bits == 8)
		chip->vfd.first_word = serial->word;
	chip->type->word(chip, serial->bits / 9, serial->word);
	model_took_byte(chip, serial->word);

	return true;
}

static void clock_falls(struct model_chip *chip, u64 now)
{
	struct model_two_wire *wires = &chip->two_wire;

	model_needs_time(chip, "clock high", wires->clk.changed_at, now, chip->type->limits.phase);
	if (listens(chip) && !chip->serial.bits)
		model_needs_time(chip, "start to clock", wires->dio.changed_at, now, HOLD_NS);
	wires->clk.is_low = true;
	wires->clk.changed_at = now;
	wires->acknowledges = take_word(chip);
}

static void finish_rises(struct model_chip *chip, u64 now)
{
	struct model_line *dio = &chip->two_wire.dio, *clk = &chip->two_wire.clk;

	for (;;) {
		bool dio_is_next = !clk->rises_at ||
				   (dio->rises_at && dio->rises_at <= clk->rises_at);
		struct model_line *line = dio_is_next ? dio : clk;
		u64 at = line->rises_at;

		if (!at || at > now)
			return;
		line->rises_at = 0;
		if (dio_is_next)
			dio_changes(chip, at, true);
		else
			clock_rises(chip, at);
	}
}

/* Returns whether the line falls. */
static bool pull(struct model_chip *chip, struct model_line *line, u64 now, bool down)
{
	if (down)
		line->rises_at = 0;
	else if (line->is_low && !line->rises_at)
		line->rises_at = now + chip->panel.rise_ns;

	return down && !line->is_low;
}

/* The host has set its pins so. */
void model_two_wire_drive(struct model_chip *chip, u64 now, enum model_drive clk,
			  enum model_drive dio)
{
	struct model_two_wire *wires = &chip->two_wire;

	finish_rises(chip, now);
	if (dio == MODEL_DRIVES_HIGH)
		model_breach(chip, "DIO driven high");
	if (clk == MODEL_DRIVES_LOW && wires->clk.rises_at)
		model_breach(chip, "CLK pulled down before it has risen");
	if (dio == MODEL_DRIVES_LOW && wires->dio.rises_at && !wires->clk.is_low)
		model_breach(chip, "DIO pulled down before it has risen");

	if (pull(chip, &wires->clk, now, clk == MODEL_DRIVES_LOW))
		clock_falls(chip, now);
	if (dio != wires->host_dio && wires->clk.is_low)
		model_needs_time(chip, "data hold", wires->clk.changed_at, now,
				 chip->panel.rise_ns / FALL_RATIO + HOLD_NS);
	wires->host_dio = dio;

	wires->acknowledges &= listens(chip);
	if (pull(chip, &wires->dio, now, dio == MODEL_DRIVES_LOW || wires->acknowledges))
		dio_changes(chip, now, false);
}
EXPORT_SYMBOL_GPL(model_two_wire_drive);

/* The level of DIO. */
bool model_two_wire_sense(struct model_chip *chip, u64 now)
{
	finish_rises(chip, now);

	return !chip->two_wire.dio.is_low;
}
EXPORT_SYMBOL_GPL(model_two_wire_sense);

void model_two_wire_plug(struct model_chip *chip, u64 now, bool in)
{
	chip->two_wire.is_unplugged = !in;
	model_power_logic(chip, now, false);
	model_power_logic(chip, now, in);
}
EXPORT_SYMBOL_GPL(model_two_wire_plug);
