// SPDX-License-Identifier: GPL-2.0
/* Characters and icons to the NJU6427's codes, sharing out its eight glyph slots. */

#include <linux/bitops.h>
#include <linux/string.h>
#include <linux/types.h>

#include "nju6427.h"

#define LEFTMOST_DOT	BIT_ULL(4)

struct planner {
	const struct nju6427_image *shadow;
	struct nju6427_image *image;
	/* The font's glyph for each cell, where it needs one. */
	u64 wanted[NJU6427_MAX_ROWS][NJU6427_MAX_COLS];
	/* Those of them that get a slot. */
	u64 chosen[NJU6427_SLOTS];
	unsigned int num_chosen;
	u8 reserved;
};

static void nju6427_fill_slot(struct nju6427_image *image, unsigned int slot, u64 glyph)
{
	image->glyphs[slot] = glyph;
	image->slots |= BIT(slot);
}

static void nju6427_reserve_user(struct planner *plan, const struct linedisp_glyphs *glyphs)
{
	for (unsigned int slot = 0; slot < NJU6427_SLOTS; slot++) {
		__le64 dots;

		if (!(glyphs->defined & BIT(slot)))
			continue;
		memcpy(&dots, glyphs->dots[slot], sizeof(dots));
		nju6427_fill_slot(plan->image, slot, le64_to_cpu(dots));
		plan->reserved |= BIT(slot);
	}
}

static void nju6427_reserve_icons(struct planner *plan, const struct linedisp_state *state)
{
	unsigned int slot = NJU6427_SLOTS;

	for (unsigned int row = 0; row < state->duty->grids; row++) {
		u64 glyph = 0;

		if (!state->icon_lines[row])
			continue;
		for (unsigned int dot = 0; dot < LINEDISP_GLYPH_HEIGHT; dot++)
			if (state->frame[row] & BIT(dot))
				glyph |= LEFTMOST_DOT << (dot * BITS_PER_BYTE);

		nju6427_fill_slot(plan->image, --slot, glyph);
		plan->reserved |= BIT(slot);
		plan->image->codes[row][NJU6427_ICON_COL] = slot;
	}
}

/* Gives a cell the code that it has without a glyph from the font. */
static void nju6427_place_char(struct planner *plan, unsigned int row, unsigned int col, u32 ch)
{
	u8 code = ch < NJU6427_SLOTS ? ch : nju6427_rom_code(ch);
	u8 slot_bit = nju6427_slot_bit(code);

	plan->image->codes[row][col] = code;
	plan->wanted[row][col] = nju6427_font_glyph(ch);

	/* A slot named by its code, but never defined, is blank. */
	if (slot_bit & ~plan->reserved)
		nju6427_fill_slot(plan->image, __ffs(slot_bit), 0);
	plan->reserved |= slot_bit;
}

static void nju6427_choose_glyph(struct planner *plan, u64 glyph)
{
	if (!glyph || plan->num_chosen + hweight8(plan->reserved) == NJU6427_SLOTS)
		return;

	for (unsigned int i = 0; i < plan->num_chosen; i++)
		if (plan->chosen[i] == glyph)
			return;

	plan->chosen[plan->num_chosen++] = glyph;
}

/* Picks the degree sign first and then in reading order, whatever earlier pages held. */
static void nju6427_choose_glyphs(struct planner *plan)
{
	u64 degree = nju6427_font_glyph(LINEDISP_DEGREE);

	for (unsigned int pass = 0; pass < 2; pass++)
		for (unsigned int row = 0; row < NJU6427_MAX_ROWS; row++)
			for (unsigned int col = 0; col < NJU6427_MAX_COLS; col++)
				if (pass || plan->wanted[row][col] == degree)
					nju6427_choose_glyph(plan, plan->wanted[row][col]);
}

static void nju6427_give_slot(struct planner *plan, unsigned int slot, u64 glyph)
{
	nju6427_fill_slot(plan->image, slot, glyph);
	plan->reserved |= BIT(slot);

	for (unsigned int row = 0; row < NJU6427_MAX_ROWS; row++)
		for (unsigned int col = 0; col < NJU6427_MAX_COLS; col++)
			if (plan->wanted[row][col] == glyph)
				plan->image->codes[row][col] = slot;
}

static bool nju6427_reuse_slot(struct planner *plan, u64 glyph)
{
	for (unsigned int slot = 0; slot < NJU6427_SLOTS; slot++) {
		if ((plan->shadow->slots & ~plan->reserved & BIT(slot)) &&
		    plan->shadow->glyphs[slot] == glyph) {
			nju6427_give_slot(plan, slot, glyph);
			return true;
		}
	}

	return false;
}

/* Prefers an empty slot, and then one that is out of view. */
static unsigned int nju6427_pick_slot(const struct planner *plan)
{
	u8 free = ~plan->reserved, unseen = free;

	for (unsigned int row = 0; row < NJU6427_MAX_ROWS; row++)
		for (unsigned int col = 0; col < NJU6427_MAX_COLS; col++)
			unseen &= ~nju6427_slot_bit(plan->shadow->codes[row][col]);

	if (free & ~plan->shadow->slots)
		return __ffs(free & ~plan->shadow->slots);

	return __ffs(unseen ? unseen : free);
}

/* Works out the RAM for @state, as close to @shadow as it can be. */
void nju6427_plan(const struct nju6427_image *shadow, const struct linedisp_state *state,
		  struct nju6427_image *image)
{
	struct planner plan = { .shadow = shadow, .image = image };
	u8 placed = 0;

	*image = *shadow;
	memset(image->codes, ' ', sizeof(image->codes));
	nju6427_reserve_user(&plan, state->glyphs);
	nju6427_reserve_icons(&plan, state);

	for (unsigned int i = 0; i < state->duty->grids * state->cols; i++)
		nju6427_place_char(&plan, i / state->cols, i % state->cols,
				   state->chars[i] & ~LINEDISP_HIDDEN);

	nju6427_choose_glyphs(&plan);
	for (unsigned int i = 0; i < plan.num_chosen; i++)
		if (nju6427_reuse_slot(&plan, plan.chosen[i]))
			placed |= BIT(i);
	for (unsigned int i = 0; i < plan.num_chosen; i++)
		if (!(placed & BIT(i)))
			nju6427_give_slot(&plan, nju6427_pick_slot(&plan), plan.chosen[i]);

	for (unsigned int i = 0; i < state->duty->grids * state->cols; i++)
		if (state->chars[i] & LINEDISP_HIDDEN)
			image->codes[i / state->cols][i % state->cols] = ' ';
}
