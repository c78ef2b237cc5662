/* SPDX-License-Identifier: GPL-2.0 */
/* The headers that kernel-cc.sh precompiles. Through them come those that most files need. */

/* A few inline functions put this in their messages. */
#define KBUILD_MODNAME "kernel"

#include <linux/cpu.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/syscalls.h>
#include <net/tcp.h>

#undef KBUILD_MODNAME

/* Kbuild includes compiler-version.h after this, and it fails if it has been read before. */
#undef __LINUX_COMPILER_VERSION_H
