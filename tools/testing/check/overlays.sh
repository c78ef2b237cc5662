#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# overlays.sh [FOLDER]: merges each overlay into each .dtb there, or else into the test machine's
# board. It tries each parameter, and several displays at once. A parameter that has no row in the
# tables below is a failure. The Raspberry Pi's dtmerge does the merging if it is on the PATH.
set -eu
top=$(cd "$(dirname "$0")/../../.." && pwd)
. "$top/tools/testing/machine/lib.sh"
. "$top/tools/testing/e2e/lib.sh"

need make cpp linux-libc-dev device-tree-compiler
make -s -C "$top" dtbs

work=$(mktemp -d "$build/overlays.XXXXXX")
trap 'rm -rf "$work"' EXIT
merged=$work/merged
command -v dtmerge >/dev/null || set_parameters=$(parameters_tool)

# The board has one I2C bus. Empty nodes stand for the others that a Pi may have.
board_source()
{
	echo '/dts-v1/;'
	cat "$top/tools/testing/machine/board.dtsi"
	echo '/ { aliases { i2c1 = &i2c1; }; chosen { }; };'
	for bus in 0 2 3 4 5 6 10; do
		echo "/ { aliases { i2c$bus = \"/bus$bus\"; }; bus$bus { }; };"
	done
}

if [ -n "${1:-}" ]; then
	set -- "$1"/*.dtb
	[ -f "$1" ] || die "usage: make check-overlays [DTBS=<folder of .dtb files>]"
else
	board_source | dtc -q -@ -O dtb -o "$work/board.dtb"
	set -- "$work/board.dtb"
fi

# merge TREE OUTPUT OVERLAY PARAMETERS
merge()
{
	# shellcheck disable=SC2086 # one word a parameter
	if [ -z "${set_parameters:-}" ]; then
		(IFS=, && exec dtmerge "$1" "$2" "$3" $4)
	else
		(IFS=, && exec "$set_parameters" $4) <"$3" >"$merged.dtbo" &&
			fdtoverlay -i "$1" -o "$2" "$merged.dtbo"
	fi
}

# value PATH: a property, as dtc prints it; it may begin with a label, with "@" and an alias, or
# with "." for the display
value()
{
	path=$1
	case $path in .*) path=$display${path#.} ;; esac
	case $path in [a-z]*) path=$(fdtget "$tree" /__symbols__ "${path%%/*}")/${path#*/} ;; esac
	path=${path#@}
	if found=$(fdtget "$merged" "${path%/*}" "${path##*/}" 2>/dev/null); then
		echo "${found:-present}"
	else
		echo absent
	fi
}

# Each line: settings, a property and its pattern. It is for each overlay that has those parameters.
parameters='
spi0-0 spi0/spidev@0/status disabled
spi0-1 spi0/display@1/reg 1
spi0-1 spi0/spidev@1/status disabled
spi0-1 spi0/spidev@0/status absent
spi0-1=off spi0/display@0/reg 0
spi0-1=off spi0/spidev@0/status disabled
spi0-1=off spi0/spidev@1/status absent
speed=250000 ./spi-max-frequency 250000
label=front ./label front
text=HELLO ./default-message HELLO
keep ./retain-state-shutdown present
brightness=1 ./default-brightness 1
blank ./digits/status disabled
blank ./leds/status disabled
blank=off ./digits/status okay
keys=off,blank ./linux,keymap [0-9]*
duty=8 ./num-grids 8
3wire ./spi-3wire present
keys ./linux,keymap [0-9]*
keys=off ./linux,keymap absent
keys ./pinctrl-0 [0-9]*
keys gpio/linedisp-0-pins/bias-pull-up present
keys,spi0-1 gpio/linedisp-1-pins/pins gpio9
repeat ./autorepeat present
port_leds,second /linedisp-0-leds/led-4/function second-indicator
port_leds ./gpio-controller present
port_leds /linedisp-0-leds/led-4/gpios *?3?1
port_leds,spi0-1 /linedisp-1-leds/compatible gpio-leds
dp ./digits/digit@a/segment-names *?g?dp
dp,digits=6 ./digits/digit@6/status disabled
digits=6 ./digits/digit@5/status okay
digits=6 ./digits/digit@6/status disabled
digits=6 ./digits/digit@a/status disabled
reset_pin=24 ./reset-gpios *?24?1
enable_pin=22 /linedisp-0-supply/gpio *?22?0
enable_pin=22 ./vh-supply [0-9]*
enable_pin=22,spi0-1 /linedisp-1-supply/regulator-name linedisp-1-vh
lsb_first ./njr,lsb-first present
pin_pattern=3 ./njr,pin-pattern 3
duty=8,digits=6 ./digits/digit@6/status disabled
pin_d4=4,pin_d5=5,pin_d6=6,pin_d7=7 ./data-gpios *?4?0?*?5?0?*?6?0?*?7?0
8bit,pin_d0=1,pin_d1=2,pin_d2=3,pin_d3=4,pin_d7=8 ./data-gpios *?1?0?*?2?0?*?3?0?*?4?0?*?6?0*?8?0
pin_en=9 .-9/enable-gpios *?9?0
pin_en=21 ./enable-gpios *?21?0
pin_en=0x9 /0x9/enable-gpios *?9?0
pin_rs=9 ./rs-gpios *?9?0
pin_bl=18 ./backlight-gpios *?18?0
display_height=2 ./display-height-chars 2
clock_frequency=100000 ./clock-frequency 100000
display_width=8 ./display-width-chars 8
rom=a02 ./character-rom a02
icons ./leds/led@0,0/function row1
icons ./leds/led@2,7/function-enumerator 8
icons=off ./leds/led@0,0/function absent
icons,display_height=2 ./leds/led@2,0/status disabled
display_height=2,icons ./leds/led@2,7/status disabled
display_height=2,icons ./leds/led@1,7/status absent
pin_en=9,icons .-9/leds/led@1,2/reg 1?2
single_line ./sitronix,single-line present
pt6314 ./compatible princeton,pt6314
pt6314=off ./compatible sitronix,st7066u
pin_bl=18,backlight_low ./backlight-gpios *?18?1
backlight_low=off,pin_bl=18 ./backlight-gpios *?18?0
duty=8,digits=9 ./digits/digit@7/status okay
digits=6,duty=8 ./digits/digit@6/status disabled
digits=6,duty=8 ./digits/linedisp,follow-duty present
dp,digits=6,duty=8 ./digits/digit@6/status disabled
pin_en=9,second,label=two .-second/label two
second,pin_en=9,label=two .-9/label two
second=off,pin_rs=9,label=one ./label one'

