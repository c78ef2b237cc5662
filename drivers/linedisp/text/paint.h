/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LINEDISP_PAINT_H
#define _LINEDISP_PAINT_H

#include <linux/types.h>

#include "scene.h"

/* All that is in view. Here %LINEDISP_BLINKS is left only on what is dark at this moment. */
struct linedisp_picture {
	struct linedisp_cell *cells;		/* in reading order */
	const struct linedisp_screen *lines;	/* whose raw lines count, if it has any; or NULL */
	const struct linedisp_screen *cursor;	/* whose cursor is seen, or NULL */
	unsigned int cursor_cell;
};

void linedisp_paint(const struct linedisp_scene *scene, bool with_covers,
		    struct linedisp_picture *picture);
size_t linedisp_read_pane(const struct linedisp_scene *scene, const struct linedisp_pane *pane,
			  struct linedisp_cell *cells, char *buf);

#endif /* _LINEDISP_PAINT_H */
