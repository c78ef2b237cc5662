// SPDX-License-Identifier: GPL-2.0
/* Characters to the codes of a dot-matrix chip, sharing out its glyph slots. */

#include <linux/bitops.h>
#include <linux/types.h>

#include "../text/window.h"
#include "font.h"
#include "plan.h"

#define ICON_DOT	BIT(LINEDISP_GLYPH_WIDTH - 1)

/**
 * struct planner - the state of one call of linedisp_dots_plan()
 * @matrix: the chip's cells and ROM
 * @num_cells: how many cells are planned
 * @shadow: what the chip holds
 * @ram: what it should hold
 * @wants: for each cell, the drawing that it needs, or NULL if it needs none
 * @holds: for each slot, the drawing that it has been given, or NULL
 * @taken: one bit for each slot that has been given out
 */
struct planner {
	const struct linedisp_matrix *matrix;
	unsigned int num_cells;
	const struct linedisp_dots_ram *shadow;
	struct linedisp_dots_ram *ram;
	const struct linedisp_drawing *wants[LINEDISP_MAX_CELLS];
	const struct linedisp_drawing *holds[LINEDISP_MAX_GLYPHS];
	u8 taken;
};

static void linedisp_fill_slot(struct planner *plan, unsigned int slot, u64 glyph)
{
	plan->ram->glyphs[slot] = glyph;
	plan->ram->slots |= BIT(slot);
	plan->taken |= BIT(slot);
}

/* Each row with icons takes a slot, from the last down, and shows it in its hidden cell. */
static void linedisp_fill_icons(struct planner *plan, const struct linedisp_dots_state *state)
{
	unsigned int slot = LINEDISP_MAX_GLYPHS;

	for (unsigned int row = 0; row < LINEDISP_MAX_ROWS; row++) {
		u64 glyph = 0;

		plan->ram->codes.icons[row] = ' ';
		if (!(state->icon_rows & BIT(row)))
			continue;

		for (unsigned int icon = 0; icon < LINEDISP_GLYPH_HEIGHT; icon++)
			if (state->icons[row] & BIT(icon))
				glyph |= (u64)ICON_DOT << (icon * BITS_PER_BYTE);
		linedisp_fill_slot(plan, --slot, glyph);
		plan->ram->pinned |= BIT(slot);
		plan->ram->codes.icons[row] = slot;
	}
}

/* Each user's glyph in view goes in the slot of its number. One that was never defined is blank. */
static void linedisp_fill_defined(struct planner *plan, const struct linedisp_glyphs *glyphs)
{
	for (unsigned int slot = 0; slot < LINEDISP_MAX_GLYPHS; slot++) {
		u64 glyph = 0;

		if (!(plan->ram->pinned & ~plan->taken & BIT(slot)))
			continue;
		for (unsigned int row = plan->matrix->height; row--;)
			glyph = glyph << BITS_PER_BYTE | glyphs->dots[slot][row];
		linedisp_fill_slot(plan, slot, glyph);
	}
}

/*
 * Chooses as many drawings as there are free slots, and returns how many. Those with the greatest
 * need come first, then those in the most cells, and then those that are first in reading order.
 */
static unsigned int linedisp_choose(const struct planner *plan,
				    const struct linedisp_drawing **chosen)
{
	unsigned int num_free = LINEDISP_MAX_GLYPHS - hweight8(plan->taken), count;
	u16 scores[LINEDISP_MAX_CELLS] = { };

	/* A drawing's score is kept at the first cell that wants it. */
	for (unsigned int cell = 0; cell < plan->num_cells; cell++) {
		unsigned int first = 0;

		if (!plan->wants[cell])
			continue;
		while (plan->wants[first] != plan->wants[cell])
			first++;
		scores[first] = (scores[first] ?: plan->wants[cell]->need * LINEDISP_MAX_CELLS) + 1;
	}

	for (count = 0; count < num_free; count++) {
		unsigned int best = 0;

		for (unsigned int cell = 1; cell < plan->num_cells; cell++)
			if (scores[cell] > scores[best])
				best = cell;
		if (!scores[best])
			break;
		chosen[count] = plan->wants[best];
		scores[best] = 0;
	}

	return count;
}

