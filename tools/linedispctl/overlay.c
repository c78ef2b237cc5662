// SPDX-License-Identifier: GPL-2.0
/* Writes a wiring as an overlay source that needs no include file. */

#include <err.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "map.h"
#include "parts.h"

static FILE *out;
static int depth;
static bool pulls_miso;

/* Writes one line, indented by the braces so far. */
static PRINTF(1, 2) void put(const char *fmt, ...)
{
	va_list args;

	depth -= *fmt == '}';
	fprintf(out, "%.*s", depth, "\t\t\t\t\t\t\t\t");
	va_start(args, fmt);
	vfprintf(out, fmt, args);
	va_end(args);
	fputc('\n', out);
	depth += fmt[strlen(fmt) - 1] == '{';
}

static void open_node(const char *name, int address_cells)
{
	fputc('\n', out);
	put("%s {", name);
	put("#address-cells = <%d>;", address_cells);
	put("#size-cells = <0>;");
}

/* Lists the digit's pairs, or their names, in the order of the parts. */
static void put_parts(const struct wiring *wiring, int digit, bool names)
{
	int count = 0;

	fprintf(out, "%.*s%s =", depth, "\t\t\t\t\t\t\t\t", names ? "segment-names" : "segments");
	for (int part = 0; part < NUM_PARTS; part++) {
		for (int i = 0; i < MAX_LINES; i++) {
			const struct line *line = nth_line(wiring, i);

			if (line->digit != digit || !(line->parts >> part & 1))
				continue;
			fputs(count++ ? ", " : " ", out);
			if (names)
				fprintf(out, "\"%s\"", part_names[part]);
			else
				fprintf(out, "<%d %d>", i / MAX_SEGMENTS, i % MAX_SEGMENTS);
		}
	}
	fputs(";\n", out);
}

static void put_digits(const struct wiring *wiring)
{
	int reg = 0;

	open_node("digits", 1);
	for (int digit = 1; digit <= MAX_DIGITS; digit++) {
		bool exists = false;

		for (int i = 0; i < MAX_LINES; i++)
			exists |= nth_line(wiring, i)->digit == digit;
		if (!exists)
			continue;
		if (digit != reg + 1)
			warnx("a place before digit %d was never named, so it becomes digit %d",
			      digit, reg + 1);

		fputc('\n', out);
		put("digit@%x {", reg);
		put("reg = <%d>;", reg++);
		put_parts(wiring, digit, false);
		put_parts(wiring, digit, true);
		put("};");
	}
	put("};");
}

/* A colon is an icon too, so that a trigger can blink it. */
static const char *icon_name(const struct line *line)
{
	return line->parts == 1U << PART_COLON ? "colon" : line->icon;
}

static void put_icons(const struct wiring *wiring)
{
	open_node("leds", 2);
	for (int i = 0; i < MAX_LINES; i++) {
		const struct line *line = nth_line(wiring, i);
		int namesakes = 0, number = 0;

		if (!*icon_name(line))
			continue;
		for (int j = 0; j < MAX_LINES; j++) {
			const struct line *other = nth_line(wiring, j);

			if (strcmp(icon_name(line), icon_name(other)))
				continue;
			namesakes++;
			number += other->digit == line->digit ? j <= i : other->digit < line->digit;
		}

		fputc('\n', out);
		put("led@%x,%x {", i / MAX_SEGMENTS, i % MAX_SEGMENTS);
		put("reg = <%d %d>;", i / MAX_SEGMENTS, i % MAX_SEGMENTS);
		put("function = \"%s\";", icon_name(line));
		if (namesakes > 1)
			put("function-enumerator = <%d>;", number);
		put("};");
	}
	put("};");
}

static void put_keys(const struct wiring *wiring)
{
	bool any = false;

	for (int scan = 0; scan < MAX_KEYS; scan++) {
		unsigned int code = wiring->keys[scan];
		int row, column;

		if (!code)
			continue;
		row = scan / wiring->key_columns;
		column = scan % wiring->key_columns;
		if (!any)
			put("linux,keymap = <");
		any = true;
		put("\t0x%02x%02x%04x\t/* KS%d KEY%d: %s */", row, column, code,
		    row + 1, column + 1, key_name(code) ? key_name(code) : "by its code");
	}
	if (any)
		put(">;");
	if (any && pulls_miso) {
		put("pinctrl-names = \"default\";");
		put("pinctrl-0 = <&miso>;");
	}
}

