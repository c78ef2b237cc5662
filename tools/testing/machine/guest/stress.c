// SPDX-License-Identifier: GPL-2.0
/* stress allocations | race SECONDS | flood MEGABYTES: works display 0 hard. */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <limits.h>
#include <linux/map_to_7segment.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include "guest.h"

#define ICON		"/sys/class/leds/linedisp0::play/"
#define COVER		"\033[?1049h"
#define OLD_TEXT	"123\n"
#define NEW_TEXT	"9876543210 NEEDS MORE ROOM THAN THE OLD TEXT\n"
#define MEGABYTE	1000000
#define ROUNDS		10
#define PIECE		65536

/* A megabyte and a piece of a long write are both whole lines. */
#define LOG_LINE	"%010zu IS A LINE OF A LOG THAT GOES ON AND ON \033[1mAND ON\033[m\n"
#define LOG_LINE_SIZE	64

static const char *socket;
static bool has_cells;
static int num_rows, cols;

/*
 * Whether the model shows the start of each row of @text, and read() agrees. The glass has
 * cells or plain 7-segment digits, so the part in view must be numerals.
 */
static bool shows(const char *text)
{
	static SEG7_DEFAULT_MAP(font);
	char rows[64], expected[64] = "";
	unsigned int lit[MAX_GRIDS];

	model_lit(socket, lit);
	for (int row = 0; row < num_rows; row++) {
		int len = strcspn(text, "\n");
		const char *codes;
		char field[16];

		snprintf(field, sizeof(field), "row%d", row);
		codes = model_field(socket, field);
		for (int i = 0; i < cols; i++) {
			int ch = i < len ? text[i] : ' ';

			if (has_cells ? !codes || strtol(codes + 3 * i, NULL, 16) != ch :
					(int)(lit[i] & 0x7f) != map_to_seg7(&font, ch))
				return false;
		}
		sprintf(expected + strlen(expected), "%.*s\n", len < cols ? len : cols, text);
		text += len + !!text[len];
	}
	read_file(NODE, rows, sizeof(rows));

	return !strcmp(rows, expected);
}

static void hold_still(void)
{
	char count[16];

	sprintf(count, "%d", cols);
	put(SYS "scroll_step_ms", "0");
	put(SYS "shift_digits", count);
	put(SYS "shift", "0");
	put(SYS "brightness", "1");
}

/* Their polls would pass for a refresh, and never let the bus fall silent. */
static void inhibit_keys(const char *value)
{
	glob_t found;

	if (glob(SYS "device/input/input*/inhibited", 0, NULL, &found))
		return;
	put(found.gl_pathv[0], value);
	globfree(&found);
}

/* Waits for the bus to fall silent. A read waits for an update that is under way. */
static void settle(void)
{
	unsigned long bytes;
	char rows[64];
	int tries = 50;

	do {
		bytes = model_number(socket, "bytes");
		usleep(100000);
		read_file(NODE, rows, sizeof(rows));
		if (!--tries)
			errx(1, "the bus never falls silent");
	} while (model_number(socket, "bytes") != bytes);
}

static bool can_show(const char *text)
{
	/* Not through the node, where an earlier file may have left a place for it. */
	put(SYS "message", text);
	hold_still();
	settle();

	return shows(text);
}

/* All that an eye could see of the model. */
static void look(char *picture)
{
	static const char *const fields[] = {
		"lit", "pulse_width", "row0", "row1", "row2", "icons", "cursor",
	};

	for (size_t i = 0; i < ARRAY_SIZE(fields); i++)
		picture += sprintf(picture, "%s|", model_field(socket, fields[i]) ?: "");
}

/*
 * A driver sends only what it believes to have changed. A refresh sends everything, so it
 * changes the picture if that belief was wrong. New text would hide the error instead.
 */
static bool refresh_changes_nothing(void)
{
	unsigned long bytes = model_number(socket, "bytes");
	char before[512], after[512];

	look(before);
	put(SYS "refresh_ms", "20");
	for (int i = 0; i < 500 && model_number(socket, "bytes") == bytes; i++)
		usleep(10000);
	put(SYS "refresh_ms", "0");
	settle();
	look(after);
	if (strcmp(before, after))
		printf("#   before a refresh: %s\n#   after it:         %s\n", before, after);

	return model_number(socket, "bytes") != bytes && !strcmp(before, after);
}

/* Makes the @nth allocation of one write fail. Returns false if it had fewer. */
static bool write_failing(int fd, const char *text, int nth, int *error)
{
	int control = open("/proc/self/fail-nth", O_RDWR);
	char count[16] = "";

	if (control < 0 || dprintf(control, "%d", nth) < 0)
		err(1, "fail-nth");
	*error = write(fd, text, strlen(text)) < 0 ? errno : 0;
	if (pread(control, count, sizeof(count) - 1, 0) < 0 || write(control, "0", 1) < 0)
		err(1, "fail-nth");
	close(control);

	return !atoi(count);
}

