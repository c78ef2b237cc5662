// SPDX-License-Identifier: GPL-2.0
/* The list of the commands. */

#include "commands.h"

const struct command *const all_commands[] = {
	&setup_command,
	&show_command,
	&say_command,
	&status_command,
	&keys_command,
	&menu_command,
	&light_command,
	&icon_command,
	&list_command,
	&test_command,
	&map_command,
	&compile_command,
	NULL
};
