// SPDX-License-Identifier: GPL-2.0
/* Draws on a cover, which the kernel takes away however the program ends. */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "linedispctl.h"

static const char *node;
static int fd;

void cover_open(const struct display *display)
{
	if (!file_exists("%s/enabled", display->dir))
		errx(EXIT_FAILURE, "the loaded modules are older than this program; reboot");

	node = display->node;
	fd = open(node, O_WRONLY);
	if (fd < 0)
		err(EXIT_FAILURE, "%s%s", node,
		    errno == EACCES ? " needs root, or the group video" : "");
}

/* Exactly these lines and this text, at full brightness and at the duty of so many grids. */
void cover_show(const uint32_t *words, int grids, const char *text)
{
	char *bytes;
	size_t len;
	FILE *out = open_memstream(&bytes, &len);

	if (!out)
		err(EXIT_FAILURE, "cannot draw");
	fputs("\033[?1049h\033[LW", out);
	for (int grid = 0; grid < grids; grid++)
		fprintf(out, "%x%c", words[grid], grid + 1 < grids ? ',' : ';');
	fputs(text, out);
	fclose(out);

	if (write(fd, bytes, len) != (ssize_t)len)
		err(EXIT_FAILURE, "cannot write %s", node);
	free(bytes);
}
