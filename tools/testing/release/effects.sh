#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Each released parameter does on a running display what dts/README says. No value is a default.
# boot: -o upd16312,label=front,text=1.2,brightness=3,speed=250000,duty=6,digits=4,dp,keys,repeat,port_leds -o pt6311,label=other,spi0-1,blank,3wire,port_leds,second -o nju6427,label=cells,8bit,pin_d0=0,pin_d1=1,pin_d2=2,pin_d3=3,pin_d4=4,pin_d5=7,pin_d6=8,pin_d7=9,pin_en=10,pin_rs=11,pin_bl=14,display_width=8,display_height=2,second
# boot: -o nju3427,label=wide,spi0-1,spi0-0,pin_pattern=2,lsb_first,reset_pin=24,duty=8,digits=5 -o futaba8,label=tube,spi0-1,reset_pin=23,enable_pin=22 -o linedisp-lcd,label=module,display_height=1,single_line,clock_frequency=100000,pin_bl=14
# boot: -o linedisp-i2c-lcd,label=backpack,addr=0x3f,i2c-path=/board/i2c,pt6314,display_width=20,display_height=4,text=Hi,brightness=2,pin_d4=0,pin_d5=1,pin_d6=2,pin_d7=3,pin_en=4,pin_rw=5,pin_rs=6,pin_bl=7,backlight_low
# boot: -o linedisp-i2c-lcd,label=mjkdz,mjkdz,rom=cyrillic -o tm1637,label=leds,pin_clk=17,pin_dio=18,upside_down
# boot: -o linedisp-i2c-lcd,label=adafruit,adafruit
. ./lib.sh

# effect PARAMETER EXPECTED SEEN. parameters.sh looks for these lines.
effect()
{
	is "$label: $1" "$2" "$3"
}

# user_of GPIO: what the driver that has that line of the board calls it
user_of()
{
	awk -v line="$1" '/^gpiochip/ { base = $0 ~ /platform\/board,/ ? $3 + 0 : -1000 }
		$1 == "gpio-" base + line { sub(/.*\|/, ""); print $1 }' /sys/kernel/debug/gpio
}

# in_tree PROPERTY: a model is wired as the tree says, so a right picture alone proves nothing
in_tree()
{
	[ ! -e "device/of_node/$1" ] || echo "$1"
}

front()
{
	plan 10
	effect label front "$(cat label)"
	effect text '1.2|' "$(rows_of "$node")"
	effect brightness '3 4' "$(cat brightness) $(model pulse_width spi0)"
	effect duty 6 "$(model grids spi0)"
	effect dp '0086 005b' "$(model lit spi0 | cut -c1-9)"
	echo 888888 >"$node"
	effect digits '007f 007f 007f 007f 0000 0000' "$(model lit spi0)"
	effect speed 32000 $(($(model bus_ns spi0) / $(cat device/statistics/bytes_tx)))
	echo 1 >/sys/class/leds/:indicator-1/brightness
	sleep 0.02
	effect port_leds e "$(model led_port spi0)"

	timeout 1 evtest "/dev/input/$(basename device/input/input*/event*)" >/tmp/events 2>&1 &
	sleep 0.1
	tell 'keys 1' spi0
	wait
	effect keys 1 "$(grep -c 'KEY_F1), value 1' /tmp/events)"
	effect repeat 1 "$(grep -cm1 'KEY_F1), value 2' /tmp/events)"
}

other()
{
	plan 4
	effect spi0-1 'spi0.1 pt6311' "$(basename "$(realpath device)") $(model chip spi1)"
	effect blank 0 "$(cat num_chars)"
	sent=$(cat device/statistics/bytes_tx) received=$(cat device/statistics/bytes_rx)
	echo 1 >/sys/class/leds/:second-indicator-5/brightness
	sleep 0.02
	effect second f "$(model led_port spi1)"
	# On four wires, a write receives as well.
	effect 3wire "1 $received" "$(($(cat device/statistics/bytes_tx) > sent)) $(cat device/statistics/bytes_rx)"
}

