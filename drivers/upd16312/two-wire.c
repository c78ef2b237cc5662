// SPDX-License-Identifier: GPL-2.0
/*
 * Titan Micro TM1637 LED controller: the uPD16312's commands, on two open-drain GPIOs. The link
 * has the start, stop and acknowledge of I2C, but no address, and the lowest bit comes first.
 *
 * Datasheet: Titan Micro Electronics TM1637 V2.4, "LED Drive Control Special Circuit".
 *
 * Copyright (C) 2026 The linedisp authors
 */

#include <linux/bits.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/math.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "../vfd.h"
#include "commands.h"

#define TM1637_GRIDS		6

/* Many modules have 10 nF and 10 kilohms on each line, which then takes up to 120 us to rise. */
#define TM1637_DEFAULT_HZ	4000
#define TM1637_MIN_HZ		1000
#define TM1637_MAX_HZ		250000

/* A line is driven down, and so falls at least this much faster than it rises. */
#define TM1637_FALL_RATIO	32
#define TM1637_MAX_SPIN_US	10

struct tm1637 {
	struct gpio_desc *clk;
	struct gpio_desc *dio;
	unsigned int phase_us;
	bool dio_is_released;
	u8 control;
	u8 ram[TM1637_GRIDS];
};

/* Sets a line, and gives it the time to rise. */
static int tm1637_settle(struct tm1637 *chip, struct gpio_desc *line, bool level)
{
	unsigned int us = chip->phase_us;
	int ret = linedisp_set_gpio(line, level);

	/* fsleep() may take twice as long, and a command has dozens of these. */
	if (us > TM1637_MAX_SPIN_US)
		usleep_range(us, us + us / 8);
	else
		udelay(us);

	return ret;
}

static int tm1637_set_dio(struct tm1637 *chip, bool level)
{
	chip->dio_is_released = level;

	return tm1637_settle(chip, chip->dio, level);
}

/* One clock pulse, which leaves CLK high. */
static int tm1637_clock(struct tm1637 *chip, bool bit)
{
	int ret;

	ret = linedisp_set_gpio(chip->clk, 0);
	if (ret)
		return ret;

	/*
	 * If DIO moved before CLK is down, that would be a start or a stop. A write to a GPIO may
	 * be posted, as on a Raspberry Pi 5, and the read makes sure that it has arrived.
	 */
	if (bit != chip->dio_is_released) {
		ret = gpiod_get_value_cansleep(chip->clk);
		if (ret < 0)
			return ret;
		fsleep(DIV_ROUND_UP(chip->phase_us, TM1637_FALL_RATIO));
	}

	ret = tm1637_set_dio(chip, bit);
	if (ret)
		return ret;

	return tm1637_settle(chip, chip->clk, 1);
}

static int tm1637_stop(struct tm1637 *chip)
{
	int ret = tm1637_clock(chip, 0);

	return ret ? ret : tm1637_set_dio(chip, 1);
}

static int tm1637_expect_dio(struct tm1637 *chip, bool level)
{
	int ret = gpiod_get_value_cansleep(chip->dio);

	if (ret < 0)
		return ret;

	return ret == level ? 0 : -EIO;
}

/*
 * DIO must be high first, or a line that is stuck low would pass for an acknowledge. A chip that
 * has lost count of the clock holds it low until the next pulse. If that does not free it, each
 * retry brings one more.
 */
static int tm1637_start(struct tm1637 *chip)
{
	int ret = tm1637_expect_dio(chip, 1);

	if (ret) {
		ret = tm1637_stop(chip);
		if (!ret)
			ret = tm1637_expect_dio(chip, 1);
	}

	return ret ? ret : tm1637_set_dio(chip, 0);
}

static int tm1637_write_byte(struct tm1637 *chip, u8 byte)
{
	int ret;

	for (unsigned int i = 0; i < BITS_PER_BYTE; i++) {
		ret = tm1637_clock(chip, byte & BIT(i));
		if (ret)
			return ret;
	}

	ret = tm1637_clock(chip, 1);

	return ret ? ret : tm1637_expect_dio(chip, 0);
}

static int tm1637_send(struct tm1637 *chip, u8 command, const u8 *data, unsigned int len)
{
	int ret, stop_ret;

	ret = tm1637_start(chip);
	if (ret)
		return ret;

	ret = tm1637_write_byte(chip, command);
	for (unsigned int i = 0; i < len && !ret; i++)
		ret = tm1637_write_byte(chip, data[i]);
	stop_ret = tm1637_stop(chip);

	return ret ? ret : stop_ret;
}

