#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# A menu, while notices come and the brightness changes.
# boot: -f tools/testing/e2e/machine/keys-lib -o dv500
. ./lib.sh
. ./keys-lib

plan 17
exec </dev/null
echo 12:34 >/dev/linedisp

linedispctl say --urgent --hold SMOKE &
sleep 0.2
open_menu -t 2000 ERASE KEEP
sleep 3
is 'a menu waits for an alarm, and its time does not run' 'SMOKE| ' "$(picture) $(lines chosen)"
tap $PLAY
comes 'a key ends the alarm' 'ERASE|' picture
linedispctl say --urgent --hold FLOOD &
comes 'an alarm comes over a menu' 'FLOOD|' picture
tap $NAMELESS 0.5
comes 'a key ends that too' 'ERASE|' picture
sleep 1.2
is 'and neither key has moved or chosen' 'ERASE| ' "$(picture) $(lines chosen)"
has 'the menu has the keys again' 'grabbed by another process' \
	"$(timeout 1 evtest /dev/input/event0 2>&1)"
wait

open_menu ERASE KEEP
sleep 0.2
linedispctl say -t 60000 DOOR &
notice=$!
comes 'a notice comes over a menu' 'DOOR|' picture
tap $PLAY
is 'a key only brings the menu back' 'ERASE| ' "$(picture) $(lines chosen)"
tap $NEXT
tap $PLAY
comes 'the keys after that count' 'KEEP|0|' lines chosen
kill $notice
wait

open_menu ERASE KEEP
sleep 0.2
linedispctl say -t 300 DOOR
tap $PLAY
comes 'so does the first key after a notice has gone' 'ERASE|0|' lines chosen

open_menu -d time 11 22
sleep 0.2
linedispctl say -t 60000 DOOR &
notice=$!
comes 'a notice hides a menu in a field' 'DOOR|' picture
tap $PLAY
tap $PLAY
is 'which then takes no key' '' "$(lines chosen)"
kill $notice
sleep 0.1
tap $PLAY
comes 'until the notice has gone' '11|0|' lines chosen

echo 3 >$SYS/brightness
open_menu ONE
sleep 0.2
echo 0 >$SYS/brightness
comes 'a menu stays lit if the brightness is set to 0' 14 model pulse_width
echo 1 >$SYS/brightness
comes 'and takes a lit level again' 1 model pulse_width
echo 0 >/sys/class/leds/linedisp0::backlight/brightness
comes 'it follows the LED too' 14 model pulse_width
tap $STOP
wait
is 'the text is back' '12:34|' "$(picture)"
finish
