/* SPDX-License-Identifier: GPL-2.0 */
/* The machine around the displays: its device tree, overlays, modules and log. */
#ifndef MACHINE_H
#define MACHINE_H

#include "display/display.h"

/* tree.c */
struct chip {
	const char *compatible;
	const char *family;	/* the name of its binding, and of its overlay for unknown glass */
};

/* A row for each compatible in the bindings, and then an empty row. */
extern const struct chip chips[];

const struct chip *find_chip(const char *node);
long read_cell(const char *node, const char *property, unsigned int index);
bool node_is_enabled(const char *node);
bool is_compatible(const char *node, const char *compatible);
void write_value(FILE *out, const uint32_t *cells, long len);
unsigned int visit_chips(void (*visit)(const char *node));
bool follow_reference(const char *node, const char *property, char *target);

/* firmware.c */
struct firmware {
	const char *boot;
	char overlays[MAX_SETTING];
};

#define MAX_BLOB	(1 << 17)

/* An overlay that was loaded while running. */
struct loaded {
	char name[NAME_MAX + 1];
	char handle[NAME_MAX + 1];	/* for dtoverlay -r */
	bool has_blank;
	long len;
	char blob[MAX_BLOB];
};

void find_firmware(struct firmware *firmware);
void find_config(char *path);
const char *find_configfs(void);
glob_t find_loaded_overlays(void);
bool find_loaded(const char *tree_node, struct loaded *loaded);

/* advice.c */
void advise_loading(void);
void advise_blanking(const struct display *display);
void advise_installing(const struct display *display, const char *path, const char *name);

/* causes.c */
void explain_if_missing(const char *node);
void explain_if_silent(const struct display *display);
bool explain_plain_files(void);

/* readings.c. Each stores a value as it is to be shown, in MAX_READING bytes. */
#define MAX_READING	72

bool read_host_name(char *value);
bool read_time(char *value);
bool read_address(char *value);
bool read_temperature(char *value);
bool read_load(char *value);
bool read_memory(char *value);
bool read_disk(char *value);

/* report.c */
void print_log(void);
void print_report(void);

#endif /* MACHINE_H */
