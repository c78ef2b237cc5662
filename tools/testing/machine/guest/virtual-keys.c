// SPDX-License-Identifier: GPL-2.0
/*
 * virtual-keys LINK: makes an input device with a keyboard's keys and a knob, and a link to it.
 * Each line of the input is "key CODE VALUE" or "turn STEPS". At its end the device goes away.
 */

#include <err.h>
#include <fcntl.h>
#include <glob.h>
#include <linux/uinput.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

static void send_event(int fd, int type, int code, int value)
{
	struct input_event events[] = {
		{ .type = type, .code = code, .value = value }, { .type = EV_SYN },
	};

	if (write(fd, events, sizeof(events)) != sizeof(events))
		err(1, "cannot send an event");
}

static int make_device(void)
{
	struct uinput_setup setup = { .id.bustype = BUS_VIRTUAL, .name = "virtual keys" };
	int fd = open("/dev/uinput", O_WRONLY);

	ioctl(fd, UI_SET_EVBIT, EV_KEY);
	for (int code = KEY_ESC; code <= KEY_MICMUTE; code++)
		ioctl(fd, UI_SET_KEYBIT, code);
	ioctl(fd, UI_SET_EVBIT, EV_REL);
	ioctl(fd, UI_SET_RELBIT, REL_X);
	if (ioctl(fd, UI_DEV_SETUP, &setup) || ioctl(fd, UI_DEV_CREATE))
		err(1, "cannot make a device with /dev/uinput");

	return fd;
}

static void make_link(int fd, const char *link)
{
	char name[32] = "", path[128];
	glob_t events;

	ioctl(fd, UI_GET_SYSNAME(sizeof(name)), name);
	snprintf(path, sizeof(path), "/sys/class/input/%s/event*", name);
	if (glob(path, 0, NULL, &events))
		errx(1, "there is no %s", path);
	snprintf(path, sizeof(path), "/dev/input%s", strrchr(events.gl_pathv[0], '/'));
	if (symlink(path, link))
		err(1, "cannot make %s", link);
}

int main(int argc, char **argv)
{
	int fd, code, value;
	char line[64];

	if (argc != 2)
		errx(2, "usage: virtual-keys LINK");
	fd = make_device();
	make_link(fd, argv[1]);

	while (fgets(line, sizeof(line), stdin)) {
		if (sscanf(line, "key %d %d", &code, &value) == 2)
			send_event(fd, EV_KEY, code, value);
		else if (sscanf(line, "turn %d", &value) == 1)
			send_event(fd, EV_REL, REL_X, value);
		else
			errx(2, "cannot understand %s", line);
	}

	return unlink(argv[1]);
}
