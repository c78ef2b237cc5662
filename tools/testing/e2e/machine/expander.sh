#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The GPIO bus on a PCF8574, through the kernel's gpio-pcf857x and the real I2C core.
# boot: -o tools/testing/e2e/overlays/expander.dts
. ./lib.sh

plan 21
page='21.5@C          |kitchen         '

printf '21.5°C\nkitchen\n' >/dev/linedisp
is 'it starts from all lines high' "$page" "$(glass --names)"
is 'with no breach' 0 "$(model breaches)"
is 'the backlight is on' 1 "$(model backlight)"
echo 0 >$SYS/brightness
is 'and goes off' 0 "$(model backlight)"
echo 1 >$SYS/brightness

printf '\033[LC' >/dev/linedisp
tell watch
transfers=$(model transfers)
sleep 130
is 'left alone for two minutes, the module is sent nothing' 0 "$(model bytes)"
transfers=$(($(model transfers) - transfers))
succeeds 'and the backpack is read about once a second' test $transfers -ge 115 -a $transfers -le 131
printf '\033[Lc' >/dev/linedisp

# heals NAME
heals()
{
	sleep 1.5
	is "$1" "$page" "$(glass --names)"
}

tell 'plug 0'
tell 'plug 1'
is 'a module that is plugged in again is blank' '' "$(glass --names)"
heals 'it heals with no write, though no transfer failed'

tell 'plug 0'
tell 'plug 1'
printf '21.5°C\nkitchen\n' >/dev/linedisp
is 'a write heals it at once' "$page" "$(glass --names)"

echo old >/dev/linedisp
tell 'plug 0'
fails 'a write to an unplugged module fails' 'Remote I/O error' \
	sh -c "printf '21.5°C\nkitchen\n' | dd >/dev/linedisp"
sleep 10
tell 'plug 1'
heals 'the text of that write is shown when it is back'
is 'the outage is logged once' 1 "$(dmesg | grep -c 'update failed')"

# The plug is pulled at each of a spread of moments in a page, which takes about 25 ms.
wrong=
for ms in 01 02 03 05 08 13 14 15 21; do
	echo xxxxxxxxxxxxxxxx >/dev/linedisp
	(sleep 0.0$ms && tell 'plug 0') &
	printf '21.5°C\nkitchen\n' 2>/dev/null >/dev/linedisp
	wait
	sleep 0.2
	tell 'plug 1'
	sleep 1.5
	[ "$(glass --names)" = "$page" ] || wrong="$wrong $ms"
done
is 'it heals when the plug was pulled during a write' '' "$wrong"

echo 0 >$SYS/brightness
tell 'plug 0'
tell 'plug 1'
heals 'once more'
is 'the backlight is as it was' 0 "$(model backlight)"
is 'all of that with no breach' 0 "$(model breaches)"

# upset NAME COMMAND MICROSECONDS...: the command strikes so long into a write, at each in turn
upset()
{
	name=$1 command=$2 wrong=
	shift 2
	for us; do
		echo xxxxxxxxxxxxxxxx >/dev/linedisp
		case $name in *plug*) tell 'plug 0' && tell 'plug 1' ;; esac
		tell excuse
		(usleep "$us" && eval "$command") &
		printf '21.5°C\nkitchen\n' 2>/dev/null >/dev/linedisp
		wait
		sleep 2.2
		[ "$(glass --names)" = "$page" ] || wrong="$wrong $us"
	done
	is "it heals after $name" '' "$wrong"
}

# Before 6.12.122 gpio-pcf857x hides a failed write, and then only a refresh can heal.
release=$(uname -r | awk -F. '{ printf "%d%03d%03d", $1, $2, $3 }')
[ "$release" -ge 6012122 ] || echo 1500 >$SYS/refresh_ms

echo 1 >$SYS/brightness
# shellcheck disable=SC2046 # one word a moment
{
	upset 'one lost transfer' "tell 'fail 1'" $(seq 3000 220 5400)
	echo 0 >$SYS/refresh_ms
	upset 'a lost transfer as the plug goes in' "tell 'fail 1'" $(seq 1 220 2000)
	upset 'a plug that bounces' "tell 'plug 0'; usleep 2000; tell 'plug 1'" $(seq 5000 12000 90000)
}

expander=$(basename /sys/bus/i2c/devices/1-00*)
exec 3>/dev/linedisp
echo "$expander" >/sys/bus/i2c/drivers/pcf857x/unbind
fails "the display goes with the expander's driver" 'No such device' sh -c 'echo x | dd >&3'
is 'and leaves the module dark' ' 0' "$(glass --names) $(model backlight)"
exec 3>&-
finish
