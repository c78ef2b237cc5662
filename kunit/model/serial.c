// SPDX-License-Identifier: GPL-2.0
/* The pins of a serial chip: select, clock, data and reset, with their timing. */

#include <linux/bits.h>
#include <linux/export.h>

#include "model.h"

void model_serial_select(struct model_chip *chip, u64 now, bool selected)
{
	const struct model_serial_limits *limits = &chip->type->limits;
	struct model_serial *serial = &chip->serial;

	if (selected == serial->selected)
		return;
	serial->selected = selected;

	if (selected) {
		model_needs_time(chip, "deselect time", serial->deselected_at, now,
				 limits->deselected);
		model_needs_time(chip, "wait after power-up", serial->switched_on_at, now,
				 limits->switch_on);
		model_needs_time(chip, "wait after reset", serial->released_at, now,
				 limits->after_reset);
		if (!chip->powered && !chip->upset)
			model_breach(chip, "selected while unpowered");
		if (serial->in_reset)
			model_breach(chip, "selected during reset");

		serial->deaf = !chip->powered || serial->in_reset;
		serial->selected_at = now;
		serial->bits = 0;
		serial->answer_bits = 0;
		chip->frames++;
		return;
	}

	if (serial->bits)
		model_needs_time(chip, "clock to deselect", serial->rose_at, now,
				 limits->clock_to_deselect);
	if (serial->bits % 8 && !serial->gained_edge)
		model_breach(chip, "frame ends inside a word");
	serial->gained_edge = false;
	serial->deselected_at = now;
}
EXPORT_SYMBOL_GPL(model_serial_select);

static void check_wait_before_reading(struct model_chip *chip, u64 fall)
{
	if (chip->serial.bits == 8 && chip->serial.answer_bits)
		model_needs_time(chip, "wait before reading", chip->serial.rose_at, fall,
				 chip->type->limits.command_to_read);
}

static void check_clock(struct model_chip *chip, u64 fall, u64 rise)
{
	const struct model_serial_limits *limits = &chip->type->limits;
	const struct model_serial *serial = &chip->serial;

	if (serial->gained_edge)
		return;

	if (!serial->bits && limits->select_to_clock)
		model_needs_time(chip, "select to clock", serial->selected_at, fall,
				 limits->select_to_clock);
	model_needs_time(chip, "clock low", fall, rise, limits->phase);
	model_needs_time(chip, "clock high", serial->rose_at, fall, limits->phase);
	model_needs_time(chip, "clock period", serial->rose_at, rise,
			 chip->panel.is_3v3 ? limits->period_3v3 : limits->period);
	if (!(serial->bits % 8))
		model_needs_time(chip, "gap between words", serial->rose_at, fall,
				 limits->between_words);
	check_wait_before_reading(chip, fall);
}

static bool shift_out(struct model_chip *chip, unsigned int bit, bool data_in)
{
	const struct model_serial *serial = &chip->serial;

	if (!data_in)
		model_breach(chip, "DIN driven low during a read");
	if (bit < serial->answer_bits)
		return serial->answer & BIT_ULL(bit);
	model_breach(chip, "read past the end of the answer");

	return true;
}

/* The output is open drain, so a high bit after a low one needs time to charge the wire. */
static void check_output_rise(struct model_chip *chip, unsigned int bit, u64 fall, u64 rise)
{
	const struct model_serial *serial = &chip->serial;

	if (bit && bit < serial->answer_bits && (serial->answer >> (bit - 1) & 3) == 2)
		model_needs_time(chip, "rise of the output", fall, rise,
				 chip->type->limits.output_rise);
}

/* One clock pulse. Returns the level of the open-drain output. */
bool model_serial_clock(struct model_chip *chip, u64 fall, u64 rise, bool data_in)
{
	struct model_serial *serial = &chip->serial;
	bool reading = serial->answer_bits;
	bool data_out = true;

	if (!serial->selected)
		return true;

	check_clock(chip, fall, rise);
	if (!chip->powered)
		serial->deaf = true;
	if (reading && !serial->deaf) {
		check_output_rise(chip, serial->bits - 8, fall, rise);
		data_out = shift_out(chip, serial->bits - 8, data_in);
	}

	if (chip->type->lsb_first || chip->panel.lsb_first)
		serial->word = serial->word >> 1 | data_in << 7;
	else
		serial->word = serial->word << 1 | data_in;
	serial->rose_at = rise;

	if (++serial->bits % 8)
		return data_out;

	if (!reading && !serial->deaf) {
		if (serial->bits == 8)
			chip->vfd.first_word = serial->word;
		chip->type->word(chip, serial->bits / 8 - 1, serial->word);
	}
	model_took_byte(chip, serial->word);

	return data_out;
}
EXPORT_SYMBOL_GPL(model_serial_clock);

/* In SPI mode 0 the clock falls at the end of a transfer, and not at the start of the next. */
void model_serial_rest_low(struct model_chip *chip, u64 now)
{
	check_wait_before_reading(chip, now);
}
EXPORT_SYMBOL_GPL(model_serial_rest_low);

void model_serial_reset(struct model_chip *chip, u64 now, bool asserted)
{
	const struct model_serial_limits *limits = &chip->type->limits;
	struct model_serial *serial = &chip->serial;

	if (asserted == serial->in_reset || !chip->type->reset)
		return;
	serial->in_reset = asserted;
	serial->released_at = asserted ? 0 : now;

	if (asserted)
		serial->reset_at = now;
	else
		model_needs_time(chip, "reset pulse", serial->reset_at, now,
				 chip->panel.is_3v3 ? limits->reset_pulse_3v3 :
						      limits->reset_pulse);
	chip->type->reset(chip);
}
EXPORT_SYMBOL_GPL(model_serial_reset);
