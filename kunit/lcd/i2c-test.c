// SPDX-License-Identifier: GPL-2.0
/* The character displays' I2C bus: each board, each kind of adapter, and each failure. */

#include <kunit/test.h>
#include <linux/delay.h>

#include "pages.h"

#define LCD_2004	MODULE_OF(&model_st7066u, 20, 4)
#define LCD_0802	MODULE_OF(&model_st7066u, 8, 2)
#define USUAL		.backpack = &model_usual_backpack
#define ADAFRUIT	.backpack = &model_adafruit_backpack
#define SMBUS_BYTES	(I2C_FUNC_SMBUS_BYTE | I2C_FUNC_SMBUS_BYTE_DATA)
#define SMBUS_BLOCKS	(SMBUS_BYTES | I2C_FUNC_SMBUS_I2C_BLOCK)
#define SLOW		{ .speed = KUNIT_SPEED_SLOW }

static const struct rig_spec boards[] = {
	{ "the usual", LCD_0802, USUAL },
	{ "lit when low", LCD_0802, .backpack = &model_lcm1602_backpack },
	{ "mjkdz", LCD_0802, .backpack = &model_mjkdz_backpack },
	{ "Joy-IT", LCD_0802, .backpack = &model_joy_it_backpack },
	{ "Adafruit", LCD_0802, ADAFRUIT },
};

KUNIT_ARRAY_PARAM_DESC(board, boards, desc);

static const struct rig_spec expanders[] = {
	{ "PCF8574", LCD_0802, USUAL, .i2c.hz = 400000 },
	{ "MCP23008", LCD_0802, ADAFRUIT, .i2c.hz = 400000 },
};

KUNIT_ARRAY_PARAM_DESC(expander, expanders, desc);

static const struct adapter_case {
	const char *desc;
	struct rig_spec spec;
	bool refreshes;
} adapters[] = {
	{ "50 kHz", { LCD_2004, USUAL, .i2c.hz = 50000 } },
	{ "100 kHz", { LCD_2004, USUAL }, true },
	{ "175 kHz", { LCD_2004, USUAL, .i2c.hz = 175000 }, true },
	{ "345 kHz", { LCD_2004, USUAL, .i2c.hz = 345000 }, true },
	{ "400 kHz", { LCD_2004, USUAL, .i2c.hz = 400000 }, true },
	{ "400 kHz, untold", { LCD_2004, USUAL, .i2c = { 400000, .hides_clock = true } }, true },
	{ "400 kHz and a slow part", { LCD_2004, USUAL, .i2c.hz = 400000,
	  .properties[2] = PROPERTY_ENTRY_U32("clock-frequency", 100000),
	  .panel.oscillator_hz = 100000 }, true },
	{ "a VFD", { MODULE_OF(&model_pt6314, 20, 2), USUAL }, true },
	{ "short messages", { LCD_2004, USUAL, .i2c = { 400000, .quirks.max_write_len = 7 } } },
	{ "SMBus blocks", { LCD_2004, USUAL, .i2c = { 400000, .smbus_funcs = SMBUS_BLOCKS } },
	  true },
	{ "SMBus bytes", { LCD_2004, USUAL, .i2c = { 400000, .smbus_funcs = SMBUS_BYTES } } },
	{ "bare SMBus bytes", { LCD_0802, USUAL, .i2c.smbus_funcs = I2C_FUNC_SMBUS_BYTE } },
	{ "MCP23008", { LCD_2004, ADAFRUIT }, true },
	{ "MCP23008, 400 kHz", { LCD_2004, ADAFRUIT, .i2c.hz = 400000 }, true },
	{ "MCP23008, short messages", { LCD_0802, ADAFRUIT, .i2c.quirks.max_write_len = 2 } },
	{ "MCP23008, SMBus blocks", { LCD_2004, ADAFRUIT, .i2c.smbus_funcs = SMBUS_BLOCKS }, true },
	{ "MCP23008, SMBus bytes", { LCD_0802, ADAFRUIT, .i2c.smbus_funcs = SMBUS_BYTES } },
};

KUNIT_ARRAY_PARAM_DESC(adapter, adapters, desc);

static void plug(struct rig *rig, bool in)
{
	spin_lock(&rig->chip->lock);
	model_backpack_plug(rig->socket, in);
	spin_unlock(&rig->chip->lock);
}

static ssize_t write_page(struct rig *rig, struct file *file, unsigned int first)
{
	const char *page = lcd_page(rig, first);

	return rig_write_bytes(file, page, strlen(page));
}

