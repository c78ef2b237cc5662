#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# A shipped overlay, against the bytes of the real panel or the plain wiring. The script of this
# name in sweep/ runs it with every overlay.
# boot: -o dv500
# boot: -o nju3426
. ./lib.sh

plan 1
is 'the banner is there' "Linux $(uname -r)" "$(cat $SYS/message)"
echo 0 >$SYS/scroll_step_ms

# ram TEXT BYTES
ram()
{
	echo "$1" >/dev/linedisp
	is "RAM for $1" "$2" "$(model ram | cut -c1-${#2})"
}

# segments TEXT NAMES
segments()
{
	echo "$1" >/dev/linedisp
	is "segments for $1" "$2" "$(glass --names)"
}

if [ -e $SYS/frame ]; then
	plan 1
	echo L >/dev/linedisp
	has 'text reaches the first digit' '^d,e,f - ' "^$(glass --names)"
fi

case $(cat $SYS/label) in
dvp630)
	plan 3
	ram '  689AH' 'f0 43 f1 43 f1 51 f1 53 e1 53 00 00 00 00'
	segments 12:34 '- - - b,c,j a,b,d,e,g1,g2,center,colon a,b,c,d,g2 b,c,f,g1,g2,center'
	is 'grids' 7 "$(model grids)"
	;;
dv500)
	plan 3
	ram 0123456 'df 2e 3c 6d 6b 24 77 00 00 00'
	segments 11:11:11 '- b,c b,c,colon b,c b,c,colon b,c b,c'
	echo >/dev/linedisp
	for icon in mp3 pbc camera dolby repeat all pause play cd v s dts dvd disc-1 disc-13; do
		echo 1 >"/sys/class/leds/linedisp0::$icon/brightness"
	done
	sleep 0.02
	is 'icons' 'c000 8000 8000 ff00 c004' "$(model lit)"
	;;
et16312n)
	plan 4
	ram 123456 '48 00 d6 00 78 da be ba'
	ram '    :' '00 00 00 00 00 00 01 00'
	segments 11:11 '- - b,c b,c,colon b,c b,c'
	echo 4 >/sys/class/leds/linedisp0::disc/brightness
	sleep 0.02
	is 'the disc' 3c00 "$(model lit | cut -c1-4)"
	;;
pt6312-9digit)
	plan 2
	ram 012345678 '3f 00 06 00 5b 00 4f 00 66 00 6d 00 7d 00 07 00 7f 00'
	ram 9. 'ef 00 00'
	;;
upd16312 | ad16312)
	plan 2
	is 'the model' "$(cat $SYS/label)" "$(model chip)"
	ram 01234567890 '3f 00 06 00 5b 00 4f 00 66 00 6d 00 7d 00 07 00 7f 00 6f 00 3f 00'
	;;
with-points)
	plan 1
	echo "$(printf "%$(($(cat $SYS/num_chars) - 2))s")1.5." >/dev/linedisp
	has 'a point on SEG8, up to the last digit' ' 0086 00ed$' "$(model lit)\$"
	;;
pt6311 | pt6315)
	plan 3
	is 'the model' "$(cat $SYS/label)" "$(model chip)"
	ram 0123456789-1 "$(printf '%s 00 00 ' 3f 06 5b 4f 66 6d 7d 07 7f 6f 40)06"
	is 'a digit a grid' "$(model grids)" "$(cat $SYS/num_chars)"
	;;
dvf3060)
	plan 6
	ram '       HLO' '00 00 00 62 70 00 40 60 00 e0 31 00'
	is 'grids' '12 pt6311' "$(model grids) $(model chip)"
	echo '  .   . :  :' >/dev/linedisp
	is 'marks' '0000 0000 0000 8000 0000 8000 8000 0000 0000 8000 0000 0000' "$(model lit)"
	echo >/dev/linedisp
	for icon in resume arrow-4 intro mp3 sec min hour track chap title group play b; do
		echo 1 >"/sys/class/leds/linedisp0::$icon/brightness"
	done
	sleep 0.02
	is 'icons' '2031 0001 0000 0001 0000 0001 0001 0001 0000 0001 0001 0101' "$(model lit)"
	has 'the key of bit 15' KEY_STOPCD "$(press 4 4)"
	has 'the key of bit 2' KEY_PLAYCD "$(press 1 3)"
	;;
