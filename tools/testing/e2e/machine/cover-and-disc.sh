#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# A cover that a real process holds, the disc, and the text at boot.
# boot: -o dv500,text=HELLO
. ./lib.sh

plan 13
is 'the text at boot' 'HELLO|' "$(shows)"

while date +%S; do sleep 0.2; done >/dev/linedisp &
clock=$!
sh -c '/bin/tput smcup; echo VOL 20; exec sleep 100' >/dev/linedisp &
sleep 2.5
is 'a cover stays over a clock' 'VOL 20|' "$(shows)"
kill $clock
echo 1111 >$SYS/message
kill -9 $!
wait 2>/dev/null
sleep 0.01
is 'and goes when it is killed' 'b,c b,c b,c b,c - - -' "$(glass --names)"

# The disc is on the fifth grid, from its top at SEG15 down to SEG3.
disc=/sys/class/leds/linedisp0::disc
sectors()
{
	sleep 0.02
	model lit | cut -d' ' -f5
}

is 'the disc has a step a sector' 13 "$(cat $disc/max_brightness)"
for step in 1:4000 5:7c00 13:7ffc 0:0000; do
	echo "${step%:*}" >$disc/brightness
	is "brightness ${step%:*}" "${step#*:}" "$(sectors)"
done

echo 2 >$disc/brightness
echo 1 | tee $disc-1/brightness >$disc-13/brightness
is 'a sector lights if either asks' 6004 "$(sectors)"
has 'the picture shows the disc' '[disc ●●··········●]' "$(glass)"
echo 0 >$disc-1/brightness
is 'the disc still asks' 6004 "$(sectors)"
echo 0 >$disc/brightness
is 'the sector still asks' 0004 "$(sectors)"
echo 0 >$disc-13/brightness

echo pattern >$disc/trigger
echo '0 1300 13 0' >$disc/pattern
is 'the pattern trigger turns it' 13 "$(for _ in $(seq 100); do sectors; done | grep -v 7ffc | sort -u | wc -l)"
finish
