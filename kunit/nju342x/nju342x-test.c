// SPDX-License-Identifier: GPL-2.0
/* The NJU3426 and NJU3427 drivers. */

#include <kunit/test.h>
#include <linux/delay.h>
#include <linux/map_to_14segment.h>
#include <linux/map_to_7segment.h>
#include <linux/prandom.h>
#include <linux/spi/spi.h>

#include "../rig/rig.h"

#define GRIDS_16	PROPERTY_ENTRY_U32("num-grids", 16)
#define LSB_FIRST	PROPERTY_ENTRY_BOOL("njr,lsb-first")
#define STRAY_BIT	.stray_messages = 1, .stray_bits = U32_MAX
#define FAST		PROPERTY_ENTRY_U32("spi-max-frequency", 50000000)

static SEG7_DEFAULT_MAP(font7);
static SEG14_DEFAULT_MAP(font14);

static void expect_plain_text(struct rig *rig, const char *text)
{
	for (unsigned int i = 0; text[i]; i++)
		KUNIT_EXPECT_EQ_MSG(rig->test, rig_look(rig)->lit[i],
				    map_to_seg14(&font14, text[i]), "T%u of %s", i, text);
}

static const struct link_case {
	const char *desc;
	struct rig_spec spec;
	u32 hz;
} link_cases[] = {
	{ "3426, no speed given", { .type = &model_nju3426, .panel.is_3v3 = true }, 800000 },
	{ "3426, too fast", { .type = &model_nju3426, .properties = { FAST } }, 1500000 },
	{ "3426, too fast for its supply", { .type = &model_nju3426, .properties = { FAST },
	  .supplies = true, .panel.is_3v3 = true, .reset = true }, 800000 },
	{ "3426, LSB first", { .type = &model_nju3426, .properties = { LSB_FIRST },
	  .panel.lsb_first = true, STRAY_BIT }, 800000 },
	{ "3426, an extra edge", { .type = &model_nju3426, STRAY_BIT }, 800000 },
	{ "3427, reset line", { .type = &model_nju3427, .properties = { GRIDS_16 },
	  .reset = true, STRAY_BIT }, 2000000 },
	{ "3427, LSB first", { .type = &model_nju3427, .properties = { GRIDS_16, LSB_FIRST },
	  .panel.lsb_first = true }, 2000000 },
};

KUNIT_ARRAY_PARAM_DESC(link, link_cases, desc);

static void link_works(struct kunit *test)
{
	static const u8 widths[] = { 0, 2, 4, 6, 8, 10, 12, 14, 15 };
	const struct link_case *c = test->param_value;
	struct rig_spec spec = c->spec;
	struct rig *rig;

	spec.glass = rig_plain_14x14;
	rig = rig_new(test, &spec);
	KUNIT_EXPECT_EQ(test, to_spi_device(rig->dev)->max_speed_hz, c->hz);
	KUNIT_EXPECT_EQ(test, rig->chip->serial.reset_at != 0, spec.reset);

	rig_echo(rig, "ABCDEFGHIJKLMN");
	expect_plain_text(rig, "ABCDEFGHIJKLMN");
	for (unsigned int step = 0; step <= 8; step++) {
		rig_set(rig, "brightness", "%u", step);
		KUNIT_EXPECT_EQ(test, rig_look(rig)->pulse_width, widths[step]);
	}
}

/* The chip takes the least significant bit first, and the driver has not been told. */
static void the_wrong_bit_order_lights_the_glass_wrongly(struct kunit *test)
{
	for (unsigned int i = 0; i < 2; i++) {
		struct rig_spec spec = { "", i ? &model_nju3427 : &model_nju3426, rig_plain_14x14 };
		static struct model_picture right;
		struct rig *rig;

		if (i)
			spec.properties[0] = GRIDS_16;
		rig = rig_new(test, &spec);
		right = *rig_look(rig);
		rig_remove(rig);

		spec.panel.lsb_first = true;
		rig = rig_wire(test, &spec);
		rig->chip->expects_breaches = true;
		KUNIT_ASSERT_TRUE(test, rig_add_device(rig));
		KUNIT_EXPECT_NE(test, rig_look(rig)->pulse_width, 0);
		KUNIT_EXPECT_MEMNEQ(test, rig_look(rig)->lit, right.lit, sizeof(right.lit));
		rig_unbind(rig);
		rig->chip->breaches = 0;
		rig_remove(rig);
	}
}