pt6315-8digit)
	plan 3
	ram 12345678 '00 24 00 6d 6b 00 5d 3c 00 64 5f 00 7f'
	segments 11:11 '- - - - b,c b,c,colon b,c b,c'
	echo >/dev/linedisp
	for icon in mp3 dvd colon indicator dts dolby; do
		echo 1 >"/sys/class/leds/linedisp0::$icon/brightness"
	done
	sleep 0.02
	is 'icons' '0041 0000 0080 0080 0300' "$(model lit)"
	;;
tm1638)
	plan 1
	ram 01234567 '3f 00 06 00 5b 00 4f 00 66 00 6d 00 7d 00 07 00'
	;;
led-and-key)
	plan 4
	ram 0.1234567. 'bf 00 06 00 5b 00 4f 00 66 00 6d 00 7d 00 87 00'
	echo 1 >/dev/linedisp0-left
	echo 7 >/dev/linedisp0-right
	echo 1 | tee /sys/class/leds/linedisp0::indicator-[138]/brightness >/dev/null
	sleep 0.02
	is 'fields and LEDs' '06 01 00 00 00 01 00 00 07 00 00 00 00 00 00 01' "$(model ram | cut -c1-47)"
	# Bit 0 of a byte is K3 with an odd KS pin, and bit 4 with an even one.
	has 'S2 is bit 0 of byte 1' '(KEY_F2)' "$(press 3 3)"
	has 'S8 is bit 4 of byte 3' '(KEY_F8)' "$(press 8 3)"
	;;
qyf-tm1638)
	plan 3
	ram '1      7.' '01 00 81 00 81 00 00 00 00 00 00 00 00 00 01 00'
	# Bits 2 and 6 of a byte are K1, and bits 1 and 5 are K2.
	has 'S4 is bit 6 of byte 1' '(KEY_F4)' "$(press 4 1)"
	has 'S15 is bit 1 of byte 3' '(KEY_F15)' "$(press 7 2)"
	;;
tm1637)
	plan 1
	ram 12:34 '06 db 4f 66 00 00'
	;;
nju3426)
	plan 4
	segments 'T            L' 'a,i,l - - - - - - - - - - - - d,e,f'

	# The datasheet's images 0 to E become the words 0x1000 to 0x100e.
	head -c 256 /dev/zero >font
	image=0
	for code in $(seq 48 57) $(seq 65 69); do
		printf '%b' "\\020\\0$(printf %o $image)" | dd of=font bs=2 seek="$code" conv=notrunc 2>/dev/null
		image=$((image + 1))
	done
	cat font >$SYS/map_seg14
	echo 0 >$SYS/scroll_gap
	echo 12 >$SYS/shift_digits
	echo 0123456789ABCDE >/dev/linedisp
	first=$(model initial_address)
	echo 2 >$SYS/shift
	is "the datasheet's example" \
		'1002 1003 1004 1005 1006 1007 1008 1009 100a 100b 100c 1000 100d 100e' "$(model lit)"
	is 'reads so' '23456789ABC0DE|' "$(shows)"
	is 'by the shift registers' "12 $(((first + 2) % 13))" \
		"$(model shift_digits) $(model initial_address)"
	;;
futaba8 | futaba16)
	plan 2
	is 'the cells of the tube' "futaba$(model cols)" "futaba$(cat $SYS/num_chars)"
	echo 21°C >/dev/linedisp
	is 'text from the left' "21°C$(printf "%$(($(model cols) - 4))s" '')" "$(glass --names)"
	;;
lcd | i2c-lcd)
	plan 1
	echo Küche >/dev/linedisp0-row1
	echo 12:34 >/dev/linedisp0-row2
	is 'two rows of 16, which are fields' 'K@che           |12:34           ' "$(glass --names)"
	;;
nju3427)
	plan 3
	segments 'T              L' 'a,i,l - - - - - - - - - - - - - - d,e,f'
	is 'one line says that nothing resets the chip' 1 "$(dmesg | grep -c 'no reset-gpios')"
	is 'duties' '8 12 16' "$(cat $SYS/duty_available)"
	;;
esac
finish
