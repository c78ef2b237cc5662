// SPDX-License-Identifier: GPL-2.0
/* Failing buses, brown-outs and loss of power, on every chip. */

#include <kunit/test.h>
#include <linux/delay.h>
#include <linux/fcntl.h>
#include <linux/prandom.h>

#include "../../../drivers/linedisp/device/core.h"
#include "../../rig/rig.h"

#define REFRESH_MS	200

static bool shows(struct rig *rig, const struct model_picture *picture)
{
	return !memcmp(rig_look(rig), picture, sizeof(*picture));
}

/*
 * Off the counted clock there is no telling how long anything takes. Each sleep is costly to
 * emulate, so this looks at each 20th of the time, and last at the limit.
 */
static bool shows_within(struct rig *rig, const struct model_picture *picture, unsigned int ms)
{
	ktime_t end = ktime_add_ms(ktime_get(), rig_clock_is_counted() ? ms : 5000);

	while (!shows(rig, picture)) {
		s64 us = min_t(s64, ktime_us_delta(end, ktime_get()), ms * USEC_PER_MSEC / 20);

		if (us <= 0)
			return false;
		usleep_range(us, us + 10);
	}

	return true;
}

/* A display with no icon has only its brightness to be set from atomic context. */
static const char *led_of(const struct rig *rig)
{
	return rig->glass.num_icons ? "icon0" : "backlight";
}

/* Text with a glyph, an icon, a brightness and a duty, none of them a default. */
static struct rig *make_busy(struct rig *rig, struct model_picture *picture)
{
	const char *last_duty = strrchr(rig_get(rig, "duty_available"), ' ');
	struct kunit *test = rig->test;

	rig_set(rig, "brightness", "1");
	if (last_duty)
		rig_set(rig, "duty", "%s", last_duty + 1);
	rig_set_led(rig, led_of(rig), 1);
	rig_wait_for_work(rig);
	rig_echo(rig, "\033[LG00a150a150a150a15;\fa\nb\n21°C 4567");
	KUNIT_ASSERT_EQ(test, rig_write_bytes(rig_open(rig, O_APPEND), "", 1), 1);
	*picture = *rig_look(rig);
	KUNIT_ASSERT_TRUE(test, picture->lit[0] & BIT(rig->glass.icons[0][1]) ||
			  picture->icons[0] == 0x04 || picture->dimming == 1 ||
			  (picture->rows && rig_is_lcd(rig) && !rig->glass.num_icons));

	return rig;
}

static struct rig *new_busy_display(struct kunit *test, struct model_picture *picture)
{
	return make_busy(rig_new(test, test->param_value), picture);
}

static void skip_without_feedback(struct rig *rig)
{
	if (rig_is_lcd(rig) && !rig->spec.rw)
		kunit_skip(rig->test, "a bus that is only written cannot fail");
}

static void each_transfer_of_probe_fails(struct kunit *test)
{
	struct rig *rig = rig_new(test, test->param_value);
	struct model_picture banner = *rig_look(rig);
	unsigned int failed = 0;

	skip_without_feedback(rig);
	for (;; failed++) {
		int err;

		rig_unbind(rig);
		rig_fail_transfers(rig, failed, 1);
		err = rig_bind(rig);
		if (rig->socket->failures)
			break;

		if (rig->ld && rig->ld->chip->may_be_absent) {
			KUNIT_ASSERT_TRUE(test, shows_within(rig, &banner, 100));
			continue;
		}
		KUNIT_ASSERT_EQ_MSG(test, err, -EIO, "transfer %u", failed);
		KUNIT_ASSERT_NULL(test, rig->ld);
		KUNIT_ASSERT_FALSE(test, rig->chip->powered || rig->chip->anode_on);
	}
	rig_fail_transfers(rig, 0, 0);

	KUNIT_EXPECT_GE(test, failed, 3);
	KUNIT_EXPECT_TRUE(test, shows(rig, &banner));
}

static void each_transfer_of_an_update_fails(struct kunit *test)
{
	struct rig *rig = rig_new(test, test->param_value);
	const char *text = "\f8é8  88 88";
	struct file *file = rig_open(rig, 0);
	static struct model_picture wanted;
	unsigned int failed = 0;

	skip_without_feedback(rig);
	rig_echo(rig, text);
	wanted = *rig_look(rig);

	for (;; failed++) {
		ssize_t ret;

		rig_echo(rig, "1111  1111\033[LI1111  1111");
		rig_fail_transfers(rig, failed, 1);
		ret = rig_write_bytes(file, text, strlen(text));
		if (rig->socket->failures)
			break;

		KUNIT_ASSERT_EQ_MSG(test, ret, -EIO, "transfer %u", failed);
		KUNIT_ASSERT_TRUE_MSG(test, shows_within(rig, &wanted, 50), "transfer %u", failed);
	}
	rig_fail_transfers(rig, 0, 0);

	KUNIT_EXPECT_GE(test, failed, 2);
}

