#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# linedispctl map refuses the answers that would give an overlay which the driver refuses.
# boot: -o upd16312,blank
. ./lib.sh

plan 4

# map GRIDS ANSWER...: the chip has eleven grids, and is first asked which is the last in use
map()
{
	rm -f my-panel.dts*
	{ yes n | head -n $((11 - $1)) && shift && printf '%s\n' y "$@"; } | linedispctl map >said 2>&1
}

# How many answers were refused, and each digit's number of segments.
outcome()
{
	grep -c 'more than 32 segments' said
	awk '/segments =/ { print gsub(/</, "") }' my-panel.dts
}

eight='1 a b c d e f g dp'
map 1 "$eight" "$eight" "$eight" '1 a b c d e f g' '1 dp colon' '1 dp' '' '' n ''
is 'a digit takes 32 segments, and no more' '1 32' "$(outcome | xargs)"

# The second grid is like the first digit, but its seven segments do not fit into the second.
thirteen='2 a b c d e f g h i j k l m'
map 2 '1 a' b c d e f g "$thirteen" "$thirteen" '' '' n 2 3 n '' n
is 'nor more from a guess' '1 7 26 7' "$(outcome | xargs)"

map 3 '98 a' b c d e f g '' '' n 99 n y n '' n
is 'no guess goes beyond the last place' '0 7 7 7' "$(outcome | xargs)"

# The datasheet has six rows of four keys.
map 1 '1 a' '' '' n 'key 24' 'key 23' play ''
is 'only keys that the chip has are taken' 'KS6 KEY4' "$(grep -o 'KS[0-9]* KEY[0-9]' my-panel.dts)"
finish