# A backpack's lines are no GPIOs, and each of its boards must get each parameter.
backpack_parameters='
addr=0x3f i2c1/lcd@3f/reg 63
i2c-path=/chosen,addr=0x20 /chosen/lcd@20/compatible linedisp,pcf8574-lcd
pin_d4=0,pin_d5=1,pin_d6=2,pin_d7=3 ./linedisp,data-lines 0?1?2?3
pin_en=6 ./linedisp,enable-line 6
pin_rs=4 ./linedisp,rs-line 4
pin_rw=5 ./linedisp,rw-line 5
pin_bl=7 ./linedisp,backlight-line 7
backlight_low ./linedisp,backlight-active-low present
pt6314 ./linedisp,controller pt6314
pt6314=off ./linedisp,controller st7066u
second,addr=0x26,label=two i2c1/lcd@26/label two
mjkdz ./linedisp,data-lines 0?1?2?3
mjkdz ./linedisp,backlight-active-low present
mjkdz=off ./linedisp,data-lines 4?5?6?7
mjkdz,addr=0x20 i2c1/lcd@20/linedisp,rs-line 6
pin_rs=5,mjkdz ./linedisp,rs-line 5
mjkdz,backlight_low=off ./linedisp,backlight-active-low absent
joy_it ./linedisp,data-lines 0?1?2?3
joy_it ./linedisp,enable-line 7
joy_it ./linedisp,backlight-active-low absent
joy_it=off ./linedisp,enable-line 2
backlight_low,joy_it ./linedisp,backlight-active-low present
pin_rs=6,joy_it ./linedisp,rs-line 6
adafruit i2c1/lcd@20/compatible linedisp,mcp23008-lcd
adafruit i2c1/lcd@27/compatible absent
adafruit=off i2c1/lcd@20/compatible absent
addr=0x21,adafruit i2c1/lcd@21/compatible linedisp,mcp23008-lcd
adafruit,addr=0x21 i2c1/lcd@21/reg 33
display_width=20,adafruit i2c1/lcd@20/display-width-chars 20
adafruit,i2c-path=/chosen /chosen/lcd@20/reg 32'

# Each line: a parameter, and the alias of its bus. Not every Pi has every bus.
buses='
i2c0 i2c0
i2c1 i2c1
i2c2 i2c2
i2c3 i2c3
i2c4 i2c4
i2c5 i2c5
i2c6 i2c6
i2c_csi_dsi i2c10
i2c_csi_dsi0 i2c10
i2c-path=i2c10 i2c10'

# It is on no SPI bus, and has other digits than the plain wiring.
tm1637_parameters='
pin_clk=17 ./clk-gpios *?17?22
pin_dio=27 .-27/dio-gpios *?27?22
speed=20000 ./clock-frequency 20000
dp ./digits/digit@3/segment-names *?g?dp
dp ./leds/led@1,7/status disabled
dp=off ./digits/digit@1/segment-names *?g?colon
digits=4 ./digits/digit@4/status disabled
digits=6 ./digits/digit@5/status okay
digits=6 ./digits/digit@0/segments 2?0?*?2?7
digits=6,dp=off ./leds/led@1,7/status disabled
upside_down ./digits/digit@1/segments 2?3?2?4?2?5?2?0?2?1?2?2?2?6?1?7
upside_down,dp=off,digits=4 ./digits/digit@0/segments 3?3?*?3?6
upside_down,dp ./digits/digit@0/segments 3?3?*?3?6?2?7
dp,upside_down=off ./digits/digit@0/segments 0?0?*?0?7
upside_down,digits=6 ./digits/digit@3/segments 0?3?*?1?7
digits=6,upside_down,dp ./digits/digit@3/segments 0?3?*?1?7
second,label=two .-second/label two'

