// SPDX-License-Identifier: GPL-2.0
/* Notices that meet. Each stands for a process, which the test can stop, continue and kill. */
/* wraps: clock_gettime poll write close fsync display_open_field display_open_node */

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <unistd.h>

#include "fake-display.h"
#include "notices/notice.h"
#include "unit.h"

#define MAX_PROCESSES	24
#define TICK_MS		10
/* A page may begin under the cover before it, and end under an urgent one that it has not seen. */
#define MAX_HIDDEN_MS	(HANDOVER_MS + QUEUE_CHECK_MS)
#define READING_TIME	(-1)
#define NOT_YET		(-1)

enum { URGENT = 1, HELD = 2, REPEATS = 4 };
enum process_state { RUNNING, STOPPED, LINGERING, ENDED };

static struct process {
	struct notice notice;
	struct text text;
	char words[32];
	enum fake_node node;
	int flags;
	enum process_state state;
	bool was_stopped, was_killed;
	long long came_at, first_seen_at, ended_at, ms_seen;
} processes[MAX_PROCESSES];
static int num_processes;

/* What has been in view in each row, as in "0:A 2000:B". */
static char history[NUM_FAKE_NODES][4096], last_seen[NUM_FAKE_NODES][32];

static void close_files(struct notice *notice)
{
	pager_close(&notice->named);
	pager_close(&notice->whole);
	wake_end(&notice->wake, &notice->named.display);
}

static int reset(void **state)
{
	for (int i = 0; i < num_processes; i++)
		close_files(&processes[i].notice);
	num_processes = 0;
	memset(history, 0, sizeof(history));
	memset(last_seen, 0, sizeof(last_seen));
	fake_reset(8, 1, false);

	return 0;
}

static void kill_process(struct process *process)
{
	close_files(&process->notice);
	if (process->state != LINGERING) {
		process->was_killed = true;
		process->ended_at = fake_now();
	}
	process->state = ENDED;
}

static void stop(struct process *process)
{
	process->state = STOPPED;
	process->was_stopped = true;
}

static bool wakes_now(const struct process *process)
{
	const struct notice *notice = &process->notice;

	return now_ms() >= notice->next_step_at ||
	       (notice->is_showing && !notice->stays &&
		(!notice->pager->end_was_seen || now_ms() >= notice->pager->page_ends_at));
}

/* Does what the loop of say does. */
static void step(struct process *process)
{
	int ret = notice_step(&process->notice);

	assert_in_range(ret, NOTICE_GOES_ON, NOTICE_DONE);
	if (ret == NOTICE_GOES_ON)
		return;

	notice_end(&process->notice);
	if (process->flags & REPEATS) {
		notice_begin(&process->notice, &process->text);
		step(process);
	} else {
		process->state = LINGERING;
		process->ended_at = fake_now();
	}
}

static struct process *say(enum fake_node node, const char *words, int page_ms, int flags)
{
	static const char *const names[] = { "0", "row1", "row2" };
	struct process *process = &processes[num_processes++];
	struct notice_options options = {
		.style.bar = NO_BAR, .page_ms = page_ms, .is_urgent = flags & URGENT,
		.is_held = flags & HELD,
	};

	assert_in_range(num_processes, 1, MAX_PROCESSES);
	memset(process, 0, sizeof(*process));
	process->node = node;
	process->flags = flags;
	process->came_at = fake_now();
	process->first_seen_at = NOT_YET;
	process->ended_at = NOT_YET;
	strcpy(process->words, words);
	text_add_string(&process->text, words);

	assert_int_equal(notice_open(&process->notice, names[node], &options), 0);
	notice_begin(&process->notice, &process->text);
	step(process);

	return process;
}

static void look(void)
{
	for (enum fake_node node = ROW1; node <= ROW2; node++) {
		size_t len = strlen(history[node]);

		if (!strcmp(last_seen[node], fake_shows(node)))
			continue;
		strcpy(last_seen[node], fake_shows(node));
		snprintf(history[node] + len, sizeof(history[node]) - len, "%s%lld:%s",
			 len ? " " : "", fake_now(), last_seen[node]);
	}

	for (struct process *process = processes; process < processes + num_processes; process++) {
		if (process->state == ENDED ||
		    strcmp(last_seen[process->node ?: ROW1], process->words))
			continue;
		if (process->first_seen_at == NOT_YET)
			process->first_seen_at = fake_now();
		process->ms_seen += TICK_MS;
	}
}

