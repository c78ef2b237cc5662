// SPDX-License-Identifier: GPL-2.0
/* A file that does not answer, with real threads. The test decides when each read ends. */
/* wraps: value_file_read sleep now_ms */

#include <pthread.h>
#include <semaphore.h>
#include <stdatomic.h>
#include <string.h>
#include <unistd.h>

#include "status/watch.h"
#include "unit.h"

enum { QUICK, STUCK };

static sem_t answer;
static atomic_bool is_stuck = true;
static atomic_llong now;
/* This thread is the one that runs the loop, and has read the stuck file itself. */
static __thread bool loop_has_read_it;
static __thread bool is_in_loop;
static const char *fault;

void __wrap_value_file_read(struct value_file *file)
{
	if (!strcmp(file->path, "stuck")) {
		if (is_stuck)
			sem_wait(&answer);
		loop_has_read_it = is_in_loop;
	}
	strcpy(file->value, file->path);
}

unsigned int __wrap_sleep(unsigned int seconds)
{
	return usleep(1000);
}

long long __wrap_now_ms(void)
{
	return now;
}

static bool has_value(int number)
{
	char value[VALUE_SIZE];

	return watch_get(number, value);
}

/* Each call takes the story as far as it can. It returns true at the end of the story. */
static bool go_on(void)
{
	static enum { BEGINNING, ANSWERING, RECOVERING } part;

	if (part == BEGINNING && has_value(QUICK)) {
		if (has_value(STUCK))
			fault = "a file that has not answered has a value";
		sem_post(&answer);
		part = ANSWERING;
	} else if (part == ANSWERING && has_value(STUCK)) {
		now += 10001;
		if (has_value(STUCK))
			fault = "an old value is still shown";
		is_stuck = false;
		sem_post(&answer);
		part = RECOVERING;
	}

	return part == RECOVERING && loop_has_read_it && has_value(STUCK);
}

static int loop(void)
{
	for (;;) {
		is_in_loop = true;
		if (!watch_read_all()) {
			is_in_loop = false;
			return FAILED;
		}
		if (go_on())
			return 7;
		usleep(1000);
	}
}

static void a_stuck_file_holds_nothing_up_and_recovers(void **state)
{
	/* If the stuck file held the loop up, the test would never end. */
	alarm(20);
	sem_init(&answer, 0, 0);
	assert_int_equal(watch_add("quick", false), QUICK);
	assert_int_equal(watch_add("stuck", false), STUCK);

	assert_int_equal(watch_run(loop), 7);
	if (fault)
		fail_msg("%s", fault);
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(a_stuck_file_holds_nothing_up_and_recovers),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
