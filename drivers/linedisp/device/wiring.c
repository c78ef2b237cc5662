// SPDX-License-Identifier: GPL-2.0
/* Reads the glass from the firmware: its digits, its icons and the duties that fit them. */

#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/property.h>
#include <linux/stdarg.h>
#include <linux/string.h>

#include "../segments/font.h"
#include "core.h"

#define DIGIT_MAX_PAIRS		32
#define SEG7_PAIRS		7
#define SEG14_PAIRS		14

/* The first fourteen are in the kernel's order. */
static const char *const part_names[] = {
	"a", "b", "c", "d", "e", "f", "g1", "g2", "h", "i", "j", "k", "l", "m",
	"center", "dp", "comma", "colon",
};

struct wiring {
	struct linedisp *ld;
	u32 digit_lines[LINEDISP_MAX_GRIDS];
	bool is_described;
};

static __printf(3, 4) int refuse(const struct wiring *wiring, struct fwnode_handle *node,
				 const char *fmt, ...)
{
	struct va_format vaf = { .fmt = fmt };
	va_list args;

	va_start(args, fmt);
	vaf.va = &args;
	dev_err(wiring->ld->dev.parent, "%pfw: %pV\n", node, &vaf);
	va_end(args);

	return -EINVAL;
}

/* Calls @visit for each enabled child of the enabled node @group, until one fails. */
int linedisp_visit_nodes(struct linedisp *ld, const char *group, linedisp_visit_t visit,
			 void *context)
{
	struct fwnode_handle *parent = device_get_named_child_node(ld->dev.parent, group);
	struct fwnode_handle *node;
	int err = 0;

	if (!parent)
		return 0;

	fwnode_for_each_available_child_node(parent, node) {
		err = visit(context, node);
		if (err) {
			fwnode_handle_put(node);
			break;
		}
	}
	fwnode_handle_put(parent);

	return err;
}

/* Rules out the duties that do not drive this line. */
static int claim_line(struct wiring *wiring, struct fwnode_handle *node, u32 grid, u32 segment)
{
	struct linedisp *ld = wiring->ld;

	wiring->is_described = true;
	for (unsigned int i = 0; i < ld->chip.num_duties; i++)
		if (grid >= ld->chip.duties[i].grids || segment >= ld->chip.duties[i].segments)
			__clear_bit(i, &ld->usable_duties);

	if (ld->duty && !test_bit(ld->duty - ld->chip.duties, &ld->usable_duties))
		return refuse(wiring, node, "<%u %u> is outside the chip, which ends at <%u %u>",
			      grid, segment, ld->duty->grids - 1, ld->duty->segments - 1);
	if (!ld->usable_duties)
		return refuse(wiring, node, "<%u %u> is outside the chip at every duty that fits",
			      grid, segment);

	return 0;
}

static int add_line(struct wiring *wiring, struct fwnode_handle *node,
		    struct linedisp_digit *digit, const u32 *pair, u32 parts)
{
	u32 grid = pair[0], segment = pair[1];
	u32 *mark_lines = wiring->ld->glass.mark_lines;
	struct linedisp_line *line = digit->lines;
	int err;

	err = claim_line(wiring, node, grid, segment);
	if (err)
		return err;

	while (line < digit->lines + digit->num_lines &&
	       (line->grid != grid || line->segment != segment))
		line++;

