// SPDX-License-Identifier: GPL-2.0
/*
 * An SPI controller with a Raspberry Pi's limits: most significant bit first,
 * no word_delay, and a need for a receive buffer. Each bit takes its real time.
 */

#include <linux/bitops.h>
#include <linux/delay.h>
#include <linux/ktime.h>
#include <linux/math.h>
#include <linux/mm.h>
#include <linux/property.h>
#include <linux/sched/task_stack.h>
#include <linux/spi/spi.h>

#include "../../drivers/compat.h"
#include "board.h"

static struct model_socket *socket_of(struct spi_device *spi)
{
	struct model_board *board = spi_controller_get_devdata(spi->controller);

	return &board->sockets[linedisp_spi_chip_select(spi)];
}

static int model_spi_setup(struct spi_device *spi)
{
	struct model_socket *socket = socket_of(spi);

	if (spi->dev.of_node && !socket->is_wired)
		model_plug_from_tree(socket, spi->dev.of_node);

	return 0;
}

static void model_spi_cleanup(struct spi_device *spi)
{
	socket_of(spi)->is_wired = false;
}

static int model_spi_prepare(struct spi_controller *ctlr, struct spi_message *message)
{
	socket_of(message->spi)->message_begins = true;

	return 0;
}

static void model_spi_set_cs(struct spi_device *spi, bool level)
{
	struct model_socket *socket = socket_of(spi);
	struct model_chip *chip = &socket->chip;
	bool selected = level == socket->wires.inverted_select;
	u64 now = ktime_get_ns();

	if (!chip->type)
		return;

	spin_lock(&chip->lock);
	model_serial_select(chip, now, selected);
	/* A clock that idles low is set late too, but no chip takes a falling edge. */
	if (selected && socket->message_begins && socket->wires.stray_messages &&
	    (spi->mode & SPI_CPOL)) {
		socket->wires.stray_messages--;
		socket->wires.stray_bits = ror32(socket->wires.stray_bits, 1);
		chip->serial.gained_edge = true;
		model_serial_clock(chip, now, now, socket->wires.stray_bits & 1);
	}
	socket->message_begins = false;
	spin_unlock(&chip->lock);
}

static bool is_safe_for_dma(const void *buf)
{
	return !buf || (virt_addr_valid(buf) && !object_is_on_stack(buf));
}

static u8 shift_byte(struct model_chip *chip, u64 start, u32 period, u8 out)
{
	u8 in = 0;

	for (unsigned int bit = 0; bit < 8; bit++) {
		u64 fall = start + bit * period;

		in = in << 1 | model_serial_clock(chip, fall, fall + period / 2, out & 0x80 >> bit);
	}

	return in;
}

/*
 * In QEMU a look at the clock is slow, and a nop is free but counts as a nanosecond. So this
 * spends half of what is left between looks, where ndelay() would look all the time. In user-mode
 * Linux's time travel it is the other way round: only a look moves the clock.
 */
static void spin_until(u64 end)
{
	s64 left;

	while ((left = end - ktime_get_ns()) > 0)
		for (unsigned int i = left >> 7; i && !IS_ENABLED(CONFIG_UML); i--)
			asm volatile(".rept 64\nnop\n.endr");
}

static int model_spi_transfer(struct spi_controller *ctlr, struct spi_device *spi,
			      struct spi_transfer *xfer)
{
	u32 period = DIV_ROUND_UP(NSEC_PER_SEC, xfer->speed_hz);
	unsigned int mode = spi->mode & SPI_MODE_X_MASK;
	struct model_socket *socket = socket_of(spi);
	struct model_chip *chip = &socket->chip;
	const u8 *tx = xfer->tx_buf;
	u8 *rx = xfer->rx_buf;
	unsigned int len;
	bool fails;
	u64 now;

	if (!chip->type)
		return -ENODEV;
	if (socket->stall_ms)
		msleep(xchg(&socket->stall_ms, 0));
	now = ktime_get_ns();

	spin_lock(&chip->lock);
	if (mode != SPI_MODE_3 && !(mode == SPI_MODE_0 && chip->type->takes_mode_0))
		model_breach(chip, "SPI mode %u does not suit the chip", mode);
	if (!is_safe_for_dma(tx) || !is_safe_for_dma(rx))
		model_breach(chip, "buffer is not safe for DMA");

	/* A failing transfer gets half-way. With nothing to send, four wires send zeroes. */
	fails = model_transfer_fails(socket);
	len = fails ? xfer->len / 2 : xfer->len;
	/* Some kernels of the Pi 5 end a transfer early if it only transmits. It has no 3-wire. */
	if (!rx && len && !(spi->mode & SPI_3WIRE))
		len--;
	for (unsigned int i = 0; i < len; i++, now += 8 * period) {
		u8 idle = spi->mode & SPI_3WIRE ? 0xff : 0;
		u8 in = shift_byte(chip, now, period, tx ? tx[i] : idle);

		if (rx)
			rx[i] = in;
	}
	if (mode == SPI_MODE_0)
		model_serial_rest_low(chip, now);
	chip->bus_ns += len * 8 * period;
	spin_unlock(&chip->lock);

	/* The core skips a failed transfer's delay, and would deselect at once. */
	if (fails)
		now += 10 * NSEC_PER_USEC;
	spin_until(now);

	return fails ? -EIO : 0;
}

static void unregister_controller(void *ctlr)
{
	spi_unregister_controller(ctlr);
}

/* As a Raspberry Pi's does, the controller goes away at shutdown, and unbinds its devices. */
void model_shut_down_spi(struct model_board *board)
{
	if (board->spi->transfer_one)
		devm_release_action(board->dev, unregister_controller, board->spi);
}

int model_add_spi(struct model_board *board)
{
	struct spi_controller *ctlr = __devm_spi_alloc_controller(board->dev, 0, false);
	struct fwnode_handle *node;
	int ret;

	if (!ctlr)
		return -ENOMEM;

	/* The tree is never taken from under the board, so the node needs no reference. */
	node = device_get_named_child_node(board->dev, "spi");
	device_set_node(&ctlr->dev, node);
	fwnode_handle_put(node);
	board->spi = ctlr;

	/* As on a Pi, it is disabled until an overlay enables it. */
	if (dev_fwnode(board->dev) && !node)
		return 0;

	spi_controller_set_devdata(ctlr, board);
	ctlr->bus_num = node ? 0 : 9;
	ctlr->num_chipselect = 2;
	ctlr->mode_bits = SPI_CPOL | SPI_CPHA | SPI_CS_HIGH | SPI_3WIRE;
	ctlr->bits_per_word_mask = SPI_BPW_MASK(8);
	ctlr->max_speed_hz = 125000000;
	ctlr->setup = model_spi_setup;
	ctlr->cleanup = model_spi_cleanup;
	ctlr->prepare_message = model_spi_prepare;
	ctlr->set_cs = model_spi_set_cs;
	ctlr->transfer_one = model_spi_transfer;

	ret = spi_register_controller(ctlr);
	if (ret)
		return ret;

	return devm_add_action_or_reset(board->dev, unregister_controller, ctlr);
}
