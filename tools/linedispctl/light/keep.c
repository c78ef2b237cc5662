// SPDX-License-Identifier: GPL-2.0
/*
 * How other commands ask a running "linedispctl light" to keep the display lit.
 *
 * A request is a lock on the sysfs file "brightness". So it needs no file of its own, it ends with
 * its process however that ends, and a light that starts later finds it. Light looks at the locks
 * whenever inotify says that a writer has closed the file. A menu watches that file too, and so
 * learns of each new notice.
 */

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/inotify.h>
#include <unistd.h>

#include "keep.h"

/* A light that has been stopped must not hold up a notice for long. */
#define PATIENCE_MS	500
#define LOOK_EVERY_MS	2

int open_brightness(const struct display *display)
{
	char path[PATH_MAX];

	snprintf(path, sizeof(path), "%s/brightness", display->dir);

	return open(path, O_RDWR | O_CLOEXEC);
}

static struct flock describe_lock(enum light_lock lock, short type)
{
	return (struct flock){ .l_type = type, .l_whence = SEEK_SET, .l_start = lock, .l_len = 1 };
}

/* There can be only one owner, but any number of the others. */
bool take_light_lock(int fd, enum light_lock lock)
{
	struct flock range = describe_lock(lock, lock == LIGHT_OWNER ? F_WRLCK : F_RDLCK);

	return !fcntl(fd, F_OFD_SETLK, &range);
}

/* A lock that was taken through @fd itself does not count. */
bool light_lock_is_held(int fd, enum light_lock lock)
{
	struct flock range = describe_lock(lock, F_WRLCK);

	return !fcntl(fd, F_OFD_GETLK, &range) && range.l_type != F_UNLCK;
}

/* Returns -1 if the display has gone. */
int read_brightness(int fd)
{
	char value[MAX_NAME] = "";

	return pread(fd, value, sizeof(value) - 1, 0) > 0 ? atoi(value) : -1;
}

/* Watches each file that sets the brightness. Only "brightness" itself is on every display. */
int watch_brightness(int inotify_fd, const struct display *display)
{
	uint32_t events = IN_MODIFY | IN_CLOSE_WRITE;
	char path[PATH_MAX];

	snprintf(path, sizeof(path), "/sys/class/leds%s::backlight/brightness",
		 strrchr(display->dir, '/'));
	inotify_add_watch(inotify_fd, path, events);
	snprintf(path, sizeof(path), "%s/dimming", display->dir);
	inotify_add_watch(inotify_fd, path, events);
	snprintf(path, sizeof(path), "%s/brightness", display->dir);

	return inotify_add_watch(inotify_fd, path, events) < 0 ? -1 : 0;
}

/* Empties @inotify_fd, which must not block. Returns whether it had any event. */
bool brightness_has_news(int inotify_fd)
{
	struct inotify_event events[16];
	bool has_news = false;

	while (read(inotify_fd, events, sizeof(events)) > 0)
		has_news = true;

	return has_news;
}

/* Makes light look at its locks, and a menu at the queue of notices. */
void notify_watchers(const struct display *display)
{
	int fd = open_brightness(display);

	if (fd >= 0)
		close(fd);
}

/*
 * Returns a file that keeps the display lit until it is closed, or -1 with errno set. It waits
 * until a running light has obeyed. If none runs, a dark display stays dark.
 */
int keep_lit(const struct display *display, enum light_lock lock)
{
	int fd = open_brightness(display);

	if (fd < 0)
		return -1;
	if (!take_light_lock(fd, lock)) {
		close(fd);
		return -1;
	}
	if (!light_lock_is_held(fd, LIGHT_OWNER))
		return fd;

	notify_watchers(display);
	for (int waited = 0; waited < PATIENCE_MS && !read_brightness(fd); waited += LOOK_EVERY_MS)
		usleep(LOOK_EVERY_MS * 1000);

	return fd;
}
