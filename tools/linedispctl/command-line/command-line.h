/* SPDX-License-Identifier: GPL-2.0 */
/* From the program's arguments to a command and its options. */
#ifndef COMMAND_LINE_H
#define COMMAND_LINE_H

#include "commands/commands.h"

enum request { RUN_COMMAND, PRINT_HELP, PRINT_VERSION };

struct command_line {
	enum request request;
	const struct command *command;	/* may be NULL unless the request is to run it */
	struct options options;
};

/* shared.c */
struct shared_option {
	const char *name;
	char letter;			/* 0 if it has no short form */
	unsigned int bit;		/* in a command's "takes"; 0 if every command takes it */
	const char *value_name;		/* NULL if it has no value */
	const char *help;
	int (*take)(struct command_line *line, const char *value);
};

/* Up to one with no name. */
extern const struct shared_option shared_options[];

/* parse.c */
MUST_CHECK int parse_command_line(struct command_line *line, const struct command *const *commands,
				  char **args);

/* help.c */
void print_overview(FILE *out, const struct command *const *commands);
void print_command_help(FILE *out, const struct command *command);

#endif /* COMMAND_LINE_H */
