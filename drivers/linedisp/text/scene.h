/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LINEDISP_SCENE_H
#define _LINEDISP_SCENE_H

#include <linux/list.h>
#include <linux/types.h>

#include "draft.h"
#include "screen.h"

/* The cells of one node, which is the display's or a field's, and the screens written to it. */
struct linedisp_pane {
	struct linedisp_layout layout;
	unsigned int first_cell;	/* in reading order */
	const char *label;		/* of a field */
	struct list_head screens;	/* its covers from the top down, and last its own text */
};

/* All of a display that is to do with text. */
struct linedisp_scene {
	s64 now;
	unsigned int num_cols;		/* of the glass; the display's pane may have fewer */
	struct linedisp_pane display;
	struct linedisp_pane *fields;	/* freed with the scene */
	unsigned int num_fields;
	bool shows_fields;		/* in the cells that they share with the display's text */
	unsigned int num_covers;
	struct linedisp_switches switches;
};

/* NULL for a field that has never been written. */
static inline struct linedisp_screen *linedisp_own(const struct linedisp_pane *pane)
{
	if (list_empty(&pane->screens))
		return NULL;

	return list_last_entry(&pane->screens, struct linedisp_screen, node);
}

/* The top cover, or NULL. */
static inline struct linedisp_screen *linedisp_cover_of(const struct linedisp_pane *pane)
{
	if (list_empty(&pane->screens) || list_is_singular(&pane->screens))
		return NULL;

	return list_first_entry(&pane->screens, struct linedisp_screen, node);
}

/* Whether a field has cells among those of the display's own text. */
static inline bool linedisp_shares_cells(const struct linedisp_scene *scene,
					 const struct linedisp_pane *field)
{
	return field->first_cell % scene->num_cols < scene->display.layout.num_cells;
}

/* Whether it has cells beyond those. */
static inline bool linedisp_sticks_out(const struct linedisp_scene *scene,
				       const struct linedisp_pane *field)
{
	return field->first_cell % scene->num_cols + field->layout.num_cells >
	       scene->display.layout.num_cells;
}

static inline bool linedisp_is_flashing(const struct linedisp_scene *scene)
{
	return scene->now < scene->switches.flash_ends;
}

int linedisp_scene_init(struct linedisp_scene *scene, const char *banner, s64 now);
void linedisp_scene_free(struct linedisp_scene *scene);

int linedisp_scene_write(struct linedisp_scene *scene, struct linedisp_stream *stream,
			 const u8 *bytes, size_t count);
void linedisp_scene_end_write(struct linedisp_stream *stream, s64 now);
int linedisp_scene_set_message(struct linedisp_scene *scene, const char *text, size_t len);
void linedisp_scene_uncover(struct linedisp_scene *scene, struct linedisp_stream *stream);
void linedisp_scene_close(struct linedisp_scene *scene, struct linedisp_stream *stream);
void linedisp_scene_relayout(struct linedisp_scene *scene);
void linedisp_scene_freeze(struct linedisp_scene *scene);

void linedisp_scene_advance(struct linedisp_scene *scene, s64 now);
s64 linedisp_scene_deadline(const struct linedisp_scene *scene);
bool linedisp_scene_is_read(const struct linedisp_scene *scene,
			    const struct linedisp_stream *stream);

#endif /* _LINEDISP_SCENE_H */
