/* SPDX-License-Identifier: GPL-2.0 */
/* What the two halves of the character displays' model share. */
#ifndef _LINEDISP_MODEL_LCD_H
#define _LINEDISP_MODEL_LCD_H

#include "model.h"

/* A parallel bus's least times. */
struct model_lcd_limits {
	u32 cycle;
	u32 pulse;
	u32 pause;
	u32 address_setup;
	u32 address_hold;
	u32 data_setup;
	u32 data_hold;
	u32 data_delay;
};

/* The data of a character display's type. The times in microseconds hold at @nominal_hz. */
struct model_lcd_facts {
	struct model_lcd_limits limits;
	u32 power_up_ns;
	u32 nominal_hz;
	u16 usual_us;
	u16 clear_us;
	u16 home_us;
	u16 shift_us;
	bool is_vfd;
};

void model_lcd_execute(struct model_chip *chip, u64 now, bool rs, u8 byte);

#endif /* _LINEDISP_MODEL_LCD_H */
