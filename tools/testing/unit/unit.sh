#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# unit.sh [NAME...]: builds and runs the host tests NAME-test.c, or all of them, under ASan and
# UBSan. Each runs in an empty folder of its own, with the checkout's path in $TOP.
# With COVERAGE=1 they count the lines that they run, in build/unit-coverage.
top=$(cd "$(dirname "$0")/../../.." && pwd)
. "$top/tools/testing/machine/lib.sh"
. "$top/tools/testing/e2e/lib.sh"
cd "$top/tools/testing/unit" || exit

need cpp device-tree-compiler make gcc libc6-dev binutils libcmocka-dev unicode-data tzdata || exit
out=$build/unit${COVERAGE:+-coverage}
flags="-g -Wall -Wextra -Wno-unused-parameter -Wno-missing-field-initializers -Werror"
flags="$flags -fsanitize=address,undefined -fno-sanitize-recover=all${COVERAGE:+ --coverage}"

# shellcheck disable=SC2046 # one word a test
[ $# -gt 0 ] || set -- $(basename -a -s -test.c ./*-test.c)
make -s -j"$(nproc)" -C ../../linedispctl O="$out" PROGRAM="$out/linedispctl" CFLAGS="$flags" &&
	printf '%s\n' "$@" | sed "s|.*|$out/&-test|" | xargs make -s -j"$(nproc)" O="$out" CFLAGS="$flags" ||
	exit

# The tool leaves its memory to the end of the process.
export TOP="$top" CMOCKA_MESSAGE_OUTPUT=TAP ASAN_OPTIONS=detect_leaks=0 LC_ALL=C
plan $#
for name; do
	work=$(mktemp -d "$out/run.XXXXXX")
	(cd "$work" && exec "$out/$name-test" </dev/null)
	is "$name-test ends well" 0 $?
	rm -rf "$work"
done
finish
