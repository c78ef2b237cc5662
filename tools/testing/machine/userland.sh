#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Prints the path of an archive with the test machine's programs from Debian,
# all unmodified, which it makes the first time.
set -eu
top=$(cd "$(dirname "$0")/../../.." && pwd)
. "$top/tools/testing/machine/lib.sh"
. "$top/tools/testing/machine/debian.sh"

packages='busybox-static bash brightnessctl evtest kmod lcdproc ncurses-base ncurses-bin procps udev
	libacl1 libblkid1 libc6 libc-bin libcap2 libgcrypt20 libgpg-error0 libkmod2 liblz4-1 liblzma5
	libncurses6 libncursesw6 libpcre2-8-0 libselinux1 libssl3 libsystemd0 libtinfo6 libzstd1'
programs='busybox bash brightnessctl evtest iconv kmod LCDd clear tput udevadm watch'
plugins='curses.so lcterm.so linux_input.so'
archive=$cache/userland-$(digest <"$0").cpio

# take NAME FOLDER: copies a file out of the packages, and the libraries it needs
take()
{
	[ ! -e "$root/$2/$1" ] || return 0
	found=$(find "$all" -name "$1" ! -type d ! -path '*/share/*' ! -path '*/etc/*' \
		! -lname '/*' | head -n 1)
	[ -n "$found" ] || die "none of the packages has $1"
	cp -L "$found" "$root/$2/$1"
	for library in $(readelf -d "$found" | sed -n 's/.*NEEDED.*\[\(.*\)\]/\1/p'); do
		take "$library" lib
	done
}

make_archive()
{
	need binutils cpio debian-archive-keyring
	say "Downloading the test machine's programs"
	all=$cache/userland/all root=$cache/userland/root
	rm -rf "$cache/userland"
	mkdir -p "$root/bin" "$root/lib/lcdproc" "$root/lib/terminfo/l" "$root/lib/terminfo/x"
	debian_use bookworm arm64
	# shellcheck disable=SC2086 # one word a package
	debian_unpack "$all" $packages

	for program in $programs; do take "$program" bin; done
	for plugin in $plugins; do take "$plugin" lib/lcdproc; done
	for name in l/linux x/xterm x/xterm-256color; do
		cp -L "$all/lib/terminfo/$name" "$root/lib/terminfo/$name"
	done
	mkdir -p "$root/usr/lib/locale"
	cp -r "$all/usr/lib/locale/C.utf8" "$root/usr/lib/locale"
	ln -s busybox "$root/bin/sh"
	ln -s udevadm "$root/bin/systemd-udevd"
	for name in modprobe rmmod modinfo; do ln -s kmod "$root/bin/$name"; done

	(cd "$root" && find . | cpio --quiet -o -H newc -R 0:0) >"$archive.part"
	mv "$archive.part" "$archive"
	rm -rf "$cache/userland"
}

if [ ! -f "$archive" ]; then
	lock download
	[ -f "$archive" ] || make_archive
fi
echo "$archive"
