#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Boots lcdproc.guest with the manual's files, and with the driver of LCDd that they name.
set -eu

lcdproc=$(tools/testing/machine/unpack.sh lcdproc bookworm arm64 lcdproc)
tools/testing/machine/boot.sh -k "$KERNEL" -o dvp630 -f tools/testing/e2e/lib.sh \
	-f Documentation/examples/LCDd.conf -f Documentation/examples/lcdproc-service.conf \
	-f "$lcdproc/usr/lib/aarch64-linux-gnu/lcdproc/lcterm.so" \
	tools/testing/e2e/debian-tools/lcdproc.guest