/* With no write from the test. Off the counted clock there is no telling how long it takes. */
static bool heals_within(struct rig *rig, unsigned int first, unsigned int ms)
{
	ktime_t end = ktime_add_ms(ktime_get(), rig_clock_is_counted() ? ms : 10000);

	while (!lcd_shows_page(rig, first) || strcmp(rig_get(rig, "responding"), "1")) {
		if (ktime_after(ktime_get(), end))
			return false;
		msleep(ms / 10);
	}

	return true;
}

static void shows_text_and_switches_the_backlight(struct kunit *test)
{
	struct rig *rig = rig_new(test, test->param_value);

	rig_echo(rig, lcd_page(rig, 0));
	KUNIT_EXPECT_TRUE(test, lcd_shows_page(rig, 0));
	KUNIT_EXPECT_TRUE(test, model_backpack_is_lit(rig->socket));

	rig_set(rig, "brightness", "0");
	KUNIT_EXPECT_FALSE(test, model_backpack_is_lit(rig->socket));
	rig_echo(rig, lcd_page(rig, 1));
	rig_refresh_once(rig);
	KUNIT_EXPECT_TRUE(test, lcd_shows_page(rig, 1));
	KUNIT_EXPECT_FALSE(test, model_backpack_is_lit(rig->socket));

	rig_set(rig, "brightness", "1");
	KUNIT_EXPECT_TRUE(test, model_backpack_is_lit(rig->socket));
	rig_suspend(rig);
	KUNIT_EXPECT_TRUE(test, rig_is_dark(rig) && !model_backpack_is_lit(rig->socket));
	KUNIT_EXPECT_FALSE(test, rig->chip->lcd.pins.rs || rig->chip->lcd.pins.db);
	rig_resume(rig);
	KUNIT_EXPECT_TRUE(test, lcd_shows_page(rig, 1) && model_backpack_is_lit(rig->socket));
}

/* The model fails the test for any of the chip's times that is not kept. */
static void works_on_any_adapter(struct kunit *test)
{
	const struct adapter_case *c = test->param_value;
	struct rig *rig = rig_wire(test, &c->spec);
	const struct model_lcd *lcd = &rig->chip->lcd;

	KUNIT_ASSERT_TRUE(test, rig_add_device(rig));
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "refresh_ms"), c->refreshes ? "60000" : "0");
	rig_echo(rig, "é");
	KUNIT_EXPECT_EQ(test, rig_look(rig)->codes[0][0], 0);
	rig_echo(rig, lcd_page(rig, 0));
	KUNIT_EXPECT_TRUE(test, lcd_shows_page(rig, 0));

	rig_watch(rig);
	rig_refresh_once(rig);
	KUNIT_EXPECT_TRUE(test, lcd_shows_page(rig, 0));
	KUNIT_EXPECT_EQ(test, lcd->clears, 1);
	KUNIT_EXPECT_EQ(test, lcd->blankings, 0);
	if (c->refreshes)
		KUNIT_EXPECT_LT(test, lcd->scan_last_changed_at - lcd->scan_first_changed_at,
				NSEC_PER_MSEC);
	if (rig->board->config.i2c.hz >= 100000)
		KUNIT_EXPECT_LE(test, rig->socket->backpack.longest_ns, 10 * NSEC_PER_MSEC);
}

static void an_adapter_that_cannot_work_is_refused(struct kunit *test)
{
	struct rig *rig = rig_wire(test, &(struct rig_spec){
		LCD_0802, ADAFRUIT, .i2c.smbus_funcs = I2C_FUNC_SMBUS_BYTE,
	});

	KUNIT_ASSERT_FALSE(test, rig_add_device(rig));
	KUNIT_EXPECT_EQ(test, rig_bind(rig), -EOPNOTSUPP);
	KUNIT_EXPECT_EQ(test, rig->socket->transfers, 0);
}

static void recovers_from_any_state(struct kunit *test)
{
	struct rig *rig = rig_new(test, test->param_value);

	rig_echo(rig, lcd_page(rig, 0));
	for (unsigned int state = 0; state < RIG_WRONG_LCD_STATES; state++) {
		rig_derange_lcd(rig, state);
		rig_refresh_once(rig);
		KUNIT_EXPECT_TRUE_MSG(test, lcd_shows_page(rig, 0), "%u", state);
	}
}

static void appears_when_it_is_plugged_in(struct kunit *test)
{
	struct rig *rig = rig_wire(test, test->param_value);

	plug(rig, false);
	KUNIT_ASSERT_TRUE(test, rig_add_device(rig));
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "responding"), "0");
	KUNIT_EXPECT_EQ(test, write_page(rig, rig_open(rig, 0), 0), -EREMOTEIO);

	plug(rig, true);
	KUNIT_EXPECT_TRUE(test, heals_within(rig, 0, 1300));
	KUNIT_EXPECT_TRUE(test, model_backpack_is_lit(rig->socket));

	/* Once the plug has settled. No transfer fails this time. */
	msleep(1300);
	plug(rig, false);
	plug(rig, true);
	KUNIT_EXPECT_TRUE(test, heals_within(rig, 0, 1300));
}

