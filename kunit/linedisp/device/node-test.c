// SPDX-License-Identifier: GPL-2.0
/* What the node does. */

#include <kunit/test.h>
#include <linux/delay.h>
#include <linux/fcntl.h>
#include <linux/utsname.h>

#include "../../rig/rig.h"

static void banner_stays_until_the_first_text(struct kunit *test)
{
	struct rig *rig = rig_new_plain(test);
	char banner[11];

	scnprintf(banner, sizeof(banner), "Linux %s", init_utsname()->release);
	rig_echo(rig, "\033[L+\n");
	rig_expect_row(rig, banner);

	rig_write(rig, rig_open(rig, O_APPEND), "A");
	rig_expect_row(rig, "A");
}

static void old_text_goes_after_50_ms(struct kunit *test)
{
	struct rig *rig = rig_new_plain(test);
	struct file *file = rig_open(rig, 0);

	rig_echo(rig, "ABCDEF");
	rig_write(rig, file, "12");
	if (rig_clock_is_counted()) {
		msleep(30);
		rig_expect_row(rig, "12CDEF");
		rig_write(rig, file, "3");
		msleep(30);
		rig_expect_row(rig, "123DEF");
	} else {
		rig_write(rig, file, "3");
	}
	msleep(rig_clock_is_counted() ? 30 : 300);
	rig_expect_row(rig, "123");
}

static void a_slow_bus_is_no_pause(struct kunit *test)
{
	struct rig *rig = rig_new(test, &(struct rig_spec){ "", &model_upd16312, rig_plain_7x7 });
	struct file *file = rig_open(rig, 0);

	if (!rig_clock_is_counted())
		kunit_skip(test, "a pause of 50 ms would end the page");

	rig_echo(rig, "111");
	rig->socket->stall_ms = 80;
	rig_write(rig, file, "7");
	msleep(20);
	RIG_EXPECT_LIT(rig, 0x07, 0x06, 0x06);
	msleep(50);
	RIG_EXPECT_LIT(rig, 0x07);
}

static void nor_is_the_wait_for_a_step(struct kunit *test)
{
	struct rig *rig = rig_new(test, &(struct rig_spec){ "", &model_upd16312, rig_plain_7x7 });
	struct file *file = rig_open(rig, 0);

	if (!rig_clock_is_counted())
		kunit_skip(test, "a step must come between two writes");

	rig_set(rig, "scroll_step_ms", "200");
	rig_echo(rig, "ABCDEFGHIJ");
	usleep_range(385000, 385001);
	rig_write(rig, file, "ABCDE");
	rig->socket->stall_ms = 80;
	usleep_range(30000, 30001);
	rig_write(rig, file, "FGHIJ");
	KUNIT_EXPECT_EQ(test, rig->socket->stall_ms, 0);
	rig_close(rig, file);
	KUNIT_EXPECT_STREQ(test, rig_cat(rig), "CDEFGHI\n");
}

static void an_empty_write_changes_nothing(struct kunit *test)
{
	struct rig *rig = rig_new_plain(test);
	struct file *file = rig_open(rig, 0);

	rig_echo(rig, "AB");
	KUNIT_EXPECT_EQ(test, rig_write_bytes(file, "", 0), 0);
	rig_close(rig, file);
	rig_write(rig, rig_open(rig, O_APPEND), "C");
	rig_expect_row(rig, "ABC");
}

static loff_t seek(struct rig *rig, struct file *file, loff_t offset, int whence)
{
	if (!file->f_inode) {
		file->f_inode = kunit_kzalloc(rig->test, sizeof(*file->f_inode), GFP_KERNEL);
		KUNIT_ASSERT_NOT_NULL(rig->test, file->f_inode);
		init_rwsem(&file->f_inode->i_rwsem);
	}

	return file->f_op->llseek(file, offset, whence);
}

static void a_write_at_0_is_a_new_page(struct kunit *test)
{
	struct rig *rig = rig_new_plain(test);
	struct file *file = rig_open(rig, 0), *log = rig_open(rig, O_APPEND);
	char text[4] = "";

	rig_write(rig, file, "2");
	rig_write(rig, file, "1");
	KUNIT_EXPECT_EQ(test, rig_read_bytes(file, text, 3), 3);
	KUNIT_EXPECT_STREQ(test, &text[0], "21\n");
	rig_write(rig, file, "0");
	rig_expect_row(rig, "210");

	file->f_pos = 0;
	rig_write(rig, file, "9");
	rig_expect_row(rig, "9");
	for (unsigned int i = 0; i < 2; i++) {
		log->f_pos = 0;
		rig_write(rig, log, "8");
	}
	rig_expect_row(rig, "988");

	KUNIT_EXPECT_EQ(test, seek(rig, file, 0, SEEK_END), 0);
	rig_write(rig, file, "7");
	rig_expect_row(rig, "9887");
}

