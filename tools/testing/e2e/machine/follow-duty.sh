#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Running show, say and status lay their text out again when the duty changes the number of digits.
# boot: -f tools/testing/e2e/machine/pages-lib -o upd16312
. ./lib.sh
. ./pages-lib

plan 12
hostname pi
mkfifo input
exec 3<>input
echo pi >&3

for command in show 'say --hold' 'say --urgent --hold' status; do
	case $command in show) words= ;; status) words=host ;; *) words=pi ;; esac
	echo >/dev/linedisp
	# shellcheck disable=SC2086 # several words, or none
	linedispctl $command --align=right $words <input &
	comes "$command on 11 digits" '         pi|' shows
	echo 6 >$SYS/duty
	comes 'follows to 6' '    pi|' shows
	echo 11 >$SYS/duty
	comes 'and back' '         pi|' shows
	kill $!
	wait 2>/dev/null
done
finish
