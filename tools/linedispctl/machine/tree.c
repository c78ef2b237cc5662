// SPDX-License-Identifier: GPL-2.0
/* The running device tree: its values, and the nodes that are for our drivers. */

#include <arpa/inet.h>
#include <ftw.h>
#include <string.h>

#include "facts.inc"
#include "machine.h"

#define OPEN_FOLDERS	16

const struct chip chips[] = { CHIPS { } };

/* nftw() hands no context on. */
static void (*visitor)(const char *node);
static unsigned int nodes_visited;
static long wanted_phandle;
static char *wanted_node;

/* One cell of a device-tree property, or -1. */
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

/* A number's first byte is mostly 0, and text has no empty string unless it is just that. */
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

/* NULL if the node is for none of our drivers. */
const struct chip *find_chip(const char *node)
{
	for (const struct chip *chip = chips; chip->compatible; chip++)
		if (is_compatible(node, chip->compatible))
			return chip;

	return NULL;
}

static int visit_node(const char *node, const struct stat *stat, int type, struct FTW *ftw)
{
	if (type == FTW_D && node_is_enabled(node) && find_chip(node)) {
		visitor(node);
		nodes_visited++;
	}

	return 0;
}

/* Visits each enabled node that names one of our chips, and returns how many there are. */
unsigned int visit_chips(void (*visit)(const char *node))
{
	visitor = visit;
	nodes_visited = 0;
	nftw(TREE_DIR, visit_node, OPEN_FOLDERS, FTW_PHYS);

	return nodes_visited;
}

static int match_phandle(const char *node, const struct stat *stat, int type, struct FTW *ftw)
{
	if (type != FTW_D || read_cell(node, "phandle", 0) != wanted_phandle)
		return 0;
	snprintf(wanted_node, PATH_MAX, "%s", node);

	return 1;
}

/* Stores the node that a property's first cell refers to, in PATH_MAX bytes. */
bool follow_reference(const char *node, const char *property, char *target)
{
	wanted_phandle = read_cell(node, property, 0);
	wanted_node = target;

	return wanted_phandle > 0 && nftw(TREE_DIR, match_phandle, OPEN_FOLDERS, FTW_PHYS) == 1;
}
