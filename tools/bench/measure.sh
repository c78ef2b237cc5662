#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The benchmark, inside the machine. Each "row" line is a row of the table, and each
# case a target.
# boot: -o upd16312 -o tools/bench/bench.dts
# boot: -o nju3426
# boot: -o nju3427
# boot: -o nju6427 -o tools/e2e/overlays/hd44780.dts
. ./lib.sh

chip=$(model chip)
new_page=$(printf '\f')

# row WORK MEASURED FLOOR [OTHER]
row()
{
	printf 'row %-9s %-28s %-30s %-17s %s\n' "$chip" "$1" "$2" "$3" "${4:-}"
}

# measure NODE TEXT...: sets bytes, us, cpu and result
measure()
{
	bench "$@" >measured
	read -r bytes us cpu <measured
	result="$bytes B, $us us, $cpu us CPU"
}

# at_most NAME LIMIT VALUE
at_most()
{
	succeeds "$chip: $1" awk "BEGIN { exit !($3 <= $2) }"
}

slab_bytes()
{
	sleep 1
	for cache in /sys/kernel/slab/*/shrink; do echo 1 >"$cache"; done
	awk 'NR > 2 { sum += $2 * $4 } END { print sum }' /proc/slabinfo
}

# Of every task but this shell, in a minute.
wake_ups()
{
	sleep 30
	before=$(sed -n 's/^ctxt //p' /proc/stat)
	sleep 60
	echo $(($(sed -n 's/^ctxt //p' /proc/stat) - before))
}

start()
{
	echo "$device" >"$driver/bind"
	echo 0 >$SYS/refresh_ms
	echo 1234 >/dev/linedisp
}

if [ "$chip" = nju6427 ]; then
	driver=/sys/bus/platform/drivers/nju6427 device=nju6427
	echo mainline-lcd >/sys/bus/platform/drivers/hd44780/unbind
else
	driver=/sys/bus/spi/drivers/$chip device=spi0.0
fi 2>/dev/null

# Once through first, so that caches which the kernel keeps are not put down to the display.
echo $device >"$driver/unbind" 2>/dev/null
start
echo $device >"$driver/unbind"
slab_bytes >/dev/null
without=$(slab_bytes) quiet=$(wake_ups)
start
memory=$(($(slab_bytes) - without))
row 'kernel memory' "$((memory / 1024)).$((memory % 1024 * 10 / 1024)) KiB" -
at_most 'under 32 KiB' 32767 $memory

bytes=$(model bytes) extra=$(($(wake_ups) - quiet))
bytes=$(($(model bytes) - bytes))
row 'idle for a minute' "$bytes B, $((extra > 0 ? extra : 0)) wake-ups" 0
at_most 'idle is free' 0 "$bytes + ($extra > 0)"

measure /dev/linedisp "${new_page}1234"
row 'the same text again' "$result" 0
at_most 'the same text is free' 0 "$bytes"

# The floors are the bytes times the least that the datasheet allows for each.
case $chip in
upd16312)
	measure /dev/linedisp "${new_page}1234567" "${new_page}1230567"
	row 'one digit changes' "$result" '28 us'
	at_most 'one digit' 3 "$bytes"
	measure /dev/linedisp "${new_page}1234567" "${new_page}2345678"
	row 'seven digits change' "$result" '124 us'
	at_most 'seven digits' 15 "$bytes"

	tell watch
	exec 4</dev/input/event0
	sleep 10
	exec 4<&-
	row 'a key poll' "$(($(model bytes) / $(model frames))) B, $(($(model bus_ns) / $(model frames) / 1000)) us of clock" '35 us'
	;;
nju3426)
	echo 0 >$SYS/scroll_step_ms
	echo 'THE QUICK BROWN FOX JUMPS OVER THE LAZY DOG' >/dev/linedisp
	measure /dev/linedisp "$(printf '\033[LL')"
	row 'one scroll step' "$result" '80 us for 4 B'
	at_most 'a scroll step' 4 "$bytes"
	measure /dev/linedisp "${new_page}MMMMMMMMMMMMMM" "${new_page}ZZZZZZZZZZZZZZ"
	row 'a redraw' "$result" '580 us'
	;;
nju3427)
	measure /dev/linedisp "${new_page}MMMMMMMMMMMMMMMM" "${new_page}ZZZZZZZZZZZZZZZZ"
	row 'a redraw' "$result" '960 us'
	;;
esac

tell watch
echo 1000 >$SYS/refresh_ms
sleep 1.2
echo 0 >$SYS/refresh_ms
row 'a refresh' "$(model bytes) B" -

if [ "$chip" = nju6427 ]; then
	page=$(printf '\033[H0123456789\n0123456789\n0123456789')
	cell=$(printf '\033[H0123456789\n01234x6789\n0123456789')
	other=$(printf '\033[Habcdefghij\nabcdefghij\nabcdefghij')
	echo $device >"$driver/unbind"
	echo mainline-lcd >/sys/bus/platform/drivers/hd44780/bind
	measure /dev/lcd "$page" "$cell"
	their_cell=$result
	measure /dev/lcd "$page" "$other"
	their_page=$result their_us=$us their_cpu=$cpu
	echo mainline-lcd >/sys/bus/platform/drivers/hd44780/unbind

	start
	measure /dev/linedisp "$page" "$cell"
	row 'one cell of a page changes' "$result" '107 us' "$their_cell"
	at_most 'one cell' 2 "$bytes"
	measure /dev/linedisp "$page" "$other"
	row 'a whole new page' "$result" '1763 us' "$their_page"
	at_most 'three times as fast as hd44780' "$their_us / 3" "$us"
	at_most 'a twelfth of its CPU time' "$their_cpu / 12" "$cpu"
fi
finish
