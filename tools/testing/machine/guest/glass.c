// SPDX-License-Identifier: GPL-2.0
/*
 * glass [--live|--names] [SOCKET]: draws what a chip model shows.
 *
 * --live keeps the picture at the top of the terminal. --names prints each
 * digit's lit segments by name instead, or a character display's rows as text.
 */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "guest.h"

#define DIGIT_ROWS	5
#define DIGIT_COLS	7
#define TERMINAL_COLS	80

static const struct {
	const char *name;
	int row, col, width;
	const char *ink;
} strokes[] = {
	{ "a", 0, 1, 3, "━" }, { "b", 1, 4, 1, "┃" }, { "c", 3, 4, 1, "┃" },
	{ "d", 4, 1, 3, "━" }, { "e", 3, 0, 1, "┃" }, { "f", 1, 0, 1, "┃" },
	{ "g", 2, 1, 3, "━" }, { "g1", 2, 1, 1, "━" }, { "g2", 2, 3, 1, "━" },
	{ "h", 1, 1, 1, "╲" }, { "i", 1, 2, 1, "┃" }, { "j", 1, 3, 1, "╱" },
	{ "k", 3, 1, 1, "╱" }, { "l", 3, 2, 1, "┃" }, { "m", 3, 3, 1, "╲" },
	{ "center", 2, 2, 1, "•" }, { "dp", 4, 5, 1, "●" }, { "comma", 4, 5, 1, "," },
	{ "colon", 1, 5, 1, "●" }, { "colon", 3, 5, 1, "●" },
};

static struct panel panel;

static const char *ink_at(int digit, int row, int col, const unsigned int *lit)
{
	for (unsigned int i = 0; i < panel.num_lines; i++) {
		const struct panel_line *line = &panel.lines[i];

		if (line->digit != digit || !panel_line_is_lit(line, lit))
			continue;
		for (size_t s = 0; s < ARRAY_SIZE(strokes); s++)
			if (strokes[s].row == row && col >= strokes[s].col &&
			    col < strokes[s].col + strokes[s].width &&
			    !strcmp(strokes[s].name, line->name))
				return strokes[s].ink;
	}

	return " ";
}

static void draw_edge(FILE *out, const char *left, int width, const char *right)
{
	fputs(left, out);
	while (width--)
		fputs("─", out);
	fprintf(out, "%s\n", right);
}

/* An icon that is also a digit's mark has been drawn already. A dark disc is left out. */
static void list_icons(FILE *out, const unsigned int *lit)
{
	char steps[128] = "";

	for (unsigned int i = 0; i < panel.num_lines; i++) {
		const struct panel_line *line = &panel.lines[i];

		if (line->step == 1)
			*steps = '\0';
		if (line->step)
			strcat(steps, panel_line_is_lit(line, lit) ? "●" : "·");

		if (line->step && line[1].step != line->step + 1 && strstr(steps, "●"))
			fprintf(out, " [%s %s]", line->name, steps);
		else if (!panel_is_part(&panel, line) && panel_line_is_lit(line, lit))
			fprintf(out, " [%s]", line->name);
	}
	fputc('\n', out);
}

static void draw_vfd(FILE *out, const char *socket)
{
	/* Long glass loses the blank column between its digits, to fit a terminal. */
	int cols = DIGIT_COLS - (panel.num_digits > 11);
	unsigned int lit[MAX_GRIDS];

	model_lit(socket, lit);
	draw_edge(out, "┌", panel.num_digits * cols + 1, "┐");
	for (int row = 0; row < DIGIT_ROWS; row++) {
		fputs("│ ", out);
		for (int col = 0; col < panel.num_digits * cols; col++)
			fputs(ink_at(col / cols, row, col % cols, lit), out);
		fputs("│\n", out);
	}
	draw_edge(out, "└", panel.num_digits * cols + 1, "┘");
	fprintf(out, " %s,", model_field(socket, "chip"));
	fprintf(out, " pulse width %lu/16", model_number(socket, "pulse_width"));
	list_icons(out, lit);
}

static void name_segments(const char *socket)
{
	unsigned int lit[MAX_GRIDS];

	model_lit(socket, lit);
	for (int digit = 0; digit < panel.num_digits; digit++) {
		const char *separator = "";

		for (unsigned int i = 0; i < panel.num_lines; i++) {
			const struct panel_line *line = &panel.lines[i];

			if (line->digit == digit && panel_line_is_lit(line, lit)) {
				printf("%s%s", separator, line->name);
				separator = ",";
			}
		}
		printf("%s%s", *separator ? "" : "-", digit + 1 < panel.num_digits ? " " : "\n");
	}
}

static void put_char(FILE *out, unsigned int ch)
{
	if (ch < 0x80)
		fputc(ch, out);
	else if (ch < 0x800)
		fprintf(out, "%c%c", 0xc0 | ch >> 6, 0x80 | (ch & 0x3f));
	else
		fprintf(out, "%c%c%c", 0xe0 | ch >> 12, 0x80 | (ch >> 6 & 0x3f),
			0x80 | (ch & 0x3f));
}

/* @x counts along the row, with a blank column after each cell. */
static bool is_dot(const struct cell *cells, int y, int x)
{
	return y < 8 && cells[x / 6].dots[y] << 1 & 0x20 >> x % 6;
}

/* A ROM's character that no font has is printed as itself, in the middle of its cell. */
static bool put_undrawn(FILE *out, const struct cell *cells, bool is_middle, int x)
{
	if (cells[x / 6].has_dots || !is_middle || x % 6 != 2)
		return false;
	put_char(out, cells[x / 6].ch);

	return true;
}

