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

struct linedisp_supply {
	struct regulator *regulator;	/* NULL if it is not switched */
	bool on;
};

/* A halted display is asleep with its glass left lit. */
enum linedisp_power { LINEDISP_ASLEEP, LINEDISP_AWAKE, LINEDISP_HALTED };

/* Messages between those who hold the lock and those who do not. */
enum { LINEDISP_WORK_IS_NEAR, LINEDISP_WANTS_REFRESH, LINEDISP_ENDS_FLASH, LINEDISP_ENDS_TRIGGER };

/* Freed when the last file is closed. Once @gone is set, devres may free what it owns. */
struct linedisp {
	struct device dev;
	struct cdev cdev;
	struct cdev field_cdev;
	struct miscdevice first_node;
	struct delayed_work work;
	wait_queue_head_t pollers;

	/* Constant after probe. */
	const struct linedisp_chip *chip;
	void *priv;
	const char *label;
	const char *banner;	/* NULL for the kernel's release */
	bool retains_state;
	struct linedisp_glass glass;
	unsigned long usable_duties;

	/* LED triggers change these from atomic context, without the lock. */
	unsigned long lit_icons[LINEDISP_MAX_GRIDS];
	unsigned long lit_bars[LINEDISP_MAX_GRIDS];	/* icons of several lines */
	struct led_classdev backlight;	/* which holds the brightness */
	unsigned long events;

	struct mutex turn;	/* see linedisp_lock() */
	struct mutex lock;	/* covers all that follows, and chip->update() */
	bool gone;
	enum linedisp_power power;
	struct linedisp_scene scene;
	struct linedisp_font font;
	const struct linedisp_duty *duty;
	bool is_dark;			/* the last update left no text to see */
	enum linedisp_sync next_sync;
	struct linedisp_supply logic;
	struct linedisp_supply anode;
	unsigned int refresh_ms;
	s64 refreshed_at;
	unsigned int retry_ms;		/* 0 while the chip is well */
	s64 retry_at;
	s64 rests_until;		/* before its next timed work */
};

static inline struct linedisp *to_linedisp(struct device *dev)
{
	return container_of(dev, struct linedisp, dev);
}

static inline bool linedisp_has_dots(const struct linedisp *ld)
{
	return ld->chip->kind == LINEDISP_DOTS;
}

static inline s64 linedisp_now(void)
{
	return ktime_to_ms(ktime_get());
}

/* The last brightness that was not 0. Triggers blink at it too, and some store any number. */
static inline unsigned int linedisp_lit_brightness(const struct linedisp *ld)
{
	return min_t(unsigned int, READ_ONCE(ld->backlight.blink_brightness),
		     ld->backlight.max_brightness);
}

/* Not led_set_brightness(), which would keep the value back until a trigger next blinks. */
static inline void linedisp_set_brightness(struct linedisp *ld, unsigned int brightness)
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
int linedisp_visit_nodes(struct linedisp *ld, const char *group, linedisp_visit_t visit,
			 void *context);
int linedisp_read_pairs(struct linedisp *ld, struct fwnode_handle *node, const char *name,
			u32 pairs[2 * LINEDISP_MAX_PAIRS]);
int linedisp_read_settings(struct linedisp *ld);

/* wiring.c */
int linedisp_read_wiring(struct linedisp *ld);

/* layout.c */
int linedisp_lay_out(struct linedisp *ld);

/* supplies.c */
int linedisp_get_supplies(struct linedisp *ld);
int linedisp_logic_on(struct linedisp *ld);
int linedisp_anode_on(struct linedisp *ld);
int linedisp_supplies_off(struct linedisp *ld);

/* lock.c */
int linedisp_lock(struct linedisp *ld);

/* draw.c */
void linedisp_draw(const struct linedisp *ld, struct linedisp_state *state);

/* timer.c */
extern struct workqueue_struct *linedisp_wq;
s64 linedisp_next_refresh(const struct linedisp *ld);
void linedisp_rest(struct linedisp *ld, ktime_t busy);
void linedisp_set_timer(struct linedisp *ld);
void linedisp_sync_soon(struct linedisp *ld);

/* sync.c */
void linedisp_catch_up(struct linedisp *ld);
int linedisp_update_chip(struct linedisp *ld);
int linedisp_sync(struct linedisp *ld);
void linedisp_work(struct work_struct *work);

/* power.c */
extern const struct dev_pm_ops linedisp_pm_ops;
int linedisp_resume(struct device *dev);
int linedisp_suspend(struct device *dev);
int linedisp_shutdown(struct device *dev);

/* leds.c */
int linedisp_add_leds(struct linedisp *ld);

/* field-nodes.c */
extern struct class linedisp_field_class;
int linedisp_add_field_nodes(struct linedisp *ld);

/* node.c */
int linedisp_add_nodes(struct linedisp *ld);

/* sysfs.c */
extern const struct attribute_group *linedisp_groups[];

#endif /* _LINEDISP_CORE_H */
