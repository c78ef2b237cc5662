#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Debian's LCDd on a 20x4, set up as the manual says: bars, a big number and a menu.
# boot: -o linedisp-lcd,display_width=20,display_height=4 -f Documentation/examples
. ./lib.sh

plan 7
unit()
{
	sed -n "s/^$1=\(.\)/\1/p" examples/lcdproc-curses-service.conf
}

# The script stands in for systemd, and LCDd and its drivers are in other folders.
ifconfig lo up
date -s '2026-01-01 09:41:00' >/dev/null
echo 'nobody:x:65534:65534::/:/bin/sh' >/etc/passwd
sed 's|^DriverPath=.*|DriverPath=/lib/lcdproc/|' examples/LCDd-curses.conf >/etc/LCDd.conf
start="env $(unit Environment) $(unit ExecStart | sed 's|/usr/sbin|/bin|')"

mv /dev/linedisp /dev/moved
sh -c "$start"
is 'with no display it fails, and makes no file' '1 ' "$? $(find /dev -type f)"
mv /dev/moved /dev/linedisp

sh -c "$start" </dev/null 2>server.log &
sleep 1
mkfifo requests
nc 127.0.0.1 13666 <requests >client.log &
exec 3>requests
trap '' PIPE

# gives NAME ROWS REQUEST...
gives()
{
	name=$1 rows=$2
	shift 2
	printf '%s\n' "$@" >&3
	sleep 1
	is "$name" "$rows" "$(glass --names | sed 's/ *|/|/g; s/ *$//')"
}

title='## Music ###########' full=12345678901234567890
gives 'a title, a bar and a full last row' "$title|Vol ========||$full" hello 'screen_add a' \
	'screen_set a -duration 8000' 'widget_add a t title' 'widget_set a t Music' \
	'widget_add a w string' 'widget_set a w 1 2 Vol' 'widget_add a x string' \
	"widget_set a x 1 4 $full" 'widget_add a b hbar' 'widget_set a b 5 2 40'
gives 'the bar grows to the edge' "$title|Vol ================||$full" 'widget_set a b 5 2 80'
gives 'and shrinks' "$title|Vol ==||$full" 'widget_set a b 5 2 10'
gives 'an upright bar' "$title|Vol ==|#|#" 'widget_del a x' 'widget_add a v vbar' \
	'widget_set a v 1 4 16'
gives 'a big number' ' _| _|| _||' 'screen_add n' 'widget_add n d num' 'widget_set n d 1 3' \
	'screen_set n -priority alert'
gives 'a menu' '## Tea #############|>Go| Milk             Y|' 'screen_del n' \
	'client_set -name Tea' 'menu_add_item {} go action -text Go' \
	'menu_add_item {} c checkbox -text Milk -value on' 'menu_goto {}'
kill "$(pidof LCDd)"
finish
