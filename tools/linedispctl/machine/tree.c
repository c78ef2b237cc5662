// SPDX-License-Identifier: GPL-2.0
/* The running device tree: its values, and the nodes that are for our drivers. */

#include <arpa/inet.h>
#include <dirent.h>
#include <stdlib.h>
#include <string.h>

#include "facts.inc"
#include "machine.h"

const struct chip chips[] = { CHIPS { } };

const char *system_root = "";

/* Returns the folder of the tree's root node. */
const char *tree_root(void)
{
	static char folder[PATH_MAX];

	snprintf(folder, sizeof(folder), "%s" TREE_DIR, system_root);

	return folder;
}

/* Turns the folder of a node into its path within the tree. */
const char *node_path(const char *node)
{
	return node + strlen(system_root) + strlen(TREE_DIR);
}

/* Returns one cell of a device-tree property, or -1. */
long read_cell(const char *node, const char *property, unsigned int index)
{
	uint32_t cells[MAX_CELLS + 1];
	long len = read_file(cells, sizeof(cells), "%s/%s", node, property);

	return len >= (long)((index + 1) * sizeof(*cells)) ? (long)ntohl(cells[index]) : -1;
}

bool node_is_enabled(const char *node)
{
	char status[16];

	return read_file(status, sizeof(status), "%s/status", node) < 0 ||
	       !strncmp(status, "ok", 2);
}

bool is_compatible(const char *node, const char *compatible)
{
	char list[MAX_SETTING];
	long len = read_file(list, sizeof(list), "%s/compatible", node);

	for (long i = 0; i < len; i += strlen(list + i) + 1)
		if (!strcmp(list + i, compatible))
			return true;

	return false;
}

/* Text ends in a NUL. Unlike most numbers, it has none at its start and no two in a row. */
static bool is_text(const char *bytes, long len)
{
	return !bytes[len - 1] && (len == 1 || (bytes[0] && !memmem(bytes, len, "\0", 2)));
}

/* Writes what follows a property's name in a source, such as " = <1 2>". */
void write_value(FILE *out, const uint32_t *cells, long len)
{
	const unsigned char *bytes = (const unsigned char *)cells;

	if (!len)
		return;

	if (is_text((const char *)bytes, len)) {
		fputs(" = \"", out);
		for (long i = 0; i < len - 1; i++)
			if (!bytes[i])
				fputs("\", \"", out);
			else if (bytes[i] < ' ' || bytes[i] > '~' || strchr("\"\\", bytes[i]))
				fprintf(out, "\\x%02x", bytes[i]);
			else
				fputc(bytes[i], out);
		fputc('"', out);
	} else if (len % 4) {
		for (long i = 0; i < len; i++)
			fprintf(out, "%s%02x%s", i ? " " : " = [", bytes[i],
				i + 1 < len ? "" : "]");
	} else {
		for (long i = 0; i < len / 4; i++)
			fprintf(out, "%s%u%s", i ? " " : " = <", ntohl(cells[i]),
				i + 1 < len / 4 ? "" : ">");
	}
}

/* Returns NULL if the node is for none of our drivers. */
const struct chip *find_chip(const char *node)
{
	for (const struct chip *chip = chips; chip->compatible; chip++)
		if (is_compatible(node, chip->compatible))
			return chip;

	return NULL;
}

/* Stores the display's label, or its chip's name if the node has no label. */
void name_display(const char *node, char *name, size_t size)
{
	if (read_file(name, size, "%s/label", node) <= 0)
		snprintf(name, size, "%s", strchr(find_chip(node)->compatible, ',') + 1);
}

static int is_child_node(const struct dirent *entry)
{
	return entry->d_type == DT_DIR && *entry->d_name != '.';
}

