/* SPDX-License-Identifier: GPL-2.0 */
/* The commands of the uPD16312's family, whichever link carries them. */
#ifndef _UPD16312_COMMANDS_H
#define _UPD16312_COMMANDS_H

#include <linux/bitfield.h>
#include <linux/bits.h>
#include <linux/types.h>

#include "../linedisp.h"

#define UPD16312_MODE			0x00
#define UPD16312_WRITE_RAM		0x40
#define UPD16312_WRITE_LEDS		0x41
#define UPD16312_READ_KEYS		0x42
#define UPD16312_READ_SWITCHES		0x43
#define UPD16312_CONTROL		0x80
#define   UPD16312_CONTROL_ON		BIT(3)
#define   UPD16312_CONTROL_WIDTH	GENMASK(2, 0)
#define UPD16312_ADDRESS		0xc0

/* A fixed supply may still be rising. */
#define UPD16312_POWER_UP_US		10000

#define UPD16312_PULSE_WIDTHS	((const u8[LINEDISP_PULSE_WIDTHS]) { 1, 2, 4, 10, 11, 12, 13, 14 })

/* What each struct linedisp_chip of the family has. */
#define UPD16312_FAMILY					\
	.kind = LINEDISP_SEGMENTS,			\
	.segments.pulse_widths = UPD16312_PULSE_WIDTHS,	\
	.power_up_us = UPD16312_POWER_UP_US,		\
	.refresh_ms = 5000

static inline u8 upd16312_control(const struct linedisp_state *state)
{
	if (!linedisp_is_lit(state))
		return UPD16312_CONTROL;

	return UPD16312_CONTROL | UPD16312_CONTROL_ON |
	       FIELD_PREP(UPD16312_CONTROL_WIDTH, state->brightness - 1);
}

#endif /* _UPD16312_COMMANDS_H */
