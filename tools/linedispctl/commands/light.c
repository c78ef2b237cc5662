// SPDX-License-Identifier: GPL-2.0
/* linedispctl light: makes the display dark when it is idle, and dim at night. */

#include <unistd.h>

#include "commands.h"
#include "keys/keypad.h"
#include "light/keep.h"
#include "light/owner.h"

#define MAX_IDLE_SECONDS	(DAY_MS / 1000)
#define LOWEST_LIT_LEVEL	1

static struct light_rules rules;
static bool only_keeps;

/* Runs until it is killed. A display that has come back needs a new request. */
static int keep_until_killed(const char *display_name)
{
	static struct pager pager;
	int fd;

	if (pager_open(&pager, display_name, -1))
		return FAILED;
	fd = keep_lit(&pager.display, KEEP_FOR_USE);
	if (fd < 0)
		return fail_with_errno("cannot write %s/brightness", pager.display.dir);

	for (;;) {
		pager_poll(&pager, fd < 0 ? now_ms() + RETRY_MS : NEVER, NULL, 0, false);
		if (pager_is_gone(&pager) && fd >= 0) {
			close(fd);
			fd = -1;
		}
		pager_refresh(&pager);
		if (!pager_is_gone(&pager) && fd < 0)
			fd = keep_lit(&pager.display, KEEP_FOR_USE);
	}
}

static int run_light(const struct options *options)
{
	bool has_night = rules.night.start != rules.night.end;

	if (only_keeps && (rules.idle_seconds || has_night || rules.day_level))
		return misuse("--keep cannot be combined with --idle, --night or --level");
	if (rules.night_level && !has_night)
		return misuse("--night-level needs --night, as in --night=22:00-07:00");
	if (*input_paths && !rules.idle_seconds)
		return misuse("--input needs --idle, since keys only end the idle time");
	if (only_keeps)
		return keep_until_killed(options->display);

	if (!rules.night_level)
		rules.night_level = LOWEST_LIT_LEVEL;

	return own_brightness(options->display, &rules);
}

static int take_idle(const char *value)
{
	if (!parse_number(value, 1, MAX_IDLE_SECONDS, &rules.idle_seconds))
		return misuse("--idle takes from 1 to %d seconds, not \"%s\"", MAX_IDLE_SECONDS,
			      value);

	return 0;
}

static int take_night(const char *value)
{
	if (!parse_night(value, &rules.night))
		return misuse("--night takes two different times, as in 22:00-07:00, not \"%s\"",
			      value);

	return 0;
}

static int parse_level(const char *value, int *level)
{
	if (!parse_number(value, LOWEST_LIT_LEVEL, INT_MAX, level))
		return misuse("a level is a number from 1 to the display's highest, not \"%s\"",
			      value);

	return 0;
}

static int take_level(const char *value)
{
	return parse_level(value, &rules.day_level);
}

static int take_night_level(const char *value)
{
	return parse_level(value, &rules.night_level);
}

static const struct command_option light_options[] = {
	{ "idle", "go dark after this many seconds with no key", .value_name = "SECONDS",
	  .take = take_idle },
	{ "night", "be dim between these local times, as in 22:00-07:00", .value_name = "FROM-TO",
	  .take = take_night },
	{ "night-level", "use this brightness at night (1 by default)", .value_name = "LEVEL",
	  .take = take_night_level },
	{ "level", "use this brightness by day (by default, the one that the display has)",
	  .value_name = "LEVEL", .take = take_level },
	INPUT_OPTION,
	{ "keep", "only keep another light from going dark, until this command is killed",
	  .flag = &only_keeps },
	{ }
};

const struct command light_command = {
	.name = "light",
	.summary = "make the display dark when it is idle, and dim at night",
	.takes = TAKES_DISPLAY,
	.own_options = light_options,
	.run = run_light,
};
