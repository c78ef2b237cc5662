#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# In a clean root of Debian 12 and of 13, a clone of the last commit installs, and builds the
# package, which installs in another. DKMS builds the modules each time. Needs root.
# Both go over a "make install" of an old release: 1.2.0 on Debian 12, and 1.3.0 on Debian 13.
# With UPGRADES=trixie or UPGRADES=none, the other roots begin with nothing installed.
set -eu
top=$(cd "$(dirname "$0")/../../.." && pwd)
. "$top/tools/testing/machine/lib.sh"
. "$top/tools/testing/machine/debian.sh"
. "$top/tools/testing/e2e/lib.sh"
cd "$top"

[ "$(id -u)" = 0 ] || exec sudo env LINEDISP_CACHE="$cache" UPGRADES="${UPGRADES:-}" "$0"

work=$build/install
upgrades=${UPGRADES:-bookworm trixie}
wants=/etc/systemd/system/dev-linedisp0.device.wants
version=$(sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' dkms.conf)
modules=$(shipped_modules | sed 's|.*/||' | LC_ALL=C sort | xargs)

# What the README tells a user to install, and a Pi's firmware folder.
make_base()
{
	say "Making a clean root of Debian $suite"
	rm -rf "$base.part"
	logged "$cache/debian-$suite.log" mmdebstrap --variant=apt \
		--include="build-essential,dkms,git,device-tree-compiler,linux-headers-$(dpkg --print-architecture)" \
		"$suite" "$base.part" "$(debian_mirror Debian)"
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

# check_compile WHAT PREFIX: runs the manual's commands for an overlay that is written by hand
check_compile()
{
	commands=$(awk '/^\.\. tested-by: check\/install.sh/ { is_block = 1; next }
		/^\.\. code-block::/ { next }
		/^[^ ]/ { is_block = 0 }
		is_block' Documentation/glass.rst | sed "s|/usr/local/|$2/|")
	inside 'rm -rf /tmp/by-hand && install -d -o nobody /tmp/by-hand'
	succeeds "$1: a user compiles a copy of a shipped source" \
		inside "cd /tmp/by-hand && setpriv --reuid nobody sh -ec '$commands'"
	succeeds "$1: and gets the shipped overlay" \
		cmp "$root/tmp/by-hand/my-panel.dtbo" "$root$2/share/linedisp/overlays/dv500.dtbo"
}

# check_installed WHAT PREFIX
check_installed()
{
	is "$1: DKMS has built the modules, and knows no others" "linedisp/$version installed" \
		"$(inside 'dkms status linedisp' | sed 's/,.*://')"
	has "$1: its link names the version, where list looks for it" "^$version/" \
		"^$(readlink "$root"/var/lib/dkms/linedisp/kernel-*-*)"
	is "$1: nor has it other sources" "/usr/src/linedisp-$version" "$(inside 'ls -d /usr/src/linedisp*')"
	is "$1: all of them" "$modules" \
		"$(find "$root"/lib/modules/*/updates -name '*.ko*' -printf '%f\n' | sed 's/\.ko.*//' |
			LC_ALL=C sort | xargs)"
	grep -l spi_device_id drivers/*/*.c | xargs sed -n 's/.*{ \.name = "\([^"]*\)".*/\1/p' |
	while read -r id; do
		succeeds "$1: spi:$id autoloads" grep "^alias spi:$id " "$root"/lib/modules/*/modules.alias
	done
	succeeds "$1: a backpack autoloads" grep '^alias of:.*Clinedisp,pcf8574-lcd linedisp_i2c_lcd' \
		"$root"/lib/modules/*/modules.alias
	has "$1: the tool runs" Usage: "$(inside 'linedispctl --help')"
	for unit in status light; do
		is "$1: the $unit unit, once and not enabled" lib/systemd/system/linedisp-$unit.service \
			"$(leftovers | grep $unit.service | sed 's|^/usr/\(local/\)*||')"
	done
	is "$1: the completion, once" "$2/share/bash-completion/completions/linedispctl" \
		"$(leftovers | grep completions/)"
	check_compile "$1" "$2"
	has "$1: the udev rules" 60-linedisp.rules "$(leftovers)"

	# As a kernel upgrade would, at worst.
	succeeds "$1: the overlays" rm "$root"/boot/firmware/overlays/*.dtbo
	inside /etc/kernel/postinst.d/zz-linedisp
	is "$1: come back after an upgrade" "$(find dts -name '*-overlay.dts' | wc -l)" \
		"$(find "$root/boot/firmware/overlays" -name '*.dtbo' | wc -l)"
}

try_package()
{
	root=$work/$suite-package
	[ -d "$root" ] || cp -a "$base" "$root"
	cp "$work/$suite-clone"/root/linedisp/build/*.deb "$root/tmp/package.deb"
	old_unit=/usr/local/lib/systemd/system/linedisp-status.service
	[ ! -f "$root$old_unit" ] || inside "mkdir -p $wants && ln -s $old_unit $wants"
	succeeds 'the package installs, with no question' inside 'dpkg -i /tmp/package.deb </dev/null'
	if [ -d "$root$wants" ]; then
		succeeds 'a status screen that was enabled stays so' inside "test -f $wants/linedisp-status.service"
		rm -r "${root:?}$wants"
	fi
	is 'and nothing shadows it' /etc/kernel/postinst.d/zz-linedisp "$(leftovers | grep '^/etc\|^/usr/local')"
	check_installed package /usr
	is 'package: the examples' "$(cd Documentation/examples && echo ./*)" \
		"$(cd "$root/usr/share/doc/linedisp-dkms/examples" && echo ./*)"
	succeeds 'the package is purged' inside 'dpkg -P linedisp-dkms'
	is 'and leaves nothing' '' "$(leftovers)"
}

# A Pi 4 boots a 64-bit kernel there. Only an image with a 32-bit one may be told to boot that.
try_32_bit_image()
{
	printf '#!/bin/sh\necho armhf\n' >"$root/usr/local/bin/dpkg"
	chmod +x "$root/usr/local/bin/dpkg"
	advice=$(inside "$make KVER=6.12.25+rpt-rpi-v8" 2>&1)
	has 'with no kernel7l.img the board needs the 64-bit image' 'needs the 64-bit image' "$advice"
	is 'and is not told to boot 32 bits' '' "$(echo "$advice" | grep arm_64bit)"
	touch "$root/boot/firmware/kernel7l.img"
	fails 'with it, it is' arm_64bit=0 inside "$make KVER=6.12.25+rpt-rpi-v8"
	rm "$root/usr/local/bin/dpkg"
}

fingerprint()
{
	inside 'dkms status linedisp'
	leftovers | sed "s|^|$root|" | xargs -I{} find {} -type f | sort -u | xargs cat | digest
}

# try_broken_source WHAT-IS-INSTALLED
try_broken_source()
{
	before=$(fingerprint)
	has "$1 is installed" ': installed' "$before"
	sed -i '1i #include "broken.h"' "$root"/root/linedisp/drivers/*.h
	fails 'a source that does not compile is refused' broken.h inside "$make install"
	is "and leaves $1 as it was" "$before" "$(fingerprint)"
	inside 'git -C /root/linedisp checkout -q drivers'
}

# A stand-in for DKMS spares a build, and the folder is one that not even root can make.
try_unwritable_firmware()
{
	# shellcheck disable=SC2016 # for the stand-in
	printf '#!/bin/sh\necho $1 >/tmp/last-call\n' >"$root/usr/local/bin/dkms"
	chmod +x "$root/usr/local/bin/dkms"
	fails 'overlays that cannot be copied are a failure' /dev/null \
		inside "$make -s install OVERLAY_DIR=/dev/null/overlays"
	is 'but the modules are installed by then' install "$(cat "$root/tmp/last-call")"
	rm "$root/usr/local/bin/dkms"
}

# The package's root is a copy of this one, which spares a build.
install_old_release()
{
	case $suite in
	bookworm) release=1.2.0 commit=8aef76a ;;
	*) release=1.3.0 commit=69ac11d ;;
	esac
	mkdir "$root/root/old"
	git archive $commit | tar -x -C "$root/root/old"
	succeeds "release $release installs" inside 'make -C /root/old install'
	cp -a "$root" "$work/$suite-package"
	try_broken_source $release
}

overlays()
{
	inside "/usr/local/share/linedisp/linedisp-overlays $1 /usr/local/share/linedisp/overlays"
}

# This root has no /sys, so plain folders stand in for the kernel's.
try_last_words()
{
	has 'the next step is setup, which has its boards' 'sudo linedispctl setup' \
		"$(cmp dts/boards "$root/usr/local/share/linedisp/overlays/boards" && overlays advise)"
	echo dtoverlay=dv500,keep >"$root/boot/firmware/config.txt"
	has 'unless config.txt has the display' 'already names a display, so reboot' "$(overlays advise)"
	mkdir -p "$root/sys/module/linedisp"
	has 'or old modules are loaded' 'still loaded, so reboot' "$(overlays advise)"
	rm -r "${root:?}"/sys/* "$root/boot/firmware/config.txt"

	mv "$root/boot/firmware" "$root/tmp"
	has 'a missing firmware folder is named' 'no overlay is: there is no Raspberry Pi' "$(overlays advise)"
	mv "$root/tmp/firmware" "$root/boot"
}

folders_with_overlays()
{
	inside 'find /boot /etc -name dv500.dtbo -printf "%h\n"' | sort | xargs
}

try_ubuntu()
{
	chosen=$root/sys/firmware/devicetree/base/chosen
	kept=/etc/flash-kernel/dtbs/overlays
	mv "$root/boot/firmware" "$root/tmp"
	inside 'mkdir -p /etc/flash-kernel /boot/firmware/current/overlays /boot/firmware/old/overlays'
	overlays install
	is "Ubuntu's folder is found, and flash-kernel's" "/boot/firmware/current/overlays $kept" \
		"$(folders_with_overlays)"
	overlays remove

	mkdir -p "$chosen" "$root/boot/firmware/new/overlays"
	printf 'old/\0' >"$chosen/os_prefix"
	inside /etc/kernel/postinst.d/zz-linedisp
	is "the firmware's prefix counts, and an upgrade gets them too" \
		"/boot/firmware/new/overlays /boot/firmware/old/overlays $kept" "$(folders_with_overlays)"
	overlays remove
	is 'and they go again' '' "$(folders_with_overlays)"
	rm -r "${root:?}"/sys/* "$root/boot/firmware" "$root/etc/flash-kernel"
	mv "$root/tmp/firmware" "$root/boot"
}

try_clone()
{
	root=$work/$suite-clone
	cp -a "$base" "$root"
	git clone -q --bare "$top" "$root/tmp/origin.git"
	inside 'git clone -q file:///tmp/origin.git /root/linedisp'
	make='make -C /root/linedisp'

	fails 'missing headers name their package' linux-headers-rpi-v8 \
		inside "$make install KVER=6.12.25+rpt-rpi-v8"
	fails 'or their cause' rpi-update inside "$make KVER=6.12.25-v8+"
	is 'and nothing is installed then' '' "$(leftovers)"
	try_32_bit_image

	case $upgrades in *$suite*) install_old_release ;; esac
	said=$(inside "$make -s install" 2>&1)
	is 'a clone installs' 0 $?
	has 'and says what comes next' 'sudo linedispctl setup' "$(echo "$said" | tail -n 1)"
	is 'it builds once' 1 "$(echo "$said" | grep -c '^Building module')"
	check_installed clone /usr/local
	try_broken_source 'the same version'
	try_unwritable_firmware
	try_last_words
	try_ubuntu
	succeeds 'it uninstalls' inside "$make uninstall"
	is 'and leaves nothing' '' "$(leftovers)"

	succeeds 'DESTDIR installs' inside "$make install DESTDIR=/tmp/stage"
	succeeds 'with the overlays' ls "$root"/tmp/stage/boot/firmware/overlays/*.dtbo
	is 'and nothing outside it' '' "$(leftovers)"
	succeeds 'DESTDIR uninstalls' inside "$make uninstall DESTDIR=/tmp/stage"
	is 'every file' '' "$(find "$root/tmp/stage" -type f)"

	succeeds 'the package builds, and lintian is content' inside "$make deb"
}

need git mmdebstrap debian-archive-keyring dpkg-dev
rm -rf "$work"
mkdir -p "$work"
trap 'rm -rf "$work"' EXIT

for suite in bookworm trixie; do
	(
		base=$cache/debian-$suite
		[ -d "$base" ] || make_base
		set +e
		try_clone
		try_package
		echo 'ok to the end'
	) 2>&1 | sed "s/^\(not \)*ok /&$suite: /" >"$work/$suite.log" &
done
wait
set +e
{
	is 'the versions agree' "$(dpkg-parsechangelog -S Version)" "$version"
	cat "$work"/*.log
	is 'both releases were tried' 2 "$(cat "$work"/*.log | grep -c 'to the end')"
} | tally
