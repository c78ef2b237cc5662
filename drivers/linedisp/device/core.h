/* SPDX-License-Identifier: GPL-2.0 */
/* What the files of the device layer share. */
#ifndef _LINEDISP_CORE_H
#define _LINEDISP_CORE_H

#include <linux/cdev.h>
#include <linux/device.h>
#include <linux/leds.h>
#include <linux/list.h>
#include <linux/miscdevice.h>
#include <linux/mutex.h>
#include <linux/types.h>
#include <linux/workqueue.h>

#include "../../linedisp.h"
#include "../segments/font.h"
#include "../segments/glass.h"
#include "../text/page.h"
#include "../text/stream.h"
#include "../text/window.h"

struct regulator;

#define LINEDISP_MAX_DEVICES	32
#define LINEDISP_MAX_ICON_LINES	32

struct linedisp_supply {
	struct regulator *regulator;	/* NULL if it is not switched */
	bool on;
};

/* An open file's stream. It is on the display's list while it has a cover. */
struct linedisp_writer {
	struct linedisp_stream stream;
	struct list_head node;
};

/* Freed when the last file is closed. Once @gone is set, devres may free what it owns. */
struct linedisp {
	struct device dev;
	struct cdev cdev;
	struct miscdevice first_node;
	struct led_classdev backlight;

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
	unsigned int brightness;
	unsigned int last_lit_brightness;

	struct mutex turn;	/* see linedisp_lock() */
	struct mutex lock;	/* covers all that follows, and chip->update() */
	bool gone;
	bool asleep;
	bool halted;		/* asleep, with the glass left lit */
	bool flashing;
	bool blink_is_dark;
	unsigned long blink_since;
	struct linedisp_page page;
	struct list_head covers;	/* the top one first */
	unsigned int num_covers;
	struct linedisp_layout layout;
	struct linedisp_window windows[LINEDISP_MAX_ROWS];
	u32 *chars;
	struct linedisp_font font;
	const struct linedisp_duty *duty;
	enum linedisp_sync next_sync;
	struct linedisp_supply logic;
	struct linedisp_supply anode;
	unsigned int scroll_step_ms;
	unsigned int scroll_pause_ms;
	unsigned int refresh_ms;
	unsigned int retry_ms;
	unsigned long timed_rows;	/* the rows that have a time in step_at[] */
	unsigned long step_at[LINEDISP_MAX_ROWS];

	struct delayed_work sync_work;
	struct delayed_work retry_work;
	struct delayed_work animate_work;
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
	return ld->chip->pulse_widths ? LINEDISP_PULSE_WIDTHS : 1;
}

static inline void linedisp_set_brightness(struct linedisp *ld, unsigned int brightness)
{
	if (brightness)
		WRITE_ONCE(ld->last_lit_brightness, brightness);
	WRITE_ONCE(ld->brightness, brightness);
}

static inline struct linedisp_page *linedisp_page_in_view(struct linedisp *ld)
{
	if (list_empty(&ld->covers))
		return &ld->page;

	return list_first_entry(&ld->covers, struct linedisp_writer, node)->stream.cover;
}

/* Each file below calls only into those above it. */

/* firmware.c */
typedef int (*linedisp_visit_t)(void *context, struct fwnode_handle *node);
int linedisp_visit_nodes(struct linedisp *ld, const char *group, linedisp_visit_t visit,
			 void *context);
int linedisp_read_settings(struct linedisp *ld);

/* wiring.c */
int linedisp_read_wiring(struct linedisp *ld);
int linedisp_icon_reg(struct fwnode_handle *node, u32 pairs[2 * LINEDISP_MAX_ICON_LINES]);

/* supplies.c */
int linedisp_get_supplies(struct linedisp *ld);
int linedisp_logic_on(struct linedisp *ld);
int linedisp_anode_on(struct linedisp *ld);
int linedisp_supplies_off(struct linedisp *ld);

/* view.c; the lock is held for all but the first */
int linedisp_view_init(struct linedisp *ld);
long linedisp_animate(struct linedisp *ld);
void linedisp_step_rows(struct linedisp *ld);
void linedisp_draw(struct linedisp *ld, struct linedisp_page *page, struct linedisp_state *state);
size_t linedisp_view_text(struct linedisp *ld, char *buf);

/* sync.c; the lock is held for all but the first three */
extern struct workqueue_struct *linedisp_wq;
int linedisp_lock(struct linedisp *ld);
void linedisp_sync_init(struct linedisp *ld);
void linedisp_sync_cancel(struct linedisp *ld);
int linedisp_update_chip(struct linedisp *ld);
int linedisp_sync(struct linedisp *ld);
void linedisp_restart_refresh(struct linedisp *ld);

/* power.c */
extern const struct dev_pm_ops linedisp_pm_ops;
int linedisp_resume(struct device *dev);
int linedisp_suspend(struct device *dev);
int linedisp_shutdown(struct device *dev);

/* write.c; the lock is held for all but the first two */
int linedisp_write_init(struct linedisp *ld);
void linedisp_write_cancel(struct linedisp *ld);
int linedisp_write(struct linedisp *ld, struct linedisp_writer *writer, const u8 *bytes,
		   size_t count);
int linedisp_show_write(struct linedisp *ld, struct linedisp_writer *writer);
int linedisp_write_page(struct linedisp *ld, const char *text, size_t len);
void linedisp_end_writer(struct linedisp *ld, struct linedisp_writer *writer);

/* leds.c */
int linedisp_add_leds(struct linedisp *ld);

/* node.c */
int linedisp_add_nodes(struct linedisp *ld);

/* sysfs.c */
extern const struct attribute_group *linedisp_groups[];

#endif /* _LINEDISP_CORE_H */
