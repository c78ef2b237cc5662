// SPDX-License-Identifier: GPL-2.0
/* Each check of the TM1637's model fires, and what others send to real modules is taken. */

#include <kunit/test.h>
#include <linux/string.h>

#include "../../drivers/compat.h"
#include "model.h"

/*
 * @script is a list of words: a byte in hexadecimal, '[' for a start and ']' for a stop, 'b' for
 * one bit, 'H' to drive DIO high and 'v' to cut the supply. DIO changes @hold after the clock is
 * pulled down, which is let go @setup after that, for @high. The bus is free for @high after a
 * stop. Times are in nanoseconds; those left out are ample.
 */
static const struct two_wire_case {
	const char *desc;
	const char *script;
	const char *breach;
	u32 rise, hold, setup, high;
} two_wire_cases[] = {
	{ "at every limit", "[ 40 ] [ c0 55 ]", NULL, 0, 1500, 100, 400 },
	{ "500 kHz", "[ 40 ]", "clock period", 0, 1499, 100, 400 },
	{ "clock high", "[ 40", "clock high", 0, 2000, 100, 399 },
	{ "clock low", "[ 40", "clock low", 0, 199, 200 },
	{ "set-up", "[ b", "data set-up", 0, 2000, 99 },
	{ "hold", "[ b", "data hold", 0, 99 },
	{ "10 nF", "[ 40 ] [ c0 55 ]", NULL, 100000, 2100, 100000, 100400 },
	{ "10 nF and 50 us", "[ b b", "before it has risen", 100000, 2100, 50000, 50000 },
	{ "10 nF and no hold", "[ b", "data hold", 100000, 2099 },
	{ "10 nF and no set-up", "[ b b", "data set-up", 100000, 2100, 99 },
	{ "DIO high", "H", "DIO driven high" },
	{ "half a word", "[ 40 b ]", "inside a word" },
	{ "no stop", "[ 40 b [", "start inside a frame" },
	{ "two commands", "[ 40 c0 ]", "second command" },
	{ "mode", "[ 02 ]", "no such command" },
	{ "bit 4", "[ 50 ]", "bits 4 and 5" },
	{ "test mode", "[ 48 ]", "test mode" },
	{ "keys", "[ 42 ]", "not modelled" },
	{ "end of RAM", "[ c5 00 ]" },
	{ "past RAM", "[ c5 00 00 ]", "past the end of RAM" },
	{ "junk lit", "[ c0 00 00 00 00 00 ] [ 88 ]", "never written" },
	{ "unpowered", "v [", "while unpowered" },
};

KUNIT_ARRAY_PARAM_DESC(two_wire, two_wire_cases, desc);

#define AMPLE_NS	200000

struct host {
	struct model_chip chip;
	const struct two_wire_case *c;
	enum model_drive dio;
	u64 now;
	unsigned int acknowledged;
};

static void drive(struct host *host, enum model_drive clk, enum model_drive dio, u32 ns)
{
	host->dio = dio;
	model_two_wire_drive(&host->chip, host->now, clk, dio);
	host->now += ns ?: AMPLE_NS;
}

/* Returns DIO at the end of the pulse. */
static bool pulse(struct host *host, bool bit)
{
	drive(host, MODEL_DRIVES_LOW, host->dio, host->c->hold);
	drive(host, MODEL_DRIVES_LOW, bit ? MODEL_LETS_GO : MODEL_DRIVES_LOW, host->c->setup);
	drive(host, MODEL_LETS_GO, host->dio, host->c->high);

	return model_two_wire_sense(&host->chip, host->now);
}

static struct host *play(struct kunit *test, const struct two_wire_case *c)
{
	struct host *host = kunit_kzalloc(test, sizeof(*host), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, host);
	host->c = c;
	host->now = 1;
	model_init(&host->chip, &model_tm1637, &(struct model_panel){ .rise_ns = c->rise });
	host->chip.expects_breaches = true;
	model_power_logic(&host->chip, host->now, true);

	for (const char *word = c->script; *word; word = skip_spaces(strchrnul(word, ' '))) {
		u8 byte;

		if (word[1] && word[1] != ' ') {
			KUNIT_ASSERT_EQ(test, hex2bin(&byte, word, 1), 0);
			for (unsigned int i = 0; i < 8; i++)
				pulse(host, byte >> i & 1);
			host->acknowledged += !pulse(host, 1);
		} else if (*word == 'b') {
			pulse(host, 1);
		} else if (*word == '[') {
			drive(host, MODEL_LETS_GO, MODEL_DRIVES_LOW, 0);
		} else if (*word == ']') {
			pulse(host, 0);
			drive(host, MODEL_LETS_GO, MODEL_LETS_GO, c->high);
		} else if (*word == 'H') {
			drive(host, MODEL_LETS_GO, MODEL_DRIVES_HIGH, 0);
		} else {
			model_power_logic(&host->chip, host->now, false);
		}
	}
	model_two_wire_sense(&host->chip, host->now + AMPLE_NS);

	return host;
}

static void check_fires(struct kunit *test)
{
	const struct two_wire_case *c = test->param_value;
	struct model_chip *chip = &play(test, c)->chip;

	if (c->breach)
		KUNIT_EXPECT_NOT_NULL_MSG(test, strstr(chip->last_breach, c->breach),
					  "the last breach was \"%s\"", chip->last_breach);
	else
		KUNIT_EXPECT_STREQ(test, chip->last_breach, "");
}

/* What two libraries send for 12:34. They leave the two grids that have no digit as they are. */
static void published_frames(struct kunit *test)
{
	static const struct two_wire_case c = {
		.script = "[ c4 00 00 ] [ 40 ] [ c0 06 db 4f 66 ] [ 8f ]", .rise = 100000,
	};
	static const u32 lit[16] = { 0x06, 0xdb, 0x4f, 0x66 };
	struct host *host = play(test, &c);
	struct model_picture picture;

	model_look(&host->chip, &picture);
	KUNIT_EXPECT_STREQ(test, host->chip.last_breach, "");
	KUNIT_EXPECT_EQ(test, host->acknowledged, 10);
	KUNIT_EXPECT_MEMEQ(test, picture.lit, lit, sizeof(lit));
	KUNIT_EXPECT_EQ(test, picture.pulse_width, 14);
}

static void an_unpowered_chip_does_not_acknowledge(struct kunit *test)
{
	static const struct two_wire_case c = { .script = "[ c0 v 00 ]" };

	KUNIT_EXPECT_EQ(test, play(test, &c)->acknowledged, 1);
}

static struct kunit_case model_two_wire_tests[] = {
	KUNIT_CASE_PARAM(check_fires, two_wire_gen_params),
	KUNIT_CASE(published_frames),
	KUNIT_CASE(an_unpowered_chip_does_not_acknowledge),
	{ }
};

static struct kunit_suite model_two_wire_suite = {
	.name = "linedisp-model-two-wire",
	.test_cases = model_two_wire_tests,
};

kunit_test_suite(model_two_wire_suite);
