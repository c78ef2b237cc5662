// SPDX-License-Identifier: GPL-2.0
/*
 * calls NODE: the system calls that other languages make. NODE is a display of seven digits on
 * spi0.0, with the default scrolling, and is unbound in the end. For the counted clock.
 */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <string.h>
#include <sys/epoll.h>
#include <sys/select.h>
#include <sys/wait.h>
#include <unistd.h>

#include "guest.h"

#define UNBIND		"/sys/bus/spi/devices/spi0.0/driver/unbind"
#define READY		(POLLIN | POLLOUT)
#define PATIENCE_MS	9000
/* A step may be an eighth late. */
#define SLACK_MS	100

/* Three steps of half a second bring its last character into view. */
#define LONG_TEXT	"ABCDEFGHIJ\n"
#define LONG_MS		1500

static const char *node;

static int open_node(int flags)
{
	int fd = open(node, O_RDWR | flags);

	if (fd < 0)
		err(1, "%s", node);

	return fd;
}

static void send_text(int fd, const char *text)
{
	if (write(fd, text, strlen(text)) < 0)
		err(1, "write");
}

static void check_row(const char *name, const char *expected)
{
	char rows[64];

	read_file(node, rows, sizeof(rows));
	rows[strcspn(rows, "\n")] = '\0';
	report(!strcmp(rows, expected), "%s shows %s (got %s)", name, expected, rows);
}

static bool reads(int fd, size_t size, const char *expected)
{
	char rows[64] = "";

	return read(fd, rows, size) >= 0 && !strcmp(rows, expected);
}

static void test_positions(void)
{
	static const char *const pages[] = { "LONGER", "21", "22", "23" };
	int fd = open_node(0);

	for (size_t i = 0; i < ARRAY_SIZE(pages); i++) {
		lseek(fd, 0, SEEK_SET);
		send_text(fd, pages[i]);
	}
	check_row("seeking to 0 and writing", "23");
	send_text(fd, "4");
	check_row("a write with no seek", "234");
	report(reads(fd, 2, "23") && reads(fd, 9, "4\n") && reads(fd, 9, ""),
	       "a file that has written reads the row, and then its end");
	report(!lseek(fd, 0, SEEK_SET) && reads(fd, 9, "234\n"), "and again after a seek");
	send_text(fd, "5");
	check_row("a write after a read", "2345");
	report(!fsync(fd) && !fdatasync(fd), "fsync() and fdatasync() succeed");
	close(fd);

	fd = open_node(0);
	for (size_t i = 0; i < ARRAY_SIZE(pages); i++)
		if (pwrite(fd, pages[i], strlen(pages[i]), 0) < 0)
			err(1, "pwrite");
	check_row("pwrite() at 0", "23");
	close(fd);

	fd = open_node(O_APPEND);
	send_text(fd, "4");
	lseek(fd, 0, SEEK_SET);
	send_text(fd, "5");
	check_row("appending after a seek", "2345");
	close(fd);
}

/* Each sleeps in one call, and returns the events as poll() has them. */
static int by_poll(int fd, int events, int ms)
{
	struct pollfd file = { .fd = fd, .events = events };

	poll(&file, 1, ms);

	return file.revents;
}

static int by_select(int fd, int events, int ms)
{
	static const int kinds[] = { POLLIN, POLLOUT, POLLPRI };
	struct timeval time = { ms / 1000, ms % 1000 * 1000 };
	fd_set sets[ARRAY_SIZE(kinds)] = { };
	int found = 0;

	for (size_t i = 0; i < ARRAY_SIZE(kinds); i++)
		if (events & kinds[i])
			FD_SET(fd, &sets[i]);
	if (select(fd + 1, &sets[0], &sets[1], &sets[2], &time) < 0)
		err(1, "select");
	for (size_t i = 0; i < ARRAY_SIZE(kinds); i++)
		found |= FD_ISSET(fd, &sets[i]) ? kinds[i] : 0;

	return found;
}

static int by_epoll(int fd, int events, int ms)
{
	struct epoll_event event = { .events = events };
	int set = epoll_create1(0);

	if (epoll_ctl(set, EPOLL_CTL_ADD, fd, &event) || epoll_wait(set, &event, 1, ms) != 1)
		event.events = 0;
	close(set);

	return event.events;
}

static const struct way {
	const char *name;
	int (*wait)(int fd, int events, int ms);
} ways[] = {
	{ "poll", by_poll }, { "select", by_select }, { "epoll", by_epoll },
};

static void check_wake(const struct way *way, int fd, int wanted, int due_ms, const char *when)
{
	double start = seconds();
	int events = way->wait(fd, POLLPRI, PATIENCE_MS);
	int ms = (seconds() - start) * 1000;

	report(events == wanted && ms > due_ms - SLACK_MS && ms < due_ms + SLACK_MS,
	       "%s wakes %s (%#x after %d ms)", way->name, when, events, ms);
}

static void test_waiting(const struct way *way)
{
	int fd = open_node(0), cover;

	report(way->wait(fd, READY | POLLPRI, 0) == READY, "%s: a new file is ready", way->name);
	send_text(fd, "HI\n");
	report(way->wait(fd, READY | POLLPRI, 0) == (READY | POLLPRI),
	       "%s: a short text is read at once", way->name);
	usleep(100000);
	send_text(fd, LONG_TEXT);
	report(way->wait(fd, READY | POLLPRI, 0) == READY, "%s: a long one is not", way->name);
	check_wake(way, fd, POLLPRI, LONG_MS, "at its last character");
	usleep(2500000);
	report(way->wait(fd, POLLPRI, 0) == POLLPRI, "%s: it stays read", way->name);

	cover = open_node(0);
	send_text(cover, "\033[?1049hOVER\n");
	send_text(fd, "HI\n");
	if (!fork()) {
		usleep(700000);
		_exit(0);
	}
	close(cover);
	check_wake(way, fd, POLLPRI, 700, "when a cover ends");
	wait(NULL);
	close(fd);
}

static void test_unbinding(void)
{
	int fd = open_node(0);

	send_text(fd, LONG_TEXT);
	if (!fork()) {
		check_wake(&ways[2], fd, POLLERR | POLLHUP, 700, "when the display goes");
		_exit(0);
	}
	if (!fork()) {
		usleep(700000);
		_exit(put(UNBIND, "spi0.0"));
	}
	check_wake(&ways[0], fd, POLLERR | POLLHUP, 700, "when the display goes");
	while (wait(NULL) > 0)
		continue;
	report(write(fd, "A", 1) < 0 && errno == ENODEV, "and a write then gets ENODEV");
	close(fd);
}

int main(int argc, char **argv)
{
	if (argc != 2)
		errx(2, "usage: calls NODE");
	node = argv[1];

	test_positions();
	for (size_t i = 0; i < ARRAY_SIZE(ways); i++)
		test_waiting(&ways[i]);
	test_unbinding();

	return 0;
}
