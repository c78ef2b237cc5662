#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Checks the schemas, then their examples and every shipped overlay against them.
set -eu
top=$(cd "$(dirname "$0")/../../.." && pwd)
. "$top/tools/testing/machine/lib.sh"
. "$top/tools/testing/machine/debian.sh"

# Debian 13 has dt-schema only among its backports.
use_backport()
{
	need python3-jsonschema python3-libfdt python3-rfc3987 python3-ruamel.yaml
	out=$("$top/tools/testing/machine/unpack.sh" dt-schema trixie-backports \
		"$(dpkg --print-architecture)" dt-schema)
	export PATH="$out/usr/bin:$PATH" PYTHONPATH="$out/usr/lib/python3/dist-packages"
}

need device-tree-compiler cpp
if [ "$(debian_suite)" = bookworm ]; then need dt-schema; else use_backport; fi
kernel=$("$top/tools/testing/machine/source.sh" 6.12)
theirs=$kernel/Documentation/devicetree/bindings
work=$build/bindings
rm -rf "$work"
mkdir -p "$work/schemas"
cd "$work"

# Ours refer to a few of the kernel's, by their place in its tree.
cp -r "$top"/Documentation/devicetree/bindings/* schemas
(cd "$theirs" && cp --parents -t "$work/schemas" leds/common.yaml input/input.yaml \
	input/matrix-keymap.yaml ./*/*peripheral-props.yaml)

# These tools print their findings, and succeed all the same.
silent()
{
	findings=$("$@" 2>&1) && [ -z "$findings" ] && return
	die "$1 finds:
$findings"
}

validate()
{
	dt-validate -s schema.json -l auxdisplay "$@"
}

silent dt-doc-validate -u schemas schemas/auxdisplay/*.yaml
dt-mk-schema -j schemas >schema.json 2>/dev/null

for schema in schemas/auxdisplay/*,*.yaml; do
	example=$(basename "$schema" .yaml).dtb
	dt-extract-example "$schema" | cpp -nostdinc -undef -x assembler-with-cpp -I "$kernel/include" |
		dtc -q -O dtb -o "$example"
done

{ echo '/dts-v1/;' && cat "$top/tools/testing/machine/board.dtsi"; } | dtc -q -@ -O dtb -o board.base
for source in "$top"/dts/*-overlay.dts; do
	"$top/dts/compile.sh" "$source" overlay.dtbo
	fdtoverlay -i board.base -o "$(basename "$source" .dts).dtb" overlay.dtbo
done
silent validate ./*.dtb

# spoil OVERLAY NODE PROPERTY VALUE...: the schemas must notice
spoil()
{
	cp "$1-overlay.dtb" spoilt.dtb
	shift
	fdtput spoilt.dtb "$@"
	validate spoilt.dtb 2>&1 | grep -q . || die "the schemas let this pass: $*"
}

spoil dv500 /board/spi/display@0 num-grids 12
spoil dv500 /board/spi/display@0 colour 1
spoil dv500 /board/spi/display@0/digits/digit@0 segments 0 16
spoil dv500 /board/spi/display@0/digits/digit@0 reg 320
spoil dv500 /board/spi/display@0/leds/led@2,7 reg 11 0
spoil dv500 /board/spi/display@0/leds/led@2,7 reg 0 16
spoil dv500 /board/spi/display@0 linux,keymap 100663297
spoil pt6311 /board/spi/display@0 num-grids 7
spoil pt6315 /board/spi/display@0/digits/digit@0 segments 0 24
spoil led-and-key /board/spi/display@0 num-grids 8
spoil led-and-key /board/spi/display@0/leds/led@0,8 reg 0 10
spoil tm1637 /linedisp-tm1637 clock-frequency 250001
spoil tm1637 /linedisp-tm1637/digits/digit@0 segments 6 0
spoil nju3426 /board/spi/display@0 num-grids 14
spoil nju3427 /board/spi/display@0 njr,pin-pattern 5
spoil nju3426 /board/spi/display@0 default-brightness 9
spoil futaba8 /board/spi/display@0 display-width-chars 9
spoil nju6427 /nju6427 njr,read-busy-flag
spoil linedisp-lcd /linedisp-lcd display-height-chars 3
spoil linedisp-lcd /linedisp-lcd default-brightness 2
spoil linedisp-i2c-lcd /board/i2c/lcd@27 display-height-chars 3
spoil linedisp-i2c-lcd /board/i2c/lcd@27 default-brightness 2
spoil linedisp-i2c-lcd /board/i2c/lcd@27 linedisp,data-lines 4 5 6 8

# What the first release accepted stays so.
fdtput dv500-overlay.dtb /board/spi/display@0 keypad,num-rows 2
fdtput dv500-overlay.dtb /board/spi/display@0 keypad,num-columns 4
fdtput dv500-overlay.dtb /board/spi/display@0/leds/led@2,7 panic-indicator
silent validate dv500-overlay.dtb
