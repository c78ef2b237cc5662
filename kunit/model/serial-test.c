// SPDX-License-Identifier: GPL-2.0
/* Each check of the serial models fires, and the datasheets' own examples come out. */

#include <kunit/test.h>
#include <linux/spi/spi.h>

#include "../../drivers/compat.h"
#include "../rig/rig.h"

/*
 * @script is a list of words: a byte in hexadecimal, '[' and ']' for the select,
 * 'b' for one bit, 'R' and 'r' for the reset line, 'V' and 'v' for the logic
 * supply, 'A' for the anode's. Times are in nanoseconds; those left out are ample.
 */
struct serial_case {
	const char *desc;
	const struct model_type *type;
	const char *script;
	const char *breach;
	u32 low, high, word_gap, hold, deselected, reset;
	bool is_3v3;
	u32 lead;
};

#define UPD	(&model_upd16312)
#define PT11	(&model_pt6311)
#define PT15	(&model_pt6315)
#define TM38	(&model_tm1638)
#define NJU26	(&model_nju3426)
#define NJU27	(&model_nju3427)
#define F8	(&model_futaba8)
#define F16	(&model_futaba16)
#define BLANKS_8	"20 20 20 20 20 20 20 20 "
#define F8_SET		"[ ec ] [ e0 07 ] [ e4 01 ] "
#define ZEROES_8	"00 00 00 00 00 00 00 00 "

