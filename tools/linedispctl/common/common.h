/* SPDX-License-Identifier: GPL-2.0 */
/* What every part of the tool uses: limits, failures, small files and the user. */
#ifndef COMMON_H
#define COMMON_H

#include <glob.h>
#include <limits.h>
#include <signal.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <sys/types.h>

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof((array)[0]))
#define PRINTF(fmt, args)	__attribute__((format(printf, fmt, args)))
#define MUST_CHECK		__attribute__((warn_unused_result))

#define CLASS_DIR	"/sys/class/linedisp"
#define FIELD_DIR	"/sys/class/linedisp-field"
#define TREE_DIR	"/sys/firmware/devicetree/base"

#define MAX_GRIDS	16
#define MAX_SEGMENTS	32
#define MAX_KEYS	64
#define MAX_NAME	32
#define MAX_ANSWER	128
#define MAX_CELLS	64
#define MAX_SETTING	256
#define MAX_VALUE	32768

/*
 * A function that fails prints why, and returns FAILED, or MISUSED for a wrong command line. A
 * question returns UNDONE if the user wants to go back. Callers pass any negative result on
 * unchanged: UNDONE to the code that repeats the questions, and the others to main().
 */
enum { FAILED = -1, UNDONE = -2, MISUSED = -3 };

/* output.c. The first two print their message and return FAILED, and the third MISUSED. */
MUST_CHECK PRINTF(1, 2) int fail(const char *fmt, ...);
MUST_CHECK PRINTF(1, 2) int fail_with_errno(const char *fmt, ...);
MUST_CHECK PRINTF(1, 2) int misuse(const char *fmt, ...);
void mute_failures(bool muted);
MUST_CHECK int prepare_standard_files(void);
MUST_CHECK int flush_output(void);
void print_shell_word(const char *word);

/* files.c */
PRINTF(3, 4) long read_file(void *buf, size_t size, const char *fmt, ...);
PRINTF(1, 2) bool file_exists(const char *fmt, ...);
bool is_plain_file(const char *path);
MUST_CHECK int write_whole(const char *path, const void *bytes, size_t len, mode_t mode);
MUST_CHECK int create_whole(const char *path, const void *bytes, size_t len, mode_t mode);

/* input.c */
enum { WAIT_TIMED_OUT = -1 };
void get_stopping_signals(sigset_t *set);
void catch_signals(void (*handler)(int signal));
void exit_on_signals(const char *last_words);
int wait_for(const int *fds, unsigned int count, int timeout_ms);
bool read_answer(char *answer);
bool take_yes_or_no(char *answer, void *yes);

#endif /* COMMON_H */
