// SPDX-License-Identifier: GPL-2.0
/*
 * Finds the users of the Pi's pins. The device tree names those of buses and HATs, which the
 * kernel may not defend. The GPIO controller names those that programs have requested.
 */

#include <fcntl.h>
#include <linux/gpio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "machine.h"
#include "pins.h"

/* A reference to a GPIO is its controller, its number and its flags. */
#define CELLS_PER_GPIO	3
#define CE0_GPIO	8
#define CE1_GPIO	7

struct survey {
	struct pins *pins;
	const char *ignored_node;
	char spi0[PATH_MAX];
	char i2c1[PATH_MAX];
	char controller[PATH_MAX];
	long controller_phandle;
};

static uint32_t gpio_bit(long gpio)
{
	return gpio >= 0 && gpio < NUM_GPIOS ? 1U << gpio : 0;
}

static void find_controller(struct survey *survey)
{
	survey->controller_phandle = find_labelled_node("gpio", survey->controller) ?
				     read_cell(survey->controller, "phandle", 0) : -1;
}

/* A node that only sets a pull-up, as our overlays do for MISO, does not take the pin. */
static bool add_muxed_gpios(const char *node, void *gpios)
{
	char names[MAX_SETTING];
	long len, gpio;

	if (!file_exists("%s/function", node) && !file_exists("%s/brcm,function", node))
		return true;

	for (int i = 0; (gpio = read_cell(node, "brcm,pins", i)) >= 0; i++)
		*(uint32_t *)gpios |= gpio_bit(gpio);
	len = read_file(names, sizeof(names), "%s/pins", node);
	for (long i = 0; i < len; i += strlen(names + i) + 1)
		if (sscanf(names + i, "gpio%ld", &gpio) == 1)
			*(uint32_t *)gpios |= gpio_bit(gpio);

	return true;
}

/* A Pi 5 has other pin controllers with the same names of pins, so only one is searched. */
static uint32_t find_muxed_gpios(const struct survey *survey, const char *node)
{
	char settings[PATH_MAX];
	uint32_t gpios = 0;
	long phandle;

	for (int i = 0; (phandle = read_cell(node, "pinctrl-0", i)) > 0; i++)
		if (find_phandle(survey->controller, phandle, settings))
			walk_nodes(settings, add_muxed_gpios, &gpios);

	return gpios;
}

static uint32_t find_listed_gpios(const struct survey *survey, const char *node, const char *list)
{
	uint32_t gpios = 0;
	long phandle;

	/* A gap in the list is a single 0. */
	for (int i = 0; (phandle = read_cell(node, list, i)) >= 0;) {
		if (phandle == survey->controller_phandle)
			gpios |= gpio_bit(read_cell(node, list, i + 1));
		i += phandle ? CELLS_PER_GPIO : 1;
	}

	return gpios;
}

static uint32_t find_gpios(const struct survey *survey, const char *node)
{
	char pattern[PATH_MAX + MAX_NAME];
	glob_t lists = { };
	uint32_t gpios;

	if (survey->controller_phandle < 0)
		return 0;
	/* A hog is a child of its controller, and so does not name it. */
	if (file_exists("%s/gpio-hog", node))
		return strstr(node, survey->controller) ? gpio_bit(read_cell(node, "gpios", 0)) : 0;

	gpios = find_muxed_gpios(survey, node);
	if (read_cell(node, "interrupt-parent", 0) == survey->controller_phandle)
		gpios |= gpio_bit(read_cell(node, "interrupts", 0));

	snprintf(pattern, sizeof(pattern), "%s/{*-,}gpio{s,}", node);
	glob(pattern, GLOB_BRACE, NULL, &lists);
	for (size_t i = 0; i < lists.gl_pathc; i++)
		gpios |= find_listed_gpios(survey, node, basename(lists.gl_pathv[i]));
	globfree(&lists);

	return gpios;
}

/* Returns a bit for each GPIO of the header that the node uses. */
uint32_t find_gpios_of(const char *node)
{
	struct survey survey = { };

	find_controller(&survey);

	return find_gpios(&survey, node);
}

