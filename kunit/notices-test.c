// SPDX-License-Identifier: GPL-2.0
/* Covers, blinking, and the words at boot and halt, on every chip. */

#include <kunit/test.h>
#include <linux/delay.h>
#include <linux/fcntl.h>

#include "../drivers/linedisp/device/core.h"
#include "rig/rig.h"

#define COVER	"\033[?1049h"
#define UNCOVER	"\033[?1049l"
#define BLINK	"\033[5m"

/* The first row of the model's glass, which must hold only digits and blanks. */
static void expect_glass(struct rig *rig, const char *expected)
{
	static const char digits[] = "\x3f\x06\x5b\x4f\x66\x6d\x7d\x07\x7f\x6f";
	const struct model_picture *picture = rig_look(rig);
	char seen[11] = "";

	for (unsigned int i = 0; i < 10; i++) {
		u8 strokes = picture->lit[i] & 0x7f;

		if (rig_is_lcd(rig))
			seen[i] = picture->codes[0][i] ?: ' ';
		else
			seen[i] = strokes ? '0' + (strchrnul(digits, strokes) - digits) : ' ';
	}
	for (unsigned int len = 10; len && seen[len - 1] == ' '; len--)
		seen[len - 1] = '\0';
	KUNIT_EXPECT_STREQ(rig->test, &seen[0], expected);
}

static struct file *cover(struct rig *rig, const char *text)
{
	struct file *file = rig_open(rig, 0);

	rig_write(rig, file, COVER);
	rig_write(rig, file, text);

	return file;
}

static void a_cover_hides_what_others_write(struct kunit *test)
{
	struct rig *rig = rig_new(test, test->param_value);
	struct file *clock = rig_open(rig, 0), *notice;

	rig_write(rig, clock, "1234\n");
	notice = cover(rig, "");
	expect_glass(rig, "");
	rig_write(rig, notice, "\n20\n");
	rig_watch(rig);
	rig_write(rig, clock, "\f135");
	KUNIT_EXPECT_EQ(test, rig->chip->bytes, 0);
	expect_glass(rig, "20");
	KUNIT_EXPECT_MEMEQ(test, rig_cat(rig), "20\n", 3);
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "message"), "135");

	rig_write(rig, notice, UNCOVER "\n");
	expect_glass(rig, "135");
	rig_write(rig, notice, COVER "21");
	rig_set(rig, "message", COVER "136");
	expect_glass(rig, "21");
	rig_close(rig, notice);
	expect_glass(rig, "136");
}

static void covers_end_in_any_order(struct kunit *test)
{
	struct rig *rig = rig_new(test, test->param_value);
	struct file *first, *second, *third;

	rig_echo(rig, "0");
	first = cover(rig, "1");
	second = cover(rig, "2");
	third = cover(rig, "3");
	rig_write(rig, first, "1");
	rig_close(rig, second);
	expect_glass(rig, "3");
	rig_write(rig, third, UNCOVER);
	expect_glass(rig, "11");

	rig_write(rig, third, COVER "33");
	rig_write(rig, first, COVER "4\n");
	expect_glass(rig, "4");
	rig_close(rig, first);
	expect_glass(rig, "33");
	rig_write(rig, third, UNCOVER "5\n");
	expect_glass(rig, "5");
}

static void icons_and_brightness_are_shared(struct kunit *test)
{
	struct rig *rig = rig_new(test, test->param_value);
	struct file *notice = cover(rig, "1");

	rig_set_led(rig, "icon0", 1);
	rig_wait_for_leds(rig);
	KUNIT_EXPECT_TRUE(test, rig_look(rig)->lit[0] & 0x100 || rig_look(rig)->icons[0] == 0x04);
	rig_write(rig, notice, "\033[L-");
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "brightness"), "0");
	rig_set(rig, "brightness", "1");
	expect_glass(rig, "1");
	rig_echo(rig, "\033[Ld");
	expect_glass(rig, "");
}

