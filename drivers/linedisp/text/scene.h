/* SPDX-License-Identifier: GPL-2.0 */
/* A display's text, as the device layer sees it. Documentation/design.rst has a drawing. */
#ifndef _LINEDISP_SCENE_H
#define _LINEDISP_SCENE_H

#include <linux/list.h>
#include <linux/types.h>

#include "draft.h"
#include "screen.h"

/**
 * struct linedisp_pane - the cells behind one device node, which is the display's or a field's
 * @layout: how many cells it has, and how text moves in them
 * @first_cell: the index of its first cell in &linedisp_view.cells
 * @label: a field's name
 * @screens: its covers from the top down, and last its base screen. The list is empty for a
 *	field that has never been written.
 * @visible: the screen that has all of the pane's cells in the view, or NULL
 * @is_written: text has been written to its base screen, or erased there
 */
struct linedisp_pane {
	struct linedisp_layout layout;
	unsigned int first_cell;
	const char *label;
	struct list_head screens;
	const struct linedisp_screen *visible;
	bool is_written;
};

/**
 * struct linedisp_view - what is on the glass
 * @cells: row after row. One more row follows, which view.c uses as scratch space.
 * @frame: that of the screen on top of the display's pane, or NULL if fields were written last
 * @cursor: the row and the cell of the glass that have the cursor, if one is on
 * @changes_at: the next time at which the view may look different with no write
 * @shown_at: the next time at which linedisp_stream_was_shown() may become true for a file
 *
 * Only linedisp_view_update() writes this, after each change to the scene.
 */
struct linedisp_view {
	struct linedisp_cell *cells;
	const struct linedisp_raw_frame *frame;
	struct linedisp_visible_cursor cursor;
	s64 changes_at;
	s64 shown_at;
};

/**
 * struct linedisp_scene - all of a display's state that has to do with text
 * @now: the time that linedisp_scene_advance() last gave it
 * @num_cols: the cells in a row of the glass. The display's pane may use fewer.
 * @display: the pane of the display's own node
 * @fields: the panes of the fields, which are freed with the scene
 * @num_fields: how many there are
 * @shows_fields: a field was written after the display's base screen, so the cells that both
 *	claim show the fields
 * @num_covers: in all of the panes
 * @controls: what escapes have set for the whole display
 * @view: the result of all this
 */
struct linedisp_scene {
	s64 now;
	unsigned int num_cols;
	struct linedisp_pane display;
	struct linedisp_pane *fields;
	unsigned int num_fields;
	bool shows_fields;
	unsigned int num_covers;
	struct linedisp_controls controls;
	struct linedisp_view view;
};

/* The screen under a pane's covers. It is NULL for a field that has never been written. */
static inline struct linedisp_screen *linedisp_base_screen(const struct linedisp_pane *pane)
{
	if (list_empty(&pane->screens))
		return NULL;

	return list_last_entry(&pane->screens, struct linedisp_screen, node);
}

/* A flash lights a dark display for a few seconds. */
static inline bool linedisp_is_flashing(const struct linedisp_scene *scene)
{
	return scene->now < scene->controls.flash_ends;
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
void linedisp_scene_ignore_busy_time(struct linedisp_scene *scene, s64 now);
bool linedisp_stream_was_shown(const struct linedisp_stream *stream);

#endif /* _LINEDISP_SCENE_H */
