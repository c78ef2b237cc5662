#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# linedispctl say: what it shows, and for how long.
# boot: -o dv500
. ./lib.sh

plan 52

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

timed sh -c "printf '\033[5m1\n1' | linedispctl say"
is 'blinking works, and ends with its notice' 'b,c - b,c b,c' \
	"$(for pause in 0.2 0.5 1.5 0.5; do sleep $pause && glass --names | cut -d' ' -f1; done | xargs)"
ends 'each line of the input is a notice' 0 8

timed sh -c "{ printf 'ONE\n\nTWO\nTH'; sleep 6; printf REE; } | linedispctl say"
is 'lines come in turn, and make way while the next is awaited' 'ONE|TWO|12:35|THREE|' \
	"$(at 1 2 2 2)"
ends 'until the input ends' 0 16
timed sh -c "printf '%s\n' 'LONG LINE 1' 'LONG LINE 2' | linedispctl say"
is 'a line like the last shows from its start' 'LONG LI|' "$(at 3.3)"
wait $!

fails 'a line that is too long' 'more than 4096 characters' linedispctl say "$(printf %05000d 0)"
fails 'a closed input' 'cannot read the standard input' sh -c 'linedispctl say <&-'
fails 'list takes no text' 'give one of' linedispctl list VOL

# Like the node of release 1.1.0, this one has no fsync().
mount -o bind /dev/null /dev/linedisp0
fails 'old modules are named' 'modules are older than this program' timeout 5 linedispctl say HI
umount /dev/linedisp0

driver=$(realpath $SYS/device/driver)
for command in "say $long" 'say HI'; do
	timed sh -c "exec linedispctl $command"
	sleep 0.5
	echo spi0.0 >"$driver/unbind"
	ends "$command fails when the display goes" 1 1
	has 'and says so' '/dev/linedisp0 is gone' "$(cat said)"
	echo spi0.0 >"$driver/bind"
done

echo 12:35 >/dev/linedisp
timed linedispctl -t 500 say $long
ends '-t sets the time' 0 1
timed linedispctl say -t 3000 --align=right HI
is 'options may follow say' '     HI|' "$(at 0.2)"
ends '-t too' 0 6
says 'but not its text' 'A --big' say A --big
says 'and what is no option is text' --x say --x

tell watch
for text in SMOKE TWO DONE 12:35; do echo $text >/dev/linedisp; done
least=$(model changes)
tell watch
linedispctl say SMOKE &
sleep 0.1
linedispctl say TWO &
sleep 0.1
timed linedispctl say DONE
is 'notices take turns' 'SMOKE|TWO|DONE|' "$(at 1.5 1 2)"
ends 'and wait for them' 0 11
is 'with nothing between them' "$least" "$(model changes)"

yes LOG | linedispctl say &
endless=$!
sleep 0.5
timed linedispctl say SMOKE
is 'an endless input lets another in' 'SMOKE|LOG|' "$(at 2 2)"
kill -9 $endless
timed linedispctl say NEXT
ends 'a killed notice gives its turn up' 0 4

echo 07 >/dev/linedisp0-track
linedispctl -d track say 1 &
timed linedispctl -d time say 12:00
is 'notices in two fields show together' '1  12:00|' "$(at 0.2)"
linedispctl say ALL &
is 'and one on the whole display waits for them' '1  12:00|ALL|' "$(at 1 1.5)"
wait

# lit: the pulse width, and how many digits have a segment on
lit()
{
	sleep 0.2
	echo "$(glass | grep -o '[0-9]*/16') $(glass --names | tr ' ' '\n' | grep -cvx -- -)"
}

echo 1 >$SYS/brightness
timed linedispctl say --wake HI
is '--wake leaves a dim display dim' '1/16 2' "$(lit)"
wait
echo 0 >$SYS/brightness
dark=$(lit)
timed linedispctl say HI
is 'a dark display stays dark' 0/16 "$(lit | cut -d' ' -f1)"
wait
for place in 0 time; do
	timed linedispctl -d $place say --wake YES
	is "--wake lights it, through $place" '14/16 3' "$(lit)"
	wait
	is 'for the notice' "$dark 0" "$(lit) $(cat $SYS/brightness)"
done
echo 8 >$SYS/brightness
printf '\033[Ld' >/dev/linedisp
linedispctl say --wake YES &
is 'and one that is switched off' '14/16 3' "$(lit)"
kill -9 $!
is 'until the command is killed' "$dark" "$(lit)"
printf '\033[LD' >/dev/linedisp

mkfifo lines
timed sh -c 'exec linedispctl say <lines'
exec 3>lines
tell 'fail 2'
echo ONE >&3
is 'a bus error does not end it' 'ONE|' "$(at 1)"
printf '%05000d\nTWO\n' 0 >&3
is 'nor does a line that is too long' 'TWO|' "$(at 1.5)"
echo spi0.0 >"$driver/unbind"
sleep 2
is 'it makes no file in the place of the node' '' "$(find /dev -name 'linedisp*')"
echo spi0.0 >"$driver/bind"
is 'and begins the notice again when the display is back' 'TWO|' "$(at 1.2)"
exec 3>&-
wait $!
is 'each trouble is reported once' '0 does not answer,a line of more,is gone,' \
	"$(cut -d' ' -f1 took) $(grep -o 'does not answer\|a line of more\|is gone\|cannot' said | tr '\n' ,)"
finish
