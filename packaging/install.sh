#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# install.sh install|uninstall. With DESTDIR it only places files, and runs neither DKMS nor udev.
set -eu
cd "$(dirname "$0")/.."

version=$(sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' dkms.conf)
root=${DESTDIR:-}
prefix=${PREFIX:-/usr/local}
share=$prefix/share/linedisp
source=/usr/src/linedisp-$version
rules=${UDEV_DIR:-/etc/udev/rules.d}/60-linedisp.rules
units=$prefix/lib/systemd/system
completion=$prefix/share/bash-completion/completions/linedispctl
hook=/etc/kernel/postinst.d/zz-linedisp
PATH=$PATH:/usr/sbin:/sbin

die()
{
	printf '%s\n' "$@" >&2
	exit 1
}

# Every installed kernel that has headers. The running one must be among them.
list_kernels()
{
	running=${KVER:-$(uname -r)}
	set -- /lib/modules/*/build/Makefile
	if [ -n "${KVER:-}" ] || [ -d "/lib/modules/$running" ] || [ ! -f "$1" ]; then
		packaging/check-headers.sh "$running" "/lib/modules/$running/build" || exit
	fi
	if [ -n "${KVER:-}" ]; then echo "$KVER"; else printf '%s\n' "$@" | cut -d/ -f4; fi
}

remove_modules()
{
	dkms status linedisp | sed -n 's|^linedisp[/, ]*\([^,:]*\).*|\1|p' | sort -u |
	while read -r old; do
		dkms remove "linedisp/$old" --all
		rm -rf "/usr/src/linedisp-$old"
	done
}

reload_daemons()
{
	[ -n "$root" ] || [ ! -S /run/udev/control ] || udevadm control --reload
	[ -n "$root" ] || [ ! -d /run/systemd/system ] || systemctl daemon-reload
}

# place_sources FOLDER
place_sources()
{
	find Kbuild dkms.conf drivers -type f ! -name '*.mod.c' \
		\( -name '*.[ch]' -o -name Kbuild -o -name dkms.conf \) |
	while read -r file; do
		install -D -m 644 "$file" "$1/$file"
	done
}

# In a DKMS tree of its own, so that a failure leaves what is installed as it is, even if that
# has the same version. Sets $built to the kernels that have modules.
build_modules()
{
	trial=$(mktemp -d /var/tmp/linedisp.XXXXXX)
	trap 'rm -rf "$trial"' EXIT
	trap 'exit 1' HUP INT TERM
	mkdir "$trial/dkms"
	place_sources "$trial/linedisp-$version"

	built=
	for kernel in $kernels; do
		status=0
		dkms build "linedisp/$version" -k "$kernel" --sourcetree "$trial" \
			--dkmstree "$trial/dkms" || status=$?
		case $status in
		0) built="$built $kernel" ;;
		77) ;; # a kernel without SPI or GPIOs, which is fine unless it is the only one
		*)
			cat "$trial/dkms/linedisp/$version/build/make.log" >&2 || :
			die "The modules, which are the drivers, do not compile for the kernel $kernel." \
				"The compiler's messages are above. Nothing was installed or removed."
			;;
		esac
	done
	[ -n "$built" ] || die "No installed kernel has all that the drivers need, so nothing was installed." \
		"They need support for SPI, I2C, GPIOs, LEDs and key matrices. The kernels of" \
		"Raspberry Pi OS have it."
}

install_modules()
{
	dkms add "linedisp/$version"
	for kernel in $built; do
		# This only spares DKMS a second build.
		cp -a "$trial/dkms/linedisp/$version/$kernel" "/var/lib/dkms/linedisp/$version/" || :
		dkms install "linedisp/$version" -k "$kernel"
	done
}

place_files()
{
	place_sources "$root$source"
	install -D -t "$root$prefix/bin" tools/linedispctl/linedispctl
	install -D -m 644 -t "$root$prefix/share/man/man1" tools/linedispctl/linedispctl.1
	install -D -m 644 -t "$root$units" packaging/linedisp-*.service
	install -D -m 644 tools/linedispctl/linedispctl.bash "$root$completion"
	install -D -m 644 packaging/60-linedisp.rules "$root$rules"
	install -D -m 644 -t "$root$share/overlays" dts/*.dtbo dts/*.dts dts/*.dtsi dts/README dts/boards
	install -t "$root$share/overlays" dts/compile.sh
	install -D -t "$root$share" packaging/linedisp-overlays

	# The package's preinst relies on this text being that of the earlier releases.
	mkdir -p "$root${hook%/*}"
	cat >"$root$hook" <<-END
		#!/bin/sh
		# A new kernel may come with a new overlay folder.
		[ ! -x $share/linedisp-overlays ] || $share/linedisp-overlays install $share/overlays >&2
	END
	chmod 755 "$root$hook"
}

do_install()
{
	if [ -z "$root" ]; then
		command -v dkms >/dev/null ||
			die "DKMS is missing. It compiles the drivers, now and after each kernel upgrade." \
				"Install it with: sudo apt install dkms"
		kernels=$(list_kernels)
		build_modules
		remove_modules
	fi

	place_files
	# The old modules are gone, so a firmware folder that is full must not keep out the new.
	[ -n "$root" ] || install_modules
	# A package's own scripts do this on the Pi.
	[ -n "${PACKAGING:-}" ] || packaging/linedisp-overlays install "$root$share/overlays"
	[ -z "$root" ] || return 0

	reload_daemons
	packaging/linedisp-overlays advise "$share/overlays"
}

do_uninstall()
{
	for unit in packaging/linedisp-*.service; do
		unit=${unit##*/}
		if [ -z "$root" ] && [ -f "$units/$unit" ] && command -v systemctl >/dev/null; then
			systemctl stop "$unit" 2>/dev/null || :
			systemctl disable "$unit" || :
		fi
		rm -f "$root$units/$unit"
	done
	[ -n "$root" ] || ! command -v dkms >/dev/null || remove_modules
	packaging/linedisp-overlays remove "$root$share/overlays"
	rm -rf "${root:-}$source" "${root:-}$share"
	rm -f "$root$prefix/bin/linedispctl" "$root$prefix/share/man/man1/linedispctl.1" \
		"$root$rules" "$root$hook" "$root$completion"
	reload_daemons
}

[ -n "$root" ] || [ "$(id -u)" = 0 ] || die "Only root may change the system's files. Run: sudo make $1"
case $1 in
install) do_install ;;
uninstall) do_uninstall ;;
esac
