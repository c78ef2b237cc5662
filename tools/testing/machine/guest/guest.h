/* SPDX-License-Identifier: GPL-2.0 */
/* What the test machine's programs share. */
#ifndef GUEST_H
#define GUEST_H

#include <stdbool.h>
#include <stddef.h>

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof((array)[0]))

#define NODE		"/dev/linedisp0"
#define SYS		"/sys/class/linedisp/linedisp0/"
#define MODELS		"/sys/kernel/debug/linedisp-model"

#define MAX_GRIDS	16
#define MAX_COLS	40
#define MAX_LINES	512

/* model.c: a socket is "spi0", "spi1", "two-wire" or "lcd". */
const char *model_first_socket(void);
const char *model_field(const char *socket, const char *name);
unsigned long model_number(const char *socket, const char *name);
unsigned int model_lit(const char *socket, unsigned int *lit);
void model_do(const char *socket, const char *command);
long read_file(const char *path, void *buf, size_t size);
int write_file(const char *path, const void *buf, size_t size);

/* One cell of a character display. */
struct cell {
	unsigned char code;	/* of the ROM, or 0 for a slot */
	unsigned int ch;	/* what that is in Unicode, or '@' */
	bool has_dots;		/* there is a font for it */
	unsigned char dots[8];	/* rows from the top; bit 4 is the leftmost dot */
};

/* cells.c */
void model_row(const char *socket, const char *name, int row, unsigned long long *values,
	       int count);
void model_cells(const char *socket, int row, int height, struct cell *cells);

/* test.c */
__attribute__((format(printf, 2, 3))) void report(bool ok, const char *fmt, ...);
int put(const char *path, const char *text);
double seconds(void);

/* A segment of a digit, or an icon if @digit is negative. */
struct panel_line {
	int digit;
	char name[32];
	unsigned int step;	/* from 1 in an icon of several lines, or else 0 */
	unsigned int grid;
	unsigned int segment;
};

struct panel {
	struct panel_line lines[MAX_LINES];
	unsigned int num_lines;
	int num_digits;
};

/* panel.c */
void panel_load(struct panel *panel, const char *socket, bool with_disabled);
bool panel_is_part(const struct panel *panel, const struct panel_line *line);
bool panel_line_is_lit(const struct panel_line *line, const unsigned int *lit);

#endif /* GUEST_H */
