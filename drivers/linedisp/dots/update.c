// SPDX-License-Identifier: GPL-2.0
/* Writes a dot-matrix chip's RAMs in an order in which no cell ever shows a wrong character. */

#include <linux/bits.h>
#include <linux/limits.h>
#include <linux/string.h>
#include <linux/types.h>

#include "plan.h"

/**
 * linedisp_dots_clear() - note that a chip's cells are blank, and its slots unknown
 * @shadow: the driver's copy of the chip's RAMs
 */
void linedisp_dots_clear(struct linedisp_dots_ram *shadow)
{
	memset(&shadow->codes, ' ', sizeof(shadow->codes));
	shadow->slots = 0;
}
EXPORT_SYMBOL_NS_GPL(linedisp_dots_clear, LINEDISP_NS);

/* One bit for each slot that gets other dots. */
static u8 linedisp_redrawn_slots(const struct linedisp_dots_ram *shadow,
				 const struct linedisp_dots_ram *ram)
{
	u8 redrawn = ram->slots & ~shadow->slots;

	for (unsigned int slot = 0; slot < LINEDISP_MAX_GLYPHS; slot++)
		if (ram->glyphs[slot] != shadow->glyphs[slot])
			redrawn |= BIT(slot);

	return redrawn;
}

/*
 * Works out the codes to show while the glyphs are sent. A cell whose slot is about to become
 * another character gets its new code early, or a blank if that code's slot is not ready.
 */
static void linedisp_plan_interim(const struct linedisp_matrix *matrix, unsigned int num_cells,
				  const struct linedisp_dots_ram *shadow,
				  const struct linedisp_dots_ram *ram, struct linedisp_codes *codes)
{
	u8 redrawn = linedisp_redrawn_slots(shadow, ram);
	/* A user's glyph is redefined in view, which is how it is animated. */
	u8 replaced = redrawn & ~(shadow->pinned & ram->pinned);

	*codes = shadow->codes;
	for (unsigned int cell = 0; cell < num_cells; cell++) {
		u8 next = ram->codes.cells[cell];

		if (linedisp_slot_bit(matrix, codes->cells[cell]) & replaced)
			codes->cells[cell] = linedisp_slot_bit(matrix, next) & redrawn ? ' ' : next;
	}
}

static int linedisp_write_glyphs(struct linedisp_dots_ram *shadow,
				 const struct linedisp_dots_ram *ram, bool all,
				 const struct linedisp_dots_ops *ops, void *priv)
{
	u8 redrawn = linedisp_redrawn_slots(shadow, ram);

	for (unsigned int slot = 0; slot < LINEDISP_MAX_GLYPHS; slot++) {
		u64 changed = ram->glyphs[slot] ^ shadow->glyphs[slot];
		int ret;

		if (!((all ? ram->slots : redrawn) & BIT(slot)))
			continue;
		if (all || !(shadow->slots & BIT(slot)))
			changed = U64_MAX;

		/* After an error a redrawn slot holds neither the old glyph nor the new. */
		shadow->slots &= ~(redrawn & BIT(slot));
		ret = ops->write_glyph(priv, slot, ram->glyphs[slot], changed);
		if (ret)
			return ret;
		shadow->glyphs[slot] = ram->glyphs[slot];
		shadow->slots |= BIT(slot);
	}

	return 0;
}

/**
 * linedisp_dots_update() - bring a dot-matrix chip's RAMs to a state
 * @chip: the chip's description
 * @state: the characters and icons to show
 * @shadow: what the chip holds. It is kept up to date, even if an operation fails.
 * @all: send everything, and not only what differs from @shadow
 * @ops: the driver's functions that write the RAMs
 * @priv: passed to @ops
 *
 * Characters that the ROM lacks are drawn into the slots that are free.
 *
 * Return: 0, or the first error from @ops.
 */
int linedisp_dots_update(const struct linedisp_dots_chip *chip,
			 const struct linedisp_dots_state *state, struct linedisp_dots_ram *shadow,
			 bool all, const struct linedisp_dots_ops *ops, void *priv)
{
	struct linedisp_codes interim;
	struct linedisp_dots_ram ram;
	int ret;

	linedisp_dots_plan(chip, state, shadow, &ram);
	linedisp_plan_interim(chip->matrix, chip->rows * state->cols, shadow, &ram, &interim);

	ret = ops->write_codes(priv, &interim, false);
	if (ret)
		return ret;

	ret = linedisp_write_glyphs(shadow, &ram, all, ops, priv);
	if (ret)
		return ret;

	ret = ops->write_codes(priv, &ram.codes, all);
	if (ret)
		return ret;
	*shadow = ram;

	return 0;
}
EXPORT_SYMBOL_NS_GPL(linedisp_dots_update, LINEDISP_NS);
