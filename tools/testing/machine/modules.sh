#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# modules.sh KERNEL [MAKE ARGUMENT...]: builds the drivers, models and suites for
# a test kernel, with warnings as errors, and prints the folder that has them.
set -eu
top=$(cd "$(dirname "$0")/../../.." && pwd)
. "$top/tools/testing/machine/lib.sh"
. "$top/tools/testing/machine/debian.sh"

name=${1:?usage: modules.sh KERNEL [MAKE ARGUMENT...]}
shift
# W=1 runs kernel-doc. "make lint" has that of 6.12, so only the newest one, in Python, adds to it.
if [ "$name" = newest ]; then need python3; else set -- cmd_checkdoc= "$@"; fi
kernel=$("$top/tools/testing/machine/kernel.sh" "$name")
# On Debian 12 these two are one kernel.
[ "$name $(debian_suite)" != 'stock bookworm' ] || name=6.1
out=$build/$name/modules

# On a 64-bit host Debian's modpost misreads 32-bit device tables, so arm stops at the objects.
# shellcheck disable=SC2046 # one word a module
case $name in
arm) set -- ARCH=arm CROSS_COMPILE="$(cross_prefix arm)" "$@" $(shipped_modules | sed 's/$/.o/') ;;
*) set -- ARCH=arm64 CROSS_COMPILE="$(cross_prefix arm64)" LINEDISP_TESTS=1 "$@" modules ;;
esac
[ "$name" != debug ] || set -- GCOV_PROFILE=y "$@"

copy_sources "$out"
strict_make "$out.log" -C "$kernel" M="$out" "$@"
echo "$out"
