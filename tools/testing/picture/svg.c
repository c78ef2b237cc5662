// SPDX-License-Identifier: GPL-2.0
/*
 * svg: prints a picture of what the three models show: 7-segment glass in the socket spi0,
 * a dot-matrix tube in spi1, and a character LCD. The models say what is lit. The shapes, the
 * colours and the places of the icons are made up here, since no overlay describes those.
 */

#include <ctype.h>
#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "guest.h"

#define GLOW		"#7dffe0"
#define GLOW_ICON	"#ffb347"
#define UNLIT		"#17282a"

#define DIGIT_PITCH	48
#define COLON_PITCH	12
#define DOT_COLS	5
#define ICONS_A_ROW	7

struct shape {
	const char *name;
	const char *path;
};

static const struct shape segments[] = {
	{ "a", "M4 3l3-3h22l3 3-4 4H8z" },
	{ "b", "M33 5l3 3v25l-3 3-4-4V9z" },
	{ "c", "M33 38l3 3v25l-3 3-4-4V42z" },
	{ "d", "M4 71l4-4h20l4 4-3 3H7z" },
	{ "e", "M3 38l4 4v23l-4 4-3-3V41z" },
	{ "f", "M3 5l4 4v23l-4 4-3-3V8z" },
	{ "g", "M5 37l3.5-3.5h19L31 37l-3.5 3.5h-19z" },
	{ "colon", "M45 19h6v7h-6zM45 48h6v7h-6z" },
	{ }
};

/* Any other icon is drawn as its name. */
static const struct shape symbols[] = {
	{ "play", "M-6-14l15 8-15 8z" },
	{ "pause", "M-7-13h5V1h-5zM2-13h5V1H2z" },
	{ }
};

static const char *path_of(const struct shape *shape, const char *name)
{
	while (shape->name && strcmp(shape->name, name))
		shape++;

	return shape->path;
}

static void print_ink(bool is_lit, const char *colour)
{
	printf(" fill=\"%s\"%s", is_lit ? colour : UNLIT, is_lit ? " filter=\"url(#glow)\"" : "");
}

static void draw_caption(int x, int y, const char *text)
{
	printf("<text x=\"%d\" y=\"%d\" fill=\"#c4c9d0\" font-size=\"13\">%s</text>\n", x, y, text);
}

/* A tube is dark glass, with the wires of its filament stretched across it. */
static void begin_tube(int x, int y, int width, int height)
{
	printf("<g transform=\"translate(%d %d)\">\n", x, y);
	printf("<rect width=\"%d\" height=\"%d\" rx=\"8\" fill=\"#050b0c\" stroke=\"#56636b\"/>\n",
	       width, height);
}

static void end_tube(int width, int height)
{
	for (int y = height % 28 / 2 + 14; y < height; y += 28)
		printf("<path d=\"M6 %dh%d\" stroke=\"#84685a\" stroke-width=\".3\"/>\n",
		       y, width - 12);
	printf("<rect width=\"%d\" height=\"%d\" rx=\"8\" fill=\"url(#sheen)\"/>\n</g>\n",
	       width, height);
}

/* Returns the width that the digit takes. */
static int draw_digit(const struct panel *panel, const unsigned int *lit, int digit, int x)
{
	int pitch = DIGIT_PITCH;

	printf("<g transform=\"translate(%d 66) skewX(-6)\">\n", x);
	for (unsigned int i = 0; i < panel->num_lines; i++) {
		const struct panel_line *line = &panel->lines[i];

		if (line->digit != digit)
			continue;
		if (!path_of(segments, line->name))
			errx(1, "the segment %s has no shape", line->name);
		if (!strcmp(line->name, "colon"))
			pitch += COLON_PITCH;
		printf("<path d=\"%s\"", path_of(segments, line->name));
		print_ink(panel_line_is_lit(line, lit), GLOW);
		puts("/>");
	}
	puts("</g>");

	return pitch;
}

/* The sectors go clockwise from the top. */
static void draw_sector(const struct panel_line *line, bool is_lit)
{
	const struct panel_line *last = line;

	while (last[1].step == last->step + 1)
		last++;
	printf("<path transform=\"translate(54 103) rotate(%u)\" d=\"M-7-36h14l-4.5 21h-5z\"",
	       360 * (line->step - 1) / last->step);
	print_ink(is_lit, GLOW);
	puts("/>");
}

/* One row of icons is above the digits, and the rest are below. */
static void draw_icon(const struct panel_line *line, bool is_lit, int place)
{
	const char *path = path_of(symbols, line->name);

	printf("<g transform=\"translate(%d %d)\"", 52 + place % ICONS_A_ROW * 68,
	       place < ICONS_A_ROW ? 40 : 180);
	print_ink(is_lit, GLOW_ICON);
	if (path) {
		printf("><path d=\"%s\"/></g>\n", path);
		return;
	}

	printf("><text font-size=\"14\" font-weight=\"bold\">");
	for (const char *c = line->name; *c; c++)
		putchar(toupper(*c));
	puts("</text></g>");
}

