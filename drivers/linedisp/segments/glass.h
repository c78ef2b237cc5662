/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LINEDISP_GLASS_H
#define _LINEDISP_GLASS_H

#include <linux/types.h>

#include "../../linedisp.h"

struct linedisp_cell;
struct linedisp_font;

/* One crossing of a grid and a segment line, and the PART_* of a digit that it lights. */
struct linedisp_line {
	u8 grid;
	u8 segment;
	u32 parts;
};

struct linedisp_digit {
	struct linedisp_line *lines;
	unsigned int num_lines;
	bool is_seg14;
};

/* The wiring of a panel. */
struct linedisp_glass {
	struct linedisp_digit *digits;		/* from the left */
	unsigned int num_digits;
	u32 mark_lines[LINEDISP_MAX_GRIDS];	/* those that light nothing but a digit's mark */
	u32 icon_lines[LINEDISP_MAX_GRIDS];
};

u8 linedisp_digit_marks(const struct linedisp_digit *digit);
void linedisp_glass_draw(const struct linedisp_glass *glass, const struct linedisp_font *font,
			 const struct linedisp_cell *cells, u32 *frame);
u32 linedisp_glass_add_icons(const struct linedisp_glass *glass, unsigned int grid,
			     u32 text, u32 icons);

#endif /* _LINEDISP_GLASS_H */
