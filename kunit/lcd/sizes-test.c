// SPDX-License-Identifier: GPL-2.0
/* Every size of every character display, against the datasheets' maps of display RAM. */

#include <kunit/test.h>

#include "pages.h"

/*
 * @n is that bit of Function Set. The HD44780 and the PT6314 have lines at 00 and 40, and a
 * module of four rows folds each line in two. A row with a @split goes on at the second start.
 */
static const struct size_case {
	const char *desc;
	const struct model_type *type;
	u8 rows;
	u8 min_cols;
	u8 max_cols;
	bool n;
	u8 starts[4];
	u8 split;
} sizes[] = {
	{ "NJU6427, two rows", &model_nju6427, 2, 1, 10, false, { 0x00, 0x0c } },
	{ "NJU6427, three rows", &model_nju6427, 3, 1, 10, true, { 0x00, 0x0c, 0x40 } },
	{ "HD44780, one row", &model_st7066u, 1, 8, 40, false, { 0x00 } },
	{ "HD44780, 16x1 in halves", &model_st7066u, 1, 16, 16, true, { 0x00, 0x40 }, 8 },
	{ "HD44780, two rows", &model_st7066u, 2, 8, 40, true, { 0x00, 0x40 } },
	{ "HD44780, 16x4", &model_st7066u, 4, 16, 16, true, { 0x00, 0x40, 0x10, 0x50 } },
	{ "HD44780, 20x4", &model_st7066u, 4, 20, 20, true, { 0x00, 0x40, 0x14, 0x54 } },
	{ "PT6314, one row", &model_pt6314, 1, 8, 40, false, { 0x00 } },
	{ "PT6314, two rows", &model_pt6314, 2, 8, 40, true, { 0x00, 0x40 } },
	{ "PT6314, 16x4", &model_pt6314, 4, 16, 16, true, { 0x00, 0x40, 0x10, 0x50 } },
	{ "PT6314, 20x4", &model_pt6314, 4, 20, 20, true, { 0x00, 0x40, 0x14, 0x54 } },
};

KUNIT_ARRAY_PARAM_DESC(size, sizes, desc);

static u8 address_of(const struct size_case *c, unsigned int row, unsigned int col)
{
	return c->split && col >= c->split ? c->starts[1] + col - c->split : c->starts[row] + col;
}

static void try_size(struct kunit *test, const struct size_case *c, unsigned int cols)
{
	struct rig_spec spec = { MODULE_OF(c->type, cols, c->rows), .panel.is_split = c->split };
	const struct model_lcd *lcd;
	struct rig *rig;
	char move[32];

	if (c->type == &model_st7066u && c->rows == 1 && cols == 16 && !c->split)
		spec.properties[2] = PROPERTY_ENTRY_BOOL("sitronix,single-line");
	rig = rig_new(test, &spec);
	lcd = &rig->chip->lcd;

	rig_echo(rig, lcd_page(rig, 0));
	KUNIT_EXPECT_TRUE_MSG(test, lcd_shows_page(rig, 0), "%u wide", cols);
	KUNIT_EXPECT_EQ_MSG(test, lcd->more_lines, c->n, "%u wide", cols);
	for (unsigned int cell = 0; cell < c->rows * cols; cell++)
		KUNIT_ASSERT_EQ_MSG(test, lcd->dd_ram[address_of(c, cell / cols, cell % cols)],
				    lcd_letter(cell), "%u wide, cell %u", cols, cell);

	for (unsigned int row = 0; row < c->rows; row++) {
		snprintf(move, sizeof(move), "\033[LC\033[%u;%uH", row + 1, cols);
		rig_echo(rig, move);
		KUNIT_EXPECT_EQ_MSG(test, lcd->address, address_of(c, row, cols - 1),
				    "%u wide", cols);
	}
	rig_remove(rig);
}

static void every_cell_is_in_its_place(struct kunit *test)
{
	const struct size_case *c = test->param_value;

	for (unsigned int cols = c->min_cols; cols <= c->max_cols; cols++)
		try_size(test, c, cols);
}

static void a_module_is_16x2_by_default(struct kunit *test)
{
	struct rig *rig = rig_new(test, &(struct rig_spec){ .type = &model_st7066u });

	rig_echo(rig, lcd_page(rig, 0));
	KUNIT_EXPECT_TRUE(test, lcd_shows_page(rig, 0));
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "num_chars"), "16");
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "num_rows"), "2");
}

static struct kunit_case sizes_tests[] = {
	KUNIT_CASE_PARAM_ATTR(every_cell_is_in_its_place, size_gen_params,
			      { .speed = KUNIT_SPEED_SLOW }),
	KUNIT_CASE(a_module_is_16x2_by_default),
	{ }
};

static struct kunit_suite sizes_suite = {
	.name = "linedisp-lcd-sizes",
	.test_cases = sizes_tests,
};

kunit_test_suite(sizes_suite);
