/* SPDX-License-Identifier: GPL-2.0 */
/* What the serial VFD controllers have in common: SPI, and RAM written in runs. */
#ifndef _LINEDISP_VFD_H
#define _LINEDISP_VFD_H

#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/minmax.h>
#include <linux/spi/spi.h>
#include <linux/types.h>

/* Makes @delay at least @us, and keeps a longer one that the firmware gave. */
static inline void vfd_lengthen(struct spi_delay *delay, unsigned int us)
{
	if (!delay->value || spi_delay_to_ns(delay, NULL) < us * NSEC_PER_USEC)
		*delay = (struct spi_delay){ us, SPI_DELAY_UNIT_USECS };
}

/* Bits are reversed in software where needed, since a Raspberry Pi cannot do it. */
static inline int vfd_setup_spi_mode(struct spi_device *spi, u32 mode, u32 max_hz, u16 deselect_us)
{
	int ret;

	spi->mode = (spi->mode & ~(SPI_LSB_FIRST | SPI_MODE_X_MASK)) | mode;
	spi->bits_per_word = 8;
	spi->max_speed_hz = min_not_zero(spi->max_speed_hz, max_hz);
	vfd_lengthen(&spi->cs_inactive, deselect_us);

	ret = spi_setup(spi);
	if (ret)
		return dev_err_probe(&spi->dev, ret, "the controller cannot do SPI mode %u\n",
				     mode);

	return 0;
}

static inline int vfd_setup_spi(struct spi_device *spi, u32 max_hz, u16 deselect_us)
{
	return vfd_setup_spi_mode(spi, SPI_MODE_3, max_hz, deselect_us);
}

/*
 * Some kernels of the Raspberry Pi 5 end a transfer before its last byte is out, unless it
 * also receives. A transfer on three wires may not do both.
 */
static inline void *vfd_rx_buf(const struct spi_device *spi, void *buf)
{
	return spi->mode & SPI_3WIRE ? NULL : buf;
}

/* Lays out @grids words of @width bytes each, low byte first. */
static inline void vfd_pack(u8 *ram, const u32 *frame, unsigned int grids, unsigned int width)
{
	for (unsigned int i = 0; i < grids * width; i++)
		ram[i] = frame[i / width] >> (i % width * BITS_PER_BYTE);
}

/*
 * Returns one bit for each byte to send. A lone unchanged byte between two
 * changed ones is included, since it costs less than a new address and strobe.
 */
static inline u64 vfd_bytes_to_send(const u8 *shadow, const u8 *ram, unsigned int size)
{
	u64 changed = 0;

	for (unsigned int i = 0; i < size; i++)
		if (shadow[i] != ram[i])
			changed |= BIT_ULL(i);

	return changed | (changed << 1 & changed >> 1);
}

/* Clears the lowest run of bits in @bytes, which must not be 0, and returns its length. */
static inline unsigned int vfd_take_run(u64 *bytes, unsigned int *start)
{
	unsigned int len;

	*start = __ffs64(*bytes);
	len = __ffs64(~(*bytes >> *start));
	*bytes &= ~0ULL << (*start + len);

	return len;
}

#endif /* _LINEDISP_VFD_H */
