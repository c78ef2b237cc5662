#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The KUnit suites, whose results are in the kernel's log.
# boot: -t 900 -o tools/e2e/overlays/bus.dts
. ./lib.sh

/bin/modprobe linedisp-test counted_clock=1
finish
