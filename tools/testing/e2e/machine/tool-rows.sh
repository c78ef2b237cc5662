#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# linedispctl on digits beyond the display's own text, and on several rows.
# boot: -o hl101 -o nju6427
. ./lib.sh

plan 3

# The HL101 has eight digits for text, and then the four of its clock.
linedispctl -d hl101 -t 100 test </dev/null | while read -r line; do
	sleep 0.02
	case $line in Digit*) glass --names spi0 | tr ' ' '\n' | grep -nvx -- - | cut -d: -f1 ;; esac
done >lit
is "test lights each digit, the clock's too" "$(seq 12 | xargs)" "$(xargs <lit)"

linedispctl -d nju6427 say "$(printf '%s\n' one two three four)" &
sleep 0.5
is 'a notice fills the rows' 'one       |two       |three     ' "$(glass --names lcd)"
sleep 2
is 'and what is left over is the next' 'four      |          |          ' "$(glass --names lcd)"
wait
finish
