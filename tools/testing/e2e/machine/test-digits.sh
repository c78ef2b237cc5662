#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# linedispctl test, on digits beyond the display's own text.
# boot: -o hl101
. ./lib.sh

plan 1

# The HL101 has eight digits for text, and then the four of its clock.
linedispctl -d hl101 -t 100 test </dev/null | while read -r line; do
	sleep 0.02
	case $line in Digit*) glass --names spi0 | tr ' ' '\n' | grep -nvx -- - | cut -d: -f1 ;; esac
done >lit
is "test lights each digit, the clock's too" "$(seq 12 | xargs)" "$(xargs <lit)"
finish
