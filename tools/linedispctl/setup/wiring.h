/* SPDX-License-Identifier: GPL-2.0 */
/* The pins in the drawings of dts/boards. */
#ifndef WIRING_H
#define WIRING_H

#include "choice.h"
#include "machine/pins.h"
#include "step.h"

#define SDA_GPIO	2
#define SCL_GPIO	3
#define SECOND_SELECT	"spi0-1"

bool is_valid_wiring(const char *text);
MUST_CHECK int choose_pins(const struct step *first, const struct pins *pins,
			   struct choice *choice);
void print_wiring(const char *text, const struct pins *pins, const struct choice *choice);

#endif /* WIRING_H */
