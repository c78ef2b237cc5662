// SPDX-License-Identifier: GPL-2.0
/* The glass of real panels, with SEG and grid numbers from 1 as their sources give them. */

#include <linux/kernel.h>

#include "rig.h"

static const char *const seg7_and_dp[] = { "a", "b", "c", "d", "e", "f", "g", "dp" };
static const char *const seg7_and_colon[] = { "a", "b", "c", "d", "e", "f", "g", "colon" };

void rig_add_digit(struct rig_glass *glass, unsigned int grid, const u8 *segments,
		   unsigned int count, const char *const *names)
{
	struct rig_digit *digit = &glass->digits[glass->num_digits++];

	digit->count = count;
	digit->names = names;
	for (unsigned int i = 0; i < count; i++) {
		digit->pairs[2 * i] = grid - 1;
		digit->pairs[2 * i + 1] = segments[i] - 1;
	}
}

void rig_add_icon(struct rig_glass *glass, unsigned int grid, unsigned int segment)
{
	glass->icons[glass->num_icons][0] = grid - 1;
	glass->icons[glass->num_icons++][1] = segment - 1;
}

void rig_add_plain_digits(struct rig_glass *glass, unsigned int count, unsigned int segments)
{
	static const u8 in_order[] = { 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14 };

	for (unsigned int grid = 1; grid <= count; grid++)
		rig_add_digit(glass, grid, in_order, segments, segments == 8 ? seg7_and_dp : NULL);
}

void rig_plain_7x7(struct rig_glass *glass)
{
	rig_add_plain_digits(glass, 7, 7);
}

void rig_plain_14x14(struct rig_glass *glass)
{
	rig_add_plain_digits(glass, 14, 14);
}

/* Its one icon is the second colon. */
void rig_dvp630(struct rig_glass *glass)
{
	static const char *const names[] = {
		"a", "b", "c", "d", "e", "f", "g1", "g2", "h", "j", "k", "m", "i", "l",
		"center", "colon",
	};
	static const u8 segments[] = { 1, 5, 9, 13, 10, 6, 8, 7, 3, 4, 11, 12, 2, 2, 15, 14 };

	for (unsigned int grid = 7; grid; grid--)
		rig_add_digit(glass, grid, segments, grid == 5 || grid == 3 ? 16 : 15, names);
	rig_add_icon(glass, 3, 14);
}

/* Of its icons: MP3, play and DVD. */
void rig_dv500(struct rig_glass *glass)
{
	static const u8 odd[] = { 7, 6, 3, 1, 2, 5, 4, 8 };
	static const u8 even[] = { 15, 14, 11, 9, 10, 13, 12 };
	static const u8 sixth[] = { 14, 13, 10, 8, 9, 12, 11 };

	rig_add_digit(glass, 4, odd, 7, NULL);
	rig_add_digit(glass, 3, even, 7, NULL);
	rig_add_digit(glass, 3, odd, 8, seg7_and_colon);
	rig_add_digit(glass, 2, even, 7, NULL);
	rig_add_digit(glass, 2, odd, 8, seg7_and_colon);
	rig_add_digit(glass, 1, sixth, 7, NULL);
	rig_add_digit(glass, 1, odd, 7, NULL);
	rig_add_icon(glass, 1, 15);
	rig_add_icon(glass, 4, 12);
	rig_add_icon(glass, 5, 16);
}

void rig_six_digits(struct rig_glass *glass)
{
	static const u8 low[] = { 8, 7, 4, 2, 3, 6, 5, 1 };
	static const u8 high[] = { 16, 15, 12, 10, 11, 14, 13 };

	rig_add_digit(glass, 1, low, 7, NULL);
	rig_add_digit(glass, 2, low, 7, NULL);
	rig_add_digit(glass, 3, high, 7, NULL);
	rig_add_digit(glass, 3, low, 8, seg7_and_colon);
	/* This colon is on the next grid. */
	glass->digits[3].pairs[2 * 7] = 4 - 1;
	rig_add_digit(glass, 4, high, 7, NULL);
	rig_add_digit(glass, 4, low, 7, NULL);
}

void rig_nine_digits(struct rig_glass *glass)
{
	static const char *const names[] = { "a", "b", "c", "d", "e", "f", "g", "comma" };

	rig_add_plain_digits(glass, 9, 8);
	for (unsigned int i = 0; i < 9; i++)
		glass->digits[i].names = names;
}

static void ten_digits_and_icon(struct rig_glass *glass)
{
	rig_add_plain_digits(glass, 10, 7);
	rig_add_icon(glass, 1, 9);
}

static void eight_digits_and_icon(struct rig_glass *glass)
{
	rig_add_plain_digits(glass, 8, 7);
	rig_add_icon(glass, 1, 9);
}

static void six_digits_and_icon(struct rig_glass *glass)
{
	rig_add_plain_digits(glass, 6, 7);
	rig_add_icon(glass, 1, 8);
}

static void one_icon(struct rig_glass *glass)
{
	rig_add_icon(glass, 1, 3);
}

/*
 * Every model but the clones, with supplies to switch, and with ten cells a row and an icon if it
 * can have them. A chip with an optional line, for reset or reading, comes again with it.
 * A chip that has no reset line is of the uPD16312's family, and must bear stray bits.
 */
LINEDISP_KUNIT_GENERATOR(rig_each_chip)
{
	static const struct model_type *const *type;
	static struct rig_spec spec;

	if (prev && spec.type->reset && !spec.reset) {
		spec.reset = true;
	} else if (prev && spec.type == &model_nju6427 && !spec.rw) {
		spec.rw = true;
		spec.eight_bits = true;
		spec.properties[0] = PROPERTY_ENTRY_BOOL("njr,read-busy-flag");
	} else {
		for (type = prev ? type + 1 : model_types; *type && (*type)->is_clone;)
			type++;
		if (!*type)
			return NULL;

		spec = (struct rig_spec){ .type = *type, .supplies = true };
		spec.glass = spec.type->anode ? ten_digits_and_icon : one_icon;
		if (!spec.type->reset) {
			spec.stray_messages = MODEL_EVERY_MESSAGE;
			spec.stray_bits = MODEL_MIXED_BITS;
		}
		if (spec.type->board_grids)
			spec.properties[0] = PROPERTY_ENTRY_U32("num-grids", (*type)->board_grids);
		if (spec.type->lights_leds) {
			spec.glass = spec.type->has_two_wires ? six_digits_and_icon :
								eight_digits_and_icon;
		} else if (spec.type != &model_nju6427 && (spec.type->cells || !spec.type->anode)) {
			spec.glass = NULL;
			spec.properties[0] = PROPERTY_ENTRY_U32("display-width-chars", 10);
			spec.properties[1] = PROPERTY_ENTRY_U32("display-height-chars", 1);
		}
	}

	snprintf(desc, KUNIT_PARAM_DESC_SIZE, "%s%s%s", spec.type->name,
		 spec.reset ? " with its reset line" : "", spec.rw ? " with its busy flag" : "");

	return &spec;
}

LINEDISP_KUNIT_GENERATOR(rig_each_kind)
{
	static const struct rig_spec kinds[] = {
		{ "a VFD", &model_upd16312, ten_digits_and_icon, .supplies = true },
		{ "an LCD", &model_nju6427, one_icon, .supplies = true },
	};
	const struct rig_spec *spec = prev ? (const struct rig_spec *)prev + 1 : kinds;

	if (spec == kinds + ARRAY_SIZE(kinds))
		return NULL;
	strscpy(desc, spec->desc, KUNIT_PARAM_DESC_SIZE);

	return spec;
}
