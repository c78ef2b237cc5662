#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# linedispctl say: what it shows, and for how long.
# boot: -o dv500
. ./lib.sh

plan 29

# timed COMMAND...: runs it beside the script, and notes its status and its half seconds
timed()
{
	{
		read -r start _ </proc/uptime
		timeout 60 "$@" 2>said
		awk "{ print $?, int((\$1 - $start + 0.1) * 2) }" /proc/uptime >took
	} &
}

# ends NAME STATUS HALF-SECONDS
ends()
{
	wait $!
	is "$1" "$2 $3" "$(cat took)"
}

# at SECONDS...: what shows after each of these waits
at()
{
	for pause; do sleep "$pause" && shows; done
}

echo 12:34 >/dev/linedisp
timed linedispctl say VOL 20
is 'a notice covers the text' 'VOL 20|' "$(at 0.2)"
echo 12:35 >/dev/linedisp
is 'and newer text too' 'VOL 20|' "$(at 1.5)"
ends 'a short one takes two seconds' 0 4
is 'then the latest text is back' '12:35|' "$(shows)"

# Seventeen characters on seven digits are ten steps of half a second.
long=ABCDEFGHIJKLMNOPQ
timed linedispctl say $long
is 'a long one gets to its end' 'KLMNOPQ|' "$(at 5.3)"
ends 'and stays a second more' 0 12

timed linedispctl say $long
sleep 0.2
{ printf '\033[?1049hOVER\n' && sleep 7; } >/dev/linedisp
is 'one that was hidden comes round again' 'ABCDEFG|' "$(at 2.6)"
ends 'and is seen to its end' 0 31

echo 0 >$SYS/scroll_step_ms
timed linedispctl say $long
ends 'with scrolling stopped it takes two seconds' 0 4
echo 500 >$SYS/scroll_step_ms
timed linedispctl say $long
sleep 2.2
echo 0 >$SYS/scroll_step_ms
ends 'it notices when scrolling is stopped' 0 7
echo 500 >$SYS/scroll_step_ms

# says NAME SHOWN ARGUMENT...
says()
{
	name=$1 shown=$2
	shift 2
	timed linedispctl "$@"
	shown_then=$(at 0.2)
	wait $!
	is "$name" "$shown| 0 4 12:35| 1" "$shown_then $(cat took) $(shows) $(cat $SYS/enabled)"
}

says 'a text may begin with a hyphen' '-5 -d' -d dv500 say -5 -d
says 'or follow two' '-h' say -- -h
says 'no escape ends the cover, or outlasts it' ABCDE say \
	"$(printf 'A\033[?1049lB\033[Ld\033[Lx0y0;C\033]0;title\a\033[31mD\033(BE\033[')"
says 'an invisible text ends too' '' say "$(printf '\342\200\213')"

timed linedispctl say "$(printf '\033[5m1\n1')"
is 'blinking works, and ends with its notice' 'b,c - b,c b,c' \
	"$(for pause in 0.2 0.5 1.5 0.5; do sleep $pause && glass --names | cut -d' ' -f1; done | xargs)"
ends 'each line that has no row is a notice' 0 8

timed sh -c "{ printf 'ONE\n\nTWO\nTH'; sleep 6; printf REE; } | linedispctl say"
is 'lines come in turn, and make way while the next is awaited' 'ONE|TWO|12:35|THREE|' \
	"$(at 1 2 2 2)"
ends 'until the input ends' 0 16
timed sh -c "printf '%s\n' 'LONG LINE 1' 'LONG LINE 2' | linedispctl say"
is 'a line like the last shows from its start' 'LONG LI|' "$(at 3.3)"
wait $!

fails 'a line that is too long' 'File too large' linedispctl say "$(printf %05000d 0)"
fails 'a closed input' 'cannot read the standard input' sh -c 'linedispctl say <&-'
fails 'only say takes text' 'give one of' linedispctl list VOL

# Like the node of release 1.1.0, this one has no fsync().
mount -o bind /dev/null /dev/linedisp0
fails 'old modules are named' 'modules are older than this program' timeout 5 linedispctl say HI
umount /dev/linedisp0

driver=$(realpath $SYS/device/driver)
mkfifo silent
for command in "say $long" 'say HI' 'say <>silent'; do
	timed sh -c "exec linedispctl $command"
	sleep 0.5
	echo spi0.0 >"$driver/unbind"
	ends "$command fails when the display goes" 1 1
	has 'and says so' '/dev/linedisp0 is gone' "$(cat said)"
	echo spi0.0 >"$driver/bind"
done
finish
