#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# 100 MB in one write, on the counted clock.
# boot: -t 900 -o tools/testing/e2e/overlays/bus.dts -f tools/testing/e2e/stress/busy-lib -f tools/testing/e2e/overlays/busy-upd16312.dts
# boot: -t 900 -o tools/testing/e2e/overlays/bus.dts -f tools/testing/e2e/stress/busy-lib -f tools/testing/e2e/overlays/busy-nju6427.dts
. ./lib.sh
. ./busy-lib

start_display
stress flood 100
finish
