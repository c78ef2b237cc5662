/* SPDX-License-Identifier: GPL-2.0 */
/* Works out what a dot-matrix chip's RAMs should hold. */
#ifndef _LINEDISP_DOTS_PLAN_H
#define _LINEDISP_DOTS_PLAN_H

#include <linux/bits.h>
#include <linux/types.h>

#include "../../linedisp.h"

/* The bit of the slot that a cell with @code shows, or 0 if that is a character of the ROM. */
static inline u8 linedisp_slot_bit(const struct linedisp_matrix *matrix, u8 code)
{
	return code < matrix->slot_codes ? BIT(code % LINEDISP_MAX_GLYPHS) : 0;
}

void linedisp_dots_plan(const struct linedisp_dots_chip *chip,
			const struct linedisp_dots_state *state,
			const struct linedisp_dots_ram *shadow, struct linedisp_dots_ram *ram);

#endif /* _LINEDISP_DOTS_PLAN_H */
