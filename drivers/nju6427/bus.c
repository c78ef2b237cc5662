// SPDX-License-Identifier: GPL-2.0
/* The NJU6427's parallel bus on GPIOs, four or eight bits wide. */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/hrtimer.h>
#include <linux/iopoll.h>
#include <linux/ktime.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/sched.h>

#include "nju6427.h"

#define SETUP_NS		40
#define ENABLE_HIGH_NS		220
#define ENABLE_CYCLE_NS		500

/* Execution times hold at the nominal clock, and stretch with a slower one. */
#define NOMINAL_HZ		290000
#define SLOWEST_HZ		190000
#define FASTEST_HZ		350000
#define EXECUTE_US		35
#define CURSOR_SHIFT_US		52
#define CLEAR_US		1420

/* The datasheet's text has none; these are the HD44780's. */
#define INIT_POWER_US		15000
#define INIT_FIRST_US		4100
#define INIT_SECOND_US		100

#define STATUS_BUSY		BIT(7)
#define BUSY_POLL_US		12
#define BUSY_TIMEOUT_US		20000

/* A cell of the second row, with different ones in each nibble. */
#define PROBE_ADDRESS		0x15

static bool is_4bit(const struct nju6427_bus *bus)
{
	return bus->data->ndescs == 4;
}

static void hold_lines(struct nju6427_bus *bus, unsigned int ns)
{
	/* Writes that are posted, as on a Raspberry Pi 5, have arrived once a read returns. */
	if (!gpiod_cansleep(bus->enable))
		gpiod_get_value(bus->enable);
	ndelay(ns);
}

/* The chip is busy from now on, for as long as @nominal_us lasts at @clock_hz. */
static void expect_busy(struct nju6427_bus *bus, unsigned int nominal_us, u32 clock_hz)
{
	u64 ns = DIV_ROUND_UP_ULL((u64)nominal_us * NSEC_PER_USEC * NOMINAL_HZ, clock_hz);

	bus->ready_at = ktime_add_ns(ktime_get(), ns);
}

/* To a deadline and with no slack, since every microsecond comes back 33 times in a page. */
void nju6427_bus_wait(struct nju6427_bus *bus)
{
	while (ktime_before(ktime_get(), bus->ready_at)) {
		set_current_state(TASK_UNINTERRUPTIBLE);
		schedule_hrtimeout(&bus->ready_at, HRTIMER_MODE_ABS);
	}
}

static int raise_enable(struct nju6427_bus *bus)
{
	int err = linedisp_set_gpio(bus->enable, 1);

	hold_lines(bus, ENABLE_HIGH_NS);

	return err;
}

static int lower_enable(struct nju6427_bus *bus)
{
	int err = linedisp_set_gpio(bus->enable, 0);

	hold_lines(bus, ENABLE_CYCLE_NS - ENABLE_HIGH_NS);

	return err;
}

static int select_register(struct nju6427_bus *bus, bool rs)
{
	int err;

	if (bus->rs_level == rs)
		return 0;

	err = linedisp_set_gpio(bus->rs, rs);
	bus->rs_level = err ?: rs;
	hold_lines(bus, SETUP_NS);

	return err;
}

/* The data lines are inputs whenever R/W is high, so that the two sides never fight. */
static int turn_to_read(struct nju6427_bus *bus)
{
	int err = 0;

	bus->is_reading = true;
	for (unsigned int i = 0; i < bus->data->ndescs && !err; i++)
		err = gpiod_direction_input(bus->data->desc[i]);
	if (!err)
		err = linedisp_set_gpio(bus->rw, 1);
	hold_lines(bus, SETUP_NS);

	return err;
}

static int turn_to_write(struct nju6427_bus *bus)
{
	int err;

	if (!bus->is_reading)
		return 0;

	err = linedisp_set_gpio(bus->rw, 0);
	hold_lines(bus, SETUP_NS);
	for (unsigned int i = 0; i < bus->data->ndescs && !err; i++)
		err = gpiod_direction_output(bus->data->desc[i], 0);
	bus->is_reading = err;

	return err;
}

/* One cycle of E. A 4-bit bus carries the high nibble of @byte. */
static int write_cycle(struct nju6427_bus *bus, u8 byte)
{
	struct gpio_descs *data = bus->data;
	unsigned long levels = is_4bit(bus) ? byte >> 4 : byte;
	int err;

	/* The lines are set while the last instruction still runs. */
	err = gpiod_set_array_value_cansleep(data->ndescs, data->desc, data->info, &levels);
	if (err)
		return err;
	nju6427_bus_wait(bus);

	return raise_enable(bus) ?: lower_enable(bus);
}

static int read_cycle(struct nju6427_bus *bus)
{
	struct gpio_descs *data = bus->data;
	unsigned long levels = 0;
	int err;

	err = raise_enable(bus) ?:
	      gpiod_get_array_value_cansleep(data->ndescs, data->desc, data->info, &levels);
	err = lower_enable(bus) ?: err;

	return err ?: (int)levels;
}

/* Returns the busy flag and the address counter, or an error. */
static int read_status(struct nju6427_bus *bus)
{
	int high = read_cycle(bus);
	int low;

	if (high < 0 || !is_4bit(bus))
		return high;
	low = read_cycle(bus);

	return low < 0 ? low : high << 4 | low;
}

