#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# A scripted user maps blank glass by looking at the model. The overlay that comes out is
# compiled by plain dtc and booted, and must light the same lines as the true one.
. tools/testing/e2e/lib.sh

plan 85
work=$(mktemp -d build/map.XXXXXX)
trap 'rm -rf "$work"' EXIT

# boot OVERLAY SCRIPT [OPTION...]: prints the script's output, without the kernel's log
boot()
{
	overlay=$1
	printf '. ./lib.sh\n%s\nfinish\n' "$2" >"$work/script"
	shift 2
	tools/testing/machine/boot.sh -k "$KERNEL" -f tools/testing/e2e/lib.sh -o "$overlay" "$@" "$work/script" |
		tr -d '\r' | tee "$work/console" | grep -v '^\[\|^# done\|^# finishing'
	grep -E 'WARNING:|BUG:|model breach' "$work/console" |
		grep -v 'memory leak will occur if overlay removed'
}

# shellcheck disable=SC2016 # for the shell in the machine
show='echo 0 >$SYS/scroll_step_ms
for text in 0123456789 ABCDEFGHIJ KMNQRTVWXY 12:34 12:34:56 1.2.3.4.5,6; do
	echo $text >/dev/linedisp
	model lit
done
for field in /dev/linedisp0-*; do
	[ -c $field ] || continue
	echo 1:23 >$field
	printf "%s " $field && model lit
done
echo >/dev/linedisp
for icon in /sys/class/leds/*; do
	case $icon in *backlight | *colon* | *disc-* | *arrow*) continue ;; esac
	read -r most <$icon/max_brightness
	level=0
	while [ $((level += 1)) -le $most ]; do
		echo $level >$icon/brightness
		sleep 0.02
		printf "%s " ${icon##*/} && model lit
	done
	echo 0 >$icon/brightness
done'

# pictures OVERLAY: without the dark grids at their ends, whose number a map cannot find out
pictures()
{
	boot "$1" "$show" | sed 's/\( 0000\)*$//'
}

# map NAME SOURCE MOST-ANSWERS USER-OPTIONS
map()
{
	tools/testing/machine/overlay.sh "$2" "$work/true.dtbo"
	expected=$(pictures "$work/true.dtbo")

	# What the parameter "blank" does, and more: the number of grids is forgotten too.
	display=$(fdtget "$work/true.dtbo" /__symbols__ display)
	for group in $(fdtget -l "$work/true.dtbo" "$display"); do
		fdtput -ts "$work/true.dtbo" "$display/$group" status disabled
	done
	! fdtget "$work/true.dtbo" /__overrides__ 3wire >/dev/null 2>&1 ||
		fdtput "$work/true.dtbo" "$display" num-grids 8

	boot "$work/true.dtbo" "map-user $4; sed 's/^/dts:/' my-panel.dts" >"$work/interview"
	grep -E '^(not )?ok|^#   ' "$work/interview" | sed "s/ok /ok $1: /"
	is "$1: map ends well" 'status: 0, and how to install' "$(grep ^status: "$work/interview")"
	answers=$(sed -n 's/^answers: //p' "$work/interview")
	succeeds "$1 takes $answers answers, at most $3" test "$answers" -le "$3"

	sed -n 's/^dts://p' "$work/interview" >"$work/$1.dts"
	is "$1 compiles with plain dtc" '' "$(dtc -@ -O dtb -o "$work/mapped.dtbo" "$work/$1.dts" 2>&1)"
	has "$1 lights something" ' ' "$expected"
	is "$1 shows text and icons as the true overlay does" "$expected" "$(pictures "$work/mapped.dtbo")"
}

# random_glass SEED INCLUDE COMPATIBLE GRIDS SEGMENTS DIGITS: every line is drawn by lot
random_glass()
{
	awk -v seed="$1" -v include="$2" -v chip="$3" -v grids="$4" -v segments="$5" -v digits="$6" '
	function draw(    line) {
		do {
			seed = (seed * 75 + 74) % 65537
			line = seed % (grids * segments)
		} while (taken[line]++)
		return "<" int(line / segments) " " line % segments ">"
	}
	BEGIN {
		printf "/dts-v1/; /plugin/;\n#include \"%s\"\n&display { %s };\n&digits {\n", include, chip
		for (digit = 0; digit < digits; digit++) {
			printf "digit@%x { reg = <%d>; segments = %s", digit, digit, draw()
			for (part = 1; part < 8; part++)
				printf ", %s", draw()
			printf "; segment-names = \"a\", \"b\", \"c\", \"d\", \"e\", \"f\", \"g\", \"%s\"; };\n",
				digit % 3 == 1 ? "colon" : "dp"
		}
		printf "};\n&icons { led@0 { reg = %s; function = \"play\"; }; };\n", draw()
	}' >"$work/random.dts"
	echo "$work/random.dts"
}

