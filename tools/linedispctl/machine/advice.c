// SPDX-License-Identifier: GPL-2.0
/* The commands that load and swap overlays, with no reboot where the system allows it. */

#include <stdio.h>

#include "config.h"
#include "machine.h"

/* Ubuntu makes the firmware's folder anew at each upgrade, and adds what is in here. */
#define KEPT_DIR	"/etc/flash-kernel/dtbs/overlays"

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
	fputs("This asks what you have, and finds its overlay:\n\n  sudo linedispctl setup\n",
	      stderr);
	if (!find_configfs())
		fprintf(stderr, "\n%s,\nso you will add a line to config.txt, and reboot.\n",
			why_reboot());
}

void advise_blanking(const struct display *display)
{
	static struct loaded loaded;

	if (!find_loaded(display->tree_node, &loaded)) {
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

static void advise_copying(const char *name)
{
	struct firmware firmware;

	find_firmware(&firmware);
	printf("  sudo cp %s.dtbo %s/\n", name, firmware.overlays);
	if (file_exists(KEPT_DIR))
		printf("  sudo cp %s.dtbo " KEPT_DIR "/\n", name);
}

void advise_loading_compiled(const char *name)
{
	char config[PATH_MAX];

	find_config_to_edit(config);
	printf("Wrote %s.dtbo. This puts it where the Pi looks for overlays:\n\n", name);
	advise_copying(name);
	printf("\nThen put dtoverlay=%s in %s, in place of the\n"
	       "display's old line, and reboot.\n", name, config);
}

void advise_installing(const struct display *display, const char *path, const char *name)
{
	static struct loaded loaded;
	char config[PATH_MAX];

	find_config_to_edit(config);
	printf("\nWrote %s. Run these commands to compile it and put it in place:\n\n", path);
	printf("  dtc -@ -I dts -O dtb -o %s.dtbo %s", name, *path == '-' ? "./" : "");
	print_shell_word(path);
	putchar('\n');
	advise_copying(name);

	if (find_loaded(display->tree_node, &loaded)) {
		printf("  sudo dtoverlay -r %s\n  sudo dtoverlay %s\n\n", loaded.handle, name);
		printf("Then 'linedispctl test' checks the result.\n"
		       "To have the display at every boot, run this too:\n\n");
		/* The file may end in the middle of a line, or in a section for another Pi. */
		printf("  printf '\\n[all]\\ndtoverlay=%s\\n' | sudo tee -a %s\n", name, config);
	} else {
		printf("\n%s.\n", why_reboot());
		printf("So replace this display's line in %s with\n\n", config);
		printf("  dtoverlay=%s\n\n", name);
		printf("and reboot. Then 'linedispctl test' checks the result.\n");
	}
}
