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
	struct linedisp_layout *layout = &ld->scene.layout;
	unsigned int cols = ld->chip->max_cols ? layout->num_cells : ld->glass.num_digits;
	unsigned int rows = ld->chip->max_cols ? ld->duty->grids : 1;
	char release[sizeof("Linux ") + __NEW_UTS_LEN];
	struct device *parent = ld->dev.parent;
	u8 *marks;
	int ret;

	marks = devm_kcalloc(parent, cols, sizeof(*marks), GFP_KERNEL);
	ld->cells = devm_kcalloc(parent, cols, sizeof(*ld->cells), GFP_KERNEL);
	ld->chars = devm_kcalloc(parent, rows * cols, sizeof(*ld->chars), GFP_KERNEL);
	if (!marks || !ld->cells || !ld->chars)
		return -ENOMEM;

	for (unsigned int i = 0; i < ld->glass.num_digits; i++)
		marks[i] = linedisp_digit_marks(&ld->glass.digits[i]);
	*layout = (struct linedisp_layout){
		.num_rows = rows, .num_cells = cols, .marks = ld->chip->max_cols ? NULL : marks,
		.shift_digits = cols, .gap = DEFAULT_SCROLL_GAP, .step_ms = DEFAULT_SCROLL_STEP_MS,
	};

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

static void linedisp_draw_row(const struct linedisp *ld, const struct linedisp_screen *screen,
			      unsigned int row, struct linedisp_state *state)
{
	struct linedisp_cursor cursor = linedisp_seen_cursor(screen);
	struct linedisp_window window = { .cells = ld->cells };
	u32 hidden = linedisp_screen_is_dark(screen) ? LINEDISP_BLINKS : 0;
	int cell;

	linedisp_row_show(screen->rows[row], screen->layout, &window);
	if (!ld->chip->max_cols) {
		linedisp_glass_draw(&ld->glass, &ld->font, window.cells, hidden, state->frame);
		return;
	}

	for (unsigned int i = 0; i < state->cols; i++)
		ld->chars[row * state->cols + i] = linedisp_drawn_as(window.cells[i].ch) |
			(window.cells[i].ch & hidden ? LINEDISP_HIDDEN : 0);

	cell = linedisp_window_find(&window, screen->layout, cursor.col);
	if (cursor.row == row && cell >= 0) {
		state->cursor = screen->underlines;
		state->blink = screen->cursor_blinks;
		state->cursor_row = row;
		state->cursor_col = cell;
	}
}

/* Sets all of @state but for its brightness and power. */
void linedisp_draw(const struct linedisp *ld, const struct linedisp_screen *screen,
		   struct linedisp_state *state)
{
	unsigned int i;

	*state = (struct linedisp_state){
		.icon_lines = ld->glass.icon_lines, .duty = ld->duty,
		.shift_digits = screen->layout->shift_digits, .chars = ld->chars,
		.cols = screen->layout->num_cells, .glyphs = &ld->scene.switches.glyphs,
	};

	/* Exact lines bring a duty of their own, if the glass allows one with that many grids. */
	for_each_set_bit(i, &ld->usable_duties, ld->chip->num_duties)
		if (ld->chip->duties[i].grids == screen->exact_grids)
			state->duty = &ld->chip->duties[i];

	if (screen->shows_frame)
		memcpy(state->frame, screen->frame, state->duty->grids * sizeof(u32));
	for (i = 0; i < screen->layout->num_rows && !screen->shows_frame; i++)
		linedisp_draw_row(ld, screen, i, state);

	for (i = 0; i < state->duty->grids; i++) {
		u32 icons = READ_ONCE(ld->lit_icons[i]) | READ_ONCE(ld->lit_bars[i]);

		if (screen->exact_grids)
			icons = screen->frame[i];
		/* An icon that blinks a colon must not leave it dark for good. */
		if (ld->power == LINEDISP_HALTED)
			icons &= ~state->frame[i];
		state->frame[i] = linedisp_glass_add_icons(&ld->glass, i, state->frame[i], icons);
		state->frame[i] &= GENMASK(state->duty->segments - 1, 0);
	}
}

/* The state that the chip should be in. A halt leaves the display's own text, lit. */
void linedisp_draw_view(const struct linedisp *ld, struct linedisp_state *state)
{
	const struct linedisp_scene *scene = &ld->scene;
	bool halted = ld->power == LINEDISP_HALTED;
	struct linedisp_screen *screen = halted ? linedisp_own(scene) : linedisp_in_view(scene);

	linedisp_draw(ld, screen, state);
	state->is_last = ld->power != LINEDISP_AWAKE;
	state->sleeping = ld->power == LINEDISP_ASLEEP;
	if (state->sleeping)
		return;

	state->enabled = !scene->switches.off || screen->exact_grids || halted;
	if (screen->exact_grids)
		state->brightness = ld->backlight.max_brightness;
	else if (halted || linedisp_is_flashing(scene))
		state->brightness = linedisp_lit_brightness(ld);
	else
		state->brightness = READ_ONCE(ld->backlight.brightness);
}
