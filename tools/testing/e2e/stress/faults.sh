#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Failing allocations, races, and removal of every kind from a busy display, on two CPUs.
# boot: -r -t 2400 -f build/cycles -o tools/testing/e2e/overlays/bus.dts -f tools/testing/e2e/stress/busy-lib -f build/faults/busy-*.dts
. ./lib.sh
. ./busy-lib

# is_gone HOW
is_gone()
{
	is "$1: no node is left" '/dev/linedisp*' "$(echo /dev/linedisp*)"
	is "$1: the supplies are off" 0 "$(model powered)"
	fails "$1: an open file gets ENODEV" 'No such device' sh -c 'echo x | dd >&3'
	exec 3>&- 4>&-
}

plan 28
start_display

# Every kmalloc(), but not the hundreds of sysfs nodes, nor kmemleak's own records.
for cache in /sys/kernel/slab/kmalloc-*; do echo 1 >"$cache/failslab"; done
echo Y >/sys/kernel/debug/failslab/cache-filter
echo N >/sys/kernel/debug/failslab/ignore-gfp-wait
echo 0 >/sys/kernel/debug/failslab/verbose
completes stress allocations

make_busy
printf '\033[?1049l' >&3
completes stress race 10

make_busy
sleep 0.5
unbind
is_gone unbind
bind

make_busy
sleep 0.5
/bin/rmmod "$module"
is_gone 'module removal'
/bin/modprobe "$module"

make_busy
sleep 0.5
unapply
is_gone 'overlay removal'
apply "$overlay"

cycles=$(cat cycles)
is "$cycles cycles of bind and unbind" "$cycles" "$(cycle "$cycles")"
unapply
succeeds 'every module unloads' /bin/modprobe -r "$module"
# modprobe may have tried the core before a module that stands between it and the driver.
is 'the core too' '' "$(/bin/modprobe -r linedisp 2>&1; grep '^linedisp ' /proc/modules)"
finish
