/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LINEDISPCTL_H
#define LINEDISPCTL_H

#include <glob.h>
#include <limits.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof((array)[0]))
#define PRINTF(fmt, args)	__attribute__((format(printf, fmt, args)))
#define MUST_CHECK		__attribute__((warn_unused_result))

#define CLASS_DIR	"/sys/class/linedisp"
#define FIELD_DIR	"/sys/class/linedisp-field"
#define TREE_DIR	"/sys/firmware/devicetree/base"

#define MAX_GRIDS	16
#define MAX_SEGMENTS	32
#define MAX_KEYS	64
#define MAX_NAME	32
#define MAX_ANSWER	128
#define MAX_CELLS	64
#define MAX_SETTING	256
#define MAX_VALUE	32768

/*
 * A function that fails says why, and returns FAILED. Its callers hand any negative result on
 * as it is: UNDONE as far as the start of map's questions, and FAILED to main().
 */
enum { FAILED = -1, UNDONE = -2 };

struct options {
	const char *display;
	const char *output;
	int delay_ms;		/* negative for the subcommand's own default */
	char **words;		/* the text for say, up to a NULL */
};

/* output.c. Both kinds of failure print their message, and return FAILED. */
MUST_CHECK PRINTF(1, 2) int fail(const char *fmt, ...);
MUST_CHECK PRINTF(1, 2) int fail_with_errno(const char *fmt, ...);
MUST_CHECK int prepare_standard_files(void);
MUST_CHECK int flush_output(void);

/* files.c */
PRINTF(3, 4) long read_file(void *buf, size_t size, const char *fmt, ...);
PRINTF(1, 2) bool file_exists(const char *fmt, ...);

/* tree.c */
struct driver {
	const char *compatible;
	const char *name;
	const char *bus;
};

/* A row for each compatible, those of one driver together, and then an empty row. */
extern const struct driver drivers[];

long read_cell(const char *node, const char *property, unsigned int index);
bool node_is_enabled(const char *node);
bool is_compatible(const char *node, const char *compatible);
void write_value(FILE *out, const uint32_t *cells, long len);
unsigned int visit_chips(void (*visit)(const char *node, const struct driver *driver));
bool follow_reference(const char *node, const char *property, char *target);

/* firmware.c */
struct firmware {
	const char *boot;
	char overlays[MAX_SETTING];
};

void find_firmware(struct firmware *firmware);
const char *find_configfs(void);
glob_t find_loaded_overlays(void);

/* input.c */
enum { WAIT_TIMED_OUT = -1 };
void exit_on_signals(const char *last_words);
int wait_for(const int *fds, unsigned int count, int timeout_ms);
bool read_answer(char *answer);
bool take_yes_or_no(char *answer, void *yes);

/* display.c */
struct display {
	char dir[64];
	char node[64];
	char chip[MAX_NAME];
	char label[MAX_SETTING];
	char tree_node[PATH_MAX];
	int cols;
	int rows;
	int duty;
	bool has_frame;
};

MUST_CHECK int display_open(struct display *display, const char *name);
MUST_CHECK int display_open_field(struct display *display, const char *name);
MUST_CHECK int display_get(const struct display *display, const char *file, char *value);
MUST_CHECK int display_get_number(const struct display *display, const char *file, int *number);

/* cover.c */
#define OLD_MODULES	"the loaded modules are older than this program. Reboot to load the new ones"

MUST_CHECK int cover_open(const struct display *display);
int cover_file(void);
MUST_CHECK int cover_write(const char *bytes, size_t len);
MUST_CHECK int cover_show(const uint32_t *words, int grids, const char *text);

/* advice.c */
void advise_loading(void);
void advise_blanking(const struct display *display);
void advise_installing(const struct display *display, const char *path, const char *name);

/* causes.c */
void explain_if_missing(const char *node, const struct driver *driver);

/* report.c */
void print_report(void);

#define CHECK_THE_POWER	"check the wires and the panel's power.\n" \
	"Besides the chip's own supply, it needs a few volts for its heating wires (the\n" \
	"filament) and about 30 V to light its segments (the anode supply)."

/* bit-order.c */
MUST_CHECK int check_bit_order(const struct display *display, int step_ms, int patience_ms);

/* The subcommands. main() flushes what they leave of their output. */
int run_list(const struct options *options);
int run_test(const struct options *options);
int run_map(const struct options *options);
int run_say(const struct options *options);

#endif /* LINEDISPCTL_H */
