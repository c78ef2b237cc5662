// SPDX-License-Identifier: GPL-2.0
/* Characters to the codes of a dot-matrix chip, sharing out its glyph slots. */

#include <linux/bitops.h>
#include <linux/string.h>
#include <linux/types.h>

#include "../text/window.h"
#include "font.h"

/* The degree sign, and as many other glyphs as could get a slot. */
#define MAX_WANTED	(1 + LINEDISP_MAX_GLYPHS)
#define NOT_WANTED	MAX_WANTED

struct planner {
	const struct linedisp_matrix *matrix;
	const struct linedisp_dots *shadow;
	struct linedisp_dots *dots;
	/* The font's glyphs in the order in which they get slots, whatever earlier pages held. */
	u64 wanted[MAX_WANTED];
	unsigned int num_wanted;
	u16 in_use;			/* one bit for each of them that a cell needs */
	u8 wants[LINEDISP_MAX_CELLS];	/* which of them each cell needs */
	u8 reserved;
};

static u8 linedisp_slot_bit(const struct linedisp_matrix *matrix, u8 code)
{
	return code < matrix->slot_codes ? BIT(code % LINEDISP_MAX_GLYPHS) : 0;
}

static void linedisp_fill_slot(struct planner *plan, unsigned int slot, u64 glyph)
{
	plan->dots->glyphs[slot] = glyph;
	plan->dots->slots |= BIT(slot);
	plan->reserved |= BIT(slot);
}

static void linedisp_reserve_defined(struct planner *plan, const struct linedisp_glyphs *glyphs)
{
	for (unsigned int slot = 0; slot < LINEDISP_MAX_GLYPHS; slot++) {
		u64 glyph = 0;

		if (!(glyphs->defined & BIT(slot)))
			continue;
		for (unsigned int row = plan->matrix->height; row--;)
			glyph = glyph << BITS_PER_BYTE | glyphs->dots[slot][row];
		linedisp_fill_slot(plan, slot, glyph);
	}
	plan->dots->defined = glyphs->defined;
}

static void linedisp_want_glyph(struct planner *plan, unsigned int cell, u64 glyph)
{
	unsigned int i = 0;

	while (i < plan->num_wanted && plan->wanted[i] != glyph)
		i++;
	if (i == MAX_WANTED)
		return;

	if (i == plan->num_wanted)
		plan->wanted[plan->num_wanted++] = glyph;
	plan->wants[cell] = i;
	plan->in_use |= BIT(i);
}

/* Gives a cell the code that it has without a glyph from the font. */
static void linedisp_place_char(struct planner *plan, unsigned int cell, u32 ch)
{
	u8 code = ch < LINEDISP_MAX_GLYPHS ? ch : linedisp_rom_code(plan->matrix, ch);
	u64 glyph = linedisp_font_glyph(plan->matrix, ch);

	plan->dots->codes[cell] = code;
	if (glyph)
		linedisp_want_glyph(plan, cell, glyph);

	/* A slot named by its code, but never defined, is blank. */
	if (linedisp_slot_bit(plan->matrix, code) & ~plan->reserved)
		linedisp_fill_slot(plan, code % LINEDISP_MAX_GLYPHS, 0);
}

static void linedisp_give_slot(struct planner *plan, unsigned int slot, unsigned int wanted)
{
	linedisp_fill_slot(plan, slot, plan->wanted[wanted]);

	for (unsigned int cell = 0; cell < plan->dots->num_cells; cell++)
		if (plan->wants[cell] == wanted)
			plan->dots->codes[cell] = slot;
}

static bool linedisp_reuse_slot(struct planner *plan, unsigned int wanted)
{
	for (unsigned int slot = 0; slot < LINEDISP_MAX_GLYPHS; slot++) {
		if ((plan->shadow->slots & ~plan->reserved & BIT(slot)) &&
		    plan->shadow->glyphs[slot] == plan->wanted[wanted]) {
			linedisp_give_slot(plan, slot, wanted);
			return true;
		}
	}

	return false;
}

/* Prefers an empty slot, and then one that is out of view. */
static unsigned int linedisp_pick_slot(const struct planner *plan)
{
	u8 free = ~plan->reserved, unseen = free;

	for (unsigned int cell = 0; cell < plan->dots->num_cells; cell++)
		unseen &= ~linedisp_slot_bit(plan->matrix, plan->shadow->codes[cell]);

	if (free & ~plan->shadow->slots)
		return __ffs(free & ~plan->shadow->slots);

	return __ffs(unseen ? unseen : free);
}

/* Glyphs that are in a slot already come first, so that no new one pushes them out. */
static void linedisp_share_slots(struct planner *plan)
{
	unsigned int room = LINEDISP_MAX_GLYPHS - hweight8(plan->reserved);
	u16 homeless = 0;

	for (unsigned int i = 0; i < plan->num_wanted && room; i++) {
		if (!(plan->in_use & BIT(i)))
			continue;
		room--;
		if (!linedisp_reuse_slot(plan, i))
			homeless |= BIT(i);
	}

	for (unsigned int i = 0; i < plan->num_wanted; i++)
		if (homeless & BIT(i))
			linedisp_give_slot(plan, linedisp_pick_slot(plan), i);
}

/**
 * linedisp_dots_plan() - work out the codes and glyphs that show a state
 * @matrix: the chip's cells and ROM
 * @state: the characters to show, %LINEDISP_MAX_CELLS at most
 * @glyphs: the slots that are spoken for: those of @state, and any of the driver's own
 * @shadow: what the chip holds
 * @dots: receives what it should hold, as close to @shadow as that can be
 */
void linedisp_dots_plan(const struct linedisp_matrix *matrix, const struct linedisp_state *state,
			const struct linedisp_glyphs *glyphs, const struct linedisp_dots *shadow,
			struct linedisp_dots *dots)
{
	struct planner plan = {
		.matrix = matrix, .shadow = shadow, .dots = dots,
		.wanted = { linedisp_font_glyph(matrix, LINEDISP_DEGREE) }, .num_wanted = 1,
	};

	*dots = *shadow;
	dots->num_cells = state->duty->grids * state->cols;
	memset(plan.wants, NOT_WANTED, sizeof(plan.wants));
	linedisp_reserve_defined(&plan, glyphs);

	for (unsigned int cell = 0; cell < dots->num_cells; cell++)
		linedisp_place_char(&plan, cell, state->cells[cell].shape);
	linedisp_share_slots(&plan);

	/* In the dark half of a blink, a character keeps its slot. */
	for (unsigned int cell = 0; cell < dots->num_cells; cell++)
		if (state->cells[cell].is_dark && state->cells[cell].ch.blinks)
			dots->codes[cell] = ' ';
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

	memcpy(codes, shadow->codes, sizeof(shadow->codes));
	for (unsigned int cell = 0; cell < dots->num_cells; cell++) {
		u8 next = dots->codes[cell];

		/* A user's glyph is redefined in view, which is how it is animated. */
		if (linedisp_slot_bit(matrix, codes[cell]) & redrawn & ~shadow->defined)
			codes[cell] = linedisp_slot_bit(matrix, next) & redrawn ? ' ' : next;
	}
}
EXPORT_SYMBOL_NS_GPL(linedisp_dots_vacate, LINEDISP_NS);
