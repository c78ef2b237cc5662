// SPDX-License-Identifier: GPL-2.0
/*
 * The serial link and reset line that the NJU3426 and NJU3427 share.
 *
 * Copyright (C) 2026 The linedisp authors
 */

#include <linux/bits.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/spi/spi.h>
#include <linux/sysfs.h>

#include "../vfd.h"
#include "nju342x.h"

#define NJU342X_ADDRESS		0x00
#define NJU342X_MAX_WORDS	(1 + NJU342X_MAX_RAM_BYTES)
#define NJU342X_WORD_GAP_US	10
#define NJU342X_RESET_US	20

struct nju342x_link {
	struct vfd_spaced_link serial;
	struct gpio_desc *reset;
};

const u8 nju342x_pulse_widths[LINEDISP_PULSE_WIDTHS] = { 2, 4, 6, 8, 10, 12, 14, 15 };
EXPORT_SYMBOL_NS_GPL(nju342x_pulse_widths, LINEDISP_NS);

int nju342x_command(struct nju342x_link *link, u8 command)
{
	link->serial.tx[0] = command;

	return vfd_spaced_send(&link->serial, 1);
}
EXPORT_SYMBOL_NS_GPL(nju342x_command, LINEDISP_NS);

/*
 * Returns the bytes at the start of RAM that the last run reaches by wrapping round, and adds to
 * @bytes any unchanged byte that lies on its way.
 */
static u64 nju342x_wrapped_bytes(u64 *bytes, unsigned int wrap)
{
	u64 ends = BIT_ULL(wrap - 1) | BIT_ULL(0);
	u64 joined = *bytes | ends;

	/* The runs join only if at most one unchanged byte lies between them, across the wrap. */
	if (!(*bytes & ends) || !(*bytes & GENMASK_ULL(1, 0)) || !(*bytes >> (wrap - 2)))
		return 0;

	/* One run that goes all the way round gains nothing. */
	if (joined == GENMASK_ULL(wrap - 1, 0))
		return 0;

	*bytes = joined;

	return joined & ~(joined + 1);
}

/*
 * Sends each byte of @ram that has its bit set in @bytes. @wrap is the address
 * at which the chip's counter returns to 0.
 */
int nju342x_write_ram(struct nju342x_link *link, const u8 *ram, u64 bytes, unsigned int wrap)
{
	u64 wrapped = nju342x_wrapped_bytes(&bytes, wrap);
	int ret;

	bytes &= ~wrapped;
	while (bytes) {
		unsigned int start, len = vfd_take_run(&bytes, &start);

		if (start + len == wrap)
			len += hweight64(wrapped);

		link->serial.tx[0] = NJU342X_ADDRESS | start;
		for (unsigned int i = 0; i < len; i++)
			link->serial.tx[1 + i] = ram[(start + i) % wrap];
		ret = vfd_spaced_send(&link->serial, 1 + len);
		if (ret)
			return ret;
	}

	return 0;
}
EXPORT_SYMBOL_NS_GPL(nju342x_write_ram, LINEDISP_NS);

/* The line is active low, so this also keeps it from feeding an unpowered chip. */
void nju342x_hold_in_reset(struct nju342x_link *link)
{
	gpiod_set_value_cansleep(link->reset, 1);
}
EXPORT_SYMBOL_NS_GPL(nju342x_hold_in_reset, LINEDISP_NS);

/* There may be no reset line, so the caller writes every register afterwards. */
int nju342x_reset(struct nju342x_link *link)
{
	if (link->reset) {
		nju342x_hold_in_reset(link);
		fsleep(NJU342X_RESET_US);
		gpiod_set_value_cansleep(link->reset, 0);
		fsleep(NJU342X_RESET_US);
	}

	/* The first command can gain a clock edge. This one lights nothing even then. */
	return nju342x_command(link, NJU342X_ADDRESS);
}
EXPORT_SYMBOL_NS_GPL(nju342x_reset, LINEDISP_NS);

/* No datasheet gives the bit order, so tools may want to check the one in use. */
static ssize_t lsb_first_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", device_property_read_bool(dev, "njr,lsb-first"));
}
static DEVICE_ATTR_RO(lsb_first);

static struct attribute *nju342x_attrs[] = {
	&dev_attr_lsb_first.attr,
	NULL
};

static const struct attribute_group nju342x_group = {
	.attrs = nju342x_attrs,
};

const struct attribute_group *nju342x_groups[] = {
	&nju342x_group,
	NULL
};
EXPORT_SYMBOL_NS_GPL(nju342x_groups, LINEDISP_NS);

struct nju342x_link *devm_nju342x_link(struct spi_device *spi, u32 max_hz)
{
	struct device *dev = &spi->dev;
	struct nju342x_link *link;
	int ret;

	link = devm_kzalloc(dev, sizeof(*link), GFP_KERNEL);
	if (!link)
		return ERR_PTR(-ENOMEM);

	link->serial.spi = spi;
	link->serial.gap_us = NJU342X_WORD_GAP_US;
	link->serial.lsb_first = device_property_read_bool(dev, "njr,lsb-first");
	ret = devm_vfd_spaced_alloc(&link->serial, NJU342X_MAX_WORDS);
	if (ret)
		return ERR_PTR(ret);

	link->reset = devm_gpiod_get_optional(dev, "reset", GPIOD_OUT_HIGH);
	if (IS_ERR(link->reset))
		return ERR_PTR(dev_err_probe(dev, PTR_ERR(link->reset),
					     "cannot get reset-gpios\n"));

	ret = vfd_setup_spi(spi, SPI_MODE_3, max_hz, NJU342X_WORD_GAP_US);
	if (ret)
		return ERR_PTR(ret);

	return link;
}
EXPORT_SYMBOL_NS_GPL(devm_nju342x_link, LINEDISP_NS);

MODULE_DESCRIPTION("Serial link of the NJU3426 and NJU3427 VFD controllers");
MODULE_LICENSE("GPL");