static void a_bus_that_stays_down_is_retried_slowly(struct kunit *test)
{
	static struct model_picture wanted;
	struct rig *rig = new_busy_display(test, &wanted);

	skip_without_feedback(rig);
	rig_set(rig, "brightness", "0");
	rig_watch(rig);
	rig_fail_transfers(rig, 0, UINT_MAX);
	KUNIT_EXPECT_EQ(test, rig_store_bytes(rig, "brightness", "1", 1), -EIO);
	msleep(1500);
	KUNIT_EXPECT_LE(test, rig->socket->transfers, 10);

	rig_fail_transfers(rig, 0, 0);
	KUNIT_EXPECT_TRUE(test, shows_within(rig, &wanted, 1200));
}

static void an_outage_is_forgotten_after_one_good_write(struct kunit *test)
{
	struct rig *rig = rig_new(test, &(struct rig_spec){ "", &model_upd16312, rig_plain_7x7 });
	struct file *file = rig_open(rig, 0);
	static struct model_picture wanted;

	rig_write(rig, file, "1\n");
	wanted = *rig_look(rig);
	rig_fail_transfers(rig, 0, UINT_MAX);
	KUNIT_EXPECT_EQ(test, rig_write_bytes(file, "2\n", 2), -EIO);
	msleep(1500);
	rig_fail_transfers(rig, 0, 0);
	rig_write(rig, file, "3\n");

	/* Nor does a run of failed writes put the retry off. */
	rig_fail_transfers(rig, 0, UINT_MAX);
	for (unsigned int i = 0; i < 8; i++)
		KUNIT_EXPECT_EQ(test, rig_write_bytes(file, "1\n", 2), -EIO);
	rig_fail_transfers(rig, 0, 0);
	KUNIT_EXPECT_TRUE(test, shows_within(rig, &wanted, 20));
}

static void a_refresh_is_not_seen(struct kunit *test)
{
	static struct model_picture wanted;
	struct rig *rig = new_busy_display(test, &wanted);
	unsigned int clears = rig->chip->lcd.clears;

	rig_watch(rig);
	rig_set(rig, "refresh_ms", "%u", REFRESH_MS);
	msleep(3 * REFRESH_MS);
	rig_set(rig, "refresh_ms", "0");

	KUNIT_EXPECT_GT(test, rig->chip->bytes, 4 * rig_num_cells(rig));
	KUNIT_EXPECT_EQ(test, rig->chip->lcd.clears, clears);
	/* On four wires an LCD must pass through two rows; nju6427-test.c times that. */
	if (!rig_is_lcd(rig) || rig->spec.eight_bits)
		KUNIT_EXPECT_EQ(test, rig->chip->changes, 0);
	KUNIT_EXPECT_EQ(test, rig->chip->lcd.blankings, 0);
}

static void sleep_until_the_work_is_near(struct rig *rig)
{
	long ticks = READ_ONCE(rig->ld->work.timer.expires) - jiffies - 1;

	if (ticks > 0)
		schedule_timeout_uninterruptible(ticks);
}

static void a_brown_out_heals(struct kunit *test)
{
	static struct model_picture wanted;
	struct rig *rig = new_busy_display(test, &wanted);
	/* The NJU6427 is deaf for 10 ms and the HD44780 for 40, and a refresh takes some itself. */
	unsigned int lcd_ms = rig->spec.type == &model_nju6427 ? 15 : 55;
	unsigned int limit_ms = REFRESH_MS + (rig_is_lcd(rig) ? lcd_ms : 0);
	struct rnd_state rnd;

	prandom_seed_state(&rnd, 8);
	rig_set(rig, "refresh_ms", "%u", REFRESH_MS);
	for (unsigned int round = 0; round < (rig_clock_is_counted() ? 40 : 4); round++) {
		/* Every other one strikes in the middle of a refresh. */
		if (round % 2) {
			fsleep(prandom_u32_state(&rnd) % (REFRESH_MS * 1000));
		} else {
			sleep_until_the_work_is_near(rig);
			rig_wait_for_bytes(rig, rig->chip->bytes + prandom_u32_state(&rnd) % 24);
		}

		rig_brown_out(rig);
		KUNIT_ASSERT_FALSE(test, shows(rig, &wanted));
		KUNIT_ASSERT_TRUE_MSG(test, shows_within(rig, &wanted, limit_ms), "%u", round);
	}
}

