// SPDX-License-Identifier: GPL-2.0
/*
 * Models of Futaba's 8-MD-06INKM and 16-SD-13GINK. Where the datasheets are silent
 * they take the worst reading: each byte acts as it arrives, RAM cannot be written in
 * stand-by, and a chip that was never reset is in any state. Address 0 is at the left.
 */

#include <linux/bits.h>
#include <linux/export.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "model.h"

#define ADDRESSES	24

/* The bits of vfd.written. */
enum { DCRAM, ADRAM = ADDRESSES, CGRAM = 2 * ADDRESSES, TIMING = CGRAM + 8, DIMMING };

static bool has_underlines(const struct model_chip *chip)
{
	return chip->type->cells == 16;
}

static void futaba_reset(struct model_chip *chip)
{
	chip->tube = (struct model_tube){ .timing = 0x0f, .all_off = true };
	memset(chip->tube.dcram, 0x20, sizeof(chip->tube.dcram));
	chip->vfd.written = BIT_ULL(TIMING) - 1;
}

static void futaba_power_up(struct model_chip *chip, u64 now)
{
	struct model_tube *tube = &chip->tube;

	prandom_bytes_state(&chip->junk, tube, offsetof(struct model_tube, all_off));
	tube->all_off = false;
	tube->all_on = prandom_u32_state(&chip->junk) & 1;
	tube->stands_by = prandom_u32_state(&chip->junk) & 1;
	tube->was_lit = false;
	if (chip->serial.in_reset)
		futaba_reset(chip);
}

/* What must have been set when the host lights the tube, and for as long as it is lit. */
static void check_light(struct model_chip *chip)
{
	const struct model_tube *tube = &chip->tube;
	u64 shown = 0;

	if (!tube->was_lit || chip->upset)
		return;

	for (unsigned int i = 0; i < chip->type->cells; i++) {
		shown |= BIT_ULL(DCRAM + i);
		if (has_underlines(chip))
			shown |= BIT_ULL(ADRAM + i);
		if (tube->dcram[i] < 8)
			shown |= BIT_ULL(CGRAM + tube->dcram[i]);
	}

	if (!(chip->vfd.written & BIT_ULL(TIMING)))
		model_breach(chip, "lit before the timing was set");
	else if (!(chip->vfd.written & BIT_ULL(DIMMING)))
		model_breach(chip, "lit before the dimming was set");
	else
		model_needs_written(chip, shown);
}

static void write_cell(struct model_chip *chip, u8 *ram, unsigned int first_bit,
		       unsigned int offset, u8 word)
{
	unsigned int address = (chip->vfd.first_word & 0x1f) + offset;

	if (chip->tube.stands_by)
		return;
	ram[address % ADDRESSES] = word;
	chip->vfd.written |= BIT_ULL(first_bit + address % ADDRESSES);
}

static void write_column(struct model_chip *chip, unsigned int offset, u8 word)
{
	unsigned int slot = (chip->vfd.first_word + offset / 5) % 8;

	if (chip->tube.stands_by)
		return;
	chip->tube.cgram[slot][offset % 5] = word;
	if (offset % 5 == 4)
		chip->vfd.written |= BIT_ULL(CGRAM + slot);
}

/* The table of commands gives each of these two bytes; the last two ignore their second. */
static void take_setting(struct model_chip *chip, unsigned int index, u8 word)
{
	struct model_tube *tube = &chip->tube;
	u8 command = chip->vfd.first_word & 0xfc;

	if (index > 1) {
		model_breach(chip, "byte after a whole command");
	} else if (command == 0xe0 && index) {
		tube->timing = word;
		chip->vfd.written |= BIT_ULL(TIMING);
		if ((word & 0x8f) != chip->type->cells - 1)
			model_breach(chip, "timing is not that of the tube");
	} else if (command == 0xe4 && index) {
		tube->dimming = word;
		chip->vfd.written |= BIT_ULL(DIMMING);
	} else if (command == 0xe8 && !index) {
		tube->all_on = word & 1;
		tube->all_off = (word & 3) == 2;
		tube->was_lit = !(word & 3);
		if (tube->all_on)
			model_breach(chip, "all lights on");
	} else if (command == 0xec && !index) {
		tube->stands_by = word & 1;
	}
}

