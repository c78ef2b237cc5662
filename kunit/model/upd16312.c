// SPDX-License-Identifier: GPL-2.0
/* Model of the uPD16312 and AD16312. */

#include <linux/bits.h>
#include <linux/export.h>

#include "model.h"

enum { MODE_SETTING, DATA_SETTING, DISPLAY_CONTROL, ADDRESS_SETTING };
enum { TO_RAM, TO_LED_PORT, FROM_KEYS, FROM_SWITCHES };

#define LAST_ADDRESS	0x15

static void power_up(struct model_chip *chip, u64 now)
{
	chip->vfd.grids = 11;
	chip->vfd.segments = 11;
	chip->vfd.led_port = 0x0f;
}

static void set_mode(struct model_vfd *vfd, u8 word)
{
	static const u8 grids[] = { 4, 5, 6, 7, 8, 9, 10, 11 };
	static const u8 segments[] = { 16, 16, 16, 15, 14, 13, 12, 11 };

	if (grids[word & 7] == vfd->grids)
		return;

	vfd->grids = grids[word & 7];
	vfd->segments = segments[word & 7];
	vfd->on = false;
	vfd->scanning = false;
}

static void set_data(struct model_chip *chip, u8 word)
{
	struct model_vfd *vfd = &chip->vfd;

	if (word & 0x08)
		model_breach(chip, "test mode");
	vfd->fixed_address = word & 0x04;
	vfd->data_mode = word & 0x03;

	if (vfd->data_mode == FROM_KEYS) {
		if (vfd->scanning)
			vfd->key_ram = chip->panel.keys;
		chip->serial.answer = vfd->key_ram;
		chip->serial.answer_bits = 24;
	} else if (vfd->data_mode == FROM_SWITCHES) {
		chip->serial.answer = chip->panel.switches & 0x0f;
		chip->serial.answer_bits = 8;
	}
}

static void take_command(struct model_chip *chip, u8 word)
{
	struct model_vfd *vfd = &chip->vfd;

	switch (word >> 6) {
	case MODE_SETTING:
		set_mode(vfd, word);
		break;
	case DATA_SETTING:
		set_data(chip, word);
		break;
	case DISPLAY_CONTROL:
		vfd->width_code = word & 0x07;
		vfd->on = word & 0x08;
		if (vfd->on) {
			vfd->scanning = true;
			model_needs_written(chip, GENMASK_ULL(2 * vfd->grids - 1, 0));
		}
		break;
	case ADDRESS_SETTING:
		vfd->address = word & 0x1f;
		break;
	}
}

static void take_ram(struct model_chip *chip, u8 word)
{
	struct model_vfd *vfd = &chip->vfd;

	if (vfd->data_mode != TO_RAM) {
		model_breach(chip, "RAM data in another data mode");
	} else if (vfd->address > LAST_ADDRESS) {
		model_breach(chip, "data past the end of RAM");
	} else {
		vfd->ram[vfd->address] = word;
		vfd->written |= BIT_ULL(vfd->address);
		vfd->address += !vfd->fixed_address;
	}
}

static void take_word(struct model_chip *chip, unsigned int index, u8 word)
{
	struct model_vfd *vfd = &chip->vfd;
	unsigned int kind = vfd->first_word >> 6;

	if (!index)
		take_command(chip, word);
	else if (kind == ADDRESS_SETTING)
		take_ram(chip, word);
	else if (kind == DATA_SETTING && vfd->data_mode == TO_LED_PORT && index == 1)
		vfd->led_port = word & 0x0f;
	else
		model_breach(chip, "second command in one strobe");
}

static void look(const struct model_chip *chip, struct model_picture *picture)
{
	static const u8 sixteenths[] = { 1, 2, 4, 10, 11, 12, 13, 14 };
	const struct model_vfd *vfd = &chip->vfd;

	if (!vfd->on)
		return;

	picture->pulse_width = sixteenths[vfd->width_code];
	for (unsigned int grid = 0; grid < vfd->grids; grid++)
		picture->lit[grid] = (vfd->ram[2 * grid] | vfd->ram[2 * grid + 1] << 8) &
				     (BIT(vfd->segments) - 1);
}

const struct model_type model_upd16312 = {
	.name = "upd16312",
	.compatible = "nec,upd16312",
	.limits = { .period = 1000, .phase = 400, .deselected = 1000,
		    .clock_to_deselect = 1000, .command_to_read = 1000, .switch_on = 200000000 },
	.anode = "vee",
	.lsb_first = true,
	.power_up = power_up,
	.word = take_word,
	.look = look,
};
EXPORT_SYMBOL_GPL(model_upd16312);

const struct model_type model_ad16312 = {
	.name = "ad16312",
	.compatible = "anachip,ad16312",
	.is_clone = true,
	.limits = { .period = 1000, .phase = 500, .deselected = 1000,
		    .clock_to_deselect = 1000, .command_to_read = 1000, .switch_on = 200000000 },
	.anode = "vee",
	.lsb_first = true,
	.power_up = power_up,
	.word = take_word,
	.look = look,
};
EXPORT_SYMBOL_GPL(model_ad16312);
