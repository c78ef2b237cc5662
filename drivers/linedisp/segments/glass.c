// SPDX-License-Identifier: GPL-2.0
/* Draws cells and icons as a frame, which has one word for each grid. */

#include <linux/bitops.h>
#include <linux/types.h>

#include "../text/window.h"
#include "glass.h"

/*
 * A line that several strokes share is a joint if each of them also has a line of its own. A line
 * for all of the middle bar counts as the own line of both its halves, unless they have such lines.
 */
void linedisp_digit_find_joints(struct linedisp_digit *digit)
{
	struct linedisp_line *line, *end = digit->lines + digit->num_lines;
	bool bar_is_whole = false;
	u32 own = 0;

	for (line = digit->lines; line < end; line++)
		if (hweight32(line->parts) == 1)
			own |= line->parts & PARTS_STROKES;

	for (line = digit->lines; line < end; line++)
		if (line->parts == PART_G && (PART_G & ~own))
			bar_is_whole = true;
	if (bar_is_whole)
		own |= PART_G;

	for (line = digit->lines; line < end; line++)
		line->is_joint = hweight32(line->parts) > 1 && !(line->parts & ~own) &&
				 !(bar_is_whole && line->parts == PART_G);
}

/* How many digits from the left have all their lines driven at @duty. */
unsigned int linedisp_glass_digits_at(const struct linedisp_glass *glass,
				      const struct linedisp_duty *duty)
{
	for (unsigned int count = 0; count < glass->num_digits; count++) {
		const struct linedisp_digit *digit = &glass->digits[count];

		for (unsigned int i = 0; i < digit->num_lines; i++)
			if (!linedisp_duty_drives(duty, digit->lines[i].grid,
						  digit->lines[i].segment))
				return count;
	}

	return glass->num_digits;
}

/*
 * The parts that light for @parts: fewer if some are missing, and more if lines are shared. A joint
 * is only a dot, and so does not count as lighting its other strokes.
 */
static u32 linedisp_lit_parts(const struct linedisp_digit *digit, u32 parts)
{
	u32 lit = 0;

	for (unsigned int i = 0; i < digit->num_lines; i++)
		if (!digit->lines[i].is_joint && (digit->lines[i].parts & parts))
			lit |= digit->lines[i].parts;

	return lit;
}

/* The LINEDISP_MARK_* kinds that @digit has. */
u8 linedisp_digit_marks(const struct linedisp_digit *digit)
{
	return (linedisp_lit_parts(digit, PART_DP | PART_COMMA) ? LINEDISP_MARK_POINT : 0) |
	       (linedisp_lit_parts(digit, PART_COLON) ? LINEDISP_MARK_COLON : 0);
}

/* The first design of @ch that the digit can light exactly, or else the font's entry. */
static u32 linedisp_pick_design(const struct linedisp_digit *digit,
				const struct linedisp_font *font, u32 ch)
{
	u32 designs[LINEDISP_MAX_DESIGNS], entry;
	unsigned int count = linedisp_font_designs(font, digit->is_seg14, ch, designs, &entry);

	for (unsigned int i = 0; i < count; i++)
		if ((linedisp_lit_parts(digit, designs[i]) & (PARTS_STROKES | designs[i])) ==
		    designs[i])
			return designs[i];

	return entry;
}

/* A digit with no colon shows one with its point. A point and a comma stand in for each other. */
static u32 linedisp_pick_mark(const struct linedisp_digit *digit, u32 mark)
{
	switch (mark) {
	case ':':
		if (linedisp_lit_parts(digit, PART_COLON))
			return PART_COLON;
		fallthrough;
	case '.':
		return linedisp_lit_parts(digit, PART_DP) ? PART_DP : PART_COMMA;
	case ',':
		return linedisp_lit_parts(digit, PART_COMMA) ? PART_COMMA : PART_DP;
	default:
		return 0;
	}
}

static void linedisp_draw_digit(const struct linedisp_digit *digit,
				const struct linedisp_font *font, const struct linedisp_cell *cell,
				u32 *frame)
{
	u32 ch = cell->is_blink_off && cell->ch.blinks ? ' ' : cell->shape;
	u32 parts = linedisp_pick_design(digit, font, ch);

	/* A stroke passes through the centre when two of those that end there are lit. */
	if (hweight32(linedisp_lit_parts(digit, parts) & PARTS_INNER) > 1)
		parts |= PART_CENTER;
	for (unsigned int i = 0; i < LINEDISP_MARK_KINDS; i++)
		if (!cell->is_blink_off || !cell->marks[i].blinks)
			parts |= linedisp_pick_mark(digit, cell->marks[i].code);

	for (unsigned int i = 0; i < digit->num_lines; i++)
		if (digit->lines[i].parts & parts)
			frame[digit->lines[i].grid] |= BIT(digit->lines[i].segment);
		else
			frame[digit->lines[i].grid] &= ~BIT(digit->lines[i].segment);
}

/* Draws each cell of a text over the lines that its digit has in @frame. */
void linedisp_glass_draw(const struct linedisp_glass *glass, const struct linedisp_font *font,
			 const struct linedisp_cell *cells, u32 *frame)
{
	for (unsigned int i = 0; i < glass->num_digits; i++)
		if (cells[i].source == LINEDISP_FROM_ROW)
			linedisp_draw_digit(&glass->digits[i], font, &cells[i], frame);
}

/* Joins the lit lines of one grid's digits and icons. An icon inverts a mark on the same line. */
u32 linedisp_glass_add_icons(const struct linedisp_glass *glass, unsigned int grid,
			     u32 digits, u32 icons)
{
	return (digits | icons) ^ (digits & icons & glass->mark_lines[grid]);
}
