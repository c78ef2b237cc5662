#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The short stress test on each chip but the uPD16312.
# boot: -f tools/testing/e2e/machine/quick-stress.sh -o tools/testing/e2e/overlays/bus.dts -f tools/testing/e2e/stress/busy-lib -f build/busy/busy-[!u]*.dts
# shellcheck source=tools/testing/e2e/machine/quick-stress.sh
. ./quick-stress.sh
