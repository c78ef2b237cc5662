#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# keys, menu and light with --input, on displays that have no keys of their own.
# boot: -f tools/testing/e2e/machine/keys-lib -o nju6427 -o nju3427
. ./lib.sh
. ./keys-lib

plan 15
exec </dev/null
KEY_ENTER=28 KEY_DOWN=108 KEY_VOLUMEUP=115
/bin/modprobe uinput
mkfifo events

plug_in()
{
	virtual-keys /tmp/keyboard <events &
	exec 3>events
	until [ -e /tmp/keyboard ]; do sleep 0.1; done
}

# type_key CODE
type_key()
{
	printf 'key %s 1\nkey %s 0\n' "$1" "$1" >&3
}

fails 'keys with no keys' 'the parameter "keys"' linedispctl keys
fails 'a menu with no keys' 'name an input device' linedispctl menu A
has 'icon with no icons' 'describes no icon' "$(linedispctl icon 2>&1)"

plug_in
linedispctl keys --input=/tmp/keyboard --repeat=volumeup >pressed 2>/dev/null 3>&- &
sleep 0.2
printf "key $KEY_VOLUMEUP %s\n" 1 2 2 0 >&3
echo turn -1 >&3
comes 'a key that repeats, and a knob' 'volumeup|volumeup|volumeup|left|' lines pressed
kill $!

lcd=$(grep -l nju6427 /sys/class/linedisp/*/label) lcd=${lcd%/*} lcd=/dev/${lcd##*/}
tube=$(grep -l nju3427 /sys/class/linedisp/*/label) SYS=${tube%/*} tube=/dev/${SYS##*/}
seq 10000 | sed 's/^/Item /' |
	linedispctl menu -d nju6427 --input=/tmp/keyboard --input="$(readlink /tmp/keyboard)" \
		>chosen 2>/dev/null 3>&- &
comes 'a list has a marker' '>Item 1| Item 2| Item 3|' lines "$lcd"
echo turn 3 >&3
comes 'and moves up' ' Item 2| Item 3|>Item 4|' lines "$lcd"
exec 3>&-
sleep 2
plug_in
sleep 1.2
type_key $KEY_DOWN
comes 'a keyboard that was unplugged works again' ' Item 3| Item 4|>Item 5|' lines "$lcd"
has 'and is grabbed again' 'grabbed by another process' "$(timeout 1 evtest /tmp/keyboard 2>&1)"
type_key $KEY_ENTER
comes 'Enter chooses' 'Item 5|' lines chosen

linedispctl menu -d nju3427 --input=/tmp/keyboard --align=right AB 3>&- >/dev/null &
comes 'a menu has the layout of show' '              AB|' lines "$tube"
echo 8 >"$SYS/duty"
comes 'and follows the duty' '      AB|' lines "$tube"
kill $!
wait $!

linedispctl light -d nju3427 --idle=2 --input=/tmp/keyboard 2>/dev/null 3>&- &
comes 'light goes dark' '0|' level
exec 3>&-
sleep 2
plug_in
sleep 1.2
has 'and hides the keys of a keyboard that has come back' 'grabbed by another process' \
	"$(timeout 1 evtest /tmp/keyboard 2>&1)"
type_key $KEY_ENTER
comes 'which wakes it' '8|' level
kill $!
has 'light warns if nothing can wake it' 'has no keys' "$(timeout 1 linedispctl light --idle=9 2>&1)"
finish
