// SPDX-License-Identifier: GPL-2.0
/* What the node and the sysfs files do, on every chip. */

#include <kunit/test.h>
#include <linux/delay.h>
#include <linux/fcntl.h>
#include <linux/map_to_7segment.h>
#include <linux/utsname.h>

#include "rig/rig.h"

#define TEN_DIGITS	"0123456789"

static struct rig *new_display(struct kunit *test)
{
	struct rig *rig = rig_new(test, test->param_value);

	rig_store_kernel_font(rig);

	return rig;
}

/* Asks both the model's glass and read(). */
static void expect_first_row(struct rig *rig, const char *text)
{
	static SEG7_DEFAULT_MAP(font);
	const struct model_picture *picture = rig_look(rig);
	const char *rows = rig_cat(rig);

	for (unsigned int i = 0; i < 10; i++) {
		char ch = i < strlen(text) ? text[i] : ' ';

		if (rig_is_lcd(rig))
			KUNIT_EXPECT_EQ_MSG(rig->test, picture->codes[0][i], ch, "%s", text);
		else
			KUNIT_EXPECT_EQ_MSG(rig->test, picture->lit[i] & 0x7f,
					    map_to_seg7(&font, ch), "cell %u of %s", i, text);
	}
	KUNIT_EXPECT_MEMEQ(rig->test, rows, text, strlen(text));
	KUNIT_EXPECT_EQ(rig->test, rows[strlen(text)], '\n');
}

static bool is_dark(struct rig *rig)
{
	return !memchr_inv(rig_look(rig), 0, sizeof(struct model_picture));
}

static void banner_stays_until_the_first_text(struct kunit *test)
{
	struct rig *rig = new_display(test);
	char banner[11];

	scnprintf(banner, sizeof(banner), "Linux %s", init_utsname()->release);
	rig_echo(rig, "\033[L+\n");
	expect_first_row(rig, banner);

	rig_write(rig, rig_open(rig, O_APPEND), "A");
	expect_first_row(rig, "A");
}

static void old_text_goes_after_50_ms(struct kunit *test)
{
	struct rig *rig = new_display(test);
	struct file *file = rig_open(rig, 0);

	rig_echo(rig, "ABCDEF");
	rig_write(rig, file, "12");
	if (rig_clock_is_counted()) {
		msleep(30);
		expect_first_row(rig, "12CDEF");
		rig_write(rig, file, "3");
		msleep(30);
		expect_first_row(rig, "123DEF");
	} else {
		rig_write(rig, file, "3");
	}
	msleep(rig_clock_is_counted() ? 30 : 300);
	expect_first_row(rig, "123");
}

static void the_same_page_again_is_free(struct kunit *test)
{
	struct rig *rig = new_display(test);
	const char *page = rig_is_lcd(rig) ? "Küche\n21.5°C\nok\n" : "21.5°C\n";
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
	struct rig *rig = new_display(test);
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

static void files_keep_their_own_state(struct kunit *test)
{
	struct rig *rig = new_display(test);
	struct file *broken = rig_open(rig, 0), *half = rig_open(rig, O_APPEND);

	rig_write(rig, broken, "\033]0;never ends");
	rig_write(rig, half, "\033[");
	rig_echo(rig, "AB");
	rig_write(rig, half, "31mC");
	expect_first_row(rig, "ABC");

	KUNIT_EXPECT_EQ(test, rig_write_bytes(rig_open(rig, 0), "", 0), 0);
	rig_close(rig, rig_open(rig, 0));
	expect_first_row(rig, "ABC");
}

static void a_row_holds_4096_characters(struct kunit *test)
{
	struct rig *rig = new_display(test);
	char *text = kunit_kzalloc(test, 4097, GFP_KERNEL);
	struct file *file = rig_open(rig, 0);

	KUNIT_ASSERT_NOT_NULL(test, text);
	memset(text, '7', 4097);
	rig_echo(rig, "AB");
	KUNIT_EXPECT_EQ(test, rig_write_bytes(file, text, 4097), -EFBIG);
	expect_first_row(rig, "AB");

	KUNIT_EXPECT_EQ(test, rig_write_bytes(file, text, 4096), 4096);
	KUNIT_EXPECT_EQ(test, rig_write_bytes(file, text, 1), -EFBIG);
	expect_first_row(rig, "7777777777");
	if (PAGE_SIZE == 4096)
		KUNIT_EXPECT_EQ(test, strlen(rig_get(rig, "message")), 4094);
}

static void short_reads_add_up_to_one_picture(struct kunit *test)
{
	struct rig *rig = new_display(test);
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

static void message_is_a_whole_page(struct kunit *test)
{
	struct rig *rig = new_display(test);

	rig_set(rig, "message", TEN_DIGITS "AB\n");
	expect_first_row(rig, TEN_DIGITS);
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "message"), TEN_DIGITS "AB");

	rig_set(rig, "message", "\033[L+C");
	expect_first_row(rig, "C");
	rig_set(rig, "message", "\n");
	expect_first_row(rig, "");
}

