#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# A short part of the stress tests, which repeats exactly on the counted clock.
# boot: -o tools/testing/e2e/overlays/bus.dts -f tools/testing/e2e/stress/busy-lib -f tools/testing/e2e/overlays/busy-upd16312.dts
# boot: -o tools/testing/e2e/overlays/bus.dts -f tools/testing/e2e/stress/busy-lib -f tools/testing/e2e/overlays/busy-nju3426.dts
# boot: -o tools/testing/e2e/overlays/bus.dts -f tools/testing/e2e/stress/busy-lib -f tools/testing/e2e/overlays/busy-nju3427.dts
# boot: -o tools/testing/e2e/overlays/bus.dts -f tools/testing/e2e/stress/busy-lib -f tools/testing/e2e/overlays/busy-nju6427.dts
. ./lib.sh
. ./busy-lib

start_display
make_busy
stress race 1
is 'cycles of bind and unbind' 10 "$(cycle 10)"
stress flood 1
unapply
is 'the overlay comes off' '/dev/linedisp*' "$(echo /dev/linedisp*)"
finish