static void futaba_word(struct model_chip *chip, unsigned int index, u8 word)
{
	struct model_tube *tube = &chip->tube;
	u8 command = chip->vfd.first_word;

	switch (command >> 4) {
	case 0x2 ... 0x3:
	case 0x6 ... 0x7:
		if ((command & 0x1f) >= ADDRESSES)
			model_breach(chip, "address past the end of RAM");
		else if (index && command < 0x40)
			write_cell(chip, tube->dcram, DCRAM, index - 1, word);
		else if (index)
			write_cell(chip, tube->adram, ADRAM, index - 1, word);
		break;
	case 0x4 ... 0x5:
		if (index)
			write_column(chip, index - 1, word);
		break;
	case 0x8 ... 0x9:
		model_breach(chip, "URAM is not to be used");
		break;
	case 0xe:
		take_setting(chip, index, word);
		break;
	default:
		model_breach(chip, "no such command");
	}
	check_light(chip);
}

static void futaba_look(const struct model_chip *chip, struct model_picture *picture)
{
	const struct model_tube *tube = &chip->tube;
	unsigned int scanned = min_t(unsigned int, (tube->timing & 0x0f) + 1, chip->type->cells);

	if (!chip->anode_on || tube->all_off || tube->stands_by || !tube->dimming)
		return;

	picture->rows = 1;
	picture->dimming = min_t(u8, tube->dimming, 240);
	memset(picture->codes[0], ' ', chip->type->cells);
	for (unsigned int i = 0; i < scanned; i++) {
		u8 code = tube->dcram[i];

		if (has_underlines(chip) && (tube->all_on || (tube->adram[i] & 1)))
			picture->underlines |= BIT(i);
		picture->codes[0][i] = code < 8 || tube->all_on ? 0 : code;

		/* D0 to D34 go in reading order. The first byte has D0, D5 and so on. */
		for (unsigned int d = 0; d < 35 && !picture->codes[0][i]; d++)
			if (tube->all_on || (tube->cgram[code][d % 5] & BIT(d / 5)))
				picture->dots[0][i][d / 5] |= 0x10 >> d % 5;
	}
}

/* The data's set-up and hold times are shorter than a phase of the clock, which covers them. */
#define TUBE_LIMITS								\
	.period = 2000, .period_3v3 = 2000, .phase = 700, .select_to_clock = 1000,	\
	.clock_to_deselect = 1000, .deselected = 1000, .between_words = 2000,	\
	.after_reset = 2000000, .switch_on = 2000000

#define TUBE_COMMON								\
	.anode = "vh", .lsb_first = true, .takes_mode_0 = true,			\
	.power_up = futaba_power_up, .reset = futaba_reset, .word = futaba_word,	\
	.look = futaba_look

const struct model_type model_futaba8 = {
	.name = "8-md-06inkm",
	.compatible = "futaba,8-md-06inkm",
	.limits = { TUBE_LIMITS, .reset_pulse = 10000, .reset_pulse_3v3 = 10000 },
	.cells = 8,
	.rom = MODEL_ROM_8_MD_06INKM,
	.is_clone = true,
	TUBE_COMMON,
};
EXPORT_SYMBOL_GPL(model_futaba8);

const struct model_type model_futaba16 = {
	.name = "16-sd-13gink",
	.compatible = "futaba,16-sd-13gink",
	.limits = { TUBE_LIMITS, .reset_pulse = 15000, .reset_pulse_3v3 = 15000 },
	.cells = 16,
	.rom = MODEL_ROM_16_SD_13GINK,
	TUBE_COMMON,
};
EXPORT_SYMBOL_GPL(model_futaba16);
