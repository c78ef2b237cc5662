// SPDX-License-Identifier: GPL-2.0
/* Characters to the codes of a dot-matrix chip, sharing out its glyph slots. */

#include <linux/bitops.h>
#include <linux/string.h>
#include <linux/types.h>

#include "../text/window.h"
#include "font.h"

struct planner {
	const struct linedisp_matrix *matrix;
	const struct linedisp_dots *shadow;
	struct linedisp_dots *dots;
	const struct linedisp_drawing *wants[LINEDISP_MAX_CELLS];	/* of each cell, or NULL */
	const struct linedisp_drawing *holds[LINEDISP_MAX_GLYPHS];	/* of each slot, or NULL */
	u8 taken;
};

static u8 linedisp_slot_bit(const struct linedisp_matrix *matrix, u8 code)
{
	return code < matrix->slot_codes ? BIT(code % LINEDISP_MAX_GLYPHS) : 0;
}

static void linedisp_fill_slot(struct planner *plan, unsigned int slot, u64 glyph)
{
	plan->dots->glyphs[slot] = glyph;
	plan->dots->slots |= BIT(slot);
	plan->taken |= BIT(slot);
}

/* Each goes in the slot of its number. One that was never defined is blank. */
static void linedisp_fill_defined(struct planner *plan, const struct linedisp_glyphs *glyphs)
{
	for (unsigned int slot = 0; slot < LINEDISP_MAX_GLYPHS; slot++) {
		u64 glyph = 0;

		if (!(plan->dots->defined & BIT(slot)))
			continue;
		for (unsigned int row = plan->matrix->height; row--;)
			glyph = glyph << BITS_PER_BYTE | glyphs->dots[slot][row];
		linedisp_fill_slot(plan, slot, glyph);
	}
}

/* Picks those with the greatest need, then in the most cells, then first in reading order. */
static unsigned int linedisp_choose(const struct planner *plan,
				    const struct linedisp_drawing **chosen)
{
	unsigned int room = LINEDISP_MAX_GLYPHS - hweight8(plan->taken), count;
	u16 scores[LINEDISP_MAX_CELLS] = { };

	/* The first cell that wants a drawing has its score. */
	for (unsigned int cell = 0; cell < plan->dots->num_cells; cell++) {
		unsigned int first = 0;

		if (!plan->wants[cell])
			continue;
		while (plan->wants[first] != plan->wants[cell])
			first++;
		scores[first] = (scores[first] ?: plan->wants[cell]->need * LINEDISP_MAX_CELLS) + 1;
	}

	for (count = 0; count < room; count++) {
		unsigned int best = 0;

		for (unsigned int cell = 1; cell < plan->dots->num_cells; cell++)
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

	for (unsigned int cell = 0; cell < plan->dots->num_cells; cell++)
		unseen &= ~linedisp_slot_bit(plan->matrix, plan->shadow->codes[cell]);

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

/* Its own slot, or else the nearest shape that is in a slot or in the ROM. */
static u8 linedisp_code_of(const struct planner *plan, const struct linedisp_drawing *drawing)
{
	const wchar_t *nearest = drawing->chars + 1;
	u8 code;

	for (; drawing; drawing = linedisp_font_find(plan->matrix, *nearest++, &code))
		for (code = 0; code < LINEDISP_MAX_GLYPHS; code++)
			if (plan->holds[code] == drawing)
				return code;

	return code;
}

/**
 * linedisp_dots_plan() - work out the codes and glyphs that show a state
 * @matrix: the chip's cells and ROM
 * @state: the characters to show, %LINEDISP_MAX_CELLS at most
 * @glyphs: those of @state, which take a slot while they are in view; and any of the
 *	driver's own, which always do
 * @shadow: what the chip holds
 * @dots: receives what it should hold, as close to @shadow as that can be
 */
void linedisp_dots_plan(const struct linedisp_matrix *matrix, const struct linedisp_state *state,
			const struct linedisp_glyphs *glyphs, const struct linedisp_dots *shadow,
			struct linedisp_dots *dots)
{
	struct planner plan = { .matrix = matrix, .shadow = shadow, .dots = dots };

	*dots = *shadow;
	dots->num_cells = state->duty->grids * state->cols;
	dots->defined = glyphs->defined & ~state->glyphs->defined;
	for (unsigned int cell = 0; cell < dots->num_cells; cell++) {
		u32 ch = state->cells[cell].shape;

		if (ch < LINEDISP_MAX_GLYPHS || linedisp_is_direct(ch)) {
			dots->codes[cell] = ch;
			dots->defined |= linedisp_slot_bit(matrix, ch);
		} else {
			plan.wants[cell] = linedisp_font_find(matrix, ch, &dots->codes[cell]);
		}
	}
	linedisp_fill_defined(&plan, glyphs);
	linedisp_share_slots(&plan);

	/* In the dark half of a blink, a character keeps its slot. */
	for (unsigned int cell = 0; cell < dots->num_cells; cell++)
		if (state->cells[cell].is_blink_off && state->cells[cell].ch.blinks)
			dots->codes[cell] = ' ';
		else if (plan.wants[cell])
			dots->codes[cell] = linedisp_code_of(&plan, plan.wants[cell]);
}
EXPORT_SYMBOL_NS_GPL(linedisp_dots_plan, LINEDISP_NS);

/**
 * linedisp_dots_vacate() - take out of view the slots that are to become another character
 * @matrix: the chip's cells and ROM
 * @shadow: what the chip holds
 * @dots: what it should hold
 * @codes: receives the %LINEDISP_MAX_CELLS codes to show while the glyphs are sent
 */
void linedisp_dots_vacate(const struct linedisp_matrix *matrix, const struct linedisp_dots *shadow,
			  const struct linedisp_dots *dots, u8 *codes)
{
	u8 redrawn = linedisp_dots_redrawn(shadow, dots);
	/* A user's glyph is redefined in view, which is how it is animated. */
	u8 replaced = redrawn & ~(shadow->defined & dots->defined);

	memcpy(codes, shadow->codes, sizeof(shadow->codes));
	for (unsigned int cell = 0; cell < dots->num_cells; cell++) {
		u8 next = dots->codes[cell];

		if (linedisp_slot_bit(matrix, codes[cell]) & replaced)
			codes[cell] = linedisp_slot_bit(matrix, next) & redrawn ? ' ' : next;
	}
}
EXPORT_SYMBOL_NS_GPL(linedisp_dots_vacate, LINEDISP_NS);
