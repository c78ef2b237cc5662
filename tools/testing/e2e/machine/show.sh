#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# linedispctl show, on segments, a tube and an LCD. unit/layout-test.c has the layout's own cases,
# and unit/show-test.c has the times.
# boot: -f tools/testing/e2e/machine/pages-lib -o dv500,keys=off -o futaba8,spi0-1 -o linedisp-lcd,display_width=20,display_height=4
. ./lib.sh
. ./pages-lib

plan 27
digits=$(node_with num_chars 7) tube=$(node_with num_chars 8) lcd=$(node_with num_chars 20)

# columns: how many dots are lit in the fourth row of dots of the LCD's top row
columns()
{
	lit=0
	for cell in $(model dots0 lcd); do
		for bit in 0 1 2 3 4; do lit=$((lit + (0x$cell >> 32 + bit & 1))); done
	done
	echo $lit
}

own_memory()
{
	awk '/RssAnon/ { print $2 }' "/proc/$1/status"
}

linedispctl -d "$lcd" show The washing machine has finished, and the door is unlocked.
is 'a text is wrapped, and stays' \
	'The washing machine |has finished, and   |the door is         |unlocked.           ' \
	"$(glass --names lcd)"
linedispctl -d "$tube" show ABCDEFGHIJ
comes 'one row scrolls' 'CDEFGHIJ|' rows_of "$tube"
linedispctl -d "$tube" show ''
is 'an empty word blanks it' '|' "$(rows_of "$tube")"
linedispctl -d "$digits" show --align=right 1:23:45
is 'colons take no digit' '- - b,c' "$(glass --names spi0 | cut -c1-7)"
linedispctl -d time show --align=right 1:2
is 'a field has its own width and marks' '1:2|' "$(rows_of "$digits-time" | sed 's/^ *//')"
linedispctl -d time show --align=right 8
is 'and ends where it does' '- - - - - - a,b,c,d,e,f,g' "$(glass --names spi0)"
printf '\033[LG01f;' >"$lcd"
printf 'a\0b\n' | linedispctl -d "$lcd" show
has 'glyph 0 is a character' 'a@b ' "$(glass --names lcd)"

is 'a bar has a step for each column of dots' '1 2 3 4 57 100' "$(
	for percent in 1 2 3 4 57 100%; do
		linedispctl -d "$lcd" show --bar=$percent && columns
	done | xargs
)"
linedispctl -d "$tube" show --bar 32.5
is 'on a tube too' '██▌     ' "$(glass --names spi1)"
linedispctl -d "$digits" show --bar=40 V
is 'and two steps a digit on segments' '- b,c,e,f b,c,e,f - - -' "$(glass --names spi0 | cut -d' ' -f2-)"

# The left upright of a 0 is full cells, and the middle of its top is half of one.
linedispctl -d "$lcd" show --big --align=left 0:
is 'big digits' '1f1f1f1f1f1f1f1f 1f1f1f1f00000000 0000000e0e0e0000' \
	"$(model dots0 lcd | cut -d' ' -f1,2) $(model dots1 lcd | cut -d' ' -f4)"
linedispctl -d "$lcd" show --big --align=left "$(printf '8\n7')"
is 'on two rows each' '1f1f000000001f1f 0000000000001f1f 1f1f000000000000' \
	"$(for row in 0 1 2; do model dots$row lcd | cut -d' ' -f2; done | xargs)"

for pair in "$digits spi0" "$tube spi1" "$lcd lcd"; do
	node=${pair% *} socket=${pair#* }
	echo 0 >"/sys/class/linedisp/${node#/dev/}/refresh_ms"
	linedispctl -d "$node" show --big 09:41
	tell watch "$socket"
	printf '09:41\f09:41\f' | linedispctl -d "$node" show --big
	is "a clock on $socket sends nothing while it is the same" 0 "$(model bytes "$socket")"
done
printf 'Temp\t21°C\nFan\t5\n' | linedispctl -d "$lcd" show
tell watch lcd
printf '\fTemp\t21°C\nFan\t6\n' | linedispctl -d "$lcd" show
is 'a page that changes does not flicker' 1 "$(model changes lcd)"

mkfifo input
linedispctl -d dv500 show <input 2>said &
show=$!
exec 3>input
tell 'fail 2' spi0
echo 1 >&3
comes 'a bus error is reported' '*does not answer*' cat said
comes 'and the text arrives' 'b,c -*' glass --names spi0
spi_device unbind
comes 'a display that goes is reported' '*is gone*' cat said
spi_device bind
comes 'it gets its text again when it is back' '1|' rows_of "$digits"

# flood COUNT: sends so many pages, and a line of a hundred times as many characters
flood()
{
	{ seq "$1" | tr '\n' '\f' && head -c "$1"00 /dev/zero | tr '\0' x && printf '\f%s\f' "E$1"; } >&3
	comes "a flood of $1 pages ends with its last" "E$1|" rows_of "$digits"
}

flood 50
memory=$(own_memory $show)
flood 500
is 'memory does not grow with the input' "$memory" "$(own_memory $show)"
exec 3>&-
wait $show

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
