// SPDX-License-Identifier: GPL-2.0
/* linedispctl compile: builds an overlay from a source that may use the shipped include files. */

#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include "commands.h"
#include "map/map.h"

/* Stores the path of compile.sh, in PATH_MAX bytes. The shipped sources are beside it. */
static int find_script(char *script)
{
	static const char *const folders[] = { "../share/linedisp/overlays", "../../dts" };
	char self[PATH_MAX], path[2 * PATH_MAX];

	if (!realpath("/proc/self/exe", self))
		return fail_with_errno("cannot find /proc/self/exe");
	*strrchr(self, '/') = '\0';

	for (size_t i = 0; i < ARRAY_SIZE(folders); i++) {
		snprintf(path, sizeof(path), "%s/%s/compile.sh", self, folders[i]);
		if (realpath(path, script))
			return 0;
	}

	return fail("%s/%s/compile.sh is missing. Install linedisp again", self, folders[0]);
}

/* Runs the script, which writes the overlay to @output and prints any mistake in the source. */
static int run_script(char *script, const char *source, int output)
{
	char argument[PATH_MAX], to_stdout[] = "-";
	char *const words[] = { script, argument, to_stdout, NULL };
	posix_spawn_file_actions_t actions;
	int status, error;
	pid_t child;

	snprintf(argument, sizeof(argument), "%s%s", *source == '-' ? "./" : "", source);
	posix_spawn_file_actions_init(&actions);
	posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO);
	error = posix_spawn(&child, script, &actions, NULL, words, environ);
	posix_spawn_file_actions_destroy(&actions);
	if (error)
		return fail("cannot run %s: %s", script, strerror(error));
	if (waitpid(child, &status, 0) < 0 || status)
		return fail("%s was not compiled", source);

	return 0;
}

static int compile_source(const char *source, struct blob *blob)
{
	char script[PATH_MAX];
	int output, ret;

	if (find_script(script))
		return FAILED;
	output = memfd_create("overlay", MFD_CLOEXEC);
	if (output < 0)
		return fail_with_errno("cannot compile %s", source);

	ret = run_script(script, source, output);
	blob->len = pread(output, blob->bytes, MAX_BLOB, 0);
	close(output);
	if (!ret && (blob->len <= 0 || blob->len == MAX_BLOB))
		return fail("%s must give an overlay of less than %d KiB", source, MAX_BLOB / 1024);

	return ret;
}

static int run_compile(const struct options *options)
{
	char name[MAX_NAME], output[MAX_NAME + sizeof(".dtbo")];
	static struct blob blob;
	const char *source;

	if (!options->words || options->words[1])
		return misuse("give one source, as in 'linedispctl compile my-panel.dts'");
	source = options->words[0];
	if (access(source, R_OK))
		return fail_with_errno("cannot read %s", source);
	if (!strcmp(strrchr(source, '.') ?: "", ".dtbo"))
		return fail("%s is compiled already. Give its source, whose name ends in .dts",
			    source);
	if (name_overlay(source, name) || compile_source(source, &blob))
		return FAILED;

	snprintf(output, sizeof(output), "%s.dtbo", name);
	if (write_whole(output, blob.bytes, blob.len, 0666))
		return FAILED;
	advise_loading_compiled(name);

	return 0;
}

const struct command compile_command = {
	.name = "compile",
	.summary = "compile an overlay that you wrote, or a changed copy of a shipped one",
	.words = "FILE",
	.run = run_compile,
};
