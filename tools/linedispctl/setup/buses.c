// SPDX-License-Identifier: GPL-2.0
/* Finds the I2C buses that are enabled besides the usual one. */

#include <stdlib.h>
#include <string.h>

#include "buses.h"
#include "machine/machine.h"

/* The overlay has the parameters i2c0 to i2c6. Each names an alias in the device tree. */
#define LAST_NAMED_BUS	6

struct bus_check {
	long phandle;
	bool is_internal;
};

/* A monitor answers on an HDMI port's bus, and a multiplexer's parent only repeats its children. */
static bool note_if_internal(const char *node, void *context)
{
	struct bus_check *check = context;

	check->is_internal |= read_cell(node, "ddc", 0) == check->phandle ||
			      read_cell(node, "i2c-parent", 0) == check->phandle;

	return true;
}

static bool is_internal(const char *node)
{
	struct bus_check check = { .phandle = read_cell(node, "phandle", 0) };

	if (check.phandle > 0)
		walk_nodes(tree_root(), note_if_internal, &check);

	return check.is_internal;
}

/* Returns false if no parameter can name the bus. */
static bool name_bus(const char *node, struct i2c_bus *bus)
{
	const char *path = node_path(node);
	char alias[MAX_SETTING];

	read_file(alias, sizeof(alias), "%s/aliases/i2c%d", tree_root(), bus->number);
	if (strcmp(alias, path))
		return snprintf(bus->parameter, MAX_WORD, "i2c-path=%s", path) < MAX_WORD;

	sprintf(bus->parameter, "%si2c%d", bus->number > LAST_NAMED_BUS ? "i2c-path=" : "",
		bus->number);

	return true;
}

/* Stores up to MAX_BUSES, and returns how many. An adapter on USB has no node, and is left out. */
int find_other_buses(int usual, struct i2c_bus *buses)
{
	char pattern[PATH_MAX], node[PATH_MAX];
	glob_t links = { };
	int count = 0;

	snprintf(pattern, PATH_MAX, "%s/sys/bus/i2c/devices/i2c-[0-9]*/of_node", system_root);
	glob(pattern, 0, NULL, &links);
	for (size_t i = 0; i < links.gl_pathc && count < MAX_BUSES; i++) {
		buses[count].number = atoi(strrchr(links.gl_pathv[i], '-') + 1);
		if (buses[count].number != usual && realpath(links.gl_pathv[i], node) &&
		    !is_internal(node) && name_bus(node, &buses[count]))
			count++;
	}
	globfree(&links);

	return count;
}
