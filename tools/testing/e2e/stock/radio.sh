#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Runs the manual's internet radio with Debian's own systemd, logind and mpd. It needs Debian's
# kernel, which has cgroups and namespaces.
set -eu

root=$(tools/testing/e2e/stock/music-root.sh)
tools/testing/machine/boot.sh -k "$KERNEL" -t 600 -a rootfstype=ramfs -o dv500 \
	-f tools/testing/e2e/lib.sh -f tools/testing/e2e/machine/keys-lib -f "$root" \
	-f Documentation/examples -f tools/testing/e2e/stock/container-lib \
	-f packaging/60-linedisp.rules tools/testing/e2e/stock/radio.guest
