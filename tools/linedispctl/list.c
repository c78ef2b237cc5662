// SPDX-License-Identifier: GPL-2.0
/* linedispctl list: the displays, or why there is none. */

#include <ftw.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/utsname.h>

#include "facts.inc"
#include "linedispctl.h"

static const struct driver {
	const char *compatible;
	const char *name;
	const char *bus;
} drivers[] = {
	DRIVERS
};

static unsigned int nodes_found;

static void print_fields(const struct display *display)
{
	char pattern[sizeof(display->dir) + 16];
	glob_t fields = { };

	snprintf(pattern, sizeof(pattern), "%s/linedisp*-*", display->dir);
	glob(pattern, 0, NULL, &fields);
	for (size_t i = 0; i < fields.gl_pathc; i++)
		printf("%s /dev%s", i ? "" : ", fields", strrchr(fields.gl_pathv[i], '/'));
	globfree(&fields);
}

static int print_display(const char *dir)
{
	struct display display;
	char size[24], rows[1024];
	int brightness, max_brightness, enabled;
	long len;

	if (display_open(&display, strrchr(dir, '/') + 1) ||
	    display_get_number(&display, "brightness", &brightness) ||
	    display_get_number(&display, "max_brightness", &max_brightness) ||
	    display_get_number(&display, "enabled", &enabled))
		return FAILED;

	snprintf(size, sizeof(size), "%dx%d", display.cols, display.rows);
	printf("%-16s %-9s %-5s %-14s ", display.node, display.chip, size, display.label);
	if (!enabled)
		printf("switched off by ESC[Ld, ");
	if (brightness)
		printf("brightness %d/%d", brightness, max_brightness);
	else
		printf("dark");
	printf(", duty 1/%d", display.duty);
	print_fields(&display);

	len = read_file(rows, sizeof(rows), "%s", display.node);
	for (long i = 0; i < len; i++)
		if ((unsigned char)rows[i] < ' ')
			rows[i] = rows[i] == '\n' ? '|' : '?';
	if (!display.cols)
		printf(", no digits: run 'linedispctl map'");
	else if (len > 0)
		printf(", shows \"%.*s\"", (int)len - 1, rows);
	putchar('\n');

	return flush_output();
}

static bool has_device(const char *node, const char *bus)
{
	char pattern[64], target[PATH_MAX];
	bool found = false;
	glob_t links = { };

	snprintf(pattern, sizeof(pattern), "/sys/bus/%s/devices/*/of_node", bus);
	glob(pattern, 0, NULL, &links);
	for (size_t i = 0; i < links.gl_pathc; i++)
		found |= realpath(links.gl_pathv[i], target) && !strcmp(target, node);
	globfree(&links);

	return found;
}

static bool spidev_has_select(const char *node)
{
	char spidev[PATH_MAX];

	snprintf(spidev, sizeof(spidev), "%s/../spidev@%lx", node, read_cell(node, "reg", 0));

	return file_exists("%s", spidev) && node_is_enabled(spidev);
}

static bool is_installed(const char *module, const char *release)
{
	char path[PATH_MAX], file[MAX_NAME], *line = NULL;
	bool found = false;
	size_t size = 0;
	FILE *list;

	snprintf(path, sizeof(path), "/lib/modules/%s/modules.dep", release);
	snprintf(file, sizeof(file), "%s.ko", module);
	list = fopen(path, "r");
	if (!list)
		return false;
	while (!found && getline(&line, &size, list) > 0)
		found = strstr(line, file);
	free(line);
	fclose(list);

	return found;
}

static void explain(const char *node, const struct driver *driver)
{
	bool is_loaded = file_exists("/sys/bus/%s/drivers/%s", driver->bus, driver->name);
	bool is_device = has_device(node, driver->bus);
	struct utsname kernel;

	uname(&kernel);
	fprintf(stderr, "%s: ", node + strlen(TREE_DIR));
	if (!is_device && spidev_has_select(node))
		fputs("spidev holds its chip select.\n"
		      "Disable that spidev node in the overlay, before the display's fragment.\n",
		      stderr);
	else if (!is_loaded && !is_installed(driver->name, kernel.release))
		fprintf(stderr, "the module %s is not built for this kernel, %s.\n"
			"See 'dkms status'. With the kernel's headers, 'sudo dkms autoinstall' builds it.\n",
			driver->name, kernel.release);
	else if (!is_device)
		fputs("the kernel made no device of it.\n"
		      "Its bus is disabled, its chip select is taken, or it has an spi-* flag that\n"
		      "the controller lacks. See 'dmesg | grep spi'.\n", stderr);
	else if (!is_loaded)
		fprintf(stderr, "the module is not loaded.\nTry 'sudo modprobe %s'.\n",
			driver->name);
	else
		fprintf(stderr, "the probe failed, or waits for a supply or a GPIO.\n"
			"'dmesg | grep %s' gives the cause.\n", driver->name);
}

static int visit_node(const char *node, const struct stat *stat, int type, struct FTW *ftw)
{
	char compatible[256];
	long len;

	if (type != FTW_D || !node_is_enabled(node))
		return 0;

	len = read_file(compatible, sizeof(compatible), "%s/compatible", node);
	for (size_t i = 0; i < ARRAY_SIZE(drivers) && len > 0; i++) {
		if (memmem(compatible, len, drivers[i].compatible, strlen(drivers[i].compatible))) {
			explain(node, &drivers[i]);
			nodes_found++;
			break;
		}
	}

	return 0;
}

int run_list(const struct options *options)
{
	glob_t displays = { };
	int ret = 0;

	if (!glob(CLASS_DIR "/linedisp*", 0, NULL, &displays)) {
		printf("%-16s %-9s %-5s %-14s %s\n", "NODE", "CHIP", "SIZE", "LABEL", "STATE");
		for (size_t i = 0; i < displays.gl_pathc && !ret; i++)
			ret = print_display(displays.gl_pathv[i]);
		globfree(&displays);
		return ret;
	}

	fputs("There is no display.\n", stderr);
	nftw(TREE_DIR, visit_node, 16, FTW_PHYS);
	if (!nodes_found) {
		fputs("No overlay is loaded: the device tree names none of the chips.\n", stderr);
		advise_loading();
	}

	return FAILED;
}
