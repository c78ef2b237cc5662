// SPDX-License-Identifier: GPL-2.0
/* Draws a display's view as the state that its chip should be in. Drawing changes nothing. */

#include <linux/bitops.h>
#include <linux/string.h>

#include "core.h"

static unsigned int linedisp_exact_grids(const struct linedisp_device *ld)
{
	return ld->scene.view.frame ? ld->scene.view.frame->exact_grids : 0;
}

/* The icons to light on a grid, or in a row of dots. Exact lines stand in for the LEDs. */
static u32 linedisp_icons_at(const struct linedisp_device *ld, unsigned int index)
{
	if (linedisp_exact_grids(ld))
		return ld->scene.view.frame->words[index];

	return READ_ONCE(ld->lit_icons[index]) | READ_ONCE(ld->lit_bars[index]);
}

/* Exact lines bring a duty of their own, if the glass allows one with that many grids. */
static const struct linedisp_duty *linedisp_duty_to_draw(const struct linedisp_device *ld)
{
	const struct linedisp_segments_chip *chip = &ld->chip->segments;
	unsigned int i;

	for_each_set_bit(i, &ld->usable_duties, chip->num_duties)
		if (chip->duties[i].grids == linedisp_exact_grids(ld))
			return &chip->duties[i];

	return ld->duty;
}

static void linedisp_draw_segments(const struct linedisp_device *ld,
				   struct linedisp_segments_state *state)
{
	const struct linedisp_view *view = &ld->scene.view;
	u32 *frame = state->frame;

	*state = (struct linedisp_segments_state){
		.duty = linedisp_duty_to_draw(ld),
		.shift_digits = ld->scene.display.layout.shift_digits,
	};
	if (view->frame && view->frame->replaces_text)
		memcpy(frame, view->frame->words, state->duty->grids * sizeof(*frame));
	linedisp_glass_draw(&ld->glass, &ld->font, view->cells, frame);

	for (unsigned int grid = 0; grid < state->duty->grids; grid++) {
		u32 icons = linedisp_icons_at(ld, grid);

		/* An icon inverts a colon to make it blink. A halt must not leave that dark. */
		if (ld->power == LINEDISP_HALTED)
			icons &= ~frame[grid];
		frame[grid] = linedisp_glass_add_icons(&ld->glass, grid, frame[grid], icons);
		frame[grid] &= BIT(state->duty->segments) - 1;
	}
}

static void linedisp_draw_dots(const struct linedisp_device *ld, struct linedisp_dots_state *state)
{
	const struct linedisp_dots_chip *chip = &ld->chip->dots;
	const struct linedisp_scene *scene = &ld->scene;

	*state = (struct linedisp_dots_state){
		.cells = scene->view.cells,
		.cols = scene->num_cols,
		.glyphs = &scene->controls.glyphs,
		.cursor = scene->view.cursor,
	};
	for (unsigned int row = 0; row < chip->rows; row++) {
		if (!ld->glass.icon_lines[row])
			continue;
		state->icon_rows |= BIT(row);
		state->icons[row] = linedisp_icons_at(ld, row) & (BIT(chip->icons_per_row) - 1);
	}
}

void linedisp_draw(const struct linedisp_device *ld, struct linedisp_state *state)
{
	const struct linedisp_scene *scene = &ld->scene;
	bool has_exact_lines = linedisp_exact_grids(ld);
	bool halted = ld->power == LINEDISP_HALTED;

	*state = (struct linedisp_state){
		.sleeping = ld->power == LINEDISP_ASLEEP,
		.is_final_update = ld->power != LINEDISP_AWAKE,
	};
	if (linedisp_has_dots(ld))
		linedisp_draw_dots(ld, &state->dots);
	else
		linedisp_draw_segments(ld, &state->segments);
	if (state->sleeping)
		return;

	/* Exact lines are for finding the wiring, so they must be seen on a dark display too. */
	state->enabled = !scene->controls.off || has_exact_lines || halted;
	if (has_exact_lines)
		state->brightness = ld->backlight.max_brightness;
	else if (halted || linedisp_is_flashing(scene))
		state->brightness = linedisp_lit_brightness(ld);
	else
		state->brightness = READ_ONCE(ld->backlight.brightness);
}
