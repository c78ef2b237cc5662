// SPDX-License-Identifier: GPL-2.0
/* Numbers on the command line. */

#include <stdlib.h>

#include "commands.h"

/* Stores @number only if all of @text is a decimal number from @min to @max. */
bool parse_number(const char *text, int min, int max, int *number)
{
	char *end;
	long long value = strtoll(text, &end, 10);

	if (end == text || *end || value < min || value > max)
		return false;
	*number = value;

	return true;
}
