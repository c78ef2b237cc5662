// SPDX-License-Identifier: GPL-2.0
/* The board's GPIO chip, and the wires from it to the sockets. */

#include <linux/bitops.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/driver.h>
#include <linux/ktime.h>
#include <linux/property.h>

#include "../../drivers/compat.h"
#include "board.h"

/* Two bytes on an I2C bus at 100 kHz. */
#define EXPANDER_US	180

static bool is_driven(const struct model_board *board, int line)
{
	return line != MODEL_UNWIRED && test_bit(line, &board->outputs);
}

static bool is_high(const struct model_board *board, int line)
{
	return is_driven(board, line) && test_bit(line, &board->levels);
}

static void drive_lcd(struct model_board *board, struct model_socket *socket, u64 now)
{
	const struct model_wires *wires = &socket->wires;
	struct model_lcd_pins pins = {
		.e = is_high(board, wires->e),
		.rs = is_high(board, wires->rs),
		.rw = is_high(board, wires->rw),
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(wires->db); i++) {
		pins.db |= is_high(board, wires->db[i]) << i;
		pins.db_driven |= is_driven(board, wires->db[i]) << i;
	}
	model_lcd_drive(&socket->chip, now, &pins);
}

static enum model_drive drive_of(const struct model_board *board, int line)
{
	if (!is_driven(board, line))
		return MODEL_LETS_GO;

	return is_high(board, line) ? MODEL_DRIVES_HIGH : MODEL_DRIVES_LOW;
}

static void drive_two_wires(struct model_board *board, struct model_socket *socket, u64 now)
{
	model_two_wire_drive(&socket->chip, now, drive_of(board, socket->wires.clk),
			     drive_of(board, socket->wires.dio));
}

static void change_line(struct model_board *board, unsigned int line, bool output, bool level)
{
	u64 now;

	if (board->gpio.can_sleep)
		usleep_range(EXPANDER_US, EXPANDER_US + 20);

	if (output == test_bit(line, &board->outputs) && level == test_bit(line, &board->levels))
		return;

	spin_lock(&board->gpio_lock);
	now = ktime_get_ns();
	if (!output && test_bit(line, &board->outputs))
		__set_bit(line, &board->ever_released);
	if (level)
		__set_bit(line, &board->ever_high);
	__assign_bit(line, &board->outputs, output);
	__assign_bit(line, &board->levels, level);

	for (unsigned int i = 0; i < MODEL_SOCKETS; i++) {
		struct model_socket *socket = &board->sockets[i];

		if (!socket->chip.type || socket->backpack.type)
			continue;

		spin_lock(&socket->chip.lock);
		if (i == MODEL_LCD)
			drive_lcd(board, socket, now);
		else if (i == MODEL_TWO_WIRE)
			drive_two_wires(board, socket, now);
		else if (socket->wires.reset == line)
			model_serial_reset(&socket->chip, now, output && !level);
		else if (socket->wires.anode_enable == line)
			model_power_anode(&socket->chip, output && level);
		spin_unlock(&socket->chip.lock);
	}
	spin_unlock(&board->gpio_lock);
}

static int model_gpio_get_direction(struct gpio_chip *gc, unsigned int line)
{
	return is_driven(gpiochip_get_data(gc), line) ? GPIO_LINE_DIRECTION_OUT :
							GPIO_LINE_DIRECTION_IN;
}

static int model_gpio_input(struct gpio_chip *gc, unsigned int line)
{
	change_line(gpiochip_get_data(gc), line, false, false);

	return 0;
}

static int model_gpio_output(struct gpio_chip *gc, unsigned int line, int value)
{
	change_line(gpiochip_get_data(gc), line, true, value);

	return 0;
}

static int model_gpio_set_level(struct gpio_chip *gc, unsigned int line, int value)
{
	struct model_board *board = gpiochip_get_data(gc);

	change_line(board, line, is_driven(board, line), value);

	return 0;
}

DEFINE_GPIO_SETTER(model_gpio_set, model_gpio_set_level)

static int sense_db(struct model_socket *socket, unsigned int bit)
{
	int db;

	spin_lock(&socket->chip.lock);
	if (bit == 7 && model_transfer_fails(socket)) {
		db = -EIO;
	} else {
		db = model_lcd_sense(&socket->chip, ktime_get_ns());
		db = db < 0 ? socket->db_floats_high : db >> bit & 1;
	}
	spin_unlock(&socket->chip.lock);

	return db;
}

static int sense_dio(struct model_board *board)
{
	struct model_socket *socket = &board->sockets[MODEL_TWO_WIRE];
	struct model_chip *chip = &socket->chip;
	bool level;

	spin_lock(&chip->lock);
	level = chip->two_wire.is_unplugged ? socket->db_floats_high :
					      model_two_wire_sense(chip, ktime_get_ns());
	spin_unlock(&chip->lock);

	return level;
}

static int model_gpio_get(struct gpio_chip *gc, unsigned int line)
{
	struct model_board *board = gpiochip_get_data(gc);
	struct model_socket *socket = &board->sockets[MODEL_LCD];

	if (gc->can_sleep)
		usleep_range(EXPANDER_US, EXPANDER_US + 20);
	if (is_driven(board, line))
		return is_high(board, line);
	if (board->sockets[MODEL_TWO_WIRE].chip.type &&
	    board->sockets[MODEL_TWO_WIRE].wires.dio == line)
		return sense_dio(board);

	for (unsigned int i = 0; i < ARRAY_SIZE(socket->wires.db) && socket->chip.type; i++)
		if (socket->wires.db[i] == line)
			return sense_db(socket, i);

	return 0;
}

static int model_gpio_request(struct gpio_chip *gc, unsigned int line)
{
	struct model_board *board = gpiochip_get_data(gc);

	if (board->dev->of_node)
		model_plug_two_wire_from_tree(&board->sockets[MODEL_TWO_WIRE], line);

	return 0;
}

int model_add_gpios(struct model_board *board)
{
	struct gpio_chip *gc = &board->gpio;

	gc->fwnode = device_get_named_child_node(board->dev, "gpio");
	fwnode_handle_put(gc->fwnode);
	gc->label = dev_name(board->dev);
	gc->parent = board->dev;
	gc->base = -1;
	gc->ngpio = MODEL_BOARD_GPIOS;
	gc->can_sleep = board->config.gpios_sleep;
	gc->request = model_gpio_request;
	gc->get_direction = model_gpio_get_direction;
	gc->direction_input = model_gpio_input;
	gc->direction_output = model_gpio_output;
	gc->get = model_gpio_get;
	gc->set = model_gpio_set;

	return devm_gpiochip_add_data(board->dev, gc, board);
}
