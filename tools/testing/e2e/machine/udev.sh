#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Debian's udev applies the rules: the group video gets the node, the files and the LEDs.
# boot: -o dv500,port_leds -o tools/testing/e2e/overlays/ports.dts -o tools/testing/e2e/overlays/other-led.dts -o nju6427 -f packaging/60-linedisp.rules
. ./lib.sh

plan 39
mkdir -p /etc/udev/rules.d
cp 60-linedisp.rules /etc/udev/rules.d
printf '%s\n' 'root:x:0:0::/:/bin/sh' 'pi:x:1000:1000::/:/bin/sh' 'guest:x:1001:1001::/:/bin/sh' >/etc/passwd
printf '%s\n' 'root:x:0:' 'video:x:44:pi' >/etc/group
chmod 755 /

systemd-udevd --daemon 2>/dev/null
udevadm trigger --action=add -s linedisp -s linedisp-field -s leds -s misc -s input
udevadm settle
vfd=$(basename "$(realpath /dev/linedisp-dv500)")

# may USER VALUE FILE
may()
{
	su "$1" -c "echo $2 >$3"
}

rebind()
{
	device=$(realpath "$1/device")
	driver=$(realpath "$device/driver")
	echo "${device##*/}" >"$driver/unbind"
	echo "${device##*/}" >"$driver/bind"
	udevadm settle
}

succeeds 'the node' may pi hello /dev/linedisp
succeeds 'by its label' may pi 12:34 /dev/linedisp-dv500
is 'which is that display' '12:34|' "$(rows_of "/dev/$vfd")"
succeeds 'a label for each display' test -c /dev/linedisp-nju6427
succeeds 'a field by the two labels' may pi 1:23 /dev/linedisp-dv500-time
is 'which is that field' '1:23|' "$(rows_of "/dev/$vfd-time")"
succeeds 'and a row' may pi two /dev/linedisp-nju6427-row2
succeeds 'a link to the keys' test -c /dev/input/linedisp-keys-spi0.0
succeeds 'a sysfs file' may pi 3 "/sys/class/linedisp/$vfd/brightness"
succeeds 'an icon' may pi 1 "/sys/class/leds/$vfd::play/brightness"
succeeds 'an icon with a label' may pi 0 /sys/class/leds/my-icon/brightness
succeeds 'an LED of the port' may pi 1 /sys/class/leds/:indicator-1/brightness
succeeds 'a trigger' may pi timer "/sys/class/leds/$vfd::colon-1/trigger"
udevadm settle
succeeds "the trigger's own files" may pi 100 "/sys/class/leds/$vfd::colon-1/delay_on"
# The command must wait for a udev that is slow.
udevadm control --stop-exec-queue
{ sleep 1 && udevadm control --start-exec-queue; } &
succeeds 'linedispctl icon' su pi -c 'linedispctl icon -d dv500 disc spin'
has 'turns the disc' '13 100' "$(cat "/sys/class/leds/$vfd::disc/pattern")"
wait
echo none >"/sys/class/leds/$vfd::disc/trigger"
fails 'other LEDs are left alone' 'Permission denied' may pi 1 /sys/class/leds/standby/brightness
succeeds 'linedispctl' su pi -c 'linedispctl -d /dev/linedisp-dv500 -t 1 test'

rebind "/sys/class/linedisp/$vfd"
succeeds 'an icon of a display that comes later' may pi 1 "/sys/class/leds/$vfd::play/brightness"
succeeds 'its fields' may pi 7 /dev/linedisp-dv500-track
succeeds 'and its keys' test -c /dev/input/linedisp-keys-spi0.0

udevadm monitor --kernel >events &
sleep 0.2
rebind $SYS
kill $!
is '/dev/linedisp is there before the display is announced' 'misc linedisp' \
	"$(sed -n 's/.* add .*\/linedisp0* (\(.*\))/\1/p' events | xargs)"

device=$(realpath $SYS/device)
driver=$(realpath "$device/driver")
label=$(cat $SYS/label)
field=$(echo /dev/linedisp0-* | cut -d' ' -f1)
names="/dev/linedisp /dev/linedisp0 $field /dev/linedisp-$label"

# spring_trap: root writes while the display is away, and then it comes
spring_trap()
{
	echo "${device##*/}" >"$driver/unbind"
	udevadm settle
	left=$(for name in $names; do [ ! -e "$name" ] || echo "$name"; done)
	for name in $names; do echo hello >"$name"; done
	echo "${device##*/}" >"$driver/bind"
	udevadm settle
}

spring_trap
for name in $names; do
	may pi "${#name}" "$name"
	has "a plain file at $name gives way" "c ${#name}" "$(stat -Lc %A "$name" | cut -c1) $(rows_of "$name" | xargs)"
done
has 'systemd is told of the display' :systemd: "$(udevadm info /dev/linedisp0)"

spring_trap
is 'such nodes go with their display' '' "$left"

# As on a system without the rules.
rm /dev/linedisp
echo hello >/dev/linedisp
fails 'list names a plain file' '/dev/linedisp is a plain file' linedispctl list
linedispctl list 2>&1 | sed -n 's/^  sudo //p' >cure
succeeds 'and its cure' sh -e cure
may pi 4321 /dev/linedisp
has 'which works' 4321 "$(rows_of /dev/linedisp0)"
succeeds 'and satisfies list' linedispctl list

is 'read-only files stay so' 444 "$(stat -c %a "/sys/class/linedisp/$vfd/num_chars")"
fails 'uevent stays with root' 'Permission denied' may pi add "/sys/class/linedisp/$vfd/uevent"
fails 'other users are kept out' 'Permission denied' may guest hello /dev/linedisp
fails 'and are told why' 'the group video' su guest -c 'linedispctl test'
fails 'also by icon' 'the group video' su guest -c 'linedispctl icon -d dv500 play on'
fails 'keys needs another group' 'the group input' su pi -c 'linedispctl keys -d dv500'
su pi -c 'exec linedispctl light -d dv500 --level=2' &
sleep 0.5
is 'light needs only the group video, unless it reads keys' 2 "$(cat "/sys/class/linedisp/$vfd/brightness")"
kill $!
finish
