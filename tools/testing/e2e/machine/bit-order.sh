#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# A user who looks at the glass is told of a wrong bit order, by test and by map.
# boot: -o nju3427,blank,duty=4 -o tools/testing/e2e/overlays/other-order.dts
# boot: -o nju3426
. ./lib.sh

plan 2
[ "$(cat $SYS/num_chars)" = 0 ] || set -- --test
cure='Add ",lsb_first"'
[ ! -e $SYS/device/of_node/njr,lsb-first ] || cure='Remove ",lsb_first"'

if [ -e $SYS/device/of_node/test,other-bit-order ]; then
	has 'one answer ends it' 'answers: 1$' "$(map-user "$@")\$"
	has 'with the cure' "$cure" "$(cat said)"
else
	has 'the right order goes on' 'status: 0' "$(map-user "$@")"
	has 'and so does no answer' 'Segment m' "$(sleep 3 | timeout 2 linedispctl -t 10 test)"
fi
finish
