// SPDX-License-Identifier: GPL-2.0
/* What the NJU6427's driver does differently for HD44780-compatible modules and the PT6314. */

#include <kunit/test.h>
#include <linux/delay.h>

#include "../rig/rig.h"

#define LCD		(&model_st7066u)
#define VFD		(&model_pt6314)
#define SINGLE_LINE	PROPERTY_ENTRY_BOOL("sitronix,single-line")
#define BUSY_FLAG	PROPERTY_ENTRY_BOOL("njr,read-busy-flag")

#define MODULE_OF(chip, width, height)					\
	.type = (chip),							\
	.properties[0] = PROPERTY_ENTRY_U32("display-width-chars", width),	\
	.properties[1] = PROPERTY_ENTRY_U32("display-height-chars", height)

/* The addresses of each row's last cell are from the datasheets' maps of display RAM. */
static const struct size_case {
	const char *desc;
	struct rig_spec spec;
	bool two_lines;
	u8 ends[4];
} sizes[] = {
	{ "the default", { .type = LCD }, true, { 0x0f, 0x4f } },
	{ "8x1", { MODULE_OF(LCD, 8, 1) }, false, { 0x07 } },
	{ "16x1, split", { MODULE_OF(LCD, 16, 1), .panel.is_split = true }, true, { 0x47 } },
	{ "16x1, whole", { MODULE_OF(LCD, 16, 1), .properties[2] = SINGLE_LINE }, false, { 0x0f } },
	{ "40x1", { MODULE_OF(LCD, 40, 1) }, false, { 0x27 } },
	{ "8x2", { MODULE_OF(LCD, 8, 2) }, true, { 0x07, 0x47 } },
	{ "24x2", { MODULE_OF(LCD, 24, 2), .eight_bits = true }, true, { 0x17, 0x57 } },
	{ "40x2", { MODULE_OF(LCD, 40, 2) }, true, { 0x27, 0x67 } },
	{ "16x4", { MODULE_OF(LCD, 16, 4) }, true, { 0x0f, 0x4f, 0x1f, 0x5f } },
	{ "20x4", { MODULE_OF(LCD, 20, 4) }, true, { 0x13, 0x53, 0x27, 0x67 } },
	{ "a VFD of 16x1", { MODULE_OF(VFD, 16, 1) }, false, { 0x0f } },
	{ "a VFD of 20x2", { MODULE_OF(VFD, 20, 2) }, true, { 0x13, 0x53 } },
	{ "a VFD of 20x4", { MODULE_OF(VFD, 20, 4) }, true, { 0x13, 0x53, 0x27, 0x67 } },
};

KUNIT_ARRAY_PARAM_DESC(size, sizes, desc);

/* Eighty characters that all differ, and are all in the ROM. */
static char letter(unsigned int cell)
{
	return '!' + cell + ('!' + cell >= '\\');
}

static void fill_page(struct rig *rig)
{
	const struct model_panel *panel = &rig->chip->panel;
	char page[80 + 4 + 1], *end = page;

	for (unsigned int cell = 0; cell < panel->rows * panel->cols; cell++) {
		*end++ = letter(cell);
		if ((cell + 1) % panel->cols == 0)
			*end++ = '\n';
	}
	*end = '\0';
	rig_echo(rig, page);
}

static void every_cell_is_in_its_place(struct kunit *test)
{
	const struct size_case *c = test->param_value;
	struct rig *rig = rig_new(test, &c->spec);
	unsigned int rows = rig->chip->panel.rows, cols = rig->chip->panel.cols;
	const struct model_picture *picture;
	char move[32];

	fill_page(rig);
	picture = rig_look(rig);
	KUNIT_ASSERT_EQ(test, picture->rows, rows);
	KUNIT_EXPECT_EQ(test, rig->chip->lcd.more_lines, c->two_lines);
	for (unsigned int cell = 0; cell < rows * cols; cell++)
		KUNIT_EXPECT_EQ(test, picture->codes[cell / cols][cell % cols], letter(cell));

	for (unsigned int row = 0; row < rows; row++) {
		snprintf(move, sizeof(move), "\033[LC\033[%u;%uH", row + 1, cols);
		rig_echo(rig, move);
		KUNIT_EXPECT_EQ(test, rig->chip->lcd.address, c->ends[row]);
		KUNIT_EXPECT_EQ(test, rig->chip->lcd.dd_ram[c->ends[row]],
				letter(row * cols + cols - 1));
	}
}

static const struct rig_spec buses[] = {
	{ "4 bits", MODULE_OF(LCD, 16, 2), .panel.db_unwired_level = 0xff },
	{ "4 bits, the rest grounded", MODULE_OF(LCD, 20, 4) },
	{ "one line", MODULE_OF(LCD, 8, 1), .panel.db_unwired_level = 0xff },
	{ "8 bits", MODULE_OF(LCD, 16, 2), .eight_bits = true },
	{ "the busy flag", MODULE_OF(LCD, 16, 2), .properties[2] = BUSY_FLAG, .rw = true },
	{ "a VFD", MODULE_OF(VFD, 20, 2), .panel.db_unwired_level = 0xff },
	{ "a VFD on 8 bits", MODULE_OF(VFD, 20, 2), .eight_bits = true },
};

