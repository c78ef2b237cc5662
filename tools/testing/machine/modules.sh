#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# modules.sh KERNEL [MAKE ARGUMENT...]: builds the drivers, models and suites for
# a test kernel, with warnings as errors, and prints the folder that has them.
set -eu
top=$(cd "$(dirname "$0")/../../.." && pwd)
. "$top/tools/testing/machine/lib.sh"

name=${1:?usage: modules.sh KERNEL [MAKE ARGUMENT...]}
shift
# W=1 runs kernel-doc, which the newest kernels have in Python.
if [ "$name" = newest ]; then need python3; else need perl; fi
kernel=$("$top/tools/testing/machine/kernel.sh" "$name")
out=$build/$name/modules

case $name in
arm) set -- ARCH=arm CROSS_COMPILE="$(cross_prefix arm)" "$@" ;;
*) set -- ARCH=arm64 CROSS_COMPILE="$(cross_prefix arm64)" LINEDISP_TESTS=1 "$@" ;;
esac
[ "$name" != debug ] || set -- GCOV_PROFILE=y "$@"

copy_sources "$out"
strict_make "$out.log" -C "$kernel" M="$out" "$@" modules
echo "$out"