static void a_refused_cover_changes_nothing(struct kunit *test)
{
	struct rig *rig = rig_new(test, test->param_value);
	char *flood = kunit_kzalloc(test, 5000, GFP_KERNEL);
	struct file *late = rig_open(rig, 0), *top = NULL;

	KUNIT_ASSERT_NOT_NULL(test, flood);
	rig_echo(rig, "0");
	for (unsigned int i = 0; i < 32; i++)
		top = cover(rig, "1");
	KUNIT_EXPECT_EQ(test, rig_write_bytes(late, "7" COVER "2", 10), -EBUSY);
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "message"), "0");

	memset(flood + strscpy(flood, UNCOVER, 5000), '8', 4097);
	KUNIT_EXPECT_EQ(test, rig_write_bytes(top, flood, strlen(flood)), -EFBIG);
	rig_write(rig, top, "3");
	expect_glass(rig, "13");

	rig_close(rig, top);
	rig_write(rig, late, COVER "2");
	expect_glass(rig, "2");

	/* The files that are left outlive the display. */
	rig_unbind(rig);
}

static void a_cover_scrolls_and_settles_by_itself(struct kunit *test)
{
	struct rig *rig = rig_new(test, test->param_value);
	struct file *notice, *busy = rig_open(rig, 0);

	if (!rig_clock_is_counted())
		kunit_skip(test, "it counts steps in a given time");

	rig_set(rig, "scroll_step_ms", "100");
	notice = cover(rig, "01234567890");
	msleep(130);
	expect_glass(rig, "1234567890");

	rig_write(rig, notice, "\r7");
	for (unsigned int i = 0; i < 5; i++) {
		rig_write(rig, busy, "\r1");
		fsleep(15000);
	}
	expect_glass(rig, "7");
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

static void blinking_keeps_its_rhythm(struct kunit *test)
{
	struct rig *rig = rig_new(test, test->param_value);
	struct file *other = rig_open(rig, O_APPEND), *file = rig_open(rig, 0);
	ktime_t start = ktime_get();

	if (!rig_clock_is_counted())
		kunit_skip(test, "it looks at given times");

	for (unsigned int ms = 0; ms < 3000; ms += 100) {
		fsleep(max(ktime_us_delta(ktime_add_ms(start, ms), ktime_get()), 1LL));
		/* Now and then the text is erased and written again. */
		if (!(ms % 700)) {
			rig_write(rig, file, "\r\033[K");
			rig_write(rig, file, "\033[m1" BLINK "23");
			rig_write(rig, other, "4");
		}
		if (ms % 500)
			expect_glass(rig, ms % 1000 < 500 ? "1234" : "1  4");
		KUNIT_EXPECT_MEMEQ(test, rig_cat(rig), "1234\n", 5);
	}

	rig_echo(rig, "1234");
	KUNIT_EXPECT_FALSE(test, delayed_work_pending(&rig->ld->animate_work));
}

/* On the DV-500, "11:11" is 1224 24a4: the colon is 0080 in the second word. */
static const struct blink_case {
	const char *desc;
	const char *text;
	u32 dark[2];
} blink_cases[] = {
	{ "the hours", BLINK "11\033[0m:11", { 0x1224, 0x0080 } },
	{ "the colon", "11" BLINK ":\033[25m11", { 0x1224, 0x2424 } },
	{ "to the end", "11:1\033[1;4;31;5m1", { 0x1200, 0x24a4 } },
	{ "and off again", "\033[5;0m11:11", { 0x1224, 0x24a4 } },
	{ "an empty parameter", BLINK "\033[;1m11:11", { 0x1224, 0x24a4 } },
	{ "an indexed colour", "\033[38;5;196m11\033[48;5;5m:11", { 0x1224, 0x24a4 } },
	{ "a colour with colons", "\033[38:5:5m11\033[4:5m:11", { 0x1224, 0x24a4 } },
	{ "a direct colour", "\033[38;2;5;5;5m11:11", { 0x1224, 0x24a4 } },
	{ "a colour's 0", "11:" BLINK "\033[38;2;0;25;0m11", { 0, 0x24a4 } },
	{ "after a colour", "11:\033[38;5;0;5m11", { 0, 0x24a4 } },
	{ "a private mode", "\033[?5m\033[?5h\033[>5m11:11", { 0x1224, 0x24a4 } },
};

KUNIT_ARRAY_PARAM_DESC(blink, blink_cases, desc);

static void what_blinks(struct kunit *test)
{
	struct rig *rig = rig_new(test, &(struct rig_spec){ "", &model_upd16312, rig_dv500 });
	const struct blink_case *c = test->param_value;

	if (!rig_clock_is_counted())
		kunit_skip(test, "it looks at given times");

	rig_echo(rig, c->text);
	RIG_EXPECT_LIT(rig, 0x1224, 0x24a4);
	msleep(700);
	RIG_EXPECT_LIT(rig, c->dark[0], c->dark[1]);
}

static struct rig *new_with(struct kunit *test, struct property_entry property)
{
	struct rig_spec spec = *(const struct rig_spec *)test->param_value;

	spec.properties[!!spec.properties[0].name] = property;

	return rig_new(test, &spec);
}

static void the_default_message_is_the_banner(struct kunit *test)
{
	struct rig *rig = new_with(test, PROPERTY_ENTRY_STRING("default-message", "4711\n"));
	struct file *file;

	expect_glass(rig, "4711");
	file = rig_open(rig, O_APPEND);
	rig_write(rig, file, "1");
	expect_glass(rig, "1");
	rig_close(rig, file);
	rig_remove(rig);

	rig = new_with(test, PROPERTY_ENTRY_STRING("default-message", ""));
	expect_glass(rig, "");
}

static void only_shutdown_retains_the_glass(struct kunit *test)
{
	struct rig *rig = new_with(test, PROPERTY_ENTRY_BOOL("retain-state-shutdown"));

	rig_echo(rig, BLINK "01234567890");
	rig_set(rig, "shift", "3");
	rig_suspend(rig);
	KUNIT_EXPECT_FALSE(test, rig->chip->powered);
	rig_resume(rig);
	rig_unbind(rig);
	KUNIT_EXPECT_FALSE(test, rig->chip->powered);

	KUNIT_ASSERT_EQ(test, rig_bind(rig), 0);
	rig_echo(rig, BLINK "01234567890");
	msleep(700);
	rig_shut_down(rig);
	rig_watch(rig);
	rig_set_led(rig, "backlight", 0);
	msleep(600);
	expect_glass(rig, "0123456789");
	KUNIT_EXPECT_EQ(test, rig->chip->bytes, 0);

	/* No shutdown is ever undone, but the rig must give its supplies back. */
	rig_resume(rig);
}

static struct kunit_case notices_tests[] = {
	KUNIT_CASE_PARAM(a_cover_hides_what_others_write, rig_each_chip),
	KUNIT_CASE_PARAM(covers_end_in_any_order, rig_each_chip),
	KUNIT_CASE_PARAM(icons_and_brightness_are_shared, rig_each_chip),
	KUNIT_CASE_PARAM(a_refused_cover_changes_nothing, rig_each_chip),
	KUNIT_CASE_PARAM(a_cover_scrolls_and_settles_by_itself, rig_each_chip),
	KUNIT_CASE_PARAM(blinking_keeps_its_rhythm, rig_each_chip),
	KUNIT_CASE_PARAM(the_default_message_is_the_banner, rig_each_chip),
	KUNIT_CASE_PARAM(only_shutdown_retains_the_glass, rig_each_chip),
	KUNIT_CASE(only_a_cover_takes_exact_lines),
	KUNIT_CASE(the_frame_is_underneath),
	KUNIT_CASE_PARAM(what_blinks, blink_gen_params),
	{ }
};

static struct kunit_suite notices_suite = {
	.name = "linedisp-notices",
	.test_cases = notices_tests,
};

kunit_test_suite(notices_suite);