rows_for_buses()
{
	echo "$buses" | awk 'NF {
		print $1, "@" $2 "/lcd@27/reg", 39
		print $1 ",adafruit", "@" $2 "/lcd@20/reg", 32
	}'
}

tree_lacks_bus()
{
	case $1 in
	@*) alias=${1%%/*} && ! fdtget "$tree" /aliases "${alias#@}" >/dev/null 2>&1 ;;
	*) false ;;
	esac
}

rows_for_overlay()
{
	case $overlay in
	*/tm1637.dtbo) echo "$parameters" | grep -vE 'speed|dp|digits=' && echo "$tm1637_parameters" ;;
	*/tm1638.dtbo) echo "$parameters" | sed s/digit@a/digit@7/ ;;
	*/linedisp-i2c-lcd.dtbo)
		echo "$parameters" | grep -vE 'pin_|pt6314' && echo "$backpack_parameters" && rows_for_buses
		;;
	*) echo "$parameters" ;;
	esac | awk -v known=" $(fdtget -p "$overlay" /__overrides__ | xargs) " 'NF {
		for (i = split($1, settings, ","); i; i--) {
			sub(/=.*/, "", settings[i])
			if (!index(known, " " settings[i] " "))
				next
		}
		print
	}'
}

# Prints what is wrong with the overlay's parameters.
try_parameters()
{
	display=$(fdtget "$merged" /__symbols__ display)
	rows_for_overlay >"$work/rows"
	while read -r settings property pattern; do
		! tree_lacks_bus "$property" || continue
		merge "$tree" "$merged" "$overlay" "$settings" 2>&1 || echo "$settings was refused"
		# shellcheck disable=SC2254 # it is a pattern
		case $(value "$property") in
		$pattern) ;;
		*) echo "$settings gives $property = $(value "$property")" ;;
		esac
	done <"$work/rows"

	cut -d' ' -f1 "$work/rows" | tr , '\n' | cut -d= -f1 >"$work/tried"
	fdtget -p "$overlay" /__overrides__ | grep -vxFf "$work/tried" | sed 's/$/ has no row/'
}

try_two()
{
	merge "$tree" "$merged.2" "$overlay" label=one,port_leds
	merge "$merged.2" "$merged" "$overlay" label=two,spi0-1,port_leds
	echo "$(value spi0/display@0/label) $(value spi0/display@1/label)" \
		"$(value /linedisp-0-leds/compatible) $(value /linedisp-1-leds/compatible)"
}

# try_every_pin PARAMETER: prints how many displays result from one overlay for each pin
try_every_pin()
{
	cp "$tree" "$merged"
	for pin in $(seq 0 28); do
		merge "$merged" "$merged.2" "$overlay" "$1=$pin,label=on-pin-$pin"
		mv "$merged.2" "$merged"
	done
	dtc -q -I dtb -O dts "$merged" | grep -c 'label = "on-pin-'
}

# documented_keys OVERLAY: the names in its entry of dts/README, with "f1 to f3" written out
documented_keys()
{
	awk -v overlay="$1" '
		/^[^ ]|^$/ { part = $1 }
		part == "Name:" { name = $2 }
		part != "Keys:" || name != overlay { next }
		$(NF - 1) != "to" { print $NF; next }
		{ for (n = substr($(NF - 2), 2) + 0; n <= substr($NF, 2) + 0; n++) print "f" n }' \
		"$top/dts/README" | xargs
}

# An overlay whose keys are off by default has the plain wiring, and is no known panel.
for source in $(grep -l 'KEY(' "$top"/dts/*-overlay.dts | xargs grep -L KEYS_ARE_OFF); do
	name=$(basename "$source" -overlay.dts)
	is "dts/README names the keys of $name" \
		"$(grep -o ' KEY_[A-Z0-9]*)' "$source" | sed 's/ KEY_//; s/)//' | tr '[:upper:]' '[:lower:]' | xargs)" \
		"$(documented_keys "$name")"
done >"$work/keys"

for tree; do
	for overlay in "$top"/dts/*.dtbo; do
		succeeds "${overlay##*/} into ${tree##*/}" fdtoverlay -i "$tree" -o "$merged" "$overlay"
		is '  with each parameter' '' "$(try_parameters)"
		! grep -q ^port_leds "$work/rows" ||
			is '  twice' 'one two gpio-leds gpio-leds' "$(try_two 2>&1)"
		case $overlay in
		*/tm1637.dtbo) is '  once for each pin' 29 "$(try_every_pin pin_dio 2>&1)" ;;
		*/nju6427.dtbo | */linedisp-lcd.dtbo)
			is '  once for each pin' 29 "$(try_every_pin pin_en 2>&1)"
			;;
		esac
	done
done | cat "$work/keys" - | tally
