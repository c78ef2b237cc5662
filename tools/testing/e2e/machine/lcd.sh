#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The NJU6427 in both bus widths, and with a slow oscillator.
# boot: -o nju6427
# boot: -o nju6427,8bit,clock_frequency=100000
. ./lib.sh

plan 5
printf 'Küche\n21.5°C\nok\n' >/dev/linedisp
is 'three rows' 'K@che     |21.5@C    |ok        ' "$(glass --names)"
is 'read back' 'Küche|21.5°C|ok|' "$(shows)"

tell watch
bash -c "printf 'Küche\n21.5°C\nok\n' >/dev/linedisp; sleep 0.2"
is "bash's row-a-write rewrite is free" 0 "$(model bytes)"

echo more >>/dev/linedisp
is 'rows move up' '21.5°C|ok|more|' "$(shows)"

printf 'a long first row\nstill\nand a long third\n' >/dev/linedisp
sleep 1.3
is 'long rows scroll' 'long first|still     |d a long t' "$(glass --names)"
finish
