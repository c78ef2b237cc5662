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

/* These refer to other nodes. Only those in the first two lists can be written with labels. */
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
	char pattern[PATH_MAX], labelled[PATH_MAX];
	glob_t symbols = { };

	*label = '\0';
	snprintf(pattern, sizeof(pattern), "%s/__symbols__/*", tree_root());
	glob(pattern, 0, NULL, &symbols);
	for (size_t i = 0; i < symbols.gl_pathc && strcmp(label, "gpio"); i++) {
		const char *candidate = basename(symbols.gl_pathv[i]);

		if (!find_labelled_node(candidate, labelled) ||
		    read_cell(labelled, "phandle", 0) != (long)phandle)
			continue;
		snprintf(label, NAME_MAX + 1, "%s", candidate);
		strcpy(node, labelled);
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

/* The shipped overlays pull MISO up. That setting is not copied, but written with the keys. */
static bool has_only_miso_pull_up(const char *node)
{
	char gpio[PATH_MAX], pins[PATH_MAX + 2 * MAX_NAME];

	find_labelled_node("gpio", gpio);
	snprintf(pins, sizeof(pins), "%s/linedisp-%ld-pins", gpio, read_cell(node, "reg", 0));

	return read_cell(node, "pinctrl-0", 0) == read_cell(pins, "phandle", 0) &&
	       read_cell(node, "pinctrl-0", 1) < 0;
}

/* Returns true if the user has added pin settings, which must then be copied. */
bool has_users_pins(const char *node)
{
	return file_exists("%s/pinctrl-0", node) && !has_only_miso_pull_up(node);
}

/* Writes what follows the property's name. Returns NULL, or the reason why it cannot. */
static const char *write_property_value(FILE *out, const char *node, const char *name)
{
	static const char no_label[] = "it refers to another device, whose label is not known";
	static uint32_t cells[MAX_VALUE / 4];
	long len = read_file(cells, sizeof(cells), "%s/%s", node, name);

	if (len < 0)
		return "it is a whole node, and only properties are copied";
	if (len == sizeof(cells) - 1)
		return "it is too long to be copied";
	if (matches(name, other_references))
		return no_label;
	if (matches(name, gpios) || matches(name, references))
		return write_references(out, name, cells, len / 4) ? NULL : no_label;
	write_value(out, cells, len);

	return NULL;
}

static int copy_property(FILE *out, int depth, const char *node, const char *name)
{
	const char *obstacle;
	char *value;
	size_t size;
	FILE *text = open_memstream(&value, &size);

	if (!text)
		return fail_with_errno("cannot copy %s", name);
	obstacle = write_property_value(text, node, name);
	if (fclose(text))
		return fail_with_errno("cannot copy %s", name);

	if (obstacle)
		warnx("add %s to the overlay by hand: %s", name, obstacle);
	else
		fprintf(out, "%.*s%s%s;\n", depth, TABS, name, value);
	free(value);

	return 0;
}

/* Copies the properties of the running node that the answers do not replace. */
int copy_properties(FILE *out, int depth, const char *node)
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
			ret = copy_property(out, depth, node, name);
		free(entries[i]);
	}
	free(entries);

	if (file_exists("%s/gpio-controller", node))
		warnx("LEDs and switches on the chip's spare pins, such as those of port_leds,\n"
		      "are not copied. Add their nodes to the new overlay by hand.");

	return ret;
}
