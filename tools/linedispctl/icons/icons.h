/* SPDX-License-Identifier: GPL-2.0 */
/* A display's icons, through their LEDs in sysfs. */
#ifndef ICONS_H
#define ICONS_H

#include "display/display.h"

MUST_CHECK int print_icons(FILE *out, const struct display *display);
MUST_CHECK int print_icon_state(FILE *out, const struct display *display, const char *name);
MUST_CHECK int set_icon(const struct display *display, const char *name, const char *state);

#endif /* ICONS_H */
