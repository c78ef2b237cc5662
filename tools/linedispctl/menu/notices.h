/* SPDX-License-Identifier: GPL-2.0 */
/* What a menu must know about the notices on its display. */
#ifndef MENU_NOTICES_H
#define MENU_NOTICES_H

#include "pager/pager.h"

/**
 * struct notice_watch - watches the notices that can hide a menu
 * @own: the display or the field that has the menu
 * @whole: the display, if the menu is in a field and the user may write to both
 * @fd: is readable when a notice has been written or the brightness set; negative if unknown
 * @has_news: @fd has been readable since the menu was last drawn
 */
struct notice_watch {
	const struct pager *own;
	struct pager whole;
	int fd;
	bool has_news;
};

void notice_watch_init(struct notice_watch *watch, const struct pager *own);
void notice_watch_attach(struct notice_watch *watch);
bool notice_watch_read(struct notice_watch *watch);
bool notice_hides_menu(const struct notice_watch *watch);
bool notice_is_urgent(const struct notice_watch *watch);

#endif /* MENU_NOTICES_H */
