#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# linedispctl setup, with a scripted user. EVERY=1 crosses each backpack with each size and ROM.
. tools/testing/e2e/lib.sh
set -e

work=$(mktemp -d build/setup.XXXXXX)
trap 'rm -rf "$work"' EXIT
here=tools/testing/e2e/setup
seconds=${EVERY:+1800}
seconds=${seconds:-300}
mkdir "$work/overlays"
cp dts/boards "$work/overlays"
awk '$1 == "overlay" { print $2 }' dts/boards | sort -u | while read -r name; do
	dts/compile.sh "dts/$name-overlay.dts" "$work/overlays/$name.dtbo"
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
		-f $here/user -f "$work/overlays" -f "$work/parameters" "$@" "$here/$script" |
		grep --line-buffered -v 'memory leak will occur if overlay removed'
}

wires=tools/testing/e2e/overlays
for part in ${PARTS:-backpacks care others}; do
	case $part in
	backpacks) boot backpacks -o $wires/backpack-wires.dts -a "EVERY=${EVERY:-}" ;;
	care) boot care -o $wires/backpack-wires.dts ;;
	others) boot others -o $wires/setup-wires.dts ;;
	esac
done
