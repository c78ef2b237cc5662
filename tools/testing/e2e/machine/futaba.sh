#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# A Futaba tube of six cells with both of its optional pins, and linedispctl on it.
# boot: -o futaba8,spi0-1,reset_pin=23,enable_pin=22,brightness=100,text=Ready,display_width=6
. ./lib.sh

plan 10
is 'the boot text and brightness' 'Ready    100' "$(glass --names) $(model pulse_width)"
is 'the enable pin is high' 1 "$(model anode)"
has 'list' '6x1   futaba8        brightness 100/240' "$(linedispctl list)"
fails 'map refuses' 'has no segments to map' linedispctl map

linedispctl test --delay 300 | while read -r line; do
	case $line in Everything* | *'cell 3'*) glass --names ;; esac
done >seen
is 'test lights every cell, and then each' '██████  |  █     |' "$(rows_of seen)"
is 'and puts the text back' 'Ready   ' "$(glass --names)"

echo _ >/dev/linedisp
has 'the picture has the underscore in the seventh row' '│ ▀▀▀▀' "$(glass | sed -n 5p)"

echo 0 >$SYS/brightness
is 'brightness 0 stands by' 1 "$(model stands_by)"
echo spi0.1 >/sys/bus/spi/drivers/futaba/unbind
is 'unbinding takes the enable pin low' 0 "$(model anode)"
echo spi0.1 >/sys/bus/spi/drivers/futaba/bind
is 'and binding lights the tube again' 'Ready   ' "$(glass --names)"
finish
