/* SPDX-License-Identifier: GPL-2.0 */
/* The I2C buses that a display may be on. */
#ifndef BUSES_H
#define BUSES_H

#include "choice.h"

#define MAX_BUSES	16

/**
 * struct i2c_bus - a running bus
 * @number: as in /dev/i2c-NUMBER
 * @parameter: the parameter of linedisp-i2c-lcd that chooses it; empty for the usual bus
 */
struct i2c_bus {
	int number;
	char parameter[MAX_WORD];
};

int find_other_buses(int usual, struct i2c_bus *buses);

#endif /* BUSES_H */
