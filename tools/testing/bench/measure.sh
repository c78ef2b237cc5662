#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The benchmark, inside the machine: bytes, times and wake-ups.
# boot: -f tools/testing/bench/table.sh -o upd16312 -o tools/testing/bench/bench.dts
# boot: -f tools/testing/bench/table.sh -o pt6311 -o tools/testing/bench/bench.dts
# boot: -f tools/testing/bench/table.sh -o pt6315 -o tools/testing/bench/bench.dts
# boot: -f tools/testing/bench/table.sh -o tm1638 -o tools/testing/bench/bench.dts
# boot: -f tools/testing/bench/table.sh -o tm1637
# boot: -f tools/testing/bench/table.sh -o nju3426
# boot: -f tools/testing/bench/table.sh -o nju3427
# boot: -f tools/testing/bench/table.sh -o futaba16
# boot: -f tools/testing/bench/table.sh -o dv500
# boot: -f tools/testing/e2e/machine/mainline-lib -f tools/testing/bench/table.sh -o nju6427 -o tools/testing/e2e/overlays/hd44780.dts
# boot: -f tools/testing/e2e/machine/mainline-lib -f tools/testing/bench/table.sh -o linedisp-lcd,display_width=20,display_height=4 -o tools/testing/e2e/overlays/hd44780-20x4.dts
# boot: -f tools/testing/e2e/machine/mainline-lib -f tools/testing/bench/table.sh -o linedisp-i2c-lcd,display_width=20,display_height=4 -o tools/testing/e2e/overlays/hd44780-i2c.dts
. ./lib.sh
. ./table.sh

new_page=$(printf '\f')

# measure NODE TEXT...: sets bytes, us, cpu, transfers and result
measure()
{
	bench "$@" >measured
	read -r bytes us cpu transfers <measured
	result="$bytes B, $us us, $cpu us CPU"
	[ "$chip" != backpack ] || result="$bytes B, $us us, $transfers transfers"
}

# Switches between tasks in each of five minutes, the quietest first. They are the whole
# machine's, and the kernel's own housekeeping varies by a few.
wake_ups()
{
	sleep 30
	for _ in 1 2 3 4 5; do
		before=$(sed -n 's/^ctxt //p' /proc/stat)
		sleep 60
		echo $(($(sed -n 's/^ctxt //p' /proc/stat) - before))
	done | sort -n
}

change_one_digit()
{
	measure /dev/linedisp "${new_page}1234567" "${new_page}1230567"
	row 'one digit changes' "$result" '38 us'
	at_most 'one digit' 4 "$bytes"
}

start()
{
	echo "$device" >"$driver/bind"
	echo 0 >$SYS/refresh_ms
	echo 1234 >/dev/linedisp
}

if [ -e /sys/bus/platform/devices/mainline-lcd ]; then
	. ./mainline-lib
	leave_mainline
else
	driver=$(realpath $SYS/device/driver) device=$(basename "$(realpath $SYS/device)")
fi 2>/dev/null

case $chip in
pt631? | tm163? | nju3426) plan 4 ;;
upd16312) plan 5 ;;
dv500) plan 4 ;;
nju6427 | st7066u) plan 6 ;;
16-sd-13gink) plan 7 ;;
backpack) plan 8 ;;
*) plan 3 ;;
esac

echo "$device" >"$driver/unbind" 2>/dev/null
quiet=$(wake_ups | tail -n 1)
start

bytes=$(model bytes) extra=$(($(wake_ups | head -n 1) - quiet))
bytes=$(($(model bytes) - bytes))
row 'idle for a minute' "$bytes B, $((extra > 0 ? extra : 0)) wake-ups" 0
if [ "$chip" = backpack ]; then
	at_most 'idle sends the module nothing' 0 "$bytes"
else
	at_most 'idle is free' 0 "$bytes + ($extra > 0)"
fi

measure /dev/linedisp "${new_page}1234"
row 'the same text again' "$result" 0
at_most 'the same text is free' 0 "$bytes"

# The floors are the bytes times the least that the datasheet allows for each.
case $chip in
upd16312)
	change_one_digit
	measure /dev/linedisp "${new_page}1234567" "${new_page}2345678"
	row 'seven digits change' "$result" '134 us'
	at_most 'seven digits' 16 "$bytes"

	tell watch
	exec 4</dev/input/event0
	sleep 10
	exec 4<&-
	# A poll is two frames.
	row 'a key poll' "$((2 * $(model bytes) / $(model frames))) B, $((2 * $(model bus_ns) / $(model frames) / 1000)) us of clock" '45 us'
	;;
dv500)
	# A kernel with a text console holds the keys open in the same way.
	exec 4</dev/input/event0
	extra=$(($(wake_ups | head -n 1) - quiet))
	exec 4<&-
	row 'idle with its keys open' "$extra wake-ups a minute" -
	at_most 'reading the keys' 6000 "$extra"
	;;
