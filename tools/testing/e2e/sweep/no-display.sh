#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# linedispctl list names the module of each chip.
# boot: -f tools/testing/e2e/machine/no-display.sh -o tools/testing/e2e/overlays/bus.dts -f build/busy/busy-*.dts
# shellcheck source=tools/testing/e2e/machine/no-display.sh
. ./no-display.sh
