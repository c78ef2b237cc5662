#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# No program can keep a display to itself, or wedge its own file.
# boot: -o dv500
# boot: -o nju6427
# boot: -o linedisp-lcd,display_width=20,display_height=4
. ./lib.sh

if [ -e $SYS/frame ]; then
	plan 37
	completes hog stalls
else
	plan 30
fi
completes hog waits
completes hog faults
completes hog signals

printf 'ok\nab\377\376\nhello\n' >/dev/linedisp
has 'a UTF-16 mark in a log costs one line' 'hello|' "$(shows)"
finish