static void nju3426_takes_over_any_registers(struct kunit *test)
{
	struct rig *rig = rig_wire(test, &(struct rig_spec){ "", &model_nju3426, rig_plain_14x14 });

	rig->chip->vfd.shift_digits = 13;
	rig->chip->vfd.initial_address = 12;
	KUNIT_ASSERT_TRUE(test, rig_add_device(rig));
	expect_plain_text(rig, "Linu");
	KUNIT_EXPECT_STREQ(test, rig_get(rig, "duty_available"), "14");
}

static void nju3426_datasheet_example(struct kunit *test)
{
	struct rig *rig = rig_new(test, &(struct rig_spec){ "", &model_nju3426, rig_plain_14x14 });
	unsigned int first;

	rig_set(rig, "scroll_gap", "0");
	rig_set(rig, "shift_digits", "12");
	rig_echo(rig, "0123456789ABCDE\n");
	first = rig->chip->vfd.initial_address;
	rig_set(rig, "shift", "2");
	expect_plain_text(rig, "23456789ABC0DE");
	KUNIT_EXPECT_EQ(test, rig->chip->vfd.shift_digits, 12);
	KUNIT_EXPECT_EQ(test, rig->chip->vfd.initial_address, (first + 2) % 13);

	/* The whole ring is in RAM by now, so a step is one register. */
	rig_watch(rig);
	rig_set(rig, "shift", "3");
	expect_plain_text(rig, "3456789ABC01DE");
	KUNIT_EXPECT_EQ(test, rig->chip->bytes, 1);
}

static void expect_clean_steps(struct rig *rig, const char *text)
{
	rig_echo(rig, text);
	for (unsigned int step = 1; step < 45; step++) {
		rig_watch(rig);
		rig_set(rig, "shift", "%u", step);
		KUNIT_ASSERT_LE_MSG(rig->test, rig->chip->bytes, 4, "step %u of %s", step, text);
		KUNIT_ASSERT_LE_MSG(rig->test, rig->chip->changes, 1, "step %u of %s", step, text);
	}
}

static void expect_clean_scrolling(struct rig *rig)
{
	expect_clean_steps(rig, "THE QUICK BROWN FOX JUMPS OVER");
	expect_clean_steps(rig, "XXXXXXXXXXXXXXXXOOOOOOOOOOOOOOOO*");
}

static void reversed_14(struct rig_glass *glass)
{
	rig_plain_14x14(glass);
	for (unsigned int i = 0; i < 7; i++)
		swap(glass->digits[i], glass->digits[13 - i]);
}

static void nju3426_steps_are_cheap_and_clean(struct kunit *test)
{
	struct rig *rig = rig_new(test, &(struct rig_spec){ "", &model_nju3426, rig_plain_14x14 });

	for (unsigned int i = 0; i < 8; i++) {
		rig_set(rig, "shift_digits", "%u", i % 2 ? 7 + i / 2 : 14 - i / 2);
		expect_clean_scrolling(rig);
	}
	rig_remove(rig);

	rig = rig_new(test, &(struct rig_spec){ "", &model_nju3426, reversed_14 });
	expect_clean_scrolling(rig);
}

static unsigned int below(struct rnd_state *rnd, unsigned int limit)
{
	return prandom_u32_state(rnd) % limit;
}

/* Evenly wired with icons in the ring, or with every line drawn by lot. */
static void random_glass(struct rnd_state *rnd, struct rig_glass *glass, unsigned int grids)
{
	unsigned int segments = below(rnd, 2) ? 14 : 8, next = 0;
	u8 lines[16 * 16];

	memset(glass, 0, sizeof(*glass));
	rig_add_plain_digits(glass, 1 + below(rnd, grids), segments);
	if (below(rnd, 2)) {
		for (unsigned int i = below(rnd, 4); i; i--)
			rig_add_icon(glass, 3 * i + below(rnd, 3), 16);
		return;
	}

	for (unsigned int i = 0; i < grids * 16; i++) {
		unsigned int other = below(rnd, i + 1);

		lines[i] = i;
		swap(lines[i], lines[other]);
	}
	for (unsigned int i = 0; i < glass->num_digits * segments; i++, next++) {
		u32 *pair = &glass->digits[i / segments].pairs[2 * (i % segments)];

		pair[0] = lines[next] / 16;
		pair[1] = lines[next] % 16;
	}
	for (unsigned int i = below(rnd, 4); i; i--, next++)
		rig_add_icon(glass, lines[next] / 16 + 1, lines[next] % 16 + 1);
}

