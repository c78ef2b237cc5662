// SPDX-License-Identifier: GPL-2.0
/* Covers, blinking and raw lines as they reach a chip. */

#include <kunit/test.h>
#include <linux/delay.h>
#include <linux/sched.h>

#include "../../../drivers/linedisp/device/core.h"
#include "../../rig/rig.h"

static struct file *cover(struct rig *rig, const char *text)
{
	struct file *file = rig_open(rig, 0);

	rig_write(rig, file, COVER);
	rig_write(rig, file, text);

	return file;
}

static void a_cover_hides_what_others_write(struct kunit *test)
{
	struct rig *rig = rig_new_plain(test);
	struct file *clock = rig_open(rig, 0), *notice;

	rig_write(rig, clock, "1234\n");
	notice = cover(rig, "20\n");
	rig_watch(rig);
	rig_write(rig, clock, "\f135\n");
	KUNIT_EXPECT_EQ(test, rig->chip->bytes, 0);
	rig_expect_row(rig, "20");
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "message"), "135");

	rig_set(rig, "shift", "1");
	rig_set(rig, "message", "136");
	rig_expect_row(rig, "20");
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "shift"), "1");
	rig_close(rig, notice);
	rig_expect_row(rig, "36");
}

static void icons_and_brightness_are_shared(struct kunit *test)
{
	struct rig *rig = rig_new(test, test->param_value);
	struct file *notice = cover(rig, "1");

	rig_set_led(rig, "icon0", 1);
	rig_wait_for_work(rig);
	KUNIT_EXPECT_TRUE(test, rig_look(rig)->lit[0] & 0x100 || rig_look(rig)->icons[0] == 0x04);
	rig_write(rig, notice, "\033[L-");
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "brightness"), "0");
	rig_set(rig, "brightness", "1");
	rig_expect_lit_row(rig, "1");
	rig_echo(rig, "\033[Ld");
	rig_expect_lit_row(rig, "");
}

static void the_frame_is_underneath(struct kunit *test)
{
	struct rig *rig = rig_new(test, &(struct rig_spec){ "", &model_upd16312, rig_plain_7x7 });
	char *page = kunit_kzalloc(test, PAGE_SIZE, GFP_KERNEL);
	static const u32 words[7] = { 0x01 };
	struct file *notice;

	KUNIT_ASSERT_NOT_NULL(test, page);
	rig_echo(rig, "7");
	notice = cover(rig, "1");
	rig_show_bytes(rig, "frame", page);
	KUNIT_EXPECT_EQ(test, page[0], 0x07);
	KUNIT_EXPECT_STREQ(test, rig_cat(rig), "1\n");

	rig_set_frame(rig, words, 7);
	rig_write(rig, notice, "1");
	RIG_EXPECT_LIT(rig, 0x06, 0x06);
	rig_close(rig, notice);
	RIG_EXPECT_LIT(rig, 0x01);
}

static void only_a_cover_takes_exact_lines(struct kunit *test)
{
	struct rig *rig = rig_new(test, &(struct rig_spec){ "", &model_upd16312, rig_dv500 });
	struct file *file;

	rig_set_led(rig, "icon2", 1);
	rig_set(rig, "brightness", "1");
	rig_echo(rig, "1\033[LW7,7;");
	RIG_EXPECT_LIT(rig, 0, 0, 0, 0x0024, 0x8000);
	rig_echo(rig, "\033[Ld");

	file = cover(rig, "\033[LWfF,,10003,0,0,80;");
	rig_write(rig, file, "\033[LW1,x;\033[LW1,,,,,,,,,,,,,,,,;");
	RIG_EXPECT_LIT(rig, 0xff, 0, 0x03, 0, 0, 0x80);
	KUNIT_EXPECT_EQ(test, rig_look(rig)->pulse_width, 14);
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "duty"), "5");
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "duty_segments"), "16 16");

	/* The glass does not fit in four grids. */
	rig_write(rig, file, "\033[LW1,2,3,4;");
	KUNIT_EXPECT_EQ(test, rig->chip->vfd.grids, 5);
	rig_close(rig, file);
	RIG_EXPECT_LIT(rig, 0);
	rig_echo(rig, "\033[LD");
	RIG_EXPECT_LIT(rig, 0, 0, 0, 0x0024, 0x8000);
	KUNIT_EXPECT_EQ(test, rig_look(rig)->pulse_width, 1);
}

