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
	const struct linedisp_screen *seen;	/* the one that is in view whole, or NULL */
	bool is_written;		/* commands and covers do not count */
};

/* What is on the glass. The scene works it out after each change, and all others read it. */
struct linedisp_view {
	struct linedisp_cell *cells;	/* in reading order, and then a row to work in */
	const struct linedisp_screen *lines;	/* whose frame or exact lines count, or NULL */
	const struct linedisp_cell *cursor;	/* the cell with the cursor, or NULL */
	s64 changes_at;			/* when it may next look different */
	s64 read_at;			/* when an open file's text may next have been read */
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
	struct linedisp_view view;
};

/* NULL for a field that has never been written. */
static inline struct linedisp_screen *linedisp_own(const struct linedisp_pane *pane)
{
	if (list_empty(&pane->screens))
		return NULL;

	return list_last_entry(&pane->screens, struct linedisp_screen, node);
}

static inline bool linedisp_is_flashing(const struct linedisp_scene *scene)
{
	return scene->now < scene->switches.flash_ends;
}

/* view.c */
void linedisp_view_update(struct linedisp_scene *scene, bool with_covers);
size_t linedisp_read_pane(const struct linedisp_scene *scene, const struct linedisp_pane *pane,
			  char *buf);

/* scene.c */
int linedisp_scene_init(struct linedisp_scene *scene, const char *banner, s64 now);
void linedisp_scene_free(struct linedisp_scene *scene);

int linedisp_scene_write(struct linedisp_scene *scene, struct linedisp_stream *stream,
			 const u8 *bytes, size_t count);
int linedisp_scene_set_message(struct linedisp_scene *scene, const char *text, size_t len);
void linedisp_scene_close(struct linedisp_scene *scene, struct linedisp_stream *stream);
void linedisp_scene_relayout(struct linedisp_scene *scene);
void linedisp_scene_freeze(struct linedisp_scene *scene);

void linedisp_scene_advance(struct linedisp_scene *scene, s64 now);
void linedisp_scene_excuse(struct linedisp_scene *scene, s64 now);
bool linedisp_stream_is_read(const struct linedisp_stream *stream);

#endif /* _LINEDISP_SCENE_H */
