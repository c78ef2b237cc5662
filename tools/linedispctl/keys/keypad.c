// SPDX-License-Identifier: GPL-2.0
/* Reads a display's own keys, or other input devices, and finds them again if they go away. */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/epoll.h>
#include <sys/ioctl.h>
#include <sys/param.h>
#include <sys/stat.h>
#include <sys/timerfd.h>
#include <time.h>
#include <unistd.h>

#include "keypad.h"

static const struct input_device *devices_end(const struct keypad *keypad)
{
	return keypad->devices + keypad->num_devices;
}

/* Stores the file of the display's keys in PATH_MAX bytes. Returns 0 if it has none, else 1. */
static int find_own_keys(const char *display_name, char *path)
{
	struct display display;
	glob_t found = { };
	bool has_keys;

	if (display_open_field(&display, display_name))
		return FAILED;
	snprintf(path, PATH_MAX, "%s/device/input/input*/event*", display.dir);
	has_keys = !glob(path, 0, NULL, &found);
	if (has_keys)
		snprintf(path, PATH_MAX, "/dev/input%s", strrchr(found.gl_pathv[0], '/'));
	globfree(&found);

	return has_keys;
}

/* A rotary encoder that reports its position has one absolute axis. A joystick has several. */
static void find_knob(int fd, struct input_absinfo *knob)
{
	unsigned long long axes = 0;

	*knob = (struct input_absinfo){ };
	if (ioctl(fd, EVIOCGBIT(EV_ABS, sizeof(axes)), &axes) >= 0 && axes && !(axes & (axes - 1)))
		ioctl(fd, EVIOCGABS(__builtin_ctzll(axes)), knob);
}

static int watch(struct keypad *keypad, int fd)
{
	return epoll_ctl(keypad->fd, EPOLL_CTL_ADD, fd, &(struct epoll_event){ .events = EPOLLIN });
}