static const struct serial_case serial_cases[] = {
	{ "at every limit", UPD, "[ 40 ] [ 42 ff ff ff ]", NULL, 600, 400, 600, 600, 1000 },
	{ "1 MHz", UPD, "[ 40 ]", "clock period", 500, 499 },
	{ "clock low", UPD, "[ 40 ]", "clock low", 399, 700 },
	{ "clock high", UPD, "[ 40 ]", "clock high", 700, 399 },
	{ "the AD16312's phases", &model_ad16312, "[ 40 ]", "clock high", 600, 499 },
	{ "strobe width", UPD, "[ 40 ] [ 40 ]", "deselect time", .deselected = 999 },
	{ "clock to strobe", UPD, "[ 40 ]", "clock to deselect", 500, 500, .hold = 499 },
	{ "wait to read", UPD, "[ 42 ff ]", "wait before reading", 500, 500, 499 },
	{ "half a word", UPD, "[ 40 b ]", "inside a word" },
	{ "two commands", UPD, "[ 40 c0 ]", "second command" },
	{ "two port bytes", UPD, "[ 41 0f 0f ]", "second command" },
	{ "test mode", UPD, "[ 48 ]", "test mode" },
	{ "RAM after keys", UPD, "[ 42 ff ff ff ] [ c0 00 ]", "another data mode" },
	{ "past RAM", UPD, "[ d5 00 00 ]", "past the end of RAM" },
	{ "past the keys", UPD, "[ 42 ff ff ff ff ]", "past the end of the answer" },
	{ "zeroes while reading", UPD, "[ 43 00 ]", "DIN driven low" },
	{ "junk lit", UPD, "[ 00 ] [ c1 " ZEROES_8 "] [ 88 ]", "never written" },
	{ "no junk lit", UPD, "[ 00 ] [ c0 " ZEROES_8 "] [ 88 ]" },
	{ "unpowered", UPD, "v [ 40 ]", "while unpowered" },
	{ "too soon after power-up", UPD, "v V [ 40 ]", "wait after power-up",
	  .deselected = 199999999 },
	{ "soon enough", UPD, "v V [ 40 ]", .deselected = 200000000 },
	{ "anode first", UPD, "v A", "without the logic supply" },
	{ "logic off first", UPD, "A v", "under the anode supply" },
	{ "6311 at every limit", PT11, "[ 40 ] [ 42 ff ff ff ff ff ff ]", NULL,
	  600, 400, 600, 600, 1000 },
	{ "6311 1 MHz", PT11, "[ 40 ]", "clock period", 500, 499 },
	{ "6311 clock low", PT11, "[ 40 ]", "clock low", 399, 700 },
	{ "6311 clock high", PT11, "[ 40 ]", "clock high", 700, 399 },
	{ "6311 strobe width", PT11, "[ 40 ] [ 40 ]", "deselect time", .deselected = 999 },
	{ "6311 clock to strobe", PT11, "[ 40 ]", "clock to deselect", 500, 500, .hold = 499 },
	{ "6311 wait to read", PT11, "[ 42 ff ]", "wait before reading", 500, 500, 499 },
	{ "6311 power-up", PT11, "v V [ 40 ]", "after power-up", .deselected = 199999999 },
	{ "6311 two commands", PT11, "[ 40 c0 ]", "second command" },
	{ "6311 test mode", PT11, "[ 48 ]", "test mode" },
	{ "6311 RAM after LEDs", PT11, "[ 41 00 ] [ c0 00 ]", "another data mode" },
	{ "6311 end of RAM", PT11, "[ ef 00 ]" },
	{ "6311 past RAM", PT11, "[ ef 00 00 ]", "past the end of RAM" },
	{ "6311 past the keys", PT11, "[ 42 ff ff ff ff ff ff ff ]", "past the end of the answer" },
	{ "6311 junk lit", PT11, "[ 00 ] [ c1 " ZEROES_8 ZEROES_8 ZEROES_8 "] [ 88 ]",
	  "never written" },
	{ "6311 no junk lit", PT11, "[ 00 ] [ c0 " ZEROES_8 ZEROES_8 ZEROES_8 "] [ 88 ]" },
	{ "6315 at every limit", PT15, "[ 40 ] [ 42 ff ff ff ff ]", NULL,
	  600, 400, 600, 600, 1000 },
	{ "6315 1 MHz", PT15, "[ 40 ]", "clock period", 500, 499 },
	{ "6315 clock low", PT15, "[ 40 ]", "clock low", 399, 700 },
	{ "6315 clock high", PT15, "[ 40 ]", "clock high", 700, 399 },
	{ "6315 strobe width", PT15, "[ 40 ] [ 40 ]", "deselect time", .deselected = 999 },
	{ "6315 clock to strobe", PT15, "[ 40 ]", "clock to deselect", 500, 500, .hold = 499 },
	{ "6315 wait to read", PT15, "[ 42 ff ]", "wait before reading", 500, 500, 499 },
	{ "6315 power-up", PT15, "v V [ 40 ]", "after power-up", .deselected = 199999999 },
	{ "6315 two commands", PT15, "[ 40 c0 ]", "second command" },
	{ "6315 test mode", PT15, "[ 48 ]", "test mode" },
	{ "6315 RAM after LEDs", PT15, "[ 41 00 ] [ c0 00 ]", "another data mode" },
	{ "6315 end of RAM", PT15, "[ e3 00 ]" },
	{ "6315 past RAM", PT15, "[ e3 00 00 ]", "past the end of RAM" },
	{ "6315 past the keys", PT15, "[ 42 ff ff ff ff ff ]", "past the end of the answer" },
	{ "6315 junk lit", PT15, "[ 00 ] [ c1 " ZEROES_8 "00 00 00 00 ] [ 88 ]",
	  "never written" },
	{ "6315 no junk lit", PT15, "[ 00 ] [ c0 " ZEROES_8 "00 00 00 00 ] [ 88 ]" },
	{ "6315 switches", PT15, "[ 43 ]", "no switches" },
	{ "1638 at every limit", TM38, "[ 40 ] [ 40 ]", NULL, 600, 400, 1600, 600, 1000 },
	{ "1638 reading at every limit", TM38, "[ 42 ff ff ff ff ]", NULL, 1400, 400, 1600, 600 },
	{ "1638 100 pF on DIO", TM38, "[ 42 ff ]", "rise of the output", 1399 },
	{ "1638 1 MHz", TM38, "[ 40 ]", "clock period", 500, 499 },
	{ "1638 clock low", TM38, "[ 40 ]", "clock low", 399, 700 },
	{ "1638 strobe width", TM38, "[ 40 ] [ 40 ]", "deselect time", .deselected = 999 },
	{ "1638 clock to strobe", TM38, "[ 40 ]", "clock to deselect", 500, 500, .hold = 499 },
	{ "1638 wait to read", TM38, "[ 42 ff ]", "wait before reading", 1400, 500, 1499 },
	{ "1638 mode", TM38, "[ 04 ]", "no such command" },
	{ "1638 LED port", TM38, "[ 41 ]", "no such command" },
	{ "1638 switches", TM38, "[ 43 ]", "no such command" },
	{ "1638 bit 5", TM38, "[ e0 ]", "bits 4 and 5" },
	{ "1638 test mode", TM38, "[ 48 ]", "test mode" },
	{ "1638 end of RAM", TM38, "[ cf 00 ]" },
	{ "1638 past RAM", TM38, "[ cf 00 00 ]", "past the end of RAM" },
	{ "1638 past the keys", TM38, "[ 42 ff ff ff ff ff ]", "past the end of the answer",
	  1400 },
	{ "1638 junk lit", TM38, "[ c0 " ZEROES_8 "] [ 88 ]", "never written" },
	{ "1638 no junk lit", TM38, "[ c0 " ZEROES_8 ZEROES_8 "] [ 88 ]" },
	{ "3426 at every limit", NJU26, "R r [ 00 00 ]", NULL, 333, 333, 9667, .reset = 10000 },
	{ "3426 clock", NJU26, "[ 00 ]", "clock period", 333, 332 },
	{ "3426 clock at 3.3 V", NJU26, "[ 00 ]", "clock period", 625, 624, .is_3v3 = true },
	{ "3426 word gap", NJU26, "[ 00 00 ]", "between words", 500, 500, 9499 },
	{ "3426 frame gap", NJU26, "[ 00 ] [ 00 ]", "between words", .hold = 1, .deselected = 1 },
	{ "3426 deselected", NJU26, "[ 00 ] [ 00 ]", "deselect time", .deselected = 9999 },
	{ "3427 deselected", NJU27, "[ 00 ] [ 00 ]", "deselect time", .deselected = 9999 },
	{ "3426 reset", NJU26, "R r", "reset pulse", .reset = 9999 },
	{ "3426 reset at 3.3 V", NJU26, "R r", "reset pulse", .reset = 19999, .is_3v3 = true },
	{ "3426 in reset", NJU26, "R [ 00 ]", "during reset" },
	{ "3426 two commands", NJU26, "[ 80 41 ]", "after a command" },
	{ "3426 address", NJU26, "[ 1e ]", "past the end of RAM" },
	{ "3426 address 15", NJU26, "[ 87 ] [ 4f ]", "prohibited" },
	{ "3426 outside the ring", NJU26, "[ 48 ]", "outside the shifting digits" },
	{ "3426 junk lit", NJU26, "[ 88 ]", "never written" },
	{ "3427 clock", NJU27, "[ 00 ]", "clock period", 250, 249 },
	{ "3427 phase", NJU27, "[ 00 ]", "clock low", 199, 400 },
	{ "3427 word gap", NJU27, "[ 00 00 ]", "between words", 500, 500, 9499 },
	{ "3427 reset", NJU27, "R r", "reset pulse", .reset = 9999 },
	{ "3427 address", NJU27, "R r [ b0 ] [ 10 ]", "past the end of RAM" },
	{ "3427 junk lit", NJU27, "[ 42 ]", "never written" },
	{ "3427 duty while lit", NJU27, "R r [ b0 ] [ 00 " ZEROES_8 ZEROES_8 "] [ 42 ] [ a0 ]",
	  "duty changed while lit" },
	{ "tube at every limit", F8, "[ 20 20 ] [ ec ]", NULL, 1300, 700, 1300, 300, 1000,
	  .lead = 1000 },
	{ "tube 500 kHz", F8, "[ ec ]", "clock period", 1000, 999 },
	{ "tube clock low", F8, "[ ec ]", "clock low", 699, 1400 },
	{ "tube clock high", F8, "[ ec ]", "clock high", 1400, 699 },
	{ "tube select to clock", F8, "[ ec ]", "select to clock", .lead = 999 },
	{ "tube clock to deselect", F8, "[ ec ]", "clock to deselect", 1300, 700, .hold = 299 },
	{ "tube deselected", F8, "[ ec ] [ ec ]", "deselect time", .deselected = 999 },
	{ "tube byte gap", F8, "[ 20 20 ]", "between words", .word_gap = 999 },
	{ "tube of 8 reset", F8, "R r", "reset pulse", .reset = 9999 },
	{ "tube of 16 reset", F16, "R r", "reset pulse", .reset = 14999 },
	{ "tube not ready", F8, "R r [ ec ]", "wait after reset", .deselected = 1999999 },
	{ "tube ready", F16, "R r [ ec ]", .deselected = 2000000, .reset = 15000 },
	{ "tube power-up", F8, "v V [ ec ]", "wait after power-up", .deselected = 1999999 },
	{ "tube all on", F8, "[ e9 ]", "all lights on" },
	{ "tube all on and off", F8, "[ eb ]", "all lights on" },
	{ "tube timing", F8, "[ e0 0f ]", "not that of the tube" },
	{ "tube universal timing", F16, "[ e0 8f ]", "not that of the tube" },
	{ "tube no timing", F8, "[ e4 01 ] [ e8 ]", "before the timing" },
	{ "tube no dimming", F8, "[ e0 07 ] [ e8 ]", "before the dimming" },
	{ "tube no junk lit", F8, F8_SET "[ 20 " BLANKS_8 "] [ e8 ]" },
	{ "tube junk lit", F8, F8_SET "[ 21 " BLANKS_8 "] [ e8 ]", "never written" },
	{ "tube junk glyph", F8, F8_SET "[ 20 " BLANKS_8 "] [ e8 ] [ 20 03 ]", "never written" },
	{ "tube junk underlines", F16,
	  "[ ec ] [ e0 0f ] [ e4 01 ] [ 20 " BLANKS_8 BLANKS_8 "] [ e8 ]", "never written" },
	{ "tube written in stand-by", F8, F8_SET "[ ed ] [ 20 " BLANKS_8 "] [ ec ] [ e8 ]",
	  "never written" },
	{ "tube address", F8, "[ 38 ]", "past the end of RAM" },
	{ "tube URAM", F8, "[ 80 ]", "URAM" },
	{ "tube unknown command", F8, "[ f0 ]", "no such command" },
	{ "tube two commands", F8, "[ e4 01 ec ]", "after a whole command" },
};

