// SPDX-License-Identifier: GPL-2.0
/* Why a chip that the device tree names has not become a display. */

#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/utsname.h>

#include "machine.h"
#include "pins.h"

/* Backpacks are sold with a PCF8574 or a PCF8574A, and with all address pins high. */
#define PCF8574_ADDRESS		0x27
#define PCF8574A_ADDRESS	0x3f

#define NO_I2C_BUS	"the I2C bus of its backpack is not running.\n" \
			"Add the line dtparam=i2c_arm=on to config.txt, and reboot.\n"

#define USE_FREE_PINS	"Two devices cannot share a pin. Wire the display to free ones,\n" \
			"and name them in the overlay's parameters.\n" \
			"'sudo linedispctl setup' chooses free pins.\n"

static bool spidev_has_select(const char *node)
{
	char spidev[PATH_MAX];

	snprintf(spidev, sizeof(spidev), "%s/../spidev@%lx", node, read_cell(node, "reg", 0));

	return file_exists("%s", spidev) && node_is_enabled(spidev);
}

/* Stores the name of this kernel's module for the node, in MAX_SETTING bytes. */
static bool find_module(const char *node, const char *release, char *module)
{
	char path[PATH_MAX], compatible[MAX_SETTING], *line = NULL;
	bool found = false;
	size_t size = 0;
	FILE *aliases;

	snprintf(path, sizeof(path), "/lib/modules/%s/modules.alias", release);
	aliases = fopen(path, "r");
	if (!aliases)
		return false;
	while (!found && getline(&line, &size, aliases) > 0)
		found = sscanf(line, "alias of:N*T*C%255s %255s", compatible, module) == 2 &&
			is_compatible(node, compatible);
	free(line);
	fclose(aliases);

	return found;
}

/* @when_plugged says what happens, or what to do, once the backpack is plugged in. */
static void explain_silence(const char *device, long address, const char *when_plugged)
{
	/* An I2C device is called after its bus and its address, as in 1-0027. */
	int bus = atoi(strrchr(device, '/') + 1);

	fprintf(stderr, "nothing answers at the address 0x%02lx on I2C bus %d.\n%s\n"
		"The backpack, which is the small board behind the LCD, may have another address.\n",
		address, bus, when_plugged);
	if (address == PCF8574_ADDRESS || address == PCF8574A_ADDRESS)
		fprintf(stderr, "Try the overlay with addr=0x%02lx. ",
			PCF8574_ADDRESS + PCF8574A_ADDRESS - address);
	fprintf(stderr, "'sudo i2cdetect -y %d', from the package\n"
		"i2c-tools, shows the address. If it shows none, check the wires and the power.\n",
		bus);
}

/* Stores the node of the GPIO expander between the display and its bus, in PATH_MAX bytes. */
static bool find_expander(const char *node, char *expander)
{
	return follow_reference(node, "enable-gpios", expander) &&
	       (is_compatible(expander, "nxp,pcf8574") || is_compatible(expander, "nxp,pcf8574a"));
}

/* The nodes of buses are called after their kind. */
static bool is_on_i2c(const char *node)
{
	const char *parent = memrchr(node, '/', strrchr(node, '/') - node);

	return parent && !strncmp(parent, "/i2c", strlen("/i2c"));
}

/* Returns false if the display has no backpack, or one that works. */
static bool explain_backpack(const char *node)
{
	char backpack[PATH_MAX], device[PATH_MAX];

	if (!find_expander(node, backpack))
		return false;

	if (!find_device(backpack, "i2c", device))
		fputs(NO_I2C_BUS, stderr);
	else if (!file_exists("/sys/bus/i2c/drivers/pcf857x"))
		fputs("the kernel's module for its I2C backpack is not loaded.\n"
		      "Try 'sudo modprobe gpio-pcf857x'.\n", stderr);
	else if (!file_exists("%s/driver", device))
		explain_silence(device, read_cell(backpack, "reg", 0),
				"The kernel asks only when the overlay is loaded, so remove it and load it again.");
	else
		return false;

	return true;
}

/* Returns false if no other device has one of the node's GPIOs. */
static bool explain_taken_gpios(const char *node, const struct pins *pins)
{
	uint32_t gpios = find_gpios_of(node);
	bool is_taken = false;

	for (int gpio = 0; gpio < NUM_GPIOS; gpio++) {
		if (!(gpios >> gpio & 1) || !gpio_user(pins, gpio))
			continue;
		if (!is_taken)
			fprintf(stderr, "%s: another device has a pin that it needs.\n",
				node_path(node));
		fprintf(stderr, "GPIO%d is in use by %s.\n", gpio, gpio_user(pins, gpio));
		is_taken = true;
	}
	if (is_taken)
		fputs(USE_FREE_PINS, stderr);

	return is_taken;
}

/* Returns false if the node is not on SPI0, or has its chip select to itself. */
static bool explain_taken_select(const char *node, const struct pins *pins)
{
	long select = read_cell(node, "reg", 0);
	char spi0[PATH_MAX];

	if (!find_labelled_node("spi0", spi0) || strncmp(node, spi0, strlen(spi0)) ||
	    node[strlen(spi0)] != '/' || select < 0 || select >= NUM_SELECTS ||
	    !*pins->select_user[select])
		return false;

	fprintf(stderr, "%s: its chip select, CE%ld, is in use by %s.\n"
		"Wire the display to CE%d, and give its overlay the parameter spi0-%d.\n",
		node_path(node), select, pins->select_user[select], !select, !select);

	return true;
}

