// SPDX-License-Identifier: GPL-2.0
/*
 * hog waits | faults | stalls | signals: one program tries to keep display 0 to
 * itself, and another measures what that does to it. For the counted clock.
 */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include "guest.h"

#define PIECE		65536
#define SIZE		(64 * PIECE)
#define ROW_BYTES	4096
#define LIMIT_MS	50

/* Each 64 KiB is a row of @indent characters, @body over and over, and a costly end. */
static const struct load {
	const char *name;
	int indent;
	const char *body;
} loads[] = {
	{ "a log", 0, "A LINE OF A LOG THAT GOES ON AND ON \033[1m0123456789\033[m\n" },
	{ "erasing far along a row", 4095, "\033[1K" },
	{ "erasing pages", 4095, "\033[1J" },
	{ "padding a row", 4095, "\033[2KX\b" },
	{ "both ends of a row", 4095, "\033[HX\033[;4094HX\b\033[1K" },
	{ "short rows", 0, "A\n" },
	{ "new pages", 0, "\f" },
	{ "covers", 0, "\033[?1049hX\033[?1049l" },
	{ "blank rows", 0, "\na\n\n" },
	{ "repeats", 0, "\rX\033[256b\033[256b\033[256b\033[256b\033[256b\033[256b" },
	{ "inserting and deleting", 255, "\r\033[@\033[P" },
	{ "scrolling rows", 0, "\033[9S" },
	{ "a terminal's newlines", 0,
	  "\033[1;3r\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\033[r" },
	{ "shifts", 4095, "X\b\033[LL" },
	{ "accents", 0, "\rz\314\214" },
	{ "accents with no letter to make", 0, "\rя\314\210" },
	{ "spelled letters", 0, "\rЩЖ½℃ドЩЖ½℃ド" },
	{ "repeats of one", 0, "\r℃\033[256b\033[256b\033[256b\033[256b\033[256b\033[256b" },
	{ "bad UTF-8", 0, "\r\364\220\200\200" },
};

static char text[SIZE];

/* At least three, so that a display of one row has some to throw away. */
static int count_rows(void)
{
	char rows[8];

	read_file(SYS "num_rows", rows, sizeof(rows));

	return atoi(rows) > 3 ? atoi(rows) : 3;
}

/* The slowest update that there is: a reset, eight glyphs and full rows that scroll. */
static void make_end(char *end, int rows)
{
	static const char start[] = "\033[LIāăąćčďēě";

	memset(end, 'x', rows * ROW_BYTES);
	memcpy(end, start, strlen(start));
	for (int row = 1; row < rows; row++)
		end[row * ROW_BYTES] = '\n';
}

static void make_text(const struct load *load)
{
	int rows = count_rows();
	size_t body = strlen(load->body), room = PIECE - rows * ROW_BYTES;
	char *at = text;

	memset(text, '\a', PIECE);
	*at++ = '\f';
	at = (char *)memset(at, 'x', load->indent) + load->indent;
	at = mempcpy(at, "\033[Ll\033[Ll", 8);
	while (at + body < text + room)
		at = mempcpy(at, load->body, body);
	make_end(text + room, rows);

	for (size_t done = PIECE; done < SIZE; done += PIECE)
		memcpy(text + done, text, PIECE);
}

static pid_t start_writer(const char *bytes, size_t size)
{
	pid_t pid = fork();

	if (!pid)
		_exit(write(open(NODE, O_WRONLY), bytes, size) != (ssize_t)size);

	return pid;
}

static void stop(pid_t pid)
{
	kill(pid, SIGKILL);
	waitpid(pid, NULL, 0);
}

static const char *const calls[] = { "write", "read", "show", "store", "frame", "close" };

/* Makes one of the calls, which all need the display's lock. @fd has been written to. */
static bool call(unsigned int which, int fd)
{
	char buf[256];

	switch (which) {
	case 0:
		return write(fd, "\033[L+", 4) == 4;
	case 1:
		return pread(fd, buf, sizeof(buf), 0) > 0;
	case 2:
		return read_file(SYS "shift", buf, sizeof(buf)) > 0;
	case 3:
		return !put(SYS "scroll_gap", "2");
	case 4:
		return read_file(SYS "frame", buf, sizeof(buf)) > 0 || errno == ENOENT;
	default:
		return !close(fd);
	}
}

/* The longest of @count calls, each at another moment of what the other program does. */
static double longest_call_ms(unsigned int count)
{
	int fd = open(NODE, O_RDWR);
	double longest = 0;

	for (unsigned int i = 0; i < count; i++) {
		double start;

		usleep(100 + 1700 * (i % 5));
		start = seconds();
		if (!call(i % ARRAY_SIZE(calls), fd))
			err(1, "%s", calls[i % ARRAY_SIZE(calls)]);
		if (seconds() - start > longest)
			longest = seconds() - start;
		if (i % ARRAY_SIZE(calls) == ARRAY_SIZE(calls) - 1)
			fd = open(NODE, O_RDWR);
	}
	close(fd);

	return 1000 * longest;
}

