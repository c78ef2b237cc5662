/* SPDX-License-Identifier: GPL-2.0 */
/* A board with a Raspberry Pi's buses and GPIOs, with supplies and four sockets for models. */
#ifndef _LINEDISP_MODEL_BOARD_H
#define _LINEDISP_MODEL_BOARD_H

#include <linux/gpio/driver.h>
#include <linux/i2c.h>
#include <linux/spinlock.h>
#include <linux/types.h>

#include "model.h"

struct device;
struct device_node;
struct spi_controller;

#define MODEL_BOARD_NAME	"linedisp-model-board"
#define MODEL_BOARD_GPIOS	32
#define MODEL_EVERY_MESSAGE	UINT_MAX
#define MODEL_MIXED_BITS	0x5a3c96e1
#define MODEL_UNWIRED		(-1)

enum { MODEL_SPI0, MODEL_SPI1, MODEL_LCD, MODEL_TWO_WIRE, MODEL_SOCKETS };

/* Which of the board's GPIOs go to a chip's pins, and which supplies the board switches. */
struct model_wires {
	int reset;
	int anode_enable;	/* the pin of a board that makes its own anode supply */
	int clk;
	int dio;
	int e;
	int rs;
	int rw;
	int backlight;
	int db[8];
	bool switched_logic;
	bool switched_anode;
	bool inverted_select;

	/*
	 * A Pi 5 sets the clock's polarity late, so the first frame of a message gains a bit:
	 * once after boot, or every time with a mode-0 neighbour. Their values come in turn.
	 */
	unsigned int stray_messages;
	u32 stray_bits;
};

/* Which of an expander's lines go to the LCD's pins. DB5 to DB7 follow DB4. */
struct model_backpack_type {
	int rs;
	int rw;
	int e;
	int db4;
	int backlight;
	bool is_lit_when_low;
	bool has_mcp23008;	/* and not a PCF8574 */
};

/* An expander between the I2C bus and the LCD. */
struct model_backpack {
	const struct model_backpack_type *type;	/* NULL if there is none */
	u16 address;
	u8 latch;
	u8 registers[9];	/* an MCP23008's, below those of its port */
	u8 pointer;
	unsigned int bytes_before_failure;	/* that a failing transfer still delivers */
	u64 longest_ns;		/* for which one transfer has held the bus */
	u16 relay_address;	/* of a relay board beside it, or 0 */
	unsigned int relay_writes;
};

struct model_socket {
	struct model_chip chip;	/* its type is NULL while the socket is empty */
	struct model_wires wires;
	struct model_backpack backpack;
	bool is_wired;
	bool logic_enabled;
	bool anode_enabled;
	bool supplies_fail;
	bool db_floats_high;	/* or DIO, with no module on it */
	bool message_begins;
	bool gets_last_look;
	unsigned int transfers;
	unsigned int stall_ms;	/* of the next SPI transfer */
	/* After so many more transfers, so many fail: SPI's, an LCD's reads, a TM1637's bytes. */
	unsigned int fail_after;
	unsigned int failures;
};

struct model_i2c_config {
	u32 hz;			/* 0 if there is no such bus */
	bool hides_clock;	/* from its firmware node */
	u32 smbus_funcs;	/* if not 0, it can do only these */
	struct i2c_adapter_quirks quirks;
};

/* For a board without a device tree. */
struct model_board_config {
	bool gpios_sleep;
	struct model_i2c_config i2c;
	const char *supply_users[MODEL_SOCKETS];
	const char *anode_name;
};

struct model_board {
	struct device *dev;
	struct model_board_config config;
	struct model_socket sockets[MODEL_SOCKETS];
	struct spi_controller *spi;
	struct i2c_adapter i2c;

	struct gpio_chip gpio;
	spinlock_t gpio_lock;	/* covers the four masks, and nests outside a chip's lock */
	unsigned long levels;
	unsigned long outputs;
	unsigned long ever_high;
	unsigned long ever_released;
};

extern const struct model_type *const model_types[];
extern const struct model_wires model_no_wires;
extern const struct model_backpack_type model_usual_backpack;
extern const struct model_backpack_type model_lcm1602_backpack;
extern const struct model_backpack_type model_mjkdz_backpack;
extern const struct model_backpack_type model_joy_it_backpack;
extern const struct model_backpack_type model_adafruit_backpack;

void model_plug(struct model_socket *socket, const struct model_type *type,
		const struct model_panel *panel, const struct model_wires *wires);
bool model_transfer_fails(struct model_socket *socket);

void model_plug_from_tree(struct model_socket *socket, struct device_node *node);
void model_plug_lcd_from_tree(struct model_socket *socket);
void model_plug_two_wire_from_tree(struct model_socket *socket, unsigned int line);

void model_backpack_fit(struct model_socket *socket, const struct model_backpack_type *type,
			u16 address);
void model_backpack_plug(struct model_socket *socket, bool in);
bool model_backpack_is_lit(const struct model_socket *socket);
u8 model_backpack_read(struct model_socket *socket, u64 now);
void model_backpack_write(struct model_socket *socket, u64 now, unsigned int index, u8 byte);

int model_add_debugfs(struct model_board *board);
int model_add_gpios(struct model_board *board);
int model_add_i2c(struct model_board *board);
int model_add_spi(struct model_board *board);
void model_shut_down_spi(struct model_board *board);
int model_add_supplies(struct model_board *board);

#endif /* _LINEDISP_MODEL_BOARD_H */
