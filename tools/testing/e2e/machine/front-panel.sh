#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# keys, menu, light and icon on a DV-500. What they decide is tested on the host.
# boot: -f tools/testing/e2e/machine/keys-lib -o dv500
. ./lib.sh
. ./keys-lib

plan 53
exec </dev/null

# printed NAME LINES: keys has printed these since the last look
printed()
{
	comes "$1" "$2" lines pressed
	: >pressed
}

echo 12:34 >/dev/linedisp
linedispctl keys >>pressed 2>keys.errors &
keys=$!
sleep 0.2
tap $PLAY
tap $POWER 1.2
tap $NAMELESS
printed 'a short, a long and a nameless press' 'playcd|power long|0x17|'
linedispctl keys | head -n 1 >first &
sleep 0.2
tap $STOP
wait $!
is 'keys does not grab, and ends with its reader' 'stopcd|' "$(lines first)"
printed 'so both saw the key' 'stopcd|'

open_menu ONE TWO 'A LONG ITEM'
comes 'a menu shows its first item' 'ONE|' picture
tap $PREVIOUS
comes 'previous goes round to the last' 'A LONG|' picture
comes 'which scrolls' 'NG ITEM|' picture
fails 'a second menu' 'has taken the keys' linedispctl menu X
tap $PLAY
comes 'the choice is printed' 'A LONG ITEM|0|' lines chosen
is 'the text is back' '12:34|' "$(picture)"
printed 'no key of the menu reached another program' ''

tell "keys $POWER"
sleep 0.1
linedispctl menu ONE &
sleep 0.2
tell 'keys 0'
sleep 1.2
kill -9 $!
comes 'a killed menu gives the display back' '12:34|' picture
tap $PAUSE
printed 'and the keys; a release that it hid is no long press' 'pausecd|'
is 'no key in time is status 1, with no message' 1 "$(linedispctl menu -t 100 A 2>&1; echo $?)"

echo 0 >$SYS/brightness
open_menu --index --start=2 ONE TWO THREE
comes '--start' 'TWO|' picture
is 'a menu lights a dark display' 14 "$(model pulse_width)"
tell 'fail 3'
sleep 0.5
tap $NEXT
comes 'it survives an error of the bus' 'THREE|' picture
rebind 1.5
comes 'and a display that goes and comes back' 'THREE|' picture
sleep 1
tap $PLAY
comes '--index' '3|0|' lines chosen
tap $STOP
printed 'keys has come back too' 'stopcd|'
is 'and has said so once' 1 "$(grep -c 'has gone' keys.errors)"

date -s '2026-01-01 21:00' >/dev/null
echo 5 >$SYS/brightness
linedispctl light --idle=3 --night=22:00-07:00 2>/dev/null &
light=$!
comes 'light goes dark' '0|' level
fails 'a second light' 'is running' linedispctl light
tap $POWER 1.2
is 'a key wakes it' '5|' "$(level)"
tap $PLAY
printed 'and only the next key reaches others' 'playcd|'
echo 8 >$SYS/brightness
sleep 0.1
is "another's brightness is undone" '5|' "$(level)"
echo 14/16 >$SYS/dimming
sleep 0.1
is 'and so is a dimming' '5|' "$(level)"
echo 8 >/sys/class/leds/linedisp0::backlight/brightness
sleep 0.1
is 'or a write to the LED' '5|' "$(level)"
date -s '2026-01-01 23:00' >/dev/null
sleep 0.1
is 'a clock that jumps into the night' '1|' "$(level)"

comes 'dark again' '0|' level
linedispctl say --wake -t 1500 HI &
notice=$!
comes 'say --wake has the level of the night' 1 model pulse_width
is 'which light has set' 'HI| 1|' "$(picture) $(level)"
linedispctl say --urgent -t 600 FIRE &
comes 'say --urgent has full brightness' 14 model pulse_width
wait $! $notice
sleep 0.1
is 'and then it is dark at once' '0|' "$(level)"

open_menu ONE TWO
sleep 5
is 'an open menu is lit, and at that level' 'ONE| 1' "$(picture) $(model pulse_width)"
tap $STOP
comes 'its first key counts, and cancels' '1|' lines chosen
sleep 2
is 'the idle time begins at its end' '1|' "$(level)"

linedispctl light --keep 2>/dev/null &
sleep 1
rebind 0.1
sleep 7
is '--keep keeps it lit, even after the display was away' '1|' "$(level)"
kill -9 $!
comes 'until it is killed' '0|' level
kill $light
wait $light
is 'light ends by its signal, and restores the brightness' '143 5|' "$? $(level)"
fails 'a level that the display lacks' 'highest brightness' linedispctl light --level=9
kill $keys

# icons: the lit ones, as the model has them
icons()
{
	glass | grep -o '\[[^]]*]' | xargs
}

# changes SECONDS
changes()
{
	tell watch
	sleep "$1"
	model changes
}

# The text from the driver's start would scroll, and count as changes.
echo >/dev/linedisp
has 'icon lists them' "$(printf 'disc\toff\t13')" "$(linedispctl icon)"
linedispctl icon play on
comes 'on' '[play]' icons
linedispctl icon play blink
succeeds 'blink' test "$(changes 2)" -ge 3
linedispctl icon play off
comes 'off ends the blinking' '' icons
linedispctl icon disc spin
succeeds 'spin' test "$(changes 2)" -ge 18
is 'the state can be read' spin "$(linedispctl icon disc)"
linedispctl icon disc 5
sleep 0.2
is 'a number stops it' '0 5' "$(changes 1) $(linedispctl icon disc)"
fails 'a number that is too high' 'from 0 to 13' linedispctl icon disc 14
fails 'the backlight is no icon' 'has no icon' linedispctl icon backlight off

echo 0 >$SYS/brightness
linedispctl light --level=3 &
comes 'light lights a dark display' '3|' level
old=$!
{ sleep 0.2 && kill $old; } &
linedispctl light --level=4 &
comes 'a new light waits for one that is just ending' '4|' level
kill $!
comes 'and leaves it dark' '0|' level
fails 'a field has no light' 'is a field' linedispctl light -d time
finish
