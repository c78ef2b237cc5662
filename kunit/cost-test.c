// SPDX-License-Identifier: GPL-2.0
/* Bytes on the bus. Times belong to the benchmark. */

#include <kunit/test.h>
#include <linux/bitops.h>
#include <linux/prandom.h>

#include "rig/rig.h"

#define MAX_CHANGED	9
#define GRIDS(count)	PROPERTY_ENTRY_U32("num-grids", count)

static unsigned int bytes_for(struct rig *rig, const char *before, const char *after)
{
	rig_echo(rig, before);
	rig_watch(rig);
	rig_echo(rig, after);

	return rig->chip->bytes;
}

static void upd16312_digits(struct kunit *test)
{
	struct rig *rig = rig_new(test, &(struct rig_spec){ "", &model_upd16312, rig_plain_7x7 });

	KUNIT_EXPECT_EQ(test, bytes_for(rig, "1234567", "1230567"), 4);
	KUNIT_EXPECT_MEMEQ(test, rig->chip->log, "\xe0\x40\xc6\x3f", 4);
	KUNIT_EXPECT_EQ(test, bytes_for(rig, "1234567", "2345678"), 16);
	KUNIT_EXPECT_EQ(test, bytes_for(rig, "1234567", "1234567"), 0);
}

/* The last byte of RAM stays as it is, and need not be sent on the way round. */
static void nju3427_redraw(struct kunit *test)
{
	struct rig *rig = rig_new(test, &(struct rig_spec){
		.type = &model_nju3427, .properties = { GRIDS(4) },
	});
	static const u32 frame[] = { 0xfffffff, 0xfffffff, 0xfffffff, 0x0ffffff };

	rig_watch(rig);
	rig_set_frame(rig, frame, 4);
	KUNIT_EXPECT_EQ(test, rig->chip->bytes, 1 + 15);
}

static void nju6427_cells(struct kunit *test)
{
	struct rig *rig = rig_new(test, &(struct rig_spec){ .type = &model_nju6427 });

	KUNIT_EXPECT_EQ(test, bytes_for(rig, "Küche\n21.5°C\nok\n", "Küche\n21.7°C\nok\n"), 2);
	KUNIT_EXPECT_MEMEQ(test, rig->chip->log, "\x8f\x37", 2);
	KUNIT_EXPECT_EQ(test, bytes_for(rig, "0123456789\n0123456789\n0123456789",
					"abcdefghij\nabcdefghij\nabcdefghij"), 33);
}

/* RAM of @size bytes, whose address counter returns to 0 at @wrap, if ever. */
static const struct protocol {
	const char *desc;
	struct rig_spec spec;
	unsigned int grids, segments, size, wrap;
	unsigned int byte_us, frame_us, extra_frames;
} protocols[] = {
	{ "upd16312", { .type = &model_upd16312, .properties = { GRIDS(11) } },
	  11, 11, 22, 0, 8, 2, 2 },
	{ "pt6311", { .type = &model_pt6311, .properties = { GRIDS(12) } },
	  12, 16, 48, 0, 8, 2, 2 },
	{ "pt6315", { .type = &model_pt6315 }, 4, 24, 36, 0, 8, 2, 2 },
	{ "tm1638", { .type = &model_tm1638 }, 8, 10, 16, 0, 8, 2, 1 },
	{ "nju3426", { .type = &model_nju3426 }, 14, 16, 30, 32, 20, 1 },
	{ "nju3427", { .type = &model_nju3427, .properties = { GRIDS(4) } },
	  4, 28, 16, 16, 14, 1 },
};

KUNIT_ARRAY_PARAM_DESC(protocol, protocols, desc);

/* Tries every way to share the changed addresses out among frames. */
static unsigned int least_time(const struct protocol *p, const u8 *changed, unsigned int count)
{
	unsigned int least = UINT_MAX;

	if (!count)
		return 0;

	/* Bit i set: a new frame begins at changed[i]. Bit 0 is clear only by wrapping. */
	for (unsigned int starts = 1; starts < BIT(count); starts++) {
		unsigned int frames = hweight32(starts) + p->extra_frames;
		unsigned int bytes = frames + count;

		if (!(starts & 1) && !p->wrap)
			continue;
		if (!(starts & 1))
			bytes += changed[0] + p->wrap - changed[count - 1] - 1;
		for (unsigned int i = 1; i < count; i++)
			if (!(starts & BIT(i)))
				bytes += changed[i] - changed[i - 1] - 1;
		least = min(least, bytes * p->byte_us + frames * p->frame_us);
	}

	return least;
}

static void bus_time_is_the_least_possible(struct kunit *test)
{
	const struct protocol *p = test->param_value;
	struct rig *rig = rig_new(test, &p->spec);
	u32 frame[16] = { };
	struct rnd_state rnd;

	prandom_seed_state(&rnd, 16);
	for (unsigned int grid = 0; grid < p->grids; grid++)
		frame[grid] = prandom_u32_state(&rnd);
	rig_set_frame(rig, frame, p->grids);

	for (unsigned int round = 0; round < 500; round++) {
		struct model_vfd before = rig->chip->vfd;
		unsigned int count = 0;
		u8 changed[MAX_CHANGED];

		for (unsigned int i = prandom_u32_state(&rnd) % (MAX_CHANGED + 1); i; i--)
			frame[prandom_u32_state(&rnd) % p->grids] ^=
				BIT(prandom_u32_state(&rnd) % p->segments);
		rig_watch(rig);
		rig_set_frame(rig, frame, p->grids);

		for (unsigned int grid = 0; grid < p->grids; grid++)
			KUNIT_ASSERT_EQ(test, rig_look(rig)->lit[grid],
					frame[grid] & GENMASK(p->segments - 1, 0));
		for (unsigned int address = 0; address < p->size; address++) {
			if (before.ram[address] == rig->chip->vfd.ram[address])
				continue;
			KUNIT_ASSERT_LT(test, count, MAX_CHANGED);
			changed[count++] = address;
		}
		KUNIT_ASSERT_EQ_MSG(test, least_time(p, changed, count),
				    rig->chip->bytes * p->byte_us + rig->chip->frames * p->frame_us,
				    "for the addresses %*ph", count, changed);
	}
}

static struct kunit_case cost_tests[] = {
	KUNIT_CASE(upd16312_digits),
	KUNIT_CASE(nju3427_redraw),
	KUNIT_CASE(nju6427_cells),
	RIG_SLOW_CASE_PARAM(bus_time_is_the_least_possible, protocol_gen_params),
	{ }
};

static struct kunit_suite cost_suite = {
	.name = "linedisp-cost",
	.test_cases = cost_tests,
};

kunit_test_suite(cost_suite);