/* Braille has two dots by four in a character, so 20 cells fit a terminal, and 40 a wide one. */
static void draw_braille(FILE *out, const struct cell *cells, int top, int left)
{
	static const unsigned char bits[4][2] = { { 0, 3 }, { 1, 4 }, { 2, 5 }, { 6, 7 } };
	unsigned int pattern = 0;

	for (int y = 0; y < 4; y++)
		for (int x = left; x < left + 2; x++)
			pattern |= is_dot(cells, top + y, x) << bits[y][x - left];
	if (!put_undrawn(out, cells, !top, left))
		put_char(out, 0x2800 | pattern);
}

static void draw_halves(FILE *out, const struct cell *cells, int top, int x)
{
	static const char *const halves[] = { " ", "▀", "▄", "█" };

	if (!put_undrawn(out, cells, top == 2, x))
		fputs(halves[is_dot(cells, top, x) + 2 * is_dot(cells, top + 1, x)], out);
}

static void draw_lcd(FILE *out)
{
	int cols = model_number("lcd", "cols"), rows = model_number("lcd", "glass_rows");
	bool is_small = cols * 6 + 3 > TERMINAL_COLS;
	int across = is_small ? 2 : 1, down = is_small ? 4 : 2;
	unsigned long long codes[3];
	struct cell cells[MAX_COLS];
	unsigned int icons[MAX_GRIDS] = { };

	draw_edge(out, "┌", cols * 6 / across + 1, "┐");
	for (int row = 0; row < rows; row++) {
		model_cells("lcd", row, 8, cells);
		for (int y = 0; y < 8 + (is_small && row + 1 < rows); y += down) {
			fputs("│ ", out);
			for (int x = 0; x < cols * 6; x += across)
				(is_small ? draw_braille : draw_halves)(out, cells, y, x);
			fputs("│\n", out);
		}
	}
	draw_edge(out, "└", cols * 6 / across + 1, "┘");

	model_row("lcd", "icons", -1, codes, 3);
	for (int row = 0; row < 3; row++)
		icons[row] = codes[row];
	fprintf(out, " %s", model_field("lcd", "chip"));
	if (model_number("lcd", "percent"))
		fprintf(out, ", brightness %lu %%", model_number("lcd", "percent"));
	list_icons(out, icons);
}

/* Eight cells to a line, to fit a terminal. Each has seven rows of dots, and an underline. */
static void draw_tube(FILE *out, const char *socket)
{
	unsigned long underlines = model_number(socket, "cursor");
	struct cell cells[MAX_COLS] = { };
	int cols = model_number(socket, "cols");

	model_cells(socket, 0, 7, cells);
	draw_edge(out, "┌", 8 * 6 + 1, "┐");
	for (int first = 0; first < cols; first += 8) {
		for (int y = 0; y < 10; y += 2) {
			fputs("│ ", out);
			for (int x = first * 6; x < (first + 8) * 6; x++) {
				bool is_underlined = underlines >> x / 6 & 1 && x % 6 < 5;

				if (y < 8)
					draw_halves(out, cells, y, x);
				else
					fputs(is_underlined ? "▀" : " ", out);
			}
			fputs("│\n", out);
		}
	}
	draw_edge(out, "└", 8 * 6 + 1, "┘");
	fprintf(out, " %s,", model_field(socket, "chip"));
	fprintf(out, " pulse width %lu/255\n", model_number(socket, "pulse_width"));
}

/* A cell that is drawn from CG RAM is a '@'. */
static void name_characters(const char *socket)
{
	int rows = model_number(socket, "rows"), cols = model_number(socket, "cols");
	unsigned long long chars[MAX_COLS];

	for (int row = 0; row < rows; row++) {
		model_row(socket, "chars", row, chars, cols);
		for (int col = 0; col < cols; col++)
			put_char(stdout, chars[col]);
		putchar(row + 1 < rows ? '|' : '\n');
	}
}

static char *draw(const char *socket)
{
	char *picture;
	size_t size;
	FILE *out = open_memstream(&picture, &size);

	if (!strcmp(socket, "lcd"))
		draw_lcd(out);
	else if (model_field(socket, "cols"))
		draw_tube(out, socket);
	else
		draw_vfd(out, socket);
	fclose(out);

	return picture;
}

static void draw_live(const char *socket)
{
	/* Each picture goes out in one write, so that the shell's output cannot cut into it. */
	static char buffer[16384];
	char *shown = strdup("");

	setvbuf(stdout, buffer, _IOFBF, sizeof(buffer));
	for (;; usleep(40000)) {
		char *picture = draw(socket);

		if (strcmp(picture, shown)) {
			fputs("\0337\033[H\033[96m", stdout);
			for (const char *c = picture; *c; c++)
				printf(*c == '\n' ? "\033[K%c" : "%c", *c);
			fputs("\033[0m\0338", stdout);
			fflush(stdout);
		}
		free(shown);
		shown = picture;
	}
}

int main(int argc, char **argv)
{
	const char *option = argc > 1 && *argv[1] == '-' ? argv[1] : "";
	const char *socket = argc > 1 + !!*option ? argv[argc - 1] : model_first_socket();

	panel_load(&panel, socket, false);
	if (!strcmp(option, "--live"))
		draw_live(socket);
	else if (strcmp(option, "--names"))
		fputs(draw(socket), stdout);
	else if (model_field(socket, "cols"))
		name_characters(socket);
	else
		name_segments(socket);

	return 0;
}