	if (line == digit->lines + digit->num_lines) {
		if (wiring->digit_lines[grid] & BIT(segment))
			return refuse(wiring, node, "<%u %u> is in two digits", grid, segment);
		wiring->digit_lines[grid] |= BIT(segment);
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

static int read_parts(struct wiring *wiring, struct fwnode_handle *node, u32 *parts, int count)
{
	const char *names[DIGIT_MAX_PAIRS];
	int num_names;

	if (!fwnode_property_present(node, "segment-names")) {
		if (count != SEG7_PAIRS && count != SEG14_PAIRS)
			return refuse(wiring, node, "%d segments need segment-names", count);
		for (int i = 0; i < count; i++)
			parts[i] = count == SEG7_PAIRS && i == BIT_SEG7_G ? PART_G : BIT(i);
		return 0;
	}

	num_names = fwnode_property_string_array_count(node, "segment-names");
	if (num_names != count ||
	    fwnode_property_read_string_array(node, "segment-names", names, count) != count)
		return refuse(wiring, node, "%d segments but %d segment-names",
			      count, max(num_names, 0));

	for (int i = 0; i < count; i++) {
		int part = match_string(part_names, ARRAY_SIZE(part_names), names[i]);

		if (part < 0 && strcmp(names[i], "g"))
			return refuse(wiring, node, "unknown segment name \"%s\"", names[i]);
		parts[i] = part < 0 ? PART_G : BIT(part);
	}

	return 0;
}

static int read_lines(struct wiring *wiring, struct fwnode_handle *node,
		      struct linedisp_digit *digit)
{
	u32 pairs[2 * DIGIT_MAX_PAIRS], parts[DIGIT_MAX_PAIRS];
	int cells = fwnode_property_count_u32(node, "segments");
	int count = cells / 2;
	int err;

	if (count < 1 || count > DIGIT_MAX_PAIRS || cells % 2 ||
	    fwnode_property_read_u32_array(node, "segments", pairs, cells))
		return refuse(wiring, node, "segments must be 1 to %u pairs of <grid segment>",
			      DIGIT_MAX_PAIRS);

	err = read_parts(wiring, node, parts, count);
	if (err)
		return err;

	digit->lines = devm_kcalloc(wiring->ld->dev.parent, count, sizeof(*digit->lines),
				    GFP_KERNEL);
	if (!digit->lines)
		return -ENOMEM;

	for (int i = 0; i < count && !err; i++) {
		if (parts[i] != PART_G && (parts[i] & PARTS_INNER))
			digit->is_seg14 = true;
		err = add_line(wiring, node, digit, &pairs[2 * i], parts[i]);
	}

	return err;
}

static int read_digit(void *context, struct fwnode_handle *node)
{
	struct wiring *wiring = context;
	struct linedisp_glass *glass = &wiring->ld->glass;
	u32 reg;

	if (fwnode_property_count_u32(node, "reg") != 1 ||
	    fwnode_property_read_u32(node, "reg", &reg))
		return refuse(wiring, node, "reg must be the digit's position");
	if (reg >= glass->num_digits)
		return refuse(wiring, node, "reg %u leaves a gap: there are %u digits",
			      reg, glass->num_digits);
	if (glass->digits[reg].lines)
		return refuse(wiring, node, "reg %u is repeated", reg);

	return read_lines(wiring, node, &glass->digits[reg]);
}

static int count_node(void *context, struct fwnode_handle *node)
{
	unsigned int *count = context;

	++*count;

	return 0;
}

static int read_digits(struct wiring *wiring)
{
	struct linedisp *ld = wiring->ld;
	struct linedisp_glass *glass = &ld->glass;

	linedisp_visit_nodes(ld, "digits", count_node, &glass->num_digits);
	if (glass->num_digits && ld->chip.num_cols)
		return refuse(wiring, dev_fwnode(ld->dev.parent), "this chip has no digits");

	glass->digits = devm_kcalloc(ld->dev.parent, glass->num_digits, sizeof(*glass->digits),
				     GFP_KERNEL);
	if (!glass->digits)
		return -ENOMEM;

	return linedisp_visit_nodes(ld, "digits", read_digit, wiring);
}

static int read_icon(void *context, struct fwnode_handle *node)
{
	struct wiring *wiring = context;
	struct linedisp_glass *glass = &wiring->ld->glass;
	u32 reg[2], grid, line;
	int err;

	if (fwnode_property_count_u32(node, "reg") != ARRAY_SIZE(reg) ||
	    fwnode_property_read_u32_array(node, "reg", reg, ARRAY_SIZE(reg)))
		return refuse(wiring, node, "reg must be one pair of <grid segment>");

	err = claim_line(wiring, node, reg[0], reg[1]);
	if (err)
		return err;

	grid = reg[0];
	line = BIT(reg[1]);
	if (glass->icon_lines[grid] & line)
		return refuse(wiring, node, "reg <%u %u> is repeated", grid, reg[1]);
	if (wiring->digit_lines[grid] & ~glass->mark_lines[grid] & line)
		return refuse(wiring, node, "<%u %u> is a stroke of a digit", grid, reg[1]);
	glass->icon_lines[grid] |= line;

	return 0;
}

static int read_first_duty(struct wiring *wiring)
{
	struct linedisp *ld = wiring->ld;
	const struct linedisp_duty *duties = ld->chip.duties;
	unsigned int last = ld->chip.num_duties - 1;
	u32 grids = last ? 0 : duties[0].grids;
	int err;

	err = linedisp_read_optional_u32(ld->dev.parent, "num-grids", duties[0].grids,
					 duties[last].grids, &grids);
	if (err || !grids)
		return err;

	for (unsigned int i = 0; i <= last; i++) {
		if (duties[i].grids == grids) {
			ld->duty = &duties[i];
			return 0;
		}
	}

	return refuse(wiring, dev_fwnode(ld->dev.parent), "no duty has num-grids %u", grids);
}

int linedisp_read_wiring(struct linedisp *ld)
{
	const struct linedisp_duty *duties = ld->chip.duties;
	struct wiring wiring = { .ld = ld };
	int err;

	ld->usable_duties = GENMASK(ld->chip.num_duties - 1, 0);
	err = read_first_duty(&wiring) ?: read_digits(&wiring) ?:
	      linedisp_visit_nodes(ld, "leds", read_icon, &wiring);
	if (err)
		return err;

	if (!ld->duty)
		ld->duty = &duties[__ffs(ld->usable_duties)];

	/* Glass is soldered to pins, and cannot follow a duty to others. */
	for (unsigned int i = 0; i < ld->chip.num_duties && wiring.is_described; i++)
		if (&duties[i] != ld->duty && (duties[i].own_pins || ld->duty->own_pins))
			__clear_bit(i, &ld->usable_duties);

	return 0;
}
