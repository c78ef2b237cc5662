// SPDX-License-Identifier: GPL-2.0
/* Model of the uPD16312 and AD16312, the PT6311 and PT6315, and the TM1638 and TM1637. */

#include <linux/bits.h>
#include <linux/export.h>

#include "model.h"

enum { MODE_SETTING, DATA_SETTING, DISPLAY_CONTROL, ADDRESS_SETTING };
enum { TO_RAM, TO_LED_PORT, FROM_KEYS, FROM_SWITCHES };

struct family_member {
	u8 mode_bits;
	u8 grids[16];		/* for each mode; the last is that of power-up */
	u8 segments[16];
	u8 address_bits;
	u8 last_address;
	u8 addresses_a_grid;
	u8 key_bits;
	u8 led_bits;
	u8 leds_at_power_up;
	bool has_switches;
};

static const struct family_member upd16312 = {
	.mode_bits = 0x07,
	.grids = { 4, 5, 6, 7, 8, 9, 10, 11 },
	.segments = { 16, 16, 16, 15, 14, 13, 12, 11 },
	.address_bits = 0x1f, .last_address = 0x15, .addresses_a_grid = 2,
	.key_bits = 24, .led_bits = 0x0f, .leds_at_power_up = 0x0f, .has_switches = true,
};

static const struct family_member pt6311 = {
	.mode_bits = 0x0f,
	.grids = { 8, 8, 8, 8, 8, 8, 8, 8, 9, 10, 11, 12, 13, 14, 15, 16 },
	.segments = { 20, 20, 20, 20, 20, 20, 20, 20, 19, 18, 17, 16, 15, 14, 13, 12 },
	.address_bits = 0x3f, .last_address = 0x2f, .addresses_a_grid = 3,
	.key_bits = 48, .led_bits = 0x1f, .leds_at_power_up = 0x1f, .has_switches = true,
};

static const struct family_member pt6315 = {
	.mode_bits = 0x0f,
	.grids = { 4, 5, 6, 7, 8, 9, 10, 11, 12, 12, 12, 12, 12, 12, 12, 12 },
	.segments = { 24, 23, 22, 21, 20, 19, 18, 17, 16, 16, 16, 16, 16, 16, 16, 16 },
	.address_bits = 0x3f, .last_address = 0x23, .addresses_a_grid = 3,
	.key_bits = 32, .led_bits = 0x0f, .leds_at_power_up = 0x00,
};

static const struct family_member tm1638 = {
	.grids = { 8 }, .segments = { 10 },
	.address_bits = 0x0f, .last_address = 0x0f, .addresses_a_grid = 2, .key_bits = 32,
};

static const struct family_member tm1637 = {
	.grids = { 6 }, .segments = { 8 },
	.address_bits = 0x0f, .last_address = 0x05, .addresses_a_grid = 1,
};

static const struct family_member *member(const struct model_chip *chip)
{
	return chip->type->data;
}

static void set_mode(struct model_chip *chip, u8 word)
{
	unsigned int mode = word & member(chip)->mode_bits;
	struct model_vfd *vfd = &chip->vfd;

	if (member(chip)->grids[mode] == vfd->grids)
		return;

	vfd->grids = member(chip)->grids[mode];
	vfd->segments = member(chip)->segments[mode];
	vfd->on = false;
	vfd->scanning = false;
}

static void power_up(struct model_chip *chip, u64 now)
{
	set_mode(chip, 0x3f);
	chip->vfd.led_port = member(chip)->leds_at_power_up;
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
		chip->serial.answer_bits = member(chip)->key_bits;
	} else if (vfd->data_mode == FROM_SWITCHES && !member(chip)->has_switches) {
		model_breach(chip, "this chip has no switches");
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
		set_mode(chip, word);
		break;
	case DATA_SETTING:
		set_data(chip, word);
		break;
	case DISPLAY_CONTROL:
		vfd->width_code = word & 0x07;
		vfd->on = word & 0x08;
		if (vfd->on) {
			vfd->scanning = true;
			model_needs_written(chip, BIT_ULL(member(chip)->addresses_a_grid *
							  vfd->grids) - 1);
		}
		break;
	case ADDRESS_SETTING:
		vfd->address = word & member(chip)->address_bits;
		break;
	}
}

