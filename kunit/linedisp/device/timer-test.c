// SPDX-License-Identifier: GPL-2.0
/* What a display costs when nobody writes to it. */

#include <kunit/test.h>
#include <linux/delay.h>
#include <linux/poll.h>
#include <linux/sched/signal.h>

#include "../../../drivers/linedisp/device/core.h"
#include "../../rig/rig.h"

#define LONG_ROW	"àé0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ\n"
#define PERIOD_MS	600

struct census {
	u64 cpu_ns;
	u64 sum_of_pids;
};

static struct census take_census(void)
{
	struct census census = { };
	struct task_struct *task;

	rcu_read_lock();
	for_each_process(task) {
		census.cpu_ns += task->se.sum_exec_runtime;
		census.sum_of_pids += task->pid;
	}
	rcu_read_unlock();

	return census;
}

/* An idle worker that ends takes its time with it, so that period does not count. */
static u64 cpu_ns_in_a_period(void)
{
	struct census before, after;

	do {
		before = take_census();
		msleep(PERIOD_MS);
		after = take_census();
	} while (after.sum_of_pids != before.sum_of_pids);

	return after.cpu_ns - before.cpu_ns;
}

static void ask_for_all_the_time(struct rig *rig, bool steps, bool refreshes)
{
	rig_echo(rig, LONG_ROW LONG_ROW LONG_ROW LONG_ROW);
	rig_set(rig, "scroll_step_ms", "%u", steps);
	rig_set(rig, "refresh_ms", "%u", refreshes);
	rig_watch(rig);
}

static void own_work_keeps_under_5_percent_of_a_cpu(struct kunit *test)
{
	struct rig *rig = rig_new(test, test->param_value);

	if (!rig_clock_is_counted())
		kunit_skip(test, "it has an upper limit on time");

	for (unsigned int work = 1; work <= 3; work++) {
		u64 used;

		ask_for_all_the_time(rig, work & 1, work >> 1);
		used = cpu_ns_in_a_period();
		KUNIT_EXPECT_LT_MSG(test, used, PERIOD_MS * NSEC_PER_MSEC / 20, "work %u", work);
		KUNIT_EXPECT_GT(test, rig->chip->bytes, 10);
	}
}

/* At 2 kHz a byte takes 4 ms. */
static void and_under_half_of_a_slow_bus(struct kunit *test)
{
	struct rig *rig = rig_new(test, &(struct rig_spec){
		"", &model_upd16312, rig_plain_7x7, .spi_hz = 2000,
	});

	if (!rig_clock_is_counted())
		kunit_skip(test, "it has an upper limit on time");

	ask_for_all_the_time(rig, true, true);
	msleep(2000);
	KUNIT_EXPECT_LT(test, 4 * rig->chip->bytes, 1000);
	KUNIT_EXPECT_GT(test, 4 * rig->chip->bytes, 500);
}

static void dark_text_needs_no_timer(struct kunit *test)
{
	struct rig *rig = rig_new_plain(test);

	rig_set(rig, "scroll_step_ms", "60000");
	rig_echo(rig, BLINK LONG_ROW "\033[Ld");
	KUNIT_EXPECT_FALSE(test, delayed_work_pending(&rig->ld->work));
	rig_echo(rig, "\033[LD");
	KUNIT_EXPECT_TRUE(test, delayed_work_pending(&rig->ld->work));
	rig_set(rig, "brightness", "0");
	KUNIT_EXPECT_FALSE(test, delayed_work_pending(&rig->ld->work));
}

static void text_without_its_backlight_is_not_dark(struct kunit *test)
{
	struct rig *rig = rig_new(test, &(struct rig_spec){
		.type = &model_nju6427, .backlight = true,
	});

	rig_set(rig, "scroll_step_ms", "60000");
	rig_echo(rig, LONG_ROW "\033[L-");
	KUNIT_EXPECT_TRUE(test, delayed_work_pending(&rig->ld->work));
}

static void dark_text_is_read_all_the_same(struct kunit *test)
{
	struct rig *rig = rig_new_plain(test);
	struct file *file = rig_open(rig, 0);

	if (!rig_clock_is_counted())
		kunit_skip(test, "it counts steps in a given time");

	rig_set(rig, "scroll_step_ms", "100");
	rig_write(rig, file, "\f\033[Ld0123456789AB\n");
	usleep_range(150000, 150001);
	KUNIT_EXPECT_FALSE(test, file->f_op->poll(file, NULL) & EPOLLPRI);
	usleep_range(300000, 300001);
	KUNIT_EXPECT_TRUE(test, file->f_op->poll(file, NULL) & EPOLLPRI);
	KUNIT_EXPECT_FALSE(test, delayed_work_pending(&rig->ld->work));
	KUNIT_EXPECT_MEMEQ(test, rig_cat(rig), "456789AB\n", 9);
}

static struct kunit_case timer_tests[] = {
	RIG_SLOW_CASE_PARAM(own_work_keeps_under_5_percent_of_a_cpu, rig_each_chip),
	KUNIT_CASE_SLOW(and_under_half_of_a_slow_bus),
	KUNIT_CASE_PARAM(dark_text_needs_no_timer, rig_each_kind),
	KUNIT_CASE(text_without_its_backlight_is_not_dark),
	RIG_SLOW_CASE_PARAM(dark_text_is_read_all_the_same, rig_each_kind),
	{ }
};

static struct kunit_suite timer_suite = {
	.name = "linedisp-device-timer",
	.test_cases = timer_tests,
};

kunit_test_suite(timer_suite);
