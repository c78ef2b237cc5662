// SPDX-License-Identifier: GPL-2.0
/*
 * Writing to a scene, and moving its time on. A screen that is hidden scrolls and settles just as
 * one that is in view.
 *
 * Only linedisp_scene_advance() moves time on. All else happens at the time that it last gave.
 */

#include <linux/errno.h>
#include <linux/list.h>
#include <linux/minmax.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "scene.h"

#define MAX_COVERS	32

/* The display's pane, and then those of its fields. */
static struct linedisp_pane *linedisp_pane(struct linedisp_scene *scene, unsigned int index)
{
	return index ? &scene->fields[index - 1] : &scene->display;
}

static void linedisp_replace_screen(struct linedisp_screen *old, struct linedisp_screen *screen)
{
	list_replace(&old->node, &screen->node);
	linedisp_screen_free(old);
}

/* Removes and frees the stream's cover, if it has one. */
static void linedisp_scene_uncover(struct linedisp_scene *scene, struct linedisp_stream *stream)
{
	if (!stream->cover)
		return;

	list_del(&stream->cover->node);
	linedisp_screen_free(stream->cover);
	stream->cover = NULL;
	scene->num_covers--;
}

/* The draft works on @base and @cover themselves, so the caller passes copies if it needs them. */
static void linedisp_begin_draft(struct linedisp_draft *draft, const struct linedisp_scene *scene,
				 const struct linedisp_stream *stream, struct linedisp_screen *base,
				 struct linedisp_screen *cover)
{
	*draft = (struct linedisp_draft){
		.stream = *stream,
		.base = { .screen = base, .writer = stream },
		.cover = { .screen = cover, .writer = stream },
		.controls = scene->controls,
	};
}

/* Ends the draft's edits, and notes in the scene whether the base screen was written. */
static void linedisp_end_draft(struct linedisp_scene *scene, struct linedisp_draft *draft)
{
	struct linedisp_pane *pane = draft->stream.pane;

	if (draft->base.has_changed) {
		draft->stream.has_changed = true;
		pane->is_written = true;

		/* Where the display's pane and fields share cells, the last written is shown. */
		if (scene->num_fields &&
		    pane->first_cell % scene->num_cols < scene->display.layout.num_cells)
			scene->shows_fields = pane != &scene->display;
	}

	linedisp_end_edit(&draft->base);
	if (draft->cover.screen)
		linedisp_end_edit(&draft->cover);
}

/* Puts the draft's copies in place of the originals. This cannot fail. */
static void linedisp_commit(struct linedisp_scene *scene, struct linedisp_stream *stream,
			    struct linedisp_draft *draft)
{
	struct linedisp_screen *old_base = linedisp_base_screen(stream->pane);
	struct linedisp_screen *cover = draft->cover.screen;

	if (old_base)
		linedisp_replace_screen(old_base, draft->base.screen);
	else
		list_add(&draft->base.screen->node, &stream->pane->screens);
	linedisp_end_draft(scene, draft);

	if (cover && !draft->raises_cover) {
		linedisp_replace_screen(stream->cover, cover);
	} else {
		linedisp_scene_uncover(scene, stream);
		if (cover) {
			list_add(&cover->node, &stream->pane->screens);
			scene->num_covers++;
		}
	}

	*stream = draft->stream;
	stream->cover = cover;
	scene->controls = draft->controls;
	linedisp_view_update(scene, true);
}

/* Takes the bytes of one write. If it fails, neither the scene nor the stream has changed. */
int linedisp_scene_write(struct linedisp_scene *scene, struct linedisp_stream *stream,
			 const u8 *bytes, size_t count)
{
	struct linedisp_screen *base = linedisp_base_screen(stream->pane), *cover = NULL;
	struct linedisp_draft draft;
	int ret = -ENOMEM;

	if (base)
		base = linedisp_screen_copy(base);
	else
		base = linedisp_screen_new(&stream->pane->layout, scene->now);
	if (stream->cover)
		cover = linedisp_screen_copy(stream->cover);
	linedisp_begin_draft(&draft, scene, stream, base, cover);

	if (base && (cover || !stream->cover))
		ret = linedisp_stream_write(&draft, bytes, count);
	if (!ret && draft.cover.screen && !stream->cover && scene->num_covers == MAX_COVERS)
		ret = -EBUSY;

	if (ret) {
		linedisp_screen_free(draft.cover.screen);
		linedisp_screen_free(draft.base.screen);
	} else {
		linedisp_commit(scene, stream, &draft);
	}

	return ret;
}
EXPORT_SYMBOL_FOR_TESTS(linedisp_scene_write);

/* Replaces all of the text on the display's base screen. */
int linedisp_scene_set_message(struct linedisp_scene *scene, const char *text, size_t len)
{
	struct linedisp_stream stream = { .pane = &scene->display, .is_message = true };

	return linedisp_scene_write(scene, &stream, text, len);
}
EXPORT_SYMBOL_FOR_TESTS(linedisp_scene_set_message);

