// SPDX-License-Identifier: GPL-2.0
/*
 * Seeded mixes of writers, covers, blinking, scrolling, stores and time. Each goes to a plain
 * display, and to others that differ from it only in a way that must not show.
 */

#include <kunit/test.h>
#include <linux/prandom.h>

#include "../../rig/sim.h"

#define STEPS	250
/* The kernel with every check on takes thirty times as long. The others play the rest. */
#define ROUNDS	(IS_ENABLED(CONFIG_KASAN) ? 1 : 8)

enum {
	PLAIN,
	BYTEWISE,	/* gets each byte in a call of its own */
	RESTLESS,	/* has its time moved on far more often than it asks */
	COVERED,	/* has one more file, which shows notices and sends lines of commands */
	DESKS
};

static const char *const texts[] = {
	"a", "12:34", "12 35", "1.5", "é", "\314\201", "A LONG TITLE 12:00", "A LONG TITLE 12:01",
	"OTHER WORDS THAT GO ON", "\n", "\n", "\r", "\b", "\f", BLINK, STEADY, ESC "[H",
	ESC "[2;5H", ESC "[A", ESC "[K", ESC "[1K", ESC "[J", ESC "[2J", LCD "x3y1;", LCD "l",
	LCD "k", LCD "L", LCD "R", LCD "I", LCD "+", COVER, UNCOVER, UNCOVER,
	ESC "[2d", ESC "[2P", ESC "[@", ESC "[3b", ESC "M", ESC "[S", "192.168.1.27", "      ",
};

static const char *const others[] = {
	"+1", "+20", "+49", "+60", "+260", "+500", "+1700", "+9000", "A.", "B.", "shift 3",
	"shift -1", "step 0", "step 30", "step 500", "pause 0", "pause 700", "gap 0", "gap 3",
	"digits 3", "digits 5", "message A MESSAGE THAT SCROLLS", "message \f",
};

static const char *pick(struct rnd_state *rnd, const char *const *choices, size_t count)
{
	return choices[prandom_u32_state(rnd) % count];
}

static void take_step(struct sim **sims, const char *step)
{
	for (unsigned int i = 0; i < DESKS; i++) {
		unsigned int ms;

		if (i != RESTLESS || *step != '+' || kstrtouint(step + 1, 10, &ms) || !ms) {
			sim_step(sims[i], step);
			continue;
		}
		for (unsigned int part; ms; ms -= part) {
			part = ms / 4 + 1;
			sims[i]->now += part;
			linedisp_scene_advance(&sims[i]->scene, sims[i]->now);
		}
	}
}

/* The file C never writes text outside its cover. */
static void play_notices(struct sim *sim, struct rnd_state *rnd)
{
	static const char *const begins[] = { "C:" COVER, "C:" COVER "\n", "C:" LCD "+\n" };
	static const char *const ends[] = { "C:\n" UNCOVER "\n", "C:" UNCOVER "\r\n", "C." };
	const char *text = pick(rnd, texts, ARRAY_SIZE(texts));

	if (!sim->files[2].cover)
		sim_step(sim, pick(rnd, begins, ARRAY_SIZE(begins)));
	else if (!strcmp(text, UNCOVER) || !(prandom_u32_state(rnd) % 4))
		sim_step(sim, pick(rnd, ends, ARRAY_SIZE(ends)));
	else
		KUNIT_ASSERT_EQ(sim->test, sim_write(sim, 2, text, strlen(text)), 0);
}

/* A file that is not open may become that of any field, on these displays. */
static void choose_node(struct sim **sims, unsigned int first, unsigned int end,
			unsigned int file, struct rnd_state *rnd)
{
	unsigned int node = prandom_u32_state(rnd) % (sims[PLAIN]->scene.num_fields + 1);

	for (unsigned int i = first; i < end; i++)
		if (node && !sims[i]->is_open[file])
			sims[i]->files[file].pane = &sims[i]->scene.fields[node - 1];
}

