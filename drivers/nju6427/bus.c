// SPDX-License-Identifier: GPL-2.0
/* The parallel bus on GPIOs, four or eight bits wide. */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/hrtimer.h>
#include <linux/iopoll.h>
#include <linux/kernel.h>
#include <linux/ktime.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/sched.h>
#include <linux/string.h>

#include "nju6427.h"

#define SLOWEST_HZ		190000
#define SLOWEST_ALLOWED_HZ	100000	/* the datasheets' least holds only at 25 C */
#define FASTEST_HZ		350000

/* The HD44780's waits of initialisation. The other datasheets give none. */
#define INIT_FIRST_US		4100
#define INIT_SECOND_US		100

#define STATUS_BUSY		BIT(7)
#define BUSY_POLL_US		12
#define BUSY_TIMEOUT_US		20000

/* Written and read back to find the chip. Its two nibbles differ, and neither is 0. */
#define PROBE_ADDRESS		0x15

static bool nju6427_is_4bit(const struct nju6427_bus *bus)
{
	return bus->width == 4;
}

/* The chip is busy from now on, for as long as @nominal_us lasts at @clock_hz. */
static void nju6427_expect_busy(struct nju6427_bus *bus, unsigned int nominal_us, u32 clock_hz)
{
	u64 scaled_ns = (u64)nominal_us * NSEC_PER_USEC * bus->timing->nominal_hz;

	bus->ready_at = ktime_add_ns(ktime_get(), DIV_ROUND_UP_ULL(scaled_ns, clock_hz));
}

/* Sleeps to a deadline with no slack, since a page of text waits here for each character. */
void nju6427_bus_wait(struct nju6427_bus *bus)
{
	while (ktime_before(ktime_get(), bus->ready_at)) {
		set_current_state(TASK_UNINTERRUPTIBLE);
		schedule_hrtimeout(&bus->ready_at, HRTIMER_MODE_ABS);
	}
}

static int nju6427_set_line(struct nju6427_bus *bus, struct gpio_desc *line, int level,
			    unsigned int hold_ns)
{
	int ret = linedisp_set_gpio(line, level);

	/* Posted writes, as on a Raspberry Pi 5, have arrived once a read returns. */
	if (!bus->is_on_expander)
		gpiod_get_value(bus->enable);
	ndelay(hold_ns);

	return ret;
}

static int nju6427_set_enable(struct nju6427_bus *bus, int level)
{
	return nju6427_set_line(bus, bus->enable, level,
				level ? bus->timing->enable_high_ns : bus->timing->enable_low_ns);
}

static int nju6427_select(struct nju6427_bus *bus, bool rs)
{
	int ret;

	if (bus->rs_level == rs)
		return 0;

	ret = nju6427_set_line(bus, bus->rs, rs, bus->timing->setup_ns);
	bus->rs_level = ret ? -1 : rs;

	return ret;
}

/* The data lines are inputs whenever R/W is high, so that the two sides never fight. */
static int nju6427_turn_to_read(struct nju6427_bus *bus)
{
	bus->is_reading = true;
	for (unsigned int i = 0; i < bus->width; i++) {
		int ret = gpiod_direction_input(bus->lines[i]);

		if (ret)
			return ret;
	}

	return nju6427_set_line(bus, bus->rw, 1, bus->timing->setup_ns);
}

static int nju6427_turn_to_write(struct nju6427_bus *bus)
{
	int ret;

	if (!bus->is_reading)
		return 0;

	ret = nju6427_set_line(bus, bus->rw, 0, bus->timing->setup_ns);
	if (ret)
		return ret;

	for (unsigned int i = 0; i < bus->width; i++) {
		ret = gpiod_direction_output(bus->lines[i], 0);
		if (ret)
			return ret;
	}
	bus->is_reading = false;

	return 0;
}

/* A 4-bit bus carries the high nibble of @byte. */
static int nju6427_set_data(struct nju6427_bus *bus, u8 byte, bool raises_enable)
{
	unsigned long levels = (BIT(BITS_PER_BYTE) | byte) >> (BITS_PER_BYTE - bus->width);
	unsigned int count = bus->width + raises_enable;

	return gpiod_set_array_value_cansleep(count, bus->lines, NULL, &levels);
}

/*
 * The chip takes the data as E falls. So on an expander they change as E rises, which saves a
 * transfer. Other lines are set while the last instruction still runs.
 */
static int nju6427_begin_write(struct nju6427_bus *bus, u8 byte)
{
	int ret;

	if (bus->is_on_expander) {
		nju6427_bus_wait(bus);
		ret = nju6427_set_data(bus, byte, true);
		ndelay(bus->timing->enable_high_ns);
		return ret;
	}

	ret = nju6427_set_data(bus, byte, false);
	if (ret)
		return ret;
	nju6427_bus_wait(bus);

	return nju6427_set_enable(bus, 1);
}

