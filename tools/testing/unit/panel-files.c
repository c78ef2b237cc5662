// SPDX-License-Identifier: GPL-2.0
/* Plain files that stand for a panel's device tree and sysfs, and a way to run a command there. */

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "unit.h"

#include "panel-files.h"

char panel_output[1 << 16];

/* Makes any missing folders too. */
void panel_file(const char *path, const void *bytes, size_t len)
{
	char *folder = strdup(path);
	FILE *file;

	for (char *slash = folder; (slash = strchr(slash + 1, '/')); *slash = '/') {
		*slash = '\0';
		mkdir(folder, 0755);
	}
	free(folder);

	file = fopen(path, "w");
	assert_non_null(file);
	assert_int_equal(fwrite(bytes, 1, len, file), len);
	fclose(file);
}

void panel_cell_array(const char *path, const uint32_t *cells, size_t count)
{
	uint32_t big_endian[count];

	for (size_t i = 0; i < count; i++)
		big_endian[i] = htonl(cells[i]);
	panel_file(path, big_endian, sizeof(big_endian));
}

/* Enters a new folder, which stands for / on a Pi that has a uPD16312 with no digits on SPI0. */
void panel_begin(struct display *display)
{
	char folder[] = "XXXXXX";

	assert_true(mkdtemp(folder) && !chdir(folder));
	system_root = ".";
	*display = (struct display){
		.dir = PANEL_SYSFS, .node = "/dev/linedisp0", .chip = "upd16312",
		.tree_node = PANEL_NODE, .rows = 1, .duty = 11, .has_segments = true,
	};
	panel_string(PANEL_SYSFS "/duty_available", "4 5 6 7 8 9 10 11\n");
	panel_string(PANEL_SYSFS "/duty_segments", "16 16 16 15 14 13 12 11\n");
	panel_string("." TREE_DIR "/__symbols__/spi0", "/spi");
	panel_string(PANEL_NODE "/compatible", "nec,upd16312");
	panel_cells(PANEL_NODE "/reg", 0);
}

/* A command keeps state in static variables, so each run is a process. Returns its status. */
int panel_run(const struct command *command, const struct options *options, const char *input)
{
	pid_t child;
	int status;

	panel_file("input", input, strlen(input));
	fflush(NULL);
	child = fork();
	if (!child) {
		dup2(open("input", O_RDONLY), STDIN_FILENO);
		dup2(creat("output", 0644), STDOUT_FILENO);
		dup2(STDOUT_FILENO, STDERR_FILENO);
		alarm(60);
		exit(command->run(options) ? EXIT_FAILURE : EXIT_SUCCESS);
	}

	assert_int_equal(waitpid(child, &status, 0), child);
	read_file(panel_output, sizeof(panel_output), "output");
	if (!WIFEXITED(status) || strstr(panel_output, "Sanitizer") ||
	    strstr(panel_output, "runtime error"))
		fail_msg("the command crashed:\n%s", panel_output);

	return WEXITSTATUS(status);
}

int occurrences(const char *text, const char *part)
{
	int count = 0;

	for (; (text = strstr(text, part)); text++)
		count++;

	return count;
}
