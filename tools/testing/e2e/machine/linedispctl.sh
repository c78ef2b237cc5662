#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# linedispctl's list and test, and that it puts the display back.
# boot: -o dv500
# boot: -o nju3426
# boot: -o nju6427
. ./lib.sh

echo 'A LONG LINE THAT SCROLLS' >/dev/linedisp
echo 0 >$SYS/scroll_step_ms
echo 2 >$SYS/shift
has 'list' "/dev/linedisp0   $(model chip)" "$(linedispctl list)"
has 'list gives the size' " $(cat $SYS/num_chars)x$(cat $SYS/num_rows) " "$(linedispctl list)"
has 'list gives the text' 'shows "LONG' "$(linedispctl list)"

state()
{
	cat $SYS/message $SYS/shift $SYS/brightness $SYS/duty $SYS/scroll_step_ms
	cat $SYS/map_seg* /sys/class/leds/*/trigger /sys/class/leds/*/delay_on 2>/dev/null | md5sum
	glass
}

if [ "$(cat $SYS/label)" = dv500 ]; then
	echo 3 >$SYS/brightness
	echo 1 >/sys/class/leds/linedisp0::dvd/brightness
	echo timer >/sys/class/leds/linedisp0::play/trigger
	echo 100000 >/sys/class/leds/linedisp0::play/delay_on
	sleep 1
fi
before=$(state)

# What is lit beside what the tool says is lit.
linedispctl test --delay=100 | while read -r line; do
	sleep 0.02
	echo "$line $(glass --names) $(glass | tail -n 1 | grep -o '\[.*')"
done >walk
case $(cat $SYS/label) in
dv500)
	has 'everything' 'a,b,c,d,e,f,g,colon a,b,c,d,e,f,g' "$(grep ^Everything walk)"
	has 'a digit' ' - a,b,c,d,e,f,g - - - - - ' "$(grep '^Digit 2' walk)"
	has 'a segment' ' e e e e e e e ' "$(grep '^Segment e' walk)"
	has 'an icon' '- - - - - - - [dolby]' "$(grep '^Icon.*dolby' walk)"
	;;
nju3426) has 'a segment' ' k k k k k k k k k k k k k k ' "$(grep '^Segment k' walk)" ;;
nju6427) has 'a cell' '|  @       |' "$(grep '^Row 2, cell 3' walk)" ;;
esac
sleep 0.1
is 'test restores the display' "$before" "$(state)"

for signal in 2 15; do
	status=$(bash -c "set -m; linedispctl test >walk & sleep 1; kill -$signal \$!; wait \$!; echo \$?" 2>/dev/null)
	sleep 0.1
	is "signal $signal ends the test at its second step" "$((128 + signal)) 2" "$status $(grep -c . walk)"
	is 'which restores the display' "$before" "$(state)"
done

if [ -e $SYS/frame ]; then
	head -c "$(wc -c <$SYS/frame)" /bin/busybox | dd of=$SYS/frame 2>/dev/null
	before=$(state)
	linedispctl test -t 1 -d "$(cat $SYS/label)" >/dev/null
	sleep 0.1
	is 'a raw frame is restored too' "$before" "$(state)"
	fails 'map wants a blank display' 'Add ",blank"' linedispctl map
else
	fails 'map is not for an LCD' 'no segments' linedispctl map
fi

has 'help' 'Usage: linedispctl' "$(linedispctl --help)"
fails 'an unknown subcommand' 'no subcommand paint' linedispctl paint
fails 'an unknown display' 'no display "7"' linedispctl -d 7 test
fails 'a bad delay' 'the delay must be' linedispctl -t soon test
finish
