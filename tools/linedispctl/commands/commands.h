/* SPDX-License-Identifier: GPL-2.0 */
/* How a command describes itself, and what the command line gives it. */
#ifndef COMMANDS_H
#define COMMANDS_H

#include "common/common.h"
#include "layout/layout.h"

#define MINUTE_MS	(60 * 1000)
#define DAY_MS		(24 * 60 * MINUTE_MS)

/* A command returns this to end with status 1 and no message, as a cancelled menu does. */
#define QUIET_FAILURE	FAILED

/* The values of the options that several commands share, and the words after the command. */
struct options {
	const char *display;
	const char *output;
	int delay_ms;		/* negative for the command's own default */
	struct style style;
	char **words;		/* up to a NULL; itself NULL if there are none, and no bar */
};

/* The shared options, as bits. */
enum {
	TAKES_DISPLAY = 1 << 0,
	TAKES_OUTPUT = 1 << 1,
	TAKES_DELAY = 1 << 2,
	TAKES_ALIGN = 1 << 3,
	TAKES_BAR = 1 << 4,
	TAKES_BIG = 1 << 5,
};

/* An option of one command. It has either @flag, or both @value_name and @take. */
struct command_option {
	const char *name;		/* without the hyphens */
	const char *help;		/* for --help, which wraps it */
	bool *flag;			/* becomes true if the option is given */
	const char *value_name;		/* such as "SECONDS" */
	int (*take)(const char *value);	/* called for each use; returns 0, or misuse() */
};

struct command {
	const char *name;
	const char *summary;		/* for --help, which wraps it */
	const char *words;		/* such as "[TEXT...]"; NULL if it takes none */
	bool options_come_first;	/* all that follows the first word is text */
	unsigned int takes;		/* which of the shared options */
	const char *delay_help;		/* what -t means to this command */
	int max_delay_ms;		/* the limit of -t; 0 for a minute */
	const struct command_option *own_options;	/* up to one with no name; may be NULL */
	/* Returns 0, FAILED, QUIET_FAILURE or MISUSED. main() flushes the standard output. */
	int (*run)(const struct options *options);
};

extern const struct command setup_command, list_command, test_command, map_command;
extern const struct command compile_command;
extern const struct command show_command, say_command, status_command;
extern const struct command keys_command, menu_command, light_command, icon_command;

/* all.c: up to a NULL, in the order of --help. */
extern const struct command *const all_commands[];

/* numbers.c */
bool parse_number(const char *text, int min, int max, int *number);

#endif /* COMMANDS_H */
