#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Programs that keep running: live lines, numbers, two writers, watch, and system calls.
# boot: -o dv500 -o dvf3060,spi0-1 -o nju6427
. ./lib.sh

plan 53

# use LABEL: sets that display's node and folder
use()
{
	name=$(grep -l "^$1\$" /sys/class/linedisp/*/label | cut -d/ -f5)
	node=/dev/$name sys=/sys/class/linedisp/$name
}

rows()
{
	rows_of "$node"
}

# live LINE...: sends one a second through one file, and prints what shows just after each
live()
{
	echo >"$node"
	for line; do
		echo "$line" >&3
		sleep 0.1
		rows
		sleep 0.9
	done 3>"$node"
}

use dv500
is 'a line whose number changes gets to that number' 'CPU LOA|U LOAD|LOAD 8|AD 15|' \
	"$(live 'CPU LOAD 9' 'CPU LOAD 12' 'CPU LOAD 8' 'CPU LOAD 15')"
is 'a date and time keeps moving' '2026-12|26-12-3|-01-01|' \
	"$(live '2026-12-31 23:59:58' '2026-12-31 23:59:59' '2027-01-01 0:00:00')"
is 'a new title starts from its beginning' 'FIRST S|OTHER S|' "$(live 'FIRST SONG' 'OTHER SONG')"
is 'and so does another address' '192.168|172.16.|' "$(live 192.168.1.27 172.16.10.99)"
is 'trailing blanks do not scroll' 'HI|HI|' "$(live "$(printf %-16s HI)" "$(printf %-16s HI)")"

# The words of the first three grids. The right colon is SEG8 of the second, the left of the third.
while IFS='|' read -r text words; do
	echo "$text" >"$node"
	is "the digits of '$text'" "$words" "$(model lit spi0 | cut -d' ' -f1-3)"
done <<EOT
-9:59|2efd 08fd 0000
-10:00|3bf7 24f7 0008
99:59|2efd 7dfd 0000
100:00|3bf7 77f7 0024
1:00  |0000 7777 00a4
EOT

light=/sys/class/leds/$name::backlight
for file in "$light/brightness" "$sys/brightness" "$sys/dimming"; do
	echo 8 >"$sys/brightness"
	echo timer >"$light/trigger"
	sleep 0.1
	echo 0 >"$file"
	is "0 in ${file#/sys/class/} removes the trigger" '[none]' "$(grep -o '\[.*]' "$light/trigger")"
done
echo 1 >"$sys/brightness"
echo timer >"$light/trigger"
is 'the timer blinks at the brightness that was set' '0/16 0/16 1/16 1/16' "$(
	for pause in 0.25 0.5 0.5 0.5; do
		sleep $pause
		glass spi0 | tail -n 1 | grep -o '[0-9]*/16'
	done | sort | xargs
)"
echo none >"$light/trigger"
echo 8 >"$sys/brightness"

# Its points follow the second digit and the fifth.
use dvf3060
echo 101.7 >"$node"
is 'a number moves to where its point hits' '- - 8 8 8,dp 8 - - - -' \
	"$(glass --names spi1 | sed 's/\<[a-m][12]\?\>/8/g; s/\(8,\)*8/8/g')"

use nju6427
echo >"$node"
exec 3>"$node" 4>"$node"
printf '\033[3;1H' >&3
printf '\033[1;1Hclock\n' >&4
echo temp >&3
is 'a file that has moved keeps its cursor' 'clock     |          |temp      ' "$(glass --names lcd)"
exec 3>&- 4>&-

echo one >"$node"
exec 3>>"$node" 4>>"$node"
echo two >&3
echo three >&4
echo four >&3
is 'two logs interleave' 'two|three|four|' "$(rows)"
exec 3>&- 4>&-

echo Temp >"$node"
printf '\033[Lx0y1;' >"$node"
printf Hum >"$node"
is 'a move hands its cursor to the next text' 'Temp|Hum||' "$(rows)"
printf new >"$node"
is 'but only once' 'new|||' "$(rows)"

echo 'Starting services' >"$node"
printf '\033[Lx0y0;0123456789' >"$node"
sleep 1.2
is 'a full row leaves no tail' '0123456789|||' "$(rows)"

printf 'aa\r\033[2dbb\n' >"$node"
is 'a move to a row' 'aa|bb||' "$(rows)"
for terminal in linux xterm-256color; do
	echo 'old text' >"$node"
	# Without its path, watch would be the one in busybox.
	TERM=$terminal /bin/watch -t 'echo aa; echo bb' </dev/null >"$node" &
	sleep 2.5
	is "watch with TERM=$terminal" 'aa        |bb        |          ' "$(glass --names lcd)"
	kill $!
	wait
done

use dv500
completes calls "$node"
finish
