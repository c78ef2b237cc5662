#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# A TM1637 module, against the bytes that others send to it. The script of this name in sweep/
# runs it with the other kinds of module.
# boot: -f README.md -o tm1637,label=colon
. ./lib.sh

echo 0 >$SYS/scroll_step_ms

# ram TEXT BYTES
ram()
{
	echo "$1" >/dev/linedisp
	is "RAM for $1" "$2" "$(model ram | cut -c1-17)"
}

# The different pictures of a second and a half, sorted. The digits arrive one by one, so a
# picture counts only if it lasts.
pictures()
{
	for _ in 1 2 3 4 5 6; do
		sleep 0.22
		picture=$(model lit)
		sleep 0.03
		[ "$picture" != "$(model lit)" ] || echo "$picture"
	done | cut -c1-19 | sort -u | tr '\n' '|'
}

# Turned, the digits 1 to 6 are 30, 5b, 79, 74, 6d and 6f.
case $(cat $SYS/label) in
turned-colon)
	plan 1
	ram 12:34 '74 f9 5b 30 00 00'
	;;
turned-points)
	plan 3
	is 'the last digit has no point' '. . . -' "$(cat $SYS/marks)"
	ram 1.234 '74 79 db 30 00 00'
	ram 123.4 'f4 79 5b 30 00 00'
	;;
six)
	plan 2
	ram 123456 '4f 5b 06 7d 6d 66'
	ram 1.2345.6 '4f 5b 86 7d ed 66'
	;;
turned-six)
	plan 3
	ram 123456 '74 6d 6f 30 5b 79'
	ram 1.23.45.6 'f4 6d ef 30 db 79'
	ram 12.34.56 '74 ed 6f 30 5b f9'
	;;
colon)
	plan 13
	ram 9:05 '00 ef 3f 6d 00 00'
	printf '\033[5m12\033[m:34\n' >/dev/linedisp
	is 'text blinks' '0000 0080 004f 0066|0006 00db 004f 0066|' "$(pictures)"
	echo 12:34 >/dev/linedisp
	echo timer >/sys/class/leds/linedisp0::colon/trigger
	is 'and so does the colon' '0006 005b 004f 0066|0006 00db 004f 0066|' "$(pictures)"
	echo none >/sys/class/leds/linedisp0::colon/trigger

	linedispctl say 77 &
	sleep 0.5
	has 'a notice covers the time' 'a,b,c a,b,c' "$(glass --names)"
	wait
	is 'and leaves it again' '12:34|' "$(shows)"
	succeeds 'the test runs' timeout 100 linedispctl test </dev/null

	date -s 09:40:59 >/dev/null
	setsid bash -c "$(grep '^while date' README.md)" &
	sleep 3
	is "the README's clock" '003f 00ef 0066 0006' "$(model lit | cut -c1-19)"
	kill -- -$!
	sleep 0.1

	echo 0123456 >/dev/linedisp
	echo 500 >$SYS/scroll_step_ms
	has 'a long text scrolls' '0006 005b 004f 0066' "$(pictures)"

	echo 12:34 >/dev/linedisp
	tell 'plug 0'
	sleep 5.1
	is 'an idle module is missed within a refresh' 0 "$(cat $SYS/responding)"
	has 'list says so' 'Check the wires' "$(linedispctl list 2>&1)"
	fails 'a write fails' 'error' sh -c 'echo 23:45 | dd of=/dev/linedisp'
	tell 'plug 1'
	sleep 1.2
	is 'it answers again' 1 "$(cat $SYS/responding)"
	is 'and has the latest text' '005b 00cf 0066 006d' "$(model lit | cut -c1-19)"
	;;
esac
finish