static int nju6427_write_cycle(struct nju6427_bus *bus, u8 byte)
{
	int ret;

	bus->is_in_cycle = true;
	ret = nju6427_begin_write(bus, byte);
	if (ret)
		return ret;

	ret = nju6427_set_enable(bus, 0);
	bus->is_in_cycle = ret;

	return ret;
}

/* Returns the levels of the data lines, or an error. */
static int nju6427_read_cycle(struct nju6427_bus *bus)
{
	unsigned long levels = 0;
	int ret, read_ret;

	ret = nju6427_set_enable(bus, 1);
	if (ret)
		return ret;

	read_ret = gpiod_get_array_value_cansleep(bus->width, bus->lines, NULL, &levels);
	ret = nju6427_set_enable(bus, 0);
	if (ret)
		return ret;

	return read_ret ? read_ret : (int)levels;
}

/* Returns the busy flag and the address counter, or an error. */
static int nju6427_read_status(struct nju6427_bus *bus)
{
	int high, low;

	high = nju6427_read_cycle(bus);
	if (high < 0 || !nju6427_is_4bit(bus))
		return high;
	low = nju6427_read_cycle(bus);

	return low < 0 ? low : high << 4 | low;
}

/* Returns the address counter once the chip is ready, or an error. */
static int nju6427_poll_ready(struct nju6427_bus *bus)
{
	int ret, status;

	ret = nju6427_select(bus, false);
	if (ret)
		return ret;

	ret = nju6427_turn_to_read(bus);
	if (ret)
		return ret;
	nju6427_bus_wait(bus);

	if (read_poll_timeout(nju6427_read_status, status, status < 0 || !(status & STATUS_BUSY),
			      BUSY_POLL_US, BUSY_TIMEOUT_US, false, bus))
		status = -ETIMEDOUT;

	ret = nju6427_turn_to_write(bus);
	if (ret)
		return ret;

	return status;
}

static int nju6427_write_byte(struct nju6427_bus *bus, bool rs, u8 byte, unsigned int execute_us)
{
	int ret;

	ret = nju6427_select(bus, rs);
	if (ret)
		return ret;

	for (unsigned int sent = 0; sent < BITS_PER_BYTE; sent += bus->width) {
		ret = nju6427_write_cycle(bus, byte << sent);
		if (ret)
			return ret;
	}

	nju6427_expect_busy(bus, execute_us, bus->reads_busy_flag ? FASTEST_HZ : bus->clock_hz);
	if (!bus->reads_busy_flag)
		return 0;
	ret = nju6427_poll_ready(bus);

	return min(ret, 0);
}

int nju6427_bus_command(struct nju6427_bus *bus, u8 command)
{
	unsigned int execute_us = bus->timing->execute_us;

	if (command == NJU6427_CLEAR)
		execute_us = bus->timing->clear_us;
	else if (command == NJU6427_HOME)
		execute_us = bus->timing->longest_us;

	return nju6427_write_byte(bus, false, command, execute_us);
}

int nju6427_bus_data(struct nju6427_bus *bus, u8 data)
{
	return nju6427_write_byte(bus, true, data, bus->timing->execute_us);
}

/* With data lines that idle low, a missing chip would look like one that is never busy. */
static int nju6427_check_presence(struct nju6427_bus *bus)
{
	int ret;

	ret = nju6427_bus_command(bus, NJU6427_DD_ADDRESS | PROBE_ADDRESS);
	if (ret)
		return ret;

	ret = nju6427_poll_ready(bus);
	if (ret < 0)
		return ret;

	return ret == PROBE_ADDRESS ? 0 : -ENXIO;
}

/*
 * An expander shares the module's plug, and its lines are high after power-up. So E tells
 * whether the power has been away, but only until the next write to any line. Returns 1 if
 * it has, 0 if not, or an error.
 */
int nju6427_bus_check_power(struct nju6427_bus *bus)
{
	return bus->senses_power ? gpiod_get_value_cansleep(bus->enable) : 0;
}

/*
 * An expander's driver writes all lines as it remembers them, which would move RS and R/W at
 * the moment that E falls. So they are first given the levels that they really have.
 */
static int nju6427_end_cycle(struct nju6427_bus *bus)
{
	struct gpio_desc *lines[] = { bus->enable, bus->rs, bus->rw };
	unsigned int count = ARRAY_SIZE(lines) - !bus->rw;
	unsigned long levels = 0;
	int ret;

	if (!bus->senses_power)
		return nju6427_set_enable(bus, 0);

	ret = gpiod_get_array_value_cansleep(count, lines, NULL, &levels);
	if (ret)
		return ret;
	bus->rs_level = -1;
	bus->is_reading |= !!(levels & BIT(2));
	levels &= ~BIT(0);

	return gpiod_set_array_value_cansleep(count, lines, NULL, &levels);
}