static void resume_restores_everything(struct kunit *test)
{
	static struct model_picture wanted;
	struct rig *rig = new_busy_display(test, &wanted);

	KUNIT_EXPECT_EQ(test, rig_suspend(rig), 0);
	KUNIT_EXPECT_FALSE(test, rig->chip->powered || rig->chip->anode_on);
	KUNIT_EXPECT_EQ(test, rig->board->levels, 0);

	rig_watch(rig);
	KUNIT_EXPECT_EQ(test, rig_resume(rig), 0);
	KUNIT_EXPECT_TRUE(test, shows(rig, &wanted));
	KUNIT_EXPECT_EQ(test, rig->chip->changes, 1);
}

/* With fixed supplies, so that the model would hear any byte. */
static void a_change_during_suspend_waits_for_resume(struct kunit *test)
{
	struct rig_spec spec = *(const struct rig_spec *)test->param_value;
	static const struct model_picture dark;
	static struct model_picture wanted;
	struct rig *rig;

	spec.supplies = false;
	rig = make_busy(rig_new(test, &spec), &wanted);
	rig_set_led(rig, led_of(rig), 0);
	rig_set(rig, "refresh_ms", "20");
	KUNIT_ASSERT_FALSE(test, shows(rig, &wanted));
	KUNIT_EXPECT_EQ(test, rig_suspend(rig), 0);

	rig_watch(rig);
	rig_set_led(rig, led_of(rig), 1);
	msleep(100);
	KUNIT_EXPECT_EQ(test, rig->chip->bytes, 0);
	KUNIT_EXPECT_TRUE(test, rig->chip->powered && shows(rig, &dark));

	KUNIT_EXPECT_EQ(test, rig_resume(rig), 0);
	rig_set(rig, "refresh_ms", "0");
	KUNIT_EXPECT_TRUE(test, shows(rig, &wanted));
}

static void a_failing_supply_is_retried(struct kunit *test)
{
	static struct model_picture wanted;
	struct rig *rig = new_busy_display(test, &wanted);

	rig_suspend(rig);
	rig->socket->supplies_fail = true;
	KUNIT_EXPECT_EQ(test, rig_resume(rig), 0);
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "responding"), "0");
	KUNIT_EXPECT_FALSE(test, rig->chip->anode_on);
	rig->socket->supplies_fail = false;
	KUNIT_EXPECT_TRUE(test, shows_within(rig, &wanted, 500));
}

static void shutdown_darkens_glass_with_fixed_supplies(struct kunit *test)
{
	struct rig_spec spec = *(const struct rig_spec *)test->param_value;
	static const struct model_picture dark;
	struct rig *rig;

	spec.supplies = false;
	spec.reset = false;
	rig = rig_new(test, &spec);
	rig_set(rig, "scroll_step_ms", "10");
	KUNIT_EXPECT_FALSE(test, shows(rig, &dark));

	rig_fail_transfers(rig, 0, 1);
	rig_shut_down(rig);
	rig_set_led(rig, "backlight", 1);
	msleep(50);
	KUNIT_EXPECT_TRUE(test, shows(rig, &dark));
}

static struct kunit_case faults_tests[] = {
	RIG_SLOW_CASE_PARAM(each_transfer_of_probe_fails, rig_each_chip),
	RIG_SLOW_CASE_PARAM(each_transfer_of_an_update_fails, rig_each_chip),
	RIG_SLOW_CASE_PARAM(a_bus_that_stays_down_is_retried_slowly, rig_each_chip),
	KUNIT_CASE_SLOW(an_outage_is_forgotten_after_one_good_write),
	RIG_SLOW_CASE_PARAM(a_refresh_is_not_seen, rig_each_chip),
	RIG_SLOW_CASE_PARAM(a_brown_out_heals, rig_each_chip),
	RIG_SLOW_CASE_PARAM(resume_restores_everything, rig_each_chip),
	RIG_SLOW_CASE_PARAM(a_change_during_suspend_waits_for_resume, rig_each_chip),
	RIG_SLOW_CASE_PARAM(a_failing_supply_is_retried, rig_each_chip),
	RIG_SLOW_CASE_PARAM(shutdown_darkens_glass_with_fixed_supplies, rig_each_chip),
	{ }
};

static struct kunit_suite faults_suite = {
	.name = "linedisp-device-faults",
	.test_cases = faults_tests,
};

kunit_test_suite(faults_suite);
