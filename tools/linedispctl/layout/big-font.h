/* SPDX-License-Identifier: GPL-2.0 */
/* The big characters, each drawn two rows high and four rows high. */
#ifndef BIG_FONT_H
#define BIG_FONT_H

#include <stdint.h>

/*
 * Each letter is a cell: # is full, ^ and _ are its halves, T and B are strokes at its top and
 * its bottom, = is both of those, o is a dot, and * is the degree sign.
 */
static const struct big_char {
	uint32_t ch;
	const char *low[2];
	const char *tall[4];
} big_font[] = {
	{ '0',	{ "#T#", "#B#" }, { "#^#", "# #", "# #", "#_#" } },
	{ '1',	{ "T# ", "B#B" }, { "_# ", " # ", " # ", "_#_" } },
	{ '2',	{ "==#", "#BB" }, { "^^#", "__#", "#  ", "#__" } },
	{ '3',	{ "T=#", "BB#" }, { "^^#", " _#", "  #", "__#" } },
	{ '4',	{ "#B#", "  #" }, { "# #", "#_#", "  #", "  #" } },
	{ '5',	{ "#==", "BB#" }, { "#^^", "#__", "  #", "__#" } },
	{ '6',	{ "#==", "#B#" }, { "#^^", "#__", "# #", "#_#" } },
	{ '7',	{ "TT#", "  #" }, { "^^#", "  #", "  #", "  #" } },
	{ '8',	{ "#=#", "#B#" }, { "#^#", "#_#", "# #", "#_#" } },
	{ '9',	{ "#=#", "BB#" }, { "#^#", "#_#", "  #", "__#" } },
	{ '-',	{ "BB", "  " },   { "  ", "__", "  ", "  " } },
	{ ':',	{ "o", "o" },     { " ", "o", "o", " " } },
	{ '.',	{ " ", "." },     { " ", " ", " ", "o" } },
	{ 0xb0,	{ "*", " " },     { "#^#", "^^^", "   ", "   " } },
};

/* Unicode lacks the first four, so they are user glyphs, which every display of two rows has. */
static const struct big_cell {
	char letter;
	uint32_t ch;
	const char *dots;
} big_cells[] = {
	{ 'T', 1, "1f1f000000000000" },
	{ 'B', 2, "0000000000001f1f" },
	{ '=', 3, "1f1f000000001f1f" },
	{ 'o', 4, "0000000e0e0e0000" },
	{ '#', 0x2588 }, { '^', 0x2580 }, { '_', 0x2584 }, { '*', 0xb0 }, { '.', '.' },
	{ ' ', ' ' },
};

#endif /* BIG_FONT_H */
