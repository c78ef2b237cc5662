/* SPDX-License-Identifier: GPL-2.0 */
/* Sets a display's brightness for as long as "linedispctl light" runs. */
#ifndef LIGHT_OWNER_H
#define LIGHT_OWNER_H

#include "schedule.h"

/**
 * struct light_rules - what the options have asked for
 * @idle_seconds: the display goes dark after so long with no key; 0 for never
 * @night: when it is night
 * @day_level: the brightness by day; 0 for what the display has at the start
 * @night_level: the brightness at night
 */
struct light_rules {
	int idle_seconds;
	struct night night;
	int day_level;
	int night_level;
};

MUST_CHECK int own_brightness(const char *display_name, const struct light_rules *rules);

#endif /* LIGHT_OWNER_H */
