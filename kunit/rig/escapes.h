/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LINEDISP_ESCAPES_H
#define _LINEDISP_ESCAPES_H

#define ESC		"\033"
#define COVER		ESC "[?1049h"
#define UNCOVER		ESC "[?1049l"
#define BLINK		ESC "[5m"
#define STEADY		ESC "[m"

#endif /* _LINEDISP_ESCAPES_H */
