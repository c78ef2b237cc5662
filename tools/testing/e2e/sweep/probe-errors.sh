#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Junk in each device-tree property fails the probe, with one message that names node and cause.
. tools/testing/e2e/lib.sh

work=$(mktemp -d build/probe-errors.XXXXXX)
trap 'rm -rf "$work"' EXIT
mkdir "$work/cases"
count=100

# refused COMPATIBLE NODE MESSAGE PROPERTIES
refused()
{
	count=$((count + 1))
	case $1 in
	*6427 | *7066u | *6314) node="&{/} { lcd { enable-gpios = <&gpio 21 0>; rs-gpios = <&gpio 20 0>;" ;;
	*1637) node="&{/} { lcd { clk-gpios = <&gpio 23 6>;" ;;
	*-lcd) node="&i2c1 { #address-cells = <1>; #size-cells = <0>; lcd@27 { reg = <0x27>;" ;;
	*) node="&spi0 { #address-cells = <1>; #size-cells = <0>; display@0 { reg = <0>;" ;;
	esac
	echo "/dts-v1/; /plugin/; $node compatible = \"$1\"; $4 }; };" |
		dtc -q -O dtb -o "$work/cases/$count.dtbo"
	echo "$2: $3" >"$work/cases/$count.message"
}

upd() { refused nec,upd16312 "$@"; }
lcd() { refused njr,nju6427 /lcd "$1" "data-gpios = <&gpio 6 0 &gpio 13 0 &gpio 19 0 ${3-&gpio 26 0}>; $2"; }
one() { echo "digits { digit@0 { reg = <0>; $1 }; $2 };"; }

a='segments = <0 0>; segment-names = "a";'
b='segments = <1 0>; segment-names = "a";'

upd display@0 'num-grids must be one number from 4 to 11' 'num-grids = <3>;'
upd display@0 'num-grids must be one number from 4 to 11' 'num-grids = <12>;'
upd display@0 'num-grids must be one number' 'num-grids = <4 5>;'
upd display@0 'num-grids must be one number' 'num-grids;'
upd display@0 'default-brightness must be one number from 0 to 8' 'default-brightness = <9>;'
upd display@0 'default-brightness must be one number' 'default-brightness = "x";'
upd display@0 'default-message must be a string' 'default-message = <0x41414141>;'
upd display@0 'default-message is too long' "default-message = \"$(printf %04097d 0)\";"
upd display@0 'label must be a string' 'label = <0x41414141>;'
upd display@0 'linux,keymap must have 1 to 24 keys' 'linux,keymap;'
upd display@0 'linux,keymap must have 1 to 24 keys' "linux,keymap = <$(seq 25)>;"
upd display@0 'linux,keymap has no key 0x6000001' 'linux,keymap = <0x06000001>;'
upd display@0 'linux,keymap has no key 0x40001' 'linux,keymap = <0x00040001>;'
upd display@0 'linux,keymap has no key 0xffff' 'linux,keymap = <0xffff>;'
upd display@0 'poll-interval must be one number from 1' 'linux,keymap = <1>; poll-interval = <0>;'
upd display@0 'debounce-delay-ms must be' 'linux,keymap = <1>; debounce-delay-ms = <1001>;'

refused titanmec,tm1638 display@0 'linux,keymap has no key 0x30001' 'linux,keymap = <0x00030001>;'
refused titanmec,tm1638 digit@0 '<0 10> is outside the chip, which ends at <7 9>' \
	"$(one 'segments = <0 10>; segment-names = "a";')"
refused titanmec,tm1637 '' 'cannot get dio-gpios' ''
refused titanmec,tm1637 /lcd 'clock-frequency must be one number from 1000 to 250000' 'clock-frequency = <0>;'

upd digit@0 '<11 0> is outside the chip' "$(one 'segments = <11 0>; segment-names = "a";')"
upd digit@0 '<0 16> is outside the chip' "$(one 'segments = <0 16>; segment-names = "a";')"
upd digit@0 '<4294967295 4294967295> is outside' "$(one 'segments = <(-1) (-1)>; segment-names = "a";')"
upd digit@0 '<10 0> is outside the chip at every duty' "$(one 'segments = <0 15 10 0>; segment-names = "a", "b";')"
upd digit@0 '<4 0> is outside the chip, which ends at <3 15>' \
	"num-grids = <4>; $(one 'segments = <4 0>; segment-names = "a";')"
