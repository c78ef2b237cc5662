// SPDX-License-Identifier: GPL-2.0
/* Runs the other programs that setup needs. */

#include <errno.h>
#include <signal.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "programs.h"
#include "questions.h"

/* Stores this program's own path, in PATH_MAX bytes. */
int find_self(char *path)
{
	return realpath("/proc/self/exe", path) ? 0 : fail_with_errno("cannot find /proc/self/exe");
}

bool is_installed(const char *program)
{
	for (const char *path = getenv("PATH"); path && *path; path += *path == ':') {
		int len = strcspn(path, ":");

		if (file_exists("%.*s/%s", len, path, program))
			return true;
		path += len;
	}

	return false;
}

static bool spawn_and_wait(const char *const *words, const sigset_t *blocked)
{
	posix_spawnattr_t attributes;
	int status;
	pid_t child;

	fflush(stdout);
	posix_spawnattr_init(&attributes);
	posix_spawnattr_setsigmask(&attributes, blocked);
	posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGMASK);
	errno = posix_spawnp(&child, *words, NULL, &attributes, (char *const *)words, environ);
	status = errno ? fail_with_errno("cannot run %s", *words) : 0;
	posix_spawnattr_destroy(&attributes);
	if (status)
		return false;

	while (waitpid(child, &status, 0) < 0) {
		if (errno != EINTR)
			return false;
		if (!sigismember(blocked, stopping_signal()))
			kill(child, stopping_signal());
	}

	return !status;
}

/* Ctrl-C does not reach the program, since a change that is half made cannot be undone. */
bool run_uninterrupted(const char *const *words)
{
	sigset_t blocked;

	get_stopping_signals(&blocked);

	return spawn_and_wait(words, &blocked);
}

/* The program shares the terminal, and gets any signal that stops setup. */
bool run_interactively(const char *const *words)
{
	sigset_t none;

	sigemptyset(&none);

	return spawn_and_wait(words, &none);
}
