// SPDX-License-Identifier: GPL-2.0
/*
 * Models of the NJU3426 and NJU3427. Each word acts as it arrives, which is the
 * reading of the datasheets under which a picture tears most easily.
 */

#include <linux/bits.h>
#include <linux/export.h>

#include "model.h"

static const u8 sixteenths[] = { 2, 4, 6, 8, 10, 12, 14, 15 };

/* Returns true if the word was display data, or wrongly followed a command. */
static bool take_data(struct model_chip *chip, unsigned int index, u8 word, unsigned int size,
		      unsigned int wrap)
{
	struct model_vfd *vfd = &chip->vfd;

	if (!index)
		return false;

	if (vfd->first_word & 0xc0) {
		model_breach(chip, "word after a command");
		return true;
	}

	if (vfd->address < size) {
		vfd->ram[vfd->address] = word;
		vfd->written |= BIT_ULL(vfd->address);
	}
	vfd->address = (vfd->address + 1) % wrap;

	return true;
}

static void set_address(struct model_chip *chip, u8 address, unsigned int size)
{
	chip->vfd.address = address;
	if (address >= size && !chip->upset)
		model_breach(chip, "address past the end of RAM");
}

static void nju3426_reset(struct model_chip *chip)
{
	chip->vfd.width_code = 0;
	chip->vfd.on = false;
	chip->vfd.shift_digits = 7;
	chip->vfd.initial_address = 1;
}

static void nju3426_power_up(struct model_chip *chip, u64 now)
{
	chip->vfd.grids = 14;
	chip->vfd.segments = 16;
	nju3426_reset(chip);
}

/* The character address that timing output @t shows. */
static unsigned int nju3426_character(const struct model_vfd *vfd, unsigned int t)
{
	if (t >= vfd->shift_digits)
		return t + 1;

	return (vfd->initial_address + t) % (vfd->shift_digits + 1);
}

static void nju3426_word(struct model_chip *chip, unsigned int index, u8 word)
{
	struct model_vfd *vfd = &chip->vfd;

	if (take_data(chip, index, word, 0x1e, 0x20))
		return;

	if (word & 0x80) {
		vfd->width_code = word >> 4 & 7;
		vfd->on = word & 0x08;
		vfd->shift_digits = 7 + (word & 7);
	} else if (word & 0x40) {
		vfd->initial_address = word & 0x0f;
	} else {
		set_address(chip, word & 0x1f, 0x1e);
		return;
	}

	if (vfd->initial_address == 15)
		model_breach(chip, "prohibited initial address");
	else if (vfd->initial_address > vfd->shift_digits && !chip->upset)
		model_breach(chip, "initial address outside the shifting digits");

	for (unsigned int t = 0; t < 14 && vfd->on; t++)
		model_needs_written(chip, 3ULL << 2 * nju3426_character(vfd, t));
}

static void nju3426_look(const struct model_chip *chip, struct model_picture *picture)
{
	const struct model_vfd *vfd = &chip->vfd;

	if (!vfd->on)
		return;

	picture->pulse_width = sixteenths[vfd->width_code];
	for (unsigned int t = 0; t < 14; t++) {
		const u8 *character = &vfd->ram[2 * nju3426_character(vfd, t)];

		picture->lit[t] = character[0] | character[1] << 8;
	}
}

const struct model_type model_nju3426 = {
	.name = "nju3426",
	.compatible = "njr,nju3426",
	.limits = { .period = 666, .period_3v3 = 1250, .between_words = 10000,
		    .deselected = 10000,
		    .reset_pulse = 10000, .reset_pulse_3v3 = 20000 },
	.anode = "vfdp",
	.power_up = nju3426_power_up,
	.reset = nju3426_reset,
	.word = nju3426_word,
	.look = nju3426_look,
};
EXPORT_SYMBOL_GPL(model_nju3426);

static void nju3427_instruction_1(struct model_vfd *vfd, u8 word)
{
	static const u8 timings[] = { 16, 12, 8, 4 };
	static const u8 segments[] = { 20, 24, 28, 28 };

	vfd->grids = timings[word >> 4 & 3];
	vfd->segments = segments[word >> 4 & 3];
	vfd->pattern = 1 + (word & 3);
}

static void nju3427_instruction_2(struct model_vfd *vfd, u8 word)
{
	vfd->width_code = word >> 2 & 7;
	vfd->on = word & 0x02;
}

static void nju3427_reset(struct model_chip *chip)
{
	chip->vfd.address = 0;
	nju3427_instruction_1(&chip->vfd, 0);
	nju3427_instruction_2(&chip->vfd, 0);
}

/* The registers are undefined. The worst of that is a display that is on. */
static void nju3427_power_up(struct model_chip *chip, u64 now)
{
	nju3427_instruction_1(&chip->vfd, prandom_u32_state(&chip->junk));
	nju3427_instruction_2(&chip->vfd, prandom_u32_state(&chip->junk) | 0x02);
	if (chip->serial.in_reset)
		nju3427_reset(chip);
}

static unsigned int nju3427_stride(const struct model_vfd *vfd)
{
	return vfd->grids > 8 ? 3 : 4;
}

static void nju3427_word(struct model_chip *chip, unsigned int index, u8 word)
{
	struct model_vfd *vfd = &chip->vfd;
	unsigned int size = vfd->grids * nju3427_stride(vfd);
	u8 grids = vfd->grids;

	if (take_data(chip, index, word, size, size))
		return;

	if (word & 0x80) {
		nju3427_instruction_1(vfd, word);
		if (vfd->on && vfd->grids != grids && !chip->upset && !chip->serial.gained_edge)
			model_breach(chip, "duty changed while lit");
	} else if (word & 0x40) {
		nju3427_instruction_2(vfd, word);
		if (vfd->on)
			model_needs_written(chip, GENMASK_ULL(size - 1, 0));
	} else {
		set_address(chip, word & 0x3f, size);
	}
}

static void nju3427_look(const struct model_chip *chip, struct model_picture *picture)
{
	const struct model_vfd *vfd = &chip->vfd;

	if (!vfd->on)
		return;

	picture->pulse_width = sixteenths[vfd->width_code];
	for (unsigned int t = 0; t < vfd->grids; t++)
		for (unsigned int s = 0; s < vfd->segments; s++)
			if (vfd->ram[t * nju3427_stride(vfd) + s / 8] & BIT(s % 8))
				picture->lit[t] |= BIT(s);
}

const struct model_type model_nju3427 = {
	.name = "nju3427",
	.compatible = "njr,nju3427",
	.limits = { .period = 500, .period_3v3 = 500, .phase = 200, .between_words = 10000,
		    .deselected = 10000,
		    .reset_pulse = 10000, .reset_pulse_3v3 = 10000 },
	.anode = "vfdp",
	.board_grids = 12,
	.power_up = nju3427_power_up,
	.reset = nju3427_reset,
	.word = nju3427_word,
	.look = nju3427_look,
};
EXPORT_SYMBOL_GPL(model_nju3427);
