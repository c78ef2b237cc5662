/* SPDX-License-Identifier: GPL-2.0 */
/* cmocka, with the headers that it needs before it. */
#ifndef UNIT_H
#define UNIT_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

/* The tool has a function of this name. Tests use fail_msg(). */
#undef fail
#undef fail_msg
#define fail_msg(fmt, ...)					\
	do {							\
		print_error(fmt "\n", ##__VA_ARGS__);		\
		_fail(__FILE__, __LINE__);			\
	} while (0)

#endif /* UNIT_H */
