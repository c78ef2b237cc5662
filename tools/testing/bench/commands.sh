#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Measures keys, menu, light and status, beside Debian's LCDd, lcdproc and triggerhappy.
set -eu

debian=$(tools/testing/machine/unpack.sh lcdproc-triggerhappy bookworm arm64 lcdproc triggerhappy)
tools/testing/machine/boot.sh -k "$KERNEL" -t 900 -o dvp630 -f tools/testing/e2e/lib.sh \
	-f tools/testing/bench/table.sh -f Documentation/examples/LCDd.conf \
	-f "$debian/usr/bin/lcdproc" -f "$debian/etc/lcdproc.conf" -f "$debian/usr/sbin/thd" \
	tools/testing/bench/commands.guest
