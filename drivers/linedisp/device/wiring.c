// SPDX-License-Identifier: GPL-2.0
/* Reads the glass from the firmware: its digits, its icons and the duties that fit them. */

#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/property.h>
#include <linux/string.h>

#include "core.h"

#define SEG7_PAIRS		7
#define SEG14_PAIRS		14

/* In the order of the PART_* bits. */
static const char *const part_names[] = {
	"a", "b", "c", "d", "e", "f", "g1", "g2", "h", "i", "j", "k", "l", "m",
	"center", "dp", "comma", "colon",
};

/**
 * struct wiring - what has been read of the glass so far
 * @ld: the display
 * @digit_lines: for each grid, the lines that belong to a digit
 * @icon_lines: the same for icons: first those of one line, and then those of several
 * @whole_duties: one bit for each of the chip's duties that drives all of those lines
 * @follows_duty: digits that a duty does not drive drop out, and so do not rule it out
 * @is_described: the firmware has named at least one line
 */
struct wiring {
	struct linedisp_device *ld;
	u32 digit_lines[LINEDISP_MAX_GRIDS];
	u32 icon_lines[2][LINEDISP_MAX_GRIDS];
	unsigned long whole_duties;
	bool follows_duty;
	bool is_described;
};

/* Refuses a line that is not among the first @grids and @segments. */
static int linedisp_check_line(struct wiring *w, struct fwnode_handle *node, u32 grid, u32 segment,
			       unsigned int grids, unsigned int segments)
{
	if (grid < grids && segment < segments)
		return 0;

	return linedisp_reject(w->ld, node, "<%u %u> is outside the chip, which ends at <%u %u>",
			       grid, segment, grids - 1, segments - 1);
}

/* One bit for each of the chip's duties that drives this line. */
static unsigned long linedisp_duties_driving(const struct linedisp_segments_chip *chip, u32 grid,
					     u32 segment)
{
	unsigned long duties = 0;

	for (unsigned int i = 0; i < chip->num_duties; i++)
		if (linedisp_duty_drives(&chip->duties[i], grid, segment))
			duties |= BIT(i);

	return duties;
}

/*
 * Checks that the chip can drive this line, and rules out the duties that do not. A line that
 * @may_drop_out rules out none, and need not be driven by the duty that the firmware names.
 */
static int linedisp_claim_line(struct wiring *w, struct fwnode_handle *node, u32 grid, u32 segment,
			       bool may_drop_out)
{
	struct linedisp_device *ld = w->ld;
	unsigned long duties;

	if (linedisp_has_dots(ld))
		return linedisp_check_line(w, node, grid, segment, ld->chip->dots.rows,
					   ld->chip->dots.icons_per_row);

	duties = linedisp_duties_driving(&ld->chip->segments, grid, segment);
	w->is_described = true;
	w->whole_duties &= duties;
	if (!may_drop_out)
		ld->usable_duties &= duties;

	if (ld->duty && !may_drop_out)
		return linedisp_check_line(w, node, grid, segment, ld->duty->grids,
					   ld->duty->segments);
	if (!(ld->duty ? duties : w->whole_duties))
		return linedisp_reject(ld, node,
				       "<%u %u> is outside the chip at every duty that fits",
				       grid, segment);

	return 0;
}

static int linedisp_add_line(struct wiring *w, struct fwnode_handle *node,
			     struct linedisp_digit *digit, const u32 *pair, u32 parts)
{
	u32 grid = pair[0], segment = pair[1];
	u32 *mark_lines = w->ld->glass.mark_lines;
	struct linedisp_line *line = digit->lines;
	int ret;

	ret = linedisp_claim_line(w, node, grid, segment, w->follows_duty);
	if (ret)
		return ret;

	while (line < digit->lines + digit->num_lines &&
	       (line->grid != grid || line->segment != segment))
		line++;

	if (line == digit->lines + digit->num_lines) {
		if (w->digit_lines[grid] & BIT(segment))
			return linedisp_reject(w->ld, node,
					       "<%u %u> is in two digits", grid, segment);
		w->digit_lines[grid] |= BIT(segment);
		line->grid = grid;
		line->segment = segment;
		digit->num_lines++;
	}

	line->parts |= parts;
	if (line->parts & ~PARTS_MARKS)
		mark_lines[grid] &= ~BIT(segment);
	else
		mark_lines[grid] |= BIT(segment);

	return 0;
}

static int linedisp_read_parts(struct wiring *w, struct fwnode_handle *node, u32 *parts, int count)
{
	const char *names[LINEDISP_MAX_PAIRS];
	int num_names;

	if (!fwnode_property_present(node, "segment-names")) {
		if (count != SEG7_PAIRS && count != SEG14_PAIRS)
			return linedisp_reject(w->ld, node,
					       "%d segments need segment-names", count);
		for (int i = 0; i < count; i++)
			parts[i] = count == SEG7_PAIRS && i == BIT_SEG7_G ? PART_G : BIT(i);
		return 0;
	}

	num_names = fwnode_property_string_array_count(node, "segment-names");
	if (num_names != count ||
	    fwnode_property_read_string_array(node, "segment-names", names, count) != count)
		return linedisp_reject(w->ld, node, "%d segments but %d segment-names",
				       count, max(num_names, 0));

	for (int i = 0; i < count; i++) {
		int part = match_string(part_names, ARRAY_SIZE(part_names), names[i]);

		if (part < 0 && strcmp(names[i], "g"))
			return linedisp_reject(w->ld, node,
					       "unknown segment name \"%s\"", names[i]);
		parts[i] = part < 0 ? PART_G : BIT(part);
	}

	return 0;
}