KUNIT_ARRAY_PARAM_DESC(bus, buses, desc);

/* Half a byte of 0 is the worst: the next half makes it Return Home, which takes 1.52 ms. */
static void starts_and_recovers_from_any_state(struct kunit *test)
{
	struct rig *rig = rig_new(test, test->param_value);
	struct model_picture wanted;

	rig_echo(rig, "21.5°C");
	wanted = *rig_look(rig);

	for (unsigned int state = 0; state < RIG_WRONG_LCD_STATES; state++) {
		rig_derange_lcd(rig, state);
		rig_refresh_once(rig);
		KUNIT_EXPECT_MEMEQ_MSG(test, rig_look(rig), &wanted, sizeof(wanted), "%u", state);
		KUNIT_EXPECT_FALSE(test, rig->chip->lcd.tall_font);
	}

	rig_unbind(rig);
	rig_derange_lcd(rig, 2);
	KUNIT_ASSERT_EQ(test, rig_bind(rig), 0);
	rig_echo(rig, "21.5°C");
	KUNIT_EXPECT_MEMEQ(test, rig_look(rig), &wanted, sizeof(wanted));
}

static void a_refresh_scans_wrongly_for_under_1_ms(struct kunit *test)
{
	struct rig *rig = rig_new(test, test->param_value);
	struct model_lcd *lcd = &rig->chip->lcd;

	if (!rig_clock_is_counted())
		kunit_skip(test, "it has an upper limit on time");

	fill_page(rig);
	rig_watch(rig);
	rig_refresh_once(rig);
	KUNIT_EXPECT_LT(test, lcd->scan_last_changed_at - lcd->scan_first_changed_at, 1000000);
	KUNIT_EXPECT_EQ(test, lcd->clears, 1);
	KUNIT_EXPECT_EQ(test, lcd->blankings, 0);
}

static void starts_a_chip_that_did_not_reset_itself(struct kunit *test)
{
	struct rig *rig = rig_new(test, &(struct rig_spec){
		MODULE_OF(LCD, 16, 2), .panel.misses_reset = true, .supplies = true,
	});

	rig_echo(rig, "Hi");
	KUNIT_EXPECT_MEMEQ(test, rig_look(rig)->codes[0], "Hi              ", 16);
	KUNIT_EXPECT_MEMEQ(test, rig_look(rig)->codes[1], "                ", 16);
}

static void a_vfd_has_four_steps(struct kunit *test)
{
	static const u8 percent[] = { 0, 25, 50, 75, 100 };
	struct rig *rig = rig_new(test, &(struct rig_spec){
		MODULE_OF(VFD, 20, 2), .backlight = true,
	});

	rig_echo(rig, "Hi");
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "max_brightness"), "4");
	KUNIT_EXPECT_EQ(test, rig_look(rig)->percent, 100);
	for (unsigned int step = 0; step < ARRAY_SIZE(percent); step++) {
		rig_watch(rig);
		rig_set(rig, "brightness", "%u", step);
		KUNIT_EXPECT_EQ(test, rig_look(rig)->percent, percent[step]);
		KUNIT_EXPECT_EQ_MSG(test, rig->chip->changes, 1, "on the way to step %u", step);
		rig_refresh_once(rig);
		KUNIT_EXPECT_EQ(test, rig_look(rig)->percent, percent[step]);
	}
	KUNIT_EXPECT_MEMEQ(test, rig_look(rig)->codes[0], "Hi ", 3);
	KUNIT_EXPECT_EQ(test, rig_store_bytes(rig, "brightness", "5", 1), -EINVAL);
}

static void only_fast_buses_are_refreshed_by_default(struct kunit *test)
{
	for (unsigned int is_slow = 0; is_slow < 2; is_slow++) {
		struct rig *rig = rig_wire(test, &(struct rig_spec){
			MODULE_OF(LCD, 16, 2), .gpios_sleep = is_slow,
		});

		KUNIT_ASSERT_TRUE(test, rig_add_device(rig));
		KUNIT_EXPECT_STREQ(test, rig_get(rig, "refresh_ms"), is_slow ? "0" : "60000");
		rig_remove(rig);
	}
}

static struct kunit_case hd44780_tests[] = {
	KUNIT_CASE_PARAM(every_cell_is_in_its_place, size_gen_params),
	KUNIT_CASE_PARAM(starts_and_recovers_from_any_state, bus_gen_params),
	KUNIT_CASE_PARAM(a_refresh_scans_wrongly_for_under_1_ms, bus_gen_params),
	KUNIT_CASE(starts_a_chip_that_did_not_reset_itself),
	KUNIT_CASE(a_vfd_has_four_steps),
	KUNIT_CASE(only_fast_buses_are_refreshed_by_default),
	{ }
};

static struct kunit_suite hd44780_suite = {
	.name = "linedisp-hd44780",
	.test_cases = hd44780_tests,
};

kunit_test_suite(hd44780_suite);
