// SPDX-License-Identifier: GPL-2.0
/* What the parts of a digit are called. */

#include <string.h>

#include "parts.h"

const char *const part_names[NUM_PARTS] = {
	"a", "b", "c", "d", "e", "f", "g1", "g2", "h", "i", "j", "k", "l", "m",
	"g", "center", "dp", "comma", "colon",
};

const char digit_drawing[] =
	"     --a--          ----a----\n"
	"    |     |        | \\  |  / |\n"
	"    f     b        f  h i j  b    colon\n"
	"     --g--          -g1-o-g2-          (o: center)\n"
	"    e     c        e  k l m  c\n"
	"    |     |        | /  |  \\ |\n"
	"     --d--  dp      ----d----     dp, comma\n";

/* Returns the part's number, or -1. The marks may also be called ".", "," and ":". */
int find_part(const char *name)
{
	static const char marks[] = ".,:";

	if (name[0] && !name[1] && strchr(marks, name[0]))
		return PART_DP + (strchr(marks, name[0]) - marks);
	if (!strcmp(name, "centre"))
		return PART_CENTER;

	for (int part = 0; part < NUM_PARTS; part++)
		if (!strcmp(name, part_names[part]))
			return part;

	return -1;
}

void print_parts(FILE *out, uint32_t parts)
{
	for (int part = 0; part < NUM_PARTS; part++)
		if (parts & 1U << part)
			fprintf(out, "%s%s", part_names[part], parts >> part > 1 ? "+" : "");
}