struct scene {
	char cells[32];
	bool points[32];
	int len, moving, gap, shift;
	unsigned int icons;
};

/* The cell of the text that digit @i shows, or -1: the ring as the manual defines it. */
static int wanted_cell(const struct scene *s, int digits, int i)
{
	int ink = s->len, in_ring, ring, cell;

	/* Trailing blanks do not make a text too long. */
	while (ink && s->cells[ink - 1] == ' ' && !s->points[ink - 1])
		ink--;
	in_ring = ink > digits ? s->len - (digits - s->moving) : min(s->len, s->moving);
	ring = max(in_ring, s->moving) + s->gap;

	if (i >= s->moving)
		cell = ink > digits ? in_ring + i - s->moving : i;
	else
		cell = ((s->shift + i) % ring + ring) % ring;

	return cell < (i < s->moving ? in_ring : s->len) ? cell : -1;
}

static void expect_scene(struct rig *rig, const struct scene *s)
{
	const struct rig_glass *glass = &rig->glass;
	u32 wanted[16] = { };

	for (unsigned int i = 0; i < glass->num_digits; i++) {
		const struct rig_digit *digit = &glass->digits[i];
		int cell = wanted_cell(s, glass->num_digits, i);
		u32 parts;

		if (cell < 0)
			continue;
		parts = digit->count == 14 ? map_to_seg14(&font14, s->cells[cell]) :
			map_to_seg7(&font7, s->cells[cell]) | s->points[cell] << 7;
		for (unsigned int part = 0; part < digit->count; part++)
			if (parts & BIT(part))
				wanted[digit->pairs[2 * part]] |= BIT(digit->pairs[2 * part + 1]);
	}
	for (unsigned int i = 0; i < glass->num_icons; i++)
		if (s->icons & BIT(i))
			wanted[glass->icons[i][0]] |= BIT(glass->icons[i][1]);

	KUNIT_EXPECT_MEMEQ_MSG(rig->test, rig_look(rig)->lit, wanted, sizeof(wanted),
			       "%.*s, %d moving, gap %d, shift %d", s->len, s->cells, s->moving,
			       s->gap, s->shift);
}

static void play_random_scene(struct rig *rig, struct rnd_state *rnd)
{
	struct scene s = {
		.len = below(rnd, 24), .moving = 1 + below(rnd, rig->glass.num_digits),
		.gap = below(rnd, 4), .shift = below(rnd, 60) - 30, .icons = below(rnd, 8),
	};
	char text[64] = "\f", *end = text + 1;

	for (int i = 0; i < s.len; i++) {
		s.cells[i] = "0123456789ABCDEF-  "[below(rnd, 19)];
		s.points[i] = rig->glass.digits[0].count == 8 && !below(rnd, 4);
		end += sprintf(end, s.points[i] ? "%c." : "%c", s.cells[i]);
	}
	for (unsigned int i = 0; i < rig->glass.num_icons; i++) {
		char name[] = { 'i', 'c', 'o', 'n', '0' + i, '\0' };

		rig_set_led(rig, name, s.icons >> i & 1);
	}
	rig_wait_for_work(rig);
	rig_set(rig, "shift_digits", "%d", s.moving);
	rig_set(rig, "scroll_gap", "%d", s.gap);
	rig_echo(rig, text);

	for (unsigned int step = 0; step < 6; step++, s.shift++) {
		rig_set(rig, "shift", "%d", s.shift);
		expect_scene(rig, &s);
	}
}

