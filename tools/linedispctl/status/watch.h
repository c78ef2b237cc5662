/* SPDX-License-Identifier: GPL-2.0 */
/* Reads the user's files each second, in such a way that a slow one holds nothing else up. */
#ifndef STATUS_WATCH_H
#define STATUS_WATCH_H

#include "common/common.h"
#include "file.h"

#define MAX_WATCHED	32

int watch_add(const char *path, bool is_disk);
MUST_CHECK int watch_run(int (*loop)(void));
MUST_CHECK bool watch_read_all(void);
bool watch_get(int number, char *value);

#endif /* STATUS_WATCH_H */
