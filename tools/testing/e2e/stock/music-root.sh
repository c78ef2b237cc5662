#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Prints a folder with Debian's systemd, logind, D-Bus, mpd and mpc, which it fills the first time.
set -eu
top=$(cd "$(dirname "$0")/../../../.." && pwd)
. "$top/tools/testing/machine/lib.sh"

root=$cache/music-$(digest <"$0")/debian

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
	all=$("$top/tools/testing/machine/unpack.sh" -d music.all bookworm arm64 \
		systemd dbus coreutils dash mpd mpc udev)
	find "$all" ! -type d ! -lname '/*' | grep -vE '\.all/(etc|usr/share|usr/lib/systemd/user)/' \
		>"$root.files"

	for program in sh date sleep sort touch systemctl; do take $program bin; done
	for program in mpd mpc dbus-daemon systemd-inhibit; do take $program usr/bin; done
	for program in systemd systemd-logind; do take $program lib/systemd; done
	for unit in mpd.service dbus.service dbus.socket; do take $unit lib/systemd/system; done
	for rules in 60-input-id 70-power-switch; do take $rules.rules lib/udev/rules.d; done
	mkdir -p "$root.part/usr/share"
	cp -r "$all/usr/share/dbus-1" "$root.part/usr/share"
	rm -rf "$all" "$root.files"
	mv "$root.part" "$root"
}

[ -d "$root" ] || (lock music && { [ -d "$root" ] || make_root; })
echo "$root"