/* Stores the name in MAX_USER bytes. */
static void name_user(const char *node, char *user)
{
	const char *name = basename(node);
	char label[MAX_NAME];

	if (find_chip(node)) {
		name_display(node, label, sizeof(label));
		snprintf(user, MAX_USER, "the display \"%s\"", label);
	} else if (!strncmp(name, "i2s", strlen("i2s"))) {
		snprintf(user, MAX_USER, "the sound card (%s)", name);
	} else {
		snprintf(user, MAX_USER, "the device %s", name);
	}
}

static bool note_gpios(const char *node, void *context)
{
	struct survey *survey = context;
	const char *bus = !strcmp(node, survey->spi0) ? "SPI0" :
			  !strcmp(node, survey->i2c1) ? "I2C1" : NULL;
	uint32_t gpios;

	if (!node_is_enabled(node) || !strcmp(node, survey->ignored_node))
		return false;

	gpios = find_gpios(survey, node);
	for (int gpio = 0; gpio < NUM_GPIOS; gpio++) {
		if (!(gpios & gpio_bit(gpio)))
			continue;
		if (bus)
			survey->pins->bus[gpio] = bus;
		else
			name_user(node, survey->pins->user[gpio]);
	}

	return true;
}

/* The bus may still be off, but our overlay would start it with all of its devices. */
static bool note_select(const char *node, void *context)
{
	struct survey *survey = context;
	long select = read_cell(node, "reg", 0);

	if (!strcmp(node, survey->spi0))
		return true;
	if (select >= 0 && select < NUM_SELECTS && node_is_enabled(node) &&
	    strncmp(basename(node), "spidev@", strlen("spidev@")) &&
	    strcmp(node, survey->ignored_node))
		name_user(node, survey->pins->select_user[select]);

	return false;
}

static void note_selects(struct survey *survey)
{
	walk_nodes(survey->spi0, note_select, survey);
	if (read_cell(survey->spi0, "cs-gpios", 0) != survey->controller_phandle ||
	    survey->controller_phandle < 0)
		return;

	/* Overlays such as spi0-1cs and spi0-2cs remove a chip select, or move it. */
	for (int select = 0; select < NUM_SELECTS; select++) {
		long gpio = read_cell(survey->spi0, "cs-gpios", select * CELLS_PER_GPIO + 1);

		survey->pins->select_gpio[select] = gpio_bit(gpio) ? gpio : -1;
	}
}

/* Finds the users that the device tree names, apart from @ignored_node, which may be empty. */
void find_pins_in_tree(struct pins *pins, const char *ignored_node)
{
	struct survey survey = { .pins = pins, .ignored_node = ignored_node };

	*pins = (struct pins){ .select_gpio = { CE0_GPIO, CE1_GPIO } };
	find_controller(&survey);
	find_labelled_node("i2c1", survey.i2c1);
	if (find_labelled_node("spi0", survey.spi0))
		note_selects(&survey);
	walk_nodes(tree_root(), note_gpios, &survey);
}

/* Returns NULL if the GPIO is free. */
const char *gpio_user(const struct pins *pins, int gpio)
{
	return *pins->user[gpio] ? pins->user[gpio] : pins->bus[gpio];
}

static int open_controller(void)
{
	char controller[PATH_MAX], device[PATH_MAX], path[PATH_MAX];

	if (!find_labelled_node("gpio", controller) || !find_device(controller, "gpio", device))
		return -1;
	snprintf(path, sizeof(path), "%s/dev/%s", system_root, basename(device));

	return open(path, O_RDONLY | O_CLOEXEC);
}

/* Adds the GPIOs that a program or a driver holds. Only root and the group gpio may ask. */
void add_requested_pins(struct pins *pins)
{
	int fd = open_controller();

	if (fd < 0)
		return;

	for (int gpio = 0; gpio < NUM_GPIOS; gpio++) {
		struct gpio_v2_line_info info = { .offset = gpio };

		if (!gpio_user(pins, gpio) && !ioctl(fd, GPIO_V2_GET_LINEINFO_IOCTL, &info) &&
		    (info.flags & GPIO_V2_LINE_FLAG_USED))
			snprintf(pins->user[gpio], MAX_USER, "the program or driver \"%.*s\"",
				 GPIO_MAX_NAME_SIZE, *info.consumer ? info.consumer : "unnamed");
	}
	close(fd);
}
