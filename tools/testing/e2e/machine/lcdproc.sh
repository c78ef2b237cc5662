#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Debian's LCDd, set up as the manual says: a client's screens, the keys, the menu and a reload.
# boot: -o dvp630 -f Documentation/examples/LCDd.conf -f Documentation/examples/lcdproc-service.conf
. ./lib.sh

plan 14

unit()
{
	sed -n "s/^$1=\(.\)/\1/p" lcdproc-service.conf
}

# The script stands in for systemd and udev, and its drivers are in another folder.
ifconfig lo up
# This machine starts in 1970, which hides overflows.
date -s '2026-01-01 09:41:00' >/dev/null
chmod 755 /
printf '%s\n' 'nobody:x:65534:65534::/:/bin/sh' "$(unit User):x:900:900::/:/bin/sh" >/etc/passwd
for group in $(unit SupplementaryGroups); do
	gid=$((${gid:-40} + 1))
	echo "$group:x:$gid:$(unit User)"
done >/etc/group
chgrp video /dev/linedisp
chgrp input /dev/input/event0
chmod 660 /dev/linedisp /dev/input/event0
ln -s event0 /dev/input/linedisp-keys-spi0.0
sed 's|^DriverPath=.*|DriverPath=/lib/lcdproc/|' LCDd.conf >/etc/LCDd.conf
su "$(unit User)" -c "$(unit ExecStart | sed 's|^/usr/sbin|/bin|')" >server.log 2>&1 &
sleep 1

mkfifo requests
nc 127.0.0.1 13666 <requests >client.log &
exec 3>requests
# The remaining cases are to be reported even if LCDd has ended.
trap '' PIPE

send()
{
	printf '%s\n' "$@" >&3
	sleep 0.8
}

# tap KEY: prints the line afterwards, which may be too long to be all in view
tap()
{
	tell "keys $1"
	sleep 0.2
	tell 'keys 0'
	sleep 0.8
	sed 's/ *$/|/' $SYS/message | tr -d '\n'
}

play=1 stop=2 open=4

send hello 'screen_add a' 'screen_set a -duration 8000' 'widget_add a w string' \
	'widget_set a w 1 1 {HELLO}'
is "the client's screen" 'HELLO|' "$(shows)"
has 'on the glass' ' d,e,f d,e,f a,b,c,d,e,f - -' "$(glass --names)"

# The last digit is on the first grid, and the colons are SEG14 of the third and the fifth.
send 'widget_set a w 1 1 {12:34:56}'
is 'a time keeps its last digit' '12:34:56| 53e1' "$(shows) $(model lit | cut -d' ' -f1)"
send 'widget_set a w 1 1 {888:88:88}'
is 'all of the glass can be used' '53f1 53f1 73f1 53f1 73f1 53f1 53f1' "$(model lit)"

send 'widget_add a bar hbar' 'widget_set a w 1 1 {C}' 'widget_set a bar 2 1 17'
send 'widget_del a bar' 'widget_set a w 1 1 {AFTER}'
is 'a bar does not spoil the next screen' 'AFTER|' "$(shows)"

send 'widget_set a w 1 1 {ONE}' 'screen_add b' 'screen_set b -duration 8000' \
	'widget_add b w string' 'widget_set b w 1 1 {TWO}'
is 'a key switches screens' 'ONE|TWO|ONE|' "$(shows; tap $open; tap $open)"

send 'client_set -name Tea' 'menu_add_item {} go action -text Go'
# Its title stands between an LCD's full blocks, the byte 0xff.
has 'a key opens the menu' 'ÿÿ ' "$(tap $stop)"
has 'another moves through it' '>Tea' "$(tap $open)"
has 'and the third chooses' '>Go' "$(tap $play >/dev/null; tap $open)"
tap $play >/dev/null
has 'which the client is told' 'menuevent select go' "$(cat client.log)"
is 'the menu can be left' 'ONE|' "$(tap $stop >/dev/null; tap $stop)"

sed -i 's/,Escape$/,Down/' /etc/LCDd.conf
MAINPID=$(pidof LCDd) sh -c "$(unit ExecReload)"
sleep 1
send 'widget_set a w 1 1 {AGAIN}'
is 'a reload keeps the display and the client' 'AGAIN|' "$(shows)"
is 'and takes the new keys' 'TWO|' "$(tap $stop)"

send 'client_add_key Enter'
tap $play >/dev/null
has 'the client gets a key that it asks for' 'key Enter' "$(cat client.log server.log)"
kill "$(pidof LCDd)"
finish
