#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# linedispctl setup, with a scripted user. $PARTS names other scripts in e2e/setup to run.
. tools/testing/e2e/lib.sh
set -e

work=$(mktemp -d build/setup.XXXXXX)
trap 'rm -rf "$work"' EXIT
here=tools/testing/e2e/setup
seconds=${EVERY:+1800}
seconds=${seconds:-300}
mkdir "$work/overlays" "$work/other-order"
cp dts/boards "$work/overlays"
awk '$1 == "overlay" { print $2 }' dts/boards | sort -u | while read -r name; do
	dts/compile.sh "dts/$name-overlay.dts" "$work/overlays/$name.dtbo"
done
for name in nju3426 nju3427; do
	cp "$work/overlays/$name.dtbo" "$work/other-order"
	fdtput "$work/other-order/$name.dtbo" "$(fdtget "$work/overlays/$name.dtbo" /__symbols__ display)" \
		test,other-bit-order
done

fdt=$(tools/testing/machine/unpack.sh libfdt bookworm arm64 libfdt-dev)
aarch64-linux-gnu-gcc -O2 -static -s -I"$fdt/usr/include" -o "$work/parameters" \
	tools/testing/machine/parameters.c "$fdt/usr/lib/aarch64-linux-gnu/libfdt.a"

# boot SCRIPT OPTION...: the kernel warns whenever an overlay changes a property that exists
boot()
{
	script=$1
	shift
	tools/testing/machine/boot.sh -k "$KERNEL" -t "$seconds" -f tools/testing/e2e/lib.sh -f $here/pi-lib \
		-f $here/user -f $here/dtoverlay -f "$work/other-order" \
		-f "$work/overlays" -f "$work/parameters" "$@" "$here/$script" |
		grep --line-buffered -v 'memory leak will occur if overlay removed'
}

wires=tools/testing/e2e/overlays
for part in ${PARTS:-undoing five-chips}; do
	case $part in
	undoing | every-backpack) boot "$part" -o $wires/backpack-wires.dts -a "EVERY=${EVERY:-}" ;;
	every-board) boot "$part" -o $wires/setup-wires.dts ;;
	five-chips) boot "$part" -o $wires/setup-wires.dts -o $wires/nju6427-wires.dts -f $wires/can-hat.dts ;;
	esac
done
