#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Parameters that are off, that trim the digits, and that keep two displays apart.
# boot: -o upd16312,duty=6,blank=off,spi0-1=off,port_leds,second=off -o pt6311,digits=3,duty=9,spi0-1,port_leds,second,keys,repeat -o nju6427,second=off
. ./lib.sh

plan 7
spi=/sys/bus/spi/devices
is 'duty trims the digits, and blank=off and spi0-1=off do nothing' '6 6' \
	"$(cat $spi/spi0.0/linedisp/*/num_chars) $(model grids spi0)"
fails 'not even to the keys' 'No such file' ls $spi/spi0.0/input
is 'duty brings back no digit' '3 9' "$(cat $spi/spi0.1/linedisp/*/num_chars) $(model grids spi1)"
is 'repeat makes keys repeat' 100013 "$(cat $spi/spi0.1/input/*/capabilities/ev)"
succeeds 'second=off leaves the LCD its name' test -d /sys/firmware/devicetree/base/nju6427

echo 1 >/sys/class/leds/:indicator-1/brightness
echo 1 >/sys/class/leds/:second-indicator-5/brightness
sleep 0.02
is 'each port has LEDs of its own' 'e f' "$(model led_port spi0) $(model led_port spi1)"
is 'with no name in common' '' "$(dmesg | grep 'name collision')"
finish
