/* SPDX-License-Identifier: GPL-2.0 */
/* The overlays that the user has mapped or written. */
#ifndef OWN_OVERLAYS_H
#define OWN_OVERLAYS_H

#include "choice.h"
#include "machine/pins.h"

#define MAX_OWN_OVERLAYS	32

/**
 * struct own_overlay - one of them
 * @name: its file's name, without the ending
 * @select: the chip select that it is for, or -1 if it is not on SPI
 */
struct own_overlay {
	char name[MAX_WORD];
	int select;
};

int find_own_overlays(const char *plain_overlay, struct own_overlay *overlays);
bool check_own_select(const struct own_overlay *overlay, const struct pins *pins,
		      const struct choice *choice);

#endif /* OWN_OVERLAYS_H */
