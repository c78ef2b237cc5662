// SPDX-License-Identifier: GPL-2.0
/* The glass that the device tree describes, read without the driver's help. */

#include <arpa/inet.h>
#include <glob.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

#include "guest.h"

static const char seven_names[] = "a\0b\0c\0d\0e\0f\0g";
static const char fourteen_names[] = "a\0b\0c\0d\0e\0f\0g1\0g2\0h\0i\0j\0k\0l\0m";

static long property(const char *node, const char *name, void *buf, size_t size)
{
	char path[256];

	snprintf(path, sizeof(path), "%s/%s", node, name);

	return read_file(path, buf, size);
}

static bool is_disabled(const char *node)
{
	char status[16];

	return (property(node, "status", status, sizeof(status)) > 0 && *status == 'd') ||
	       (property(node, "../status", status, sizeof(status)) > 0 && *status == 'd');
}

static struct panel_line *add_line(struct panel *panel, int digit, const uint32_t *pair)
{
	struct panel_line *line = &panel->lines[panel->num_lines++];

	line->digit = digit;
	line->grid = ntohl(pair[0]);
	line->segment = ntohl(pair[1]);

	return line;
}

static void load_digit(struct panel *panel, const char *node)
{
	uint32_t reg[2], pairs[65];
	long count = property(node, "segments", pairs, sizeof(pairs)) / 8;
	char names[256];
	const char *name = names;

	property(node, "reg", reg, sizeof(reg));
	if (property(node, "segment-names", names, sizeof(names)) < 0)
		name = count == 7 ? seven_names : fourteen_names;

	for (long i = 0; i < count; i++, name += strlen(name) + 1) {
		struct panel_line *line = add_line(panel, ntohl(reg[0]), &pairs[2 * i]);

		snprintf(line->name, sizeof(line->name), "%.31s", name);
	}
	panel->num_digits++;
}

static void load_icon(struct panel *panel, const char *node)
{
	uint32_t number[2], pairs[65];
	long count = property(node, "reg", pairs, sizeof(pairs)) / 8;

	for (long i = 0; i < count; i++) {
		struct panel_line *line = add_line(panel, -1, &pairs[2 * i]);

		line->step = count > 1 ? i + 1 : 0;
		if (property(node, "label", line->name, 20) < 0)
			property(node, "function", line->name, 20);
		if (property(node, "function-enumerator", number, sizeof(number)) > 0)
			sprintf(line->name + strlen(line->name), "-%u", ntohl(number[0]));
	}
}

static void load_group(struct panel *panel, const char *socket, const char *group,
		       bool with_disabled, void (*load)(struct panel *panel, const char *node))
{
	char pattern[128];
	glob_t nodes;

	if (!strcmp(socket, "lcd"))
		snprintf(pattern, sizeof(pattern), "/proc/device-tree/nju6427*/%s/*@*", group);
	else if (!strcmp(socket, "two-wire"))
		snprintf(pattern, sizeof(pattern), "/proc/device-tree/*tm1637/%s/*@*", group);
	else
		snprintf(pattern, sizeof(pattern), "/proc/device-tree/board/spi/*@%c/%s/*@*",
			 socket[3], group);
	if (glob(pattern, 0, NULL, &nodes))
		return;

	for (size_t i = 0; i < nodes.gl_pathc; i++)
		if (with_disabled || !is_disabled(nodes.gl_pathv[i]))
			load(panel, nodes.gl_pathv[i]);
	globfree(&nodes);
}

void panel_load(struct panel *panel, const char *socket, bool with_disabled)
{
	memset(panel, 0, sizeof(*panel));
	load_group(panel, socket, "digits", with_disabled, load_digit);
	load_group(panel, socket, "leds", with_disabled, load_icon);
}

bool panel_line_is_lit(const struct panel_line *line, const unsigned int *lit)
{
	return lit[line->grid] >> line->segment & 1;
}

/* True if a digit, or an icon of several lines, has this line. */
bool panel_is_part(const struct panel *panel, const struct panel_line *line)
{
	for (unsigned int i = 0; i < panel->num_lines; i++)
		if ((panel->lines[i].digit >= 0 || panel->lines[i].step) &&
		    panel->lines[i].grid == line->grid &&
		    panel->lines[i].segment == line->segment)
			return true;

	return false;
}
