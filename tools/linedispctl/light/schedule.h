/* SPDX-License-Identifier: GPL-2.0 */
/* When the display is dark, and when it is night. The caller passes the time in. */
#ifndef LIGHT_SCHEDULE_H
#define LIGHT_SCHEDULE_H

#include <time.h>

#include "pager/pager.h"

/* night.c */

/* Both are in minutes after local midnight. They are equal if there is no night. */
struct night {
	int start;
	int end;
};

bool parse_night(const char *text, struct night *night);
bool is_night(const struct night *night, time_t time);
time_t next_look_at_clock(const struct night *night, time_t time);

/* idle.c */

/**
 * struct activity - what the user and the other programs are doing
 * @key_was_used: a key has done something since the last update
 * @key_is_down: a key is down now
 * @is_in_use: a program holds KEEP_FOR_USE
 * @has_notice: a program holds KEEP_FOR_NOTICE
 */
struct activity {
	bool key_was_used;
	bool key_is_down;
	bool is_in_use;
	bool has_notice;
};

/**
 * struct idle - whether the display is dark for lack of use
 * @timeout_ms: it goes dark after so long; 0 for never
 * @last_use_at: when it was last used
 * @was_in_use: a program held KEEP_FOR_USE at the last update
 * @key_was_down: a key was down at the last update
 * @is_dark: it should be dark
 * @hides_keys: the keys should reach no other program
 * @deadline: when it must be updated even if nothing happens, or NEVER
 *
 * The caller sets the first two members, and reads the last three after each update.
 */
struct idle {
	long long timeout_ms;
	long long last_use_at;
	bool was_in_use;
	bool key_was_down;
	bool is_dark;
	bool hides_keys;
	long long deadline;
};

void idle_update(struct idle *idle, const struct activity *activity, long long now);

#endif /* LIGHT_SCHEDULE_H */