static void blinking_reaches_the_glass(struct kunit *test)
{
	struct rig *rig = rig_new_plain(test);

	if (!rig_clock_is_counted())
		kunit_skip(test, "it looks at given times");

	rig_echo(rig, "1" BLINK "23" STEADY "4");
	for (unsigned int half = 0; half < 4; half++) {
		usleep_range(half ? 500000 : 250000, half ? 500001 : 250001);
		rig_expect_lit_row(rig, half % 2 ? "1  4" : "1234");
		KUNIT_EXPECT_MEMEQ(test, rig_cat(rig), "1234\n", 5);
	}

	rig_echo(rig, "1234");
	KUNIT_EXPECT_FALSE(test, delayed_work_pending(&rig->ld->work));
}

/* On the DV-500, "11:11" is 1224 24a4: the colon is 0080 in the second word. */
static void a_mark_blinks_apart_from_its_digit(struct kunit *test)
{
	struct rig *rig = rig_new(test, &(struct rig_spec){ "", &model_upd16312, rig_dv500 });

	if (!rig_clock_is_counted())
		kunit_skip(test, "it looks at given times");

	rig_echo(rig, "11" BLINK ":" STEADY "11");
	RIG_EXPECT_LIT(rig, 0x1224, 0x24a4);
	msleep(600);
	RIG_EXPECT_LIT(rig, 0x1224, 0x2424);
	rig_echo(rig, BLINK "11" STEADY ":11");
	RIG_EXPECT_LIT(rig, 0x1224, 0x0080);
}

static void the_frame_blinks_under_a_cover(struct kunit *test)
{
	struct rig *rig = rig_new(test, &(struct rig_spec){ "", &model_upd16312, rig_plain_7x7 });
	char *page = kunit_kzalloc(test, PAGE_SIZE, GFP_KERNEL);

	if (!rig_clock_is_counted())
		kunit_skip(test, "it looks at given times");

	KUNIT_ASSERT_NOT_NULL(test, page);
	rig_echo(rig, BLINK "7");
	msleep(700);
	cover(rig, "1");
	for (unsigned int half = 1; half < 4; half++) {
		rig_show_bytes(rig, "frame", page);
		KUNIT_EXPECT_EQ(test, page[0], half % 2 ? 0 : 0x07);
		usleep_range(500000, 500001);
	}
}

static void a_lower_cover_comes_back_where_it_has_got_to(struct kunit *test)
{
	struct rig *rig = rig_new(test, &(struct rig_spec){ "", &model_upd16312, rig_plain_7x7 });
	struct file *top;

	if (!rig_clock_is_counted())
		kunit_skip(test, "it counts steps in a given time");

	rig_echo(rig, "\n");
	rig_set(rig, "scroll_step_ms", "200");
	cover(rig, "0123456789");
	top = cover(rig, "");
	usleep_range(500000, 500001);
	rig_close(rig, top);
	KUNIT_EXPECT_EQ(test, rig_look(rig)->lit[0], 0x5b);

	/* So does the glass after a suspend. */
	rig_suspend(rig);
	usleep_range(200000, 200001);
	rig_resume(rig);
	KUNIT_EXPECT_EQ(test, rig_look(rig)->lit[0], 0x4f);
}

