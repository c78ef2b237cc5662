// SPDX-License-Identifier: GPL-2.0
/* Writes a wiring as an overlay source that needs no include file. */

#include <err.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "display/parts.h"
#include "keys/names.h"
#include "map.h"

static FILE *out;
static int depth;
static bool pulls_miso;

/* Writes one line of source, with a tab for each brace that is still open. */
static PRINTF(1, 2) void put(const char *fmt, ...)
{
	va_list args;

	depth -= *fmt == '}';
	fprintf(out, "%.*s", depth, TABS);
	va_start(args, fmt);
	vfprintf(out, fmt, args);
	va_end(args);
	fputc('\n', out);
	depth += fmt[strlen(fmt) - 1] == '{';
}

static void open_node(const char *name, int address_cells, int size_cells)
{
	fputc('\n', out);
	put("%s {", name);
	put("#address-cells = <%d>;", address_cells);
	put("#size-cells = <%d>;", size_cells);
}

/* Writes the digit's segments, or with @names its segment-names, in the order of the parts. */
static void put_parts(const struct wiring *wiring, int digit, bool names)
{
	int count = 0;

	fprintf(out, "%.*s%s =", depth, TABS, names ? "segment-names" : "segments");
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

	open_node("digits", 1, 0);
	for (int digit = 1; digit <= MAX_DIGITS; digit++) {
		bool exists = false;

		for (int i = 0; i < MAX_LINES; i++)
			exists |= nth_line(wiring, i)->digit == digit;
		if (!exists)
			continue;
		if (digit != reg + 1)
			warnx("your answers skip a digit before digit %d, so that becomes digit %d",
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

static void put_fields(const struct groups *groups)
{
	if (!groups->count)
		return;

	open_node("fields", 1, 1);
	for (const struct field *f = groups->fields; f < groups->fields + groups->count; f++) {
		fputc('\n', out);
		put("field@%x {", f->first);
		put("reg = <%d %d>;", f->first, f->count);
		put("label = \"%s\";", f->label);
		put("};");
	}
	put("};");
}

static void put_led(const struct led *led)
{
	fputc('\n', out);
	put("%s@%x,%x {", led->is_bar ? "bar" : "led", led->lines[0] / MAX_SEGMENTS,
	    led->lines[0] % MAX_SEGMENTS);
	fprintf(out, "%.*sreg =", depth, TABS);
	for (int i = 0; i < led->num_lines; i++)
		fprintf(out, " <%d %d>%s", led->lines[i] / MAX_SEGMENTS,
			led->lines[i] % MAX_SEGMENTS, i + 1 < led->num_lines ? "," : ";\n");
	put("function = \"%s\";", led->function);
	if (led->number)
		put("function-enumerator = <%d>;", led->number);
	put("};");
}

static void put_leds(const struct wiring *wiring)
{
	struct leds leds;

	find_leds(wiring, &leds);
	open_node("leds", 2, 0);
	for (int i = 0; i < leds.count; i++)
		put_led(&leds.all[i]);
	put("};");
}

static void put_keys(const struct wiring *wiring, const char *node)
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
		    row + 1, column + 1, kernel_key_name(code) ?: "no name");
	}
	if (any)
		put(">;");
	else if (file_exists("%s/linux,keymap", node))
		warnx("you named no key, so the overlay has no keys (no linux,keymap)");

	if (any && pulls_miso && has_users_pins(node)) {
		warnx("add &miso to the line pinctrl-0 in the new overlay. That pulls GPIO9 up,\n"
		      "so that a loose wire there does not press keys.");
	} else if (any && pulls_miso) {
		put("pinctrl-names = \"default\";");
		put("pinctrl-0 = <&miso>;");
	}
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

/* Opens the fragment of the display's bus, after one that disables spidev on its chip select. */
static void open_bus(const char *node)
{
	char bus[PATH_MAX], spi0[PATH_MAX], spidev[32];
	long select = read_cell(node, "reg", 0);

	snprintf(bus, sizeof(bus), "%s", node_path(node));
	*strrchr(bus, '/') = '\0';
	read_file(spi0, sizeof(spi0), "%s/__symbols__/spi0", tree_root());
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

/* A node with no reg is that of a display on GPIOs, which needs no bus. */
static void open_display(const char *node)
{
	const char *path = node_path(node), *name = strrchr(path, '/') + 1;
	char parent[PATH_MAX];

	if (file_exists("%s/reg", node)) {
		open_bus(node);
		fputc('\n', out);
		put("display@%lx {", read_cell(node, "reg", 0));
		return;
	}

	snprintf(parent, sizeof(parent), "%.*s", (int)(name - path) - 1, path);
	open_fragment(1, *parent ? parent : "/");
	put("%s {", name);
}

static int put_overlay(const struct display *display, const struct wiring *wiring, const char *name)
{
	const char *node = display->tree_node;
	char duties[MAX_SETTING];

	if (display_get(display, "duty_available", duties))
		return FAILED;

	put("// Written by linedispctl map. Lines are <grid segment>, both from 0.\n");
	put("/dts-v1/;\n/plugin/;\n");
	put("/ {");
	put("compatible = \"brcm,bcm2835\";");
	open_display(node);
	if (copy_properties(out, depth, node))
		return FAILED;
	if (!file_exists("%s/label", node))
		put("label = \"%s\";", name);
	if (strchr(duties, ' ') || file_exists("%s/num-grids", node))
		put("num-grids = <%d>;", wiring->duty);
	if (wiring->groups.text_width)
		put("display-width-chars = <%d>;", wiring->groups.text_width);
	put_keys(wiring, node);
	put_digits(wiring);
	put_fields(&wiring->groups);
	put_leds(wiring);
	while (depth)
		put("};");

	return 0;
}

int write_overlay(const struct display *display, const struct wiring *wiring, const char *path,
		  const char *name)
{
	char *source = NULL;
	size_t len;
	int ret;

	out = open_memstream(&source, &len);
	if (!out)
		return fail_with_errno("cannot write %s", path);

	ret = put_overlay(display, wiring, name);
	if (fclose(out) && !ret)
		ret = fail_with_errno("cannot write %s", path);
	/* A file of that name may have appeared while the questions were asked. */
	if (!ret)
		ret = create_whole(path, source, len, 0666);
	free(source);

	return ret;
}