/* Visits @node, and then each of its children in the same way if @visit returns true. */
void walk_nodes(const char *node, bool (*visit)(const char *node, void *context), void *context)
{
	struct dirent **entries;
	int count;

	if (!visit(node, context))
		return;
	count = scandir(node, &entries, is_child_node, alphasort);
	if (count < 0)
		return;

	for (int i = 0; i < count; i++) {
		char child[PATH_MAX];

		if (snprintf(child, PATH_MAX, "%s/%s", node, entries[i]->d_name) < PATH_MAX)
			walk_nodes(child, visit, context);
		free(entries[i]);
	}
	free(entries);
}

struct chip_walk {
	void (*visit)(const char *node, void *context);
	void *context;
	unsigned int count;
};

static bool visit_if_chip(const char *node, void *context)
{
	struct chip_walk *walk = context;

	if (file_exists("%s/compatible", node) && node_is_enabled(node) && find_chip(node)) {
		walk->visit(node, walk->context);
		walk->count++;
	}

	return true;
}

/* Visits each enabled node that names one of our chips, and returns how many there are. */
unsigned int visit_chips(void (*visit)(const char *node, void *context), void *context)
{
	struct chip_walk walk = { .visit = visit, .context = context };

	walk_nodes(tree_root(), visit_if_chip, &walk);

	return walk.count;
}

struct phandle_search {
	long phandle;
	char *found;
};

static bool match_phandle(const char *node, void *context)
{
	struct phandle_search *search = context;

	if (!*search->found && read_cell(node, "phandle", 0) == search->phandle)
		snprintf(search->found, PATH_MAX, "%s", node);

	return !*search->found;
}

/* Stores the node under @top that has this phandle, in PATH_MAX bytes. */
bool find_phandle(const char *top, long phandle, char *node)
{
	struct phandle_search search = { .phandle = phandle, .found = node };

	*node = '\0';
	if (phandle > 0)
		walk_nodes(top, match_phandle, &search);

	return *node;
}

/* Stores the node that a property's first cell refers to, in PATH_MAX bytes. */
bool follow_reference(const char *node, const char *property, char *target)
{
	return find_phandle(tree_root(), read_cell(node, property, 0), target);
}

/* Stores the node that has a label such as "spi0", in PATH_MAX bytes, or else an empty string. */
bool find_labelled_node(const char *label, char *node)
{
	char path[MAX_SETTING];

	if (read_file(path, sizeof(path), "%s/__symbols__/%s", tree_root(), label) <= 0 ||
	    snprintf(node, PATH_MAX, "%s%s", tree_root(), path) >= PATH_MAX)
		*node = '\0';

	return *node;
}

/*
 * Among the folders that match the pattern @folders, finds the one in which the symbolic link
 * @link_name leads to @node. Stores that folder in PATH_MAX bytes.
 */
static bool find_linked(const char *node, const char *folders, const char *link_name, char *device)
{
	char pattern[PATH_MAX], target[PATH_MAX];
	bool found = false;
	glob_t paths = { };

	snprintf(pattern, sizeof(pattern), "%s%s%s", system_root, folders, link_name);
	glob(pattern, 0, NULL, &paths);
	for (size_t i = 0; i < paths.gl_pathc && !found; i++) {
		const char *path = paths.gl_pathv[i];

		found = realpath(path, target) && !strcmp(target, node);
		snprintf(device, PATH_MAX, "%.*s", (int)(strlen(path) - strlen(link_name)), path);
	}
	globfree(&paths);

	return found;
}

/* Stores the folder of the node's device on a bus such as "i2c", or "*", in PATH_MAX bytes. */
bool find_device(const char *node, const char *bus, char *device)
{
	char devices[MAX_SETTING];

	snprintf(devices, sizeof(devices), "/sys/bus/%s/devices/*", bus);

	return find_linked(node, devices, "/of_node", device);
}

/* Stores the folder in CLASS_DIR of the node's display, in PATH_MAX bytes. */
bool find_display_folder(const char *node, char *folder)
{
	return find_linked(node, CLASS_DIR "/linedisp*", "/device/of_node", folder);
}
