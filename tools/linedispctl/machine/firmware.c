// SPDX-License-Identifier: GPL-2.0
/* Where a Raspberry Pi keeps its overlays: those for the next boot, and those loaded since. */

#include <stdio.h>

#include "machine.h"

/* As linedisp-overlays does. Without a folder, this gives the usual one. */
void find_firmware(struct firmware *firmware)
{
	static const char *const boots[] = { "/boot/firmware", "/boot", "/flash" };
	char os_prefix[MAX_ANSWER];
	const char *const prefixes[] = { os_prefix, "current/", "" };

	read_file(os_prefix, sizeof(os_prefix), TREE_DIR "/chosen/os_prefix");
	for (size_t i = 0; i < ARRAY_SIZE(prefixes) * ARRAY_SIZE(boots); i++) {
		firmware->boot = boots[i % ARRAY_SIZE(boots)];
		snprintf(firmware->overlays, sizeof(firmware->overlays), "%s/%soverlays",
			 firmware->boot, prefixes[i / ARRAY_SIZE(boots)]);
		if (file_exists("%s", firmware->overlays))
			return;
	}
	*firmware = (struct firmware){ "/boot/firmware", "/boot/firmware/overlays" };
}

/* It has a folder NUMBER_NAME for each loaded overlay. NULL if the kernel cannot load any. */
const char *find_configfs(void)
{
	static const char *const folders[] = {
		"/sys/kernel/config/device-tree/overlays", "/config/device-tree/overlays"
	};

	for (size_t i = 0; i < ARRAY_SIZE(folders); i++)
		if (file_exists("%s", folders[i]))
			return folders[i];

	return NULL;
}

glob_t find_loaded_overlays(void)
{
	const char *configfs = find_configfs();
	char pattern[MAX_SETTING];
	glob_t folders = { };

	if (configfs) {
		snprintf(pattern, sizeof(pattern), "%s/[0-9]*_*", configfs);
		glob(pattern, 0, NULL, &folders);
	}

	return folders;
}
