#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# stock.sh SUITE arm64|rpi: prints a folder with Debian's own kernel, laid out as a build folder
# is. It is downloaded the first time. For rpi, the 32-bit kernel of the first Pi, it has only
# the headers.
set -eu
top=$(cd "$(dirname "$0")/../../.." && pwd)
. "$top/tools/testing/machine/lib.sh"
. "$top/tools/testing/machine/debian.sh"

suite=${1:?usage: stock.sh SUITE arm64|rpi} flavour=$2
out=$cache/stock-$suite-$flavour-$(digest <"$0")
modules='evdev fixed gpio_keys_polled leds-gpio ledtrig-* matrix-keymap spidev spi-bcm2835
	bcm2835-dma gpio-pcf857x uinput'

take_image()
{
	debian_unpack "$out/image" "$(debian_needs linux-image-arm64 '^linux-image-')"
	mkdir -p "$kernel/arch/arm64/boot" "$kernel/drivers"
	mv "$out"/image/boot/vmlinuz-* "$kernel/arch/arm64/boot/Image"
	find "$out/image" \( -name modules.order -o -name 'modules.builtin*' \
		-o -name bcm2837-rpi-3-b.dtb \) -type f -exec cp -t "$kernel" {} +
	set -f
	for module in $modules; do
		find "$out/image" -name "$module.ko*" -exec mv -t "$kernel/drivers" {} +
	done
	set +f
	find "$kernel/drivers" -name '*.xz' -exec unxz {} +
	rm -rf "$out/image"
}

unpack()
{
	need xz-utils debian-archive-keyring
	say "Downloading Debian's $flavour kernel from $suite"
	rm -rf "$out"
	if [ "$flavour" = rpi ]; then debian_use "$suite" armel; else debian_use "$suite" arm64; fi
	headers=$(debian_needs "linux-headers-$flavour" '^linux-headers-')
	kbuild=$(debian_needs "$headers" '^linux-kbuild-')
	debian_unpack "$out" "$headers" "$(debian_needs "$headers" 'common$')"
	kernel=$out/usr/src/$headers
	[ "$flavour" = rpi ] || take_image

	# The build's own programs must be the host's. Debian's settings name an absolute path, a
	# compiler by its version, and pahole.
	debian_use "$suite" "$(dpkg --print-architecture)"
	debian_unpack "$out" "$kbuild"
	sed -i "s|/usr/src|$out&|" "$kernel/Makefile"
	rm -f "$kernel/.kernelvariables"
	sed -i '/^CONFIG_DEBUG_INFO/d' "$kernel/include/config/auto.conf"
	echo "${headers#linux-headers-}" >"$kernel/include/config/kernel.release"
	ln -s "$kernel" "$out/build"
}

if [ ! -e "$out/build" ]; then
	lock download
	[ -e "$out/build" ] || unpack
fi
realpath "$out/build"
