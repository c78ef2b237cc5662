#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The long tests: on the kernel with every check on, and 100 MB on the counted clock.
# With $BRIEF set, no run is repeated for a chip that brings no code of its own to it.
set -eu
cd "$(dirname "$0")/../../.."
e2e=tools/testing/e2e
machine=tools/testing/machine

$machine/image.sh 6.12

# For each chip. A cycle takes most of a second on the debug kernel.
echo "${CYCLES:-1000}" >build/cycles

rm -rf build/faults build/floods
mkdir build/faults build/floods
cp build/busy/busy-*.dts build/faults
cp build/busy/busy-nju6427.dts build/busy/busy-upd16312.dts build/floods
# The two Princeton chips are rows of data in the uPD16312's driver, and a long write is the
# core's work. KUnit still has them on the debug kernel, and quick-stress.sh floods every chip.
[ -z "${BRIEF:-}" ] ||
	rm build/faults/busy-pt6311.dts build/faults/busy-pt6315.dts build/floods/busy-upd16312.dts
# A backpack's traffic is slow to emulate here. The shorter script still loads and removes one.
backpack="$e2e/machine/backpack.sh $e2e/machine/expander.sh"
[ -z "${BRIEF:-}" ] || backpack=

IMAGE_IS_BUILT=1 LOGS=build/flood $machine/run.sh 6.12 $e2e/stress/flood.sh >build/flood.out &
status=0
# shellcheck disable=SC2086 # it may be empty
$machine/run.sh debug $e2e/kunit.sh $e2e/stress/faults.sh $e2e/sweep/probe-errors.sh \
	$e2e/machine/several.sh $backpack $e2e/host/backpack-evening.sh &&
	tools/testing/bench/coverage.sh drivers || status=1
wait $! || status=1
cat build/flood.out
grep -h 'MB in one write\|times as long' build/flood/*.log
exit $status
