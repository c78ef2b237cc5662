// SPDX-License-Identifier: GPL-2.0
/* Writes the properties of a running device-tree node as source, or says why it cannot. */

#include <arpa/inet.h>
#include <dirent.h>
#include <err.h>
#include <fnmatch.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>

#include "map.h"

/* These are the kernel's own, or come from the answers. */
static const char *const replaced[] = {
	".", "..", "name", "phandle", "linux,phandle", "status", "num-grids", "linux,keymap",
	"digits", "fields", "leds", "display-width-chars", NULL
};

/* These refer to other nodes. Those of the first two lists can be followed. */
static const char *const gpios[] = { "*-gpios", "*-gpio", NULL };
static const char *const references[] = { "*-supply", "pinctrl-[0-9]*", "interrupt-parent", NULL };
static const char *const other_references[] = {
	"*clocks", "interrupts-extended", "power-domains", "resets", "dmas", "pwms", "nvmem-cells",
	NULL
};

static bool matches(const char *name, const char *const *patterns)
{
	while (*patterns && fnmatch(*patterns, name, 0))
		patterns++;

	return *patterns;
}

/* Finds the base tree's label for a phandle, and its node. A Pi's own "gpio" is preferred. */
static bool find_label(uint32_t phandle, char *label, char *node)
{
	glob_t symbols = { };

	*label = '\0';
	glob(TREE_DIR "/__symbols__/*", 0, NULL, &symbols);
	for (size_t i = 0; i < symbols.gl_pathc && strcmp(label, "gpio"); i++) {
		char path[PATH_MAX] = TREE_DIR;

		read_file(path + strlen(path), sizeof(path) - strlen(path), "%s",
			  symbols.gl_pathv[i]);
		if (read_cell(path, "phandle", 0) != (long)phandle)
			continue;
		snprintf(label, NAME_MAX + 1, "%s", strrchr(symbols.gl_pathv[i], '/') + 1);
		strcpy(node, path);
	}
	globfree(&symbols);

	return *label;
}

static bool write_references(FILE *out, const char *name, const uint32_t *cells, long count)
{
	for (long i = 0; i < count;) {
		char label[NAME_MAX + 1], node[PATH_MAX];
		long more;

		if (!find_label(ntohl(cells[i]), label, node))
			return false;
		more = matches(name, gpios) ? read_cell(node, "#gpio-cells", 0) : 0;
		if (more < 0 || i + more >= count)
			return false;

		fprintf(out, "%s<&%s", i++ ? ", " : " = ", label);
		while (more--)
			fprintf(out, " %u", ntohl(cells[i++]));
		fputc('>', out);
	}

	return true;
}

/* The overlays' own pull-up for MISO is written anew with the keys. */
static bool has_own_pins(const char *node)
{
	char pins[PATH_MAX] = TREE_DIR;
	size_t len = strlen(pins);

	read_file(pins + len, sizeof(pins) - len, TREE_DIR "/__symbols__/gpio");
	len = strlen(pins);
	snprintf(pins + len, sizeof(pins) - len, "/linedisp-%ld-pins", read_cell(node, "reg", 0));

	return read_cell(node, "pinctrl-0", 0) == read_cell(pins, "phandle", 0) &&
	       read_cell(node, "pinctrl-0", 1) < 0;
}

/* Such pin settings are carried over. */
bool has_users_pins(const char *node)
{
	return file_exists("%s/pinctrl-0", node) && !has_own_pins(node);
}

static int carry(FILE *out, int depth, const char *node, const char *name)
{
	static uint32_t cells[MAX_VALUE / 4];
	long len = read_file(cells, sizeof(cells), "%s/%s", node, name);
	bool carried = len >= 0 && len < MAX_VALUE - 1 && !matches(name, other_references);
	char *value;
	size_t size;
	FILE *text = open_memstream(&value, &size);

	if (!text)
		return fail_with_errno("cannot copy %s", name);
	if (carried && (matches(name, gpios) || matches(name, references)))
		carried = write_references(text, name, cells, len / 4);
	else if (carried)
		write_value(text, cells, len);
	if (fclose(text))
		return fail_with_errno("cannot copy %s", name);

	if (carried)
		fprintf(out, "%.*s%s%s;\n", depth, TABS, name, value);
	else
		warnx("add %s to the overlay by hand: %s", name,
		      len < 0 ? "it is a whole node, and only properties are copied" :
				"it refers to another device, whose label is not known");
	free(value);

	return 0;
}

int carry_properties(FILE *out, int depth, const char *node)
{
	bool has_pins = has_users_pins(node);
	struct dirent **entries;
	int count = scandir(node, &entries, NULL, alphasort);
	int ret = 0;

	if (count < 0)
		return fail_with_errno("cannot read %s", node);

	for (int i = 0; i < count; i++) {
		const char *name = entries[i]->d_name;

		if (!ret && !matches(name, replaced) && (has_pins || fnmatch("pinctrl-*", name, 0)))
			ret = carry(out, depth, node, name);
		free(entries[i]);
	}
	free(entries);

	if (file_exists("%s/gpio-controller", node))
		warnx("LEDs and switches on the chip's spare pins, such as those of port_leds,\n"
		      "are not copied. Add their nodes to the new overlay by hand.");

	return ret;
}
