#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Boots QEMU's Pi 3 with Debian's kernel and our overlays, and no model. The tree is
# Debian's, or the Pi 3's own from the folder $DTBS.
set -eu
machine=tools/testing/machine
work=$(mktemp -d build/pi.XXXXXX)
trap 'kill ${qemu:-} 2>/dev/null; rm -rf "$work"' EXIT

# There are only two chip selects, so the LED boards have a boot of their own, in pi-leds.sh.
overlays=${OVERLAYS:-dvp630 nju6427 futaba8,spi0-1,reset_pin=23,enable_pin=22}

if [ -n "${DTBS:-}" ]; then
	tree=$(find "$DTBS" -maxdepth 1 -name '*bcm2710-rpi-3-b.dtb' | head -n 1)
	[ -n "$tree" ] || { echo "not ok $DTBS has a bcm2710-rpi-3-b.dtb" && exit; }
	cp "$tree" "$work/tree.dtb"
	chmod u+w "$work/tree.dtb"
else
	dtc -q -O dts "$($machine/kernel.sh "$KERNEL")/bcm2837-rpi-3-b.dtb" |
		cat - tools/testing/e2e/stock/pi-labels.dtsi | dtc -q -@ -O dtb -o "$work/tree.dtb"
fi
for overlay in $overlays; do
	$machine/overlay.sh "$overlay" "$work/overlay.dtbo"
	fdtoverlay -i "$work/tree.dtb" -o "$work/tree.dtb" "$work/overlay.dtbo"
done

mkdir "$work/work"
cp tools/testing/e2e/lib.sh "$work/work"
cp tools/testing/e2e/stock/pi.guest "$work/work/script"
(cd "$work" && find work | cpio --quiet -o -H newc -R 0:0) |
	cat "build/$KERNEL/initramfs" - >"$work/initramfs"

# Only the early console works, and the machine cannot power off.
$machine/qemu-10.sh --version >/dev/null
$machine/qemu-10.sh -M raspi3b -display none -monitor none -serial "file:$work/console" \
	-kernel "build/$KERNEL/Image" -dtb "$work/tree.dtb" -initrd "$work/initramfs" \
	-append 'earlycon=pl011,0x3f201000 keep_bootcon printk.devkmsg=on' &
qemu=$!
for _ in $(seq 300); do
	sleep 1
	if grep -qs 'said: # done\|Kernel panic' "$work/console" || ! kill -0 $qemu; then break; fi
done
# What the kernel says of the emulated board before our script starts is not ours to judge.
sed -n '/Run \/init/,$p' "$work/console" | sed 's/^\[.*\] said: //'