KUNIT_ARRAY_PARAM_DESC(serial, serial_cases, desc);

static void clock_out(struct model_chip *chip, const struct serial_case *c, u64 *now, u8 byte,
		      unsigned int bits)
{
	for (unsigned int i = 0; i < bits; i++) {
		u64 fall = *now;

		*now += c->low ?: 1000;
		model_serial_clock(chip, fall, *now, byte >> (c->type->lsb_first ? i : 7 - i) & 1);
		*now += c->high ?: 1000;
	}
}

static struct model_chip *play(struct kunit *test, const struct serial_case *c)
{
	struct model_chip *chip = kunit_kzalloc(test, sizeof(*chip), GFP_KERNEL);
	struct model_panel panel = { .is_3v3 = c->is_3v3 };
	u64 now = 1;

	KUNIT_ASSERT_NOT_NULL(test, chip);
	model_init(chip, c->type, &panel);
	chip->expects_breaches = true;
	model_power_logic(chip, now, true);

	for (const char *word = c->script; *word; word = skip_spaces(strchrnul(word, ' '))) {
		u8 byte;

		if (word[1] && word[1] != ' ') {
			KUNIT_ASSERT_EQ(test, hex2bin(&byte, word, 1), 0);
			now += chip->serial.bits ? c->word_gap ?: 20000 :
						   c->lead ?: c->type->limits.select_to_clock;
			clock_out(chip, c, &now, byte, 8);
		} else if (*word == 'b') {
			clock_out(chip, c, &now, 0, 1);
		} else if (*word == '[' || *word == ']') {
			now += (*word == '[' ? c->deselected : c->hold) ?: 20000;
			model_serial_select(chip, now, *word == '[');
		} else if (*word == 'R' || *word == 'r') {
			now += c->reset ?: 20000;
			model_serial_reset(chip, now, *word == 'R');
		} else if (*word == 'A') {
			model_power_anode(chip, true);
		} else {
			model_power_logic(chip, now, *word == 'V');
			chip->serial.switched_on_at = *word == 'V' ? now : 0;
		}
	}

