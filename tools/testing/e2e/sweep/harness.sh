#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The runner fails on a failed case, a breach, a kernel warning, a hang, a crash, and missing tests.
. tools/testing/e2e/lib.sh

plan 11
work=$(mktemp -d build/harness.XXXXXX)
trap 'rm -rf "$work"' EXIT

# run_script HEAD BODY
run_script()
{
	printf '%s\n' "$1" "$2" finish >"$work/case.sh"
	IMAGE_IS_BUILT=1 LOGS=$work/logs tools/testing/machine/run.sh "$KERNEL" "$work/case.sh"
}

# run BOOT-OPTIONS BODY
run()
{
	run_script "$(printf '# boot: %s\n. ./lib.sh' "$1")" "$2"
}

run_on_host()
{
	run_script '. tools/testing/e2e/lib.sh' "$1"
}

good='plan 1; is good 1 1'
succeeds 'a good script passes' run '-o dvp630' "$good"
fails 'a failed case' '1 passed, 1 failed' run '' 'plan 2; is good 1 1; is bad 1 2'
fails 'a breach' 'clock period' run '-o nju3426 -o tools/testing/e2e/overlays/too-fast.dts' "$good"
fails 'a kernel warning' 'WARNING: a drill' run '' "$good; echo WARNING: a drill >/dev/kmsg"
fails 'a hang' 'hung or died' run '-t 2' "$good; while :; do :; done"
fails 'an early exit' 'hung or died' run_on_host "$good; exit"
fails 'even after a machine has finished' 'hung or died' run_on_host "plan 1; finish; is good 1 1; exit"
fails 'an early finish' 'planned 2 cases, and ran 1' run_on_host "plan 1; $good; finish; exit"
fails 'no plan' 'has no plan' run_on_host 'is good 1 1'
fails 'a crash' 'ends well' run_on_host "plan 2; completes sh -c 'echo ok; kill -SEGV \$\$'"
fails 'no tests' 'ran no test' run_on_host 'plan 0'
finish
