#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Debian's evtest and brightnessctl, and the kernel's gpio-leds, gpio-keys-polled and triggers.
# boot: -o dv500 -o tools/testing/e2e/overlays/ports.dts
. ./lib.sh

plan 13

# events NAME COMMAND...: what evtest prints while the model obeys the commands
events()
{
	input=$(dirname "$(grep -l "$1" /sys/class/input/input*/name)")
	shift
	timeout 2 evtest "/dev/input/$(basename "$input"/event*)" >/tmp/events 2>&1 &
	for command; do
		sleep 0.1
		tell "$command"
	done
	wait
	sed -n 's/^Event:.*code [0-9]* (\(.*\)), value /\1=/p' /tmp/events | xargs
}

is 'a mapped key' 'MSC_SCAN=04 KEY_EJECTCD=1 MSC_SCAN=04 KEY_EJECTCD=0' \
	"$(events 'upd16312 keys' 'keys 0x10' 'keys 0')"
is 'an unmapped key' 'MSC_SCAN=17 MSC_SCAN=17' "$(events 'upd16312 keys' 'keys 0x800000' 'keys 0')"
has 'a held key repeats' 'KEY_PLAYCD=2' "$(events 'upd16312 keys' 'keys 2')"
tell 'keys 0'
has "the demo's press" 'KEY_STOPCD' "$(press 1 4)"
is 'gpio-keys-polled on SW2' 'KEY_ENTER=1 KEY_ENTER=0' \
	"$(events 'panel-switches\|gpio-keys-polled' 'switches 2' 'switches 0')"

exec 4<"/dev/input/$(basename /sys/bus/spi/devices/spi0.0/input/input*/event*)"
tell 'fail 200'
sleep 3
tell 'fail 0'
exec 4<&-
is 'a failing bus is reported once' 1 "$(dmesg | grep -c 'cannot read the keys')"
sleep 2

echo 1 >/sys/class/leds/standby/brightness
sleep 0.02
is 'gpio-leds on LED3' b "$(model led_port)"

echo 8888888 >/dev/linedisp
brightnessctl -q -d linedisp0::backlight set 50%
sleep 0.02
is 'brightnessctl sets' '4 10' "$(cat $SYS/brightness) $(model pulse_width)"
echo 2 >$SYS/brightness
is 'brightnessctl reads' 2 "$(brightnessctl -d linedisp0::backlight get)"
brightnessctl -q -d linedisp0::play set 1
sleep 0.02
has 'brightnessctl lights an icon' '[play]' "$(glass)"
has 'label and default-state' '[my-icon]' "$(glass)"

tell watch
sleep 3
succeeds 'a default trigger beats' test "$(model changes)" -ge 8
echo none >/sys/class/leds/linedisp0::icon-4-1/trigger

echo 12:34 >/dev/linedisp
echo timer >/sys/class/leds/linedisp0::colon-2/trigger
sleep 0.25
first=$(glass --names | grep -c colon)
sleep 0.5
is 'a timer blinks the colon' '0 1' "$first $(glass --names | grep -c colon)"
finish
