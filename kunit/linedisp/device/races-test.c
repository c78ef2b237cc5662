// SPDX-License-Identifier: GPL-2.0
/* Long writes, and work that waits for the lock during one. */

#include <kunit/test.h>
#include <linux/delay.h>
#include <linux/sizes.h>

#include "../../../drivers/linedisp/device/core.h"
#include "../../rig/rig.h"

/* @size bytes that show nothing, and take some milliseconds, but for @end. */
static char *long_write(struct kunit *test, size_t size, const char *end)
{
	char *bytes = kunit_kmalloc(test, size, GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, bytes);
	memset(bytes, '\a', size);
	memcpy(bytes + size - strlen(end), end, strlen(end));

	return bytes;
}

static struct rig *new_display(struct kunit *test)
{
	return rig_new(test, &(struct rig_spec){ "", &model_upd16312, rig_plain_7x7 });
}

/* Returns a millisecond before the timer runs, which it does a tick after it is due. */
static void wait_until_nearly(unsigned long due)
{
	while (time_before(jiffies, due))
		usleep_range(50, 60);
	usleep_range(jiffies_to_usecs(1) - 1000, jiffies_to_usecs(1) - 990);
}

static void new_text_keeps_its_first_character(struct kunit *test)
{
	const char *bytes = long_write(test, SZ_64K, "0123456789");
	struct rig *rig = new_display(test);
	struct file *file = rig_open(rig, 0);

	if (!rig_clock_is_counted())
		kunit_skip(test, "a timer must end during the write");

	rig_set(rig, "scroll_step_ms", "100");
	rig_echo(rig, "AAAAAAAAA");
	wait_until_nearly(rig->ld->work.timer.expires);
	KUNIT_ASSERT_EQ(test, rig_write_bytes(file, bytes, SZ_64K), SZ_64K);
	msleep(20);
	KUNIT_EXPECT_STREQ(test, rig_cat(rig), "0123456\n");
}

static void a_new_flash_outlasts_the_old(struct kunit *test)
{
	const char *bytes = long_write(test, SZ_64K, "\033[L*");
	struct rig *rig = new_display(test);
	struct file *file = rig_open(rig, 0);

	if (!rig_clock_is_counted())
		kunit_skip(test, "a timer must end during the write");

	rig_echo(rig, "1\033[L-\033[L*");
	usleep_range(3950000, 3950001);
	rig_echo(rig, "1");
	wait_until_nearly(rig->ld->work.timer.expires);
	KUNIT_ASSERT_EQ(test, rig_write_bytes(file, bytes, SZ_64K), SZ_64K);
	msleep(100);
	RIG_EXPECT_LIT(rig, 0x06);
}

static void a_call_of_64_kib_is_all_or_nothing(struct kunit *test)
{
	char *bytes = long_write(test, SZ_64K, "");
	struct rig *rig = new_display(test);

	rig_echo(rig, "1");
	memcpy(bytes, "7\n", 2);
	memset(bytes + SZ_64K - 4097, '8', 4097);
	KUNIT_EXPECT_EQ(test, rig_write_bytes(rig_open(rig, 0), bytes, SZ_64K), -EFBIG);
	RIG_EXPECT_LIT(rig, 0x06);
}

static void a_longer_call_is_taken_whole_or_counted_short(struct kunit *test)
{
	const size_t size = 2 * SZ_64K + 5000;
	char *bytes = long_write(test, size, "1");
	struct rig *rig = new_display(test);
	struct file *file = rig_open(rig, 0);

	/* The cut goes through the degree sign. */
	memcpy(bytes + SZ_64K - 3, "\f7°", 4);
	KUNIT_EXPECT_EQ(test, rig_write_bytes(file, bytes, size), size);
	RIG_EXPECT_LIT(rig, 0x07, 0x63, 0x06);

	memset(bytes + size - 4097, '8', 4097);
	KUNIT_EXPECT_EQ(test, rig_write_bytes(file, bytes, size), 2 * SZ_64K);
	rig_close(rig, file);
	RIG_EXPECT_LIT(rig, 0x07, 0x63);
}

static struct kunit_case races_tests[] = {
	KUNIT_CASE(new_text_keeps_its_first_character),
	KUNIT_CASE_SLOW(a_new_flash_outlasts_the_old),
	KUNIT_CASE(a_call_of_64_kib_is_all_or_nothing),
	KUNIT_CASE(a_longer_call_is_taken_whole_or_counted_short),
	{ }
};

static struct kunit_suite races_suite = {
	.name = "linedisp-device-races",
	.test_cases = races_tests,
};

kunit_test_suite(races_suite);