/* Each failure strikes a whole page, so that the page before it cannot pass for the cure. */
static bool fail_and_heal(struct rig *rig, struct file *file, unsigned int transfers,
			  unsigned int bytes)
{
	unsigned int first = rig_look(rig)->codes[0][0] == lcd_letter(0);
	ssize_t ret;

	rig->socket->backpack.bytes_before_failure = bytes;
	rig_fail_transfers(rig, transfers, 1);
	ret = write_page(rig, file, first);
	if (rig->socket->failures) {
		rig_fail_transfers(rig, 0, 0);
		return false;
	}

	KUNIT_ASSERT_TRUE_MSG(rig->test, heals_within(rig, first, 200), "transfer %u, byte %u",
			      transfers, bytes);
	/* The driver's own look at the backpack may have come first, and met the failure. */
	KUNIT_EXPECT_TRUE(rig->test, ret == -EREMOTEIO || (ret > 0 && !rig_clock_is_counted()));

	return true;
}

/* The first 16 bytes have an instruction and a character, and so every kind of level. */
static void resumes_while_it_is_unplugged(struct kunit *test)
{
	struct rig *rig = rig_new(test, test->param_value);

	KUNIT_EXPECT_GT(test, write_page(rig, rig_open(rig, 0), 0), 0);
	KUNIT_EXPECT_EQ(test, rig_suspend(rig), 0);
	plug(rig, false);
	KUNIT_EXPECT_EQ(test, rig_resume(rig), 0);
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "responding"), "0");

	plug(rig, true);
	KUNIT_EXPECT_TRUE(test, heals_within(rig, 0, 1300));
}

static void a_transfer_that_breaks_off_anywhere_heals(struct kunit *test)
{
	struct rig *rig = rig_new(test, test->param_value);
	unsigned int reads = 1 + rig->spec.backpack->has_mcp23008;
	struct file *file = rig_open(rig, 0);

	for (unsigned int bytes = 0; bytes < 16; bytes++)
		KUNIT_EXPECT_TRUE(test, fail_and_heal(rig, file, reads, bytes));
}

static void each_transfer_after_a_loss_of_power_fails(struct kunit *test)
{
	struct rig *rig = rig_new(test, test->param_value);
	struct file *file = rig_open(rig, 0);
	unsigned int failed = 0;

	do {
		plug(rig, false);
		plug(rig, true);
	} while (fail_and_heal(rig, file, failed++, 1));
	KUNIT_EXPECT_GE(test, failed, 6);
}

static void a_cell_takes_two_transfers(struct kunit *test)
{
	struct rig *rig = rig_new(test, &(struct rig_spec){ LCD_2004, USUAL });

	if (!rig_clock_is_counted())
		kunit_skip(test, "the driver's own look at the backpack could fall into it");

	rig_echo(rig, "12:34");
	rig_watch(rig);
	rig_write(rig, rig_open(rig, 0), "\f12:35");
	KUNIT_EXPECT_EQ(test, rig->chip->bytes, 2);
	KUNIT_EXPECT_EQ(test, rig->socket->transfers, 2);
}

static struct kunit_case i2c_tests[] = {
	RIG_SLOW_CASE_PARAM(shows_text_and_switches_the_backlight, board_gen_params),
	KUNIT_CASE_PARAM_ATTR(works_on_any_adapter, adapter_gen_params, SLOW),
	KUNIT_CASE(an_adapter_that_cannot_work_is_refused),
	KUNIT_CASE_PARAM_ATTR(recovers_from_any_state, expander_gen_params, SLOW),
	KUNIT_CASE_PARAM_ATTR(appears_when_it_is_plugged_in, board_gen_params, SLOW),
	KUNIT_CASE_PARAM_ATTR(resumes_while_it_is_unplugged, expander_gen_params, SLOW),
	KUNIT_CASE_PARAM_ATTR(a_transfer_that_breaks_off_anywhere_heals, expander_gen_params, SLOW),
	KUNIT_CASE_PARAM_ATTR(each_transfer_after_a_loss_of_power_fails, expander_gen_params, SLOW),
	KUNIT_CASE(a_cell_takes_two_transfers),
	{ }
};

static struct kunit_suite i2c_suite = {
	.name = "linedisp-lcd-i2c",
	.test_cases = i2c_tests,
};

kunit_test_suite(i2c_suite);
