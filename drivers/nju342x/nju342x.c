// SPDX-License-Identifier: GPL-2.0
/*
 * The serial link and reset line that the NJU3426 and NJU3427 share.
 *
 * Copyright (C) 2026 The linedisp authors
 */

#include <linux/bitrev.h>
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
	struct spi_device *spi;
	struct gpio_desc *reset;
	bool lsb_first;
	u8 *words;
	u8 *unread;
	struct spi_transfer *xfers;
};

const u8 nju342x_pulse_widths[LINEDISP_PULSE_WIDTHS] = { 2, 4, 6, 8, 10, 12, 14, 15 };
EXPORT_SYMBOL_NS_GPL(nju342x_pulse_widths, LINEDISP_NS);

/* One transfer a word, because most controllers ignore word_delay. */
static int nju342x_send(struct nju342x_link *link, unsigned int count)
{
	for (unsigned int i = 0; i < count; i++) {
		if (link->lsb_first)
			link->words[i] = bitrev8(link->words[i]);
		link->xfers[i] = (struct spi_transfer){
			.tx_buf = &link->words[i],
			.rx_buf = vfd_rx_buf(link->spi, &link->unread[i]),
			.len = 1,
			.delay = { .value = NJU342X_WORD_GAP_US, .unit = SPI_DELAY_UNIT_USECS },
		};
	}

	return spi_sync_transfer(link->spi, link->xfers, count);
}

int nju342x_command(struct nju342x_link *link, u8 command)
{
	link->words[0] = command;

	return nju342x_send(link, 1);
}
EXPORT_SYMBOL_NS_GPL(nju342x_command, LINEDISP_NS);

/* Returns the bytes at the start of RAM that the last run reaches by wrapping round. */
static u64 nju342x_wrapped_bytes(u64 *bytes, unsigned int wrap)
{
	u64 ends = BIT_ULL(wrap - 1) | BIT_ULL(0);
	u64 joined = *bytes | ends;

	/* As anywhere else, a lone unchanged byte is cheaper than a new frame. */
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

		link->words[0] = NJU342X_ADDRESS | start;
		for (unsigned int i = 0; i < len; i++)
			link->words[1 + i] = ram[(start + i) % wrap];
		ret = nju342x_send(link, 1 + len);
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

	/* The first frame can gain a clock edge. This one lights nothing even then. */
	return nju342x_command(link, NJU342X_ADDRESS);
}
EXPORT_SYMBOL_NS_GPL(nju342x_reset, LINEDISP_NS);

/* No source gives the order, so tools may want to check the one in use. */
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

	/* Allocations of their own, to be safe for DMA. */
	link->words = devm_kmalloc(dev, NJU342X_MAX_WORDS, GFP_KERNEL);
	link->unread = devm_kmalloc(dev, NJU342X_MAX_WORDS, GFP_KERNEL);
	link->xfers = devm_kcalloc(dev, NJU342X_MAX_WORDS, sizeof(*link->xfers), GFP_KERNEL);
	if (!link->words || !link->unread || !link->xfers)
		return ERR_PTR(-ENOMEM);

	link->spi = spi;
	link->lsb_first = device_property_read_bool(dev, "njr,lsb-first");
	link->reset = devm_gpiod_get_optional(dev, "reset", GPIOD_OUT_HIGH);
	if (IS_ERR(link->reset))
		return ERR_PTR(dev_err_probe(dev, PTR_ERR(link->reset),
					     "cannot get reset-gpios\n"));

	ret = vfd_setup_spi(spi, max_hz, NJU342X_WORD_GAP_US);
	if (ret)
		return ERR_PTR(ret);

	return link;
}
EXPORT_SYMBOL_NS_GPL(devm_nju342x_link, LINEDISP_NS);

MODULE_DESCRIPTION("Serial link of the NJU3426 and NJU3427 VFD controllers");
MODULE_LICENSE("GPL");
