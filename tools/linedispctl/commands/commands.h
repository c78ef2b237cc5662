/* SPDX-License-Identifier: GPL-2.0 */
/* The subcommands, and what the command line gives them. */
#ifndef COMMANDS_H
#define COMMANDS_H

#include "common/common.h"

struct options {
	const char *display;
	const char *output;
	int delay_ms;		/* negative for the subcommand's own default */
	char **words;		/* the text for say, up to a NULL */
};

/* The subcommands. main() flushes what they leave of their output. */
int run_list(const struct options *options);
int run_test(const struct options *options);
int run_map(const struct options *options);
int run_say(const struct options *options);

#endif /* COMMANDS_H */
