// SPDX-License-Identifier: GPL-2.0
/* Works a scene as the device does: time moves only for a change, or at the scene's deadline. */

#include <kunit/test.h>
#include <linux/ctype.h>
#include <linux/nls.h>

#include "desk.h"

static void free_scene(void *scene)
{
	linedisp_scene_free(scene);
}

/*
 * @glass has a character for each digit: '8' if it has no mark, else '.', ':', or ';' for
 * both. With NULL the rows have ten characters.
 */
struct desk *desk_new(struct kunit *test, unsigned int rows, const char *glass)
{
	struct desk *desk = kunit_kzalloc(test, sizeof(*desk), GFP_KERNEL);
	unsigned int cells = glass ? strlen(glass) : 10;

	KUNIT_ASSERT_NOT_NULL(test, desk);
	for (unsigned int i = 0; glass && i < cells; i++)
		desk->marks[i] = (strchr(".;", glass[i]) ? LINEDISP_MARK_POINT : 0) |
				 (strchr(":;", glass[i]) ? LINEDISP_MARK_COLON : 0);

	desk->test = test;
	desk->now = 123456;
	desk->scene.switches.num_glyphs = 8;
	desk->scene.num_cols = cells;
	desk->scene.display.layout = (struct linedisp_layout){
		.kind = glass ? LINEDISP_SEGMENTS : LINEDISP_DOTS,
		.num_rows = rows, .num_cells = cells, .marks = glass ? desk->marks : NULL,
		.shift_digits = cells, .gap = 2, .step_ms = 500,
	};
	KUNIT_ASSERT_EQ(test, linedisp_scene_init(&desk->scene, "", desk->now), 0);
	KUNIT_ASSERT_EQ(test, kunit_add_action_or_reset(test, free_scene, &desk->scene), 0);
	for (unsigned int i = 0; i < DESK_FILES; i++)
		desk->files[i].pane = &desk->scene.display;

	return desk;
}

/* Gives a new desk up to three fields. */
void desk_divide(struct desk *desk, unsigned int width, const u8 fields[3][2])
{
	struct linedisp_scene *scene = &desk->scene;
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
	KUNIT_ASSERT_EQ(desk->test, linedisp_scene_init(scene, "", desk->now), 0);
}

int desk_write(struct desk *desk, unsigned int file, const char *bytes, size_t count)
{
	size_t piece = desk->bytewise ? 1 : count;
	int ret = 0;

	desk->is_open[file] = true;
	for (size_t pos = 0; pos < count && !ret; pos += piece) {
		linedisp_scene_advance(&desk->scene, desk->now);
		ret = linedisp_scene_write(&desk->scene, &desk->files[file], bytes + pos, piece);
	}

	return ret;
}

void desk_close(struct desk *desk, unsigned int file)
{
	linedisp_scene_advance(&desk->scene, desk->now);
	linedisp_scene_close(&desk->scene, &desk->files[file]);
	desk->files[file] = (struct linedisp_stream){ .pane = &desk->scene.display };
	desk->is_open[file] = false;
}

void desk_wait(struct desk *desk, s64 ms)
{
	s64 deadline;

	desk->now += ms;
	while ((deadline = desk->scene.view.changes_at) <= desk->now) {
		linedisp_scene_advance(&desk->scene, deadline);
		KUNIT_ASSERT_GT(desk->test, desk->scene.view.changes_at, deadline);
	}
	if (linedisp_is_flashing(&desk->scene))
		linedisp_scene_advance(&desk->scene, desk->now);
}

static char *trim(const char *start, char *end, char blank)
{
	while (end > start && end[-1] == blank)
		end--;
	*end = '\0';

	return end;
}

/* Good until the next look. */
const char *desk_glass(struct desk *desk)
{
	const struct linedisp_cell *c = desk->scene.view.cells;
	char *end = desk->text;

	for (unsigned int row = 0; row < desk->scene.display.layout.num_rows; row++) {
		for (unsigned int col = 0; col < desk->scene.num_cols; col++, c++) {
			end += utf32_to_utf8(c->is_dark && c->ch.blinks ? ' ' : c->shape, end, 4);
			for (unsigned int i = 0; i < LINEDISP_MARK_KINDS; i++)
				if (c->marks[i].code > ' ' && !(c->is_dark && c->marks[i].blinks))
					*end++ = c->marks[i].code;
		}
		end = trim(desk->text, end, ' ');
		*end++ = '|';
	}
	trim(desk->text, end, '|');

	return desk->text;
}

const char *desk_read(struct desk *desk, unsigned int file)
{
	desk->text[linedisp_read_pane(&desk->scene, desk->files[file].pane, desk->text)] = '\0';

	return desk->text;
}

const char *desk_message(struct desk *desk)
{
	linedisp_scene_advance(&desk->scene, desk->now);
	desk->text[linedisp_screen_text(linedisp_own(&desk->scene.display), desk->text,
					DESK_TEXT - 1)] = '\0';

	return desk->text;
}

