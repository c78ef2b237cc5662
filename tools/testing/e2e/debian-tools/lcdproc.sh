#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Debian's LCDd, with the manual's configuration, shows a client's screen and hands it a key.
# boot: -o dvp630 -f Documentation/examples/LCDd.conf
. ./lib.sh

ifconfig lo up
echo 'nobody:x:65534:65534::/:/bin/sh' >/etc/passwd
mkdir -p /dev/input/by-path
# What differs on a Pi: where Debian keeps the drivers, and udev's name for the keys.
sed -i 's|^DriverPath=.*|DriverPath=/lib/lcdproc/|; s|^Device=/dev/input.*|Device=/dev/input/event0|' LCDd.conf
LCDd -f -c LCDd.conf >server.log 2>&1 &
sleep 2

{
	printf '%s\n' hello 'screen_add s' 'screen_set s -priority foreground -heartbeat off' \
		'widget_add s w string' 'widget_set s w 1 1 {HELLO}' 'client_add_key Enter'
	sleep 3
	shows >shown
	glass --names >segments
	tell 'keys 1'
	sleep 0.3
	tell 'keys 0'
	sleep 1
	echo bye
} | timeout 10 nc 127.0.0.1 13666 >client.log

is "the client's screen" 'HELLO|' "$(cat shown)"
has 'on the glass' ' d,e,f d,e,f a,b,c,d,e,f - -' "$(cat segments)"
has 'the client gets the key' 'key Enter' "$(cat client.log server.log)"
kill $!
finish
