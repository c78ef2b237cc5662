// SPDX-License-Identifier: GPL-2.0
/* The uPD16312's serial link: one command a strobe, least significant bit first. */

#include <linux/bitrev.h>
#include <linux/bits.h>
#include <linux/lockdep.h>
#include <linux/minmax.h>
#include <linux/spi/spi.h>
#include <linux/string.h>

#include "../vfd.h"
#include "upd16312.h"

/*
 * A Raspberry Pi 5 sets the clock's polarity after it has selected the chip, so the
 * first command of a message can gain a bit. This sets an address either way: with
 * that bit it is read as 0xc0 or 0xc1. In mode 0 the added edge falls, and is no bit.
 */
#define UPD16312_LEAD	0xe0

/* After the last clock, between two strobes, and from a read command to its data. */
static const struct spi_delay upd16312_wait = {
	.value = UPD16312_WAIT_US,
	.unit = SPI_DELAY_UNIT_USECS,
};

/* Returns the bytes to send, for the caller to fill in. */
static u8 *upd16312_add_transfer(struct upd16312 *chip, unsigned int len)
{
	u8 *tx = chip->tx + chip->tx_len;
	u8 *rx = chip->rx + chip->tx_len;

	chip->tx_len += len;
	chip->xfers[chip->num_xfers++] = (struct spi_transfer){
		.tx_buf = tx,
		.rx_buf = vfd_rx_buf(chip->spi, rx),
		.len = len,
		.delay = upd16312_wait,
		.cs_change = true,
		.cs_change_delay = upd16312_wait,
	};

	return tx;
}

/* Adds a command and its data to the message that upd16312_send() will send. */
void upd16312_queue(struct upd16312 *chip, u8 command, const u8 *data, unsigned int len)
{
	u8 *tx;

	lockdep_assert_held(&chip->lock);

	if (!chip->num_xfers && chip->variant->spi_mode == SPI_MODE_3)
		*upd16312_add_transfer(chip, 1) = bitrev8(UPD16312_LEAD);

	tx = upd16312_add_transfer(chip, 1 + len);
	tx[0] = bitrev8(command);
	for (unsigned int i = 0; i < len; i++)
		tx[1 + i] = bitrev8(data[i]);
}

int upd16312_send(struct upd16312 *chip)
{
	unsigned int count = chip->num_xfers;

	if (!count)
		return 0;
	chip->num_xfers = 0;
	chip->tx_len = 0;

	/* On the last transfer, cs_change would leave the chip selected. */
	chip->xfers[count - 1].cs_change = false;

	return spi_sync_transfer(chip->spi, chip->xfers, count);
}

int upd16312_read(struct upd16312 *chip, u8 command, unsigned int len, u64 *value)
{
	u32 hz = min_not_zero(chip->spi->max_speed_hz, chip->variant->max_read_hz);
	struct spi_transfer *answer;
	u8 *rx;
	int ret;

	upd16312_queue(chip, command, NULL, 0);
	answer = &chip->xfers[chip->num_xfers];
	answer[-1].cs_change = false;
	answer[-1].speed_hz = hz;
	rx = chip->rx + chip->tx_len;

	/* DOUT is open drain and often tied to DIN, which must then stay high. */
	memset(upd16312_add_transfer(chip, len), 0xff, len);
	answer->rx_buf = rx;
	answer->speed_hz = hz;
	if (chip->spi->mode & SPI_3WIRE)
		answer->tx_buf = NULL;

	ret = upd16312_send(chip);
	if (ret)
		return ret;

	*value = 0;
	for (unsigned int i = 0; i < len; i++)
		*value |= (u64)bitrev8(rx[i]) << (i * BITS_PER_BYTE);

	return 0;
}