static int tm1637_write_ram(struct tm1637 *chip, const u8 *ram, bool all)
{
	u64 bytes = vfd_bytes_to_send(chip->ram, ram, TM1637_GRIDS, all);
	int ret;

	if (!bytes)
		return 0;
	memcpy(chip->ram, ram, TM1637_GRIDS);

	ret = tm1637_send(chip, UPD16312_WRITE_RAM, NULL, 0);
	while (bytes && !ret) {
		unsigned int start, len = vfd_take_run(&bytes, &start);

		ret = tm1637_send(chip, UPD16312_ADDRESS | start, ram + start, len);
	}

	return ret;
}

static int tm1637_write_control(struct tm1637 *chip, u8 control, bool all)
{
	if (!all && control == chip->control)
		return 0;
	chip->control = control;

	return tm1637_send(chip, control, NULL, 0);
}

static int tm1637_update(void *priv, const struct linedisp_state *state, enum linedisp_sync sync)
{
	u8 control = upd16312_control(state), ram[TM1637_GRIDS];
	bool all = sync != LINEDISP_CHANGES;
	struct tm1637 *chip = priv;
	int ret;

	vfd_pack(ram, state->segments.frame, TM1637_GRIDS, 1);

	/* RAM is written before it is lit, and after it has gone dark. */
	if (linedisp_is_lit(state)) {
		ret = tm1637_write_ram(chip, ram, all);

		return ret ? ret : tm1637_write_control(chip, control, all);
	}

	ret = tm1637_write_control(chip, control, all);

	return ret ? ret : tm1637_write_ram(chip, ram, all);
}

static const struct linedisp_duty tm1637_duty = {
	.denominator = TM1637_GRIDS, .grids = TM1637_GRIDS, .segments = 8,
};

static const struct linedisp_chip tm1637_chip = {
	UPD16312_FAMILY,
	.segments.duties = &tm1637_duty,
	.segments.num_duties = 1,
	.may_be_absent = true,
	.update = tm1637_update,
};

static const struct platform_device_id tm1637_ids[] = {
	{ .name = "tm1637", .driver_data = (kernel_ulong_t)&tm1637_chip },
	{ }
};
MODULE_DEVICE_TABLE(platform, tm1637_ids);

static int tm1637_probe(struct platform_device *pdev)
{
	const struct linedisp_chip *info = linedisp_platform_match_data(pdev, tm1637_ids);
	struct device *dev = &pdev->dev;
	u32 hz = TM1637_DEFAULT_HZ;
	struct tm1637 *chip;
	int ret;

	if (!info)
		return -ENODEV;

	chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);
	if (!chip)
		return -ENOMEM;

	ret = linedisp_read_optional_u32(dev, "clock-frequency", TM1637_MIN_HZ, TM1637_MAX_HZ, &hz);
	if (ret)
		return ret;
	chip->phase_us = DIV_ROUND_UP(USEC_PER_SEC, 2 * hz);

	chip->clk = devm_gpiod_get(dev, "clk", GPIOD_OUT_HIGH_OPEN_DRAIN);
	if (chip->clk == ERR_PTR(-EBUSY))
		return dev_err_probe(dev, -EBUSY,
				     "cannot get clk-gpios: the pin is in use, and each TM1637 needs a CLK of its own\n");
	if (IS_ERR(chip->clk))
		return dev_err_probe(dev, PTR_ERR(chip->clk), "cannot get clk-gpios\n");

	chip->dio = devm_gpiod_get(dev, "dio", GPIOD_OUT_HIGH_OPEN_DRAIN);
	if (IS_ERR(chip->dio))
		return dev_err_probe(dev, PTR_ERR(chip->dio), "cannot get dio-gpios\n");
	chip->dio_is_released = true;

	return PTR_ERR_OR_ZERO(devm_linedisp_add(dev, "tm1637", info, chip));
}

static const struct of_device_id tm1637_of_match[] = {
	{ .compatible = "titanmec,tm1637", .data = &tm1637_chip },
	{ }
};
MODULE_DEVICE_TABLE(of, tm1637_of_match);

static struct platform_driver tm1637_driver = {
	.driver = {
		.name = "tm1637",
		.of_match_table = tm1637_of_match,
	},
	.id_table = tm1637_ids,
	.probe = tm1637_probe,
};
module_platform_driver(tm1637_driver);

MODULE_DESCRIPTION("Titan Micro TM1637 LED controller");
MODULE_IMPORT_NS(LINEDISP_NS);
MODULE_LICENSE("GPL");
