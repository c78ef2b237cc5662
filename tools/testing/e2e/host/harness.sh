#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The runner fails on a failed case, a breach, a kernel warning, a hang, a crash, and missing tests.
. tools/testing/e2e/lib.sh

work=$(mktemp -d build/harness.XXXXXX)
trap 'rm -rf "$work"' EXIT

# run BOOT-OPTIONS BODY
run()
{
	printf '# boot: %s\n. ./lib.sh\n%s\nfinish\n' "$1" "$2" >"$work/case.sh"
	IMAGE_IS_BUILT=1 LOGS=$work/logs tools/testing/machine/run.sh "$KERNEL" "$work/case.sh"
}

succeeds 'a good script passes' run '-o dvp630' 'is good 1 1'
fails 'a failed case' '1 passed, 1 failed' run '-o dvp630' 'is good 1 1; is bad 1 2'
fails 'a breach' 'clock period' run '-o nju3426 -o tools/testing/e2e/overlays/too-fast.dts' 'is good 1 1'
fails 'a kernel warning' 'WARNING: a drill' run '-o dvp630' 'is good 1 1; echo WARNING: a drill >/dev/kmsg'
fails 'a hang' 'hung or died' run '-t 4' 'is good 1 1; while :; do :; done'
fails 'a dropped case' 'planned 2 cases, and ran 1' run '-o dvp630' 'plan 2; is good 1 1'
fails 'a crash' 'ends well' run '-o dvp630' "completes sh -c 'echo ok; kill -SEGV \$\$'"
fails 'no tests' 'ran no test' run '-o dvp630' ':'
finish
