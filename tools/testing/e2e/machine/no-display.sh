#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# linedispctl list names the reason why there is no display.
# boot: -o tools/testing/e2e/overlays/bus.dts -f tools/testing/e2e/overlays/busy-nju3426.dts
# boot: -o upd16312 -f tools/testing/e2e/overlays/clash.dts
. ./lib.sh

if [ -e clash.dtbo ]; then
	echo spi0.0 >/sys/bus/spi/drivers/upd16312/unbind
	apply clash.dtbo
	fails 'spidev' 'display@1: spidev holds its chip select' linedispctl list
	finish
	exit
fi

fails 'no overlay' 'No overlay is loaded' linedispctl list
apply busy-nju3426.dtbo
fails 'not loaded' 'sudo modprobe nju3426' linedispctl list

mv /lib/modules /lib/other-modules
fails 'not built' "nju3426 is not built for this kernel, $(uname -r)" linedispctl list
mv /lib/other-modules /lib/modules

tell 'fail 1'
/bin/modprobe nju3426
fails 'a failed probe' 'the probe failed' linedispctl list
finish
