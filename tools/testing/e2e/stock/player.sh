#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Runs the manual's music player with Debian's own systemd, mpd, mpc and triggerhappy. It needs
# Debian's kernel, which has cgroups and namespaces.
set -eu
top=$PWD
. tools/testing/machine/lib.sh
. tools/testing/e2e/lib.sh

root=$cache/player-$(digest <"$0")/debian

# take NAME FOLDER: copies a file out of the packages, and the libraries it needs
take()
{
	[ ! -e "$root.part/$2/$1" ] || return 0
	found=$(awk -F/ -v name="$1" '$NF == name { print; exit }' "$root.files")
	[ -n "$found" ] || die "none of the packages has $1"
	mkdir -p "$root.part/$2"
	cp -L "$found" "$root.part/$2/$1"
	for library in $(readelf -d "$found" 2>/dev/null | sed -n 's/.*NEEDED.*\[\(.*\)\]/\1/p'); do
		take "$library" lib
	done
}

# The whole packages would not fit in the machine's memory.
make_root()
{
	need binutils
	rm -rf "${root%/*}"
	mkdir -p "${root%/*}"
	all=$(tools/testing/machine/unpack.sh -d player.all bookworm arm64 \
		systemd coreutils dash mpd mpc triggerhappy)
	find "$all" ! -type d ! -lname '/*' | grep -vE '\.all/(etc|usr/share|usr/lib/systemd/user)/' \
		>"$root.files"

	for program in sh sleep systemctl; do take $program bin; done
	for program in mpd mpc; do take $program usr/bin; done
	take thd usr/sbin
	take systemd lib/systemd
	for unit in mpd triggerhappy; do take $unit.service lib/systemd/system; done
	rm -rf "$all" "$root.files"
	mv "$root.part" "$root"
}

[ -d "$root" ] || (lock player && { [ -d "$root" ] || make_root; })

work=$(mktemp -d build/player.XXXXXX)
trap 'rm -rf "$work"' EXIT

plan 2
# The machine has two SPI sockets. Its usual root may fill only half of the memory.
for displays in 'hl101 -o dv500,spi0-1 -o nju6427' dvp630; do
	# shellcheck disable=SC2086 # several words
	tools/testing/machine/boot.sh -k "$KERNEL" -t 600 -a rootfstype=ramfs -o $displays \
		-f tools/testing/e2e/lib.sh -f "$root" -f Documentation/examples \
		-f tools/testing/e2e/stock/container-lib -f packaging/60-linedisp.rules \
		tools/testing/e2e/stock/player.guest | tee "$work/console" | grep -v '^# done'
	has "the machine with ${displays%% *} ended" '# done' "$(cat "$work/console")"
done
finish