cells()
{
	plan 16
	printf 'Eight\nbits\n' >"$node"
	effect 8bit '8 Eight     |bits      ' "$(grep -c '|data' /sys/kernel/debug/gpio) $(glass --names lcd)"
	effect display_width 8 "$(cat num_chars)"
	effect display_height 2 "$(model rows lcd)"
	effect second nju6427-second "$(basename "$(realpath device)")"
	effect pin_d0 data "$(user_of 0)"
	effect pin_d1 data "$(user_of 1)"
	effect pin_d2 data "$(user_of 2)"
	effect pin_d3 data "$(user_of 3)"
	effect pin_d4 data "$(user_of 4)"
	effect pin_d5 data "$(user_of 7)"
	effect pin_d6 data "$(user_of 8)"
	effect pin_d7 data "$(user_of 9)"
	effect pin_en enable "$(user_of 10)"
	effect pin_rs rs "$(user_of 11)"
	effect pin_bl backlight "$(user_of 14)"
	is 'and the usual lines are free' '' "$(for line in 5 6 13 17 19 20 21 22 26 27; do user_of $line; done)"
}

wide()
{
	plan 6
	effect spi0-0 spi0.0 "$(basename "$(realpath device)")"
	echo 1 >"$node"
	effect lsb_first 'njr,lsb-first b,c,j' "$(in_tree njr,lsb-first) $(glass --names spi0 | cut -d' ' -f1)"
	effect pin_pattern 2 "$(model pin_pattern spi0)"
	effect reset_pin reset "$(user_of 24)"
	effect duty 8 "$(model grids spi0)"
	effect digits 5 "$(cat num_chars)"
}

tube()
{
	plan 2
	effect reset_pin reset "$(user_of 23)"
	effect enable_pin 'linedisp-1-supply 1' "$(user_of 22) $(model anode spi1)"
}

module()
{
	plan 4
	echo 0123456789abcdef >"$node"
	effect display_height 1 "$(cat num_rows)"
	effect single_line 'sitronix,single-line 0123456789abcdef' "$(in_tree sitronix,single-line) $(glass --names lcd)"
	effect pin_bl backlight "$(user_of 14)"
	# A byte takes 10 clocks, and the model would call a shorter wait a breach.
	effect clock_frequency 'clock-frequency 0' "$(in_tree clock-frequency) $(model breaches lcd)"
}

# The pins spell out the mjkdz board. Its model has fixed wires, so the text needs each to be right.
backpack()
{
	plan 11
	effect backlight_low 1 "$(model backlight lcd)"
	effect pin_rs 6 $(($(od -An -tu1 -j3 device/of_node/linedisp,rs-line)))
	effect pin_rw 0 $((0x$(model port lcd) >> 5 & 1))
	effect pin_bl 0 $((0x$(model port lcd) >> 7))
	effect addr 003f "$(basename /sys/bus/i2c/devices/*-00* | cut -d- -f2)"
	effect i2c-path i2c "$(basename "$(realpath /sys/bus/i2c/devices/*-003f/../of_node)")"
	effect pt6314 'pt6314 4' "$(model chip lcd) $(cat max_brightness)"
	effect brightness 50 "$(model percent lcd)"
	effect text Hi "$(glass --names lcd | cut -c1-2)"
	effect display_width 20 "$(cat num_chars)"
	effect display_height 4 "$(cat num_rows)"
}

mjkdz()
{
	plan 2
	echo Hiж >"$node"
	effect mjkdz 'linedisp,backlight-active-low 1 Hi' \
		"$(in_tree linedisp,backlight-active-low) $(model backlight lcd) $(glass --names lcd | cut -c1-2)"
	# The code of that letter in the WH1602's table. With no known ROM it would be a slot's.
	effect rom b6 "$(model row0 lcd | cut -d' ' -f3)"
}

adafruit()
{
	plan 1
	echo Hi >"$node"
	effect adafruit 'mcp23008-lcd Hi' "$(cat device/name) $(glass --names lcd | cut -c1-2)"
}

leds()
{
	plan 3
	effect pin_clk clk "$(user_of 17)"
	effect pin_dio dio "$(user_of 18)"
	echo 1 >"$node"
	effect upside_down '00 00 00 30' "$(model ram two-wire | cut -c1-11)"
}

# One case for each boot, which fails if a display has lost its label or is not there.
plan 1
labels=$(sort /sys/class/linedisp/*/label | xargs)
has 'the displays are there' "|$labels|" '|cells front other|module tube wide|backpack|leds mjkdz|adafruit|'
for folder in /sys/class/linedisp/*; do
	cd "$folder" || exit
	node=/dev/${folder##*/} label=$(cat label)
	echo 0 >scroll_step_ms
	case $label in
	front) front ;;
	other) other ;;
	cells) cells ;;
	wide) wide ;;
	tube) tube ;;
	module) module ;;
	backpack) backpack ;;
	mjkdz) mjkdz ;;
	adafruit) adafruit ;;
	leds) leds ;;
	esac
done
finish
