// SPDX-License-Identifier: GPL-2.0
/* linedispctl test: lights each part of the glass in turn, and says which. */

#include <err.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "linedispctl.h"
#include "parts.h"

#define DEFAULT_DELAY_MS	700
#define FULL_BLOCK		"█"

/* Font entry 1 is a control code's, and so free to be drawn on. U+F001 selects it. */
#define SCRATCH_ENTRY		1
#define SCRATCH_CHAR		"\xef\x80\x81"

static struct display display;
static int delay_ms;

static PRINTF(1, 2) void announce(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	vprintf(fmt, args);
	va_end(args);
	putchar('\n');
	wait_for(NULL, 0, delay_ms);
}

/* Puts @ink in one cell, counted through all rows, or in every cell if @only is negative. */
static void fill(const char *ink, int only)
{
	char *text;
	size_t len;
	FILE *page = open_memstream(&text, &len);

	if (!page)
		err(EXIT_FAILURE, "cannot make a page");
	for (int cell = 0; cell < display.rows * display.cols; cell++)
		fprintf(page, "%s%s", cell && !(cell % display.cols) ? "\n" : "",
			only < 0 || cell == only ? ink : " ");
	fputc('\n', page);
	fclose(page);

	display_set(&display, "message", text, len);
	free(text);
}

static void set_icon(const char *dir, bool lit)
{
	if (!write_file(lit ? "1" : "0", 1, "%s/brightness", dir))
		err(EXIT_FAILURE, "cannot write %s/brightness", dir);
}

/* Draws on the scratch entry of one of the fonts. Returns false if the glass has no such font. */
static bool draw_scratch(const char *map, unsigned int strokes)
{
	unsigned char font[257];
	long len = read_file(font, sizeof(font), "%s/%s", display.dir, map);

	if (len < 0)
		return false;

	if (len == 128) {
		font[SCRATCH_ENTRY] = strokes;
	} else {
		font[2 * SCRATCH_ENTRY] = strokes >> 8;
		font[2 * SCRATCH_ENTRY + 1] = strokes;
	}
	display_set(&display, map, font, len);

	return true;
}

static void test_segment_glass(void)
{
	uint32_t everything[MAX_GRIDS];
	bool has_seg7, has_seg14;

	memset(everything, 0xff, sizeof(everything));
	display_set_frame(&display, everything);
	announce("Everything: every segment, mark and icon.");

	has_seg7 = draw_scratch("map_seg7", (1U << SEG7_STROKES) - 1);
	has_seg14 = draw_scratch("map_seg14", (1U << SEG14_STROKES) - 1);
	for (int digit = 0; digit < display.cols; digit++) {
		fill(SCRATCH_CHAR, digit);
		announce("Digit %d from the left: all of its segments.", digit + 1);
	}

	if (display.cols)
		fputs(digit_drawing, stdout);
	draw_scratch("map_seg7", 0);
	draw_scratch("map_seg14", 0);
	fill(SCRATCH_CHAR, -1);
	for (unsigned int stroke = 0; has_seg14 && stroke < SEG14_STROKES; stroke++) {
		draw_scratch("map_seg14", 1U << stroke);
		announce("Segment %s of each 14-segment digit.", part_names[stroke]);
	}
	draw_scratch("map_seg14", 0);
	for (unsigned int stroke = 0; has_seg7 && stroke < SEG7_STROKES; stroke++) {
		draw_scratch("map_seg7", 1U << stroke);
		announce("Segment %c of each 7-segment digit.", 'a' + stroke);
	}
}

static void test_characters(const char *const *icons)
{
	for (size_t i = 0; icons[i]; i++)
		set_icon(icons[i], true);
	fill(FULL_BLOCK, -1);
	announce("Everything: every dot and icon.");
	for (size_t i = 0; icons[i]; i++)
		set_icon(icons[i], false);

	for (int cell = 0; cell < display.rows * display.cols; cell++) {
		fill(FULL_BLOCK, cell);
		announce("Row %d, cell %d: all of its dots.", cell / display.cols + 1,
			 cell % display.cols + 1);
	}
}

int run_test(const struct options *options)
{
	const char *const *icons;

	delay_ms = options->delay_ms < 0 ? DEFAULT_DELAY_MS : options->delay_ms;
	display_open(&display, options->display);
	icons = borrow_display(&display);

	if (display.has_frame)
		test_segment_glass();
	else
		test_characters(icons);

	fill(" ", -1);
	for (size_t i = 0; icons[i]; i++) {
		set_icon(icons[i], true);
		announce("Icon %s.", strrchr(icons[i], '/') + 1);
		set_icon(icons[i], false);
	}

	return EXIT_SUCCESS;
}
