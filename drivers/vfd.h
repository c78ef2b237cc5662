/* SPDX-License-Identifier: GPL-2.0 */
/* What the serial VFD controllers have in common: SPI, and RAM written in runs. */
#ifndef _LINEDISP_VFD_H
#define _LINEDISP_VFD_H

#include <linux/bitops.h>
#include <linux/bitrev.h>
#include <linux/device.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/spi/spi.h>
#include <linux/types.h>

/*
 * Returns the data of the driver's entry for this device, or NULL if it has none. That happens
 * when driver_override forces the driver on another chip.
 */
static inline const void *vfd_match_data(const struct spi_device *spi)
{
	const struct spi_device_id *id = spi_get_device_id(spi);
	const void *data = device_get_match_data(&spi->dev);

	return data || !id ? data : (const void *)id->driver_data;
}

/* Makes @delay at least @us, and keeps a longer one that the firmware gave. */
static inline void vfd_lengthen(struct spi_delay *delay, unsigned int us)
{
	if (!delay->value || spi_delay_to_ns(delay, NULL) < us * NSEC_PER_USEC)
		*delay = (struct spi_delay){ us, SPI_DELAY_UNIT_USECS };
}

/* Bits are reversed in software where needed, since a Raspberry Pi cannot do it. */
static inline int vfd_setup_spi(struct spi_device *spi, u32 mode, u32 max_hz, u16 deselect_us)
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

/*
 * Some kernels of the Raspberry Pi 5 end a transfer before its last byte is out, unless it
 * also receives. A transfer on three wires may not do both.
 */
static inline void *vfd_rx_buf(const struct spi_device *spi, void *buf)
{
	return spi->mode & SPI_3WIRE ? NULL : buf;
}

/**
 * struct vfd_spaced_link - SPI to a chip that needs a pause after each byte
 * @spi: the chip's device
 * @gap_us: that pause
 * @lsb_first: the chip takes the lowest bit first
 * @tx: the caller puts the bytes of a command here, and vfd_spaced_send() uses them up
 * @rx: receives bytes that mean nothing; see vfd_rx_buf()
 * @xfers: one for each byte, because most controllers ignore word_delay
 */
struct vfd_spaced_link {
	struct spi_device *spi;
	u16 gap_us;
	bool lsb_first;
	u8 *tx;
	u8 *rx;
	struct spi_transfer *xfers;
};

/* The caller has set the first three members. A command is at most @max_len bytes. */
static inline int devm_vfd_spaced_alloc(struct vfd_spaced_link *link, unsigned int max_len)
{
	struct device *dev = &link->spi->dev;

	/* The buffers are allocations of their own, to be safe for DMA. */
	link->tx = devm_kmalloc(dev, max_len, GFP_KERNEL);
	link->rx = devm_kmalloc(dev, max_len, GFP_KERNEL);
	link->xfers = devm_kcalloc(dev, max_len, sizeof(*link->xfers), GFP_KERNEL);

	return link->tx && link->rx && link->xfers ? 0 : -ENOMEM;
}

/* Sends the first @len bytes of &vfd_spaced_link.tx, with the chip selected throughout. */
static inline int vfd_spaced_send(struct vfd_spaced_link *link, unsigned int len)
{
	for (unsigned int i = 0; i < len; i++) {
		if (link->lsb_first)
			link->tx[i] = bitrev8(link->tx[i]);
		link->xfers[i] = (struct spi_transfer){
			.tx_buf = &link->tx[i],
			.rx_buf = vfd_rx_buf(link->spi, &link->rx[i]),
			.len = 1,
			.delay = { .value = link->gap_us, .unit = SPI_DELAY_UNIT_USECS },
		};
	}

	return spi_sync_transfer(link->spi, link->xfers, len);
}

/* Lays out @grids words of @width bytes each, low byte first. */
static inline void vfd_pack(u8 *ram, const u32 *frame, unsigned int grids, unsigned int width)
{
	for (unsigned int i = 0; i < grids * width; i++)
		ram[i] = frame[i / width] >> (i % width * BITS_PER_BYTE);
}

/*
 * Returns one bit for each byte to send: @all of them, or those that have changed. A lone unchanged
 * byte between two changed ones is included, since it costs less than a new address and strobe.
 */
static inline u64 vfd_bytes_to_send(const u8 *shadow, const u8 *ram, unsigned int size, bool all)
{
	u64 changed = 0;

	if (all)
		return GENMASK_ULL(size - 1, 0);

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
