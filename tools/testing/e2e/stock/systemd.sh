#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Runs the systemd units, and the manual's LCDd, with Debian's own programs. It
# needs Debian's kernel, which has cgroups and namespaces.
set -eu

root=$(tools/testing/machine/unpack.sh -d "systemd-$(cksum <"$0" | cut -d' ' -f1)" bookworm arm64 \
	systemd coreutils dash libncurses6 ncurses-base)
# Most of what this package depends on is for other displays, and for scripts.
lcdproc=$(tools/testing/machine/unpack.sh lcdproc bookworm arm64 lcdproc)
work=$(mktemp -d build/systemd.XXXXXX)
trap 'rm -rf "$work"' EXIT
tar -c -C "$root" --exclude=./usr/share . >"$work/debian.tar"
tar -r -f "$work/debian.tar" -C "$lcdproc" ./usr/sbin/LCDd ./lib/systemd/system/lcdproc.service \
	./usr/lib/aarch64-linux-gnu/lcdproc/lcterm.so ./usr/lib/aarch64-linux-gnu/lcdproc/linux_input.so \
	./usr/lib/aarch64-linux-gnu/lcdproc/curses.so
tools/testing/machine/boot.sh -k "$KERNEL" -t 600 -o dvp630 -f tools/testing/e2e/lib.sh \
	-f "$work/debian.tar" -f Documentation/examples \
	-f packaging/linedisp-status.service -f packaging/60-linedisp.rules \
	-f tools/testing/e2e/stock/container-lib tools/testing/e2e/stock/systemd.guest
