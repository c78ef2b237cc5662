#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The package, and a clone of the last commit, each install in a clean Debian root,
# where DKMS builds the modules. Needs root.
set -eu
top=$(cd "$(dirname "$0")/../../.." && pwd)
. "$top/tools/testing/machine/lib.sh"
. "$top/tools/testing/machine/debian.sh"
. "$top/tools/testing/e2e/lib.sh"
cd "$top"

[ "$(id -u)" = 0 ] || exec sudo env LINEDISP_CACHE="$cache" "$0"

base=$cache/debian-root
work=$build/install
modules=$(shipped_modules | sed 's|.*/||' | LC_ALL=C sort | xargs)

# What the README tells a user to install, and a Pi's firmware folder.
make_base()
{
	need mmdebstrap
	say "Making a clean Debian root"
	rm -rf "$base.part"
	logged "$cache/debian-root.log" mmdebstrap --variant=apt \
		--include="build-essential,dkms,git,device-tree-compiler,linux-headers-$(dpkg --print-architecture)" \
		bookworm "$base.part" "$(debian_mirror Debian)"
	mkdir -p "$base.part/boot/firmware/overlays"
	mv "$base.part" "$base"
}

inside()
{
	# DKMS needs /proc. The mount goes away with its namespace.
	unshare --mount-proc="$root/proc" chroot "$root" env -i PATH=/usr/local/bin:/usr/sbin:/usr/bin HOME=/root sh -c "$1"
}

leftovers()
{
	inside 'find /boot /etc /usr /var/lib/dkms -name "*linedisp*" -o -name "*.dtbo" -o -path "*/updates/*.ko*"'
}

check_installed()
{
	has "$1: DKMS has built the modules" ': installed' "$(inside 'dkms status linedisp')"
	is "$1: all of them" "$modules" \
		"$(find "$root"/lib/modules/*/updates -name '*.ko' -printf '%f\n' | sed 's/\.ko//' |
			LC_ALL=C sort | xargs)"
	sed -n 's/.*{ \.name = "\([^"]*\)".*/\1/p' drivers/*/*.c | while read -r id; do
		succeeds "$1: spi:$id autoloads" grep "^alias spi:$id " "$root"/lib/modules/*/modules.alias
	done
	has "$1: the tool runs" Usage: "$(inside 'linedispctl --help')"
	has "$1: the udev rules" 60-linedisp.rules "$(leftovers)"

	# As a kernel upgrade would, at worst.
	succeeds "$1: the overlays" rm "$root"/boot/firmware/overlays/*.dtbo
	inside /etc/kernel/postinst.d/zz-linedisp
	is "$1: come back after an upgrade" "$(find dts -name '*-overlay.dts' | wc -l)" \
		"$(find "$root/boot/firmware/overlays" -name '*.dtbo' | wc -l)"
}

try_package()
{
	root=$work/package
	cp -a "$base" "$root"
	cp "$built_package" "$root/tmp/package.deb"
	succeeds 'the package installs' inside 'dpkg -i /tmp/package.deb'
	check_installed package
	succeeds 'the package is purged' inside 'dpkg -P linedisp-dkms'
	is 'and leaves nothing' '' "$(leftovers)"
}

try_clone()
{
	root=$work/clone
	cp -a "$base" "$root"
	git clone -q --bare "$top" "$root/tmp/origin.git"
	inside 'git clone -q file:///tmp/origin.git /root/linedisp'
	make='make -C /root/linedisp'

	fails 'missing headers name their package' linux-headers-rpi-v8 \
		inside "$make install KVER=6.12.25+rpt-rpi-v8"
	fails 'or their cause' rpi-update inside "$make KVER=6.12.25-v8+"
	is 'and nothing is installed then' '' "$(leftovers)"

	succeeds 'a clone installs' inside "$make install"
	check_installed clone
	succeeds 'it uninstalls' inside "$make uninstall"
	is 'and leaves nothing' '' "$(leftovers)"

	succeeds 'DESTDIR installs' inside "$make install DESTDIR=/tmp/stage"
	succeeds 'with the overlays' ls "$root"/tmp/stage/boot/firmware/overlays/*.dtbo
	is 'and nothing outside it' '' "$(leftovers)"
	succeeds 'DESTDIR uninstalls' inside "$make uninstall DESTDIR=/tmp/stage"
	is 'every file' '' "$(find "$root/tmp/stage" -type f)"
}

need git
built_package=$(packaging/deb.sh)
[ -d "$base" ] || make_base
rm -rf "$work"
mkdir -p "$work"
trap 'rm -rf "$work"' EXIT

set +e
try_package >"$work/package.log" 2>&1 &
try_clone >"$work/clone.log" 2>&1
wait
{
	is 'the versions agree' "$(dpkg-parsechangelog -S Version)" \
		"$(sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' dkms.conf)"
	cat "$work"/*.log
} | tally
