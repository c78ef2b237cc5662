#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Several displays of one overlay on GPIOs, two modules on one CLK, and the NJU6427's icons.
# boot: -o tm1637,label=one -o tm1637,pin_clk=17,pin_dio=27,label=two -o tm1637,pin_dio=5,pin_clk=4,label=three -o tm1637,pin_dio=22,label=one -o nju6427,icons,pin_en=16,label=lcd
. ./lib.sh

plan 6
is 'each overlay with its own pins gives a display' 'lcd one three two' \
	"$(sort /sys/class/linedisp/*/label | xargs)"
is 'one of the two on GPIO23 is refused, with the reason' 1 \
	"$(dmesg | grep -c 'each TM1637 needs a CLK of its own')"

lcd=$(grep -lx lcd /sys/class/linedisp/*/label | cut -d/ -f5)
is 'each row has eight icons' "$(for row in 1 2 3; do seq 8 | sed "s/^/row$row-/"; done | xargs)" \
	"$(printf '%s\n' /sys/class/leds/"$lcd"::row* | sed 's/.*:://' | xargs)"

# The model gives a byte for each row, with the top dot row in bit 0.
echo 1 | tee /sys/class/leds/"$lcd"::row1-1/brightness >/sys/class/leds/"$lcd"::row3-8/brightness
sleep 0.1
is 'an icon is named by its row and its dot row' '01 00 80' "$(model icons lcd)"

expected=$(for row in 1 2 3; do
	for dot_row in 1 2 3 4 5 6 7 8; do
		bit=$((1 << (dot_row - 1)))
		printf 'row%d-%d %02x %02x %02x\n' $row $dot_row \
			$((bit * (row == 1))) $((bit * (row == 2))) $((bit * (row == 3)))
	done
done)
is 'test lights each icon alone, while it names it' "$expected" "$(
	linedispctl -d lcd -t 200 test </dev/null | while read -r word name _; do
		name=${name#*::}
		[ "$word" != Icon ] || echo "${name%.} $(model icons lcd)"
	done
)"
sleep 0.1
is 'and then they are as before' '01 00 80' "$(model icons lcd)"
finish
