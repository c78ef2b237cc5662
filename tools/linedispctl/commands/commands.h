/* SPDX-License-Identifier: GPL-2.0 */
/* The subcommands, and what the command line gives them. */
#ifndef COMMANDS_H
#define COMMANDS_H

#include "common/common.h"
#include "layout/layout.h"

struct options {
	const char *display;
	const char *output;
	int delay_ms;		/* negative for the subcommand's own default */
	struct style style;
	bool wakes;
	char **words;		/* up to a NULL; itself NULL if there are none, and no bar */
};

/* main() flushes what they leave of their output. */
int run_setup(const struct options *options);
int run_list(const struct options *options);
int run_test(const struct options *options);
int run_map(const struct options *options);
int run_show(const struct options *options);
int run_say(const struct options *options);
int run_status(const struct options *options);

#endif /* COMMANDS_H */
