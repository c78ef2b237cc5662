// SPDX-License-Identifier: GPL-2.0
/* Draws a display as a chip's state. Drawing changes nothing. */

#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/property.h>
#include <linux/string.h>
#include <linux/utsname.h>

#include "core.h"

#define DEFAULT_SCROLL_STEP_MS	500
#define DEFAULT_SCROLL_GAP	2

/* Sizes the scene from the chip and the glass, and gives it its banner. */
int linedisp_view_init(struct linedisp *ld)
{
	struct linedisp_layout *layout = &ld->scene.display.layout;
	unsigned int cols = linedisp_has_dots(ld) ? layout->num_cells : ld->glass.num_digits;
	unsigned int width = min(layout->num_cells, cols);
	unsigned int rows = linedisp_has_dots(ld) ? ld->duty->grids : 1;
	char release[sizeof("Linux ") + __NEW_UTS_LEN];
	struct device *parent = ld->dev.parent;
	u8 *marks;
	int ret;

	marks = devm_kcalloc(parent, cols, sizeof(*marks), GFP_KERNEL);
	ld->cells = devm_kcalloc(parent, rows * cols, sizeof(*ld->cells), GFP_KERNEL);
	ld->chars = devm_kcalloc(parent, rows * cols, sizeof(*ld->chars), GFP_KERNEL);
	if (!marks || !ld->cells || !ld->chars)
		return -ENOMEM;

	for (unsigned int i = 0; i < ld->glass.num_digits; i++)
		marks[i] = linedisp_digit_marks(&ld->glass.digits[i]);
	*layout = (struct linedisp_layout){
		.num_rows = rows, .num_cells = width,
		.marks = linedisp_has_dots(ld) ? NULL : marks,
		.shift_digits = width, .gap = DEFAULT_SCROLL_GAP,
		.step_ms = DEFAULT_SCROLL_STEP_MS,
	};
	ld->scene.num_cols = cols;
	ret = linedisp_read_fields(ld);
	if (ret)
		return ret;

	ld->scene.switches.num_glyphs = ld->chip->num_glyphs;
	for (unsigned int i = 0; i < rows && ld->chip->num_glyphs; i++)
		ld->scene.switches.num_glyphs -= !!ld->glass.icon_lines[i];
	linedisp_font_init(&ld->font);

	scnprintf(release, sizeof(release), "Linux %s", init_utsname()->release);
	ret = linedisp_scene_init(&ld->scene, ld->banner ? ld->banner : release, linedisp_now());
	if (ret == -EFBIG)
		dev_err(parent, "%pfw: default-message is too long\n", dev_fwnode(parent));

	return ret;
}

static void linedisp_draw_chars(const struct linedisp *ld, const struct linedisp_picture *picture,
				struct linedisp_state *state)
{
	for (unsigned int i = 0; i < state->duty->grids * state->cols; i++)
		ld->chars[i] = linedisp_drawn_as(picture->cells[i].ch) |
			       (picture->cells[i].ch & LINEDISP_BLINKS ? LINEDISP_HIDDEN : 0);

	if (picture->cursor) {
		state->cursor = picture->cursor->underlines;
		state->blink = picture->cursor->cursor_blinks;
		state->cursor_row = picture->cursor_cell / state->cols;
		state->cursor_col = picture->cursor_cell % state->cols;
	}
}

/* Sets all of @state but for its brightness and power. */
void linedisp_draw(const struct linedisp *ld, bool with_covers, struct linedisp_state *state)
{
	struct linedisp_picture picture = { .cells = ld->cells };
	unsigned int i, exact_grids;

	linedisp_paint(&ld->scene, with_covers, &picture);
	exact_grids = picture.lines ? picture.lines->exact_grids : 0;
	*state = (struct linedisp_state){
		.icon_lines = ld->glass.icon_lines, .duty = ld->duty,
		.shift_digits = ld->scene.display.layout.shift_digits, .chars = ld->chars,
		.cols = ld->scene.num_cols, .glyphs = &ld->scene.switches.glyphs,
	};

	/* Exact lines bring a duty of their own, if the glass allows one with that many grids. */
	for_each_set_bit(i, &ld->usable_duties, ld->chip->num_duties)
		if (ld->chip->duties[i].grids == exact_grids)
			state->duty = &ld->chip->duties[i];

	if (picture.lines && picture.lines->shows_frame)
		memcpy(state->frame, picture.lines->frame, state->duty->grids * sizeof(u32));
	if (linedisp_has_dots(ld))
		linedisp_draw_chars(ld, &picture, state);
	else
		linedisp_glass_draw(&ld->glass, &ld->font, picture.cells, state->frame);

	for (i = 0; i < state->duty->grids; i++) {
		u32 icons = READ_ONCE(ld->lit_icons[i]) | READ_ONCE(ld->lit_bars[i]);

		if (exact_grids)
			icons = picture.lines->frame[i];
		/* An icon that blinks a colon must not leave it dark for good. */
		if (ld->power == LINEDISP_HALTED)
			icons &= ~state->frame[i];
		state->frame[i] = linedisp_glass_add_icons(&ld->glass, i, state->frame[i], icons);
		state->frame[i] &= BIT(state->duty->segments) - 1;
	}
}

/* The state that the chip should be in. A halt leaves the text under the covers, lit. */
void linedisp_draw_view(const struct linedisp *ld, struct linedisp_state *state)
{
	const struct linedisp_screen *cover = linedisp_cover_of(&ld->scene.display);
	bool halted = ld->power == LINEDISP_HALTED;
	bool is_exact = cover && cover->exact_grids && !halted;

	linedisp_draw(ld, !halted, state);
	state->is_last = ld->power != LINEDISP_AWAKE;
	state->sleeping = ld->power == LINEDISP_ASLEEP;
	if (state->sleeping)
		return;

	state->enabled = !ld->scene.switches.off || is_exact || halted;
	if (is_exact)
		state->brightness = ld->backlight.max_brightness;
	else if (halted || linedisp_is_flashing(&ld->scene))
		state->brightness = linedisp_lit_brightness(ld);
	else
		state->brightness = READ_ONCE(ld->backlight.brightness);
}
