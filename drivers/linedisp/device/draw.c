// SPDX-License-Identifier: GPL-2.0
/* Draws a display's view as the state that its chip should be in. Drawing changes nothing. */

#include <linux/bitops.h>
#include <linux/string.h>

#include "core.h"

static void linedisp_draw_lines(const struct linedisp_device *ld, unsigned int exact_grids,
				struct linedisp_state *state)
{
	const struct linedisp_view *view = &ld->scene.view;
	unsigned int i;

	/* Exact lines bring a duty of their own, if the glass allows one with that many grids. */
	for_each_set_bit(i, &ld->usable_duties, ld->chip->num_duties)
		if (ld->chip->duties[i].grids == exact_grids)
			state->duty = &ld->chip->duties[i];

	if (view->frame && view->frame->replaces_text)
		memcpy(state->frame, view->frame->words, state->duty->grids * sizeof(u32));
	linedisp_glass_draw(&ld->glass, &ld->font, view->cells, state->frame);

	for (i = 0; i < state->duty->grids; i++) {
		u32 icons = READ_ONCE(ld->lit_icons[i]) | READ_ONCE(ld->lit_bars[i]);

		if (exact_grids)
			icons = view->frame->words[i];
		/* An icon that blinks a colon must not leave it dark for good. */
		if (ld->power == LINEDISP_HALTED)
			icons &= ~state->frame[i];
		state->frame[i] = linedisp_glass_add_icons(&ld->glass, i, state->frame[i], icons);
		state->frame[i] &= BIT(state->duty->segments) - 1;
	}
}

void linedisp_draw(const struct linedisp_device *ld, struct linedisp_state *state)
{
	const struct linedisp_scene *scene = &ld->scene;
	const struct linedisp_view *view = &scene->view;
	unsigned int exact_grids = view->frame ? view->frame->exact_grids : 0;
	bool halted = ld->power == LINEDISP_HALTED;

	*state = (struct linedisp_state){
		.icon_lines = ld->glass.icon_lines, .duty = ld->duty, .cells = view->cells,
		.shift_digits = scene->display.layout.shift_digits, .cols = scene->num_cols,
		.glyphs = &scene->controls.glyphs, .is_final_update = ld->power != LINEDISP_AWAKE,
		.sleeping = ld->power == LINEDISP_ASLEEP,
	};
	linedisp_draw_lines(ld, exact_grids, state);

	if (linedisp_has_dots(ld)) {
		state->cursor = view->cursor.is_underlined;
		state->blink = view->cursor.blinks;
		state->cursor_row = view->cursor.row;
		state->cursor_col = view->cursor.col;
	}
	if (state->sleeping)
		return;

	state->enabled = !scene->controls.off || exact_grids || halted;
	if (exact_grids)
		state->brightness = ld->backlight.max_brightness;
	else if (halted || linedisp_is_flashing(scene))
		state->brightness = linedisp_lit_brightness(ld);
	else
		state->brightness = READ_ONCE(ld->backlight.brightness);
}
