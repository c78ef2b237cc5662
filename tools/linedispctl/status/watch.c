// SPDX-License-Identifier: GPL-2.0
/*
 * Reads the user's files each second, in such a way that a slow one holds nothing else up.
 *
 * A 1-wire sensor takes most of a second to read, and a network disk may never answer. Neither
 * obeys O_NONBLOCK, so such a file needs a thread. But a thread for every file would wake the CPU
 * once a second for each. So the command's loop reads the files itself, under a timer. If the timer
 * expires, the thread that is stuck becomes that file's own reader, and a new thread starts the
 * loop again. The process's first thread does nothing but wait for the timer.
 */

#include <errno.h>
#include <pthread.h>
#include <string.h>
#include <sys/timerfd.h>
#include <unistd.h>

#include "pager/pager.h"
#include "watch.h"

/* A read that takes longer than this is slow. */
#define SLOW_MS			50
/* After so many quick reads in a row, a file goes back to the loop. */
#define QUICK_READS_NEEDED	10
/* The value of a file that has not answered for this long is no longer shown. */
#define STALE_MS		10000
/* The layout needs some hundreds of kilobytes, and 32 default stacks would crowd a 32-bit Pi. */
#define STACK_SIZE		(2 << 20)

/**
 * struct watched - a file, and its value as the loop sees it
 * @file: the file; only the thread that reads it may touch this
 * @is_slow: it has a thread of its own
 * @read_at: when its latest read ended
 * @value: the result of that read
 */
struct watched {
	struct value_file file;
	bool is_slow;
	long long read_at;
	char value[VALUE_SIZE];
};

static struct watched files[MAX_WATCHED];
static int num_files;
static int (*command_loop)(void);
static int timer_fd = -1;
/* The slow file that has held this thread up, or NULL. */
static __thread struct watched *own_file;

/* The lock covers the variables below, and each struct watched apart from its @file. */
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static struct watched *being_read;
static bool loop_has_ended;
static int loop_result;

/* Returns the file's number for watch_get(). There is room for MAX_WATCHED files. */
int watch_add(const char *path, bool is_disk)
{
	value_file_init(&files[num_files].file, path, is_disk);

	return num_files++;
}

/* A time of 0 stops the timer. */
static void set_timer(int ms)
{
	struct itimerspec time = { .it_value.tv_nsec = ms * 1000000L };

	timerfd_settime(timer_fd, 0, &time, NULL);
}

/* Returns whether the file is now marked as slow. */
static bool read_and_store(struct watched *watched)
{
	bool is_slow;

	value_file_read(&watched->file);

	pthread_mutex_lock(&lock);
	strcpy(watched->value, watched->file.value);
	watched->read_at = now_ms();
	is_slow = watched->is_slow;
	if (!is_slow) {
		being_read = NULL;
		set_timer(0);
	}
	pthread_mutex_unlock(&lock);

	return is_slow;
}

static void read_while_slow(struct watched *watched)
{
	for (int quick_reads = 0; quick_reads < QUICK_READS_NEEDED;) {
		long long began_at;

		sleep(1);
		began_at = now_ms();
		read_and_store(watched);
		quick_reads = now_ms() - began_at < SLOW_MS ? quick_reads + 1 : 0;
	}

	pthread_mutex_lock(&lock);
	watched->is_slow = false;
	pthread_mutex_unlock(&lock);
}

/*
 * The loop calls this once a second. It returns false if a file was slow, and a new thread has
 * taken the loop over. This thread's loop must then return at once, and touch nothing more.
 */
bool watch_read_all(void)
{
	for (struct watched *watched = files; watched < files + num_files; watched++) {
		bool is_slow;

		pthread_mutex_lock(&lock);
		is_slow = watched->is_slow;
		if (!is_slow) {
			being_read = watched;
			set_timer(SLOW_MS);
		}
		pthread_mutex_unlock(&lock);

		if (!is_slow && read_and_store(watched)) {
			own_file = watched;
			return false;
		}
	}

	return true;
}

/* Stores the file's value in VALUE_SIZE bytes. Returns false if it has none. */
bool watch_get(int number, char *value)
{
	const struct watched *watched = &files[number];
	bool is_stale;

	pthread_mutex_lock(&lock);
	is_stale = watched->is_slow && now_ms() - watched->read_at > STALE_MS;
	strcpy(value, is_stale ? "" : watched->value);
	pthread_mutex_unlock(&lock);

	return *value;
}

static void *run_loop(void *unused)
{
	int result = command_loop();

	if (own_file) {
		read_while_slow(own_file);
		return NULL;
	}

	pthread_mutex_lock(&lock);
	loop_result = result;
	loop_has_ended = true;
	set_timer(1);
	pthread_mutex_unlock(&lock);

	return NULL;
}

static int start_loop(void)
{
	pthread_attr_t attributes;
	pthread_t thread;
	int error;

	pthread_attr_init(&attributes);
	pthread_attr_setdetachstate(&attributes, PTHREAD_CREATE_DETACHED);
	pthread_attr_setstacksize(&attributes, STACK_SIZE);
	error = pthread_create(&thread, &attributes, run_loop, NULL);
	pthread_attr_destroy(&attributes);

	return error ? fail("cannot start a thread: %s", strerror(error)) : 0;
}

/*
 * Runs @loop, and returns its result. The loop may be started again at any watch_read_all(), so it
 * must keep its state outside its stack.
 */
int watch_run(int (*loop)(void))
{
	bool needs_loop = true, has_ended = false;

	if (!num_files)
		return loop();

	command_loop = loop;
	timer_fd = timerfd_create(CLOCK_MONOTONIC, 0);
	if (timer_fd < 0)
		return fail_with_errno("cannot make a timer");

	while (!has_ended) {
		uint64_t expirations;

		if (needs_loop && start_loop())
			return FAILED;
		if (read(timer_fd, &expirations, sizeof(expirations)) < 0 && errno != EINTR)
			return fail_with_errno("cannot read a timer");

		pthread_mutex_lock(&lock);
		needs_loop = being_read;
		if (being_read)
			being_read->is_slow = true;
		being_read = NULL;
		has_ended = loop_has_ended;
		pthread_mutex_unlock(&lock);
	}

	return loop_result;
}
