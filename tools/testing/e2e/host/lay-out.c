// SPDX-License-Identifier: GPL-2.0
/*
 * lay-out COLS ROWS MARKS ALIGN BAR BIG: for the host. Prints the pages that linedispctl makes of
 * its input, with a form feed before each. MARKS is "dots", or for each digit one of - . and :
 */

#include <stdlib.h>
#include <string.h>

#include "layout/layout.h"
#include "pager/source.h"

static struct source source;

int main(int argc, char **argv)
{
	struct glass glass = { atoi(argv[1]), atoi(argv[2]), strcmp(argv[3], "dots") };
	struct style style = { strcspn("dlcr", argv[4]), atoi(argv[6]), atof(argv[5]) };
	enum boundary boundary = NEEDS_INPUT;

	for (int i = 0; glass.has_segments && i < glass.cols; i++)
		glass.marks[i] = argv[3][i] == '.' ? MARK_POINT :
				 argv[3][i] == ':' ? MARK_COLON : 0;
	if (source_open(&source, NULL))
		return 1;

	while (boundary != SOURCE_END) {
		struct layout layout = { &glass, &style, &source.text };

		boundary = source_scan(&source);
		if (boundary == NEEDS_INPUT && source_read(&source))
			return 1;
		if (boundary == NEEDS_INPUT || boundary == LINE_END)
			continue;
		while (!layout.has_ended) {
			putchar('\f');
			lay_out_page(&layout, stdout);
		}
		source_clear(&source);
	}

	return 0;
}
