/* SPDX-License-Identifier: GPL-2.0 */
/* What the files of the device layer share. */
#ifndef _LINEDISP_CORE_H
#define _LINEDISP_CORE_H

#include <linux/cdev.h>
#include <linux/device.h>
#include <linux/ktime.h>
#include <linux/leds.h>
#include <linux/minmax.h>
#include <linux/miscdevice.h>
#include <linux/mutex.h>
#include <linux/types.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "../../linedisp.h"
#include "../segments/glass.h"
#include "../text/scene.h"

struct regulator;

#define LINEDISP_MAX_DEVICES	32
#define LINEDISP_MAX_FIELDS	32
#define LINEDISP_MAX_PAIRS	32	/* the lines of a digit or an icon */

/**
 * struct linedisp_supply - one of a chip's supplies
 * @regulator: NULL if the supply cannot be switched
 * @on: the core has switched it on, or takes it to be on
 */
struct linedisp_supply {
	struct regulator *regulator;
	bool on;
};

/**
 * enum linedisp_power - whether the core may use the chip
 * @LINEDISP_ASLEEP: it may not, and the glass is dark: before probe, in suspend and after unbind
 * @LINEDISP_AWAKE: it may
 * @LINEDISP_HALTED: it may not, and the glass was left lit at shutdown
 */
enum linedisp_power {
	LINEDISP_ASLEEP,
	LINEDISP_AWAKE,
	LINEDISP_HALTED,
};

/**
 * enum linedisp_request - the bits of &linedisp_device.requests
 * @LINEDISP_SYNC_REQUESTED: an LED has changed, so the work must run within a tick
 * @LINEDISP_REFRESH_REQUESTED: the next update must send everything
 * @LINEDISP_END_FLASH_REQUESTED: a user has set the backlight LED, which ends a flash
 * @LINEDISP_END_TRIGGER_REQUESTED: a user has set the brightness to 0, so the backlight's trigger
 *	must be removed once the lock has been released
 */
enum linedisp_request {
	LINEDISP_SYNC_REQUESTED,
	LINEDISP_REFRESH_REQUESTED,
	LINEDISP_END_FLASH_REQUESTED,
	LINEDISP_END_TRIGGER_REQUESTED,
};

/**
 * struct linedisp_device - one display
 * @dev: its device in the class. Each open file holds a reference, which keeps this struct.
 * @cdev: the node /dev/linedispN
 * @field_cdev: the nodes of its fields
 * @first_node: the node /dev/linedisp, for display 0 only
 * @work: does all that is due at a time, and what LEDs have asked for
 * @pollers: files that wait in poll()
 * @chip: the driver's description of the chip
 * @priv: the driver's data, for &linedisp_chip.update
 * @label: the name by which users find the display
 * @banner: the text at boot, or NULL for the kernel's release
 * @retains_state: the glass stays lit at shutdown
 * @glass: how the digits and icons are wired
 * @usable_duties: for segments, one bit for each of the chip's duties that the glass allows
 * @max_cells: the most cells in a row of the display's own node, from the firmware
 * @lit_icons: for each grid, or each row of dots, the lines lit by LEDs that have one line
 * @lit_bars: the same for LEDs that have several, such as a disc or a bar
 * @backlight: the LED that holds the display's brightness
 * @requests: bits of &enum linedisp_request
 * @queue_lock: is held while waiting for @lock; see linedisp_lock()
 * @lock: covers all the members after it, and each call of &linedisp_chip.update
 * @gone: the chip has been unbound. What devres owns, such as @glass, may have been freed.
 * @power: whether the chip may be used
 * @scene: the text
 * @font: the segment fonts, which users can replace
 * @duty: for segments, the duty in force
 * @max_shift_digits: what the user last wrote to shift_digits, or %UINT_MAX if all cells scroll
 * @is_dark: the last update left no text to be seen, so scrolling and blinking need no timer
 * @next_sync: how far the driver may trust its shadow in the next update
 * @logic: the supply of the chip's logic
 * @anode: the supply of the tube's high voltage
 * @refresh_ms: the period of the refresh, or 0 for none
 * @refreshed_at: the time of the last refresh
 * @retry_ms: the wait before the next try after a failed update; 0 while updates succeed
 * @retry_at: the time of that try
 * @throttled_until: no timed work runs before this; see linedisp_throttle()
 *
 * The members from @chip to @max_cells are constant after probe. Those from @lit_icons to
 * @requests are changed without the lock, since LED triggers run in atomic context.
 */
struct linedisp_device {
	struct device dev;
	struct cdev cdev;
	struct cdev field_cdev;
	struct miscdevice first_node;
	struct delayed_work work;
	wait_queue_head_t pollers;

