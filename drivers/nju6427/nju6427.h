/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _NJU6427_H
#define _NJU6427_H

#include <linux/bits.h>
#include <linux/ktime.h>
#include <linux/types.h>

#include "../linedisp.h"

struct device;
struct gpio_desc;

#define NJU6427_CLEAR			0x01
#define NJU6427_HOME			0x02
#define NJU6427_ENTRY_MODE		0x04
#define   NJU6427_ENTRY_INCREMENT	BIT(1)
#define NJU6427_CONTROL			0x08
#define   NJU6427_CONTROL_ON		BIT(2)
#define   NJU6427_CONTROL_CURSOR	BIT(1)
#define   NJU6427_CONTROL_BLINK		BIT(0)
#define NJU6427_FUNCTION		0x20
#define   NJU6427_FUNCTION_8BIT		BIT(4)
#define   NJU6427_FUNCTION_MORE_LINES	BIT(3)	/* three on the NJU6427, two on the others */
#define   NJU6427_FUNCTION_DIMMING	GENMASK(1, 0)
#define NJU6427_CG_ADDRESS		0x40
#define NJU6427_DD_ADDRESS		0x80

#define NJU6427_MAX_ROWS		4
#define NJU6427_SLOTS			8

/**
 * struct nju6427_timing - a chip's times
 * @setup_ns: from RS and R/W to the rise of E
 * @enable_high_ns: also covers the set-up of written data, and the delay of read data
 * @enable_low_ns: the rest of a cycle
 * @nominal_hz: the clock at which the remaining times hold; they stretch with a slower one
 * @execute_us: most instructions
 * @clear_us: Clear Display
 * @longest_us: the longest of the other instructions
 * @power_up_us: before the first instruction
 */
struct nju6427_timing {
	u16 setup_ns;
	u16 enable_high_ns;
	u16 enable_low_ns;
	u32 nominal_hz;
	u16 execute_us;
	u16 clear_us;
	u16 longest_us;
	u16 power_up_us;
};

/**
 * struct nju6427_size - a kind of glass, and where its cells are in display RAM
 * @duty: its rows, and the icons in each
 * @min_cols: the fewest cells in a row
 * @max_cols: the most. With icons, the cell after those is hidden and drives them.
 * @lines: the line bit of Function Set
 * @split_col: if not 0, the one row goes on from this cell at the second of @starts
 * @starts: the address of each row's first cell
 */
struct nju6427_size {
	struct linedisp_duty duty;
	u8 min_cols;
	u8 max_cols;
	u8 lines;
	u8 split_col;
	u8 starts[NJU6427_MAX_ROWS];
};

/**
 * struct nju6427_type - one of the controllers
 * @name: the display's label, unless the firmware gives one
 * @timing: its times
 * @sizes: from the fewest rows to the most; the first that fits is taken
 * @num_sizes: how many
 * @default_rows: if the firmware gives none
 * @default_cols: likewise
 * @dimming_steps: of brightness, in the low bits of Function Set; 0 for an LCD
 * @shifts: it can shift the whole display, which Return Home undoes
 * @expander_refresh_ms: the default period on a bus so slow that a refresh may be seen
 */
struct nju6427_type {
	const char *name;
	const struct nju6427_timing *timing;
	const struct nju6427_size *sizes;
	unsigned int num_sizes;
	u8 default_rows;
	u8 default_cols;
	u8 dimming_steps;
	bool shifts;
	unsigned int expander_refresh_ms;
};

struct nju6427_bus {
	const struct nju6427_timing *timing;
	struct gpio_desc *lines[BITS_PER_BYTE + 1];	/* the data lines, and then E */
	unsigned int width;
	struct gpio_desc *enable;
	struct gpio_desc *rs;
	struct gpio_desc *rw;
	u32 clock_hz;
	bool is_on_expander;
	bool senses_power;
	bool reads_busy_flag;
	bool is_reading;
	bool is_in_cycle;	/* a write failed, and may have left E high */
	bool may_lose_power;	/* so the next update starts as after power-up */
	int rs_level;		/* negative if unknown */
	ktime_t ready_at;
};

struct nju6427 {
	struct nju6427_bus bus;
	struct gpio_desc *backlight;
	const struct nju6427_type *type;
	const struct nju6427_size *size;
	struct linedisp_chip chip;

	struct linedisp_dots shadow;
	u8 icon_codes[NJU6427_MAX_ROWS];
	u8 function;
	u8 control;
	u8 address;	/* the address counter, as a Set Address command */
	bool backlight_on;
	ktime_t settled_at;	/* of a plug that has just gone in; else 0 */
};

/* bus.c */
int nju6427_bus_get(struct nju6427_bus *bus, struct device *dev);
int nju6427_bus_check_power(struct nju6427_bus *bus);
int nju6427_bus_synchronise(struct nju6427_bus *bus, u8 function, bool reset);
int nju6427_bus_command(struct nju6427_bus *bus, u8 command);
int nju6427_bus_data(struct nju6427_bus *bus, u8 data);
void nju6427_bus_wait(struct nju6427_bus *bus);
int nju6427_bus_park(struct nju6427_bus *bus);

/* display.c */
int nju6427_update(void *priv, const struct linedisp_state *state, enum linedisp_sync sync);

#endif /* _NJU6427_H */