/* Two tasks that share a file may both begin their calls with the same position. */
static void calls_that_overlap_rewind_once_at_most(struct kunit *test)
{
	struct rig *rig = rig_new_plain(test);
	struct file *file = rig_open(rig, 0);

	for (unsigned int round = 0; round < 2; round++) {
		loff_t pos = file->f_pos;

		rig_write(rig, file, "1");
		file->f_pos = pos;
		rig_write(rig, file, "2");
		rig_expect_row(rig, "12");
		KUNIT_EXPECT_EQ(test, seek(rig, file, 0, SEEK_SET), 0);
	}
}

static void a_failed_transfer_is_no_rewind(struct kunit *test)
{
	struct rig *rig = rig_new(test, &(struct rig_spec){ "", &model_upd16312, rig_dv500 });
	struct file *file = rig_open(rig, 0);

	rig_fail_transfers(rig, 0, 1);
	KUNIT_EXPECT_LT(test, rig_write_bytes(file, "AB", 2), 0);
	KUNIT_EXPECT_EQ(test, seek(rig, file, 0, SEEK_CUR), 0);
	rig_write(rig, file, "CD");
	KUNIT_EXPECT_STREQ(test, rig_cat(rig), "ABCD\n");
}

static void the_same_page_again_is_free(struct kunit *test)
{
	struct rig *rig = rig_new_plain(test);
	const char *page = rig_look(rig)->rows > 1 ? "Küche\n21.5°C\nok\n" : "21.5°C\n";
	struct file *file;

	if (!rig_clock_is_counted())
		kunit_skip(test, "a pause of 50 ms would end the page");

	rig_echo(rig, page);
	rig_watch(rig);
	rig_echo(rig, page);

	file = rig_open(rig, 0);
	for (const char *byte = page; *byte; byte++)
		KUNIT_ASSERT_EQ(test, rig_write_bytes(file, byte, 1), 1);
	rig_close(rig, file);

	msleep(200);
	KUNIT_EXPECT_EQ(test, rig->chip->bytes, 0);
}

static void every_spelling_gives_the_same_glass(struct kunit *test)
{
	static const struct {
		const char *bytes;
		size_t len;
	} spellings[] = {
		{ "21°C é" }, { "21°C é\r\n" }, { "\357\273\27721°C é\n" },
		{ "21\260C \351\n" },
		{ "21°C e\314\201\n" }, { "21°C\302\240é\n" }, { "21°C é\n\n\n\n" },
		{ "\033[1;31m\033[K21°C\033[m\033[K é\n" },
		{ "\377\3762\0001\0\260\0C\0 \0\351\0\r\0\n\0", 18 },
	};
	struct rig *rig = rig_new_plain(test);
	struct model_picture expected;

	rig_echo(rig, "21°C é\n");
	expected = *rig_look(rig);

	for (unsigned int i = 0; i < 2 * ARRAY_SIZE(spellings); i++) {
		const char *bytes = spellings[i / 2].bytes;
		size_t len = spellings[i / 2].len ?: strlen(bytes), piece = i % 2 ? 1 : len;
		struct file *file;

		rig_echo(rig, "old text\nold\nold");
		file = rig_open(rig, 0);
		for (size_t pos = 0; pos < len; pos += piece)
			KUNIT_ASSERT_EQ(test, rig_write_bytes(file, bytes + pos, piece), piece);
		rig_close(rig, file);
		KUNIT_EXPECT_MEMEQ_MSG(test, rig_look(rig), &expected, sizeof(expected), "%u", i);
	}
}

static void a_row_holds_4096_characters(struct kunit *test)
{
	struct rig *rig = rig_new_plain(test);
	char *text = kunit_kzalloc(test, 4097, GFP_KERNEL);
	struct file *file = rig_open(rig, 0);

	KUNIT_ASSERT_NOT_NULL(test, text);
	memset(text, '7', 4097);
	rig_echo(rig, "AB");
	KUNIT_EXPECT_EQ(test, rig_write_bytes(file, text, 4097), -EFBIG);
	rig_expect_row(rig, "AB");

	KUNIT_EXPECT_EQ(test, rig_write_bytes(file, text, 4096), 4096);
	KUNIT_EXPECT_EQ(test, rig_write_bytes(file, text, 1), -EFBIG);
	rig_expect_row(rig, "7777777777");
	if (PAGE_SIZE == 4096)
		KUNIT_EXPECT_EQ(test, strlen(rig_get(rig, "message")), 4094);
}