upd '' '<0 0> is in two digits' "$(one "$a" "digit@1 { reg = <1>; $a };")"
upd digit@2 'reg 2 leaves a gap' "$(one "$a" "digit@2 { reg = <2>; $b };")"
upd '' 'reg 0 is repeated' "$(one "$a" "digit@1 { reg = <0>; $b };")"
upd digit@1 "reg must be the digit's position" "$(one "$a" "digit@1 { $b };")"
upd digit@0 'unknown segment name "x"' "$(one 'segments = <0 0>; segment-names = "x";')"
upd digit@0 '1 segments but 2 segment-names' "$(one 'segments = <0 0>; segment-names = "a", "b";')"
upd digit@0 '1 segments but 0 segment-names' "$(one 'segments = <0 0>; segment-names;')"
upd digit@0 '2 segments need segment-names' "$(one 'segments = <0 0 0 1>;')"
upd digit@0 'segments must be 1 to 32 pairs' "$(one 'segments = <0 0 0>;')"
upd digit@0 'segments must be 1 to 32 pairs' "$(one "segments = <$(seq 66)>;")"
upd digit@0 'segments must be 1 to 32 pairs' "$(one '')"

upd led@0 'reg must be 1 to 32 pairs' 'leds { led@0 { reg = <0>; }; };'
upd bar@0 'reg must be 1 to 32 pairs' 'leds { bar@0 { reg = <0 1 2>; }; };'
upd bar@0 'reg must be 1 to 32 pairs' "leds { bar@0 { reg = <$(seq 66)>; }; };"
upd bar@0 '<0 32> is outside the chip' 'leds { bar@0 { reg = <0 1 0 32>; }; };'
upd bar@0 'reg <0 1> is repeated' 'leds { bar@0 { reg = <0 1 0 1>; }; };'
upd '' 'reg <0 1> is repeated' 'leds { bar@0 { reg = <0 1 0 2>; }; bar@1 { reg = <0 3 0 1>; }; };'
upd bar@0 '<0 0> is a stroke of a digit' "$(one "$a") leds { bar@0 { reg = <0 1 0 0>; }; };"
upd led@0 '<0 32> is outside the chip' 'leds { led@0 { reg = <0 32>; }; };'
upd '' 'reg <1 2> is repeated' 'leds { led@0 { reg = <1 2>; }; led@1 { reg = <1 2>; }; };'
upd led@0 '<0 0> is a stroke of a digit' "$(one "$a") leds { led@0 { reg = <0 0>; }; };"

two=$(one "$a" "digit@1 { reg = <1>; $b };")
field() { echo "$two fields { field@0 { $1 }; $2 };"; }
upd field@0 'reg must be the first cell, and how many' "$(field 'reg = <0>; label = "a";')"
upd field@0 'reg must be the first cell, and how many' "$(field 'reg = <0 0>; label = "a";')"
upd field@0 'reg <1 2> passes the end: there are 2 cells' "$(field 'reg = <1 2>; label = "a";')"
upd field@0 'reg <1 4294967295> passes the end' "$(field 'reg = <1 (-1)>; label = "a";')"
upd field@0 'reg <0 1> passes the end: there are 0 cells' 'fields { field@0 { reg = <0 1>; label = "a"; }; };'
upd field@0 'label is missing' "$(field 'reg = <0 1>;')"
for label in '' a/b 'a b' 'ü' "$(printf %032d 0)"; do
	upd field@0 'label is unfit for a file name' "$(field "reg = <0 1>; label = \"$label\";")"
done
upd '' 'label "a" is repeated' "$(field 'reg = <0 1>; label = "a";' 'field@1 { reg = <1 1>; label = "a"; };')"
upd '' 'it overlaps the field' "$(field 'reg = <0 2>; label = "a";' 'field@1 { reg = <1 1>; label = "b"; };')"
upd display@0 'display-width-chars must be one number from 1' 'display-width-chars = <0>;'

refused nec,upd16311 display@0 'num-grids must be one number from 8 to 16' 'num-grids = <7>;'
refused nec,upd16311 led@0 '<0 20> is outside the chip' 'leds { led@0 { reg = <0 20>; }; };'
refused nec,upd16311 display@0 'linux,keymap has no key 0xc000001' 'linux,keymap = <0x0c000001>;'
refused princeton,pt6315 led@0 '<0 24> is outside the chip' 'leds { led@0 { reg = <0 24>; }; };'
refused princeton,pt6315 display@0 'linux,keymap has no key 0x20001' 'linux,keymap = <0x00020001>;'

