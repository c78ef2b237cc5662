// SPDX-License-Identifier: GPL-2.0
/* The uPD16312's serial link: one command a strobe, least significant bit first. */

#include <linux/bitrev.h>
#include <linux/bits.h>
#include <linux/lockdep.h>
#include <linux/spi/spi.h>
#include <linux/string.h>

#include "upd16312.h"

/* From the last clock to the strobe's end, and from a read command to its data. */
static const struct spi_delay upd16312_wait = { .value = 1, .unit = SPI_DELAY_UNIT_USECS };

int upd16312_write(struct upd16312 *chip, u8 command, const u8 *data, unsigned int len)
{
	struct spi_transfer xfer = { .tx_buf = chip->tx, .len = 1 + len, .delay = upd16312_wait };

	lockdep_assert_held(&chip->lock);

	chip->tx[0] = bitrev8(command);
	for (unsigned int i = 0; i < len; i++)
		chip->tx[1 + i] = bitrev8(data[i]);

	return spi_sync_transfer(chip->spi, &xfer, 1);
}

int upd16312_read(struct upd16312 *chip, u8 command, unsigned int len, u32 *value)
{
	struct spi_transfer xfers[] = {
		{ .tx_buf = chip->tx, .len = 1, .delay = upd16312_wait },
		{ .rx_buf = chip->rx, .len = len, .delay = upd16312_wait },
	};
	int ret;

	lockdep_assert_held(&chip->lock);

	chip->tx[0] = bitrev8(command);

	/* DOUT is open drain and often tied to DIN, which must then stay high. */
	if (!(chip->spi->mode & SPI_3WIRE)) {
		memset(chip->tx + 1, 0xff, len);
		xfers[1].tx_buf = chip->tx + 1;
	}

	ret = spi_sync_transfer(chip->spi, xfers, ARRAY_SIZE(xfers));
	if (ret)
		return ret;

	*value = 0;
	for (unsigned int i = 0; i < len; i++)
		*value |= bitrev8(chip->rx[i]) << (i * BITS_PER_BYTE);

	return 0;
}
