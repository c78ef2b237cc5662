// SPDX-License-Identifier: GPL-2.0
/* linedispctl: runs the command that the command line names, and gives the exit status. */

#include <stdio.h>
#include <stdlib.h>

#include "command-line/command-line.h"
#include "facts.inc"

#define EXIT_USAGE	2

static int obey(const struct command_line *line)
{
	if (line->request == RUN_COMMAND)
		return line->command->run(&line->options);

	if (line->request == PRINT_VERSION)
		puts("linedispctl " VERSION);
	else if (line->command)
		print_command_help(stdout, line->command);
	else
		print_overview(stdout, all_commands);

	return 0;
}

int main(int argc, char **argv)
{
	struct command_line line;
	int ret;

	if (prepare_standard_files())
		return EXIT_FAILURE;

	ret = parse_command_line(&line, all_commands, argv + (argc > 0));
	if (!ret)
		ret = obey(&line);
	if (ret == MISUSED) {
		fprintf(stderr, "Try 'linedispctl %s%s--help'.\n",
			line.command ? line.command->name : "", line.command ? " " : "");
		return EXIT_USAGE;
	}

	return flush_output() || ret < 0 ? EXIT_FAILURE : EXIT_SUCCESS;
}