/* The process that runs first changes with each tick, since a real scheduler keeps no order. */
static void run_until(long long end)
{
	while (fake_now() < end) {
		look();
		fake_pass_time(TICK_MS);
		for (int i = 0; i < num_processes; i++) {
			struct process *process = &processes[(i + fake_now() / 30) % num_processes];

			if (process->state == RUNNING && wakes_now(process))
				step(process);
			else if (process->state == LINGERING &&
				 fake_now() >= process->ended_at + HANDOVER_MS)
				kill_process(process);
		}
	}
}

static void notices_take_turns_with_nothing_between_them(void **state)
{
	say(WHOLE, "A\nB", READING_TIME, 0);
	say(WHOLE, "0123456789AB", READING_TIME, 0);
	say(WHOLE, "C", 250, 0);
	say(WHOLE, "D", READING_TIME, 0);
	run_until(12000);
	assert_string_equal(history[ROW1], "0:A 2000:B 4000:0123456789AB 7000:C 7250:D 9280:");
}

static void fields_show_together_and_the_whole_display_keeps_its_turn(void **state)
{
	say(ROW1, "A", 1000, 0);
	say(ROW2, "B", 2000, 0);
	say(WHOLE, "C", 1000, 0);
	say(ROW1, "D", 1000, 0);
	run_until(5000);
	assert_string_equal(history[ROW1], "0:A 1030: 2000:C 3030:D 4030:");
	assert_string_equal(history[ROW2], "0:B 2000:C 3030:");
}

static void a_stopped_notice_loses_its_turn(void **state)
{
	struct process *held = say(WHOLE, "HELD", 60000, 0);

	stop(held);
	say(WHOLE, "FIRE", READING_TIME, 0);
	run_until(2000);
	held->state = RUNNING;
	run_until(5000);
	assert_string_equal(history[ROW1], "0:HELD 1000:FIRE 3000:HELD");
}

static void a_short_notice_that_is_stopped_takes_only_its_own_time(void **state)
{
	say(WHOLE, "A", 100, 0);
	stop(say(WHOLE, "SHORT", 400, 0));
	say(WHOLE, "B", 1000, 0);
	run_until(2000);
	assert_string_equal(history[ROW1], "0:A 130: 400:B 1430:");
}

static void the_shortest_notices_keep_their_order(void **state)
{
	struct process *late;

	say(WHOLE, "A", 100, 0);
	late = say(WHOLE, "B", 50, 0);
	say(WHOLE, "C", 50, 0);
	stop(late);
	run_until(250);
	late->state = RUNNING;
	run_until(1000);
	assert_true(late->first_seen_at < processes[2].first_seen_at);
}

static void a_stopped_notice_hides_none_in_a_field(void **state)
{
	stop(say(WHOLE, "HELD", 60000, 0));
	say(ROW1, "FIRE", READING_TIME, 0);
	run_until(5000);
	assert_string_equal(history[ROW1], "0:HELD 1300:FIRE 3330:HELD");
}

static void endless_notices_in_fields_let_another_in(void **state)
{
	say(ROW1, "A", READING_TIME, REPEATS);
	run_until(1000);
	say(ROW2, "B", READING_TIME, REPEATS);
	run_until(1500);
	say(WHOLE, "SMOKE", READING_TIME, 0);
	run_until(6000);
	assert_string_equal(history[ROW1], "0:A 2030: 3000:SMOKE 5030:A");
}

static void a_hidden_notice_holds_others_up_for_its_own_time(void **state)
{
	int cover = fake_cover("MENU");
	struct process *hidden = say(ROW1, "hi", READING_TIME, 0);

	say(WHOLE, "ALARM", READING_TIME, 0);
	run_until(9000);
	close(cover);
	run_until(12000);
	assert_string_equal(history[ROW1], "0:MENU 2000:ALARM 4030:MENU 9000:hi 10040:");
	assert_int_equal(hidden->state, ENDED);
}

