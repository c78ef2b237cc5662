// SPDX-License-Identifier: GPL-2.0
/* What the core asks of a chip's table, and what it says of the chip. */

#include <kunit/device.h>
#include <kunit/test.h>
#include <linux/err.h>

#include "../../../drivers/linedisp/device/core.h"
#include "../../rig/rig.h"

static const u8 widths[LINEDISP_PULSE_WIDTHS] = { 1, 2, 3, 4, 5, 6, 7, 8 };

static int update(void *error, const struct linedisp_state *state, enum linedisp_sync sync)
{
	return error ? READ_ONCE(*(int *)error) : 0;
}

static const struct linedisp_matrix cells = { .rom_lacks = "", .height = 8, .slot_codes = 8 };

#define SEGMENTS	.kind = LINEDISP_SEGMENTS, .segments.pulse_widths = widths
#define DOTS(...)	.kind = LINEDISP_DOTS, .dots = { __VA_ARGS__, .matrix = &cells }

static const struct table {
	const char *desc;
	struct linedisp_chip chip;
	int error;
	struct linedisp_duty duty;
} tables[] = {
	{ "the most segments", { SEGMENTS }, 0, { 16, 16, 31 } },
	{ "the most dots", { DOTS(4, 20, 8) } },
	{ "no kind", { .dots = { 1, 1, .matrix = &cells } }, -EINVAL },
	{ "no pulse widths", { .kind = LINEDISP_SEGMENTS }, -EINVAL, { 1, 1, 1 } },
	{ "no grid", { SEGMENTS }, -EINVAL, { 1, 0, 1 } },
	{ "17 grids", { SEGMENTS }, -EINVAL, { 17, 17, 1 } },
	{ "32 lines", { SEGMENTS }, -EINVAL, { 1, 1, 32 } },
	{ "no matrix", { .kind = LINEDISP_DOTS, .dots = { 1, 1 } }, -EINVAL },
	{ "no row", { DOTS(0, 1) }, -EINVAL },
	{ "no cell", { DOTS(1, 0) }, -EINVAL },
	{ "84 cells", { DOTS(4, 21) }, -EINVAL },
	{ "5 rows", { DOTS(5, 1) }, -EINVAL },
	{ "9 icons in a row", { DOTS(1, 1, 9) }, -EINVAL },
};

KUNIT_ARRAY_PARAM_DESC(table, tables, desc);

static struct linedisp_device *add(struct kunit *test, const struct table *table,
				   bool may_be_absent, int *error)
{
	struct linedisp_chip *chip = kunit_kmalloc(test, sizeof(*chip), GFP_KERNEL);
	struct device *dev = kunit_device_register(test, "linedisp-chip");

	KUNIT_ASSERT_NOT_NULL(test, chip);
	KUNIT_ASSERT_NOT_ERR_OR_NULL(test, dev);
	*chip = table->chip;
	if (chip->kind == LINEDISP_SEGMENTS) {
		chip->segments.duties = &table->duty;
		chip->segments.num_duties = 1;
	}
	chip->may_be_absent = may_be_absent;
	chip->update = update;

	return devm_linedisp_add(dev, "chip", chip, error);
}

static void a_table_is_checked(struct kunit *test)
{
	const struct table *table = test->param_value;

	KUNIT_EXPECT_EQ(test, PTR_ERR_OR_ZERO(add(test, table, false, NULL)), table->error);
}

static void an_absent_chip_fails_the_probe(struct kunit *test)
{
	static int error = -ENXIO;

	KUNIT_EXPECT_EQ(test, PTR_ERR_OR_ZERO(add(test, tables, false, &error)), -ENXIO);
}

static void unless_it_may_come_later(struct kunit *test)
{
	struct rig *rig = kunit_kzalloc(test, sizeof(*rig), GFP_KERNEL);
	static int error;

	KUNIT_ASSERT_NOT_NULL(test, rig);
	rig->test = test;
	error = -ENXIO;
	rig->ld = add(test, &tables[1], true, &error);
	KUNIT_ASSERT_NOT_ERR_OR_NULL(test, rig->ld);
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "responding"), "0");
	WRITE_ONCE(error, 0);
	flush_delayed_work(&rig->ld->work);
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "responding"), "1");
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "kind"), "dots");
}

static void sysfs_has_the_marks_of_the_glass(struct kunit *test)
{
	struct rig *rig = rig_new(test, &(struct rig_spec){ "", &model_upd16312, rig_dv500 });

	KUNIT_EXPECT_STREQ(test, rig_get(rig, "kind"), "segments");
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "marks"), "- - : - : - -");
}

static struct kunit_case class_tests[] = {
	KUNIT_CASE_PARAM(a_table_is_checked, table_gen_params),
	KUNIT_CASE(an_absent_chip_fails_the_probe),
	KUNIT_CASE(unless_it_may_come_later),
	KUNIT_CASE(sysfs_has_the_marks_of_the_glass),
	{ }
};

static struct kunit_suite class_suite = {
	.name = "linedisp-device-class",
	.test_cases = class_tests,
};

kunit_test_suite(class_suite);
