/* SPDX-License-Identifier: GPL-2.0 */
/* Lights a dark display for the length of a notice, and changes none of its settings. */
#ifndef WAKE_H
#define WAKE_H

#include <signal.h>

#include "pager/pager.h"

/* Room for the command of wake_full_command(). */
#define MAX_WAKE_COMMAND	(2 * MAX_GRIDS + 8)

/**
 * struct wake - what has been done to light a display
 * @has_begun: wake_begin() has been called, and wake_end() has not
 * @keep_fd: while this file is open, "linedispctl light" keeps the display lit; or negative
 * @has_flashed: the driver has been told to light the display for a few seconds
 * @old_mask: the signal mask from before that; signals wait until the display is dark again
 */
struct wake {
	bool has_begun;
	int keep_fd;
	bool has_flashed;
	sigset_t old_mask;
};

bool is_switched_off(const struct display *display);
bool is_dark(const struct display *display);
void wake_full_command(char *command, const struct display *display);
void wake_begin(struct wake *wake, const struct display *display);
void wake_renew(struct wake *wake, struct pager *pager);
void wake_end(struct wake *wake, const struct display *display);

#endif /* WAKE_H */
