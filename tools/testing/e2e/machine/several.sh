#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Three displays at once, suspend, and the un-numbered node.
# boot: -o nju3426 -o tools/testing/e2e/overlays/second.dts -o nju6427
. ./lib.sh

plan 9

node_of()
{
	echo "/dev/$(grep -l "^$1\$" /sys/class/linedisp/*/label | cut -d/ -f5)"
}

is 'the class has only the displays' 'linedisp0 linedisp1 linedisp2' \
	"$(cd /sys/class/linedisp && echo ./* | tr -d ./)"
echo L >"$(node_of nju3426)"
echo 1T >"$(node_of second)"
echo lcd >"$(node_of nju6427)"

all_glass()
{
	echo "$(model lit spi0 | cut -c1-9), $(glass --names spi1), $(glass --names lcd | cut -c1-4)"
}
is 'each has its own text' '0038 0000, b,c a,i,l, lcd ' "$(all_glass)"
is '/dev/linedisp is display 0' "$(rows_of /dev/linedisp0)" "$(rows_of /dev/linedisp)"

for socket in spi0 spi1 lcd; do tell watch $socket; done
echo 0 >/sys/module/suspend/parameters/pm_test_delay
echo devices >/sys/power/pm_test
succeeds 'the system suspends' sh -c 'echo freeze >/sys/power/state'
is 'the glass went dark and came back' 2 "$(model changes spi1)"
is 'with everything restored' '0038 0000, b,c a,i,l, lcd ' "$(all_glass)"

device=$(realpath $SYS/device)
driver=$(realpath "$device/driver")
exec 3>/dev/linedisp
echo "${device##*/}" >"$driver/unbind"
is 'its nodes go with a display' '/dev/linedisp1 /dev/linedisp2' \
	"$(printf '%s\n' /dev/linedisp* | grep -v '[12]-row' | xargs)"
fails 'an open file gets ENODEV' 'No such device' sh -c 'echo x | dd >&3'
echo "${device##*/}" >"$driver/bind"
succeeds 'and come back with it' test -c /dev/linedisp -a -c /dev/linedisp0
finish
