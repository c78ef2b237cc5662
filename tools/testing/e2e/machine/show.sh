#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# linedispctl show, on segments, a tube and an LCD. host/layout.sh has the layout's own cases.
# boot: -o dv500,keys=off -o futaba8,spi0-1 -o linedisp-lcd,display_width=20,display_height=4
. ./lib.sh

plan 55

node_of()
{
	echo "/dev/$(grep -l "$1" /sys/class/linedisp/*/num_chars | cut -d/ -f5)"
}

digits=$(node_of 7) tube=$(node_of 8) lcd=$(node_of 20)

# at NODE SECONDS...: what shows after each of these waits
at()
{
	node=$1
	shift
	for pause; do sleep "$pause" && rows_of "$node"; done
}

# columns SOCKET ROW: how many dots are lit in the fourth line of that row's cells
columns()
{
	for cell in $(model "dots$2" "$1"); do
		for bit in 0 1 2 3 4; do echo $((0x$cell >> 32 + bit & 1)); done
	done | grep -c 1
}

notice='The washing machine has finished, and the door is unlocked.'
linedispctl -d "$lcd" show "$notice"
is 'a notice is wrapped, and stays' \
	'The washing machine |has finished, and   |the door is         |unlocked.           ' \
	"$(glass --names lcd)"
linedispctl -d "$lcd" show "$notice Please empty it soon." &
is 'a page of 57 characters has four seconds' \
	'The washing machine|has finished, and|the door is|unlocked. Please|empty it soon.||||' \
	"$(at "$lcd" 3.8 0.6)"
wait
is 'the last page stays' 'empty it soon.||||' "$(rows_of "$lcd")"
linedispctl -d "$tube" show ABCDEFGHIJ
is 'one row scrolls' 'ABCDEFGH|CDEFGHIJ|' "$(at "$tube" 0.1 1)"
linedispctl -d "$tube" show -5°C --align=right
is 'options may follow the text, and a text may have a sign' '    -5°C|' "$(rows_of "$tube")"
linedispctl -d "$tube" show ''
is 'an empty word blanks it' '|' "$(rows_of "$tube")"
linedispctl -d "$tube" -t 500 show "$(printf 'A\nB\fC')" &
is 'lines and form feeds make pages' 'A|B|C|' "$(at "$tube" 0.25 0.5 0.5)"
wait
linedispctl -d "$digits" show --align=right 1:23:45
is 'colons take no digit' '- - b,c' "$(glass --names spi0 | cut -c1-7)"
linedispctl -d time show --align=right 1:2
is 'a field has its own width and marks' '   1:2|' "$(rows_of "$digits-time" | sed 's/^ */   /')"
linedispctl -d time show --align=right 8
is 'and ends where it does' '- - - - - - a,b,c,d,e,f,g' "$(glass --names spi0)"

{ seq 6000 && sleep 0.3 && echo news; } | timeout 5 linedispctl -d "$lcd" show
is 'a backlog in a pipe holds no news up' 'news||||' "$(rows_of "$lcd")"
seq 6000 >long
timeout 3 linedispctl -d "$lcd" show <long
is 'but a file is shown from its start' '5|6|7|8|' "$(rows_of "$lcd")"
printf '\033[LG01f;' >"$lcd"
printf 'a\0b\n' | linedispctl -d "$lcd" show
has 'glyph 0 is a character' 'a@b ' "$(glass --names lcd)"

is 'a bar has a step for each column of dots' '0 1 2 3 4 5 57 99 100' "$(
	for percent in 0 1 2 3 4 5 57 99 100%; do
		linedispctl -d "$lcd" show --bar=$percent && columns lcd 0
	done | xargs
)"
linedispctl -d "$tube" show --bar 32.5
is 'on a tube too' '██▌     ' "$(glass --names spi1)"
linedispctl -d "$digits" show --bar=40 V
is 'and two steps a digit on segments' '- b,c,e,f b,c,e,f - - -' "$(glass --names spi0 | cut -d' ' -f2-)"
is 'a bar leaves the input to its loop' 2 \
	"$(seq 2 | while read -r n; do linedispctl -d "$tube" show --bar="$n" && echo; done | wc -l)"

# The left upright of a 0 is full cells, and the middle of its top is half of one.
linedispctl -d "$lcd" show --big --align=left 0:
is 'big digits' '1f1f1f1f1f1f1f1f 1f1f1f1f00000000 0000000e0e0e0000' \
	"$(model dots0 lcd | cut -d' ' -f1,2) $(model dots1 lcd | cut -d' ' -f4)"
linedispctl -d "$lcd" show --big --align=left "$(printf '8\n7')"
is 'on two rows each' '1f1f000000001f1f 0000000000001f1f 1f1f000000000000' \
	"$(for row in 0 1 2; do model dots$row lcd | cut -d' ' -f2; done | xargs)"