static void fail_allocations_of_probe(void)
{
	char device[PATH_MAX], driver[PATH_MAX], bind[PATH_MAX + 8], unbind[PATH_MAX + 8];
	int nth = 0, refused = 0, wrong = 0, error, fd;
	const char *name;
	bool failed;

	if (!realpath(SYS "device", device) || !realpath(SYS "device/driver", driver))
		err(1, "no display");
	name = strrchr(device, '/') + 1;
	sprintf(bind, "%s/bind", driver);
	sprintf(unbind, "%s/unbind", driver);
	fd = open(bind, O_WRONLY);

	do {
		put(unbind, name);
		failed = write_failing(fd, name, ++nth, &error);
		refused += !!error;
		/* The kernel gets over some failures, as of a uevent. */
		if (error ? !access(NODE, F_OK) || model_number(socket, "powered") :
			    !model_number(socket, "powered"))
			wrong++;
	} while (failed);

	report(refused > 20 && !wrong && can_show("01234567\n"),
	       "each of %d allocations of probe fails: %d refusals, %d wrong",
	       nth - 1, refused, wrong);
}

static void fail_allocations_of_write(const char *start, const char *text)
{
	int fd = open(NODE, O_WRONLY), nth = 0, wrong = 0, error;

	dprintf(fd, "%s", start);
	while (write_failing(fd, text, ++nth, &error))
		wrong += error != ENOMEM || !shows(OLD_TEXT);
	report(nth > 2 && !wrong && shows(NEW_TEXT),
	       "each of %d allocations of a write fails, and loses nothing", nth - 1);
	close(fd);
}

static void write_at_random(void)
{
	static const char *const pieces[] = {
		"A", "12", "LONGER TEXT", " ", "\n", "\r", "\b", "\f", "\033[H", "\033[K",
		"\033[2;3H", "\033[LL", "\033[Ld\033[LD", "\033[1m", "\033[LC", "\033[Lc",
		"\033[?1049h", "\033[?1049h\033[5m", "\033[m\033[?1049l",
	};
	/* Each row of an LCD is a field too. */
	const char *node = num_rows > 1 && !(rand() % 4) ? NODE "-row2" : NODE;
	int fd = open(node, O_WRONLY | (rand() % 2 ? O_APPEND : 0));

	if (fd < 0)
		err(1, "%s", node);
	for (int i = rand() % 8; i >= 0; i--)
		dprintf(fd, "%s", pieces[rand() % ARRAY_SIZE(pieces)]);
	close(fd);
}

static void read_at_random(void)
{
	static const char *const files[] = { NODE, SYS "message", SYS "frame", SYS "shift" };
	char text[4096];

	read_file(files[rand() % ARRAY_SIZE(files)], text, sizeof(text));
}

static void set_at_random(void)
{
	static const char *const files[] = {
		SYS "brightness", SYS "duty", SYS "shift", SYS "shift_digits", SYS "scroll_gap",
		"/sys/class/leds/linedisp0::level/brightness", SYS "scroll_pause_ms",
		SYS "message", SYS "dimming", "/sys/class/leds/linedisp0::backlight/brightness",
	};
	char value[16];

	sprintf(value, "%d", rand() % 17);
	put(files[rand() % ARRAY_SIZE(files)], value);
}

/* All of these sync by themselves, and so would hide a fault from the final look. */
static void heal_at_random(void)
{
	char value[16];

	sprintf(value, "%d", rand() % 17);
	put(rand() % 2 ? SYS "scroll_step_ms" : SYS "refresh_ms", value);
	if (!(rand() % 50))
		put(NODE, rand() % 2 ? "\033[LI" : "\033[5mBLINKS");
}

/* A racer that has given up by itself leaves a race that proves nothing. */
static void stop(pid_t pid)
{
	int status;

	kill(pid, SIGKILL);
	waitpid(pid, &status, 0);
	if (!WIFSIGNALED(status) || WTERMSIG(status) != SIGKILL)
		report(false, "a racer ended early, with status %#x", status);
}

/* Timers and resets race only in the first half of a round. Nothing is stored after the second. */
static void race(int duration)
{
	static void (*const roles[])(void) = {
		heal_at_random, write_at_random, write_at_random, read_at_random, set_at_random,
		set_at_random,
	};
	const int half_us = duration * 1000000 / ROUNDS / 2;

	for (int round = 0; round < ROUNDS; round++) {
		pid_t pids[ARRAY_SIZE(roles)];
		unsigned long bytes;
		char text[16];
		bool is_true;

		put(ICON "trigger", "timer");
		put(ICON "delay_on", "1");
		put(ICON "delay_off", "1");
		for (size_t i = 0; i < ARRAY_SIZE(roles); i++) {
			pids[i] = fork();
			for (srand(100 * round + i); !pids[i];)
				roles[i]();
		}
		usleep(half_us);

		stop(pids[0]);
		put(ICON "trigger", "none");
		put(SYS "refresh_ms", "0");
		put(SYS "scroll_step_ms", "0");
		put(SYS "message", "\n");
		bytes = model_number(socket, "bytes");
		do
			usleep(half_us);
		while (model_number(socket, "bytes") < bytes + 50);
		/* All at once, or the last would have time to cover up for the others. */
		for (size_t i = 1; i < ARRAY_SIZE(roles); i++)
			kill(pids[i], SIGKILL);
		for (size_t i = 1; i < ARRAY_SIZE(roles); i++)
			stop(pids[i]);

		/* The backlight's LED is served by work of its own. */
		usleep(200000);
		inhibit_keys("1");
		settle();
		bytes = model_number(socket, "bytes") - bytes;
		is_true = refresh_changes_nothing();
		sprintf(text, "%d\n", 1234567 * (round + 1));
		report(can_show(text) && is_true,
		       "the glass is true after %lu bytes with no refresh", bytes);
		inhibit_keys("0");
	}
}