/* The file has been closed. close() cannot report an error, so this needs no copies. */
void linedisp_scene_close(struct linedisp_scene *scene, struct linedisp_stream *stream)
{
	struct linedisp_screen *base = linedisp_base_screen(stream->pane);
	struct linedisp_draft draft;

	if (!base)
		return;

	linedisp_begin_draft(&draft, scene, stream, base, stream->cover);
	linedisp_stream_end(&draft);
	linedisp_end_draft(scene, &draft);
	linedisp_scene_uncover(scene, stream);
	linedisp_view_update(scene, true);
}
EXPORT_SYMBOL_FOR_TESTS(linedisp_scene_close);

/* Must follow any change that is not a write. Fields take their speed from the display's pane. */
void linedisp_scene_relayout(struct linedisp_scene *scene)
{
	for (unsigned int i = 0; i <= scene->num_fields; i++) {
		struct linedisp_pane *pane = linedisp_pane(scene, i);
		struct linedisp_screen *screen;

		pane->layout.gap = scene->display.layout.gap;
		pane->layout.step_ms = scene->display.layout.step_ms;
		pane->layout.pause_ms = scene->display.layout.pause_ms;
		list_for_each_entry(screen, &pane->screens, node)
			linedisp_screen_relayout(screen);
	}
	linedisp_view_update(scene, true);
}
EXPORT_SYMBOL_FOR_TESTS(linedisp_scene_relayout);

/* Makes the picture that stays after a halt, which shows the base screens and no covers. */
void linedisp_scene_freeze(struct linedisp_scene *scene)
{
	for (unsigned int i = 0; i <= scene->num_fields; i++) {
		struct linedisp_screen *base = linedisp_base_screen(linedisp_pane(scene, i));

		if (base)
			linedisp_screen_freeze(base);
	}
	linedisp_view_update(scene, false);
}

/* Moves every screen on to @now, and updates the view if that may have changed. */
void linedisp_scene_advance(struct linedisp_scene *scene, s64 now)
{
	for (unsigned int i = 0; i <= scene->num_fields; i++) {
		struct linedisp_pane *pane = linedisp_pane(scene, i);
		struct linedisp_screen *screen;

		list_for_each_entry(screen, &pane->screens, node)
			linedisp_screen_advance(screen, now, screen == pane->visible);
	}
	scene->now = now;
	if (scene->view.changes_at <= now)
		linedisp_view_update(scene, true);
}
EXPORT_SYMBOL_FOR_TESTS(linedisp_scene_advance);

/* The bus has been busy from the scene's time until @now, which must not make rows settle. */
void linedisp_scene_ignore_busy_time(struct linedisp_scene *scene, s64 now)
{
	struct linedisp_screen *screen;

	for (unsigned int i = 0; i <= scene->num_fields; i++)
		list_for_each_entry(screen, &linedisp_pane(scene, i)->screens, node)
			linedisp_screen_ignore_busy_time(screen, now);
}

/* Whether each row that the file changed last has been in view to its last character. */
bool linedisp_stream_was_shown(const struct linedisp_stream *stream)
{
	const struct linedisp_screen *screen = stream->cover ?: linedisp_base_screen(stream->pane);

	for (unsigned int i = 0; stream->has_text && i < screen->layout->num_rows; i++) {
		const struct linedisp_row *row = screen->rows[i];

		if (row->change.writer == stream &&
		    !linedisp_scroll_was_shown(&row->scroll, row->text, screen->layout,
					       screen == stream->pane->visible))
			return false;
	}

	return stream->has_text;
}
EXPORT_SYMBOL_FOR_TESTS(linedisp_stream_was_shown);

/* The caller has set the sizes of the panes. @banner is shown until the first text comes. */
int linedisp_scene_init(struct linedisp_scene *scene, const char *banner, s64 now)
{
	struct linedisp_screen *base;
	int ret;

	scene->now = now;
	for (unsigned int i = 0; i <= scene->num_fields; i++)
		INIT_LIST_HEAD(&linedisp_pane(scene, i)->screens);

	scene->view.cells = kcalloc((scene->display.layout.num_rows + 1) * scene->num_cols,
				    sizeof(*scene->view.cells), GFP_KERNEL);
	if (!scene->view.cells)
		return -ENOMEM;
	linedisp_scene_relayout(scene);

	ret = linedisp_scene_set_message(scene, banner, strlen(banner));
	if (ret)
		return ret;

	/* The banner leaves no cursor behind, and cannot switch the light. */
	base = linedisp_base_screen(&scene->display);
	base->shared_cursor = (struct linedisp_cursor){ };
	base->visible_cursor.row = 0;
	base->visible_cursor.col = 0;
	base->continues_page = false;
	base->is_banner = true;
	scene->controls.light = LINEDISP_SAME_LIGHT;
	scene->controls.flash_ends = 0;
	linedisp_view_update(scene, true);

	return 0;
}
EXPORT_SYMBOL_FOR_TESTS(linedisp_scene_init);

/* This is also safe for a zeroed scene on which linedisp_scene_init() was never called. */
void linedisp_scene_free(struct linedisp_scene *scene)
{
	for (unsigned int i = 0; scene->display.screens.next && i <= scene->num_fields; i++) {
		struct linedisp_screen *screen, *next;

		list_for_each_entry_safe(screen, next, &linedisp_pane(scene, i)->screens, node)
			linedisp_screen_free(screen);
	}
	kfree(scene->view.cells);
	kfree(scene->fields);
}
EXPORT_SYMBOL_FOR_TESTS(linedisp_scene_free);
