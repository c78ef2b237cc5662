// SPDX-License-Identifier: GPL-2.0
/* Where a Raspberry Pi keeps its overlays: those for the next boot, and those loaded since. */

#include <stdio.h>
#include <string.h>

#include "machine.h"

/* Where the Pi's dtoverlay keeps a copy of each overlay that it has loaded. */
#define COPIES_DIR	"/tmp/.dtoverlays"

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

/* Stores the path of config.txt, in PATH_MAX bytes. */
void find_config(char *path)
{
	struct firmware firmware;

	find_firmware(&firmware);
	snprintf(path, PATH_MAX, "%s/config.txt", firmware.boot);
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

/* Whether the overlay has a node of the display's name, with the display's compatible. */
static bool describes(const char *blob, long len, const char *tree_node)
{
	const char *name = strrchr(tree_node, '/');
	char node[NAME_MAX + 2], compatible[MAX_SETTING];

	if (len <= 0 || !name ||
	    read_file(compatible, sizeof(compatible), "%s/compatible", tree_node) <= 0)
		return false;

	/* The token that begins a node ends in a 1. */
	snprintf(node, sizeof(node), "\1%s", name + 1);

	return memmem(blob, len, node, strlen(node) + 1) &&
	       memmem(blob, len, compatible, strlen(compatible) + 1);
}

/* Finds the display's overlay among those that were loaded while running. */
bool find_loaded(const char *tree_node, struct loaded *loaded)
{
	char *blob = loaded->blob;
	glob_t folders = find_loaded_overlays();
	bool found = false;

	for (size_t i = 0; i < folders.gl_pathc && !found; i++) {
		const char *entry = strrchr(folders.gl_pathv[i], '/') + 1;
		long len = read_file(blob, MAX_BLOB, "%s/dtbo", folders.gl_pathv[i]);

		if (len <= 0)
			len = read_file(blob, MAX_BLOB, COPIES_DIR "/%s.dtbo", entry);
		found = describes(blob, len, tree_node);
		if (!found)
			continue;

		loaded->len = len;
		loaded->has_blank = memmem(blob, len, "\0blank", sizeof("\0blank"));
		strcpy(loaded->name, strchr(entry, '_') + 1);
		strcpy(loaded->handle, loaded->name);
		/* Two displays may have the same overlay, so among several the number is safer. */
		if (folders.gl_pathc > 1)
			sprintf(loaded->handle, "%.*s", (int)strcspn(entry, "_"), entry);
	}
	globfree(&folders);

	return found;
}
