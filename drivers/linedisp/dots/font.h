/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LINEDISP_DOTS_FONT_H
#define _LINEDISP_DOTS_FONT_H

#include <linux/types.h>

#include "../../linedisp.h"
#include "../text/charset.h"

u64 linedisp_font_glyph(const struct linedisp_matrix *matrix, u32 ch);
u8 linedisp_rom_code(const struct linedisp_matrix *matrix, u32 ch);

#endif /* _LINEDISP_DOTS_FONT_H */
