/* SPDX-License-Identifier: GPL-2.0 */
/* The machine around the displays: its device tree, overlays, modules and log. */
#ifndef MACHINE_H
#define MACHINE_H

#include "blob.h"
#include "display/display.h"

/* tree.c */
struct chip {
	const char *compatible;
	const char *family;	/* the name of its binding, and of its overlay for unknown glass */
};

/* A row for each compatible in the bindings, and then an empty row. */
extern const struct chip chips[];

/* The folder that stands for / in the paths of the tree and the firmware. Only tests change it. */
extern const char *system_root;

const char *tree_root(void);
const char *node_path(const char *node);
const struct chip *find_chip(const char *node);
long read_cell(const char *node, const char *property, unsigned int index);
bool node_is_enabled(const char *node);
bool is_compatible(const char *node, const char *compatible);
void write_value(FILE *out, const uint32_t *cells, long len);
void name_display(const char *node, char *name, size_t size);
void walk_nodes(const char *node, bool (*visit)(const char *node, void *context), void *context);
unsigned int visit_chips(void (*visit)(const char *node, void *context), void *context);
bool find_phandle(const char *top, long phandle, char *node);
bool find_labelled_node(const char *label, char *node);
bool find_device(const char *node, const char *bus, char *device);
bool find_display_folder(const char *node, char *folder);
bool follow_reference(const char *node, const char *property, char *target);

/* firmware.c */
struct firmware {
	char boot[MAX_SETTING];
	char overlays[2 * MAX_SETTING];
};

/* An overlay that was loaded while running. */
struct loaded {
	char name[NAME_MAX + 1];
	char handle[NAME_MAX + 1];	/* for dtoverlay -r */
	bool has_blank;
	struct blob blob;
};

void find_firmware(struct firmware *firmware);
const struct blob *read_installed_overlay(const char *name);
const char *find_configfs(void);
glob_t find_loaded_overlays(void);
bool find_loaded(const char *tree_node, struct loaded *loaded);

/* advice.c */
void advise_loading(void);
void advise_blanking(const struct display *display);
void advise_loading_compiled(const char *name);
void advise_installing(const struct display *display, const char *path, const char *name);

/* causes.c */
bool explain_if_missing(const char *node);
void explain_shared_pins(const struct display *display);
void explain_if_silent(const struct display *display);
bool explain_plain_files(void);

/* report.c */
void print_log(void);
void print_report(void);

#endif /* MACHINE_H */