	const struct linedisp_chip *chip;
	void *priv;
	const char *label;
	const char *banner;
	bool retains_state;
	struct linedisp_glass glass;
	unsigned long usable_duties;
	unsigned int max_cells;

	unsigned long lit_icons[LINEDISP_MAX_GRIDS];
	unsigned long lit_bars[LINEDISP_MAX_GRIDS];
	struct led_classdev backlight;
	unsigned long requests;

	struct mutex queue_lock;	/* covers no data */
	struct mutex lock;		/* covers all that follows */
	bool gone;
	enum linedisp_power power;
	struct linedisp_scene scene;
	struct linedisp_font font;
	const struct linedisp_duty *duty;
	unsigned int max_shift_digits;
	bool is_dark;
	enum linedisp_sync next_sync;
	struct linedisp_supply logic;
	struct linedisp_supply anode;
	unsigned int refresh_ms;
	s64 refreshed_at;
	unsigned int retry_ms;
	s64 retry_at;
	s64 throttled_until;
};

static inline struct linedisp_device *to_linedisp(struct device *dev)
{
	return container_of(dev, struct linedisp_device, dev);
}

static inline bool linedisp_has_dots(const struct linedisp_device *ld)
{
	return ld->chip->kind == LINEDISP_DOTS;
}

static inline s64 linedisp_now(void)
{
	return ktime_to_ms(ktime_get());
}

/*
 * The last brightness that was not 0. It is kept where LED triggers look for the brightness to
 * blink at. Some triggers store a number of their own there, so it is limited when it is read.
 */
static inline unsigned int linedisp_lit_brightness(const struct linedisp_device *ld)
{
	return min_t(unsigned int, READ_ONCE(ld->backlight.blink_brightness),
		     ld->backlight.max_brightness);
}

/* led_set_brightness() is not used, since it delays a value until a trigger next blinks. */
static inline void linedisp_set_brightness(struct linedisp_device *ld, unsigned int brightness)
{
	if (brightness)
		WRITE_ONCE(ld->backlight.blink_brightness, brightness);
	WRITE_ONCE(ld->backlight.brightness, brightness);
}

/* Each file below calls only into those above it. */

/* firmware.c */
#define linedisp_reject(ld, node, fmt, ...) \
	dev_err_probe((ld)->dev.parent, -EINVAL, "%pfw: " fmt "\n", node, ##__VA_ARGS__)

typedef int (*linedisp_visit_t)(void *context, struct fwnode_handle *node);
int linedisp_visit_nodes(struct linedisp_device *ld, const char *group, linedisp_visit_t visit,
			 void *context);
int linedisp_read_pairs(struct linedisp_device *ld, struct fwnode_handle *node, const char *name,
			u32 pairs[2 * LINEDISP_MAX_PAIRS]);
int linedisp_read_settings(struct linedisp_device *ld);

/* wiring.c */
int linedisp_read_wiring(struct linedisp_device *ld);

/* layout.c */
unsigned int linedisp_cols_in_use(const struct linedisp_device *ld);
void linedisp_resize(struct linedisp_device *ld);
int linedisp_lay_out(struct linedisp_device *ld);

/* supplies.c */
int linedisp_get_supplies(struct linedisp_device *ld);
int linedisp_logic_on(struct linedisp_device *ld);
int linedisp_anode_on(struct linedisp_device *ld);
int linedisp_supplies_off(struct linedisp_device *ld);

/* lock.c */
int linedisp_lock(struct linedisp_device *ld);
bool linedisp_trylock(struct linedisp_device *ld);

/* draw.c */
void linedisp_draw(const struct linedisp_device *ld, struct linedisp_state *state);

/* timer.c */
extern struct workqueue_struct *linedisp_wq;
s64 linedisp_next_refresh(const struct linedisp_device *ld);
void linedisp_throttle(struct linedisp_device *ld, ktime_t busy);
void linedisp_set_timer(struct linedisp_device *ld);
void linedisp_sync_soon(struct linedisp_device *ld);

/* sync.c */
void linedisp_advance_time(struct linedisp_device *ld);
int linedisp_update_chip(struct linedisp_device *ld);
int linedisp_sync(struct linedisp_device *ld);
void linedisp_work(struct work_struct *work);

/* power.c */
extern const struct dev_pm_ops linedisp_pm_ops;
int linedisp_wake(struct linedisp_device *ld);
int linedisp_suspend(struct device *dev);
int linedisp_shutdown(struct device *dev);

/* leds.c */
int linedisp_add_leds(struct linedisp_device *ld);

/* field-nodes.c */
extern struct class linedisp_field_class;
int linedisp_add_field_nodes(struct linedisp_device *ld);

/* node.c */
int linedisp_add_nodes(struct linedisp_device *ld);

/* sysfs.c */
const struct attribute_group **linedisp_groups(enum linedisp_kind kind);

#endif /* _LINEDISP_CORE_H */