/* Most Pi kernels let a display take the pins of a sound card, which then stops working. */
void explain_shared_pins(const struct display *display)
{
	struct pins pins;

	if (!*display->tree_node)
		return;
	find_pins_in_tree(&pins, display->tree_node);
	explain_taken_gpios(display->tree_node, &pins);
}

/* Returns true if the cause is a pin or a chip select that another device has. */
static bool explain_taken_pins(const char *node)
{
	struct pins pins;

	find_pins_in_tree(&pins, node);
	add_requested_pins(&pins);

	return explain_taken_select(node, &pins) || explain_taken_gpios(node, &pins);
}

static void explain_other_causes(const char *node)
{
	char device[PATH_MAX], module[MAX_SETTING];
	bool is_device = find_device(node, "*", device), is_installed, is_loaded;
	struct utsname kernel;

	uname(&kernel);
	is_installed = find_module(node, kernel.release, module);
	/* Modules can be loaded from where they were built. */
	is_loaded = file_exists("/sys/module/%s", is_installed ? module : "linedisp");
	fprintf(stderr, "%s: ", node_path(node));
	if (!is_device && spidev_has_select(node))
		fputs("spidev holds its chip select.\n"
		      "That is the general SPI driver, and the two cannot share the pin. Disable its\n"
		      "node in your overlay, in a fragment that comes before the display's.\n",
		      stderr);
	else if (!is_loaded && !is_installed)
		fprintf(stderr, "its module is not built for this kernel, %s.\n"
			"Install the kernel's headers, and 'sudo dkms autoinstall' will build it.\n"
			"'dkms status' shows which kernels have it.\n", kernel.release);
	else if (!is_device && is_on_i2c(node))
		fputs(NO_I2C_BUS, stderr);
	else if (!is_device)
		fputs("the overlay is loaded, but the kernel made no device of it.\n"
		      "Its SPI bus may be switched off, or another device may have its chip select pin.\n"
		      "Or the overlay asks for an SPI mode, such as spi-3wire, that the board lacks.\n"
		      "The kernel's messages below may say which.\n", stderr);
	else if (!is_loaded)
		fprintf(stderr, "the module is not loaded, so no driver runs.\n"
			"Try 'sudo modprobe %s'.\n", module);
	else if (!explain_backpack(node))
		fputs("the probe failed, which means that the driver could not start.\n"
		      "It may also be waiting for a power supply or a GPIO that the overlay names.\n"
		      "The kernel's messages below should give the cause.\n", stderr);
}

/* Returns true if the display is missing because another device has one of its pins. */
bool explain_if_missing(const char *node)
{
	char folder[PATH_MAX];

	if (find_display_folder(node, folder))
		return false;
	if (explain_taken_pins(node))
		return true;
	explain_other_causes(node);

	return false;
}

void explain_if_silent(const struct display *display)
{
	char expander[PATH_MAX], device[PATH_MAX];
	const char *node = find_expander(display->tree_node, expander) ? expander :
									 display->tree_node;

	if (display_number(display, "responding", 1))
		return;

	fprintf(stderr, "%s: ", display->node);
	if (find_device(node, "i2c", device))
		explain_silence(device, read_cell(node, "reg", 0),
				"The driver keeps trying, so the text appears as soon as it does.");
	else
		fputs("the latest update of the chip failed, and the driver keeps trying.\n"
		      "Check the wires and the power. The kernel's messages below give the error.\n",
		      stderr);
}

/* Returns true if the file stands where the kernel would have put a node. */
static bool explain_plain_file(const char *path)
{
	static const char *const classes[] = { "/sys/class/misc", CLASS_DIR, FIELD_DIR };
	char numbers[MAX_NAME] = "", *colon;

	for (size_t i = 0; i < ARRAY_SIZE(classes) && !*numbers; i++)
		read_file(numbers, sizeof(numbers), "%s%s/dev", classes[i], strrchr(path, '/'));
	colon = strchr(numbers, ':');

	fprintf(stderr, "%s is a plain file, so nothing that is written to it shows.\n"
		"A shell made it, by writing there while the display was missing. To cure it:\n\n"
		"  sudo rm %s\n", path, path);
	if (colon)
		fprintf(stderr, "  sudo mknod -m 660 %s c %d %d\n  sudo chgrp video %s\n", path,
			atoi(numbers), atoi(colon + 1), path);
	fputc('\n', stderr);

	return colon;
}

bool explain_plain_files(void)
{
	bool hides_node = false;
	glob_t paths = { };

	glob("/dev/linedisp*", 0, NULL, &paths);
	for (size_t i = 0; i < paths.gl_pathc; i++)
		if (is_plain_file(paths.gl_pathv[i]))
			hides_node |= explain_plain_file(paths.gl_pathv[i]);
	globfree(&paths);

	return hides_node;
}
