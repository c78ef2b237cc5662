/* SPDX-License-Identifier: GPL-2.0 */
/* Plain files that stand for a panel's device tree and sysfs, and a way to run a command there. */
#ifndef PANEL_FILES_H
#define PANEL_FILES_H

#include <arpa/inet.h>

#include "commands/commands.h"
#include "machine/machine.h"

#define PANEL_BUS	"." TREE_DIR "/spi"
#define PANEL_NODE	PANEL_BUS "/display@0"
#define PANEL_SYSFS	"." CLASS_DIR "/linedisp0"

#define panel_cells(path, ...)							\
	panel_cell_array(path, (const uint32_t[]){ __VA_ARGS__ },		\
			 sizeof((const uint32_t[]){ __VA_ARGS__ }) / sizeof(uint32_t))
#define panel_string(path, literal)	panel_file(path, literal, sizeof(literal))

/* What the latest command printed, on its standard output and error together. */
extern char panel_output[1 << 16];

void panel_begin(struct display *display);
void panel_file(const char *path, const void *bytes, size_t len);
void panel_cell_array(const char *path, const uint32_t *cells, size_t count);
int panel_run(const struct command *command, const struct options *options, const char *input);
int occurrences(const char *text, const char *part);

#endif /* PANEL_FILES_H */
