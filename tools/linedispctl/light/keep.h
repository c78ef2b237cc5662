/* SPDX-License-Identifier: GPL-2.0 */
/* How other commands ask a running "linedispctl light" to keep the display lit. */
#ifndef LIGHT_KEEP_H
#define LIGHT_KEEP_H

#include "display/display.h"

/* Each of these is a lock on that byte of the display's sysfs file "brightness". */
enum light_lock {
	LIGHT_OWNER,		/* held by light itself */
	KEEP_FOR_NOTICE,	/* afterwards, an idle display is dark again at once */
	KEEP_FOR_USE,		/* afterwards, the idle time begins anew */
};

int open_brightness(const struct display *display);
bool take_light_lock(int fd, enum light_lock lock);
bool light_lock_is_held(int fd, enum light_lock lock);
int read_brightness(int fd);
int watch_brightness(int inotify_fd, const struct display *display);
bool brightness_has_news(int inotify_fd);
void notify_watchers(const struct display *display);
int keep_lit(const struct display *display, enum light_lock lock);

#endif /* LIGHT_KEEP_H */
