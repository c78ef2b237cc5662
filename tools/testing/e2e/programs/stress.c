// SPDX-License-Identifier: GPL-2.0
/* stress allocations | race SECONDS | flood MEGABYTES: works display 0 hard. */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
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
#define NEW_TEXT	"NEW TEXT THAT NEEDS MORE ROOM THAN THE OLD\n"
#define MEGABYTE	1000000
#define ROUNDS		10

static const char *socket;

/* The glass is plain 7-segment digits or an LCD, and the text is ASCII without marks. */
static bool glass_is_true(void)
{
	bool is_lcd = !strcmp(socket, "lcd");
	char rows[64], *rest = rows, font[129];
	unsigned int lit[MAX_GRIDS];

	read_file(SYS "brightness", rows, sizeof(rows));
	if (!atoi(rows))
		return !model_number(socket, is_lcd ? "rows" : "pulse_width");

	if (read_file(NODE, rows, sizeof(rows)) <= 0)
		return false;
	read_file(SYS "map_seg7", font, sizeof(font));
	model_lit(socket, lit);

	for (int row = 0; *rest; row++) {
		const char *text = strsep(&rest, "\n"), *codes;
		char field[16];

		snprintf(field, sizeof(field), "row%d", row);
		codes = model_field(socket, field);
		for (size_t i = 0; i < (is_lcd ? 10 : 8); i++) {
			int ch = i < strlen(text) ? text[i] : ' ';

			if (is_lcd ? !codes || strtol(codes + 3 * i, NULL, 16) != ch :
				     (int)(lit[i] & 0x7f) != font[ch])
				return false;
		}
	}

	return true;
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

	put(SYS "scroll_step_ms", "0");
	report(refused > 20 && !wrong && glass_is_true(),
	       "each of %d allocations of probe fails: %d refusals, %d wrong",
	       nth - 1, refused, wrong);
}

static void fail_allocations_of_write(const char *start, const char *text)
{
	int fd = open(NODE, O_WRONLY), nth = 0, wrong = 0, error;
	char rows[64];

	dprintf(fd, "%s", start);
	while (write_failing(fd, text, ++nth, &error)) {
		read_file(NODE, rows, sizeof(rows));
		wrong += error != ENOMEM || strncmp(rows, "OLD\n", 4) || !glass_is_true();
	}
	read_file(NODE, rows, sizeof(rows));
	report(nth > 2 && !wrong && !strncmp(rows, "NEW TEXT", 8) && glass_is_true(),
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
	int fd = open(NODE, O_WRONLY | (rand() % 2 ? O_APPEND : 0));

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

static void stop(pid_t pid)
{
	kill(pid, SIGKILL);
	waitpid(pid, NULL, 0);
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
		for (size_t i = 1; i < ARRAY_SIZE(roles); i++)
			stop(pids[i]);

		/* The backlight's LED is served by work of its own. */
		usleep(300000);
		report(glass_is_true(), "the glass is true after %lu bytes with no refresh",
		       model_number(socket, "bytes") - bytes);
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

static void flood(size_t size)
{
	static const char line[] = "A LINE OF A LOG THAT GOES ON AND ON \033[1m0123456789\033[m\n";
	char *text = malloc(size);
	double tenth, whole;
	pid_t writer;

	if (!text)
		err(1, "no memory");
	for (size_t i = 0; i < size; i++)
		text[i] = line[i % strlen(line)];
	put(SYS "scroll_step_ms", "0");
	put(SYS "brightness", "1");

	tenth = time_flood(text, size / 10);
	whole = time_flood(text, size);
	report(whole < 12 * tenth && glass_is_true(), "ten times the text takes %.1f times as long",
	       whole / tenth);

	writer = fork();
	if (!writer)
		_exit(write(open(NODE, O_WRONLY), text, size) < 0);
	usleep(tenth * 1000000);
	tenth = seconds();
	kill(writer, SIGKILL);
	wait(NULL);
	tenth = seconds() - tenth;
	usleep(100000);
	report(tenth < whole / 5 && glass_is_true(), "a writer can be killed half-way");
}

static void write_into_a_fault(void)
{
	long size = sysconf(_SC_PAGESIZE);
	char *pages = mmap(NULL, 2 * size, PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	char rows[64];
	int error;

	if (pages == MAP_FAILED || mprotect(pages + size, size, PROT_NONE))
		err(1, "mmap");
	memset(pages, '\n', size);

	put(NODE, "KEPT");
	error = write_file(NODE, pages, 2 * size);
	read_file(NODE, rows, sizeof(rows));
	report(error == -EFAULT && !strncmp(rows, "KEPT\n", 5), "half a buffer changes nothing");
}

int main(int argc, char **argv)
{
	socket = argc > 1 && !access(SYS "frame", F_OK) ? "spi0" : "lcd";

	if (argc == 2 && !strcmp(argv[1], "allocations")) {
		fail_allocations_of_probe();
		fail_allocations_of_write("\fOLD\n", "\f" NEW_TEXT);
		fail_allocations_of_write("\fOLD\n", COVER NEW_TEXT);
		fail_allocations_of_write(COVER "OLD\n", "\f" NEW_TEXT);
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
