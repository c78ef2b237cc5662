#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# What unbinding a display frees. With slub_debug the kernel counts every object exactly.
# boot: -a slub_debug=F -f tools/testing/bench/table.sh -o upd16312
# boot: -a slub_debug=F -f tools/testing/bench/table.sh -o pt6311
# boot: -a slub_debug=F -f tools/testing/bench/table.sh -o nju3426
# boot: -a slub_debug=F -f tools/testing/bench/table.sh -o nju3427
# boot: -a slub_debug=F -f tools/testing/bench/table.sh -o nju6427
# boot: -a slub_debug=F -f tools/testing/bench/table.sh -o futaba16
# boot: -a slub_debug=F -f tools/testing/bench/table.sh -o dv500
. ./lib.sh
. ./table.sh

# Without the caches of files and processes, which come and go with this script.
slab_bytes()
{
	sleep 20
	awk 'NR > 2 && /kmalloc|kernfs_node/ { sum += $2 * $4 } END { print sum }' /proc/slabinfo
}

label=$(cat $SYS/label)
device=$(realpath $SYS/device)
driver=$(realpath "$device/driver")
echo 1234 >/dev/linedisp

with=$(slab_bytes)
echo "${device##*/}" >"$driver/unbind"
memory=$((with - $(slab_bytes)))

at_most 'the measurement sees the display' $memory 4096
if [ "$label" = dv500 ]; then
	row 'kernel memory, DV-500' "$(awk "BEGIN { printf \"%.1f\", $memory / 1024 }") KiB" -
else
	row 'kernel memory' "$(awk "BEGIN { printf \"%.1f\", $memory / 1024 }") KiB" -
	at_most 'under 32 KiB' 32767 $memory
fi
finish