/* How the chip is connected carries over from the overlay that is running. */
static void put_connection(const char *node)
{
	static const char *const numbers[] = {
		"reg", "spi-max-frequency", "njr,pin-pattern", "#gpio-cells",
	};
	static const char *const flags[] = { "spi-3wire", "njr,lsb-first", "gpio-controller" };
	static const char *const supplies[] = { "vdd-supply", "vee-supply", "vfdp-supply" };
	char compatible[128];
	long len = read_file(compatible, sizeof(compatible), "%s/compatible", node);
	size_t first = strlen(compatible) + 1;

	if (len > (long)first)
		put("compatible = \"%s\", \"%s\";", compatible, compatible + first);
	else
		put("compatible = \"%s\";", compatible);

	for (size_t i = 0; i < ARRAY_SIZE(numbers); i++)
		if (read_cell(node, numbers[i], 0) >= 0)
			put("%s = <%ld>;", numbers[i], read_cell(node, numbers[i], 0));
	for (size_t i = 0; i < ARRAY_SIZE(flags); i++)
		if (file_exists("%s/%s", node, flags[i]))
			put("%s;", flags[i]);
	if (read_cell(node, "reset-gpios", 2) >= 0)
		put("reset-gpios = <&gpio %ld %ld>;", read_cell(node, "reset-gpios", 1),
		    read_cell(node, "reset-gpios", 2));

	for (size_t i = 0; i < ARRAY_SIZE(supplies); i++)
		if (file_exists("%s/%s", node, supplies[i]))
			warnx("add %s to the overlay: its label is not known", supplies[i]);
}

static void open_fragment(int number, const char *target)
{
	fputc('\n', out);
	put("fragment@%d {", number);
	if (*target == '/')
		put("target-path = \"%s\";", target);
	else
		put("target = <&%s>;", target);
	put("__overlay__ {");
}

/* Opens the fragment of the display's bus, after one that moves spidev out of the way. */
static void open_bus(const char *node)
{
	char bus[PATH_MAX], spi0[PATH_MAX], spidev[32];
	long select = read_cell(node, "reg", 0);

	snprintf(bus, sizeof(bus), "%s", node + strlen(TREE_DIR));
	*strrchr(bus, '/') = '\0';
	read_file(spi0, sizeof(spi0), TREE_DIR "/__symbols__/spi0");
	snprintf(spidev, sizeof(spidev), "spidev%ld", select);

	if (!strcmp(bus, spi0) && select < 2) {
		open_fragment(0, spidev);
		put("status = \"disabled\";");
		put("};");
		put("};");
	}

	/* Where DOUT is not wired, MISO must read as no chip at all, and not as keys. */
	pulls_miso = !strcmp(bus, spi0) && file_exists("%s/linux,keymap", node);
	if (pulls_miso) {
		open_fragment(2, "gpio");
		put("miso: linedisp-%ld-pins {", select);
		put("pins = \"gpio9\";");
		put("bias-pull-up;");
		while (depth > 1)
			put("};");
	}

	open_fragment(1, strcmp(bus, spi0) ? bus : "spi0");
	put("#address-cells = <1>;");
	put("#size-cells = <0>;");
	put("status = \"okay\";");
}

void write_overlay(const struct display *display, const struct wiring *wiring, const char *path,
		   const char *name)
{
	char link[PATH_MAX], node[PATH_MAX];

	snprintf(link, sizeof(link), "%s/device/of_node", display->dir);
	if (!realpath(link, node))
		err(EXIT_FAILURE, "%s has no device-tree node", display->node);
	out = fopen(path, "w");
	if (!out)
		err(EXIT_FAILURE, "cannot write %s", path);

	put("// Written by linedispctl map. Lines are <grid segment>, both from 0.\n");
	put("/dts-v1/;\n/plugin/;\n");
	put("/ {");
	put("compatible = \"brcm,bcm2835\";");
	open_bus(node);

	fputc('\n', out);
	put("display@%lx {", read_cell(node, "reg", 0));
	put_connection(node);
	put("label = \"%s\";", name);
	if (strchr(display_get(display, "duty_available"), ' ') ||
	    file_exists("%s/num-grids", node))
		put("num-grids = <%d>;", wiring->duty);
	put_keys(wiring);
	put_digits(wiring);
	put_icons(wiring);
	while (depth)
		put("};");

	if (fclose(out))
		err(EXIT_FAILURE, "cannot write %s", path);
}
