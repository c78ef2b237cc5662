#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# linedispctl's list and test, and that it leaves the display as it was.
# boot: -o dv500
# boot: -o nju6427
. ./lib.sh

case $(cat $SYS/label) in
dv500) plan 28 ;;
nju3426) plan 25 ;;
nju6427) plan 24 ;;
esac

exec </dev/null
printf 'A LONG LINE THAT SCROLLS%04070d\n' 0 >/dev/linedisp
echo 0 >$SYS/scroll_step_ms
echo 2 >$SYS/shift
has 'list' "/dev/linedisp0   $(model chip)" "$(linedispctl list)"
has 'list gives the size' " $(cat $SYS/num_chars)x$(cat $SYS/num_rows) " "$(linedispctl list)"
has 'list gives the text' 'text "LONG' "$(linedispctl list)"

state()
{
	cat $SYS/message $SYS/shift $SYS/brightness $SYS/duty $SYS/scroll_step_ms $SYS/enabled | md5sum
	cat $SYS/map_seg* /sys/class/leds/*/trigger /sys/class/leds/*/delay_on \
		/sys/class/leds/*/pattern 2>/dev/null | md5sum
	glass
}

if [ "$(cat $SYS/label)" = dv500 ]; then
	echo 3 >$SYS/brightness
	echo 1 >/sys/class/leds/linedisp0::dvd/brightness
	echo timer >/sys/class/leds/linedisp0::play/trigger
	echo 100000 >/sys/class/leds/linedisp0::play/delay_on
	echo pattern >/sys/class/leds/linedisp0::disc/trigger
	echo 3 100000 3 100000 >/sys/class/leds/linedisp0::disc/pattern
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
is 'test leaves the display as it was' "$before" "$(state)"

for signal in 2 9 15; do
	status=$(bash -c "set -m; linedispctl test >walk & sleep 1; kill -$signal \$!; wait \$!; echo \$?" 2>/dev/null)
	sleep 0.1
	is "signal $signal ends the test at its second step" "$((128 + signal)) 2" "$status $(grep -c : walk)"
	is 'which leaves the display as it was' "$before" "$(state)"
done

(trap '' HUP && exec linedispctl test -t 20 >/dev/null 2>&1) &
sleep 0.1
kill -HUP $!
wait $!
is 'an ignored hang-up, as under nohup, stays ignored' 0 $?

lost='linedispctl: cannot write the standard output'
for command in list "test -t 1"; do
	command="linedispctl $command"
	is "$command fails on a full disk" "$lost: No space left on device 1" \
		"$({ $command 2>&1 >/dev/full; echo $?; } | xargs)"
	is 'and with its output closed' "$lost: Bad file descriptor 1" \
		"$({ $command 2>&1 >&-; echo $?; } | xargs)"
done
sleep 0.1
is 'none of which reaches the glass' "$before" "$(state)"

for fd in 0 2; do
	eval "linedispctl test -t 20 >/dev/null $fd>&- &"
	sleep 0.1
	is "the display does not take the place of a closed file $fd" /dev/null \
		"$(readlink /proc/$!/fd/$fd)"
	wait $!
done

# With the display off and dark, and a clock running.
printf '\033[Ld\033[L-' >/dev/linedisp
is 'sysfs says that it is off' 0 "$(cat $SYS/enabled)"
has 'and so does list' 'switched off' "$(linedispctl list)"
while date +%s; do sleep 0.05; done >/dev/linedisp &
lit=$(linedispctl test --delay=200 | while read -r line; do
	case $line in Everything*) sleep 0.15 && echo "$(model pulse_width) $(glass --names)" ;; esac
done)
kill $!
case $(cat $SYS/label) in
nju6427) has 'test lights it all the same' '@@@@@@@@@@|@@@@@@@@@@|@@@@@@@@@@' "$lit" ;;
*) has 'test lights it all the same' "$(sed 's/.* //' $SYS/dimming_available) a,b,c,d,e,f,g" "$lit" ;;
esac
is 'and leaves it so' '0 0' "$(cat $SYS/enabled $SYS/brightness | xargs)"
printf '\033[LD\033[L+' >/dev/linedisp

if [ -e $SYS/frame ]; then
	head -c "$(wc -c <$SYS/frame)" /bin/busybox | dd of=$SYS/frame 2>/dev/null
	before=$(state)
	linedispctl test -t 1 -d "$(cat $SYS/label)" >/dev/null
	sleep 0.1
	is 'a raw frame stays too' "$before" "$(state)"
	fails 'map wants a blank display' 'Add ",blank"' linedispctl map
else
	fails 'map is not for an LCD' 'no segments' linedispctl map
fi
finish
