/* SPDX-License-Identifier: GPL-2.0 */
/* The picture that shows whether a chip gets its bits in the right order. */
#ifndef BIT_ORDER_H
#define BIT_ORDER_H

#include "display.h"

void draw_filling(uint32_t *words, int grids, long step);

#endif /* BIT_ORDER_H */
