// SPDX-License-Identifier: GPL-2.0
/* The TM1637's driver. Unless a case says otherwise, the module has 10 nF on its lines. */

#include <kunit/test.h>
#include <linux/delay.h>
#include <linux/ktime.h>
#include <linux/sched.h>

#include "../rig/rig.h"

#define SPEED(hz)	PROPERTY_ENTRY_U32("clock-frequency", hz)

static void clock_glass(struct rig_glass *glass)
{
	static const char *const names[] = { "a", "b", "c", "d", "e", "f", "g", "colon" };

	rig_add_plain_digits(glass, 4, 8);
	for (unsigned int i = 0; i < 4; i++) {
		glass->digits[i].count = i == 1 ? 8 : 7;
		glass->digits[i].names = names;
	}
}

static const struct rig_spec modules[] = {
	{ "10 nF", &model_tm1637, clock_glass },
	{ "10 nF with no help from the Pi's pull-up", &model_tm1637, clock_glass,
	  .panel.rise_ns = 120400 },
	{ "100 pF at the top speed", &model_tm1637, clock_glass, .properties = { SPEED(250000) },
	  .panel.rise_ns = MODEL_QUICK_RISE_NS },
	{ "GPIOs that sleep", &model_tm1637, clock_glass, .gpios_sleep = true },
};

KUNIT_ARRAY_PARAM_DESC(module, modules, desc);

static void it_gets_the_published_frames(struct kunit *test)
{
	struct rig *rig = rig_new(test, test->param_value);

	rig_echo(rig, "\n");
	rig_set(rig, "brightness", "1");
	rig_watch(rig);
	rig_echo(rig, "12:34\n");
	rig_set(rig, "brightness", "8");

	KUNIT_EXPECT_EQ(test, rig->chip->frames, 3);
	KUNIT_EXPECT_EQ(test, rig->chip->bytes, 7);
	KUNIT_EXPECT_MEMEQ(test, rig->chip->log, "\x40\xc0\x06\xdb\x4f\x66\x8f", 7);
	RIG_EXPECT_LIT(rig, 0x06, 0xdb, 0x4f, 0x66);
	KUNIT_EXPECT_EQ(test, rig->board->ever_high, 0);
}

static void only_changes_are_sent(struct kunit *test)
{
	struct rig *rig = rig_new(test, &modules[0]);

	rig_echo(rig, "12:34\n");
	rig_watch(rig);
	rig_echo(rig, "12:34\n");
	rig_echo(rig, "12:35\n");
	KUNIT_EXPECT_EQ(test, rig->chip->bytes, 3);
	KUNIT_EXPECT_MEMEQ(test, rig->chip->log, "\x40\xc3\x6d", 3);
}

static void it_goes_dark_before_its_text_changes(struct kunit *test)
{
	struct rig *rig = rig_new(test, &modules[0]);

	rig_echo(rig, "1111\n");
	rig_watch(rig);
	rig_echo(rig, "\033[Ld8888\n");
	KUNIT_EXPECT_EQ(test, rig->chip->changes, 1);
	KUNIT_EXPECT_TRUE(test, rig_is_dark(rig));
}

static void it_sleeps_through_the_rises(struct kunit *test)
{
	struct rig *rig = rig_new(test, &modules[0]);
	u64 cpu_ns, ns;

	if (!rig_clock_is_counted())
		kunit_skip(test, "it has an upper limit on time");

	cpu_ns = current->se.sum_exec_runtime;
	ns = ktime_get_ns();
	rig_echo(rig, "12:34\n");
	KUNIT_EXPECT_LT(test, current->se.sum_exec_runtime - cpu_ns, (ktime_get_ns() - ns) / 4);
}

static void plug(struct rig *rig, bool in)
{
	spin_lock(&rig->chip->lock);
	model_two_wire_plug(rig->chip, ktime_get_ns(), in);
	spin_unlock(&rig->chip->lock);
}

static void wait_for_an_answer(struct rig *rig)
{
	for (unsigned int i = 0; i < 100 && strcmp(rig_get(rig, "responding"), "1"); i++)
		msleep(20);
}

/* A line that is pulled down would give every acknowledge. */
static void an_unplugged_module_gets_its_text_back(struct kunit *test)
{
	struct rig *rig = rig_new(test, &modules[0]);
	struct file *file = rig_open(rig, 0);

	for (unsigned int floats_high = 0; floats_high < 2; floats_high++) {
		rig->socket->db_floats_high = floats_high;
		rig_write(rig, file, "\f8888\n");
		plug(rig, false);
		KUNIT_EXPECT_EQ(test, rig_write_bytes(file, "\f12:34\n", 7), -EIO);
		KUNIT_EXPECT_STREQ(test, rig_get(rig, "responding"), "0");

		plug(rig, true);
		wait_for_an_answer(rig);
		RIG_EXPECT_LIT(rig, 0x06, 0xdb, 0x4f, 0x66);
	}
}

static void it_may_be_plugged_in_late(struct kunit *test)
{
	struct rig *rig = rig_wire(test, &(struct rig_spec){
		"", &model_tm1637, clock_glass,
		.properties = { PROPERTY_ENTRY_STRING("default-message", "11") },
	});

	plug(rig, false);
	KUNIT_ASSERT_TRUE(test, rig_add_device(rig));
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "responding"), "0");
	plug(rig, true);
	wait_for_an_answer(rig);
	RIG_EXPECT_LIT(rig, 0x06, 0x06);
}

/* As after a reboot in the middle of a frame. */
static void a_chip_that_holds_dio_is_freed(struct kunit *test)
{
	struct rig *rig = rig_new(test, &modules[0]);
	struct model_chip *chip = rig->chip;

	rig_echo(rig, "8\n");
	spin_lock(&chip->lock);
	model_two_wire_sense(chip, ktime_get_ns());
	chip->serial.selected = true;
	chip->serial.bits = 9;
	chip->two_wire.acknowledges = true;
	chip->two_wire.dio.is_low = true;
	spin_unlock(&chip->lock);

	rig_echo(rig, "1\n");
	RIG_EXPECT_LIT(rig, 0x06);
}

static struct kunit_case two_wire_tests[] = {
	KUNIT_CASE_PARAM(it_gets_the_published_frames, module_gen_params),
	KUNIT_CASE(only_changes_are_sent),
	KUNIT_CASE(it_goes_dark_before_its_text_changes),
	KUNIT_CASE(it_sleeps_through_the_rises),
	KUNIT_CASE(an_unplugged_module_gets_its_text_back),
	KUNIT_CASE(it_may_be_plugged_in_late),
	KUNIT_CASE(a_chip_that_holds_dio_is_freed),
	{ }
};

static struct kunit_suite two_wire_suite = {
	.name = "linedisp-tm1637",
	.test_cases = two_wire_tests,
};

kunit_test_suite(two_wire_suite);