static void a_notice_that_was_hidden_has_its_turn_for_the_next_page(void **state)
{
	int cover = fake_cover("MENU");

	say(ROW1, "A\nB", READING_TIME, 0);
	run_until(5000);
	close(cover);
	run_until(6500);
	say(WHOLE, "C", 1000, 0);
	run_until(8500);
	assert_string_equal(history[ROW1], "0:MENU 5000:A 6010:B 8010:C");
}

/* Its own time is four steps, a pause and a second. The tool allows the steps to be 200 ms late. */
static void a_hidden_scrolling_notice_does_so_too(void **state)
{
	fake_set("scroll_pause_ms", 300);
	fake_cover("MENU");
	say(ROW1, "0123456789AB", READING_TIME, 0);
	say(WHOLE, "ALARM", READING_TIME, 0);
	run_until(4000);
	assert_string_equal(history[ROW1], "0:MENU 3500:ALARM");
}

static void urgent_interrupts_and_the_other_goes_on(void **state)
{
	say(WHOLE, "A\nB", 1000, 0);
	say(WHOLE, "C", 1000, 0);
	run_until(400);
	say(ROW2, "FIRE", 2000, URGENT);
	run_until(1000);
	say(WHOLE, "GAS", 500, URGENT);
	run_until(9000);
	assert_string_equal(history[ROW1],
			    "0:A 400:FIRE 1000:GAS 1500:FIRE 2900:A 3500:B 4500:C 5530:");
}

static void a_held_notice_gives_way_and_comes_back(void **state)
{
	say(WHOLE, "HELD", READING_TIME, HELD);
	say(WHOLE, "A", 1000, 0);
	say(WHOLE, "B", 1000, 0);
	run_until(5000);
	say(WHOLE, "NEW", 1000, HELD);
	run_until(7000);
	kill_process(&processes[3]);
	run_until(8000);
	assert_string_equal(fake_shows(ROW1), "HELD");
	assert_non_null(strstr(history[ROW1], "0:HELD 2000:A 3000:B 4020:HELD 5000:NEW 7000:"));

	say(ROW1, "C", 1000, 0);
	run_until(8000 + QUEUE_CHECK_MS + HANDOVER_MS);
	assert_string_equal(fake_shows(ROW1), "C");
	run_until(9100);
	assert_string_equal(fake_shows(ROW1), "HELD");
}

static void a_held_notice_stays_while_the_next_has_to_wait(void **state)
{
	say(ROW1, "HELD", 1000, HELD);
	say(ROW2, "A", 5000, 0);
	say(WHOLE, "B", 1000, 0);
	run_until(5500);
	assert_string_equal(history[ROW1], "0:HELD 5000:B");
}

static void an_urgent_held_notice_stays_over_all(void **state)
{
	struct process *fire = say(WHOLE, "FIRE", READING_TIME, URGENT | HELD);

	say(WHOLE, "A", 1000, 0);
	run_until(9950);
	kill_process(fire);
	run_until(12000);
	assert_string_equal(history[ROW1], "0:FIRE 9950: 10000:A 11030:");
}

static void a_foreign_lock_holds_nothing_up(void **state)
{
	int fd = open("0", O_WRONLY | O_CREAT, 0600);

	assert_int_equal(fcntl(fd, F_OFD_SETLK, &(struct flock){ .l_type = F_WRLCK }), 0);
	say(WHOLE, "A", 1000, 0);
	run_until(2000);
	close(fd);
	assert_string_equal(history[ROW1], "0:A 1030:");
}

static bool share_cells(const struct process *a, const struct process *b)
{
	return a->node == b->node || a->node == WHOLE || b->node == WHOLE;
}

/*
 * Returns when a notice must have shown at the latest. Each earlier notice may take its own time,
 * or a second if it was stopped. Each handover may take one look at the queue.
 */
static long long latest_start(const struct process *process)
{
	long long free_at = 0;

	for (const struct process *other = processes; other < process; other++)
		free_at = MAX(free_at, other->came_at) + QUEUE_CHECK_MS +
			  MAX(other->notice.options.page_ms, other->was_stopped ? LEASE_MS : 0);
	for (int i = 0; i < num_processes; i++)
		if (processes[i].flags & URGENT)
			free_at = MAX(free_at, process->came_at) + QUEUE_CHECK_MS +
				  MAX(processes[i].notice.options.page_ms, LEASE_MS);

	/* A notice in a field needs 300 ms more to find out that a stopped one hides it. */
	return MAX(free_at, process->came_at) + QUEUE_CHECK_MS + 300;
}