/* Prefers an empty slot, and then one that is out of view. */
static unsigned int linedisp_pick_slot(const struct planner *plan)
{
	u8 free = ~plan->taken, unseen = free;

	for (unsigned int cell = 0; cell < plan->num_cells; cell++)
		unseen &= ~linedisp_slot_bit(plan->matrix, plan->shadow->codes.cells[cell]);

	if (free & ~plan->shadow->slots)
		return __ffs(free & ~plan->shadow->slots);

	return __ffs(unseen ? unseen : free);
}

/* Glyphs that are in a slot already come first, so that no new one pushes them out. */
static void linedisp_share_slots(struct planner *plan)
{
	const struct linedisp_drawing *chosen[LINEDISP_MAX_GLYPHS];
	unsigned int count = linedisp_choose(plan, chosen);

	for (unsigned int i = 0; i < count; i++) {
		u64 glyph = linedisp_font_glyph(plan->matrix, chosen[i]);

		for (unsigned int slot = 0; slot < LINEDISP_MAX_GLYPHS && chosen[i]; slot++) {
			if ((plan->shadow->slots & ~plan->taken & BIT(slot)) &&
			    plan->shadow->glyphs[slot] == glyph) {
				swap(plan->holds[slot], chosen[i]);
				plan->taken |= BIT(slot);
			}
		}
	}

	for (unsigned int i = 0; i < count; i++) {
		if (chosen[i]) {
			u64 glyph = linedisp_font_glyph(plan->matrix, chosen[i]);
			unsigned int slot = linedisp_pick_slot(plan);

			plan->holds[slot] = chosen[i];
			linedisp_fill_slot(plan, slot, glyph);
		}
	}
}

/* Returns the drawing's slot, or else the code of the best stand-in in a slot or in the ROM. */
static u8 linedisp_code_of(const struct planner *plan, const struct linedisp_drawing *drawing)
{
	const wchar_t *stand_in = drawing->chars + 1;
	u8 rom_code;

	do {
		for (unsigned int slot = 0; slot < LINEDISP_MAX_GLYPHS; slot++)
			if (plan->holds[slot] == drawing)
				return slot;
		drawing = linedisp_font_find(plan->matrix, *stand_in++, &rom_code);
	} while (drawing);

	return rom_code;
}

/* Stores in @ram the codes and glyphs that show @state, as close to @shadow as they can be. */
void linedisp_dots_plan(const struct linedisp_dots_chip *chip,
			const struct linedisp_dots_state *state,
			const struct linedisp_dots_ram *shadow, struct linedisp_dots_ram *ram)
{
	struct planner plan = {
		.matrix = chip->matrix, .num_cells = chip->rows * state->cols,
		.shadow = shadow, .ram = ram,
	};
	u8 *codes = ram->codes.cells;

	*ram = *shadow;
	ram->pinned = 0;
	for (unsigned int cell = 0; cell < plan.num_cells; cell++) {
		u32 ch = state->cells[cell].shape;

		if (ch < LINEDISP_MAX_GLYPHS || linedisp_is_direct(ch)) {
			codes[cell] = ch;
			ram->pinned |= linedisp_slot_bit(chip->matrix, ch);
		} else {
			plan.wants[cell] = linedisp_font_find(chip->matrix, ch, &codes[cell]);
		}
	}
	linedisp_fill_icons(&plan, state);
	linedisp_fill_defined(&plan, state->glyphs);
	linedisp_share_slots(&plan);

	/* In the dark half of a blink, a character keeps its slot. */
	for (unsigned int cell = 0; cell < plan.num_cells; cell++)
		if (state->cells[cell].is_blink_off && state->cells[cell].ch.blinks)
			codes[cell] = ' ';
		else if (plan.wants[cell])
			codes[cell] = linedisp_code_of(&plan, plan.wants[cell]);
}
