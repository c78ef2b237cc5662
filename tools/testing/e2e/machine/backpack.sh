#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# A backpack, on a model that has that board's own wiring. The script of this name in sweep/ runs
# it with the other boards.
# boot: -o linedisp-i2c-lcd
. ./lib.sh

plan 18
page='21.5@C          |kitchen         '

write_page()
{
	printf '21.5°C\nkitchen\n' | dd of=/dev/linedisp
}

# heals NAME
heals()
{
	sleep 1.5
	is "$1" "$page 1" "$(glass --names) $(cat $SYS/responding)"
}

write_page 2>/dev/null
is 'it shows a page, and is lit' "$page 1" "$(glass --names) $(model backlight)"
echo 0 >$SYS/brightness
is 'the backlight goes off' 0 "$(model backlight)"
echo 1 >$SYS/brightness

is "list's columns are in line" 1 \
	"$(linedispctl list 2>/dev/null | awk '{ print match($0, /SIZE|16x2/) }' | uniq | wc -l)"

# The driver sends everything again soon after it has started a module. That must be over first.
sleep 3
tell brownout
sleep 5
is 'the check for lost power misses a reset of the LCD alone' '' "$(glass --names)"
sleep 56
is 'a module that was upset is refreshed within a minute' "$page" "$(glass --names)"

echo 0 >$SYS/refresh_ms
tell watch
transfers=$(model transfers)
sleep 20
is 'with the refresh off, it is sent nothing' 0 "$(model bytes)"
# An MCP23008 is first told which register to read.
transfers=$((($(model transfers) - transfers) / (1 + $(grep -c mcp23008 $SYS/device/name))))
succeeds 'and the backpack is read about once a second' test $transfers -ge 17 -a $transfers -le 21

tell 'plug 0'
tell 'plug 1'
heals 'plugged in again, it heals with no write'

echo old >/dev/linedisp
tell 'plug 0'
fails 'a write to an unplugged module fails' 'Remote I/O error' write_page
is 'sysfs says so' 0 "$(cat $SYS/responding)"
sleep 5
tell 'plug 1'
heals 'the text of that write is shown when it is back'
is 'the outage is logged once' 1 "$(dmesg | grep -c 'update failed')"
is 'all of that with no breach' 0 "$(model breaches)"

# upset NAME COMMAND MICROSECONDS...: the command strikes so long into a write, at each in turn
upset()
{
	name=$1 command=$2 wrong=
	shift 2
	for us; do
		echo xxxxxxxxxxxxxxxx >/dev/linedisp
		case $name in *bounces) tell 'plug 0' && tell 'plug 1' ;; esac
		(usleep "$us" && eval "$command") &
		printf '21.5°C\nkitchen\n' 2>/dev/null >/dev/linedisp
		wait
		sleep 2.2
		[ "$(glass --names)" = "$page" ] || wrong="$wrong $us"
	done
	is "it heals after $name" '' "$wrong"
}

tell excuse
upset 'a plug that is pulled during a write' "tell 'plug 0'; sleep 0.2; tell 'plug 1'" 1000 4000 7000
upset 'a plug that bounces' "tell 'plug 0'; usleep 2000; tell 'plug 1'" 5000 40000 62000 68000 75000

succeeds 'no transfer held the bus for 10 ms' test "$(model longest_transfer_ns)" -le 10000000

exec 3>/dev/linedisp
rmmod linedisp_i2c_lcd
fails 'the display goes with its module' 'No such device' sh -c 'echo x | dd >&3'
is 'and leaves the glass dark' ' 0' "$(glass --names) $(model backlight)"
exec 3>&-
finish
