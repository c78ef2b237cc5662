#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Real panels and their fields, against the sources that their overlays name.
# boot: -o hl101
# boot: -o dvr220
# boot: -o dvf3060 -o dv500,spi0-1
. ./lib.sh

# fields DISPLAY: each as label:start+length
fields()
{
	for field in /sys/class/linedisp-field/"$1"-*; do
		read -r start <"$field/start"
		read -r length <"$field/num_chars"
		echo "${field##*-}:$start+$length"
	done | xargs
}

# grids FIRST-LAST: those words of the picture, with G1 as the first
grids()
{
	model lit | cut -d' ' -f"$1"
}

# icons GRID SEGMENT NAME...: from that segment on, each lights its own line alone; "-" is none
icons()
{
	grid=$1 bit=$((1 << ($2 - 1))) expected='' got=''
	shift 2
	for name; do
		if [ "$name" != - ]; then
			echo 1 >"/sys/class/leds/linedisp0::$name/brightness"
			sleep 0.02
			expected="$expected $name=$grid:$(printf %04x $bit)"
			got="$got $name=$(model lit | tr ' ' '\n' | grep -nv 0000)"
			echo 0 >"/sys/class/leds/linedisp0::$name/brightness"
		fi
		bit=$((bit * 2))
	done
	is "icons of G$grid" "$expected" "$got"
}

hl101()
{
	plan 15
	is 'the chip' 'pt6311 13' "$(model chip) $(model grids)"
	is 'the text and the clock' '8 time:8+4' "$(cat $SYS/num_chars) $(fields linedisp0)"

	echo AKNTXPL4 >/dev/linedisp
	is 'letters' '38f1 0cc3 1953 2244 054a 38e1 4801 18f0' "$(grids 1-8)"
	echo Y >/dev/linedisp
	is 'the lower centre bar' 0544 "$(grids 1)"

	# G9 and G10, from NumLib as VFD_Draw_Num() spreads it, and the colon on G13.
	for time in '12:34 359e 5135' '21:43 5d36 3692' '56:78 713f 6daf' '65:87 3fb2 6fae'; do
		echo "${time%% *}" >/dev/linedisp0-time
		is "the clock at ${time%% *}" "${time#* } 0008" "$(grids 9,10,13)"
	done
	echo AKNTXPL4AKNTXPL4 >/dev/linedisp
	is 'a long text leaves it alone' '18f0 3fb2 6fae 0008' "$(grids 8-10,13)"

	echo >/dev/linedisp
	echo >/dev/linedisp0-time
	icons 11 1 rewind step-back play step-forward fast-forward pause record-1 mute repeat \
		dolby ca ci usb double-screen record-2
	icons 12 7 hdd-full - - mp3 ac3 tv audio alert hdd-frame
	icons 13 1 pm am timer colon dot-2 standby terrestrial disc-3 disc-2 disc-1 circle \
		satellite time-shift dot-1 cable
	is 'the level' '0100 0180 01a0 01b0 01b8 01bc 01be 01bf' "$(levels hdd 12)"
	is 'the disc' '0200 0300 0380' "$(levels disc 13)"

	# The source reads the sixth byte of the scan.
	timeout 3 evtest /dev/input/event0 >events 2>&1 &
	for bit in $(seq 40 47); do
		sleep 0.1 && tell "keys $((1 << bit))"
		sleep 0.1 && tell 'keys 0'
	done
	wait
	is 'keys' 'EXIT LEFT UP OK RIGHT DOWN POWER MENU' \
		"$(sed -n 's/^Event.*(KEY_\(.*\)), value 1/\1/p' events | xargs)"
}

# levels ICON GRID: that grid's word at each level
levels()
{
	led=/sys/class/leds/linedisp0::$1
	for level in $(seq "$(cat "$led/max_brightness")"); do
		echo "$level" >"$led/brightness"
		sleep 0.02
		grids "$2"
	done | xargs
}

dvr220()
{
	plan 16
	is 'the chip' 'pt6315 12' "$(model chip) $(model grids)"
	is 'the counters' 'left:0+5 right:5+5' "$(fields linedisp0)"

	# The source's letters, through its table of segments. G2 is the last character.
	echo AB:GKNPVY4L >/dev/linedisp
	is 'letters and the colon' '0111 03e0 1404 0518 23d0 1332 0552 21b1 aaa5 23f0' "$(grids 2-11)"
	is 'three bytes a grid' '00 00 00 11 01 00 e0 03 00' "$(model ram | cut -c1-26)"

	echo >/dev/linedisp
	icons 12 1 hdd-play copy-left hdd-record record copy-right play dvd select-right \
		select-left hdd
	icons 11 15 pl hour-1
	icons 10 15 arrow-1 colon
	icons 9 15 pm min-1
	icons 8 15 two three
	icons 7 15 arrow-2 sec-1
	icons 6 15 rem hour-2
	icons 5 15 p v
	icons 4 15 cd min-2
	icons 3 15 r w
	icons 2 15 ch sec-2
	icons 1 1 ntsc mn vps over ep lp sap audio-r audio-l sp auto fine disc timer - pdc
}

# display LABEL
display()
{
	grep -lx "$1" /sys/class/linedisp/*/label | cut -d/ -f5
}

# The drawing has GROUP and TITLE over G11 and G10, CHAP and TRACK up to G7, and then the time.
dvf3060()
{
	plan 2
	node=/dev/$(display dvf3060)
	is 'the groups' 'group:0+2 time:5+5 track:2+3' "$(fields "${node#/dev/}")"
	echo HL >"$node-group"
	echo LOH >"$node-track"
	echo O:HL:LO >"$node-time"
	is 'each has its grids' '7062 6040 e040 31e0 f062 31e0 7062 6040 6040 31e0' "$(grids 2-11)"
}

# A real panel showed "_8" on its last two digits after the frames 40, C0 FF, 02 and 8F
# (habr.com/ru/post/231735): FF at address 0, six grids, and the widest pulse.
dv500()
{
	plan 3
	name=$(display dv500)
	sent='ff 00 00 00 00 00 00 00 00 00 00 00, 6 grids, 14/16'
	echo 6 >"/sys/class/linedisp/$name/duty"
	{ printf '\377' && head -c 23 /dev/zero; } >frame
	cat frame >"/sys/class/linedisp/$name/frame"
	is 'the chip is as those frames leave it' "$sent" "$(dv500_chip)"
	is 'our wiring reads it as the real panel showed it' '- - - - - d a,b,c,d,e,f,g' \
		"$(glass --names spi1)"
	echo '     _8' >"/dev/$name"
	is 'and that text gives the same bytes' "$sent      _8|" "$(dv500_chip) $(rows_of "/dev/$name")"
}

dv500_chip()
{
	echo "$(model ram spi1 | cut -c1-35), $(model grids spi1) grids, $(model pulse_width spi1)/16"
}

for folder in /sys/class/linedisp/*; do
	echo 0 >"$folder/scroll_step_ms"
	case $(cat "$folder/label") in
	hl101) hl101 ;;
	dvr220) dvr220 ;;
	dvf3060) dvf3060 ;;
	dv500) dv500 ;;
	esac
done
finish
