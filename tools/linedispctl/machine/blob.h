/* SPDX-License-Identifier: GPL-2.0 */
/* Compiled overlays. */
#ifndef BLOB_H
#define BLOB_H

#include "common/common.h"

#define MAX_BLOB	(1 << 17)

struct blob {
	long len;
	char bytes[MAX_BLOB];
};

bool blob_has_parameter(const struct blob *blob, const char *parameter);
bool blob_has_node(const struct blob *blob, const char *name);
const char *blob_find_node(const struct blob *blob, const char *compatible);
const char *blob_string(const struct blob *blob, const char *node, const char *name);
long blob_cell(const struct blob *blob, const char *node, const char *name);

#endif /* BLOB_H */
