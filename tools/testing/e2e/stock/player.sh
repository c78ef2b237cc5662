#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Runs the manual's music player with Debian's own systemd, mpd and mpc. It needs Debian's kernel,
# which has cgroups and namespaces.
set -eu
. tools/testing/e2e/lib.sh

root=$(tools/testing/e2e/stock/music-root.sh)
work=$(mktemp -d build/player.XXXXXX)
trap 'rm -rf "$work"' EXIT

plan 2
# The machine has two SPI sockets. Its usual root may fill only half of the memory.
for displays in 'hl101 -o dv500,spi0-1 -o nju6427' dvp630; do
	# shellcheck disable=SC2086 # several words
	tools/testing/machine/boot.sh -k "$KERNEL" -t 600 -a rootfstype=ramfs -o $displays \
		-f tools/testing/e2e/lib.sh -f "$root" -f Documentation/examples \
		-f tools/testing/e2e/stock/container-lib -f packaging/60-linedisp.rules \
		-f packaging/linedisp-light.service \
		tools/testing/e2e/stock/player.guest | tee "$work/console" | grep -v '^# done'
	has "the machine with ${displays%% *} ended" '# done' "$(cat "$work/console")"
done
finish
