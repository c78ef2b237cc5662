#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The LED boards on QEMU's Pi 3.
OVERLAYS='led-and-key tm1637' exec sh tools/testing/e2e/stock/pi.sh
