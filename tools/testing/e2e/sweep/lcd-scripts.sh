#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Scripts for mainline's /dev/lcd, on a backpack.
# boot: -f tools/testing/e2e/machine/lcd-scripts.sh -f tools/testing/e2e/machine/mainline-lib -o linedisp-i2c-lcd,display_width=20,display_height=4 -o tools/testing/e2e/overlays/hd44780-i2c.dts
# shellcheck source=tools/testing/e2e/machine/lcd-scripts.sh
. ./lcd-scripts.sh