	return chip;
}

static void check_fires(struct kunit *test)
{
	const struct serial_case *c = test->param_value;
	struct model_chip *chip = play(test, c);

	if (c->breach)
		KUNIT_EXPECT_NOT_NULL_MSG(test, strstr(chip->last_breach, c->breach),
					  "the last breach was \"%s\"", chip->last_breach);
	else
		KUNIT_EXPECT_STREQ(test, chip->last_breach, "");
}

#define IMAGES_0_TO_7	"00 00 01 00 02 00 03 00 04 00 05 00 06 00 07 00 "
#define IMAGES_8_TO_E	"08 00 09 00 0a 00 0b 00 0c 00 0d 00 0e 00 "

/* Images 0 to E in C0 to C14, twelve shifting digits, from C2. */
static void nju3426_datasheet_example(struct kunit *test)
{
	static const u32 expected[16] = { 2, 3, 4, 5, 6, 7, 8, 9, 0xa, 0xb, 0xc, 0, 0xd, 0xe };
	static const struct serial_case c = {
		.type = NJU26,
		.script = "A [ 00 " IMAGES_0_TO_7 IMAGES_8_TO_E "] [ fd ] [ 42 ]",
	};
	struct model_picture picture;

	model_look(play(test, &c), &picture);
	KUNIT_EXPECT_MEMEQ(test, picture.lit, expected, sizeof(expected));
	KUNIT_EXPECT_EQ(test, picture.pulse_width, 15);
}

