// SPDX-License-Identifier: GPL-2.0
/* The LCD backpacks that are sold: their wirings, and their PCF8574 or MCP23008. */

#include <linux/bits.h>
#include <linux/export.h>
#include <linux/ktime.h>
#include <linux/string.h>

#include "board.h"

enum { MCP_IODIR = 0x00, MCP_IOCON = 0x05, MCP_GPIO = 0x09, MCP_OLAT = 0x0a };

#define MCP_SEQOP	0x20

const struct model_backpack_type model_usual_backpack = {
	.rs = 0, .rw = 1, .e = 2, .db4 = 4, .backlight = 3,
};
EXPORT_SYMBOL_GPL(model_usual_backpack);

const struct model_backpack_type model_lcm1602_backpack = {
	.rs = 0, .rw = 1, .e = 2, .db4 = 4, .backlight = 3, .is_lit_when_low = true,
};
EXPORT_SYMBOL_GPL(model_lcm1602_backpack);

const struct model_backpack_type model_mjkdz_backpack = {
	.rs = 6, .rw = 5, .e = 4, .db4 = 0, .backlight = 7, .is_lit_when_low = true,
};
EXPORT_SYMBOL_GPL(model_mjkdz_backpack);

/* The level that lights its backlight is not published. */
const struct model_backpack_type model_joy_it_backpack = {
	.rs = 4, .rw = 5, .e = 7, .db4 = 0, .backlight = 6,
};
EXPORT_SYMBOL_GPL(model_joy_it_backpack);

const struct model_backpack_type model_adafruit_backpack = {
	.rs = 1, .rw = MODEL_UNWIRED, .e = 2, .db4 = 3, .backlight = 7, .has_mcp23008 = true,
};
EXPORT_SYMBOL_GPL(model_adafruit_backpack);

/* A PCF8574 drives low, but only pulls high, so that the LCD can be read through it. */
static u8 driven_lines(const struct model_backpack *backpack)
{
	return backpack->type->has_mcp23008 ? ~backpack->registers[MCP_IODIR] : ~backpack->latch;
}

/* The LCD pulls up all its inputs but E, and the backlight's transistor stays off by itself. */
static u8 levels_of(const struct model_backpack *backpack)
{
	const struct model_backpack_type *type = backpack->type;
	u8 driven = driven_lines(backpack);
	u8 undriven = type->has_mcp23008 ? ~(BIT(type->e) | BIT(type->backlight)) : 0xff;

	return (backpack->latch & driven) | (undriven & ~driven);
}

static struct model_lcd_pins pins_of(const struct model_backpack *backpack)
{
	const struct model_backpack_type *type = backpack->type;
	u8 levels = levels_of(backpack), driven = driven_lines(backpack) >> type->db4 << 4;

	return (struct model_lcd_pins){
		.rs = levels & BIT(type->rs),
		.rw = type->rw != MODEL_UNWIRED && (levels & BIT(type->rw)),
		.e = levels & BIT(type->e),
		.db = levels >> type->db4 << 4,
		.db_driven = driven,
		.db_pulled_up = ~driven & 0xf0,
	};
}

bool model_backpack_is_lit(const struct model_socket *socket)
{
	const struct model_backpack_type *type = socket->backpack.type;
	bool is_high = levels_of(&socket->backpack) & BIT(type->backlight);

	return socket->chip.powered && is_high != type->is_lit_when_low;
}
EXPORT_SYMBOL_GPL(model_backpack_is_lit);

/* A transistor that lights on a high level holds a PCF8574's line low. */
static u8 sense_lines(struct model_socket *socket, u64 now)
{
	const struct model_backpack_type *type = socket->backpack.type;
	int db = model_lcd_sense(&socket->chip, now);
	u8 levels = levels_of(&socket->backpack);

	if (db >= 0)
		levels &= ~((~db & 0xf0) >> 4 << type->db4);
	if (!type->has_mcp23008 && !type->is_lit_when_low)
		levels &= ~BIT(type->backlight);

	return levels;
}

/* The register that an MCP23008's next byte is for. */
static u8 take_register(struct model_backpack *backpack)
{
	u8 address = backpack->pointer;

	if (!(backpack->registers[MCP_IOCON] & MCP_SEQOP))
		backpack->pointer = address == MCP_OLAT ? MCP_IODIR : address + 1;

	return address;
}

u8 model_backpack_read(struct model_socket *socket, u64 now)
{
	struct model_backpack *backpack = &socket->backpack;
	u8 address = backpack->type->has_mcp23008 ? take_register(backpack) : MCP_GPIO;

	if (address == MCP_GPIO)
		return sense_lines(socket, now);

	return address == MCP_OLAT ? backpack->latch : backpack->registers[address];
}

/* The byte at @index of a write has been acknowledged. */
void model_backpack_write(struct model_socket *socket, u64 now, unsigned int index, u8 byte)
{
	struct model_backpack *backpack = &socket->backpack;
	struct model_lcd_pins pins;
	u8 address = MCP_OLAT;

	if (backpack->type->has_mcp23008 && !index) {
		if (byte > MCP_OLAT)
			model_breach(&socket->chip, "the MCP23008 has no register %#x", byte);
		else
			backpack->pointer = byte;
		return;
	}

	if (backpack->type->has_mcp23008)
		address = take_register(backpack);
	if (address >= MCP_GPIO)
		backpack->latch = byte;
	else
		backpack->registers[address] = byte;

	pins = pins_of(backpack);
	model_lcd_drive(&socket->chip, now, &pins);
}

/* The backpack and the LCD share one plug. The chip's lock is held. */
void model_backpack_plug(struct model_socket *socket, bool in)
{
	struct model_backpack *backpack = &socket->backpack;
	struct model_chip *chip = &socket->chip;

	model_power_logic(chip, ktime_get_ns(), false);
	if (!in)
		return;

	memset(backpack->registers, 0, sizeof(backpack->registers));
	backpack->registers[MCP_IODIR] = 0xff;
	backpack->pointer = 0;
	backpack->latch = backpack->type->has_mcp23008 ? 0x00 : 0xff;
	chip->lcd.pins = pins_of(backpack);
	model_power_logic(chip, ktime_get_ns(), true);
}
EXPORT_SYMBOL_GPL(model_backpack_plug);

/* Solders a backpack to the socket's module, and plugs the two in. */
void model_backpack_fit(struct model_socket *socket, const struct model_backpack_type *type,
			u16 address)
{
	spin_lock(&socket->chip.lock);
	socket->backpack.type = type;
	socket->backpack.address = address;
	socket->chip.panel.db_wired = 0xf0;
	model_backpack_plug(socket, true);
	spin_unlock(&socket->chip.lock);
}
EXPORT_SYMBOL_GPL(model_backpack_fit);