static void shift_is_the_same_on_every_chip(struct kunit *test)
{
	struct rig *rig = new_display(test);

	rig_echo(rig, TEN_DIGITS "AB");
	rig_set(rig, "shift", "5");
	expect_first_row(rig, "56789AB  0");
	rig_set(rig, "shift_digits", "7");
	expect_first_row(rig, "5678  09AB");
	rig_set(rig, "scroll_gap", "0");
	expect_first_row(rig, "56780129AB");
	rig_set(rig, "shift", "-1");
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "shift"), "8");
	rig_echo(rig, "\033[LL\033[LL\033[LL\033[LR");
	expect_first_row(rig, "12345679AB");

	rig_echo(rig, TEN_DIGITS "AC");
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "shift"), "1");
	rig_echo(rig, TEN_DIGITS "ABC");
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "shift"), "0");
}

static void a_ticking_clock_keeps_scrolling(struct kunit *test)
{
	struct rig *rig = new_display(test);
	char line[40];

	if (!rig_clock_is_counted())
		kunit_skip(test, "it counts steps in a given time");

	rig_set(rig, "scroll_step_ms", "200");
	for (unsigned int tick = 0; tick < 10; tick++) {
		sprintf(line, tick % 2 ? "\r\033[KTIME IS 12:0%u" : "TIME IS 12:0%u\n", tick);
		rig_echo(rig, line);
		msleep(66);
	}
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "shift"), "3");
	expect_first_row(rig, "E IS 12:09");

	rig_set(rig, "scroll_step_ms", "0");
	msleep(500);
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "shift"), "3");
}

static void another_title_starts_again(struct kunit *test)
{
	static const struct {
		const char *text;
		const char *shift;
	} next[] = {
		{ "OTHER SONG NAME 1\n", "0" }, { "FIRST SONG NOTS 1\n", "0" },
		{ "\r\033[KOTHER SONG NAME 1", "0" }, { "\033[HAB\033[5GC", "0" },
		{ "FIRST SONG NOTE 1\n", "4" }, { "FIRST-SONG-NAME-2\n", "4" },
		{ "\033[HA\033[HB\033[HC\bD\bE", "4" },
	};
	struct rig *rig = new_display(test);

	for (unsigned int i = 0; i < 2 * ARRAY_SIZE(next); i++) {
		const char *text = next[i / 2].text;
		size_t piece = i % 2 ? 1 : strlen(text);
		struct file *file;

		/* An empty row starts again by itself, so that one is not seen in between. */
		if (piece == 1 && *text == '\r')
			continue;
		rig_echo(rig, "FIRST SONG NAME 1");
		rig_set(rig, "shift", "4");
		file = rig_open(rig, 0);
		for (; *text; text += piece)
			KUNIT_ASSERT_EQ(test, rig_write_bytes(file, text, piece), piece);
		KUNIT_EXPECT_STREQ_MSG(test, rig_get(rig, "shift"), next[i / 2].shift, "%u", i);
		rig_close(rig, file);
	}
}

static void each_round_begins_with_the_pause(struct kunit *test)
{
	struct rig *rig = new_display(test);

	if (!rig_clock_is_counted())
		kunit_skip(test, "it counts steps in a given time");

	rig_set(rig, "scroll_step_ms", "100");
	rig_set(rig, "scroll_pause_ms", "150");
	rig_echo(rig, TEN_DIGITS "A");
	for (unsigned int round = 0; round < 2; round++) {
		msleep(round ? 260 : 220);
		KUNIT_EXPECT_STREQ(test, rig_get(rig, "shift"), "0");
		msleep(round ? 140 : 60);
		KUNIT_EXPECT_STREQ(test, rig_get(rig, "shift"), "1");
		msleep(110);
		KUNIT_EXPECT_STREQ(test, rig_get(rig, "shift"), "2");
		rig_set(rig, "shift", "12");
	}
}

static void brightness_is_one_state(struct kunit *test)
{
	struct rig *rig = new_display(test);

	rig_echo(rig, "AB");
	rig_set_led(rig, "backlight", 0);
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "brightness"), "0");
	rig_wait_for_leds(rig);
	KUNIT_EXPECT_TRUE(test, is_dark(rig));
	KUNIT_EXPECT_MEMEQ(test, rig_cat(rig), "AB\n", 3);

	rig_set(rig, "brightness", "1");
	expect_first_row(rig, "AB");
	rig_echo(rig, "\033[L-");
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "brightness"), "0");
	rig_echo(rig, "\033[L+");
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "brightness"), "1");

	rig_echo(rig, "\033[Ld");
	KUNIT_EXPECT_TRUE(test, is_dark(rig));
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "brightness"), "1");
	rig_echo(rig, "\033[LD");
	expect_first_row(rig, "AB");
}

static void flash_lights_a_dark_display_for_a_while(struct kunit *test)
{
	struct rig *rig = new_display(test);

	rig_echo(rig, "AB\033[L-\033[L*");
	expect_first_row(rig, "AB");
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "brightness"), "0");
	if (!rig_clock_is_counted())
		return;
	msleep(4600);
	KUNIT_EXPECT_TRUE(test, is_dark(rig));
}

