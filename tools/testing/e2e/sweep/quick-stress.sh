#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# A short part of the stress tests on each chip, which repeats exactly on the counted clock.
# boot: -o tools/testing/e2e/overlays/bus.dts -f tools/testing/e2e/stress/busy-lib -f build/busy/busy-*.dts
. ./lib.sh
. ./busy-lib

plan 19
start_display
make_busy
printf '\033[?1049l' >&3
completes stress race 1
is 'cycles of bind and unbind' 10 "$(cycle 10)"
exec 3>&-
completes stress flood 1
unapply
is 'the overlay comes off' '/dev/linedisp*' "$(echo /dev/linedisp*)"
finish