/* What a call would wait that came at the worst moment. */
static double one_turn_ms(void)
{
	int fd = open(NODE, O_WRONLY);
	double start = seconds();

	if (write(fd, text, PIECE) != PIECE)
		err(1, "write");
	start = seconds() - start;
	close(fd);

	return 1000 * start;
}

static void waits(void)
{
	double worst = 0;

	for (size_t i = 0; i < ARRAY_SIZE(loads); i++) {
		double ms, turn_ms;
		pid_t writer;

		make_text(&loads[i]);
		turn_ms = one_turn_ms();
		writer = start_writer(text, SIZE);
		ms = longest_call_ms(2 * ARRAY_SIZE(calls));
		ms = turn_ms > ms ? turn_ms : ms;
		report(ms <= LIMIT_MS && !waitpid(writer, NULL, WNOHANG), "%s: others wait %.1f ms",
		       loads[i].name, ms);
		stop(writer);
		worst = ms > worst ? ms : worst;
	}
	printf("longest wait: %.1f\n", worst);
}

static void faults(void)
{
	int stalled = open(MODELS "/stalled", O_RDWR);
	char *buf = mmap(NULL, 4096, PROT_READ | PROT_WRITE, MAP_SHARED, stalled, 0);

	if (buf == MAP_FAILED)
		err(1, "mmap");

	for (int reading = 0; reading < 2; reading++) {
		double start = seconds(), ms;
		pid_t pid = fork();
		int status;

		if (!pid) {
			int fd = open(NODE, O_RDWR);

			_exit((reading ? read(fd, buf, 9) : write(fd, buf, 9)) < 0 ? errno : 0);
		}
		ms = longest_call_ms(ARRAY_SIZE(calls));
		waitpid(pid, &status, 0);
		report(ms <= LIMIT_MS && WEXITSTATUS(status) == EFAULT && seconds() - start > 2,
		       "a %s of a stalled buffer: others wait %.1f ms", calls[reading], ms);
	}
}

/* While the bus hangs under the lock, each kind of waiter can be killed. */
static void stalls(void)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(calls); i++) {
		pid_t holder, waiter = fork();
		bool was_waiting;
		char rows[64];
		double start;

		if (!waiter) {
			int fd = open(NODE, O_RDWR);

			dprintf(fd, "\f");
			usleep(20000);
			_exit(!call(i, fd));
		}
		usleep(10000);
		model_do("spi0", "stall 1000");
		holder = start_writer(i % 2 ? "1" : "7", 1);
		usleep(100000);

		start = seconds();
		was_waiting = !waitpid(waiter, NULL, WNOHANG);
		stop(waiter);
		start = seconds() - start;
		waitpid(holder, NULL, 0);
		read_file(NODE, rows, sizeof(rows));
		report(was_waiting && start < 0.01 && *rows == (i % 2 ? '1' : '7'),
		       "a waiting %s is killed in %.1f ms", calls[i], 1000 * start);
	}
}

static void do_nothing(int signal)
{
}

static void signals(void)
{
	int fd = open(NODE, O_RDWR | O_NONBLOCK), status;
	ssize_t count;
	pid_t writer;

	make_text(&loads[0]);
	writer = start_writer(text, 8 * PIECE);
	usleep(5000);
	report(call(0, fd) && call(1, fd), "with O_NONBLOCK a call waits its turn");
	waitpid(writer, &status, 0);
	report(!status, "a long write returns its whole count");

	signal(SIGALRM, do_nothing);
	ualarm(100000, 0);
	count = write(fd, text, SIZE);
	report(count > 0 && count < SIZE && !(count % PIECE), "a signal gives a short count");

	put("/sys/module/suspend/parameters/pm_test_delay", "0");
	put("/sys/power/pm_test", "devices");
	writer = start_writer(text, SIZE);
	usleep(50000);
	report(!waitpid(writer, NULL, WNOHANG) && !put("/sys/power/state", "freeze"),
	       "the system suspends during a long write");
	waitpid(writer, &status, 0);
	report(WIFEXITED(status) && WEXITSTATUS(status), "which ends with a short count");
}

int main(int argc, char **argv)
{
	static const struct {
		const char *name;
		void (*run)(void);
	} parts[] = {
		{ "waits", waits }, { "faults", faults }, { "stalls", stalls },
		{ "signals", signals },
	};

	for (size_t i = 0; i < ARRAY_SIZE(parts) && argc == 2; i++) {
		if (!strcmp(argv[1], parts[i].name)) {
			parts[i].run();
			return 0;
		}
	}
	errx(2, "usage: hog waits | faults | stalls | signals");
}