static void reset_initialises_the_chip_again(struct kunit *test)
{
	struct rig *rig = new_display(test);

	rig_echo(rig, "old\033[Ld\033[LC");
	rig_brown_out(rig);
	/* The LCD is deaf for 10 ms. */
	msleep(20);
	rig_echo(rig, "\033[LIAB");
	expect_first_row(rig, "AB");
	KUNIT_EXPECT_FALSE(test, rig->chip->lcd.cursor);
}

static void expect_refusal(struct rig *rig, const char *file, const char *value, int err)
{
	KUNIT_EXPECT_EQ_MSG(rig->test, rig_store_bytes(rig, file, value, strlen(value)), err,
			    "%s = %s", file, value);
}

static void junk_in_sysfs_changes_nothing(struct kunit *test)
{
	static const char *const files[] = {
		"scroll_step_ms", "scroll_gap", "shift", "shift_digits", "refresh_ms", "brightness",
		"scroll_pause_ms", "dimming", "duty", "map_seg7", "frame",
	};
	static const char *const junk[] = {
		"\n", "x", "1x", "1.5", "1 2", "0x1", "1/", "/16", "2/8", "1/16/16", "--1",
		"99999999999999999999",
	};
	static const char *const out_of_range[][2] = {
		{ "scroll_step_ms", "-1" }, { "scroll_step_ms", "4294967296" },
		{ "refresh_ms", "-1" }, { "scroll_gap", "4097" }, { "shift_digits", "11" },
		{ "brightness", "9" }, { "brightness", "-1" }, { "duty", "4" }, { "duty", "1/0" },
	};
	struct rig *rig = new_display(test);

	rig_echo(rig, "AB");
	rig_watch(rig);
	for (unsigned int f = 0; f < ARRAY_SIZE(files); f++) {
		bool absent = rig_is_lcd(rig) && f >= 7 && strcmp(files[f], "duty");

		for (unsigned int j = 0; j < ARRAY_SIZE(junk); j++)
			expect_refusal(rig, files[f], junk[j], absent ? -ENOENT : -EINVAL);
	}
	for (unsigned int i = 0; i < ARRAY_SIZE(out_of_range); i++)
		expect_refusal(rig, out_of_range[i][0], out_of_range[i][1], -EINVAL);

	rig_echo(rig, "AB");
	KUNIT_EXPECT_EQ(test, rig->chip->bytes, 0);
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "scroll_gap"), "2");
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "shift_digits"), "10");
}

static void an_open_file_outlives_its_display(struct kunit *test)
{
	struct rig *rig = new_display(test);
	struct file *file = rig_open(rig, 0);
	char byte;

	rig_echo(rig, "old text");
	rig_write(rig, file, "A\342");
	rig_unbind(rig);
	KUNIT_EXPECT_TRUE(test, is_dark(rig));
	KUNIT_EXPECT_FALSE(test, rig->chip->powered);

	KUNIT_ASSERT_EQ(test, rig_bind(rig), 0);
	KUNIT_EXPECT_EQ(test, rig_write_bytes(file, "B", 1), -ENODEV);
	KUNIT_EXPECT_EQ(test, rig_read_bytes(file, &byte, 1), -ENODEV);
	rig_close(rig, file);
	KUNIT_EXPECT_MEMEQ(test, rig_cat(rig), "Linux ", 6);
}

static struct kunit_case display_tests[] = {
	KUNIT_CASE_PARAM(banner_stays_until_the_first_text, rig_each_chip),
	KUNIT_CASE_PARAM(old_text_goes_after_50_ms, rig_each_chip),
	KUNIT_CASE_PARAM(the_same_page_again_is_free, rig_each_chip),
	KUNIT_CASE_PARAM(every_spelling_gives_the_same_glass, rig_each_chip),
	KUNIT_CASE_PARAM(files_keep_their_own_state, rig_each_chip),
	KUNIT_CASE_PARAM(a_row_holds_4096_characters, rig_each_chip),
	KUNIT_CASE_PARAM(short_reads_add_up_to_one_picture, rig_each_chip),
	KUNIT_CASE_PARAM(message_is_a_whole_page, rig_each_chip),
	KUNIT_CASE_PARAM(shift_is_the_same_on_every_chip, rig_each_chip),
	KUNIT_CASE_PARAM(a_ticking_clock_keeps_scrolling, rig_each_chip),
	KUNIT_CASE_PARAM(another_title_starts_again, rig_each_chip),
	KUNIT_CASE_PARAM(each_round_begins_with_the_pause, rig_each_chip),
	KUNIT_CASE_PARAM(brightness_is_one_state, rig_each_chip),
	KUNIT_CASE_PARAM(flash_lights_a_dark_display_for_a_while, rig_each_chip),
	KUNIT_CASE_PARAM(reset_initialises_the_chip_again, rig_each_chip),
	KUNIT_CASE_PARAM(junk_in_sysfs_changes_nothing, rig_each_chip),
	KUNIT_CASE_PARAM(an_open_file_outlives_its_display, rig_each_chip),
	{ }
};

static struct kunit_suite display_suite = {
	.name = "linedisp-display",
	.test_cases = display_tests,
};

kunit_test_suite(display_suite);