unsigned int desk_shift(struct desk *desk)
{
	const struct linedisp_screen *own = linedisp_own(&desk->scene.display);
	struct linedisp_window window = { };

	linedisp_scene_advance(&desk->scene, max(desk->now, desk->scene.now));
	linedisp_scroll_show(&own->rows[0]->scroll, &own->rows[0]->text, own->layout, &window);

	return window.shift;
}

static s64 number_in(struct desk *desk, const char *text)
{
	s64 number;

	KUNIT_ASSERT_EQ_MSG(desk->test, kstrtos64(text, 10, &number), 0, "%s", text);

	return number;
}

static void store(struct desk *desk, const char *step)
{
	struct linedisp_scene *scene = &desk->scene;
	const char *value = strchr(step, ' ') + 1;

	linedisp_scene_advance(scene, desk->now);
	if (strstarts(step, "message ")) {
		KUNIT_ASSERT_FALSE(desk->test,
				   linedisp_scene_set_message(scene, value, strlen(value)));
		return;
	}

	if (strstarts(step, "shift "))
		linedisp_screen_set_shift(linedisp_own(&scene->display), number_in(desk, value));
	else if (strstarts(step, "step "))
		scene->display.layout.step_ms = number_in(desk, value);
	else if (strstarts(step, "pause "))
		scene->display.layout.pause_ms = number_in(desk, value);
	else if (strstarts(step, "gap "))
		scene->display.layout.gap = number_in(desk, value);
	else if (strstarts(step, "digits "))
		scene->display.layout.shift_digits = number_in(desk, value);
	else
		KUNIT_FAIL(desk->test, "there is no step %s", step);
	linedisp_scene_relayout(scene);
}

/* Only whole calls make sense here. */
static void rewrite(struct desk *desk, struct linedisp_stream *file, const char *text)
{
	linedisp_scene_advance(&desk->scene, desk->now);
	file->is_rewound = true;
	KUNIT_ASSERT_FALSE(desk->test,
			   linedisp_scene_write(&desk->scene, file, text, strlen(text)));
	file->is_rewound = false;
}

void desk_do(struct desk *desk, const char *step)
{
	unsigned int file = toupper(*step) - 'A';
	const char *how = desk->bytewise ? "byte by byte" : "whole";
	struct kunit *test = desk->test;

	if (*step == '>') {
		file = DESK_FILES - 1;
		KUNIT_ASSERT_EQ(test, desk_write(desk, file, step + 1, strlen(step + 1)), 0);
		desk_close(desk, file);
	} else if (*step == '+') {
		desk_wait(desk, number_in(desk, step + 1));
	} else if (*step == '=') {
		KUNIT_EXPECT_STREQ_MSG(test, desk_glass(desk), step + 1, "%s", how);
	} else if (*step == '?' || step[1] == '?') {
		if (*step == '?')
			desk_message(desk);
		else
			desk_read(desk, file);
		strreplace(desk->text, '\n', '|');
		trim(desk->text, desk->text + strlen(desk->text), '|');
		KUNIT_EXPECT_STREQ_MSG(test, &desk->text[0], strchr(step, '?') + 1, "%s", how);
	} else if (*step == '@') {
		KUNIT_EXPECT_EQ_MSG(test, desk_shift(desk), number_in(desk, step + 1), "%s", how);
	} else if (!strcmp(step, "idle")) {
		KUNIT_EXPECT_EQ(test, desk->scene.view.changes_at, LINEDISP_NEVER);
	} else if (step[1] == ':') {
		if (!desk->is_open[file])
			desk->files[file].pen.keeps_page = islower(*step);
		KUNIT_ASSERT_EQ(test, desk_write(desk, file, step + 2, strlen(step + 2)), 0);
	} else if (step[1] == '=') {
		desk->files[file].pane = &desk->scene.fields[number_in(desk, step + 2) - 1];
	} else if (step[1] == '<') {
		rewrite(desk, &desk->files[file], step + 2);
	} else if (step[1] == ' ') {
		KUNIT_EXPECT_EQ_MSG(test, linedisp_stream_is_read(&desk->files[file]),
				    !strcmp(step + 2, "read"), "%s at %lld", step, desk->now);
	} else if (step[1] == '.') {
		desk_close(desk, file);
	} else {
		store(desk, step);
	}
}

/* For KUNIT_CASE_PARAM(), with a struct desk_story. */
void desk_play_story(struct kunit *test)
{
	const struct desk_story *story = test->param_value;

	for (unsigned int bytewise = 0; bytewise < 2; bytewise++) {
		struct desk *desk = desk_new(test, story->rows, story->glass);

		desk_divide(desk, story->width, story->fields);
		desk->bytewise = bytewise;
		for (unsigned int i = 0; i < ARRAY_SIZE(story->steps) && story->steps[i]; i++)
			desk_do(desk, story->steps[i]);
	}
}
