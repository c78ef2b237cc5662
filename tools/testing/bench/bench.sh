#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Prints what each kind of work costs, and fails if a target is missed.
set -eu
cd "$(dirname "$0")/../../.."

status=0
LOGS=build/bench tools/testing/machine/run.sh 6.12 tools/testing/bench/measure.sh tools/testing/bench/memory.sh >&2 || status=$?

printf '\n%-12s %-28s %-32s %-17s %s\n' Chip Work Measured "Datasheet floor" "Mainline hd44780"
cat build/bench/*.log | tr -d '\r' | sed -n 's/ *$//; s/^row //p' | sort -s -k1,1
exit $status
