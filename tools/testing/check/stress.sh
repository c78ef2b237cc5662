#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The long tests: on the kernel with every check on, and 100 MB on the counted clock.
set -eu
cd "$(dirname "$0")/../../.."

# For each chip. A cycle takes most of a second on this kernel.
mkdir -p build
echo "${CYCLES:-1000}" >build/cycles

tools/testing/machine/run.sh debug tools/testing/e2e/kunit.sh tools/testing/e2e/stress/faults.sh \
	tools/testing/e2e/host/probe-errors.sh tools/testing/e2e/machine/several.sh
tools/testing/bench/coverage.sh
LOGS=build/flood tools/testing/machine/run.sh 6.12 tools/testing/e2e/stress/flood.sh
grep -h 'MB in one write\|times as long' build/flood/*.log
