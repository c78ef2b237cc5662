/* SPDX-License-Identifier: GPL-2.0 */
/* Tells when the address must be read again. */
#ifndef STATUS_NETWORK_H
#define STATUS_NETWORK_H

#include <stdbool.h>

bool network_may_have_changed(void);

#endif /* STATUS_NETWORK_H */
