// SPDX-License-Identifier: GPL-2.0
/* Works a scene as the device does: time moves only for a change, or at the scene's deadline. */

#include <kunit/test.h>
#include <linux/ctype.h>
#include <linux/nls.h>

#include "sim.h"

static void free_scene(void *scene)
{
	linedisp_scene_free(scene);
}

/*
 * @glass has a character for each digit: '8' if it has no mark, else '.', ':', or ';' for
 * both. With NULL the rows have ten characters.
 */
struct sim *sim_new(struct kunit *test, unsigned int rows, const char *glass)
{
	struct sim *sim = kunit_kzalloc(test, sizeof(*sim), GFP_KERNEL);
	unsigned int cells = glass ? strlen(glass) : 10;

	KUNIT_ASSERT_NOT_NULL(test, sim);
	for (unsigned int i = 0; glass && i < cells; i++)
		sim->marks[i] = (strchr(".;", glass[i]) ? LINEDISP_MARK_POINT : 0) |
				 (strchr(":;", glass[i]) ? LINEDISP_MARK_COLON : 0);

	sim->test = test;
	sim->now = 123456;
	sim->scene.controls.num_glyphs = 8;
	sim->scene.num_cols = cells;
	sim->scene.display.layout = (struct linedisp_layout){
		.kind = glass ? LINEDISP_SEGMENTS : LINEDISP_DOTS,
		.num_rows = rows, .num_cells = cells, .marks = glass ? sim->marks : NULL,
		.shift_digits = cells, .gap = 2, .step_ms = 500,
	};
	KUNIT_ASSERT_EQ(test, linedisp_scene_init(&sim->scene, "", sim->now), 0);
	KUNIT_ASSERT_EQ(test, kunit_add_action_or_reset(test, free_scene, &sim->scene), 0);
	for (unsigned int i = 0; i < SIM_FILES; i++)
		sim->files[i].pane = &sim->scene.display;

	return sim;
}

/* Gives a new sim up to three fields. */
void sim_divide(struct sim *sim, unsigned int width, const u8 fields[3][2])
{
	struct linedisp_scene *scene = &sim->scene;
	struct linedisp_layout *layout = &scene->display.layout;

	linedisp_scene_free(scene);
	scene->fields = kcalloc(3, sizeof(*scene->fields), GFP_KERNEL);
	for (unsigned int i = 0; scene->fields && i < 3 && fields[i][1]; i++) {
		struct linedisp_pane *field = &scene->fields[scene->num_fields++];

		field->first_cell = fields[i][0];
		field->layout = (struct linedisp_layout){
			.num_rows = 1, .num_cells = fields[i][1], .shift_digits = fields[i][1],
			.kind = layout->kind,
			.marks = layout->marks ? layout->marks + fields[i][0] : NULL,
		};
	}
	layout->num_cells = width ?: layout->num_cells;
	layout->shift_digits = layout->num_cells;
	KUNIT_ASSERT_EQ(sim->test, linedisp_scene_init(scene, "", sim->now), 0);
}

int sim_write(struct sim *sim, unsigned int file, const char *bytes, size_t count)
{
	size_t piece = sim->bytewise ? 1 : count;
	int ret = 0;

	sim->is_open[file] = true;
	for (size_t pos = 0; pos < count && !ret; pos += piece) {
		linedisp_scene_advance(&sim->scene, sim->now);
		ret = linedisp_scene_write(&sim->scene, &sim->files[file], bytes + pos, piece);
	}

	return ret;
}

void sim_close(struct sim *sim, unsigned int file)
{
	linedisp_scene_advance(&sim->scene, sim->now);
	linedisp_scene_close(&sim->scene, &sim->files[file]);
	sim->files[file] = (struct linedisp_stream){ .pane = &sim->scene.display };
	sim->is_open[file] = false;
}

void sim_wait(struct sim *sim, s64 ms)
{
	s64 deadline;

	sim->now += ms;
	while ((deadline = sim->scene.view.changes_at) <= sim->now) {
		linedisp_scene_advance(&sim->scene, deadline);
		KUNIT_ASSERT_GT(sim->test, sim->scene.view.changes_at, deadline);
	}
	if (linedisp_is_flashing(&sim->scene))
		linedisp_scene_advance(&sim->scene, sim->now);
}

static char *trim(const char *start, char *end, char blank)
{
	while (end > start && end[-1] == blank)
		end--;
	*end = '\0';

	return end;
}

/* Good until the next look. */
const char *sim_glass(struct sim *sim)
{
	const struct linedisp_cell *c = sim->scene.view.cells;
	char *end = sim->text;

	for (unsigned int row = 0; row < sim->scene.display.layout.num_rows; row++) {
		for (unsigned int col = 0; col < sim->scene.num_cols; col++, c++) {
			bool off = c->is_blink_off;

			end += utf32_to_utf8(off && c->ch.blinks ? ' ' : c->shape, end, 4);
			for (unsigned int i = 0; i < LINEDISP_MARK_KINDS; i++)
				if (c->marks[i].code > ' ' && !(off && c->marks[i].blinks))
					*end++ = c->marks[i].code;
		}
		end = trim(sim->text, end, ' ');
		*end++ = '|';
	}
	trim(sim->text, end, '|');

	return sim->text;
}

const char *sim_read(struct sim *sim, unsigned int file)
{
	sim->text[linedisp_read_pane(&sim->scene, sim->files[file].pane, sim->text)] = '\0';

	return sim->text;
}

