#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Measures keys, menu, light and status, beside Debian's LCDd, lcdproc and triggerhappy.
set -eu

debian=$(tools/testing/machine/unpack.sh bench-rivals bookworm arm64 \
	lcdproc triggerhappy libsystemd0 libgcrypt20 libgpg-error0 liblz4-1)
work=$(mktemp -d build/bench.XXXXXX)
trap 'rm -rf "$work"' EXIT

# The machine has the other libraries already.
mkdir "$work/libraries"
find "$debian" -name 'lib*.so.*' -exec cp -P -t "$work/libraries" {} +
tools/testing/machine/boot.sh -k "$KERNEL" -t 900 -o dvp630 -f tools/testing/e2e/lib.sh \
	-f tools/testing/bench/table.sh -f Documentation/examples/LCDd.conf \
	-f "$debian/usr/bin/lcdproc" -f "$debian/etc/lcdproc.conf" -f "$debian/usr/sbin/thd" \
	-f "$work/libraries" tools/testing/bench/commands.guest