/* Returns the address counter, or an error. */
static int wait_until_ready(struct nju6427_bus *bus)
{
	int status, err;

	err = select_register(bus, false) ?: turn_to_read(bus);
	if (err)
		return err;
	nju6427_bus_wait(bus);

	err = read_poll_timeout(read_status, status, status < 0 || !(status & STATUS_BUSY),
				BUSY_POLL_US, BUSY_TIMEOUT_US, false, bus);

	return turn_to_write(bus) ?: err ?: status;
}

static int write_byte(struct nju6427_bus *bus, bool rs, u8 byte, unsigned int execute_us)
{
	int err;

	err = select_register(bus, rs) ?: write_cycle(bus, byte);
	if (!err && is_4bit(bus))
		err = write_cycle(bus, byte << 4);
	if (err)
		return err;

	expect_busy(bus, execute_us, bus->reads_busy_flag ? FASTEST_HZ : bus->clock_hz);
	if (!bus->reads_busy_flag)
		return 0;
	err = wait_until_ready(bus);

	return min(err, 0);
}

int nju6427_bus_command(struct nju6427_bus *bus, u8 command)
{
	return write_byte(bus, false, command, command == NJU6427_CLEAR ? CLEAR_US : EXECUTE_US);
}

int nju6427_bus_data(struct nju6427_bus *bus, u8 data)
{
	return write_byte(bus, true, data, EXECUTE_US);
}

/* One cycle while the chip's nibble phase is unknown, so that its flag cannot be read. */
static int write_blind(struct nju6427_bus *bus, u8 byte, unsigned int wait_us)
{
	int err = write_cycle(bus, byte);

	expect_busy(bus, wait_us, bus->clock_hz);

	return err;
}

/* Data lines that idle low would pass a missing chip for one that is never busy. */
static int check_presence(struct nju6427_bus *bus)
{
	int address = nju6427_bus_command(bus, NJU6427_DD_ADDRESS | PROBE_ADDRESS) ?:
		      wait_until_ready(bus);

	if (address < 0)
		return address;

	return address == PROBE_ADDRESS ? 0 : -ENXIO;
}

/*
 * Brings the chip to this bus's width and to @rows, from either width and from
 * half-way through a byte. It takes a number of rows only with a change of
 * width, so this goes to 8 bits, to 4, and back to 8 if that is the bus.
 */
int nju6427_bus_synchronise(struct nju6427_bus *bus, unsigned int rows, bool from_power_up)
{
	u8 narrow = NJU6427_FUNCTION | (rows == 3 ? NJU6427_FUNCTION_3ROWS : 0);
	u8 wide = narrow | NJU6427_FUNCTION_8BIT;
	int err;

	/* A failed cycle may have left E high, and lowering it ends an instruction. */
	err = lower_enable(bus) ?: turn_to_write(bus) ?: select_register(bus, false);
	if (err)
		return err;
	expect_busy(bus, from_power_up ? INIT_POWER_US : CURSOR_SHIFT_US, bus->clock_hz);

	/* The first cycle may complete any instruction but Clear Display. */
	err = write_blind(bus, wide, from_power_up ? INIT_FIRST_US : CURSOR_SHIFT_US) ?:
	      write_blind(bus, wide, from_power_up ? INIT_SECOND_US : EXECUTE_US) ?:
	      write_blind(bus, wide, EXECUTE_US) ?:
	      write_blind(bus, narrow, EXECUTE_US);
	if (err)
		return err;

	if (is_4bit(bus))
		err = nju6427_bus_command(bus, narrow);
	else
		err = write_cycle(bus, wide) ?: write_blind(bus, wide << 4, EXECUTE_US);
	if (err || !bus->reads_busy_flag)
		return err;

	return check_presence(bus);
}

/* A high line would feed a chip whose supply is off. */
int nju6427_bus_park(struct nju6427_bus *bus)
{
	struct gpio_descs *data = bus->data;
	unsigned long levels = 0;

	return select_register(bus, false) ?:
	       gpiod_set_array_value_cansleep(data->ndescs, data->desc, data->info, &levels);
}

int nju6427_bus_get(struct nju6427_bus *bus, struct device *dev)
{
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

	bus->data = devm_gpiod_get_array(dev, "data", GPIOD_OUT_LOW);
	if (IS_ERR(bus->data))
		return dev_err_probe(dev, PTR_ERR(bus->data), "cannot get data-gpios\n");
	if (bus->data->ndescs != 4 && bus->data->ndescs != 8)
		return dev_err_probe(dev, -EINVAL, "%pfw: data-gpios must have 4 or 8 lines\n",
				     dev_fwnode(dev));

	bus->reads_busy_flag = device_property_read_bool(dev, "njr,read-busy-flag");
	if (bus->reads_busy_flag && !bus->rw)
		return dev_err_probe(dev, -EINVAL, "%pfw: njr,read-busy-flag needs rw-gpios\n",
				     dev_fwnode(dev));

	bus->clock_hz = SLOWEST_HZ;

	return linedisp_read_optional_u32(dev, "clock-frequency", SLOWEST_HZ, FASTEST_HZ,
					  &bus->clock_hz);
}
