#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# bench.sh [PART...]: prints what each kind of work costs, and fails if a target is missed.
# The parts are measure (the drivers' work), memory (theirs too) and commands (the tool's).
set -eu
cd "$(dirname "$0")/../../.."

[ $# -gt 0 ] || set -- commands measure memory
status=0
# shellcheck disable=SC2046 # one word a script
LOGS=build/bench tools/testing/machine/run.sh 6.12 $(printf 'tools/testing/bench/%s.sh ' "$@") >&2 || status=$?

printf '\n%-12s %-28s %-32s %-17s %s\n' Chip Work Measured "Datasheet floor" "Mainline hd44780"
cat build/bench/*.log | tr -d '\r' | sed -n 's/ *$//; s/^row //p' | sort -s -k1,1
exit $status