pt631?)
	change_one_digit
	;;
tm1638)
	measure /dev/linedisp "${new_page}12345678" "${new_page}12305678"
	row 'one digit changes' "$result" '28 us'
	at_most 'one digit' 4 "$bytes"
	measure /dev/linedisp "${new_page}12345678" "${new_page}23456789"
	row 'eight digits change' "$result" '140 us'
	;;
tm1637)
	# Nine clocks a byte, and one for each stop, at 4 kHz.
	measure /dev/linedisp "${new_page}12:34" "${new_page}12:35"
	row 'one digit changes' "$result" '7250 us'
	at_most 'one digit' 3 "$bytes"
	measure /dev/linedisp "${new_page}19:59" "${new_page}20:00"
	row 'four digits change' "$result" '14000 us'
	;;
nju3426)
	echo 0 >$SYS/scroll_step_ms
	echo 'THE QUICK BROWN FOX JUMPS OVER THE LAZY DOG' >/dev/linedisp
	measure /dev/linedisp "$(printf '\033[LL')"
	row 'one scroll step' "$result" '80 us for 4 B'
	at_most 'a scroll step' 4 "$bytes"
	echo >/dev/linedisp
	measure /dev/linedisp "${new_page}MMMMMMMMMMMMMM" "${new_page}ZZZZZZZZZZZZZZ"
	row 'a redraw' "$result" '580 us'
	;;
nju3427)
	measure /dev/linedisp "${new_page}MMMMMMMMMMMMMMMM" "${new_page}ZZZZZZZZZZZZZZZZ"
	row 'a redraw' "$result" '960 us'
	;;
16-sd-13gink)
	measure /dev/linedisp "${new_page}12:34:56" "${new_page}12:34:57"
	row 'one cell changes' "$result" '36 us'
	at_most 'one cell' 2 "$bytes"
	measure /dev/linedisp "${new_page}MMMMMMMMMMMMMMMM" "${new_page}ZZZZZZZZZZZZZZZZ"
	row 'a new row' "$result" '306 us'
	at_most 'a new row' 17 "$bytes"
	echo 21° >/dev/linedisp
	measure /dev/linedisp "${new_page}21C" "${new_page}21°"
	row 'a sign from the ROM' "$result" '36 us'
	at_most 'it needs no glyph' 2 "$bytes"
	;;
esac

# page ROW: sets page to that text in each row of the glass, from its top left
page()
{
	page=$(printf '\033[H' && yes "$1" | cut -c "1-$(model cols)" | head -n "$(model glass_rows)")
}

if [ -e /sys/bus/platform/devices/mainline-lcd ]; then
	page abcdefghijklmnopqrst
	other=$page
	page 01234567890123456789
	cell=$(echo "$page" | sed 2s/5/x/)
	use_mainline
	measure /dev/lcd "$page" "$cell"
	their_cell=$result
	measure /dev/lcd "$page" "$other"
	their_page=$result their_us=$us their_cpu=$cpu
	leave_mainline

	# A byte's floor is the chip's time at 190 kHz, or four bytes of nine clocks.
	case $chip in
	nju6427) floors='107 1763' speed=3 ;;
	st7066u) floors='105 4417' speed=2.8 ;;
	backpack) floors='720 30240' speed=3.6 ;;
	esac
	start
	measure /dev/linedisp "$page" "$cell"
	row 'one cell of a page changes' "$result" "${floors% *} us" "$their_cell"
	at_most 'one cell' 2 "$bytes"
	if [ "$chip" = backpack ]; then
		at_most 'one cell in two transfers' 2 "$transfers"
		at_most 'and in 1.5 ms' 1500 "$us"
	fi
	measure /dev/linedisp "$page" "$other"
	row 'a whole new page' "$result" "${floors#* } us" "$their_page"
	at_most "$speed times as fast as hd44780" "$their_us / $speed" "$us"
	if [ "$chip" = backpack ]; then
		held=$(($(model longest_transfer_ns) / 1000))
		row 'the longest transfer' "$held us" -
		at_most 'a transfer holds the bus for 10 ms' 10000 $held
	else
		at_most 'a twelfth of its CPU time' "$their_cpu / 12" "$cpu"
	fi
fi

longest=$(hog waits | sed -n 's/^longest wait: //p')
row "the longest wait" "$longest ms" -
# A slow bus adds its own time.
case $chip in backpack | tm1637) limit=110 ;; *) limit=50 ;; esac
at_most 'the longest wait' $limit "$longest"

# Last, since a model that is watched takes longer over each byte.
echo "$device" >"$driver/unbind"
start
tell watch
echo 1000 >$SYS/refresh_ms
sleep 1.2
echo 0 >$SYS/refresh_ms
row 'a refresh' "$(model bytes) B" -
[ "$chip" != 16-sd-13gink ] || at_most 'a refresh is not seen' 0 "$(model changes)"
finish