/* All of kmalloc() and vmalloc(). Free memory would also move with the page allocator's caches. */
static long kernel_kib(void)
{
	char text[4096];

	read_file("/proc/meminfo", text, sizeof(text));

	return atol(strstr(text, "SUnreclaim:") + strlen("SUnreclaim:")) +
	       atol(strstr(text, "VmallocUsed:") + strlen("VmallocUsed:"));
}

/* Returns how long the write took, while a bystander watches the clock and the memory. */
static double time_flood(const char *text, size_t size)
{
	double start = seconds(), longest_stall = 0;
	long before = kernel_kib(), most_used = 0;
	pid_t writer = fork();
	int status;

	if (!writer)
		_exit(write(open(NODE, O_WRONLY), text, size) != (ssize_t)size);

	while (!waitpid(writer, &status, WNOHANG)) {
		double asleep = seconds();

		usleep(2000);
		if (seconds() - asleep > longest_stall)
			longest_stall = seconds() - asleep;
		if (kernel_kib() - before > most_used)
			most_used = kernel_kib() - before;
	}

	report(!status && longest_stall < 0.1 && most_used < 256,
	       "%g MB in one write: %.2f s, longest stall %.0f ms, %ld KiB", 1.0 * size / MEGABYTE,
	       seconds() - start, longest_stall * 1000, most_used);

	return seconds() - start;
}

static bool shows_log_up_to(const char *end)
{
	return shows(end - num_rows * LOG_LINE_SIZE);
}

static void flood(size_t size)
{
	char *text = malloc(size + 1);
	size_t taken = PIECE;
	double tenth, whole;
	pid_t writer;

	if (!text)
		err(1, "no memory");
	/* The numbers differ in their first digits, which are those in view. */
	for (size_t i = 0; i < size; i += LOG_LINE_SIZE)
		sprintf(text + i, LOG_LINE, 10 * i);
	hold_still();

	tenth = time_flood(text, size / 10);
	whole = time_flood(text, size);
	report(whole < 12 * tenth && shows_log_up_to(text + size),
	       "ten times the text takes %.1f times as long", whole / tenth);

	writer = fork();
	if (!writer)
		_exit(write(open(NODE, O_WRONLY), text, size) < 0);
	usleep(tenth * 1000000);
	tenth = seconds();
	kill(writer, SIGKILL);
	wait(NULL);
	tenth = seconds() - tenth;
	usleep(100000);
	while (taken < size && !shows_log_up_to(text + taken))
		taken += PIECE;
	report(tenth < whole / 5 && taken < size, "a writer can be killed half-way");
}

static void write_into_a_fault(void)
{
	long size = sysconf(_SC_PAGESIZE);
	char *pages = mmap(NULL, 2 * size, PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	int error;

	if (pages == MAP_FAILED || mprotect(pages + size, size, PROT_NONE))
		err(1, "mmap");
	memset(pages, '\n', size);

	put(NODE, OLD_TEXT);
	usleep(100000);
	error = write_file(NODE, pages, 2 * size);
	report(error == -EFAULT && shows(OLD_TEXT), "half a buffer changes nothing");
}

int main(int argc, char **argv)
{
	has_cells = access(SYS "frame", F_OK);
	socket = model_first_socket();
	num_rows = strcmp(socket, "lcd") ? 1 : 3;
	cols = num_rows > 1 ? 10 : strcmp(socket, "two-wire") ? 8 : 6;

	if (argc == 2 && !strcmp(argv[1], "allocations")) {
		fail_allocations_of_probe();
		fail_allocations_of_write("\f" OLD_TEXT, "\f" NEW_TEXT);
		fail_allocations_of_write("\f" OLD_TEXT, COVER NEW_TEXT);
		fail_allocations_of_write(COVER OLD_TEXT, "\f" NEW_TEXT);
	} else if (argc == 3 && !strcmp(argv[1], "race")) {
		race(atoi(argv[2]));
	} else if (argc == 3 && !strcmp(argv[1], "flood")) {
		flood((size_t)atoi(argv[2]) * MEGABYTE);
		write_into_a_fault();
	} else {
		errx(2, "usage: stress allocations | race SECONDS | flood MEGABYTES");
	}

	return 0;
}