static void compare(struct sim **sims, unsigned int step)
{
	struct kunit *test = sims[PLAIN]->test;

	for (unsigned int i = PLAIN + 1; i < DESKS; i++) {
		struct sim *plain = sims[PLAIN], *other = sims[i];

		KUNIT_ASSERT_STREQ_MSG(test, sim_message(other), sim_message(plain),
				       "display %u, step %u", i, step);
		KUNIT_ASSERT_EQ_MSG(test, sim_shift(other), sim_shift(plain),
				    "display %u, step %u", i, step);
		if (!other->files[2].cover)
			KUNIT_ASSERT_STREQ_MSG(test, sim_glass(other), sim_glass(plain),
					       "display %u, step %u", i, step);
	}
}

static const struct mix {
	const char *desc;
	unsigned int rows;
	const char *glass;
	u8 width;
	u8 fields[3][2];
} mixes[] = {
	{ "three rows", 3 }, { "one row", 1 }, { "two colons", 1, "88:8:88" },
	{ "points", 1, "......" },
	{ "fields", 1, "88:8:88", 6, { { 0, 2 }, { 2, 3 }, { 5, 2 } } },
	{ "rows as fields", 3, NULL, 0, { { 0, 10 }, { 10, 10 }, { 20, 10 } } },
};

KUNIT_ARRAY_PARAM_DESC(mix, mixes, desc);

static void play_mix(struct kunit *test, const struct mix *mix, struct rnd_state *rnd)
{
	struct sim *sims[DESKS];

	for (unsigned int i = 0; i < DESKS; i++) {
		sims[i] = sim_new(test, mix->rows, mix->glass);
		sim_divide(sims[i], mix->width, mix->fields);
	}
	sims[BYTEWISE]->bytewise = true;

	for (unsigned int i = 0; i < STEPS; i++) {
		static const char *const files[] = { "A:", "A:", "b:", ">" };
		char step[96];
		size_t len;

		choose_node(sims, 0, DESKS, 1, rnd);
		choose_node(sims, COVERED, COVERED + 1, 2, rnd);
		len = strscpy(step, pick(rnd, files, ARRAY_SIZE(files)), sizeof(step));
		for (unsigned int part = 0; part < 3; part++)
			len += strscpy(step + len, pick(rnd, texts, ARRAY_SIZE(texts)),
				       sizeof(step) - len);
		if (prandom_u32_state(rnd) % 2)
			take_step(sims, step);
		else
			take_step(sims, pick(rnd, others, ARRAY_SIZE(others)));
		play_notices(sims[COVERED], rnd);

		/* A change makes the display catch up, and then a step may be due at once. */
		take_step(sims, "+0");
		compare(sims, i);
	}

	/* Whatever came before, a plain write is shown, and then nothing needs a timer. */
	for (unsigned int i = 0; i < DESKS; i++) {
		static const char *const last[] = {
			"A.", "B.", "C.", ">\f", ">HELLO\n", "A?HELLO", "+500", "A?HELLO",
		};

		for (unsigned int j = 0; j < ARRAY_SIZE(last); j++)
			sim_step(sims[i], last[j]);
		if (!mix->width)
			sim_step(sims[i], "idle");
	}
}

static void nothing_else_shows(struct kunit *test)
{
	struct rnd_state rnd;

	prandom_seed_state(&rnd, 21);
	for (unsigned int round = 0; round < ROUNDS; round++)
		play_mix(test, test->param_value, &rnd);
}

static struct kunit_case mix_tests[] = {
	KUNIT_CASE_PARAM_ATTR(nothing_else_shows, mix_gen_params, { .speed = KUNIT_SPEED_SLOW }),
	{ }
};

static struct kunit_suite mix_suite = {
	.name = "linedisp-text-mix",
	.test_cases = mix_tests,
};

kunit_test_suite(mix_suite);
