// SPDX-License-Identifier: GPL-2.0
/* The options that name input devices and keys. */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "keypad.h"
#include "names.h"

const char *input_paths[MAX_INPUTS + 1];

int take_input_option(const char *path)
{
	if (!*path)
		return misuse("--input takes the file of a device, such as /dev/input/event0");

	for (int i = 0; i < MAX_INPUTS; i++) {
		if (!input_paths[i]) {
			input_paths[i] = path;
			return 0;
		}
	}

	return misuse("--input can be given %d times at most", MAX_INPUTS);
}

/* Rewrites @name, which has MAX_NAME bytes, as it is printed. Returns false if it is no key's. */
static bool normalize(char *name)
{
	int code = kernel_key_code(name);
	unsigned long long scan_code;
	char *end;

	if (code >= 0 && kernel_key_name(code)) {
		strcpy(name, kernel_key_name(code));
		return true;
	}
	if (strncmp(name, "0x", 2) || !isxdigit((unsigned char)name[2]))
		return false;
	scan_code = strtoull(name, &end, 16);
	if (*end || scan_code > UINT32_MAX)
		return false;
	sprintf(name, "0x%02llx", scan_code);

	return true;
}

/* @names has commas between the keys. */
int key_list_add(struct key_list *list, const char *names)
{
	do {
		int len = strcspn(names, ",");
		char name[MAX_NAME];

		snprintf(name, sizeof(name), "%.*s", len, names);
		if (len >= MAX_NAME || !normalize(name))
			return misuse("there is no key \"%.*s\".\n"
				      "'linedispctl keys' prints the name of each key that you press",
				      len, names);
		if (list->count == MAX_LISTED_KEYS)
			return misuse("an option can name %d keys at most", MAX_LISTED_KEYS);
		strcpy(list->names[list->count++], name);
		names += len;
	} while (*names++);

	return 0;
}

bool key_list_has(const struct key_list *list, const char *name)
{
	for (int i = 0; i < list->count; i++)
		if (!strcmp(list->names[i], name))
			return true;

	return false;
}
