#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Each shipped VFD overlay, against the bytes of the real panel or the plain wiring.
# boot: -o dvp630
# boot: -o dv500
# boot: -o et16312n
# boot: -o pt6312-9digit
# boot: -o upd16312
# boot: -o ad16312
# boot: -o nju3426
# boot: -o nju3427
. ./lib.sh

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

case $(cat $SYS/label) in
dvp630)
	ram '  689AH' 'f0 43 f1 43 f1 51 f1 53 e1 53 00 00 00 00'
	segments 12:34 '- - - b,c,j a,b,d,e,g1,g2,center,colon a,b,c,d,g2 b,c,f,g1,g2,center'
	is 'grids' 7 "$(model grids)"
	;;
dv500)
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
	ram 123456 '48 00 d6 00 78 da be ba'
	ram '    :' '00 00 00 00 00 00 01 00'
	segments 11:11 '- - b,c b,c,colon b,c b,c'
	;;
pt6312-9digit)
	ram 012345678 '3f 00 06 00 5b 00 4f 00 66 00 6d 00 7d 00 07 00 7f 00'
	ram 9. 'ef 00 00'
	;;
upd16312 | ad16312)
	is 'the model' "$(cat $SYS/label)" "$(model chip)"
	ram 01234567890 '3f 00 06 00 5b 00 4f 00 66 00 6d 00 7d 00 07 00 7f 00 6f 00 3f 00'
	;;
nju3426)
	echo 0 >$SYS/scroll_gap
	echo 12 >$SYS/shift_digits
	echo 23456789ABC0DE >/dev/linedisp
	expected=$(model lit)
	echo 0123456789ABCDE >/dev/linedisp
	first=$(model initial_address)
	echo 2 >$SYS/shift
	is "the datasheet's example" "$expected" "$(model lit)"
	is 'reads so' '23456789ABC0DE|' "$(shows)"
	is 'by the shift registers' "12 $(((first + 2) % 13))" \
		"$(model shift_digits) $(model initial_address)"
	segments 'T            L' 'a,i,l - - - - - - - - - - - - d,e,f'
	;;
nju3427)
	segments 'T              L' 'a,i,l - - - - - - - - - - - - - - d,e,f'
	is 'duties' 16 "$(cat $SYS/duty_available)"
	;;
*)
	is 'a known label' '' "$(cat $SYS/label)"
	;;
esac
finish
