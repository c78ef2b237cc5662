#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# linedispctl list names the reason why a backpack gives no display, on either bus.
# boot: -o tools/testing/e2e/overlays/expander.dts
# boot: -o tools/testing/e2e/overlays/expander.dts -o tools/testing/e2e/overlays/no-i2c.dts
# boot: -o linedisp-i2c-lcd -o tools/testing/e2e/overlays/no-i2c.dts
. ./lib.sh

if [ ! -e /sys/bus/i2c/devices/i2c-1 ]; then
	plan 1
	fails 'no bus' 'the I2C bus of its backpack is not running' linedispctl list
	finish
	exit
fi

plan 4
echo linedisp-i2c-lcd >/sys/bus/platform/drivers/nju6427/unbind
fails 'a backpack that works is not blamed' 'the probe failed' linedispctl list

echo 1-0027 >/sys/bus/i2c/drivers/pcf857x/unbind
fails 'one with no driver is' 'nothing answers at the address 0x27 on I2C bus 1' linedispctl list
fails 'and the other usual address is named' "addr=0x3f. 'sudo i2cdetect -y 1'" linedispctl list

# The driver may be built in, so it is hidden instead of removed.
mount -t tmpfs none /sys/bus/i2c/drivers
fails 'no module for it' 'sudo modprobe gpio-pcf857x' linedispctl list
finish
