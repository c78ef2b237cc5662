// SPDX-License-Identifier: GPL-2.0
/* Sets a display's brightness for as long as "linedispctl light" runs. */

#include <err.h>
#include <errno.h>
#include <sys/inotify.h>
#include <sys/param.h>
#include <sys/signalfd.h>
#include <sys/timerfd.h>
#include <unistd.h>

#include "keep.h"
#include "keys/keypad.h"
#include "owner.h"

/*
 * The kernel announces that a file is closed just before it drops the file's locks. So a lock that
 * is still there is looked at again, first after this time, and then ever more rarely.
 */
#define FIRST_RECHECK_MS	20
#define RECHECK_FACTOR		8
#define LAST_RECHECK_MS		(15 * 60 * 1000)

/* A light that has just been killed takes a moment to restore the brightness and to end. */
#define OWNER_PATIENCE_MS	500
#define OWNER_RETRY_MS		50

/**
 * struct owner - the state of a running light
 * @rules: the options
 * @pager: tells when the display goes and comes back; nothing is written to it
 * @keypad: the keys, which are open only if the display can go dark
 * @idle: whether the display is dark
 * @brightness_fd: the sysfs file with LIGHT_OWNER on it, or negative while the display is gone
 * @inotify_fd: announces that the brightness has been set, or a writer has closed that file
 * @clock_fd: expires when the night may begin or end, and when the clock is set
 * @signal_fd: gives the signals that end the program
 * @first_level: the brightness at the start
 * @max_level: the display's highest brightness
 * @recheck_ms: how long to wait before looking at the locks again
 */
struct owner {
	const struct light_rules *rules;
	struct pager pager;
	struct keypad keypad;
	struct idle idle;
	int brightness_fd;
	int inotify_fd;
	int clock_fd;
	int signal_fd;
	int first_level;
	int max_level;
	int recheck_ms;
};

static void detach(struct owner *owner)
{
	if (owner->brightness_fd >= 0)
		close(owner->brightness_fd);
	owner->brightness_fd = -1;
}

static bool become_owner(int brightness_fd)
{
	long long give_up_at = now_ms() + OWNER_PATIENCE_MS;

	while (!take_light_lock(brightness_fd, LIGHT_OWNER)) {
		if (now_ms() >= give_up_at)
			return false;
		usleep(OWNER_RETRY_MS * 1000);
	}

	return true;
}

static int attach(struct owner *owner)
{
	const struct display *display = &owner->pager.display;
	char path[PATH_MAX];

	snprintf(path, sizeof(path), "%s/brightness", display->dir);
	owner->brightness_fd = open_brightness(display);
	if (owner->brightness_fd < 0)
		return fail_with_errno("cannot write %s", path);
	if (!become_owner(owner->brightness_fd))
		return fail("another 'linedispctl light' is running on %s", display->node);
	if (watch_brightness(owner->inotify_fd, display))
		return fail_with_errno("cannot watch %s", path);
	owner->idle.last_use_at = now_ms();

	return display_get_number(display, "max_brightness", &owner->max_level);
}

/* A display that has come back has new files, which udev may not have given to the group yet. */
static void follow_display(struct owner *owner)
{
	if (pager_is_gone(&owner->pager))
		detach(owner);
	pager_refresh(&owner->pager);
	if (pager_is_gone(&owner->pager) || owner->brightness_fd >= 0)
		return;

	mute_failures(true);
	if (attach(owner))
		detach(owner);
	mute_failures(false);
}

/* After an error of the bus the driver has kept the level, and goes on trying to send it. */
static void set_level(struct owner *owner, int level)
{
	char value[MAX_NAME];

	level = MIN(level, owner->max_level);
	if (owner->brightness_fd < 0 || read_brightness(owner->brightness_fd) == level)
		return;
	if (pwrite(owner->brightness_fd, value, sprintf(value, "%d\n", level), 0) < 0 &&
	    errno != ENODEV)
		warn("cannot set the brightness of %s", owner->pager.display.node);
}

/* Returns whether it is night, and sets the timer for the next look at the clock. */
static bool look_at_clock(struct owner *owner)
{
	const struct night *night = &owner->rules->night;
	struct itimerspec timer = { };
	struct timespec now;
	int flags = TFD_TIMER_ABSTIME | TFD_TIMER_CANCEL_ON_SET;

	if (night->start == night->end)
		return false;

	tzset();
	/* Setting the timer fails once if the clock has been set since the last time. */
	do {
		clock_gettime(CLOCK_REALTIME, &now);
		timer.it_value.tv_sec = next_look_at_clock(night, now.tv_sec);
	} while (timerfd_settime(owner->clock_fd, flags, &timer, NULL) && errno == ECANCELED);

	return is_night(night, now.tv_sec);
}

static int lit_level(struct owner *owner)
{
	if (look_at_clock(owner))
		return owner->rules->night_level;
	if (owner->rules->day_level)
		return owner->rules->day_level;

	return owner->first_level > 0 ? owner->first_level : owner->max_level;
}

