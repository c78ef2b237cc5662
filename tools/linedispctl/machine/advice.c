// SPDX-License-Identifier: GPL-2.0
/* The commands that load and swap overlays, with no reboot where the system allows it. */

#include <glob.h>
#include <stdio.h>
#include <string.h>

#include "machine.h"

/* Where the Pi's dtoverlay keeps a copy of each overlay that it has loaded. */
#define COPIES_DIR	"/tmp/.dtoverlays"
/* Ubuntu makes the firmware's folder anew at each upgrade, and adds what is in here. */
#define KEPT_DIR	"/etc/flash-kernel/dtbs/overlays"
#define MAX_BLOB	(1 << 17)

struct loaded {
	char name[NAME_MAX + 1];
	char handle[NAME_MAX + 1];	/* for dtoverlay -r */
	bool has_blank;
};

/* Whether the overlay has a node of the display's name, with the display's compatible. */
static bool describes(const char *blob, long len, const struct display *display)
{
	const char *name = strrchr(display->tree_node, '/');
	char node[NAME_MAX + 2], compatible[MAX_SETTING];

	if (len <= 0 || !name ||
	    read_file(compatible, sizeof(compatible), "%s/compatible", display->tree_node) <= 0)
		return false;

	/* The token that begins a node ends in a 1. */
	snprintf(node, sizeof(node), "\1%s", name + 1);

	return memmem(blob, len, node, strlen(node) + 1) &&
	       memmem(blob, len, compatible, strlen(compatible) + 1);
}

/* Finds the display's overlay among those that were loaded while running. */
static bool find_loaded(const struct display *display, struct loaded *loaded)
{
	static char blob[MAX_BLOB];
	glob_t folders = find_loaded_overlays();
	bool found = false;

	for (size_t i = 0; i < folders.gl_pathc && !found; i++) {
		const char *entry = strrchr(folders.gl_pathv[i], '/') + 1;
		long len = read_file(blob, sizeof(blob), "%s/dtbo", folders.gl_pathv[i]);

		if (len <= 0)
			len = read_file(blob, sizeof(blob), COPIES_DIR "/%s.dtbo", entry);
		found = describes(blob, len, display);
		if (!found)
			continue;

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

static const char *why_reboot(void)
{
	return find_configfs() ? "The running overlay came from config.txt, and cannot be swapped" :
				 "This kernel cannot load an overlay while it runs";
}

static const char *plain_overlay(const struct display *display)
{
	const struct chip *chip = find_chip(display->tree_node);

	return chip ? chip->family : display->chip;
}

void advise_loading(void)
{
	if (find_configfs())
		fputs("Load the overlay for your display, which the README names. For example:\n\n"
		      "  sudo dtoverlay upd16312 blank\n", stderr);
	else
		fprintf(stderr, "%s.\nThe README names the overlay for your display.\n"
			"Add a line such as dtoverlay=upd16312,blank to config.txt, and reboot.\n",
			why_reboot());
}

void advise_blanking(const struct display *display)
{
	struct loaded loaded;

	if (!find_loaded(display, &loaded)) {
		fprintf(stderr,
			"%s.\nAdd \",blank\" to its dtoverlay line in config.txt, and reboot.\n",
			why_reboot());
		return;
	}

	fputs("These commands load it that way. If your wiring needs other parameters, such\n"
	      "as spi0-1, add them to the second one.\n\n", stderr);
	fprintf(stderr, "  sudo dtoverlay -r %s\n  sudo dtoverlay %s blank\n", loaded.handle,
		loaded.has_blank ? loaded.name : plain_overlay(display));
}

void advise_installing(const struct display *display, const char *path, const char *name)
{
	struct firmware firmware;
	struct loaded loaded;

	find_firmware(&firmware);
	printf("\nWrote %s. Run these commands to compile it and put it in place:\n\n", path);
	printf("  dtc -@ -I dts -O dtb -o %s.dtbo %s\n", name, path);
	printf("  sudo cp %s.dtbo %s/\n", name, firmware.overlays);
	if (file_exists(KEPT_DIR))
		printf("  sudo cp %s.dtbo " KEPT_DIR "/\n", name);

	if (find_loaded(display, &loaded)) {
		printf("  sudo dtoverlay -r %s\n  sudo dtoverlay %s\n\n", loaded.handle, name);
		printf("Then 'linedispctl test' checks the result.\n"
		       "To have the display at every boot, run this too:\n\n");
		printf("  echo dtoverlay=%s | sudo tee -a %s/config.txt\n", name, firmware.boot);
	} else {
		printf("\n%s.\n", why_reboot());
		printf("So replace this display's line in %s/config.txt with\n\n", firmware.boot);
		printf("  dtoverlay=%s\n\n", name);
		printf("and reboot. Then 'linedispctl test' checks the result.\n");
	}
}
