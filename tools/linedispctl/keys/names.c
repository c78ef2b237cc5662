// SPDX-License-Identifier: GPL-2.0
/* The kernel's names for keys. The build takes them from the kernel's header. */

#include <linux/input-event-codes.h>
#include <strings.h>

#include "common/common.h"
#include "names.h"

/* The names are arrays, since a table of pointers would be copied into each process. */
static const struct {
	char name[MAX_NAME];
	unsigned short code;
	bool is_alias;
} keys[] = {
#include "key-names.inc"
};

/*
 * Returns NULL if the key has no name. The header names a group of buttons just before its first
 * button, as with BTN_MISC and BTN_0, so the last name counts.
 */
const char *kernel_key_name(unsigned int code)
{
	for (size_t i = ARRAY_SIZE(keys); i--;)
		if (keys[i].code == code && !keys[i].is_alias)
			return keys[i].name;

	return NULL;
}

/* Returns -1 if there is no such key. @name may be in capitals, and may begin with KEY_. */
int kernel_key_code(const char *name)
{
	if (!strncasecmp(name, "key_", 4))
		name += 4;
	for (size_t i = 0; i < ARRAY_SIZE(keys); i++)
		if (!strcasecmp(name, keys[i].name))
			return keys[i].code;

	return -1;
}
