// SPDX-License-Identifier: GPL-2.0
/* Looks at a chip model, and works it, through debugfs. */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "guest.h"

/* Returns the length, with a NUL after it, or -1. */
long read_file(const char *path, void *buf, size_t size)
{
	int fd = open(path, O_RDONLY);
	long len = fd < 0 ? -1 : read(fd, buf, size - 1);

	((char *)buf)[len < 0 ? 0 : len] = '\0';
	if (fd >= 0)
		close(fd);

	return len;
}

/* Returns 0 or a negative error code. */
int write_file(const char *path, const void *buf, size_t size)
{
	int fd = open(path, O_WRONLY);
	int result;

	if (fd < 0)
		return -errno;
	result = write(fd, buf, size) < 0 ? -errno : 0;
	close(fd);

	return result;
}

/* The value of one line of the model's state, until the next call; NULL if there is none. */
const char *model_field(const char *socket, const char *name)
{
	static char state[8192];
	size_t len = strlen(name);
	char path[80], *rest = state, *line;

	snprintf(path, sizeof(path), MODELS "/%s/state", socket);
	read_file(path, state, sizeof(state));
	while ((line = strsep(&rest, "\n")))
		if (!strncmp(line, name, len) && line[len] == ' ')
			return line + len + 1;

	return NULL;
}

unsigned long model_number(const char *socket, const char *name)
{
	const char *value = model_field(socket, name);

	if (!value)
		errx(1, "the model in %s has no %s", socket, name);

	return strtoul(value, NULL, 10);
}

/* Stores MAX_GRIDS words, and returns how many grids the chip is scanning. */
unsigned int model_lit(const char *socket, unsigned int *lit)
{
	const char *words = model_field(socket, "lit");
	unsigned int grids = 0;
	char *end;

	memset(lit, 0, MAX_GRIDS * sizeof(*lit));
	for (; words && *words; words = end)
		lit[grids++] = strtoul(words, &end, 16);

	return grids;
}

void model_do(const char *socket, const char *command)
{
	char path[80];

	snprintf(path, sizeof(path), MODELS "/%s/control", socket);
	if (write_file(path, command, strlen(command)))
		errx(1, "the model in %s refused \"%s\"", socket, command);
}

const char *model_first_socket(void)
{
	static const char *const sockets[] = { "spi0", "spi1", "two-wire", "lcd" };

	for (size_t i = 0; i < ARRAY_SIZE(sockets); i++)
		if (model_field(sockets[i], "chip"))
			return sockets[i];

	errx(1, "no socket has a chip");
}