static void random_wirings_texts_and_shifts(struct kunit *test)
{
	struct rig_glass *glass = kunit_kzalloc(test, sizeof(*glass), GFP_KERNEL);
	struct rnd_state rnd;

	KUNIT_ASSERT_NOT_NULL(test, glass);
	prandom_seed_state(&rnd, 3426);
	for (unsigned int round = 0; round < 45; round++) {
		struct rig_spec spec = { .type = &model_nju3426, .own_glass = glass };
		struct rig *rig;

		if (!(round % 3)) {
			spec.type = &model_nju3427;
			spec.properties[0] = GRIDS_16;
		}
		random_glass(&rnd, glass, round % 3 ? 14 : 16);
		rig = rig_new(test, &spec);
		rig_store_kernel_font(rig);
		for (unsigned int scene = 0; scene < 6; scene++)
			play_random_scene(rig, &rnd);
		rig_remove(rig);
	}
}

static void nju3427_ram_maps_and_patterns(struct kunit *test)
{
	/* The first address of the last T, and the last S, from the datasheet's maps. */
	static const struct {
		unsigned int grids, address, segment;
	} maps[] = { { 16, 0x2d, 19 }, { 12, 0x21, 23 }, { 8, 0x1c, 27 }, { 4, 0x0c, 27 } };

	for (unsigned int i = 0; i < ARRAY_SIZE(maps); i++) {
		struct rig_spec spec = { .type = &model_nju3427, .properties = {
			PROPERTY_ENTRY_U32("num-grids", maps[i].grids),
			PROPERTY_ENTRY_U32("njr,pin-pattern", i + 1),
		} };
		struct rig *rig = rig_new(test, &spec);
		const u8 *ram = rig->chip->vfd.ram + maps[i].address;
		u32 frame[16] = { };

		frame[maps[i].grids - 1] = 0x01 | BIT(maps[i].segment);
		rig_set_frame(rig, frame, maps[i].grids);
		KUNIT_EXPECT_EQ(test, ram[0], 0x01);
		KUNIT_EXPECT_EQ(test, ram[maps[i].segment / 8], BIT(maps[i].segment % 8));
		KUNIT_EXPECT_MEMEQ(test, rig_look(rig)->lit, frame, sizeof(frame));
		KUNIT_EXPECT_EQ(test, rig->chip->vfd.pattern, i + 1);
		KUNIT_EXPECT_STREQ(test, rig_get(rig, "duty_available"), "4 8 12 16");
		rig_remove(rig);
	}
}

static void four_digits(struct rig_glass *glass)
{
	rig_add_plain_digits(glass, 4, 14);
}

static void nju3427_changes_duty_in_the_dark(struct kunit *test)
{
	struct rig_spec spec = { "", &model_nju3427, four_digits, .properties = { GRIDS_16 } };
	struct rig *rig = rig_new(test, &spec);

	KUNIT_EXPECT_STREQ(test, rig_get(rig, "duty_available"), "8 12 16");
	rig_echo(rig, "WXYZ");
	for (unsigned int grids = 8; grids <= 16; grids += 4) {
		rig_watch(rig);
		rig_set(rig, "duty", "%u", grids);
		KUNIT_EXPECT_EQ(test, rig->chip->vfd.grids, grids);
		KUNIT_EXPECT_EQ(test, rig->chip->changes, 2);
		expect_plain_text(rig, "WXYZ    ");
	}
	rig_remove(rig);

	spec.properties[0] = PROPERTY_ENTRY_U32("num-grids", 4);
	KUNIT_EXPECT_STREQ(test, rig_get(rig_new(test, &spec), "duty_available"), "4");
}

static struct kunit_case nju342x_tests[] = {
	KUNIT_CASE_PARAM(link_works, link_gen_params),
	KUNIT_CASE(the_wrong_bit_order_lights_the_glass_wrongly),
	KUNIT_CASE(nju3426_takes_over_any_registers),
	KUNIT_CASE(nju3426_datasheet_example),
	KUNIT_CASE(nju3426_steps_are_cheap_and_clean),
	KUNIT_CASE_SLOW(random_wirings_texts_and_shifts),
	KUNIT_CASE(nju3427_ram_maps_and_patterns),
	KUNIT_CASE(nju3427_changes_duty_in_the_dark),
	{ }
};

static struct kunit_suite nju342x_suite = {
	.name = "linedisp-nju342x",
	.test_cases = nju342x_tests,
};

kunit_test_suite(nju342x_suite);
