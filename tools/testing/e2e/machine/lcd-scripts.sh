#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The same scripts through mainline's /dev/lcd and through our node, to the same model.
# boot: -f tools/testing/e2e/machine/mainline-lib -o linedisp-lcd,display_width=20,display_height=4 -o tools/testing/e2e/overlays/hd44780-20x4.dts
. ./lib.sh
. ./mainline-lib

plan 62

# A name, then what each of its commands writes through a file of its own.
same='a page|\fOne\nTwo\nThree\nFour
a page after ESC[2J|\033[2J\033[HOne\nTwo
full rows|\f0123456789abcdefghij\nABCDEFGHIJKLMNOPQRST\n9876543210jihgfedcba\nTSRQPONMLKJIHGFEDCBA
a shorter page from home|\fA long first row\nand a second|\033[HShort\nless\n
an empty row|\fOne\n\nThree
moves|\f\033[Lx5y2;here\033[Ly0;there\033[Lx0;<
a value in its place|\fTemp: 21.5 C\nHum: 40|\033[Lx6y0;19.0|\033[Lx5y1;55
a move and then text|\fTemp|\033[Lx0y1;|Hum
the last cell|\f\033[Lx19y3;Z
erasing to the end|\fA long first row|\033[Lx6y0;\033[Lk
a row erased and written|\fA long first row\nsecond|\033[Lx0y0;\033[LkNew
left and right|\fabc\033[Ll\033[LlX\033[Lr\033[LrY
a backspace and a tab|\fabc\b\bX\tY
a carriage return|\f12:00\r12:01
a glyph|\033[LG3040e1f0404040400;|\fup \003 and \003
a glyph redrawn in view|\033[LG10102030405060708;\f\001|\033[LG11f1e1d1c1b1a1918;
fonts and lines|\fOne\nTwo\033[LF\033[Lf\033[Ln\033[LN
the cursor|\fName: \033[LC
the blinking cursor|\fOne\nTwo\033[LB\033[Lx1y1;
off|\fOne\033[Ld
off and on|\fOne\033[Ld|\033[LD
the backlight off and on|\fOne\033[L-|\033[L+
a flash|\fOne\033[L-|\033[L*
initialising|\fOne|\033[LI\033[Lc\033[Lb\033[L+Two'

# The manual's differences: a name, the commands, mainline's glass and ours.
differences='a new file starts a page|\fOne|Two=OneTwo,,,=Two,,,
a fifth row|\fOne\nTwo\nThree\nFour\nFive=Five,Two,Three,Four=Two,Three,Four,Five
a long row|\f0123456789abcdefghijKLM|wait=0123456789abcdefghij,,,=23456789abcdefghijKL,,,
a carriage return|\fLonger\rAB=ABnger,,,=AB,,,
a shift|\fOne\nTwo\033[LL=ne,wo,                   O,                   T=ne,wo,,
the same page after a shift|\fOne\nTwo=One,Two,,=ne,wo,,
CR LF|\fFirst\r\nSecond\r\n=,,,=First,Second,,
UTF-8|\f21\302\260=21ﾂｰ,,,=21@,,,
a code of the ROM|\f21\337=21°,,,=21@,,,
a backslash|\fa\\b=a¥b,,,=a@b,,,
a move past the row|\fOne\033[Lx20y0;Z=One,,,=One                Z,,,
a move past the rows|\fOne\033[Lx0y4;Z=Zne,,,=One,,,Z
other control codes|\fa\016b=a@b,,,=ab,,,
a command through echo|\fOne\033[H|\033[LD\n=,,,=One,,,
a terminal code|\f\033[1mBold=,,,=Bold,,,'

if [ -n "$(model port)" ]; then
	same="the backlight off|\\fOne\\033[L-
$same"
else
	plan 1
	differences="no backlight to switch off|\\fOne\\033[L-=One,,,=
$differences"
fi

find_model lcd

# send NODE COMMANDS
send()
{
	printf '\033[LD\033[Lc\033[Lb\033[L+' >"$1"
	rest=$2\|
	while [ -n "$rest" ]; do
		# shellcheck disable=SC2059 # the commands are formats
		case ${rest%%|*} in
		wait) sleep 1.2 ;;
		*) printf "${rest%%|*}" >"$1" ;;
		esac
		rest=${rest#*|}
	done
}

# All that an eye would see: the cells, a cursor and its place, and the backlight.
picture()
{
	awk '/^(rows|row.|dots.|cursor|blink) / { print }
	     /^(cursor|blink) 1/ { shown = 1 }
	     /^address / && shown { print }
	     /^backlight / { print }' "$model_folder/state"
}

# play NODE: leaves each script's picture in a file
play()
{
	number=0
	printf '%s\n' "$same" | while IFS='|' read -r _ commands; do
		send "$1" "$commands"
		number=$((number + 1))
		picture >"${1##*/}-$number"
	done
}

# differ NODE WHOSE
differ()
{
	printf '%s\n' "$differences" | while IFS='=' read -r script theirs ours; do
		send "$1" "${script#*|}"
		if [ "$2" = mainline ]; then expected=$theirs; else expected=$ours; fi
		# shellcheck disable=SC2059
		is "${script%%|*}, in $2" "$(printf "$expected")" \
			"$(glass --names | sed 's/ *|/,/g; s/ *$//')"
		[ "$2" != mainline ] || printf '\n' >"$1"
	done
}

use_mainline
# It starts with a flash of the backlight.
sleep 5
play /dev/lcd
sleep 5
differ /dev/lcd mainline
printf '\033[LG11f1f;\033[LG10e;\f\001\n\033[LC' >/dev/lcd
is 'a short glyph and a last newline, in mainline' '0e1f 64' "$(model dots0 | cut -c1-4) $(model address)"
printf '\033[LI' >/dev/lcd
is 'initialising shows the cursor, in mainline' '1 1' "$(model cursor) $(model blink)"
leave_mainline

echo "$device" >"$driver/bind"
is "ours runs with mainline's module loaded" 1 "$(grep -c '^hd44780 ' /proc/modules)"
play /dev/linedisp
# The flash of one script must end before the next.
sleep 5
differ /dev/linedisp ours
printf '\033[LG11f1f;\033[LG10e;\f\001\n\033[LC' >/dev/linedisp
is 'a short glyph and a last newline, in ours' '0e00 1' "$(model dots0 | cut -c1-4) $(model address)"
printf '\033[LC\033[LB\033[LI' >/dev/linedisp
is 'initialising hides the cursor, in ours' '0 0' "$(model cursor) $(model blink)"

number=0
printf '%s\n' "$same" | while IFS='|' read -r name _; do
	number=$((number + 1))
	is "$name" "$(cat lcd-$number)" "$(cat linedisp-$number)"
done
has 'the pictures have the text' 'row3 46 6f 75 72 20' "$(cat linedisp-[12])"
is 'with no breach' 0 "$(model breaches)"
finish
