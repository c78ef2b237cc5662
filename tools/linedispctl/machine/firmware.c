// SPDX-License-Identifier: GPL-2.0
/* Where a Raspberry Pi keeps its overlays: those for the next boot, and those loaded since. */

#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "machine.h"

/* Where the Pi's dtoverlay keeps a copy of each overlay that it has loaded. */
#define COPIES_DIR	"/tmp/.dtoverlays"

static bool try_firmware(struct firmware *firmware, const char *boot, const char *prefix)
{
	snprintf(firmware->boot, sizeof(firmware->boot), "%s%s", system_root, boot);
	snprintf(firmware->overlays, sizeof(firmware->overlays), "%s%s/%soverlays", system_root,
		 boot, prefix);

	return file_exists("%s", firmware->overlays);
}

/* Searches as the script linedisp-overlays does. If it finds no folder, it gives the usual one. */
void find_firmware(struct firmware *firmware)
{
	static const char *const boots[] = { "/boot/firmware", "/boot", "/flash" };
	char os_prefix[MAX_ANSWER];
	const char *const prefixes[] = { os_prefix, "current/", "" };

	read_file(os_prefix, sizeof(os_prefix), "%s/chosen/os_prefix", tree_root());
	for (size_t prefix = 0; prefix < ARRAY_SIZE(prefixes); prefix++)
		for (size_t boot = 0; boot < ARRAY_SIZE(boots); boot++)
			if (try_firmware(firmware, boots[boot], prefixes[prefix]))
				return;
	try_firmware(firmware, boots[0], "");
}

/*
 * Returns the overlay of that name from the firmware's folder, until the next call. Its length is
 * negative if it is missing. @name may go on with parameters, as it does in config.txt.
 */
const struct blob *read_installed_overlay(const char *name)
{
	static struct blob blob;
	struct firmware firmware;

	find_firmware(&firmware);
	blob.len = read_file(blob.bytes, sizeof(blob.bytes), "%s/%.*s.dtbo", firmware.overlays,
			     (int)strcspn(name, ",: \t"), name);

	return &blob;
}

/*
 * Returns the folder that has a folder NUMBER_NAME for each loaded overlay, or NULL if the kernel
 * cannot load any.
 */
const char *find_configfs(void)
{
	static const char *const mounts[] = { "/sys/kernel/config", "/config" };
	static char folder[2 * MAX_SETTING];

	for (size_t i = 0; i < ARRAY_SIZE(mounts); i++) {
		snprintf(folder, sizeof(folder), "%s%s/device-tree/overlays", system_root,
			 mounts[i]);
		if (file_exists("%s", folder))
			return folder;
	}

	return NULL;
}

glob_t find_loaded_overlays(void)
{
	const char *configfs = find_configfs();
	char pattern[PATH_MAX];
	glob_t folders = { };

	if (configfs) {
		snprintf(pattern, sizeof(pattern), "%s/[0-9]*_*", configfs);
		glob(pattern, 0, NULL, &folders);
	}

	return folders;
}

static bool describes_node(const struct blob *blob, const char *tree_node)
{
	char compatible[MAX_SETTING];

	/* The compatible may come from another fragment than the node, as with pt6314. */
	return read_file(compatible, sizeof(compatible), "%s/compatible", tree_node) > 0 &&
	       blob_find_node(blob, compatible) && blob_has_node(blob, basename(tree_node));
}

static bool only_root_can_write(int fd)
{
	struct stat status;

	return !fstat(fd, &status) && !status.st_uid && !(status.st_mode & 0022);
}

/* Setup may load this blob into the kernel, and any user can make files in /tmp. */
static long read_copy(const char *entry, struct blob *blob)
{
	int flags = O_RDONLY | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC, folder, file = -1;
	char path[PATH_MAX];
	long len = -1;

	snprintf(path, sizeof(path), "%s" COPIES_DIR, system_root);
	folder = open(path, flags | O_DIRECTORY);
	if (folder < 0)
		return -1;

	snprintf(path, sizeof(path), "%s.dtbo", entry);
	if (only_root_can_write(folder))
		file = openat(folder, path, flags);
	close(folder);
	if (file < 0)
		return -1;

	if (only_root_can_write(file))
		len = read(file, blob->bytes, sizeof(blob->bytes));
	close(file);

	return len;
}

/* Finds the display's overlay among those that were loaded while running. */
bool find_loaded(const char *tree_node, struct loaded *loaded)
{
	struct blob *blob = &loaded->blob;
	glob_t folders = find_loaded_overlays();
	bool found = false;

	for (size_t i = 0; i < folders.gl_pathc && !found; i++) {
		const char *entry = basename(folders.gl_pathv[i]);

		blob->len = read_file(blob->bytes, MAX_BLOB, "%s/dtbo", folders.gl_pathv[i]);
		if (blob->len <= 0)
			blob->len = read_copy(entry, blob);
		found = describes_node(blob, tree_node);
		if (!found)
			continue;

		/* dtoverlay may have dropped the parameters' node, but their names remain. */
		loaded->has_blank = memmem(blob->bytes, blob->len, "\0blank", sizeof("\0blank"));
		strcpy(loaded->name, strchr(entry, '_') + 1);
		strcpy(loaded->handle, loaded->name);
		/* Two displays may have the same overlay, so among several the number is safer. */
		if (folders.gl_pathc > 1)
			sprintf(loaded->handle, "%.*s", (int)strcspn(entry, "_"), entry);
	}
	globfree(&folders);

	return found;
}
