#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Writers that overlap with each other, and with the driver's own work on a slow bus.
# boot: -o linedisp-lcd,display_width=20,display_height=4
# boot: -o linedisp-i2c-lcd,display_width=20,display_height=4
. ./lib.sh

plan 5

for _ in 1 2 3 4 5; do
	{ echo one & echo two & wait; } >/dev/linedisp
	sort /dev/linedisp | xargs
done >both
is 'two tasks write through one file' 'one two' "$(uniq both)"

printf '%4096s' full >/dev/linedisp
echo late >>/dev/linedisp
is 'a full row takes the text of another file' 'late||||' "$(shows)"

page()
{
	for row in 1 2 3 4; do
		echo "Row $row, which is too long for the glass"
		sleep "$1"
	done >/dev/linedisp
}

# Some of these pages are sent across a step. A row that started again is out of line.
echo 200 >$SYS/scroll_step_ms
page 0
for _ in 1 2 3 4 5 6 7 8; do
	sleep 0.1
	page 0.02
	tr -d 1-4 </dev/linedisp | uniq | wc -l
done >kinds
is 'a page that is sent again line by line goes on scrolling' 1 "$(sort -u kinds)"
succeeds 'and has moved' test "$(cat $SYS/shift)" -ge 5

# No backpack can take a byte in less than four of its own, of 90 us each.
echo 1 >$SYS/scroll_step_ms
echo 1 >$SYS/refresh_ms
tell watch
sleep 2
bytes=$(model bytes)
[ "$(cat $SYS/label)" = i2c-lcd ] && byte_us=360 || byte_us=53
succeeds "periods of 1 ms leave half of the bus free, with $bytes bytes in 2 s" \
	test "$bytes" -gt 100 -a $((bytes * byte_us)) -lt 1000000
finish
