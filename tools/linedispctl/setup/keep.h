/* SPDX-License-Identifier: GPL-2.0 */
/* The end of setup. */
#ifndef KEEP_H
#define KEEP_H

#include "config-edit.h"
#include "display/display.h"

MUST_CHECK int offer_to_keep(const struct config_plan *plan, const struct choice *choice,
			     const struct display *display);
MUST_CHECK int advise_rebooting(const struct choice *choice);

#endif /* KEEP_H */
