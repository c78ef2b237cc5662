/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _UPD16312_H
#define _UPD16312_H

#include <linux/bits.h>
#include <linux/cache.h>
#include <linux/mutex.h>
#include <linux/slab.h>
#include <linux/spi/spi.h>
#include <linux/types.h>

struct input_dev;
struct linedisp;

#define UPD16312_MODE			0x00
#define   UPD16312_MODE_GRIDS(n)	((n) - 4)
#define UPD16312_WRITE_RAM		0x40
#define UPD16312_WRITE_LEDS		0x41
#define UPD16312_READ_KEYS		0x42
#define UPD16312_READ_SWITCHES		0x43
#define UPD16312_CONTROL		0x80
#define   UPD16312_CONTROL_ON		BIT(3)
#define   UPD16312_CONTROL_WIDTH	GENMASK(2, 0)
#define UPD16312_ADDRESS		0xc0

#define UPD16312_RAM_BYTES		22
#define UPD16312_KEY_BYTES		3
#define UPD16312_LED_PINS		GENMASK(3, 0)

/* Runs of RAM are at least three bytes apart, and a message has up to nine other frames. */
#define UPD16312_MAX_FRAMES		(UPD16312_RAM_BYTES / 3 + 10)
#define UPD16312_WAIT_US		1

struct upd16312 {
	struct spi_device *spi;
	struct linedisp *ld;
	bool has_keys;

	struct mutex lock;	/* covers the bus and all that follows */
	bool awake;
	u8 mode;
	u8 control;
	u8 ram[UPD16312_RAM_BYTES];
	u8 led_levels;

	/* The message being put together. */
	struct spi_transfer xfers[UPD16312_MAX_FRAMES];
	unsigned int num_xfers;
	unsigned int tx_len;
	u8 tx[UPD16312_MAX_FRAMES + 2 * UPD16312_RAM_BYTES] __aligned(ARCH_DMA_MINALIGN);
	u8 rx[UPD16312_KEY_BYTES] __aligned(ARCH_DMA_MINALIGN);
};

void upd16312_queue(struct upd16312 *chip, u8 command, const u8 *data, unsigned int len);
int upd16312_send(struct upd16312 *chip);
int upd16312_read(struct upd16312 *chip, u8 command, unsigned int len, u32 *value);

struct input_dev *upd16312_prepare_keys(struct upd16312 *chip);
int upd16312_add_ports(struct upd16312 *chip);

#endif /* _UPD16312_H */
