#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# linedispctl list names the reason why there is no display.
# boot: -o tools/testing/e2e/overlays/bus.dts -f build/busy/busy-upd16312.dts
# boot: -o upd16312 -f tools/testing/e2e/overlays/clash.dts
# boot: -o upd16312 -o nju6427
. ./lib.sh

if [ -e /sys/class/linedisp/linedisp1 ]; then
	plan 2
	echo spi0.0 >/sys/bus/spi/drivers/upd16312/unbind
	is 'of two displays, only the missing one is explained' '/board/spi/display@0: the probe failed' \
		"$(linedispctl list 2>&1 >/dev/null | grep -o '^/[^ ]*: [a-z ]*')"
	succeeds 'and the other is enough for the status' linedispctl list
	finish
	exit
fi

if [ -e clash.dtbo ]; then
	plan 1
	echo spi0.0 >/sys/bus/spi/drivers/upd16312/unbind
	apply clash.dtbo
	fails 'spidev' 'display@1: spidev holds its chip select' linedispctl list
	finish
	exit
fi

plan 6
fails 'no overlay' 'No overlay is loaded' linedispctl list
fails 'a report is given even so' 'Tool:     linedispctl' linedispctl list
fails 'and this kernel loads none' 'config.txt, and reboot' linedispctl list
apply busy-*.dtbo
module=$(cat /sys/bus/spi/devices/*/modalias /sys/bus/platform/devices/display/modalias 2>/dev/null |
	xargs /bin/modprobe -R)
fails 'not loaded' "sudo modprobe $module'" linedispctl list

mv /lib/modules /lib/other-modules
fails 'not built' "its module is not built for this kernel, $(uname -r)" linedispctl list
mv /lib/other-modules /lib/modules

/bin/modprobe "$module"
device=$(realpath $SYS/device)
echo "${device##*/}" >"$device/driver/unbind"
fails 'no driver is bound' 'the probe failed' linedispctl list
finish
