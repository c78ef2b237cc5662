#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# linedispctl say, as real processes on segments, a tube and an LCD. unit/say-test.c and
# unit/queue-test.c have the exact times.
# boot: -f tools/testing/e2e/machine/pages-lib -o dv500 -o futaba8,spi0-1 -o nju6427
. ./lib.sh
. ./pages-lib

plan 45
digits=$(node_with label dv500) tube=$(node_with num_chars 8) lcd=$(node_with label nju6427)
sys=/sys/class/linedisp/${digits#/dev/}

say()
{
	exec linedispctl -d dv500 say "$@"
}

# appears NAME ROWS [NODE]
appears()
{
	comes "$1" "$2" rows_of "${3:-$digits}"
}

# ends NAME STATUS [PROCESS]
ends()
{
	wait "${3:-$!}" 2>/dev/null
	is "$1" "$2" $?
}

width()
{
	glass spi0 | grep -o '[0-9]*/16'
}

echo 12:34 >"$digits"
say ABCDEFGHI &
appears 'a notice covers the text' 'ABCDEFG|'
echo 12:35 >"$digits"
appears 'and scrolls to its end' 'CDEFGHI|'
ends 'it ends by itself' 0
is 'then the latest text is back' '12:35|' "$(rows_of "$digits")"
succeeds 'an invisible text ends too' timeout 20 linedispctl -d "$tube" say "$(printf '\342\200\213')"
linedispctl -d "$lcd" say one two three four five six seven &
appears 'a notice fills the rows' 'one two|three four|five six|' "$lcd"
appears 'and turns its pages' 'seven|||' "$lcd"
wait

echo 0 >"$sys/refresh_ms"
tell watch spi0
for text in ONE TWO 3 12:35; do echo $text >"$digits"; done
least=$(model changes spi0)
tell watch spi0
say -t 1500 ONE &
appears 'the first of several' 'ONE|'
printf '%s\n' TWO 3 | say -t 300
is 'there is nothing between notices' "$least" "$(model changes spi0)"

printf '%s\n' 'root:x:0:0::/:/bin/sh' 'pi:x:1000:1000::/:/bin/sh' >/etc/passwd
printf '%s\n' 'root:x:0:' 'video:x:44:pi' >/etc/group
chgrp video "$digits" "$sys/brightness"
chmod g+rw "$digits" "$sys/brightness"
say -t 86400000 ROOT &
first=$!
appears 'a notice of root' 'ROOT|'
su pi -c 'exec linedispctl -d dv500 say -t 86400000 USER' &
second=$!
comes "another user's joins the queue" 2 grep -c OFDLCK /proc/locks
is 'and waits' 'ROOT|' "$(rows_of "$digits")"
kill -STOP $first
appears 'but not for one that is stopped' 'USER|'
say --urgent FIRE &
appears 'an urgent one interrupts' 'FIRE|'
appears 'and the other goes on' 'USER|'
kill -9 $second
linedispctl -d track say 7 &
appears 'neither a dead nor a stopped one hides a notice for a field' '7|'
kill -9 $first
wait 2>/dev/null

linedispctl -d row1 say -t 86400000 A &
first=$!
linedispctl -d row2 say -t 86400000 B &
appears 'notices in two fields show together' 'A|B||' "$lcd"
kill $first $!
wait 2>/dev/null

chmod a+w "$lcd-row3"
linedispctl -d row3 say -t 86400000 ROOT &
first=$!
appears "root's notice in a field" 'ROOT|' "$lcd-row3"
su pi -c 'exec linedispctl -d row3 say --urgent USER' &
appears 'gives way to an urgent one of a user who has only that field' 'USER|' "$lcd-row3"
kill $first $!
wait 2>/dev/null

say --hold HELD &
held=$!
appears 'a held notice' 'HELD|'
(say -t 100 NEXT)
appears 'lets another pass, and comes back' 'HELD|'
tell 'keys 1' spi0
ends 'a key ends it' 0 $held
tell 'keys 0' spi0

echo 1 >"$sys/brightness"
echo 0 >"$sys/brightness"
say -t 86400000 HI &
appears 'a plain notice on a dark display' 'HI|'
is 'leaves it dark' 0/16 "$(width)"
kill $!
su pi -c 'exec linedispctl -d dv500 say --wake YES' &
comes '--wake lights it at its last level' 1/16 width
wait 2>/dev/null
is 'for the notice alone' '0/16 0' "$(width) $(cat "$sys/brightness")"
linedispctl -d time say --wake --hold YES &
appears 'through a field it takes the whole display' 'YES|'
kill -9 $!
comes 'which goes dark even if it is killed' 0/16 width
say --urgent --hold FIRE &
comes '--urgent is at full brightness' 14/16 width
kill -9 $!
comes 'until it is killed' 0/16 width
echo 8 >"$sys/brightness"
printf '\033[Ld' >"$digits"
say --wake --hold YES &
comes '--wake lights a display that is switched off' 14/16 width
kill -9 $!
comes 'until it is killed' 0/16 width
printf '\033[LD' >"$digits"

# The night is all but one minute of the day.
date -s 12:00 >/dev/null
linedispctl -d dv500 light --idle=1 --night=00:01-00:00 &
light=$!
comes 'light makes the display dark' 0/16 width
say --wake --hold YES &
comes '--wake then has the level of the night' 1/16 width
tell 'keys 1' spi0
ends 'and a key still ends a held notice' 0
tell 'keys 0' spi0
kill $light
wait 2>/dev/null

tell 'fail 100000' spi0
fails 'an urgent notice that is not shown fails' 'could not be shown' \
	linedispctl -d dv500 say --urgent -t 200 FIRE
tell 'fail 0' spi0
fails 'a line that is too long' 'more than 4096 characters' linedispctl say "$(printf %05000d 0)"
fails 'a closed input' 'cannot read the standard input' sh -c 'linedispctl say <&-'

# Like the node of release 1.1.0, this one has no fsync().
mount -o bind /dev/null "$digits"
fails 'old modules are named' 'modules are older than this program' linedispctl -d dv500 say HI
umount "$digits"

say -t 86400000 HI 2>said &
first=$!
appears 'a notice from the arguments' 'HI|'
echo LINE | say -t 86400000 2>/dev/null &
comes 'and one from the input' 2 grep -c OFDLCK /proc/locks
spi_device unbind
ends 'the first fails when the display goes' 1 $first
has 'and says so' "$digits is gone" "$(cat said)"
is 'no file is made for the node' '' "$(find /dev -type f)"
spi_device bind
appears 'the second shows when the display is back' 'LINE|'
kill $!
finish