static void a_full_row_gives_way_to_another_file(struct kunit *test)
{
	struct rig *rig = rig_new_plain(test);
	char *text = kunit_kzalloc(test, 4096, GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, text);
	memset(text, '7', 4096);
	for (unsigned int room = 0; room < 4; room++) {
		struct file *filler = rig_open(rig, 0), *late = rig_open(rig, O_APPEND);

		KUNIT_ASSERT_EQ(test, rig_write_bytes(filler, text, 4096 - room), 4096 - room);
		rig_write(rig, late, "12");
		rig_write(rig, late, "34\n");
		rig_expect_row(rig, "1234");
	}
}

/* sysfs hands a longer write over a memory page at a time, with no sign that it did. */
static void message_takes_4096_bytes(struct kunit *test)
{
	struct rig *rig = rig_new_plain(test);
	char *text = kunit_kzalloc(test, 4097, GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, text);
	memset(text, '7', 4096);
	text[4095] = '1';
	KUNIT_EXPECT_EQ(test, rig_store_bytes(rig, "message", text, 4096), 4096);
	rig_set(rig, "shift", "4095");
	rig_expect_row(rig, "1  7777777");
}

static void short_reads_add_up_to_one_picture(struct kunit *test)
{
	struct rig *rig = rig_new_plain(test);
	struct file *file = rig_open(rig, 0);
	char text[16] = "";
	size_t len = 0;

	rig_echo(rig, "é–");
	while (len < sizeof(text) - 1 && rig_read_bytes(file, text + len, 1) == 1) {
		rig_echo(rig, "other");
		len++;
	}
	KUNIT_EXPECT_STREQ(test, text, rig_is_lcd(rig) ? "é–\n\n\n" : "é–\n");
}

static void reset_initialises_the_chip_again(struct kunit *test)
{
	struct rig *rig = rig_new_plain(test);

	rig_echo(rig, "old\033[Ld\033[LC");
	rig_brown_out(rig);
	/* An LCD is deaf for up to 40 ms. */
	msleep(50);
	rig_echo(rig, "\033[LIAB");
	rig_expect_row(rig, "AB");
	KUNIT_EXPECT_FALSE(test, rig->chip->lcd.cursor);

	rig_watch(rig);
	rig_echo(rig, "AB");
	KUNIT_EXPECT_EQ(test, rig->chip->bytes, 0);
}

static void an_open_file_outlives_its_display(struct kunit *test)
{
	struct rig *rig = rig_new_plain(test);
	struct file *file = rig_open(rig, 0);
	char byte;

	rig_echo(rig, "old text");
	rig_write(rig, file, "A" COVER "\342");
	rig_unbind(rig);
	KUNIT_EXPECT_TRUE(test, rig_is_dark(rig));
	KUNIT_EXPECT_FALSE(test, rig->chip->powered);

	KUNIT_ASSERT_EQ(test, rig_bind(rig), 0);
	KUNIT_EXPECT_EQ(test, rig_write_bytes(file, "B", 1), -ENODEV);
	KUNIT_EXPECT_EQ(test, rig_read_bytes(file, &byte, 1), -ENODEV);
	rig_close(rig, file);
	KUNIT_EXPECT_MEMEQ(test, rig_cat(rig), "Linux", 5);
}

static struct kunit_case node_tests[] = {
	KUNIT_CASE_PARAM(banner_stays_until_the_first_text, rig_each_kind),
	RIG_SLOW_CASE_PARAM(old_text_goes_after_50_ms, rig_each_kind),
	KUNIT_CASE(a_slow_bus_is_no_pause),
	KUNIT_CASE_SLOW(nor_is_the_wait_for_a_step),
	KUNIT_CASE_PARAM(an_empty_write_changes_nothing, rig_each_kind),
	KUNIT_CASE_PARAM(a_write_at_0_is_a_new_page, rig_each_kind),
	KUNIT_CASE_PARAM(calls_that_overlap_rewind_once_at_most, rig_each_kind),
	KUNIT_CASE(a_failed_transfer_is_no_rewind),
	RIG_SLOW_CASE_PARAM(the_same_page_again_is_free, rig_each_chip),
	KUNIT_CASE_PARAM(every_spelling_gives_the_same_glass, rig_each_kind),
	KUNIT_CASE_PARAM(a_row_holds_4096_characters, rig_each_kind),
	KUNIT_CASE_PARAM(a_full_row_gives_way_to_another_file, rig_each_kind),
	KUNIT_CASE_PARAM(message_takes_4096_bytes, rig_each_kind),
	KUNIT_CASE_PARAM(short_reads_add_up_to_one_picture, rig_each_kind),
	RIG_SLOW_CASE_PARAM(reset_initialises_the_chip_again, rig_each_chip),
	RIG_SLOW_CASE_PARAM(an_open_file_outlives_its_display, rig_each_chip),
	{ }
};

static struct kunit_suite node_suite = {
	.name = "linedisp-device-node",
	.test_cases = node_tests,
};

kunit_test_suite(node_suite);
