// SPDX-License-Identifier: GPL-2.0
/* Turns instructions and data into the cycles of a bus, and the pauses that the chip needs. */

#include <linux/bits.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/time64.h>

#include "lcd.h"

/* The HD44780's waits of initialisation. The other datasheets give none. */
#define INIT_FIRST_US		4100
#define INIT_SECOND_US		100

/* Written and read back to find the chip. Its two nibbles differ, and neither is 0. */
#define PROBE_ADDRESS		0x15

/* The chip is busy from now on, for as long as @nominal_us lasts at @clock_hz. */
static int lcd_expect_busy(struct lcd *lcd, unsigned int nominal_us, u32 clock_hz)
{
	u64 scaled_ns = (u64)nominal_us * NSEC_PER_USEC * lcd->type->timing->nominal_hz;

	return lcd->ops->pause(lcd, DIV_ROUND_UP_ULL(scaled_ns, clock_hz));
}

static int lcd_write_byte(struct lcd *lcd, bool rs, u8 byte, unsigned int execute_us)
{
	int ret;

	for (unsigned int sent = 0; sent < BITS_PER_BYTE; sent += lcd->width) {
		ret = lcd->ops->write(lcd, rs, byte << sent);
		if (ret)
			return ret;
	}

	if (!lcd->reads_busy_flag)
		return lcd_expect_busy(lcd, execute_us, lcd->clock_hz);

	ret = lcd_expect_busy(lcd, execute_us, LCD_FASTEST_HZ);
	if (ret)
		return ret;
	ret = lcd->ops->read_address(lcd);

	return min(ret, 0);
}

int linedisp_lcd_command(struct lcd *lcd, u8 command)
{
	const struct lcd_timing *timing = lcd->type->timing;
	unsigned int execute_us = timing->execute_us;

	if (command == LCD_CLEAR)
		execute_us = timing->clear_us;
	else if (command == LCD_HOME)
		execute_us = timing->longest_us;

	return lcd_write_byte(lcd, false, command, execute_us);
}

int linedisp_lcd_data(struct lcd *lcd, u8 data)
{
	return lcd_write_byte(lcd, true, data, lcd->type->timing->execute_us);
}

/* With data lines that idle low, a missing chip would look like one that is never busy. */
static int lcd_check_presence(struct lcd *lcd)
{
	int ret;

	ret = linedisp_lcd_command(lcd, LCD_DD_ADDRESS | PROBE_ADDRESS);
	if (ret)
		return ret;

	ret = lcd->ops->read_address(lcd);
	if (ret < 0)
		return ret;

	return ret == PROBE_ADDRESS ? 0 : -ENXIO;
}

/* A failed cycle may have left E high, and lowering it ends an instruction of any kind. */
static int lcd_make_idle(struct lcd *lcd, bool reset)
{
	const struct lcd_timing *timing = lcd->type->timing;
	int may_be_busy = lcd->ops->make_idle(lcd);

	if (may_be_busy < 0)
		return may_be_busy;
	if (reset && lcd->needs_power_up)
		return lcd_expect_busy(lcd, timing->power_up_us, lcd->clock_hz);

	return may_be_busy ? lcd_expect_busy(lcd, timing->clear_us, lcd->clock_hz) : 0;
}

/*
 * Brings the chip to the instruction @function, from either width and from
 * half-way through a byte. The chip takes a number of rows only with a change
 * of width, so this goes to 8 bits, to 4, and back to 8 if that is the bus. The
 * busy flag cannot be read until then. A refresh keeps the waits of initialisation
 * too, since the chip may have lost its power unnoticed.
 */
int linedisp_lcd_synchronise(struct lcd *lcd, u8 function, bool reset)
{
	const struct lcd_timing *timing = lcd->type->timing;
	u8 narrow = function & ~LCD_FUNCTION_8BIT, wide = function | LCD_FUNCTION_8BIT;
	const struct {
		u8 byte;
		unsigned int wait_us;
	} cycles[] = {
		/* The first cycle may complete any instruction but Clear Display. */
		{ .byte = wide, .wait_us = INIT_FIRST_US },
		{ .byte = wide, .wait_us = INIT_SECOND_US },
		{ .byte = wide, .wait_us = timing->execute_us },
		{ .byte = narrow, .wait_us = timing->execute_us },
		/* The chip takes nibbles now, on either bus. */
		{ .byte = function },
		{ .byte = function << 4, .wait_us = timing->execute_us },
	};
	int ret;

	ret = lcd_make_idle(lcd, reset);
	if (ret)
		return ret;

	for (unsigned int i = 0; i < ARRAY_SIZE(cycles); i++) {
		ret = lcd->ops->write(lcd, false, cycles[i].byte);
		if (ret)
			return ret;

		ret = lcd_expect_busy(lcd, cycles[i].wait_us, lcd->clock_hz);
		if (ret)
			return ret;
	}

	return lcd->reads_busy_flag ? lcd_check_presence(lcd) : 0;
}
