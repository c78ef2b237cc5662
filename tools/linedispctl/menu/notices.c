// SPDX-License-Identifier: GPL-2.0
/* What a menu must know about the notices on its display. */

#include <sys/inotify.h>

#include "light/keep.h"
#include "notices.h"
#include "notices/queue.h"

void notice_watch_init(struct notice_watch *watch, const struct pager *own)
{
	*watch = (struct notice_watch){
		.own = own, .whole.fd = -1, .fd = inotify_init1(IN_NONBLOCK | IN_CLOEXEC),
	};
}

/* Call it at the start, and whenever the display has come back, since its files are then new. */
void notice_watch_attach(struct notice_watch *watch)
{
	pager_open_whole(&watch->whole, watch->own);
	watch_brightness(watch->fd, &watch->own->display);
}

/* Empties @watch->fd. Returns whether it was readable. */
bool notice_watch_read(struct notice_watch *watch)
{
	bool has_news = brightness_has_news(watch->fd);

	watch->has_news |= has_news;

	return has_news;
}

/*
 * Of two covers on one node the newer is on top, but a field's is always under its display's. The
 * time 0 makes expired entries count too, since the cover of a stopped notice stays.
 */
bool notice_hides_menu(const struct notice_watch *watch)
{
	return queue_is_covering(watch->whole.fd, 0) ||
	       (watch->has_news && queue_is_covering(watch->own->fd, 0));
}

bool notice_is_urgent(const struct notice_watch *watch)
{
	return queue_has_urgent(watch->whole.fd, now_ms()) ||
	       queue_has_urgent(watch->own->fd, now_ms());
}
