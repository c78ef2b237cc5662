// SPDX-License-Identifier: GPL-2.0
/*
 * A display's stack of screens. Those out of view go on as if they were in it.
 *
 * Only linedisp_scene_advance() moves time on. All else happens at the time that it last gave.
 */

#include <linux/errno.h>
#include <linux/list.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "scene.h"

#define MAX_COVERS	32

static void linedisp_replace_screen(struct linedisp_screen *old, struct linedisp_screen *screen)
{
	list_replace(&old->node, &screen->node);
	linedisp_screen_free(old);
}

void linedisp_scene_uncover(struct linedisp_scene *scene, struct linedisp_stream *stream)
{
	if (!stream->cover)
		return;

	list_del(&stream->cover->node);
	linedisp_screen_free(stream->cover);
	stream->cover = NULL;
	scene->num_covers--;
}

static void linedisp_commit(struct linedisp_scene *scene, struct linedisp_stream *stream,
			    const struct linedisp_draft *draft)
{
	struct linedisp_screen *cover = draft->stream.cover;

	linedisp_replace_screen(linedisp_own(scene), draft->own);
	if (cover && !draft->raises_cover) {
		linedisp_replace_screen(stream->cover, cover);
	} else {
		linedisp_scene_uncover(scene, stream);
		if (cover) {
			list_add(&cover->node, &scene->screens);
			scene->num_covers++;
		}
	}
	*stream = draft->stream;
	scene->switches = draft->switches;
}

/* Changes neither the scene nor the stream if it fails. */
int linedisp_scene_write(struct linedisp_scene *scene, struct linedisp_stream *stream,
			 const u8 *bytes, size_t count)
{
	struct linedisp_draft draft = { .stream = *stream, .switches = scene->switches };
	int ret = -ENOMEM;

	draft.own = linedisp_screen_copy(linedisp_own(scene));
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

/* The time that a write has taken on the bus is no pause of the program's. */
void linedisp_scene_end_write(struct linedisp_scene *scene, struct linedisp_stream *stream,
			      s64 now)
{
	linedisp_screen_end_write(linedisp_own(scene), stream, now);
	if (stream->cover)
		linedisp_screen_end_write(stream->cover, stream, now);
}
EXPORT_SYMBOL_FOR_TESTS(linedisp_scene_end_write);

/* Replaces all of the display's own text. */
int linedisp_scene_set_message(struct linedisp_scene *scene, const char *text, size_t len)
{
	struct linedisp_stream stream = { .is_message = true };

	return linedisp_scene_write(scene, &stream, text, len);
}
EXPORT_SYMBOL_FOR_TESTS(linedisp_scene_set_message);

/* Errors are dropped, since close() cannot report them. */
void linedisp_scene_close(struct linedisp_scene *scene, struct linedisp_stream *stream)
{
	struct linedisp_draft draft = {
		.stream = *stream, .own = linedisp_own(scene), .switches = scene->switches,
	};

	draft.own->writer = stream;
	linedisp_stream_end(&draft);
	linedisp_scene_uncover(scene, stream);
}
EXPORT_SYMBOL_FOR_TESTS(linedisp_scene_close);

/* To be called after each change of the layout. */
void linedisp_scene_relayout(struct linedisp_scene *scene)
{
	struct linedisp_screen *screen;

	list_for_each_entry(screen, &scene->screens, node)
		linedisp_screen_relayout(screen);
}
EXPORT_SYMBOL_FOR_TESTS(linedisp_scene_relayout);

void linedisp_scene_advance(struct linedisp_scene *scene, s64 now)
{
	struct linedisp_screen *screen;

	list_for_each_entry(screen, &scene->screens, node)
		linedisp_screen_advance(screen, now,
					screen == linedisp_in_view(scene) && !screen->shows_frame);
}
EXPORT_SYMBOL_FOR_TESTS(linedisp_scene_advance);

/* Whether the file's last text has been in view to its last character, or is gone. */
bool linedisp_scene_is_read(const struct linedisp_scene *scene,
			    const struct linedisp_stream *stream)
{
	const struct linedisp_screen *screen = stream->cover ? stream->cover : linedisp_own(scene);

	return stream->has_text &&
	       !linedisp_screen_is_unread(screen, stream, screen == linedisp_in_view(scene));
}
EXPORT_SYMBOL_FOR_TESTS(linedisp_scene_is_read);

/* When time must next move on. The display's own text counts under a cover, since sysfs has it. */
s64 linedisp_scene_deadline(const struct linedisp_scene *scene)
{
	s64 flash_ends = linedisp_is_flashing(scene) ? scene->switches.flash_ends : LINEDISP_NEVER;

	return min3(flash_ends, linedisp_screen_deadline(linedisp_in_view(scene)),
		    linedisp_screen_deadline(linedisp_own(scene)));
}
EXPORT_SYMBOL_FOR_TESTS(linedisp_scene_deadline);

/* The layout must be set. The banner stays until the first text. */
int linedisp_scene_init(struct linedisp_scene *scene, const char *banner, s64 now)
{
	struct linedisp_screen *own = linedisp_screen_new(&scene->layout, now);
	int ret;

	INIT_LIST_HEAD(&scene->screens);
	if (!own)
		return -ENOMEM;
	list_add(&own->node, &scene->screens);

	ret = linedisp_scene_set_message(scene, banner, strlen(banner));
	if (ret)
		return ret;

	linedisp_own(scene)->cursor = (struct linedisp_cursor){ };
	linedisp_own(scene)->holds_place = false;
	linedisp_own(scene)->is_banner = true;
	scene->switches.light = LINEDISP_SAME_LIGHT;
	scene->switches.flash_ends = 0;

	return 0;
}
EXPORT_SYMBOL_FOR_TESTS(linedisp_scene_init);

void linedisp_scene_free(struct linedisp_scene *scene)
{
	struct linedisp_screen *screen, *next;

	list_for_each_entry_safe(screen, next, &scene->screens, node)
		linedisp_screen_free(screen);
}
EXPORT_SYMBOL_FOR_TESTS(linedisp_scene_free);
