/* SPDX-License-Identifier: GPL-2.0 */
/* What status shows of the machine. */
#ifndef READINGS_H
#define READINGS_H

#include "common/common.h"

#define MAX_READING	72

/* Each stores a value as it is shown, in MAX_READING bytes, or returns false if there is none. */
bool read_host_name(char *value);
bool read_time(char *value);
bool read_date(char *value);
bool read_uptime(char *value);
bool read_address(char *value);
bool read_temperature(char *value);
bool read_load(char *value);
bool read_memory(char *value);
bool read_disk(char *value);
bool read_disk_at(char *value, const char *path);

#endif /* READINGS_H */
