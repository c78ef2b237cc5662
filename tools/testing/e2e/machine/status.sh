#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# linedispctl status, on four digits and on an LCD. Plain files stand in for a Pi's readings.
# boot: -o hl101 -o linedisp-lcd,display_width=20,display_height=4
. ./lib.sh

plan 17
lcd=/dev/$(grep -l 4 /sys/class/linedisp/*/num_rows | cut -d/ -f5)
digits=$(echo /dev/linedisp?-time)

start()
{
	[ -z "$status" ] || kill "$status"
	linedispctl status "$@" 2>said &
	status=$!
	sleep 0.5
}

# pages NODE SECONDS: each different picture in that time
pages()
{
	for _ in $(seq $((4 * $2))); do
		rows_of "$1" && echo
		sleep 0.25
	done | uniq | tr -d '\n'
}

fact()
{
	awk "/^$1:/ { print \$2 }" "/proc/$status/status"
}

hostname raspberrypi
date -s 09:41:00 >/dev/null
echo '0.42 0.30 0.20 1/80 999' >loadavg
printf '%s: %s kB\n' MemTotal 1000 MemFree 100 MemAvailable 630 >meminfo
mount -o bind loadavg /proc/loadavg
mount -o bind meminfo /proc/meminfo
ip link set lo up

start -d "$lcd" host address temperature load
is 'it says that there is no network, and leaves out a missing sensor' \
	'raspberrypi|No network|Load 0.42||' "$(rows_of "$lcd")"
ip addr add 169.254.3.4/16 dev lo
sleep 1.1
has 'an address of its own making is better than none' 'IP 169.254.3.4' "$(rows_of "$lcd")"
ip addr add 192.168.1.27/24 dev lo
sleep 1.1
has 'but gives way to a real one' 'IP 192.168.1.27' "$(rows_of "$lcd")"

# This kernel has no class of sensors, so all of the classes are replaced.
mkdir -p classes/thermal/thermal_zone0 /real
mount -t sysfs none /real
ln -s /real/class/* classes
mount -o bind classes /sys/class
echo 47600 >/sys/class/thermal/thermal_zone0/temp

start -d "$lcd"
disk=$(stat -f -c '%b %f %a' / | awk '{ used = $1 - $2; print 100 - int(100 * $3 / (used + $3)) }')
is 'all of it is one page of a 20x4' \
	"raspberrypi    09:41|IP 192.168.1.27|CPU 48°C   Load 0.42|RAM 37%$(printf %13s "Disk $disk%")|" \
	"$(rows_of "$lcd")"

sleep 1
tell watch lcd
wakes=$(fact voluntary_ctxt_switches)
last_process=$(sh -c 'echo $$')
sleep 20
is 'it starts no program' 2 $(($(sh -c 'echo $$') - last_process))
succeeds 'it wakes once a second at most' test $(($(fact voluntary_ctxt_switches) - wakes)) -le 21
is 'it sends nothing while nothing changes' 0 "$(model bytes lcd)"
echo "# memory of its own: $(fact RssAnon) kB, and $(fact VmRSS) kB with its code"
succeeds 'it needs less than 2 MB' test "$(fact VmRSS)" -lt 2000

start -d "$digits" time temperature load memory
is 'four digits turn the pages, with labels where they are needed' \
	'09:41|48°C|Load|0.42|RAM|37%|09:41|' "$(pages "$digits" 13)"
start -d "$digits" address time
has 'an address is seen to its end' '1.27|' "$(pages "$digits" 9 | sed 's/09:4.*//')"

start -d "$digits" load memory address
sleep 7
ip addr flush dev lo
has 'the loss of the network shows at once' 'No n' "$(pages "$digits" 2)"
sleep 4
ip addr add 10.1.2.3/8 dev lo
has 'and so does a new address' '10.1' "$(pages "$digits" 2)"

start -d "$digits" load
tell 'fail 1000' spi0
sleep 3
tell 'fail 0' spi0
driver=$(realpath /sys/bus/spi/devices/spi0.0/driver)
echo spi0.0 >"$driver/unbind"
sleep 3
echo spi0.0 >"$driver/bind"
sleep 1.1
has 'it outlasts a bus error' 'does not answer' "$(cat said)"
has 'and a display that goes' 'is gone' "$(cat said)"
is 'and comes back' 2 "$(pages "$digits" 4 | tr '|' '\n' | sort -u | grep -c 'Load\|0.42')"

start -d "$lcd" --big time
is 'the time can be big' 1f1f1f1f1f1f1f1f "$(model dots1 lcd | cut -d' ' -f3)"
rm /sys/class/thermal/thermal_zone0/temp
start -d "$lcd" temperature
is 'with nothing to show it says so' 'No data||||' "$(rows_of "$lcd")"
kill "$status"
umount /sys/class
finish