refused njr,nju3426 digit@0 '<14 0> is outside the chip' "$(one 'segments = <14 0>; segment-names = "a";')"
refused njr,nju3426 '' 'cannot get reset-gpios' 'reset-gpios = <&gpio>;'
refused njr,nju3427 display@0 'num-grids is missing' ''
refused njr,nju3427 display@0 'no duty has num-grids 5' 'num-grids = <5>;'
refused njr,nju3427 display@0 'njr,pin-pattern must be' 'num-grids = <4>; njr,pin-pattern = <0>;'
refused njr,nju3427 display@0 'njr,pin-pattern must be' 'num-grids = <4>; njr,pin-pattern = <5>;'
refused njr,nju3427 led@0 '<0 20> is outside the chip' 'num-grids = <16>; leds { led@0 { reg = <0 20>; }; };'

tube() { refused futaba,8-md-06inkm "$@"; }
tube display@0 'default-brightness must be one number from 0 to 240' 'default-brightness = <241>;'
tube display@0 'display-width-chars must be one number from 1 to 8' 'display-width-chars = <9>;'
tube led@0 'this chip has no icons' 'leds { led@0 { reg = <0 0>; }; };'
tube '' 'cannot get reset-gpios' 'reset-gpios = <&gpio>;'

lcd 'data-gpios must have 4 or 8 lines' '' ''
lcd 'display-height-chars must be one number from 2 to 3' 'display-height-chars = <4>;'
lcd 'display-width-chars must be one number from 1 to 10' 'display-width-chars = <11>;'
lcd 'display-width-chars must be one number from 1 to 10' 'display-width-chars = <0>;'
lcd 'clock-frequency must be one number from 100000 to 350000' 'clock-frequency = <99999>;'
lcd 'njr,read-busy-flag needs rw-gpios' 'njr,read-busy-flag;'
lcd 'default-brightness must be one number from 0 to 1' 'default-brightness = <2>;'
lcd 'this chip has no digits' "$(one "$a")"
module() { refused "$1" /lcd "$2" "data-gpios = <&gpio 6 0 &gpio 13 0 &gpio 19 0 &gpio 26 0>; $3"; }
size() { echo "display-width-chars = <$1>; display-height-chars = <$2>;"; }
module sitronix,st7066u 'cannot drive 20x3: a module has one row, two, or four of 16 or 20' "$(size 20 3)"
module sitronix,st7066u 'cannot drive 40x4' "$(size 40 4)"
module sitronix,st7066u 'cannot drive 18x4' "$(size 18 4)"
module princeton,pt6314 'cannot drive 24x4' "$(size 24 4)"
module sitronix,st7066u 'display-width-chars must be one number from 8 to 40' "$(size 7 2)"
module sitronix,st7066u 'display-width-chars must be one number from 8 to 40' "$(size 41 1)"
module sitronix,st7066u 'display-height-chars must be one number from 1 to 4' "$(size 16 0)"
module sitronix,st7066u 'default-brightness must be one number from 0 to 1' 'default-brightness = <2>;'
module princeton,pt6314 'default-brightness must be one number from 0 to 4' 'default-brightness = <5>;'
refused njr,nju6427 field@8 'reg <8 3> crosses a row, which has 10 cells' \
	'data-gpios = <&gpio 6 0 &gpio 13 0 &gpio 19 0 &gpio 26 0>; fields { field@8 { reg = <8 3>; label = "a"; }; };'
refused njr,nju6427 '' 'cannot get data-gpios' ''
refused njr,nju6427 led@0 '<3 0> is outside the chip' \
	'data-gpios = <&gpio 6 0 &gpio 13 0 &gpio 19 0 &gpio 26 0>; leds { led@0 { reg = <3 0>; }; };'

backpack() { refused linedisp,pcf8574-lcd lcd@27 "$1" "linedisp,data-lines = <${3:-4 5 6 7}>; $2"; }
lines='linedisp,enable-line = <2>; linedisp,rs-line = <0>;'
backpack 'linedisp,data-lines must be four numbers' "$lines" '4 5 6 7 3'
backpack 'linedisp,data-lines must be 0 to 7, not 26' "$lines" '4 5 6 26'
backpack 'linedisp,rs-line must be one number' 'linedisp,enable-line = <2>;'
backpack 'linedisp,backlight-line: line 7 is used twice' "$lines linedisp,backlight-line = <7>;"
backpack 'linedisp,controller must be st7066u or pt6314' "$lines linedisp,controller = \"ws0010\";"
backpack 'cannot drive 40x4' "$lines $(size 40 4)"

tools/testing/machine/boot.sh -k "$KERNEL" -t 600 -o tools/testing/e2e/overlays/bus.dts -f tools/testing/e2e/lib.sh \
	-f "$work/cases" tools/testing/e2e/sweep/probe-errors.guest
