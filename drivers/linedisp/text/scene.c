// SPDX-License-Identifier: GPL-2.0
/*
 * A display's stacks of screens, one for each of its nodes. Those out of view go on as if they
 * were in it.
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

static void linedisp_scene_uncover(struct linedisp_scene *scene, struct linedisp_stream *stream)
{
	if (!stream->cover)
		return;

	list_del(&stream->cover->node);
	linedisp_screen_free(stream->cover);
	stream->cover = NULL;
	scene->num_covers--;
}

/* Where the display's own text and fields share cells, the last one written is shown. */
static void linedisp_end_draft(struct linedisp_scene *scene, struct linedisp_draft *draft)
{
	struct linedisp_pane *pane = draft->stream.pane;

	pane->is_written |= draft->own->is_changed;
	if (draft->own->is_changed && scene->num_fields &&
	    pane->first_cell % scene->num_cols < scene->display.layout.num_cells)
		scene->shows_fields = pane != &scene->display;
	draft->stream.has_changed |= draft->own->is_changed;
	draft->own->is_changed = false;

	linedisp_screen_end_write(draft->own);
	if (draft->stream.cover)
		linedisp_screen_end_write(draft->stream.cover);
}

static void linedisp_commit(struct linedisp_scene *scene, struct linedisp_stream *stream,
			    struct linedisp_draft *draft)
{
	struct linedisp_screen *cover = draft->stream.cover;

	if (linedisp_own(stream->pane))
		linedisp_replace_screen(linedisp_own(stream->pane), draft->own);
	else
		list_add(&draft->own->node, &stream->pane->screens);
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
	scene->switches = draft->switches;
	linedisp_view_update(scene, true);
}

/* Changes neither the scene nor the stream if it fails. */
int linedisp_scene_write(struct linedisp_scene *scene, struct linedisp_stream *stream,
			 const u8 *bytes, size_t count)
{
	struct linedisp_screen *own = linedisp_own(stream->pane);
	struct linedisp_draft draft = { .stream = *stream, .switches = scene->switches };
	int ret = -ENOMEM;

	draft.own = own ? linedisp_screen_copy(own) :
			  linedisp_screen_new(&stream->pane->layout, scene->now);
	if (stream->cover)
		draft.stream.cover = linedisp_screen_copy(stream->cover);

	if (draft.own && (draft.stream.cover || !stream->cover)) {
		draft.own->writer = stream;
		ret = linedisp_stream_write(&draft, bytes, count);
	}
	if (!ret && draft.stream.cover && !stream->cover && scene->num_covers == MAX_COVERS)
		ret = -EBUSY;

	if (ret) {
		linedisp_screen_free(draft.stream.cover);
		linedisp_screen_free(draft.own);
	} else {
		linedisp_commit(scene, stream, &draft);
	}

	return ret;
}
EXPORT_SYMBOL_FOR_TESTS(linedisp_scene_write);

/* Replaces all of the display's own text. */
int linedisp_scene_set_message(struct linedisp_scene *scene, const char *text, size_t len)
{
	struct linedisp_stream stream = { .pane = &scene->display, .is_message = true };

	return linedisp_scene_write(scene, &stream, text, len);
}
EXPORT_SYMBOL_FOR_TESTS(linedisp_scene_set_message);

/* Errors are dropped, since close() cannot report them. */
void linedisp_scene_close(struct linedisp_scene *scene, struct linedisp_stream *stream)
{
	struct linedisp_draft draft = {
		.stream = *stream, .own = linedisp_own(stream->pane), .switches = scene->switches,
	};

	if (!draft.own)
		return;

	draft.own->writer = stream;
	linedisp_stream_end(&draft);
	linedisp_end_draft(scene, &draft);
	linedisp_scene_uncover(scene, stream);
	linedisp_view_update(scene, true);
}
EXPORT_SYMBOL_FOR_TESTS(linedisp_scene_close);

/* To be called after each change from outside. Fields move as the display's own text does. */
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

/* For a halt, which shows the text under the covers. */
void linedisp_scene_freeze(struct linedisp_scene *scene)
{
	for (unsigned int i = 0; i <= scene->num_fields; i++)
		if (linedisp_own(linedisp_pane(scene, i)))
			linedisp_screen_freeze(linedisp_own(linedisp_pane(scene, i)));
	linedisp_view_update(scene, false);
}

void linedisp_scene_advance(struct linedisp_scene *scene, s64 now)
{
	for (unsigned int i = 0; i <= scene->num_fields; i++) {
		struct linedisp_pane *pane = linedisp_pane(scene, i);
		struct linedisp_screen *screen;

		list_for_each_entry(screen, &pane->screens, node)
			linedisp_screen_advance(screen, now, screen == pane->seen);
	}
	scene->now = now;
	if (scene->view.changes_at <= now)
		linedisp_view_update(scene, true);
}
EXPORT_SYMBOL_FOR_TESTS(linedisp_scene_advance);

/* The driver has been busy from the scene's time until @now. */
void linedisp_scene_excuse(struct linedisp_scene *scene, s64 now)
{
	struct linedisp_screen *screen;

	for (unsigned int i = 0; i <= scene->num_fields; i++)
		list_for_each_entry(screen, &linedisp_pane(scene, i)->screens, node)
			linedisp_screen_excuse(screen, now);
}

/* Whether each row that the file changed last has been in view to its last character. */
bool linedisp_stream_is_read(const struct linedisp_stream *stream)
{
	const struct linedisp_screen *screen = stream->cover ?: linedisp_own(stream->pane);

	for (unsigned int i = 0; stream->has_text && i < screen->layout->num_rows; i++) {
		const struct linedisp_row *row = screen->rows[i];

		if (row->change.writer == stream &&
		    !linedisp_scroll_is_read(&row->scroll, row->text, screen->layout,
					     screen == stream->pane->seen))
			return false;
	}

	return stream->has_text;
}
EXPORT_SYMBOL_FOR_TESTS(linedisp_stream_is_read);

/* The sizes of the panes must be set. The banner stays until the first text. */
int linedisp_scene_init(struct linedisp_scene *scene, const char *banner, s64 now)
{
	struct linedisp_screen *own;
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

	own = linedisp_own(&scene->display);
	own->shared = (struct linedisp_cursor){ };
	own->seen_row = 0;
	own->seen_col = 0;
	own->holds_place = false;
	own->is_banner = true;
	scene->switches.light = LINEDISP_SAME_LIGHT;
	scene->switches.flash_ends = 0;
	linedisp_view_update(scene, true);

	return 0;
}
EXPORT_SYMBOL_FOR_TESTS(linedisp_scene_init);

/* Also for a scene that never came as far as linedisp_scene_init(). */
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