static void text_under_a_frame_needs_no_timer(struct kunit *test)
{
	struct rig *rig = rig_new(test, &(struct rig_spec){ "", &model_upd16312, rig_plain_7x7 });
	static const u32 words[7] = { 0x01 };

	rig_set(rig, "scroll_step_ms", "60000");
	rig_echo(rig, BLINK "0123456789");
	rig_set_frame(rig, words, 7);
	KUNIT_EXPECT_FALSE(test, delayed_work_pending(&rig->ld->work));
	rig_echo(rig, "\033[2G1");
	KUNIT_EXPECT_STREQ(test, rig_cat(rig), "0123456\n");
}

/* The last update of an unbind comes after its files are cut off, and reads the view. */
static void a_close_during_an_unbind_leaves_the_view_whole(struct kunit *test)
{
	struct rig *rig = rig_new(test, &(struct rig_spec){ "", &model_upd16312, rig_plain_7x7 });
	struct linedisp_scene *scene = &rig->ld->scene;
	struct file *notice = cover(rig, "1");
	const struct linedisp_screen *top;

	WRITE_ONCE(rig->ld->gone, true);
	rig_close(rig, notice);
	top = list_first_entry(&scene->display.screens, struct linedisp_screen, node);
	KUNIT_EXPECT_PTR_EQ(test, scene->view.frame, &top->frame);
}

/* As the kernel closes the files of a task that a signal has ended. */
static void close_as_killed(struct rig *rig, struct file *file)
{
	current->flags |= PF_SIGNALED;
	rig_close(rig, file);
	current->flags &= ~PF_SIGNALED;
}

static void the_cover_of_a_killed_task_ends_with_it(struct kunit *test)
{
	struct rig *rig = rig_new_plain(test);
	struct file *notice;
	unsigned int covers;

	rig_echo(rig, "1234");
	notice = cover(rig, "20");
	cancel_delayed_work_sync(&rig->ld->work);
	close_as_killed(rig, notice);
	covers = READ_ONCE(rig->ld->scene.num_covers);
	rig_expect_row(rig, "1234");
	KUNIT_EXPECT_EQ(test, covers, 0);
}

static void or_later_if_the_display_is_busy(struct kunit *test)
{
	struct rig *rig = rig_new_plain(test);
	struct file *notice;
	unsigned int bytes;

	rig_echo(rig, "1234");
	notice = cover(rig, "20");
	mutex_lock(&rig->ld->lock);
	close_as_killed(rig, notice);
	bytes = rig->chip->bytes;
	mutex_unlock(&rig->ld->lock);

	rig_wait_for_bytes(rig, bytes);
	KUNIT_EXPECT_TRUE(test, strstarts(rig_cat(rig), "1234\n"));
}

static struct kunit_case view_tests[] = {
	KUNIT_CASE_PARAM(a_cover_hides_what_others_write, rig_each_kind),
	KUNIT_CASE_PARAM(icons_and_brightness_are_shared, rig_each_kind),
	KUNIT_CASE(the_frame_is_underneath),
	KUNIT_CASE(only_a_cover_takes_exact_lines),
	RIG_SLOW_CASE_PARAM(blinking_reaches_the_glass, rig_each_kind),
	KUNIT_CASE_SLOW(a_mark_blinks_apart_from_its_digit),
	KUNIT_CASE_SLOW(the_frame_blinks_under_a_cover),
	KUNIT_CASE_SLOW(a_lower_cover_comes_back_where_it_has_got_to),
	KUNIT_CASE(text_under_a_frame_needs_no_timer),
	KUNIT_CASE(a_close_during_an_unbind_leaves_the_view_whole),
	KUNIT_CASE_PARAM(the_cover_of_a_killed_task_ends_with_it, rig_each_kind),
	KUNIT_CASE_PARAM(or_later_if_the_display_is_busy, rig_each_kind),
	{ }
};

static struct kunit_suite view_suite = {
	.name = "linedisp-device-view",
	.test_cases = view_tests,
};

kunit_test_suite(view_suite);
