/* SPDX-License-Identifier: GPL-2.0 */
/* Runs the other programs that setup needs. */
#ifndef PROGRAMS_H
#define PROGRAMS_H

#include "common/common.h"

MUST_CHECK int find_self(char *path);
bool is_installed(const char *program);

/* @words are a program and its arguments, up to a NULL. These return true if it succeeds. */
bool run_uninterrupted(const char *const *words);
bool run_interactively(const char *const *words);

#define RUN(...)	run_uninterrupted((const char *const[]){ __VA_ARGS__, NULL })

#endif /* PROGRAMS_H */