for place in "$digits spi0" "$tube spi1" "$lcd lcd"; do
	node=${place% *} socket=${place#* }
	echo 0 >"/sys/class/linedisp/${node#/dev/}/refresh_ms"
	date -s 09:41:55 >/dev/null
	linedispctl -d "$node" show --big 09:41
	before=$(glass "$socket")
	while date +%H:%M; do sleep 1; done | linedispctl -d "$node" show --big &
	tell watch "$socket"
	sleep 3
	is "the clock on $socket sends nothing while it is the same" "$before 0" \
		"$(glass "$socket") $(model bytes "$socket")"
	sleep 3.5
	kill $!
	after=$(glass "$socket")
	linedispctl -d "$node" show --big 09:42
	succeeds 'and then ticks' test "$after" = "$(glass "$socket")" -a "$after" != "$before"
done

mkfifo input
linedispctl -d "$lcd" show <input 2>said &
show=$!
exec 3>input
printf 'Temp\t21°C\nFan\t5\n' >&3
is 'a pause ends a page' 'Temp            21°C|Fan                5|||' "$(at "$lcd" 0.1)"
tell watch lcd
printf '\fTemp\t21°C\n' >&3
sleep 0.05
printf 'Fan\t6\n' >&3
sleep 0.3
is 'a page that changes does not flicker' 1 "$(model changes lcd)"
printf 'one\ftwo' >&3
is 'a form feed ends one at once' 'one||||two||||' "$(at "$lcd" 0.05 0.1)"
seq 5 >&3
sleep 0.5
echo old >&3
sleep 0.5
echo new >&3
is 'several pages are all shown, and then the newest text' '1|2|3|4|5||||new||||' "$(at "$lcd" 0 2 2)"
for n in $(seq 60); do echo "$n" && sleep 0.03; done >&3
is 'of input with no pause the last lines count' '57|58|59|60|' "$(at "$lcd" 0.2)"
printf '%05000d\n' 0 >&3
is 'a line that is too long changes nothing' '57|58|59|60|' "$(at "$lcd" 0.2)"
has 'and is reported' 'more than 4096 characters' "$(cat said)"
exec 3>&-
wait $show
is 'it ends with its input' 0 $?

linedispctl -d dv500 show <input 2>said &
show=$!
exec 3>input
tell 'fail 2' spi0
echo 1 >&3
sleep 0.5
has 'a bus error is reported' 'does not answer' "$(cat said)"
is 'and the text arrives' b,c "$(glass --names spi0 | cut -d' ' -f1)"
driver=$(realpath /sys/bus/spi/devices/spi0.0/driver)
echo spi0.0 >"$driver/unbind"
echo 2 >&3
sleep 2
echo 3 >&3
sleep 1
is 'no file takes the place of a display that has gone' '' "$(find /dev -type f)"
echo spi0.0 >"$driver/bind"
is 'it gets the newest text when it is back' '3|' "$(at "$digits" 1.1)"
exec 3>&-
wait $show
is 'and neither has ended the command' 0 $?

own_memory()
{
	awk '/RssAnon/ { print $2 }' "/proc/$1/status"
}

linedispctl -d "$tube" show <input 2>/dev/null &
show=$!
exec 3>input
flood()
{
	seq "$1" | tr '\n' '\f' >&3
	head -c "$1"00 /dev/zero | tr '\0' x >&3
	echo >&3
	sleep 5
	own_memory $show
}
is 'memory does not grow with the input' "$(flood 200)" "$(flood 2000)"
exec 3>&-
wait $show

# refused MESSAGE ARGUMENT...
refused()
{
	message=$1
	shift
	has "$* is refused" "$message" "$(linedispctl "$@" 2>&1 </dev/null)"
	linedispctl "$@" >/dev/null 2>&1 </dev/null
	statuses="$statuses$?"
}

refused 'left, center or right' show --align=middle x
refused 'left, center or right' say --align= x
refused 'from 0 to 100' show --bar=101
refused 'from 0 to 100' show --bar=nan
refused 'from 0 to 100' show --bar=5x
refused 'requires an argument' show --bar
refused 'unrecognized option' show --bog
refused 'show does not take --wake' show --wake x
refused 'status does not take --bar' status --bar=5
refused 'there is no item "tmp"' status tmp
refused 'from 1 to 60000' say -t 0 x
is 'each with status 2' 22222222222 "$statuses"

mv "$tube" /dev/moved
fails 'a missing node is not made' 'No such file' linedispctl -d futaba8 show x
: >"$tube"
fails 'and a plain file is not taken for it' 'is a plain file' linedispctl -d futaba8 show x
mv /dev/moved "$tube"

tell 'fail 1000' spi0
echo 8 2>/dev/null >"$digits"
has 'list tells a display that does not answer' 'not answering' "$(linedispctl list 2>/dev/null | grep dv500)"
has 'and what to do' "$digits: the latest update of the chip failed" "$(linedispctl list 2>&1)"
tell 'fail 0' spi0
finish