static int linedisp_read_lines(struct wiring *w, struct fwnode_handle *node,
			       struct linedisp_digit *digit)
{
	u32 pairs[2 * LINEDISP_MAX_PAIRS], parts[LINEDISP_MAX_PAIRS];
	int count = linedisp_read_pairs(w->ld, node, "segments", pairs);
	int ret;

	if (count < 0)
		return count;

	ret = linedisp_read_parts(w, node, parts, count);
	if (ret)
		return ret;

	digit->lines = devm_kcalloc(w->ld->dev.parent, count, sizeof(*digit->lines), GFP_KERNEL);
	if (!digit->lines)
		return -ENOMEM;

	for (int i = 0; i < count; i++) {
		if (parts[i] != PART_G && (parts[i] & PARTS_INNER))
			digit->is_seg14 = true;
		ret = linedisp_add_line(w, node, digit, &pairs[2 * i], parts[i]);
		if (ret)
			return ret;
	}
	linedisp_digit_find_joints(digit);

	return 0;
}

static int linedisp_read_digit(void *context, struct fwnode_handle *node)
{
	struct wiring *w = context;
	struct linedisp_glass *glass = &w->ld->glass;
	u32 reg;

	if (fwnode_property_count_u32(node, "reg") != 1 ||
	    fwnode_property_read_u32(node, "reg", &reg))
		return linedisp_reject(w->ld, node, "reg must be the digit's position");
	if (reg >= glass->num_digits)
		return linedisp_reject(w->ld, node, "reg %u leaves a gap: there are %u digits",
				       reg, glass->num_digits);
	if (glass->digits[reg].lines)
		return linedisp_reject(w->ld, node, "reg %u is repeated", reg);

	return linedisp_read_lines(w, node, &glass->digits[reg]);
}

static int linedisp_read_digits(struct wiring *w)
{
	struct linedisp_device *ld = w->ld;
	struct fwnode_handle *node = device_get_named_child_node(ld->dev.parent, "digits");
	struct linedisp_glass *glass = &ld->glass;

	w->follows_duty = fwnode_property_read_bool(node, "linedisp,follow-duty");
	fwnode_handle_put(node);

	glass->num_digits = linedisp_visit_nodes(ld, "digits", NULL, NULL);
	if (glass->num_digits && linedisp_has_dots(ld))
		return linedisp_reject(ld, dev_fwnode(ld->dev.parent), "this chip has no digits");

	glass->digits = devm_kcalloc(ld->dev.parent, glass->num_digits, sizeof(*glass->digits),
				     GFP_KERNEL);
	if (!glass->digits)
		return -ENOMEM;

	return linedisp_visit_nodes(ld, "digits", linedisp_read_digit, w);
}

static int linedisp_read_icon(void *context, struct fwnode_handle *node)
{
	struct wiring *w = context;
	struct linedisp_glass *glass = &w->ld->glass;
	u32 pairs[2 * LINEDISP_MAX_PAIRS];
	int count;

	if (linedisp_has_dots(w->ld) && !w->ld->chip->dots.icons_per_row)
		return linedisp_reject(w->ld, node, "this chip has no icons");

	count = linedisp_read_pairs(w->ld, node, "reg", pairs);
	if (count < 0)
		return count;

	for (int i = 0; i < count; i++) {
		u32 grid = pairs[2 * i], segment = pairs[2 * i + 1];
		int ret = linedisp_claim_line(w, node, grid, segment, false);

		if (ret)
			return ret;
		if (w->icon_lines[count > 1][grid] & BIT(segment))
			return linedisp_reject(w->ld, node,
					       "reg <%u %u> is repeated", grid, segment);
		if (w->digit_lines[grid] & ~glass->mark_lines[grid] & BIT(segment))
			return linedisp_reject(w->ld, node, "<%u %u> is a stroke of a digit", grid,
					       segment);
		w->icon_lines[count > 1][grid] |= BIT(segment);
		glass->icon_lines[grid] |= BIT(segment);
	}

	return 0;
}

/* Takes the first duty that fits if the firmware names none, and keeps those on the same pins. */
static void linedisp_choose_duty(struct wiring *w)
{
	struct linedisp_device *ld = w->ld;
	const struct linedisp_duty *duties = ld->chip->segments.duties;

	if (!ld->duty)
		ld->duty = &duties[__ffs(w->whole_duties)];

	/* Glass is soldered to its pins, so it rules out a duty that drives other pins. */
	for (unsigned int i = 0; i < ld->chip->segments.num_duties && w->is_described; i++)
		if (&duties[i] != ld->duty && (duties[i].own_pins || ld->duty->own_pins))
			__clear_bit(i, &ld->usable_duties);
}

int linedisp_read_wiring(struct linedisp_device *ld)
{
	struct wiring wiring = { .ld = ld };
	int ret;

	if (!linedisp_has_dots(ld))
		ld->usable_duties = GENMASK(ld->chip->segments.num_duties - 1, 0);
	wiring.whole_duties = ld->usable_duties;

	ret = linedisp_read_digits(&wiring);
	if (ret)
		return ret;

	ret = linedisp_visit_nodes(ld, "leds", linedisp_read_icon, &wiring);
	if (ret)
		return ret;

	if (!linedisp_has_dots(ld))
		linedisp_choose_duty(&wiring);

	return 0;
}
