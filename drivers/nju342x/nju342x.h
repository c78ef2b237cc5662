/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _NJU342X_H
#define _NJU342X_H

#include <linux/types.h>

#include "../linedisp.h"

struct attribute_group;
struct nju342x_link;
struct spi_device;

#define NJU342X_MAX_RAM_BYTES	48

/* The longest rise time that the NJU3426's power-on reset allows. */
#define NJU342X_POWER_UP_US	10000

extern const struct attribute_group *nju342x_groups[];
extern const u8 nju342x_pulse_widths[LINEDISP_PULSE_WIDTHS];

struct nju342x_link *devm_nju342x_link(struct spi_device *spi, u32 max_hz);
int nju342x_reset(struct nju342x_link *link);
void nju342x_hold_in_reset(struct nju342x_link *link);
int nju342x_command(struct nju342x_link *link, u8 command);
int nju342x_write_ram(struct nju342x_link *link, const u8 *ram, u64 bytes, unsigned int wrap);

#endif /* _NJU342X_H */