# A journal of release 1.1.0, with each kind of question, and LEDs that want the same names.
printf '%s\n' 'linedispctl map 1: upd16312, duty 4' n n n n n n n n y \
	'1 a' '1 colon' '2 a' '2 colon' 'icon colon-1' 'icon backlight' 'icon disc' 'disc 1' 'disc 2' n \
	'icon play-1' 'icon play' 'icon play' 'bar play-2 1' 'icon play-1-1' 'bar backlight 1' 'bar volume 1' \
	y '3 a' b c d e f g '4 a' y 'icon volume' '' \
	y n n \
	'key 0' play '' >"$work/journal"
# shellcheck disable=SC2016 # for the shell in the machine
boot upd16312,blank 'cp journal my-panel.dts.answers
mkdir -p /config/device-tree/overlays
linedispctl map </dev/null 2>&1
sed "s/^/dts:/" my-panel.dts
mkdir typed
sed "1d; \$!{p; x; s/.*/undo/; p; x}" journal | linedispctl -o typed/my-panel.dts map >said 2>&1
echo "undone: $(grep -c "Taking back" said) $(cmp my-panel.dts typed/my-panel.dts 2>&1 && echo same)"' \
	-f "$work/journal" >"$work/interview"
is 'undo works at every question' "undone: $(($(wc -l <"$work/journal") - 2)) same" \
	"$(grep ^undone: "$work/interview")"
has 'an old journal replays, and a new name is told' \
	'another LED is called disc, so the icon at grid 1, line 7 becomes disc-1' "$(grep -v ^dts: "$work/interview")"
sed -n 's/^dts://p' "$work/interview" | dtc -q -@ -O dtb -o "$work/mapped.dtbo"
has 'an overlay from config.txt needs a reboot' 'came from config.txt, and cannot be swapped' \
	"$(cat "$work/interview")"

# A first evening with a salvaged panel, in one boot.
tools/testing/machine/overlay.sh upd16312,blank,--running "$work/upd16312.dtbo"
tools/testing/machine/overlay.sh "$work/mapped.dtbo,--running" "$work/compiled.dtbo"
sed -n 's/^dts://p' "$work/interview" >"$work/source"
boot tools/testing/e2e/overlays/bus.dts '. ./first-evening.guest' -f "$work/journal" \
	-f tools/testing/e2e/host/first-evening.guest -f "$work/upd16312.dtbo" \
	-f "$work/compiled.dtbo" -f "$work/source" >"$work/evening"
grep -v '^led:' "$work/evening"
is 'each LED has a name of its own' "$(printf '%s %s %s\n' backlight 0000 0000 \
	backlight-1 0020 0000 backlight-2 4000 0000 colon-1 0002 0000 colon-1-1 0010 0000 \
	colon-2 0008 0000 disc 0080 0000 disc-1 0040 0000 play-1 0400 0000 play-1-1 2000 0000 \
	play-1-2 0200 0000 play-2 0800 0000 play-2-1 1000 0000 volume 8000 0000 volume-1 0000 4000)" \
	"$(sed -n 's/^led://p' "$work/evening")"

map dvp630 dts/dvp630-overlay.dts 40 '0=playpause 1=stop 2=openclose'
for key in 0x000000a4 0x000100a6 0x000200a2; do
	has "dvp630 has the key $key" $key "$(cat "$work/dvp630.dts")"
done
has 'and pulls MISO up' 'gpio9 present' \
	"$(fdtget "$work/mapped.dtbo" /fragment@2/__overlay__/linedisp-0-pins pins) $(
		fdtget "$work/mapped.dtbo" /fragment@1/__overlay__/display@0 pinctrl-0 >/dev/null && echo present)"
map dv500 dts/dv500-overlay.dts 60 --undo
map et16312n dts/et16312n-overlay.dts 60 --interrupt
map pt6312-9digit dts/pt6312-9digit-overlay.dts 45 --kill
map dvf3060 dts/dvf3060-overlay.dts 110 '2=play 47=stop'
has 'dvf3060 has a key on KS12 with K4' 0x0b0300a6 "$(cat "$work/dvf3060.dts")"
map pt6315-8digit pt6315-8digit,keys 70 '3=play 31=stop'
for key in 0x010100c8 0x0f0100a6; do
	has "pt6315-8digit has the key $key" $key "$(cat "$work/pt6315-8digit.dts")"
done
map qyf-tm1638 qyf-tm1638 130 '29=play'
has 'qyf-tm1638 has a key on KS8 with K2' 0x070100c8 "$(cat "$work/qyf-tm1638.dts")"
map tm1637 tm1637,pin_clk=17,digits=6,upside_down 60 ''
map random "$(random_glass 1 upd16312.dtsi '' 6 16 6)" 140 --undo
map nju3426 "$(random_glass 2 nju342x.dtsi 'compatible = "njr,nju3426";' 5 16 5)" 130 ''
map nju3427 "$(random_glass 3 nju342x.dtsi \
	'compatible = "njr,nju3427"; num-grids = <8>; njr,lsb-first;' 3 28 6)" 130 --interrupt
finish
