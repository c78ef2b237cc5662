/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LINEDISP_SCENE_H
#define _LINEDISP_SCENE_H

#include <linux/list.h>
#include <linux/types.h>

#include "draft.h"
#include "screen.h"

/* All of a display that is to do with text. */
struct linedisp_scene {
	struct linedisp_layout layout;
	struct list_head screens;	/* the covers from the top down, and last its own text */
	unsigned int num_covers;
	struct linedisp_switches switches;
};

static inline struct linedisp_screen *linedisp_in_view(const struct linedisp_scene *scene)
{
	return list_first_entry(&scene->screens, struct linedisp_screen, node);
}

static inline struct linedisp_screen *linedisp_own(const struct linedisp_scene *scene)
{
	return list_last_entry(&scene->screens, struct linedisp_screen, node);
}

static inline bool linedisp_is_flashing(const struct linedisp_scene *scene)
{
	return linedisp_own(scene)->now < scene->switches.flash_ends;
}

int linedisp_scene_init(struct linedisp_scene *scene, const char *banner, s64 now);
void linedisp_scene_free(struct linedisp_scene *scene);

int linedisp_scene_write(struct linedisp_scene *scene, struct linedisp_stream *stream,
			 const u8 *bytes, size_t count);
void linedisp_scene_end_write(struct linedisp_scene *scene, struct linedisp_stream *stream,
			      s64 now);
int linedisp_scene_set_message(struct linedisp_scene *scene, const char *text, size_t len);
void linedisp_scene_uncover(struct linedisp_scene *scene, struct linedisp_stream *stream);
void linedisp_scene_close(struct linedisp_scene *scene, struct linedisp_stream *stream);
void linedisp_scene_relayout(struct linedisp_scene *scene);

void linedisp_scene_advance(struct linedisp_scene *scene, s64 now);
s64 linedisp_scene_deadline(const struct linedisp_scene *scene);
bool linedisp_scene_is_read(const struct linedisp_scene *scene,
			    const struct linedisp_stream *stream);

#endif /* _LINEDISP_SCENE_H */
