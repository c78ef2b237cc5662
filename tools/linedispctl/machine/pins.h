/* SPDX-License-Identifier: GPL-2.0 */
/* Which of the header's GPIOs and of SPI0's chip selects are in use, and by whom. */
#ifndef PINS_H
#define PINS_H

#include "common/common.h"

#define NUM_GPIOS	28
#define NUM_SELECTS	2
#define MAX_USER	80

/**
 * struct pins - the users of the pins, each named for a person to read, or empty
 * @user: of each GPIO, apart from the buses in @bus
 * @bus: SPI0 or I2C1, for the GPIOs of those buses while they are on. A display can share them
 * @select_user: of each chip select of SPI0. spidev is none, since our overlays disable it
 * @select_gpio: the GPIO of each chip select, or -1 if SPI0 has been set up without that one
 */
struct pins {
	char user[NUM_GPIOS][MAX_USER];
	const char *bus[NUM_GPIOS];
	char select_user[NUM_SELECTS][MAX_USER];
	int select_gpio[NUM_SELECTS];
};

void find_pins_in_tree(struct pins *pins, const char *ignored_node);
void add_requested_pins(struct pins *pins);
uint32_t find_gpios_of(const char *node);
const char *gpio_user(const struct pins *pins, int gpio);

#endif /* PINS_H */
