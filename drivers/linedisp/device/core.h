/* SPDX-License-Identifier: GPL-2.0 */
/* What the files of the device layer share. */
#ifndef _LINEDISP_CORE_H
#define _LINEDISP_CORE_H

#include <linux/cdev.h>
#include <linux/device.h>
#include <linux/leds.h>
#include <linux/miscdevice.h>
#include <linux/mutex.h>
#include <linux/types.h>
#include <linux/workqueue.h>

#include "../../linedisp.h"
#include "../segments/font.h"

struct iov_iter;
struct linedisp_stream;
struct regulator;

#define LINEDISP_MAX_DEVICES	32

/* Nothing here needs one CPU rather than another. */
#define linedisp_wq		system_power_efficient_wq

struct linedisp_supply {
	struct regulator *regulator;	/* NULL if it is not switched */
	bool on;
};

/* Lives until the last open file is closed; what devres owns is out of bounds once gone. */
struct linedisp {
	struct device dev;
	struct cdev cdev;
	struct miscdevice first_node;
	struct led_classdev backlight;

	/* Constant after probe. */
	struct linedisp_chip chip;
	void *priv;
	const char *label;
	struct linedisp_glass glass;
	unsigned long usable_duties;

	/* LED triggers change these from atomic context, without the lock. */
	unsigned long lit_icons[LINEDISP_MAX_GRIDS];
	unsigned int brightness;
	unsigned int last_lit_brightness;

	struct mutex lock;	/* covers all that follows, and chip.update() */
	bool gone;
	bool asleep;
	bool flashing;
	struct linedisp_page page;
	struct linedisp_layout layout;
	struct linedisp_window windows[LINEDISP_MAX_ROWS];
	struct linedisp_font font;
	bool shows_raw_frame;
	u32 raw_frame[LINEDISP_MAX_GRIDS];
	const struct linedisp_duty *duty;
	enum linedisp_sync next_sync;
	struct linedisp_supply logic;
	struct linedisp_supply anode;
	unsigned int scroll_step_ms;
	unsigned int refresh_ms;
	unsigned int retry_ms;
	unsigned long settle_at;

	struct delayed_work sync_work;
	struct delayed_work retry_work;
	struct delayed_work scroll_work;
	struct delayed_work refresh_work;
	struct delayed_work settle_work;
	struct delayed_work flash_work;
};

static inline struct linedisp *to_linedisp(struct device *dev)
{
	return container_of(dev, struct linedisp, dev);
}

static inline unsigned int linedisp_max_brightness(const struct linedisp *ld)
{
	return ld->chip.pulse_widths ? LINEDISP_PULSE_WIDTHS : 1;
}

/* dev.c */
extern const struct file_operations linedisp_fops;
extern const struct file_operations linedisp_first_node_fops;

/* leds.c */
void linedisp_set_brightness(struct linedisp *ld, unsigned int brightness);
int linedisp_add_leds(struct linedisp *ld);

/* power.c */
extern const struct dev_pm_ops linedisp_pm_ops;
int linedisp_get_supplies(struct linedisp *ld);
int linedisp_power_logic(struct linedisp *ld);
int linedisp_power_anode(struct linedisp *ld);
int linedisp_wake(struct linedisp *ld);
int linedisp_sleep(struct device *dev);

/* sync.c; the lock is held for the last five */
void linedisp_sync_init(struct linedisp *ld);
void linedisp_sync_cancel(struct linedisp *ld);
void linedisp_draw_frame(struct linedisp *ld, u32 *frame);
int linedisp_update_chip(struct linedisp *ld);
int linedisp_sync(struct linedisp *ld);
void linedisp_restart_scroll(struct linedisp *ld);
void linedisp_restart_refresh(struct linedisp *ld);

/* sysfs.c */
void linedisp_pick_groups(struct linedisp *ld);

/* text.c; the lock is held for the last three */
int linedisp_text_init(struct linedisp *ld);
void linedisp_text_cancel(struct linedisp *ld);
int linedisp_write(struct linedisp *ld, struct linedisp_stream *stream, struct iov_iter *from);
int linedisp_write_page(struct linedisp *ld, const char *text, size_t len);
void linedisp_end_stream(struct linedisp *ld, struct linedisp_stream *stream);

/* wiring.c */
typedef int (*linedisp_visit_t)(void *context, struct fwnode_handle *node);
int linedisp_read_wiring(struct linedisp *ld);
int linedisp_visit_nodes(struct linedisp *ld, const char *group, linedisp_visit_t visit,
			 void *context);

#endif /* _LINEDISP_CORE_H */
