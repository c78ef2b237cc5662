// SPDX-License-Identifier: GPL-2.0
/* Lights a dark display for the length of a notice, and changes none of its settings. */

#include <string.h>
#include <unistd.h>

#include "light/keep.h"
#include "wake.h"

/* The driver lights a dark display at its last lit level for four seconds. */
#define FLASH	"\033[L*"

bool is_switched_off(const struct display *display)
{
	return !display_number(display, "enabled", 1);
}

static bool has_no_brightness(const struct display *display)
{
	return !display_number(display, "brightness", 1);
}

bool is_dark(const struct display *display)
{
	return has_no_brightness(display) || is_switched_off(display);
}

/*
 * A cover that sets exact segment lines is at full brightness for as long as it lasts, even on a
 * display that is switched off. This command sets them all to off, so only the text is seen.
 */
void wake_full_command(char *command, const struct display *display)
{
	command = stpcpy(command, "\033[LW0");
	for (int grid = 1; grid < display_grids(display) && grid < MAX_GRIDS; grid++)
		command = stpcpy(command, ",0");
	strcpy(command, ";");
}

/* Asks "linedispctl light", if it runs, to light the display at the level of this hour. */
void wake_begin(struct wake *wake, const struct display *display)
{
	if (wake->has_begun)
		return;

	mute_failures(true);
	*wake = (struct wake){ .has_begun = true, .keep_fd = keep_lit(display, KEEP_FOR_NOTICE) };
	mute_failures(false);
}

static bool has_trigger(const struct display *display)
{
	char triggers[sizeof("[none]")];

	return read_file(triggers, sizeof(triggers), "/sys/class/leds%s::backlight/trigger",
			 strrchr(display->dir, '/')) > 0 && strcmp(triggers, "[none]");
}

/* Writing 0 to the brightness ends a flash early. It would also remove a trigger. */
static void end_flash(const struct display *display)
{
	int fd;

	if (!has_no_brightness(display) || has_trigger(display))
		return;

	fd = open_brightness(display);
	if (fd < 0)
		return;
	dprintf(fd, "0");
	close(fd);
}

/* The flash would outlast the process, so a signal that ends the process has to wait. */
static void hold_signals(struct wake *wake)
{
	sigset_t signals;

	get_stopping_signals(&signals);
	sigprocmask(SIG_BLOCK, &signals, &wake->old_mask);
}

static bool has_held_signal(void)
{
	sigset_t signals, pending;

	get_stopping_signals(&signals);
	sigpending(&pending);
	sigandset(&pending, &pending, &signals);

	return !sigisemptyset(&pending);
}

/* If a signal has been waiting, the process ends here. */
static void undo_flash(struct wake *wake, const struct display *display)
{
	if (!wake->has_flashed)
		return;

	end_flash(display);
	wake->has_flashed = false;
	sigprocmask(SIG_SETMASK, &wake->old_mask, NULL);
}

/* Lights a display that is still dark. Call it often, to renew that and to obey signals. */
void wake_renew(struct wake *wake, struct pager *pager)
{
	if (has_held_signal())
		undo_flash(wake, &pager->display);
	if (!has_no_brightness(&pager->display))
		return;

	if (!wake->has_flashed)
		hold_signals(wake);
	wake->has_flashed = true;
	pager_write(pager, FLASH, strlen(FLASH));
}

void wake_end(struct wake *wake, const struct display *display)
{
	undo_flash(wake, display);
	if (wake->has_begun && wake->keep_fd >= 0)
		close(wake->keep_fd);
	*wake = (struct wake){ };
}
