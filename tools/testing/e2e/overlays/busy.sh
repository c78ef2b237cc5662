#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# busy.sh FOLDER: writes busy-CHIP.dts there for each chip that has a binding. It is a display
# for the stress tests, with the chip, duty and clock of the shipped overlay of that name, or
# else of the first that has the chip.
set -eu
top=$(cd "$(dirname "$0")/../../../.." && pwd)
folder=$1
mkdir -p "$folder"
shipped=$folder/shipped.$$.dtb
trap 'rm -f "$shipped" "$shipped"o' EXIT

for binding in "$top"/Documentation/devicetree/bindings/auxdisplay/*,*.yaml; do
	chip=$(basename "${binding##*,}" .yaml)
	# Their commands are the NJU6427's, and the LCD's socket takes its model only at boot.
	case $chip in st7066u | pcf8574-lcd) continue ;; esac
	source=$top/dts/$chip-overlay.dts
	[ -f "$source" ] || source=$(grep -l ",$chip\"" "$top"/dts/*-overlay.dts | head -n 1)
	"$top/dts/compile.sh" "$source" "$shipped"o
	{ echo '/dts-v1/;' && cat "$top/tools/testing/machine/board.dtsi"; } | dtc -q -@ -O dtb -o "$shipped"
	fdtoverlay -i "$shipped" -o "$shipped" "$shipped"o
	node=$(fdtget "$shipped" /__symbols__ display)
	case $node in */spi/*) bus=spi ;; *) bus=gpio ;; esac
	[ $bus = gpio ] || fdtget -l "$shipped" "$node" | grep -q digits || bus=tube
	! fdtget "$shipped" "$node" dio-gpios >/dev/null 2>&1 || bus=two-wire

	properties="compatible = \"$(fdtget "$shipped" "$node" compatible | sed 's/ /", "/g')\";"
	for name in num-grids spi-max-frequency; do
		! value=$(fdtget -tu "$shipped" "$node" $name 2>/dev/null) ||
			properties="$properties $name = <$value>;"
	done
	printf '#define CHIP_PROPERTIES %s\n#include "%s"\n' "$properties" \
		"$top/tools/testing/e2e/overlays/busy-$bus.dtsi" >"$folder/busy-$chip.dts"
done
