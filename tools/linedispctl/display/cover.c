// SPDX-License-Identifier: GPL-2.0
/* Draws on a cover, which the kernel takes away however the program ends. */

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "display.h"

static const char *node;
static int fd;

int cover_open(const struct display *display)
{
	node = display->node;
	fd = display_open_node(display);

	return fd < 0 ? FAILED : 0;
}

static int cover_write(const char *bytes, size_t len)
{
	if (write(fd, bytes, len) != (ssize_t)len)
		return fail_with_errno("cannot write %s", node);

	return 0;
}

/*
 * Shows exactly these lines and this text, at full brightness. @words has a word for each grid,
 * and the chip scans that many grids meanwhile.
 */
int cover_show(const uint32_t *words, int grids, const char *text)
{
	char *bytes;
	size_t len;
	FILE *out = open_memstream(&bytes, &len);
	int ret;

	if (!out)
		return fail_with_errno("cannot draw");
	fputs("\033[?1049h\033[LW", out);
	for (int grid = 0; grid < grids; grid++)
		fprintf(out, "%x%c", words[grid], grid + 1 < grids ? ',' : ';');
	fputs(text, out);
	if (fclose(out))
		return fail_with_errno("cannot draw");

	ret = cover_write(bytes, len);
	free(bytes);

	return ret;
}
