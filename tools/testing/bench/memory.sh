#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# What unbinding a display frees. With slub_debug the kernel counts every object exactly.
# boot: -a slub_debug=F -f tools/testing/bench/table.sh -o upd16312
# boot: -a slub_debug=F -f tools/testing/bench/table.sh -o pt6311
# boot: -a slub_debug=F -f tools/testing/bench/table.sh -o pt6315
# boot: -a slub_debug=F -f tools/testing/bench/table.sh -o tm1638
# boot: -a slub_debug=F -f tools/testing/bench/table.sh -o tm1637
# boot: -a slub_debug=F -f tools/testing/bench/table.sh -o nju3426
# boot: -a slub_debug=F -f tools/testing/bench/table.sh -o nju3427
# boot: -a slub_debug=F -f tools/testing/bench/table.sh -o nju6427
# boot: -a slub_debug=F -f tools/testing/bench/table.sh -o linedisp-lcd
# boot: -a slub_debug=F -f tools/testing/bench/table.sh -o linedisp-lcd,display_width=20,display_height=4
# boot: -a slub_debug=F -f tools/testing/bench/table.sh -o futaba16
# boot: -a slub_debug=F -f tools/testing/bench/table.sh -o linedisp-i2c-lcd,display_width=20,display_height=4
# boot: -a slub_debug=F -f tools/testing/bench/table.sh -o dv500
. ./lib.sh
. ./table.sh

# Without the caches of files and processes, which come and go with this script.
slab_bytes()
{
	sleep 20
	awk 'NR > 2 && /kmalloc|kernfs_node/ { sum += $2 * $4 } END { print sum }' /proc/slabinfo
}

rows=$(cat $SYS/num_rows)
device=$(realpath $SYS/device)
driver=$(realpath "$device/driver")
echo 1234 >/dev/linedisp

with=$(slab_bytes)
echo "${device##*/}" >"$driver/unbind"
memory=$((with - $(slab_bytes)))

plan 1
at_most 'the measurement sees the display' $memory 4096
# Each icon and each field is a device, so the limit is for displays with few of them.
case $chip,$rows in
dv500,*) many=', 29 icons' ;;
*,4) many=', four rows' ;;
*) many='' && plan 1 ;;
esac
row "kernel memory$many" "$(awk "BEGIN { printf \"%.1f\", $memory / 1024 }") KiB" -
[ -n "$many" ] || at_most 'under 32 KiB' 32767 $memory
finish