static void check_process(const struct process *process, unsigned int seed)
{
	const char *fault = NULL;

	if (process->was_killed || process->was_stopped)
		return;

	if (process->state != ENDED || process->first_seen_at == NOT_YET)
		fault = "was not shown";
	else if (process->ms_seen < process->notice.options.page_ms - MAX_HIDDEN_MS)
		fault = "was cut short";
	else if (process->first_seen_at > latest_start(process))
		fault = "waited too long";
	else if ((process->flags & URGENT) && process->first_seen_at != process->came_at)
		fault = "is urgent, and waited";

	for (const struct process *other = processes; other < process; other++)
		if (!process->flags && !other->was_killed && !other->was_stopped &&
		    share_cells(process, other) && other->first_seen_at > process->first_seen_at)
			fault = "overtook another";

	if (fault)
		fail_msg("seed %u: %s %s.\nrow1: %s\nrow2: %s", seed, process->words, fault,
			 history[ROW1], history[ROW2]);
}

static void disturb(struct process *process, bool kills)
{
	if (process->state == ENDED || process->state == LINGERING)
		return;

	if (kills)
		kill_process(process);
	else if (process->state == RUNNING)
		stop(process);
	else
		process->state = RUNNING;
}

/* Even seeds use the whole display alone, and every third seed has urgent notices. */
static void play_at_random(unsigned int seed)
{
	unsigned int dice = seed;

	reset(NULL);
	while (num_processes < 20) {
		int choice = rand_r(&dice) % 10;
		char words[16];

		if (choice < 3 && num_processes) {
			disturb(&processes[rand_r(&dice) % num_processes], !choice);
		} else {
			enum fake_node node = seed % 2 ? rand_r(&dice) % NUM_FAKE_NODES : WHOLE;
			int page_ms = 500 + 100 * (rand_r(&dice) % 10);

			sprintf(words, "N%d", num_processes);
			say(node, words, page_ms, choice == 9 && seed % 3 == 0 ? URGENT : 0);
		}
		run_until(fake_now() + TICK_MS * (1 + rand_r(&dice) % 40));
	}
	run_until(latest_start(&processes[num_processes - 1]) + 2000);

	for (int i = 0; i < num_processes; i++)
		check_process(&processes[i], seed);
}

/* SEEDS in the environment asks for a longer run. */
static void random_arrivals_kills_and_stops_keep_the_rule(void **state)
{
	unsigned int seeds = atoi(getenv("SEEDS") ?: "12");

	for (unsigned int seed = 1; seed <= seeds; seed++)
		play_at_random(seed);
	/* In this run, a stopped urgent notice hides one in a field. */
	play_at_random(123);
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test_setup(notices_take_turns_with_nothing_between_them, reset),
		cmocka_unit_test_setup(fields_show_together_and_the_whole_display_keeps_its_turn,
				       reset),
		cmocka_unit_test_setup(a_stopped_notice_loses_its_turn, reset),
		cmocka_unit_test_setup(a_short_notice_that_is_stopped_takes_only_its_own_time,
				       reset),
		cmocka_unit_test_setup(the_shortest_notices_keep_their_order, reset),
		cmocka_unit_test_setup(a_stopped_notice_hides_none_in_a_field, reset),
		cmocka_unit_test_setup(endless_notices_in_fields_let_another_in, reset),
		cmocka_unit_test_setup(a_hidden_notice_holds_others_up_for_its_own_time, reset),
		cmocka_unit_test_setup(a_notice_that_was_hidden_has_its_turn_for_the_next_page,
				       reset),
		cmocka_unit_test_setup(a_hidden_scrolling_notice_does_so_too, reset),
		cmocka_unit_test_setup(urgent_interrupts_and_the_other_goes_on, reset),
		cmocka_unit_test_setup(a_held_notice_gives_way_and_comes_back, reset),
		cmocka_unit_test_setup(a_held_notice_stays_while_the_next_has_to_wait, reset),
		cmocka_unit_test_setup(an_urgent_held_notice_stays_over_all, reset),
		cmocka_unit_test_setup(a_foreign_lock_holds_nothing_up, reset),
		cmocka_unit_test_setup(random_arrivals_kills_and_stops_keep_the_rule, reset),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