/*
 * What Reboot93/MicroPython-8MD-06INKM-display-driver sends to start, and for
 * display_str(0, "Hi"). The times are ample, where its own are too short.
 */
static void futaba8_published_frames(struct kunit *test)
{
	static const struct serial_case c = {
		.type = F8, .deselected = 3000000,
		.script = "A R r [ e0 07 ] [ e4 ff ] [ e8 00 ] [ 20 48 ] [ 21 69 ]",
	};
	struct model_chip *chip = play(test, &c);
	struct model_picture picture;

	model_look(chip, &picture);
	KUNIT_EXPECT_STREQ(test, chip->last_breach, "");
	KUNIT_EXPECT_MEMEQ(test, picture.codes[0], "Hi      ", 8);
	KUNIT_EXPECT_EQ(test, picture.dimming, 240);
}

/*
 * What edwinm/micropython-vfd-driver sends to start at a dimming of 100, to define the
 * heart of its README, and to write it after an I. Its board resets the chip.
 */
static void futaba16_published_frames(struct kunit *test)
{
	static const u8 heart[] = { 0x0a, 0x1f, 0x1f, 0x1f, 0x0e, 0x0e, 0x04 };
	static const struct serial_case c = {
		.type = F16, .deselected = 3000000,
		.script =
		"A R r [ e0 0f ] [ e4 64 ] [ e8 00 ] [ 40 0e 3f 7e 3f 0e ] [ 20 49 ] [ 21 00 ]",
	};
	struct model_chip *chip = play(test, &c);
	struct model_picture picture;

	model_look(chip, &picture);
	KUNIT_EXPECT_STREQ(test, chip->last_breach, "");
	KUNIT_EXPECT_MEMEQ(test, picture.codes[0], "I\0              ", 16);
	KUNIT_EXPECT_MEMEQ(test, picture.dots[0][1], heart, sizeof(heart));
	KUNIT_EXPECT_EQ(test, picture.dimming, 100);
}