static void draw_segment_glass(const char *socket, int x, int y, int width, int height)
{
	static struct panel panel;
	unsigned int lit[MAX_GRIDS];
	int place = 0, left = 116;

	panel_load(&panel, socket, false);
	if (!model_lit(socket, lit) || !panel.num_digits)
		errx(1, "%s has no segment glass", socket);

	begin_tube(x, y, width, height);
	for (int digit = 0; digit < panel.num_digits; digit++)
		left += draw_digit(&panel, lit, digit, left);
	for (unsigned int i = 0; i < panel.num_lines; i++) {
		const struct panel_line *line = &panel.lines[i];

		if (line->step)
			draw_sector(line, panel_line_is_lit(line, lit));
		else if (!panel_is_part(&panel, line))
			draw_icon(line, panel_line_is_lit(line, lit), place++);
	}
	end_tube(width, height);
}

/* One row of a cell, with its leftmost dot in bit 4. Dots are one unit apart. */
static void draw_dots(unsigned int bits, int y)
{
	for (int x = 0; x < DOT_COLS; x++)
		if (bits & 0x10 >> x)
			printf("M%d %dh.85v.85h-.85z", x, y);
}

static void draw_cell(const struct cell *cell, int row, int col, int height)
{
	printf("<g transform=\"translate(%d %d)\">", col * (DOT_COLS + 1), row * (height + 1));
	printf("<use href=\"#cell%d\"/><path", height);
	if (cell->code)
		printf(" class=\"rom-%02x\"", cell->code);
	printf(" d=\"");
	for (int y = 0; y < height; y++)
		draw_dots(cell->dots[y], y);
	puts("\"/></g>");
}

/* Draws the cells as large as they fit in a box, around its middle. */
static void draw_cells(const char *socket, int height, double box_width, double box_height)
{
	int rows = model_number(socket, "rows"), cols = model_number(socket, "cols");
	double across = cols * (DOT_COLS + 1) - 1, down = rows * (height + 1) - 1;
	double scale = box_width / across < box_height / down ? box_width / across :
								box_height / down;

	printf("<g transform=\"scale(%.2f) translate(%g %g)\">\n", scale, -across / 2, -down / 2);
	for (int row = 0; row < rows; row++) {
		struct cell cells[MAX_COLS];

		model_cells(socket, row, height, cells);
		for (int col = 0; col < cols; col++)
			draw_cell(&cells[col], row, col, height);
	}
	puts("</g>");
}

static void draw_dot_tube(const char *socket, int x, int y, int width, int height)
{
	begin_tube(x, y, width, height);
	printf("<g transform=\"translate(%d %d)\"", width / 2, height / 2);
	print_ink(model_number(socket, "pulse_width"), GLOW);
	puts(">");
	draw_cells(socket, 7, width - 32, height - 24);
	puts("</g>");
	end_tube(width, height);
}

/* A green board with four holes, a black frame, and the backlit glass. */
static void draw_lcd(const char *socket, int x, int y, int width, int height)
{
	printf("<g transform=\"translate(%d %d)\">\n", x, y);
	printf("<rect width=\"%d\" height=\"%d\" rx=\"4\" fill=\"#17693a\"/>\n", width, height);
	for (int hole = 0; hole < 4; hole++)
		printf("<circle cx=\"%d\" cy=\"%d\" r=\"4\" fill=\"#24282e\" stroke=\"#db6\"/>\n",
		       hole % 2 ? width - 8 : 8, hole / 2 ? height - 8 : 8);
	printf("<rect x=\"16\" y=\"9\" width=\"%d\" height=\"%d\" rx=\"3\" fill=\"#111\"/>\n",
	       width - 32, height - 18);
	printf("<rect x=\"24\" y=\"17\" width=\"%d\" height=\"%d\" rx=\"3\" fill=\"#a6cb2d\"/>\n",
	       width - 48, height - 34);
	printf("<g transform=\"translate(%d %d)\" fill=\"#17260a\">\n", width / 2, height / 2);
	draw_cells(socket, 8, width - 62, height - 44);
	puts("</g>\n</g>");
}

/* All the dots of a cell, as they look when they are off. */
static void define_dots(int height, const char *colour)
{
	printf("<defs><path id=\"cell%d\" fill=\"%s\" d=\"", height, colour);
	for (int y = 0; y < height; y++)
		draw_dots(0x1f, y);
	puts("\"/></defs>");
}

int main(void)
{
	puts("<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 900 252\" width=\"900\"");
	puts(" font-family=\"sans-serif\" text-anchor=\"middle\">");
	puts("<!-- From \"make picture\". The licence is the GPL, version 2. -->");
	puts("<filter id=\"glow\" x=\"-1\" y=\"-1\" width=\"3\" height=\"3\">");
	puts("<feGaussianBlur stdDeviation=\"2.5\"/><feBlend in=\"SourceGraphic\"/></filter>");
	puts("<linearGradient id=\"sheen\" x2=\"0\" y2=\"1\">");
	puts("<stop stop-color=\"#fff\" stop-opacity=\".1\"/>");
	puts("<stop offset=\".4\" stop-color=\"#fff\" stop-opacity=\"0\"/></linearGradient>");
	define_dots(7, UNLIT);
	define_dots(8, "#9abe29");
	puts("<rect width=\"900\" height=\"252\" rx=\"10\" fill=\"#24282e\"/>");

	draw_segment_glass("spi0", 16, 16, 492, 206);
	draw_caption(262, 241, "A DVD player's front panel");
	draw_dot_tube("spi1", 524, 16, 360, 76);
	draw_caption(704, 110, "A dot-matrix tube");
	draw_lcd("lcd", 524, 122, 360, 100);
	draw_caption(704, 241, "A character LCD");
	puts("</svg>");

	return 0;
}