/*
 * Brings the chip to the instruction @function, from either width and from
 * half-way through a byte. The chip takes a number of lines only with a change
 * of width, so this goes to 8 bits, to 4, and back to 8 if that is the bus. The
 * busy flag cannot be read until then.
 */
int nju6427_bus_synchronise(struct nju6427_bus *bus, u8 function, bool reset)
{
	const struct nju6427_timing *timing = bus->timing;
	u8 narrow = function & ~NJU6427_FUNCTION_8BIT, wide = function | NJU6427_FUNCTION_8BIT;
	const struct {
		u8 byte;
		unsigned int wait_us;
	} cycles[] = {
		/* The first cycle may complete any instruction but Clear Display. */
		{ .byte = wide, .wait_us = reset ? INIT_FIRST_US : timing->longest_us },
		{ .byte = wide, .wait_us = reset ? INIT_SECOND_US : timing->execute_us },
		{ .byte = wide, .wait_us = timing->execute_us },
		{ .byte = narrow, .wait_us = timing->execute_us },
		{ .byte = function },
		{ .byte = function << 4, .wait_us = timing->execute_us },
	};
	int ret;

	/* A failed cycle may have left E high, and lowering it ends an instruction. */
	ret = nju6427_end_cycle(bus);
	if (ret)
		return ret;

	ret = nju6427_turn_to_write(bus);
	if (ret)
		return ret;

	ret = nju6427_select(bus, false);
	if (ret)
		return ret;

	if (reset && bus->may_lose_power)
		nju6427_expect_busy(bus, timing->power_up_us, bus->clock_hz);
	else if (bus->is_in_cycle)
		nju6427_expect_busy(bus, timing->clear_us, bus->clock_hz);

	for (unsigned int i = 0; i < ARRAY_SIZE(cycles); i++) {
		ret = nju6427_write_cycle(bus, cycles[i].byte);
		if (ret)
			return ret;
		nju6427_expect_busy(bus, cycles[i].wait_us, bus->clock_hz);
	}

	return bus->reads_busy_flag ? nju6427_check_presence(bus) : 0;
}

/* Drives the lines low, since a high one would feed a chip whose supply is off. */
int nju6427_bus_park(struct nju6427_bus *bus)
{
	int ret;

	ret = nju6427_select(bus, false);
	if (ret)
		return ret;

	return nju6427_set_data(bus, 0, false);
}

int nju6427_bus_get(struct nju6427_bus *bus, struct device *dev)
{
	struct gpio_descs *data;

	/* E and R/W first: while they are low, the chip leaves the data lines alone. */
	bus->enable = devm_gpiod_get(dev, "enable", GPIOD_OUT_LOW);
	if (IS_ERR(bus->enable))
		return dev_err_probe(dev, PTR_ERR(bus->enable), "cannot get enable-gpios\n");

	bus->rw = devm_gpiod_get_optional(dev, "rw", GPIOD_OUT_LOW);
	if (IS_ERR(bus->rw))
		return dev_err_probe(dev, PTR_ERR(bus->rw), "cannot get rw-gpios\n");

	bus->rs = devm_gpiod_get(dev, "rs", GPIOD_OUT_LOW);
	if (IS_ERR(bus->rs))
		return dev_err_probe(dev, PTR_ERR(bus->rs), "cannot get rs-gpios\n");

	data = devm_gpiod_get_array(dev, "data", GPIOD_OUT_LOW);
	if (IS_ERR(data))
		return dev_err_probe(dev, PTR_ERR(data), "cannot get data-gpios\n");
	if (data->ndescs != 4 && data->ndescs != 8)
		return dev_err_probe(dev, -EINVAL, "%pfw: data-gpios must have 4 or 8 lines\n",
				     dev_fwnode(dev));

	bus->width = data->ndescs;
	memcpy(bus->lines, data->desc, bus->width * sizeof(*bus->lines));
	bus->lines[bus->width] = bus->enable;
	bus->is_on_expander = gpiod_cansleep(bus->enable);
	/* Not every expander can read its outputs. */
	bus->senses_power = bus->is_on_expander && !gpiod_get_value_cansleep(bus->enable);

	bus->reads_busy_flag = device_property_read_bool(dev, "njr,read-busy-flag");
	if (bus->reads_busy_flag && !bus->rw)
		return dev_err_probe(dev, -EINVAL, "%pfw: njr,read-busy-flag needs rw-gpios\n",
				     dev_fwnode(dev));

	bus->may_lose_power = true;
	bus->clock_hz = SLOWEST_HZ;

	return linedisp_read_optional_u32(dev, "clock-frequency", SLOWEST_ALLOWED_HZ, FASTEST_HZ,
					  &bus->clock_hz);
}