static int open_device(struct keypad *keypad, struct input_device *device)
{
	char own_path[PATH_MAX];
	const char *path = device->path ? device->path : own_path;
	int fd, clock = CLOCK_MONOTONIC;
	struct input_id id;

	if (!device->path && find_own_keys(keypad->display_name, own_path) <= 0)
		return FAILED;

	fd = open(path, O_RDONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
	if (fd < 0 && errno == EACCES)
		return fail("%s: %m.\n"
			    "Only root and the group input may read keys. Run the command with sudo, or join\n"
			    "the group with 'sudo adduser $USER input' and log in again.", path);
	if (fd < 0)
		return fail_with_errno("cannot open %s", path);
	if (ioctl(fd, EVIOCGID, &id) || ioctl(fd, EVIOCSCLOCKID, &clock) || watch(keypad, fd)) {
		close(fd);
		return fail("%s is not an input device such as /dev/input/event0", path);
	}

	device->fd = fd;
	device->decoder = (struct key_decoder){ .scans_releases = id.bustype == BUS_SPI };
	decoder_reset(&device->decoder);
	find_knob(fd, &device->decoder.knob);

	return 0;
}

static void close_device(struct input_device *device)
{
	if (device->fd >= 0)
		close(device->fd);
	device->fd = -1;
	device->is_grabbed = false;
	decoder_reset(&device->decoder);
}

/* A device may have been named twice, such as by its file and by a link to that. */
static bool is_open_already(const struct keypad *keypad, const char *path)
{
	const struct input_device *device;
	struct stat wanted, other;

	for (device = keypad->devices; device < devices_end(keypad); device++)
		if (!stat(path, &wanted) && !fstat(device->fd, &other) &&
		    wanted.st_dev == other.st_dev && wanted.st_ino == other.st_ino)
			return true;

	return false;
}

static int add_device(struct keypad *keypad, const char *path)
{
	struct input_device *device = &keypad->devices[keypad->num_devices];

	if (path && is_open_already(keypad, path))
		return 0;
	*device = (struct input_device){ .path = path, .fd = -1 };
	if (open_device(keypad, device))
		return FAILED;
	keypad->num_devices++;

	return 0;
}

static int add_devices(struct keypad *keypad, const char *const *paths)
{
	char own_path[PATH_MAX];
	int ret = 0;

	if (!paths || !*paths) {
		ret = find_own_keys(keypad->display_name, own_path);
		return ret > 0 ? add_device(keypad, NULL) : ret;
	}

	for (; *paths && !ret; paths++)
		ret = add_device(keypad, *paths);

	return ret;
}

/*
 * Opens the devices in @paths, which ends with a NULL. If @paths is NULL or empty, it opens the
 * display's own keys. It is no failure if the display has none.
 */
int keypad_open(struct keypad *keypad, const char *display_name, const char *const *paths)
{
	int ret;

	keypad->display_name = display_name;
	keypad->wants_grab = false;
	keypad->retry_at = NEVER;
	keypad->num_devices = 0;
	keypad->fd = epoll_create1(EPOLL_CLOEXEC);
	keypad->timer_fd = timerfd_create(CLOCK_MONOTONIC, TFD_CLOEXEC);

	if (keypad->fd < 0 || keypad->timer_fd < 0 || watch(keypad, keypad->timer_fd))
		ret = fail_with_errno("cannot wait for keys");
	else
		ret = add_devices(keypad, paths);
	if (ret)
		keypad_close(keypad);

	return ret;
}

void keypad_close(struct keypad *keypad)
{
	struct input_device *device;

	for (device = keypad->devices; device < devices_end(keypad); device++)
		close_device(device);
	if (keypad->timer_fd >= 0)
		close(keypad->timer_fd);
	if (keypad->fd >= 0)
		close(keypad->fd);
	keypad->num_devices = 0;
	keypad->timer_fd = -1;
	keypad->fd = -1;
}

/* Setting the timer also takes back an expiry that has not been read. */
static void set_timer(struct keypad *keypad)
{
	long long deadline = keypad->retry_at;
	struct itimerspec timer = { };
	struct input_device *device;

	for (device = keypad->devices; device < devices_end(keypad); device++)
		deadline = MIN(deadline, decoder_deadline(&device->decoder));
	if (deadline != NEVER)
		timer.it_value = (struct timespec){ deadline / 1000, deadline % 1000 * 1000000 };
	timerfd_settime(keypad->timer_fd, TFD_TIMER_ABSTIME, &timer, NULL);
}

static void plan_retry(struct keypad *keypad)
{
	keypad->retry_at = MIN(keypad->retry_at, now_ms() + RETRY_MS);
}

/*
 * Hides the keys from all other programs. Returns false if another program has grabbed one of the
 * devices. That one is tried again each second, and so is a device that is away.
 */
bool keypad_grab(struct keypad *keypad)
{
	struct input_device *device;
	bool has_all = true;

	keypad->wants_grab = true;
	for (device = keypad->devices; device < devices_end(keypad); device++) {
		if (device->fd < 0 || device->is_grabbed)
			continue;
		device->is_grabbed = !ioctl(device->fd, EVIOCGRAB, 1);
		if (device->is_grabbed)
			decoder_reset(&device->decoder);
		else
			has_all = false;
	}
	if (!has_all)
		plan_retry(keypad);
	set_timer(keypad);

	return has_all;
}

void keypad_ungrab(struct keypad *keypad)
{
	struct input_device *device;

	keypad->wants_grab = false;
	for (device = keypad->devices; device < devices_end(keypad); device++) {
		if (device->is_grabbed)
			ioctl(device->fd, EVIOCGRAB, 0);
		device->is_grabbed = false;
	}
}

bool keypad_has_key_down(const struct keypad *keypad)
{
	const struct input_device *device;

	for (device = keypad->devices; device < devices_end(keypad); device++)
		if (device->decoder.num_held)
			return true;

	return false;
}

static void retry(struct keypad *keypad)
{
	struct input_device *device;

	keypad->retry_at = NEVER;
	mute_failures(true);
	for (device = keypad->devices; device < devices_end(keypad); device++)
		if (device->fd < 0 && open_device(keypad, device))
			plan_retry(keypad);
	mute_failures(false);
	if (keypad->wants_grab)
		keypad_grab(keypad);
}

/* Gives the decoder one event. Returns false if the device has none. */
static bool feed_decoder(struct keypad *keypad, struct input_device *device)
{
	struct input_event event;
	ssize_t len = read(device->fd, &event, sizeof(event));

	if (len == sizeof(event)) {
		decoder_feed(&device->decoder, &event,
			     event.input_event_sec * 1000LL + event.input_event_usec / 1000);
		return true;
	}

	if (len >= 0 || errno != EAGAIN) {
		warnx("%s has gone; waiting for it to come back",
		      device->path ? device->path : "the display's keypad");
		close_device(device);
		plan_retry(keypad);
	}

	return false;
}

static bool read_device(struct keypad *keypad, struct input_device *device, struct key_event *event)
{
	uint8_t codes_down[KEY_CNT / CHAR_BIT] = { };
	long long now = now_ms();

	do {
		if (decoder_next(&device->decoder, event))
			return true;
	} while (device->fd >= 0 && feed_decoder(keypad, device));

	if (now < decoder_deadline(&device->decoder))
		return false;
	ioctl(device->fd, EVIOCGKEY(sizeof(codes_down)), codes_down);
	decoder_advance(&device->decoder, now, codes_down);

	return decoder_next(&device->decoder, event);
}

/* It never waits. Call it until it returns false, and only then wait for @keypad->fd again. */
bool keypad_read(struct keypad *keypad, struct key_event *event)
{
	struct input_device *device;

	if (now_ms() >= keypad->retry_at)
		retry(keypad);
	for (device = keypad->devices; device < devices_end(keypad); device++)
		if (read_device(keypad, device, event))
			return true;
	set_timer(keypad);

	return false;
}
