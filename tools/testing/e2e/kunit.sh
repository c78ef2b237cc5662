#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The KUnit suites, whose results are in the kernel's log.
# boot: -t 1800 -o tools/testing/e2e/overlays/bus.dts
. ./lib.sh

plan 2

# The debug kernel is too slow for upper limits on time.
timed=1
[ ! -e /sys/kernel/debug/kmemleak ] || timed=0
succeeds 'the suites load' /bin/modprobe linedisp-test counted_clock=$timed
is 'and each has reported' "$(find /sys/kernel/debug/kunit -name results | wc -l)" \
	"$(dmesg | grep -cE '^[^]]*\] (not )?ok ')"
if [ $timed = 1 ]; then
	plan 1
	is 'each slow case is marked' '' "$(dmesg | grep 'should be marked slow')"
fi
finish