static void take_ram(struct model_chip *chip, u8 word)
{
	struct model_vfd *vfd = &chip->vfd;

	if (vfd->data_mode != TO_RAM) {
		model_breach(chip, "RAM data in another data mode");
	} else if (vfd->address > member(chip)->last_address) {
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
		vfd->led_port = word & member(chip)->led_bits;
	else
		model_breach(chip, "second command in one strobe");
}

/* Their key scan needs no command to start it. */
static void titan_power_up(struct model_chip *chip, u64 now)
{
	power_up(chip, now);
	chip->vfd.scanning = true;
}

/* Figure 4. The panel's keys are four bits for each KS pin, from K1. The bits X may be anything. */
static u32 tm1638_key_data(u64 keys)
{
	u32 data = 0x80088008;

	for (unsigned int ks = 0; ks < 8; ks++)
		for (unsigned int k = 1; k <= 3; k++)
			if (keys & BIT_ULL(4 * ks + k - 1))
				data |= BIT(4 * ks + 3 - k);

	return data;
}

static void titan_take_word(struct model_chip *chip, unsigned int index, u8 word)
{
	bool is_data_setting = !index && word >> 6 == DATA_SETTING;
	bool reads_keys = is_data_setting && (word & 0x03) == FROM_KEYS;

	if (!index && (word >> 6 == MODE_SETTING || (is_data_setting && (word & 0x01))))
		model_breach(chip, "no such command");
	else if (!index && (word & 0x30))
		model_breach(chip, "bits 4 and 5 of a command are not 0");
	else if (reads_keys && !member(chip)->key_bits)
		model_breach(chip, "key read, which is not modelled");
	else
		take_word(chip, index, word);

	if (reads_keys)
		chip->serial.answer = tm1638_key_data(chip->panel.keys);
}

static u32 grid_word(const struct model_chip *chip, unsigned int grid)
{
	const u8 *ram = &chip->vfd.ram[member(chip)->addresses_a_grid * grid];

	return ram[0] | ram[1] << 8 | ram[2] << 16;
}

static void look(const struct model_chip *chip, struct model_picture *picture)
{
	static const u8 sixteenths[] = { 1, 2, 4, 10, 11, 12, 13, 14 };
	const struct model_vfd *vfd = &chip->vfd;

	if (!vfd->on)
		return;

	picture->pulse_width = sixteenths[vfd->width_code];
	for (unsigned int grid = 0; grid < vfd->grids; grid++)
		picture->lit[grid] = grid_word(chip, grid) & (BIT(vfd->segments) - 1);
}

#define FAMILY_TYPE(clock_phase)							\
	.limits = { .period = 1000, .phase = (clock_phase), .deselected = 1000,		\
		    .clock_to_deselect = 1000, .command_to_read = 1000,			\
		    .switch_on = 200000000 },						\
	.anode = "vee", .lsb_first = true, .power_up = power_up, .word = take_word, .look = look

const struct model_type model_upd16312 = {
	.name = "upd16312",
	.compatible = "nec,upd16312",
	.data = &upd16312,
	FAMILY_TYPE(400),
};
EXPORT_SYMBOL_GPL(model_upd16312);

const struct model_type model_ad16312 = {
	.name = "ad16312",
	.compatible = "anachip,ad16312",
	.is_clone = true,
	.data = &upd16312,
	FAMILY_TYPE(500),
};
EXPORT_SYMBOL_GPL(model_ad16312);

const struct model_type model_pt6311 = {
	.name = "pt6311",
	.compatible = "nec,upd16311",
	.data = &pt6311,
	FAMILY_TYPE(400),
};
EXPORT_SYMBOL_GPL(model_pt6311);

const struct model_type model_pt6315 = {
	.name = "pt6315",
	.compatible = "princeton,pt6315",
	.data = &pt6315,
	FAMILY_TYPE(400),
};
EXPORT_SYMBOL_GPL(model_pt6315);

#define TITAN_TYPE								\
	.lights_leds = true, .lsb_first = true, .power_up = titan_power_up,	\
	.word = titan_take_word, .look = look

/*
 * The wait before reading is 2 us under figure 6, and 1 us in the table.
 *
 * The datasheet's circuit has 10 kilohms and 100 pF on DIO. The chip lets go 300 ns after the
 * clock's fall. Against a Pi's pull-down of 50 kilohms, DIO then takes 1.1 us to reach 2.0 V.
 */
const struct model_type model_tm1638 = {
	.name = "tm1638",
	.compatible = "titanmec,tm1638",
	.data = &tm1638,
	.limits = { .period = 1000, .phase = 400, .deselected = 1000, .clock_to_deselect = 1000,
		    .command_to_read = 2000, .output_rise = 1400 },
	.takes_mode_0 = true,
	TITAN_TYPE,
};
EXPORT_SYMBOL_GPL(model_tm1638);

const struct model_type model_tm1637 = {
	.name = "tm1637",
	.compatible = "titanmec,tm1637",
	.data = &tm1637,
	.limits = { .period = 2000, .phase = 400 },
	.has_two_wires = true,
	TITAN_TYPE,
};
EXPORT_SYMBOL_GPL(model_tm1637);