static struct activity read_activity(struct owner *owner)
{
	struct activity activity = { };
	struct key_event event;

	if (brightness_has_news(owner->inotify_fd))
		owner->recheck_ms = FIRST_RECHECK_MS;
	activity.is_in_use = light_lock_is_held(owner->brightness_fd, KEEP_FOR_USE);
	activity.has_notice = light_lock_is_held(owner->brightness_fd, KEEP_FOR_NOTICE);

	while (owner->keypad.num_devices && keypad_read(&owner->keypad, &event))
		activity.key_was_used = true;
	activity.key_is_down = keypad_has_key_down(&owner->keypad);

	return activity;
}

/* Brings the keys and the brightness up to date. Returns when to do so again. */
static long long update(struct owner *owner)
{
	struct activity activity = read_activity(owner);
	bool is_attached = owner->brightness_fd >= 0;
	int level = lit_level(owner);
	long long now = now_ms(), recheck_at = now + owner->recheck_ms;

	idle_update(&owner->idle, &activity, now);

	/* The keys come first, since keep_lit() takes a lit display to mean that they are free. */
	if (owner->idle.hides_keys && is_attached && owner->keypad.num_devices)
		keypad_grab(&owner->keypad);
	else
		keypad_ungrab(&owner->keypad);
	set_level(owner, owner->idle.is_dark ? 0 : level);

	if (!is_attached)
		return now + RETRY_MS;
	if (!activity.is_in_use && !activity.has_notice)
		return owner->idle.deadline;
	owner->recheck_ms = MIN(RECHECK_FACTOR * owner->recheck_ms, LAST_RECHECK_MS);

	return MIN(owner->idle.deadline, recheck_at);
}

/* Returns whether a signal has come. */
static bool wait_until(struct owner *owner, long long until)
{
	struct pollfd files[] = {
		{ owner->signal_fd, POLLIN }, { owner->inotify_fd, POLLIN },
		{ owner->clock_fd, POLLIN }, { owner->keypad.fd, POLLIN },
	};

	pager_poll(&owner->pager, until, files, ARRAY_SIZE(files), false);

	return files[0].revents;
}

/* A signal that is ignored, as under nohup, would be delivered to the file all the same. */
static void get_deadly_signals(sigset_t *set)
{
	get_stopping_signals(set);
	for (int signal = 1; signal < NSIG; signal++) {
		struct sigaction action;

		if (!sigaction(signal, NULL, &action) && action.sa_handler == SIG_IGN)
			sigdelset(set, signal);
	}
}

static int check_level(const struct owner *owner, const char *option, int level)
{
	if (level > owner->max_level)
		return misuse("%s is %d, but the highest brightness of %s is %d", option, level,
			      owner->pager.display.node, owner->max_level);

	return 0;
}

static int open_keys(struct owner *owner, const char *display_name)
{
	if (!owner->rules->idle_seconds)
		return 0;
	if (keypad_open(&owner->keypad, display_name, input_paths))
		return FAILED;
	if (!owner->keypad.num_devices)
		warnx("%s has no keys, so only a program can light it once it is dark",
		      owner->pager.display.node);

	return 0;
}

static int open_files(struct owner *owner, const char *display_name, const sigset_t *signals)
{
	struct display display;

	owner->inotify_fd = inotify_init1(IN_NONBLOCK);
	owner->clock_fd = timerfd_create(CLOCK_REALTIME, 0);
	owner->signal_fd = signalfd(-1, signals, 0);
	if (owner->inotify_fd < 0 || owner->clock_fd < 0 || owner->signal_fd < 0)
		return fail_with_errno("cannot prepare to wait");

	/* The first call refuses a field, which has no brightness of its own. */
	if (display_open(&display, display_name) || pager_open(&owner->pager, display_name, -1) ||
	    attach(owner))
		return FAILED;
	owner->first_level = read_brightness(owner->brightness_fd);
	if (check_level(owner, "--level", owner->rules->day_level) ||
	    check_level(owner, "--night-level", owner->rules->night_level))
		return MISUSED;

	return open_keys(owner, display_name);
}

/* Runs until a signal comes. It then restores the brightness, and lets the signal end it. */
int own_brightness(const char *display_name, const struct light_rules *rules)
{
	static struct owner owner;
	sigset_t signals;
	int ret;

	owner.rules = rules;
	owner.keypad.fd = -1;
	owner.idle.timeout_ms = rules->idle_seconds * 1000LL;
	owner.recheck_ms = FIRST_RECHECK_MS;
	get_deadly_signals(&signals);
	ret = open_files(&owner, display_name, &signals);
	if (ret)
		return ret;

	sigprocmask(SIG_BLOCK, &signals, NULL);
	while (!wait_until(&owner, update(&owner)))
		follow_display(&owner);
	set_level(&owner, owner.first_level);
	sigprocmask(SIG_UNBLOCK, &signals, NULL);

	return 0;
}
