#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# linedispctl status, on four digits, a tube and an LCD. Plain files stand in for a Pi's readings.
# unit/status-test.c and unit/readings-test.c have the details.
# boot: -f tools/testing/e2e/machine/pages-lib -o hl101 -o futaba8,spi0-1 -o linedisp-lcd,display_width=20,display_height=4
. ./lib.sh
. ./pages-lib

plan 18
lcd=$(node_with num_rows 4) digits=$(echo /dev/linedisp?-time)
tube=$(node_with label futaba8)

start()
{
	[ -z "$status" ] || kill "$status"
	linedispctl status "$@" <input 2>said &
	status=$!
}

# total NAME: the sum of that figure over the command's threads
total()
{
	awk "/^$1:/ { sum += \$2 } END { print sum }" "/proc/$status/task/"*/status
}

mkfifo input fifo
exec 3<>input
hostname raspberrypi
date -s 09:41:00 >/dev/null
echo '0.42 0.30 0.20 1/80 999' >loadavg
printf '%s: %s kB\n' MemTotal 1000 MemFree 100 MemAvailable 630 >meminfo
mount -o bind loadavg /proc/loadavg
mount -o bind meminfo /proc/meminfo
ip link set lo up

start -d "$lcd"
comes 'it says that there is no network' '*|No network*' rows_of "$lcd"
ip addr add 192.168.1.27/24 dev lo
comes 'and then gives the address' 'raspberrypi    09:4?|IP 192.168.1.27|Load 0.42    RAM 37%|*' \
	rows_of "$lcd"
ip addr flush dev lo
comes 'and its loss' '*|No network*' rows_of "$lcd"
ip addr add 192.168.1.27/24 dev lo

echo 21.5°C >value
start -d "$lcd" Out=value Gone=missing Pipe=fifo - disk=/dev
printf 'home/door\topen\n' >&3
comes "the user's own values" 'Out 21.5°C|home/door open|dev *%||' rows_of "$lcd"
echo 7 >fifo
comes 'and a line from a FIFO' 'Out 21.5°C    Pipe 7|*' rows_of "$lcd"

echo 0 >"/sys/class/linedisp/${lcd#/dev/}/refresh_ms"
tell watch lcd
read -r began _ </proc/uptime
wakes=$(total voluntary_ctxt_switches)
sleep 10
wakes=$(($(total voluntary_ctxt_switches) - wakes))
read -r ended _ </proc/uptime
succeeds "it wakes once a second: $wakes times" test $wakes -le $((${ended%.*} - ${began%.*} + 2))
is 'it starts no program' '' "$(grep -l "^PPid:.$status\$" /proc/[0-9]*/status 2>/dev/null)"
is 'it sends nothing while nothing changes' 0 "$(model bytes lcd)"
seq 300 | sed 's/.*/label& value&/' >&3
comes 'it says that there are too many labels' '*at most 256 labels*' cat said
memory=$(awk '/VmRSS/ { print $2 }' "/proc/$status/status")
succeeds "it needs less than 2 MB: $memory kB" test "$memory" -lt 2000

# A read of a display waits while that display's bus is busy, so it serves as a slow file.
echo SLOW >"$tube"
start -d "$lcd" Tube="$tube" Out=value
comes 'a node can be a file' 'Tube SLOW|Out 21.5°C|*' rows_of "$lcd"
tell 'stall 8000' spi1
echo DONE >"$tube" &
writer=$!
comes 'a file that is slow gets a thread' 3 sh -c "ls /proc/$status/task | wc -l"
echo 9 >value
comes 'and holds no other up' 'Tube SLOW      Out 9|*' rows_of "$lcd"
wait $writer
comes 'its value comes when it is ready' 'Tube DONE*' rows_of "$lcd"

start -d "$tube" --big uptime
comes 'a tube shows the uptime' 'Up *m|' rows_of "$tube"

start -d "$digits" address load
comes 'four digits show an address to its end' '1.27|' rows_of "$digits"
spi_device unbind
comes 'it outlasts a display that goes' '*is gone*' cat said
spi_device bind
comes 'and comes back' 'Load|' rows_of "$digits"
kill "$status"
finish
