/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _NJU6427_H
#define _NJU6427_H

#include <linux/bits.h>
#include <linux/ktime.h>
#include <linux/types.h>

struct device;
struct gpio_desc;
struct gpio_descs;

#define NJU6427_CLEAR			0x01
#define NJU6427_ENTRY_MODE		0x04
#define   NJU6427_ENTRY_INCREMENT	BIT(1)
#define NJU6427_CONTROL			0x08
#define   NJU6427_CONTROL_ON		BIT(2)
#define   NJU6427_CONTROL_CURSOR	BIT(1)
#define   NJU6427_CONTROL_BLINK		BIT(0)
#define NJU6427_FUNCTION		0x20
#define   NJU6427_FUNCTION_8BIT		BIT(4)
#define   NJU6427_FUNCTION_3ROWS	BIT(3)
#define NJU6427_CG_ADDRESS		0x40
#define NJU6427_DD_ADDRESS		0x80

#define NJU6427_MAX_ROWS		3
#define NJU6427_MAX_COLS		10
#define NJU6427_SLOTS			8

/* Each row has a hidden cell after its last, whose leftmost dots drive the icons. */
#define NJU6427_ICON_COL		NJU6427_MAX_COLS
#define NJU6427_ROW_CELLS		(NJU6427_MAX_COLS + 1)

struct nju6427_bus {
	struct gpio_descs *data;
	struct gpio_desc *enable;
	struct gpio_desc *rs;
	struct gpio_desc *rw;
	u32 clock_hz;
	bool reads_busy_flag;
	bool is_reading;
	bool may_lose_power;	/* so the next start waits as after power-up */
	int rs_level;		/* negative if unknown */
	ktime_t ready_at;
};

int nju6427_bus_get(struct nju6427_bus *bus, struct device *dev);
int nju6427_bus_synchronise(struct nju6427_bus *bus, unsigned int rows, bool reset);
int nju6427_bus_command(struct nju6427_bus *bus, u8 command);
int nju6427_bus_data(struct nju6427_bus *bus, u8 data);
void nju6427_bus_wait(struct nju6427_bus *bus);
int nju6427_bus_park(struct nju6427_bus *bus);

#endif /* _NJU6427_H */
