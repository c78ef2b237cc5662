#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# A driver that is forced on another's device through driver_override refuses it.
# boot: -o upd16312 -o futaba8,spi0-1 -o tm1637 -o nju6427
. ./lib.sh

plan 12
load_drivers

# force DEVICE OWN-DRIVER OTHER-DRIVER...
force()
{
	device=$1 own=$2 name=${1##*/}
	shift 2
	echo "$name" >"$device/driver/unbind"
	for driver; do
		echo "$driver" >"$device/driver_override"
		fails "$driver refuses a device of $own" 'No such device' \
			sh -c "echo $name >$device/subsystem/drivers/$driver/bind"
	done
	echo >"$device/driver_override"
	succeeds "and $own takes it back" sh -c "echo $name >$device/subsystem/drivers/$own/bind"
}

force /sys/bus/spi/devices/spi0.0 upd16312 futaba nju3426 nju3427
force /sys/bus/spi/devices/spi0.1 futaba upd16312 nju3426 nju3427
force "$(realpath /sys/bus/platform/drivers/tm1637/*tm1637*)" tm1637 nju6427
force "$(realpath /sys/bus/platform/drivers/nju6427/*nju6427*)" nju6427 tm1637
finish