static void upd16312_mode_stops_display_and_scan(struct kunit *test)
{
	struct serial_case c = { .type = UPD, .script = "[ 88 ] [ 07 ]" };

	KUNIT_EXPECT_TRUE(test, play(test, &c)->vfd.on);
	c.script = "[ 88 ] [ 80 ]";
	KUNIT_EXPECT_TRUE(test, play(test, &c)->vfd.scanning);
	c.script = "[ 88 ] [ 06 ]";
	KUNIT_EXPECT_FALSE(test, play(test, &c)->vfd.on);
	KUNIT_EXPECT_FALSE(test, play(test, &c)->vfd.scanning);
}

/* The datasheet's own example: K1 and K2 with KS8 are the bits 6 and 5 of the fourth byte. */
static void tm1638_datasheet_keys(struct kunit *test)
{
	struct model_chip *chip = play(test, &(struct serial_case){ .type = TM38, .script = "[" });

	chip->panel.keys = 0x3 << 28;
	chip->type->word(chip, 0, 0x42);
	KUNIT_EXPECT_EQ(test, chip->serial.answer & 0x77777777, 0x60000000);
}

static void in_mode_0_no_pause_gives_the_wait_before_reading(struct kunit *test)
{
	static const struct serial_case c = { "", TM38, "[ 42", NULL, 500, 500 };
	struct model_chip *chip = play(test, &c);

	model_serial_rest_low(chip, chip->serial.rose_at + 1999);
	KUNIT_EXPECT_NOT_NULL(test, strstr(chip->last_breach, "wait before reading"));
}

static void expect_bus_breach(struct rig *rig, const void *buf, const char *breach)
{
	struct spi_transfer xfer = { .tx_buf = buf, .len = 1, .delay.value = 20 };

	rig->chip->expects_breaches = true;
	KUNIT_EXPECT_EQ(rig->test, spi_sync_transfer(to_spi_device(rig->dev), &xfer, 1), 0);
	KUNIT_EXPECT_STREQ(rig->test, rig->chip->last_breach, breach);
	rig->chip->breaches = 0;
}

static void controller_has_the_limits_of_a_pi(struct kunit *test)
{
	struct rig *rig = rig_new(test, &(struct rig_spec){ .type = UPD });
	struct spi_device *spi = to_spi_device(rig->dev);
	u8 on_stack = 0;

	rig_unbind(rig);
	expect_bus_breach(rig, &on_stack, "buffer is not safe for DMA");

	spi->mode = SPI_MODE_3 | SPI_LSB_FIRST;
	KUNIT_EXPECT_EQ(test, spi_setup(spi), -EINVAL);
	spi->mode = SPI_MODE_0;
	KUNIT_EXPECT_EQ(test, spi_setup(spi), 0);
	expect_bus_breach(rig, kunit_kzalloc(test, 1, GFP_KERNEL),
			  "SPI mode 0 does not suit the chip");
}

static struct kunit_case model_serial_tests[] = {
	KUNIT_CASE_PARAM(check_fires, serial_gen_params),
	KUNIT_CASE(nju3426_datasheet_example),
	KUNIT_CASE(futaba8_published_frames),
	KUNIT_CASE(futaba16_published_frames),
	KUNIT_CASE(upd16312_mode_stops_display_and_scan),
	KUNIT_CASE(tm1638_datasheet_keys),
	KUNIT_CASE(in_mode_0_no_pause_gives_the_wait_before_reading),
	KUNIT_CASE(controller_has_the_limits_of_a_pi),
	{ }
};

static struct kunit_suite model_serial_suite = {
	.name = "linedisp-model-serial",
	.test_cases = model_serial_tests,
};

kunit_test_suite(model_serial_suite);
