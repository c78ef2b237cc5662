#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The backpacks other than the usual one.
# boot: -f tools/testing/e2e/machine/backpack.sh -o linedisp-i2c-lcd,backlight_low,addr=0x3f
# boot: -f tools/testing/e2e/machine/backpack.sh -o linedisp-i2c-lcd,mjkdz,pt6314
# boot: -f tools/testing/e2e/machine/backpack.sh -o linedisp-i2c-lcd,adafruit
# boot: -f tools/testing/e2e/machine/backpack.sh -o linedisp-i2c-lcd,joy_it
# shellcheck source=tools/testing/e2e/machine/backpack.sh
. ./backpack.sh
