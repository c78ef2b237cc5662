#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# 100 MB in one write, on the counted clock.
# boot: -t 900 -o tools/testing/e2e/overlays/bus.dts -f tools/testing/e2e/stress/busy-lib -f build/floods/busy-*.dts
. ./lib.sh
. ./busy-lib

plan 6
start_display
completes stress flood 100
finish
