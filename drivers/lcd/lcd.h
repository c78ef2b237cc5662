/* SPDX-License-Identifier: GPL-2.0 */
/* What the character displays' commands and their buses share. */
#ifndef _LINEDISP_LCD_H
#define _LINEDISP_LCD_H

#include <linux/bits.h>
#include <linux/ktime.h>
#include <linux/types.h>

#include "../linedisp.h"

struct device;
struct lcd;

#define LCD_CLEAR		0x01
#define LCD_HOME		0x02
#define LCD_ENTRY_MODE		0x04
#define   LCD_ENTRY_INCREMENT	BIT(1)
#define LCD_CONTROL		0x08
#define   LCD_CONTROL_ON	BIT(2)
#define   LCD_CONTROL_CURSOR	BIT(1)
#define   LCD_CONTROL_BLINK	BIT(0)
#define LCD_FUNCTION		0x20
#define   LCD_FUNCTION_8BIT	BIT(4)
#define   LCD_FUNCTION_LINES	BIT(3)	/* three on the NJU6427, two on the others */
#define   LCD_FUNCTION_DIMMING	GENMASK(1, 0)
#define LCD_CG_ADDRESS		0x40
#define LCD_DD_ADDRESS		0x80

#define LCD_FASTEST_HZ		350000

#define LCD_REFRESH_MS		60000
#define LCD_WATCH_MS		1000

/**
 * struct lcd_timing - a chip's times
 * @setup_ns: from RS and R/W to the rise of E
 * @enable_high_ns: also covers the set-up of written data, and the delay of read data
 * @enable_low_ns: from the fall of E to its next rise
 * @nominal_hz: the clock at which the remaining times hold; they stretch with a slower one
 * @execute_us: most instructions
 * @clear_us: Clear Display
 * @longest_us: the longest of the other instructions
 * @power_up_us: before the first instruction
 */
struct lcd_timing {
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
 * struct lcd_size - a kind of glass, and where its cells are in display RAM
 * @rows: its rows
 * @min_cols: the fewest cells in a row
 * @max_cols: the most. With icons, the cell after those is hidden and drives them.
 * @duty: the chip scans it at 1 / @duty
 * @function: %LCD_FUNCTION_LINES, if Function Set needs that bit for it
 * @icons_per_row: how many icons each row can have
 * @split_col: if not 0, the one row goes on from this cell at the second of @starts
 * @starts: the address of each row's first cell
 */
struct lcd_size {
	u8 rows;
	u8 min_cols;
	u8 max_cols;
	u8 duty;
	u8 function;
	u8 icons_per_row;
	u8 split_col;
	u8 starts[LINEDISP_MAX_ROWS];
};

/**
 * struct lcd_type - one of the controllers
 * @name: the display's label, unless the firmware gives one
 * @timing: its times
 * @sizes: from the fewest rows to the most; the first that fits is taken
 * @num_sizes: how many
 * @default_rows: if the firmware gives none
 * @default_cols: likewise
 * @dimming_steps: of brightness, in the low bits of Function Set; 0 for an LCD
 * @shifts: it can shift the whole display, which Return Home undoes
 * @expander_refresh_ms: the default period on GPIOs so slow that a refresh may be seen
 */
struct lcd_type {
	const char *name;
	const struct lcd_timing *timing;
	const struct lcd_size *sizes;
	unsigned int num_sizes;
	u8 default_rows;
	u8 default_cols;
	u8 dimming_steps;
	bool shifts;
	unsigned int expander_refresh_ms;
};

/**
 * struct lcd_bus_ops - what the commands need of a bus
 * @check_power: returns 1 if the module has been without power since the last update, else 0
 * @make_idle: lowers E and R/W, whatever a failure or a loss of power has left. Returns 1 if the
 *	chip may be running an instruction that nobody has waited for, else 0.
 * @write: one write cycle. A 4-bit bus carries the high nibble of the byte.
 * @pause: the next cycle must not begin for so many nanoseconds
 * @read_address: waits for the busy flag, and returns the address counter. Only
 *	used with &lcd.reads_busy_flag.
 * @set_backlight: switches the backlight, if there is one
 * @finish: ends an update. With @park it drives the lines low, since a high one would
 *	feed a chip whose supply is off.
 *
 * Each may sleep, and may return an error. A bus may hold cycles back until @finish, so an error
 * can be that of an earlier cycle. After one, @make_idle comes before the next @write.
 */
struct lcd_bus_ops {
	int (*check_power)(struct lcd *lcd);
	int (*make_idle)(struct lcd *lcd);
	int (*write)(struct lcd *lcd, bool rs, u8 byte);
	int (*pause)(struct lcd *lcd, u32 ns);
	int (*read_address)(struct lcd *lcd);
	int (*set_backlight)(struct lcd *lcd, bool on);
	int (*finish)(struct lcd *lcd, bool park);
};

/**
 * struct lcd - a controller on a bus
 * @ops: the bus's operations
 * @type: which controller it is
 * @width: data lines, 4 or 8
 * @has_backlight: the bus can switch one
 * @reads_busy_flag: the chip is asked whether it is ready, instead of being waited for
 * @chip: what the core is told
 * @size: its glass
 * @clock_hz: of its oscillator, at the slowest
 * @shadow: what its RAMs hold
 * @function: the last Function Set
 * @control: the last Display Control
 * @address: its address counter, as a Set Address command
 * @backlight_on: as it was last switched
 * @needs_power_up: the next update must start as after power-up
 * @bounce_ends: when a plug that has just gone in will have stopped bouncing; else 0
 *
 * A bus embeds this, and fills in the members before @chip. It may set the periods in @chip too.
 */
struct lcd {
	const struct lcd_bus_ops *ops;
	const struct lcd_type *type;
	unsigned int width;
	bool has_backlight;
	bool reads_busy_flag;
	struct linedisp_chip chip;

	const struct lcd_size *size;
	u32 clock_hz;

	struct linedisp_dots_ram shadow;
	u8 function;
	u8 control;
	u8 address;
	bool backlight_on;
	bool needs_power_up;
	ktime_t bounce_ends;
};

/* chips.c */
extern const struct lcd_type linedisp_lcd_nju6427;
extern const struct lcd_type linedisp_lcd_st7066u;
extern const struct lcd_type linedisp_lcd_pt6314;

int devm_linedisp_lcd_add(struct device *dev, struct lcd *lcd);

/* commands.c */
int linedisp_lcd_synchronise(struct lcd *lcd, u8 function, bool reset);
int linedisp_lcd_command(struct lcd *lcd, u8 command);
int linedisp_lcd_data(struct lcd *lcd, u8 data);

/* display.c */
int linedisp_lcd_update(void *priv, const struct linedisp_state *state, enum linedisp_sync sync);

#endif /* _LINEDISP_LCD_H */
