/* SPDX-License-Identifier: GPL-2.0 */
/* What setup changes in the running system. */
#ifndef TRIAL_H
#define TRIAL_H

#include "choice.h"
#include "machine/machine.h"

#define ANY_DISPLAY	"/dev/linedisp"

/* The display is there, but its chip has refused the picture. */
enum { WRITE_FAILED = 1 };

/**
 * struct trial - each change so far, so that it can be undone
 * @replaced: the overlay of the display that is being replaced; its name is empty if there is none
 * @started_i2c: setup has switched the usual I2C bus on
 * @loaded_i2c_dev: setup has loaded the module i2c-dev
 * @tried: the overlay that setup has loaded; its name is empty if there is none
 * @display: that overlay's display
 * @cover: the open file that shows the picture, or -1
 * @stuck_overlay: an overlay that the kernel refused but could not take back, or empty
 */
struct trial {
	struct loaded replaced;
	bool started_i2c;
	bool loaded_i2c_dev;
	struct choice tried;
	struct display display;
	int cover;
	char stuck_overlay[MAX_WORD];
};

bool can_load_overlays(void);
MUST_CHECK int trial_remove_replaced(struct trial *trial, const struct loaded *loaded);
MUST_CHECK int trial_restore_replaced(struct trial *trial);
MUST_CHECK int trial_start_i2c(struct trial *trial, int bus);
MUST_CHECK int trial_open_i2c(struct trial *trial, int bus);
MUST_CHECK int trial_load(struct trial *trial, const struct choice *choice);
MUST_CHECK int trial_unload(struct trial *trial);
MUST_CHECK int trial_show(struct trial *trial, const char *picture, long step);
MUST_CHECK int trial_explain_failed_write(const struct trial *trial);
void trial_end(struct trial *trial, bool is_kept);

#endif /* TRIAL_H */
