/* SPDX-License-Identifier: GPL-2.0 */
/* How segment glass is wired, and drawing on it. */
#ifndef _LINEDISP_GLASS_H
#define _LINEDISP_GLASS_H

#include <linux/bits.h>
#include <linux/map_to_14segment.h>
#include <linux/map_to_7segment.h>
#include <linux/types.h>

#include "../../linedisp.h"

/* The parts of a digit are the kernel's fourteen strokes, and then these. */
#define PART_CENTER	BIT(14)
#define PART_DP		BIT(15)
#define PART_COMMA	BIT(16)
#define PART_COLON	BIT(17)

/* Seven segments are fourteen with g1 and g2 on one line. */
#define PART_G		(BIT(BIT_SEG14_G1) | BIT(BIT_SEG14_G2))
#define PARTS_STROKES	GENMASK(BIT_SEG14_M, BIT_SEG14_A)
#define PARTS_INNER	GENMASK(BIT_SEG14_M, BIT_SEG14_G1)
#define PARTS_MARKS	(PART_DP | PART_COMMA | PART_COLON)

#define LINEDISP_MAX_DESIGNS	4

static inline bool linedisp_duty_drives(const struct linedisp_duty *duty, u32 grid, u32 segment)
{
	return grid < duty->grids && segment < duty->segments;
}

/**
 * struct linedisp_font - the strokes of each ASCII character
 * @seg7: for digits of seven segments, as the sysfs file map_seg7 has them
 * @seg14: for the others, as map_seg14 has them
 */
struct linedisp_font {
	struct seg7_conversion_map seg7;
	struct seg14_conversion_map seg14;
};

/**
 * struct linedisp_line - the least that a chip can light: one segment output on one grid
 * @grid: the grid, from 0
 * @segment: the segment output, from 0
 * @is_joint: it is a dot where strokes meet, which lights with any of them
 * @parts: in a digit, the PART_* bits that it lights
 */
struct linedisp_line {
	u8 grid;
	u8 segment;
	bool is_joint;
	u32 parts;
};

/**
 * struct linedisp_digit - one digit of the glass
 * @lines: its lines, in no order
 * @num_lines: how many
 * @is_seg14: it has strokes that seven segments lack, and so uses the font for fourteen
 */
struct linedisp_digit {
	struct linedisp_line *lines;
	unsigned int num_lines;
	bool is_seg14;
};

/**
 * struct linedisp_glass - the wiring of a panel
 * @digits: from the left
 * @num_digits: how many; 0 on a dot-matrix display
 * @mark_lines: for each grid, the lines that light nothing but a digit's mark
 * @icon_lines: for each grid, or each row of dots, the lines that belong to an icon
 */
struct linedisp_glass {
	struct linedisp_digit *digits;
	unsigned int num_digits;
	u32 mark_lines[LINEDISP_MAX_GRIDS];
	u32 icon_lines[LINEDISP_MAX_GRIDS];
};

/* font.c */
void linedisp_font_init(struct linedisp_font *font);
unsigned int linedisp_font_designs(const struct linedisp_font *font, bool seg14, u32 ch,
				   u32 designs[LINEDISP_MAX_DESIGNS], u32 *entry);

/* glass.c */
void linedisp_digit_find_joints(struct linedisp_digit *digit);
unsigned int linedisp_glass_digits_at(const struct linedisp_glass *glass,
				      const struct linedisp_duty *duty);
u8 linedisp_digit_marks(const struct linedisp_digit *digit);
void linedisp_glass_draw(const struct linedisp_glass *glass, const struct linedisp_font *font,
			 const struct linedisp_cell *cells, u32 *frame);
u32 linedisp_glass_add_icons(const struct linedisp_glass *glass, unsigned int grid,
			     u32 digits, u32 icons);

#endif /* _LINEDISP_GLASS_H */
