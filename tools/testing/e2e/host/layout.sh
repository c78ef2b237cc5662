#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The layout of linedispctl, with no display and no machine.
top=$PWD
. tools/testing/machine/lib.sh
. tools/testing/e2e/lib.sh

plan 69
need make gcc libc6-dev || exit
work=$build/layout
flags='-g -fsanitize=address,undefined -fno-sanitize-recover=all'
objects=$(
	cd tools/linedispctl && printf "$work/own/%s\n" layout/*.c pager/source.c common/output.c
	cd "$top/drivers/linedisp" && printf "$work/core/%s\n" text/*.c
)
objects=$(echo "$objects" | sed 's/c$/o/')
# shellcheck disable=SC2086 # lists of words
make -s -C tools/linedispctl O="$work" CFLAGS="$flags" $objects &&
	gcc $flags -Itools/linedispctl -o "$work/lay-out" tools/testing/e2e/host/lay-out.c $objects || exit
export LC_ALL=C ASAN_OPTIONS=detect_leaks=0

# on COLS ROWS [MARKS]: chooses the glass, and the plain style
on()
{
	cols=$1 rows=$2 marks=${3:-dots} align=d bar=-1 big=0
}

# Rows end in |, and pages begin with /. Big digits get the letters of their font, and blinking
# text is between < and >.
pages()
{
	"$work/lay-out" "$cols" "$rows" "$marks" "$align" "$bar" "$big" 2>&1 |
		sed 's/\x1b\[LG[0-9a-f]*;//g; s/\x1b\[5m/</g; s/\x1b\[m/>/g; s/ *$//' |
		if [ $big = 1 ]; then sed 's/█/#/g; s/▀/^/g; s/▄/_/g'; else cat; fi |
		tr '\n\f\1\2\3\4' '|/TB=o'
}

# gives NAME INPUT PAGES: the input is a format for printf
gives()
{
	# shellcheck disable=SC2059
	is "$1" "$3" "$(printf -- "$2" | pages)"
}

on 20 4
gives 'a notice that fits is one page' 'The washing machine has finished, and the door is unlocked.' \
	'/The washing machine|has finished, and|the door is|unlocked.|'
on 8 2
gives 'a full row' '12345678\nab' '/12345678|ab|'
gives 'a full row is not followed by an empty one' '12345678  ab' '/12345678|ab|'
gives 'more pages' 'one two three four five six' '/one two|three|/four|five six|'
gives 'a long word is cut' 'a Donaudampfschiff' '/a|Donaudam|/pfschiff||'
gives 'a hyphen is a break' 'a well-known' '/a well-|known|'
gives 'but not in a date' 'on 12-24-26' '/on|12-24-26|'
gives 'a no-break space is none' 'is 21\302\240deg' "$(printf '/is|21\302\240deg|')"
gives 'an indent and a blank row stay' '\n  b' '/|  b|'
gives 'blank pages go' 'a\n\n\n\nb\n\n\n\n' '/a||/b||'
gives 'a blank text is one page' '\n \n\n\n' '/||'
gives 'trailing blanks take no row' 'ab            \ncd' '/ab|cd|'
gives 'a form feed begins a page' 'a\f\nb\033[H\033[2Jc' '/a||/b||/c||'
gives 'CR LF, CR and backspace' 'a\r\n5%%\r50x\b%%\r\n' '/a|50%|'
gives 'escapes take no cell' '\033[31m1234\033]0;title\a\033[Ld\033[?1049l5678' '/12345678||'
gives 'blinking goes with its words' 'abc \033[5mdef ghi\033[m j' '/abc <def>|<ghi> j|'
gives 'a colour is no blinking' '\033[38;5;5ma\033[1;5mb\033[25mc' '/a<b>c||'
gives 'bytes are not cells' 'Küchentü r' '/Küchentü|r|'
gives 'an accent stays with its letter' '1234567e\314\201x' "$(printf '/1234567e\314\201|x|')"
gives 'Windows-1252' 'K\374che 5\200' '/Küche 5€||'
gives 'UTF-16' '\377\376a\0\r\0\n\0\374\0' '/a|ü|'
gives 'a byte-order mark' '\357\273\277a' '/a||'
gives 'the end of a broken character' 'a\303' '/aÃ||'
gives 'a tab parts a label from a value' 'CPU\t5%%\n\t12345678' '/CPU   5%|12345678|'
gives 'several share the room' 'a\tb\tc' '/a  b   c||'
gives 'a value with no room has the next row' 'Kitchen\t21°' '/Kitchen|     21°|'
gives 'a line that is too long is left out' 'a\n%05000d\nb' \
	'lay-out: a line of more than 4096 characters is left out|/a|b|'
is 'the longest line is not' 256 "$(printf %04096d 0 | pages | tr -cd / | wc -c)"
is 'a long input loses nothing' "$(seq 9000 | cksum)" \
	"$(seq 9000 | pages | tr -s '/|' '\n' | sed 1d | cksum)"
align=r
gives right 'ab\nü\342\200\213' "$(printf '/      ab|       ü\342\200\213|')"
gives 'wrapped rows are aligned' 'abc def ghi' '/ abc def|     ghi|'
align=c
gives center 'ab\nabc' '/   ab|  abc|'

on 8 1
gives 'one row scrolls, and each line is a page' 'a line that is long\n\nb' '/a line that is long|/b|'
align=r
gives 'what scrolls is not padded' 'a long label\tvalue' '/a long label value|'

on 4 1 ....
align=r
gives 'a point takes no digit' '1.5' '/  1.5|'
gives 'nor does a colon that lights one' '12:34' '/12:34|'
on 4 1 ----
align=r
gives 'a point with no mark takes one' '1.5' '/ 1.5|'
on 5 1 -----
align=r
gives 'alignment does not squeeze a colon out' '12:34' '/12:34|'
on 6 1 -:----
align=r
gives 'a time stays at its colon' '12:34' '/12:34|'
on 7 1 --:-:--
gives 'plain text is left to the driver' '12:34' '/12:34|'
gives 'a value at a colon' 'A\t12:34' '/A  12:34|'
align=l
is 'blanks hold a time to the left' "$(printf '\f12:34%14s' '')" \
	"$(printf 12:34 | "$work/lay-out" 7 1 "$marks" l -1 0)"

on 10 1
for step in '0 ' '2 ▏' '4 ▍' '6 ▋' '8 ▊' '10 █' '54 █████▍' '100 ██████████'; do
	bar=${step% *}
	gives "a bar of $bar%" '' "/${step#* }|"
done
bar=50
gives 'a bar has the rest of the row' 'Vol' '/Vol ███|'
gives 'or the place of a tab' 'V\t50%%' '/V ██   50%|'
gives 'or the next page' 'Long labels' '/Long labels|/█████|'
on 10 2
bar=50
gives 'or the next row' 'Download' '/Download|█████|'
gives 'it follows the last line' 'Song\n1:0' '/Song|1:0 ███|'
on 4 1 ....
bar=38
gives 'a digit has two steps' '' '/█▏|'
bar=100
gives 'four digits spare no blank' 'V' '/V███|'

on 16 2
big=1
gives 'big digits on two rows' '12:34' '/T#  ==#oT=# #B#|B#B #BBoBB#   #|'
gives 'a blank is as wide as a colon' '12 34' '/T#  ==# T=# #B#|B#B #BB BB#   #|'
gives 'signs, and a small letter' '-5.0°C' '/  BB #== #T#°|     BB#.#B# C|'
gives 'a colon blinks' '1\033[5m:\033[m7' '/    T# <o>TT#|    B#B<o>  #|'
gives 'too wide is plain' '12:34:56' '/12:34:56||'
gives 'too many lines are plain' 'Tea\n3' '/Tea|3|'
on 20 4
big=1 align=l
gives 'four rows' '6:98' '/#^^ #^# #^#|#__o#_# #_#|# #o  # # #|#_# __# #_#|'
bar=50
gives 'two, under a title and over a bar' 'Tea\n3' '/Tea|T=#|BB#|##########|'
on 7 1 --:-:--
big=1
gives 'one row is plain' '12:34' '/12:34|'

# Whatever comes, the sanitizers stay silent and every page has all of its rows.
for glass in '20 4 dots c 33 1' '1 2 dots r 100 1' '4 1 .:.- c 50 0'; do
	# shellcheck disable=SC2086 # the arguments
	set -- $glass
	is "noise on $glass" "$2" "$(
		awk 'BEGIN {
			srand(1)
			for (i = 0; i < 6000; i++)
				printf "%c", rand() < 0.3 ? 256 * rand() : substr("12:. \t\n\f-a", 1 + 10 * rand(), 1)
		}' | { "$work/lay-out" "$@" 2>&1 || echo failed; } | tr -cd '\f\n' | tr '\f\n' '\nx' |
			awk 'NR > 1 { print length }' | sort -u
	)"
done
finish
