// SPDX-License-Identifier: GPL-2.0
/* Whether it is night. That depends only on what a clock on the wall reads at that moment. */

#include <ctype.h>

#include "schedule.h"

#define MINUTES_A_DAY		(24 * 60)
/* Nothing announces a change of the time zone, so the clock is read at least this often. */
#define MAX_SLEEP_MINUTES	15

/* Reads H:MM or HH:MM, up to 24:00. Returns what follows it, or NULL. */
static const char *parse_time(const char *text, int *minutes)
{
	int hours = 0, digits = 0;

	for (; digits < 2 && isdigit((unsigned char)*text); digits++)
		hours = 10 * hours + *text++ - '0';
	if (!digits || text[0] != ':' || text[1] < '0' || text[1] > '5' ||
	    !isdigit((unsigned char)text[2]))
		return NULL;

	*minutes = 60 * hours + 10 * (text[1] - '0') + text[2] - '0';
	if (*minutes > MINUTES_A_DAY)
		return NULL;
	*minutes %= MINUTES_A_DAY;

	return text + 3;
}

/* Reads two different times, as in "22:00-07:00". */
bool parse_night(const char *text, struct night *night)
{
	text = parse_time(text, &night->start);
	if (!text || *text != '-')
		return false;
	text = parse_time(text + 1, &night->end);

	return text && !*text && night->start != night->end;
}

bool is_night(const struct night *night, time_t time)
{
	struct tm local;
	int minutes;

	if (!localtime_r(&time, &local))
		return false;
	minutes = 60 * local.tm_hour + local.tm_min;

	if (night->start <= night->end)
		return minutes >= night->start && minutes < night->end;

	return minutes >= night->start || minutes < night->end;
}

/*
 * Returns the next start or end of the night, or an earlier time. It tries each coming minute, so
 * an hour that summer time skips or repeats needs no rule of its own.
 */
time_t next_look_at_clock(const struct night *night, time_t time)
{
	bool is_night_now = is_night(night, time);
	time_t next = time - time % 60 + 60;

	for (int i = 1; i < MAX_SLEEP_MINUTES && is_night(night, next) == is_night_now; i++)
		next += 60;

	return next;
}
