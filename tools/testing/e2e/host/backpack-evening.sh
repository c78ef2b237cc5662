#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# A first evening with a backpack that is not at the usual address, and no reboot.
work=$(mktemp -d build/backpack.XXXXXX)
trap 'rm -rf "$work"' EXIT

tools/testing/machine/overlay.sh linedisp-i2c-lcd,--running "$work/usual.dtbo"
tools/testing/machine/overlay.sh linedisp-i2c-lcd,addr=0x3f,--running "$work/other.dtbo"
tools/testing/machine/boot.sh -k "$KERNEL" -f tools/testing/e2e/lib.sh -f "$work/usual.dtbo" \
	-f "$work/other.dtbo" -o tools/testing/e2e/overlays/backpack-wires.dts \
	tools/testing/e2e/host/backpack-evening.guest |
	grep -v 'memory leak will occur if overlay removed, property: /board/i2c/status'
