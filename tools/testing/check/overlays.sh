#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# overlays.sh FOLDER: merges each overlay into each .dtb there. If the Raspberry Pi's
# dtmerge is on the PATH, it also tries each parameter, and two displays at once.
set -eu
top=$(cd "$(dirname "$0")/../../.." && pwd)
. "$top/tools/testing/machine/lib.sh"
. "$top/tools/testing/e2e/lib.sh"

set -- "${1:-/nonexistent}"/*.dtb
[ -f "$1" ] || die "usage: make check-overlays DTBS=<folder of .dtb files>"
merged=$(mktemp "$build/merged.XXXXXX")
trap 'rm -f "$merged" "$merged.2"' EXIT

# value PATH: a property, as dtc prints it; "spi0/..." is under that bus
value()
{
	path=$1
	case $path in spi0/*) path=$(fdtget "$tree" /__symbols__ spi0)/${path#spi0/} ;; esac
	if found=$(fdtget "$merged" "${path%/*}" "${path##*/}" 2>/dev/null); then
		echo "${found:-present}"
	else
		echo absent
	fi
}

# Each line: overlays that have the parameter, the parameter, a property and its pattern.
parameters='
vfd spi0-0 spi0/spidev@0/status disabled
vfd spi0-1 spi0/display@1/reg 1
vfd spi0-1 spi0/spidev@1/status disabled
vfd spi0-1 spi0/spidev@0/status absent
vfd speed=250000 spi0/display@0/spi-max-frequency 250000
vfd label=front spi0/display@0/label front
vfd brightness=3 spi0/display@0/default-brightness 3
vfd blank spi0/display@0/digits/status disabled
vfd blank spi0/display@0/leds/status disabled
upd blank spi0/display@0/linux,keymap [0-9]*
upd duty=11 spi0/display@0/num-grids 11
upd 3wire spi0/display@0/spi-3wire present
upd keys spi0/display@0/linux,keymap [0-9]*
upd keys=off spi0/display@0/linux,keymap absent
upd port_leds spi0/display@0/gpio-controller present
upd port_leds /linedisp-0-leds/led-4/gpios *?3?1
upd port_leds,spi0-1 /linedisp-1-leds/compatible gpio-leds
plain digits=6 spi0/display@0/digits/digit@5/status okay
plain digits=6 spi0/display@0/digits/digit@6/status disabled
plain digits=6 spi0/display@0/digits/digit@a/status disabled
nju342x reset_pin=24 spi0/display@0/reset-gpios *?24?1
nju342x lsb_first spi0/display@0/njr,lsb-first present
nju3427 pin_pattern=3 spi0/display@0/njr,pin-pattern 3
nju3427 duty=8 spi0/display@0/num-grids 8
nju3427 duty=8 spi0/display@0/digits/digit@7/status okay
nju3427 duty=8 spi0/display@0/digits/digit@8/status disabled
nju3427 duty=8,digits=6 spi0/display@0/digits/digit@6/status disabled
nju6427 pin_d4=4,pin_d5=5,pin_d6=6,pin_d7=7 /nju6427/data-gpios *?4?0?*?5?0?*?6?0?*?7?0
nju6427 8bit,pin_d0=1,pin_d1=2,pin_d2=3,pin_d3=4,pin_d7=8 /nju6427/data-gpios *?1?0?*?2?0?*?3?0?*?4?0?*?6?0*?8?0
nju6427 pin_en=9 /nju6427/enable-gpios *?9?0
nju6427 pin_rs=9 /nju6427/rs-gpios *?9?0
nju6427 pin_bl=18 /nju6427/backlight-gpios *?18?0
nju6427 display_height=2 /nju6427/display-height-chars 2
nju6427 display_width=8 /nju6427/display-width-chars 8
nju6427 label=front /nju6427/label front
nju6427 brightness=0 /nju6427/default-brightness 0
nju6427 second /nju6427-second/compatible njr,nju6427'

kinds_of()
{
	case $1 in
	nju6427) echo nju6427 ;;
	nju342?) echo "vfd plain nju342x $1" ;;
	*16312) echo 'vfd plain upd' ;;
	*) echo 'vfd upd' ;;
	esac
}

rows_for()
{
	for kind in $(kinds_of "$1"); do
		echo "$parameters" | sed -n "s/^$kind //p"
	done
}

# Prints what is wrong with the overlay's parameters.
try_parameters()
{
	rows_for "$name" | while read -r settings property pattern; do
		# shellcheck disable=SC2046 # one word a parameter
		dtmerge "$tree" "$merged" "$overlay" $(echo "$settings" | tr , ' ') 2>&1 ||
			echo "$settings was refused"
		# shellcheck disable=SC2254 # it is a pattern
		case $(value "$property") in
		$pattern) ;;
		*) echo "$settings gives $property = $(value "$property")" ;;
		esac
	done

	for parameter in $(fdtget -p "$overlay" /__overrides__); do
		rows_for "$name" | grep -qE "(^|,)${parameter}[=, ]" || echo "$parameter is not tried"
	done
}

try_two()
{
	dtmerge "$tree" "$merged.2" "$top/dts/dvp630.dtbo" port_leds
	dtmerge "$merged.2" "$merged" "$top/dts/dv500.dtbo" spi0-1 port_leds
	echo "$(value spi0/display@0/label) $(value spi0/display@1/label)" \
		"$(value /linedisp-0-leds/compatible) $(value /linedisp-1-leds/compatible)"
}

command -v dtmerge >/dev/null || say "dtmerge is not on the PATH, so parameters are not tried."
for tree; do
	for overlay in "$top"/dts/*.dtbo; do
		name=$(basename "$overlay" .dtbo)
		succeeds "$name into ${tree##*/}" fdtoverlay -i "$tree" -o "$merged" "$overlay"
		! command -v dtmerge >/dev/null || is '  with each parameter' '' "$(try_parameters)"
	done
	! command -v dtmerge >/dev/null ||
		is "two displays in ${tree##*/}" 'dvp630 dv500 gpio-leds gpio-leds' "$(try_two 2>&1)"
done | tally