const char *sim_message(struct sim *sim)
{
	linedisp_scene_advance(&sim->scene, sim->now);
	sim->text[linedisp_screen_text(linedisp_base_screen(&sim->scene.display), sim->text,
				       SIM_TEXT - 1)] = '\0';

	return sim->text;
}

unsigned int sim_shift(struct sim *sim)
{
	const struct linedisp_screen *base = linedisp_base_screen(&sim->scene.display);
	struct linedisp_window window = { };

	linedisp_scene_advance(&sim->scene, max(sim->now, sim->scene.now));
	linedisp_scroll_window(&base->rows[0]->scroll, &base->rows[0]->text, base->layout, &window);

	return window.shift;
}

static s64 number_in(struct sim *sim, const char *text)
{
	s64 number;

	KUNIT_ASSERT_EQ_MSG(sim->test, kstrtos64(text, 10, &number), 0, "%s", text);

	return number;
}

static void store(struct sim *sim, const char *step)
{
	struct linedisp_scene *scene = &sim->scene;
	const char *value = strchr(step, ' ') + 1;

	linedisp_scene_advance(scene, sim->now);
	if (strstarts(step, "message ")) {
		KUNIT_ASSERT_FALSE(sim->test,
				   linedisp_scene_set_message(scene, value, strlen(value)));
		return;
	}

	if (strstarts(step, "shift "))
		linedisp_screen_set_shift(linedisp_base_screen(&scene->display),
					  number_in(sim, value));
	else if (strstarts(step, "step "))
		scene->display.layout.step_ms = number_in(sim, value);
	else if (strstarts(step, "pause "))
		scene->display.layout.pause_ms = number_in(sim, value);
	else if (strstarts(step, "gap "))
		scene->display.layout.gap = number_in(sim, value);
	else if (strstarts(step, "cells "))
		scene->display.layout.num_cells = number_in(sim, value);
	else if (strstarts(step, "digits "))
		scene->display.layout.shift_digits = number_in(sim, value);
	else
		KUNIT_FAIL(sim->test, "there is no step %s", step);
	scene->display.layout.shift_digits = min(scene->display.layout.shift_digits,
						 scene->display.layout.num_cells);
	linedisp_scene_relayout(scene);
}

/* Only whole calls make sense here. */
static void rewrite(struct sim *sim, struct linedisp_stream *file, const char *text)
{
	linedisp_scene_advance(&sim->scene, sim->now);
	file->is_rewound = true;
	KUNIT_ASSERT_FALSE(sim->test,
			   linedisp_scene_write(&sim->scene, file, text, strlen(text)));
	file->is_rewound = false;
}

void sim_step(struct sim *sim, const char *step)
{
	unsigned int file = toupper(*step) - 'A';
	const char *how = sim->bytewise ? "byte by byte" : "whole";
	struct kunit *test = sim->test;

	if (*step == '>') {
		file = SIM_FILES - 1;
		KUNIT_ASSERT_EQ(test, sim_write(sim, file, step + 1, strlen(step + 1)), 0);
		sim_close(sim, file);
	} else if (*step == '+') {
		sim_wait(sim, number_in(sim, step + 1));
	} else if (*step == '=') {
		KUNIT_EXPECT_STREQ_MSG(test, sim_glass(sim), step + 1, "%s", how);
	} else if (*step == '?' || step[1] == '?') {
		if (*step == '?')
			sim_message(sim);
		else
			sim_read(sim, file);
		strreplace(sim->text, '\n', '|');
		trim(sim->text, sim->text + strlen(sim->text), '|');
		KUNIT_EXPECT_STREQ_MSG(test, &sim->text[0], strchr(step, '?') + 1, "%s", how);
	} else if (*step == '@') {
		KUNIT_EXPECT_EQ_MSG(test, sim_shift(sim), number_in(sim, step + 1), "%s", how);
	} else if (!strcmp(step, "idle")) {
		KUNIT_EXPECT_EQ(test, sim->scene.view.changes_at, LINEDISP_NEVER);
	} else if (step[1] == ':') {
		if (!sim->is_open[file])
			sim->files[file].pen.keeps_page = islower(*step);
		KUNIT_ASSERT_EQ(test, sim_write(sim, file, step + 2, strlen(step + 2)), 0);
	} else if (step[1] == '=') {
		sim->files[file].pane = &sim->scene.fields[number_in(sim, step + 2) - 1];
	} else if (step[1] == '<') {
		rewrite(sim, &sim->files[file], step + 2);
	} else if (step[1] == ' ') {
		KUNIT_EXPECT_EQ_MSG(test, linedisp_stream_was_shown(&sim->files[file]),
				    !strcmp(step + 2, "shown"), "%s at %lld", step, sim->now);
	} else if (step[1] == '.') {
		sim_close(sim, file);
	} else {
		store(sim, step);
	}
}

/* For KUNIT_CASE_PARAM(), with a struct story. */
void story_play(struct kunit *test)
{
	const struct story *story = test->param_value;

	for (unsigned int bytewise = 0; bytewise < 2; bytewise++) {
		struct sim *sim = sim_new(test, story->rows, story->glass);

		sim_divide(sim, story->width, story->fields);
		sim->bytewise = bytewise;
		for (unsigned int i = 0; i < ARRAY_SIZE(story->steps) && story->steps[i]; i++)
			sim_step(sim, story->steps[i]);
	}
}
